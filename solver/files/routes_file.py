"""Read given routes, such as those that run today, from a plan, a line layer or a GTFS feed."""

from __future__ import annotations

import json
import math
import re
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.atomic import reading_folder
from ..io.geopackage import check_format
from ..io.layers import split_source
from ..options.declare import Source
from ..problem.kept import running_routes
from ..problem.route import Route
from ..timetable.gtfs.reading import timetable_in
from ..timetable.gtfs.source import feed_files
from ..web.locating import FlatWeb
from ..web.model import Web
from ..web.walks import Reading
from .feed_routes import match_feed
from .given_file import read_given
from .plan_file import FORMAT, stored_routes
from .route_lines import read_route_lines


def read_routes(
    source: Source, web: Web, monitor: Monitor = SILENT, timetabled: bool = False
) -> tuple[Route, ...]:
    """The routes in `source` as zones of the web.

    A plan's are returned as given, even where a link is gone. Other lines and a feed's routes are matched
    to simple paths, and the monitor hears how each differs from what was given. For a `timetabled` model,
    lines are matched to any walk, and a feed's routes come with their trips.
    """
    path, _ = split_source(source)
    if not path.exists():
        raise InputError(tr("There is no file {path}.", path=path))
    if (path / "plan.json").is_file():
        with reading_folder(path):
            return _plan_routes(path / "plan.json", web)
    if path.suffix.lower() == ".json" and not _is_geojson(path):
        return _plan_routes(path, web)
    flat = FlatWeb(web)
    with feed_files(source, monitor) as files:
        feed = timetable_in(files, dated=timetabled) if files else None
    if feed and flat.crs is None:
        raise InputError(
            tr(
                "The web has no geographic coordinates, so the stops of {path} cannot be placed on it. "
                "Give the routes as a plan.json.",
                path=path,
            )
        )
    if feed and timetabled:
        return tuple(route.converted(web.ids_of) for route in running_routes(feed, flat, monitor))
    if feed:
        readings = [(Route((), name), reading) for name, reading in match_feed(feed, flat, monitor)]
        return _matched(readings, source, web, monitor)
    routes = _matched(read_route_lines(source, flat, monitor, timetabled), source, web, monitor)
    return _with_kept_trips(routes, path, web, monitor) if timetabled else routes


def _with_kept_trips(routes: tuple[Route, ...], path: Path, web: Web, monitor: Monitor) -> tuple[Route, ...]:
    """A line cannot hold the trips of a route that a plan keeps from today, but the plan's folder does."""
    kept = {}
    if path.name == "plan.gpkg":
        with suppress(InputError):
            kept = {
                (one[:], one.runs): one for one in _plan_routes(path.with_suffix(".json"), web) if one.kept
            }
    found = [kept.get((route[:], route.runs), route) for route in routes]
    for number, route in enumerate(found):
        if route.runs and route.runs % 1 and not route.kept:
            found[number] = route.but(runs=math.ceil(route.runs))
            monitor.warn(
                tr(
                    "Route {route} has {runs:g} runs, which are rounded up.",
                    route=route.name or number + 1,
                    runs=route.runs,
                )
            )
    return tuple(found)


def _is_geojson(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return bool(re.search(rb'"type"\s*:\s*"(Feature|(Multi)?LineString)', file.read(1 << 20)))
    return False


def _matched(
    readings: list[tuple[Route, Reading]], source: Source, web: Web, monitor: Monitor
) -> tuple[Route, ...]:
    """Keep the routes that matched, and tell the user how each was read, under the number that it gets."""
    kept = [(label, reading) for label, reading in readings if reading.route]
    if not kept:
        raise InputError(
            tr(
                "No route in {path} joins two zones of the web. Check that it is of the same town, and "
                "that its coordinate system is right.",
                path=source,
            )
        )
    for number, (label, reading) in enumerate(kept, 1):
        name = label.name
        sentence = tr(
            "Route {route} is read as {zones}. {notes}",
            route=f"{number} ({name})" if name and name != str(number) else number,
            zones=" - ".join(web.ids_of(reading.route)),
            notes=" ".join(reading.notes),
        )
        (monitor.warn if reading.notes else monitor.info)(sentence.strip())
    left_out = defaultdict(list)
    for place, (label, reading) in enumerate(readings, 1):
        if not reading.route:
            left_out[" ".join(reading.notes)].append(label.name or tr("feature {number}", number=place))
    for notes, names in left_out.items():
        monitor.warn(
            tr("Not matched, and left out: {routes}. {notes}", routes=listed(names, 20), notes=notes)
        )
    return tuple(label.but(zones=web.ids_of(reading.route)) for label, reading in kept)


def _plan_routes(path: Path, web: Web) -> tuple[Route, ...]:
    try:
        # Given bytes, json tells UTF-8 from the UTF-16 that PowerShell writes, and skips a byte-order mark.
        stored = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(
            tr("{path} could not be read: {reason}.", path=path, reason=error.strerror)
        ) from error
    except (ValueError, RecursionError) as error:
        raise InputError(tr("{path} is not valid JSON: {reason}.", path=path, reason=error)) from error
    stored = stored if isinstance(stored, dict) else {"routes": stored}
    check_format(path, stored.get("format", FORMAT), FORMAT)
    routes = stored.get("routes")
    if not (isinstance(routes, list) and routes and all(isinstance(route, list) for route in routes)):
        raise InputError(
            tr(
                "{path} holds no routes. Give a list of zone ids for each, as in {example}.",
                path=path,
                example='{"routes": [["03", "07", "12"], ["01", "03"]]}',
            )
        )
    zone_ids = tuple(tuple(_zone_id(stop, web) for stop in route) for route in routes)
    web.zones_named(dict.fromkeys(stop for route in zone_ids for stop in route), str(path))
    return stored_routes({**stored, "routes": zone_ids}, path, read_given(path.parent, web).kept)


def _zone_id(stop: Any, web: Web) -> str:
    """A JSON number cannot keep leading zeros, so 3 stands for zone 03 where no other zone could be meant."""
    if isinstance(stop, float) and stop.is_integer():
        stop = int(stop)
    text = str(stop)
    if text in web.index or not isinstance(stop, int):
        return text
    padded = [zone_id for zone_id in web.zone_ids if (zone_id.lstrip("0") or "0") == text]
    return padded[0] if len(padded) == 1 else text
