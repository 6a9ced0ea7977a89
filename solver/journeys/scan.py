"""The router: every worthwhile journey between the stops and eight places at once, and the wishes it meets.

It is the profile form of the Connection Scan Algorithm (Dibbelt, Pajor, Strasser and Wagner). A *ride* is a
bus's hop from one call to the next. A day's rides are scanned once, the latest first, and each learns its
earliest arrival at each place, in the lanes of a vector, from the rides after it. The way home is the same
scan with time and the buses running backwards.
"""

from __future__ import annotations

from typing import Any, NamedTuple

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
    plus,
    raise_to,
    root,
    spread,
    store,
    sum_at,
    times,
    total,
)

LIMIT_MIN = 120
"""A wish is not met at all by a journey that takes this long, its waiting included."""
NEVER = 1e6
SLACK_MIN = 1e-3
"""A bus that leaves this much too early is still caught, so that rounding never decides."""
THERE, BACK = 0, 1
TICKS = 512
"""In a minute. LIMIT_MIN in ticks fits 16 bits, so that a town's table of wishes stays in the cache."""
SLOTS = 8192
"""Two for each minute of a day's clock, which may run on past midnight."""
_ONE = np.uint64(1)
"""Indices are unsigned where they can be, to spare numba's test for a negative one."""


class Side(NamedTuple):
    """The patterns as those who go THERE meet them, or those who come BACK, for whom all is reversed.

    A pattern's calls are those from `first[pattern]`. A *node* is a stop, or a point at which buses stop on
    request.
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
    """The next ride worth boarding at its stop, or itself if it is not one. A node's first is `soonest`."""
    soonest: Ints
    run_min: Floats
    by_slot: Ints


class Undo(NamedTuple):
    """What the last `rejudge` changed, and how it was before."""

    homes: Bools
    """Those whose ease may have changed."""
    nodes: Bools
    cells: Ints
    """Shape (sides, 2): where the wishes that were judged again begin and end in a row of `met`."""
    met: Ints
    """Those cells, moved up to their side's first."""
    by_outing: Floats
    by_place: Floats


class Ease(NamedTuple):
    by_outing: Floats
    """Shape (homes, outings): a mean over the places."""
    by_place: Floats
    """By home and place: a mean over the outings."""
    met: Ints
    """Shape (groups, nodes, wishes and their lanes): the ticks by which the limit is kept."""
    row: Ints
    """The same for one home and group."""
    undo: Undo


@kernel
def judge(network: Network, day: Day, rides: Rides, ease: Ease) -> None:
    ease.met.fill(0)
    for way in range(2):
        _meet_wishes(network, way, day, rides, ease, 0, len(network.sides[way].wish_min) - 1)
    for home in range(len(ease.by_outing)):
        _judge_home(network, home, ease)


@kernel
def rejudge(network: Network, day: Day, rides: Rides, ease: Ease, first_min: float, last_min: float) -> None:
    """As `judge`, for a day that differs from the one in `ease` only in calls between two times.

    The times must span those calls both as they were and as they are.
    """
    undo = ease.undo
    undo.nodes.fill(False)
    for way in range(2):
        side = network.sides[way]
        from_min, to_min = (first_min, last_min) if way == THERE else (-last_min, -first_min)
        first, end = _wishes_before(side, from_min - 1), _wishes_before(side, to_min + LIMIT_MIN + 1)
        undo.cells[way, 0] = LANES * (side.first_column + first)
        undo.cells[way, 1] = LANES * (side.first_column + end)
        for group, node in np.ndindex(ease.met.shape[:2]):
            now, was = _judged_again(network, ease, way, group, node)
            for cell in range(len(now)):
                was[cell], now[cell] = now[cell], 0
        _meet_wishes(network, way, day, rides, ease, first, end)
        for group, node in np.ndindex(ease.met.shape[:2]):
            undo.nodes[node] |= _differ(*_judged_again(network, ease, way, group, node))
    _copy(ease.by_outing, undo.by_outing)
    _copy(ease.by_place, undo.by_place)
    for home in range(len(undo.homes)):
        undo.homes[home] = False
        for node in network.walk_node[network.first_walk[home] : network.first_walk[home + 1]]:
            undo.homes[home] |= undo.nodes[node]
        if undo.homes[home]:
            _judge_home(network, home, ease)


