"""Simulated annealing of one plan, with adaptive penalties for unserved zones and an overspent budget.

A penalty rises for as long as its limit is broken and sinks while it is kept, so it settles near what keeping
the limit costs, and the chain can pass through invalid plans on its way between valid ones.

Between two moves, every route keeps the limits on a route or is excused from them, and `Calls` and the
chain's totals are those of its routes. Reversing a route in place changes neither: a ride takes as long
in both directions.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import (
    accepts,
    append,
    below,
    copy_stops,
    inlined,
    kernel,
    place_of,
    reverse,
    temperature_at,
    uniform,
)
from ...problem.paths import any_neighbour, is_candidate
from ...problem.problem import Rules
from .moves import divert, move_ends, shorten
from .riders import Calls, Tiers, add_route, remove_route, riders_added, time_route

TRIES = 12
"""Changes tried on a route each time that it is taken out of the plan."""
CROSSINGS = 6
"""Swaps of tails with other routes that are tried after that."""
QUENCH = 0.25
"""Over this last share of the sweeps the temperature falls to nothing."""

TOTALS = np.dtype(
    [(name, float) for name in ("riders", "route_min", "minute_price", "budget_penalty", "merit")]
)


class Goal(NamedTuple):
    """What a plan as a whole must keep to, and what makes it good."""

    per_minute: bool
    """Whether merit is riders per vehicle-minute, or riders."""
    cover: Ints
    budget_min: float
    hubs: int
    pinned: int
    """The first routes, this many, never change."""
    must_keep: int
    """How many of the others have to be among today's."""


class Pool(NamedTuple):
    """Routes that may replace one of the plan's. The first `spare` are today's, each to be used once."""

    stops: Ints
    sizes: Ints
    spare: int


class Chain(NamedTuple):
    """The plan as it is now, in the first rows of `stops`; the last two rows hold routes on trial."""

    stops: Ints
    sizes: Ints
    kept: Ints
    """Which of today's routes each row is, or -1."""
    clock_min: Floats
    penalties: Floats
    """By zone, in riders for each missing visit."""
    totals: Floats
    """One record of TOTALS; `merit` is that of the best valid plan."""
    stream: Ints
    best_stops: Ints
    best_sizes: Ints


@inlined
def _count_in(
    rules: Rules, tiers: Tiers, goal: Goal, calls: Calls, chain: Chain, row: int, sign: int
) -> float:
    """Count a row into the totals, or out of them; give the change in penalised worth.

    `calls` must not hold the route. Its times are left in `chain.clock_min`, ready for `add_route`.
    """
    stops, size, totals = chain.stops[row], chain.sizes[row], chain.totals[0]
    route_min = sign * time_route(rules, stops, size, chain.clock_min)
    riders = sign * riders_added(tiers, calls, stops, size, chain.clock_min)
    overspent_min = max(0.0, totals.route_min - goal.budget_min)
    totals.riders += riders
    totals.route_min += route_min
    worth = riders - totals.minute_price * route_min
    for at in range(size):
        if calls.visits[stops[at]] < goal.cover[stops[at]]:
            worth += sign * chain.penalties[stops[at]]
    return worth - totals.budget_penalty * (max(0.0, totals.route_min - goal.budget_min) - overspent_min)


@inlined
def _adopt(chain: Chain, route: int, row: int) -> None:
    chain.sizes[route] = copy_stops(chain.stops[row], chain.sizes[row], chain.stops[route])
    chain.kept[route] = chain.kept[row]


@inlined
def _draw(pool: Pool, chain: Chain, row: int) -> bool:
    """Put a route from the pool on trial, unless it is one of today's that is running already."""
    choice = below(
        chain.stream, pool.spare if pool.spare and uniform(chain.stream) < 0.3 else len(pool.sizes)
    )
    if choice < pool.spare and place_of(chain.kept, len(chain.kept) - 2, choice) >= 0:
        return False
    chain.sizes[row] = copy_stops(pool.stops[choice], pool.sizes[choice], chain.stops[row])
    chain.kept[row] = choice if choice < pool.spare else -1
    return True


