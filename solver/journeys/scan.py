"""The router: every worthwhile journey between the stops and eight places at once, and the wishes that they meet.

It is the profile form of the Connection Scan Algorithm (Dibbelt, Pajor, Strasser and Wagner). A *ride* is a
bus's hop from one call to the next. A day's rides are scanned once, the latest first, and each learns its
earliest arrival at each place, in the lanes of a vector, from the rides after it. The way home is the same scan
with time and the buses running backwards.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..kernels.compiling import inlined, kernel
from ..kernels.lanes import (
    LANES,
    any_less,
    if_at_most,
    least,
    load,
    minus,
    most,
    plus,
    root,
    spread,
    store,
    times,
    total,
)

LIMIT_MIN = 120
"""A wish is not met at all by a journey that takes this long, its waiting included."""
NEVER = 1e6
SLACK_MIN = 1e-3
"""A bus that leaves this much too early is still caught, so that rounding never decides."""
THERE, BACK = 0, 1
_ONE = np.uint64(1)
MINUTES = 4096
"""The span of a day's clock, which may run on past midnight."""


class Side(NamedTuple):
    """The patterns as those who go THERE meet them, or those who come BACK, for whom all is reversed.

    A pattern's calls are those from `first[pattern]`. A *node* is a stop, or a point at which buses stop on request.
    """

    sign: int
    first: Ints
    node: Ints
    arrive_min: Floats
    """On the side's own clock, to which the trip's start is added with its sign."""
    depart_min: Floats
    boards: Bools
    alights: Bools
    first_change: Ints
    """Whoever alights at a node can board at `change_node[first_change[it]:first_change[it + 1]]`."""
    change_node: Ints
    change_min: Floats
    wish_min: Floats
    """Each time by which someone wishes to be at the place, rising; then NEVER."""
    first_column: int
    """That of the first wish, in a node's row of wishes."""
    first_wish: Ints
    """An outing's wishes begin at the cells `outing_wish[first_wish[it]:first_wish[it + 1]]`."""
    outing_wish: Ints


class Network(NamedTuple):
    """Places come in groups of LANES, and an array with a value for each place is flat."""

    sides: tuple[Side, Side]
    columns: int
    longest_min: np.float32
    """No longer journey is kept."""
    door_min: Floats
    """By group, node and lane: the walk to the place, or NEVER."""
    first_walk: Ints
    """A home's nodes are `walk_node[first_walk[it]:first_walk[it + 1]]`."""
    walk_node: Ints
    walk_min: Floats
    rides_to: Floats
    """By home and place: 1, or 0 if one can walk there."""
    place_share: Floats
    outing_share: Floats


class Day(NamedTuple):
    """The trips. Those of one through run have one `run`, and come in their order."""

    pattern: Ints
    """Negative for a trip that does not run."""
    start_min: Floats
    run: Ints


class Rides(NamedTuple):
    """What a scan works in and leaves behind, by rising departure. The last ride never leaves."""

    trip: Ints
    call: Ints
    depart_min: Floats
    aboard_min: Floats
    """By ride and lane: the arrival at the place of whoever is on it."""
    best_min: Floats
    """The same for whoever is at its stop in time for it."""
    later: Ints
    """The next ride that can be boarded at its stop. A node's first is `soonest`."""
    soonest: Ints
    run_min: Floats
    by_minute: Ints


class Ease(NamedTuple):
    by_outing: Floats
    """Shape (homes, outings): a mean over the places."""
    by_place: Floats
    """By home and place: a mean over the outings."""
    met: Floats
    """By node, wish and lane, for the last group of places: the minutes by which the limit is kept."""
    row: Floats
    """The same for one home."""


