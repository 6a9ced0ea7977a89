"""Alter and score routes as a planner draws them. The problem stays loaded from one call to the next."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from .commands.columns import Columns
from .faults import path_fault, plan_faults, route_faults
from .files.layers import split_source
from .files.problem_files import load_problem
from .i18n import tr
from .models.score import score, unconnected
from .monitor import Monitor
from .plan import Plan
from .problem import Problem
from .route_edits import clicked, detoured
from .settings import Settings
from .summary import figures
from .web.model import Route

_loaded: dict[str, Problem] = {}


def sketch(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """Score `routes`, lists of zone ids, on the files `web` and `demand` under `settings`.

    A `click`, as {"route": index, "zone": id, "detour": bool}, first alters one of them. The result has the
    `routes`, plan.json's `summary`, `route_figures`, the broken limits as `warnings`, and `today`'s routes.
    """
    problem = _problem(values["web"], values["demand"], values.get("settings", {}), monitor)
    web = problem.web
    routes = [web.zones_named(ids, tr("The sketch")) for ids in values.get("routes", ())]
    if click := values.get("click"):
        (zone,) = web.zones_named([click["zone"]], tr("The sketch"))
        edit = detoured if click.get("detour") else clicked
        routes[click["route"]] = edit(problem, routes[click["route"]], zone)
    return {
        "routes": [web.ids_of(route) for route in routes],
        "today": [web.ids_of(route) for route in problem.current],
        **_scores(problem, routes),
    }


def _problem(web: str, demand: str, settings: dict[str, Any], monitor: Monitor) -> Problem:
    files = [source for source in (web, demand, settings.get("current")) if isinstance(source, str)]
    paths = [split_source(source)[0] for source in files]
    key = json.dumps([files, settings, [path.exists() and path.stat().st_mtime_ns for path in paths]])
    if key not in _loaded:
        _loaded.clear()
        _loaded[key] = load_problem(web, demand, Settings(**settings), Columns(), monitor)
    return _loaded[key]


def _scores(problem: Problem, routes: list[Route]) -> dict[str, Any]:
    """A route that is only begun, or that a closure has cut, carries nobody and is named as a fault."""
    drivable = {number: route for number, route in enumerate(routes) if not path_fault(problem.web, route)}
    # A summary would score today's routes as well, and so double the wait for every click.
    alone = replace(problem, settings=replace(problem.settings, current=None, keep=None, max_changes=None))
    plan = Plan(alone, tuple(drivable.values()), score(problem, list(drivable.values())))
    rows: list[dict[str, Any]] = [{"faults": route_faults(problem, route)} for route in routes]
    for (number, route), riders in zip(drivable.items(), plan.outcome.route_riders.tolist()):
        rows[number].update(
            length_km=problem.route_km(route), time_min=problem.route_min(route), riders=riders
        )
    return {
        "summary": figures(plan),
        "route_figures": rows,
        "warnings": plan_faults(problem, routes, excusing=False) + unconnected(problem, plan.outcome),
    }
