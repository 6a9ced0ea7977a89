"""The service model: riders answer to how often and how directly a bus goes, there and back."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...base.arrays import Floats
from ...base.i18n import listed, phrase, tr
from ...problem.plan import Outcome, Plan
from ...problem.problem import Problem
from ...problem.route import Route, Variant, share_of_week
from .coverage import coverage_of
from .ends import FROM, TO, Ends, Pairs, pairs_of
from .limits import check_obstacles as check_obstacles
from .limits import kept_apart
from .limits import violations as violations
from .riders import Calls, Rides, best_rides, room_for_rides


def assign(problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
    """Put riders on the routes, each in proportion to what it supplies."""
    pairs, given = pairs_of(problem), [Route.of(route) for route in routes]
    ends, rides = pairs.ends, room_for_rides(pairs.ends)
    supply = sum((supply_of(problem, ends, route, rides) for route in given), np.zeros(ends.lift.shape))
    riders, aboard = _riders(ends, supply)
    for_each_bus = np.divide(aboard, supply, out=np.zeros_like(aboard), where=supply > 0).ravel()

    boardings = np.zeros((len(given), problem.web.zone_count))
    loads = np.zeros((len(given), len(problem.web.links), 2))
    for number, route in enumerate(given):
        for calls, buses in buses_of(problem, route):
            count = best_rides(ends, calls, len(calls.zone), rides, True)
            people = for_each_bus[rides.cell[:count]] * rides.worth[:count] * buses
            on, off = (np.bincount(at[:count], people, len(calls.zone)) for at in (rides.board, rides.alight))
            np.add.at(boardings[number], calls.zone, on)
            add_loads(problem, calls.zone.tolist(), np.cumsum(on - off).clip(0), loads[number])
    return Outcome(
        objective=float(riders.sum()),
        route_min=sum(_minutes(problem, route) for route in given),
        riders=float(riders.sum()),
        route_riders=boardings.sum(axis=1),
        boardings=boardings,
        loads=loads,
        carried=by_zones(problem, pairs, riders),
        coverage=coverage_of(problem, given).some_day,
    )


def buses_of(problem: Problem, route: Route) -> Iterator[tuple[Calls, float]]:
    """Each different bus of a route, and how often it runs on a mean working day."""
    variants = route.variants
    if not route.kept:
        ways = route.ways if route.is_circuit else [(*route, *route[-2::-1])]
        runs, everywhere = (route.runs or problem.settings.min_runs) / len(ways), (True,) * len(ways[0])
        variants = tuple(
            Variant(
                zones,
                tuple(depart - problem.dwell_min),
                tuple(depart),
                everywhere,
                everywhere,
                route.days,
                runs,
            )
            for zones, depart in zip(ways, map(problem.clock_min, ways))
        )
    alike: dict[tuple[Any, ...], float] = defaultdict(float)
    for one in variants:
        hops = (0.0, *np.subtract(one.arrive_min[1:], one.depart_min[:-1]))
        dwells = tuple(np.subtract(one.depart_min, one.arrive_min))
        alike[one.zones, hops, dwells, one.boards, one.alights] += one.a_day
    for (zones, hops, dwells, boards, alights), buses in alike.items():
        hop_worth, dwell_worth = np.exp(-np.array((hops, dwells)) / problem.settings.tolerance_min)
        yield (
            Calls(np.array(zones, np.int32), hop_worth, dwell_worth, np.array(boards), np.array(alights)),
            buses,
        )


def supply_of(problem: Problem, ends: Ends, route: Route, rides: Rides) -> Floats:
    supply = np.zeros(ends.lift.size)
    for calls, buses in buses_of(problem, route):
        count = best_rides(ends, calls, len(calls.zone), rides, False)
        supply[rides.cell[:count]] += buses * rides.worth[:count]
    return supply.reshape(ends.lift.shape)


def _riders(ends: Ends, supply: Floats) -> tuple[Floats, Floats]:
    """Riders by anchor and end, and boardings by cell. Whoever changes boards in two of a hub's cells."""
    anchors, hubs = len(supply), len(ends.change_worth)
    added, best_hub = np.zeros_like(supply), np.zeros(supply.shape, np.int16)
    for hub in range(hubs):
        other_leg = supply[hub, ::-1, :anchors].T[:, :, None]
        gain = ends.change_worth[hub] * (np.minimum(supply[hub], other_leg) - supply)
        best_hub[gain > added] = hub
        added = np.maximum(added, gain)
    whole = supply + added
    runs = np.sqrt(whole[:, TO] * whole[:, FROM])
    riders = ends.trips * runs / (runs + ends.half_runs)
    each = np.divide(riders[:, None] / 2, whole, out=np.zeros_like(whole), where=whole > 0)
    aboard = each * supply
    for hub in range(hubs):
        changing = each * added * (best_hub == hub)
        aboard[hub] += changing.sum(axis=0)
        aboard[hub, ::-1, :anchors] += changing.sum(axis=2).T
    return riders, aboard


