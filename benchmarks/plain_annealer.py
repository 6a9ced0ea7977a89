"""A plain simulated annealer for the field's instances, which scores each plan from scratch.

It is compiled, as the search is, so that the ratio between them measures the method and not the language.
Its moves are the usual ones: add or drop a stop at an end, or insert, replace or drop one inside a route.
"""

from __future__ import annotations

import math
import time

import numpy as np
from numba import njit

from busweb.solver.base.arrays import Floats, Ints
from busweb.solver.problem.problem import Problem
from busweb.solver.web.model import Stops

UNCONNECTED_MIN = 1000.0
"""The trip time of a pair that the plan does not connect."""


def plain_anneal(problem: Problem) -> tuple[Stops, ...]:
    """The best plan within the time limit, on one thread. Only the limits on stops are known to it."""
    settings, rules, zones = problem.settings, problem.rules, problem.web.zone_count
    link_min = np.append(problem.link_min, math.inf)[rules.link_between]
    shares = problem.demand.trips / problem.demand.trips.sum()
    rng = np.random.default_rng(settings.seed)
    stops, sizes = np.zeros((settings.vehicles, zones + 1), np.int64), np.zeros(settings.vehicles, np.int64)
    for route in range(settings.vehicles):
        walk = _random_walk(link_min, rules.min_stops, rules.max_stops, rng)
        stops[route, : len(walk)], sizes[route] = walk, len(walk)
    best_stops, best_sizes, best = stops.copy(), sizes.copy(), np.array([math.inf])
    limits = (rules.min_stops, rules.max_stops, float(settings.transfer_min))
    state = (link_min, shares, limits, stops, sizes, best_stops, best_sizes, best, rng)
    _steps(*state, 1.0, 0)
    # The range in which the search itself does its work, so that a poor schedule does not flatter the ratio.
    hottest, began = 4 / (settings.vehicles * zones), time.perf_counter()
    while (share := (time.perf_counter() - began) / settings.time_limit_s) < 1:
        _steps(*state, hottest * 0.05**share, 100)
    return tuple(tuple(row[:size].tolist()) for row, size in zip(best_stops, best_sizes))


def _random_walk(link_min: Floats, fewest: int, most: int, rng: np.random.Generator) -> list[int]:
    walk: list[int] = []
    while len(walk) < fewest:
        walk = [int(rng.integers(len(link_min)))]
        while len(walk) < most and len(
            onward := np.setdiff1d(np.flatnonzero(link_min[walk[-1]] < math.inf), walk)
        ):
            walk.append(int(rng.choice(onward)))
    return walk


@njit(cache=True, nogil=True, fastmath=True)
def _mean_trip(link_min: Floats, shares: Floats, transfer_min: float, stops: Ints, sizes: Ints) -> float:
    zones = len(shares)
    times = np.full((zones, zones), UNCONNECTED_MIN)
    for route in range(len(sizes)):
        for board in range(sizes[route]):
            start, minutes = stops[route, board], transfer_min
            for alight in range(board + 1, sizes[route]):
                end = stops[route, alight]
                minutes += link_min[stops[route, alight - 1], end]
                times[start, end] = times[end, start] = min(times[start, end], minutes)
    for via in range(zones):
        onward = times[via].copy()
        for start in range(zones):
            row, so_far = times[start], times[start, via]
            for end in range(zones):
                row[end] = min(row[end], so_far + onward[end])
    return (times * shares).sum() - transfer_min


@njit(cache=True, nogil=True)
def _mutate(link_min: Floats, path: Ints, size: int, rng: np.random.Generator) -> int:
    """Drop a stop, add one, or both. Returns the new size, or 0 if that leaves no simple path."""
    kind = rng.integers(0, 4)
    place = int(rng.integers(0, size) if rng.random() < 0.5 else rng.integers(0, 2) * (size - 1))
    if kind > 0:
        size -= 1
        for later in range(place, size):
            path[later] = path[later + 1]
    if kind != 1:
        if kind != 2:
            place = int(place + rng.integers(0, 2) if kind == 0 else rng.integers(0, 2) * size)
        near = np.flatnonzero(link_min[path[max(place - 1, 0)]] < np.inf)
        zone = near[rng.integers(0, len(near))]
        if zone in path[:size]:
            return 0
        for later in range(size, place, -1):
            path[later] = path[later - 1]
        path[place], size = zone, size + 1
    for place in range(size - 1):
        if link_min[path[place], path[place + 1]] == np.inf:
            return 0
    return size


@njit(cache=True, nogil=True)
def _steps(
    link_min: Floats,
    shares: Floats,
    limits: tuple[int, int, float],
    stops: Ints,
    sizes: Ints,
    best_stops: Ints,
    best_sizes: Ints,
    best: Floats,
    rng: np.random.Generator,
    temperature: float,
    steps: int,
) -> None:
    fewest, most, transfer_min = limits
    now = _mean_trip(link_min, shares, transfer_min, stops, sizes)
    while steps:
        route = rng.integers(0, len(sizes))
        old, old_size = stops[route].copy(), sizes[route]
        sizes[route] = _mutate(link_min, stops[route], old_size, rng)
        new = np.inf
        if fewest <= sizes[route] <= most:
            new, steps = _mean_trip(link_min, shares, transfer_min, stops, sizes), steps - 1
        if new <= now - temperature * math.log(1 - rng.random()):
            now = new
        else:
            stops[route], sizes[route] = old, old_size
        if now < best[0]:
            best[0], best_stops[:], best_sizes[:] = now, stops, sizes
