"""The raster on which the town is grown, and the way from its cells back to smooth shapes."""

from __future__ import annotations

from typing import Any

import contourpy
import numpy as np
import shapely
from scipy import ndimage
from scipy.sparse import csr_matrix

from busweb.solver.base.arrays import Bools, Floats, Ints

CELL_M = 50.0
SHAPE = (310, 380)
Y, X = np.indices(SHAPE) * CELL_M
POINTS = np.column_stack([X.ravel(), Y.ravel()])
FRAME = shapely.box(0, 0, X.max(), Y.max())


def km(text: str) -> Floats:
    """Points written as `x,y x,y` in kilometres, in metres."""
    return 1000 * np.array([pair.split(",") for pair in text.split()], float)


def noise(rng: np.random.Generator, size_m: float, octaves: int = 4) -> Floats:
    """A smooth random field of unit spread, with detail at each half of `size_m`."""
    layers = [ndimage.gaussian_filter(rng.normal(size=SHAPE), size_m / CELL_M / 2**n) for n in range(octaves)]
    field = sum(0.55**n * layer / layer.std() for n, layer in enumerate(layers))
    return (field - np.mean(field)) / np.std(field)


def sample(field: Floats, points: Floats) -> Floats:
    return ndimage.map_coordinates(field, points.T[::-1] / CELL_M, order=1, mode="nearest")


def cells_in(shape: shapely.Geometry) -> Bools:
    return shapely.contains_xy(shape, X, Y)


def distance_to(cells: Bools) -> Floats:
    return ndimage.distance_transform_edt(~cells) * CELL_M


def nearest_cell(point: Floats, among: Bools) -> int:
    return int(np.argmin(np.where(among.ravel(), np.hypot(*(POINTS - point).T), np.inf)))


def above(field: Floats, level: float, least_m2: float = 40_000) -> shapely.Geometry:
    """Where a field is higher than `level`, without specks."""
    filled: Any = contourpy.contour_generator(X, Y, field, fill_type="OuterOffset").filled(level, 1e9)
    rings = [np.split(points, offsets[1:-1]) for points, offsets in zip(*filled)]
    polygons = [shapely.Polygon(shell, holes).buffer(0) for shell, *holes in rings]
    return shapely.union_all([polygon for polygon in polygons if polygon.area > least_m2])


def curve(points: Floats, rounds: int = 3) -> shapely.LineString:
    """A line with its corners cut, and its ends where they were."""
    for _ in range(rounds):
        cut = np.stack([0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], 1)
        points = np.vstack([points[0], cut.reshape(-1, 2), points[-1]])
    return shapely.LineString(points)


def smooth(line: shapely.LineString) -> shapely.LineString:
    """A line along cells, without its steps."""
    return curve(shapely.get_coordinates(line.simplify(0.75 * CELL_M)), 2).simplify(4)


def steps(open_cells: Bools, cost: Floats, height: Floats, climb: float) -> csr_matrix:
    """The cost of moving between open cells in 16 directions; `climb` prices the square of the slope."""
    index: Ints = np.arange(X.size).reshape(SHAPE)
    inner = index[2:-2, 2:-2].ravel()
    starts, ends, costs = [], [], []
    for down, across in ((0, 1), (1, 0), (1, 1), (1, -1), (1, 2), (1, -2), (2, 1), (2, -1)):
        onward = inner + down * SHAPE[1] + across
        free = open_cells.flat[inner] & open_cells.flat[onward]
        first, second = inner[free], onward[free]
        length = CELL_M * np.hypot(down, across)
        slope = (height.flat[first] - height.flat[second]) / length
        starts.append(first)
        ends.append(second)
        costs.append(length * ((cost.flat[first] + cost.flat[second]) / 2 + climb * slope**2))
    one_way = csr_matrix(
        (np.concatenate(costs), (np.concatenate(starts), np.concatenate(ends))), (X.size,) * 2
    )
    return one_way + one_way.T
