"""Simulated annealing. A limit may be broken at a price, which rises for as long as it is.

The cheap limits are tested before a move is routed, and only what the move touches is routed again.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..journeys.router import Router
from ..journeys.scan import Network, take_back
from ..kernels.annealing import below, inlined, kernel, random_stream, temperature_at, tolerance, uniform
from ..operation.driving import NONE
from .crews import FIGURES, FLEET, LATE, OVER, Garage, crew_cost, drive, drives, garage_for, make_room, seat
from .goal import (
    CHANGES,
    CUT,
    EASE,
    HARM,
    LIMITS,
    MISSED,
    OUTSIDE,
    RISK,
    WORSE,
    Desk,
    Goal,
    desk_for,
    ease_on,
    is_sensible,
    plain_cost,
    serve,
    serves_all,
    serving_cost,
)
from .moves import propose
from .space import DRIVER, PATTERN, SERVICE, Space, State, arrival_min, differs, fill_work, runs

_SWAPS, _MOVES_A_PRICING, _TINY = 24, 64, 1e-7


class Score(NamedTuple):
    crews: Floats
    """Shape (crews, FIGURES)."""
    days: Floats
    broken: Floats
    """By how much each limit is."""


class Chain(NamedTuple):
    """One line of search."""

    state: State
    trial: State
    best: State
    rank: Floats
    """Of the best: the broken limits, those cut off, those worse off, and the cost. Less is better."""
    prices: Floats
    """Shape (3, LIMITS): as they are, and the least and the most that they may be."""
    stream: Ints
    score: Score
    trial_score: Score
    moved: Bools
    judged: Bools
    garage: Garage
    desk: Desk


def chain_of(space: Space, goal: Goal, router: Router, state: State, prices: Floats, *seeds: int) -> Chain:
    scores = (
        Score(np.zeros(goal.limits.shape), np.zeros((len(goal.share), CUT + 1)), np.zeros(LIMITS))
        for _ in range(2)
    )
    flags = np.zeros(len(space.first), bool), np.zeros(len(goal.share), bool)
    states, rank = (state.copy() for _ in range(3)), np.full(4, np.inf)
    rooms = garage_for(space), desk_for(space, goal, router)
    return Chain._make((*states, rank, prices.copy(), random_stream(*seeds), *scores, *flags, *rooms))


def effort_of(space: Space, router: Router) -> tuple[float, float]:
    """About the microseconds of a move, and of routing one day again."""
    network, pattern = router.network, space.today.table[PATTERN]
    trips = (pattern >= 0) & space.runs_on[space.today.table[SERVICE], 0]
    rides, groups = np.diff(network.sides[0].first)[pattern[trips]].sum(), len(network.place_share) / 8
    homes = (np.diff(network.first_walk) > 0).sum() * (len(network.outing_share) / 8) + len(
        network.walk_node
    ) / 4
    nodes = len(network.sides[0].first_change) * network.columns / 150
    return 6 + 0.06 * len(space.first), 3 + groups * (0.03 * rides + 0.08 * homes + 0.08 * nodes)


def scored(space: Space, goal: Goal, router: Router, chain: Chain, state: State, moves: int = 0) -> Chain:
    """The chain, set to a state and its figures, after so many cold moves."""
    chain.state.become(state)
    chain.rank[:] = np.inf
    anneal(space, goal, router.network, chain, np.array([1e-9, 1e-9, moves, 1, 0, 0, 0]))
    return chain


@kernel
def anneal(space: Space, goal: Goal, network: Network, chain: Chain, schedule: Floats) -> None:
    """Go on from the chain's state. `schedule` has the first and the last temperature, the work to do,
    that of a move and of routing, the share of the time for which a limit may be broken,
    and how fast prices change.
    """
    state, trial, score, prices, stream = chain.state, chain.trial, chain.score, chain.prices, chain.stream
    plain, changes = _rescore(space, goal, network, chain)
    done, moves = 0.0, 0
    while done < schedule[2] and len(space.units):
        done, moves = done + schedule[3], moves + 1
        if moves % _MOVES_A_PRICING == 0:
            for limit in range(LIMITS):
                factor = np.exp(schedule[6] * ((score.broken[limit] > _TINY) - schedule[5]))
                prices[0, limit] = min(max(prices[0, limit] * factor, prices[1, limit]), prices[2, limit])
        reseats = propose(space, trial, goal.mix, changes >= goal.most_changes, stream)
        spare = tolerance(stream, temperature_at(schedule[0], schedule[1], done / schedule[2]))
        accepted, new_plain, new_changes, routed = _try(space, goal, network, chain, reseats, plain, spare)
        done += routed * schedule[4]
        if accepted:
            plain, changes = new_plain, new_changes
            _copy_state(trial, state)
            _copy_score(chain.trial_score, score)
            _keep_if_best(goal, chain, plain)
        else:
            _copy_state(state, trial)
            for unit in space.units:
                if chain.moved[unit]:
                    fill_work(space, state, chain.garage.work, unit)


@kernel
def _rescore(space: Space, goal: Goal, network: Network, chain: Chain) -> tuple[float, int]:
    """Score the chain's state from nothing. A unit that has no driver gets one."""
    state, score = chain.state, chain.score
    for unit in range(len(space.first)):
        if space.first[unit] == unit:
            fill_work(space, state, chain.garage.work, unit)
    for crew in range(len(space.drivers)):
        for unit in space.units:
            if state.table[DRIVER + crew, unit] == NONE and drives(space, state, crew, unit):
                seat(space, state, chain.garage, crew, unit, chain.stream)
        drive(
            space,
            state,
            chain.garage,
            crew,
            score.crews[crew],
            goal.limits[crew],
            goal.costs[crew],
            chain.prices[0],
            0.0,
            0,
            chain.stream,
        )
    for kind in range(len(goal.share) * (len(goal.wanted) > 0)):
        serve(space, goal, network, state, chain.desk, kind, score.days[kind], np.inf, np.inf)
    plain, changes = plain_cost(space, goal, state, chain.desk, score.broken)
    _copy_state(state, chain.trial)
    _keep_if_best(goal, chain, plain)
    return plain, changes


