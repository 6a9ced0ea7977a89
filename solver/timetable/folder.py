"""A timetable's folder: its tables, its printable pages, its stops and its GTFS feed."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..io.atomic import replacing_folder
from ..io.csv_file import write_csv
from ..io.layers import split_source
from ..options.declare import Source
from ..options.timetable import Service
from . import tables
from .gtfs.feed import placeholders, write_gtfs
from .gtfs.japan import with_readings
from .model import OUT, StopPlace, Timetable
from .pages import duty_pages, route_pages
from .publication import Publication, no_feed_reason
from .stops_file import write_stops
from .wishes import unmet_wishes

FEED_FILE, STOPS_FILE, WISHES_FILE = "gtfs.zip", "stops.gpkg", "wishes.csv"


def save_timetable(
    timetable: Timetable,
    places: Mapping[int, StopPlace],
    publication: Publication,
    out: Source,
    stops: Source | None,
    monitor: Monitor,
) -> dict[str, Any]:
    """Replace the timetable in a folder, and tell the user about it. The file of `stops` is spared."""
    monitor.progress(0.85, tr("Writing the timetables"))
    folder = Path(out).resolve()
    places = with_readings(places, monitor) if publication.options.gtfs_jp else places
    rows = {
        "frequencies.csv": tables.frequency_rows(timetable, places),
        "trips.csv": tables.trip_rows(timetable, places),
        "duties.csv": tables.duty_rows(timetable, places),
        WISHES_FILE: tables.wish_rows(timetable),
    }
    with replacing_folder(out, outdated=(FEED_FILE, WISHES_FILE)) as stage:
        for name, table in rows.items():
            if table:
                write_csv(stage / name, list(table[0]), (list(row.values()) for row in table))
        (stage / "timetable.html").write_text(route_pages(timetable, places, publication), encoding="utf-8")
        (stage / "duties.html").write_text(duty_pages(timetable, places, publication), encoding="utf-8")
        if stops is None or split_source(stops)[0].resolve() != folder / STOPS_FILE:
            write_stops(places, timetable.plan.problem.web, stage / STOPS_FILE)
        if publication.time_zone:
            write_gtfs(timetable, places, publication, stage / FEED_FILE)
        names = sorted(file.name for file in stage.iterdir())
    monitor.progress(1)
    figures = {
        **tables.totals([activity for duty in timetable.duties for activity in duty]),
        "vehicles": len(timetable.duties),
        "fleet": timetable.fleet,
    }
    sentences, cautions = _sentences(timetable, figures), _feed_cautions(places, publication)
    for sentence in sentences:
        monitor.info(sentence)
    for caution in cautions:
        monitor.warn(caution)
    return {
        "folder": str(folder),
        "files": [str(folder / name) for name in names],
        **figures,
        "estimated": timetable.plan.problem.demand.estimated,
        "frequencies": rows["frequencies.csv"],
        "sentences": sentences,
        "unmet_wishes": unmet_wishes(timetable),
        "feed_warnings": cautions,
    }


def _sentences(timetable: Timetable, figures: Mapping[str, Any]) -> list[str]:
    found = [
        tr("Trips a day: {trips}. Vehicles used: {vehicles} of {fleet}.", **figures),
        tr("The vehicles run {service_min:,} min a day in service, and {empty_min:,} min empty.", **figures),
    ]
    if once := [line.name for line in timetable.lines if len(timetable.trips_of(line, OUT)) == 1]:
        found.append(
            tr(
                "These routes run only once, which leaves no later bus home: {routes}. {option} gives "
                "them more.",
                routes=listed(once),
                option=Service().title("min_round_trips"),
            )
        )
    if timetable.plan.problem.demand.estimated:
        found.append(tr("The routes and their numbers of trips rest on estimated demand."))
    return found


def _feed_cautions(places: Mapping[int, StopPlace], publication: Publication) -> list[str]:
    if publication.time_zone is None:
        return [no_feed_reason()]
    found = []
    if unset := placeholders(publication):
        found.append(
            tr("The feed holds placeholders. Before you publish it, set {options}.", options=listed(unset))
        )
    if not any(place.given for place in places.values()):
        found.append(
            tr("Each stop stands at its zone's node. Before you publish the feed, give a stop layer.")
        )
    return found