@kernel
def judge(network: Network, day: Day, rides: Rides, ease: Ease) -> None:
    ease.by_outing[:] = 0
    for group in range(len(network.place_share) // LANES):
        ease.met[:] = 0
        for way in range(2):
            count = order_rides(network.sides[way], day, rides)
            scan(network, network.sides[way], day, rides, count, group, ease.met)
        _at_homes(network, group, ease)


@kernel
def order_rides(side: Side, day: Day, rides: Rides) -> int:
    """A counting sort by minute, and then an insertion sort for the seconds. Gives their number."""
    by_minute, origin = rides.by_minute, MINUTES // 2 - side.sign * (MINUTES // 2 - 1)
    low, high, count = MINUTES, 0, 0
    for trip in range(len(day.pattern)):
        pattern, start = day.pattern[trip], np.float32(side.sign * day.start_min[trip])
        for call in range(side.first[pattern], side.first[pattern + 1] - 1 if pattern >= 0 else 0):
            minute = min(max(int(start + side.depart_min[call] + origin), 0), MINUTES - 1)
            by_minute[minute] += 1
            low, high = min(low, minute), max(high, minute)
    for minute in range(low, high + 1):
        by_minute[minute], count = count, count + by_minute[minute]
    for place in range(len(day.pattern)):
        trip = place if side.sign > 0 else len(day.pattern) - 1 - place
        pattern, start = day.pattern[trip], np.float32(side.sign * day.start_min[trip])
        for call in range(side.first[pattern], side.first[pattern + 1] - 1 if pattern >= 0 else 0):
            depart_min = start + side.depart_min[call]
            minute = min(max(int(depart_min + origin), 0), MINUTES - 1)
            ride = np.uint64(by_minute[minute])
            by_minute[minute] += 1
            rides.trip[ride], rides.call[ride], rides.depart_min[ride] = trip, call, depart_min
    by_minute[low : high + 1] = 0
    for place in range(1, count):
        at, depart_min = place, rides.depart_min[place]
        while at and rides.depart_min[at - 1] > depart_min + np.float32(SLACK_MIN):
            rides.trip[at], rides.trip[at - 1] = rides.trip[at - 1], rides.trip[at]
            rides.call[at], rides.call[at - 1] = rides.call[at - 1], rides.call[at]
            rides.depart_min[at], rides.depart_min[at - 1], at = rides.depart_min[at - 1], depart_min, at - 1
    return count


@inlined
def first_from(rides: Rides, node: int, ready_min: float) -> int:
    """The first ride that whoever is at a node by then can board."""
    ride = rides.soonest[node]
    while rides.depart_min[ride] < ready_min - np.float32(SLACK_MIN):
        ride = rides.later[ride]
    return ride


@kernel
def scan(network: Network, side: Side, day: Day, rides: Rides, count: int, group: int, met: Floats) -> None:
    """Fill in the rides, and raise `met` by each journey that leaves later or arrives sooner than the others."""
    rides.soonest[:], rides.run_min[:] = len(rides.later) - 1, NEVER
    doors, wish = group * len(rides.soonest), np.uint64(len(side.wish_min) - 1)
    # Indices are unsigned, to spare numba's test for a negative one.
    for left in range(count):
        ride = np.uint64(count - 1 - left)
        trip, call, depart_min = rides.trip[ride], rides.call[ride], rides.depart_min[ride]
        run, then = LANES * day.run[trip], call + _ONE
        best = load(rides.run_min, run)
        if side.alights[then]:
            node, arrive_min = (
                side.node[then],
                np.float32(side.sign * day.start_min[trip]) + side.arrive_min[then],
            )
            best = least(best, plus(spread(arrive_min), load(network.door_min, LANES * (doors + node))))
            for change in range(side.first_change[node], side.first_change[node + _ONE]):
                onward = first_from(rides, side.change_node[change], arrive_min + side.change_min[change])
                best = least(best, load(rides.best_min, LANES * np.int64(onward)))
            store(rides.run_min, run, best)
        store(rides.aboard_min, LANES * np.int64(ride), best)
        node, gives_up = side.node[call], depart_min + np.float32(LIMIT_MIN)
        known = load(rides.best_min, LANES * np.int64(rides.soonest[node]))
        if not (side.boards[call] and any_less(best, least(known, spread(depart_min + network.longest_min)))):
            continue
        store(rides.best_min, LANES * np.int64(ride), least(best, known))
        rides.later[ride], rides.soonest[node] = rides.soonest[node], ride
        while wish and side.wish_min[wish - _ONE] >= depart_min - np.float32(SLACK_MIN):
            wish -= _ONE
        at, cell = wish, LANES * (np.int64(node) * network.columns + side.first_column + np.int64(wish))
        best = minus(best, spread(np.float32(SLACK_MIN)))
        while side.wish_min[at] < gives_up:
            wished = spread(side.wish_min[at])
            store(met, cell, most(load(met, cell), if_at_most(best, wished, minus(spread(gives_up), wished))))
            at, cell = at + _ONE, cell + LANES


@inlined
def at_home(network: Network, home: int, ease: Ease) -> None:
    """Fill `ease.row` from the best of a home's stops, of which it has at least one."""
    width, first, end = LANES * network.columns, network.first_walk[home], network.first_walk[home + 1]
    for walk in range(first, end, 2):
        # Two stops at a time halve the loads and stores of the row.
        second = min(walk + 1, end - 1)
        one, one_min = width * network.walk_node[walk], spread(network.walk_min[walk])
        two, two_min = width * network.walk_node[second], spread(network.walk_min[second])
        for cell in range(0, width, LANES):
            both = most(
                minus(load(ease.met, one + cell), one_min), minus(load(ease.met, two + cell), two_min)
            )
            store(ease.row, cell, most(both, load(ease.row, cell) if walk > first else spread(np.float32(0))))


@inlined
def mean_met(side: Side, outing: int, row: Floats):  # type: ignore[no-untyped-def]
    """For each place, the mean by which an outing's wishes are met."""
    first, end = side.first_wish[outing], side.first_wish[outing + 1]
    # Two sums, so that neither addition waits for the other.
    even = odd = spread(np.float32(0))
    for wish in range(first, end - _ONE, np.uint64(2)):
        even = plus(even, load(row, side.outing_wish[wish]))
        odd = plus(odd, load(row, side.outing_wish[wish + _ONE]))
    if (end - first) & _ONE:
        even = plus(even, load(row, side.outing_wish[end - _ONE]))
    return times(plus(even, odd), spread(np.float32(1) / np.float32(LIMIT_MIN * (end - first))))


@kernel
def _at_homes(network: Network, group: int, ease: Ease) -> None:
    place_share = load(network.place_share, LANES * group)
    for home in range(len(ease.by_outing)):
        if network.first_walk[home] == network.first_walk[home + 1]:
            continue
        at_home(network, home, ease)
        cell = home * len(network.place_share) + LANES * group
        rides_to, by_place = load(network.rides_to, cell), spread(np.float32(0))
        for outing in range(len(network.outing_share)):
            there, back = (
                mean_met(network.sides[THERE], outing, ease.row),
                mean_met(network.sides[BACK], outing, ease.row),
            )
            own = times(root(times(there, back)), rides_to)
            by_place = plus(by_place, times(own, spread(network.outing_share[outing])))
            ease.by_outing[home, outing] += total(times(own, place_share))
        store(ease.by_place, cell, by_place)
