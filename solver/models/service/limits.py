"""The limits on a whole service plan, and the reasons for which none can exist that need no search."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, dijkstra

from ...base.errors import InputError, NoPlanExists
from ...base.i18n import listed, tr
from ...kernels.annealing import inlined
from ...problem.fleet import can_drive
from ...problem.limits import route_violations
from ...problem.plan import Outcome
from ...problem.problem import SLACK, Problem
from ...problem.route import Route, canonical
from ...timetable.schools import school_trips
from .coverage import reachable, target_of


@inlined
def are_near_copies(shared: int, one: int, other: int) -> bool:
    """By the numbers of stops: most of both routes is shared, or nearly all of one that is no shuttle."""
    return shared > 0.6 * (one + other - shared) or (shared >= 10 and shared > 0.8 * min(one, other))


def kept_apart(problem: Problem) -> list[Route]:
    """Today's routes in parts of the web that no link joins to the centre. No plan can replace them."""
    web = problem.web
    links = coo_array((np.ones(len(web.links)), tuple(web.links.T)), (web.zone_count,) * 2)
    part = connected_components(links, directed=False)[1]
    return [
        route
        for route in problem.today
        if route.kept and route.calls and not (part[list(route.calls)] == part[problem.centre]).any()
    ]


@lru_cache(maxsize=2)
def unasked(problem: Problem) -> list[Route]:
    """Today's routes that stay though nobody pinned them. Neither a booked taxi nor a school bus can be
    replaced by an ordinary one."""
    for_pupils = set(school_trips(problem.timetable)) if problem.timetable else set()
    special = [
        route
        for route in problem.today
        if route.kept and route.calls and (route.kept.booked or for_pupils.issuperset(route.kept.trips))
        if not route_violations(problem, route)
    ]
    pinned = {route.kept for route in problem.pins}
    return [*dict.fromkeys(one for one in (*kept_apart(problem), *special) if one.kept not in pinned)]


def held(problem: Problem) -> list[Route]:
    """The routes that every plan holds."""
    return [*problem.pins, *unasked(problem)]


def keepable(problem: Problem) -> list[Route]:
    """Today's other routes that a plan may hold as they are."""
    taken = held(problem)
    return [
        route
        for route in problem.today
        if route.calls
        and not any((route[:], route.kept) == (one[:], one.kept) for one in taken)
        and not route_violations(problem, route)
    ]


def most_routes(problem: Problem) -> int:
    """Of those that do not keep today's trips. The limit gives way to the routes that the user gives."""
    given = (*problem.pins, *(problem.today if problem.settings.max_changes is not None else ()))
    return max(
        problem.settings.max_routes, len({route for route in given if not route.kept}) + 1 if given else 1
    )


def violations(
    problem: Problem, routes: Sequence[Sequence[int]], outcome: Outcome, excusing: bool
) -> list[str]:
    """Without `excusing`, also what a planner should know although no limit that was set forbids it."""
    web, settings, given = problem.web, problem.settings, [Route.of(route) for route in routes]
    found = [
        tr("Route {number}: {reason}.", number=route.name or number, reason=reason)
        for number, route in enumerate(given, 1)
        for reason in route_violations(problem, route)
    ]
    drivable = [route for route in given if route.kept or (len(route) > 1 and web.links_of(route).min() >= 0)]
    found += _over_budget(problem, drivable)
    if (planned := sum(not route.kept for route in given)) > most_routes(problem):
        found.append(
            tr(
                "There are {count} routes, over the limit of {limit}.",
                count=planned,
                limit=settings.max_routes,
            )
        )
    if short := np.flatnonzero(problem.visits(given) < problem.cover).tolist():
        found.append(
            tr("Too few routes pass these required places: {zones}.", zones=listed(map(web.label, short)))
        )
    for hub in problem.interchanges[1:]:
        here = [route.calls for route in given if hub in route.calls and not route.kept]
        if here and not any({hub, problem.centre} <= route.calls for route in given):
            found.append(tr("No route joins the interchange {zone} to the centre.", zone=web.label(hub)))
    if not set(map(canonical, held(problem))) <= set(map(canonical, given)):
        found.append(tr("A pinned route is missing."))
    if settings.max_changes is not None and (changes := problem.changes(given)) > settings.max_changes:
        found.append(
            tr(
                "{count} routes are changed, over the limit of {limit}.",
                count=changes,
                limit=settings.max_changes,
            )
        )
    if settings.coverage is not None or not excusing:
        found += _uncovered(problem, outcome)
    return found if excusing else found + _near_copies(given)


