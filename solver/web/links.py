"""Derive links: along the roads by a network Voronoi partition, or as straight lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..kernels.graphs import cheapest
from .diagram import straight_lines
from .model import Roads, Web
from .road_ways import SPEED_KMH, STOP_MIN, RoadGraph, line_along

_WAY_ROUND_MIN = 10.0


@dataclass(frozen=True, eq=False)
class Links:
    """The arrays of a `Web` that are by link."""

    ends: Ints
    lines: Geometries
    length_km: Floats
    time_min: Floats
    straight: Bools
    one_way: Ints
    lines_back: Geometries

    @classmethod
    def two_way(
        cls, ends: Ints, lines: Geometries, length_km: Floats, time_min: Floats, straight: Bools
    ) -> Links:
        return cls(
            ends, lines, length_km, time_min, straight, np.zeros(len(ends), int), shapely.empty(len(ends))
        )

    @classmethod
    def of_rows(cls, rows: Sequence[Sequence[Any]]) -> Links:
        kinds = (np.int32, object, float, float, bool, int, object)
        columns: list[Any] = [np.array([row[at] for row in rows], kind) for at, kind in enumerate(kinds)]
        return cls(columns[0].reshape(-1, 2), *columns[1:])

    @property
    def own_lines_back(self) -> Geometries | None:
        return self.lines_back if any(self.lines_back) else None

    def only(self, kept: Bools | Ints) -> Links:
        return Links(*(column[kept] for column in vars(self).values()))

    def __add__(self, other: Links) -> Links:
        """Both sets, in the order of their zones. Where both link a pair, the first one's link stays."""
        both = Links(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))
        return both.only(cheapest(both.ends, np.arange(len(both.ends))))


def links_of(web: Web) -> Links:
    links = Links.two_way(web.links, web.shapes.links, web.length_km, web.time_min, web.straight)
    further = {"one_way": web.one_way, "lines_back": web.shapes.links_back}
    return replace(links, **{name: column for name, column in further.items() if column is not None})


def with_links(web: Web, links: Links, roads: Roads | None) -> Web:
    return replace(
        web,
        links=links.ends.astype(np.int32),
        length_km=links.length_km,
        time_min=links.time_min,
        straight=links.straight,
        shapes=replace(web.shapes, links=links.lines, links_back=links.own_lines_back),
        one_way=links.one_way if links.one_way.any() else None,
        roads=roads,
    )


def straight_links(nodes: Geometries, pairs: Ints, detour: float) -> Links:
    lines = straight_lines(nodes, pairs)
    return Links.two_way(
        pairs,
        lines,
        detour * shapely.length(lines) / 1000,
        np.full(len(pairs), np.nan),
        np.ones(len(pairs), bool),
    )


def road_links(roads: Roads, monitor: Monitor) -> Links:
    """Give each junction to the node that reaches it first, and link the zones whose parts touch.

    The quickest path within two parts runs down one's tree of quickest paths, over one stretch, and up the
    other's, so one search from all the nodes at once finds every link.
    """
    length_km = shapely.length(roads.lines) / 1000
    minutes = 60 * length_km / roads.speed_kmh
    # Whole numbers add up exactly, so that equal paths tie the same way however the lines were drawn.
    cost = np.maximum(1, np.round(1e5 * np.where(np.isnan(minutes), length_km, minutes)))
    zone, spent, way_home = _partition(roads, cost)
    first, second = roads.ends.T
    meeting = np.flatnonzero((zone[first] != zone[second]) & (zone[first] >= 0))
    meeting = meeting[cheapest(zone[roads.ends[meeting]], (spent[first] + cost + spent[second])[meeting])]
    paths = [_path(roads.ends, way_home, zone, stretch) for stretch in meeting.tolist()]
    links = Links.two_way(
        np.sort(zone[roads.ends[meeting]], axis=1),
        np.array([line_along(roads, start, path) for start, path in paths], object),
        np.array([length_km[path].sum() for _, path in paths]),
        np.array([minutes[path].sum() for _, path in paths]),
        np.zeros(len(paths), bool),
    )
    if roads.one_way is not None:
        _redraw_each_way(
            links, np.flatnonzero([roads.one_way[path].any() for _, path in paths]), roads, monitor
        )
    return links


def _redraw_each_way(links: Links, along_one_way: Ints, roads: Roads, monitor: Monitor) -> None:
    """A link between zones is driven both ways, so each way takes the streets that are open to it."""
    most_min = np.zeros((len(roads.zone_junction),) * 2)
    first, second = links.ends[along_one_way].T
    minutes = np.where(np.isnan(links.time_min), 60 * links.length_km / SPEED_KMH, links.time_min)
    most_min[first, second] = most_min[second, first] = _WAY_ROUND_MIN + 2 * minutes[along_one_way]
    pairs = ((start, end) for start, end in np.argwhere(most_min).tolist())
    ways, wrong = RoadGraph(roads).ways(pairs, most_min, monitor), 0
    for link, low, high in zip(along_one_way, first, second):
        if (there := ways.get((low, high))) and (back := ways.get((high, low))):
            links.lines[link], links.lines_back[link] = there.line, back.line
            links.length_km[link] = (there.length_km + back.length_km) / 2
            links.time_min[link] = (there.time_min + back.time_min) / 2 - STOP_MIN
        else:
            wrong += 1
    if wrong:
        monitor.warn(
            tr(
                "Links that follow a one-way street with no way back nearby, and are taken as two-way: "
                "{count}. Check that the road layer is complete.",
                count=wrong,
            )
        )


def _partition(roads: Roads, cost: Floats) -> tuple[Ints, Floats, Ints]:
    """For each junction: its zone or -1, the cost from that zone's node, and the stretch that leads there."""
    count = max(roads.ends.max(initial=0), roads.zone_junction.max()) + 1
    zones = np.flatnonzero(roads.zone_junction >= 0)
    zone_at, way_home = np.full((2, count + 1), -1)
    if not len(zones):
        return zone_at, np.zeros(count), way_home
    used = cheapest(roads.ends, cost)
    low, high = np.sort(roads.ends[used], axis=1).astype(np.int32).T
    graph = csr_matrix((cost[used], (low, high)), (count, count))
    spent, previous, source = dijkstra(
        graph, directed=False, indices=roads.zone_junction[zones], return_predecessors=True, min_only=True
    )
    zone_at[roads.zone_junction[zones]] = zones
    for here, there in ((low, high), (high, low)):
        on_tree = previous[here] == there
        way_home[here[on_tree]] = used[on_tree]
    return zone_at[np.maximum(source, -1)], spent, way_home


def _path(ends: Ints, way_home: Ints, zone: Ints, meeting: int) -> tuple[int, list[int]]:
    """The lower zone's junction, and the stretches from there over `meeting` to the other zone's."""
    halves = []
    for junction in sorted(ends[meeting], key=zone.__getitem__):
        half = []
        while (stretch := way_home[junction]) >= 0:
            half.append(stretch)
            junction = ends[stretch, 0] + ends[stretch, 1] - junction
        halves.append((junction, half))
    (start, out), (_, onward) = halves
    return start, [*out[::-1], meeting, *onward]
