"""Read everything that a plan is made from."""

from __future__ import annotations

import dataclasses
import os
from typing import Any

from ..base.i18n import language
from ..base.monitor import Monitor, Recorder
from ..io.geopackage import digests
from ..io.layers import split_source
from ..options.columns import Columns
from ..options.declare import Source
from ..options.settings import Settings
from ..problem.problem import Problem
from ..problem.route import Route
from ..web.model import Web
from .demand_file import read_demand
from .given_file import read_given
from .plan_file import folder_of, is_plan
from .routes_file import read_routes
from .web_file import read_web

_MOST_BYTES = 50 * 2**20
"""A larger file takes longer to compare than its routes take to read."""
_last_read: tuple[object, tuple[Route, ...], Recorder] | None = None


def load_problem(
    web: Source, demand: Source, settings: Settings, columns: Columns, monitor: Monitor, scored: Any = None
) -> Problem:
    """A plan that is given as today's routes, or else is `scored`, hands on the feed that it came from."""
    loaded, earlier = read_web(web, monitor), settings.current or scored
    trips, read = read_demand(demand, loaded, columns, monitor), with_routes_read(settings, loaded, monitor)
    if settings.model_record.timetabled and isinstance(earlier, str) and is_plan(earlier):
        return Problem(loaded, trips, read, read_given(folder_of(earlier), loaded).source)
    return Problem(loaded, trips, read)


def with_routes_read(settings: Settings, web: Web, monitor: Monitor) -> Settings:
    """The settings with today's and the pinned routes themselves in place of their files."""
    for warning in settings.model_warnings():
        monitor.warn(warning)
    for key in ("current", "pinned"):
        if (source := getattr(settings, key)) is not None:
            routes: dict[str, Any] = {key: given_routes(source, web, settings, monitor)}
            settings = dataclasses.replace(settings, **routes)
    return settings


def given_routes(source: Any, web: Web, settings: Settings, monitor: Monitor) -> tuple[Route, ...]:
    """Routes by zone id, from the value of a `routes` option."""
    timetabled = settings.model_record.timetabled
    if isinstance(source, str):
        routes = _read(source, web, monitor, timetabled)
    else:
        today = [one for one in settings.current or () if isinstance(one, Route)]
        routes = tuple(Route.of(route, today) for route in source)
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
