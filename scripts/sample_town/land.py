"""A bay, a river plain and the valleys behind it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from busweb.solver.base.arrays import Bools, Floats

from .grid import FRAME, above, cells_in, curve, distance_to, km, noise, sample

COAST = km(
    "-1,2 1.2,2.6 2.2,1.6 3.4,1.2 4,2.4 4.9,2.9 5.6,3.9 6.6,4.7 8,5.1 9.6,5 10.8,4.4 11.3,3.4 12.2,3 12,1.9 "
    "12.8,0.8 14,0.5 14.6,1.2 15.6,1.5 15.2,2.7 14.4,3.5 14.7,4.6 15.8,5 16.6,4.8 17.3,5.9 16.7,6.9 17.6,7.8 "
    "20,8.2 20,17 -1,17"
)
BORDER = km(
    "1.6,0 1.1,3.6 1.5,5.8 0.6,8 0.9,10 2,12 3.8,12.6 4.6,14.2 7.2,14.5 8.6,13.7 10.9,14 12,12.6 13.8,11.6 "
    "15.3,9.8 16,8.2 18.6,6.9 18.6,0"
)
RIVER = km("7.3,4.2 7.1,5.7 6.2,6.9 7,8.2 5.7,9.4 6.6,10.7 5.3,12 6.1,13.3 5.3,14.6 5.5,16")
PLAIN = km("6.3,4.6 6.2,6.4 6.8,7.5 8,7.2 9.3,6.8 10.6,6.2 10.9,4.6")
VALLEYS = (
    "6.5,7 5,7.8 3.8,7.1 2.6,8 1.4,8.8",
    "4,7.4 3.2,8.9 3.5,10 2.8,11.1",
    "6.2,10.6 7.8,11 8.8,12.2 10.3,12.9",
    "10,4.8 10.1,6.6 11.3,7.9 11.2,9.5 12.5,10.9",
    "14.9,4.4 14.1,6.2 14.7,7.8 14,9.3",
    "4.9,2.6 3.7,4.1 2.3,4.8",
    "8.6,4.8 8.2,6.2 8.9,7.6 8.7,9",
)
SADDLES = ("11,4.3 12.8,4.5 14.5,4.2", "12.9,4.3 13.4,2.7 13.7,1.2", "15,5.2 16,5.8 16.6,6.6")
PASSES = (
    "2.3,4.8 2.9,6 3.8,7.2",
    "2.8,11.1 4.2,11.2 5.6,11",
    "8.7,9 10,9.1 11.2,9.4",
    "8.7,9 8.3,10.1 8.2,11.4",
    "10.3,12.9 11.5,12.1 12.5,10.9",
    "14,9.3 12.8,9.3 11.4,9.6",
    "11.2,7.6 12.7,7.1 14.2,6.4",
    "1.4,8.8 0,9.5",
    "4,3.3 2.2,3.1 0,3.4",
    "16.2,6.8 17.5,8.3 19,9",
)


@dataclass(frozen=True)
class Land:
    sea: shapely.Geometry
    town: shapely.Geometry
    river: shapely.LineString
    streams: list[shapely.Geometry]
    height: Floats
    to_sea: Floats
    to_river: Floats
    to_lowland: Floats
    dry: Bools
    """Cells far enough from the water that a smoothed road stays out of it."""


def make_land(rng: np.random.Generator) -> Land:
    plain = cells_in(shapely.Polygon(PLAIN))
    beach = np.clip(distance_to(plain) / 1200, 0.1, 1)
    ground = above(_depth_in(COAST) + 190 * beach * noise(rng, 320), 0)
    sea = FRAME.difference(ground).simplify(5)
    inside = above(_depth_in(BORDER) + 190 * noise(rng, 450), 0).simplify(8)
    town = max(shapely.get_parts(inside.difference(sea)), key=shapely.area)
    bends = [noise(rng, 220, 2), noise(rng, 220, 2)]
    river = _meander(RIVER, bends, 35)
    streams = [_meander(km(valley), bends, 60) for valley in VALLEYS]
    floors = shapely.union_all([river.buffer(260), *(one.buffer(60) for one in streams)])
    saddles = shapely.union_all([curve(km(one)).buffer(60) for one in SADDLES])
    to_lowland = distance_to(plain | cells_in(floors) | cells_in(saddles))
    to_sea, to_river = distance_to(cells_in(sea)), distance_to(cells_in(river.buffer(40)))
    ridges = 1.25 - 0.4 * np.abs(noise(rng, 420))
    hills = 430 * (1 - np.exp(-((to_lowland / 1100) ** 1.6))) * np.clip(ridges, 0.25, None)
    to_pass = distance_to(cells_in(shapely.union_all([curve(km(one)).buffer(60) for one in PASSES])))
    hills *= 1 - 0.62 * np.exp(-((to_pass / 600) ** 2))
    height = hills * (1 - np.exp(-to_sea / 1100)) + 0.007 * to_sea
    dry = (to_sea > 70) & (to_river > 80)
    streams = [_to_first_water(stream, sea.union(river)) for stream in streams]
    return Land(sea, town, river, streams, height, to_sea, to_river, to_lowland, dry)


def river_water(land: Land) -> shapely.Geometry:
    """The river as a polygon that widens towards its mouth."""
    points = shapely.points(shapely.get_coordinates(land.river.segmentize(60)))
    discs = shapely.buffer(points, np.linspace(75, 25, len(points)), quad_segs=4)
    reaches = shapely.convex_hull(shapely.union(discs[:-1], discs[1:]))
    return shapely.union_all(reaches).intersection(FRAME).difference(land.sea).simplify(4)


def _depth_in(outline: Floats) -> Floats:
    inside = cells_in(shapely.Polygon(outline))
    return distance_to(~inside) - distance_to(inside)


def _meander(points: Floats, bends: list[Floats], size_m: float) -> shapely.LineString:
    line = shapely.get_coordinates(curve(points).segmentize(40))
    return shapely.LineString(line + size_m * np.column_stack([sample(one, line) for one in bends])).simplify(
        4
    )


def _to_first_water(stream: shapely.LineString, water: shapely.Geometry) -> shapely.Geometry:
    return max(shapely.get_parts(stream.difference(water)), key=shapely.length)
