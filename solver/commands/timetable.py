"""A plan in; trips, vehicle duties, printable timetables and a GTFS feed out."""

from __future__ import annotations

from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.declare import Command, Option, Source
from ..options.timetable import FeedOptions, Service
from .inputs import OUT_FOLDER, PLAN

STOPS = Option(
    "stops",
    "file",
    phrase("Stops"),
    phrase(
        "A point layer of stops, with their names and, for GTFS-JP, their kana readings. A zone that has "
        "none stops at its node."
    ),
)


def make_timetable(
    plan: Source,
    out: Source,
    stops: Source | None = None,
    *,
    service: Service | None = None,
    feed: FeedOptions | None = None,
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Schedule a plan's routes and write the timetable's folder. Returns its files and its figures."""
    from ..files.plan_file import read_plan
    from ..io.atomic import check_writable
    from ..timetable.folder import save_timetable
    from ..timetable.publication import publication_of
    from ..timetable.schedule import schedule
    from ..timetable.stops_file import read_stops

    check_writable(out)
    monitor.progress(0, tr("Reading the plan"))
    loaded = read_plan(plan)
    places = read_stops(stops, loaded, monitor)
    publication = publication_of(feed or FeedOptions(), loaded.problem.web, places, monitor)
    timetable = schedule(loaded, service or Service(), Stage(monitor, 0.1, 0.85))
    return save_timetable(timetable, places, publication, out, stops, monitor)


def _show_files(result: dict[str, Any]) -> str:
    return "\n".join(result["files"])


COMMAND = Command(
    "timetable",
    phrase("Make timetables, vehicle duties and a GTFS feed for a plan."),
    make_timetable,
    (PLAN, STOPS, OUT_FOLDER),
    {"service": Service, "feed": FeedOptions},
    _show_files,
)
