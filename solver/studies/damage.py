"""What is left of a web, its routes and its zones when links are lost or slowed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..base.arrays import Bools, Ints
from ..problem.problem import Problem
from ..problem.route import Route, Trip
from ..web.links import links_of, with_links
from ..web.model import Web


def without_links(web: Web, links: Sequence[int]) -> Web:
    """The web drops its roads as well, or deriving its links again would bring these back."""
    return with_links(web, links_of(web).only(np.setdiff1d(np.arange(len(web.links)), links)), None)


def altered_links(before: Web, after: Web) -> tuple[Bools, Bools]:
    """Which links of `before` are gone, and which have another length or time."""
    now = after.link_between[tuple(before.links.T)]
    same = np.ones(len(now), bool)
    for old, new in ((before.length_km, after.length_km), (before.time_min, after.time_min)):
        same &= np.isclose(old, np.append(new, np.nan)[now], rtol=1e-4, equal_nan=True)
    return now < 0, (now >= 0) & ~same


def links_used(web: Web, routes: Iterable[Sequence[int]]) -> Bools:
    """The links of the web that any of the routes, or any of their trips, runs on."""
    used = np.zeros(len(web.links) + 1, bool)
    for route in map(Route.of, routes):
        for zones in {trip.zones for trip in route.trips} or [route]:
            used[web.links_of(zones)] = True
    return used[:-1]


def zone_labels(web: Web, zones: Bools) -> list[str]:
    """How a message or a table names the marked zones."""
    return [web.label(zone) for zone in np.flatnonzero(zones).tolist()]


def parts(web: Web, directed: bool) -> Ints:
    """The number of each zone's part of the web. If `directed`, a bus can get there and back within one."""
    way = web.one_way if directed and web.one_way is not None else np.zeros(len(web.links))
    arcs = np.concatenate((web.links[way >= 0], web.links[way <= 0, ::-1]))
    graph = coo_array((np.ones(len(arcs)), tuple(arcs.T)), (web.zone_count,) * 2)
    return connected_components(graph, connection="strong")[1]


def cut_off(problem: Problem, before: Web) -> Bools:
    """The zones parted from the busiest remnant of the part of the web that they lay in `before`."""
    was, now = (parts(web, problem.model.timetabled) for web in (before, problem.web))
    trips = problem.demand.trips
    # A remnant of one zone can run no bus, however busy it is.
    weight = (1 + trips.sum(0) + trips.sum(1)) * (np.bincount(now)[now] > 1) + 1e-9
    lost = np.zeros(len(now), bool)
    for part in np.unique(was):
        inside = was == part
        lost |= inside & (now != np.bincount(now[inside], weight[inside]).argmax())
    return lost


def is_cut(route: Route, before: Web, after: Web) -> bool:
    """Whether the route can no longer be driven from end to end. A trip may skip between unlinked zones."""
    if not route.trips:
        return bool((after.links_of(route) < 0).any())
    return bool((links_used(before, [route]) & altered_links(before, after)[0]).any())


def moved(routes: Iterable[Route], before: Problem, after: Problem) -> tuple[Route, ...]:
    """Routes that ran in the town `before`, as they would run in the town `after`.

    Trips at fixed times are parted at lost links and delayed by slower ones; a route with none left is left
    out. Other routes keep their zones, for `running_pieces` to part. The pieces of a circuit then run out
    and back, so it has half its runs, which take the same hours.
    """
    found = []
    for route in routes:
        cut = is_cut(route, before.web, after.web)
        if not route.trips:
            halved = cut and route.is_circuit and route.runs
            found.append(route.but(runs=math.ceil((route.runs or 0) / 2)) if halved else route)
        elif trips := [piece for trip in route.trips for piece in _trip_pieces(trip, before, after)]:
            main = max((trip.zones for trip in trips), key=len) if cut else route
            found.append(route.but(zones=main, trips=trips))
    return tuple(found)


def _trip_pieces(trip: Trip, before: Problem, after: Problem) -> Iterator[Trip]:
    old, new = (town.web.links_of(trip.zones) for town in (before, after))
    # A step with no link takes the 0 that is appended.
    old_min, new_min, old_km, new_km = (
        np.nan_to_num(np.append(values, 0))[links]
        for values, links in (
            (before.link_min, old),
            (after.link_min, new),
            (before.web.length_km, old),
            (after.web.length_km, new),
        )
    )
    slower = np.divide(new_min, old_min, out=np.ones(len(old)), where=(old_min > 0) & (new >= 0))
    step_min = np.subtract(trip.arrive_min[1:], trip.depart_min[:-1])
    delay = np.append(0, np.cumsum(step_min * np.round(slower - 1, 6)))
    gaps = (np.flatnonzero((old >= 0) & (new < 0)) + 1).tolist()
    for first, end in zip([0, *gaps], [*gaps, len(trip.zones)]):
        if end - first > 1:
            calls, late = slice(first, end), delay[first:end] - delay[first]
            share = (
                new_km[first : end - 1].sum() / old_km.sum() if old_km.any() else (end - first - 1) / len(old)
            )
            yield trip._replace(
                zones=trip.zones[calls],
                arrive_min=tuple((trip.arrive_min[calls] + late).tolist()),
                depart_min=tuple((trip.depart_min[calls] + late).tolist()),
                boards=trip.boards[calls],
                alights=trip.alights[calls],
                km=trip.km * float(share),
            )
