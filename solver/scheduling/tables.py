"""A timetable's frequencies, trips, duties and appointments as the rows of its CSV files."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ..options.clock import shown
from .model import BACK, DIRECTIONS, OUT, Activity, Connection, Days, Line, StopPlace, Timetable

Row = dict[str, Any]
DAY_CODES = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


class Totals(NamedTuple):
    trips: float
    service_min: float
    service_km: float
    empty_min: float
    empty_km: float


def frequency_rows(timetable: Timetable, places: Mapping[int, StopPlace]) -> list[Row]:
    """A route's figures are those of a day on which it runs."""
    hours, rows = (timetable.day[1] - timetable.day[0]) / 60, []
    for line in timetable.lines:
        if not (every := timetable.trips_of(line, OUT) + timetable.trips_of(line, BACK)):
            continue
        busiest = max(timetable.usual_days, key=lambda day: sum(day in trip.days for trip in every))
        trips = [trip for trip in every if busiest in trip.days]
        direction = Counter(trip.direction for trip in trips).most_common(1)[0][0]
        out = [trip for trip in trips if trip.direction == direction]
        way = Counter(trip.way for trip in out).most_common(1)[0][0]
        rows.append(
            {
                "route": line.name,
                "plan_routes": " ".join(map(str, line.numbers)),
                **_ends(timetable, places, way.zones[0], way.zones[-1]),
                "length_km": round(way.km, 2),
                "time_min": way.minutes,
                "riders": round(line.riders, 1),
                "round_trips": len(out),
                "per_hour": round(len(out) / hours, 3),
                "headway_min": round((out[-1].start - out[0].start) / (len(out) - 1), 1) if out[1:] else None,
                "repeats_min": repeat_min(timetable, line),
                "first": shown(min(trip.start for trip in trips)),
                "last": shown(max(trip.start for trip in trips)),
                "vehicles": round(
                    sum(trip.way.minutes + timetable.layover_min for trip in trips) / hours / 60, 3
                ),
                "estimated": timetable.plan.problem.demand.estimated,
                "days": day_codes(tuple(sorted({day for trip in every for day in trip.days}))),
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
            "days": day_codes(trip.days),
        }
        for trip in timetable.trips
    ]


def duty_rows(timetable: Timetable, places: Mapping[int, StopPlace]) -> list[Row]:
    return [
        {
            "vehicle": duty.vehicle,
            "activity": activity.kind,
            "start": shown(activity.start),
            "end": shown(activity.end),
            **_ends(timetable, places, activity.origin, activity.destination),
            "route": activity.trip and activity.trip.line.name,
            "trip_id": activity.trip and activity.trip.trip_id,
            "length_km": round(activity.km, 2),
            "days": day_codes(duty.days),
        }
        for duty in timetable.duties
        for activity in duty.activities
    ]


def appointment_rows(timetable: Timetable) -> list[Row]:
    """A row for each route and direction through an appointment's zone, or a bare one where there is none."""
    web = timetable.plan.problem.web
    return [
        {
            "zone_id": web.zone_ids[appointment.zone],
            "name": web.names[appointment.zone],
            "by": shown(appointment.time),
            "route": answer and answer.line.name,
            "direction": answer and DIRECTIONS[answer.direction],
            "from_id": answer and web.zone_ids[answer.way.zones[0]],
            "arrival": None if answer is None or answer.time is None else shown(answer.time),
            "met": answer is not None and answer.met,
            "leaving": appointment.leaving,
            "train": appointment.train,
        }
        for appointment in timetable.appointments
        for answer in _or_none(timetable.connections(appointment))
    ]


def _or_none(connections: Sequence[Connection]) -> Sequence[Connection | None]:
    return connections or (None,)


def totals(activities: Iterable[tuple[float, Activity]]) -> Totals:
    """The sums over activities, each with its weight. Whole numbers stay whole."""
    weighted = list(activities)
    trips, empty = ([(n, one) for n, one in weighted if one.kind == kind] for kind in ("trip", "empty"))
    sums = [sum(n for n, _ in trips)]
    for some in (trips, empty):
        sums += [sum(n * (one.end - one.start) for n, one in some), sum(n * one.km for n, one in some)]
    return Totals(*(round(value) if round(value, 2) == round(value) else round(value, 2) for value in sums))


def daily_totals(timetable: Timetable) -> Totals:
    """Of the whole fleet on a mean day."""
    return totals(
        (timetable.share_of(duty.days), one) for duty in timetable.duties for one in duty.activities
    )


def day_codes(days: Days) -> str:
    return " ".join(DAY_CODES[day] for day in days)


def _ends(timetable: Timetable, places: Mapping[int, StopPlace], first: int, last: int) -> Row:
    zone_ids = timetable.plan.problem.web.zone_ids
    return {
        "from_id": zone_ids[first],
        "from_name": places[first].name,
        "to_id": zone_ids[last],
        "to_name": places[last].name,
    }
