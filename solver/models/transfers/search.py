"""Simulated annealing with restarts from an elite, in ever longer rounds (see docs/transfers.md).

A round is a fixed amount of work, so a seed gives the same plan on any number of threads. Where the next
round would take too much of the time that is left, all of it goes to one last round, or to drafts.
"""

from __future__ import annotations

import copy
import dataclasses
import math
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait

import numpy as np

from ...base.errors import NoPlanExists
from ...base.i18n import tr
from ...candidates.model import Candidates
from ...candidates.source import CandidateSource
from ...problem.limits import plan_violations
from ...problem.plan import Stopped
from ...problem.run import Run
from ...web.model import Stops
from .bounds import Bounds
from .cooling import Annealer, Cooling, Found
from .data import Parameters, data_of, proposals_of
from .drafting import suits_drafts
from .evolution import Evolution
from .population import Population, Routes
from .score import objective_of

CHAINS = 4
GROWTH = 3
FIRST_PAIRS = 15
"""Pairs of routes that a chain visits in the first round, for each route."""
FULL_PAIRS, SMALL_TOWN_ZONES = 100, 25
"""The same in a round of full length, in a small town under a limit of a minute. It grows with the cube of
the zones and the square root of the limit."""
FRUITLESS_ROUNDS = 6
"""The search gives up after this many rounds of full length without any valid plan."""
ROUND_SHARE = 0.2
"""The most of the time left that a round of fixed length may be expected to take."""
BRISK_ZDD_ZONES = 12
"""On a larger web, a brisk search that has a plan does without the ZDD."""
ZDD_LIMIT_S = 5
"""Under a shorter time limit, so does any search on more than a small town."""
ZDD_MB = 512
"""Draws add too little to this search to be worth more memory than this."""
BEFORE_DRAFTS = 0.03
"""Where drafts suit, rounds have only this share of the time limit, in which an easy town converges."""
ROUNDING = 1e-3
"""The most by which a chain's objective, in whole ticks, is taken to be out."""


def search(run: Run, candidates: CandidateSource, start: Sequence[Sequence[Stops]]) -> Stopped:
    return search_by(Parameters(), run, candidates, [tuple(plan) for plan in start])


def search_by(
    parameters: Parameters, run: Run, candidates: CandidateSource, start: Sequence[Routes]
) -> Stopped:
    problem, bounds = run.problem, Bounds(run.problem)
    bounds.refuse_the_impossible()
    run.prove(bounds.least_objective)
    free = problem.settings.vehicles - len(problem.pinned)
    if not free:
        return _all_pinned(run)
    rounds = _Rounds(run, bounds, parameters)
    first, full = _lengths(run, free)

    # The first round needs no ZDD, so there is a plan to keep however long that takes to build.
    rounds.work(first, 1.0 if run.brisk else ROUND_SHARE, given=start)
    spared = run.routes is not None and (rounds.hurried or not _time_for_a_zdd(run))
    zdd = None if spared or run.over() else _modest_zdd(run, candidates)
    if zdd is not None and zdd.whole and run.routes is None:
        bounds.refuse_without_candidates(zdd)
    run.tick(tr("Improving the plan"))
    stopped = _improve(run, rounds, zdd, first, full)
    return "proved" if rounds.proved else stopped


def _time_for_a_zdd(run: Run) -> bool:
    zones = run.problem.web.zone_count
    if run.brisk:
        return zones <= BRISK_ZDD_ZONES
    return zones <= SMALL_TOWN_ZONES or run.problem.settings.time_limit_s >= ZDD_LIMIT_S


def _modest_zdd(run: Run, candidates: CandidateSource) -> Candidates:
    """Draws help only to find a first plan. Once there is one, a ZDD serves to count the candidates."""
    settings = dataclasses.replace(
        run.problem.settings, memory_mb=min(run.problem.settings.memory_mb, ZDD_MB)
    )
    modest = copy.copy(run)
    modest.problem = dataclasses.replace(run.problem, settings=settings)
    zdd = candidates.get(modest, corridors=run.routes is None)
    run.candidate_count = modest.candidate_count
    return zdd


def _lengths(run: Run, free: int) -> tuple[int, int]:
    """The pairs of routes that a chain visits in the first round, and in one of full length."""
    first = FIRST_PAIRS * max(free, 4)
    if run.brisk:
        return first, first * GROWTH**2
    zones = run.problem.web.zone_count / SMALL_TOWN_ZONES
    patience = min(8.0, math.sqrt(run.problem.settings.time_limit_s / 60))
    # Without trips to score, a visit costs far less.
    patience *= 1 if run.problem.settings.objective == "trip-time" else GROWTH
    return first, max(first * GROWTH**2, round(FULL_PAIRS * free * zones**3 * patience))


