"""Tell in which zone a place lies, on a flat map of the web in metres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pyproj
import shapely

from ..base.arrays import Geometries, Ints
from ..timetable.model import Stop, degrees_of
from .model import Web

WGS84 = "EPSG:4326"
OUTSIDE = -1
_AT_NODE = 0.01
_BESIDE_ZONE = 0.1
"""Like `_AT_NODE`, a share of the usual length of a link."""
_MOVED_M = 50
_SAME_STOP_M = 200


def reproject(geometries: Geometries, source: Any, target: Any) -> Geometries:
    return gpd.GeoSeries(geometries, crs=source).to_crs(target).to_numpy()


class FlatWeb:
    """A web's shapes in true metres around its middle. A diagram keeps the units that it is drawn in."""

    def __init__(self, web: Web) -> None:
        shapes = web.shapes
        self.web = web
        self.crs = None
        if shapes.crs:
            lon, lat = shapely.get_coordinates(reproject(shapes.nodes[:1], shapes.crs, WGS84))[0]
            self.crs = pyproj.CRS(proj="aeqd", lon_0=lon, lat_0=lat, datum="WGS84")
        self.nodes = self.flatten(shapes.nodes, shapes.crs)
        self.links = self.flatten(shapes.links, shapes.crs)
        self.zones = None if shapes.zones is None else self.flatten(shapes.zones, shapes.crs)
        self.chords = shapely.shortest_line(*self.nodes[web.links.T])
        self.spacing = float(np.median(shapely.length(self.chords))) if len(self.chords) else 0.0
        """The usual distance between linked nodes, by which every tolerance is scaled."""
        self.spacing = self.spacing or 1.0

    def flatten(self, geometries: Geometries, crs: Any) -> Geometries:
        """Geometries on this map. Those with no coordinate system are taken to have the web's."""
        if self.crs is None:
            return geometries
        return reproject(geometries, crs or self.web.shapes.crs, self.crs)

    def zones_at(self, points: Geometries) -> Ints:
        """The zone of each point, or OUTSIDE.

        A node comes before a polygon, because a node that was moved to the road may lie over the border.
        """
        found = _nearest(self.nodes, points, _AT_NODE * self.spacing)
        nearest_node = _nearest(self.nodes, points, None)
        if self.zones is None:
            near = _nearest(self.links, points, 0.75 * self.spacing) != OUTSIDE
        else:
            found = np.where(
                found == OUTSIDE, _nearest(self.zones, points, _BESIDE_ZONE * self.spacing), found
            )
            near = _nearest(self.links, points, _BESIDE_ZONE * self.spacing) != OUTSIDE
        return np.where((found == OUTSIDE) & near, nearest_node, found)

    def zones_claimed(self, points: Geometries, zone_ids: Sequence[str]) -> Ints:
        """`zones_at`, but a point that stands just over the border of the zone it names belongs to that."""
        found = self.zones_at(points)
        named = np.array([self.web.index.get(zone_id, OUTSIDE) for zone_id in zone_ids], np.intp)
        beside = (found != OUTSIDE) & (named != OUTSIDE) & (self.web.link_between[found, named] >= 0)
        return np.where(beside, named, found)

    def _stops_at(self, points: Geometries, stop_ids: Sequence[str], within_m: float) -> Ints:
        """On a stop web, the zone of each of a feed's stops, or OUTSIDE.

        A pole's id comes first, unless the pole is far away: another year's feed may number its stops anew.
        """
        poles, places, zones = self.web.poles, self.nodes, np.arange(len(self.nodes))
        named = dict(self.web.index)
        if poles is not None:
            named |= {stop_id: len(places) + pole for pole, stop_id in enumerate(poles.stop_ids)}
            places = np.concatenate((places, self.flatten(poles.points, self.web.shapes.crs)))
            zones = np.concatenate((zones, poles.zone))
        claimed = np.array([named.get(stop_id, OUTSIDE) for stop_id in stop_ids], np.intp)
        right = (claimed != OUTSIDE) & shapely.dwithin(points, places[claimed], _MOVED_M)
        found = np.where(right, claimed, _nearest(places, points, within_m))
        return np.where(found == OUTSIDE, OUTSIDE, zones[found])

    def zones_of_stops(self, stops: Sequence[Stop], within_m: float = _SAME_STOP_M) -> Ints:
        """The zone of each of a timetable's stops, or OUTSIDE. A plan's stops have the ids of their zones."""
        ids = [stop.stop_id for stop in stops]
        if self.crs is None:
            return np.array([self.web.index.get(stop_id, OUTSIDE) for stop_id in ids], np.intp)
        points = self.flatten(shapely.points(degrees_of(stops)), WGS84)
        if self.web.residents is not None:
            return self._stops_at(points, ids, within_m)
        # Any other feed may happen to number its stops as the zones are, so an id counts only near a border.
        found, claimed = self.zones_at(points), self.zones_claimed(points, ids)
        found_m, claimed_m = (shapely.distance(points, self.nodes[zones]) for zones in (found, claimed))
        return np.where(claimed_m <= 2 * found_m + _SAME_STOP_M, claimed, found)

    def at_node(self, points: Geometries) -> Ints:
        """The zone on whose node each point lies, or OUTSIDE."""
        return _nearest(self.nodes, points, _AT_NODE * self.spacing)


def _nearest(targets: Geometries, points: Geometries, within: float | None) -> Ints:
    found = np.full(len(points), OUTSIDE)
    # A point on the far side of the earth, or in the wrong coordinate system, projects to infinity.
    finite = np.flatnonzero(np.isfinite(shapely.bounds(points)).all(axis=1))
    point, target = shapely.STRtree(targets).query_nearest(points[finite], within, all_matches=False)
    found[finite[point]] = target
    return found
