"""A service as its trips and stops, from a GTFS feed or from routes on a web."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..base.arrays import Geometries
from ..base.errors import InputError
from ..base.i18n import tr
from ..files.route_layers import zone_name
from ..problem.route import Route, Trip, share_of_week
from ..web.feed import Feed, hop_metres
from ..web.locating import WGS84, reproject
from ..web.model import Web
from ..web.walking import in_metres

_DETOUR = 1.3
"""Of a road over the straight line, where the web has no link to measure."""
_AT_ZONE_M = 150.0


@dataclass(frozen=True, eq=False)
class Schedule:
    """The `zones` of its trips are indices into its own stops."""

    name: str
    stop_names: tuple[str, ...]
    stops: Geometries
    """In the web's coordinate system."""
    trips: tuple[Trip, ...]
    riders: float | None = None
    """On a mean working day, where they are counted or modelled."""
    counted: bool = False
    """Whether the riders are counts, or a model's that was scaled to counts."""
    sketch: bool = False
    """Whether some of its times and km are those of straight lines that follow no road."""

    @property
    def vehicle_hours(self) -> float:
        return sum(share_of_week(trip.days) * trip.minutes for trip in self.trips) / 60

    @property
    def vehicle_km(self) -> float:
        return sum(share_of_week(trip.days) * trip.km for trip in self.trips)


def routes_schedule(name: str, routes: Sequence[Route], web: Web, riders: float, counted: bool) -> Schedule:
    """Of routes that have their trips."""
    names = tuple(zone_name(web, zone) for zone in range(web.zone_count))
    trips = tuple(trip for route in routes for trip in route.trips if share_of_week(trip.days))
    return Schedule(name, names, web.shapes.nodes, trips, riders, counted)


def feed_schedule(name: str, feed: Feed, web: Web, on_nodes: bool) -> Schedule:
    """Km are those of the web's links, as a plan's are, wherever a stop web has the hop.

    With `on_nodes`, poles move to the stops of the web, where a plan's buses call. Otherwise the width of a
    road would seem to give some residents a stop and take it from others.
    """
    index = {stop_id: number for number, stop_id in enumerate(feed.stops)}
    poles = shapely.points([(stop.lon, stop.lat) for stop in feed.stops.values()])
    points = reproject(poles, WGS84, web.shapes.crs)
    points_m, nodes_m = in_metres(web, points, web.shapes.nodes)
    metres, zone = KDTree(nodes_m).query(np.nan_to_num(points_m, posinf=1e9, neginf=-1e9))
    at_zone = (metres <= _AT_ZONE_M) & (web.residents is not None)
    link_km, trips = np.append(web.length_km, np.nan), []
    for trip in feed.trips:
        if trip.runs and share_of_week(trip.days):
            stops = np.array([index[stop_id] for stop_id in trip.stop_ids])
            km = np.where(np.diff(zone[stops]) == 0, 0.0, link_km[web.links_of(zone[stops])])
            linked = at_zone[stops[:-1]] & at_zone[stops[1:]] & ~np.isnan(km)
            km = np.where(linked, km, _DETOUR * np.array(hop_metres(feed.stops, trip.stop_ids)) / 1000)
            calls = trip.arrive_min, trip.depart_min, trip.boards, trip.alights
            trips.append(Trip(tuple(stops.tolist()), *calls, float(km.sum()), trip.days))
    if not trips:
        raise InputError(
            tr(
                "{path} has no trip at given times from Monday to Friday, the days that are compared.",
                path=feed.name,
            )
        )
    points = np.where(at_zone & on_nodes, web.shapes.nodes[zone], points)
    return Schedule(name, tuple(stop.name or key for key, stop in feed.stops.items()), points, tuple(trips))
