"""One search of a tree, in short steps that several threads can share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from ...base.arrays import Bools
from ...problem.limits import plan_violations
from ...web.model import Stops
from .data import Found, ProblemData
from .relaxation import Relaxed
from .tree import Tree

PROVED = 1e-7
"""A plan is the best if none can have this share more riders for its minutes."""
JOBS, JOB_WORK = 8, 30_000_000

Each = Callable[[Iterable[Callable[[], Any]]], list[Any]]
"""Runs jobs, on any threads, and gives their results in order."""


def price_and_worth(data: ProblemData, merit: float, best: Found) -> tuple[float, float]:
    """The price of a minute, and the worth at that price which a plan over this merit must beat.

    A ratio is bounded as in Dinkelbach's method: no plan has over r riders a minute if none has a positive
    worth at a price of r for each minute.
    """
    margin = best.riders * PROVED + 1e-9
    return (merit, margin) if data.goal.per_minute else (0.0, merit + margin)


class Pass:
    """Once nothing is `open`, no plan of its routes beats the merit `aim`, which rises with the best."""

    def __init__(
        self,
        data: ProblemData,
        routes: Sequence[Stops],
        relaxed: Relaxed,
        aim: float,
        best: Found,
        halt: Bools,
    ) -> None:
        self.data, self.aim, self._tree = data, aim, Tree(data, routes, relaxed, halt)
        self._tree.aim_at(*price_and_worth(data, aim, best))
        self.open, _, self.work = self._tree.root()

    def step(self, best: Found, each: Each) -> Found:
        """Explore the deepest branches side by side; give the best plan known after that."""
        self.aim = max(self.aim, best.merit)
        self._tree.aim_at(*price_and_worth(self.data, self.aim, best))
        hands = [self.open[::-1][at::JOBS][::-1] for at in range(min(JOBS, len(self.open)))]
        results = each(partial(self._tree.explore, hand, JOB_WORK) for hand in hands)
        self.work += sum(explored.work for explored in results)
        branches = [branch for explored in results for branch in explored.open]
        self.open = sorted(branches, key=lambda branch: -branch.node.first[-1])
        for routes in (plan for explored in results for plan in explored.plans):
            found = self.data.evaluated(routes)
            if (
                found
                and found.merit > best.merit * (1 + PROVED)
                and not plan_violations(self.data.problem, routes)
            ):
                best = found
        self.aim = max(self.aim, best.merit)
        return best
