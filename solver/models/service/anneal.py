"""Simulated annealing of routes and runs together.

The budget and the coverage are penalised, not forbidden, since the best plans lie on their edge. Each penalty
rises while its limit is broken and falls while it is kept, so that a chain stays near that edge (strategic
oscillation). The number of routes, the changes and near-copies are forbidden outright.
"""

from __future__ import annotations

from typing import NamedTuple

from ...base.arrays import Floats, Ints
from ...candidates.model import Routes
from ...kernels.annealing import copy_stops, inlined, kernel, tolerance
from .chain import (
    DOORS,
    HOURS,
    KEPT,
    NEAR_MEAN_DAY,
    NEAR_SOME_DAY,
    NEW,
    PART_WEEK,
    ROUTES,
    Chain,
    Goal,
    add_supply,
    find_rides,
    is_near_copy,
    set_runs,
    share_of_days,
    unmet_places,
)
from .ends import Catchments, Ends
from .moves import propose
from .riders import riders_of
from .walks import Streets

UNCOVERED, UNMET, LIMITS = 5, 6, 7
"""Among a chain's penalties, these follow those of the budget."""
_ROUNDING = 1e-9
_ITERATIONS_BETWEEN_PENALTIES = 100
_PENALTY_RISE, _PENALTY_FALL, _LEAST_PENALTY, _MOST_PENALTY = 1.02, 0.99, 0.005, 20.0
_MOST_GAIN = 0.02
"""The share of riders that a move is taken to win at most, beyond its share of further hours."""
_PART_WEEK_CHARGES = 1.0
"""A route that runs on some weekdays only is charged as this many further routes."""


class Best(NamedTuple):
    """The best plan that a chain has met within its budget: first by shortfall, then by merit."""

    stops: Ints
    size: Ints
    runs: Ints
    days: Ints
    totals: Floats
    score: Floats
    """Its shortfall of coverage and required places, and its merit."""


class Annealing(NamedTuple):
    best: Best
    penalty: Floats
    broken: Floats
    undo: Ints


@kernel
def penalties(streets: Streets, goal: Goal, chain: Chain, state: Annealing) -> float:
    """Note how far each limit is broken, as a share of it, and return the charges and penalties."""
    totals, broken = chain.totals, state.broken
    for kind in range(len(goal.budget)):
        over = totals[kind] - goal.budget[kind]
        broken[kind] = over / max(goal.budget[kind], 1.0) if over > _ROUNDING else 0.0
    short = max(0.0, goal.some_day - totals[NEAR_SOME_DAY]) + max(0.0, goal.mean_day - totals[NEAR_MEAN_DAY])
    short += goal.all_doors - totals[DOORS]
    broken[UNCOVERED] = short if short > _ROUNDING else 0.0
    broken[UNMET] = unmet_places(streets, goal, chain)
    paid = charges(goal, chain)
    for kind in range(LIMITS):
        paid += state.penalty[kind] * broken[kind]
    return paid


@inlined
def charges(goal: Goal, chain: Chain) -> float:
    routes = chain.totals[NEW] + chain.totals[KEPT] + _PART_WEEK_CHARGES * chain.totals[PART_WEEK]
    return goal.route_charge * routes + goal.hour_price * chain.totals[HOURS]


@kernel
def _keep_if_best(goal: Goal, chain: Chain, state: Annealing, riders: float) -> None:
    best, rows, broken = state.best, chain.rows, state.broken
    for kind in range(len(goal.budget)):
        if broken[kind]:
            return
    short, merit = broken[UNCOVERED] + broken[UNMET], riders - charges(goal, chain)
    better = short < best.score[0] - _ROUNDING or (
        short <= best.score[0] + _ROUNDING and merit > best.score[1]
    )
    if better and (chain.totals[ROUTES] or chain.totals[KEPT] or goal.held):
        best.score[0], best.score[1] = short, merit
        for kind in range(len(chain.totals)):
            best.totals[kind] = chain.totals[kind]
        for row in range(len(rows.runs)):
            best.runs[row], best.days[row] = rows.runs[row], rows.days[row]
            best.size[row] = copy_stops(
                rows.stops[row], rows.size[row] * (rows.runs[row] > 0), best.stops[row]
            )


