"""Generations of plans, in which each has a child by another and the best that differ enough survive.

How much they must differ shrinks to nothing as the time runs out, so the search narrows at the pace that
its limit allows.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...problem.workers import Workers
from .bounds import Bounds
from .breeding import Breeder
from .cooling import Annealer, Found
from .population import Population, Routes

VISITS = 2.0
"""A child's visits, over the square of the routes that it may change."""
FEWEST_ROUTES = 10
"""Fewer count as so many, or setting a child up would cost more than drafting it."""
FOUNDING_LENGTH = 6
"""A founder's visits over a child's."""
GENERATIONS = 10
"""A line has as many plans as leaves it time for so many generations for each of them."""
FEWEST_PLANS = 8
"""With time for fewer, one slow cooling does better than generations."""
PLANS_A_ROUTE = 2.5
"""A line with more plans than this for each route finds less than several lines do."""
APART = 0.8
"""How far apart survivors must be at first, over how far apart the founders are."""


class Lengths(NamedTuple):
    lines: int
    """How many times the search begins anew from founders."""
    plans: int
    visits: float
    """A child's. If they are infinite, the founders use all the time."""


def lengths_for(affordable: float, free: int, threads: int) -> Lengths:
    """How to spend so many visits on a plan with so many routes that may change."""
    free = max(free, FEWEST_ROUTES)
    visits = VISITS * free**2
    plans = math.sqrt(affordable / visits / GENERATIONS)
    if plans < FEWEST_PLANS:
        return Lengths(1, threads, math.inf)
    lines = max(1, int((plans / (PLANS_A_ROUTE * free)) ** 2))
    return Lengths(lines, threads * math.ceil(plans / math.sqrt(lines) / threads), visits)


class Evolution:
    """Spends all the time that is left. The run must have a plan."""

    def __init__(self, annealer: Annealer, bounds: Bounds, population: Population) -> None:
        self._run, self._population, problem = annealer.run, population, bounds.problem
        self._breeder = Breeder(annealer, bounds, self._founders(1)[0])
        affordable = self._run.seconds_left() * problem.threads / self._breeder.visit_s
        free = problem.settings.vehicles - len(problem.pinned)
        self._lengths = lengths_for(affordable, free, problem.threads)
        self._rng = np.random.default_rng(problem.settings.seed)

    def improvements(self) -> Iterator[Found]:
        """Each plan that is better than those before it."""
        best = math.inf
        with Workers(self._run) as workers:
            for lines_left in range(self._lengths.lines, 0, -1):
                for found in self._line(workers, self._run.seconds_left() * (1 - 1 / lines_left)):
                    if found.objective < best:
                        best = found.objective
                        yield found

    def _line(self, workers: Workers, spare_s: float) -> Iterator[Found]:
        """Every valid plan of one line of descent, which ends when `spare_s` is left."""
        run, spread = self._run, 0.0
        whole_s = run.seconds_left() - spare_s
        plans: list[Found] = []
        self._breeder.lend(self._population.pool)
        while run.seconds_left() > spare_s:
            for future in [workers.start(job) for job in self._generation(plans)]:
                if (found := workers.result(future)).objective < math.inf:
                    plans.append(found)
                    yield found
            run.tick()
            if len(plans) > 1:
                plans.sort()
                passes = stops_table(plans, run.problem.web.zone_count)
                spread = spread or float(np.median(_distances(passes, 0)[1:]))
                apart = APART * spread * max(0.0, run.seconds_left() - spare_s) / whole_s
                plans = [plans[at] for at in survivors(passes, self._lengths.plans, apart)]
                self._breeder.lend([route for plan in plans for route in plan.routes])

    def _generation(self, plans: Sequence[Found]) -> Iterator[Callable[[], Found]]:
        """A child of each plan by a random other; founders while there are not two."""
        breed, (_, count, visits), rng = self._breeder.plan, self._lengths, self._rng
        if len(plans) < 2:
            for routes in self._founders(count):
                yield partial(breed, routes, (), FOUNDING_LENGTH * visits, int(rng.integers(2**63)))
            return
        for place, mother in enumerate(plans):
            father = plans[place - int(rng.integers(1, len(plans)))]
            yield partial(breed, mother.routes, father.routes, visits, int(rng.integers(2**63)))

    def _founders(self, count: int) -> list[Routes]:
        """The best plan is among them, and is the only one if the count is 1."""
        return [start.routes for start in self._population.starts(count, [self._run.routes or ()])]


def stops_table(plans: Sequence[Found], zones: int) -> Floats:
    """Shape (plans, routes, zones): 1 where the route stops."""
    routes = [route for plan in plans for route in plan.routes]
    passes = np.zeros((len(routes), zones), np.float32)
    passes[np.repeat(np.arange(len(routes)), list(map(len, routes))), list(itertools.chain(*routes))] = 1
    return passes.reshape(len(plans), -1, zones)


def _distances(passes: Floats, plan: int) -> Floats:
    """For each plan, the share of its routes' stops that the most alike routes of this plan do not have."""
    shared = (passes[plan] @ passes.reshape(-1, passes.shape[2]).T).max(axis=0)
    return 1 - shared.reshape(len(passes), -1).sum(axis=1) / passes.sum(axis=(1, 2))


def survivors(passes: Floats, count: int, apart: float) -> list[int]:
    """Of plans that are ordered from the best, the first that are so far apart; then the most remote."""
    nearest, kept = np.full(len(passes), math.inf), []
    for _ in range(min(count, len(passes))):
        allowed = nearest > apart
        kept.append(int(allowed.argmax() if allowed.any() else nearest.argmax()))
        nearest = np.minimum(nearest, _distances(passes, kept[-1]))
        nearest[kept[-1]] = -1
    return kept
