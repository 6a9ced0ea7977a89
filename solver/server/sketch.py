"""Alter and score routes as a planner draws them. The problem stays loaded from one call to the next."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from ..base.i18n import tr
from ..base.monitor import Monitor
from ..files.problem_files import load_problem
from ..io.layers import split_source
from ..models.score import score, violations
from ..models.summary import summarise, summary_json
from ..options.columns import Columns
from ..options.settings import Settings
from ..problem.limits import route_violations, why_undrivable
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route
from ..web.model import Stops
from .route_edits import clicked, detoured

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


def _scores(problem: Problem, routes: list[Stops]) -> dict[str, Any]:
    """A route that is only begun, or that a closure has cut, carries nobody and is named as a fault."""
    drivable = {
        number: route for number, route in enumerate(routes) if not why_undrivable(problem.web, route)
    }
    # A summary would score today's routes as well, and so double the wait for every click.
    alone = replace(problem, settings=replace(problem.settings, current=None, keep=None, max_changes=None))
    plan = Plan(alone, tuple(map(Route.of, drivable.values())), score(problem, list(drivable.values())))
    rows: list[dict[str, Any]] = [{"violations": route_violations(problem, route)} for route in routes]
    for (number, route), riders in zip(drivable.items(), plan.outcome.route_riders.tolist()):
        rows[number].update(
            length_km=problem.route_km(route), time_min=problem.route_min(route), riders=riders
        )
    return {
        "summary": summary_json(plan, summarise(plan)),
        "route_figures": rows,
        "warnings": violations(problem, routes, plan.outcome, excusing=False),
    }
