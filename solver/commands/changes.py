"""The gain from changing 0, 1, 2, ... of today's routes."""

from __future__ import annotations

from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.columns import Columns
from ..options.declare import Command, Source
from ..options.settings import Settings
from ..options.studies import EFFORT
from .batches import save_study, show_table
from .inputs import DEMAND, OUT_FOLDER, WEB, keeps_inputs


@keeps_inputs()
def weigh_changes(
    web: Source,
    demand: Source,
    out: Source,
    *,
    effort: str = EFFORT.default,
    settings: Settings,
    columns: Columns = Columns(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write gains.csv, its chart and layers, and a plan for each limit up to `settings.max_changes`.

    Unless routes share a fleet, there is a vehicle for each of today's, whatever `settings.vehicles` says.
    """
    from ..files.problem_files import load_problem
    from ..studies.batch.runner import open_batch
    from ..studies.changes import plans_by_changes, with_todays_fleet
    from ..studies.outputs.folder import check_study_folder
    from ..studies.outputs.gains import gain_results

    if not settings.current:
        raise InputError(tr("{option} needs a value.", option=settings.title("current")))
    check_study_folder(out, "gains.gpkg", ("gains.csv", "gains.png"), ("changes",))
    monitor.progress(0, tr("Reading the web and the demand"))
    problem = with_todays_fleet(load_problem(web, demand, settings, columns, monitor))
    with open_batch(out, problem.threads, None, monitor, EFFORT.read(effort) == "brisk") as batch:
        allowances = plans_by_changes(problem, batch, Stage(monitor, 0.03, 0.9))
    return save_study(gain_results(problem, allowances), batch, out, monitor)


COMMAND = Command(
    "changes",
    phrase("Show the gain from changing 0, 1, 2, ... of today's routes."),
    weigh_changes,
    (WEB, DEMAND, OUT_FOLDER, EFFORT),
    {"settings": Settings, "columns": Columns},
    show_table,
    main=("web", "demand", "current", "max_changes", "model", "effort", "time_limit_s", "out"),
)
