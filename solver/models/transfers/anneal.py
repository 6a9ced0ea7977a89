"""Simulated annealing that opens one route at a time and tries many changes to it against the rest.

The times through the rest of the plan are worked out once for each visit, so a trial pays only for the open
route. Limits on a route are never broken. Limits on the whole plan may be, at a penalty that rises while they
are broken and falls while they are kept.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.annealing import below, copy_stops, inlined, kernel, tolerance
from .moves import Proposals, exchange_tails, propose
from .paths import Roads, path_min
from .plan_limits import PlanLimits, Rest, new_rest, new_routes, route_key, shortfall, survey
from .simd import new_table
from .trip_times import Scratch, Ticks, add_route, end_gain_min, fill_times, mean_trip_min, new_scratch

BEST, SHORT_PENALTY, OVER_PENALTY, UPHILL, ACCEPTED = range(5)
"""The places in `Chain.figures`: the best valid plan's objective, the penalties for a missing visit and
for a minute over the budget, and counts of the changes for the worse that were tried and taken."""
PENALTY_STEP = 1.02
MOST_PENALTY = 200
"""In temperatures. A higher penalty would freeze the chain; beyond this, only zones' weights go up."""
WEIGHT_RISE, WEIGHT_FADE = 0.02, 0.001
UNSCREENED = 32
"""One trial in this many is scored in full whatever its estimate, which may overlook a gain."""


class ProblemData(NamedTuple):
    roads: Roads
    limits: PlanLimits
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
    stream: Ints
    figures: Floats
    zone_weights: Floats
    """For each zone, what the penalty of leaving it short is multiplied by."""


class Workspace(NamedTuple):
    """Working memory. Nothing in it lasts from one call of `anneal` to the next."""

    without_pair: Ints
    """Trip times through the plan without the pair of routes that is being visited."""
    without_open: Ints
    """The same with one of the pair put back, which leaves one route open."""
    with_open: Ints
    scratch: Scratch
    rest: Rest
    paths: Ints
    path_sizes: Ints
    pair: Ints


def new_workspace(data: ProblemData) -> Workspace:
    blocks, zones, _ = data.ticks.weights.shape
    without_pair, without_open, with_open = (new_table(blocks, zones, np.uint16) for _ in range(3))
    return Workspace(
        without_pair,
        without_open,
        with_open,
        new_scratch(blocks, zones),
        new_rest(zones, len(data.limits.today_sizes)),
        paths=np.zeros((2, zones), np.int32),
        path_sizes=np.zeros(2, np.int32),
        pair=np.zeros(2, np.int64),
    )


@kernel
def anneal(
    data: ProblemData, proposals: Proposals, chain: Chain, work: Workspace, temperature: float, pairs: int
) -> None:
    """Visit random pairs of routes: exchange their tails, then change each by itself."""
    pinned, pair = data.limits.pinned, work.pair
    free = len(chain.sizes) - pinned
    for _ in range(pairs):
        first = below(chain.stream, free)
        pair[0], pair[1] = pinned + first, pinned + (first + 1 + below(chain.stream, free - 1)) % free
        if data.trip_time:
            stops, sizes = chain.stops, chain.sizes
            fill_times(data.ticks, work.without_pair, stops, sizes, pair[0], pair[1], work.scratch.after)
        for turn in range(3 if free > 1 else 1):
            count = 2 if turn == 0 and free > 1 else 1
            # The open route is `pair[0]`. No other route changes, so `without_pair` holds for every turn.
            pair[0], pair[1] = pair[1], pair[0]
            if data.trip_time and count == 1:
                closed, size = chain.stops[pair[1]], chain.sizes[pair[1]] if free > 1 else np.int32(1)
                add_route(data.ticks, work.without_pair, work.without_open, closed, size, work.scratch)
            _visit(data, proposals, chain, work, temperature, count)


