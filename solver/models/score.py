"""Score routes by the model that the settings name."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..faults import path_fault, plan_faults
from ..i18n import listed, tr
from ..plan import Outcome, Plan
from ..problem import Problem
from ..web.model import Route


def score(problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
    """What the routes achieve. They must be simple paths on the web, and may break any limit."""
    # Each model's kernels load on import, so a run loads only its own.
    if problem.settings.model == "transfers":
        from .transfers import assign
    else:
        from .direct import assign
    return assign(problem, routes)


def given_plan(problem: Problem, routes: Sequence[Route], names: Sequence[str] = ()) -> Plan:
    """The plan of a planner's own routes, one vehicle each, with the limits they break as warnings."""
    if not routes:
        raise InputError(tr("There are no routes to score. Give at least one."))
    for number, route in enumerate(routes, 1):
        if fault := path_fault(problem.web, route):
            raise InputError(
                tr(
                    "Route {number} cannot be scored: {fault}. A route passes linked zones, each once.",
                    number=number,
                    fault=fault,
                )
            )
    hub_routes = problem.settings.hub_routes and min(problem.settings.hub_routes, len(routes))
    settings = dataclasses.replace(problem.settings, vehicles=len(routes), hub_routes=hub_routes)
    problem = dataclasses.replace(problem, settings=settings)
    outcome = score(problem, routes)
    warnings = plan_faults(problem, routes, excusing=False) + unconnected(problem, outcome)
    return Plan(problem, tuple(routes), outcome, route_names=tuple(names), warnings=tuple(warnings))


def unconnected(problem: Problem, outcome: Outcome) -> list[str]:
    """The transfers model's own limit, as a sentence if it is broken: every pair with demand has a way."""
    stranded = np.argwhere((problem.demand.trips > 0) & (outcome.carried == 0))
    if problem.settings.model != "transfers" or not len(stranded):
        return []
    pairs = listed((" → ".join(problem.web.ids_of(pair)) for pair in stranded), most=4)
    return [tr("The routes give no way between these zones, which have demand: {pairs}.", pairs=pairs)]
