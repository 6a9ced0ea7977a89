"""Method `auto` for the direct model, from the first valid plan to the proof (see docs/direct.md).

Annealing finds plans. Then, in epochs of doubling length, large neighbourhood search improves the best one,
and column generation and a tree bound it.

Work is measured in sweeps, steps and nodes, never by the clock, and results are taken in a fixed order. So
the same seed gives the same plan on any number of threads, unless the time limit cuts the search.
"""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from concurrent.futures import Future
from functools import partial

import numpy as np

from ...base.i18n import tr
from ...candidates.source import CandidateSource
from ...kernels.run import Run
from ...kernels.workers import Workers
from ...problem.limits import plan_violations
from ...problem.plan import Stopped
from ...web.model import Stops
from .data import Found, ProblemData, unpacked
from .feasibility import any_plan
from .improve import HOT, WARM, Effort, improved, improved_region, pool_of, random_routes, repaired
from .proof import Prover

FIRST_SWEEPS = (60, 200, 400, 400, 400, 400)
"""The first plans are annealed for this long: one at once, then better ones."""
PLANS = 4
"""How many plans are annealed side by side in a restart."""
MOST_DRAWS = 20_000
REGIONS = 12
"""How many regions of the best plan are annealed side by side."""
SMALL_FLEET = 8
"""Up to this size a proof is likely to be quick, so it begins while the ZDD is built."""
BRISK_EPOCH = -1
"""A brisk search makes one epoch of half the length, and does without the ZDD."""
LONGEST_EPOCH = 12
STALE_EPOCHS = 3
"""The search has converged after so many epochs, each twice as long as the last, without progress."""


def search(run: Run, candidates: CandidateSource, start: Sequence[Sequence[Stops]]) -> Stopped:
    with Workers(run) as workers:
        state = _Search(run, workers, candidates)
        state.first_plans(start)
        state.settle_feasibility(epochs=[0])
        if state.best is None or state.data.free > SMALL_FLEET or run.problem.threads == 1:
            state.enumerate()
        if state.best is None:
            state.restart(0)
        state.settle_feasibility(epochs=[1] if run.brisk else itertools.count(1))
        return state.close_gap()


