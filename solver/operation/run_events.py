"""Duties in the Transit Operational Data Standard (TODS)."""

from __future__ import annotations

from pathlib import Path

from ..timetable.feed import Feed
from ..timetable.gtfs.calendar import ymd
from ..timetable.gtfs.calls import clock_text
from ..timetable.model import unused_id
from .duties import Operation


def write_run_events(operation: Operation, feed: Feed, folder: Path) -> None:
    """run_events.txt, which goes with the feed, and the dates of its services: one for each kind of day."""
    events, dates, in_feed = [], [], feed.ids("trips", "trip_id")
    for number, (kind, day) in enumerate(operation.days.items(), 1):
        service_id = unused_id(f"duties_{number}", operation.timetable.calendar.dates)
        dates += [{"service_id": service_id, "date": ymd(one), "exception_type": "1"} for one in kind.dates]
        for driver, duty in enumerate(day.duties, 1):
            events += [
                {
                    "service_id": service_id,
                    "run_id": str(driver),
                    "event_sequence": str(sequence),
                    "block_id": f"vehicle_{leg.vehicle}",
                    "job_type": "operator",
                    "event_type": "trip" if trip else "deadhead",
                    # Those of frequencies.txt share one id in the feed.
                    "trip_id": ""
                    if not trip
                    else trip.trip_id
                    if trip.trip_id in in_feed
                    else trip.source_id,
                    "start_location": leg.origin.stop_id,
                    "start_time": clock_text(max(0, leg.start_min)),
                    "end_location": leg.destination.stop_id,
                    "end_time": clock_text(leg.end_min),
                }
                for sequence, leg in enumerate(duty, 1)
                for trip in [leg.trip]
            ]
    tables = Feed().with_rows("run_events", events).with_rows("calendar_dates_supplement", dates)
    for name, content in tables.files.items():
        (folder / name).write_bytes(content)
