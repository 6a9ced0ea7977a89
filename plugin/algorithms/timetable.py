"""busweb:timetable, the twin of `busweb timetable`."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from ...solver.base.i18n import phrase, tr
from ...solver.commands import timetable
from ...solver.styles.legends import marked
from ..toolbox.command import CommandAlgorithm
from ..toolbox.page import Page
from ..toolbox.planning import TIMETABLE_PAGE
from ..toolbox.results import Figure, OutputFile, OutputLayer
from ..toolbox.sources import POINTS, TABLE, Layer, Request
from ..worker import Worker


class MakeTimetable(CommandAlgorithm):
    ID = "timetable"
    TITLE = phrase("Make timetables and GTFS")
    GROUP = "deliver"
    HELP = (
        phrase("Gives each route of a plan its trips and each driver a duty, and writes a GTFS feed."),
        phrase(
            "A service plan needs no other option. Made from today's feed, it keeps that feed's operator, "
            "fares, holidays, booked trips and weekend buses."
        ),
        phrase(
            "For the other models, runs are shared out in proportion to riders. A vehicle may work several "
            "routes, so the fleet may be smaller than the number of routes."
        ),
        phrase(
            "Until you give a stop layer, each new stop stands at its zone's node. Until you give the "
            "operator's details, the feed holds marked placeholders."
        ),
    )
    COMMAND = timetable.COMMAND
    INPUTS: ClassVar = {"stops": Layer(POINTS)}
    STACK = phrase("Timetables")
    LAYERS = (
        OutputLayer("OUT_STOPS", phrase("Stops in use"), POINTS, table="stops", file="stops.gpkg"),
        OutputLayer("OUT_FREQUENCIES", phrase("Frequencies"), TABLE, file="frequencies.csv"),
        OutputLayer("OUT_TRIPS", phrase("List of trips"), TABLE, file="trips.csv", loaded=False),
        OutputLayer("OUT_DUTIES", phrase("Vehicle duties"), TABLE, file="duties.csv", loaded=False),
    )
    FILES = (
        OutputFile("GTFS", phrase("GTFS feed"), "gtfs.zip"),
        OutputFile("TIMETABLES", phrase("Printable timetables"), "timetable.html"),
        OutputFile("DUTY_SHEETS", phrase("Printable duties"), "duties.html"),
        OutputFile("STOP_SHEETS", phrase("Timetables for the stops"), "stops.html"),
    )
    FIGURES = (
        Figure("TRIPS", phrase("Trips run"), "trips"),
        Figure("VEHICLES_USED", phrase("Vehicles used"), "vehicles"),
        Figure("DRIVERS", phrase("Drivers"), "drivers"),
        Figure("EMPTY_MIN", phrase("Empty (min)"), "empty_min"),
    )
    PAGE = phrase("Summary of the timetable")

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        result, plan = super().call(solver, values, request), Path(values["plan"])
        own = (plan if plan.is_dir() else plan.parent) / TIMETABLE_PAGE.parent
        if Path(values["out"]).resolve() != own.resolve():
            text = tr(
                "The plan's report and comparisons will not use this timetable. To make it the plan's own, "
                "write it to {path}.",
                path=own,
            )
            request.monitor.warn(text)
            result["feed_warnings"].append(text)
        return result

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        for sentence in result["sentences"]:
            page.paragraph(sentence)
        for warning in (*result["unmet_wishes"], *result["seat_warnings"], *result["feed_warnings"]):
            page.warning(warning)
        columns = {
            "route": tr("Route"),
            "from_name": tr("From stop"),
            "to_name": tr("To stop"),
            "riders": marked(tr("Boardings"), result["estimated"]),
            "round_trips": tr("Round trips a day"),
            "first": tr("First bus"),
            "last": tr("Last bus"),
        }
        page.table(list(columns.values()), ([row[key] for key in columns] for row in result["frequencies"]))
        for file in self.FILES:
            if (out / file.file).exists():
                page.link(tr(file.label), out / file.file)
