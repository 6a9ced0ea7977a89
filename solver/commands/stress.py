"""Test a plan against lost links, hazard areas, and uncertain demand and delay."""

from __future__ import annotations

from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.declare import Command, Option, Source
from ..options.studies import SCHEDULER, Stress
from .batches import show_table
from .inputs import OUT_FOLDER, PLAN, keeps_inputs

HAZARDS = Option(
    "hazards",
    "file",
    phrase("Hazard areas"),
    phrase("Polygons, such as a flood or a landslide, in which the roads fail. Each is tested on its own."),
)


@keeps_inputs()
def stress(
    plan: Source,
    out: Source,
    hazards: Source | None = None,
    scheduler: str | None = None,
    *,
    tests: Stress = Stress(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write link_loss.csv, demand_draws.csv, stress.gpkg, charts, and the stand-by and near-best plans."""
    from ..files.plan_file import read_plan
    from ..scheduling.stored import with_stored_timetable
    from ..studies.batch.runner import open_batch
    from ..studies.compare import varied
    from ..studies.hazards import read_hazards
    from ..studies.outputs.folder import check_study_folder, save_results
    from ..studies.outputs.stress import stress_results
    from ..studies.stress import stress_plan

    tables = ("link_loss.csv", "hazard_loss.csv", "demand_draws.csv", "alternatives.csv")
    check_study_folder(
        out, "stress.gpkg", (*tables, "link_loss.png", "demand_draws.png"), ("link", "hazard", "alternative")
    )
    monitor.progress(0, tr("Reading the plan"))
    tested = read_plan(plan)
    if tested.problem.model.timetabled:
        tested = with_stored_timetable(tested, plan, Stage(monitor, 0, 0.02))
    areas = read_hazards(hazards, tested.problem.web, tests, monitor) if hazards else []
    cores = varied(tested.problem, threads=tests.threads).threads
    with open_batch(out, cores, scheduler, monitor, tests.effort == "brisk") as batch:
        found = stress_plan(tested, areas, tests, batch, Stage(monitor, 0.02, 0.85))
    return save_results(stress_results(found, tests), out, Stage(monitor, 0.85, 1))


COMMAND = Command(
    "stress",
    phrase("Test a plan against lost links, hazard areas, and uncertain demand and delay."),
    stress,
    (PLAN, OUT_FOLDER, HAZARDS, SCHEDULER),
    {"tests": Stress},
    show_table,
    main=(
        *("plan", "hazards", "hazard_name"),
        *("link_losses", "max_changes", "draws", "alternatives", "effort", "time_limit_s", "out"),
    ),
)
