"""The people and places for which services are compared."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..base.arrays import Bools, Floats
from ..base.errors import InputError
from ..base.i18n import tr
from ..files.route_layers import zone_name
from ..web.model import Sites, Web
from ..web.walking import in_metres
from .stops import StopService


@dataclass(frozen=True, eq=False)
class Town:
    residents: Sites
    """Each has its settlement's name."""
    places: Sites
    """The heaviest first."""
    residents_m: Floats
    places_m: Floats
    walkable: Bools
    """Shape (residents, places): whoever can walk to a place is left out of its figures."""


def can_be_compared(web: Web) -> bool:
    """Whether a web says where people live."""
    people = web.population if web.residents is None else web.residents.weight
    return web.shapes.crs is not None and bool(np.nansum(people) > 0)


def town_of(web: Web, stops: Sequence[StopService], walk_m: float, centre: int | None) -> Town:
    """On a web of zones, people live at the nodes. Without places, the one place is a plan's `centre`, or
    else the busiest stop."""
    names = tuple(zone_name(web, zone) for zone in range(web.zone_count))
    residents = web.residents or Sites(web.shapes.nodes, np.nan_to_num(web.population), names)
    if web.places is not None and web.places.weight.any():
        places = _only(web.places, np.argsort(-web.places.weight, kind="stable"))
    elif centre is not None:
        places = Sites(web.shapes.nodes[[centre]], np.ones(1), (names[centre],))
    else:
        busiest = max(stops, key=lambda stop: stop.buses[0])
        places = Sites(np.array([busiest.point]), np.ones(1), (busiest.name,))
    places = replace(
        places, names=tuple(name or tr("Place {number}", number=n) for n, name in enumerate(places.names, 1))
    )
    residents = _only(residents, np.flatnonzero(residents.weight > 0))
    stop_points = np.array([stop.point for stop in stops])
    residents_m, places_m, stops_m = in_metres(web, residents.points, places.points, stop_points)
    metres, nearest = KDTree(stops_m).query(residents_m)
    if metres.min() > max(walk_m, 5000):
        raise InputError(
            tr("No stop lies near any resident. Check that the buses and the web are of one town.")
        )
    settlements = tuple(
        name or (stops[stop].name if far_m <= walk_m else tr("Away from any stop"))
        for name, stop, far_m in zip(residents.names, nearest, metres)
    )
    walkable = shapely.distance(shapely.points(residents_m)[:, None], shapely.points(places_m)) <= walk_m
    return Town(replace(residents, names=settlements), places, residents_m, places_m, walkable)


def _only(sites: Sites, rows: np.ndarray) -> Sites:
    return Sites(sites.points[rows], sites.weight[rows], tuple(sites.names[row] for row in rows))
