"""A plan in; trips, vehicle duties, printable timetables and a GTFS feed out."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..options.declare import Command, Option, Source
from ..options.timetable import FeedOptions, Service
from .inputs import OUT_FOLDER, PLAN, keeps_inputs

STOPS = Option(
    "stops",
    "file",
    phrase("Stops"),
    phrase(
        "A point layer of stops, with their names and, for GTFS-JP, their kana readings. A zone that has "
        "none stops at its node."
    ),
)
TRAINS = Option(
    "trains",
    "file",
    phrase("Railway's GTFS feed"),
    phrase(
        "The trains that the buses should meet. Pick them by station and time, where you list wished times."
    ),
    advanced=True,
)


@keeps_inputs(stops="stops.gpkg")
def make_timetable(
    plan: Source,
    out: Source,
    stops: Source | None = None,
    *,
    service: Service | None = None,
    feed: FeedOptions | None = None,
    monitor: Monitor = SILENT,
    trains: Source | None = None,
) -> dict[str, Any]:
    """Schedule a plan's routes and write the timetable's folder. Returns its files and its figures."""
    from ..files.plan_file import TIMETABLE_FILES, read_plan
    from ..io.atomic import check_writable, replacing_folder
    from ..scheduling import remarks, tables
    from ..scheduling.appointments import missed_appointments
    from ..scheduling.folder import APPOINTMENTS_FILE, FEED_FILE, write_files
    from ..scheduling.gtfs.japan import with_readings
    from ..scheduling.publication import WEEKDAYS, publication_of
    from ..scheduling.schedule import schedule
    from ..scheduling.stops_file import read_stops
    from ..scheduling.trains import read_railway

    check_writable(out, TIMETABLE_FILES)
    monitor.progress(0, tr("Reading the plan"))
    loaded, folder, service, feed = (
        read_plan(plan),
        Path(out).resolve(),
        service or Service(),
        feed or FeedOptions(),
    )
    places = read_stops(stops, loaded, monitor)
    publication = publication_of(feed, loaded.problem.web, places, monitor)
    railway = read_railway(trains, monitor) if trains else None
    timetable = schedule(loaded, service, Stage(monitor, 0.1, 0.85), WEEKDAYS[feed.days], railway)

    stop_if_cancelled(monitor)
    monitor.progress(0.85, tr("Writing the timetables"))
    places = with_readings(places, monitor) if feed.gtfs_jp else places
    with replacing_folder(out, outdated=(FEED_FILE, APPOINTMENTS_FILE)) as stage:
        write_files(timetable, places, publication, stage)
        files = sorted(str(folder / file.name) for file in stage.iterdir())
    monitor.progress(1)

    sentences, crowding = remarks.summary(timetable, service), remarks.crowding(timetable)
    cautions, totals = remarks.feed_cautions(places, publication), tables.daily_totals(timetable)
    for sentence in sentences:
        monitor.info(sentence)
    for warning in (*crowding, *cautions):
        monitor.warn(warning)
    return {
        "folder": str(folder),
        "files": files,
        **totals._asdict(),
        "cost": loaded.problem.settings.cost(totals.service_min / 60, totals.service_km),
        "vehicles": timetable.vehicles,
        "fleet": timetable.fleet,
        "estimated": loaded.problem.demand.estimated,
        "frequencies": tables.frequency_rows(timetable, places),
        "sentences": sentences,
        "unmet_wishes": missed_appointments(timetable),
        "seat_warnings": crowding,
        "feed_warnings": cautions,
    }


def _show_files(result: dict[str, Any]) -> str:
    return "\n".join(result["files"])


COMMAND = Command(
    "timetable",
    phrase("Make timetables, vehicle duties and a GTFS feed for a plan."),
    make_timetable,
    (PLAN, STOPS, TRAINS, OUT_FOLDER),
    {"service": Service, "feed": FeedOptions},
    _show_files,
)
