"""Dates as people type them, and times of day as whole minutes after midnight."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta

from ..base.errors import InputError
from ..base.i18n import listed, tr

ORDERS = ("ymd", "mdy", "dmy")
_ERAS = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988}
_ERA = re.compile(r"(令和|平成|(?<![a-z])[rh])\.? ?(元|\d\d?)(?!\d)", re.IGNORECASE)
_WEEKDAY = re.compile(
    r"\(([月火水木金土日祝休曜・]+|[A-Za-z]{3,9})\)|(?<=[\d日 ])[月火水木金土日](曜日?|(?<=[日 ].)$)"
)
_SPREADSHEET_EPOCH = date(1899, 12, 30)
_TIME = re.compile(r"([0-3]?\d)(?:[:.h時](?:([0-5]\d)(?:分|:00)?)?|([0-5]\d))?")


def read_time(text: str, where: str) -> int:
    minutes = minutes_meant(text)
    if minutes is None:
        raise InputError(tr("{option} takes a time such as 08:15, not {value}.", option=where, value=text))
    return minutes


def minutes_meant(text: str) -> int | None:
    """The minutes of 8:15, 0815, 8時15分 or 8. Hours from 24 are those of the next night."""
    match = _TIME.fullmatch(unicodedata.normalize("NFKC", text).strip())
    return 60 * int(match[1]) + int(match[2] or match[3] or 0) if match else None


def read_day(text: str, where: str) -> date:
    days = sorted(set(days_meant(str(text)).values()))
    if not days:
        raise InputError(
            tr("{option} takes a date such as 2027-04-01, not {value}.", option=where, value=text)
        )
    if days[1:]:
        raise InputError(doubtful_day(where, text, days))
    return days[0]


def doubtful_day(where: str, text: str, days: Iterable[date]) -> str:
    return tr(
        "{option}: {value} could be any of {days}. Write dates with the year first, such as 2027-04-01.",
        option=where,
        value=text,
        days=listed(days),
    )


def days_meant(text: str) -> dict[str, date]:
    """The date under each of the `ORDERS` in which the text is one. 01/04/2027 is two different days."""
    from dateutil.parser import parse

    plain = re.sub(" ?[年月] ?", "/", plain_date(text)).replace("日", " ")
    if re.fullmatch(r"[45]\d{4}(\.\d+)?", plain):
        return dict.fromkeys(ORDERS, _SPREADSHEET_EPOCH + timedelta(float(plain)))
    numbers = re.match(r"(\d\d?)[-/.](\d\d?)[-/.](\d+)", plain)
    found = {}
    for order in () if re.fullmatch(r"\d{,7}", plain) else ORDERS:
        hints = {"yearfirst": order == "ymd", "dayfirst": order == "dmy"} if numbers else {}
        with suppress(ValueError, OverflowError):
            # dateutil fills in what is missing, and tries other orders if the one asked for fails.
            day, again = (
                parse(plain, default=datetime(n, n, n), ignoretz=True, **hints).date() for n in (1, 3)
            )
            written = dict(zip(order, map(int, numbers.groups()))) if numbers else {}
            in_order = not written or (written["m"], written["d"]) == (day.month, day.day)
            if day == again and in_order and 2000 <= day.year < 2100:
                found[order] = day
    return found


def plain_date(text: str) -> str:
    """In narrow characters, with the Western year for an era's, and without the day of the week."""
    text = _WEEKDAY.sub("", unicodedata.normalize("NFKC", text))
    return _ERA.sub(lambda era: str(_ERAS[era[1].upper()] + int(era[2].replace("元", "1"))), text).strip()


def shown(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"
