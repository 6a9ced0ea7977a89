"""A timetable's folder: its tables, its printable pages, its stops and its GTFS feed."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from ..base.monitor import SILENT, Monitor, Stage
from ..io.csv_file import write_csv
from ..options.timetable import FeedOptions, Service
from ..problem.plan import Plan
from . import tables
from .gtfs.feed import write_gtfs
from .model import StopPlace, Timetable
from .pages.duties import duty_pages
from .pages.routes import route_pages
from .pages.stops import stop_pages
from .publication import Publication, publication_of
from .remarks import crowding
from .schedule import schedule
from .stops_file import read_stops, write_stops

FEED_FILE, STOPS_FILE, APPOINTMENTS_FILE = "gtfs.zip", "stops.gpkg", "wishes.csv"


def write_timetable(plan: Plan, folder: Path, monitor: Monitor = SILENT) -> Timetable:
    """Schedule a plan with no options, and fill a folder inside a stage that `atomic` gave."""
    timetable = schedule(plan, Service(), Stage(monitor, 0, 0.9))
    places = read_stops(None, plan, monitor)
    folder.mkdir(parents=True, exist_ok=True)
    write_files(timetable, places, publication_of(FeedOptions(), plan.problem.web, places, SILENT), folder)
    for warning in crowding(timetable):
        monitor.warn(warning)
    return timetable


def write_files(
    timetable: Timetable,
    places: Mapping[int, StopPlace],
    publication: Publication,
    stage: Path,
) -> None:
    rows = {
        "frequencies.csv": tables.frequency_rows(timetable, places),
        "trips.csv": tables.trip_rows(timetable, places),
        "duties.csv": tables.duty_rows(timetable, places),
        APPOINTMENTS_FILE: tables.appointment_rows(timetable),
    }
    for name, table in rows.items():
        if table:
            write_csv(stage / name, list(table[0]), (list(row.values()) for row in table))
    for name, pages in (("timetable", route_pages), ("duties", duty_pages), ("stops", stop_pages)):
        (stage / f"{name}.html").write_text(pages(timetable, places, publication), encoding="utf-8")
    write_stops(places, timetable.plan.problem.web, stage / STOPS_FILE)
    if publication.time_zone:
        write_gtfs(timetable, places, publication, stage / FEED_FILE)
