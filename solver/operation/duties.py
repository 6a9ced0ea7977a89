"""A timetable's vehicles and drivers on each kind of day, and what they come to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..timetable.days import DayKind
from ..timetable.model import Stop, Timetable, Trip
from ..timetable.through import through_runs
from .driving import NONE, SLACK_MIN, Terminals, Work, measure, terminals_of
from .rostering import Bounds, roster_of
from .rules import DrivingRules
from .ways import Ways

_EFFORT, _LEAST_EFFORT = 1000, 60
"""Moves for each trip in one cooling: of a working day, and at least of the rarest kind of day."""


class Leg(NamedTuple):
    """A stretch that a driver drives: a trip, or else empty running."""

    start_min: float
    end_min: float
    origin: Stop
    destination: Stop
    km: float
    trip: Trip | None
    vehicle: int = 0
    """From 1, in the order of their first departures."""
    driver: int = 0
    """From 1: the place of the duty."""


Duty = tuple[Leg, ...]


class Totals(NamedTuple):
    trips: float
    service_min: float
    service_km: float
    empty_min: float
    empty_km: float
    duty_min: float

    @property
    def hours(self) -> float:
        """With empty running, like `km`."""
        return (self.service_min + self.empty_min) / 60

    @property
    def km(self) -> float:
        return self.service_km + self.empty_km


class DayOfDuties(NamedTuple):
    duties: tuple[Duty, ...]
    bounds: Bounds
    unlawful: tuple[Trip, ...]
    """No lawful duty can hold these. Each has a duty to itself."""

    @property
    def blocks(self) -> list[list[Leg]]:
        """Each vehicle's legs."""
        legs = sorted((leg for duty in self.duties for leg in duty), key=lambda leg: leg[:2])
        return [[leg for leg in legs if leg.vehicle == number + 1] for number in range(self.vehicles)]

    @property
    def vehicles(self) -> int:
        return max(leg.vehicle for duty in self.duties for leg in duty)

    @property
    def totals(self) -> Totals:
        legs = [leg for duty in self.duties for leg in duty]
        sums = [
            sum(figure(leg) for leg in legs if bool(leg.trip) == in_service)
            for in_service in (True, False)
            for figure in (lambda leg: leg.end_min - leg.start_min, lambda leg: leg.km)
        ]
        on_duty = sum(duty[-1].end_min - duty[0].start_min for duty in self.duties)
        return Totals._make((sum(bool(leg.trip) for leg in legs), *sums, on_duty))


@dataclass(frozen=True, eq=False)
class Operation:
    timetable: Timetable
    rules: DrivingRules
    days: Mapping[DayKind, DayOfDuties]
    """For each kind of day that has trips."""
    depot: Stop | None = None

    @property
    def vehicles(self) -> int:
        """On the day that takes most, like `drivers`."""
        return max((day.vehicles for day in self.days.values()), default=0)

    @property
    def drivers(self) -> int:
        return max((len(day.duties) for day in self.days.values()), default=0)

    @property
    def unlawful(self) -> list[Trip]:
        return list(dict.fromkeys(trip for day in self.days.values() for trip in day.unlawful))

    @property
    def a_day(self) -> Totals:
        """On a mean working day."""
        return self._sum(lambda kind: self.timetable.calendar.usual.get(kind, 0.0))

    @property
    def a_year(self) -> Totals:
        return self._sum(self.timetable.calendar.days_a_year)

    def _sum(self, days: Callable[[DayKind], float]) -> Totals:
        rows = (days(kind) * np.array(day.totals) for kind, day in self.days.items())
        return Totals._make(sum(rows, np.zeros(len(Totals._fields))).round(6).tolist())


def plan_duties(
    timetable: Timetable,
    rules: DrivingRules,
    ways: Ways,
    depot: Stop | None = None,
    layovers: Mapping[str, float] | None = None,
    monitor: Monitor = SILENT,
) -> Operation:
    """The same timetable gives the same duties. `layovers` are the least stands after trips, by their ids."""
    calendar = timetable.calendar
    kinds = {kind: trips for kind in calendar.kinds if (trips := timetable.on(kind))}
    if not kinds:
        return Operation(timetable, rules, {})
    ends = [pattern.stops[end] for pattern in timetable.patterns for end in (0, -1)]
    terminals, terminal = terminals_of(ends, ways, depot)
    most_days = max(len(kind.dates) for kind in kinds)

    def day(kind: DayKind) -> DayOfDuties:
        stop_if_cancelled(monitor)
        trips = kinds[kind]
        work = work_of(trips, through_runs(trips, timetable.transfers), terminal, layovers or {})
        effort = _EFFORT * (1 if kind in calendar.usual else min(1, len(kind.dates) / most_days))
        roster, bounds = roster_of(rules, terminals, work, max(_LEAST_EFFORT, round(effort)))
        rows = sorted(zip(roster.trips.tolist(), roster.size.tolist(), roster.fetch.tolist()))
        pole = {terminal[stop]: stop for stop in (*(t.pattern.stops[-1] for t in trips), depot) if stop}
        duties = [
            list(_legs(trips, row[:size], pole.get(fetch), depot, terminals, terminal, work, ways))
            for row, size, fetch in rows
        ]
        alone = (row[0] for row, size, _ in rows if size == 1)
        unlawful = tuple(trips[n] for n in alone if measure(rules, terminals, work, np.array([n]), NONE)[0])
        onward = {
            trips[n].trip_id: trips[later].trip_id for n, later in enumerate(work.onward) if later != NONE
        }
        return DayOfDuties(_with_vehicles(duties, terminal, onward, layovers or {}), bounds, unlawful)

    with ThreadPoolExecutor(2) as pool:
        return Operation(timetable, rules, dict(zip(kinds, pool.map(day, kinds))), depot)


