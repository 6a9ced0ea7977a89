"""Dates as people type them, and times of day as whole minutes after midnight."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from datetime import date

from ..base.errors import InputError
from ..base.i18n import tr

_TIME = re.compile(r"([0-3]?\d)(?:[:.h時](?:([0-5]\d)(?:分|:00)?)?|([0-5]\d))?")


def read_time(text: str, where: str) -> int:
    """The minutes of 8:15, 0815, 8時15分 or 8. Hours from 24 are those of the next night."""
    match = _TIME.fullmatch(unicodedata.normalize("NFKC", text).strip())
    if not match:
        raise InputError(tr("{option} takes a time such as 08:15, not {value}.", option=where, value=text))
    return 60 * int(match[1]) + int(match[2] or match[3] or 0)


def read_day(text: str, where: str) -> date:
    """The year comes first, since 01/04/2027 is two different days."""
    plain = unicodedata.normalize("NFKC", str(text)).strip()
    if match := re.fullmatch(r"(20\d\d)(?:[-/.年](\d\d?)[-/.月](\d\d?)日?|(\d\d)(\d\d))", plain):
        with suppress(ValueError):
            return date(*(int(part) for part in match.groups() if part))
    raise InputError(tr("{option} takes a date such as 2027-04-01, not {value}.", option=where, value=text))


def shown(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"
