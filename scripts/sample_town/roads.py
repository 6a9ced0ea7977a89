"""Roads that find their own way over the land: each new one joins those that are already there."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import shapely
from scipy.sparse.csgraph import dijkstra
from shapely import affinity

from busweb.solver.base.arrays import Floats, Ints

from .areas import CENTRE
from .grid import POINTS, above, cells_in, curve, distance_to, km, nearest_cell, noise, smooth, steps
from .land import Land

BRIDGES = {"Minato Bridge": km("7.05,5.65")[0], "Kamiai Bridge": km("6.3,8.85")[0]}
MAIN_ROADS = (
    (
        "trunk",
        "Coast Road",
        "0.1,3.4 2.2,3.1 4.3,3.2 6.3,5.3 8.6,5.6 10.6,5.1 13,4.6 15.4,5.6 16.4,7.2 18.8,8.9",
    ),
    ("primary", "River Road", "8,5.6 7.5,7 7.1,8.6 6.8,10.6 6.3,13 6,15.3"),
    ("secondary", "West Bank Road", "6.3,5.3 5.9,7.2 5.9,8.7 6.9,9.1"),
    ("secondary", "West Valley Road", "5.9,7.3 3.8,7.3 1.5,8.9 0.2,9.4"),
    ("secondary", "East Valley Road", "10.4,5.2 11.1,7.9 12.3,10.9"),
    ("secondary", "Cape Road", "12.8,4.6 13.4,2.7 13.7,1.2"),
    ("secondary", "Hospital Road", "7.5,7 8.9,6.9 10.4,6.7"),
    ("tertiary", "Station Road", "8.8,5.6 8.7,6.2 8.9,6.9 8.8,8.9 10,9.1 11.2,9.3"),
    ("tertiary", "Orchard Road", "8.8,8.9 8.3,10.1 8.2,11.4"),
    ("tertiary", "North Valley Road", "6.8,10.6 8.8,12 10.2,12.8 11.5,12.1 12.3,10.9"),
    ("tertiary", "East Pass Road", "14.3,4.9 14.5,7.8 14,9.2 12.8,9.3 11.5,9.8"),
    ("tertiary", "West Pass Road", "4.3,3.2 2.5,4.8 2.9,6 3.8,7.3 3.4,9.9 2.9,11 4.2,11.2 5.6,11"),
    ("tertiary", "Upper River Road", "5.9,8.7 5.6,10.8 5.2,13.2"),
    ("tertiary", "Cape Loop", "13.7,1.2 15,1.9 14.7,2.8 14.3,3.6 14.1,4.6"),
    ("tertiary", "Harbour Road", "11.5,4.6 11.7,3.5 12.6,3.1 13.3,3.1"),
    ("tertiary", "Hill Road", "11.1,7.6 12.7,7.1 14.3,6.4"),
)
RAILWAY = km(
    "18.9,9.3 17.2,8.6 16,7.2 15.2,5.8 13,4.9 11,5.3 9.8,6.2 8.7,6.2 7.7,6.3 7.3,7.4 7.5,8.6 6.9,9.8 7.1,11 "
    "6.3,12.6 6.5,14 6.2,15.4"
)


class Builder:
    """Lays roads cell by cell, and keeps the class and name of each step."""

    def __init__(self, land: Land, rng: np.random.Generator) -> None:
        spans = [cells_in(shapely.Point(point).buffer(260)) for point in _bridge_points(land).values()]
        self.dry = land.dry
        cost = np.exp(0.25 * noise(rng, 150, 2)) + 6 * ~land.dry
        self.ways = steps(land.dry | np.any(spans, axis=0), cost, land.height, 110)
        self.laid = nx.Graph()

    def road(self, highway: str, name: str, through: Floats) -> None:
        cells = [self._junction_near(point) for point in through]
        for start, end in pairwise(cells):
            before = dijkstra(self.ways, indices=end, return_predecessors=True)[1]
            self._lay(start, before, highway, name)

    def spur(self, highway: str, cell: int) -> None:
        """The easiest way from a cell to any road."""
        before = dijkstra(
            self.ways, indices=list(self.laid), min_only=True, return_predecessors=True, limit=1e4
        )[1]
        self._lay(cell, before, highway, "")

    def lines(self) -> list[dict[str, Any]]:
        """One smooth line from each junction to the next."""
        ends = {cell for cell in self.laid if len({str(way) for way in self.laid[cell].values()}) > 1}
        ends |= {cell for cell, degree in self.laid.degree if degree != 2}
        left, found = self.laid.copy(), []
        for start in sorted(ends):
            for step in list(left[start]):
                if left.has_edge(start, step):
                    path = [start, step]
                    while path[-1] not in ends:
                        path.append(next(cell for cell in left[path[-1]] if cell != path[-2]))
                    found.append({**left[start][step], "geometry": smooth(shapely.LineString(POINTS[path]))})
                    left.remove_edges_from(pairwise(path))
        return found

    def _junction_near(self, point: Floats) -> int:
        close = [
            cell for cell in self.laid if np.hypot(*(POINTS[cell] - point)) < 350 and self.dry.flat[cell]
        ]
        if close:
            return min(close, key=lambda cell: np.hypot(*(POINTS[cell] - point)))
        return nearest_cell(point, self.dry)

    def _lay(self, cell: int, before: Ints, highway: str, name: str) -> None:
        while (onward := int(before[cell])) >= 0:
            if not self.laid.has_edge(cell, onward):
                self.laid.add_edge(cell, onward, highway=highway, name=name)
                # A later road would rather share this one than run beside it.
                self.ways[cell, onward] = self.ways[onward, cell] = 0.7 * self.ways[cell, onward]
            cell = onward


def make_roads(land: Land, villages: Ints, rng: np.random.Generator) -> pd.DataFrame:
    """Main roads, village lanes, town streets, and what a bus cannot use, tagged as in OpenStreetMap."""
    builder = Builder(land, rng)
    for highway, name, through in MAIN_ROADS:
        builder.road(highway, name, km(through))
    for cell in villages:
        builder.spur("unclassified", int(cell))
    town = cells_in(land.town) & land.dry
    near_village = distance_to(np.isin(np.arange(town.size), villages).reshape(town.shape)) < 520
    for highway, where, count in (
        ("residential", near_village & (land.height < 110) & ~cells_in(_built_up(land)), 230),
        ("track", (land.to_lowland > 600) & (land.to_lowland < 1300), 30),
    ):
        for cell in rng.choice(np.flatnonzero(town & where), count, replace=False):
            builder.spur(highway, int(cell))
    roads = _with_bridges(builder.lines(), land)
    roads += _streets(
        land, shapely.union_all([one["geometry"] for one in roads if one["highway"] != "track"]), rng
    )
    levee = land.river.offset_curve(-95).intersection(shapely.Point(CENTRE).buffer(2600))
    roads.append(
        {"highway": "footway", "name": "Levee Walk", "geometry": _longest(levee.difference(land.sea))}
    )
    roads.append({"railway": "rail", "name": "Bay Line", "geometry": curve(RAILWAY).simplify(4)})
    return pd.DataFrame(roads).replace({"name": {"": None}})


def _longest(lines: shapely.Geometry) -> shapely.Geometry:
    return max(shapely.get_parts(lines), key=shapely.length)


def _bridge_points(land: Land) -> dict[str, Floats]:
    on_river = {
        name: land.river.interpolate(land.river.project(shapely.Point(at))) for name, at in BRIDGES.items()
    }
    return {name: shapely.get_coordinates(point)[0] for name, point in on_river.items()}


def _with_bridges(roads: list[dict[str, Any]], land: Land) -> list[dict[str, Any]]:
    """Make the stretch over the river a feature of its own."""
    found, channel = [], land.river.buffer(85)
    for road in roads:
        line = road["geometry"]
        if not line.crosses(land.river):
            found.append(road)
            continue
        name = min(BRIDGES, key=lambda one: line.distance(shapely.Point(BRIDGES[one])))
        found.append({**road, "name": name, "bridge": "yes", "geometry": line.intersection(channel)})
        found += [
            {**road, "geometry": bank} for bank in shapely.get_parts(line.difference(channel)) if bank.length
        ]
    return found


def _built_up(land: Land) -> shapely.Geometry:
    level = above(np.minimum(np.minimum(24 - land.height, land.to_sea - 170), land.to_river - 140), 0)
    outline = affinity.scale(shapely.Point(CENTRE).buffer(1300), 1.6, 1)
    return max(shapely.get_parts(level.intersection(outline)), key=shapely.area)


def _streets(land: Land, main: shapely.Geometry, rng: np.random.Generator) -> list[dict[str, Any]]:
    """Blocks that bend with the bay and thin out towards the edge of the town."""
    along, across = (np.cumsum(rng.uniform(110, 210, 32)) - 2500 for _ in range(2))
    x, y = np.meshgrid(along, across)
    corners = CENTRE + np.stack([x * (1 + y / 7000) + 0.08 * y, y - x**2 / 11000 + 0.03 * x], axis=-1)
    pairs = [
        np.stack([grid[:-1], grid[1:]], 2).reshape(-1, 2, 2) for grid in (corners, corners.swapaxes(0, 1))
    ]
    sides = shapely.linestrings(np.concatenate(pairs))
    remote = shapely.distance(sides, shapely.Point(CENTRE)) / 2300
    beside = shapely.length(shapely.intersection(sides, main.buffer(45))) > 0.8 * shapely.length(sides)
    sides = sides[
        shapely.within(sides, _built_up(land)) & ~beside & (rng.random(len(sides)) > 0.5 * remote**2)
    ]
    blocks = nx.Graph([(*map(tuple, shapely.get_coordinates(side)), {"side": side}) for side in sides])
    parts = [blocks.edges(sorted(part), "side") for part in nx.connected_components(blocks)]
    joined = [shapely.multilinestrings([side for _, _, side in part]) for part in parts]
    lines = shapely.get_parts([shapely.line_merge(part) for part in joined if part.intersects(main)])
    return [{"highway": "residential", "name": "", "geometry": line} for line in lines]
