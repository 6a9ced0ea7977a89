"""Column generation's pricing problem, by a depth-first search of the web that meets every candidate once.

It prunes only by the distance left to a terminal or a required place, never by price, so it is exact.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import copy_stops, inlined, kernel
from ...kernels.bits import trailing_zeros
from ...problem.problem import Rules
from .choice import Curve, share

ONE, WORD = np.uint64(1), np.uint64(64)
"""Indices are kept unsigned, which spares numba's test for negative ones."""


class Prices(NamedTuple):
    """On each tier a route earns `trips` times what its share has over `share`; at each stop, `zone`."""

    share: Floats
    zone: Floats
    minute: float
    """What a minute of route time costs it."""


class PriceTable(NamedTuple):
    """Prices laid out for the search. Most pairs have one tier, and those with none share one of no trips."""

    first_tier: Ints
    """Shape (zones, zones)."""
    trips: Floats
    """By tier, as are the next two."""
    share: Floats
    more: Bools
    """Whether the next tier is of the same pair."""
    zone: Floats
    minute: float
    curve: Curve


class Reach(NamedTuple):
    """Where a route still has to go."""

    ends: Bools
    """Shape (zones, zones): where a route from a zone may end. Each route is met from one end only."""
    km_to_end: Floats
    """Shape (zones, zones): for a route from the row's zone, the least that is left at the column's."""
    min_to_end: Floats
    hubs: Ints
    """The zones that every route must pass."""
    km_to_hub: Floats
    """Shape (hubs, zones)."""


class Path(NamedTuple):
    """The route being searched, by depth."""

    stops: Ints
    km: Floats
    clock_min: Floats
    price: Floats
    depth_of: Ints
    """By zone. It is out of date unless `stops` agrees, so nothing need be cleared on the way back."""
    waiting: Ints
    """A stack of arcs to be followed: a bit for each, the arc of bit 0, and the depth that they lead to."""
    record: Floats
    """Shape (zones, stops): the highest price with which a path of so many stops has come to a zone."""


class Best(NamedTuple):
    """A heap of the best routes so far, the worst on top; `rows` says where their stops are."""

    price: Floats
    rows: Ints
    stops: Ints
    sizes: Ints


@kernel
def _keep(best: Best, stops: Ints, size: int, price: float) -> None:
    """Put a route in the place of the worst."""
    row, at = best.rows[0], 0
    best.sizes[row] = copy_stops(stops, size, best.stops[row])
    while 2 * at + 1 < len(best.rows):
        child = 2 * at + 1
        if child + 1 < len(best.rows) and best.price[child + 1] < best.price[child]:
            child += 1
        if best.price[child] >= price:
            break
        best.price[at], best.rows[at] = best.price[child], best.rows[child]
        at = child
    best.price[at], best.rows[at] = price, row


@inlined
def _ride_earnings(table: PriceTable, path: Path, depth: int, arrival_min: float) -> float:
    """What the rides to the path's last stop earn."""
    earned, to = 0.0, path.stops[depth]
    for at in range(depth if len(table.trips) > 1 else np.uint64(0)):
        own, tier = share(table.curve, arrival_min - path.clock_min[at]), table.first_tier[to, path.stops[at]]
        earned += table.trips[tier] * max(0.0, own - table.share[tier])
        while table.more[tier]:
            tier += ONE
            earned += table.trips[tier] * max(0.0, own - table.share[tier])
    return earned


@inlined
def _is_on(path: Path, depth: int, zone: int) -> bool:
    return (path.depth_of[zone] <= depth) & (path.stops[path.depth_of[zone]] == zone)


@inlined
def _km_to_hubs(reach: Reach, path: Path, depth: int, zone: int) -> float:
    """From a zone to the furthest hub that is neither it nor on the path; -1 if there is none."""
    km = -1.0
    for at, hub in enumerate(reach.hubs):
        if hub != zone and not _is_on(path, depth, hub):
            km = max(km, reach.km_to_hub[at, zone])
    return km


@inlined
def _stack_arcs(rules: Rules, reach: Reach, path: Path, depth: int, count: np.uint64) -> np.uint64:
    """Add the arcs by which the path can go on. A branch or a store for each would double the time."""
    start, here = path.stops[0], path.stops[depth]
    first, end = np.uint64(rules.first[here]), np.uint64(rules.first[here + ONE])
    km, clock_min = path.km[depth], path.clock_min[depth]
    while first < end:
        bits, last = np.uint64(0), min(end, first + WORD)
        for arc in range(first, last):
            zone, link = np.uint32(rules.neighbour[arc]), np.uint32(rules.neighbour_link[arc])
            km_to_go = max(reach.km_to_end[start, zone], _km_to_hubs(reach, path, depth, zone))
            near = km + rules.link_km[link] + km_to_go <= rules.max_km
            soon = clock_min + rules.link_min[link] + reach.min_to_end[start, zone] <= rules.max_min
            bits |= np.uint64(near & soon & ~_is_on(path, depth, zone)) << (arc - first)
        path.waiting[count, 0], path.waiting[count, 1], path.waiting[count, 2] = bits, first, depth + ONE
        count, first = count + np.uint64(bits != 0), last
    return count


@kernel
def search_routes(
    rules: Rules,
    reach: Reach,
    table: PriceTable,
    start: int,
    path: Path,
    best: Best,
    exact: bool,
    steps: int,
    halt: Bools,
) -> int:
    """Offer `best` every candidate from `start`. Give the steps left, or -1 if the search was cut short.

    Unless it is `exact`, the search drops each path that sets no record, and so may miss any route.
    """
    path.stops[0], path.depth_of[start] = start, 0
    path.price[0] = table.zone[start] + table.minute * rules.dwell_min
    count = _stack_arcs(rules, reach, path, np.uint64(0), np.uint64(0))
    while count:
        steps -= 1
        if steps < 0 or halt[0]:
            return -1
        bits, arc, depth = path.waiting[count - ONE]
        path.waiting[count - ONE, 0] = left = bits & (bits - ONE)
        arc, count = arc + trailing_zeros(bits), count - np.uint64(left == 0)
        zone, link = np.uint32(rules.neighbour[arc]), np.uint32(rules.neighbour_link[arc])
        km = path.km[depth - ONE] + rules.link_km[link]
        arrival_min = path.clock_min[depth - ONE] + rules.link_min[link]
        size, path.stops[depth], path.depth_of[zone] = depth + ONE, zone, depth

        price = path.price[depth - ONE] + table.zone[zone] + _ride_earnings(table, path, depth, arrival_min)
        price -= table.minute * (rules.link_min[link] + rules.dwell_min)
        wanted = price > best.price[0] and km >= rules.min_km and size >= rules.min_stops
        if wanted and reach.ends[start, zone] and _km_to_hubs(reach, path, depth, zone) < 0:
            _keep(best, path.stops, np.int64(size), price)
        if size < rules.max_stops and (exact or price > path.record[zone, size]):
            path.record[zone, size] = path.price[depth] = price
            path.km[depth], path.clock_min[depth] = km, arrival_min + rules.dwell_min
            count = _stack_arcs(rules, reach, path, depth, count)
    return steps
