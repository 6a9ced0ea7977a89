"""Which areas share a border, and which lie nearest across water."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Geometries, Ints
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..kernels.graphs import outside_main_part, parts_of

_BATCH = 200
_MOST_OF_WIDTH = 0.05


def shared_borders(shapes: Geometries, gap_m: float, monitor: Monitor = SILENT) -> Ints:
    """Pairs of areas that run side by side, within `gap_m` or overlapping. A common corner is not enough."""
    area = shapely.area(shapes)
    gap_m = max(0.01, min(gap_m, _MOST_OF_WIDTH * np.sqrt(np.median(area))))
    outlines, grown = np.empty((2, len(shapes)), object)
    for batch in np.array_split(np.arange(len(shapes)), len(shapes) // _BATCH + 1):
        stop_if_cancelled(monitor)
        coarse = shapely.simplify(shapes[batch], gap_m / 4)
        outlines[batch], grown[batch] = shapely.boundary(coarse), shapely.buffer(coarse, gap_m, quad_segs=2)
    pairs = shapely.STRtree(grown).query(shapes).T
    pairs = np.unique(pairs[pairs[:, 0] < pairs[:, 1]], axis=0)
    shared = np.zeros(len(pairs), bool)
    for batch in np.array_split(np.arange(len(pairs)), len(pairs) // _BATCH + 1):
        stop_if_cancelled(monitor)
        # The smaller one's outline is measured, so that an area drawn on top of another is its neighbour.
        small, large = np.take_along_axis(pairs[batch], np.argsort(area[pairs[batch]], axis=1), axis=1).T
        border_m = shapely.length(shapely.intersection(outlines[small], grown[large]))
        shared[batch] = border_m > np.minimum(4 * gap_m, shapely.length(outlines[small]) / 3)
    return pairs[shared]


def joining_links(points: Geometries, links: Ints, preferred: Ints) -> Ints:
    """The shortest straight links that make one web of all its parts, taking `preferred` pairs first."""
    xy = shapely.get_coordinates(points)
    part = parts_of(len(points), links)
    joined = np.ones(len(points), bool)
    joined[outside_main_part(links, np.zeros(len(points)))] = False
    if joined.all():
        return np.empty((0, 2), int)
    cost = np.hypot(xy[:, None, 0] - xy[:, 0], xy[:, None, 1] - xy[:, 1])
    bonus = cost.max() + 1
    cost[preferred[:, 0], preferred[:, 1]] -= bonus
    cost[preferred[:, 1], preferred[:, 0]] -= bonus
    added, everyone = [], np.arange(len(points))
    nearest = np.flatnonzero(joined)[cost[joined].argmin(axis=0)]
    while not joined.all():
        zone = np.argmin(np.where(joined, np.inf, cost[nearest, everyone]))
        added.append(sorted((zone, nearest[zone])))
        for new in np.flatnonzero(part == part[zone]):
            joined[new] = True
            nearest[cost[new] < cost[nearest, everyone]] = new
    return np.array(added)
