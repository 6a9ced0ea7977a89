"""Score a planner's own routes, with the outputs of a plan."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor
from ..options.columns import Columns
from ..options.declare import Command, Option, Source
from ..options.settings import Settings
from .inputs import DEMAND, OUT_FOLDER, WEB, keeps_inputs
from .plan import show_routes
from .saving import save_with_timetable

ROUTES = Option(
    "routes",
    "routes",
    phrase("Routes to score"),
    phrase("A plan.json, a line layer or a GTFS feed."),
    required=True,
)


@keeps_inputs(
    web="inputs/web.gpkg", demand="inputs/demand.csv", routes="inputs/today.zip", current="inputs/today.zip"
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

    Unless the model plans runs, there is one vehicle for each route, whatever `settings.vehicles` says.
    Broken limits are warnings. Today's routes that are booked by phone are added, as no plan replaces them.
    """
    from ..files.plan_file import check_plan_folder
    from ..files.problem_files import given_routes, load_problem
    from ..models.score import given_plan

    check_plan_folder(out, settings)
    monitor.progress(0, tr("Reading the web and the demand"))
    routes = ROUTES.read(routes)
    problem = load_problem(web, demand, settings, columns, monitor, routes)
    given = given_routes(routes, problem.web, problem.settings, monitor)
    monitor.progress(0.5, tr("Scoring the routes"))
    named = partial(problem.web.zones_named, where=ROUTES.title)
    scored = [route.converted(named) for route in given]
    booked = [one for one in problem.today if one.kept and one.kept.booked and one[:] not in scored]
    return save_with_timetable(given_plan(problem, [*scored, *booked]), out, monitor)


COMMAND = Command(
    "evaluate",
    phrase("Score routes of your own."),
    evaluate,
    (WEB, DEMAND, ROUTES, OUT_FOLDER),
    {"settings": Settings, "columns": Columns},
    show_routes,
    main=("web", "demand", "routes", "current", "model", "vehicles", "centre", "out"),
)
