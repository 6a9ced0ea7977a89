"""Bound the merit of every plan, and close the gap to the best one so far from both sides.

The linear relaxation gives a first bound. Then each *pass* aims at a lower merit: reduced-cost fixing leaves
the routes that a plan over the aim could hold, and a tree rules such plans out, or finds them. A ratio is
bounded as in Dinkelbach's method: no plan has over r riders a minute if none has a positive worth at a price
of r for each minute.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Bools
from ...problem.limits import plan_violations
from ...web.model import Stops
from .anneal import Pool
from .bound import Bounder, DualBound
from .data import Found, ProblemData
from .improve import COOL, Effort, improved, pool_of
from .tree import Branch, Tree

PROVED = 1e-7
"""A plan is the best if none can have this share more riders for its minutes."""

STEPS = 150_000_000
"""The pricer's allowance in the first epoch, and for each pass. It doubles with each epoch."""
WORK = 15_000_000_000
"""The trees' allowance in the first epoch, which doubles too. A core does that in about twenty seconds."""
QUICK_WORK = 400_000_000
"""What of it is done while the plan is still being annealed, and all that a brisk search does."""
JOBS, JOB_WORK = 8, 30_000_000
FIRST_LIST = 3000
"""The first pass aims as low as so many routes allow."""
MOST_ENTRIES = 8_000_000
"""Limits a pass's list of routes, whose rides must fit in memory."""
GROWTH = 7
"""A pass's work grows about as this power of how far its aim is below the relaxation's bound."""

Each = Callable[[Iterable[Callable[[], Any]]], list[Any]]
"""Runs jobs, on any threads, and gives their results in order."""


@dataclass
class _Pass:
    aim: float
    tree: Tree
    open: list[Branch]
    work: int
    pool: Pool


