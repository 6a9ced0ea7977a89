"""Read everything that a plan is made from."""

from __future__ import annotations

import dataclasses
import os
from functools import lru_cache
from typing import Any

from ..base.i18n import language, tr
from ..base.monitor import SILENT, Monitor, Recorder
from ..demand.model import Demand
from ..io.geopackage import digests
from ..io.layers import split_source
from ..options.columns import Columns
from ..options.declare import Source
from ..options.settings import Settings
from ..options.web import RoadOptions
from ..problem.problem import OwnStops, Problem
from ..problem.route import Route
from ..web.locating import OUTSIDE, FlatWeb
from ..web.model import Web
from ..web.people import with_people
from ..web.stop_web import web_from_feed
from .demand_file import read_demand
from .gtfs.reading import feed_in
from .gtfs.routes import zones_of_stops
from .gtfs.source import feed_files
from .routes_file import read_routes
from .web_file import read_web

_MOST_BYTES = 50 * 2**20
"""A larger file takes longer to compare than its routes take to read."""
_last_read: tuple[object, tuple[Route, ...], Recorder] | None = None


class _Only(Monitor):
    """Passes on only a step's `info`, or only its `warn`."""

    def __init__(self, kind: str, whole: Monitor) -> None:
        setattr(self, kind, getattr(whole, kind))


def load_problem(
    web: Source, demand: Source, settings: Settings, columns: Columns, monitor: Monitor
) -> Problem:
    loaded = read_web(web, monitor)
    return problem_of(loaded, read_demand(demand, loaded, columns, monitor), settings, monitor)


def problem_of(web: Web, demand: Demand, settings: Settings, monitor: Monitor) -> Problem:
    """The problem with today's and the pinned routes themselves in place of their files."""
    current, own = settings.current, None
    if stops := stops_of_feed(current, web, settings, monitor):
        # The web's reading numbers the routes. What it cannot hold is not lost, so needs no warning.
        current = given_routes(current, web, settings, _Only("info", monitor))
        own = OwnStops(stops, read_routes(settings.current, stops, _Only("warn", monitor), True), current)
    current, pinned = (
        None if one is None else given_routes(one, web, settings, monitor)
        for one in (current, settings.pinned)
    )
    return Problem(web, demand, dataclasses.replace(settings, current=current, pinned=pinned), own)


def may_be_feed(source: Any) -> bool:
    """Of a `routes` option. A plan's folder holds a feed, but stands for its plan."""
    if not isinstance(source, str) or not os.access(path := split_source(source)[0], os.R_OK):
        return False
    return not (path / "plan.json").exists() if path.is_dir() else path.suffix.lower() in (".zip", ".txt")


def stops_of_feed(source: Any, web: Web, settings: Settings, monitor: Monitor) -> Web | None:
    """A web of a feed's own stops, if a `routes` option names a feed with stops that `web` lacks."""
    if not (settings.model_record.timetabled and web.residents and web.shapes.crs and may_be_feed(source)):
        return None
    path = split_source(source)[0]
    read = _own_web if path.is_file() and path.stat().st_size < _MOST_BYTES else _own_web.__wrapped__
    stops = read(source, web, path.is_file() and digests(path), language())
    if stops:
        monitor.info(
            tr(
                "The web lacks some stops of {path}, so that service is judged on its own stops.",
                path=path.name,
            )
        )
    return stops


@lru_cache(1)
def _own_web(source: str, web: Web, *_state: object) -> Web | None:
    with feed_files(source, SILENT) as files:
        feed = feed_in(files, timetabled=True) if files else None
    if feed is None or web.residents is None:
        return None
    zone_of = zones_of_stops(feed, FlatWeb(web))
    called = {trip.stop_ids[call] for trip in feed.trips if trip.runs for call in trip.open_calls}
    if all(zone_of[stop_id] != OUTSIDE for stop_id in called):
        return None
    return with_people(web_from_feed(feed, web.shapes.crs, RoadOptions().detour, SILENT), web.residents, None)


def given_routes(source: Any, web: Web, settings: Settings, monitor: Monitor) -> tuple[Route, ...]:
    """Routes by zone id, from the value of a `routes` option."""
    timetabled = settings.model_record.timetabled
    routes = _read(source, web, monitor, timetabled) if isinstance(source, str) else map(Route.of, source)
    return tuple(route if timetabled else Route(route, route.name) for route in routes)


def _read(source: str, web: Web, monitor: Monitor, timetabled: bool) -> tuple[Route, ...]:
    """The panel plans from the same routes again and again, so those of the last file are kept."""
    global _last_read
    path, _ = split_source(source)
    # A plan's layer is read with its plan.json.
    by_itself = path.suffix.lower() in (".zip", ".gpkg") and path.name != "plan.gpkg"
    if not (by_itself and path.is_file() and os.access(path, os.R_OK) and path.stat().st_size < _MOST_BYTES):
        return read_routes(source, web, monitor, timetabled)
    key, last = (source, digests(path), web, timetabled, language()), _last_read
    if last is None or last[0] != key:
        said = Recorder(monitor)
        _last_read = last = key, read_routes(source, web, said, timetabled), said
    last[2].repeat_to(monitor)
    return last[1]