@kernel
def _try(
    space: Space, goal: Goal, network: Network, chain: Chain, reseats: bool, plain: float, spare: float
) -> tuple[bool, float, int, int]:
    """Whether the trial costs at most `spare` more; its plain cost; its changes; and the days routed."""
    trial, old, new, prices = chain.trial, chain.score, chain.trial_score, chain.prices[0]
    moved = _find_drivers(space, goal, chain, reseats)
    _copy_score(old, new)
    new_plain, changes = plain_cost(space, goal, trial, chain.desk, new.broken) if moved else (plain, -1)
    spare += plain - new_plain
    for limit in (CHANGES, MISSED, OUTSIDE):
        spare += prices[limit] * (old.broken[limit] - new.broken[limit])
    hope = goal.weights.hope if moved else 0.0
    for kind in range(len(goal.share) * moved):
        hope += serving_cost(goal, kind, old.days[kind], prices) + goal.share[kind] * old.days[kind, EASE]
    for unit in space.units:
        if chain.moved[unit] and not is_sensible(space, trial, unit):
            return False, 0.0, 0, 0
    chosen = below(chain.stream, len(space.drivers))
    for crew in range(len(space.drivers)):
        if _touches(space, chain, space.driven_by, crew) if moved else crew == chosen:
            limits, costs = goal.limits[crew], goal.costs[crew]
            was = crew_cost(old.crews[crew], limits, costs, prices)
            enough = was + 1e-9 if moved else -np.inf
            spare += was - drive(
                space,
                trial,
                chain.garage,
                crew,
                new.crews[crew],
                limits,
                costs,
                prices,
                enough,
                _SWAPS,
                chain.stream,
            )
            if spare + hope < 0:
                return False, 0.0, 0, 0
    if not moved:
        return True, plain, plain_cost(space, goal, trial, chain.desk, new.broken)[1], 0
    accepted, routed = _route(space, goal, network, chain, spare) if len(goal.wanted) else (spare >= 0, 0)
    return accepted, new_plain, changes, routed


@kernel
def _find_drivers(space: Space, goal: Goal, chain: Chain, reseats: bool) -> bool:
    """Mark the units that have moved, and say whether any has."""
    state, trial, garage, found = chain.state, chain.trial, chain.garage, False
    pushes = uniform(chain.stream) < goal.pushing
    for unit in space.units:
        chain.moved[unit] = differs(space, state, trial, unit)
        for row in range(DRIVER, len(state.table) * runs(trial, unit)):
            chain.moved[unit] |= state.table[row, unit] != trial.table[row, unit]
        if chain.moved[unit]:
            fill_work(space, trial, garage.work, unit)
            found = True
    for crew in range(len(space.drivers) * found):
        for unit in space.units:
            if chain.moved[unit] and (reseats or not runs(state, unit)) and drives(space, trial, crew, unit):
                seat(space, trial, garage, crew, unit, chain.stream)
        if pushes:
            make_room(space, trial, garage, crew, chain.moved, chain.stream)
            for unit in space.units:
                chain.moved[unit] |= differs(space, state, trial, unit)
    return found