@kernel
def take_back(network: Network, ease: Ease) -> None:
    """Put `ease` back as it was before the last `rejudge`, which no `judge` has followed."""
    for way, group, node in np.ndindex((2, *ease.met.shape[:2])):
        if ease.undo.nodes[node]:
            now, was = _judged_again(network, ease, way, group, node)
            _copy(was, now)
    _copy(ease.undo.by_outing, ease.by_outing)
    _copy(ease.undo.by_place, ease.by_place)


@inlined
def _judged_again(network: Network, ease: Ease, way: int, group: int, node: int) -> tuple[Ints, Ints]:
    """A node's cells for the wishes that `rejudge` works on, and where their old values are kept."""
    now = ease.met[group, node][ease.undo.cells[way, 0] : ease.undo.cells[way, 1]]
    return now, ease.undo.met[group, node][LANES * network.sides[way].first_column :]


@inlined
def _copy(source: Floats, target: Floats) -> None:
    for at in range(target.size):
        target.flat[at] = source.flat[at]


@inlined
def _differ(first: Ints, second: Ints) -> bool:
    bits = np.uint16(0)
    for at in range(len(first)):
        bits = np.uint16(bits | (first[at] ^ second[at]))
    return bool(bits)


@inlined
def _wishes_before(side: Side, minute: float) -> int:
    count = 0
    for wish_min in side.wish_min[:-1]:
        count += wish_min < minute
    return count


@kernel
def _meet_wishes(
    network: Network, way: int, day: Day, rides: Rides, ease: Ease, first: int, end: int
) -> None:
    """Raise `ease.met` for a side's wishes from `first` to before `end`, by the rides that can matter."""
    side = network.sides[way]
    if first < end:
        count = order_rides(side, day, rides, side.wish_min[first] - LIMIT_MIN, side.wish_min[end - 1] + 1)
        for group in range(len(ease.met)):
            scan(network, side, day, rides, count, group)
            _meet(side, rides, count, ease.met[group], first, end)


@kernel
def order_rides(side: Side, day: Day, rides: Rides, from_min: float, to_min: float) -> int:
    """List and count the rides of the trips that are under way between two times of the side's clock.

    It is a counting sort by slot, and then an insertion sort for the seconds.
    """
    low, high, count = SLOTS, 0, 0
    for placing in range(2):
        for place in range(len(day.pattern)):
            trip = place if side.sign > 0 else len(day.pattern) - 1 - place
            pattern = day.pattern[trip]
            if pattern < 0:
                continue
            start_min = np.float32(side.sign * day.start_min[trip])
            first, last = np.uint64(side.first[pattern]), np.uint64(side.first[pattern + 1] - 1)
            if start_min + side.depart_min[first] > to_min or start_min + side.arrive_min[last] < from_min:
                continue
            for call in range(first, last):
                depart_min = start_min + side.depart_min[call]
                slot = _slot(side, call, depart_min)
                ride = rides.by_slot[slot]
                rides.by_slot[slot] += 1
                if placing:
                    rides.trip[ride], rides.call[ride], rides.depart_min[ride] = trip, call, depart_min
                else:
                    low, high = min(low, slot), max(high, slot)
        for slot in range(low, high + 1):
            rides.by_slot[slot], count = (0, count) if placing else (count, count + rides.by_slot[slot])
    for place in range(1, count):
        at, depart_min = place, rides.depart_min[place]
        while at and rides.depart_min[at - 1] > depart_min + np.float32(SLACK_MIN):
            rides.trip[at], rides.trip[at - 1] = rides.trip[at - 1], rides.trip[at]
            rides.call[at], rides.call[at - 1] = rides.call[at - 1], rides.call[at]
            rides.depart_min[at], rides.depart_min[at - 1], at = rides.depart_min[at - 1], depart_min, at - 1
    return count


