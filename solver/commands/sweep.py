"""Riders, route time and cost against the number of vehicles."""

from __future__ import annotations

from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.columns import Columns
from ..options.declare import Command, Source
from ..options.settings import Settings
from ..options.studies import EFFORT, SCHEDULER, Fleets
from .batches import save_study, show_table
from .inputs import DEMAND, OUT_FOLDER, WEB, keeps_inputs


@keeps_inputs()
def sweep(
    web: Source,
    demand: Source,
    out: Source,
    scheduler: str | None = None,
    *,
    effort: str = EFFORT.default,
    fleets: Fleets = Fleets(),
    settings: Settings = Settings(),
    columns: Columns = Columns(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write sweep.csv and front.csv, their charts and layers, and the plan behind each point."""
    from ..files.problem_files import load_problem
    from ..studies.batch.runner import open_batch
    from ..studies.outputs.folder import check_study_folder
    from ..studies.outputs.sweep import sweep_results
    from ..studies.sweep import sweep_fleet

    check_study_folder(
        out, "sweep.gpkg", ("sweep.csv", "sweep.png", "front.csv", "front.png"), ("vehicles", "front")
    )
    monitor.progress(0, tr("Reading the web and the demand"))
    problem = load_problem(web, demand, settings, columns, monitor)
    sizes = range(fleets.from_vehicles, fleets.to_vehicles + 1)
    with open_batch(out, problem.threads, scheduler, monitor, EFFORT.read(effort) == "brisk") as batch:
        found = sweep_fleet(problem, sizes, fleets.front_points, batch, Stage(monitor, 0.03, 0.9))
    return save_study(sweep_results(found), batch, out, monitor) | {
        "fewest_vehicles": found.fewest.vehicles if found.fewest else None,
        "fewest_proved": bool(found.fewest and found.fewest.proved),
    }


COMMAND = Command(
    "sweep",
    phrase("Plan for a range of fleets: riders and cost against the number of vehicles."),
    sweep,
    (WEB, DEMAND, OUT_FOLDER, EFFORT, SCHEDULER),
    {"fleets": Fleets, "settings": Settings, "columns": Columns},
    show_table,
    main=(
        *("web", "demand", "from_vehicles", "to_vehicles", "current"),
        *("model", "vehicles", "effort", "time_limit_s", "out"),
    ),
)
