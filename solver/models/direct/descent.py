"""Lower a node's bound by the primal-dual hybrid gradient method (Chambolle and Pock), on its block.

An entry earns `max(0, value - dual)`, and many duals come to rest at that kink. Following its slope would
leave them trembling there, which costs the bound in proportion to the town. So each entry has a primal
variable too, its *part*, which settles between 0 and 1.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Bools, Floats
from ...kernels.compiling import inlined, kernel, vectorised
from ...kernels.lanes import LANES, least, load, minus, most, plus, spread, store, times, total
from .block import (
    AHEAD,
    DEPTH,
    DUAL,
    GRADIENT,
    HASTE,
    MEAN_DUAL,
    MEAN_USE,
    MINUTES,
    OUTSIDE,
    PRICE,
    SIGN,
    STEP,
    USE,
    Block,
    choose_routes,
    choose_rows,
    enter_routes,
)
from .groups import Node, Pricing, RouteTable, bound_of, fix, mend

ITERATIONS = 100
DUAL_STEP = 1 / 60
USE_STEP, PART_STEP = 0.5 / DUAL_STEP, 0.15 / DUAL_STEP
"""Each step times the duals' must stay well under 1, or the method does not converge."""
EAGERNESS = 0.02
"""A route's use changes in proportion to itself and this, so that an idle one can come in at once."""
LOOK_EVERY, NEARLY_TOP = 16, 0.03
"""An idle route that is further below the top price is priced only once in so many iterations."""
STALL = 0.25
"""A round that closes less of the gap is the last: branching then gains more."""
MORE_ROUNDS = 9
"""At most this many of a node's rounds depend on that."""


@inlined
def _price(block: Block, busy: int, budget: float) -> None:
    """Also move the parts."""
    by_route, ahead, entries = block.by_route, block.by_row[AHEAD], block.entries
    for at in block.busy[:busy]:
        sums = spread(0)
        for vector in range(block.first_vector[at], block.first_vector[at + np.uint32(1)]):
            slot = 2 * LANES * vector
            over = minus(load(entries, slot), load(ahead, block.vector_column[vector]))
            sums = plus(sums, most(over, spread(0)))
            parts = plus(load(entries, slot + LANES), times(spread(PART_STEP), over))
            store(entries, slot + LANES, least(most(parts, spread(0)), spread(1)))
        by_route[PRICE, at] = total(sums) + by_route[OUTSIDE, at] - by_route[MINUTES, at] * np.float32(budget)


@vectorised
def _move_use(node: Node, block: Block, levels: Floats) -> None:
    """Towards the routes priced above their group's level, which is set so that the use adds up."""
    use, prices, haste = block.by_route[USE], block.by_route[PRICE], block.by_route[HASTE]
    zero, one, step, eagerness = np.float32(0), np.float32(1), np.float32(USE_STEP), np.float32(EAGERNESS)
    for group in range(len(node.vehicles)):
        start, end = np.uint64(block.first[group]), np.uint64(block.first[group + 1])
        level, over, ease = np.float32(levels[group]), np.float32(-node.vehicles[group]), np.float32(1e-6)
        for at in range(start, end):
            own = (
                step * haste[at] * (use[at] + eagerness) if (use[at] > zero) | (prices[at] > level) else zero
            )
            over += use[at] + own * (prices[at] - level)
            ease += own
        levels[group] = level = level + max(-one, over / ease)
        for at in range(start, end):
            change = min(one, step * haste[at] * (prices[at] - level))
            use[at] = max(zero, use[at] + (use[at] + eagerness) * change)


@inlined
def _list_busy(node: Node, block: Block, levels: Floats) -> int:
    """The others get a price that keeps them idle."""
    use, prices, busy = block.by_route[USE], block.by_route[PRICE], np.uint64(0)
    for group in range(len(node.vehicles)):
        for at in range(np.uint64(block.first[group]), np.uint64(block.first[group + 1])):
            block.busy[busy] = at
            busy += np.uint64((use[at] > 0) | (prices[at] > levels[group] - NEARLY_TOP))
            prices[at] = -1e9
    return int(np.int64(busy))


