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
    any_neighbour,
    below,
    copy_stops,
    inlined,
    kernel,
    place_of,
    reverse,
)
from .anneal import ACCEPTED, BEHIND, UPHILL, Chain, keep_as_best
from .paths import Roads, extend_randomly, few, repair
from .rides import ABSENT, Board, Rides, lay_out, lift, put, saving, set_clock
from .simd import padded

TRIALS, PARTNERS, EXCHANGES = 40, 2, 8
"""A visit tries so many changes to its route, and so many exchanges with each of a few others."""
WAYS = 8
SPAN = 8
"""A long detour leaves out up to so many stops more than a short one."""
SHORTER, UNEVEN = 3, 4
"""Detours that lose more stops, and exchanges whose stretches differ by more, are hardly ever taken."""
HOPELESS = 12
"""In temperatures. A greater loss is turned down without a draw."""


class DraftData(NamedTuple):
    roads: Roads
    rides: Rides
    ways: Ints
    """Shape (goals, zones, WAYS): next zones, each about as often as a detour to the goal is to take it."""
    pinned: int
    by_stops_alone: bool
    """Whether a route has no limit but on the number of its stops."""


class Desk(NamedTuple):
    """One chain's working memory. Between calls of `draft`, nothing else may change its plan."""

    board: Board
    paths: Ints
    sizes: Ints
    shared: Ints
    """The places at which one route is at a stop of another."""


def new_desk(data: DraftData, routes: int) -> Desk:
    zones = len(data.ways)
    times, clocks = (padded(np.zeros((rows, zones))) for rows in (zones, routes + 2))
    board = Board(times, clocks, np.zeros((zones, routes), np.int32), np.zeros(zones, np.int32))
    return Desk(
        board, np.zeros((2, 3 * zones + 8), np.int32), np.zeros(2, np.int64), np.zeros(zones + 1, np.int64)
    )


@kernel
def draft(data: DraftData, chain: Chain, desk: Desk, temperature: float, pairs: int) -> None:
    """Visit random routes, for about as long as the exact annealer takes for these pairs.

    The chain's best plan becomes the one that saves the most.
    """
    board, stream, temperature = desk.board, chain.stream, temperature / data.rides.unit_min
    if not board.counts[chain.stops[0, 0]]:
        lay_out(data.rides, board, chain.stops, chain.sizes)
    for _ in range(pairs * (1 + len(board.counts) // 3)):
        route = data.pinned + below(stream, len(chain.sizes) - data.pinned)
        lift(data.rides, board, route, chain.stops[route], chain.sizes[route])
        _try(data, chain, desk, temperature, route, -1, TRIALS)
        for _ in range(PARTNERS):
            zone = chain.stops[route, below(stream, chain.sizes[route])]
            other = board.passing[zone, below(stream, board.counts[zone])]
            if board.counts[zone] and other >= data.pinned:
                _try(data, chain, desk, temperature, route, other, EXCHANGES)
        put(board, route, chain.stops[route], chain.sizes[route])
        if chain.figures[BEHIND] < 0:
            chain.figures[BEHIND] = 0
            keep_as_best(chain)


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
            sizes[0] = _change(data, stream, first, chain.sizes[route], board.clocks[route], paths[0])
        else:
            _exchange(data, chain, desk, route, other)
        if not _settle(data, stream, desk, 0, spare, chain.sizes[route]):
            continue
        if other >= 0 and not _settle(data, stream, desk, 1, spare + 1, chain.sizes[other]):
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
            chain.figures[BEHIND] += loss
            now = saved
            for side in range(1 if other < 0 else 2):
                own = other if side else route
                chain.sizes[own] = copy_stops(paths[side], sizes[side], chain.stops[own])
                set_clock(rides, board.clocks, own, paths[side], sizes[side])
    if other >= 0 and now >= 0:
        put(board, other, second, chain.sizes[other])


@inlined
def _settle(data: DraftData, stream: Ints, desk: Desk, side: int, row: int, old_size: int) -> bool:
    """Make a trial's walk about as long as its route was, and set its clock; say if it is a candidate."""
    rules, path, size = data.roads.rules, desk.paths[side], desk.sizes[side]
    if not size:
        return False
    goal = rules.max_stops if data.by_stops_alone else min(rules.max_stops, old_size + below(stream, 2))
    size = min(extend_randomly(data.roads, stream, path, size, goal - size), rules.max_stops)
    if not data.by_stops_alone:
        size = repair(data.roads, stream, path, size)
    desk.sizes[side] = size
    return size >= rules.min_stops and set_clock(data.rides, desk.board.clocks, row, path, size)


@inlined
def _change(data: DraftData, stream: Ints, old: Ints, size: int, clock: Ints, path: Ints) -> int:
    """Write a walk with an end cut off, or with a short or a long detour; give its size, or 0."""
    move = below(stream, 5)
    if move == 0:
        size = copy_stops(old, max(1, size - 1 - few(stream)), path)
        if below(stream, 2):
            reverse(path, size)
        return size
    leave, long = below(stream, size - 1), move > 2
    back = min(size - 1, leave + 1 + few(stream) + below(stream, 2) + long * (2 + below(stream, SPAN)))
    goal, zone, filled = np.uint32(old[back]), np.uint32(old[leave]), leave + 1
    left, rejoined, ways = np.int64(clock[zone]), np.int64(clock[goal]), data.ways[goal]
    zone = np.uint32(
        ways[zone, below(stream, WAYS)] if long else any_neighbour(data.roads.rules, zone, stream)
    )
    if zone == old[leave + 1]:
        return 0
    while zone != goal:
        time = np.int64(clock[zone])
        stays_on_route = (time != ABSENT) & ((time - left) * (time - rejoined) >= 0)
        if stays_on_route or filled > back + 4:
            return 0
        path[filled] = zone
        zone, filled = ways[zone, below(stream, WAYS)], filled + 1
    if back - filled > SHORTER:
        return 0
    copy_stops(old, leave + 1, path)
    return filled + copy_stops(old[back:], size - back, path[filled:])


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
