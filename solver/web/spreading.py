"""Turn the people of large polygons into points."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Floats, Geometries, Ints
from .areas import Areas
from .coordinates import points_along
from .model import Sites

CELL_M = 250.0
_MOST_CELLS = 400
"""In one polygon. A vast one gets a coarser grid."""
_STEP_M = 50.0


def spread(shapes: Geometries, roads: Geometries | None = None) -> tuple[Geometries, Ints, Floats]:
    """Points about CELL_M apart, the polygon of each, and its share of that polygon's people.

    People live along the roads that a polygon has, or else evenly over it. Coordinates are in metres.
    """
    beside = np.empty((0, 2)) if roads is None else shapely.get_coordinates(points_along(roads, _STEP_M)[0])
    tree = shapely.STRtree(shapely.points(beside))
    groups = []
    for shape in shapes:
        inside = beside[tree.query(shape, "intersects")]
        groups.append(_thinned(inside) if len(inside) else _even(shape))
    return (
        shapely.points(np.vstack([xy for xy, _ in groups])),
        np.repeat(np.arange(len(shapes)), [len(xy) for xy, _ in groups]),
        np.concatenate([share for _, share in groups]),
    )


def spread_areas(areas: Areas, roads: Geometries | None) -> Sites:
    """The residents of small areas, where no mesh says where in them they live."""
    lived_in = np.flatnonzero(areas.population > 0)
    points, area, share = spread(areas.shapes[lived_in], roads)
    area = lived_in[area]
    return Sites(points, areas.population[area] * share, tuple(areas.names[one] for one in area))


def _thinned(xy: Floats) -> tuple[Floats, Floats]:
    """One of the points for each cell of the grid, with the share of them that lie in that cell."""
    _, cell, count = np.unique(xy // CELL_M, axis=0, return_inverse=True, return_counts=True)
    middle = np.column_stack([np.bincount(cell, axis) for axis in xy.T]) / count[:, None]
    order = np.lexsort((np.hypot(*(xy - middle[cell]).T), cell))
    return xy[order[count.cumsum() - count]], count / len(xy)


def _even(shape: shapely.Geometry) -> tuple[Floats, Floats]:
    step_m = max(CELL_M, np.sqrt(shape.area / _MOST_CELLS))
    west, south, east, north = shape.bounds
    x, y = np.meshgrid(
        np.arange(west + step_m / 2, east, step_m), np.arange(south + step_m / 2, north, step_m)
    )
    xy = np.column_stack([x.ravel(), y.ravel()])[shapely.contains_xy(shape, x.ravel(), y.ravel())]
    if len(xy) < 2:
        xy = shapely.get_coordinates(shape.point_on_surface())
    return xy, np.full(len(xy), 1 / len(xy))
