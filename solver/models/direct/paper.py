"""The method of Yoshino, Hato and Yaginuma: one vehicle after another, a probability on every route.

The paper leaves four things open, which are settled here. Probabilities move by the usual smoothing of the
cross-entropy method. A route is scored by the objective of the plan so far with that route added. Each
zone's penalty starts small, so that it bends the plan as little as it can. And where a pass over the vehicles
ends with zones unserved, their penalties grow and the pass is made again.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.errors import InputError
from ...base.i18n import tr
from ...candidates.model import Routes, packed
from ...candidates.source import CandidateSource
from ...kernels.compiling import allocating
from ...problem.limits import keepable, plan_violations
from ...problem.plan import Stopped
from ...problem.problem import Problem, Rules
from ...problem.run import Run
from ...web.model import Stops
from .choice import Curve, curve_of, share
from .score import assign

_KAPPA = 5
_SMOOTHING = 0.7
_MOST_ROUNDS, _MOST_PASSES = 200, 400
_FIRST_PENALTY, _PENALTY_GROWTH = 0.01, 1.5


@dataclass
class Pass:
    """One pass over the vehicles: the routes so far, and what they leave."""

    problem: Problem
    penalty: Floats
    routes: list[Stops] = field(default_factory=list)
    riders: float = 0.0
    route_min: float = 0.0
    thresholds: list[list[float]] = field(default_factory=list)
    """For each vehicle that was searched for, the elite's threshold in each round."""

    def __post_init__(self) -> None:
        self.left = np.array(self.problem.demand.trips, float, order="C")

    def costs(self, routes: Routes, chosen: Ints) -> Floats:
        """The penalised objective with each chosen route as the next, always such that less is better."""
        problem = self.problem
        owed = self.penalty * (problem.visits(self.routes) < problem.cover)
        riders, minutes, relief = self._gains(routes, chosen, owed)
        spent = self.route_min + minutes
        cost = (1.0 if problem.settings.maximises else spent) / (self.riders + riders + 1e-9)
        # Under a budget, each vehicle keeps to its share of what is left.
        allowance = (problem.budget_min - self.route_min) / (problem.settings.vehicles - len(self.routes))
        return cost * (1 + owed.sum() - relief) * np.where(minutes > allowance, 1e6, 1)

    def add(self, route: Stops) -> None:
        riders, minutes, _ = self._gains(packed([route]), np.zeros(1, np.int64), self.penalty)
        self.routes.append(route)
        self.riders += riders[0]
        self.route_min += minutes[0]
        pairs = np.ix_(route, route)
        self.left[pairs] = np.maximum(0, self.left[pairs] - self.problem.settings.capacity)

    def _gains(self, routes: Routes, chosen: Ints, owed: Floats) -> Floats:
        settings = self.problem.settings
        return route_gains(
            self.problem.rules, curve_of(settings), settings.capacity, self.left, owed, *routes, chosen
        )


def search(run: Run, candidates: CandidateSource, _start: Sequence[Sequence[Stops]]) -> Stopped:
    if passes(run, candidates):
        return "converged"
    if run.routes is None and not run.over():
        _raise_if_none_exists(run)
    return "time-limit" if run.over() else "converged"


def _raise_if_none_exists(run: Run) -> None:
    """The method cannot tell "none exists" from "none found", so it borrows the proof of `auto`."""
    from ...problem.workers import Workers
    from .data import ProblemData
    from .feasibility import any_plan

    with Workers(run) as workers:
        any_plan(ProblemData(run.problem), workers, 0)


