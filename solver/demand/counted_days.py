"""How many mean working days a count covers, by the feed's own calendar."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from functools import cache
from typing import NamedTuple

from ..timetable.days import DAY, WEEK, DayKind, Services, days_from, redated, working_dates
from ..timetable.model import Timetable, Trip
from ..timetable.public_holidays import holidays_in

ANY_WORKING_DAY = tuple(range(7))

Buses = frozenset[tuple[str, float]]
"""The minutes that some trips run, by service id."""


class Period(NamedTuple):
    """What one figure covers."""

    first: date
    last: date
    weekdays: tuple[int, ...] = ()
    """If there are any, it covers only the working days that fall on these."""
    days: float = 0.0
    """The number of days with buses, if the table states it: 1 for a daily mean."""
    part: float = 1.0
    """The share of the dates that it covers: a twelfth for the mean month of a year."""


def buses_of(trips: Iterable[Trip]) -> Buses:
    minutes: dict[str, float] = defaultdict(float)
    for trip in trips:
        minutes[trip.service_id] += max(1.0, trip.pattern.minutes)
    return frozenset(minutes.items())


class CountedDays:
    """A feed's calendar, carried over to the years of the counts."""

    def __init__(self, feed: Timetable) -> None:
        self.calendar, self._holidays = feed.calendar, holidays_in(feed.time_zone)
        self._trips = Counter(trip.service_id for trip in feed.trips)
        self._year, self.length = cache(self._days_of_year), cache(self._length)

    @property
    def year(self) -> Period:
        """The feed's first twelve months."""
        return Period(self.calendar.first, self.calendar.first + 364 * DAY)

    @property
    def week(self) -> Period:
        """One without a holiday."""
        starts = list(days_from(*self.year[:2]))
        usual = (
            start
            for start in starts
            if all(
                self.calendar.on(day) is self.calendar.week[day.weekday()] and day not in self._holidays
                for day in days_from(start, start + WEEK - DAY)
            )
        )
        start = next(usual, starts[0])
        return Period(start, start + WEEK - DAY)

    def share(self, buses: Buses) -> float:
        """Of the working days, those on which any of them runs."""
        own = dict(buses)
        return sum(share for kind, share in self.calendar.usual.items() if not kind.services.isdisjoint(own))

    def _length(self, buses: Buses, period: Period) -> float:
        """The mean working days on which these buses carry as many riders as in the period.

        On other days they are taken to be as full, hour for hour. Zero if they run on no working day.
        """
        if not (share := self.share(buses)):
            return 0.0
        usual_min = sum(minutes * self.calendar.share(service) for service, minutes in buses)
        weights = []
        for day in days_from(period.first, period.last):
            services, working = self._year(day.year)[day]
            running_min = sum(minutes for service, minutes in buses if service in services)
            if running_min and (not period.weekdays or (working and day.weekday() in period.weekdays)):
                weights.append(1 / share if working else running_min / usual_min)
        return sum(weights) * (period.days / len(weights) if period.days and weights else period.part)

    def _days_of_year(self, year: int) -> dict[date, tuple[Services, bool]]:
        """The services of each date, and whether it is a working day."""
        calendar, first, last = self.calendar, date(year, 1, 1), date(year, 12, 31)
        dates = redated(calendar, first, last, self._holidays)
        running = {
            day: frozenset(one for one in self._trips if day in dates.get(one, ()))
            for day in days_from(first, last)
        }
        kinds = tuple(DayKind(services, (day,)) for day, services in running.items() if services)
        working = {
            day
            for day in working_dates(replace(calendar, kinds=kinds), self._trips)
            if day not in self._holidays
        }
        if not any(kind.services for kind in calendar.week[:5]):
            working = set(running)
        own = (day for day in days_from(calendar.first, calendar.last) if day in self._holidays)
        if all(calendar.on(day) is calendar.week[day.weekday()] for day in own):
            # Many feeds leave the holidays out, although Sunday's buses run on them.
            running |= {day: calendar.week[6].services for day in running if day in self._holidays}
        return {day: (services, day in working) for day, services in running.items()}
