"""The units that a heading states."""

from __future__ import annotations

import re
import unicodedata

from ..base.i18n import tr
from ..base.monitor import Monitor

KM_PER_MILE = 1.609344
KM = {"km": 1.0, "キロ": 1.0, "m": 1e-3, "metres": 1e-3, "meters": 1e-3, "メートル": 1e-3}
KM |= dict.fromkeys(("mi", "mile", "miles"), KM_PER_MILE) | dict.fromkeys(("ft", "feet"), 0.0003048)
MINUTES = dict.fromkeys(("min", "mins", "minutes", "分"), 1.0)
MINUTES |= dict.fromkeys(("s", "sec", "secs", "seconds", "秒"), 1 / 60)
MINUTES |= dict.fromkeys(("h", "hr", "hrs", "hours", "時間"), 60.0)

_MULTIPLES = {
    r"百(人|トリップ)|hundreds": 100,
    r"千(人|トリップ)|\(千\)|thousands|[(_ ]thousand\b|"
    r"['’_ (]000s?\b|[(x×*] ?1,?000s?\b|1,?000s\b|:1,?000(人|ト)": 1000,
    r"(?<![百千])万(人|トリップ)": 10_000,
}
_DAYS = {
    r"年間|年平均|/年|annual|yearly|(per.?|/ ?|\ba )(year|yr|annum)": 365.0,
    r"月間|月平均|月[当あ]たり|/月|monthly|(per.?|/ ?|\ba )month": 365 / 12,
    r"週間|週平均|週[当あ]たり|/週|weekly|(per.?|/ ?|\ba )week(?!day|end)": 7.0,
    r"/時|hourly|(per.?|/ ?|\ban )(hour|hr|h\b)": 1 / 24,
}
_DAILY = re.compile(
    r"/日|日平均|(?<![\d月])[1一]日|日[当あ]たり|daily|(per.?|/ ?|\ba |(avg|average|mean).?)(week)?day"
    r"|weekday.?(avg|average|mean)"
)
_UNIT_NOTE = re.compile(r"単位|\bunits?\b|\bin thousands|\(thousands\)")


def unit_note(cells: list[str]) -> str:
    """What a table's title says of its unit, as in 単位：千人."""
    return " ".join(cell for cell in cells if _UNIT_NOTE.search(_plain(cell)))


def count_multiple(heading: str, name: object, monitor: Monitor) -> int:
    """What counts must be multiplied by under a heading such as 人口（千人）. `name` is the table's."""
    text = _plain(heading)
    multiple = next((one for pattern, one in _MULTIPLES.items() if re.search(pattern, text)), 1)
    if multiple == 1 or re.search(r"人[当あ]たり|per.?(1,?000|thousand)", text):
        return 1
    monitor.warn(
        tr(
            '{table} says "{heading}", so those figures are multiplied by {multiple:,}.',
            table=name,
            heading=heading.strip(),
            multiple=multiple,
        )
    )
    return multiple


def days_of(heading: str) -> float:
    """The length of the period that a heading gives figures for; 1 where it names none."""
    return stated_days(heading) or 1.0


def stated_days(heading: str) -> float | None:
    text = _plain(heading)
    periods = (days for pattern, days in _DAYS.items() if re.search(pattern, text))
    return 1.0 if _DAILY.search(text) else next(periods, None)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower()
