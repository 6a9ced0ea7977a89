"""Count and query the candidate routes."""

from __future__ import annotations

from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor
from ..options.candidates import Query
from ..options.declare import Command, Option, Source
from ..options.settings import Settings
from .inputs import WEB, keeps_inputs
from .plan import show_routes

OUT = Option("out", "file", phrase("Drawn routes"), phrase("A GeoPackage for the routes that are drawn."))


@keeps_inputs()
def count_candidates(
    web: Source,
    out: Source | None = None,
    *,
    settings: Settings = Settings(),
    query: Query = Query(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Count the routes within the limits. Returns `count`, the drawn `routes`, and `out`."""
    from ..files.drawn_routes import write_drawn_routes
    from ..files.web_file import read_web
    from ..io.atomic import check_replaceable
    from ..search.query import count_and_draw, queried_problem

    if out is not None and not query.draw:
        raise InputError(tr("{option} needs {other} as well.", option=OUT.title, other=query.title("draw")))
    if out is not None:
        check_replaceable(out)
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
