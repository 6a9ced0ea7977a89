"""The stop of each served zone: read from the user's layer, and written as a layer that can be edited."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..files.features import field_texts, flat_shapes
from ..io.geopackage import write_geopackage
from ..io.point_table import read_points
from ..options.declare import Source
from ..problem.plan import Plan
from ..styles.legends import single
from ..styles.qml import Label, column, style
from ..styles.symbols import INK, marker
from ..timetable.model import Stop, degrees_of
from ..web.locating import WGS84, FlatWeb, reproject
from ..web.model import Stops

FORMAT = 1
MAX_STOPS = 200_000
_NAME_FIELDS = ("stop_name", "name", "停留所名", "バス停名", "名称", "P11_001")
_READING_FIELDS = ("reading", "kana", "yomi", "よみがな", "ふりがな", "フリガナ", "読み", "name:ja-Hira")
_BESIDE_ROUTE_M = 100
"""Validators remark on a stop that is farther than this from its trip's shape."""


def read_stops(source: Source | None, plan: Plan, monitor: Monitor) -> dict[Stop, Stop]:
    """What each stop that the layer corrects becomes.

    Today's poles stay where they stand, and take a name or a reading that the layer changes.
    """
    web, zone_of = plan.problem.web, plan.problem.stops.zone_of
    served = sorted({zone for zones in _patterns(plan) for zone in zones})
    if source is None:
        return {}
    if web.shapes.crs is None:
        raise InputError(
            tr(
                "The web has no geographic coordinates, so the stops of {path} cannot be placed on it.",
                path=source,
            )
        )
    given = _given_stops(source, plan, served, monitor)
    if not given:
        raise InputError(
            tr(
                "No point of {path} lies in a zone that a route serves. Check that it is a layer of this "
                "town's stops, and that its coordinate system is right.",
                path=source,
            )
        )
    with_poles = set(web.poles.zone.tolist()) if web.poles else set()
    if bare := [web.label(zone) for zone in served if zone not in given and zone not in with_poles]:
        monitor.warn(
            tr("These zones have no stop in the layer, and stop at their nodes: {zones}.", zones=listed(bare))
        )
    corrected = {}
    for stop, zone in zone_of.items():
        if (new := given.get(zone)) and zone not in with_poles:
            corrected[stop] = new._replace(stop_id=stop.stop_id, name=new.name or stop.name)
        elif new and new.name not in ("", web.names[zone]):
            corrected[stop] = stop._replace(name=new.name, reading=new.reading)
        elif new and new.reading and stop.name == web.names[zone]:
            corrected[stop] = stop._replace(reading=new.reading)
    return corrected


def _patterns(plan: Plan) -> list[Stops]:
    ways = (zones for route in plan.routes for zones in (route[:], *(one.zones for one in route.variants)))
    return list(dict.fromkeys(ways))


def _given_stops(source: Source, plan: Plan, served: list[int], monitor: Monitor) -> dict[int, Stop]:
    """In each zone, of the stops beside all its routes, the one nearest to the node."""
    web, flat = plan.problem.web, FlatWeb(plan.problem.web)
    frame = read_points(source, tr("Stops"), monitor, max_features=MAX_STOPS).explode(ignore_index=True)
    frame = frame[(frame.geom_type == "Point") & ~frame.is_empty]
    points = flat_shapes(frame, source, flat, monitor)
    zones = flat.zones_claimed(points, field_texts(frame, "zone_id"))
    names, readings = field_texts(frame, *_NAME_FIELDS), field_texts(frame, *_READING_FIELDS)
    patterns = _patterns(plan)
    lines = [shapely.multilinestrings(flat.links[web.links_of(route)]) for route in patterns]
    given, far = {}, []
    for zone in served:
        if not len(rows := np.flatnonzero(zones == zone)):
            continue
        off = np.max(
            [shapely.distance(line, points[rows]) for line, route in zip(lines, patterns) if zone in route],
            axis=0,
        )
        best = np.lexsort(
            (shapely.distance(flat.nodes[zone], points[rows]), np.maximum(off, _BESIDE_ROUTE_M))
        )[0]
        row = rows[best]
        point = reproject(points[[row]], flat.crs, WGS84)[0]
        given[zone] = Stop("", names[row], round(point.x, 7), round(point.y, 7), reading=readings[row])
        if off[best] > _BESIDE_ROUTE_M:
            far.append(names[row] or web.label(zone))
    if given:
        counts = {"used": len(given), "count": len(frame)}
        monitor.info(tr("{used} of the {count} stops are used: a route stops once in each zone.", **counts))
    if far:
        monitor.warn(
            tr(
                "These stops are over {metres} m from a route that calls there: {stops}.",
                metres=_BESIDE_ROUTE_M,
                stops=listed(far),
            )
        )
    return given


def write_stops(plan: Plan, path: Path) -> None:
    """Write a new file at a path that `atomic` gave. It can be corrected and given as the stop layer."""
    web, stops = plan.problem.web, plan.timed.timetable.stops
    served, poled = {zone for zones in _patterns(plan) for zone in zones}, web.poles.zone if web.poles else ()
    own: dict[int, Stop] = {}
    for zone, stop in zip(plan.problem.ways.zones_of(stops).tolist(), stops):
        if zone in served and (zone not in own or stop.name == web.names[zone]):
            own[zone] = stop
    zones = sorted(own)
    fields = {
        "zone_id": web.ids_of(zones),
        **{key: [getattr(own[zone], key) for zone in zones] for key in ("name", "reading")},
    }
    points = web.shapes.nodes[zones]
    if web.shapes.crs:
        given = reproject(shapely.points(degrees_of(own[zone] for zone in zones)), WGS84, web.shapes.crs)
        points = np.where(np.isin(zones, poled), points, given)
    layer = gpd.GeoDataFrame(fields, geometry=list(points), crs=web.shapes.crs)
    qml = style(single(tr("Stops"), marker(INK, 2.4)), Label(column("name"), "around"))
    write_geopackage(path, {"stops": layer}, {"stops": qml}, {"format": FORMAT})