class Prover:
    """`merit` and `routes` may be read from another thread while `advance` runs."""

    def __init__(self, data: ProblemData, halt: Bools) -> None:
        self.data, self.halt = data, halt
        self.bounder = Bounder(data, halt)
        self.merit = math.inf
        """No plan within the limits has a higher merit."""
        self.routes: list[Stops] = []
        """Candidates that the prices favour."""
        self.proved = False
        self._least_min = _least_min_by_links(data)
        self._rng = np.random.default_rng(data.problem.settings.seed)
        self._within_reach = self._too_many = False
        self._steps = self._work = 0
        self._relaxed: tuple[float, DualBound] | None = None
        """The relaxation's bound on merit, and its prices."""
        self._pass: _Pass | None = None
        self._last_work = 0
        """That of the last pass that was finished."""

    @property
    def branching(self) -> bool:
        """Whether a pass is under way."""
        return self._pass is not None

    def has_work(self) -> bool:
        """Whether `branch` has something to do within this epoch's allowance."""
        return self._work > 0 and self._relaxed is not None and not (self.proved or self._too_many)

    def advance(self, best: Found, good_routes: Sequence[Stops], epoch: int) -> Found:
        """Begin an epoch: solve the relaxation if that is still to do, and try a quick proof.

        Gives the best plan known after that.
        """
        self._steps, self._work = int(STEPS * 2**epoch), QUICK_WORK
        if self._relaxed is None:
            self._relax(best, good_routes)
        while self.has_work() and not self.halt[0]:
            best = self.branch(best, lambda jobs: [job() for job in jobs])
        if epoch >= 0:
            self._work = WORK * 2**epoch * 25 // max(25, self.data.free)
        return best

    def branch(self, best: Found, each: Each) -> Found:
        """Take a short step with the passes, and give the best plan known after that."""
        if self._pass is None:
            each([partial(self._begin_pass, best)])
            return best
        now = self._pass
        now.aim = max(now.aim, best.merit)
        now.tree.aim_at(*self._price_and_worth(now.aim, best))
        jobs: list[Callable[[], Any]] = [
            partial(now.tree.explore, now.open[::-1][at::JOBS][::-1], JOB_WORK)
            for at in range(min(JOBS, len(now.open)))
        ]
        if len(jobs) == JOBS:  # Good plans lie near the relaxation's solutions, deep in the tree.
            effort = Effort(max(100, 1500 // self.data.free), COOL)
            start = now.tree.rounded(now.open[-1])
            jobs.insert(0, partial(improved, self.data, start, now.pool, effort, self._rng, self.halt))
        results = each(jobs)
        found = [results.pop(0)] if len(jobs) > JOBS else []
        found += [self._valid(plan) for explored in results for plan in explored.plans]
        best = max([best, *(one for one in found if one and one.merit > best.merit * (1 + PROVED))], key=lambda one: one.merit)
        work = sum(explored.work for explored in results)
        now.work, self._work = now.work + work, self._work - work
        now.open = sorted(
            (branch for explored in results for branch in explored.open), key=lambda one: -one.node.first[-1]
        )
        if not now.open:
            self._pass, self._last_work = None, now.work
            self._rule_out(max(now.aim, best.merit), best)
        return best

    def _relax(self, best: Found, good_routes: Sequence[Stops]) -> None:
        bounder, per_minute = self.bounder, self.data.goal.per_minute
        self._within_reach = self._within_reach or bounder.pricer.fits(self._steps // 3)
        # Where the candidates are too many for a bound, quick pricing still finds routes for the annealing.
        bounder.pricer.steps = self._steps if self._within_reach else self._steps // 20
        bounder.relaxation.add(good_routes)
        bound = None
        for bound in bounder.bounds(best.merit * per_minute, follow_ratio=per_minute):
            self._learn(bound)
        self.routes = bounder.relaxation.candidates
        if bound and bounder.pricer.steps >= 0 and self.merit < math.inf:
            self._relaxed = self.merit, bound
        self._rule_out(self.merit, best)

    def _begin_pass(self, best: Found) -> None:
        bounder = self.bounder
        bounder.pricer.steps = self._steps
        aim = self._next_aim(best)
        minute_price, to_beat = self._price_and_worth(aim, best)
        bound = bounder.lowest(minute_price, to_beat)
        if bound and bound.worth <= to_beat:
            self._last_work = JOB_WORK
            self._rule_out(aim, best)
            return
        most = MOST_ENTRIES // max(40, np.diff(bounder.relaxation.shares.indptr).max(initial=0))
        shortlist = bound and bounder.shortlist(bound, to_beat, int(most))
        if not (bound and shortlist):
            self._work = 0
        elif shortlist.outside > to_beat:
            self._too_many = True
        else:
            if len(shortlist.routes) < 2 * FIRST_LIST:
                self.routes = list(dict.fromkeys(bounder.relaxation.candidates + shortlist.routes))
            tree = Tree(self.data, shortlist.routes, bound.relaxed, self.halt)
            tree.aim_at(minute_price, to_beat)
            root = tree.root()
            self._pass = _Pass(aim, tree, root.open, root.work, pool_of(self.data, self.routes))

    def _next_aim(self, best: Found) -> float:
        """So low that the pass takes three times the work of the last; the best plan's merit once in reach."""
        assert self._relaxed is not None  # nosec B101
        (top, bound), reached = self._relaxed, self.merit
        if not self._last_work:
            scale = bound.relaxed.route_min if self.data.goal.per_minute else 1.0
            floor = bound.top - (top - best.merit) * scale
            priced = self.bounder.pricer.best(bound.relaxed.prices, floor, FIRST_LIST)
            if priced is None or len(priced.routes) < FIRST_LIST:
                return best.merit
            return top - max((bound.top - priced.rest) / scale, (top - best.merit) / 20)
        work = max(3 * self._last_work, QUICK_WORK)
        step, leap = (min(1.7, (one / self._last_work) ** (1 / GROWTH)) for one in (work, max(work, WORK)))
        return best.merit if top - leap * (top - reached) <= best.merit else top - step * (top - reached)

    def _price_and_worth(self, aim: float, best: Found) -> tuple[float, float]:
        """The price of a minute, and the worth at that price which a plan over this merit must beat."""
        margin = best.riders * PROVED + 1e-9
        return (aim, margin) if self.data.goal.per_minute else (0.0, aim + margin)

    def _valid(self, routes: Sequence[Stops]) -> Found | None:
        return None if plan_violations(self.data.problem, routes) else self.data.evaluated(routes)

    def _rule_out(self, merit: float, best: Found) -> None:
        self.merit = min(self.merit, merit)
        self.proved = self.merit <= best.merit * (1 + PROVED)

    def _learn(self, bound: DualBound) -> None:
        """Turn a bound on worth into one on merit."""
        if not self.data.goal.per_minute:
            self.merit = min(self.merit, bound.worth)
        elif bound.worth <= 0:
            self.merit = min(self.merit, bound.minute_price)
        elif self._least_min > 0:
            self.merit = min(self.merit, bound.minute_price + bound.worth / self._least_min)


def _least_min_by_links(data: ProblemData) -> float:
    """A route time that no plan is under."""
    problem, rules = data.problem, data.problem.rules
    measured = rules.link_km > 0
    pace = (rules.link_min[measured] / rules.link_km[measured]).min() if measured.any() else 0.0
    least = min([max(rules.link_min.min(), pace * rules.min_km), *map(problem.route_min, data.spare)])
    return float(data.free * least + sum(map(problem.route_min, problem.pinned)))
