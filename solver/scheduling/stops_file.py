"""The stop of each served zone: read from the user's layer, and written as a layer that can be edited."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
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
from ..web.locating import FlatWeb, reproject
from ..web.model import Stops, Web
from .model import Pole, StopPlace

FORMAT = 1
MAX_STOPS = 200_000
_NAME_FIELDS = ("stop_name", "name", "停留所名", "バス停名", "名称", "P11_001")
_READING_FIELDS = ("reading", "kana", "yomi", "よみがな", "ふりがな", "フリガナ", "読み", "name:ja-Hira")
_BESIDE_ROUTE_M = 100
"""Validators remark on a stop that is farther than this from its trip's shape."""


def read_stops(source: Source | None, plan: Plan, monitor: Monitor) -> dict[int, StopPlace]:
    """A stop for each zone on a route: the best placed of those in `source`, or else at its node."""
    web = plan.problem.web
    served = sorted({zone for zones in _patterns(plan) for zone in zones})
    places = {zone: _at_node(web, zone) for zone in served}
    if source is None:
        return places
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
    if bare := [web.label(zone) for zone in served if zone not in given and not places[zone].given]:
        monitor.warn(
            tr("These zones have no stop in the layer, and stop at their nodes: {zones}.", zones=listed(bare))
        )
    return {zone: _corrected(place, given.get(zone)) for zone, place in places.items()}


def _patterns(plan: Plan) -> list[Stops]:
    return list(
        dict.fromkeys(
            zones for route in plan.routes for zones in (route, *(trip.zones for trip in route.trips))
        )
    )


def _at_node(web: Web, zone: int) -> StopPlace:
    """With today's poles, if the web has any there."""
    name, known = _name(web, zone), web.poles
    poles = tuple(
        Pole(
            known.stop_ids[row], known.names[row], known.readings[row], known.points[row], known.towards[row]
        )
        for row in (np.flatnonzero(known.zone == zone) if known else ())
        if known
    )
    reading = next((pole.reading for pole in poles if pole.name == name and pole.reading), "")
    return StopPlace(name, reading, web.shapes.nodes[zone], bool(poles), poles)


def _corrected(place: StopPlace, given: StopPlace | None) -> StopPlace:
    """Today's poles stay where they stand, and take a name or a reading that the layer changes."""
    if given is None or not place.poles:
        return given or place
    if given.name == place.name and given.reading in ("", place.reading):
        return place
    poles = tuple(pole._replace(name=given.name, reading=given.reading) for pole in place.poles)
    return replace(place, name=given.name, reading=given.reading, poles=poles)


def _name(web: Web, zone: int) -> str:
    return web.names[zone] or tr("Zone {zone}", zone=web.zone_ids[zone])


def _given_stops(source: Source, plan: Plan, served: list[int], monitor: Monitor) -> dict[int, StopPlace]:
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
        point = reproject(points[[row]], flat.crs, web.shapes.crs)[0]
        given[zone] = StopPlace(names[row] or _name(web, zone), readings[row], point, True)
        if off[best] > _BESIDE_ROUTE_M:
            far.append(given[zone].name)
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


def write_stops(places: Mapping[int, StopPlace], web: Web, path: Path) -> None:
    """Write a new file at a path that `atomic` gave. It can be corrected and given as the stop layer."""
    fields = {
        "zone_id": web.ids_of(places),
        "name": [place.name for place in places.values()],
        "reading": [place.reading for place in places.values()],
    }
    layer = gpd.GeoDataFrame(fields, geometry=[place.point for place in places.values()], crs=web.shapes.crs)
    qml = style(single(tr("Stops"), marker(INK, 2.4)), Label(column("name"), "around"))
    write_geopackage(path, {"stops": layer}, {"stops": qml}, {"format": FORMAT})
