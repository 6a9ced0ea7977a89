"""Alter and score routes as a planner draws them. The problem stays loaded from one call to the next.

A service's routes are not drawn, but come from a search that died or from an earlier release's sketch. One
whose zones, name, runs and days are those of one of today's is that route, and keeps its trips.
"""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

from ..base.i18n import tr
from ..base.monitor import Monitor
from ..files.problem_files import load_problem
from ..io.layers import split_source
from ..models.score import score, violations
from ..models.summary import Figures, figures_of, summarise, summary_json
from ..models.today import todays_plan
from ..options.columns import Columns
from ..options.settings import Settings
from ..problem.limits import route_violations, why_undrivable
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route
from ..problem.today import settled
from .review import problems
from .route_edits import clicked, detoured


@dataclass(frozen=True)
class _Loaded:
    problem: Problem
    without_today: Problem
    """A summary would score today's routes anew, and so double the wait for every click."""
    today: Figures | None


_loaded: dict[str, _Loaded] = {}


def sketch(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """Score `routes`, by zone id, on the files `web` and `demand` under `settings`.

    A `click`, as {"route": index, "zone": id, "detour": bool}, first alters one of them. The result has the
    `routes`, plan.json's `summary`, `route_figures`, what is wrong as `warnings`, and `today`'s routes.
    """
    loaded = _load(values, monitor)
    problem, routes = loaded.problem, _routes(loaded.problem, values)
    if click := values.get("click"):
        (zone,) = problem.web.zones_named([click["zone"]], tr("The sketch"))
        route = routes[click["route"]]
        zones = (detoured if click.get("detour") else clicked)(problem, route[:], zone)
        routes[click["route"]] = Route(zones, route.name)
    return {
        "routes": [_sent(problem, route.but(kept=None)) for route in routes],
        "today": [_sent(problem, route.but(kept=None)) for route in problem.today],
        **_scores(loaded, routes),
    }


def in_full(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """The `routes` as `plan` and `evaluate` take them, and the number of each among `today`'s, or None."""
    problem = _load(values, monitor).problem
    routes = _routes(problem, values)
    numbers = {id(route): number for number, route in enumerate(problem.today, 1)}
    return {
        "routes": [_sent(problem, route) for route in routes],
        "today": [numbers.get(id(route)) for route in routes],
    }


def _load(values: dict[str, Any], monitor: Monitor) -> _Loaded:
    web, demand, settings = values["web"], values["demand"], values.get("settings", {})
    files = [source for source in (web, demand, settings.get("current")) if isinstance(source, str)]
    paths = [split_source(source)[0] for source in files]
    key = json.dumps([files, settings, [path.exists() and path.stat().st_mtime_ns for path in paths]])
    if key not in _loaded:
        _loaded.clear()
        problem = settled(load_problem(web, demand, Settings(**settings), Columns(), monitor))
        alone = replace(
            problem, settings=replace(problem.settings, current=None, keep=None, max_changes=None)
        )
        today = todays_plan(problem)
        _loaded[key] = _Loaded(problem, alone, figures_of(today) if today else None)
    return _loaded[key]


def _routes(problem: Problem, values: dict[str, Any]) -> list[Route]:
    named = partial(problem.web.zones_named, where=tr("The sketch"))
    return [_whole(problem, Route.of(route).converted(named)) for route in values.get("routes", ())]


def _whole(problem: Problem, route: Route) -> Route:
    """One of today's with its trips, or else a route with as many whole runs as its model needs."""
    if not problem.model.timetabled:
        return Route(route, route.name)
    for one in problem.today:
        if one.kept and one.but(kept=None) == route.but(kept=None):
            return one
    return route.but(runs=math.ceil(route.runs or problem.settings.min_runs))


def _sent(problem: Problem, route: Route) -> dict[str, Any]:
    return route.converted(problem.web.ids_of).as_json()


def _scores(loaded: _Loaded, routes: list[Route]) -> dict[str, Any]:
    """A route that is only begun, or that a closure has cut, carries nobody, and a warning names it."""
    problem = loaded.problem
    drivable = {
        index: route
        for index, route in enumerate(routes)
        if not why_undrivable(problem.web, route, problem.model.timetabled)
    }
    named = tuple(route.but(name=route.name or str(index + 1)) for index, route in drivable.items())
    plan = Plan(loaded.without_today, named, score(problem, named))
    rows: list[dict[str, Any]] = [{"violations": route_violations(problem, route)} for route in routes]
    for (index, route), riders in zip(drivable.items(), plan.outcome.route_riders.tolist()):
        rows[index].update(
            length_km=problem.route_km(route), time_min=problem.route_min(route), riders=riders
        )
    summary = summarise(plan)
    return {
        "summary": {**summary_json(plan, summary), "today": loaded.today and asdict(loaded.today)},
        "route_figures": rows,
        "warnings": problems(plan, summary, violations(problem, routes, plan.outcome, excusing=False)),
    }
