"""Count and query the candidate routes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor
from ..options import Command, Option, Options, Source, option
from ..settings import Settings
from .inputs import WEB
from .plan import show_routes

OUT = Option("out", "file", phrase("Drawn routes"), phrase("A GeoPackage for the routes that are drawn."))

ROUTE_SETTINGS = (
    "model",
    "min_km",
    "max_km",
    "max_min",
    "min_stops",
    "max_stops",
    "speed_kmh",
    "dwell_s",
    "starts",
    "ends",
    "forbidden",
    "seed",
    "time_limit_s",
    "memory_mb",
)
"""The settings that bear on the count. The others are accepted, so one set of flags serves all."""


@dataclass(frozen=True)
class Query(Options):
    """Which of the candidates to count, and how many of them to draw."""

    through: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Through zones"),
        phrase("Only routes that stop at all of these zone ids, comma-separated."),
    )
    avoid: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Avoiding zones"),
        phrase("Only routes that stop at none of these zone ids, comma-separated."),
    )
    through_links: tuple[tuple[str, str], ...] | None = option(
        None,
        "links",
        phrase("Through links"),
        phrase("Only routes that use all of these links: 03:07,07:12."),
    )
    avoid_links: tuple[tuple[str, str], ...] | None = option(
        None,
        "links",
        phrase("Avoiding links"),
        phrase("Only routes that use none of these links: 03:07,07:12."),
    )
    draw: int = option(
        0,
        "int",
        phrase("Routes to draw"),
        phrase("Draw this many different routes at random from those counted."),
        minimum=0,
        maximum=100_000,
    )


def count_candidates(
    web: Source,
    out: Source | None = None,
    *,
    settings: Settings = Settings(),
    query: Query = Query(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Count the routes within the limits. Returns `count`, the drawn `routes`, and `out`."""
    from ..candidates.query import count_and_draw, queried_problem
    from ..files.drawn_routes import write_drawn_routes
    from ..files.web_file import read_web

    if out is not None and not query.draw:
        raise InputError(tr("{option} needs {other} as well.", option=OUT.title, other=query.title("draw")))
    problem = queried_problem(read_web(web, monitor), settings, query)
    count, routes = count_and_draw(problem, query, monitor)
    if out is not None:
        write_drawn_routes(problem, routes, out)
    monitor.info(tr("Routes within the limits: {count:,}.", count=count))
    monitor.progress(1)
    return {
        "count": count,
        "routes": [list(problem.web.ids_of(route)) for route in routes],
        "out": out and str(out),
    }


def _show(result: dict[str, Any]) -> str:
    return f"{show_routes(result)}\n{result['count']}".lstrip()


COMMAND = Command(
    "candidates",
    phrase("Count the routes within the limits, and draw some of them."),
    count_candidates,
    (WEB, OUT),
    {"query": Query, "settings": Settings},
    _show,
)
