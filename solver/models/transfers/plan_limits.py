"""The limits on a whole plan, and how far it is from them while one or two of its routes are open."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.compiling import inlined, kernel


class PlanLimits(NamedTuple):
    cover: Ints
    """How many routes must pass each zone."""
    anchor: Ints
    """The zone to which the plan must join each zone: one for all the zones that demand ties together."""
    budget_min: float
    max_changes: int
    pinned: int
    """The plan's first routes, this many, never change."""
    today_stops: Ints
    today_sizes: Ints


class Rest(NamedTuple):
    """What the routes that are not open leave to be done."""

    lacking: Ints
    """The routes that each zone still needs."""
    part: Ints
    """The same number for zones that are joined."""
    wanting: Ints
    """The zones that lack a route or are cut off from their anchor, ended by -1."""
    spare: Bools
    """Today's routes that are not in use."""
    today_keys: Ints
    marks: Ints
    """Shape (2, zones), zero between calls: a bit for each open route that touches a zone, or a part."""


def new_rest(zones: int, today: int) -> Rest:
    lacking, part, wanting = np.zeros((3, zones + 1), np.int32)
    spare, today_keys = np.zeros(today, bool), np.zeros(today, np.int64)
    return Rest(lacking, part, wanting, spare, today_keys, marks=np.zeros((2, zones), np.int32))


@kernel
def route_key(path: Ints, size: int) -> int:
    """A hash of a route's links, and so the same in both directions."""
    key = 0
    for place in range(size - 1):
        link = (min(path[place], path[place + 1]) << 20) + max(path[place], path[place + 1]) + 1
        link *= 0x2545F4914F6CDD1D
        key += (link ^ (link >> 29)) * 0x369DEA0F31A53F85
    return key


@inlined
def _part_of(part: Ints, zone: int) -> int:
    """The root of a union-find forest, with path halving."""
    while part[zone] != zone:
        part[zone] = part[part[zone]]
        zone = part[zone]
    return zone


@kernel
def survey(limits: PlanLimits, stops: Ints, sizes: Ints, first: int, second: int, rest: Rest) -> int:
    """Fill `rest` for the plan without two routes, and return how many of its routes are not today's."""
    zones, changes = len(limits.cover), 0
    for zone in range(zones):
        rest.lacking[zone], rest.part[zone] = limits.cover[zone], zone
    for today in range(len(rest.spare)):
        rest.spare[today] = True
        rest.today_keys[today] = route_key(limits.today_stops[today], limits.today_sizes[today])
    for route in range(len(sizes)):
        if route != first and route != second:
            part = _part_of(rest.part, stops[route, 0])
            for place in range(sizes[route]):
                rest.lacking[stops[route, place]] -= 1
                other = _part_of(rest.part, stops[route, place])
                part, other = min(part, other), max(part, other)
                rest.part[other] = part
            today = _spare_match(rest, stops[route], sizes[route], -1)
            if today < 0:
                changes += 1
            else:
                rest.spare[today] = False
    for zone in range(zones):
        rest.part[zone] = _part_of(rest.part, zone)
    count = 0
    for zone in range(zones):
        if rest.lacking[zone] > 0 or rest.part[zone] != rest.part[limits.anchor[zone]]:
            rest.wanting[count] = zone
            count += 1
    rest.wanting[count] = -1
    return changes


@inlined
def _spare_match(rest: Rest, path: Ints, size: int, taken: int) -> int:
    """Which spare route of today's a path is, other than `taken`; -1 if none."""
    key = route_key(path, size) if len(rest.spare) else 0
    for today in range(len(rest.spare)):
        if rest.spare[today] and rest.today_keys[today] == key and today != taken:
            return today
    return -1


@inlined
def new_routes(rest: Rest, paths: Ints, sizes: Ints, count: int) -> int:
    """How many of the open routes are not today's."""
    new, taken = 0, -1
    for side in range(count):
        taken = _spare_match(rest, paths[side], sizes[side], taken)
        new += taken < 0
    return new


@kernel
def shortfall(
    limits: PlanLimits, rest: Rest, paths: Ints, sizes: Ints, count: int, zone_weights: Floats, rise: float
) -> float:
    """With these open routes: the zones that lack visits or are cut off, each times its weight.

    The weight of each of them goes up by `rise`.
    """
    at_zone, at_part, meet = rest.marks[0], rest.marks[1], False
    for side in range(count):
        for place in range(sizes[side]):
            zone = paths[side, place]
            at_zone[zone] += 1
            at_part[rest.part[zone]] |= 1 << side
            meet |= at_part[rest.part[zone]] == 3
    short = 0.0
    for zone in rest.wanting:
        if zone < 0:
            break
        here, there = rest.part[zone], rest.part[limits.anchor[zone]]
        # Two parts are joined if one open route touches both, or each has one and those two meet.
        joined = at_part[here] & at_part[there] or (meet and at_part[here] * at_part[there])
        lacking = max(rest.lacking[zone] - at_zone[zone], 0 if here == there or joined else 1)
        if lacking:
            short += lacking * zone_weights[zone]
            zone_weights[zone] += lacking * rise
    for side in range(count):
        for place in range(sizes[side]):
            at_zone[paths[side, place]] = at_part[rest.part[paths[side, place]]] = 0
    return short