@kernel
def _allowed(goal: Goal, chain: Chain, undo: Ints) -> bool:
    totals, rows = chain.totals, chain.rows
    if totals[ROUTES] > goal.most_routes or totals[NEW] > goal.most_new or totals[KEPT] < goal.fewest_kept:
        return False
    for note in range(1, 0 if goal.near_copies else undo[0, 0] + 1):
        row = undo[note, 0]
        if rows.runs[row] and not undo[note, 1] and row >= goal.given and is_near_copy(rows, row):
            return False
    return True


@kernel
def _shift_supply(streets: Streets, ends: Ends, chain: Chain, undo: Ints, sign: int) -> None:
    """Make the supply follow a move, or with -1 take that back. A row's first note has its old runs."""
    rows = chain.rows
    for note in range(1, undo[0, 0] + 1):
        row, first = undo[note, 0], 1
        while undo[first, 0] != row:
            first += 1
        buses = rows.runs[row] * share_of_days(rows.days[row]) - undo[note, 1] * share_of_days(undo[note, 2])
        if first == note and buses:
            if rows.cell_count[row] < 0:
                find_rides(streets, ends, chain, row)
            add_supply(chain, row, sign * buses)


@kernel
def anneal(
    streets: Streets,
    ends: Ends,
    near: Catchments,
    goal: Goal,
    pool: Routes,
    chain: Chain,
    state: Annealing,
    temperature: float,
    iterations: int,
) -> None:
    """Go on for some iterations at one temperature."""
    rows, undo, supply = chain.rows, state.undo, chain.supply.reshape(-1)
    # The supply is added up afresh, so that rounding never builds up.
    for cell in range(len(supply)):
        supply[cell] = 0
    for row in range(len(rows.runs)):
        if rows.runs[row]:
            if rows.cell_count[row] < 0:
                find_rides(streets, ends, chain, row)
            add_supply(chain, row, rows.runs[row] * share_of_days(rows.days[row]))
    riders, paid = goal.rider_worth * riders_of(ends, chain.supply, chain.room), 0.0
    penalties(streets, goal, chain, state)
    _keep_if_best(goal, chain, state, riders)

    for iteration in range(iterations):
        if iteration % _ITERATIONS_BETWEEN_PENALTIES == 0:
            penalties(streets, goal, chain, state)
            for kind in range(LIMITS):
                factor = _PENALTY_RISE if state.broken[kind] else _PENALTY_FALL
                state.penalty[kind] = min(max(state.penalty[kind] * factor, _LEAST_PENALTY), _MOST_PENALTY)
            paid = penalties(streets, goal, chain, state)
            _keep_if_best(goal, chain, state, riders)
        hours = chain.totals[HOURS]
        if propose(streets, near, goal, pool, chain, undo) and _allowed(goal, chain, undo):
            would_pay = penalties(streets, goal, chain, state)
            needed = riders + would_pay - paid - tolerance(chain.stream, temperature)
            # Scoring takes most of the time, and is spared where the move would need a gain beyond belief.
            if not riders or needed <= riders * (
                _MOST_GAIN + max(1.0, chain.totals[HOURS] / max(hours, _ROUNDING))
            ):
                _shift_supply(streets, ends, chain, undo, 1)
                would_ride = goal.rider_worth * riders_of(ends, chain.supply, chain.room)
                _keep_if_best(goal, chain, state, would_ride)
                if would_ride >= needed:
                    riders, paid = would_ride, would_pay
                    continue
                _shift_supply(streets, ends, chain, undo, -1)
        for note in range(undo[0, 0], 0, -1):
            set_runs(near, goal, chain, undo[note, 0], undo[note, 1], undo[note, 2])