@inlined
def _may_change(goal: Goal, kept: Ints, one: int, other: int) -> bool:
    """Whether enough of today's routes would be left if these two, which may be one, were changed."""
    left = 0
    for route in range(len(kept) - 2 if goal.must_keep else 0):
        left += kept[route] >= 0 and route != one and route != other
    return left >= goal.must_keep


@inlined
def _vary_route(
    rules: Rules,
    tiers: Tiers,
    goal: Goal,
    pool: Pool,
    calls: Calls,
    chain: Chain,
    route: int,
    temperature: float,
) -> None:
    """Take one route out of the plan, try some changes to it, and put it back."""
    trial, totals, stops = len(chain.sizes) - 1, chain.totals[0], chain.stops[route]
    may_change = _may_change(goal, chain.kept, route, route)
    remove_route(calls, route, stops, chain.sizes[route])
    riders, route_min = totals.riders, totals.route_min
    worth = -_count_in(rules, tiers, goal, calls, chain, route, -1)
    riders_without, route_min_without = totals.riders, totals.route_min
    for _ in range(TRIES):
        choice = uniform(chain.stream)
        if choice < 0.1:
            if not (_draw(pool, chain, trial) and (may_change or chain.kept[trial] >= 0)):
                continue
        elif may_change:
            if uniform(chain.stream) < 0.5:
                reverse(stops, chain.sizes[route])
            if choice < 0.65:
                size = move_ends(rules, stops, chain.sizes[route], chain.stops[trial], chain.stream)
            else:
                size = divert(rules, stops, chain.sizes[route], chain.stops[trial], chain.stream)
            size = shorten(rules, chain.stops[trial], size, chain.stream)
            chain.sizes[trial], chain.kept[trial] = size, -1
            if not is_candidate(rules, goal.hubs, chain.stops[trial], size):
                continue
        else:
            continue
        totals.riders, totals.route_min = riders_without, route_min_without
        offered = _count_in(rules, tiers, goal, calls, chain, trial, 1)
        if accepts(chain.stream, worth - offered, temperature):
            _adopt(chain, route, trial)
            worth, riders, route_min = offered, totals.riders, totals.route_min
    totals.riders, totals.route_min = riders, route_min
    time_route(rules, stops, chain.sizes[route], chain.clock_min)
    add_route(calls, route, stops, chain.sizes[route], chain.clock_min)


@inlined
def _cross(rules: Rules, goal: Goal, pool: Pool, calls: Calls, chain: Chain, one: int) -> int:
    """Put on trial two routes that swap tails where they meet; give the row of the second, or -1.

    Where the first new route takes in both old ones, the second comes from the pool.
    """
    routes, stops, sizes = len(chain.sizes) - 2, chain.stops, chain.sizes
    if uniform(chain.stream) < 0.5:
        reverse(stops[one], sizes[one])
    leave = sizes[one] - 1 if uniform(chain.stream) < 0.2 else below(chain.stream, sizes[one])
    zone = any_neighbour(rules, stops[one, leave], chain.stream)
    # A random one of the routes that call at the zone.
    other, skip = -1, below(chain.stream, calls.visits[zone])
    for route in range(routes):
        if calls.passing[zone, route >> 6] >> (route & 63) & 1:
            other, skip = route, skip - 1
            if skip < 0:
                break
    if other < goal.pinned or other == one or not _may_change(goal, chain.kept, one, other):
        return -1
    if uniform(chain.stream) < 0.5:
        reverse(stops[other], sizes[other])
    join, first, second = place_of(stops[other], sizes[other], zone), routes, routes + 1
    size = copy_stops(stops[one], leave + 1, stops[first])
    size = append(stops[first], size, stops[other], join, sizes[other] - 1)
    sizes[first] = shorten(rules, stops[first], size, chain.stream)
    if not is_candidate(rules, goal.hubs, stops[first], sizes[first]):
        return -1
    size = copy_stops(stops[other], join, stops[second])
    if leave < sizes[one] - 1:
        size = append(stops[second], size, stops[one], leave + 1, sizes[one] - 1)
    size = shorten(rules, stops[second], size, chain.stream)
    sizes[second], chain.kept[first], chain.kept[second] = size, -1, -1
    if size < rules.min_stops:
        return other if _draw(pool, chain, second) else -1
    return other if is_candidate(rules, goal.hubs, stops[second], size) else -1


