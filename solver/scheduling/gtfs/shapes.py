"""A direction of a route as a GTFS shape, with the distance along it of each stop."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pyproj
import shapely

from ...base.arrays import Floats, Geometries
from ...web.locating import WGS84, FlatWeb, reproject
from ...web.model import Stops, Web
from ..model import StopPlace

DECIMALS = 6
"""Of a degree: a tenth of a metre."""


class Shape(NamedTuple):
    points: Floats
    """Longitude and latitude."""
    metres: Floats
    stop_metres: Floats


def shape_of(flat: FlatWeb, zones: Stops, places: Mapping[int, StopPlace]) -> Shape:
    """Distances increase strictly, as GTFS asks, even where two stops or two nodes share a spot."""
    web, hops = flat.web, _hops(flat.web, zones)
    line = reproject(hops, web.shapes.crs, WGS84)
    points = shapely.get_coordinates(line).round(DECIMALS)
    points = points[np.concatenate(([True], np.diff(points, axis=0).any(axis=1)))]
    points = points if len(points) > 1 else np.array([points[0], points[0] + 10.0**-DECIMALS])
    metres = np.concatenate(([0.0], np.cumsum(pyproj.Geod(ellps="WGS84").line_lengths(*points.T))))
    along = _along_links(flat, flat.flatten(hops, None), zones, places) * metres[-1]
    steps = np.arange(len(zones)) / 10
    stop_metres = np.maximum.accumulate(along - steps).clip(0, max(0.0, metres[-1] - steps[-1])) + steps
    return Shape(points, metres.round(2), stop_metres.round(2))


def _hops(web: Web, zones: Stops) -> Geometries:
    """The line of each hop, as driven. One of today's trips may go where the web has no link."""
    nodes = web.shapes.nodes
    return np.array(
        [
            web.line_from(zone, link) if link >= 0 else shapely.shortest_line(nodes[zone], nodes[onward])
            for zone, onward, link in zip(zones, zones[1:], web.links_of(zones))
        ]
    )


def _along_links(flat: FlatWeb, lines: Geometries, zones: Stops, places: Mapping[int, StopPlace]) -> Floats:
    """The share of the route's length at which it passes each stop, on a link into or out of its zone."""
    nodes = np.concatenate(([0.0], np.cumsum(shapely.length(lines))))
    along = nodes.copy()
    for stop, zone in enumerate(zones):
        if places[zone].given and not places[zone].poles:
            point = flat.flatten(np.array([places[zone].point]), None)[0]
            beside = [link for link in (stop - 1, stop) if 0 <= link < len(lines)]
            link = min(beside, key=lambda link: shapely.distance(lines[link], point))
            along[stop] = nodes[link] + shapely.line_locate_point(lines[link], point)
    return along / (nodes[-1] or 1.0)
