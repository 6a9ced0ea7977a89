"""What a revision starts from, and what it must respect."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..options.revise import Revising
from ..scheduling.appointments import Appointment
from ..timetable.model import Edit, Timetable, Trip
from .edits import applied
from .naming import label, route_labels
from .today import Today

WELL_USED_LEEWAY_MIN, WELL_USED_RIDERS, _WELL_USED_OF_MEAN = 10.0, 10.0, 1.5
_FOR_SCHOOL = re.compile(r"スクール|通学|[登下]校|学校|高校|school", re.IGNORECASE)
_IN_TERM = re.compile(
    r"^(?!.*(休|以外|holiday|non|no[-_ ])).*(学校|学期|[通登開]校|通学|school|term(?!in))", re.IGNORECASE
)
_VACATION_DAYS, _NONE = range(3, 70), ("none", "なし")


@dataclass(frozen=True, eq=False)
class Brief:
    today: Today
    options: Revising
    edits: tuple[Edit, ...] = ()
    """The planner's own. They are made first, and their trips are locked."""
    boardings: Mapping[str, float] = field(default_factory=dict)
    """As they were counted, by trip id."""
    appointments: tuple[Appointment, ...] = ()
    """Whichever route keeps one today must go on keeping it."""
    emphasis: Floats | None = None
    """What each of a home's people counts for in the town's ease, if not 1."""

    @cached_property
    def start(self) -> Timetable:
        return applied(self.today, self.edits)

    @cached_property
    def locked(self) -> set[str]:
        """Trip ids."""
        wanted = [one for one in self.options.lock or () if label(one) not in _NONE]
        schools = () if self._frees_schools else school_trips(self.today)
        own = (trip for edit in (*self.edits, *self.start.edits) for trip in edit if trip)
        return {trip.trip_id for trip in (*schools, *own, *self._named(wanted))}

    @cached_property
    def well_used(self) -> set[str]:
        """The ids of the trips that may neither go, nor change their way, nor move far.

        Unless the school trips are freed, one that goes out of its route's way to a school is among them.
        """
        mean = np.mean([*self.boardings.values()] or 0.0)
        least = max(1.0, min(WELL_USED_RIDERS, _WELL_USED_OF_MEAN * float(mean)))
        counted = {trip_id for trip_id, riders in self.boardings.items() if riders >= least}
        return counted if self._frees_schools else counted | set(_by_a_school(self.today.timetable))

    @cached_property
    def _frees_schools(self) -> bool:
        return any(label(one) in _NONE for one in self.options.lock or ())

    def _named(self, names: Collection[str]) -> Iterator[Trip]:
        timetable = self.today.timetable
        for name in names:
            own = [
                trip
                for trip in timetable.trips
                if label(name) in (label(trip.trip_id), label(trip.source_id), *route_labels(timetable, trip))
            ]
            if not own:
                raise InputError(
                    tr(
                        "{option}: the feed has no route or trip {name}. Its routes are {routes}.",
                        option=self.options.title("lock"),
                        name=name,
                        routes=listed((route.name for route in timetable.routes), 20),
                    )
                )
            yield from own


def _by_a_school(timetable: Timetable) -> Iterator[str]:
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


def school_trips(today: Today) -> list[Trip]:
    """Those whose route is named for a school, and those that nothing stands in for in the holidays."""
    timetable, services = today.timetable, defaultdict[tuple[object, float], set[str]](set)
    for trip in timetable.trips:
        services[trip.pattern.stops, trip.start_min].add(trip.service_id)

    def in_term_only(trip: Trip) -> bool:
        twins = services[trip.pattern.stops, trip.start_min]
        own = {day for one in twins for day in timetable.calendar.dates.get(one, ())} & today.working_dates
        weekdays = {day.weekday() for day in own}
        every = sorted(day for day in today.working_dates if day.weekday() in weekdays)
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
