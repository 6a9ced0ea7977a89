"""Bound the merit of every plan, and close the gap to the best one so far from both sides.

The linear relaxation gives a first bound. Then each *pass* aims at a lower merit: reduced-cost fixing leaves
the routes that a plan over the aim could hold, and a tree rules such plans out, or finds them. A *hunt* is a
pass over too few routes to prove anything, which is a quick way to a better plan.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...base.arrays import Bools
from ...web.model import Stops
from .bound import Bounder, DualBound
from .data import Found, ProblemData
from .passes import JOB_WORK, PROVED, Each, Pass, price_and_worth

STEPS = 150_000_000
"""The pricer's allowance in the first epoch, and for each pass. It doubles with each epoch."""
WORK = 15_000_000_000
"""The trees' allowance in the first epoch, which doubles too. A core does that in about twenty seconds."""
QUICK_WORK = 400_000_000
"""What of it is done while the plan is still being annealed, and all that a brisk search does."""
GROWTH = 5
"""A pass's work grows about as this power of how far its aim is below the relaxation's bound."""
FIRST_LIST = 3000
"""The first pass aims as low as so many routes allow."""
HUNTED = 50
"""The first hunt has so many routes for each vehicle. Each epoch doubles them."""
MOST_VEHICLES = 100
"""With more, a node of the tree takes seconds and gains nothing."""
MOST_ROUTES, BYTES_PER_RIDE = 250_000, 40
"""Limits on a pass. Each ride of its routes is charged to the memory budget at thrice what it takes."""


class Prover:
    """`merit` may be read from another thread while `advance` runs."""

    def __init__(self, data: ProblemData, halt: Bools) -> None:
        self.data, self.halt = data, halt
        self.bounder = Bounder(data, halt)
        self.merit = math.inf
        """No plan within the limits has a higher merit."""
        self.routes: list[Stops] = []
        """Candidates that the prices favour."""
        self.proved = False
        self.passing: Pass | None = None
        self._least_min = _least_min_by_links(data)
        self._within_reach = False
        self._relaxed: DualBound | None = None
        self._top = self._first_aim = math.inf
        """The relaxation's bound on merit, and how low the first pass aims."""
        self._out_of_reach = -math.inf
        """An aim that left too many routes."""
        self._hunt: Pass | None = None
        self._steps = self._work = self._hunting_work = self._last_work = 0

    def advance(self, best: Found, good_routes: Sequence[Stops], epoch: int) -> Found:
        """Begin an epoch on one thread, and give the best plan known after that.

        The relaxation is solved if that is still to do. Where it leaves few routes, a proof may follow.
        """
        self._steps = int(STEPS * 2**epoch)
        if self._relaxed is None:
            self._relax(best, good_routes)
        if self._relaxed is None or self.proved or self.data.route_count > MOST_VEHICLES:
            return best
        self._work = QUICK_WORK
        if best.merit < self._first_aim or self.passing:
            self._begin_hunt(best, int(HUNTED * self.data.free * 2**epoch))
            self._hunting_work = QUICK_WORK if epoch < 0 else (WORK << epoch) // 8
        while self.has_work() and not self.halt[0]:
            best = self.branch(best, lambda jobs: [job() for job in jobs])
        if epoch >= 0:
            self._work = int((WORK << epoch) * min(1, 25 / self.data.free) ** 2)
        return best

    def has_work(self) -> bool:
        """Whether `branch` has something to do within this epoch's allowance."""
        return self._work > 0 and not self.proved

    def branch(self, best: Found, each: Each) -> Found:
        """Take a short step, and give the best plan known after that."""
        now = self._hunt or self.passing
        if now is None:
            each([partial(self._begin_pass, best)])
            return best
        before, best = now.work, now.step(best, each)
        self._work -= now.work - before
        if now is self._hunt:
            self._hunt = now if now.open and now.work < self._hunting_work else None
        elif not now.open:
            self.passing, self._last_work = None, max(now.work, JOB_WORK)
            self._rule_out(now.aim, best)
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
        self._rule_out(self.merit, best)
        if bound is None or bounder.pricer.steps < 0 or self.proved or self.merit == math.inf:
            return
        scale, gap = bound.relaxed.route_min if per_minute else 1.0, self.merit - best.merit
        bounder.pricer.steps = self._steps
        if priced := bounder.pricer.best(bound.relaxed.prices, bound.top - gap * scale, FIRST_LIST):
            self._relaxed, self._top = bound, self.merit
            self._first_aim = best.merit
            if len(priced.routes) == FIRST_LIST:
                self._first_aim = self.merit - max((bound.top - priced.rest) / scale, gap / 100)

    def _begin_hunt(self, best: Found, count: int) -> None:
        assert self._relaxed is not None  # nosec B101
        relaxed, pricer = self._relaxed.relaxed, self.bounder.pricer
        pricer.steps = self._steps
        if priced := pricer.best(relaxed.prices, -math.inf, min(count, self._most_routes())):
            self.routes = list(dict.fromkeys(self.bounder.relaxation.candidates + priced.routes))
            routes = list(dict.fromkeys(priced.routes + self.data.candidates_among(best.routes)))
            self._hunt = Pass(self.data, routes, relaxed, best.merit, best, self.halt)

    def _begin_pass(self, best: Found) -> None:
        bounder, aim = self.bounder, self._next_aim(best)
        minute_price, to_beat = price_and_worth(self.data, aim, best)
        bounder.pricer.steps = self._steps
        bound = bounder.lowest(minute_price, to_beat) if aim > self._out_of_reach else None
        shortlist = bound and bounder.shortlist(bound, to_beat, self._most_routes())
        if not (bound and shortlist):
            self._work = 0
        elif shortlist.outside > to_beat:
            self._out_of_reach = aim
        else:
            routes = list(dict.fromkeys(shortlist.routes + self.data.candidates_among(best.routes)))
            self.passing = Pass(self.data, routes, bound.relaxed, aim, best, self.halt)

    def _next_aim(self, best: Found) -> float:
        """So low that the pass takes thrice the work of the last; the best plan's merit once in reach."""
        if not self._last_work:
            return max(best.merit, self._first_aim)
        work, depth = max(3 * self._last_work, QUICK_WORK), self._top - self.merit
        aim, last = (self._top - depth * (one / self._last_work) ** (1 / GROWTH) for one in (work, WORK))
        return best.merit if best.merit >= last and best.merit > self._out_of_reach else max(aim, best.merit)

    def _most_routes(self) -> int:
        rides = np.diff(self.bounder.relaxation.shares.indptr).max(initial=40)
        return int(min(MOST_ROUTES, self.data.problem.settings.memory_mb * 2**20 / BYTES_PER_RIDE / rides))

    def _rule_out(self, merit: float, best: Found) -> None:
        self.merit = min(self.merit, merit)
        self.proved = self.merit <= best.merit * (1 + PROVED) + 1e-9 or not self.data.free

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
