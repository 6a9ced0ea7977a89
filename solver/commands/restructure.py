"""Plan for a sequence of periods, each from the one before, and compare them."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.columns import Columns
from ..options.declare import Command, Source
from ..options.demand import Gravity
from ..options.settings import Settings
from ..options.studies import DEMAND, EFFORT, PERIODS, STUDY, WEB
from ..options.web import RoadOptions
from .batches import save_study, show_table
from .inputs import OUT_FOLDER, input_files, keeps_inputs
from .web import COMMAND as BUILD_WEB

if TYPE_CHECKING:
    from ..studies.study_file import Study
    from ..web.model import Web


@keeps_inputs()
def restructure(
    study: Source | None,
    out: Source,
    web: Source | None = None,
    demand: Source | None = None,
    periods: Source | None = None,
    *,
    effort: str | None = None,
    settings: Settings = Settings(),
    columns: Columns = Columns(),
    estimate: Gravity = Gravity(),
    road_options: RoadOptions = RoadOptions(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write periods.csv, its chart, changes.gpkg, a plan for each period, and saved-study.toml."""
    from ..io.atomic import minding
    from ..studies.batch.runner import open_batch
    from ..studies.outputs.folder import check_study_folder
    from ..studies.outputs.periods import period_results
    from ..studies.periods import plan_periods
    from ..studies.study_file import assembled_study, study_text
    from ..studies.towns import read_towns

    monitor.progress(0, tr("Reading the study"))
    files = {"web": web, "demand": demand}
    whole = assembled_study(study, files, (columns, estimate, road_options), settings, periods, effort)
    saved = _saved_as(whole, study, Path(out))
    parts = (whole.town, whole.settings, *(period.given for period in whole.periods))
    with minding(file for part in parts for file in input_files(part).values()):
        check_study_folder(out, "changes.gpkg", ("periods.csv", "periods.png", *saved), ("period",))
        base, towns = read_towns(whole, web_of(whole, Stage(monitor, 0, 0.1)), Stage(monitor, 0.1, 0.2))
        with open_batch(out, base.threads, None, monitor, whole.effort == "brisk") as batch:
            planned = plan_periods(base, towns, batch, Stage(monitor, 0.2, 0.9))
        texts = dict.fromkeys(saved, study_text(whole, Path(out).resolve()))
        return save_study(replace(period_results(planned), texts=texts), batch, out, monitor, monitor)


def _saved_as(whole: Study, given: Source | None, out: Path) -> list[str]:
    """The name to save a study under. The file that it came from stays, and may say it all already."""
    from ..studies.study_file import read_study

    if not given or Path(given).resolve() != (out / "saved-study.toml").resolve():
        return ["saved-study.toml"]
    return [] if whole == read_study(given) else ["saved-study-2.toml"]


def web_of(study: Study, monitor: Monitor) -> Web:
    """The web that `[town]` names, or else the one that `busweb web` builds from it."""
    from ..files.web_file import read_web

    if study.town.get("web"):
        return read_web(study.town["web"], monitor)
    given = {key: value for key, value in study.town.items() if key in BUILD_WEB.options}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        return read_web(BUILD_WEB.run({**given, "out": Path(scratch, "web.gpkg")}, monitor)["web"])


COMMAND = Command(
    "restructure",
    phrase("Plan for a sequence of periods, each from the one before, and compare them."),
    restructure,
    (STUDY, WEB, DEMAND, PERIODS, OUT_FOLDER, replace(EFFORT, depends_on="study")),
    {"settings": Settings, "columns": Columns, "estimate": Gravity, "road_options": RoadOptions},
    show_table,
    main=(
        *("study", "web", "demand", "periods", "current"),
        *("model", "vehicles", "effort", "time_limit_s", "out"),
    ),
)
