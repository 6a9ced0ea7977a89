"""busweb:compare, the twin of `busweb compare`."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsVectorLayer

from ...solver.base.i18n import phrase, tr
from ...solver.commands import compare
from ..toolbox.command import CommandAlgorithm
from ..toolbox.page import Page
from ..toolbox.results import Figure, OutputFile, OutputLayer
from ..toolbox.sources import POINTS, Plan, Request


class _Service(Plan):
    """Any layer of a plan, or the path of a plan or a feed."""

    def fits(self, layer: QgsVectorLayer) -> bool:
        return False

    def whole(self, path: Path, layer: QgsVectorLayer | None, request: Request) -> Path:
        if path.name == "revision.gpkg":
            return path.with_name("gtfs.zip")
        return super().whole(path, layer, request) if path.name == "plan.gpkg" else path


class CompareServices(CommandAlgorithm):
    ID = "compare"
    TITLE = phrase("Compare two services")
    GROUP = "deliver"
    HELP = (
        phrase("Shows who loses and who gains between two services, and what each costs."),
        phrase(
            "A service is a plan or a GTFS feed; given one alone, it is described. Journeys follow the real "
            "departure times. The workbook says for each settlement whether people can be at each place in "
            "the morning and get home again, and names every stop and settlement that loses service."
        ),
    )
    COMMAND = compare.COMMAND
    INPUTS: ClassVar = {"before": _Service(), "after": _Service()}
    STACK = phrase("Services compared")
    LAYERS = (
        OutputLayer("OUT_PLACES", phrase("Places"), POINTS, "places", "compare.gpkg"),
        OutputLayer("OUT_STOPS", phrase("Stops"), POINTS, "stop_changes", "compare.gpkg"),
        OutputLayer("OUT_RESIDENTS", phrase("Residents"), POINTS, "resident_changes", "compare.gpkg"),
    )
    FILES = (
        OutputFile("WORKBOOK", phrase("Workbook"), "compare.xlsx"),
        OutputFile("COMPARE_JSON", phrase("All figures"), "compare.json"),
    )
    FIGURES = (
        Figure("WORSE_OFF", phrase("Worse off"), "worse_off"),
        Figure("CUT_OFF", phrase("Cut off"), "cut_off"),
        Figure("BETTER_OFF", phrase("Better off"), "better_off"),
    )
    PAGE = phrase("Services compared")

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        for sentence in result["sentences"]:
            page.paragraph(sentence)
        page.link(tr("Workbook"), out / "compare.xlsx")
        for table in result["tables"]:
            page.heading(table["title"])
            page.table(table["head"], table["rows"])
        for sentence in result["notes"]:
            page.paragraph(sentence)
