"""Read everything that a plan is made from."""

from __future__ import annotations

import dataclasses
from typing import Any

from ..commands.columns import Columns
from ..monitor import Monitor
from ..options import Source
from ..problem import Problem
from ..settings import Settings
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
        key: named_routes(source, web, monitor)[0]
        for key in ("current", "pinned")
        if (source := getattr(settings, key)) is not None
    }
    return dataclasses.replace(settings, **routes)


def named_routes(
    source: Any, web: Web, monitor: Monitor
) -> tuple[tuple[tuple[str, ...], ...], tuple[str, ...]]:
    """The zone ids and the names of routes, from the value of a `routes` option."""
    if not isinstance(source, str):
        return source, ()
    given = read_routes(source, web, monitor)
    return tuple(given.routes), tuple(given.names)
