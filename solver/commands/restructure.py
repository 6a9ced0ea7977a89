"""Plan for a sequence of periods, each from the one before, and compare them."""

from __future__ import annotations

from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.columns import Columns
from ..options.declare import Command, Source
from ..options.demand import Gravity
from ..options.settings import Settings
from ..options.studies import DEMAND, EFFORT, PERIODS, STUDY, WEB
from ..options.web import RoadOptions
from .batches import show_table
from .inputs import OUT_FOLDER


def restructure(
    study: Source | None,
    out: Source,
    web: Source | None = None,
    demand: Source | None = None,
    periods: Source | None = None,
    *,
    effort: str = EFFORT.default,
    settings: Settings = Settings(),
    columns: Columns = Columns(),
    estimate: Gravity = Gravity(),
    road_options: RoadOptions = RoadOptions(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write periods.csv, its chart, changes.gpkg, a plan for each period, and saved-study.toml."""
    from ..studies.batch.runner import open_batch
    from ..studies.outputs.periods import save_periods
    from ..studies.periods import plan_periods
    from ..studies.study_file import assembled_study
    from ..studies.towns import read_towns

    monitor.progress(0, tr("Reading the study"))
    files = {"web": web, "demand": demand}
    whole = assembled_study(study, files, (columns, estimate, road_options), settings, periods, effort)
    base, towns = read_towns(whole, Stage(monitor, 0, 0.2))
    with open_batch(out, base.threads, None, monitor, whole.effort == "brisk") as batch:
        planned = plan_periods(base, towns, batch, Stage(monitor, 0.2, 0.9))
    return save_periods(whole, planned, out, Stage(monitor, 0.9, 1))


COMMAND = Command(
    "restructure",
    phrase("Plan for a sequence of periods, each from the one before, and compare them."),
    restructure,
    (STUDY, WEB, DEMAND, PERIODS, OUT_FOLDER, EFFORT),
    {"settings": Settings, "columns": Columns, "estimate": Gravity, "road_options": RoadOptions},
    show_table,
)
