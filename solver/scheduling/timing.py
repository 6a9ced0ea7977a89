"""Anneal the times of a plan's runs: spread them, then seek ease, and then staff them."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..base.arrays import Floats
from ..base.monitor import Monitor
from ..journeys.router import Router
from ..operation.driving import NONE
from ..operation.duties import Operation
from ..problem.problem import Problem
from ..timetabler import moves
from ..timetabler.anneal import chain_of, effort_of, scored
from ..timetabler.cooling import Clock, Cooling, cool
from ..timetabler.crews import DUTY, FLEET, LATE, OVER
from ..timetabler.goal import HARM, LIMITS, Goal
from ..timetabler.space import DRIVER, PATTERN, Space, State

_PRICES = (0.02, 0.005, 100.0)
_MOVES_A_RUN, _MOST_WORK_US, _USUAL_LIMIT_S = 1000, 1.5e6, 60
"""A shorter time limit takes less work."""
_MANY_RUNS = 20
_CHAINS_ABOVE_TODAY, _MORE_WORK_ABOVE_TODAY = 2, 4
_OF_A_DAY = ("driving_min", "duty_min", "work_min", "break_min", "long_work_min", "long_break_min")


def best_times(
    space: Space, goal: Goal, router: Router, packed: State, problem: Problem, monitor: Monitor
) -> tuple[State, Cooling]:
    """The packing can be driven, so a search that fails or is cancelled still leaves a timetable."""
    prices, clock = _prices(goal), Clock(monitor)
    patience = np.clip(problem.settings.time_limit_s / _USUAL_LIMIT_S, 0.1, 1)
    most_us = patience * _MOST_WORK_US
    count, effort = (_CHAINS_ABOVE_TODAY, _MORE_WORK_ABOVE_TODAY) if goal.weights.trades else (1, 1)
    chains = [chain_of(space, goal, router, packed, prices, problem.settings.seed, n) for n in range(count)]
    spreading = goal._replace(weights=goal.weights._replace(uneven=0.3, hope=0.0), wanted=np.zeros(0))
    first = scored(space, spreading, router, chains[0], packed)
    goal.limits[:, [OVER, LATE]] = first.score.crews[:, [OVER, LATE]]
    runs, (move_us, routing_us) = len(space.units), effort_of(space, router)
    tries = patience * _MOVES_A_RUN * runs * min(1, (runs + 2) / _MANY_RUNS)
    scored(space, spreading, router, first, packed)
    for start in (_spread(space, packed, goal.useful), packed):
        first.state.become(start)
        cool(space, spreading, router, [first], Cooling(0.1, 0.001, min(tries * move_us, most_us)), clock)
        if not np.array_equal(first.best.start_min, packed.start_min):
            break
    # A short search could not recover from much heat.
    wanted_us = tries * (move_us + len(goal.share) * routing_us)
    hot = np.clip(0.12 * effort * most_us / wanted_us, 0.002, 0.03) * effort
    cooling, spread = Cooling(hot, 0.002, effort * min(wanted_us, most_us)), first.best.copy()
    for chain in chains:
        scored(space, goal, router, chain, spread)
    threads = min(count, problem.threads)
    return cool(
        space, goal, router, chains, cooling, clock, lambda done, _: monitor.progress(done), np.inf, threads
    ).best, cooling


def staffed(
    space: Space,
    goal: Goal,
    router: Router,
    state: State,
    cooling: Cooling,
    today: Operation,
    problem: Problem,
    monitor: Monitor,
) -> State:
    """So far each vehicle has had its rests. This alters the times until today's drivers can do the work."""
    crews, vehicles = len(space.drivers), int(space.drivers[0])
    fetch = np.full((crews, max(vehicles, today.drivers)), NONE)
    rules = space.rules._replace(**{key: getattr(today.rules, key) for key in _OF_A_DAY})
    space = space._replace(
        rules=rules, drivers=np.full(crews, fetch.shape[1]), today=space.today._replace(fetch=fetch)
    )
    goal.limits[:, [OVER, LATE, FLEET]] = 0, 0, vehicles
    start = state._replace(fetch=fetch)
    chain = chain_of(space, goal, router, start, _prices(goal), problem.settings.seed)
    if not scored(space, goal, router, chain, start).rank[0]:
        return state
    cool(
        space,
        goal,
        router,
        [chain],
        Cooling(cooling.hot / 3, cooling.cold, cooling.work_us / 2),
        Clock(monitor),
    )
    return state if chain.rank[0] else chain.best


def _prices(goal: Goal) -> Floats:
    prices = np.repeat(np.array(_PRICES)[:, None], LIMITS, axis=1)
    prices[:, HARM], prices[:2, DUTY] = goal.weights.cut, 1e-4
    return prices


def _spread(space: Space, packed: State, hours: tuple[float, float]) -> State:
    """Each route evenly through the day, whether or not the fleet can drive that."""
    state, alike = packed.copy(), defaultdict(list)
    for unit in space.units.tolist():
        alike[state.table[PATTERN, unit]].append(unit)
    for number, units in enumerate(alike.values()):
        for rank, unit in enumerate(units):
            last = space.end[unit] - 1
            end_min = state.start_min[last] + space.patterns.minutes[state.table[PATTERN, last]]
            share = (rank + (number + 0.5) / len(alike)) / len(units)
            start = hours[0] + share * (hours[1] - hours[0] - end_min + state.start_min[unit])
            state.start_min[unit : last + 1] += start - start % moves.ROUND_MIN - state.start_min[unit]
    state.table[DRIVER:, space.free] = NONE
    return state
