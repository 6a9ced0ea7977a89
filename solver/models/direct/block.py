"""The routes and rows of a node that matter now, laid out for vector arithmetic in single precision."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.compiling import inlined, kernel
from ...kernels.lanes import LANES, spread, store
from ...kernels.vectors import aligned
from .groups import Node, Pricing, RouteTable

NEWCOMERS, MOST_NEWCOMERS = 14, 250
"""About so many idle routes join the block for each vehicle of a group, and for a whole group."""
IDLE = 0.001
"""Of a vehicle."""
NEARLY_FULL = 0.3
"""A row without a dual is left out if it has room for more vehicles than this."""
SHARPNESS = 30.0
"""How quickly an entry's first part rises with what its value has over the dual."""
ABSENT = -1e20

OUTSIDE, MINUTES, USE, PRICE, MEAN_USE, HASTE = range(6)
"""The rows of `Block.by_route`. The first is what the route's price has from outside the block."""
DUAL, AHEAD, MEAN_DUAL, GRADIENT, DEPTH, SIGN, STEP = range(7)
"""The rows of `Block.by_row`. The second is the dual's extrapolation."""


class Block(NamedTuple):
    """Only the front of each array is in use."""

    first: Ints
    """By group."""
    place: Ints
    """Where each route is in the node."""
    by_route: Floats
    busy: Ints
    """The routes that are in use, or nearly worth it."""
    column: Ints
    """Where each row of the table is in the block, or -1."""
    filled: Floats
    """How many vehicles serve each row of the table."""
    by_row: Floats
    first_vector: Ints
    """By route. A vector holds a route's entries in LANES neighbouring columns."""
    vector_column: Ints
    entries: Floats
    """For each vector, LANES values and then their *parts*: how much of the route's use counts in the row."""
    latest: Ints
    """Scratch space: the last vector that was begun at each column."""


def new_block(table: RouteTable, vehicles: int, most_entries: int) -> Block:
    rows, room = len(table.depth), 100 + 40 * vehicles
    vectors = room * most_entries
    return Block(
        first=np.zeros(vehicles + 1, np.int64),
        place=np.empty(room, np.uint32),
        by_route=np.zeros((HASTE + 1, room), np.float32),
        busy=np.empty(room, np.uint32),
        column=np.empty(rows, np.int64),
        filled=np.empty(rows),
        by_row=aligned((STEP + 1, (rows // LANES + 2) * LANES), np.float32),
        first_vector=np.zeros(room + 1, np.uint32),
        vector_column=np.empty(vectors, np.uint32),
        entries=aligned((2 * LANES * vectors,), np.float32),
        latest=np.empty(rows + LANES, np.int64),
    )


@kernel
def choose_routes(node: Node, priced: Pricing, gap: float, block: Block) -> None:
    """In each group the routes in use, and the best-priced of the others. The node's use moves here."""
    count, prices, use = 0, priced.prices, block.by_route[USE]
    for group in range(len(node.vehicles)):
        room = len(block.place) - (len(node.vehicles) - group - 1)  # Each later group needs a place.
        start, end, top = node.first[group], node.first[group + 1], priced.tops[group]
        wanted, floor, stride = min(NEWCOMERS * node.vehicles[group], MOST_NEWCOMERS), top - gap, gap
        skip, best = 1 + (end - start) // 4000, -np.inf
        for _ in range(8):  # Bisection, on a sample, for the price that about so many reach.
            above = 0
            for at in range(start, end, skip):
                above += (prices[at] >= floor) & (node.use[at] <= IDLE)
            stride /= 2
            floor += stride if above * skip > wanted else -stride
        for at in range(start, end):
            best = max(best, prices[at])
        floor, wanted, vehicles = min(floor, best), 2 * wanted, 0.0
        for at in range(start, end):
            own, node.use[at] = node.use[at], 0.0
            if (own > IDLE or prices[at] == best or (prices[at] >= floor and wanted > 0)) and count < room:
                block.place[count], use[count] = at, own + 1e-6
                count, wanted, vehicles = count + 1, wanted - (own <= IDLE), vehicles + use[count]
        block.first[group + 1] = count
        for at in range(block.first[group], count):
            use[at] *= node.vehicles[group] / vehicles


@kernel
def choose_rows(table: RouteTable, node: Node, block: Block) -> int:
    """Take in the rows that have a dual or are nearly full, and give the block's width.

    They come in the order in which the busier routes meet them, so that a route needs few vectors.
    """
    count, use, width = block.first[len(node.vehicles)], block.by_route[USE], 0
    for row in range(len(node.duals)):
        block.filled[row], block.column[row] = 0.0, -1
    for at in range(count):
        route = node.routes[block.place[at]]
        for entry in range(table.first[route], table.first[route + 1]):
            block.filled[table.row[entry]] += use[at]
    for least_use in (0.25, IDLE):
        for at in range(count):
            if use[at] >= least_use:
                route = node.routes[block.place[at]]
                for entry in range(table.first[route], table.first[route + 1]):
                    width = _take_row(table, node, block, table.row[entry], width)
    for row in range(len(node.duals) - 1):
        width = _take_row(table, node, block, row, width)
    for kind in block.by_row:
        store(kind, width, spread(0))
    return (width + LANES - 1) // LANES * LANES


@inlined
def _take_row(table: RouteTable, node: Node, block: Block, row: int, width: int) -> int:
    dual, filled, by_row = node.duals[row], block.filled[row], block.by_row
    if block.column[row] >= 0 or (dual == 0 and table.sign[row] * (table.depth[row] - filled) > NEARLY_FULL):
        return width
    block.column[row], by_row[DUAL, width], by_row[AHEAD, width] = width, dual, dual
    by_row[MEAN_DUAL, width], by_row[DEPTH, width] = 0.0, table.depth[row]
    by_row[SIGN, width], by_row[STEP, width] = table.sign[row], table.step[row] / max(1.0, filled)
    return width + 1


@kernel
def enter_routes(table: RouteTable, node: Node, block: Block, width: int) -> int:
    """Give how many vectors that took. A route's haste is less the more duals answer to its use."""
    count, by_route, by_row = 0, block.by_route, block.by_row
    for first in range(0, width, LANES):
        block.latest[first] = -1
    for at in range(block.first[len(node.vehicles)]):
        route, begun = node.routes[block.place[at]], count
        outside, stiffness = table.worth[route], 2.0
        for entry in range(table.first[route], table.first[route + 1]):
            row, value = table.row[entry], table.value[entry]
            if block.column[row] < 0:
                outside += value
                continue
            column = np.uint32(block.column[row])
            lane = column % np.uint32(LANES)
            latest = block.latest[column - lane]
            # A route may have several entries in one row.
            if latest < begun or block.entries[np.uint32(2 * LANES * latest + lane)] != np.float32(ABSENT):
                block.latest[column - lane], block.vector_column[count] = count, column - lane
                store(block.entries, 2 * LANES * count, spread(ABSENT))
                store(block.entries, 2 * LANES * count + LANES, spread(0))
                count += 1
            slot, over = np.uint32(2 * LANES * block.latest[column - lane] + lane), value - node.duals[row]
            part = min(1.0, table.depth[row] / (block.filled[row] + 1e-9)) + SHARPNESS * over
            block.entries[slot], block.entries[slot + np.uint32(LANES)] = value, min(1.0, max(0.0, part))
            stiffness += by_row[STEP, column] * ((node.duals[row] != 0) & (over >= 0))
        block.first_vector[at + 1], by_route[HASTE, at] = count, 1 / stiffness
        by_route[OUTSIDE, at], by_route[MINUTES, at] = outside, table.minutes[route]
    return count
