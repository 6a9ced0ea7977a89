"""What each round starts from: a pool of routes, and crossovers of the best plans."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...candidates.model import Candidates
from ...kernels.annealing import random_stream
from ...problem.limits import keepable, route_violations
from ...problem.route import canonical
from ...web.model import Stops
from .bounds import Bounds
from .cooling import HOT, WARM, Start
from .data import unpacked
from .moves import routes_via
from .paths import Roads

Routes = tuple[Stops, ...]
QUICKEST_PATHS = 400


class Population:
    """Keeps the plans that chains have ended with, and a pool of routes that learns from the best of them."""

    def __init__(self, bounds: Bounds, roads: Roads) -> None:
        self._problem = bounds.problem
        self._rng = np.random.default_rng(bounds.problem.settings.seed)
        self._plans: dict[Routes, float] = {}
        self._quickest = self._quickest_paths(bounds, roads)
        self.pool = self._quickest

    def remember(self, routes: Sequence[Stops], objective: float) -> None:
        self._plans[tuple(sorted(map(canonical, routes)))] = objective

    def refill(self, candidates: Candidates | None) -> None:
        """Fill the pool anew, half of it with the elite's routes."""
        problem = self._problem
        drawn: Routes = ()
        elite = [route for plan in self._elite() for route in plan]
        if candidates is not None and candidates.count > problem.settings.samples:
            drawn = unpacked(*candidates.draw(problem.settings.samples, self._seed()))
        elif candidates is not None and candidates.count:
            drawn = unpacked(*candidates.all())
        # Today's routes may be excused from the limits, so only the move that counts them may bring them in.
        given = {route for route in (*problem.current, *problem.pinned) if route_violations(problem, route)}
        proven = [route for route in elite if route not in given]
        others = (*self._quickest, *drawn)
        self.pool = (*others, *proven * math.ceil(len(others) / max(1, len(proven))))

    def starts(self, count: int, given: Sequence[Routes] = ()) -> list[Start]:
        """Every other chain starts hot from the pool; the rest warm, from a given plan or from the elite."""
        elite, waiting, starts = self._elite(), list(given), []
        for number in range(count):
            if waiting and (number % 2 or len(waiting) >= count - number):
                routes, acceptance = waiting.pop(), WARM
            elif elite and number % 2:
                routes, acceptance = elite[0] if number == 1 else self._mixed(elite), WARM
            else:
                routes, acceptance = (), HOT
            if plan := self._completed(routes):
                starts.append(Start(plan, acceptance, self._seed()))
        return starts

    def _elite(self) -> list[Routes]:
        count = max(3, math.ceil(self._problem.settings.elite * len(self._plans)))
        return sorted(self._plans, key=self._plans.__getitem__)[:count]

    def _mixed(self, elite: Sequence[Routes]) -> Routes:
        """The best plan, with about half of its routes swapped for the most alike of another plan's."""
        others, mixed = list(elite[int(self._rng.integers(min(1, len(elite) - 1), len(elite)))]), []
        for route in elite[0]:
            alike = max(others, key=lambda other: len({*other} & {*route}) / len({*other, *route}))
            others.remove(alike)
            mixed.append(alike if self._rng.random() < 0.5 else route)
        return tuple(mixed)

    def _completed(self, routes: Routes) -> Routes | None:
        """A plan of the right size, pinned routes first, that holds as many of these routes as it may."""
        problem, settings = self._problem, self._problem.settings
        plan, spare = list(problem.pinned), Counter(keepable(problem)) - Counter(problem.pinned)
        may_change = settings.vehicles if settings.max_changes is None else settings.max_changes
        may_change -= problem.changes(plan)
        drawn = self._rng.integers(len(self.pool), size=settings.vehicles) if self.pool else ()
        for route in (
            *self._shuffled(Counter(routes) - Counter(plan)),
            *(canonical(self.pool[number]) for number in drawn),
            *self._shuffled(spare),
        ):
            if spare[route]:
                spare[route] -= 1
                plan.append(route)
            elif may_change > 0 and not route_violations(problem, route):
                may_change -= 1
                plan.append(route)
        return tuple(plan[: settings.vehicles]) if len(plan) >= settings.vehicles else None

    def _shuffled(self, routes: Counter[Stops]) -> list[Stops]:
        listed = list(routes.elements())
        return [listed[place] for place in self._rng.permutation(len(listed))]

    def _quickest_paths(self, bounds: Bounds, roads: Roads) -> Routes:
        """Routes along the quickest paths between linked zones, half of them drawn by the trips' minutes."""
        joined = np.isfinite(bounds.rider_min) & (bounds.rider_min > 0)
        minutes = np.where(joined, bounds.rider_min, 0) * bounds.pair_trips
        chances = (minutes / minutes.sum() + joined / joined.sum()).ravel() / 2
        pairs = np.divmod(self._rng.choice(len(chances), QUICKEST_PATHS, p=chances), len(joined))
        stops, sizes = np.zeros((QUICKEST_PATHS, len(joined)), np.int32), np.zeros(QUICKEST_PATHS, np.int32)
        routes_via(roads, random_stream(self._seed()), np.column_stack(pairs), stops, sizes)
        return unpacked(stops, sizes)

    def _seed(self) -> int:
        return int(self._rng.integers(2**63))
