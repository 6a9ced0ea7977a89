"""A plan in; trips, vehicle duties, printable timetables and a GTFS feed out."""

from __future__ import annotations

from itertools import chain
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
    from ..report.notes import plan_notes
    from ..report.sheets.writing import duty_sentences
    from ..report.timetable_folder import frequency_rows, write_timetable
    from ..scheduling import remarks
    from ..scheduling.appointments import Area, missed_appointments
    from ..scheduling.schedule import schedule
    from ..timetable.gtfs.reading import read_timetable

    check_writable(out, TIMETABLE_FILES)
    monitor.progress(0, tr("Reading the plan"))
    loaded, folder, service = read_plan(plan), Path(out).resolve(), service or Service()
    railway = read_timetable(trains, monitor, every_mode=True) if trains else None
    scheduled = schedule(loaded, service, feed or FeedOptions(), stops, railway, Stage(monitor, 0.1, 0.85))
    timed, operation = scheduled.plan, scheduled.plan.timed

    stop_if_cancelled(monitor)
    monitor.progress(0.85, tr("Writing the timetables"))
    with replacing_folder(out, outdated=TIMETABLE_FILES) as stage:
        write_timetable(scheduled, stage)
        files = sorted(str(folder / file.name) for file in stage.iterdir())
    monitor.progress(1)

    of_duties, unlawful = duty_sentences(operation, scheduled.rules)
    sentences = [*remarks.summary(timed, service), *of_duties, *plan_notes(timed)]
    warnings = {
        "unmet_wishes": missed_appointments(Area.of(timed), operation.timetable, scheduled.appointments),
        "seat_warnings": remarks.crowding(timed),
        "duty_warnings": [*remarks.excess_vehicles(timed), *unlawful],
        "feed_warnings": remarks.feed_cautions(timed, scheduled.publication),
    }
    for sentence in sentences:
        monitor.info(sentence)
    for warning in chain.from_iterable(warnings.values()):
        monitor.warn(warning)
    return {
        "folder": str(folder),
        "files": files,
        **{key: round(value, 2) for key, value in operation.a_day._asdict().items()},
        "cost": timed.cost,
        "vehicles": operation.vehicles,
        "drivers": operation.drivers,
        "fleet": timed.problem.settings.vehicles,
        "estimated": loaded.problem.demand.estimated,
        "frequencies": frequency_rows(timed),
        "sentences": sentences,
        **warnings,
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
    main=(
        *("plan", "stops", "arrive_by", "leave_after", "day_start"),
        *("day_end", "fleet", "agency_name", "agency_url", "start_date", "out"),
    ),
)
