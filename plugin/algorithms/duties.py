"""busweb:duties, the twin of `busweb duties`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...solver.base.i18n import phrase, tr
from ...solver.commands import duties
from ..toolbox.command import CommandAlgorithm
from ..toolbox.page import Page
from ..toolbox.results import Figure, OutputFile, OutputLayer
from ..toolbox.sources import TABLE


class MakeDuties(CommandAlgorithm):
    ID = "duties"
    TITLE = phrase("Plan vehicles and drivers")
    GROUP = "deliver"
    HELP = (
        phrase("Find the fewest vehicles and drivers for a GTFS feed, within the rules on driving."),
        phrase(
            "Each kind of day gets a chart, and each driver a sheet to print. Only the limits on one day are "
            "checked, and not those on a week or a month."
        ),
    )
    COMMAND = duties.COMMAND
    STACK = phrase("Vehicle duties")
    LAYERS = (
        OutputLayer("OUT_DUTIES", phrase("Vehicle duties"), TABLE, file="duties.csv"),
        OutputLayer("OUT_TRIPS", phrase("List of trips"), TABLE, file="trips.csv", loaded=False),
    )
    FILES = (
        OutputFile("DUTY_SHEETS", phrase("Printable duties"), "duties.html"),
        OutputFile("RUN_EVENTS", phrase("Duties for other programs (TODS)"), "run_events.txt"),
    )
    FIGURES = (
        Figure("VEHICLES_USED", phrase("Vehicles used"), "vehicles"),
        Figure("DRIVERS", phrase("Drivers"), "drivers"),
        Figure("EMPTY_MIN", phrase("Empty (min)"), "empty_min"),
    )
    PAGE = phrase("Summary of the duties")

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        for sentence in result["sentences"]:
            page.paragraph(sentence)
        for warning in result["warnings"]:
            page.warning(warning)
        for file in self.FILES:
            page.link(tr(file.label), out / file.file)
