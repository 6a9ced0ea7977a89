"""A feed in; its vehicles, and a lawful duty for each driver, out."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Recorder, stop_if_cancelled
from ..options.clock import read_day
from ..options.compare import DATE
from ..options.declare import Command, Option, Source
from ..options.duties import DEPOT, RULES
from .inputs import OUT_FOLDER, keeps_inputs

FEED = Option(
    "feed", "file", phrase("GTFS feed"), phrase("The zip or the folder of a timetable."), required=True
)


@keeps_inputs()
def make_duties(
    feed: Source,
    out: Source,
    rules: str | None = None,
    depot: str | None = None,
    date: str | None = None,
    *,
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Plan a feed's vehicles and drivers, and write their sheets. Returns the files and the figures."""
    from ..io.atomic import check_writable, replacing_folder
    from ..operation.depot import depot_of
    from ..operation.duties import plan_duties
    from ..operation.rules import read_rules, rules_name
    from ..operation.ways import Ways
    from ..report.sheets.writing import DUTY_FILES, duty_sentences, write_duty_files
    from ..timetable.gtfs.reading import read_timetable

    check_writable(out, DUTY_FILES)
    monitor.progress(0, tr("Reading the feed"))
    remarks = Recorder(monitor)
    timetable = read_timetable(feed, remarks, named=read_day(date, DATE.title) if date else None)
    if not any(map(timetable.on, timetable.calendar.kinds)):
        raise InputError(
            tr(
                "{path} has no trips at fixed times, so there are no duties to plan. Trips on demand "
                "(GTFS-Flex) have no times until they are booked.",
                path=timetable.name,
            )
        )
    remarks.repeat_to(monitor)
    name = rules_name(rules, timetable.time_zone)
    limits, home = read_rules(name, monitor), depot_of(timetable, depot) if depot else None
    monitor.progress(0.2, tr("Planning the duties"))
    operation = plan_duties(timetable, limits, Ways(timetable.patterns), home, monitor=monitor)

    stop_if_cancelled(monitor)
    folder = Path(out).resolve()
    with replacing_folder(out, outdated=DUTY_FILES) as stage:
        write_duty_files(operation, timetable.feed, stage)
        files = sorted(str(folder / file.name) for file in stage.iterdir())
    monitor.progress(1)
    sentences, warnings = duty_sentences(operation, name)
    for sentence in sentences:
        monitor.info(sentence)
    for warning in warnings:
        monitor.warn(warning)
    return {
        "folder": str(folder),
        "files": files,
        "rules": name,
        "vehicles": operation.vehicles,
        "drivers": operation.drivers,
        **operation.a_day._asdict(),
        "unlawful": [trip.trip_id for trip in operation.unlawful],
        "sentences": sentences,
        "warnings": warnings,
    }


def _show_files(result: dict[str, Any]) -> str:
    return "\n".join(result["files"])


COMMAND = Command(
    "duties",
    phrase("Find the fewest vehicles and drivers for a GTFS feed, within the rules on driving."),
    make_duties,
    (FEED, RULES, DEPOT, DATE, OUT_FOLDER),
    show=_show_files,
)
