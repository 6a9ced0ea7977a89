"""Read routes from a line layer, one feature a route."""

from __future__ import annotations

import re
from contextlib import suppress

import numpy as np
import pyogrio
import shapely
from pyogrio.errors import DataSourceError

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..io.layers import LINES, read_layer, split_source
from ..io.table_numbers import read_number
from ..options.declare import Source
from ..problem.limits import why_undrivable
from ..problem.route import Route, canonical
from ..web.locating import FlatWeb
from ..web.matching import match_line
from ..web.walks import Reading
from .features import field_texts, flat_shapes

MAX_ROUTES = 2000
_NAME_FIELDS = (
    *("name", "route_name", "route_short_name", "route_long_name", "路線名", "系統名", "名称"),
    *("route", "route_id", "ref", "line", "路線", "系統", "N07_003"),
)
_RUNS_FIELDS = ("runs", "round_trips", "運行回数", "往復数", "往復回数")
_MOST_RUNS = 1440


def read_route_lines(
    source: Source, flat: FlatWeb, monitor: Monitor, timetabled: bool = False
) -> list[tuple[Route, Reading]]:
    """For each feature, a route without zones that holds its fields, and the reading of its line.

    Features with one name and one path count once.
    """
    frame = read_layer(_with_layer(source), tr("Routes"), LINES, max_features=MAX_ROUTES, monitor=monitor)
    if not (shapely.get_dimensions(frame.geometry.to_numpy()) == LINES).any():
        raise InputError(tr("{path} has no lines. Give a layer with one line for each route.", path=source))
    lines = flat_shapes(frame, source, flat, monitor)
    labels = [Route((), name) for name in field_texts(frame, *_NAME_FIELDS)]
    if timetabled:
        fields = zip(labels, field_texts(frame, *_RUNS_FIELDS), field_texts(frame, "days"))
        labels = [_with_runs(*row, source, number) for number, row in enumerate(fields, 1)]
    found: list[tuple[Route, Reading]] = []
    seen = set()
    for label, zone_ids, line in zip(labels, field_texts(frame, "zone_ids"), lines):
        stop_if_cancelled(monitor)
        reading = _read_line(flat, line, zone_ids, timetabled)
        key = (label.name, label.runs, label.days, canonical(reading.route))
        if label.name and not zone_ids and reading.route and key in seen:
            monitor.info(
                tr("Route {name} is drawn twice, or once for each way, and is read once.", name=label.name)
            )
            continue
        seen.add(key)
        found.append((label, reading))
    return found


def _with_runs(label: Route, runs: str, days: str, source: Source, number: int) -> Route:
    count, weekdays = read_number(runs, "point") if runs else None, re.findall(r"[^\s,、]+", days)
    if not (count is None or 0 < count <= _MOST_RUNS) or not set(weekdays) <= set("0123456"):
        raise InputError(
            tr(
                "{path}, feature {number}: runs takes a number above 0, and days takes weekdays from 0 "
                "(Monday) to 6, such as 0,2,4. They hold {values}.",
                path=source,
                number=number,
                values=listed(filter(None, (runs, days))),
            )
        )
    if count is not None and count.is_integer():
        count = int(count)
    return label.but(runs=count, days=sorted(set(map(int, weekdays))) or label.days)


def _with_layer(source: Source) -> Source:
    """A plan.gpkg has other line layers beside its routes."""
    path, settings = split_source(source)
    if not settings and path.suffix.lower() == ".gpkg":
        with suppress(DataSourceError):
            if "routes" in pyogrio.list_layers(path)[:, 0]:
                return f"{path}|layername=routes"
    return source


def _read_line(flat: FlatWeb, geometry: shapely.Geometry | None, zone_ids: str, walk: bool) -> Reading:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    lines = parts[(shapely.get_dimensions(parts) == LINES) & ~shapely.is_empty(parts)]
    if not len(lines):
        return Reading((), (tr("It has no line."),))
    line = shapely.multilinestrings(lines)
    stored = [flat.web.index.get(zone_id, -1) for zone_id in zone_ids.split(",")]
    if len(stored) > 1 and -1 not in stored and _is_unedited(flat, line, stored, walk):
        return Reading(tuple(stored))
    return match_line(flat, line, not walk) if line.length else Reading((), (tr("It has no line."),))


def _is_unedited(flat: FlatWeb, line: shapely.Geometry, route: list[int], walk: bool) -> bool:
    """Whether a plan's line still shows the zones in its field, here or on a web with other roads."""
    tolerance = flat.spacing / 1000
    if not walk and len(set(route)) < len(route):
        return False
    if not why_undrivable(flat.web, route, walk):
        own = shapely.multilinestrings(flat.links[flat.web.links_of(route)])
        if shapely.hausdorff_distance(line, own) <= tolerance:
            return True
    ends = shapely.points(shapely.get_coordinates(line)[[0, -1]])
    passed = np.flatnonzero(shapely.dwithin(line, flat.nodes, tolerance))
    return (
        set(passed) == set(route)
        and shapely.dwithin(ends, flat.nodes[[route[0], route[-1]]], tolerance).all()
    )
