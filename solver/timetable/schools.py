"""Which of a timetable's trips are for pupils."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby

from .model import Timetable, Trip

_FOR_SCHOOL = re.compile(r"スクール|通学|[登下]校|学校|高校|school", re.IGNORECASE)
_IN_TERM = re.compile(
    r"^(?!.*(休|以外|holiday|non|no[-_ ])).*(学校|学期|[通登開]校|通学|school|term(?!in))", re.IGNORECASE
)
_VACATION_DAYS = range(3, 70)


def school_trips(timetable: Timetable) -> list[Trip]:
    """Those whose route is named for a school, and those that nothing stands in for in the holidays."""
    working = timetable.working_dates
    services = defaultdict[tuple[object, float], set[str]](set)
    for trip in timetable.trips:
        services[trip.pattern.stops, trip.start_min].add(trip.service_id)

    def in_term_only(trip: Trip) -> bool:
        twins = services[trip.pattern.stops, trip.start_min]
        own = {day for one in twins for day in timetable.calendar.dates.get(one, ())} & working
        weekdays = {day.weekday() for day in own}
        every = sorted(day for day in working if day.weekday() in weekdays)
        gaps = [len(list(days)) for runs, days in groupby(every, own.__contains__) if not runs]
        if _IN_TERM.search(trip.service_id):
            return bool(gaps) or all(map(_IN_TERM.search, twins))
        return (
            sum(gap in _VACATION_DAYS for gap in gaps) > 1
            and max(gaps) in _VACATION_DAYS
            and 2 * len(own) > len(every)
        )

    return [
        trip
        for trip in timetable.trips
        if _FOR_SCHOOL.search(timetable.route_of[trip.route_id].name) or in_term_only(trip)
    ]


def trips_by_a_school(timetable: Timetable) -> Iterator[str]:
    """The ids of those that call at a school which most of their route's trips pass by."""
    routes = defaultdict(list)
    for trip in timetable.trips:
        routes[timetable.route_of[trip.route_id], trip.service_id].append(trip)
    for trips in routes.values():
        schools = [
            {stop.name for stop in one.pattern.stops if _FOR_SCHOOL.search(stop.name)} for one in trips
        ]
        calls = Counter(name for own in schools for name in own)
        yield from (
            trip.trip_id
            for trip, own in zip(trips, schools)
            if any(3 * calls[name] <= len(trips) for name in own)
        )
