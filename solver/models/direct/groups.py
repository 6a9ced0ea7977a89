"""The bound at a node of the tree, where each *group* of vehicles picks from a list of routes of its own.

    bound = sum(depth * dual) + sum over the groups of (vehicles * the top price in its list)

Any duals give a bound. It is always taken here, in double precision and over the whole lists.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...base.arrays import Floats, Ints
from ...kernels.compiling import inlined, kernel

HALVINGS, WORTH_IT = 10, 0.6
"""A top price is mended up to so many times, for as long as that costs under this share of what it saves."""


class RouteTable(NamedTuple):
    """A route's price is `worth - minutes * duals[-1] + sum(max(0, value - dual))` over its entries.

    Riders are counted in a unit that makes a typical dual 1. The last row is the budget, and has no entries.
    """

    first: Ints
    row: Ints
    value: Floats
    worth: Floats
    minutes: Floats
    depth: Floats
    """By row, as are the next two."""
    sign: Floats
    """1 where the dual may not be negative, and -1 where it may not be positive."""
    step: Floats


class Node(NamedTuple):
    """Group `g` has `vehicles[g]`, and the routes from `first[g]` up to `first[g + 1]`."""

    first: Ints
    vehicles: Ints
    routes: Ints
    use: Floats
    """How many vehicles run each of `routes`, in the relaxation."""
    duals: Floats


class Pricing(NamedTuple):
    """A node's prices. Each is that of its duals or higher, and none is above its group's top."""

    prices: Floats
    tops: Floats
    high: Ints
    """Scratch space."""


@inlined
def _price(table: RouteTable, duals: Floats, route: int) -> float:
    """Two sums take turns. Vectorised, this would gather, which is several times slower on older Intels."""
    one, other = table.worth[route] - table.minutes[route] * duals[-1], 0.0
    for entry in range(table.first[route], table.first[route + 1]):
        one, other = other, one + max(0.0, table.value[entry] - duals[table.row[entry]])
    return one + other


@kernel
def bound_of(table: RouteTable, node: Node, priced: Pricing) -> float:
    """Also fill in the prices."""
    bound = 0.0
    for row in range(len(node.duals)):
        bound += table.depth[row] * node.duals[row]
    for group in range(len(node.vehicles)):
        top = -math.inf
        for at in range(node.first[group], node.first[group + 1]):
            priced.prices[at] = _price(table, node.duals, node.routes[at])
            top = max(top, priced.prices[at])
        priced.tops[group] = top
        bound += node.vehicles[group] * top
    return bound


@kernel
def fix(node: Node, priced: Pricing, gap: float) -> None:
    """Drop the routes whose price is `gap` or more below their group's top."""
    kept, start, prices = 0, 0, priced.prices
    for group in range(len(node.vehicles)):
        for at in range(start, node.first[group + 1]):
            node.routes[kept], node.use[kept], prices[kept] = node.routes[at], node.use[at], prices[at]
            kept += priced.tops[group] - prices[at] < gap
        start, node.first[group + 1] = node.first[group + 1], kept


@inlined
def _room(table: RouteTable, duals: Floats, entry: int) -> float:
    """By how much an entry's dual may be raised, if that is to cost the bound what it costs the route."""
    row = table.row[entry]
    return max(0.0, table.value[entry] - duals[row]) * ((duals[row] != 0) & (table.depth[row] == 1))


@kernel
def mend(table: RouteTable, node: Node, priced: Pricing) -> float:
    """Raise the duals of the few routes that are priced above those in use; give what the bound gains.

    What such a route has over the others counts once for each vehicle of its group, and in a dual only once.
    """
    gain, prices, duals = 0.0, priced.prices, node.duals
    for group in range(len(node.vehicles)):
        vehicles, mean, count = node.vehicles[group], 0.0, 0
        for at in range(node.first[group], node.first[group + 1]):
            mean += node.use[at] * prices[at] / vehicles
        for at in range(node.first[group], node.first[group + 1]):
            priced.high[count] = at
            count += prices[at] > mean
        for _ in range(HALVINGS if vehicles > 1 and mean < priced.tops[group] else 0):
            cap, top, cost = (priced.tops[group] + mean) / 2, mean, 0.0
            for at in priced.high[:count]:
                if prices[at] > cap:
                    route, room = node.routes[at], 0.0
                    for entry in range(table.first[route], table.first[route + 1]):
                        room += _room(table, duals, entry)
                    price = _price(table, duals, route)
                    part = min(1.0, max(0.0, price - cap) / (room + 1e-12))
                    for entry in range(table.first[route], table.first[route + 1]):
                        duals[table.row[entry]] += part * _room(table, duals, entry)
                    prices[at], cost = price - part * room, cost + part * room
                top = max(top, prices[at])
            saved, priced.tops[group] = vehicles * (priced.tops[group] - top), top
            gain += saved - cost
            if cost >= WORTH_IT * saved:
                break
    return gain
