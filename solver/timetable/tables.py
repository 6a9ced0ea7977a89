"""A timetable's frequencies, trips, duties and wishes as rows of plain values."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..options.clock import shown
from .model import BACK, OUT, Activity, Line, StopPlace, Timetable

Row = dict[str, Any]
DIRECTIONS = ("out", "back")
WISH_COLUMNS = ("zone_id", "name", "by", "route", "direction", "from_id", "arrival", "met")


def frequency_rows(timetable: Timetable, places: Mapping[int, StopPlace]) -> list[Row]:
    problem, hours = timetable.plan.problem, (timetable.day[1] - timetable.day[0]) / 60
    rows = []
    for line in timetable.lines:
        way, out, back = line.ways[OUT], timetable.trips_of(line, OUT), timetable.trips_of(line, BACK)
        cycle_min = way.minutes + line.ways[BACK].minutes + 2 * timetable.layover_min
        rows.append(
            {
                "route": line.name,
                "plan_routes": " ".join(map(str, line.numbers)),
                **_ends(timetable, places, way.zones[0], way.zones[-1]),
                "length_km": round(problem.route_km(way.zones), 2),
                "time_min": way.minutes,
                "riders": round(line.riders, 1),
                "round_trips": len(out),
                "per_hour": round(len(out) / hours, 3),
                "headway_min": round((out[-1].start - out[0].start) / (len(out) - 1), 1) if out[1:] else None,
                "repeats_min": repeat_min(timetable, line),
                "first": shown(min(out[0].start, back[0].start)),
                "last": shown(max(out[-1].start, back[-1].start)),
                "vehicles": round(len(out) / hours * cycle_min / 60, 3),
                "estimated": problem.demand.estimated,
            }
        )
    return rows


def repeat_min(timetable: Timetable, line: Line) -> int:
    """60 where a line always leaves each end at one minute past the hour, 30 where at two, and so on."""
    ways = (timetable.trips_of(line, direction) for direction in (OUT, BACK))
    return math.gcd(60, *(trip.start - trips[0].start for trips in ways for trip in trips))


def trip_rows(timetable: Timetable, places: Mapping[int, StopPlace]) -> list[Row]:
    return [
        {
            "trip_id": trip.trip_id,
            "route": trip.line.name,
            "direction": DIRECTIONS[trip.direction],
            "vehicle": trip.vehicle,
            "departure": shown(trip.start),
            "arrival": shown(trip.end),
            **_ends(timetable, places, trip.way.zones[0], trip.way.zones[-1]),
        }
        for trip in timetable.trips
    ]


def duty_rows(timetable: Timetable, places: Mapping[int, StopPlace]) -> list[Row]:
    return [
        {
            "vehicle": vehicle,
            "activity": activity.kind,
            "start": shown(activity.start),
            "end": shown(activity.end),
            **_ends(timetable, places, activity.origin, activity.destination),
            "route": activity.trip and activity.trip.line.name,
            "trip_id": activity.trip and activity.trip.trip_id,
            "length_km": round(activity.km, 2),
        }
        for vehicle, duty in enumerate(timetable.duties, 1)
        for activity in duty
    ]


def wish_rows(timetable: Timetable) -> list[Row]:
    """A row for each route and direction into a wish's zone, or a bare one where there is none."""
    web, rows = timetable.plan.problem.web, []
    for wish in timetable.wishes:
        answers: list[tuple[Any, ...]] = [
            (
                arrival.line.name,
                DIRECTIONS[arrival.direction],
                web.zone_ids[arrival.line.ways[arrival.direction].zones[0]],
                None if arrival.time is None else shown(arrival.time),
                arrival.met,
            )
            for arrival in timetable.arrivals(wish)
        ]
        asked = (web.zone_ids[wish.zone], web.names[wish.zone], shown(wish.by))
        rows += [dict(zip(WISH_COLUMNS, (*asked, *answer))) for answer in answers or [(None,) * 4 + (False,)]]
    return rows


def totals(activities: Sequence[Activity]) -> Row:
    """The trips, minutes and kilometres of one duty, or of all together."""
    trips, empty = ([one for one in activities if one.kind == kind] for kind in ("trip", "empty"))
    return {
        "trips": len(trips),
        "service_min": sum(one.end - one.start for one in trips),
        "service_km": round(sum(one.km for one in trips), 2),
        "empty_min": sum(one.end - one.start for one in empty),
        "empty_km": round(sum(one.km for one in empty), 2),
    }


def _ends(timetable: Timetable, places: Mapping[int, StopPlace], first: int, last: int) -> Row:
    zone_ids = timetable.plan.problem.web.zone_ids
    return {
        "from_id": zone_ids[first],
        "from_name": places[first].name,
        "to_id": zone_ids[last],
        "to_name": places[last].name,
    }
