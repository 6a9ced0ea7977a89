"""Score a planner's own routes, with the outputs of a plan."""

from __future__ import annotations

from typing import Any

from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor
from ..options import Command, Option, Source
from ..settings import Settings
from .columns import Columns
from .inputs import DEMAND, OUT_FOLDER, WEB
from .plan import show_routes

ROUTES = Option(
    "routes",
    "routes",
    phrase("Routes to score"),
    phrase("A plan.json, a line layer or a GTFS feed."),
    required=True,
)


def evaluate(
    web: Source,
    demand: Source,
    routes: Any,
    out: Source,
    *,
    settings: Settings = Settings(),
    columns: Columns = Columns(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Score routes, given as a file or as lists of zone ids, and write their plan folder.

    There is one vehicle for each route, whatever `settings.vehicles` says. Broken limits are warnings.
    """
    from ..files.plan_file import check_plan_folder, save_plan
    from ..files.problem_files import load_problem, named_routes
    from ..models.score import given_plan

    check_plan_folder(out)
    monitor.progress(0, tr("Reading the web and the demand"))
    problem = load_problem(web, demand, settings, columns, monitor)
    route_ids, names = named_routes(ROUTES.read(routes), problem.web, monitor)
    monitor.progress(0.5, tr("Scoring the routes"))
    plan = given_plan(problem, [problem.web.zones_named(ids, ROUTES.title) for ids in route_ids], names)
    return save_plan(plan, out, monitor)


COMMAND = Command(
    "evaluate",
    phrase("Score routes of your own."),
    evaluate,
    (WEB, DEMAND, ROUTES, OUT_FOLDER),
    {"settings": Settings, "columns": Columns},
    show_routes,
)
