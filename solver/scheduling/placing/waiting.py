"""How well a day's departures serve people, on real times, walks and changes.

It is a profile scan in the manner of RAPTOR's range queries (Delling, Pajor and Werneck, 2012): departures
are taken from the last to the first, so that arrivals only ever improve, and each improvement is a journey.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.annealing import inlined, kernel
from ...models.service.fleet import NEVER
from .journeys import HOME, THERE, Journeys

GIVE_UP_MIN, FADING_MIN = 120, 60
"""A wish is worth nothing after the first of waiting, walking and riding, having faded over the second."""
OPENING, NOON = 9 * 60, 12 * 60
TOLERABLE_MIN, VISIT_MIN, SETS_OFF_BY = (70, 85, 240), (120, 110, 90), (16 * 60, 17 * 60, 24 * 60)
"""A day trip is comfortable, tolerable or at least possible, by its longer journey, its visit, and how late
one has to stay."""
ARRIVAL, GAIN, LATEST = 0, 1, 2


class Scratch(NamedTuple):
    groups: Floats
    """Shape (2, rows, groups). For each side: ARRIVAL, GAIN, and from LATEST the last tolerable starts."""
    caught: Ints
    """For each boarding, the place among its way's starts of the first trip that can be caught."""
    ready: Ints
    """Shape (2, points): when each point is reached, and when that was last followed up."""


def scratch_for(journeys: Journeys) -> Scratch:
    return Scratch(
        np.zeros((2, LATEST + len(TOLERABLE_MIN), journeys.share.shape[1]), np.float32),
        np.zeros(len(journeys.way), np.int64),
        np.zeros((2, journeys.to_point.shape[1]), np.int64),
    )


@kernel
def served(journeys: Journeys, starts: Ints, counts: Ints, scratch: Scratch) -> tuple[float, float, float]:
    """The mean worth of a wish; the share who can make a day trip; and who can be there by OPENING.

    `starts[side, way, :counts[way]]` are in ascending order on that side's clock.
    """
    worth = day_trips = early = 0.0
    groups = scratch.groups
    for destination in range(len(journeys.share)):
        for side in range(2):
            _scan(journeys, 2 * destination + side, starts[side], counts, scratch)
            first, last = journeys.wished[side, 0], journeys.wished[side, 1]
            total = 0.0
            for group in range(groups.shape[2]):
                unwished = _area(np.float32(GIVE_UP_MIN + first) - groups[side, ARRIVAL, group])
                total += journeys.share[destination, group] * (groups[side, GAIN, group] - unwished)
            worth += total / (4 * FADING_MIN * (last - first))
        for level in range(len(VISIT_MIN)):
            for group in range(groups.shape[2]):
                arrives = -groups[THERE, LATEST + level, group]
                if arrives <= NOON and groups[HOME, LATEST + level, group] >= arrives + VISIT_MIN[level]:
                    day_trips += journeys.share[destination, group]
                    early += journeys.share[destination, group] * (arrives <= OPENING)
    return worth, day_trips / len(VISIT_MIN), early / len(VISIT_MIN)


@inlined
def _scan(journeys: Journeys, scan: int, starts: Ints, counts: Ints, scratch: Scratch) -> None:
    groups, caught, ready = scratch.groups[scan % 2], scratch.caught, scratch.ready
    first_walk = journeys.first_walk[scan * ready.shape[1] :]
    first, last = journeys.wished[scan % 2, 0], journeys.wished[scan % 2, 1]
    groups[ARRIVAL], groups[GAIN], groups[LATEST:], ready[:] = NEVER, 0, -NEVER, NEVER
    end = journeys.first_boarding[scan + 1]
    for boarding in range(journeys.first_boarding[scan], end):
        caught[boarding] = counts[journeys.way[boarding]]
    while True:
        leaves = -NEVER
        for walk in range(first_walk[0], first_walk[1]):
            boarding = journeys.walk_boarding[walk]
            if caught[boarding]:
                leaves = max(
                    leaves, starts[journeys.way[boarding], caught[boarding] - 1] + journeys.walk_slack[walk]
                )
        if leaves < first:
            return
        ready[0, 0], point = leaves, 0
        while point < ready.shape[1]:
            if ready[0, point] == ready[1, point]:
                point += 1
                continue
            time = ready[1, point] = ready[0, point]
            for walk in range(first_walk[point], first_walk[point + 1]):
                boarding = journeys.walk_boarding[walk]
                way, trip = journeys.way[boarding], caught[boarding]
                while trip and starts[way, trip - 1] + journeys.walk_slack[walk] >= time:
                    trip -= 1
                if trip < caught[boarding]:
                    _ride(journeys, boarding, starts[way, trip], min(leaves, last), groups)
                    for other in range(1, ready.shape[1]):
                        ready[0, other] = min(
                            ready[0, other], starts[way, trip] + journeys.to_point[boarding, other]
                        )
                    # Whoever is aboard already gains nothing from the same trip's later calls.
                    while boarding < end and journeys.way[boarding] == way:
                        caught[boarding] = min(caught[boarding], trip)
                        boarding += 1
            point = 1


@inlined
def _ride(journeys: Journeys, boarding: int, start: int, leaves: int, groups: Floats) -> None:
    """Add to GAIN what the earlier arrival is worth to all who wish to leave by now."""
    setting_out, begins = np.float32(leaves), np.float32(start)
    gives_up = np.float32(leaves + GIVE_UP_MIN)
    # Unsigned, so that there is no test for a negative index and the loops are vectorised.
    low, high = np.uint64(journeys.reach[boarding, 0]), np.uint64(journeys.reach[boarding, 1])
    minutes, arrival, gain = journeys.to_group[boarding], groups[ARRIVAL], groups[GAIN]
    for group in range(low, high):
        old = arrival[group]
        new = begins + minutes[group]
        new = new if new < old else old
        arrival[group] = new
        gain[group] += _area(gives_up - new) - _area(gives_up - old)
    if leaves < -NOON:
        return
    for level in range(len(TOLERABLE_MIN)):
        latest, longest = groups[LATEST + level], np.float32(leaves + TOLERABLE_MIN[level] - start)
        for group in range(low, high if leaves <= SETS_OFF_BY[level] else low):
            old = latest[group]
            latest[group] = setting_out if (minutes[group] <= longest) & (old < setting_out) else old


@inlined
def _area(spare_min: np.float32) -> np.float32:
    """The integral of a wish's worth, times 2 * FADING_MIN, over all waits up to giving up."""
    spare_min = spare_min if spare_min > np.float32(0) else np.float32(0)
    fading = spare_min if spare_min < np.float32(FADING_MIN) else np.float32(FADING_MIN)
    return fading * (spare_min + spare_min - fading)