@inlined
def _touches(space: Space, chain: Chain, belongs: Bools, column: int) -> bool:
    """Whether a unit that has moved is, or was, of a crew or of a kind of day."""
    found = False
    for unit in space.units:
        if chain.moved[unit]:
            found |= (
                belongs[chain.state.table[SERVICE, unit], column]
                or belongs[chain.trial.table[SERVICE, unit], column]
            )
    return found


@kernel
def _route(space: Space, goal: Goal, network: Network, chain: Chain, spare: float) -> tuple[bool, int]:
    """The commonest day comes first, and a move that is bad for it is seldom worth routing for the others."""
    old, new, prices, routed, left = chain.score, chain.trial_score, chain.prices[0], 0, 0.0
    first_min, last_min, altered = np.inf, -np.inf, False
    for unit in space.units:
        for slot in range(unit, space.end[unit] if chain.moved[unit] else unit):
            altered |= (
                runs(chain.state, slot)
                and chain.state.table[PATTERN, slot] != chain.trial.table[PATTERN, slot]
            )
            for state in (chain.state, chain.trial):
                if runs(state, slot):
                    first_min, last_min = (
                        min(first_min, state.start_min[slot]),
                        max(arrival_min(space, state, slot), last_min),
                    )
    for kind in range(len(goal.share)):
        chain.judged[kind] = _touches(space, chain, space.runs_on, kind) and first_min < np.inf
        left += goal.share[kind] * chain.judged[kind]
        if (
            chain.judged[kind]
            and altered
            and not serves_all(space, goal, network, chain.trial, chain.desk, kind)
        ):
            return False, 0
    for kind in range(len(goal.share)):
        if chain.judged[kind]:
            serve(space, goal, network, chain.trial, chain.desk, kind, new.days[kind], first_min, last_min)
            gain = serving_cost(goal, kind, old.days[kind], prices) - serving_cost(
                goal, kind, new.days[kind], prices
            )
            spare, routed, left = spare + gain, routed + 1, left - goal.share[kind]
            hope = left * max(0.0, new.days[kind, EASE] - old.days[kind, EASE])
            for later in range(kind + 1, len(goal.share)):
                hope += chain.judged[later] * (
                    serving_cost(goal, later, old.days[later], prices)
                    + goal.share[later] * old.days[later, EASE]
                )
            if spare + hope < 0:
                chain.judged[kind + 1 :] = False
                break
    for kind in range(len(goal.share) * (spare < 0)):
        if chain.judged[kind]:
            take_back(network, ease_on(chain.desk, kind))
    return spare >= 0, routed


@kernel
def _keep_if_best(goal: Goal, chain: Chain, plain: float) -> None:
    score, broken, cut, worse, cost = chain.score, 0.0, 0.0, 0.0, plain
    score.broken[:FIGURES] = 0
    for crew in range(len(goal.limits)):
        for figure in range(FIGURES):
            score.broken[figure] += max(0.0, score.crews[crew, figure] - goal.limits[crew, figure] - 1e-3)
            cost += goal.costs[crew, figure] * score.crews[crew, figure]
    for kind in range(len(goal.share)):
        days = score.days[kind]
        cut, worse = (
            cut + (goal.share[kind] + 0.05) * days[CUT],
            worse + (goal.share[kind] + 0.05) * days[WORSE],
        )
        cost += (goal.share[kind] + 0.05) * goal.weights.risk * days[RISK] - goal.share[kind] * days[EASE]
    score.broken[HARM] = worse
    for limit in range(HARM):
        grave = limit in (OVER, LATE, FLEET, MISSED)
        broken += score.broken[limit] * (1e6 if limit == CHANGES else 100 if grave else 1)
    if goal.weights.trades:
        cut, worse, cost = 0.0, 0.0, cost + goal.weights.cut * cut + goal.weights.worse * worse
    rank = (np.round(broken, 3), np.round(cut, 7), np.round(worse, 7), cost)
    if rank < (chain.rank[0], chain.rank[1], chain.rank[2], chain.rank[3]):
        chain.rank[0], chain.rank[1], chain.rank[2], chain.rank[3] = rank
        _copy_state(chain.state, chain.best)


@inlined
def _copy(source: Floats, target: Floats) -> None:
    for at in range(target.size):
        target.flat[at] = source.flat[at]


@inlined
def _copy_state(source: State, target: State) -> None:
    _copy(source.start_min, target.start_min)
    _copy(source.table, target.table)
    _copy(source.fetch, target.fetch)


@inlined
def _copy_score(source: Score, target: Score) -> None:
    _copy(source.crews, target.crews)
    _copy(source.days, target.days)
    _copy(source.broken, target.broken)