@inlined
def _slot(side: Side, call: int, depart_min: float) -> int:
    """Rides that take no time come first in their minute, since a timed connection may follow them."""
    minute = int(depart_min + np.float32(1 if side.sign > 0 else SLOTS // 2 - 1))
    takes_time = side.arrive_min[call + _ONE] > side.depart_min[call]
    return min(max(2 * minute + takes_time, 0), SLOTS - 1)


@inlined
def first_from(rides: Rides, node: int, ready_min: float) -> int:
    """The first ride that whoever is at a node by then can board."""
    ride = rides.soonest[node]
    while rides.depart_min[ride] < ready_min - np.float32(SLACK_MIN):
        ride = rides.later[ride]
    return ride


@kernel
def scan(network: Network, side: Side, day: Day, rides: Rides, count: int, group: int) -> None:
    """Fill in the rides, and link at each node those that reach some place sooner than any later one."""
    rides.soonest.fill(len(rides.later) - 1)
    rides.run_min.fill(NEVER)
    doors = group * len(rides.soonest)
    for left in range(count):
        ride = np.uint64(count - 1 - left)
        trip, call = rides.trip[ride], rides.call[ride]
        run, then = LANES * day.run[trip], call + _ONE
        best = load(rides.run_min, run)
        if side.alights[then]:
            node = side.node[then]
            arrive_min = np.float32(side.sign * day.start_min[trip]) + side.arrive_min[then]
            best = least(best, plus(spread(arrive_min), load(network.door_min, LANES * (doors + node))))
            for change in range(side.first_change[node], side.first_change[node + _ONE]):
                onward = first_from(rides, side.change_node[change], arrive_min + side.change_min[change])
                best = least(best, load(rides.best_min, LANES * np.int64(onward)))
            store(rides.run_min, run, best)
        store(rides.aboard_min, LANES * np.int64(ride), best)
        node, too_late = side.node[call], spread(rides.depart_min[ride] + network.longest_min)
        known = load(rides.best_min, LANES * np.int64(rides.soonest[node]))
        if side.boards[call] and any_less(best, least(known, too_late)):
            store(rides.best_min, LANES * np.int64(ride), least(best, known))
            rides.later[ride], rides.soonest[node] = rides.soonest[node], ride
        else:
            rides.later[ride] = ride


@kernel
def _meet(side: Side, rides: Rides, count: int, met: Ints, first: int, end: int) -> None:
    """Each ride that is worth boarding raises its node's row, for the wishes from its departure on."""
    wish, too_late = np.uint64(first), np.uint64(first)
    for ride in range(np.uint64(count)):
        if rides.later[ride] == ride:
            continue
        depart_min = rides.depart_min[ride]
        gives_up = depart_min + np.float32(LIMIT_MIN)
        while side.wish_min[wish] < depart_min - np.float32(SLACK_MIN):
            wish += _ONE
        while too_late < np.uint64(end) and side.wish_min[too_late] < gives_up:
            too_late += _ONE
        row = met[side.node[rides.call[ride]]][LANES * side.first_column :]
        arrive_min = minus(load(rides.best_min, LANES * np.int64(ride)), spread(np.float32(SLACK_MIN)))
        for at in range(wish, too_late):
            wished = spread(side.wish_min[at])
            spare = times(minus(spread(gives_up), wished), spread(np.float32(TICKS)))
            raise_to(row, LANES * np.int64(at), if_at_most(arrive_min, wished, spare))


@inlined
def walk_ticks(network: Network, walk: int) -> np.uint16:
    return np.uint16(TICKS * min(network.walk_min[walk], LIMIT_MIN))


@inlined
def at_home(network: Network, home: int, group: int, ease: Ease) -> None:
    """Fill `ease.row` from the best of a home's stops."""
    row = ease.row
    row.fill(0)
    for walk in range(network.first_walk[home], network.first_walk[home + 1]):
        met, ticks = ease.met[group, network.walk_node[walk]], walk_ticks(network, walk)
        for cell in range(len(row)):
            row[cell] = max(row[cell], np.uint16(max(met[cell], ticks) - ticks))


@inlined
def mean_met(side: Side, outing: int, row: Ints) -> Any:
    """For each place, the mean by which an outing's wishes are met."""
    cells = side.outing_wish[side.first_wish[outing] : side.first_wish[outing + 1]]
    return times(sum_at(row, cells), spread(np.float32(1) / np.float32(TICKS * LIMIT_MIN * len(cells))))


@inlined
def _judge_home(network: Network, home: int, ease: Ease) -> None:
    if network.first_walk[home] == network.first_walk[home + 1]:
        return
    ease.by_outing[home].fill(0)
    for group in range(len(ease.met)):
        at_home(network, home, group, ease)
        cell, place_share = LANES * (home * len(ease.met) + group), load(network.place_share, LANES * group)
        rides_to, by_place = load(network.rides_to, cell), spread(np.float32(0))
        for outing in range(len(network.outing_share)):
            there = mean_met(network.sides[THERE], outing, ease.row)
            back = mean_met(network.sides[BACK], outing, ease.row)
            own = times(root(times(there, back)), rides_to)
            by_place = plus(by_place, times(own, spread(network.outing_share[outing])))
            ease.by_outing[home, outing] += total(times(own, place_share))
        store(ease.by_place, cell, by_place)
