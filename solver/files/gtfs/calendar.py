"""Which trips run on each day of a feed's busiest ordinary week."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from datetime import date, timedelta

from ...base.i18n import tr
from .source import FeedFiles, Rows

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_REMOVED = 2
_MOST_DAYS = 3660
"""Of a service's dates, which some feeds let run to the year 9999."""
_LEAST_ORDINARY_SHARE = 0.5
_DATE = re.compile(r"(\d{4})(?:(\d\d)(\d\d)|[-/.](\d\d?)[-/.](\d\d?))")


def service_dates(files: FeedFiles) -> dict[date, set[str]]:
    """The ids of the services that run on each date."""
    running = defaultdict(set)
    weekly = files.rows("calendar", "service_id", "start_date", "end_date", *_DAYS)
    marks = zip(*(weekly.codes(day, (0, 1)) for day in _DAYS))
    spans = zip(_dates(weekly, "start_date"), _dates(weekly, "end_date"))
    for service, (first, last), marked in zip(weekly.texts("service_id"), spans, marks):
        for offset in range(min((last - first).days + 1, _MOST_DAYS)):
            if marked[(day := first + timedelta(offset)).weekday()] == 1:
                running[day].add(service)
    changes = files.rows("calendar_dates", "service_id", "date", "exception_type")
    kinds = changes.codes("exception_type", (1, 2))
    for service, day, kind in zip(changes.texts("service_id"), _dates(changes, "date"), kinds):
        (running[day].discard if kind == _REMOVED else running[day].add)(service)
    return dict(running)


def busiest_week(running: Mapping[date, set[str]], trips: Counter[str]) -> date:
    """The Monday of the week with most trips on its working days; `trips` counts those of each service.

    A week with a service that runs in no other, such as a festival's, is passed over, unless that leaves
    only the holidays. Of equal weeks the earliest is taken, with the weekend that most often follows it.
    """
    weeks = {
        monday: tuple(frozenset(trips.keys() & running.get(monday + timedelta(n), ())) for n in range(7))
        for monday in sorted({day - timedelta(day.weekday()) for day in running if day.year < 9999})
    }
    busy = {monday: sum(trips[one] for day in week[:5] for one in day) for monday, week in weeks.items()}
    weeks_run = Counter(one for week in weeks.values() for one in frozenset().union(*week))
    least = _LEAST_ORDINARY_SHARE * max(busy.values())
    ordinary = [
        monday
        for monday, week in weeks.items()
        if busy[monday] >= least and all(weeks_run[one] > 1 for day in week[:5] for one in day)
    ]
    working_days = weeks[max(ordinary or weeks, key=busy.__getitem__)][:5]
    weekends = Counter(week[5:] for week in weeks.values() if week[:5] == working_days)
    week = working_days + max(weekends, key=lambda days: (any(working_days + days), weekends[days]))
    return next(monday for monday in weeks if weeks[monday] == week)


def _dates(rows: Rows, field: str) -> list[date]:
    return rows.values(field, _date, tr("a date such as 20250401"))


def _date(text: str) -> date:
    if not (found := _DATE.fullmatch(text.removesuffix(".0"))):
        raise ValueError(text)
    return date(*map(int, filter(None, found.groups())))