def passes(run: Run, candidates: CandidateSource) -> Pass | None:
    """Make passes until one gives a valid plan, and offer that."""
    problem = run.problem
    listed = _listed(run, candidates)
    rng = np.random.default_rng(problem.settings.seed)
    penalty = np.full(problem.web.zone_count, _FIRST_PENALTY)
    run.tick(tr("Planning the vehicles one after another"))
    for _ in range(_MOST_PASSES):
        state = Pass(problem, penalty)
        _add_given(state)
        while len(state.routes) < problem.settings.vehicles:
            if run.over() or not len(listed.sizes):
                return None
            state.add(_cross_entropy(run, state, listed, rng))
        if not plan_violations(problem, state.routes):
            run.offer(state.routes, assign(problem, state.routes).objective)
            return state
        # The cap keeps a zone that no route can serve from drowning the others.
        penalty = np.minimum(
            100.0, penalty * np.where(problem.visits(state.routes) < problem.cover, _PENALTY_GROWTH, 1)
        )
        run.tick()
    return None


def _listed(run: Run, source: CandidateSource) -> Routes:
    candidates, problem = source.get(run), run.problem
    if candidates.count * (4 * candidates.width + 24) > problem.settings.memory_mb * 2**20 / 2:
        raise InputError(
            tr(
                "The paper's method lists every route, and {count:,} do not fit in the memory budget. "
                "Choose method auto, or tighten the limits.",
                count=candidates.count,
            )
        )
    return candidates.all()


def _add_given(state: Pass) -> None:
    """The pinned routes, then the best of today's until the rest may all be changes."""
    problem, settings = state.problem, state.problem.settings
    for route in problem.pinned:
        state.add(route)
    while settings.max_changes is not None:
        free = settings.vehicles - len(state.routes)
        waiting = list(Counter(keepable(problem)) - Counter(state.routes))
        if not waiting or problem.changes(state.routes) + free <= settings.max_changes:
            break
        state.add(waiting[int(np.argmin(state.costs(packed(waiting), np.arange(len(waiting)))))])


def _cross_entropy(run: Run, state: Pass, listed: Routes, rng: np.random.Generator) -> Stops:
    """The best route drawn for the next vehicle."""
    settings = state.problem.settings
    chances = np.full(len(listed.sizes), 1 / len(listed.sizes))
    elite_size = max(1, round(settings.elite * settings.samples))
    best, least = 0, math.inf
    thresholds: list[float] = []
    while len(thresholds) < _MOST_ROUNDS and not run.over():
        cumulative = np.cumsum(chances)
        drawn = np.searchsorted(cumulative, rng.random(settings.samples) * cumulative[-1])
        distinct, places = np.unique(drawn, return_inverse=True)
        costs = state.costs(listed, distinct)[places]
        elite = np.argsort(costs, kind="stable")[:elite_size]
        if costs[elite[0]] < least:
            best, least = int(drawn[elite[0]]), costs[elite[0]]
        chances *= 1 - _SMOOTHING
        np.add.at(chances, drawn[elite], _SMOOTHING / elite_size)
        thresholds.append(float(costs[elite[-1]]))
        if len(thresholds) > _KAPPA and len(set(thresholds[-_KAPPA - 1 :])) == 1:
            break
    state.thresholds.append(thresholds)
    return listed.route(best)


@allocating
def route_gains(
    rules: Rules,
    curve: Curve,
    capacity: float,
    left: Floats,
    owed: Floats,
    stops: Ints,
    sizes: Ints,
    chosen: Ints,
) -> Floats:
    """Three rows, by chosen route: its riders from the demand `left`, its time, and its zones' `owed`."""
    gains, clock = np.zeros((3, len(chosen))), np.zeros(stops.shape[1])
    for number in range(len(chosen)):
        route, size = stops[chosen[number]], sizes[chosen[number]]
        for off in range(size):
            zone = route[off]
            gains[2, number] += owed[zone]
            if off:
                clock[off] = (
                    clock[off - 1]
                    + rules.link_min[rules.link_between[route[off - 1], zone]]
                    + rules.dwell_min
                )
            for on in range(off):
                seats = min(capacity, left[route[on], zone]) + min(capacity, left[zone, route[on]])
                gains[0, number] += seats * share(curve, clock[off] - clock[on] - rules.dwell_min)
        gains[1, number] = clock[size - 1] - rules.dwell_min
    return gains
