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

from ...base.arrays import Floats, Ints
from .lanes import inlined, new_table
from .moves import Guide, exchange_tails, propose
from .needs import Needs, Rest, new_rest, new_routes, route_key, shortfall, survey
from .paths import Roads, chance, copy_path, path_min, pick
from .trip_times import Sweep, Ticks, add_route, end_gain_min, fill_times, mean_trip_min, new_sweep

BEST, SHORT_PRICE, OVER_PRICE, UPHILL, CLIMBED = range(5)
"""The places in `Chain.figures`: the best valid plan's objective, the prices of a visit that is lacking and
of a minute over the budget, and counts of the changes for the worse that were tried and taken."""
PRICE_STEP = 1.02
DEAREST = 200
"""In temperatures. A dearer shortfall would freeze the chain; beyond this, only the zones at fault go up."""
URGENCY_RISE, URGENCY_FADE = 0.02, 0.001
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
    """How far a trial's estimate may be out, as a multiple of how far it is out for the route as it is."""


class Chain(NamedTuple):
    """One plan being annealed, with the best valid plan that it has been."""

    stops: Ints
    sizes: Ints
    best_stops: Ints
    best_sizes: Ints
    random: Ints
    figures: Floats
    urgency: Floats
    """For each zone, what the price of leaving it short is multiplied by."""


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
    needs, ticks, rest, figures = task.needs, task.ticks, bench.rest, chain.figures
    pair, paths, sizes = bench.pair, bench.paths, bench.path_sizes
    may_change = needs.max_changes - survey(needs, chain.stops, chain.sizes, pair[0], pair[count - 1], rest)
    closed_min = _minutes(task.roads, chain.stops, chain.sizes, len(chain.sizes), pair[0], pair[count - 1])
    screened = task.trip_time and count == 1
    closed_trip = mean_trip_min(ticks, bench.without_open) if screened else 0.0
    cost, error, keys, is_short, is_over = math.inf, 0.0, (0, 0), False, False

    for trial in range(1 + (task.trials if count == 1 else task.exchanges)):
        if not _propose(task, guide, chain, bench, count, trial == 0):
            continue
        new_keys = route_key(paths[0], sizes[0]), route_key(paths[1], sizes[1]) if count == 2 else 0
        if trial and (new_keys[0] in keys or new_routes(rest, paths, sizes, count) > may_change):
            continue
        value, estimate, short = closed_min + _minutes(task.roads, paths, sizes, count, -1, -1), 0.0, 0.0
        over_min = max(0.0, value - needs.budget_min)
        if rest.wanting[0] >= 0:
            short = shortfall(needs, rest, paths, sizes, count, chain.urgency, 0.0)
        penalty = figures[SHORT_PRICE] * short + figures[OVER_PRICE] * over_min
        # Drawing the threshold first lets most trials be turned down on an estimate.
        threshold = cost - temperature * math.log(chance(chain.random))
        if screened:
            estimate = closed_trip - end_gain_min(ticks, bench.without_open, paths[0], sizes[0], bench.sweep)
            if estimate - task.screen * error + penalty > threshold and pick(chain.random, UNSCREENED):
                figures[UPHILL] += 1
                continue
        if task.trip_time:
            value = _mean_trip_with_open(ticks, bench, count)
        worse = value + penalty > cost + 1e-6 * abs(cost)
        figures[UPHILL] += worse
        if value + penalty <= threshold:
            figures[CLIMBED] += worse
            cost, keys, error = value + penalty, new_keys, abs(estimate - value) + 1e-9
            is_short, is_over = short > 0, over_min > 0
            _take(chain, bench, count, math.inf if is_short or is_over else value)

    if is_short:
        _copy_open(chain, bench, count)
        shortfall(needs, rest, paths, sizes, count, chain.urgency, URGENCY_RISE)
    _reprice(chain, is_short, is_over, temperature, closed_min)


@njit(inline="always")
def _propose(task: Task, guide: Guide, chain: Chain, bench: Bench, count: int, unchanged: bool) -> bool:
    needs, random, pair, paths, sizes = task.needs, chain.random, bench.pair, bench.paths, bench.path_sizes
    if unchanged:
        _copy_open(chain, bench, count)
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
def _copy_open(chain: Chain, bench: Bench, count: int) -> None:
    for side in range(count):
        route = bench.pair[side]
        bench.path_sizes[side] = copy_path(chain.stops[route], chain.sizes[route], bench.paths[side])


@inlined
def _minutes(roads: Roads, stops: Ints, sizes: Ints, count: int, first: int, second: int) -> float:
    """The total time of the first `count` routes, leaving out two."""
    minutes = 0.0
    for route in range(count):
        if route != first and route != second:
            minutes += path_min(roads, stops[route], sizes[route])
    return minutes


@njit(inline="always")
def _mean_trip_with_open(ticks: Ticks, bench: Bench, count: int) -> float:
    paths, sizes = bench.paths, bench.path_sizes
    if count == 2:
        add_route(ticks, bench.without_pair, bench.without_open, paths[1], sizes[1], bench.sweep)
    add_route(ticks, bench.without_open, bench.with_open, paths[0], sizes[0], bench.sweep)
    return mean_trip_min(ticks, bench.with_open)


@inlined
def _take(chain: Chain, bench: Bench, count: int, objective: float) -> None:
    """Put the trial's routes in the plan. The objective is infinite if that plan is not valid."""
    for side in range(count):
        route = bench.pair[side]
        chain.sizes[route] = copy_path(bench.paths[side], bench.path_sizes[side], chain.stops[route])
    if objective < chain.figures[BEST]:
        chain.figures[BEST] = objective
        for route in range(len(chain.sizes)):
            chain.best_sizes[route] = copy_path(
                chain.stops[route], chain.sizes[route], chain.best_stops[route]
            )


@inlined
def _reprice(chain: Chain, is_short: bool, is_over: bool, temperature: float, route_min: float) -> None:
    figures = chain.figures
    short_price = figures[SHORT_PRICE] * (PRICE_STEP if is_short else 1 / PRICE_STEP)
    over_price = figures[OVER_PRICE] * (PRICE_STEP if is_over else 1 / PRICE_STEP)
    figures[SHORT_PRICE] = min(max(short_price, temperature), DEAREST * temperature)
    figures[OVER_PRICE] = min(max(over_price, temperature / (1 + route_min)), 1e9 * temperature)
    for zone in range(len(chain.urgency)):
        chain.urgency[zone] -= (chain.urgency[zone] - 1) * URGENCY_FADE
