"""Read everything that a plan is made from."""

from __future__ import annotations

import dataclasses
from typing import Any

from ..base.monitor import Monitor
from ..options.columns import Columns
from ..options.declare import Source
from ..options.settings import Settings
from ..problem.problem import Problem
from ..problem.route import Route
from ..web.model import Web
from .demand_file import read_demand
from .routes_file import read_routes
from .web_file import read_web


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
    routes = (
        read_routes(source, web, monitor, timetabled) if isinstance(source, str) else map(Route.of, source)
    )
    return tuple(route if timetabled else Route(route, route.name) for route in routes)
