"""Write a timetable's sheets into a folder inside a stage that `atomic` gave."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from operator import attrgetter
from pathlib import Path

from ...base.i18n import phrase, tr
from ...io.csv_file import write_csv
from ...operation.duties import Operation
from ...operation.run_events import TODS_FILES, write_run_events
from ...timetable.feed import Feed
from ...timetable.model import Stop, Timetable
from ...timetable.wording import day_text
from .duties import DUTY_COLUMNS, TRIP_COLUMNS, day_sheets, duty_rows, trip_rows, unlawful_text
from .pages import clock, write_page
from .riders import Leaflet
from .timetables import overview_sheet, route_sheet, stop_sheets

DUTY_FILES = ("duties.html", "duties.csv", "trips.csv", *TODS_FILES)
_RULES = {"jp": phrase("Japan's"), "gb": phrase("Great Britain's domestic"), "eu": phrase("the EU's")}


def write_timetable_pages(
    timetable: Timetable, folder: Path, notes: Sequence[str] = (), marked: Collection[str] = ()
) -> None:
    """timetable.html and stops.html. The trips whose ids are `marked` are shown as changed."""
    leaflet = Leaflet(timetable, marked)
    words = {"all": tr("All routes"), "stop": tr("Stop"), "hour": tr("Hour")}
    routes = [route_sheet(leaflet, route) for route in leaflet.routes]
    overview, poles = overview_sheet(leaflet), stop_sheets(leaflet)
    write_page(
        folder / "timetable.html",
        tr("Timetables"),
        words=words,
        notes=notes,
        overview=overview,
        routes=routes,
    )
    write_page(folder / "stops.html", tr("Timetables for the stops"), words=words, notes=notes, poles=poles)


def write_duty_files(
    operation: Operation,
    feed: Feed,
    folder: Path,
    notes: Sequence[str] = (),
    zone_id: Callable[[Stop], str] | None = None,
) -> None:
    """The DUTY_FILES, which go with `feed`. `zone_id` names the trips' ends, in place of their stop ids."""
    words = {
        "vehicles": tr("Vehicles, with their drivers' numbers"),
        "drivers": tr("Drivers, with their vehicles' numbers"),
        "on": tr("Sign on"),
        "off": tr("Sign off"),
        "empty": tr("Empty running"),
        "vehicle": tr("Vehicle"),
        "driver": tr("Driver"),
        "figures": (tr("Trips run"), tr("In service (km)"), tr("Empty (km)")),
        "legs": (tr("Starts at"), tr("Ends at"), tr("Route"), tr("From stop"), tr("To stop"), tr("Vehicle")),
        "totals": (tr("Hours and minutes"), tr("This duty"), tr("Rule")),
    }
    notes = [*_left_out(operation), *notes]
    days = day_sheets(operation, feed)
    write_page(folder / "duties.html", tr("Vehicle duties"), words=words, notes=notes, days=days, clock=clock)
    zone_id = zone_id or attrgetter("stop_id")
    write_csv(folder / "duties.csv", DUTY_COLUMNS, duty_rows(operation, zone_id))
    write_csv(folder / "trips.csv", TRIP_COLUMNS, trip_rows(operation, feed, zone_id))
    write_run_events(operation, feed, folder)


def duty_sentences(operation: Operation, rules_name: str) -> tuple[list[str], list[str]]:
    """What the user is told of the duties, and the warnings."""
    if not operation.days:
        return [], []
    day, bounds = operation.a_day, [one.bounds for one in operation.days.values()]
    vehicles, drivers = max(one.vehicles for one in bounds), max(one.drivers for one in bounds)
    usual, named = operation.timetable.calendar.usual, operation.timetable.calendar.named
    least_min = sum(usual.get(kind, 0) * one.bounds.duty_min for kind, one in operation.days.items())
    known = _RULES.get(rules_name.lower())
    sentences = [
        tr(
            "Vehicles needed on the busiest day: {vehicles}. Drivers: {drivers}.",
            vehicles=operation.vehicles,
            drivers=operation.drivers,
        ),
        tr("No duties can do with fewer of either.")
        if (vehicles, drivers) == (operation.vehicles, operation.drivers)
        else tr(
            "Fewer were not found, but may be possible: the bounds are {vehicles} for vehicles and {drivers} "
            "for drivers.",
            vehicles=vehicles,
            drivers=drivers,
        ),
        tr(
            "{when}, drivers are on duty for {hours:.1f} hours (the bound is {least:.1f}). Buses "
            "are in service for {service:.1f} hours, and run empty for {minutes:.0f} minutes and "
            "{km:.1f} km.",
            when=tr("On {date}", date=day_text(named, year=True)) if named else tr("On a working day"),
            hours=day.duty_min / 60,
            least=least_min / 60,
            service=day.service_min / 60,
            minutes=day.empty_min,
            km=day.empty_km,
        ),
        tr("The duties follow {whose} rules for one day. Confirm them with the operator.", whose=tr(known))
        if known
        else tr("The duties follow the rules in {path}.", path=Path(rules_name).name),
        *_left_out(operation),
    ]
    return sentences, list(dict.fromkeys(unlawful_text(operation, trip) for trip in operation.unlawful))


def _left_out(operation: Operation) -> list[str]:
    notes = [tr("Roll calls, vehicle checks, and rest between days are not included.")]
    if count := len(operation.timetable.unjudged):
        notes.append(tr("Trips with no fixed times or stops are in no duty: {count}.", count=count))
    return notes if operation.depot else [tr("Runs from and to the depot are not included."), *notes]
