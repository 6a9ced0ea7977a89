"""Where a timetable asks for more than the town has, said by its trips."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, maximum_bipartite_matching

from ..base.i18n import listed, tr
from ..operation.duties import Operation
from ..options.revise import Revising
from ..timetable.model import Timetable, Trip
from ..timetable.wording import kind_text, trip_text
from .today import Today

_TOGETHER_MIN, _TOLERANCE = 5, 1.001


def clashes_of(
    today: Today, operation: Operation, options: Revising, rough: bool = False
) -> list[tuple[str, Sequence[Trip]]]:
    """Each sentence with the trips that it is about. Of `rough` duties, only what no duties could mend."""
    timetable, todays = operation.timetable, set(today.timetable.trips)
    found: dict[str, Sequence[Trip]] = {}
    for kind, day in operation.days.items():
        if not (changed := [trip for trip in timetable.on(kind) if trip not in todays]):
            continue
        was, days = today.operation.days.get(kind), kind_text(timetable.calendar, kind)
        vehicles = options.vehicles or today.operation.vehicles
        drivers = options.drivers or (
            len(was.duties) if was and len(was.duties) >= vehicles else today.operation.drivers
        )
        if day.vehicles > vehicles and len(trips := _apart(today, timetable.on(kind))) > vehicles:
            text = tr(
                "{days}: no bus can drive two of these trips, and there are only {count}: {trips}.",
                days=days,
                count=vehicles,
                trips=_named(timetable, trips, changed),
            )
            found[text] = trips
        elif not rough and (day.vehicles > vehicles or len(day.duties) > drivers):
            text = tr(
                "{days}: with lawful breaks, the day now takes {vehicles} vehicles and {drivers} drivers, "
                "which is more than there are. Look again at {trips}.",
                days=days,
                vehicles=day.vehicles,
                drivers=len(day.duties),
                trips=_named(timetable, changed, changed),
            )
            found[text] = changed
        for pair in _together(timetable.on(kind), changed):
            found[tr("Two buses leave together: {trips}.", trips=_named(timetable, pair, ()))] = pair
    hours, budget = operation.a_day.hours, options.hours or today.operation.a_day.hours
    if not rough and hours > _TOLERANCE * budget + 0.05:
        found[
            tr(
                "The timetable takes {hours:.1f} vehicle-hours a day, against a budget of {budget:.1f}.",
                hours=hours,
                budget=budget,
            )
        ] = ()
    return list(found.items())


def _named(timetable: Timetable, trips: Sequence[Trip], first: Sequence[Trip]) -> str:
    return listed((trip_text(timetable, one) for one in sorted(trips, key=lambda one: one not in first)), 12)


def _together(trips: Sequence[Trip], changed: Sequence[Trip]) -> Iterator[tuple[Trip, Trip]]:
    """The trips are in order."""
    for place, one in enumerate(trips):
        for other in trips[place + 1 :]:
            if other.start_min - one.start_min >= _TOGETHER_MIN:
                break
            if one.pattern.stops == other.pattern.stops and (one in changed or other in changed):
                yield one, other


def _apart(today: Today, trips: Sequence[Trip]) -> list[Trip]:
    """The most trips of which no bus can drive two, by König's theorem."""
    ends = list(dict.fromkeys(trip.pattern.stops[end] for trip in trips for end in (0, -1)))
    first, last = ([ends.index(trip.pattern.stops[end]) for trip in trips] for end in (0, -1))
    start, end = np.array([(trip.start_min, trip.end_min) for trip in trips]).T
    follows = np.triu(end[:, None] + today.ways.empty(ends)[0][np.ix_(last, first)] <= start + 1e-6, 1).T
    count, before = len(trips), maximum_bipartite_matching(csr_matrix(follows))
    # From a source to each trip that follows none, on to any that it could, and back along the matching.
    paths = np.zeros((2 * count + 1,) * 2, bool)
    paths[:count, count:-1], paths[-1, np.setdiff1d(np.arange(count), before)] = follows, True
    paths[count + np.flatnonzero(before >= 0), before[before >= 0]] = True
    reached = set(breadth_first_order(csr_matrix(paths), 2 * count, return_predecessors=False).tolist())
    return [trip for number, trip in enumerate(trips) if number in reached and number + count not in reached]
