"""Follow a drawn line, or a sequence of stops, over the links of the web."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats, Geometries, Ints
from ..base.i18n import listed, tr
from .locating import OUTSIDE, FlatWeb
from .walks import Reading, read_walk

_SAMPLES_PER_LINK = 12
_MOST_SAMPLES = 4000


@dataclass(frozen=True)
class Stop:
    name: str
    zone: int
    """OUTSIDE where the stop is in no zone."""


def match_line(flat: FlatWeb, line: shapely.Geometry, simple: bool = True) -> Reading:
    """The route that a line or multiline on the flat map stands for: a `simple` path, or else any walk."""
    if not np.isfinite(shapely.get_coordinates(line)).all() or not len(flat.links):
        return Reading((), (tr("It lies outside the web."),))
    joined, notes = _join_parts(line, flat.spacing)
    points, weights = _samples(flat, joined)
    zones = flat.zones_at(points)
    inside = zones != OUTSIDE
    if not inside.any():
        return Reading((), (tr("It lies outside the web."),))
    if not inside.all():
        notes.append(tr("{share:.0%} of it lies outside the web.", share=_share(weights, ~inside)))
    if len(set(zones[inside])) == 1:
        return read_walk(flat.web, [int(zones[inside][0])], notes)
    points, weights, zones = points[inside], weights[inside], zones[inside]
    walk, misses = _closest_walk(flat, points, weights)
    if (stray := _share(weights, misses > flat.spacing / 2)) >= 0.05:
        notes.append(tr("{share:.0%} of it runs where the web has no link.", share=stray))
    off_links = np.bincount(zones, weights * (misses > flat.spacing / 10))
    if crossed := [
        zone for zone in np.flatnonzero(off_links > flat.spacing / 2).tolist() if zone not in walk
    ]:
        labels = listed(map(flat.web.label, crossed))
        notes.append(tr("It also crosses {zones}, too far from the node to count as a stop.", zones=labels))
    if simple:
        return read_walk(flat.web, walk, notes)
    if inside.all() and shapely.dwithin(*_ends(joined), flat.spacing / 10) and walk[0] != walk[-1]:
        walk = linked_walk(flat, [*walk, walk[0]])
    return Reading(tuple(walk), tuple(notes))


def match_stops(flat: FlatWeb, stops: Sequence[Stop], shape: shapely.LineString | None) -> Reading:
    """The route through the zones of a bus's stops. Its shape, if any, shows the way between far stops."""
    web, notes = flat.web, []
    if outside := list(dict.fromkeys(stop.name for stop in stops if stop.zone == OUTSIDE)):
        notes.append(tr("These stops are outside the web: {stops}.", stops=listed(outside, 4)))
    zones = [zone for zone, _ in groupby(stop.zone for stop in stops if stop.zone != OUTSIDE)]
    if not zones:
        return Reading((), (tr("It lies outside the web."),))
    graph = _graph(flat, shape) if (web.links_of(zones) < 0).any() else None
    walk = zones[:1]
    for zone in zones[1:]:
        if web.link_between[walk[-1], zone] >= 0:
            walk.append(zone)
        elif way := _shortest_way(graph, walk[-1], zone):
            walk += way
        elif zone != walk[-1]:
            names = {"first": web.label(walk[-1]), "second": web.label(zone)}
            notes.append(tr("No links lead from {first} to {second}.", **names))
            walk.append(zone)
    if passed := [web.label(zone) for zone in dict.fromkeys(walk) if zone not in zones]:
        notes.append(tr("It has no stop in {zones}, through which the web leads it.", zones=listed(passed)))
    return read_walk(web, walk, notes)


def linked_walk(flat: FlatWeb, zones: Sequence[int]) -> list[int]:
    """The zones, with the shortest way filled in between two that are not linked, where there is one."""
    if (flat.web.links_of(zones) >= 0).all():
        return list(zones)
    graph, walk = _graph(flat, None), list(zones[:1])
    for zone in zones[1:]:
        linked = flat.web.link_between[walk[-1], zone] >= 0
        walk += [zone] if linked else _shortest_way(graph, walk[-1], zone) or [zone]
    return walk


def _share(weights: Floats, marked: Ints) -> float:
    return float(weights[marked].sum() / (weights.sum() or 1.0))