@inlined
def _visit(
    data: ProblemData, proposals: Proposals, chain: Chain, work: Workspace, temperature: float, count: int
) -> None:
    """Try changes to the first `count` routes of the pair. The first trial scores them as they are."""
    limits, ticks, rest, figures = data.limits, data.ticks, work.rest, chain.figures
    pair, paths, sizes = work.pair, work.paths, work.path_sizes
    may_change = limits.max_changes - survey(limits, chain.stops, chain.sizes, pair[0], pair[count - 1], rest)
    closed_min = _minutes(data.roads, chain.stops, chain.sizes, len(chain.sizes), pair[0], pair[count - 1])
    screened = data.trip_time and count == 1
    closed_trip = mean_trip_min(ticks, work.without_open) if screened else 0.0
    # An infinite cost has the first trial accepted. From then on, these describe the chain's plan.
    cost, error, keys, is_short, is_over = math.inf, 0.0, (0, 0), False, False

    for trial in range(1 + (data.trials if count == 1 else data.exchanges)):
        if not _propose(data, proposals, chain, work, count, trial == 0):
            continue
        new_keys = route_key(paths[0], sizes[0]), route_key(paths[1], sizes[1]) if count == 2 else 0
        if trial and (new_keys[0] in keys or new_routes(rest, paths, sizes, count) > may_change):
            continue
        value, estimate, short = closed_min + _minutes(data.roads, paths, sizes, count, -1, -1), 0.0, 0.0
        over_min = max(0.0, value - limits.budget_min)
        if rest.wanting[0] >= 0:
            short = shortfall(limits, rest, paths, sizes, count, chain.zone_weights, 0.0)
        penalty = figures[SHORT_PENALTY] * short + figures[OVER_PENALTY] * over_min
        threshold = cost + tolerance(chain.stream, temperature)
        if screened:
            estimate = closed_trip - end_gain_min(ticks, work.without_open, paths[0], sizes[0], work.scratch)
            if estimate - data.screen * error + penalty > threshold and below(chain.stream, UNSCREENED):
                figures[UPHILL] += 1
                continue
        if data.trip_time:
            value = _mean_trip_with_open(ticks, work, count)
        worse = value + penalty > cost + 1e-6 * abs(cost)
        figures[UPHILL] += worse
        if value + penalty <= threshold:
            figures[ACCEPTED] += worse
            cost, keys, error = value + penalty, new_keys, abs(estimate - value) + 1e-9
            is_short, is_over = short > 0, over_min > 0
            _take(chain, work, count, math.inf if is_short or is_over else value)

    if is_short:
        _copy_open(chain, work, count)
        shortfall(limits, rest, paths, sizes, count, chain.zone_weights, WEIGHT_RISE)
    _adjust_penalties(chain, is_short, is_over, temperature, closed_min)


@inlined
def _propose(
    data: ProblemData, proposals: Proposals, chain: Chain, work: Workspace, count: int, unchanged: bool
) -> bool:
    limits, stream, pair, paths, sizes = data.limits, chain.stream, work.pair, work.paths, work.path_sizes
    if unchanged:
        _copy_open(chain, work, count)
        return True
    if count == 2:
        return exchange_tails(data.roads, stream, chain.stops, chain.sizes, pair, paths, sizes)
    if len(limits.today_sizes) and below(stream, 8) == 0:
        today = below(stream, len(limits.today_sizes))
        sizes[0] = copy_stops(limits.today_stops[today], limits.today_sizes[today], paths[0])
        return work.rest.spare[today]
    sizes[0] = propose(
        data.roads, proposals, stream, work.without_open, chain.stops, chain.sizes, pair[0], paths[0]
    )
    return sizes[0] > 0


@inlined
def _copy_open(chain: Chain, work: Workspace, count: int) -> None:
    for side in range(count):
        route = work.pair[side]
        work.path_sizes[side] = copy_stops(chain.stops[route], chain.sizes[route], work.paths[side])


@inlined
def _minutes(roads: Roads, stops: Ints, sizes: Ints, count: int, first: int, second: int) -> float:
    """The total time of the first `count` routes, leaving out two."""
    minutes = 0.0
    for route in range(count):
        if route != first and route != second:
            minutes += path_min(roads, stops[route], sizes[route])
    return minutes


@inlined
def _mean_trip_with_open(ticks: Ticks, work: Workspace, count: int) -> float:
    paths, sizes = work.paths, work.path_sizes
    if count == 2:
        add_route(ticks, work.without_pair, work.without_open, paths[1], sizes[1], work.scratch)
    add_route(ticks, work.without_open, work.with_open, paths[0], sizes[0], work.scratch)
    return mean_trip_min(ticks, work.with_open)


@inlined
def _take(chain: Chain, work: Workspace, count: int, objective: float) -> None:
    """Put the trial's routes in the plan. The objective is infinite if that plan is not valid."""
    for side in range(count):
        route = work.pair[side]
        chain.sizes[route] = copy_stops(work.paths[side], work.path_sizes[side], chain.stops[route])
    if objective < chain.figures[BEST]:
        chain.figures[BEST] = objective
        for route in range(len(chain.sizes)):
            size = copy_stops(chain.stops[route], chain.sizes[route], chain.best_stops[route])
            chain.best_sizes[route] = size


@inlined
def _adjust_penalties(
    chain: Chain, is_short: bool, is_over: bool, temperature: float, route_min: float
) -> None:
    figures = chain.figures
    short_penalty = figures[SHORT_PENALTY] * (PENALTY_STEP if is_short else 1 / PENALTY_STEP)
    over_penalty = figures[OVER_PENALTY] * (PENALTY_STEP if is_over else 1 / PENALTY_STEP)
    figures[SHORT_PENALTY] = min(max(short_penalty, temperature), MOST_PENALTY * temperature)
    figures[OVER_PENALTY] = min(max(over_penalty, temperature / (1 + route_min)), 1e9 * temperature)
    for zone in range(len(chain.zone_weights)):
        chain.zone_weights[zone] -= (chain.zone_weights[zone] - 1) * WEIGHT_FADE
