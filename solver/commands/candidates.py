"""Count and query the candidate routes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor
from ..options.candidates import Query
from ..options.declare import Command, Option, Source
from ..options.settings import Settings
from .inputs import PLAN, WEB, keeps_inputs
from .plan import show_routes

OUT = Option("out", "file", phrase("Drawn routes"), phrase("A GeoPackage for the routes that are drawn."))
_WEB = replace(WEB, required=False)
_PLAN = replace(
    PLAN,
    required=False,
    help=phrase("In place of a web: a service plan, for alternatives to one of its routes."),
)


@keeps_inputs()
def count_candidates(
    web: Source | None = None,
    out: Source | None = None,
    *,
    plan: Source | None = None,
    settings: Settings = Settings(),
    query: Query = Query(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Count the routes within the limits. Returns `count`, the drawn `routes`, and `out`.

    With a `plan`, whose own web and settings then hold, `count` is of the routes that were tried in the place
    of one of its own, and `alternatives` has the figures of the best.
    """
    from ..files.drawn_routes import write_drawn_routes
    from ..files.web_file import read_web
    from ..io.atomic import check_replaceable
    from ..search.query import count_and_draw, queried_problem

    if (plan is None) != (query.instead_of is None) or (plan is None and web is None):
        raise InputError(
            tr(
                "Give {web}, or else both {plan} and {route}.",
                web=_WEB.title,
                plan=_PLAN.title,
                route=query.title("instead_of"),
            )
        )
    if out is not None and not query.draw and plan is None:
        raise InputError(tr("{option} needs {other} as well.", option=OUT.title, other=query.title("draw")))
    if out is not None:
        check_replaceable(out)
    if web is None or plan is not None:
        return _alternatives(plan or "", out, query, monitor)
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


def _alternatives(source: Source, out: Source | None, query: Query, monitor: Monitor) -> dict[str, Any]:
    from ..files.drawn_routes import write_alternatives
    from ..files.plan_file import read_plan
    from ..search.alternatives import alternatives

    plan = read_plan(source)
    count, found = alternatives(plan, query, monitor)
    if out is not None:
        write_alternatives(plan.problem, found, out)
    monitor.progress(1)
    routes = [one.route.converted(plan.problem.web.ids_of) for one in found]
    return {
        "count": count,
        "routes": [list(route) for route in routes],
        "alternatives": [{**one._asdict(), "route": route.as_json()} for one, route in zip(found, routes)],
        "out": out and str(out),
    }


def _show(result: dict[str, Any]) -> str:
    return f"{show_routes(result)}\n{result['count']}".lstrip()


COMMAND = Command(
    "candidates",
    phrase("Count the routes within the limits, and draw some of them."),
    count_candidates,
    (_WEB, _PLAN, OUT),
    {"query": Query, "settings": Settings},
    _show,
    main=("web", "model", "centre", "max_min", "through", "avoid", "draw", "plan", "instead_of", "out"),
)
