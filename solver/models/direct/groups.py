"""The bound at a node of the tree, where each *group* of vehicles picks from a list of routes of its own.

    bound = sum(depth * dual) + sum over the groups of (vehicles * the top price in its list)

Any duals give a bound. Good ones come from the primal-dual hybrid gradient method with entropy steps for the
routes (Chambolle and Pock, 2016). It runs in single precision, on a dense block of the routes and rows that
matter; the bound itself is always taken afresh, in double precision and over the whole lists.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.compiling import inlined, kernel, vectorised

LANES = 32
"""A dense row is padded to a multiple of this, which leaves the vectorised loops no remainder."""
LEAST_USE = 0.001
"""A route in the block keeps this share of its group's highest use, from which it can grow back."""
IN_USE = 0.003
"""Of a vehicle. A route that has less is left out of sums over the routes in use."""
NEWCOMERS = 8
RATIO = 22.0
"""The routes' step is the pace times this, and the duals' the pace over it."""
DISTANCE = 14.0
"""A round's iterations times their pace."""
STALL = 0.15
"""A round that closes less of the gap is the last: branching then gains more."""
MORE_ROUNDS = 9
"""At most this many of a node's rounds depend on that."""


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


class Block(NamedTuple):
    """The routes and rows that one round works on. Only the front of each array is in use."""

    first: Ints
    """By group."""
    place: Ints
    """Where each route is in the node."""
    by_route: Floats
    """Rows: the price that it has outside the block, its minutes, its use, its price, and its mean use."""
    busy: Ints
    """Some of the block's routes. They are taken four at a time, which shares the loads of each row."""
    column: Ints
    """Where each row of the table is in the block, or -1."""
    filled: Floats
    """How many vehicles serve each row of the table."""
    by_row: Floats
    """Rows: the dual, its extrapolation, its mean, its gradient, and its depth, sign and step."""
    values: Floats


@vectorised
def bound_of(table: RouteTable, node: Node, prices: Floats, tops: Floats) -> float:
    """Also fill in each route's price, and each group's top one."""
    bound = 0.0
    for row in range(len(node.duals)):
        bound += table.depth[row] * node.duals[row]
    for group in range(len(node.vehicles)):
        top = -math.inf
        for at in range(node.first[group], node.first[group + 1]):
            route = node.routes[at]
            price = table.worth[route] - table.minutes[route] * node.duals[-1]
            for entry in range(table.first[route], table.first[route + 1]):
                price += max(0.0, table.value[entry] - node.duals[table.row[entry]])
            prices[at], top = price, max(top, price)
        tops[group] = top
        bound += node.vehicles[group] * top
    return bound


@kernel
def _fix(node: Node, prices: Floats, tops: Floats, gap: float) -> None:
    """Drop the routes whose price is `gap` or more below their group's top."""
    kept, start = 0, 0
    for group in range(len(node.vehicles)):
        for at in range(start, node.first[group + 1]):
            node.routes[kept], node.use[kept], prices[kept] = node.routes[at], node.use[at], prices[at]
            kept += tops[group] - prices[at] < gap
        start, node.first[group + 1] = node.first[group + 1], kept


@kernel
def _choose_routes(node: Node, prices: Floats, tops: Floats, gap: float, block: Block) -> None:
    """In each group the routes in use, and up to NEWCOMERS of the best-priced for each vehicle."""
    count = 0
    for group in range(len(node.vehicles)):
        room = len(block.place) - (len(node.vehicles) - group - 1)  # Each later group needs a place.
        start, end, most = node.first[group], node.first[group + 1], 1e-9
        for at in range(start, end):
            most = max(most, node.use[at])
        wanted, floor, stride = NEWCOMERS * node.vehicles[group], tops[group] - gap, gap
        for _ in range(7):  # Bisection for the price that about so many reach.
            above = 0
            for at in range(start, end):
                above += (prices[at] >= floor) & (node.use[at] <= 3 * LEAST_USE * most)
            stride /= 2
            floor += stride if above > wanted else -stride
        floor, wanted = min(floor, tops[group]), 2 * wanted
        for at in range(start, end):
            used, use = node.use[at] > 3 * LEAST_USE * most, max(node.use[at], LEAST_USE * most)
            node.use[at] = 0.0
            if (used or (prices[at] >= floor and wanted > 0)) and count < room:
                block.place[count], block.by_route[2, count] = at, use
                count, wanted = count + 1, wanted - (not used)
        block.first[group + 1] = count
        _normalise(block.by_route[2, block.first[group] : count], node.vehicles[group])


