"""How people are told on which days, and by which trip."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from datetime import date
from itertools import groupby

from ..base.i18n import language, listed, phrase, tr
from ..options.clock import shown
from .days import DAY, WEEK, Calendar, DayKind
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
_FEW_DATES = 3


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
    return dates_text(calendar, days, in_week=False)


def dates_text(calendar: Calendar, days: Sequence[date], in_week: bool) -> str:
    """Their weekdays; and, unless they are `in_week`, their seasons if they are not all year round."""
    if len(days) <= _FEW_DATES and not in_week:
        return listed(map(_day_text, days))
    counts = Counter(day.weekday() for day in days)
    weekdays = [day for day, count in counts.items() if 3 * count > max(counts.values())]
    own = set(days)
    if not in_week and 2 * sum(day + WEEK in own or day - WEEK in own for day in days) <= len(days):
        return tr("{count} days such as {dates}", count=len(days), dates=listed(map(_day_text, days[:2])))
    text = weekdays_text(weekdays)
    if len(more := [day for day in days if day.weekday() not in weekdays]) > _FEW_DATES:
        seasonal = 2 * sum(map(calendar.is_ordinary, more)) > len(more)
        text = (
            tr("{days} and some other days", days=text) if seasonal else tr("{days} and holidays", days=text)
        )
    starts = [day for before, day in zip((None, *days), days) if not before or day - before > 15 * DAY]
    ends = [day for day, after in zip(days, (*days[1:], None)) if not after or after - day > 15 * DAY]
    if in_week or (not starts[1:] and max(starts[0] - calendar.first, calendar.last - ends[0]) <= 2 * WEEK):
        return text
    seasons = (tr("{first}–{last}", first=_day_text(a), last=_day_text(b)) for a, b in zip(starts, ends))
    return tr("{days} ({seasons})", days=text, seasons=listed(dict.fromkeys(seasons), 3))


def trip_text(timetable: Timetable, trip: Trip) -> str:
    return tr(
        "the {time} from {stop} on {route}",
        time=shown(int(trip.start_min)),
        stop=trip.pattern.stops[0].name,
        route=timetable.route_of[trip.route_id].name,
    )


def _day_text(day: date) -> str:
    return f"{day.month}月{day.day}日" if language() == "ja" else f"{day.day} {_MONTHS[day.month - 1]}"
