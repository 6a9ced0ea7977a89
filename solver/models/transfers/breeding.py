"""Make one plan from others: cross two, anneal the result as a draft, and finish it exactly."""

from __future__ import annotations

import itertools
import math
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...candidates.model import packed
from ...problem.route import canonical
from ...web.model import Stops
from .anneal import Chain, anneal, new_workspace
from .bounds import Bounds
from .cooling import CALL_S, Annealer, Found, best_of, steered
from .crossover import cross
from .draft import Desk, draft, new_desk
from .drafting import draft_data_of, guides_of
from .population import Routes

ACCEPTANCE = 0.016
"""The share of the changes for the worse that a fair plan takes at a child's first temperature."""
FOUNDING_HEAT, COOLED = 1.6, 0.6
"""A founder's first temperature, and any plan's before the quench, as multiples of a child's first."""
QUENCH, FINISH = 0.25, 0.04
"""Shares of a plan's work: for cooling the draft from there to nothing, and for exact descent after that."""
STEERING_STEPS, STEERING_VISITS = 16, 150


class Breeder:
    """`plan` may be called from several threads at once, and `lend` only while none is in it."""

    def __init__(self, annealer: Annealer, bounds: Bounds, good: Routes) -> None:
        """The temperature and the speed are tried out on the `good` plan."""
        self._annealer, self._data = annealer, draft_data_of(bounds, annealer.data.roads, good)
        chain, temperature, times_s = annealer.chain(good, 0), annealer.scale_min / 2, []
        desk = new_desk(self._data, chain)
        for _ in range(STEERING_STEPS):
            began = time.perf_counter()
            draft(self._data, chain, desk, temperature, temperature, STEERING_VISITS)
            times_s.append(time.perf_counter() - began)
            temperature = steered(temperature, chain, ACCEPTANCE)
            if annealer.run.over():
                break
        self._temperature, self.visit_s = temperature, float(np.median(times_s)) / STEERING_VISITS

    def lend(self, routes: Sequence[Stops]) -> None:
        """Let the next plans borrow stretches of these routes."""
        self._data = self._data._replace(guides=guides_of(self._data.guides.ways, routes))

    def plan(self, mother: Routes, father: Routes, visits: float, seed: int) -> Found:
        """A child, or with no father a founder. It has fewer visits if the time would run out."""
        annealer, data, cooled = self._annealer, self._data, COOLED * self._temperature
        chain = annealer.chain(mother, seed)
        desk, hot = new_desk(data, chain), self._temperature * (1 if father else FOUNDING_HEAT)
        self._cross(chain, desk, mother, father, np.random.default_rng(seed))
        calls = partial(self._calls, visits, (1 - FINISH / 2) * annealer.run.seconds_left() + 1e-6)
        for call in itertools.chain(calls(1 - QUENCH - FINISH, hot, cooled), calls(QUENCH, cooled, 0.0)):
            draft(data, chain, desk, *call)
        work, visits_a_pair = new_workspace(annealer.data), 1 + len(data.rides.step) // 3
        for _, temperature, count in calls(FINISH, cooled / 10, cooled / 100):
            anneal(annealer.data, annealer.proposals, chain, work, temperature, -(-count // visits_a_pair))
        return best_of(chain)

    def _cross(
        self, chain: Chain, desk: Desk, mother: Routes, father: Routes, rng: np.random.Generator
    ) -> None:
        """Take in up to half of the routes that only the father has. Pinned routes are in both."""
        others, own = Counter(map(canonical, father)), []
        for number, route in enumerate(map(canonical, mother)):
            if others[route]:
                others[route] -= 1
            else:
                own.append(number)
        if new := list(others.elements()):
            first, count = rng.integers([len(new), (len(new) + 1) // 2]).tolist()
            stops, sizes = packed(new[first:] + new[:first])
            cross(self._data.rides, desk.board, chain, np.array(own, np.int64), stops, sizes, count + 1)

    def _calls(
        self, visits: float, seconds: float, share: float, first: float, last: float
    ) -> Iterator[tuple[float, float, int]]:
        """Temperatures and visits for short calls, until this share of the visits or of the time is used."""
        run, done, fall = self._annealer.run, 0.0, first - last
        # The visits that the time allows are overestimated, so that it is the clock that paces them.
        began, visits = run.seconds(), share * min(visits, 2 * seconds / self.visit_s)
        step = 1 / (1 + visits * self.visit_s // min(CALL_S, seconds / 100))
        while done < 1 - step / 2 and not run.over():
            yield first - done * fall, first - min(1, done + step) * fall, math.ceil(step * visits)
            done = max(done + step, (run.seconds() - began) / (share * seconds))
