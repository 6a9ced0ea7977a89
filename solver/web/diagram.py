"""Place the nodes of a web that comes without a map."""

from __future__ import annotations

import numpy as np
import shapely
from pyproj import Geod
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats, Geometries, Ints

_TOP_KM_PER_MIN = 5.0
_MOST_RELAXED = 150


def straight_lines(points: Geometries, links: Ints) -> Geometries:
    return np.asarray(shapely.linestrings(shapely.get_coordinates(points)[links]), object)


def is_geographic(xy: Floats, links: Ints, length_km: Floats, time_min: Floats) -> bool:
    """Whether coordinates can be longitude and latitude, given how long the links are."""
    if (np.abs(xy) > (180, 90)).any():
        return False
    apart_km = Geod(ellps="WGS84").inv(*xy[links[:, 0]].T, *xy[links[:, 1]].T)[2] / 1000
    most_km = np.where(np.isnan(length_km), _TOP_KM_PER_MIN * time_min, 3 * length_km)
    return bool(np.mean(apart_km <= most_km) > 0.5)


def diagram(zone_count: int, links: Ints, length_km: Floats, time_min: Floats) -> Floats:
    """Coordinates whose distances resemble those along the links."""
    size = np.where(np.isnan(length_km), time_min / 2, length_km)
    size = np.maximum(size, size.mean() / 10 or 1.0)
    apart = dijkstra(coo_matrix((size, tuple(links.T)), (zone_count, zone_count)), directed=False)
    apart[np.isinf(apart)] = 1.2 * apart[np.isfinite(apart)].max()
    xy = _classical_scaling(apart)
    if zone_count <= _MOST_RELAXED:
        import networkx as nx  # Slow to import, and most webs have a map.

        # Scaling alone puts sister leaves on one spot; a nudge lets the springs part them.
        start = xy + np.random.default_rng(0).normal(0, size.min() / 100, xy.shape)
        distances = {zone: dict(enumerate(row)) for zone, row in enumerate(apart)}
        places = nx.kamada_kawai_layout(
            nx.empty_graph(zone_count), distances, dict(enumerate(start)), scale=np.abs(xy).max()
        )
        xy = np.array([places[zone] for zone in range(zone_count)])
    return xy


def _classical_scaling(apart: Floats) -> Floats:
    squares = apart**2
    centred = squares - squares.mean(0) - squares.mean(1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(-centred / 2)
    return vectors[:, [-1, -2]] * np.sqrt(np.abs(values[[-1, -2]]))
