"""The best-priced candidates: an exact search of every route, pruned by what a route could still earn."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...models.choice import share
from ...models.direct_kernels import Layers, inlined, kernel, time_route
from ...problem import Rules


class Prices(NamedTuple):
    """A route earns, on each layer, `trips` times what its share has over `share`; and `zone` at each stop."""

    share: Floats
    zone: Floats
    minute: float
    """What a minute of route time costs it."""


class Reach(NamedTuple):
    """How far a route can still go. What is left of its length is counted in whole `units`."""

    ends: Bools
    """Shape (zones, zones): where a route from a zone may end. Each route is met from one end only."""
    km_to_end: Floats
    """Shape (zones, zones): for a route from the row's zone, the least that is left at the column's."""
    min_to_end: Floats
    km_to_hub: Floats
    """Shape (hubs, zones), for the zones in `hubs`, which every route must pass."""
    hubs: Ints
    quickest_min: Floats
    """Shape (zones, zones): no ride is quicker."""
    unit_km: float
    link_units: Ints
    short_links: int
    """Links under one unit long, which count as one all the same."""


class Ceilings(NamedTuple):
    """The most that a route can earn beyond a stop, by the stop and the units left."""

    across: Floats
    """Shape (zones, units, zones): from rides that begin at the last index, a stop that it has made."""
    beyond: Floats
    """Shape (zones, units): from rides that begin later, and from its zones, less the cost of its time."""


class Trail(NamedTuple):
    """The route being searched, by depth."""

    stops: Ints
    next_arc: Ints
    km: Floats
    clock_min: Floats
    price: Floats
    visited: Bools


class Best(NamedTuple):
    """A heap of the best routes so far, the worst on top; `rows` says where their stops are."""

    price: Floats
    rows: Ints
    stops: Ints
    sizes: Ints


@inlined
def ride_earnings(layers: Layers, prices: Prices, one: int, other: int, ride_min: float) -> float:
    pair, earned = layers.pair[one, other], 0.0
    if pair >= 0:
        own = share(layers.curve, ride_min)
        for layer in range(layers.first[pair], layers.first[pair + 1]):
            earned += layers.trips[layer] * max(0.0, own - prices.share[layer])
    return earned


@kernel
def best_walks(rules: Rules, link_units: Ints, by_link: Floats, by_zone: Floats, walks: Floats) -> None:
    """The most that a walk can earn which never turns straight back, and so more than any route can.

    It earns `by_link[link]` and `by_zone[units left, zone]` at each step. `walks[units, zone]` is filled with
    the best earnings, the first step of that walk, and the best earnings with another first step.
    """
    for units in range(len(walks)):
        for zone in range(len(rules.starts)):
            best, step, second = 0.0, -1, 0.0
            for arc in range(rules.first[zone], rules.first[zone + 1]):
                to, link = rules.neighbour[arc], rules.neighbour_link[arc]
                left = units - link_units[link]
                if left >= 0:
                    onward = walks[left, to, 2] if walks[left, to, 1] == zone else walks[left, to, 0]
                    earned = by_link[link] + by_zone[left, to] + onward
                    second = max(second, min(best, earned))
                    step = to if earned > best else step
                    best = max(best, earned)
            walks[units, zone, 0], walks[units, zone, 1], walks[units, zone, 2] = best, step, second


@kernel
def fill_across(
    rules: Rules,
    layers: Layers,
    reach: Reach,
    prices: Prices,
    across: Floats,
    no_link: Floats,
    by_zone: Floats,
    walks: Floats,
) -> None:
    for origin in range(len(across)):
        for zone in range(len(across)):
            earned = ride_earnings(layers, prices, origin, zone, reach.quickest_min[origin, zone])
            for units in range(len(walks)):
                by_zone[units, zone] = earned
        best_walks(rules, reach.link_units, no_link, by_zone, walks)
        for zone in range(len(across)):
            for units in range(len(walks)):
                across[zone, units, origin] = walks[units, zone, 0]


@kernel
def _keep(best: Best, stops: Ints, size: int, price: float) -> None:
    """Put a route in the place of the worst."""
    row, at = best.rows[0], 0
    for stop in range(size):
        best.stops[row, stop] = stops[stop]
    best.sizes[row] = size
    while 2 * at + 1 < len(best.rows):
        child = 2 * at + 1
        if child + 1 < len(best.rows) and best.price[child + 1] < best.price[child]:
            child += 1
        if best.price[child] >= price:
            break
        best.price[at], best.rows[at] = best.price[child], best.rows[child]
        at = child
    best.price[at], best.rows[at] = price, row


@kernel
def search_routes(
    rules: Rules,
    layers: Layers,
    reach: Reach,
    prices: Prices,
    ceilings: Ceilings,
    start: int,
    trail: Trail,
    best: Best,
    steps: int,
    halt: Bools,
) -> int:
    """Offer `best` every route from `start` that could enter it. Give the steps left, or -1 if cut short."""
    stops, depth = trail.stops, 0
    stops[0], trail.next_arc[0], trail.visited[start] = start, rules.first[start], True
    trail.price[0] = prices.zone[start] + prices.minute * rules.dwell_min
    while depth >= 0:
        arc = trail.next_arc[depth]
        if arc == rules.first[stops[depth] + 1]:
            trail.visited[stops[depth]] = False
            depth -= 1
            continue
        trail.next_arc[depth] += 1
        zone, link = rules.neighbour[arc], rules.neighbour_link[arc]
        km, ride_min = trail.km[depth] + rules.link_km[link], trail.clock_min[depth] + rules.link_min[link]
        if trail.visited[zone] or km + reach.km_to_end[start, zone] > rules.max_km:
            continue
        if ride_min + reach.min_to_end[start, zone] > rules.max_min:
            continue
        km_to_hubs, complete = 0.0, reach.ends[start, zone]
        for at, hub in enumerate(reach.hubs):
            if hub != zone and not trail.visited[hub]:
                km_to_hubs, complete = max(km_to_hubs, reach.km_to_hub[at, zone]), False
        if km + km_to_hubs > rules.max_km:
            continue
        steps -= 1
        if steps < 0 or halt[0]:
            return -1

        size = depth + 2
        stops[size - 1] = zone
        units = (rules.max_km - km) / reach.unit_km + 1e-9 if rules.max_km < np.inf else 0.0
        left = min(int(units) + min(reach.short_links, rules.max_stops - size), ceilings.beyond.shape[1] - 1)
        price = (
            trail.price[depth] + prices.zone[zone] - prices.minute * (rules.link_min[link] + rules.dwell_min)
        )
        ceiling = ceilings.beyond[zone, left] + ceilings.across[zone, left, zone]
        for at in range(size - 1):
            price += ride_earnings(layers, prices, zone, stops[at], ride_min - trail.clock_min[at])
            ceiling += ceilings.across[zone, left, stops[at]]
        if price > best.price[0] and complete and km >= rules.min_km and size >= rules.min_stops:
            _keep(best, stops, size, price)
        if price + ceiling > best.price[0] and size < rules.max_stops:
            depth += 1
            trail.km[depth], trail.clock_min[depth], trail.price[depth] = (
                km,
                ride_min + rules.dwell_min,
                price,
            )
            trail.next_arc[depth], trail.visited[zone] = rules.first[zone], True
    return steps


@kernel
def list_rides(
    rules: Rules,
    layers: Layers,
    stops: Ints,
    sizes: Ints,
    clock_min: Floats,
    first: Ints,
    layer_of: Ints,
    share_of: Floats,
) -> None:
    """Fill a sparse matrix, by compressed columns, with each route's share on each layer."""
    count = 0
    for route in range(len(sizes)):
        time_route(rules, stops[route], sizes[route], clock_min)
        for last in range(1, sizes[route]):
            for at in range(last):
                pair = layers.pair[stops[route, last], stops[route, at]]
                own = share(layers.curve, clock_min[last] - clock_min[at] - layers.dwell_min)
                if pair >= 0 and own > 0:
                    for layer in range(layers.first[pair], layers.first[pair + 1]):
                        layer_of[count], share_of[count] = layer, own
                        count += 1
        first[route + 1] = count
