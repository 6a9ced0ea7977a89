"""Vary a problem, and say which of two plans is better, and by how much."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..models.score import score, violations
from ..options.settings import Settings
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route
from ..web.model import Web

TIE = 1e-9
"""A smaller gain than this is rounding."""
SAME_COVERAGE = 0.005
"""Shares of the residents that differ by less than this count as the same."""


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


def reaches(plan: Plan, other: Plan) -> bool:
    """Whether a plan has a stop near as many residents as the other, where the model counts them."""
    return (plan.outcome.coverage or 0) >= (other.outcome.coverage or 0) - SAME_COVERAGE


def scored(problem: Problem, routes: tuple[Route, ...]) -> Plan:
    return Plan(problem, routes, score(problem, routes))


def is_valid(plan: Plan) -> bool:
    return not violations(plan.problem, plan.routes, plan.outcome)


def no_worse(plan: Plan, earlier: Plan | None) -> Plan:
    """A search has no clock, so a plan for tighter limits may carry more once both have timetables."""
    if not (earlier and earlier.operation and plan.operation and rank(earlier) < rank(plan)):
        return plan
    again = replace(earlier, problem=plan.problem, search=plan.search)
    return again if reaches(again, plan) and is_valid(again) else plan


def scaled(plan: Plan, factor: float) -> Plan:
    """A service plan with its riders multiplied, wherever they are counted."""
    if factor == 1:
        return plan
    keys = ("objective", "riders", "route_riders", "loads", "carried", "boardings")
    counts = {key: factor * value for key in keys if (value := getattr(plan.outcome, key)) is not None}
    return replace(plan, outcome=replace(plan.outcome, **counts))


def most_routes(problem: Problem) -> int:
    """The most routes that a plan can have, and so the most that it can change."""
    settings = problem.settings
    return max(settings.max_routes, len(problem.today)) if problem.model.timetabled else settings.vehicles


def varied(problem: Problem, **settings: Any) -> Problem:
    """The same town with some settings changed. No more routes pass a required place than there are."""
    if problem.settings.hub_routes and "vehicles" in settings and not problem.model.timetabled:
        settings = {"hub_routes": min(problem.settings.hub_routes, settings["vehicles"]), **settings}
    return replace(problem, settings=replace(problem.settings, **settings))


def following(problem: Problem, plan: Plan, **settings: Any) -> Problem:
    """The problem with a plan in the place of today's routes. Those that were pinned by number stay so."""
    pinned = by_id(problem.web, problem.pins)
    return varied(problem, current=plan.given_routes, keep=None, pinned=pinned, **settings)


def by_id(web: Web, routes: Iterable[Route]) -> tuple[Route, ...] | None:
    """Routes as the settings `current` and `pinned` take them."""
    return tuple(route.converted(web.ids_of) for route in routes) or None
