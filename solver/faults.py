"""Say which limits a route or a plan breaks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from .i18n import listed, tr
from .problem import Problem, canonical
from .web.model import Route, Web


def path_fault(web: Web, route: Sequence[int]) -> str | None:
    """Why the stops are not a simple path on the web, which no model can score; None if they are one."""
    if len(route) < 2:
        return tr("it has fewer than two stops")
    if repeated := [zone for zone, count in Counter(route).items() if count > 1]:
        return tr("it stops twice at zone {zone}", zone=web.label(repeated[0]))
    for step in np.flatnonzero(web.links_of(route) < 0).tolist():
        return tr(
            "zones {first} and {second} are not linked",
            first=web.label(route[step]),
            second=web.label(route[step + 1]),
        )
    return None


def route_faults(problem: Problem, route: Sequence[int]) -> list[str]:
    """Each limit that one route breaks, as a clause. A route that breaks none is a candidate."""
    web, rules, settings = problem.web, problem.rules, problem.settings
    if fault := path_fault(web, route):
        return [fault]
    km, minutes, stops = problem.route_km(route), problem.route_min(route), len(route)
    first, last = route[0], route[-1]
    found = []
    if km < rules.min_km:
        found.append(tr("it is {km:.2f} km long, under the limit of {limit:g}", km=km, limit=settings.min_km))
    if km > rules.max_km:
        found.append(tr("it is {km:.2f} km long, over the limit of {limit:g}", km=km, limit=settings.max_km))
    if minutes > rules.max_min:
        found.append(
            tr("it takes {time:.1f} min, over the limit of {limit:g}", time=minutes, limit=settings.max_min)
        )
    if stops < rules.min_stops:
        found.append(
            tr("it has {stops} stops, under the limit of {limit}", stops=stops, limit=rules.min_stops)
        )
    if stops > rules.max_stops:
        found.append(
            tr("it has {stops} stops, over the limit of {limit}", stops=stops, limit=rules.max_stops)
        )
    if not ((rules.starts[first] and rules.ends[last]) or (rules.starts[last] and rules.ends[first])):
        found.append(tr("it does not run between a start zone and an end zone"))
    if missed := [
        web.label(zone) for zone in np.flatnonzero(rules.on_every_route).tolist() if zone not in route
    ]:
        found.append(tr("it misses the required place {zones}", zones=listed(missed)))
    if barred := [
        ":".join(web.ids_of(web.links[link])) for link in web.links_of(route) if not problem.usable[link]
    ]:
        found.append(tr("it uses the forbidden link {links}", links=listed(barred)))
    return found


def may_stay(problem: Problem, route: Route) -> bool:
    """Whether a pinned route, or one of today's, may be in a plan. An excused one must still be drivable."""
    if problem.settings.excuse:
        return not path_fault(problem.web, route) and bool(problem.usable[problem.web.links_of(route)].all())
    return not route_faults(problem, route)


def keepable(problem: Problem) -> tuple[Route, ...]:
    """Those of today's routes that a plan may hold, each as often as it runs today."""
    return tuple(route for route in problem.current if may_stay(problem, route))


def plan_faults(problem: Problem, routes: Sequence[Sequence[int]], *, excusing: bool = True) -> list[str]:
    """Each limit that a plan breaks, as a sentence. Without `excusing`, those of excused routes as well."""
    web, settings = problem.web, problem.settings
    found = []
    if len(routes) != settings.vehicles:
        found.append(
            tr(
                "There are {routes} routes for {vehicles} vehicles.",
                routes=len(routes),
                vehicles=settings.vehicles,
            )
        )
    given = Counter(problem.current) | Counter(problem.pinned)
    for number, route in enumerate(map(canonical, routes), 1):
        if excusing and given[route] and may_stay(problem, route):
            given[route] -= 1
        else:
            found += [
                tr("Route {number}: {fault}.", number=number, fault=fault)
                for fault in route_faults(problem, route)
            ]
    visits = problem.visits(routes)
    short = np.flatnonzero(visits < problem.cover).tolist()
    if unserved := [web.label(zone) for zone in short if not visits[zone]]:
        found.append(tr("No route serves these zones: {zones}.", zones=listed(unserved)))
    if thin := [web.label(zone) for zone in short if visits[zone]]:
        found.append(tr("Too few routes pass these required places: {zones}.", zones=listed(thin)))
    if Counter(problem.pinned) - Counter(map(canonical, routes)):
        found.append(tr("A pinned route is missing."))
    if settings.max_changes is not None and (changes := problem.changes(routes)) > settings.max_changes:
        found.append(
            tr(
                "{count} routes are changed, over the limit of {limit}.",
                count=changes,
                limit=settings.max_changes,
            )
        )
    total_min = sum(problem.route_min(route) for route in routes if not path_fault(web, route))
    if total_min > problem.budget_min:
        found.append(
            tr(
                "The routes take {time:.1f} min in all, over the budget of {limit:g}.",
                time=total_min,
                limit=settings.budget_min,
            )
        )
    return found
