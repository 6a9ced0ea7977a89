"""Column generation's pricing problem, by a depth-first search of the web that meets every candidate once.

It prunes only by the distance left to a terminal or a required place, never by price, so it is exact.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import copy_stops, inlined, kernel
from ...problem.problem import Rules
from .choice import Curve, share
from .riders import MOST_TIERS


class Prices(NamedTuple):
    """On each tier a route earns `trips` times what its share has over `share`; at each stop, `zone`."""

    share: Floats
    zone: Floats
    minute: float
    """What a minute of route time costs it."""


class PriceTable(NamedTuple):
    """Prices laid out for the search: a fixed number of tiers for every pair spares it all branching."""

    trips: Floats
    """Shape (zones, zones, MOST_TIERS)."""
    share: Floats
    zone: Floats
    minute: float
    curve: Curve
    has_demand: bool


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
    next_arc: Ints
    km: Floats
    clock_min: Floats
    price: Floats
    visited: Bools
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
def _ride_earnings(table: PriceTable, path: Path, depth: int, zone: int, arrival_min: float) -> float:
    """What the rides from the path's stops to a further one earn."""
    earned, to = 0.0, np.uint32(zone)  # Unsigned indices spare numba's test for negative ones.
    for at in range(depth + 1 if table.has_demand else 0):
        own, origin = share(table.curve, arrival_min - path.clock_min[at]), np.uint32(path.stops[at])
        by_pair = 0.0
        for tier in range(MOST_TIERS):
            by_pair += table.trips[to, origin, tier] * max(0.0, own - table.share[to, origin, tier])
        earned += by_pair
    return earned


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
    # `visited` marks exactly `stops[: depth + 1]`, so a search that runs to its end leaves it clear.
    stops, depth = path.stops, 0
    stops[0], path.next_arc[0], path.visited[start] = start, rules.first[start], True
    path.price[0] = table.zone[start] + table.minute * rules.dwell_min
    while depth >= 0:
        arc = path.next_arc[depth]
        if arc == rules.first[stops[depth] + 1]:
            path.visited[stops[depth]] = False
            depth -= 1
            continue
        path.next_arc[depth] += 1
        zone, link = np.uint32(rules.neighbour[arc]), np.uint32(rules.neighbour_link[arc])
        km, arrival_min = path.km[depth] + rules.link_km[link], path.clock_min[depth] + rules.link_min[link]
        km_to_go, complete = reach.km_to_end[start, zone], reach.ends[start, zone]
        for at in range(len(reach.hubs)):
            if reach.hubs[at] != zone and not path.visited[reach.hubs[at]]:
                km_to_go, complete = max(km_to_go, reach.km_to_hub[at, zone]), False
        too_slow = arrival_min + reach.min_to_end[start, zone] > rules.max_min
        if path.visited[zone] | (km + km_to_go > rules.max_km) | too_slow:
            continue
        steps -= 1
        if steps < 0 or halt[0]:
            return -1

        price = path.price[depth] + table.zone[zone] + _ride_earnings(table, path, depth, zone, arrival_min)
        price -= table.minute * (rules.link_min[link] + rules.dwell_min)
        size, stops[depth + 1] = depth + 2, zone
        if price > best.price[0] and complete and km >= rules.min_km and size >= rules.min_stops:
            _keep(best, stops, size, price)
        if size < rules.max_stops and (exact or price > path.record[zone, size]):
            path.record[zone, size] = price
            depth += 1
            path.km[depth], path.clock_min[depth] = km, arrival_min + rules.dwell_min
            path.price[depth], path.next_arc[depth], path.visited[zone] = price, rules.first[zone], True
    return steps
