"""A GTFS shape for each pattern that a plan has made, along the web's links."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np
import pyproj
import shapely

from ..base.arrays import Floats, Geometries
from ..timetable.gtfs.writing import DECIMALS
from ..timetable.model import Pattern, Stop, Timetable, Trip, degrees_of, unused_id
from ..web.locating import WGS84, FlatWeb, reproject
from ..web.model import Stops, Web


def with_shapes(
    timetable: Timetable, trips: Iterable[Trip], zone_of: Mapping[Stop, int], web: Web
) -> Timetable:
    """With a shape for each of these of its trips."""
    if not web.shapes.crs:
        return timetable
    flat, shapes, shaped = FlatWeb(web), dict(timetable.shapes), {}
    wanted, taken = {trip.trip_id: trip for trip in trips}, timetable.feed.ids("shapes", "shape_id")
    for trip in wanted.values():
        if trip.pattern not in shaped:
            shape_id = unused_id(f"{trip.route_id}_{trip.direction}", taken | shapes.keys())
            zones = tuple(zone_of[stop] for stop in trip.pattern.stops)
            shapes[shape_id], along_m = _shape(flat, zones, trip.pattern)
            shaped[trip.pattern] = trip.pattern._replace(shape_id=shape_id, shape_m=tuple(along_m.tolist()))
    own = (
        one._replace(pattern=shaped[one.pattern]) if one.trip_id in wanted else one for one in timetable.trips
    )
    return timetable.edited(own, shapes=shapes)


def _shape(flat: FlatWeb, zones: Stops, pattern: Pattern) -> tuple[shapely.LineString, Floats]:
    """Distances increase strictly, as GTFS asks, even where two stops or two nodes share a spot."""
    web, hops = flat.web, _hops(flat.web, zones)
    points = shapely.get_coordinates(reproject(hops, web.shapes.crs, WGS84)).round(DECIMALS)
    points = points[np.concatenate(([True], np.diff(points, axis=0).any(axis=1)))]
    points = points if len(points) > 1 else np.array([points[0], points[0] + 10.0**-DECIMALS])
    length_m = pyproj.Geod(ellps="WGS84").line_length(*points.T)
    stops = flat.flatten(shapely.points(degrees_of(pattern.stops)), WGS84)
    along, steps = _along_links(flat.flatten(hops, None), stops) * length_m, np.arange(len(zones)) / 10
    along = np.maximum.accumulate(along - steps).clip(0, max(0.0, length_m - steps[-1] - 0.01)) + steps
    return shapely.LineString(points), along.round(2)


def _hops(web: Web, zones: Stops) -> Geometries:
    """The line of each hop, as driven. One of today's trips may go where the web has no link."""
    nodes = web.shapes.nodes
    return np.array(
        [
            web.line_from(zone, link) if link >= 0 else shapely.shortest_line(nodes[zone], nodes[onward])
            for zone, onward, link in zip(zones, zones[1:], web.links_of(zones))
        ]
    )


def _along_links(lines: Geometries, stops: Geometries) -> Floats:
    """The share of the route's length at which it passes each stop, on a link into or out of its zone."""
    nodes, along = np.concatenate(([0.0], np.cumsum(shapely.length(lines)))), np.zeros(len(stops))
    for call, point in enumerate(stops):
        beside = [link for link in (call, call - 1) if 0 <= link < len(lines)]
        link = min(beside, key=lambda link: shapely.distance(lines[link], point))
        along[call] = nodes[link] + (
            shapely.line_locate_point(lines[link], point) if lines[link].length else 0
        )
    return along / (nodes[-1] or 1.0)