@vectorised
def _normalise(use: Floats, vehicles: int) -> None:
    most = total = np.float32(0)
    for at in range(len(use)):
        most = max(most, use[at])
    for at in range(len(use)):
        use[at] = max(use[at], np.float32(LEAST_USE) * most)
        total += use[at]
    for at in range(len(use)):
        use[at] *= np.float32(vehicles) / total


@kernel
def _fill(table: RouteTable, node: Node, block: Block) -> int:
    """Take in the rows that have a dual or are nearly full, and give the block's width."""
    count, rows, filled = block.first[len(node.vehicles)], len(node.duals) - 1, block.filled
    for row in range(rows):
        filled[row] = 0.0
    for at in range(count):
        route = node.routes[block.place[at]]
        for entry in range(table.first[route], table.first[route + 1]):
            filled[table.row[entry]] += block.by_route[2, at]
    live = 0
    for row in range(rows):
        block.column[row] = -1
        matters = node.duals[row] != 0 or table.sign[row] * (table.depth[row] - filled[row]) < 0.2
        if matters and live < block.by_row.shape[1] - LANES:
            block.column[row] = live
            block.by_row[0, live] = block.by_row[1, live] = node.duals[row]
            block.by_row[2, live], block.by_row[4, live] = 0.0, table.depth[row]
            block.by_row[5, live], block.by_row[6, live] = table.sign[row], table.step[row]
            live += 1
    width = (live + LANES - 1) // LANES * LANES
    for kind in range(len(block.by_row)):
        for column in range(live, width):
            block.by_row[kind, column] = 0.0
    for at in range(count * width):
        block.values[at] = -1e30
    for at in range(count):
        route = node.routes[block.place[at]]
        outside = table.worth[route]
        for entry in range(table.first[route], table.first[route + 1]):
            column = block.column[table.row[entry]]
            if column < 0:
                outside += max(0.0, table.value[entry] - node.duals[table.row[entry]])
            else:
                block.values[at * width + column] = table.value[entry]
        block.by_route[0, at], block.by_route[1, at] = outside, table.minutes[route]
    return width


@inlined
def _list_busy(block: Block, count: int, least_use: float) -> int:
    """Give how many routes have more use. The first route fills up the last set of four."""
    use, busy, listed = block.by_route[2], block.busy, np.uint64(0)
    for at in range(count):
        busy[listed] = at
        listed += np.uint64(use[at] > np.float32(least_use))
    for extra in range(3):
        busy[listed + np.uint64(extra)] = 0
    return int(np.int64(listed))


@vectorised
def _price(block: Block, width: int, listed: int, budget: float) -> None:
    outside, minutes, prices, ahead = block.by_route[0], block.by_route[1], block.by_route[3], block.by_row[1]
    offset = np.float32(0)
    for column in range(width):
        offset += ahead[column]
    for first in range(0, listed, 4):
        four = block.busy[first:]
        a, b, c, d = _rows(block, width, four)
        of_a = of_b = of_c = of_d = np.float32(0)
        for column in range(width):
            dual = ahead[column]
            of_a, of_b = of_a + max(a[column], dual), of_b + max(b[column], dual)
            of_c, of_d = of_c + max(c[column], dual), of_d + max(d[column], dual)
        for at, price in ((four[0], of_a), (four[1], of_b), (four[2], of_c), (four[3], of_d)):
            prices[at] = price - offset + outside[at] - minutes[at] * np.float32(budget)


@vectorised
def _fill_gradient(block: Block, width: int, listed: int) -> None:
    use, duals, gradient, zero = block.by_route[2], block.by_row[0], block.by_row[3], np.float32(0)
    for column in range(width):
        gradient[column] = block.by_row[4, column]
    for first in range(0, listed, 4):
        four, left = block.busy[first:], listed - first
        a, b, c, d = _rows(block, width, four)
        of_a, of_b = use[four[0]], use[four[1]] if left > 1 else zero
        of_c, of_d = use[four[2]] if left > 2 else zero, use[four[3]] if left > 3 else zero
        for column in range(width):
            dual = duals[column]
            filled = (of_a if a[column] >= dual else zero) + (of_b if b[column] >= dual else zero)
            filled += (of_c if c[column] >= dual else zero) + (of_d if d[column] >= dual else zero)
            gradient[column] -= filled


