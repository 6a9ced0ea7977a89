"""The outputs of every algorithm that writes a plan's folder."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingContext

from ...solver.base.i18n import phrase, tr
from ...solver.options.declare import Option
from ...solver.options.models import COVERAGE, HOURS, KM
from ..styles import PLAN_LAYERS
from .command import CommandAlgorithm
from .page import Page, read_rows
from .results import Figure, OutputFile, OutputLayer
from .sources import ANY_GEOMETRY, LINES, POINTS, TABLE

_GEOMETRIES = {
    **dict.fromkeys(("stops", "changes", "places", "residents"), POINTS),
    **dict.fromkeys(("routes", "variants", "link_loads"), LINES),
}
_MOST_STEPS = 40
TIMETABLE_PAGE = Path("timetable", "timetable.html")
AS_IN_PAPER = Option(
    "as_in_paper",
    "bool",
    phrase("Plan as in the paper"),
    phrase(
        "The direct model and the method of Yoshino, Hato and Yaginuma: one route for each vehicle, and no "
        "timetable. It suits about 25 zones."
    ),
    False,
)


class PlanAlgorithm(CommandAlgorithm):
    GROUP = "plan"
    STACK = phrase("Bus plan")
    PAGE = phrase("Summary of the plan")
    LAYERS = tuple(
        OutputLayer(f"OUT_{table.upper()}", title, _GEOMETRIES.get(table, ANY_GEOMETRY), table, "plan.gpkg")
        for table, title in PLAN_LAYERS.items()
    )
    FILES: ClassVar[tuple[OutputFile, ...]] = (
        OutputFile("PLAN_JSON", phrase("Routes and figures"), "plan.json"),
        OutputFile("TIMETABLE", phrase("Folder of the timetable"), "timetable", folder=True),
        OutputFile("GTFS", phrase("GTFS feed"), "timetable/gtfs.zip"),
    )
    FIGURES: ClassVar[tuple[Figure, ...]] = (
        Figure("OBJECTIVE_VALUE", phrase("Value of the objective"), "summary.objective"),
        Figure("RIDERS", phrase("Riders a day"), "summary.riders"),
        Figure("ROUTE_MIN", phrase("Total route time, min"), "summary.route_min"),
        Figure("MEAN_TRIP_MIN", phrase("Mean trip, min"), "summary.mean_trip_min"),
        Figure("DAILY_COST", phrase("Cost a day"), "summary.cost"),
        Figure("VEHICLE_HOURS", HOURS.label, "summary.vehicle_hours"),
        Figure("VEHICLE_KM", KM.label, "summary.vehicle_km"),
        Figure("SHARE_NEAR_STOP", COVERAGE.label, "summary.coverage"),
    )

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        for warning in result["warnings"]:
            page.warning(warning)
        for sentence in result["sentences"]:
            page.paragraph(sentence)
        if (out / TIMETABLE_PAGE).exists():
            page.link(tr("Printable timetables"), out / TIMETABLE_PAGE)
        page.heading(tr("Routes"))
        names, figures = result["zone_names"], result["route_figures"]
        columns = {
            tr("Route"): [row["name"] for row in figures],
            tr("Stops"): [
                " – ".join(names.get(zone) or zone for zone in route) for route in result["routes"]
            ],
            **({tr("Runs"): result["runs"]} if "runs" in result else {}),
            tr("Length, km"): [row["length_km"] for row in figures],
            tr("Time, min"): [row["time_min"] for row in figures],
            tr("Boardings"): [row["riders"] for row in figures],
        }
        page.table(list(columns), zip(*columns.values()), decimals=1)


class SearchAlgorithm(PlanAlgorithm):
    """A plan that was searched for also has a bound, and a record of its convergence."""

    LAYERS = (
        *PlanAlgorithm.LAYERS,
        OutputLayer("OUT_CONVERGENCE", phrase("Convergence"), TABLE, file="convergence.csv", loaded=False),
    )
    FILES = (
        *PlanAlgorithm.FILES,
        OutputFile("CONVERGENCE_PLOT", phrase("Plot of convergence"), "convergence.png"),
    )
    FIGURES = (
        *PlanAlgorithm.FIGURES,
        Figure("BOUND", phrase("Bound"), "summary.bound"),
        Figure("GAP", phrase("Gap"), "summary.gap"),
    )

    def _plain_values(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        values = super()._plain_values(parameters, context)
        return values | {"model": "direct", "method": "paper"} if values.pop(AS_IN_PAPER.key) else values

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        super().page(page, result, out)
        page.heading(tr("Convergence"))
        if "runs" in result:
            page.paragraph(tr("Search score, before the timetable"))
        if (out / "convergence.png").exists():
            page.picture(out / "convergence.png", tr("Plot of convergence"))
        steps = [
            [float(row[key]) if row[key] else None for key in ("seconds", "objective", "bound")]
            for row in read_rows(out / "convergence.csv")
        ]
        if len(steps) > _MOST_STEPS:
            page.paragraph(
                tr("Some steps are left out here; convergence.csv has all {count}.", count=len(steps))
            )
            steps = [steps[row * (len(steps) - 1) // (_MOST_STEPS - 1)] for row in range(_MOST_STEPS)]
        page.table((tr("Seconds"), tr("Best plan so far"), tr("Bound")), steps, decimals=4)
