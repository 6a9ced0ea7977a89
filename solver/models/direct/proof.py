"""Bound the merit of every plan, and close the gap to the best one so far from both sides.

Reduced-cost fixing leaves the routes that a better plan could hold, and an integer program searches them.
A ratio is bounded as in Dinkelbach's method: no plan has over r riders a minute if none has a positive worth
at a price of r for each minute.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...base.arrays import Bools
from ...web.model import Stops
from .bound import Bounder
from .data import Found, ProblemData

PROVED = 1e-7
"""A plan is the best if none can have this share more riders for its minutes."""

STEPS = 150_000_000
"""The pricer's allowance in the first epoch. It doubles with each epoch, as the annealing does."""
SMALL_FLEET = 16
"""Up to this size a small integer program is a quick way to a more efficient plan."""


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
        self._timed = self._within_reach = False

    def advance(self, best: Found, good_routes: Sequence[Stops], epoch: int) -> Found:
        """Work on the proof with the effort of an epoch, and give the best plan known after that."""
        bounder, steps = self.bounder, int(STEPS * 2**epoch)
        self._within_reach = self._within_reach or bounder.pricer.fits(steps // 3)
        # Where the candidates are too many for a bound, quick pricing still finds routes for the annealing.
        bounder.pricer.steps = steps if self._within_reach else steps // 20
        bounder.relaxation.add(good_routes)
        per_minute = self.data.goal.per_minute
        for bound in bounder.bounds(best.merit * per_minute, follow_ratio=per_minute):
            self._learn(bound.minute_price, bound.worth)
        self.routes = bounder.relaxation.candidates
        free = max(self.data.free, 1)
        if epoch <= 0 and per_minute and free <= SMALL_FLEET:
            best = self._close(best, 12 * free, nodes=30, least_gain=0.0) or best
        count = min(12_000 << epoch, 48_000) // max(free, 4) if epoch >= 0 else 40 * free
        while better := self._close(best, count, int(400 * 2**epoch), least_gain=0.5 if epoch >= 0 else 1.0):
            best = better
        return best

    def _close(self, best: Found, count: int, nodes: int, least_gain: float) -> Found | None:
        """Prove `best`, or tighten the bound; give a better plan if one turns up.

        The integer program takes the `count` best-priced routes, if that can close `least_gain` of the gap.
        """
        if self.proved:
            return None
        data, bounder = self.data, self.bounder
        minute_price = best.merit if data.goal.per_minute else 0.0
        to_beat = best.riders * (1 + PROVED) - minute_price * best.route_min + 1e-9
        bound = bounder.lowest(minute_price, to_beat)
        if bound is None:
            return None
        self._learn(minute_price, bound.worth)
        self.proved = bound.worth <= to_beat
        shortlist = None if self.proved else bounder.shortlist(bound, to_beat, count)
        if shortlist is None:
            return None
        self.routes = list(dict.fromkeys(bounder.relaxation.candidates + shortlist.routes))
        if bound.worth - shortlist.outside < least_gain * (bound.worth - to_beat):
            return None
        solved = bounder.branch(bound, shortlist, to_beat, nodes, data.candidates_among(best.routes))
        found = data.evaluated(solved.routes) if solved.routes else None
        better = found if found and found.merit > best.merit * (1 + PROVED) else None
        self.proved = solved.bound <= (
            better.riders * (1 + PROVED) if better and not data.goal.per_minute else to_beat
        )
        if minute_price and least_gain and not (self.proved or better or self._timed):
            self._time_plans(best)
        self._learn(minute_price, solved.bound)
        return better

    def _learn(self, minute_price: float, worth: float) -> None:
        """Turn a bound on worth into one on merit."""
        if not self.data.goal.per_minute:
            self.merit = min(self.merit, worth)
        elif worth <= 0:
            self.merit = min(self.merit, minute_price)
        elif self._least_min > 0:
            self.merit = min(self.merit, minute_price + worth / self._least_min)

    def _time_plans(self, best: Found) -> None:
        """Bound the route time of every plan from below, on which the bound on efficiency rests."""
        timer = Bounder(self.data.without_demand(), self.halt)
        timer.relaxation.add(self.data.candidates_among(best.routes))
        timer.pricer.steps, self._timed = STEPS, True
        if bound := timer.lowest(1.0):
            self._least_min = max(self._least_min, -bound.worth)


def _least_min_by_links(data: ProblemData) -> float:
    """A route time that no plan is under."""
    problem, rules = data.problem, data.problem.rules
    measured = rules.link_km > 0
    pace = (rules.link_min[measured] / rules.link_km[measured]).min() if measured.any() else 0.0
    least = min([max(rules.link_min.min(), pace * rules.min_km), *map(problem.route_min, data.spare)])
    return float(data.free * least + sum(map(problem.route_min, problem.pinned)))
