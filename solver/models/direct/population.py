"""A few good plans that differ. They have children, and a better child replaces its mother."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from functools import partial

import numpy as np

from ...problem.limits import plan_violations
from ...problem.workers import Workers
from ...web.model import Stops
from .anneal import Pool
from .children import Solver, crossed, founded, mutated
from .data import Found, ProblemData
from .relaxation import Relaxed

CHILDREN = 12
"""Of a generation, which are made side by side."""
SOLVED, MUTATED = 0.3, 0.08
"""The chances of those ways to a child. The others are crossed, if there is a father who differs."""
APART = 0.15
"""A child must differ from each better plan in this share of its routes."""
BETTER = 1 + 1e-9


class Population:
    def __init__(self, data: ProblemData, workers: Workers, size: int, pool: Pool) -> None:
        self.data, self.workers, self.size, self.pool = data, workers, size, pool
        self.plans: list[Found] = []
        self.prices: tuple[Relaxed, Sequence[Stops], Sequence[Stops]] | None = None
        """The relaxation, its odd sets and the routes that it favours. Until then, no child is solved."""
        self.stale = 0
        """Generations since any plan gained."""
        self._rng = np.random.default_rng([data.problem.settings.seed, 1])
        self._turn = 0

    def admit(self, plan: Found) -> None:
        """In place of the plan that is most like it, once there is no room."""
        if len(self.plans) < self.size:
            self.plans.append(plan)
        else:
            self._replace(min(range(self.size), key=lambda at: _distance(plan, self.plans[at])), plan)

    def renew(self) -> None:
        """Keep only the best plan, and make room for one more than before."""
        self.plans = [max(self.plans, key=lambda plan: plan.merit)]
        self.size, self.stale = min(self.size + 1, CHILDREN), 0

    def generation(self, meanwhile: Callable[[], object] = tuple) -> Iterator[Found]:
        """Each plan that gains, in a fixed order. `meanwhile` is done on this thread while the jobs begin."""
        mothers, self.stale = list(self.plans), self.stale + 1
        jobs = list(self._started())
        meanwhile()
        for place, future in jobs:
            child = self.workers.result(future)
            if child and place is None:
                self.admit(child)
                yield child
            elif child and place is not None and child.merit > mothers[place].merit * BETTER:
                for plan in filter(None, (self._merged(self.plans[place], mothers[place], child), child)):
                    self._replace(place, plan)
                    yield plan

    def _started(self) -> Iterator[tuple[int | None, Future[Found | None]]]:
        """The jobs, each with its mother's place. Founders have none, and come first while there is room."""
        data, rng, plans = self.data, self._rng, self.plans
        solver = Solver(data, *self.prices, plans) if self.prices else None
        job: Callable[..., Found | None]
        for number in range(CHILDREN):
            self._turn += 1
            place = self._turn % len(plans)
            mother, father = plans[place], plans[place - rng.integers(len(plans) - 1 or 1) - 1]
            chance = rng.random()
            founds = number < self.size - len(plans)
            if founds:
                job = partial(founded, data)
            elif solver and chance < SOLVED:
                job = partial(solver.solved, mother)
            elif chance < 1 - MUTATED and _distance(mother, father) > 1:
                job = partial(crossed, data, mother, father)
            else:
                job = partial(mutated, data, mother)
            own = np.random.default_rng(rng.integers(2**63))
            future = self.workers.start(partial(job, self.pool, own, self.workers.halt))
            yield None if founds else place, future

    def _merged(self, plan: Found, mother: Found, child: Found) -> Found | None:
        """What the plan becomes by the child's change, if a sibling has made it of the same mother."""
        old, new, now = (Counter(one.routes) for one in (mother, child, plan))
        if plan is mother or old - new - now:
            return None
        merged = self.data.evaluated(list((now - (old - new) + (new - old)).elements()))
        return merged if merged and not plan_violations(self.data.problem, merged.routes) else None

    def _replace(self, place: int, plan: Found) -> None:
        apart = max(1, APART * self.data.free)
        rivals = [self.plans[place], *(other for other in self.plans if _distance(plan, other) < apart)]
        if all(plan.merit > rival.merit * BETTER for rival in rivals):
            self.plans[place], self.stale = plan, 0


def _distance(one: Found, other: Found) -> int:
    return (Counter(one.routes) - Counter(other.routes)).total()
