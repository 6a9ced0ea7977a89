"""Read routes from a line layer, one feature a route."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
import pyogrio
import shapely
from pyogrio.errors import DataSourceError

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..io.layers import LINES, read_layer, split_source
from ..options.declare import Source
from ..problem.limits import why_undrivable
from ..problem.route import canonical
from ..web.locating import FlatWeb
from ..web.matching import match_line
from ..web.walks import Reading
from .features import field_texts, flat_shapes

MAX_ROUTES = 2000
_NAME_FIELDS = (
    *("name", "route_name", "route_short_name", "route_long_name", "路線名", "系統名", "名称"),
    *("route", "route_id", "ref", "line", "路線", "系統", "N07_003"),
)


def read_route_lines(source: Source, flat: FlatWeb, monitor: Monitor) -> list[tuple[str, Reading]]:
    """The name and the reading of each feature. Features with one name and one path count once."""
    frame = read_layer(_with_layer(source), tr("Routes"), LINES, max_features=MAX_ROUTES, monitor=monitor)
    if not (shapely.get_dimensions(frame.geometry.to_numpy()) == LINES).any():
        raise InputError(tr("{path} has no lines. Give a layer with one line for each route.", path=source))
    lines = flat_shapes(frame, source, flat, monitor)
    names, stored = field_texts(frame, *_NAME_FIELDS), field_texts(frame, "zone_ids")
    found: list[tuple[str, Reading]] = []
    seen = set()
    for name, zone_ids, line in zip(names, stored, lines):
        stop_if_cancelled(monitor)
        reading = _read_line(flat, line, zone_ids)
        if name and not zone_ids and reading.route and (name, canonical(reading.route)) in seen:
            monitor.info(
                tr("Route {name} is drawn twice, or once for each way, and is read once.", name=name)
            )
            continue
        seen.add((name, canonical(reading.route)))
        found.append((name, reading))
    return found


def _with_layer(source: Source) -> Source:
    """A plan.gpkg has other line layers beside its routes."""
    path, settings = split_source(source)
    if not settings and path.suffix.lower() == ".gpkg":
        with suppress(DataSourceError):
            if "routes" in pyogrio.list_layers(path)[:, 0]:
                return f"{path}|layername=routes"
    return source


def _read_line(flat: FlatWeb, geometry: shapely.Geometry | None, zone_ids: str) -> Reading:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    lines = parts[(shapely.get_dimensions(parts) == LINES) & ~shapely.is_empty(parts)]
    if not len(lines):
        return Reading((), (tr("It has no line."),))
    line = shapely.multilinestrings(lines)
    stored = [flat.web.index.get(zone_id, -1) for zone_id in zone_ids.split(",")]
    if len(stored) > 1 and -1 not in stored and _is_unedited(flat, line, stored):
        return Reading(tuple(stored))
    return match_line(flat, line) if line.length else Reading((), (tr("It has no line."),))


def _is_unedited(flat: FlatWeb, line: shapely.Geometry, route: list[int]) -> bool:
    """Whether a plan's line still shows the zones in its field, here or on a web with other roads."""
    tolerance = flat.spacing / 1000
    if not why_undrivable(flat.web, route):
        own = shapely.multilinestrings(flat.links[flat.web.links_of(route)])
        if shapely.hausdorff_distance(line, own) <= tolerance:
            return True
    ends = shapely.points(shapely.get_coordinates(line)[[0, -1]])
    passed = np.flatnonzero(shapely.dwithin(line, flat.nodes, tolerance))
    return (
        set(passed) == set(route)
        and shapely.dwithin(ends, flat.nodes[[route[0], route[-1]]], tolerance).all()
    )
