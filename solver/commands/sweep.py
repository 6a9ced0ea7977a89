"""Riders, route time and cost against the number of vehicles."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor, Stage
from ..options import Command, Options, Source, option
from ..settings import Settings
from .batches import EFFORT, SCHEDULER, show_table
from .columns import Columns
from .inputs import DEMAND, OUT_FOLDER, WEB


@dataclass(frozen=True)
class Fleets(Options):
    """The fleets to plan for."""

    from_vehicles: int = option(
        3,
        "int",
        phrase("Smallest fleet"),
        phrase("The number of vehicles that the sweep starts from."),
        flag="--from",
        minimum=1,
        maximum=1000,
    )
    to_vehicles: int = option(
        8,
        "int",
        phrase("Largest fleet"),
        phrase("The number of vehicles that the sweep ends at."),
        flag="--to",
        minimum=1,
        maximum=1000,
    )
    front_points: int = option(
        6,
        "int",
        phrase("Points on the front"),
        phrase(
            "How many budgets of route time to try for the fleet set under Vehicles. 0 leaves the front out."
        ),
        minimum=0,
        maximum=100,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.from_vehicles > self.to_vehicles:
            raise InputError(
                tr(
                    "{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.",
                    low=self.title("from_vehicles"),
                    least=self.from_vehicles,
                    high=self.title("to_vehicles"),
                    most=self.to_vehicles,
                )
            )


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
    from ..files.studies.sweep import save_sweep
    from ..studies.batch.runner import open_batch
    from ..studies.sweep import sweep_fleet

    monitor.progress(0, tr("Reading the web and the demand"))
    problem = load_problem(web, demand, settings, columns, monitor)
    sizes = range(fleets.from_vehicles, fleets.to_vehicles + 1)
    with open_batch(out, problem.threads, scheduler, monitor, EFFORT.read(effort) == "brisk") as batch:
        found = sweep_fleet(problem, sizes, fleets.front_points, batch, Stage(monitor, 0.03, 0.9))
    return save_sweep(found, out, Stage(monitor, 0.9, 1))


COMMAND = Command(
    "sweep",
    phrase("Plan for a range of fleets: riders and cost against the number of vehicles."),
    sweep,
    (WEB, DEMAND, OUT_FOLDER, EFFORT, SCHEDULER),
    {"fleets": Fleets, "settings": Settings, "columns": Columns},
    show_table,
)
