"""Score routes by the model that the settings name."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

from ..base.errors import InputError
from ..base.i18n import tr
from ..problem.limits import why_undrivable
from ..problem.plan import Outcome, Plan
from ..problem.problem import Problem
from ..problem.route import Route
from ..problem.today import settled
from .registry import scoring


def score(problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
    """What the routes achieve. They must be drivable, and may break any limit."""
    return scoring(problem).assign(problem, routes)


def violations(
    problem: Problem, routes: Sequence[Sequence[int]], outcome: Outcome, *, excusing: bool = True
) -> list[str]:
    """Each limit that a scored plan breaks. Without `excusing`, those of excused routes as well."""
    return scoring(problem).violations(problem, routes, outcome, excusing)


def given_plan(problem: Problem, routes: Sequence[Sequence[int]]) -> Plan:
    """The plan of a planner's own routes, with the limits that they break as warnings."""
    if not routes:
        raise InputError(tr("There are no routes to score. Give at least one."))
    given = tuple(map(Route.of, routes))
    for number, route in enumerate(given, 1):
        if reason := why_undrivable(problem.web, route, problem.model.timetabled):
            raise InputError(
                tr(
                    "Route {number} cannot be scored: {reason}. Change that route.",
                    number=number,
                    reason=reason,
                )
            )
    settings = problem.settings
    if problem.model.timetabled:
        given = tuple(route if route.runs else route.but(runs=settings.min_runs) for route in given)
        problem = settled(problem, given)
    else:
        hub_routes = settings.hub_routes and min(settings.hub_routes, len(given))
        settings = dataclasses.replace(settings, vehicles=len(given), hub_routes=hub_routes)
        problem = dataclasses.replace(problem, settings=settings)
    outcome = score(problem, given)
    return Plan(problem, given, outcome, warnings=tuple(violations(problem, given, outcome, excusing=False)))
