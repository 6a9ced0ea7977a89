"""Simulated annealing on rides with no change, which drafts a plan for the exact annealer to finish.

Where routes are plentiful, nearly every change of bus is as quick as it could be, and those rides are all
that tells plans apart. Limits on a route are never broken. Limits on the whole plan are not looked at.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Ints
from ...kernels.annealing import (
    accepts,
    below,
    copy_stops,
    inlined,
    kernel,
    place_of,
    reverse,
    uniform,
)
from .anneal import ACCEPTED, UPHILL, Chain
from .draft_moves import Guides, change
from .paths import Roads, few, repair
from .rides import ABSENT, LATEST, Board, Rides, last_stop_saving, lay_out, lift, put, saving, set_clock
from .simd import padded

TRIALS, PARTNERS, EXCHANGES = 40, 2, 8
"""A visit tries so many changes to its route, and so many exchanges with each of a few others."""
UNEVEN = 4
"""An exchange of stretches that differ by more stops is hardly ever taken."""
WHIM = 4
"""In temperatures: the most that chance adds to what a next stop saves."""
HOPELESS = 12
"""In temperatures. A greater loss is turned down without a draw."""


class DraftData(NamedTuple):
    roads: Roads
    rides: Rides
    guides: Guides
    pinned: int
    by_stops_alone: bool
    """Whether a route has no limit but on the number of its stops."""


class Desk(NamedTuple):
    """One chain's working memory. Whatever changes the plan between calls of `draft` must keep its board."""

    board: Board
    paths: Ints
    sizes: Ints
    shared: Ints
    """The places at which one route is at a stop of another."""


def new_desk(data: DraftData, chain: Chain) -> Desk:
    """With the chain's plan on its board."""
    zones, routes = len(data.rides.step), len(chain.sizes)
    times, clocks = padded(data.rides.with_change), padded(np.zeros((routes + 2, zones)))
    board = Board(times, clocks, np.zeros((zones, routes), np.int32), np.zeros(zones, np.int32))
    lay_out(data.rides, board, chain.stops, chain.sizes)
    return Desk(
        board, np.zeros((2, 3 * zones + 8), np.int32), np.zeros(2, np.int64), np.zeros(zones + 1, np.int64)
    )


@kernel
def draft(data: DraftData, chain: Chain, desk: Desk, first: float, last: float, visits: int) -> None:
    """Visit random routes, while the temperature goes evenly from the first to the last."""
    board, stream = desk.board, chain.stream
    for visit in range(visits):
        temperature = (first + (last - first) * visit / visits) / data.rides.unit_min
        route = data.pinned + below(stream, len(chain.sizes) - data.pinned)
        lift(data.rides, board, route, chain.stops[route], chain.sizes[route])
        _try(data, chain, desk, temperature, route, -1, TRIALS)
        for _ in range(PARTNERS):
            zone = chain.stops[route, below(stream, chain.sizes[route])]
            other = board.passing[zone, below(stream, board.counts[zone])]
            if board.counts[zone] and other >= data.pinned:
                _try(data, chain, desk, temperature, route, other, EXCHANGES)
        put(board, route, chain.stops[route], chain.sizes[route])


@inlined
def _try(
    data: DraftData, chain: Chain, desk: Desk, temperature: float, route: int, other: int, trials: int
) -> None:
    """Try changes to the lifted route, and to the `other` unless it is -1. That is lifted only if need be."""
    rides, board, paths, sizes, stream = data.rides, desk.board, desk.paths, desk.sizes, chain.stream
    first, second, spare, now = chain.stops[route], chain.stops[other], len(chain.sizes), -1
    for trial in range(trials):
        if trial % 4 == 0 and below(stream, 2):
            reverse(first, chain.sizes[route])
        if other < 0:
            clock = board.clocks[route]
            sizes[0] = change(
                data.roads.rules, data.guides, stream, first, chain.sizes[route], clock, paths[0]
            )
        else:
            _exchange(data, chain, desk, route, other)
        if not _settle(data, chain, desk, temperature, 0, route):
            continue
        if other >= 0 and not _settle(data, chain, desk, temperature, 1, other):
            continue
        if now < 0:
            now = 0
            if other >= 0:
                lift(rides, board, other, second, chain.sizes[other])
                now = saving(rides, board, other, second, chain.sizes[other], route)
            now += saving(rides, board, route, first, chain.sizes[route], -1)
        saved = saving(rides, board, spare, paths[0], sizes[0], -1)
        if other >= 0:
            saved += saving(rides, board, spare + 1, paths[1], sizes[1], spare)
        loss = now - saved
        chain.figures[UPHILL] += loss > 0
        if loss and loss < HOPELESS * temperature and accepts(stream, loss, temperature):
            chain.figures[ACCEPTED] += loss > 0
            now = saved
            for side in range(1 if other < 0 else 2):
                own = other if side else route
                chain.sizes[own] = copy_stops(paths[side], sizes[side], chain.stops[own])
                set_clock(rides, board.clocks, own, paths[side], sizes[side])
    if other >= 0 and now >= 0:
        put(board, other, second, chain.sizes[other])


