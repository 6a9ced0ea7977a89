"""Method `auto` for the direct model, from the first valid plan to the proof (see docs/direct.md).

Annealing finds plans. Then generations improve them, in turns with the proof that bounds them.

Work is measured in sweeps, steps and nodes, never by the clock, and results are taken in a fixed order. So
the same seed gives the same plan on any number of threads, unless the time limit cuts the search.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial

import numpy as np

from ...base.i18n import tr
from ...candidates.source import CandidateSource
from ...problem.plan import Stopped
from ...problem.run import Run
from ...problem.workers import Workers
from ...web.model import Stops
from .data import Found, ProblemData, unpacked
from .feasibility import any_plan
from .improve import HOT, WARM, Effort, improved, pool_of, random_routes, repaired
from .population import Population
from .proof import Prover

FIRST_SWEEPS = (60, 200, 400, 400, 400, 400)
"""The first plans are annealed for this long: one at once, then better ones."""
MOST_DRAWS = 20_000
PLANS_A_SECOND, MOST_PLANS = 6.5, 6
"""The first population has so many plans for each second of the limit, over the routes that may change."""
POOLED = 800
"""So many of the routes that the prices favour are offered to the annealing, or 13 for each vehicle."""
PROOF_TURN = 170_000_000
"""The proof's work after a generation. Each line without a gain doubles it."""
FIRST_TURNS, LAST_TURNS = 5, 12
"""A pass that is to end in a proof has so many times that: during the first line, and after it."""
UNPRICED_ROUTES, BRISK_ROUTES, PRICED_ROUTES = 8, 4, 20
"""While the prover advances, there is a generation for each so many routes, which takes about as long."""
STALE_GENERATIONS, STALE_LINES = 4, 4
"""A *line* of generations ends after so many without a gain, and the search after so many such lines."""
BRISK_EFFORT, MOST_EFFORT = -1, 12


def search(run: Run, candidates: CandidateSource, start: Sequence[Sequence[Stops]]) -> Stopped:
    with Workers(run) as workers:
        state = _Search(run, workers, candidates)
        state.first_plans(start)
        state.settle_feasibility(epochs=[0])
        if state.best is None or run.problem.threads == 1:
            state.enumerate()
        state.settle_feasibility(epochs=[1] if run.brisk else itertools.count(1))
        return state.close_gap()


