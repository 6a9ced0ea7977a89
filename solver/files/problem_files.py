"""Read everything that a plan is made from."""

from __future__ import annotations

import dataclasses
import hashlib
import os
from typing import Any

from ..base.i18n import language
from ..base.monitor import Monitor, Recorder
from ..io.layers import split_source
from ..options.columns import Columns
from ..options.declare import Source
from ..options.settings import Settings
from ..problem.problem import Problem
from ..problem.route import Route
from ..web.model import Web
from .demand_file import read_demand
from .routes_file import read_routes
from .web_file import read_web

_last_zip: tuple[object, tuple[Route, ...], Recorder] | None = None


def load_problem(
    web: Source, demand: Source, settings: Settings, columns: Columns, monitor: Monitor
) -> Problem:
    loaded = read_web(web, monitor)
    return Problem(
        loaded, read_demand(demand, loaded, columns, monitor), with_routes_read(settings, loaded, monitor)
    )


def with_routes_read(settings: Settings, web: Web, monitor: Monitor) -> Settings:
    """The settings with today's and the pinned routes themselves in place of their files."""
    routes: dict[str, Any] = {
        key: given_routes(source, web, settings, monitor)
        for key in ("current", "pinned")
        if (source := getattr(settings, key)) is not None
    }
    return dataclasses.replace(settings, **routes)


def given_routes(source: Any, web: Web, settings: Settings, monitor: Monitor) -> tuple[Route, ...]:
    """Routes by zone id, from the value of a `routes` option."""
    timetabled = settings.model_record.timetabled
    routes = _read(source, web, monitor, timetabled) if isinstance(source, str) else map(Route.of, source)
    return tuple(route if timetabled else Route(route, route.name) for route in routes)


def _read(source: str, web: Web, monitor: Monitor, timetabled: bool) -> tuple[Route, ...]:
    """The panel plans from one feed again and again, so the last zip file's routes are kept."""
    global _last_zip
    path, _ = split_source(source)
    if path.suffix.lower() != ".zip" or not (path.is_file() and os.access(path, os.R_OK)):
        return read_routes(source, web, monitor, timetabled)
    key, last = (source, hashlib.sha256(path.read_bytes()).digest(), web, timetabled, language()), _last_zip
    if last is None or last[0] != key:
        said = Recorder(monitor)
        _last_zip = last = key, read_routes(source, web, said, timetabled), said
    last[2].repeat_to(monitor)
    return last[1]
