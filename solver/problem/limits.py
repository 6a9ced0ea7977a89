"""Say which limits a route or a plan breaks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..base.i18n import listed, tr
from ..web.model import Stops, Web
from .problem import Problem
from .route import Route, canonical


def why_undrivable(web: Web, route: Sequence[int], walk: bool = False) -> str | None:
    """Why no bus can drive the route, so that it cannot be scored; None if one can.

    A `walk` may pass a zone again, as the routes of a timetabled model do; else it is a simple path.
    """
    if getattr(route, "kept", None):
        return None
    if len(route) < 2:
        return tr("it has fewer than two stops")
    if not walk and (repeated := [zone for zone, count in Counter(route).items() if count > 1]):
        return tr("it stops twice at zone {zone}", zone=web.label(repeated[0]))
    for step in np.flatnonzero(web.links_of(route) < 0).tolist():
        return tr(
            "zones {first} and {second} are not linked",
            first=web.label(route[step]),
            second=web.label(route[step + 1]),
        )
    return None


def route_violations(problem: Problem, route: Sequence[int]) -> list[str]:
    """Each limit that one route breaks, as a clause. A route that breaks none is a candidate."""
    web, rules, settings = problem.web, problem.rules, problem.settings
    if reason := why_undrivable(web, route, problem.model.timetabled):
        return [reason]
    if getattr(route, "kept", None):
        return forbidden_links(problem, Route.of(route))
    km, minutes, stops = problem.route_km(route), problem.route_min(route), len(route)
    first, last = route[0], route[-1]
    found = []
    if km < rules.min_km:
        found.append(tr("it is {km:.2f} km long, under the limit of {limit:g}", km=km, limit=settings.min_km))
    if km > rules.max_km:
        found.append(tr("it is {km:.2f} km long, over the limit of {limit:g}", km=km, limit=settings.max_km))
    if minutes > problem.max_trip_min:
        found.append(
            tr(
                "it takes {time:.1f} min, over the limit of {limit:g}",
                time=minutes,
                limit=round(problem.max_trip_min, 4),
            )
        )
    if stops < rules.min_stops:
        found.append(
            tr("it has {stops} stops, under the limit of {limit}", stops=stops, limit=rules.min_stops)
        )
    if stops > (settings.max_stops or stops):
        found.append(
            tr("it has {stops} stops, over the limit of {limit}", stops=stops, limit=settings.max_stops)
        )
    if not ((rules.starts[first] and rules.ends[last]) or (rules.starts[last] and rules.ends[first])):
        found.append(tr("it does not run between a start zone and an end zone"))
    if missed := [
        web.label(zone) for zone in np.flatnonzero(rules.on_every_route).tolist() if zone not in route
    ]:
        found.append(tr("it misses the required place {zones}", zones=listed(missed)))
    found += forbidden_links(problem, Route.of(route))
    return found + _walk_violations(problem, Route.of(route)) if problem.model.timetabled else found


def forbidden_links(problem: Problem, route: Route) -> list[str]:
    """The one limit that binds even a route that keeps today's timetable."""
    web, patterns = problem.web, [one.zones for one in route.variants] or [route]
    links = dict.fromkeys(link for zones in patterns for link in web.links_of(zones).tolist() if link >= 0)
    barred = [":".join(web.ids_of(web.links[link])) for link in links if not problem.usable[link]]
    return [tr("it uses the forbidden link {links}", links=listed(barred))] if barred else []


def _walk_violations(problem: Problem, route: Route) -> list[str]:
    web, found = problem.web, []
    if web.one_way is not None:
        for zones in route.ways:
            links = web.links_of(zones)
            wrong = web.one_way[links] == np.where(web.links[links, 0] == zones[:-1], -1, 1)
            found += [
                tr(
                    "it takes the one-way link {link} the wrong way",
                    link=":".join(web.ids_of(web.links[link])),
                )
                for link in links[wrong][:1]
            ]
    if web.turning is not None:
        turns = [zone for before, zone, after in zip(route, route[1:], route[2:]) if before == after]
        turns += [] if route.is_circuit else [route[0], route[-1]]
        if stuck := [zone for zone in turns if not web.turning[zone] and zone not in problem.interchanges]:
            found.append(
                tr("it turns round where a bus cannot, at {zones}", zones=listed(map(web.label, stuck)))
            )
    if not set(route).intersection(problem.interchanges):
        found.append(tr("it passes neither the centre nor an interchange"))
    if route.runs is not None and route.runs < problem.settings.min_runs:
        found.append(
            tr(
                "it has {runs:g} runs a day, under the limit of {limit}",
                runs=route.runs,
                limit=problem.settings.min_runs,
            )
        )
    return found


def may_stay(problem: Problem, route: Stops) -> bool:
    """Whether a pinned route, or one of today's, may be in a plan. An excused one must still be drivable."""
    if problem.settings.excuse:
        return not why_undrivable(problem.web, route) and bool(
            problem.usable[problem.web.links_of(route)].all()
        )
    return not route_violations(problem, route)


def keepable(problem: Problem) -> tuple[Stops, ...]:
    """Those of today's routes that a plan may hold, each as often as it runs today."""
    return tuple(route for route in problem.current if may_stay(problem, route))


def plan_violations(problem: Problem, routes: Sequence[Sequence[int]], *, excusing: bool = True) -> list[str]:
    """Each limit that a plan of one route for each vehicle breaks, as a sentence.

    Without `excusing`, those of excused routes as well.
    """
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
                tr("Route {number}: {reason}.", number=number, reason=reason)
                for reason in route_violations(problem, route)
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
    total_min = sum(problem.route_min(route) for route in routes if not why_undrivable(web, route))
    if total_min > problem.budget_min:
        found.append(
            tr(
                "The routes take {time:.1f} min in all, over the budget of {limit:g}.",
                time=total_min,
                limit=settings.budget_min,
            )
        )
    return found
