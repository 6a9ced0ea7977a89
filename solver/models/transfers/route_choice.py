"""Load trips onto their ways through a plan, without listing the ways (Dial's method, on legs).

A way is a chain of legs, and a leg is one ride on one route. Each of a pair's reasonable ways takes a share
of its trips in proportion to `exp(-scale * minutes)`. With an infinite scale, the quickest ways with the
fewest changes share them equally. docs/transfers.md says which ways are reasonable.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.compiling import allocating, inlined, kernel

TIE_MIN = 1e-8
"""Times closer than this are equal."""
CLASSES = 4
"""Trips are counted by 0, 1, 2 and more changes."""


class Calls(NamedTuple):
    """A plan as one list of calls, a call being one stop of one route.

    A route's calls are `first[route]` to `first[route + 1]`, and those at a zone are
    `by_zone[zone_first[zone]:zone_first[zone + 1]]`. `call_at[route, zone]` is -1 where there is none.
    """

    zone: Ints
    route: Ints
    clock_min: Floats
    first: Ints
    call_at: Ints
    by_zone: Ints
    zone_first: Ints
    dwell_min: float
    transfer_min: float


class Flows(NamedTuple):
    trip_min: Floats
    """Shape (zones, zones): the time of the quickest way; infinite where there is none."""
    aboard: Floats
    """Shape (calls, 2): riders from a call to the route's next one, and back."""
    boardings: Floats
    changes: Floats
    by_changes: Floats


class _Tree(NamedTuple):
    """The quickest ways from one origin. `minutes` counts the cost of a change for the first leg too."""

    origin: int
    minutes: Floats
    legs: Ints
    rank: Ints
    order: Ints
    """The zones that are reached, nearest first. `rank` is each zone's place in it."""


def load_trips(calls: Calls, trips: Floats, scale: float) -> Flows:
    zones, routes = len(trips), len(calls.first) - 1
    flows = Flows(
        trip_min=np.full((zones, zones), math.inf),
        aboard=np.zeros((len(calls.zone), 2)),
        boardings=np.zeros(routes),
        changes=np.zeros(zones),
        by_changes=np.zeros(CLASSES),
    )
    for tree in _trees(calls, trips):
        flows.trip_min[tree.origin] = tree.minutes - calls.transfer_min
        weight = np.zeros((len(calls.zone), CLASSES))
        _weigh_ways(calls, tree, scale, weight)
        _load_ways(calls, tree, scale, weight, trips[tree.origin], np.zeros(len(calls.zone)), flows)
    return flows


def quickest_minutes(calls: Calls, trips: Floats) -> Floats:
    """`Flows.trip_min` alone, which is far less work."""
    trip_min = np.full(trips.shape, math.inf)
    for tree in _trees(calls, trips):
        trip_min[tree.origin] = tree.minutes - calls.transfer_min
    return trip_min


def _trees(calls: Calls, trips: Floats) -> Iterator[_Tree]:
    zones = len(trips)
    leg_min = np.full((zones, zones), math.inf)
    _quickest_legs(calls, leg_min)
    for origin in np.flatnonzero(trips.any(axis=1)).tolist():
        minutes, (legs, rank, order) = np.empty(zones), np.empty((3, zones), np.int64)
        reached = _quickest_ways(leg_min, origin, minutes, legs, rank, order)
        yield _Tree(origin, minutes, legs, rank, order[:reached])


@allocating
def _quickest_legs(calls: Calls, leg_min: Floats) -> None:
    for board in range(len(calls.zone)):
        route = calls.route[board]
        for alight in range(calls.first[route], calls.first[route + 1]):
            if alight != board:
                start, end = calls.zone[board], calls.zone[alight]
                minutes = abs(calls.clock_min[alight] - calls.clock_min[board]) - calls.dwell_min
                leg_min[start, end] = min(leg_min[start, end], minutes + calls.transfer_min)


@allocating
def _quickest_ways(leg_min: Floats, origin: int, minutes: Floats, legs: Ints, rank: Ints, order: Ints) -> int:
    """Dijkstra's method by time, then by legs. Returns the number of zones reached."""
    zones = len(minutes)
    for zone in range(zones):
        minutes[zone], legs[zone], rank[zone] = math.inf, 0, zones
    minutes[origin], nearest, reached = 0.0, origin, 0
    while nearest >= 0:
        here, nearest, least = nearest, -1, math.inf
        order[reached], rank[here] = here, reached
        reached += 1
        for zone in range(zones):
            if rank[zone] == zones:
                gain = minutes[zone] - minutes[here] - leg_min[here, zone]
                if gain > TIE_MIN or (gain >= -TIE_MIN and legs[here] + 1 < legs[zone]):
                    minutes[zone], legs[zone] = minutes[here] + leg_min[here, zone], legs[here] + 1
                if minutes[zone] + TIE_MIN * legs[zone] < least:
                    nearest, least = zone, minutes[zone] + TIE_MIN * legs[zone]
    return reached