class _Search:
    def __init__(self, run: Run, workers: Workers, source: CandidateSource) -> None:
        self.run, self.workers, self.source, self.data = run, workers, source, ProblemData(run.problem)
        data, settings = self.data, run.problem.settings
        self.rng = np.random.default_rng(settings.seed)
        self.best: Found | None = None
        self.random_routes = random_routes(data, 500 + 20 * data.route_count, self.rng)
        size = round(min(PLANS_A_SECOND * settings.time_limit_s / max(data.free, 1), MOST_PLANS))
        pool = pool_of(data, self.random_routes)
        self.population = Population(data, workers, 1 if run.brisk else max(1, size), pool)
        self.good_routes: list[Stops] = []
        """The routes of annealed plans, with which the relaxation starts."""
        self.enumerated, self._granted = run.brisk, 0.0
        self._admit(data.evaluated(run.routes) if run.routes else None)

    def first_plans(self, start: Sequence[Sequence[Stops]]) -> None:
        """Valid plans before there is a ZDD: from those given, and from random walks."""
        self.run.tick(tr("Finding a first plan"))
        jobs = [(repaired(self.data, plan), Effort(300, WARM)) for plan in start[:8]]
        self._improve(jobs + [([], Effort(sweeps, HOT)) for sweeps in FIRST_SWEEPS])

    def enumerate(self) -> None:
        """Have the ZDD built, once. It counts the candidates, and gives routes while there is no plan."""
        if self.enumerated or self.run.over():
            return
        self.enumerated = True
        candidates = self.source.get(self.run, corridors=self.best is None)
        if candidates.count and self.best is None:
            count = min(self.run.problem.settings.samples, MOST_DRAWS)
            self.random_routes += unpacked(*candidates.draw(count, int(self.rng.integers(2**62))))
            self.population.pool = pool_of(self.data, self.random_routes)
            self._improve([([], Effort(max(FIRST_SWEEPS), HOT / 2))] * 4)

    def settle_feasibility(self, epochs: Iterable[int]) -> None:
        """While there is no valid plan: find one after all, or prove that there is none."""
        data, workers = self.data, self.workers
        for epoch in epochs:
            if self.best or workers.over():
                return
            if epoch == 0:
                self.run.tick(tr("Checking whether any plan keeps the limits"))
            if routes := any_plan(data, workers, min(epoch, MOST_EFFORT)):
                self._admit(data.evaluated(routes))

    def close_gap(self) -> Stopped:
        """Lines of generations, between which the proof has its turns."""
        if self.best is None or self.workers.over():
            return self._unproved()
        self.run.tick(tr("Improving the plan, and checking how much better one could be"))
        prover, population = Prover(self.data, self.workers.halt, self.run.brisk), self.population
        # On one thread a large relaxation holds everything up, so the plan is made good first.
        for _ in range((self.data.free - 6) // self._routes_a_generation(prover)):
            self._generation()
        if self.run.brisk:
            self._advance(prover, BRISK_EFFORT)
            for _ in range(0 if prover.proved else 2):
                self._generation()
        lines, stale, before = 0, 0, self.best
        while not (prover.proved or self.run.brisk or self.workers.over()):
            if prover.can_advance(self.best, lines):
                self._advance(prover, lines)
            else:
                turns = (LAST_TURNS if lines else FIRST_TURNS) if prover.aims_at(self.best) else 1
                self._turn(prover, turns * PROOF_TURN * 2**stale)
            if population.stale >= STALE_GENERATIONS:
                stale = min(stale + 1, STALE_LINES) if self.best is before else 0
                lines, before = min(lines + 1, MOST_EFFORT), self.best
                if stale == STALE_LINES and not prover.is_busy(self.best, lines):
                    break
                population.renew()
        if not prover.proved:
            return self._unproved()
        self.run.prove(self.run.objective)
        return "proved"

    def _routes_a_generation(self, prover: Prover) -> int:
        return BRISK_ROUTES if self.run.brisk else PRICED_ROUTES if prover.relaxed else UNPRICED_ROUTES

    def _advance(self, prover: Prover, effort: int) -> None:
        """One thread solves the relaxation or lists routes, while the others go on with generations."""
        best, good_routes, population = self.best, self.good_routes[-2000:], self.population
        generations = math.ceil(self.data.free / self._routes_a_generation(prover))
        assert best is not None  # nosec B101

        def advance() -> Found:
            found = prover.advance(best, good_routes, effort)
            self.workers.halt[0] |= prover.proved
            return found

        proof = self.workers.start(advance)
        for _ in range(generations):
            self._generation(self.enumerate)
            self._report_bound(prover)
        self.enumerate()
        self._learn(prover, self.workers.result(proof, partial(self._report_bound, prover)))
        if prover.relaxed:
            population.prices = prover.relaxed, prover.sets, prover.routes
            population.pool = pool_of(self.data, prover.routes[: max(POOLED, 13 * self.data.free)])
        else:
            population.pool = pool_of(self.data, self.random_routes + prover.routes)

    def _turn(self, prover: Prover, work: float) -> None:
        """A generation, and then this much work on the proof by all threads."""
        self._generation()
        assert self.best is not None  # nosec B101
        prover.rule_out(prover.merit, self.best)
        self._granted = min(self._granted, prover.work) + work
        while prover.work < self._granted and prover.can_branch(self.best) and not self.workers.over():
            self._learn(prover, prover.branch(self.best, self.workers.results))

    def _generation(self, meanwhile: Callable[[], object] = tuple) -> None:
        if not self.workers.over():
            for found in self.population.generation(meanwhile):
                self._take(found)
            self.run.tick()

    def _learn(self, prover: Prover, found: Found) -> None:
        if self._take(found):
            self.population.admit(found)
        if prover.proved:
            # Of equally good plans, the generations' depends on how far they came. The proof's does not.
            self.run.routes = found.routes
        prover.rule_out(prover.merit, self.best or found)
        self._report_bound(prover)

    def _unproved(self) -> Stopped:
        return "time-limit" if self.workers.over() else "converged"

    def _admit(self, found: Found | None) -> None:
        if found:
            self.population.admit(found)
            if not self._take(found):
                self.good_routes += self.data.candidates_among(found.routes)

    def _take(self, found: Found) -> bool:
        """Keep a plan if it is the best so far."""
        if self.best and found.merit <= self.best.merit * (1 + 1e-10):
            return False
        self.best = found
        self.good_routes += self.data.candidates_among(found.routes)
        self.run.offer(found.routes, self.data.objective(found.merit))
        return True

    def _report_bound(self, prover: Prover) -> None:
        if 0 < prover.merit < math.inf:
            self.run.prove(self.data.objective(prover.merit))

    def _improve(self, starts: Iterable[tuple[Sequence[Stops], Effort]]) -> None:
        """Anneal plans side by side."""
        data, workers, pool = self.data, self.workers, self.population.pool
        futures = [
            workers.start(partial(improved, data, routes, pool, effort, rng, workers.halt))
            for routes, effort in starts
            for rng in [np.random.default_rng(self.rng.integers(2**63))]
        ]
        for future in futures:
            self._admit(workers.result(future))