def _over_budget(problem: Problem, routes: Sequence[Route]) -> list[str]:
    settings, found = problem.settings, []
    hours, km = np.sum([(0.0, 0.0), *map(problem.daily, routes)], axis=0)
    if hours > (settings.hours or math.inf) + SLACK:
        found.append(
            tr(
                "The routes run {hours:.1f} hours a day, over the limit of {limit:.1f}.",
                hours=hours,
                limit=settings.hours,
            )
        )
    if km > (settings.km or math.inf) + SLACK:
        found.append(
            tr("The routes run {km:.0f} km a day, over the limit of {limit:.0f}.", km=km, limit=settings.km)
        )
    if not can_drive(problem, routes):
        found.append(
            tr(
                "A fleet of {vehicles} cannot drive all the runs within the service day, with layovers and "
                "breaks.",
                vehicles=settings.vehicles,
            )
        )
    return found


def _uncovered(problem: Problem, outcome: Outcome) -> list[str]:
    target = target_of(problem, held(problem)).some_day
    if outcome.coverage is None or outcome.coverage >= target - SLACK:
        return []
    return [
        tr(
            "{coverage:.1%} of the residents have a stop near them, short of {target:.1%}.",
            coverage=outcome.coverage,
            target=target,
        )
    ]


def _near_copies(routes: Sequence[Route]) -> list[str]:
    planned = [(number, route.calls) for number, route in enumerate(routes, 1) if not route.kept]
    return [
        tr(
            "Routes {first} and {second} are nearly the same, which makes them hard to learn.",
            first=a,
            second=b,
        )
        for (a, one), (b, other) in combinations(planned, 2)
        if are_near_copies.py_func(len(one & other), len(one), len(other))
    ]


def check_obstacles(problem: Problem) -> None:
    web, settings, kept = problem.web, problem.settings, held(problem)
    if problem.day[0] >= problem.day[1]:
        raise InputError(
            tr(
                "{end} must be later than {start}.",
                end=settings.title("day_end"),
                start=settings.title("day_start"),
            )
        )
    for route in problem.pins:
        if reasons := route_violations(problem, route):
            raise NoPlanExists(
                tr(
                    "The pinned route {route} cannot be kept: {reason}. Change it or the limit.",
                    route=route.name or "-".join(web.ids_of(route)),
                    reason=reasons[0],
                )
            )
    if reasons := _over_budget(problem, [route.but(runs=route.runs or settings.min_runs) for route in kept]):
        raise NoPlanExists(
            tr(
                "The routes that must stay ({routes}) are too much by themselves. {reason} Raise that "
                "limit, or pin fewer routes.",
                routes=listed(route.name or "-".join(web.ids_of(route)) for route in kept),
                reason=reasons[0],
            )
        )
    if settings.max_changes is not None and (new := problem.changes(problem.pins)) > settings.max_changes:
        raise NoPlanExists(
            tr(
                "{count} pinned routes are new, but {option} allows fewer.",
                count=new,
                option=settings.title("max_changes"),
            )
        )
    beyond = np.isinf(dijkstra(problem.arcs, indices=problem.centre))
    if lost := np.flatnonzero(beyond & (problem.cover > problem.visits(kept))).tolist():
        raise NoPlanExists(
            tr(
                "No usable link leads from the centre to these zones: {zones}. Link them, or take them out "
                "of {option}.",
                zones=listed(map(web.label, lost)),
                option=settings.title("hubs"),
            )
        )
    if (settings.coverage or 0) > (most := reachable(problem, kept)) + SLACK:
        raise NoPlanExists(
            tr(
                "{option} is {target:.1%}, but only {most:.1%} of the residents live within {walk:g} m of "
                "any stop that a bus can reach. Lower it, allow a longer walk, or add stops to the web.",
                option=settings.title("coverage"),
                target=settings.coverage,
                most=math.floor(most * 1000) / 1000,
                walk=settings.walk_m,
            )
        )
