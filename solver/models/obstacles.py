"""The reasons for which no plan can exist that need no search, each with what would help."""

from __future__ import annotations

import math
from collections import Counter
from typing import NoReturn

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..base.errors import InputError, NoPlanExists
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..candidates.reach import distances, link_graph
from ..problem.limits import forbidden_links, keepable, may_stay, route_violations, why_undrivable
from ..problem.problem import Problem
from ..problem.route import Route


def check_inputs(problem: Problem, monitor: Monitor) -> None:
    """Refuse demand, or limits on length, that cannot be planned with."""
    if not problem.demand.trips.any():
        raise InputError(
            tr("The demand has no trips between different zones, so there is nothing to plan for.")
        )
    check_lengths(problem, monitor)


def check_lengths(problem: Problem, monitor: Monitor) -> None:
    settings, unknown = problem.settings, np.isnan(problem.web.length_km)
    if unknown.all() and settings.min_km:
        raise InputError(
            tr(
                "The web's links have times but no lengths, so no route reaches {km:g} km. Set {option} to "
                "0, and limit routes by time or by stops.",
                km=settings.min_km,
                option=settings.title("min_km"),
            )
        )
    if unknown.any() and (settings.min_km or settings.max_km):
        monitor.warn(
            tr(
                "{count} links have no length, and count as 0 km against the limits.",
                count=int(unknown.sum()),
            )
        )


def only_plan(problem: Problem) -> tuple[Route, ...] | None:
    """Today's routes, where no change is allowed and they can run as they are."""
    routes = problem.today
    if problem.settings.max_changes != 0:
        return None
    if len(routes) != problem.settings.vehicles and not problem.model.timetabled:
        return None
    drivable = all(
        not why_undrivable(problem.web, route, problem.model.timetabled)
        and not forbidden_links(problem, route)
        for route in routes
    )
    return routes if drivable and not Counter(problem.pinned) - Counter(problem.current) else None


def check_obstacles(problem: Problem) -> None:
    _check_pinned(problem)
    _check_changes(problem)
    _check_reach(problem)
    if problem.model.connects_all:
        _check_connected(problem)


def _check_pinned(problem: Problem) -> None:
    settings = problem.settings
    if len(problem.pinned) > settings.vehicles:
        raise NoPlanExists(
            tr(
                "{count} routes are pinned, but there are {vehicles} vehicles. Pin fewer, or add vehicles.",
                count=len(problem.pinned),
                vehicles=settings.vehicles,
            )
        )
    for route in problem.pinned:
        if not may_stay(problem, route):
            raise NoPlanExists(
                tr(
                    "The pinned route {route} cannot be kept: {reason}. Change it or the limit, or turn on "
                    "{option}.",
                    route="-".join(problem.web.ids_of(route)),
                    reason=route_violations(problem, route)[0],
                    option=settings.title("excuse"),
                )
            )


def _check_changes(problem: Problem) -> None:
    settings = problem.settings
    if settings.max_changes is None:
        return
    kept = keepable(problem)
    needed = max(problem.changes(problem.pinned), settings.vehicles - len(kept))
    if needed <= settings.max_changes:
        return
    for number, route in enumerate(problem.current, 1):
        if route not in kept:
            raise NoPlanExists(
                tr(
                    "At least {needed} routes must change, but {option} is {limit}. Today's route {number} "
                    "cannot stay: {reason}. Allow more changes or, if it can still be driven, turn on "
                    "{excuse}.",
                    needed=needed,
                    option=settings.title("max_changes"),
                    limit=settings.max_changes,
                    number=number,
                    reason=route_violations(problem, route)[0],
                    excuse=settings.title("excuse"),
                )
            )
    raise NoPlanExists(
        tr(
            "With {vehicles} vehicles and {count} routes today, at least {needed} routes are new, but "
            "{option} is {limit}. Allow more changes, or set the vehicles to {count}.",
            vehicles=settings.vehicles,
            count=len(kept),
            needed=needed,
            option=settings.title("max_changes"),
            limit=settings.max_changes,
        )
    )


def _check_reach(problem: Problem) -> None:
    """A route through a zone is at least as long as the ways from that zone to a start and to an end."""
    rules, settings = problem.rules, problem.settings
    wanted = problem.cover > problem.visits((*problem.pinned, *keepable(problem)))
    steps = np.ones(len(rules.link_km))
    for key, costs, spare, limit in (
        ("max_km", rules.link_km, 0.0, rules.max_km),
        ("max_min", rules.link_min + rules.dwell_min, -rules.dwell_min, rules.max_min),
        ("max_stops", steps, 1.0, (settings.max_stops or math.inf)),
    ):
        far = distances(rules, costs)
        np.fill_diagonal(far, np.inf)
        to_start, to_end = far[:, rules.starts].min(axis=1), far[:, rules.ends].min(axis=1)
        least = np.minimum.reduce(
            [
                to_start + to_end,
                np.where(rules.starts, to_end, np.inf),
                np.where(rules.ends, to_start, np.inf),
            ]
        )
        for hub in np.flatnonzero(rules.on_every_route):
            least = np.maximum(least, np.where(np.arange(len(far)) == hub, 0, far[hub]))
        least = np.where(wanted, least + spare, 0)
        if np.isinf(least).any():
            raise NoPlanExists(
                tr(
                    "No usable link leads from these zones to where routes must start, end or pass: {zones}. "
                    "Link them, or name them in {option}.",
                    zones=listed(map(problem.web.label, np.flatnonzero(np.isinf(least)).tolist())),
                    option=settings.title("optional"),
                )
            )
        if least.max() > limit:
            _too_far(problem, key, np.flatnonzero(least > limit).tolist(), float(least.max()))


def _too_far(problem: Problem, key: str, zones: list[int], least: float) -> NoReturn:
    settings = problem.settings
    raise NoPlanExists(
        tr(
            "No route can serve these zones: {zones}. From the allowed terminals, that takes {option} of at "
            "least {least:g}, and it is {limit:g}. Raise it, or name the zones in {optional}.",
            zones=listed(map(problem.web.label, zones)),
            option=settings.title(key),
            least=math.ceil(least * 100 - 1e-6) / 100,
            limit=getattr(settings, key),
            optional=settings.title("optional"),
        )
    )


def _check_connected(problem: Problem) -> None:
    _, part = connected_components(link_graph(problem.rules, np.ones(len(problem.web.links))), directed=False)
    for first, second in np.argwhere((problem.demand.trips > 0) & (part[:, None] != part[None, :])):
        raise NoPlanExists(
            tr(
                "There is demand from zone {first} to zone {second}, but no usable links join them, and the "
                "transfers model connects every pair. Link them, or take those trips out.",
                first=problem.web.label(first),
                second=problem.web.label(second),
            )
        )
