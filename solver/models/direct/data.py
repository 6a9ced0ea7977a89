"""A problem in the form that the direct model's kernels take."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...candidates.model import packed
from ...candidates.reach import distances
from ...demand.model import Demand
from ...problem.limits import keepable, route_violations
from ...problem.problem import Problem
from ...web.model import Stops
from .anneal import Goal
from .riders import Tiers, no_calls, score_plan, tiers_of


class Found(NamedTuple):
    """A valid plan."""

    routes: tuple[Stops, ...]
    riders: float
    route_min: float
    merit: float
    """Riders, or riders per vehicle-minute: the larger, the better."""


def unpacked(stops: Ints, sizes: Ints) -> list[Stops]:
    routes = (
        tuple(row[:size]) for row, size in zip(stops[:, : sizes.max(initial=0)].tolist(), sizes.tolist())
    )
    return [min(route, route[::-1]) for route in routes]


@dataclass(frozen=True, eq=False)
class ProblemData:
    problem: Problem

    @property
    def route_count(self) -> int:
        """This model gives each vehicle a route of its own."""
        return self.problem.settings.vehicles

    @property
    def free(self) -> int:
        """How many routes are not pinned."""
        return self.route_count - len(self.problem.pinned)

    @property
    def counts_minutes(self) -> bool:
        return self.goal.per_minute or math.isfinite(self.goal.budget_min)

    @cached_property
    def tiers(self) -> Tiers:
        return tiers_of(self.problem)

    @cached_property
    def quickest_min(self) -> Floats:
        """Shape (zones, zones): no ride is quicker."""
        rules = self.problem.rules
        return distances(rules, rules.link_min + rules.dwell_min) - rules.dwell_min

    @cached_property
    def spare(self) -> tuple[Stops, ...]:
        """Today's routes that a plan may keep without a pin, each as often as it may."""
        return tuple((Counter(keepable(self.problem)) - Counter(self.problem.pinned)).elements())

    @cached_property
    def goal(self) -> Goal:
        problem, limit = self.problem, self.problem.settings.max_changes
        new = self.free if limit is None else limit - problem.changes(problem.pinned)
        return Goal(
            per_minute=problem.settings.objective == "efficiency",
            cover=problem.cover,
            budget_min=problem.budget_min,
            hubs=int(problem.rules.on_every_route.sum()),
            pinned=len(problem.pinned),
            must_keep=max(0, self.free - new),
        )

    def without_demand(self, **settings: Any) -> ProblemData:
        """The same limits but for `settings`, and nobody to carry: a question of what is possible."""
        problem = self.problem
        return ProblemData(
            Problem(problem.web, Demand(0 * problem.demand.trips), replace(problem.settings, **settings))
        )

    def candidates_among(self, routes: Iterable[Stops]) -> list[Stops]:
        """A valid plan's routes, without those that it holds only because they are excused."""
        return [route for route in routes if route not in self._excused]

    @cached_property
    def _excused(self) -> set[Stops]:
        return {
            route for route in (*self.problem.pinned, *self.spare) if route_violations(self.problem, route)
        }

    def figures(self, routes: Sequence[Stops]) -> tuple[float, float, int]:
        """A plan's riders, route time and missing visits."""
        problem, (stops, sizes) = self.problem, packed(routes)
        calls, clock_min = no_calls(problem.web.zone_count, len(routes)), np.empty(stops.shape[1])
        riders, route_min = score_plan(problem.rules, self.tiers, stops, sizes, calls, clock_min)
        return riders, route_min, int(np.maximum(0, problem.cover - calls.visits).sum())

    def evaluated(self, routes: Sequence[Stops]) -> Found | None:
        """A plan of allowed routes with its figures; None if it misses a zone or the budget."""
        riders, route_min, missing = self.figures(routes)
        if missing or route_min > self.goal.budget_min:
            return None
        merit = riders / max(route_min, 1e-9) if self.goal.per_minute else riders
        return Found(tuple(routes), riders, route_min, merit)

    def objective(self, merit: float) -> float:
        """A merit in the units that the user sees."""
        if not self.goal.per_minute:
            return merit
        return 1 / merit if merit > 0 else math.inf
