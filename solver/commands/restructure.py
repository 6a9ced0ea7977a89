"""Plan for a sequence of periods, each from the one before, and compare them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor, Stage
from ..options import Command, Option, Options, Source, option
from ..settings import Settings
from .batches import EFFORT, show_table
from .columns import Columns
from .demand import Gravity
from .inputs import OUT_FOLDER
from .web import RoadOptions

STUDY = Option(
    "study",
    "file",
    phrase("Study file"),
    phrase(
        "A study.toml, or the saved-study.toml of an earlier run. Options that differ from their defaults "
        "replace its own."
    ),
)
WEB = Option("web", "file", phrase("Spider web"), phrase("The town's web, where no study file gives it."))
DEMAND = Option(
    "demand",
    "file",
    phrase("Demand"),
    phrase(
        "Trips a day for the periods that have no table of their own. Unset, they are estimated from "
        "population."
    ),
)
PERIODS = Option(
    "periods",
    "file",
    phrase("Periods"),
    phrase(
        "A table with one row for each period, in order. What a row leaves empty is as in the town today."
    ),
)


@dataclass(frozen=True)
class Period(Options):
    """One state of the town. What is unset is as in the study, not as in the period before."""

    name: str = option(None, "text", phrase("Name"), phrase("Such as a year."), required=True)
    vehicles: int | None = option(
        None, "int", phrase("Vehicles"), phrase("The fleet in this period."), minimum=1, maximum=1000
    )
    max_changes: int | None = option(
        None,
        "int",
        phrase("Most routes changed"),
        phrase("At most this many routes differ from those of the period before."),
        minimum=0,
    )
    closed: str | None = option(
        None, "file", phrase("Closures"), phrase("Points, lines or polygons that close roads in this period.")
    )
    population: str | None = option(
        None,
        "file",
        phrase("Population table"),
        phrase("People by zone or small area, such as a published projection. It scales the demand."),
    )
    population_field: str | None = option(
        None,
        "field",
        phrase("Population column"),
        phrase("That table's column for this period. Unset, it is the one with the period's name."),
    )
    demand: str | None = option(
        None, "file", phrase("OD table"), phrase("This period's own trips, which population does not scale.")
    )
    demand_factor: float | None = option(
        None,
        "float",
        phrase("Demand factor"),
        phrase("Multiplies every trip: 0.8 is a fifth fewer."),
        minimum=0.001,
        maximum=1000,
    )
    roads: str | None = option(
        None, "file", phrase("Roads"), phrase("This period's whole road network, in place of the web's.")
    )
    closed_links: tuple[tuple[str, str], ...] | None = option(
        None,
        "links",
        phrase("Closed links"),
        phrase("Links that are lost, each as two zone ids: 03:07,07:12."),
    )
    assumption: str | None = option(
        None, "text", phrase("Assumption"), phrase("What is assumed, not known. The results repeat it.")
    )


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
    from ..files.studies.periods import save_periods
    from ..files.studies.study_file import assembled_study
    from ..files.studies.towns import read_towns
    from ..studies.batch.runner import open_batch
    from ..studies.periods import plan_periods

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