@inlined
def _settle(data: DraftData, chain: Chain, desk: Desk, temperature: float, side: int, route: int) -> bool:
    """Make a trial's walk about as long as its route was, and set its clock; say if it is a candidate."""
    rules, stream, path, row = data.roads.rules, chain.stream, desk.paths[side], len(chain.sizes) + side
    goal = rules.max_stops
    if not data.by_stops_alone:
        goal = min(goal, chain.sizes[route] + below(stream, 2))
    size = min(desk.sizes[side], rules.max_stops)
    if not (size and set_clock(data.rides, desk.board.clocks, row, path, size)):
        return False
    while size < goal and _go_on(data, stream, desk.board, temperature, row, path, size):
        size += 1
    if not data.by_stops_alone:
        size = repair(data.roads, stream, path, size)
        set_clock(data.rides, desk.board.clocks, row, path, size)
    desk.sizes[side] = size
    return size >= rules.min_stops


@inlined
def _go_on(
    data: DraftData, stream: Ints, board: Board, temperature: float, row: int, path: Ints, size: int
) -> bool:
    """Add the stop that saves the most, give or take the temperature; say if there is one."""
    rules, clock, last = data.roads.rules, board.clocks[np.uint32(row)], np.uint32(path[size - 1])
    best, best_time, most = -1, 0, -1.0
    for arc in range(rules.first[last], rules.first[last + 1]):
        zone = np.uint32(rules.neighbour[arc])
        if clock[zone] == ABSENT:
            time = min(int(np.int64(clock[last]) + np.int64(data.rides.step[last, zone])), LATEST)
            whim = WHIM * temperature * uniform(stream)
            saved = last_stop_saving(data.rides, board, row, zone, time) + whim
            if saved > most:
                best, best_time, most = int(np.int64(zone)), time, saved
    if best >= 0:
        path[size], clock[best] = best, best_time
    return best >= 0


@inlined
def _exchange(data: DraftData, chain: Chain, desk: Desk, route: int, other: int) -> None:
    """Write the routes with stretches swapped, from a stop where they part to a later one or the end."""
    stream, one, two, clock = chain.stream, chain.stops[route], chain.stops[other], desk.board.clocks[other]
    size, other_size, count = chain.sizes[route], chain.sizes[other], 0
    desk.sizes[0] = 0
    for place in range(size):
        desk.shared[np.uint32(count)] = place
        count += clock[np.uint32(one[place])] != ABSENT
    if not count:
        return
    if below(stream, 2):
        reverse(two, other_size)
    at = below(stream, count)
    start, end = desk.shared[at], size
    other_start, other_end = place_of(two, other_size, one[start]), other_size
    at += 1 + few(stream)
    if at < count and below(stream, 4):
        end = desk.shared[at]
        other_end = place_of(two, other_size, one[end])
    length, other_length = end - start, other_end - other_start
    if other_length < 1 or abs(length - other_length) > UNEVEN:
        return
    if min(length, other_length) > 1 and one[start + 1] == two[other_start + 1]:
        return
    own, others = one[start:end], two[other_start:other_end]
    desk.sizes[0] = _join(stream, one[:start], others, one[end:size], desk.paths[0])
    desk.sizes[1] = _join(stream, two[:other_start], own, two[other_end:other_size], desk.paths[1])


@kernel
def _join(stream: Ints, head: Ints, middle: Ints, tail: Ints, path: Ints) -> int:
    """In either direction, since it is the last stops that are trimmed or added to."""
    size = 0
    for part in (head, middle, tail):
        size += copy_stops(part, len(part), path[size:])
    if below(stream, 2):
        reverse(path, size)
    return size
