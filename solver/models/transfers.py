"""The transfers model: everyone rides, by the quickest way through the plan, and each change costs time."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..plan import Outcome
from ..problem import Problem
from .route_choice import Calls, load_trips


def assign(problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
    """Put the demand on the routes. Pairs that they do not connect are not carried."""
    web, settings = problem.web, problem.settings
    trips = np.ascontiguousarray(problem.demand.trips, np.float64)
    calls = _calls(problem, routes)
    scale = settings.route_choice_scale if settings.route_choice == "logit" else math.inf
    flows = load_trips(calls, trips, float(scale))

    connected = np.isfinite(flows.trip_min)
    carried = np.where(connected, trips, 0.0)
    riders = float(carried.sum())
    mean_trip_min = float(carried[connected] @ flows.trip_min[connected]) / riders if riders else None
    route_min = float(sum(problem.route_min(route) for route in routes))
    objective = route_min if settings.objective == "route-time" else mean_trip_min
    if objective is None or trips[~connected].any():
        objective = math.inf

    loads = np.zeros((len(routes), len(web.links), 2))
    for number, route in enumerate(routes):
        links, steps = web.links_of(route), flows.aboard[calls.first[number] : calls.first[number + 1] - 1]
        against = web.links[links, 0] != np.asarray(route[:-1])
        loads[number, links] = np.where(against[:, None], steps[:, ::-1], steps)
    direct, once, twice, more = (flows.by_changes / (riders or 1.0)).tolist()
    return Outcome(
        objective=objective,
        route_min=route_min,
        riders=riders,
        route_riders=flows.boardings,
        loads=loads,
        carried=carried,
        mean_trip_min=mean_trip_min,
        change_shares=(direct, once, twice, more) if riders else None,
        changes=flows.changes,
    )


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
        dwell_min=problem.settings.dwell_s / 60,
        transfer_min=float(problem.settings.transfer_min),
    )
