"""Duties in the Transit Operational Data Standard (TODS)."""

from __future__ import annotations

from pathlib import Path

from ..timetable.feed import Feed
from ..timetable.gtfs.calendar import ymd
from ..timetable.gtfs.calls import clock_text
from ..timetable.model import unused_id
from .duties import Operation

TODS_FILES = ("run_events.txt", "calendar_dates_supplement.txt", "trips_supplement.txt")


def service_ids(operation: Operation) -> list[str]:
    """One for each kind of day."""
    taken = operation.timetable.calendar.dates
    return [unused_id(f"duties_{number + 1}", taken) for number in range(len(operation.days))]


def write_run_events(operation: Operation, feed: Feed, folder: Path) -> None:
    """run_events.txt, which goes with the feed, and the supplements that make the two agree."""
    events, dates = [], []
    blocks = {row.get("trip_id", ""): row.get("block_id", "") for row in feed.rows("trips")}
    for (kind, day), service_id in zip(operation.days.items(), service_ids(operation)):
        dates += [{"service_id": service_id, "date": ymd(one), "exception_type": "1"} for one in kind.dates]
        for sequence, leg in (each for duty in day.duties for each in enumerate(duty, 1)):
            trip_id = ""
            if leg.trip:
                # Those of frequencies.txt share one id in the feed.
                trip_id = leg.trip.trip_id if leg.trip.trip_id in blocks else leg.trip.source_id
            events.append(
                {
                    "service_id": service_id,
                    "run_id": str(leg.driver),
                    "event_sequence": str(sequence),
                    "block_id": f"vehicle_{leg.vehicle}",
                    "job_type": "operator",
                    "event_type": "trip" if leg.trip else "deadhead",
                    "trip_id": trip_id,
                    "start_location": leg.origin.stop_id,
                    "start_time": clock_text(max(0, leg.start_min)),
                    "end_location": leg.destination.stop_id,
                    "end_time": clock_text(leg.end_min),
                }
            )
    # An event's block may not differ from its trip's. A trip has only one: that of the first kind of day.
    vehicles = {event["trip_id"]: event["block_id"] for event in reversed(events) if event["trip_id"]}
    moved = [
        {"trip_id": trip_id, "block_id": vehicles[trip_id]}
        for trip_id, block in blocks.items()
        if block and vehicles.get(trip_id, block) != block
    ]
    tables = Feed().with_rows("run_events", events).with_rows("calendar_dates_supplement", dates)
    for name, content in tables.with_rows("trips_supplement", moved).files.items():
        (folder / name).write_bytes(content)
