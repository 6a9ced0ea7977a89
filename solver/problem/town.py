"""A web's residents and places, as the judge of timetables takes them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import tr
from ..journeys.town import Points, Town, Travel
from ..timetable.model import Stop, Timetable, degrees_of, in_space
from ..web.locating import OUTSIDE, FlatWeb
from ..web.model import Web
from .poles import degrees_in, node_degrees

_SAME_TOWN_M = 5000


def has_residents(web: Web) -> bool:
    """Whether a web says where people live."""
    people = web.population if web.residents is None else web.residents.weight
    return web.shapes.crs is not None and bool(np.nansum(people) > 0)


def check_residents(web: Web) -> None:
    if not has_residents(web):
        raise InputError(
            tr(
                "The web does not say where people live. Build it with residents, or from zones that have "
                "a population and a coordinate system."
            )
        )


@dataclass(frozen=True)
class AtNodes:
    """On a web of zones, whose people live at the nodes, a stop anywhere in a zone serves its node."""

    web: Web

    def __call__(self, stops: Sequence[Stop]) -> Floats:
        zones = FlatWeb(self.web).zones_of_stops(stops)
        return np.where((zones == OUTSIDE)[:, None], degrees_of(stops), node_degrees(self.web)[zones])


def town_of(web: Web, travel: Travel, timetable: Timetable, centre: int | None = None) -> Town:
    """The timetable's stops settle the doors, name the settlements that have no name, and are protected.

    A plan has a `centre`, which stands in for places where the web has none; else the busiest stop does.
    """
    check_residents(web)
    nodes, stops = node_degrees(web), timetable.open_stops
    if not stops:
        raise InputError(
            tr("{path} has no bus that runs at given times from stop to stop.", path=timetable.name)
        )
    where = AtNodes(web) if web.residents is None and centre is not None else degrees_of
    names = tuple(name or zone_id for name, zone_id in zip(web.names, web.zone_ids))
    if web.places is not None and web.places.weight.any():
        own = (name or tr("Place {number}", number=n) for n, name in enumerate(web.places.names, 1))
        places = Points(degrees_in(web, web.places.points), web.places.weight, tuple(own))
    elif centre is not None:
        places = Points(nodes[[centre]], np.ones(1), (names[centre],))
    else:
        busiest = Counter(stop for trip in timetable.trips for stop in set(trip.pattern.stops)).most_common(1)
        places = Points(degrees_of([busiest[0][0]]), np.ones(1), (busiest[0][0].name,))
    homes = Points(nodes, np.nan_to_num(web.population), names)
    if web.residents:
        homes = Points(degrees_in(web, web.residents.points), web.residents.weight, web.residents.names)
    homes = _only(homes, np.flatnonzero(homes.weight > 0))
    metres, nearest = KDTree(in_space(where(stops))).query(in_space(homes.degrees))
    if metres.min() > max(travel.walk_m, _SAME_TOWN_M):
        raise InputError(
            tr("No stop lies near any resident. Check that the buses and the web are of one town.")
        )
    settlements = tuple(
        name or (stops[stop].name if far_m <= travel.walk_m else tr("Away from any stop"))
        for name, stop, far_m in zip(homes.names, nearest, metres)
    )
    places = _only(places, np.argsort(-places.weight, kind="stable"))
    return Town(homes._replace(names=settlements), places, travel, where).protecting(stops)


def _only(points: Points, rows: np.ndarray) -> Points:
    return Points(points.degrees[rows], points.weight[rows], tuple(points.names[row] for row in rows))