@inlined
def _fill_gradient(block: Block, width: int, busy: int) -> None:
    """How many more vehicles each row has room for."""
    use, gradient = block.by_route[USE], block.by_row[GRADIENT]
    for column in range(width):
        gradient[column] = block.by_row[DEPTH, column]
    for at in block.busy[:busy]:
        if use[at] > 0:
            own = spread(use[at])
            for vector in range(block.first_vector[at], block.first_vector[at + np.uint32(1)]):
                parts, column = load(block.entries, 2 * LANES * vector + LANES), block.vector_column[vector]
                store(gradient, column, minus(load(gradient, column), times(own, parts)))


@vectorised
def _iterate(table: RouteTable, node: Node, block: Block, width: int, levels: Floats) -> None:
    """Leave in the node the means of the iterates, in which the later ones count for more."""
    use, mean_use, minutes = block.by_route[USE], block.by_route[MEAN_USE], block.by_route[MINUTES]
    duals, ahead, mean = block.by_row[DUAL], block.by_row[AHEAD], block.by_row[MEAN_DUAL]
    gradient, sign, step = block.by_row[GRADIENT], block.by_row[SIGN], block.by_row[STEP]
    count, zero, stride = block.first[len(node.vehicles)], np.float32(0), np.float32(DUAL_STEP)
    budget = budget_ahead = node.duals[-1]
    node.duals[-1], busy = 0.0, 0
    for iteration in range(ITERATIONS):
        weight = np.float32(2 * (iteration + 1) / (ITERATIONS * (ITERATIONS + 1)))
        if iteration % LOOK_EVERY == 0:
            busy = count
            for at in range(count):
                block.busy[at] = at
        _price(block, busy, budget_ahead)
        _move_use(node, block, levels)
        if iteration % LOOK_EVERY == 0:
            busy = _list_busy(node, block, levels)
        spare_min = np.float32(table.depth[-1])
        for at in range(count):
            mean_use[at] += weight * use[at]
            spare_min -= use[at] * minutes[at]
        _fill_gradient(block, width, busy)
        for column in range(width):
            moved = duals[column] - stride * step[column] * gradient[column]
            dual = sign[column] * max(zero, sign[column] * moved)
            ahead[column], duals[column] = dual + dual - duals[column], dual
            mean[column] += weight * dual
        dearer = max(0.0, budget - stride * table.step[-1] * spare_min)
        budget_ahead, budget = 2 * dearer - budget, dearer
        node.duals[-1] += weight * budget
    for group in range(len(node.vehicles)):
        vehicles = 1e-9
        for at in range(block.first[group], block.first[group + 1]):
            vehicles += mean_use[at]
        for at in range(block.first[group], block.first[group + 1]):
            node.use[block.place[at]], mean_use[at] = mean_use[at] * node.vehicles[group] / vehicles, zero
    for row in range(len(node.duals) - 1):
        if block.column[row] >= 0:
            node.duals[row] = mean[block.column[row]]


@kernel
def tighten(
    table: RouteTable,
    node: Node,
    bound: float,
    to_beat: float,
    rounds: int,
    priced: Pricing,
    best_duals: Floats,
    block: Block,
    halt: Bools,
) -> tuple[float, int]:
    """Lower the bound, in rounds, until it stalls or is down to `to_beat`; give it and the work done.

    `bound` and `priced` are those of the node's duals. The node loses the routes that no plan over `to_beat`
    can hold, and is left with the best duals that were met.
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
        fix(node, priced, bound - to_beat)
        stalled = gain < STALL * (lowest - to_beat) and bound < lowest + 0.3 * (lowest - to_beat)
        if number == rounds or (stalled and number > rounds - MORE_ROUNDS) or halt[0]:
            break
        choose_routes(node, priced, bound - to_beat, block)
        width = choose_rows(table, node, block)
        vectors = enter_routes(table, node, block, width)
        _iterate(table, node, block, width, priced.tops)
        bound = bound_of(table, node, priced)
        if bound > to_beat:
            bound -= mend(table, node, priced)
        listed = node.first[-1] * len(table.row) // len(table.worth)
        work += ITERATIONS * (vectors + block.first[len(node.vehicles)] + width) + listed
    for row in range(len(best_duals)):
        node.duals[row] = best_duals[row]
    return lowest, work
