"""The direct model: nobody changes buses, and each vehicle takes a slice of each pair's demand."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.i18n import tr
from ...kernels.compiling import allocating
from ...problem.limits import plan_violations
from ...problem.plan import Outcome, Plan
from ...problem.problem import Problem
from ..obstacles import check_obstacles as check_obstacles
from .choice import Curve, curve_of, share


def assign(problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
    """Put riders on simple paths of the web. Of equal rides, the earlier route's fills first."""
    web, settings = problem.web, problem.settings
    clock = np.full((web.zone_count, len(routes)), np.nan)
    place = np.zeros((web.zone_count, len(routes)), np.int64)
    for vehicle, route in enumerate(routes):
        clock[list(route), vehicle] = problem.clock_min(route)
        place[list(route), vehicle] = np.arange(len(route))
    carried, route_riders, steps = _riders(
        np.array(problem.demand.trips, float, order="C"),
        clock,
        place,
        problem.dwell_min,
        settings.capacity,
        curve_of(settings),
    )
    loads = np.zeros((len(routes), len(web.links), 2))
    for vehicle, route in enumerate(routes):
        links = web.links_of(route)
        along = steps[vehicle, : len(links)]
        forwards = web.links[links, 0] == np.asarray(route[:-1])
        loads[vehicle, links] = np.where(forwards[:, None], along, along[:, ::-1])
    riders, route_min = float(carried.sum()), sum(problem.route_min(route) for route in routes)
    efficiency = route_min / riders if riders else math.inf
    return Outcome(
        riders if settings.maximises else efficiency, route_min, riders, route_riders, loads, carried
    )


def violations(
    problem: Problem, routes: Sequence[Sequence[int]], _outcome: Outcome, excusing: bool
) -> list[str]:
    return plan_violations(problem, routes, excusing=excusing)


def sentences(plan: Plan) -> list[str]:
    return [
        tr(
            "{routes} routes of {route_min:.1f} min in all carry {riders:.1f} of the {trips:.1f} trips "
            "a day.",
            routes=len(plan.routes),
            route_min=plan.outcome.route_min,
            riders=plan.outcome.riders,
            trips=plan.problem.demand.trips.sum(),
        )
    ]


@allocating
def _riders(
    trips: Floats, clock: Floats, place: Ints, dwell_min: float, capacity: float, curve: Curve
) -> tuple[Floats, Floats, Floats]:
    """Riders by pair, by vehicle, and by vehicle, step of its route and direction."""
    zones, vehicles = clock.shape
    carried, boardings = np.zeros((zones, zones)), np.zeros(vehicles)
    steps = np.zeros((vehicles, zones, 2))
    rides = np.empty(vehicles)
    for origin in range(zones):
        for destination in range(zones):
            left = trips[origin, destination]
            if left <= 0 or origin == destination:
                continue
            for vehicle in range(vehicles):
                rides[vehicle] = abs(clock[destination, vehicle] - clock[origin, vehicle]) - dwell_min
            while left > 0:
                vehicle = _quickest(rides)
                if vehicle < 0:
                    break
                taken = min(capacity, left)
                riders = taken * share(curve, rides[vehicle])
                left -= taken
                rides[vehicle] = np.nan
                carried[origin, destination] += riders
                boardings[vehicle] += riders
                on, off = place[origin, vehicle], place[destination, vehicle]
                for step in range(min(on, off), max(on, off)):
                    steps[vehicle, step, int(on > off)] += riders
    return carried, boardings, steps


@allocating
def _quickest(rides: Floats) -> int:
    """The first of the quickest rides, rounding aside; -1 if all are NaN."""
    best, least = -1, np.inf
    for vehicle in range(len(rides)):
        if rides[vehicle] < least - 1e-9:
            best, least = vehicle, rides[vehicle]
    return best