@inlined
def _exchange(
    rules: Rules,
    tiers: Tiers,
    goal: Goal,
    calls: Calls,
    chain: Chain,
    one: int,
    other: int,
    temperature: float,
) -> None:
    """Replace two routes by those on trial, if the annealing accepts that."""
    totals, trial = chain.totals[0], len(chain.sizes) - 2
    riders, route_min, gain = totals.riders, totals.route_min, 0.0
    for route in (one, other):
        remove_route(calls, route, chain.stops[route], chain.sizes[route])
        gain += _count_in(rules, tiers, goal, calls, chain, route, -1)
    gain += _count_in(rules, tiers, goal, calls, chain, trial, 1)
    # The second new route competes with the first, which stands in the place of `one` meanwhile.
    add_route(calls, one, chain.stops[trial], chain.sizes[trial], chain.clock_min)
    gain += _count_in(rules, tiers, goal, calls, chain, trial + 1, 1)
    remove_route(calls, one, chain.stops[trial], chain.sizes[trial])
    if accepts(chain.stream, -gain, temperature):
        _adopt(chain, one, trial)
        _adopt(chain, other, trial + 1)
    else:
        totals.riders, totals.route_min = riders, route_min
    for route in (one, other):
        time_route(rules, chain.stops[route], chain.sizes[route], chain.clock_min)
        add_route(calls, route, chain.stops[route], chain.sizes[route], chain.clock_min)


@kernel
def _keep_if_best(goal: Goal, calls: Calls, chain: Chain) -> None:
    totals = chain.totals[0]
    merit = totals.riders / max(totals.route_min, 1e-9) if goal.per_minute else totals.riders
    if merit <= totals.merit * (1 + 1e-10) or totals.route_min > goal.budget_min:
        return
    for zone in range(len(goal.cover)):
        if calls.visits[zone] < goal.cover[zone]:
            return
    totals.merit = merit
    for route in range(len(chain.best_sizes)):
        chain.best_sizes[route] = copy_stops(chain.stops[route], chain.sizes[route], chain.best_stops[route])


@kernel
def _adjust_penalties(goal: Goal, calls: Calls, chain: Chain, rise: float, fall: float, least: float) -> None:
    totals = chain.totals[0]
    for zone in range(len(goal.cover)):
        factor = 1 + rise if calls.visits[zone] < goal.cover[zone] else 1 - fall
        chain.penalties[zone] = min(1e7 * least, max(least, chain.penalties[zone] * factor))
    factor = 1 + rise / 4 if totals.route_min > goal.budget_min else 1 - rise / 8
    totals.budget_penalty = min(1e7 * least, max(least / 100, totals.budget_penalty * factor))
    if goal.per_minute:
        # Dinkelbach's method, damped: at this price, a gain in worth is a gain in riders per minute.
        totals.minute_price += 0.05 * (totals.riders / max(totals.route_min, 1e-9) - totals.minute_price)


@kernel
def anneal(
    rules: Rules,
    tiers: Tiers,
    goal: Goal,
    pool: Pool,
    calls: Calls,
    chain: Chain,
    sweeps: int,
    hot: float,
    cold: float,
    halt: Bools,
) -> None:
    """Cool from `hot` to `cold`, in riders. The best valid plan met, if any, is left in `chain`."""
    routes = len(chain.best_sizes)
    for route in range(routes):
        _count_in(rules, tiers, goal, calls, chain, route, 1)
        add_route(calls, route, chain.stops[route], chain.sizes[route], chain.clock_min)
    _keep_if_best(goal, calls, chain)
    for sweep in range(sweeps):
        if halt[0]:
            break
        done = sweep / sweeps
        temperature = temperature_at(hot, cold, done) * min(1.0, (1 - done) / QUENCH)
        for route in range(goal.pinned, routes):
            _vary_route(rules, tiers, goal, pool, calls, chain, route, temperature)
            for _ in range(CROSSINGS):
                other = _cross(rules, goal, pool, calls, chain, route)
                if other >= 0:
                    _exchange(rules, tiers, goal, calls, chain, route, other, temperature)
            _keep_if_best(goal, calls, chain)
        rise = max(0.05, 20 / sweeps)
        _adjust_penalties(goal, calls, chain, rise, 0.15 * rise * (1 - done), cold)
