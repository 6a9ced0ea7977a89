"""Bound the merit of every plan, and bring the bound down to the best plan so far.

The linear relaxation gives a first bound. Then each *pass* aims at a lower merit: reduced-cost fixing leaves
the routes that a plan over the aim could hold, and a tree rules such plans out, or finds them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...base.arrays import Bools
from ...candidates.model import packed
from ...web.model import Stops
from .bound import NEAR, Bounder, DualBound
from .data import Found, ProblemData
from .listing import Listing, undominated
from .odd_sets import odd_sets
from .passes import JOB_WORK, PROVED, Each, Pass, in_turn, price_and_worth
from .relaxation import Relaxed
from .tree import GROWTH

STEPS = 150_000_000
"""The pricer's allowance for the relaxation, and for each listing. It doubles with each effort."""
PAUSE_STEPS = 2_000_000
"""Where an exact search takes more, the prover pauses after each, so that generations get prices early."""
QUICK_WORK = 400_000_000
"""The trees' work on the thread that solved the relaxation, and all that a brisk search does."""
LONGER = 2.5
"""A pass is to take so many times the work of the last. One that the time limit cuts short proves nothing."""
PROOF_WORK = 12_000_000_000
"""A pass goes straight for a proof if that is to take no more, or no more than the pass after next would."""
FORESIGHT = 30
"""A listing is made for a pass with so many times the work of the last."""
LIST_GROWTH = 3.3
"""Its routes grow about as this power of how far its aim is below the relaxation's bound."""
FIRST_LIST = 3000
"""The first pass aims as low as so many routes allow, and more in proportion above 20 vehicles."""
MOST_VEHICLES = 100
"""With more, a pass takes too long to gain anything."""
MOST_ROUTES, BYTES_PER_RIDE = 1_000_000, 20
"""Limits on a listing. Each ride of its routes is charged to the memory budget at thrice what it takes."""


