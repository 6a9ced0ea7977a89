"""The transfers model: everyone rides, by the quickest way through the plan, and each change costs time."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.i18n import listed, tr
from ...problem.limits import plan_violations
from ...problem.plan import Outcome, Plan
from ...problem.problem import Problem
from ..obstacles import check_obstacles as check_obstacles
from .route_choice import Calls, load_trips, quickest_minutes


def assign(problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
    """Put the demand on the routes. Pairs that they do not connect are not carried."""
    web, settings = problem.web, problem.settings
    trips = np.ascontiguousarray(problem.demand.trips, np.float64)
    calls = _calls(problem, routes)
    scale = settings.route_choice_scale if settings.route_choice == "logit" else math.inf
    flows = load_trips(calls, trips, float(scale))

    carried = np.where(np.isfinite(flows.trip_min), trips, 0.0)
    riders = float(carried.sum())
    route_min = _route_min(problem, routes)

    loads = np.zeros((len(routes), len(web.links), 2))
    for number, route in enumerate(routes):
        links, steps = web.links_of(route), flows.aboard[calls.first[number] : calls.first[number + 1] - 1]
        against = web.links[links, 0] != np.asarray(route[:-1])
        loads[number, links] = np.where(against[:, None], steps[:, ::-1], steps)
    direct, once, twice, more = (flows.by_changes / (riders or 1.0)).tolist()
    return Outcome(
        objective=_objective(problem, flows.trip_min, route_min),
        route_min=route_min,
        riders=riders,
        route_riders=flows.boardings,
        loads=loads,
        carried=carried,
        mean_trip_min=_mean_min(carried, flows.trip_min) if riders else None,
        change_shares=(direct, once, twice, more) if riders else None,
        changes=flows.changes,
    )


def violations(
    problem: Problem, routes: Sequence[Sequence[int]], outcome: Outcome, excusing: bool
) -> list[str]:
    """The model has one limit of its own: every pair with demand has a way."""
    found = plan_violations(problem, routes, excusing=excusing)
    if len(stranded := np.argwhere((problem.demand.trips > 0) & (outcome.carried == 0))):
        pairs = listed((" → ".join(problem.web.ids_of(pair)) for pair in stranded), most=4)
        found.append(
            tr("The routes give no way between these zones, which have demand: {pairs}.", pairs=pairs)
        )
    return found


def sentences(plan: Plan) -> list[str]:
    outcome = plan.outcome
    if outcome.change_shares is None:
        return []
    return [
        tr(
            "{routes} routes of {route_min:.1f} min in all give a mean trip of {mean_trip_min:.2f} min.",
            routes=len(plan.routes),
            route_min=outcome.route_min,
            mean_trip_min=outcome.mean_trip_min,
        ),
        tr(
            "{none:.1%} of trips need no change, {one:.1%} one, {two:.1%} two and {more:.1%} more.",
            **dict(zip(("none", "one", "two", "more"), outcome.change_shares)),
        ),
    ]


def objective_of(problem: Problem, routes: Sequence[Sequence[int]]) -> float:
    """The objective that `assign` gives, without the work of loading the routes."""
    trip_min = quickest_minutes(_calls(problem, routes), problem.demand.trips)
    return _objective(problem, trip_min, _route_min(problem, routes))


def _objective(problem: Problem, trip_min: Floats, route_min: float) -> float:
    trips = problem.demand.trips
    if not trips.any() or trips[np.isinf(trip_min)].any():
        return math.inf
    return route_min if problem.settings.objective == "route-time" else _mean_min(trips, trip_min)


def _mean_min(trips: Floats, trip_min: Floats) -> float:
    return float((trips[trips > 0] * trip_min[trips > 0]).sum() / trips.sum())


def _route_min(problem: Problem, routes: Sequence[Sequence[int]]) -> float:
    return float(sum(map(problem.route_min, routes)))


def _calls(problem: Problem, routes: Sequence[Sequence[int]]) -> Calls:
    sizes = np.array([len(route) for route in routes], np.int64)
    zone = np.array([stop for route in routes for stop in route], np.int64)
    route = np.repeat(np.arange(len(routes), dtype=np.int64), sizes)
    call_at = np.full((len(routes), problem.web.zone_count), -1, np.int64)
    call_at[route, zone] = np.arange(len(zone))
    by_zone = np.argsort(zone, kind="stable").astype(np.int64)
    return Calls(
        zone=zone,
        route=route,
        clock_min=np.concatenate([np.zeros(0), *map(problem.clock_min, routes)]),
        first=np.concatenate(([0], np.cumsum(sizes))).astype(np.int64),
        call_at=call_at,
        by_zone=by_zone,
        zone_first=np.searchsorted(zone[by_zone], np.arange(problem.web.zone_count + 1)).astype(np.int64),
        dwell_min=problem.dwell_min,
        transfer_min=float(problem.settings.transfer_min),
    )
