"""The dates, months, years and kinds of day that a table of counts names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from datetime import date

from dateutil.parser import parserinfo
from dateutil.relativedelta import relativedelta

from ..options.clock import days_meant, plain_date
from ..timetable.days import DAY, WORKING_DAYS

Span = tuple[date, date]
"""The first and the last date."""

_YEARS_BACK = 5
_NAMES = parserinfo()
_TO = r" ?(?:[~〜–]|から| to | - ) ?"
_IN_TITLE = re.compile(
    rf"(?:fy ?)?(?<!\d)20\d\d(?!\d)[-/.年度月日\d]*(?:{_TO}\d[-/.年月日\d]*)?", re.IGNORECASE
)
_OF_THE_PAPER = re.compile("現在|時点|作成|更新|改[正定]|出力|as of|printed|updated", re.IGNORECASE)
_SURVEY = re.compile("調査|survey", re.IGNORECASE)
_WEEK = "月火水木金土日祝"
_ENGLISH = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_KINDS = {
    "平日|weekdays?|workdays?|workingdays?": "月火水木金",
    "毎日|全日|daily|everyday": "月火水木金土日",
    "weekends?": "土日",
    "[祝休祭]+日?|(public|bank)?holidays?": "祝",
    **{rf"{day}(s|nes|rs|ur)?(days?)?": kanji for day, kanji in zip(_ENGLISH, _WEEK)},
    "曜日?|ダイヤ|運行|のみ|平均|average|avg|and|[・,、/&+()]": "",
}
_CHICAGO = {"w": "平日", "a": "土", "u": "日祝"}


def span_of(text: str, within: Span, order: str = "ymd") -> Span | None:
    """A date, a month, a year, or a range of them. What it leaves unsaid is taken from `within`."""
    weekday = re.search(r"[(（]([月火水木金土日])", text)
    text = re.sub("(分|まで)$", "", plain_date(text).lower())
    if len(ends := re.split(_TO, text)) == 2:
        start = span_of(ends[0], within, order)
        end = start and span_of(ends[1], _months(start[0], 1 if "月" not in ends[1] else 12), order)
        end = end or (start and span_of(ends[1], _months(start[0], 12), order))
        return (start[0], end[1]) if start and end and start[0] <= end[1] else None
    if found := re.fullmatch(r"(fy ?)?(20\d\d) ?年?(度)? ?(\d\d?月.*)?", text):
        year = _months(date(int(found[2]), 4 if found[1] or found[3] else 1, 1), 12)
        return span_of(found[4], year, order) if found[4] else year
    if found := re.fullmatch(r"(20\d\d)[-/.]?(0?[1-9]|1[0-2])", text):
        return _months(date(int(found[1]), int(found[2]), 1), 1)
    if found := re.fullmatch(r"(0?[1-9]|1[0-2]|[a-z]+)(?:月|[-/ ](20\d\d)|(?<=[a-z])(?:-(\d\d))?)", text):
        if not (month := int(found[1]) if found[1].isdigit() else _NAMES.month(found[1])):
            return None
        if given := found[2] or found[3]:
            return _months(date(2000 + int(given) % 100, month, 1), 1)
        return _months(date(within[0].year + (month < within[0].month), month, 1), 1)
    if re.fullmatch(r"\d\d?日", text):
        text = f"{within[0]:%Y/%m}/{text}" if within[0].replace(day=1) == within[1].replace(day=1) else ""
    elif found := re.fullmatch(r"(\d\d?)[月/](\d\d?)日?", text):
        # The day of the week shows if the counts are of an earlier year than the feed.
        latest = within[0].year + (int(found[1]) < within[0].month)
        days = (
            days_meant(f"{latest - back}/{found[1]}/{found[2]}").get(order) for back in range(_YEARS_BACK)
        )
        text = str(
            next((day for day in days if day and (not weekday or _WEEK[day.weekday()] == weekday[1])), "")
        )
    day = days_meant(text).get(order)
    return (day, day) if day else None


def around(day: date, days: float) -> Span:
    """The week, month or year that a table dates by one of its days."""
    if days < 28:
        return day, day + 6 * DAY
    months = round(days / 30.4)
    ends_it = (day + DAY).day == 1
    return _months(day + DAY - relativedelta(months=months) if ends_it else day, months)


def span_in_title(cells: Iterable[str]) -> tuple[Span | None, bool]:
    """The one period that a title names, and whether the figures can be taken for all of it.

    A survey in a year does not last the year, and a lone date is mostly the day of writing.
    """
    texts = [plain_date(cell) for cell in cells if not _OF_THE_PAPER.search(cell)]
    named = [span_of(one, (date.min, date.max)) for text in texts for one in _IN_TITLE.findall(text)]
    spans = sorted(filter(None, named), key=lambda span: span[1] - span[0])
    if not spans or not all(first <= spans[0][0] and spans[0][1] <= last for first, last in spans):
        return None, False
    return spans[0], (spans[0][0] == spans[0][1]) == any(map(_SURVEY.search, texts))


def weekdays_of(text: str) -> tuple[int, ...] | None:
    """As `Period.weekdays`, from words such as 平日, 土日祝 or Mon-Fri. None if they are no kind of day."""
    text = re.sub(r"[\s_]", "", unicodedata.normalize("NFKC", text).lower())
    text = _CHICAGO.get(text, text)
    for words, days in _KINDS.items():
        text = re.sub(words, days, text)
    text = re.sub(
        f"([{_WEEK}])(?:[-~〜]|to|から)([{_WEEK}])",
        lambda ends: _WEEK[_WEEK.index(ends[1]) : _WEEK.index(ends[2]) + 1],
        text,
    )
    if not text or set(text) - set(_WEEK):
        return None
    found = set(map(_WEEK.index, text))
    return () if found & set(WORKING_DAYS) and found - set(WORKING_DAYS) else tuple(sorted(found))


def _months(start: date, count: int) -> Span:
    first = start.replace(day=1)
    return first, first + relativedelta(months=count) - DAY
