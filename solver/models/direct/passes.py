"""One search of a tree, in short steps that several threads can share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from ...base.arrays import Bools
from ...problem.limits import plan_violations
from .data import Found, ProblemData
from .listing import Listing
from .tree import Explored, Tree

PROVED = 1e-7
"""A plan is the best if none can have this share more riders for its minutes."""
JOBS, JOB_WORK = 8, 30_000_000
CUTS = 3

Each = Callable[[Iterable[Callable[[], Any]]], list[Any]]
"""Runs jobs, on any threads, and gives their results in order."""


def in_turn(jobs: Iterable[Callable[[], Any]]) -> list[Any]:
    return [job() for job in jobs]


def price_and_worth(data: ProblemData, merit: float, best: Found) -> tuple[float, float]:
    """The price of a minute, and the worth at that price which a plan over this merit must beat.

    A ratio is bounded as in Dinkelbach's method: no plan has over r riders a minute if none has a positive
    worth at a price of r for each minute.
    """
    margin = best.riders * PROVED + 1e-9
    return (merit, margin) if data.goal.per_minute else (0.0, merit + margin)


class Pass:
    """Once nothing is `open`, no plan of the listing beats the merit `aim`, which may rise meanwhile."""

    def __init__(
        self,
        listing: Listing,
        aim: float,
        best: Found,
        halt: Bools,
        held: Sequence[int] = (),
        start: Sequence[int] = (),
    ) -> None:
        self.data, self.aim = listing.data, aim
        self._tree = Tree(listing, *price_and_worth(self.data, aim, best), halt)
        self.open, _, self.work = self._tree.root(held, start)

    def step(self, best: Found, each: Each) -> Found:
        """Explore the deepest branches side by side; give the best plan known after that."""
        self._aim_over(best)
        hands = [self.open[::-1][at::JOBS][::-1] for at in range(min(JOBS, len(self.open)))]
        best = self._take(each(partial(self._tree.explore, hand, JOB_WORK, CUTS) for hand in hands), best)
        self.open.sort(key=lambda branch: -len(branch.node.routes))
        return best

    def dive(self, best: Found, work: int) -> Found:
        """Look for better plans on one thread, with no care for the size of the whole tree."""
        until = self.work + work
        while self.open and self.work < until and not self._tree.halt[0]:
            best = self._take([self._tree.explore(self.open, work // 15)], best)
        return best

    def _take(self, results: Sequence[Explored], best: Found) -> Found:
        self.work += sum(explored.work for explored in results)
        self.open = [branch for explored in results for branch in explored.open]
        for routes in dict.fromkeys(tuple(plan) for explored in results for plan in explored.plans):
            found = self.data.evaluated(routes)
            if (
                found
                and found.merit > best.merit * (1 + PROVED)
                and not plan_violations(self.data.problem, routes)
            ):
                best = found
        self._aim_over(best)
        return best

    def _aim_over(self, best: Found) -> None:
        self.aim = max(self.aim, best.merit)
        self._tree.aim_at(*price_and_worth(self.data, self.aim, best))