class _Search:
    def __init__(self, run: Run, workers: Workers, source: CandidateSource) -> None:
        self.run, self.workers, self.source, self.data = run, workers, source, ProblemData(run.problem)
        self.rng = np.random.default_rng(run.problem.settings.seed)
        self.best = self.data.evaluated(run.routes) if run.routes else None
        self.good_routes: list[Stops] = []
        """The routes of annealed plans, with which the relaxation starts."""
        self.random_routes = random_routes(self.data, 500 + 20 * self.data.route_count, self.rng)
        self.pool = pool_of(self.data, self.random_routes)
        self.enumerated = run.brisk

    def first_plans(self, start: Sequence[Sequence[Stops]]) -> None:
        """Valid plans before there is a ZDD: from those given, and from random walks."""
        self.run.tick(tr("Finding a first plan"))
        jobs = [(repaired(self.data, plan), Effort(300, WARM)) for plan in start[: 2 * PLANS]]
        self._improve(jobs + [([], Effort(sweeps, HOT)) for sweeps in FIRST_SWEEPS])

    def enumerate(self) -> None:
        """Have the ZDD built, once, while a large plan is annealed.

        It counts the candidates. Its draws are used only where random walks gave no valid plan.
        """
        if self.enumerated or self.workers.over():
            return
        self.enumerated = True
        meanwhile = self.workers.start(partial(self._improve_regions_in_turn, self.best, self._fork()))
        if self.run.problem.threads == 1:
            self.workers.result(meanwhile)
        candidates = self.source.get(self.run, corridors=self.best is None)
        self._take(self.workers.result(meanwhile))
        if candidates.count and self.best is None:
            count = min(self.run.problem.settings.samples, MOST_DRAWS)
            self.random_routes += unpacked(*candidates.draw(count, int(self.rng.integers(2**62))))
            self.pool = pool_of(self.data, self.random_routes)

    def restart(self, epoch: int) -> None:
        """Anneal whole plans that are drawn anew."""
        if not (self.run.brisk or self.workers.over()):
            effort = Effort(max(300, (2400 << epoch) // max(self.data.free, 8)), HOT / 2)
            self._improve([([], effort)] * PLANS)

    def settle_feasibility(self, epochs: Iterable[int]) -> None:
        """While there is no valid plan: find one after all, or prove that there is none."""
        data, workers = self.data, self.workers
        for epoch in epochs:
            if self.best or workers.over():
                return
            if epoch == 0:
                self.run.tick(tr("Checking whether any plan keeps the limits"))
            if routes := any_plan(data, workers, min(epoch, LONGEST_EPOCH)):
                self._take(data.evaluated(routes))

    def close_gap(self) -> Stopped:
        """Epochs in which the plan is annealed while one thread begins on the proof, and then all branch."""
        if self.best is None or self.workers.over():
            return self._unproved()
        self.run.tick(tr("Improving the plan, and checking how much better one could be"))
        prover, stale = Prover(self.data, self.workers.halt), 0
        for epoch in [BRISK_EPOCH] if self.run.brisk else range(LONGEST_EPOCH):
            before, bound = self.best, prover.merit
            proof = self.workers.start(partial(prover.advance, before, self.good_routes[-2000:], epoch))
            report = partial(self._report_bound, prover)
            self.enumerate()
            self._improve_regions(epoch, prover, proof)
            found = self.workers.result(proof, report)
            self._take(found)
            while prover.has_work() and not self.workers.over():
                found = prover.branch(self.best, self.workers.results)
                self._take(found)
                report()
            if prover.proved:
                # Of equally good plans, the annealing's depends on how far it came. The proof's does not.
                self.run.routes = found.routes
                self.run.prove(self.run.objective)
                return "proved"
            report()
            self.pool = pool_of(self.data, self.random_routes + prover.routes)
            self.restart(epoch + 1)
            stale = stale + 1 if self.best is before and prover.merit >= bound and not prover.passing else 0
            if self.workers.over() or stale >= STALE_EPOCHS:
                break
        return self._unproved()

    def _unproved(self) -> Stopped:
        return "time-limit" if self.workers.over() else "converged"

    def _fork(self) -> np.random.Generator:
        return np.random.default_rng(self.rng.integers(2**63))

    def _take(self, found: Found | None) -> bool:
        """Keep a plan if it is the best so far."""
        if found is None or (self.best and found.merit <= self.best.merit * (1 + 1e-10)):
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
        data, workers = self.data, self.workers
        futures = [
            workers.start(partial(improved, data, routes, self.pool, effort, self._fork(), workers.halt))
            for routes, effort in starts
        ]
        for found in filter(None, map(workers.result, futures)):
            if not self._take(found):
                self.good_routes += data.candidates_among(found.routes)

    def _improve_region(self, best: Found, epoch: int, rng: np.random.Generator) -> Found | None:
        """Anneal one region of a plan. Later epochs take larger regions, and cool them more slowly."""
        count = int(rng.integers(4, 11 + 2 * epoch))
        effort = Effort(int(60 * count * 1.2**epoch), HOT * rng.uniform(0.4, 1.1))
        return improved_region(self.data, best.routes, count, self.pool, effort, rng, self.workers.halt)

    def _improve_regions_in_turn(self, best: Found | None, rng: np.random.Generator) -> Found | None:
        for _ in range(2 * (self.data.free - SMALL_FLEET)):
            if best and not self.workers.halt[0]:
                found = self._improve_region(best, 0, rng)
                best = found if found and found.merit > best.merit else best
        return best

    def _improve_regions(self, epoch: int, prover: Prover, proof: Future[Found]) -> None:
        """Anneal regions of the best plan side by side and keep each gain that still fits, unless proved."""
        for _ in range(math.ceil(max(self.data.free, 2) / 2 * 1.5**epoch)):
            if proof.done() and prover.proved:
                return
            base = self.best
            assert base is not None  # nosec B101
            jobs = [partial(self._improve_region, base, epoch, self._fork()) for _ in range(REGIONS)]
            for future in [self.workers.start(job) for job in jobs]:
                if found := self.workers.result(future, partial(self._report_bound, prover)):
                    self._merge(base, found)
                if proof.done() and prover.proved:
                    return
            self._report_bound(prover)
            self.run.tick()
            if self.workers.over():
                return

    def _merge(self, base: Found, found: Found) -> None:
        """Apply to the best plan the change from `base` to `found`, made side by side with others."""
        if self.best is None or found.merit <= base.merit:
            return
        old, new, now = (Counter(plan.routes) for plan in (base, found, self.best))
        if not old - new - now:
            merged = self.data.evaluated(list((now - (old - new) + (new - old)).elements()))
            if (
                merged
                and merged.merit > self.best.merit
                and not plan_violations(self.data.problem, merged.routes)
            ):
                self._take(merged)
        self._take(found)