def add_loads(problem: Problem, zones: Sequence[int], aboard: Floats, loads: Floats) -> None:
    """A hop of today's timetable that is no link, as on a web of zones, loads the quickest way."""
    web = problem.web
    for start, end, people in zip(zones, zones[1:], aboard.tolist()):
        before = {end: start}
        if start != end and web.link_between[start, end] < 0:
            before = dijkstra(problem.arcs, indices=start, return_predecessors=True)[1]
        while end != start and (zone := before[end]) >= 0:
            link = web.link_between[zone, end]
            loads[link, int(web.links[link, 0] != zone)] += people
            end = zone


def by_zones(problem: Problem, pairs: Pairs, riders: Floats) -> Floats:
    """Riders between zones. The two ways of a pair share them as they share its demand."""
    trips = problem.demand.trips
    both = np.zeros(trips.shape)
    np.add.at(both, (pairs.zone[: len(riders), None], pairs.zone), riders)
    return np.divide((both + both.T) * trips, trips + trips.T, out=np.zeros(trips.shape), where=trips > 0)


def _minutes(problem: Problem, route: Route) -> float:
    return max(trip.pattern.minutes for trip in route.kept.trips) if route.kept else problem.route_min(route)


def sentences(plan: Plan) -> list[str]:
    problem, settings, outcome = plan.problem, plan.problem.settings, plan.outcome
    found = [
        tr(
            "{routes} routes run {hours:.1f} hours and {km:.0f} km a day, and have a stop within {walk:g} m "
            "of {coverage:.0%} of the residents.",
            routes=len(plan.routes),
            hours=plan.vehicle_hours,
            km=plan.vehicle_km,
            walk=problem.settings.walk_m,
            coverage=outcome.coverage,
        ),
        tr("The model gives them {riders:.0f} riders a day.", riders=outcome.riders),
    ]
    if plan.operation:
        needed = {"vehicles": plan.operation.vehicles, "drivers": plan.operation.drivers}
        found.append(tr("Vehicles needed on the busiest day: {vehicles}. Drivers: {drivers}.", **needed))
    else:
        found.append(tr("The riders are estimated without a timetable, and the cost has no empty running."))
    if some := [plan.route_name(n) for n, route in enumerate(plan.routes) if share_of_week(route.days) < 1]:
        found.append(tr("These routes do not run on every working day: {routes}.", routes=listed(some)))
    if plan.search and (kept := [route.name for route in kept_apart(problem) if route.name]):
        found.append(
            tr(
                "No link joins these routes to the centre, so they keep today's service: {routes}.",
                routes=listed(kept),
            )
        )
    if plan.search and settings.max_changes is None and (settings.hours or 0) > 1.05 * plan.vehicle_hours:
        km_binds = (settings.km or math.inf) < 1.1 * plan.vehicle_km
        found.append(
            tr(
                "{spare:.1f} hours of the budget are left. To use them, raise {option}.",
                spare=(settings.hours or 0) - plan.vehicle_hours,
                option=settings.title("km" if km_binds else "vehicles"),
            )
        )
    if plan.search and plan.search.tried:
        every = phrase("None of the {count:,} other routes would do better in the place of any new one.")
        nearest = phrase(
            "There are too many routes to try them all. None of the {count:,} or more that are most like a "
            "new route would do better in its place."
        )
        found.append(tr(every if plan.search.candidates else nearest, count=plan.search.tried))
    if is_sketch(plan):
        found.append(tr("This plan is a sketch: some of its links are straight lines that follow no road."))
    return found


def is_sketch(plan: Plan) -> bool:
    """A straight link with a time of its own is a hop that buses do drive, from a feed without shapes."""
    web = plan.problem.web
    guessed = web.straight & np.isnan(web.time_min)
    return any(guessed[web.links_of(route)].any() for route in plan.routes if not route.kept)