class Prover:
    """`merit` may be read from another thread while `advance` runs."""

    def __init__(self, data: ProblemData, halt: Bools, brisk: bool = False) -> None:
        self.data, self.halt = data, halt
        self.bounder = Bounder(data, halt)
        self.merit = math.inf
        """No plan within the limits has a higher merit."""
        self.proved = False
        self.relaxed: Relaxed | None = None
        """The latest solution that was priced exactly."""
        self.sets: list[Stops] = []
        """The odd sets whose cuts the relaxation breaks."""
        self.routes: list[Stops] = []
        """Candidates that the prices favour; the best first, once there is `relaxed`."""
        self.work = 0
        """Of all passes."""
        self._least_min = _least_min_by_links(data)
        self._failed_effort, self._pause_steps = -math.inf, math.inf if brisk else PAUSE_STEPS
        self._favoured = max(FIRST_LIST, FIRST_LIST * data.free // 20)
        self._bounds: Iterator[DualBound] | None = None
        """The relaxation while it is under way."""
        self._bound: DualBound | None = None
        self._top = self._first_aim = math.inf
        """The relaxation's bound on merit, and how low the first pass aims."""
        self._listing: Listing | None = None
        self._floor = self._deepest = math.inf
        """The lowest aim for which the listing is complete, and for which one would fit in memory."""
        self._pass: Pass | None = None
        self._last_work = 0

    def can_advance(self, best: Found, effort: int) -> bool:
        """Whether the relaxation or a longer listing is due, and has not failed with this effort."""
        if self.proved or effort <= self._failed_effort:
            return False
        if not self._solved:
            return True
        return not self._pass and max(self._next_aim(best), self._deepest) < min(self._floor, self.merit)

    def advance(self, best: Found, good_routes: Sequence[Stops], effort: int) -> Found:
        """Do that or a part of it, on one thread, and a little branching. Give the best plan known then."""
        steps, until = int(STEPS * 2**effort), self.work + QUICK_WORK
        if not self._solved:
            self._relax(best, good_routes, steps)
        while self._solved and self.work < until and not self.halt[0]:
            if self.can_advance(best, effort) and not self._list(best, steps):
                self._failed_effort = effort
            if self._pauses or not self.can_branch(best):
                break
            best = self.branch(best, in_turn)
        if not (self._solved or self._bounds):
            self._failed_effort = effort
        return best

    def can_branch(self, best: Found) -> bool:
        return not self.proved and bool(self._pass or max(self._next_aim(best), self._floor) < self.merit)

    def is_busy(self, best: Found, effort: int) -> bool:
        """Whether the passes can still lower the bound."""
        return self.can_branch(best) or bool(self.relaxed and self.can_advance(best, effort))

    def aims_at(self, best: Found) -> bool:
        """Whether a pass is under way that ends in a proof."""
        return self._pass is not None and self._pass.aim <= best.merit

    def branch(self, best: Found, each: Each) -> Found:
        """Take a short step, and give the best plan known after that."""
        if self._pass is None:
            assert self._listing is not None  # nosec B101
            aim = max(self._next_aim(best), self._floor)
            (now,) = each([partial(Pass, self._listing, aim, best, self.halt)])
            self._pass, before = now, 0
        else:
            now, before = self._pass, self._pass.work
            best = now.step(best, each)
        self.work += now.work - before
        if not now.open:
            self._pass, self._last_work = None, max(now.work, self._last_work, JOB_WORK)
            self.rule_out(now.aim, best)
        return best

    def _relax(self, best: Found, good_routes: Sequence[Stops], steps: int) -> None:
        """Solve the relaxation, or go on to its next bound if the prover pauses."""
        bounder, pricer, per_minute = self.bounder, self.bounder.pricer, self.data.goal.per_minute
        if self._bounds is None:
            if pricer.exact_steps == math.inf:
                pricer.measure(steps // 3)
            # Where candidates are too many for a bound, quick pricing still finds routes for the annealing.
            pricer.steps = steps if pricer.exact_steps < math.inf else steps // 20
            bounder.relaxation.add(good_routes)
            self._bounds = bounder.bounds(best.merit * per_minute, follow_ratio=per_minute)
        for bound in self._bounds:
            self._bound, relaxed = bound, bound.relaxed
            self.rule_out(self._merit_under(bound.minute_price, bound.worth), best)
            if self._pauses:
                if self._is_near(bound, best):
                    break
                self._favour(relaxed, bounder.best_met(relaxed.prices, self._favoured))
                return
        last, self._bound, self._bounds = self._bound, None, None
        if self.relaxed is None:
            self.routes = bounder.relaxation.candidates
        if last and pricer.steps >= 0 and not self.proved and self.merit < math.inf:
            pricer.steps = steps
            self._prepare_passes(last, best)

    def _is_near(self, bound: DualBound, best: Found) -> bool:
        """Whether the rest of the relaxation could close only a small part of the gap."""
        reached = bound.relaxed.worth
        if self.data.goal.per_minute:
            reached = bound.minute_price + reached / max(bound.relaxed.route_min, 1e-9)
        return self.merit - reached < NEAR * (self.merit - best.merit)

    def _prepare_passes(self, bound: DualBound, best: Found) -> None:
        scale, gap = bound.relaxed.route_min if self.data.goal.per_minute else 1.0, self.merit - best.merit
        if priced := self.bounder.pricer.best(bound.relaxed.prices, bound.top - gap * scale, self._favoured):
            self._favour(bound.relaxed, priced.routes)
            self._top, self._first_aim = self.merit, best.merit
            self._deepest = -math.inf if self.data.route_count <= MOST_VEHICLES else math.inf
            if len(self.routes) == self._favoured:
                self._first_aim = self.merit - max((bound.top - priced.rest) / scale, gap / 100)

    def _favour(self, relaxed: Relaxed, routes: list[Stops]) -> None:
        self.relaxed, self.routes, self.sets = relaxed, routes, odd_sets(self.data, relaxed.used)

    @property
    def _solved(self) -> bool:
        return self._top < math.inf

    @property
    def _pauses(self) -> bool:
        return self.bounder.pricer.exact_steps > self._pause_steps

    def _list(self, best: Found, steps: int) -> bool:
        """List the routes for the next passes; say whether the steps were enough."""
        bounder, aim = self.bounder, self._next_aim(best)
        if self._last_work:
            aim = max(best.merit, self._deepest, min(aim, self._aim_for(FORESIGHT * self._last_work)))
        (minute_price, to_beat), room = price_and_worth(self.data, aim, best), self._most_routes()
        bounder.pricer.steps = steps
        bound = bounder.lowest(minute_price, to_beat, rough=self._pauses)
        shortlist = bound and bounder.shortlist(bound, to_beat, room)
        if not (bound and shortlist) or self.halt[0]:
            return False
        routes, count = undominated(self.data, shortlist.routes), len(shortlist.routes.sizes)
        self._listing = None  # There may not be room for two.
        own = packed(self.data.candidates_among(best.routes))
        self._listing = Listing(self.data, routes if count else own, bound.relaxed, self.sets, self.halt)
        if self.halt[0]:
            self._floor = math.inf
            return False
        self._floor = aim if count < room else max(aim, self._merit_under(minute_price, shortlist.outside))
        # A listing that could not be twice as long is the last.
        longer = (0.9 * room / max(count, 1)) ** (1 / LIST_GROWTH)
        self._deepest = self._top - (self._top - aim) * longer if 2 * count < room else math.inf
        return True

    def _next_aim(self, best: Found) -> float:
        """The best plan's merit, once that is in reach."""
        if not self._last_work:
            return max(best.merit, self._first_aim)
        if best.merit >= self._aim_for(max(PROOF_WORK, LONGER**2 * self._last_work)):
            return best.merit
        return self._aim_for(max(LONGER * self._last_work, QUICK_WORK / 2))

    def _aim_for(self, work: float) -> float:
        """How low a pass is likely to get with so much work."""
        assert self._listing is not None  # nosec B101
        riders = math.log(work / self._last_work) / GROWTH * self._listing.unit
        return self.merit - riders / (max(self._listing.route_min, 1e-9) if self.data.goal.per_minute else 1)

    def _most_routes(self) -> int:
        rides = np.diff(self.bounder.relaxation.shares.indptr).max(initial=40)
        # `undominated` cannot be cancelled, and takes a second for a quarter as many.
        most = MOST_ROUTES if self.data.counts_minutes else MOST_ROUTES // 4
        return int(min(most, self.data.problem.settings.memory_mb * 2**20 / BYTES_PER_RIDE / rides))

    def rule_out(self, merit: float, best: Found) -> None:
        """Note that no plan is over this merit, and see whether that proves the best."""
        self.merit = min(self.merit, merit)
        self.proved = self.merit <= best.merit * (1 + PROVED) + 1e-9 or not self.data.free

    def _merit_under(self, minute_price: float, worth: float) -> float:
        """Turn a bound on worth into one on merit."""
        if not self.data.goal.per_minute:
            return worth
        if worth <= 0:
            return minute_price
        return minute_price + worth / self._least_min if self._least_min > 0 else math.inf


def _least_min_by_links(data: ProblemData) -> float:
    """A route time that no plan is under."""
    problem, rules = data.problem, data.problem.rules
    measured = rules.link_km > 0
    pace = (rules.link_min[measured] / rules.link_km[measured]).min() if measured.any() else 0.0
    least = min([max(rules.link_min.min(), pace * rules.min_km), *map(problem.route_min, data.spare)])
    return float(data.free * least + sum(map(problem.route_min, problem.pinned)))
