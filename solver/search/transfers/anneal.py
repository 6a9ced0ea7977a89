"""Simulated annealing that opens one route at a time and tries many changes to it against the rest.

The times through the rest of the plan are worked out once for each visit, so a trial pays only for the open
route. Limits on a route are never broken. Limits on the whole plan may be, at a price that rises while they
are broken and falls while they are kept.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ...arrays import Floats, Ints
from .lanes import inlined, new_table
from .moves import Guide, exchange_tails, propose
from .needs import Needs, Rest, new_rest, new_routes, route_key, shortfall, survey
from .paths import Roads, chance, copy_path, path_min, pick
from .trip_times import (
    Sweep,
    Ticks,
    add_route,
    end_gain_min,
    fill_times,
    mean_trip_min,
    new_sweep,
)

BEST, SHORT_PRICE, OVER_PRICE, UPHILL, CLIMBED = range(5)
"""The places in `Chain.figures`: the best valid plan's objective, the prices of a visit that is lacking and
of a minute over the budget, and counts of the changes for the worse that were tried and taken."""
PRICE_STEP = 1.02
UNSCREENED = 32
"""One trial in this many is scored in full whatever its estimate, which may overlook a gain."""


class Task(NamedTuple):
    roads: Roads
    needs: Needs
    ticks: Ticks
    trip_time: bool
    """Whether the objective is the mean trip; if not, it is the route time."""
    trials: int
    """Changes tried on each visit to a route."""
    exchanges: int
    """Exchanges of tails tried on each pair of routes."""
    screen: float
    """How much of its gain the estimate may be taken to overlook, as a multiple of what it overlooks now."""


class Chain(NamedTuple):
    """One plan being annealed, with the best valid plan that it has been."""

    stops: Ints
    sizes: Ints
    best_stops: Ints
    best_sizes: Ints
    random: Ints
    figures: Floats


class Bench(NamedTuple):
    """Working memory. Nothing in it lasts from one call of `anneal` to the next."""

    without_pair: Ints
    without_open: Ints
    with_open: Ints
    sweep: Sweep
    rest: Rest
    paths: Ints
    path_sizes: Ints
    pair: Ints


def new_bench(task: Task) -> Bench:
    blocks, zones, _ = task.ticks.weights.shape
    without_pair, without_open, with_open = (new_table(blocks, zones, np.uint16) for _ in range(3))
    return Bench(
        without_pair,
        without_open,
        with_open,
        new_sweep(blocks, zones),
        new_rest(zones, len(task.needs.today_sizes)),
        paths=np.zeros((2, zones), np.int32),
        path_sizes=np.zeros(2, np.int32),
        pair=np.zeros(2, np.int64),
    )


@njit(cache=True, nogil=True, _nrt=False, error_model="numpy")
def anneal(task: Task, guide: Guide, chain: Chain, bench: Bench, temperature: float, pairs: int) -> None:
    """Visit random pairs of routes: exchange their tails, then change each by itself."""
    pinned, pair = task.needs.pinned, bench.pair
    free = len(chain.sizes) - pinned
    for _ in range(pairs):
        first = pick(chain.random, free)
        pair[0], pair[1] = pinned + first, pinned + (first + 1 + pick(chain.random, free - 1)) % free
        if task.trip_time:
            stops, sizes = chain.stops, chain.sizes
            fill_times(task.ticks, bench.without_pair, stops, sizes, pair[0], pair[1], bench.sweep.after)
        for turn in range(3 if free > 1 else 1):
            count = 2 if turn == 0 and free > 1 else 1
            pair[0], pair[1] = pair[1], pair[0]
            if task.trip_time and count == 1:
                closed, size = chain.stops[pair[1]], chain.sizes[pair[1]] if free > 1 else np.int32(1)
                add_route(task.ticks, bench.without_pair, bench.without_open, closed, size, bench.sweep)
            _visit(task, guide, chain, bench, temperature, count)


@njit(inline="always")
def _visit(task: Task, guide: Guide, chain: Chain, bench: Bench, temperature: float, count: int) -> None:
    """Try changes to the first `count` routes of the pair. The first trial scores them as they are."""
    needs, figures, pair, paths, sizes = task.needs, chain.figures, bench.pair, bench.paths, bench.path_sizes
    may_change = needs.max_changes - survey(
        needs, chain.stops, chain.sizes, pair[0], pair[count - 1], bench.rest
    )
    closed_min = 0.0
    for route in range(len(chain.sizes)):
        if route != pair[0] and route != pair[count - 1]:
            closed_min += path_min(task.roads, chain.stops[route], chain.sizes[route])
    ticks, screened = task.ticks, task.trip_time and count == 1
    closed_trip = mean_trip_min(ticks, bench.without_open) if screened else 0.0
    cost, overlooked, keys, is_short, is_over = math.inf, 0.0, (0, 0), False, False

    for trial in range(1 + (task.trials if count == 1 else task.exchanges)):
        if not _propose(task, guide, chain, bench, count, trial == 0):
            continue
        new_keys = route_key(paths[0], sizes[0]), route_key(paths[1], sizes[1]) if count == 2 else 0
        if trial and (new_keys[0] in keys or new_routes(bench.rest, paths, sizes, count) > may_change):
            continue
        total_min = closed_min
        for side in range(count):
            total_min += path_min(task.roads, paths[side], sizes[side])
        short, over_min = (
            shortfall(needs, bench.rest, paths, sizes, count),
            max(0.0, total_min - needs.budget_min),
        )
        penalty = figures[SHORT_PRICE] * short + figures[OVER_PRICE] * over_min
        # Drawing the threshold first lets most trials be turned down on an estimate.
        threshold = cost - temperature * math.log(chance(chain.random))
        value, estimate = total_min, 0.0
        if screened:
            estimate = closed_trip - end_gain_min(ticks, bench.without_open, paths[0], sizes[0], bench.sweep)
            if estimate - task.screen * overlooked + penalty > threshold and pick(chain.random, UNSCREENED):
                figures[UPHILL] += 1
                continue
        if task.trip_time:
            if count == 2:
                add_route(ticks, bench.without_pair, bench.without_open, paths[1], sizes[1], bench.sweep)
            add_route(ticks, bench.without_open, bench.with_open, paths[0], sizes[0], bench.sweep)
            value = mean_trip_min(ticks, bench.with_open)
        worse = value + penalty > cost + 1e-6 * abs(cost)
        figures[UPHILL] += worse
        if value + penalty <= threshold:
            figures[CLIMBED] += worse
            cost, keys, overlooked = value + penalty, new_keys, max(0.0, estimate - value) + 1e-9
            is_short, is_over = short > 0, over_min > 0
            for side in range(count):
                chain.sizes[pair[side]] = copy_path(paths[side], sizes[side], chain.stops[pair[side]])
            if value < figures[BEST] and not is_short and not is_over:
                _keep_as_best(chain, value)
    figures[SHORT_PRICE] = _repriced(figures[SHORT_PRICE], is_short, temperature)
    figures[OVER_PRICE] = _repriced(figures[OVER_PRICE], is_over, temperature / (1 + closed_min))


@njit(inline="always")
def _propose(task: Task, guide: Guide, chain: Chain, bench: Bench, count: int, unchanged: bool) -> bool:
    needs, random, pair, paths, sizes = task.needs, chain.random, bench.pair, bench.paths, bench.path_sizes
    if unchanged:
        for side in range(count):
            sizes[side] = copy_path(chain.stops[pair[side]], chain.sizes[pair[side]], paths[side])
        return True
    if count == 2:
        return exchange_tails(task.roads, random, chain.stops, chain.sizes, pair, paths, sizes)
    if len(needs.today_sizes) and pick(random, 8) == 0:
        today = pick(random, len(needs.today_sizes))
        sizes[0] = copy_path(needs.today_stops[today], needs.today_sizes[today], paths[0])
        return bench.rest.spare[today]
    sizes[0] = propose(
        task.roads, guide, random, bench.without_open, chain.stops, chain.sizes, pair[0], paths[0]
    )
    return sizes[0] > 0


@inlined
def _keep_as_best(chain: Chain, value: float) -> None:
    chain.figures[BEST] = value
    for route in range(len(chain.sizes)):
        chain.best_sizes[route] = copy_path(chain.stops[route], chain.sizes[route], chain.best_stops[route])


@inlined
def _repriced(price: float, broken: bool, floor: float) -> float:
    return min(price * PRICE_STEP, 1e12) if broken else max(price / PRICE_STEP, floor)
