"""Every worthwhile journey from each stop to one place.

The method is the profile variant of the Connection Scan Algorithm (Dibbelt, Pajor, Strasser and Wagner).
A connection is a ride between two stops in a row. They are scanned once, the latest first, and each learns
the earliest arrival at the place from the connections after it. Journeys from the place are found by the same
scan with time running backwards.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..kernels.compiling import kernel
from ..problem.route import Trip

SLACK_MIN = 1e-6
"""A bus that leaves this much too early is still caught, so that rounding never decides."""


class Connections(NamedTuple):
    """By falling time of departure and, within a trip, the last first."""

    trip: Ints
    from_stop: Ints
    to_stop: Ints
    depart_min: Floats
    arrive_min: Floats
    boards: Bools
    alights: Bools


class Changes(NamedTuple):
    """Whoever alights at a stop can board at `stop[first[it]:first[it + 1]]`, after `minutes` above 0."""

    first: Ints
    stop: Ints
    minutes: Floats


class Journeys(NamedTuple):
    """By `origin`. None of a stop's journeys both leaves earlier and arrives later than another."""

    origin: Ints
    depart_min: Floats
    arrive_min: Floats


def backwards(trip: Trip) -> Trip:
    """The trip with time running the other way: 9:00 becomes -9:00."""
    arrive, depart = (tuple(-at for at in times[::-1]) for times in (trip.depart_min, trip.arrive_min))
    return Trip(trip.zones[::-1], arrive, depart, trip.alights[::-1], trip.boards[::-1], trip.km, trip.days)


def connections_of(trips: Sequence[Trip]) -> Connections:
    rows = [
        (number, *row)
        for number, trip in enumerate(trips)
        for row in zip(
            trip.zones, trip.zones[1:], trip.depart_min, trip.arrive_min[1:], trip.boards, trip.alights[1:]
        )
    ]
    table = np.array(rows, float).reshape(-1, len(Connections._fields))
    table = table[np.argsort(table[:, 3], kind="stable")[::-1]]
    kinds = (np.int64, np.int64, np.int64, float, float, bool, bool)
    return Connections._make(column.astype(kind) for column, kind in zip(table.T, kinds))


def journeys_to(connections: Connections, changes: Changes, last_walk_min: Floats) -> Journeys:
    """`last_walk_min` is the walk from each stop to the place: infinite where that is too far."""
    count = len(connections.trip)
    arrive_min = np.full(count, np.inf)
    aboard_min = np.full(connections.trip.max(initial=0) + 1, np.inf)
    soonest, later = np.full(len(last_walk_min), -1), np.full(count, -1)
    _scan(connections, changes, last_walk_min, aboard_min, soonest, later, arrive_min)
    found = np.flatnonzero(np.isfinite(arrive_min))
    found = found[np.argsort(connections.from_stop[found], kind="stable")]
    return Journeys(connections.from_stop[found], connections.depart_min[found], arrive_min[found])


@kernel
def _scan(
    connections: Connections,
    changes: Changes,
    last_walk_min: Floats,
    aboard_min: Floats,
    soonest: Ints,
    later: Ints,
    arrive_min: Floats,
) -> None:
    """Set `arrive_min` for each connection that is worth boarding.

    `aboard_min` is the arrival of whoever stays on each trip. A stop's profile is a linked list, from
    `soonest[stop]` on through `later`, along which both departures and arrivals rise.
    """
    for ride in range(len(connections.trip)):
        best, end = aboard_min[connections.trip[ride]], connections.to_stop[ride]
        if connections.alights[ride]:
            best = min(best, connections.arrive_min[ride] + last_walk_min[end])
            for change in range(changes.first[end], changes.first[end + 1]):
                ready_min = connections.arrive_min[ride] + changes.minutes[change] - SLACK_MIN
                onward = soonest[changes.stop[change]]
                while onward >= 0 and connections.depart_min[onward] < ready_min:
                    onward = later[onward]
                if onward >= 0:
                    best = min(best, arrive_min[onward])
        aboard_min[connections.trip[ride]] = best
        start = connections.from_stop[ride]
        if connections.boards[ride] and best < (
            arrive_min[soonest[start]] if soonest[start] >= 0 else np.inf
        ):
            arrive_min[ride], later[ride], soonest[start] = best, soonest[start], ride
