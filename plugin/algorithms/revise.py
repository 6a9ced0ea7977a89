"""busweb:revise, the twin of `busweb revise`."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from ...solver.base.i18n import phrase, tr
from ...solver.commands import revise
from ..toolbox.command import CommandAlgorithm
from ..toolbox.page import Page
from ..toolbox.results import Figure, OutputFile, OutputLayer
from ..toolbox.sources import LINES, POINTS, POLYGONS, TABLE, Layer


class Revise(CommandAlgorithm):
    ID = "revise"
    TITLE = phrase("Revise today's timetable")
    GROUP = "plan"
    HELP = (
        phrase("Improves today's buses by a few changed trips, for the same money, with nobody worse off."),
        phrase(
            "Give today's GTFS feed, the residents and the places that they go to. Each change comes with a "
            "sentence that says whom it helps. School trips and booked trips stay as they are."
        ),
        phrase(
            "The folder gets the new feed, the table of old and new, a notice for residents, timetables and "
            'duties. For the PDF, give its Routes layer to "Write the report".'
        ),
    )
    COMMAND = revise.COMMAND
    INPUTS: ClassVar = {
        "residents": Layer(TABLE),
        "places": Layer(TABLE),
        "zones": Layer(POLYGONS, fields=("zone_id", "zone_name", "population")),
        "roads": Layer(LINES, fields=("road_class", "road_speed", "road_level")),
    }
    STACK = phrase("Timetable revision")
    LAYERS = (
        OutputLayer("OUT_PLACES", phrase("Places"), POINTS, "places", "compare.gpkg"),
        OutputLayer("OUT_STOPS", phrase("Stops"), POINTS, "stops", "revision.gpkg"),
        OutputLayer("OUT_ROUTES", phrase("Routes"), LINES, "routes", "revision.gpkg"),
        OutputLayer("OUT_VARIANTS", phrase("Variants of routes"), LINES, "variants", "revision.gpkg"),
        OutputLayer("OUT_RESIDENTS", phrase("Residents"), POINTS, "resident_changes", "compare.gpkg"),
        OutputLayer("OUT_LINK_LOADS", phrase("Link loads"), LINES, "link_loads", "revision.gpkg"),
    )
    FILES = (
        OutputFile("GTFS", phrase("GTFS feed"), "gtfs.zip"),
        OutputFile("CHANGES", phrase("The changes"), "changes.csv"),
        OutputFile("WORKBOOK", phrase("Old and new"), "revision.xlsx"),
        OutputFile("NOTICE", phrase("Notice for residents"), "notice.html"),
        OutputFile("TIMETABLES", phrase("Printable timetables"), "timetable.html"),
        OutputFile("STOP_SHEETS", phrase("Timetables for the stops"), "stops.html"),
        OutputFile("DUTY_SHEETS", phrase("Printable duties"), "duties.html"),
    )
    FIGURES = (
        Figure("WORSE_OFF", phrase("Worse off"), "worse_off"),
        Figure("CUT_OFF", phrase("Cut off"), "cut_off"),
        Figure("BETTER_OFF", phrase("Better off"), "better_off"),
        Figure("GAIN", phrase("Gain in ease"), "gain"),
        Figure("CHANGED_TRIPS", phrase("Trips that change"), "changed_trips"),
    )
    PAGE = phrase("Timetable revision")

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        for warning in result["warnings"]:
            page.warning(warning)
        for sentence in result["sentences"]:
            page.paragraph(sentence)
        for table in result["tables"]:
            page.heading(table["title"])
            page.table(table["head"], table["rows"])
        for file in self.FILES:
            page.link(tr(file.label), out / file.file)
