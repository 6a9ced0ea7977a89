"""What is left of a web, its routes and its zones when links are lost or slowed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..base.arrays import Bools, Ints
from ..problem.kept import kept_route, visits_of, zones_of
from ..problem.problem import Problem
from ..problem.route import Route
from ..timetable.model import Pattern, Stop, Trip
from ..web.links import links_of, with_links
from ..web.locating import FlatWeb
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
        for zones in {one.zones for one in route.variants} or [route]:
            used[web.links_of(zones)] = True
    return used[:-1]


def zone_labels(web: Web, zones: Bools) -> list[str]:
    """How a message or a table names the marked zones."""
    return [web.label(zone) for zone in np.flatnonzero(zones).tolist()]


def parts(web: Web, directed: bool) -> Ints:
    """The number of each zone's part of the web. If `directed`, a bus can get there and back within one."""
    way = web.directions if directed else np.zeros(len(web.links))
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
    if not route.kept:
        return bool((after.links_of(route) < 0).any())
    return bool((links_used(before, [route]) & altered_links(before, after)[0]).any())


def moved(routes: Iterable[Route], before: Problem, after: Problem) -> tuple[Route, ...]:
    """Routes that ran in the town `before`, as they would run in the town `after`.

    Trips at fixed times are parted at lost links and delayed by slower ones; a route with none left is left
    out. Other routes keep their zones, for `running_pieces` to part. The pieces of a circuit then run out
    and back, so it has half its runs, which take the same hours.
    """
    found, flat = [], FlatWeb(before.web)
    now = after.web.link_between[tuple(before.web.links.T)]
    altered = (now < 0) | ~np.isclose(before.link_min, after.link_min[now], rtol=1e-6, equal_nan=True)
    for route in routes:
        cut = is_cut(route, before.web, after.web)
        if not route.kept:
            halved = cut and route.is_circuit and route.runs
            found.append(route.but(runs=math.ceil((route.runs or 0) / 2)) if halved else route)
        elif links_used(before.web, [route])[altered].any():
            zone_of = zones_of(route.kept.timetable.stops, flat)
            trips = [
                piece for trip in route.kept.trips for piece in _trip_pieces(trip, zone_of, before, after)
            ]
            if (left := kept_route(route.name, route.kept.timetable, trips, zone_of, flat)) and left.kept:
                main = max((one.zones for one in left.variants), key=len) if cut else route
                found.append(route.but(zones=main, kept=replace(left.kept, spared=route.kept.spared)))
        else:
            found.append(route)
    return tuple(found)


def _trip_pieces(trip: Trip, zone_of: Mapping[Stop, int], before: Problem, after: Problem) -> Iterator[Trip]:
    pattern, visits = trip.pattern, visits_of(trip.pattern, zone_of)
    old, new = (town.web.links_of([zone for zone, _ in visits]) for town in (before, after))
    delay, gaps = np.zeros(len(pattern.stops)), []
    for ((_, calls), (_, then)), old_link, new_link in zip(pairwise(visits), old, new):
        if old_link >= 0 > new_link:
            gaps.append((calls[-1] + 1, then[0]))
        elif old_link >= 0 and before.link_min[old_link] > 0:
            slower = round(after.link_min[new_link] / before.link_min[old_link] - 1, 6)
            delay[then[0] :] += slower * (pattern.arrive_min[then[0]] - pattern.depart_min[calls[-1]])
    firsts, ends = [0, *(first for _, first in gaps)], [*(end for end, _ in gaps), len(delay)]
    for number, (first, end) in enumerate(zip(firsts, ends)):
        if end - first > 1:
            late = delay[first:end] - delay[first] - pattern.depart_min[first]
            stops, arrive, depart, *rules = (column[first:end] for column in pattern[:6])
            times = (tuple((late + each).tolist()) for each in (arrive, depart))
            own = Pattern._make((stops, *times, *rules, pattern.shape_id, pattern.shape_m[first:end]))
            trip_id = f"{trip.trip_id}_{number + 1}" if number else trip.trip_id
            yield trip._replace(
                trip_id=trip_id, pattern=own, start_min=trip.start_min + pattern.depart_min[first]
            )
