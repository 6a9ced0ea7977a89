"""Bound the merit of every plan, and close the gap to the best one so far from both sides."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...base.arrays import Bools
from ...web.model import Stops
from .bound import Bounder
from .task import Found, Task

PROVED = 1e-7
"""A plan is the best if none can have this share more riders for its minutes."""

STEPS = 150_000_000
"""The pricer's allowance in the first lap. It doubles with each lap, as the annealing does."""
SMALL_FLEET = 16
"""Up to this size a small integer program is a quick way to a more efficient plan."""


class Prover:
    """`merit` and `routes` may be read from another thread while `advance` runs."""

    def __init__(self, task: Task, halt: Bools) -> None:
        self.task, self.halt = task, halt
        self.bounder = Bounder(task, halt)
        self.merit = math.inf
        """No plan within the limits has a higher merit."""
        self.routes: list[Stops] = []
        """Candidates that the prices favour."""
        self.proved = False
        self._least_min = _least_min_by_links(task)
        self._timed = self._within_reach = False

    def advance(self, best: Found, good_routes: Sequence[Stops], lap: int) -> Found:
        """Work on the proof with the effort of a lap, and give the best plan known after that."""
        bounder, steps = self.bounder, int(STEPS * 2**lap)
        self._within_reach = self._within_reach or bounder.pricer.fits(steps // 3)
        # Where the candidates are too many for a bound, quick pricing still finds routes for the annealing.
        bounder.pricer.steps = steps if self._within_reach else steps // 20
        bounder.relaxation.add(good_routes)
        per_minute = self.task.goal.per_minute
        for ceiling in bounder.ceilings(best.merit * per_minute, follow_ratio=per_minute):
            self._learn(ceiling.minute_price, ceiling.worth)
        self.routes = bounder.relaxation.candidates
        free = max(self.task.free, 1)
        if lap <= 0 and per_minute and free <= SMALL_FLEET:
            best = self._close(best, 12 * free, nodes=30, least_gain=0.0) or best
        count = min(12_000 << lap, 48_000) // max(free, 4) if lap >= 0 else 40 * free
        while better := self._close(best, count, int(400 * 2**lap), least_gain=0.5 if lap >= 0 else 1.0):
            best = better
        return best

    def _close(self, best: Found, count: int, nodes: int, least_gain: float) -> Found | None:
        """Prove `best`, or tighten the bound; give a better plan if one turns up.

        The integer program takes the `count` best-priced routes, if that can close `least_gain` of the gap.
        """
        if self.proved:
            return None
        task, bounder = self.task, self.bounder
        minute_price = best.merit if task.goal.per_minute else 0.0
        to_beat = best.riders * (1 + PROVED) - minute_price * best.route_min + 1e-9
        ceiling = bounder.lowest(minute_price, to_beat)
        if ceiling is None:
            return None
        self._learn(minute_price, ceiling.worth)
        self.proved = ceiling.worth <= to_beat
        shortlist = None if self.proved else bounder.shortlist(ceiling, to_beat, count)
        if shortlist is None:
            return None
        self.routes = list(dict.fromkeys(bounder.relaxation.candidates + shortlist.routes))
        if ceiling.worth - shortlist.outside < least_gain * (ceiling.worth - to_beat):
            return None
        solved = bounder.branch(ceiling, shortlist, to_beat, nodes, task.candidates_among(best.routes))
        found = task.judged(solved.routes) if solved.routes else None
        better = found if found and found.merit > best.merit * (1 + PROVED) else None
        self.proved = solved.ceiling <= (
            better.riders * (1 + PROVED) if better and not task.goal.per_minute else to_beat
        )
        if minute_price and least_gain and not (self.proved or better or self._timed):
            self._time_plans(best)
        self._learn(minute_price, solved.ceiling)
        return better

    def _learn(self, minute_price: float, worth: float) -> None:
        """Turn a ceiling on worth into one on merit."""
        if not self.task.goal.per_minute:
            self.merit = min(self.merit, worth)
        elif worth <= 0:
            self.merit = min(self.merit, minute_price)
        elif self._least_min > 0:
            self.merit = min(self.merit, minute_price + worth / self._least_min)

    def _time_plans(self, best: Found) -> None:
        """Bound the route time of every plan from below, on which the bound on efficiency rests."""
        timer = Bounder(self.task.without_demand(), self.halt)
        timer.relaxation.add(self.task.candidates_among(best.routes))
        timer.pricer.steps, self._timed = STEPS, True
        if ceiling := timer.lowest(1.0):
            self._least_min = max(self._least_min, -ceiling.worth)


def _least_min_by_links(task: Task) -> float:
    """A route time that no plan is under."""
    problem, rules = task.problem, task.problem.rules
    measured = rules.link_km > 0
    pace = (rules.link_min[measured] / rules.link_km[measured]).min() if measured.any() else 0.0
    least = min([max(rules.link_min.min(), pace * rules.min_km), *map(problem.route_min, task.spare)])
    return float(task.free * least + sum(map(problem.route_min, problem.pinned)))