def work_of(
    trips: Sequence[Trip],
    runs: Sequence[Sequence[Trip]],
    terminal: Mapping[Stop, int],
    layovers: Mapping[str, float],
) -> Work:
    place = {trip.trip_id: number for number, trip in enumerate(trips)}
    onward = np.full(len(trips), NONE)
    for last, trip in (pair for run in runs for pair in pairwise(run)):
        onward[place[last.trip_id]] = place[trip.trip_id]
    return Work(
        np.array([trip.start_min for trip in trips], float),
        np.array([trip.pattern.minutes for trip in trips], float),
        *(np.array([terminal[trip.pattern.stops[end]] for trip in trips], np.int64) for end in (0, -1)),
        np.array([layovers.get(trip.trip_id, 0) for trip in trips], float),
        onward,
        np.isin(np.arange(len(trips)), onward),
        np.array([trip.pattern.booked for trip in trips], bool),
    )


def _legs(
    trips: Sequence[Trip],
    duty: Sequence[int],
    fetch: Stop | None,
    depot: Stop | None,
    terminals: Terminals,
    terminal: Mapping[Stop, int],
    work: Work,
    ways: Ways,
) -> Iterator[Leg]:
    def empty(origin: Stop | None, destination: Stop | None, minute: float, is_end: bool) -> Iterator[Leg]:
        if origin and destination and (between := (terminal[origin], terminal[destination]))[0] != between[1]:
            minutes, km = float(terminals.empty_min[between]), float(terminals.empty_km[between])
            yield Leg(
                minute - minutes * is_end, minute + minutes * (not is_end), origin, destination, km, None
            )

    yield from empty(depot or fetch, trips[duty[0]].pattern.stops[0], trips[duty[0]].start_min, is_end=True)
    for number, after in zip(duty, (*duty[1:], None)):
        trip, stops = trips[number], trips[number].pattern.stops
        yield Leg(trip.start_min, trip.end_min, stops[0], stops[-1], ways.km(trip.pattern), trip)
        if work.onward[number] != after:
            yield from empty(
                stops[-1], depot if after is None else trips[after].pattern.stops[0], trip.end_min, False
            )


def _with_vehicles(
    duties: list[list[Leg]],
    terminal: Mapping[Stop, int],
    onward: Mapping[str, str],
    layovers: Mapping[str, float],
) -> tuple[Duty, ...]:
    """A driver keeps a vehicle if it is still there, and else takes one that nobody is waiting with.

    Each terminal starts the day with the vehicles that it will need, so that none is borrowed without need.
    """
    order = sorted(
        (leg.start_min, leg.end_min, d, n) for d, duty in enumerate(duties) for n, leg in enumerate(duty)
    )

    def assigned(stock: Sequence[int]) -> tuple[list[int], dict[tuple[int, int], int]]:
        homes, vehicle_of, aboard = list(stock), {}, {}
        standing: dict[int, dict[int, tuple[float, int | None]]] = defaultdict(dict)
        for vehicle, home in enumerate(homes):
            standing[home][vehicle] = (-np.inf, None)
        for start, end, driver, place in order:
            duty = duties[driver]
            leg, after = duty[place], duty[place + 1] if duty[place + 1 :] else None
            here, trip_id = standing[terminal[leg.origin]], leg.trip.trip_id if leg.trip else ""
            claims = {
                v: (by != driver, by is not None, -at)
                for v, (at, by) in here.items()
                if at <= start + SLACK_MIN
            }
            if trip_id in aboard:
                vehicle = aboard[trip_id]
            elif claims:
                del here[vehicle := min(claims, key=claims.__getitem__)]
            else:
                vehicle = len(homes)
                homes.append(terminal[leg.origin])
            vehicle_of[driver, place] = vehicle
            ended = leg.trip or (duty[place - 1].trip if place else None)
            stands = layovers.get(ended.trip_id, 0) if ended and not (after and not after.trip) else 0
            if trip_id in onward:
                aboard[onward[trip_id]] = vehicle
            else:
                standing[terminal[leg.destination]][vehicle] = (end + stands, driver if after else None)
        return homes, vehicle_of

    vehicle_of = assigned(assigned(())[0])[1]
    numbers = {vehicle: number for number, vehicle in enumerate(dict.fromkeys(vehicle_of.values()), 1)}
    return tuple(
        tuple(
            leg._replace(vehicle=numbers[vehicle_of[driver, place]], driver=driver + 1)
            for place, leg in enumerate(duty)
        )
        for driver, duty in enumerate(duties)
    )