def _join_parts(line: shapely.Geometry, spacing: float) -> tuple[shapely.LineString, list[str]]:
    """Chain the parts, in any order and direction, onto the ends of the longest. Branches are left over."""
    if shapely.get_num_geometries(line) == 1:
        return shapely.get_geometry(line, 0), []
    parts = sorted(shapely.get_parts(shapely.line_merge(line)), key=lambda part: -part.length)
    chain, rest, gaps = parts[0], parts[1:], 0
    while joins := [
        (gap, place, flip_chain, flip_part)
        for place, part in enumerate(rest)
        for flip_chain, tip in enumerate(_ends(chain)[::-1])
        for flip_part, end in enumerate(_ends(part))
        # A part that starts beside the middle of the chain, rather than off its end, is a branch.
        if (gap := tip.distance(end)) <= 2 * min(map(chain.distance, _ends(part))) + spacing / 4
    ]:
        gap, place, flip_chain, flip_part = min(joins)
        first, second = shapely.get_coordinates(chain), shapely.get_coordinates(rest.pop(place))
        chain = shapely.LineString([*first[:: -1 if flip_chain else 1], *second[:: -1 if flip_part else 1]])
        gaps += gap > spacing / 4
    notes = [tr("Gaps between its parts were closed: {count}.", count=gaps)] if gaps else []
    if branches := sum(shapely.hausdorff_distance(chain, chain.union(part)) > spacing / 4 for part in rest):
        notes.append(tr("Branches were left out: {count}.", count=branches))
    return chain, notes


def _ends(line: shapely.LineString) -> Geometries:
    return shapely.get_point(line, [0, -1])


def _samples(flat: FlatWeb, line: shapely.LineString) -> tuple[Geometries, Floats]:
    """Points along the line, among them its vertices on nodes, and the length that each stands for."""
    vertices = shapely.get_coordinates(line)
    along = np.concatenate(([0.0], np.cumsum(np.hypot(*np.diff(vertices, axis=0).T))))
    count = min(_MOST_SAMPLES, int(_SAMPLES_PER_LINK * along[-1] / flat.spacing) + 2)
    on_nodes = along[flat.at_node(shapely.points(vertices)) != OUTSIDE][:_MOST_SAMPLES]
    marks = np.sort(np.concatenate((np.linspace(0, along[-1], count), on_nodes)))
    points = shapely.points(*(np.interp(marks, along, axis) for axis in vertices.T))
    return points, np.gradient(marks)


def _closest_walk(flat: FlatWeb, points: Geometries, weights: Floats) -> tuple[list[int], Floats]:
    """The walk that leaves least area between itself and the points, and how far each point is from it.

    A Viterbi pass over directed links. A point costs its distance from the link's road, or from the
    straight line between its nodes for lines that were sketched so, times the length that it stands for.
    Passing from one link to the next costs the square of the distance to their common node.
    """
    line, links = shapely.LineString(shapely.get_coordinates(points)), flat.web.links
    apart = np.minimum(shapely.distance(line, flat.links), shapely.distance(line, flat.chords))
    near = np.flatnonzero(apart <= apart.min() + flat.spacing)
    roads = shapely.simplify(flat.links[near], flat.spacing / 1000)
    miss = np.tile(
        np.minimum(*(shapely.distance(points[:, None], way) for way in (roads, flat.chords[near]))), 2
    )
    tail, head = np.concatenate((links[near], links[near, ::-1])).T
    # The small constant stops a walk from stepping to and fro between two nodes on one spot.
    turn = shapely.distance(points[:, None], flat.nodes) ** 2 + (flat.spacing / 1e4) ** 2
    cost, came_from = turn[0, tail], np.empty(miss.shape, np.intp)
    for point, weight in enumerate(weights):
        cheapest_into, worst_first = np.zeros(flat.web.zone_count, np.intp), np.argsort(-cost)
        cheapest_into[head[worst_first]] = worst_first
        turning = cost[cheapest_into[tail]] + turn[point, tail]
        came_from[point] = np.where(turning < cost, cheapest_into[tail], np.arange(len(cost)))
        cost = np.minimum(cost, turning) + weight * miss[point]
    states = [int(np.argmin(cost + turn[-1, head]))]
    for point in range(len(points) - 1, 0, -1):
        states.append(came_from[point, states[-1]])
    states.reverse()
    walk = [int(tail[states[0]]), *(int(head[state]) for state, _ in groupby(states))]
    return walk, miss[np.arange(len(points)), states]


def _graph(flat: FlatWeb, shape: shapely.LineString | None) -> csr_matrix:
    """The links by length, with those far from the shape made dear."""
    costs = shapely.length(flat.links) + flat.spacing / 1000
    if shape is not None:
        middles = shapely.line_interpolate_point(flat.links, 0.5, normalized=True)
        costs = costs * (1 + 10 * np.nan_to_num(shapely.distance(shape, middles), posinf=0) / flat.spacing)
    return csr_matrix((costs, tuple(flat.web.links.T)), shape=(flat.web.zone_count,) * 2)


def _shortest_way(graph: csr_matrix, start: int, end: int) -> list[int]:
    """The zones after `start` up to `end`; none where no links join them."""
    _, towards_end = dijkstra(graph, directed=False, indices=end, return_predecessors=True)
    way = [start]
    while towards_end[way[-1]] >= 0:
        way.append(int(towards_end[way[-1]]))
    return way[1:]
