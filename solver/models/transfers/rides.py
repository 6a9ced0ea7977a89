"""What routes save by rides with no change, if every change of bus is as quick as the web allows.

A table has a row of ticks for each zone, padded to whole vectors. A route's *clock* is such a row: when it is
at each zone, or ABSENT. Clocks wrap round when subtracted, which makes the time from an absent or a later
stop too long to matter.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Ints
from ...kernels.compiling import inlined, kernel
from .simd import FAR, WIDTH, add_products, least, load, minus, no_products, spread, store, total, wrapped

LATEST = FAR // 3 - 1
ABSENT = 2 * (FAR // 3)


class Rides(NamedTuple):
    step: Ints
    """A table: a link's time and one dwell."""
    with_change: Ints
    """A table: the quickest path on the web, and one change."""
    weights: Ints
    """A table of 15-bit numbers, small enough for no route's saving to overflow."""
    unit_min: float
    """The minutes of mean trip in a tick at a weight of 1."""


class Board(NamedTuple):
    """The plan, without the routes that are lifted from it."""

    times: Ints
    """A table: the quickest ride, or the way with a change if that is quicker."""
    clocks: Ints
    """One for each route, and two for trials."""
    passing: Ints
    """The routes at each zone, `counts` of them."""
    counts: Ints


@inlined
def set_clock(rides: Rides, clocks: Ints, row: int, path: Ints, size: int) -> bool:
    """Say whether the path is simple."""
    for block in range(clocks.shape[1] // WIDTH):
        store(clocks, row, block, spread(ABSENT))
    clock, time, last, simple = clocks[np.uint32(row)], 0, np.uint32(path[0]), True
    for place in range(size):
        zone = np.uint32(path[place])
        time += rides.step[last, zone]
        simple &= clock[zone] == ABSENT
        clock[zone], last = min(time, LATEST), zone
    return simple


@inlined
def _quicker(times: Ints, clock: Ints, time: Ints) -> Ints:
    """A vector of times, with the rides in either direction between one stop of a route and the others."""
    return least(times, least(wrapped(time, clock), wrapped(clock, time)))


@kernel
def put(board: Board, route: int, path: Ints, size: int) -> None:
    """The route's clock must be set."""
    for place in range(size):
        zone = np.uint32(path[place])
        board.passing[zone, np.uint32(board.counts[zone])] = route
        board.counts[zone] += 1
        time = spread(board.clocks[route, zone])
        for block in range(board.times.shape[1] // WIDTH):
            quicker = _quicker(load(board.times, zone, block), load(board.clocks, route, block), time)
            store(board.times, zone, block, quicker)


@kernel
def lift(rides: Rides, board: Board, route: int, path: Ints, size: int) -> None:
    for place in range(size):
        zone = np.uint32(path[place])
        passing, kept = board.passing[zone], np.uint32(0)
        for at in range(board.counts[zone]):
            passing[kept] = other = passing[at]
            kept += np.uint32(other != route)
        board.counts[zone] = kept
        for block in range(board.times.shape[1] // WIDTH):
            times = load(rides.with_change, zone, block)
            for at in range(kept):
                other = np.uint32(passing[at])
                times = _quicker(times, load(board.clocks, other, block), spread(board.clocks[other, zone]))
            store(board.times, zone, block, times)


@kernel
def lay_out(rides: Rides, board: Board, stops: Ints, sizes: Ints) -> None:
    """Put a plan on an empty board."""
    for route in range(len(sizes)):
        set_clock(rides, board.clocks, route, stops[route], sizes[route])
        put(board, route, stops[route], sizes[route])


@inlined
def saving(rides: Rides, board: Board, row: int, path: Ints, size: int, beside: int) -> int:
    """What the path with this clock would save. `beside` is the clock of one that comes with it, or -1."""
    sums, clocks = no_products(), board.clocks
    for block in range(clocks.shape[1] // WIDTH):
        clock = load(clocks, row, block)
        for place in range(size):
            zone = np.uint32(path[place])
            times = load(board.times, zone, block)
            if beside >= 0 and clocks[np.uint32(beside), zone] != ABSENT:
                times = _quicker(times, load(clocks, beside, block), spread(clocks[np.uint32(beside), zone]))
            sooner = minus(times, wrapped(spread(clocks[np.uint32(row), zone]), clock))
            sums = add_products(sums, sooner, load(rides.weights, zone, block))
    return total(sums)


@inlined
def last_stop_saving(rides: Rides, board: Board, row: int, zone: int, time: int) -> int:
    """What the path with this clock would save more, if it went on to be at the zone at that time."""
    sums = no_products()
    for block in range(board.clocks.shape[1] // WIDTH):
        sooner = minus(load(board.times, zone, block), wrapped(spread(time), load(board.clocks, row, block)))
        sums = add_products(sums, sooner, load(rides.weights, zone, block))
    return total(sums)
