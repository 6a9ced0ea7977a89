"""How people are told on which days, and by which trip."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from datetime import date
from itertools import groupby

from ..base.i18n import language, listed, phrase, tr
from ..options.clock import shown
from .days import DAY, WEEK, Calendar, DayKind, days_from
from .model import Timetable, Trip

WEEKDAYS = (
    phrase("Mon"),
    phrase("Tue"),
    phrase("Wed"),
    phrase("Thu"),
    phrase("Fri"),
    phrase("Sat"),
    phrase("Sun"),
)
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_FEW_DATES, _MANY_SPANS = 3, 40


def weekdays_text(days: Collection[int]) -> str:
    """Three or more in a row are a span."""
    parts = []
    for _, group in groupby(enumerate(sorted(days)), lambda each: each[1] - each[0]):
        names = [tr(WEEKDAYS[day]) for _, day in group]
        parts += [tr("{first}–{last}", first=names[0], last=names[-1])] if names[2:] else names
    return tr("Every day") if len(days) == 7 else listed(parts)


def kind_text(calendar: Calendar, kind: DayKind) -> str:
    return dates_text(calendar, kind.dates, in_week=kind in calendar.week)


def service_text(calendar: Calendar, service_id: str) -> str:
    """When a trip runs."""
    days = sorted(day for kind in calendar.kinds if service_id in kind.services for day in kind.dates)
    return dates_text(calendar, days)


def weekdays_of(days: Iterable[date]) -> list[int]:
    """The days of the week on which the dates fall as a rule, unlike a holiday."""
    counts = Counter(day.weekday() for day in days)
    return sorted(day for day, count in counts.items() if 3 * count > max(counts.values()))


def dates_text(calendar: Calendar, days: Sequence[date], in_week: bool = False) -> str:
    """Their weekdays; and, unless they are `in_week`, their seasons if they are not all year round."""
    if not days:
        return ""
    own, weekdays = set(days), weekdays_of(days)
    weekly = sum(day + WEEK in own or day - WEEK in own for day in days)
    if not in_week and calendar.last - calendar.first > 3 * WEEK:
        names = [_span_text(calendar, day, day) for day in days[:_FEW_DATES]]
        if len(days) <= _FEW_DATES:
            return listed(names)
        if 2 * weekly <= len(days):
            return tr("{count} days such as {dates}", count=len(days), dates=listed(names[:2]))
    text = weekdays_text(weekdays)
    if len(more := [day for day in days if day.weekday() not in weekdays]) > _FEW_DATES:
        seasonal = 2 * sum(map(calendar.is_ordinary, more)) >= len(more)
        text = (
            tr("{days} and some other days", days=text) if seasonal else tr("{days} and holidays", days=text)
        )
    starts = [day for before, day in zip((None, *days), days) if not before or day - before > 15 * DAY]
    ends = [day for day, after in zip(days, (*days[1:], None)) if not after or after - day > 15 * DAY]
    if in_week or (not starts[1:] and max(starts[0] - calendar.first, calendar.last - ends[0]) <= 2 * WEEK):
        return text
    seasons = (_span_text(calendar, first, last) for first, last in zip(starts, ends))
    return tr("{days} ({seasons})", days=text, seasons=listed(seasons, 4))


def spans_text(calendar: Calendar, days: Collection[date], among: Iterable[date] = ()) -> str:
    """The very dates. Those that follow each other in the calendar, or `among` some dates, are a span."""
    groups = groupby(among or days_from(calendar.first, calendar.last), set(days).__contains__)
    spans = (list(group) for is_own, group in groups if is_own)
    return listed((_span_text(calendar, span[0], span[-1]) for span in spans), _MANY_SPANS)


def trip_text(timetable: Timetable, trip: Trip) -> str:
    return tr(
        "the {time} from {stop} on {route}",
        time=shown(int(trip.start_min)),
        stop=trip.pattern.stops[0].name,
        route=timetable.route_of[trip.route_id].name,
    )


def day_text(day: date, year: bool = False) -> str:
    if language() == "ja":
        return f"{day.year}年" * year + f"{day.month}月{day.day}日"
    return f"{day.day} {_MONTHS[day.month - 1]}" + f" {day.year}" * year


def _span_text(calendar: Calendar, first: date, last: date) -> str:
    """With the year, where the calendar has a date twice."""
    year = calendar.last - calendar.first > 366 * DAY
    if first == last:
        return day_text(first, year)
    return tr("{first}–{last}", first=day_text(first, year), last=day_text(last, year))
