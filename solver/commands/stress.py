"""Test a plan against lost links, hazard areas, and uncertain demand and delay."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor, Stage
from ..options import Command, Option, Options, Source, option
from ..settings import SECONDS
from .batches import EFFORT, SCHEDULER, show_table
from .inputs import OUT_FOLDER, PLAN

HAZARDS = Option(
    "hazards",
    "file",
    phrase("Hazard areas"),
    phrase("Polygons, such as a flood or a landslide, in which the roads fail. Each is tested on its own."),
)


@dataclass(frozen=True)
class Stress(Options):
    """Which tests to make, and how hard to search in each."""

    hazard_name: str | None = option(
        None,
        "field",
        phrase("Hazard name field"),
        phrase("Polygons with the same value in this field fail together, under that name."),
    )
    hazards_together: bool = option(
        False,
        "bool",
        phrase("All hazard areas fail together"),
        phrase("Take the whole layer as one event, as with the many polygons of a flood map."),
    )
    link_losses: bool = option(
        True,
        "bool",
        phrase("Test the loss of each link"),
        phrase("Score the plan without each link in turn, and make a stand-by plan for it."),
    )
    max_changes: int | None = option(
        None,
        "int",
        phrase("Most routes changed in a stand-by plan"),
        phrase("Routes that are cut always change. Unset, any route may."),
        minimum=0,
    )
    draws: int = option(
        100,
        "int",
        phrase("Draws"),
        phrase("How many times demand and link times are drawn. 0 leaves this test out."),
        minimum=0,
        maximum=100_000,
    )
    demand_spread: float = option(
        0.3,
        "float",
        phrase("Spread of demand"),
        phrase("The standard deviation of the trips between two zones, as a share of them: 0.3 is 30%."),
        minimum=0,
        maximum=3,
    )
    time_spread: float = option(
        0.15,
        "float",
        phrase("Spread of link times"),
        phrase("The standard deviation of a link's time, as a share of it: 0.15 is 15%."),
        minimum=0,
        maximum=3,
    )
    alternatives: int = option(
        3,
        "int",
        phrase("Near-best plans"),
        phrase("At most this many plans are offered that are nearly as good and use other links."),
        minimum=0,
        maximum=20,
    )
    margin: float = option(
        0.1,
        "float",
        phrase("Margin of a near-best plan"),
        phrase("How much worse its objective may be, as a share of the plan's: 0.1 is 10%."),
        minimum=0,
        maximum=1,
        advanced=True,
    )
    effort: str = option("brisk", "choice", EFFORT.label, EFFORT.help, choices=EFFORT.choices)
    seed: int = option(
        0,
        "int",
        phrase("Random seed"),
        phrase("The same seed gives the same draws."),
        minimum=0,
        maximum=2**31 - 1,
        advanced=True,
    )
    time_limit_s: float = option(
        60.0,
        "float",
        phrase("Time limit of each search"),
        phrase("There is one search for each draw, and for each link that the plan uses."),
        flag="--time-limit",
        unit=SECONDS,
        minimum=0.01,
    )
    threads: int | None = option(
        None,
        "int",
        phrase("Threads"),
        phrase("How many processor cores to use. Unset, all of them."),
        minimum=1,
        maximum=1024,
        advanced=True,
    )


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
    from ..files.studies.hazards import read_hazards
    from ..files.studies.stress import save_stress
    from ..studies.batch.runner import open_batch
    from ..studies.compare import varied
    from ..studies.stress import stress_plan

    monitor.progress(0, tr("Reading the plan"))
    tested = read_plan(plan)
    areas = read_hazards(hazards, tested.problem.web, tests) if hazards else []
    cores = varied(tested.problem, threads=tests.threads).threads
    with open_batch(out, cores, scheduler, monitor, tests.effort == "brisk") as batch:
        found = stress_plan(tested, areas, tests, batch, Stage(monitor, 0.02, 0.85))
    return save_stress(found, tests, out, Stage(monitor, 0.85, 1))


COMMAND = Command(
    "stress",
    phrase("Test a plan against lost links, hazard areas, and uncertain demand and delay."),
    stress,
    (PLAN, OUT_FOLDER, HAZARDS, SCHEDULER),
    {"tests": Stress},
    show_table,
)