@inlined
def _rows(block: Block, width: int, four: Ints) -> tuple[Floats, Floats, Floats, Floats]:
    values = block.values
    return (
        values[four[0] * width :],
        values[four[1] * width :],
        values[four[2] * width :],
        values[four[3] * width :],
    )


@vectorised
def _iterate(table: RouteTable, node: Node, block: Block, width: int, iterations: int, pace: float) -> None:
    """Leave in the node the means of the iterates, in which the later ones count for more."""
    minutes, use, prices, mean_use = (
        block.by_route[1],
        block.by_route[2],
        block.by_route[3],
        block.by_route[4],
    )
    duals, ahead, mean, gradient = block.by_row[0], block.by_row[1], block.by_row[2], block.by_row[3]
    sign, step = block.by_row[5], block.by_row[6]
    zero, half, one = np.float32(0), np.float32(0.5), np.float32(1)
    count, haste, stride = block.first[len(node.vehicles)], np.float32(pace * RATIO), np.float32(pace / RATIO)
    budget = budget_ahead = node.duals[-1]
    node.duals[-1] = 0.0
    for iteration in range(iterations):
        weight = np.float32(2 * (iteration + 1) / (iterations * (iterations + 1)))
        # An idle route can do with an older price.
        _price(block, width, _list_busy(block, count, IN_USE if iteration % 4 else -1.0), budget_ahead)
        for group in range(len(node.vehicles)):
            start, end = np.uint64(block.first[group]), np.uint64(block.first[group + 1])
            top = prices[start]
            for at in range(start, end):
                top = max(top, prices[at])
            for at in range(start, end):
                loss = haste * (top - prices[at])
                use[at] /= one + loss * (one + half * loss)  # The first terms of exp(loss) do as well.
            _normalise(use[start:end], node.vehicles[group])
        spare_min = np.float32(table.depth[-1])
        for at in range(count):
            mean_use[at] += weight * use[at]
            spare_min -= use[at] * minutes[at]
        _fill_gradient(block, width, _list_busy(block, count, IN_USE))
        for column in range(width):
            dual = sign[column] * max(
                zero, sign[column] * (duals[column] - stride * step[column] * gradient[column])
            )
            ahead[column], duals[column] = dual + dual - duals[column], dual
            mean[column] += weight * dual
        moved = max(0.0, budget - stride * table.step[-1] * spare_min)
        budget_ahead, budget = 2 * moved - budget, moved
        node.duals[-1] += weight * budget
    for at in range(count):
        node.use[block.place[at]], mean_use[at] = mean_use[at], zero
    for row in range(len(node.duals) - 1):
        if block.column[row] >= 0:
            node.duals[row] = mean[block.column[row]]


@kernel
def tighten(
    table: RouteTable,
    node: Node,
    bound: float,
    to_beat: float,
    pace: float,
    rounds: int,
    prices: Floats,
    tops: Floats,
    best_duals: Floats,
    block: Block,
    halt: Bools,
) -> tuple[float, int]:
    """Lower the bound, in rounds, until it stalls or is down to `to_beat`; give it and the work done.

    `bound`, `prices` and `tops` are those of the node's duals. The node loses the routes that no plan over
    `to_beat` can hold, and is left with the best duals that were met.
    """
    lowest, work = math.inf, 0
    for number in range(rounds + 1):
        gain = lowest - bound
        if gain > 0:
            lowest = bound
            for row in range(len(best_duals)):
                best_duals[row] = node.duals[row]
        if bound <= to_beat:
            break
        _fix(node, prices, tops, bound - to_beat)
        stalled = gain < STALL * (lowest - to_beat) and bound < lowest + 0.3 * (lowest - to_beat)
        if number == rounds or (stalled and number > rounds - MORE_ROUNDS) or halt[0]:
            break
        _choose_routes(node, prices, tops, bound - to_beat, block)
        width = _fill(table, node, block)
        iterations = int(DISTANCE / pace)
        _iterate(table, node, block, width, iterations, pace)
        bound = bound_of(table, node, prices, tops)
        dense = (width + 50) * (block.first[len(node.vehicles)] + 10)
        listed = node.first[-1] * len(table.row) // len(table.worth)
        work += iterations * dense // 8 + listed
    for row in range(len(best_duals)):
        node.duals[row] = best_duals[row]
    return lowest, work