def _improve(run: Run, rounds: _Rounds, zdd: Candidates | None, first: int, full: int) -> Stopped:
    pairs, fruitless = first, 0
    while not (rounds.proved or run.over()):
        rounds.population.refill(zdd)
        pairs, before, drafted = min(pairs * GROWTH, full), run.objective, rounds.suit_drafts()
        free_s = ROUND_SHARE * run.seconds_left()
        if drafted:
            free_s = BEFORE_DRAFTS * run.problem.settings.time_limit_s - run.seconds()
        if rounds.hurried or (not run.brisk and rounds.pair_s * pairs > free_s):
            if drafted:
                rounds.evolve()
            else:
                rounds.use_the_time_left()
            break
        worst = rounds.work(pairs, 1.0 if run.brisk else 3 * ROUND_SHARE)
        fruitless += pairs == full and run.routes is None
        agreed = (
            run.routes is not None and math.isclose(worst, before) and math.isclose(run.objective, before)
        )
        settled = (run.brisk and run.routes is not None and pairs == full) or (
            agreed and pairs >= first * GROWTH**2
        )
        if not rounds.hurried and (settled or fruitless == FRUITLESS_ROUNDS):
            return "converged"
    return "time-limit"


def _all_pinned(run: Run) -> Stopped:
    problem = run.problem
    objective = objective_of(problem, problem.pinned)
    violations = plan_violations(problem, problem.pinned)
    if violations or math.isinf(objective):
        raise NoPlanExists(
            tr(
                "Every route is pinned. {reason} Add vehicles, or pin fewer routes.",
                reason=violations[0]
                if violations
                else tr("They do not connect every pair of zones with trips."),
            )
        )
    run.offer(problem.pinned, objective)
    return "proved"


class _Rounds:
    """Runs chains side by side, and hands what they find to the run and to the population."""

    def __init__(self, run: Run, bounds: Bounds, parameters: Parameters) -> None:
        self._run, self._bounds, self._parameters = run, bounds, parameters
        self._data = data_of(bounds, parameters)
        self.population = Population(bounds, self._data.roads)
        if run.routes is not None:
            self.population.remember(run.routes, run.objective)
        self.pair_s = 0.0
        """How long the last round took for each pair that a chain visited."""
        self.hurried = False
        self._scoring_s = 0.0

    @property
    def proved(self) -> bool:
        return self._run.objective <= self._bounds.least_objective * (1 + 1e-9) + 1e-9

    def suit_drafts(self) -> bool:
        run = self._run
        return bool(not run.brisk and run.routes and suits_drafts(self._bounds, run.routes, run.objective))

    def work(self, pairs: int, share_of_time: float, given: Sequence[Routes] = ()) -> float:
        """One round, of a fixed length unless that share of the time left is too little for it.

        Returns the objective of the chain that did worst.
        """
        coolings = self._coolings(CHAINS, given)
        began = self._run.seconds()
        objectives = self._cool(coolings, pairs, began + share_of_time * self._run.seconds_left())
        self.pair_s = (self._run.seconds() - began) / pairs
        self.hurried = any(cooling.hurried for cooling in coolings)
        return max(objectives, default=math.inf)

    def use_the_time_left(self) -> None:
        """One chain on each thread."""
        coolings = self._coolings(self._run.problem.threads)
        # The chains' plans are still to be scored, and the best one loaded with its trips.
        spare_s = self._run.seconds_left() - (len(coolings) + 4) * self._scoring_s
        self._cool(coolings, math.inf, self._run.seconds() + max(0.0, spare_s))

    def evolve(self) -> None:
        """Spend the time left on generations of drafts."""
        for found in Evolution(self._annealer(), self._bounds, self.population).improvements():
            self._offer(found)
            if self.proved:
                return

    def _coolings(self, count: int, given: Sequence[Routes] = ()) -> list[Cooling]:
        annealer = self._annealer()
        return [Cooling(annealer, start) for start in self.population.starts(count, given)]

    def _annealer(self) -> Annealer:
        problem = self._run.problem
        proposals = proposals_of(self._bounds, self._parameters, self.population.pool)
        if self._data.trip_time:
            size = problem.settings.vehicles * problem.web.zone_count
            scale_min = (self._bounds.least_trip_min + problem.settings.transfer_min) / size / 5
        else:
            scale_min = (float(np.median(problem.link_min)) + problem.rules.dwell_min) / 3
        return Annealer(self._run, self._data, proposals, max(scale_min, 1e-9))

    def _cool(self, coolings: Sequence[Cooling], pairs: float, deadline_s: float) -> list[float]:
        """Each chain's plan is offered as soon as it and those before it have ended."""
        run, objectives = self._run, []
        with ThreadPoolExecutor(run.problem.threads) as threads:
            futures = [threads.submit(cooling.run, pairs, deadline_s) for cooling in coolings]
            for future, cooling in zip(futures, coolings):
                while wait([future], timeout=0.5).not_done:
                    run.tick()
                    # Which of two equal plans is offered first must not depend on the clock in a fixed round.
                    if math.isinf(pairs):
                        self._offer_so_far(coolings)
                future.result()
                objectives.append(self._offer(cooling.best))
        return objectives

    def _offer_so_far(self, coolings: Sequence[Cooling]) -> None:
        best = min(cooling.best for cooling in coolings)
        if best.objective < self._run.objective * (1 - ROUNDING):
            self._offer(best)
        for cooling in coolings:
            cooling.halted = self.proved

    def _offer(self, found: Found) -> float:
        """Score a plan exactly if it may be the best, and return its objective."""
        objective, routes = found
        if routes:
            if objective < self._run.objective * (1 + ROUNDING) + ROUNDING:
                began = self._run.seconds()
                objective = objective_of(self._run.problem, routes)
                self._scoring_s = self._run.seconds() - began
                self._run.offer(routes, objective)
            self.population.remember(routes, objective)
        return objective
