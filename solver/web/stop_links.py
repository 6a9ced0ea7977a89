"""Link the stops of a stop web, beside the hops that today's buses drive."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..kernels.graphs import parts_of
from .closures import closed_lines
from .coordinates import points_along
from .links import Links, links_of, straight_links, with_links
from .model import Roads, Web
from .road_ways import STOP_MIN, Pair, RoadGraph, Way, next_stops

_BESIDE_M = 20.0
"""Shapes of one road from different sources lie this far apart."""
_LONGEST_STRAIGHT_M = 2500.0
"""So much empty country between two stops is more likely a ridge than a road."""
_NEARLY_IN_LINE = 1.15
_ROUNDABOUT = 1.3
"""A way that is this many times as long as a hop, and 200 m more, is not the hop's own road."""


def with_road_links(web: Web, roads: Roads, monitor: Monitor, before: Links | None = None) -> Web:
    """The web with the links that the roads add. One along a link with a time of its own keeps its pace.

    `before` are the links that the web had, if it is linked again; else its links are today's hops.
    """
    graph, links = RoadGraph(roads), links_of(web)
    minutes = graph.minutes_between(monitor)
    turning = np.ones(web.zone_count, bool) if web.turning is None else web.turning
    hops = {pair for a, b in web.links.tolist() for pair in ((a, b), (b, a))}
    wanted = [pair for pair in next_stops(minutes, turning) if pair not in hops]
    ways = graph.ways(sorted({*hops, *wanted}) if before is None else wanted, minutes, monitor)
    added = _paced(_as_links({pair: ways[pair] for pair in wanted}), links if before is None else before)
    return with_links(web, (_on_roads(web, roads, ways) if before is None else links) + added, roads)


def with_straight_links(web: Web, off_road: Bools, detour: float, monitor: Monitor) -> Web:
    """The web with a straight link from each stop of `off_road` to its neighbours all round."""
    nodes, links = web.shapes.nodes, links_of(web)
    xy = shapely.get_coordinates(nodes)
    pairs, needless = _neighbours(xy)
    kept = off_road[pairs].any(axis=1)
    pairs, needless = pairs[kept], needless[kept]
    new = straight_links(nodes, pairs, detour)
    metres = shapely.length(new.lines)
    afloat = np.zeros(len(pairs), bool)
    if web.areas is not None:
        land = shapely.union_all(web.areas.shapes).buffer(5 * _BESIDE_M, quad_segs=2)
        shapely.prepare(land)
        afloat = ~shapely.covers(land, new.lines)
    doubtful = afloat | (metres > _LONGEST_STRAIGHT_M)
    sure = np.vstack([links.ends, pairs[~doubtful & ~needless]])
    lifelines = _joining(parts_of(web.zone_count, sure)[pairs], metres)
    if len(risky := pairs[lifelines & (afloat | (metres > 2 * _LONGEST_STRAIGHT_M))]):
        monitor.warn(
            tr(
                "These straight links cross water, another town or much empty land. Check that a road joins "
                "them: {links}.",
                links=listed(" - ".join(map(web.label, pair)) for pair in risky.tolist()),
            )
        )
    return with_links(web, links + new.only((~doubtful & ~needless) | lifelines), web.roads)


def after_closures(web: Web, closures: Geometries, monitor: Monitor) -> Web:
    """Without the links that are closed, and with the diversions that the web's roads offer."""
    links, roads = links_of(web), web.roads
    lines = np.concatenate([links.lines, links.lines_back[returns := ~shapely.is_missing(links.lines_back)]])
    owner = np.concatenate([np.arange(len(links.ends)), np.flatnonzero(returns)])
    every = lines if roads is None else np.concatenate([lines, roads.lines])
    shut = closed_lines(every, closures, monitor, tie_m=_BESIDE_M / 2)
    kept = np.bincount(owner, shut[: len(lines)], len(links.ends)) == 0
    if roads is None:
        return with_links(web, links.only(kept), None)
    if not shut.any():
        return web
    roads = roads.only(~shut[len(lines) :])
    return with_road_links(with_links(web, links.only(kept), roads), roads, monitor, links)


def on_other_roads(web: Web, roads: Roads, monitor: Monitor) -> Web:
    """Today's hops stay, and so do the links of stops that the roads miss. The rest are derived again."""
    links, driven = links_of(web), _driven(web)
    hops = np.array([(a, b) in driven or (b, a) in driven for a, b in web.links.tolist()], bool)
    kept = links.only(hops | (roads.zone_junction[web.links] < 0).any(axis=1))
    return with_road_links(with_links(web, kept, roads), roads, monitor, links.only(hops))


def _driven(web: Web) -> set[Pair]:
    poles = web.poles
    return (
        {(a, b) for a, onward in zip(poles.zone.tolist(), poles.towards) for b in onward} if poles else set()
    )


