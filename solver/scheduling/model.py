"""A timetable as plain values. Times are whole minutes after midnight, and Monday is day 0."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import shapely

from ..problem import route
from ..problem.plan import Plan
from ..problem.route import WORKING_DAYS, share_of_week
from ..web.model import Stops

OUT, BACK = 0, 1
DIRECTIONS = ("out", "back")
SATURDAY, SUNDAY = 5, 6

Days = tuple[int, ...]


@dataclass(frozen=True)
class Way:
    """The calls of a trip, timed from its departure."""

    zones: Stops
    arrivals: tuple[int, ...]
    departures: tuple[int, ...]
    km: float
    boards: tuple[bool, ...]
    alights: tuple[bool, ...]

    @property
    def minutes(self) -> int:
        return self.arrivals[-1]


@dataclass(frozen=True, eq=False)
class Line:
    """A route as passengers know it. Where a plan without runs has it twice, one line stands for both."""

    name: str
    numbers: tuple[int, ...]
    """The plan's routes that it stands for, counted from 1."""
    ways: tuple[Way, ...]
    """Out and back, or the one way round a circuit. Trips that keep today's times have their own."""
    riders: float


@dataclass(frozen=True)
class Trip:
    line: Line
    direction: int
    way: Way
    start: int
    vehicle: int
    days: Days = WORKING_DAYS
    number: int = 0
    """Its place among the trips of its line and direction. Like the vehicle, it counts from 1."""

    @property
    def end(self) -> int:
        return self.start + self.way.minutes

    @property
    def trip_id(self) -> str:
        return f"r{self.line.numbers[0]}_{DIRECTIONS[self.direction]}_{self.number:02}"


@dataclass(frozen=True)
class Activity:
    """One row of a vehicle's duty."""

    kind: Literal["trip", "empty", "layover", "break"]
    start: int
    end: int
    origin: int
    destination: int
    km: float = 0.0
    trip: Trip | None = None


class VehicleDay(NamedTuple):
    """What a vehicle does on each of some days, from its first departure to its last arrival."""

    vehicle: int
    days: Days
    activities: tuple[Activity, ...]


@dataclass(frozen=True)
class Appointment:
    """A bus should arrive at a zone between two times; or, if `leaving`, leave it between them."""

    zone: int
    earliest: int
    latest: int
    leaving: bool = False
    train: str = ""
    """The train that it meets, if any, as a message names it."""

    @property
    def time(self) -> int:
        """The time that was asked for."""
        return self.earliest if self.leaving else self.latest

    def offsets(self, way: Way) -> list[int]:
        """The minutes after its start at which a trip could keep the appointment."""
        times, allowed = (way.departures, way.boards) if self.leaving else (way.arrivals, way.alights)
        return [time for zone, time, may in zip(way.zones, times, allowed) if zone == self.zone and may]


@dataclass(frozen=True)
class Connection:
    """How one direction of one line answers an appointment."""

    appointment: Appointment
    line: Line
    direction: int
    way: Way
    time: int | None
    """Its last arrival that is not too late, or its first departure that is not too early."""

    @property
    def met(self) -> bool:
        return self.time is not None and self.appointment.earliest <= self.time <= self.appointment.latest


@dataclass(frozen=True, eq=False)
class Timetable:
    plan: Plan
    lines: tuple[Line, ...]
    duties: tuple[VehicleDay, ...]
    """By their first day, and then by vehicle."""
    appointments: tuple[Appointment, ...]
    day: tuple[int, int]
    fleet: int
    layover_min: int

    @cached_property
    def trips(self) -> tuple[Trip, ...]:
        """Of the whole week, by route, direction and number."""
        trips = {one.trip.trip_id: one.trip for duty in self.duties for one in duty.activities if one.trip}
        return tuple(
            sorted(trips.values(), key=lambda trip: (trip.line.numbers, trip.direction, trip.number))
        )

    @cached_property
    def usual_days(self) -> Days:
        """The days over which a figure "a day" is the mean: the working days, unless no bus runs on them."""
        return WORKING_DAYS if any(share_of_week(trip.days) for trip in self.trips) else (SATURDAY, SUNDAY)

    @property
    def vehicles(self) -> int:
        """How many are used."""
        return max(duty.vehicle for duty in self.duties)

    def share_of(self, days: Days) -> float:
        """The share of the usual days that are among these."""
        return len(set(days).intersection(self.usual_days)) / len(self.usual_days)

    def trips_of(self, line: Line, direction: int) -> list[Trip]:
        """Those that run on any of the usual days."""
        own = (trip for trip in self.trips if trip.line is line and trip.direction == direction)
        return [trip for trip in own if self.share_of(trip.days)]

    def connections(self, appointment: Appointment) -> list[Connection]:
        """One for each line and direction that could keep the appointment."""
        found, sign = [], -1 if appointment.leaving else 1
        for line in self.lines:
            for direction in (OUT, BACK):
                trips = [trip for trip in self.trips_of(line, direction) if appointment.offsets(trip.way)]
                times = [trip.start + offset for trip in trips for offset in appointment.offsets(trip.way)]
                in_time = [time for time in times if sign * time <= sign * appointment.time]
                best = max(in_time, key=lambda time: sign * time, default=None)
                found += [Connection(appointment, line, direction, trip.way, best) for trip in trips[:1]]
        return found

    def timed_routes(self) -> tuple[route.Route, ...]:
        """The plan's routes with their trips, as today's are read from a feed. A line's go to its first."""
        trips: dict[int, list[route.Trip]] = {}
        for trip in self.trips:
            way = trip.way
            times = [tuple(trip.start + time for time in each) for each in (way.arrivals, way.departures)]
            trips.setdefault(trip.line.numbers[0], []).append(
                route.Trip(way.zones, times[0], times[1], way.boards, way.alights, way.km, trip.days)
            )
        return tuple(each.but(trips=trips.get(number, ())) for number, each in enumerate(self.plan.routes, 1))


class Pole(NamedTuple):
    """One stop of the feed."""

    stop_id: str
    name: str
    reading: str
    """The name in kana, if it is known."""
    point: shapely.Point
    """In the web's coordinate system."""
    towards: Stops = ()
    """The zones that today's buses leave it for."""


@dataclass(frozen=True)
class StopPlace:
    """Where the buses stop in a zone."""

    name: str
    reading: str
    point: shapely.Point
    given: bool
    """False where it only stands at the zone's node."""
    poles: tuple[Pole, ...] = ()
    """Today's, where they are known."""
