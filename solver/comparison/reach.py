"""What one service lets each resident do: reach a stop, get to each place, and come home again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..options.compare import Terms
from ..problem.route import WORKING_DAYS, Trip
from ..web.walking import Walks, walks_between
from .scan import SLACK_MIN, Changes, Journeys, backwards, connections_of, journeys_to

NOON_MIN = 12 * 60
DAYTIME_MIN = (8 * 60, 18 * 60)
"""The hours over which access is measured."""


@dataclass(frozen=True, eq=False)
class Reach:
    """Arrays have the shape (working days, residents, places), but for `near_stop`, which has no places."""

    near_stop: Bools
    day_trip: Bools
    """There by noon, the stay, and a bus home at any hour."""
    there_early: Bools
    home_by_lunch: Bools
    home_by_evening: Bools
    access: Floats
    """The share of the daytime's moments at which one can be at the place, or leave it, within the limit."""


class Layout(NamedTuple):
    """Points in metres on one flat map."""

    residents: Floats
    places: Floats
    stops: Floats


def reach_of(trips: Sequence[Trip], layout: Layout, terms: Terms, monitor: Monitor = SILENT) -> Reach:
    """The zones of `trips` are rows of `layout.stops`."""
    days = [tuple(trip for trip in trips if day in trip.days) for day in WORKING_DAYS]
    found = {day: _one_day(day, layout, terms, monitor) for day in dict.fromkeys(days)}
    return Reach(*map(np.stack, zip(*(found[day] for day in days))))


def stops_called(trip: Trip) -> set[int]:
    return {stop for stop, *allowed in zip(trip.zones, trip.boards, trip.alights) if any(allowed)}


def _one_day(trips: Sequence[Trip], layout: Layout, terms: Terms, monitor: Monitor) -> list[np.ndarray]:
    """The fields of `Reach`, without the axis of days."""
    count, pace = len(layout.residents), terms.settings.walk_m_per_min
    homes = walks_between(layout.residents, layout.stops, terms.settings.walk_m)
    served = np.isin(homes.zone, list(set().union(*map(stops_called, trips))))
    near = walks_between(layout.stops, layout.stops, terms.yardsticks.change_m)
    changes = Changes(
        np.searchsorted(near.point, np.arange(len(layout.stops) + 1)),
        near.zone.astype(np.int64),
        np.maximum(near.metres / pace, terms.yardsticks.change_min),
    )
    ways = connections_of(trips), connections_of(list(map(backwards, trips)))
    by_place = []
    for place in layout.places:
        stop_if_cancelled(monitor)
        metres = np.hypot(*(layout.stops - place).T)
        last_walk_min = np.where(metres <= terms.settings.walk_m, metres / pace, np.inf)
        there, back = (_from_homes(journeys_to(way, changes, last_walk_min), homes, terms) for way in ways)
        by_place.append(_outings(there, back, count, terms))
    near_stop = np.bincount(homes.point[served], minlength=count) > 0
    return [near_stop, *map(np.column_stack, zip(*by_place))]


def _from_homes(of_stops: Journeys, homes: Walks, terms: Terms) -> Journeys:
    """The journeys of each resident, door to door, that are not too long."""
    first, end = (np.searchsorted(of_stops.origin, homes.zone, side) for side in ("left", "right"))
    walk = np.repeat(np.arange(len(first)), end - first)
    journey = first[walk] + np.arange(len(walk)) - np.searchsorted(walk, walk)
    depart_min = of_stops.depart_min[journey] - homes.metres[walk] / terms.settings.walk_m_per_min
    found = Journeys(homes.point[walk], depart_min, of_stops.arrive_min[journey])
    short = found.arrive_min - found.depart_min <= terms.yardsticks.longest_min + SLACK_MIN
    return Journeys._make(column[short] for column in found)


def _outings(there: Journeys, back: Journeys, count: int, terms: Terms) -> list[np.ndarray]:
    """For one place. `back` is in backward time: it leaves at minus its arrival, and is home at minus its
    departure."""
    early_min, lunch_min, evening_min = terms.yardsticks.times_min
    arrival_min = _least(there.origin, there.arrive_min, count) - SLACK_MIN
    # Nobody's stay begins before the morning hour at which the place is wanted.
    free = (
        -back.arrive_min
        >= np.maximum(arrival_min, early_min)[back.origin] + terms.yardsticks.stay_min - SLACK_MIN
    )
    home_min = _least(back.origin[free], -back.depart_min[free], count) - SLACK_MIN
    start, end = DAYTIME_MIN
    covered_min = sum(
        _covered_min(way.origin, way.arrive_min, way.depart_min + terms.yardsticks.longest_min, hours, count)
        for way, hours in ((there, (start, end)), (back, (-end, -start)))
    )
    return [
        (arrival_min <= NOON_MIN) & np.isfinite(home_min),
        arrival_min <= early_min,
        home_min <= lunch_min,
        home_min <= evening_min,
        np.asarray(covered_min) / (2 * (end - start)),
    ]


def _least(owner: Ints, values: Floats, count: int) -> Floats:
    least = np.full(count, np.inf)
    np.minimum.at(least, owner, values)
    return least


def _covered_min(owner: Ints, starts: Floats, ends: Floats, hours: tuple[int, int], count: int) -> Floats:
    """The length of the union of each owner's intervals, within the hours."""
    # Each owner gets a stretch of the line to itself, so that one sort and one running maximum serve all.
    starts, ends = (np.clip(times, *hours) + owner * (hours[1] - hours[0]) for times in (starts, ends))
    order = np.argsort(starts)
    reached = np.concatenate(([-np.inf], np.maximum.accumulate(ends[order])))[:-1]
    added = np.maximum(0, ends[order] - np.maximum(starts[order], reached))
    return np.bincount(owner[order], added, count)
