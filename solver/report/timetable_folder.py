"""The folder of a plan's timetable: its tables, its printable pages, its stops, its duties and its feed."""

from __future__ import annotations

import math
from collections import defaultdict
from itertools import pairwise
from pathlib import Path
from statistics import mode
from typing import Any

from ..io.csv_file import write_csv
from ..models.service.score import is_sketch
from ..options.clock import shown
from ..problem.plan import Plan
from ..scheduling.appointments import Area, answers
from ..scheduling.japan import as_gtfs_jp
from ..scheduling.schedule import DAY_CODES, DIRECTIONS, Scheduled
from ..scheduling.stops_file import write_stops
from ..scheduling.timed import trips_by_route
from ..timetable.gtfs.writing import feed_of
from ..timetable.model import Stop, Trip, in_order
from .notes import plan_notes
from .sheets.writing import write_duty_files, write_timetable_pages

Row = dict[str, Any]


def write_timetable(scheduled: Scheduled, folder: Path) -> None:
    """Fill a folder inside a stage that `atomic` gave."""
    plan, timetable = scheduled.plan, scheduled.plan.timed.timetable
    feed = feed_of(timetable)
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in (
        ("frequencies.csv", frequency_rows(plan)),
        ("wishes.csv", _appointment_rows(scheduled)),
    ):
        if rows:
            write_csv(folder / name, list(rows[0]), (list(row.values()) for row in rows))
    if scheduled.publication.options.gtfs_jp:
        feed = as_gtfs_jp(feed, timetable.stops)
    if timetable.edits:
        marks = "_from-estimated-demand" * plan.problem.demand.estimated + "_sketch" * is_sketch(plan)
        info = feed.rows("feed_info")
        feed = feed.with_rows(
            "feed_info", ({**row, "feed_version": row["feed_version"] + marks} for row in info)
        )
    write_timetable_pages(timetable, folder, plan_notes(plan))
    write_duty_files(plan.timed, feed, folder, plan_notes(plan), lambda stop: _zone_id(plan, stop))
    write_stops(plan, folder / "stops.gpkg")
    if plan.problem.web.shapes.crs:
        feed.write(folder / "gtfs.zip")


def frequency_rows(plan: Plan) -> list[Row]:
    """A route's figures are those of a day on which it runs."""
    problem, timetable, rows = plan.problem, plan.timed.timetable, []
    calendar, hours = timetable.calendar, (problem.day[1] - problem.day[0]) / 60
    for number, every in enumerate(trips_by_route(plan)):
        days = ([trip for trip in every if trip.service_id in kind.services] for kind in calendar.usual)
        fullest = max(days, key=len)
        if not (trips := in_order(fullest)):
            continue
        ways = defaultdict(list)
        for trip in trips:
            ways[trip.direction].append(trip)
        out = max(ways.values(), key=lambda way: (len(way), _direction(plan, number, way[0]) == "out"))
        pattern, route = mode(trip.pattern for trip in out), timetable.route_of[out[0].route_id]
        gaps = [later.start_min - one.start_min for way in ways.values() for one, later in pairwise(way)]
        weekdays = sorted({day for trip in every for day in calendar.weekdays(trip.service_id)})
        headway = round((out[-1].start_min - out[0].start_min) / (len(out) - 1), 1) if out[1:] else None
        numbers, (first, last) = route.plan_routes or (number + 1,), (pattern.stops[0], pattern.stops[-1])
        layover = problem.settings.layover_min
        rows.append(
            {
                "route": plan.route_name(number),
                "plan_routes": " ".join(map(str, numbers)),
                "from_id": _zone_id(plan, first),
                "from_name": first.name,
                "to_id": _zone_id(plan, last),
                "to_name": last.name,
                "length_km": round(problem.ways.km(pattern), 2),
                "time_min": round(pattern.minutes),
                "riders": round(float(sum(plan.outcome.route_riders[n - 1] for n in numbers)), 1),
                "round_trips": len(out),
                "per_hour": round(len(out) / hours, 3),
                "headway_min": headway,
                "repeats_min": math.gcd(60, *map(round, gaps)),
                "first": shown(int(trips[0].start_min)),
                "last": shown(int(trips[-1].start_min)),
                "vehicles": round(sum(trip.pattern.minutes + layover for trip in trips) / hours / 60, 3),
                "estimated": problem.demand.estimated,
                "days": " ".join(DAY_CODES[day] for day in weekdays),
            }
        )
    return rows


def _appointment_rows(scheduled: Scheduled) -> list[Row]:
    """A row for each route and direction through an appointment's zone, or a bare one where there is none."""
    plan, web, timetable = scheduled.plan, scheduled.plan.problem.web, scheduled.plan.timed.timetable
    numbers = {trip: number for number, trips in enumerate(trips_by_route(plan)) for trip in trips}
    return [
        {
            "zone_id": web.zone_ids[appointment.zone],
            "name": web.names[appointment.zone],
            "by": shown(appointment.time),
            "route": answer and timetable.route_of[answer.trip.route_id].name,
            "direction": answer and _direction(plan, numbers.get(answer.trip), answer.trip),
            "from_id": answer and _zone_id(plan, answer.trip.pattern.stops[0]),
            "arrival": None if answer is None or answer.time is None else shown(int(answer.time)),
            "met": answer is not None and answer.met,
            "leaving": appointment.leaving,
            "train": appointment.train,
        }
        for appointment in scheduled.appointments
        for answer in (answers(Area.of(plan), timetable, appointment) or (None,))
    ]


def _direction(plan: Plan, number: int | None, trip: Trip) -> str:
    """Back if it starts nearer to its route's last stop than to its first."""
    route, zones = plan.routes[number or 0], plan.problem.ways.zones_of(trip.pattern.stops).tolist()
    places = [route.index(zone) for zone in (zones[0], zones[-1]) if number is not None and zone in route]
    return DIRECTIONS[len(places) == 2 and places[0] > places[1] and not route.is_circuit]


def _zone_id(plan: Plan, stop: Stop) -> str:
    zone = plan.problem.ways.zones_of([stop])[0]
    return plan.problem.web.zone_ids[zone] if zone >= 0 else stop.stop_id
