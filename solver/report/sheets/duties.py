"""Duties as people read them: a chart of each kind of day, a sheet for each driver, and rows for tables."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import pairwise
from operator import attrgetter
from typing import Any

from ...base.i18n import tr
from ...operation.driving import SLACK_MIN
from ...operation.duties import DayOfDuties, Duty, Leg, Operation
from ...operation.rules import DrivingRules
from ...operation.run_events import service_ids
from ...timetable.days import days_from
from ...timetable.feed import Feed
from ...timetable.model import Stop, Trip
from ...timetable.wording import kind_text, spans_text, trip_text, weekdays_of
from .pages import Badge, Key, badges_of, clock, subtitle
from .riders import booking_remarks

DUTY_COLUMNS = (
    *("vehicle", "activity", "start", "end", "from_id", "from_name", "to_id", "to_name"),
    *("route", "trip_id", "length_km", "days", "driver", "service_id"),
)
TRIP_COLUMNS = (
    *("trip_id", "route", "direction", "vehicle", "departure", "arrival"),
    *("from_id", "from_name", "to_id", "to_name", "days", "driver"),
)
_DAY_CODES = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_LEAST_BREAK_MIN = 10.0
"""Under rules that name no shortest break."""


def day_sheets(operation: Operation, feed: Feed) -> Iterator[dict[str, Any]]:
    timetable = operation.timetable
    badges, calendar = badges_of(timetable), timetable.calendar
    for kind, day in operation.days.items():
        legs = [leg for duty in day.duties for leg in duty]
        first, last = min(leg.start_min for leg in legs), max(leg.end_min for leg in legs)
        hours = range(int(first // 60), int(last // 60) + 1)
        lanes = [
            [
                (tr("Vehicle {number}", number=number), _bars(block, hours, badges, attrgetter("driver")))
                for number, block in enumerate(day.blocks, 1)
            ],
            [
                (tr("Driver {number}", number=number), _bars(duty, hours, badges, attrgetter("vehicle")))
                for number, duty in enumerate(day.duties, 1)
            ],
        ]
        weekdays = weekdays_of(kind.dates)
        among = [one for one in days_from(calendar.first, calendar.last) if one.weekday() in weekdays]
        dates = spans_text(calendar, kind.dates, sorted({*among, *kind.dates}))
        yield {
            "days": kind_text(calendar, kind),
            "subtitle": subtitle(timetable, feed, badges),
            "dates": [tr("Dates: {dates}", dates=dates)] * (len(operation.days) > 1),
            "hours": hours,
            "lanes": lanes,
            "badges": dict.fromkeys(badges[leg.trip.route_id] for leg in legs if leg.trip),
            "drivers": [_driver(operation, feed, day, duty, badges) for duty in day.duties],
        }


def _bars(
    legs: Sequence[Leg], hours: range, badges: dict[str, Badge], label: Callable[[Leg], int]
) -> list[tuple[float, float, Badge | None, int]]:
    """Where each starts and how wide it is, in percent."""
    scale = 100 / (60 * len(hours))
    return [
        (
            round(scale * (leg.start_min - 60 * hours[0]), 2),
            round(scale * (leg.end_min - leg.start_min), 2),
            badges[leg.trip.route_id] if leg.trip else None,
            label(leg),
        )
        for leg in legs
    ]


def _driver(
    operation: Operation, feed: Feed, day: DayOfDuties, duty: Duty, badges: dict[str, Badge]
) -> dict[str, Any]:
    number, rules, key = duty[0].driver, operation.rules, Key()
    rows: list[tuple[str, str, Badge | None, Leg]] = []
    passed = [pair for block in day.blocks for pair in pairwise(block) if pair[0].driver != pair[1].driver]
    giver, taker = ({pair[side]: pair[1 - side].driver for pair in passed} for side in (1, 0))
    for last, leg in zip((None, *duty), duty):
        if last and _is_break(rules, stand := leg.start_min - last.end_min):
            rows.append(("break", tr("Break, {minutes} min", minutes=round(stand)), None, _stand(last, leg)))
        if leg in giver:
            text = tr(
                "Take over vehicle {vehicle} from driver {driver}.", vehicle=leg.vehicle, driver=giver[leg]
            )
            rows.append(("note", text, None, leg))
        elif last and last.vehicle != leg.vehicle:
            rows.append(("note", tr("Change to vehicle {vehicle}.", vehicle=leg.vehicle), None, leg))
        if leg.trip:
            signs = key.marks(booking_remarks(feed, leg.trip))
            rows.append(("trip", "".join(signs), badges[leg.trip.route_id], leg))
        else:
            rows.append(("empty", tr("Empty running"), None, leg))
        if leg in taker:
            text = tr("Leave vehicle {vehicle} for driver {driver}.", vehicle=leg.vehicle, driver=taker[leg])
            rows.append(("note", text, None, leg))
    return {
        "name": tr("Driver {number}", number=number),
        "duty": duty,
        "rows": rows,
        "key": key,
        "vehicles": dict.fromkeys(leg.vehicle for leg in duty),
        "trips": sum(bool(leg.trip) for leg in duty),
        "km": [sum(leg.km for leg in duty if bool(leg.trip) == own) for own in (True, False)],
        "totals": _totals(rules, duty),
        "warnings": [
            unlawful_text(operation, leg.trip) for leg in duty if leg.trip and leg.trip in day.unlawful
        ],
    }


def _totals(rules: DrivingRules, duty: Duty) -> list[tuple[str, str, str, bool]]:
    """Each figure's name, its hours, the rule, and whether that is broken."""
    spell = longest = rested = paused = driven = 0.0
    for last, leg in zip((None, *duty), duty):
        if last and (stand := leg.start_min - last.end_min + SLACK_MIN) >= rules.pause_min:
            paused, rested = paused + stand, rested + stand
            if rested >= rules.rest_min and stand >= rules.last_pause_min:
                spell = rested = 0.0
        spell, driven = spell + leg.end_min - leg.start_min, driven + leg.end_min - leg.start_min
        longest = max(longest, spell)
    on_duty = duty[-1].end_min - duty[0].start_min
    steps = ((rules.work_min, rules.break_min), (rules.long_work_min, rules.long_break_min))
    due = max((least for work, least in steps if on_duty - paused > work + SLACK_MIN), default=0.0)
    limited = (
        (tr("On duty"), on_duty, rules.duty_min),
        (tr("Driving"), driven, rules.driving_min),
        (tr("Longest spell of driving"), longest, rules.spell_min),
    )
    return [
        *(
            (
                name,
                _hours(own),
                "" if math.isinf(most) else tr("at most {hours}", hours=_hours(most)),
                own > most + SLACK_MIN,
            )
            for name, own, most in limited
        ),
        (
            tr("Breaks"),
            _hours(paused),
            tr("at least {hours}", hours=_hours(due)) if due else "",
            paused < due,
        ),
    ]


