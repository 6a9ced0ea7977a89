"""Score many ways to complete a plan: with draws of all its routes, or with each candidate for one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...candidates.model import Routes
from ...kernels.annealing import kernel
from ...problem.route import Route
from ...timetable.days import WORKING_DAYS
from .anneal import UNCOVERED, UNMET, Annealing, charges, penalties
from .chain import Chain, Goal, add_supply, find_rides, is_near_copy, set_runs, share_of_days, write_walk
from .coverage import day_bits
from .ends import Catchments, Ends
from .moves import overspent
from .riders import riders_of
from .space import Space, Start
from .walks import Streets

_MOST_STEPS = 1000


class Trials(NamedTuple):
    picks: Ints
    """Shape (trials, routes): the candidates that each trial adds, or -1."""
    runs: Ints
    """Of each pick: where to begin, and afterwards what fits the budget; 0 if it was left out."""
    days: int
    most_short: float
    """A trial that is over the budget or falls further short than this is not scored, unless this is inf."""
    scores: Floats
    """Shape (trials, 3): the shortfall, the merit, and how far it is over the budget, as a share of it."""


class Replacement(NamedTuple):
    shortfall: float
    merit: float
    route: Route


@kernel
def _fit_runs(near: Catchments, goal: Goal, chain: Chain, first: int, count: int) -> None:
    """Give some rows a run more in turn until the budget is passed, then a run less until it is kept."""
    rows, at = chain.rows, 0
    for step in (1, -1):
        idle = 0
        while idle < count and at < _MOST_STEPS and overspent(goal, chain) == (step < 0):
            at -= step < 0
            row = first + at % count
            idle += 1
            if rows.runs[row] and rows.runs[row] + step >= goal.min_runs:
                set_runs(near, goal, chain, row, rows.runs[row] + step, rows.days[row])
                idle = 0
            at += step > 0


@kernel
def _try_each(
    streets: Streets,
    ends: Ends,
    near: Catchments,
    goal: Goal,
    pool: Routes,
    chain: Chain,
    state: Annealing,
    before: Floats,
    trials: Trials,
) -> None:
    """`before` is the chain's supply. Its last rows must be free, one for each pick."""
    rows, supply, count = chain.rows, chain.supply.reshape(-1), trials.picks.shape[1]
    first = len(rows.runs) - count
    for trial in range(len(trials.picks)):
        added = False
        for row in range(first, first + count):
            pick = trials.picks[trial, row - first]
            fits = pick >= 0 and write_walk(
                streets, goal, chain, row, pool.stops[pick], pool.sizes[pick], True
            )
            if fits and (goal.near_copies or not is_near_copy(rows, row)):
                set_runs(near, goal, chain, row, trials.runs[trial, row - first], trials.days)
                added = True
        _fit_runs(near, goal, chain, first, count)
        penalties(streets, goal, chain, state)
        short, over = state.broken[UNCOVERED] + state.broken[UNMET], 0.0
        for kind in range(len(goal.budget)):
            over = max(over, state.broken[kind])
        if added and (trials.most_short == np.inf or (short <= trials.most_short and not over)):
            for cell in range(len(supply)):
                supply[cell] = before[cell]
            for row in range(first, first + count):
                if rows.runs[row]:
                    find_rides(streets, ends, chain, row)
                    add_supply(chain, row, rows.runs[row] * share_of_days(trials.days))
            merit = goal.rider_worth * riders_of(ends, chain.supply, chain.room) - charges(goal, chain)
            trials.scores[trial, 0], trials.scores[trial, 1], trials.scores[trial, 2] = short, merit, over
        for row in range(first, first + count):
            trials.runs[trial, row - first] = rows.runs[row]
            set_runs(near, goal, chain, row, 0, trials.days)


def tried(
    space: Space,
    goal: Goal,
    rest: Start,
    pool: Routes,
    picks: Ints,
    runs: Ints,
    days: Iterable[int] = WORKING_DAYS,
    most_short: float = np.inf,
) -> Trials:
    """The `rest` of a plan, with each row of picks. A trial that was not scored has an infinite shortfall."""
    chain, state = space.settled(goal, rest)
    scores = np.tile((np.inf, 0.0, 0.0), (len(picks), 1))
    trials = Trials(picks, np.broadcast_to(runs, picks.shape).copy(), day_bits(days), most_short, scores)
    _try_each(space.streets, space.ends, space.near, goal, pool, chain, state, chain.supply.flatten(), trials)
    return trials


def replacements(
    space: Space, goal: Goal, rest: Start, batches: Iterable[Routes], days: Iterable[int], most_short: float
) -> Iterator[Replacement]:
    """The candidates that complete a plan within its budget, each with the most runs that fit, best first."""
    found = []
    for batch in batches:
        picks = np.arange(len(batch.sizes))[:, None]
        trials = tried(space, goal, rest, batch, picks, np.array(goal.min_runs), days, most_short)
        for at in np.flatnonzero(np.isfinite(trials.scores[:, 0])):
            short, merit, _ = trials.scores[at].tolist()
            found.append(
                (round(short, 7), merit, batch.stops[at, : batch.sizes[at]], int(trials.runs[at, 0]))
            )
    found.sort(key=lambda one: (one[0], -one[1]))
    return (Replacement(short, merit, space.route(stops, runs, days)) for short, merit, stops, runs in found)
