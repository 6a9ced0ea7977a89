"""What is left of routes, zones and limits when links are lost."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..base.arrays import Bools, Ints
from ..problem.problem import Problem
from ..web.model import Stops, Web


def is_cut(web: Web, route: Stops) -> bool:
    return bool((web.links_of(route) < 0).any())


def links_used(web: Web, routes: Iterable[Stops]) -> Bools:
    """The links of the web that any of the routes runs on."""
    links = [link for route in routes for link in web.links_of(route) if link >= 0]
    return np.isin(np.arange(len(web.links)), links)


def zone_labels(web: Web, zones: Bools) -> list[str]:
    """How a message or a table names the marked zones."""
    return [web.label(zone) for zone in np.flatnonzero(zones).tolist()]


def parts(web: Web) -> Ints:
    """For each zone, the number of the connected part of the web that it lies in."""
    first, second = web.links.T
    count = web.zone_count
    return connected_components(coo_array((np.ones(len(first)), (first, second)), (count, count)))[1]


def cut_off(problem: Problem, before: Web) -> Bools:
    """The zones parted from the busiest remnant of the part of the web that they lay in `before`."""
    was, now = parts(before), parts(problem.web)
    trips = problem.demand.trips
    # A remnant of one zone can run no bus, however busy it is.
    weight = (1 + trips.sum(0) + trips.sum(1)) * (np.bincount(now)[now] > 1) + 1e-9
    lost = np.zeros(len(now), bool)
    for part in np.unique(was):
        inside = was == part
        lost |= inside & (now != np.bincount(now[inside], weight[inside]).argmax())
    return lost


def without_duty_to(problem: Problem, zones: Bools) -> Problem:
    """The problem in which these zones need not be served, nor be passed, started from or connected."""
    if not zones.any():
        return problem
    settings, lost = problem.settings, problem.web.ids_of(np.flatnonzero(zones))

    def rest(zone_ids: tuple[str, ...] | None) -> tuple[str, ...] | None:
        return tuple(zone_id for zone_id in zone_ids or () if zone_id not in lost) or None

    settings = replace(
        settings,
        optional=tuple(dict.fromkeys((*(settings.optional or ()), *lost))),
        hubs=rest(settings.hubs),
        hub_routes=settings.hub_routes if rest(settings.hubs) else None,
        starts=settings.starts if rest(settings.starts) else None,
        ends=settings.ends if rest(settings.ends) else None,
    )
    demand = problem.demand
    if settings.model == "transfers":
        demand = replace(demand, trips=demand.trips * np.outer(~zones, ~zones))
    return Problem(problem.web, demand, settings)