@inlined
def _leg_weight(calls: Calls, tree: _Tree, scale: float, board: int, alight: int) -> float:
    """The logit factor for the time that a leg loses; 0 if no reasonable way has the leg."""
    start, end = calls.zone[board], calls.zone[alight]
    boarding_min = calls.transfer_min - calls.dwell_min
    arrival = tree.minutes[start] + abs(calls.clock_min[alight] - calls.clock_min[board]) + boarding_min
    if arrival <= tree.minutes[end] + 2 * TIE_MIN:
        return 1.0 if tree.legs[start] < tree.legs[end] else 0.0
    if scale == math.inf:
        return 0.0
    extra_changes = tree.legs[start] + 1 - tree.legs[end]
    if extra_changes > 0 and arrival - extra_changes * calls.transfer_min >= tree.minutes[end] - TIE_MIN:
        return 0.0
    at_origin = calls.call_at[calls.route[board], tree.origin]
    if at_origin >= 0 and at_origin != board:
        direct = abs(calls.clock_min[alight] - calls.clock_min[at_origin]) + boarding_min
        if direct <= arrival + TIE_MIN:
            return 0.0
    return math.exp(-scale * (arrival - tree.minutes[end]))


@inlined
def _worth_changing(calls: Calls, arrived: int, board: int, alight: int) -> bool:
    """Whether a leg gets to its end sooner than the route that the traveller has just come by."""
    stay = calls.call_at[calls.route[arrived], calls.zone[alight]]
    if stay < 0:
        return True
    changing = abs(calls.clock_min[alight] - calls.clock_min[board]) + calls.transfer_min
    return changing < abs(calls.clock_min[stay] - calls.clock_min[arrived]) + calls.dwell_min - TIE_MIN / 2


@kernel
def _weigh_ways(calls: Calls, tree: _Tree, scale: float, weight: Floats) -> None:
    """Sum the weights of the ways that end at each call, by their number of changes."""
    for place in range(1, len(tree.order)):
        end = tree.order[place]
        for index in range(calls.zone_first[end], calls.zone_first[end + 1]):
            alight = calls.by_zone[index]
            route = calls.route[alight]
            for board in range(calls.first[route], calls.first[route + 1]):
                start = calls.zone[board]
                factor = _leg_weight(calls, tree, scale, board, alight) if tree.rank[start] < place else 0.0
                if start == tree.origin:
                    weight[alight, 0] += factor
                elif factor > 0:
                    for other in range(calls.zone_first[start], calls.zone_first[start + 1]):
                        arrived = calls.by_zone[other]
                        if _worth_changing(calls, arrived, board, alight):
                            for changes in range(CLASSES):
                                weight[alight, min(changes + 1, CLASSES - 1)] += (
                                    factor * weight[arrived, changes]
                                )


@kernel
def _load_ways(
    calls: Calls, tree: _Tree, scale: float, weight: Floats, trips: Floats, onward: Floats, flows: Flows
) -> None:
    """Send the trips back from the farthest zone. `onward` is a call's riders for each unit of weight."""
    for place in range(len(tree.order) - 1, 0, -1):
        end = tree.order[place]
        total = 0.0
        for index in range(calls.zone_first[end], calls.zone_first[end + 1]):
            for changes in range(CLASSES):
                total += weight[calls.by_zone[index], changes]
        for index in range(calls.zone_first[end], calls.zone_first[end + 1]):
            alight = calls.by_zone[index]
            onward[alight] += trips[end] / total
            riders = 0.0
            for changes in range(CLASSES):
                flows.by_changes[changes] += trips[end] * weight[alight, changes] / total
                riders += onward[alight] * weight[alight, changes]
            if riders == 0:
                continue
            route = calls.route[alight]
            for board in range(calls.first[route], calls.first[route + 1]):
                if tree.rank[calls.zone[board]] < place:
                    factor = _leg_weight(calls, tree, scale, board, alight)
                    if factor > 0:
                        _load_leg(calls, tree, weight, board, alight, factor * onward[alight], onward, flows)


@kernel
def _load_leg(
    calls: Calls,
    tree: _Tree,
    weight: Floats,
    board: int,
    alight: int,
    per_weight: float,
    onward: Floats,
    flows: Flows,
) -> None:
    start, riders = calls.zone[board], per_weight
    if start != tree.origin:
        riders = 0.0
        for other in range(calls.zone_first[start], calls.zone_first[start + 1]):
            arrived = calls.by_zone[other]
            if _worth_changing(calls, arrived, board, alight):
                onward[arrived] += per_weight
                for changes in range(CLASSES):
                    riders += per_weight * weight[arrived, changes]
        flows.changes[start] += riders
    flows.boardings[calls.route[board]] += riders
    for call in range(min(board, alight), max(board, alight)):
        flows.aboard[call, 0 if board < alight else 1] += riders
