"""The changes that a draft tries on one route. Each writes a walk and gives its size, or 0.

Unlike those of `moves.py` they give up early, by a look at the route's clock. A walk may still break a limit.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Ints
from ...kernels.annealing import below, copy_stops, inlined, place_of, reverse
from ...problem.paths import any_neighbour
from ...problem.problem import Rules
from .paths import few
from .rides import ABSENT

WAYS = 8
SPAN = 8
"""A long detour leaves out up to so many stops more than a short one."""
SHORTER = 3
"""A change that loses more stops is hardly ever taken."""


class Guides(NamedTuple):
    """Where a route that leaves its way is likely to do well."""

    ways: Ints
    """Shape (goals, zones, WAYS): next zones, each about as often as a detour to the goal is to take it."""
    lent: Ints
    """The stops of good plans' routes, in both directions, with -1 after each route."""
    first: Ints
    places: Ints
    """A zone is in `lent` at `places[first[zone]:first[zone + 1]]`."""


@inlined
def change(rules: Rules, guides: Guides, stream: Ints, old: Ints, size: int, clock: Ints, path: Ints) -> int:
    move = below(stream, 12)
    if move < 5:
        return _detour(rules, guides.ways, stream, old, size, clock, path, move < 3)
    if move < 9:
        size = _borrow(guides, stream, old, size, clock, path)
    elif move < 11:
        size = _turn(rules, stream, old, size, clock, path)
    else:
        size = copy_stops(old, max(1, size - 1 - few(stream)), path)
    # It is the last stops that are trimmed or added to.
    if size and below(stream, 2):
        reverse(path, size)
    return size


@inlined
def _detour(
    rules: Rules, ways: Ints, stream: Ints, old: Ints, size: int, clock: Ints, path: Ints, long: bool
) -> int:
    leave = below(stream, size - 1)
    back = min(size - 1, leave + 1 + few(stream) + below(stream, 2) + long * (2 + below(stream, SPAN)))
    goal, zone, filled = np.uint32(old[back]), np.uint32(old[leave]), leave + 1
    left, rejoined, toward = np.int64(clock[zone]), np.int64(clock[goal]), ways[goal]
    zone = np.uint32(toward[zone, below(stream, WAYS)] if long else any_neighbour(rules, zone, stream))
    if zone == old[leave + 1]:
        return 0
    while zone != goal:
        time = np.int64(clock[zone])
        stays_on_route = (time != ABSENT) & ((time - left) * (time - rejoined) >= 0)
        if stays_on_route or filled > back + 4:
            return 0
        path[filled] = zone
        zone, filled = toward[zone, below(stream, WAYS)], filled + 1
    if back - filled > SHORTER:
        return 0
    copy_stops(old, leave + 1, path)
    return filled + copy_stops(old[back:], size - back, path[filled:])


@inlined
def _borrow(guides: Guides, stream: Ints, old: Ints, size: int, clock: Ints, path: Ints) -> int:
    """Follow a lent route from a shared stop: to its end, or else until it meets this one again."""
    kept = 1 + below(stream, size)
    first, end = guides.first[old[kept - 1]], guides.first[old[kept - 1] + 1]
    if first == end:
        return 0
    lent, at = guides.lent, np.uint32(guides.places[first + below(stream, end - first)] + 1)
    while kept < size and lent[at] == old[kept]:
        at, kept = at + np.uint32(1), kept + 1
    filled, rejoins = kept, below(stream, 2)
    while lent[at] >= 0:
        if clock[np.uint32(lent[at])] != ABSENT:
            back = place_of(old, size, lent[at])
            if back < kept:
                break
            if rejoins:
                filled += copy_stops(old[back:], size - back, path[filled:])
                break
        path[filled] = lent[at]
        at, filled = at + np.uint32(1), filled + 1
    if filled == kept or size - filled > SHORTER:
        return 0
    copy_stops(old, kept, path)
    return filled


@inlined
def _turn(rules: Rules, stream: Ints, old: Ints, size: int, clock: Ints, path: Ints) -> int:
    """Run a stretch backwards, where links allow it. Half of the time it is a tail."""
    last = size - 1 if below(stream, 2) else below(stream, size)
    before = any_neighbour(rules, old[last], stream)
    first = place_of(old, last - 1, before) + 1 if clock[before] != ABSENT else 0
    if not first or (last < size - 1 and rules.link_between[old[first], old[last + 1]] < 0):
        return 0
    copy_stops(old, size, path)
    reverse(path[first:], last + 1 - first)
    return size
