"""A timetable as plain values. Times are whole minutes after midnight."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import shapely

from ..problem.plan import Plan
from ..web.model import Stops

OUT, BACK = 0, 1


@dataclass(frozen=True)
class Way:
    """One direction of a route, timed from its departure."""

    zones: Stops
    arrivals: tuple[int, ...]
    departures: tuple[int, ...]

    @property
    def minutes(self) -> int:
        return self.arrivals[-1]


@dataclass(frozen=True, eq=False)
class Line:
    """A route as passengers know it. Where the plan has a route twice, one line stands for both."""

    name: str
    numbers: tuple[int, ...]
    """The plan's routes that it stands for, counted from 1."""
    ways: tuple[Way, Way]
    riders: float


@dataclass(frozen=True)
class Trip:
    line: Line
    direction: int
    start: int
    vehicle: int
    number: int
    """Its place among the day's trips of its line and direction. Like the vehicle, it counts from 1."""

    @property
    def way(self) -> Way:
        return self.line.ways[self.direction]

    @property
    def end(self) -> int:
        return self.start + self.way.minutes

    @property
    def trip_id(self) -> str:
        return f"r{self.line.numbers[0]}_{('out', 'back')[self.direction]}_{self.number:02}"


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


@dataclass(frozen=True)
class Wish:
    """Be at a zone no later than `by` and no earlier than `earliest`."""

    zone: int
    earliest: int
    by: int


@dataclass(frozen=True)
class Arrival:
    """How one direction of one line answers a wish."""

    wish: Wish
    line: Line
    direction: int
    time: int | None
    """Its last arrival that is not too late."""

    @property
    def met(self) -> bool:
        return self.time is not None and self.time >= self.wish.earliest


@dataclass(frozen=True, eq=False)
class Timetable:
    plan: Plan
    lines: tuple[Line, ...]
    duties: tuple[tuple[Activity, ...], ...]
    """What each vehicle does, from its first departure to its last arrival."""
    wishes: tuple[Wish, ...]
    day: tuple[int, int]
    fleet: int
    layover_min: int

    @cached_property
    def trips(self) -> tuple[Trip, ...]:
        """By route, direction and time."""
        trips = (activity.trip for duty in self.duties for activity in duty if activity.trip)
        return tuple(sorted(trips, key=lambda trip: (trip.line.numbers, trip.direction, trip.start)))

    def trips_of(self, line: Line, direction: int) -> list[Trip]:
        return [trip for trip in self.trips if trip.line is line and trip.direction == direction]

    def arrivals(self, wish: Wish) -> list[Arrival]:
        """One for each line and direction that brings people to the wish's zone."""
        found = []
        for line in self.lines:
            for direction, way in enumerate(line.ways):
                if wish.zone in way.zones[1:]:
                    ride = way.arrivals[way.zones.index(wish.zone)]
                    times = [trip.start + ride for trip in self.trips_of(line, direction)]
                    last = max((time for time in times if time <= wish.by), default=None)
                    found.append(Arrival(wish, line, direction, last))
        return found


@dataclass(frozen=True)
class StopPlace:
    """Where the buses stop in a zone."""

    name: str
    reading: str
    """The name in kana, if it is known."""
    point: shapely.Point
    """In the web's coordinate system."""
    given: bool
    """False where it only stands at the zone's node."""
