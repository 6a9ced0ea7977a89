"""The gain from changing 0, 1, 2, ... of today's routes."""

from __future__ import annotations

from typing import Any

from ..errors import InputError
from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor, Stage
from ..options import Command, Source
from ..settings import Settings
from .batches import EFFORT, show_table
from .columns import Columns
from .inputs import DEMAND, OUT_FOLDER, WEB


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

    There is one vehicle for each of today's routes, whatever `settings.vehicles` says.
    """
    from ..files.problem_files import load_problem, named_routes
    from ..files.studies.gains import save_gains
    from ..studies.batch.runner import open_batch
    from ..studies.changes import plans_by_changes
    from ..studies.compare import varied

    if not settings.current:
        raise InputError(tr("{option} needs a value.", option=settings.title("current")))
    monitor.progress(0, tr("Reading the web and the demand"))
    problem = load_problem(web, demand, settings, columns, monitor)
    problem = varied(problem, vehicles=len(problem.current))
    with open_batch(out, problem.threads, None, monitor, EFFORT.read(effort) == "brisk") as batch:
        allowances = plans_by_changes(problem, batch, Stage(monitor, 0.03, 0.9))
    names = named_routes(settings.current, problem.web, SILENT)[1]
    return save_gains(problem, names, allowances, out, Stage(monitor, 0.9, 1))


COMMAND = Command(
    "changes",
    phrase("Show the gain from changing 0, 1, 2, ... of today's routes."),
    weigh_changes,
    (WEB, DEMAND, OUT_FOLDER, EFFORT),
    {"settings": Settings, "columns": Columns},
    show_table,
)
