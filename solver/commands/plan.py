"""Web and demand in; routes, link loads and zone service out."""

from __future__ import annotations

from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.columns import Columns
from ..options.declare import Command, Source
from ..options.settings import Settings
from .inputs import DEMAND, OUT_FOLDER, WEB, keeps_inputs
from .saving import save_with_timetable


@keeps_inputs(web="inputs/web.gpkg", demand="inputs/demand.csv", current="inputs/today.zip")
def make_plan(
    web: Source,
    demand: Source,
    out: Source,
    *,
    settings: Settings = Settings(),
    columns: Columns = Columns(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Find the best routes and write their plan folder. Returns what plan.json holds, and `folder`."""
    from ..files.plan_file import check_plan_folder
    from ..files.problem_files import load_problem
    from ..rehearsal import compiling_ahead
    from ..search.solve import solve

    check_plan_folder(out, settings)
    monitor.progress(0, tr("Reading the web and the demand"))
    problem = load_problem(web, demand, settings, columns, monitor)
    with compiling_ahead(problem):
        plan = solve(problem, Stage(monitor, 0.03, 0.85 if problem.model.timetabled else 0.95))
        return save_with_timetable(plan, out, monitor)


def show_routes(result: dict[str, Any]) -> str:
    return "\n".join(f"{number}: {' - '.join(route)}" for number, route in enumerate(result["routes"], 1))


COMMAND = Command(
    "plan",
    phrase("Find the best routes for a web and its demand."),
    make_plan,
    (WEB, DEMAND, OUT_FOLDER),
    {"settings": Settings, "columns": Columns},
    show_routes,
    main=(
        *("web", "demand", "current"),
        *("model", "vehicles", "hours", "centre", "coverage", "time_limit_s", "out"),
    ),
)
