"""Which stops lie within walking distance of residents and places."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import shapely

from ..base.arrays import Floats, Geometries, Ints
from .locating import FlatWeb
from .model import Web


class Walks(NamedTuple):
    """Each pair of a point and a zone within reach of it, by point and then nearest first."""

    point: Ints
    zone: Ints
    metres: Floats


def in_metres(web: Web, *groups: Geometries) -> list[Floats]:
    """Each group of points in the web's coordinate system, as x and y on one flat map."""
    flat = FlatWeb(web)
    return [shapely.get_coordinates(flat.flatten(points, web.shapes.crs)) for points in groups]


def _tree(points_m: Floats) -> Any:
    from scipy.spatial import KDTree  # It takes a tenth of a second, and most webs have no walks.

    return KDTree(points_m)


def walks_between(points_m: Floats, nodes_m: Floats, walk_m: float) -> Walks:
    """Walks are measured in a straight line."""
    near = _tree(points_m).sparse_distance_matrix(_tree(nodes_m), walk_m, output_type="ndarray")
    near = near[np.lexsort((near["j"], near["v"], near["i"]))]
    return Walks(near["i"], near["j"], near["v"])


def nearest_zones(web: Web, points: Geometries) -> Ints:
    """The zone whose node is nearest to each point, however far that is."""
    points_m, nodes_m = in_metres(web, points, web.shapes.nodes)
    return _tree(nodes_m).query(points_m)[1]
