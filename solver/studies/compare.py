"""Which of two plans is better, and by how much."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from ..options.settings import Settings
from ..problem.plan import Plan
from ..problem.problem import Problem

TIE = 1e-9
"""A smaller gain than this is rounding."""


def gain(settings: Settings, old: float, new: float) -> float:
    """How much better the new objective is, as a share of the old. NaN where the old gives no scale."""
    if old == new:
        return 0.0
    if not old or not math.isfinite(old):
        return math.nan
    share = (new - old if settings.maximises else old - new) / old
    return share if abs(share) > TIE else 0.0


def rank(plan: Plan) -> float:
    """Smaller for the better plan."""
    return -plan.outcome.objective if plan.problem.settings.maximises else plan.outcome.objective


def varied(problem: Problem, **settings: Any) -> Problem:
    """The same town with some settings changed. No more routes pass a required place than there are."""
    vehicles, hub_routes = settings.get("vehicles", problem.settings.vehicles), problem.settings.hub_routes
    settings = {"hub_routes": hub_routes and min(hub_routes, vehicles), **settings}
    return Problem(problem.web, problem.demand, replace(problem.settings, **settings))