def _as_links(ways: Mapping[Pair, Way]) -> Links:
    """A link is one-way if its way is, and no other leads straight back."""
    rows = []
    for low, high in sorted({(min(pair), max(pair)) for pair in ways}):
        there, back = ways.get((low, high)), ways.get((high, low))
        if there and back and not (there.reversible and back.reversible):
            km, minutes = (there.length_km + back.length_km) / 2, (there.time_min + back.time_min) / 2
            rows.append(((low, high), there.line, km, minutes, False, 0, back.line))
        else:
            way, direction = (there, 1) if there else (ways[high, low], -1)
            line, one_way = way.line if there else way.line.reverse(), 0 if way.reversible else direction
            rows.append(((low, high), line, way.length_km, way.time_min, False, one_way, None))
    return Links.of_rows(rows)


def _on_roads(web: Web, roads: Roads, ways: Mapping[Pair, Way]) -> Links:
    """Today's hops keep their times. The roads redraw those that leave them or take a one-way street.

    Such a hop may be driven back only where a bus does so today, or the roads offer a way about as long.
    """
    links, driven, rows = links_of(web), _driven(web), []
    link, stretch, points = _beside(links.lines, roads.lines)
    strays = np.bincount(link, minlength=len(links.ends)) < points
    against = np.zeros(len(links.ends), bool)
    if roads.one_way is not None:
        against[link[roads.one_way[stretch] != 0]] = True
    for at, (a, b) in enumerate(links.ends.tolist()):
        line, km, straight = links.lines[at], links.length_km[at], links.straight[at]
        most_km = (2 if straight else 1) * _ROUNDABOUT * km + 0.2
        redrawn = [pair for pair in ((a, b), (b, a)) if straight or strays[at] or against[at]]
        found = {pair: ways[pair] for pair in redrawn if pair in ways and ways[pair].length_km <= most_km}
        there, back = found.get((a, b)), found.get((b, a))
        one_way, line_back = 0, back.line if back else line.reverse()
        if way := there or back:
            own = way.line if there else way.line.reverse()
            if straight:
                km, line, line_back = way.length_km, own, back.line if back else own.reverse()
            line = there.line if there else line
        if (against[at] and not straight) or (way and not way.reversible):
            one_way = int(bool(there or (a, b) in driven)) - int(bool(back or (b, a) in driven))
        if one_way < 0:
            line = line_back.reverse()
        same = one_way or line.equals_exact(line_back.reverse(), 0.01)
        rows.append(
            ((a, b), line, km, links.time_min[at], straight and not way, one_way, None if same else line_back)
        )
    return Links.of_rows(rows)


def _beside(lines: Geometries, others: Geometries) -> tuple[Ints, Ints, Ints]:
    """The line and the other of each point along `lines` that has one beside it; and each line's points."""
    points, line = points_along(lines, _BESIDE_M)
    point, other = shapely.STRtree(others).query_nearest(points, _BESIDE_M, all_matches=False)
    return line[point], other, np.bincount(line, minlength=len(lines))


def _paced(new: Links, hops: Links) -> Links:
    """Else a new stop on a highway would slow its buses to the plan's one speed."""
    hops = hops.only(~np.isnan(hops.time_min) & ~hops.straight)
    if not len(hops.ends) or not len(new.ends):
        return new
    link, hop, points = _beside(new.lines, hops.lines)
    pace = (hops.time_min / hops.length_km)[hop]
    count = np.bincount(link, minlength=len(new.ends))
    minutes = new.length_km * np.bincount(link, pace, len(new.ends)) / np.maximum(count, 1) + STOP_MIN
    return replace(new, time_min=np.where(count >= 0.7 * points, minutes, new.time_min))


def _neighbours(xy: Floats) -> tuple[Ints, Bools]:
    """The sides of a triangulation, and those that a third stop lies nearly on."""
    # Three far corners let two stops, or stops in one line, be triangulated too.
    span = 100 * max(np.ptp(xy, axis=0).max(), 1.0)
    every = np.vstack([xy - xy.mean(axis=0), span * np.array([(-1, -1), (1, -1), (0, 1)])])
    triangles = Delaunay(every, qhull_options="QJ").simplices
    corners = np.vstack([np.roll(triangles, turn, axis=1) for turn in range(3)])
    corners = corners[(corners[:, :2] < len(xy)).all(axis=1)]
    a, b, c = every.view(complex).ravel()[corners.T]
    pairs, side = np.unique(np.sort(corners[:, :2], axis=1), axis=0, return_inverse=True)
    bypassed = (abs(a - c) + abs(c - b) < _NEARLY_IN_LINE * abs(a - b)) & (
        np.maximum(abs(a - c), abs(c - b)) < abs(a - b)
    )
    return pairs, np.bincount(side.ravel(), bypassed) > 0


def _joining(parts: Ints, metres: Floats) -> Bools:
    """The shortest of the pairs that join all the parts that their ends are in."""
    low, high = np.sort(parts, axis=1).T
    order = np.argsort(metres, kind="stable")
    order = order[np.unique(np.column_stack([low, high])[order], axis=0, return_index=True)[1]]
    rank = np.argsort(np.argsort(metres, kind="stable")) + 1
    count = int(parts.max(initial=0)) + 1
    tree = minimum_spanning_tree(csr_matrix((rank[order], (low[order], high[order])), (count, count)))
    return np.isin(rank, tree.data)