def unlawful_text(operation: Operation, trip: Trip) -> str:
    return tr(
        "No lawful duty can hold {trip}: it is too long for one driver. Split it, or change drivers on the "
        "way.",
        trip=trip_text(operation.timetable, trip),
    )


def duty_rows(operation: Operation, zone_id: Callable[[Stop], str]) -> Iterator[tuple[object, ...]]:
    """Each vehicle's day without gaps. A vehicle that stands between two drivers has none."""
    for (kind, day), service_id in zip(operation.days.items(), service_ids(operation)):
        days, kept = _day_codes(kind.dates), {pair for duty in day.duties for pair in pairwise(duty)}
        for block in day.blocks:
            for last, leg in zip((None, *block), block):
                driver, trip = leg.driver, leg.trip
                if last and clock(last.end_min) != clock(leg.start_min):
                    activity = (
                        "break" if _is_break(operation.rules, leg.start_min - last.end_min) else "layover"
                    )
                    own = driver if (last, leg) in kept else None
                    yield (
                        leg.vehicle,
                        activity,
                        *_where(_stand(last, leg), zone_id),
                        None,
                        None,
                        0,
                        days,
                        own,
                        service_id,
                    )
                names = (
                    (operation.timetable.route_of[trip.route_id].name, trip.trip_id) if trip else (None, None)
                )
                what = (leg.vehicle, "trip" if trip else "empty", *_where(leg, zone_id), *names)
                yield *what, round(leg.km, 2), days, driver, service_id


def trip_rows(
    operation: Operation, feed: Feed, zone_id: Callable[[Stop], str]
) -> Iterator[tuple[object, ...]]:
    """Each trip that runs, with its vehicle and driver on the first kind of day that has it."""
    timetable, days = operation.timetable, reversed(list(operation.days.values()))
    driven = {leg.trip: leg for day in days for duty in day.duties for leg in duty}
    # In GTFS-JP, 1 is the way out.
    directions = dict(zip("10" if "agency_jp" in feed.tables else "01", ("out", "back")))
    for trip in filter(driven.__contains__, timetable.trips):
        leg, route = driven[trip], timetable.route_of[trip.route_id].name
        dates = [day for kind in operation.days if trip.service_id in kind.services for day in kind.dates]
        what = (trip.trip_id, route, directions.get(trip.direction), leg.vehicle)
        yield *what, *_where(leg, zone_id), _day_codes(dates), leg.driver


def _stand(last: Leg, leg: Leg) -> Leg:
    return Leg(last.end_min, leg.start_min, last.destination, last.destination, 0.0, None)


def _where(leg: Leg, zone_id: Callable[[Stop], str]) -> tuple[str, ...]:
    ends = (text for stop in (leg.origin, leg.destination) for text in (zone_id(stop), stop.name))
    return clock(leg.start_min), clock(leg.end_min), *ends


def _day_codes(dates: Sequence[date]) -> str:
    return " ".join(_DAY_CODES[day] for day in weekdays_of(dates))


def _is_break(rules: DrivingRules, stand_min: float) -> bool:
    return stand_min + SLACK_MIN >= (rules.pause_min or _LEAST_BREAK_MIN)


def _hours(minutes: float) -> str:
    return "{}:{:02}".format(*divmod(round(minutes), 60))
