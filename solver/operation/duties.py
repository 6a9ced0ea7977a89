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
from .driving import NONE, SLACK_MIN, Terminals, Work, leaving_min, measure, terminals_of
from .rostering import Bounds, blocks_of, bounds_of, least_duty_min, roster_of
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
    """Likewise: the place of the duty."""


Duty = tuple[Leg, ...]


class Shift(NamedTuple):
    """A duty in brief."""

    trip_ids: Sequence[str]
    fetch: str = ""
    """The id of the stop from which its driver first brings a vehicle, if any."""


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
    def shifts(self) -> list[Shift]:
        return [
            Shift(
                [leg.trip.trip_id for leg in duty if leg.trip], "" if duty[0].trip else duty[0].origin.stop_id
            )
            for duty in self.duties
        ]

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
    given: Mapping[DayKind, Sequence[Shift]] | None = None,
) -> Operation:
    """The same timetable gives the same duties. `layovers` are the least stands after trips, by their ids.

    A day's `given` shifts stand, if they can be driven.
    """
    calendar = timetable.calendar
    kinds = {kind: trips for kind in calendar.kinds if (trips := timetable.on(kind))}
    if not kinds:
        return Operation(timetable, rules, {}, depot)
    ends = [pattern.stops[end] for pattern in timetable.patterns for end in (0, -1)]
    terminals, terminal = terminals_of(ends, ways, depot)
    most_days = max(len(kind.dates) for kind in kinds)

    def duties_on(kind: DayKind) -> DayOfDuties:
        stop_if_cancelled(monitor)
        trips = kinds[kind]
        work = work_of(trips, through_runs(trips, timetable.transfers), terminal, layovers or {})
        effort = _EFFORT * (1 if kind in calendar.usual else len(kind.dates) / most_days)
        day = _Day(trips, work, terminals, terminal, depot, ways)
        if not (rows := day.rows_of((given or {}).get(kind, ()), rules)):
            roster = roster_of(rules, terminals, work, max(_LEAST_EFFORT, round(effort)))
            rows = sorted((row[:size].tolist(), fetch) for row, size, fetch in zip(*roster))
        bounds = bounds_of(rules, terminals, work, len(rows))
        alone = (row[0] for row, _ in rows if len(row) == 1)
        unlawful = tuple(trips[n] for n in alone if measure(rules, terminals, work, np.array([n]), NONE)[0])
        duties = [list(day.steps(row, fetch, driver)) for driver, (row, fetch) in enumerate(rows, 1)]
        return DayOfDuties(_with_vehicles(duties), bounds, unlawful)

    with ThreadPoolExecutor(2) as pool:
        return Operation(timetable, rules, dict(zip(kinds, pool.map(duties_on, kinds))), depot)


class Least(NamedTuple):
    driving: float = 0.0
    """With the empty running."""
    spread: float = 0.0
    """From each vehicle's first departure to its last arrival."""


def least_minutes(timetable: Timetable, kind: DayKind, ways: Ways) -> Least:
    """Of the fewest vehicles, if no driver needed a break. It takes no search."""
    if not (trips := timetable.on(kind)):
        return Least()
    terminals, _, work = work_without_depot(timetable, trips, ways)
    blocks = blocks_of(terminals, work)
    empty = sum(
        terminals.empty_min[work.destination[a], work.origin[b]] for own in blocks for a, b in pairwise(own)
    )
    return Least(float(work.minutes.sum() + empty), least_duty_min(terminals, work, len(blocks)))


def work_without_depot(
    timetable: Timetable, trips: Sequence[Trip], ways: Ways
) -> tuple[Terminals, dict[Stop, int], Work]:
    """The timetable's terminals, each end stop's number among them, and the work of one day's trips."""
    terminals, terminal = terminals_of(
        [one.stops[end] for one in timetable.patterns for end in (0, -1)], ways
    )
    return terminals, terminal, work_of(trips, through_runs(trips, timetable.transfers), terminal, {})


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
        np.array([terminal[trip.pattern.stops[0]] for trip in trips], np.int64),
        np.array([terminal[trip.pattern.stops[-1]] for trip in trips], np.int64),
        np.array([layovers.get(trip.trip_id, 0) for trip in trips], float),
        onward,
        np.isin(np.arange(len(trips)), onward),
        np.array([trip.pattern.booked for trip in trips], bool),
    )


class _Step(NamedTuple):
    """A leg, with what it asks of a vehicle."""

    leg: Leg
    origin: int
    destination: int
    ready_min: float
    """When the vehicle may leave again."""
    trip: int = NONE
    onward: int = NONE


class _Day(NamedTuple):
    """What turns a row of a roster back into trips and stops."""

    trips: Sequence[Trip]
    work: Work
    terminals: Terminals
    terminal: Mapping[Stop, int]
    depot: Stop | None
    ways: Ways

    def rows_of(self, shifts: Sequence[Shift], rules: DrivingRules) -> list[tuple[list[int], int]]:
        """None unless they hold each trip once, on time and, but for a trip alone, lawfully."""
        place = {trip.trip_id: number for number, trip in enumerate(self.trips)}
        homes = {
            trip.pattern.stops[-1].stop_id: int(end) for trip, end in zip(self.trips, self.work.destination)
        }
        if sorted(one for shift in shifts for one in shift.trip_ids) != sorted(place):
            return []
        rows = sorted((sorted(map(place.__getitem__, ids)), homes.get(fetch, NONE)) for ids, fetch in shifts)
        faults = (
            measure(rules, self.terminals, self.work, np.array(row), fetch)[:2]
            for row, fetch in rows
            if row[1:]
        )
        return [] if any(max(fault) > SLACK_MIN for fault in faults) else rows

    def steps(self, row: Sequence[int], fetch: int, driver: int) -> Iterator[_Step]:
        """A vehicle that runs empty after a trip takes that trip's layover where it arrives."""
        first, work = self.trips[row[0]], self.work
        ends = (trip.pattern.stops[-1] for trip in self.trips)
        home = self.depot or next((stop for stop in ends if self.terminal[stop] == fetch), None)
        if leg := self._empty(home, first.pattern.stops[0], 0.0, driver):
            leg = leg._replace(start_min=first.start_min - leg.end_min, end_min=first.start_min)
            yield self._step(leg, 0.0)
        for number, after in zip(row, (*row[1:], None)):
            trip, stops = self.trips[number], self.trips[number].pattern.stops
            there = self.depot if after is None else self.trips[after].pattern.stops[0]
            leaves = leaving_min(work, number)
            move = None if work.onward[number] == after else self._empty(stops[-1], there, leaves, driver)
            leg = Leg(
                trip.start_min, trip.end_min, stops[0], stops[-1], self.ways.km(trip.pattern), trip, 0, driver
            )
            step = self._step(leg, 0.0 if move else work.layover_min[number])
            yield step._replace(trip=number, onward=work.onward[number])
            if move:
                yield self._step(move, work.layover_min[number])

    def _empty(
        self, origin: Stop | None, destination: Stop | None, start_min: float, driver: int
    ) -> Leg | None:
        if not origin or not destination or self.terminal[origin] == self.terminal[destination]:
            return None
        between = self.terminal[origin], self.terminal[destination]
        minutes, km = float(self.terminals.empty_min[between]), float(self.terminals.empty_km[between])
        return Leg(float(start_min), float(start_min + minutes), origin, destination, km, None, 0, driver)

    def _step(self, leg: Leg, stand_min: float) -> _Step:
        return _Step(leg, self.terminal[leg.origin], self.terminal[leg.destination], leg.end_min + stand_min)


def _with_vehicles(duties: Sequence[Sequence[_Step]]) -> tuple[Duty, ...]:
    """Each terminal starts the day with the vehicles that it will need, or one would be borrowed idly."""
    steps = sorted((step for duty in duties for step in duty), key=lambda step: step.leg[:2])
    homes: list[int] = []
    _share_out(steps, homes)
    vehicles = _share_out(steps, homes)
    numbers = {vehicle: number for number, vehicle in enumerate(dict.fromkeys(vehicles), 1)}
    legs: dict[int, list[Leg]] = defaultdict(list)
    for step, vehicle in zip(steps, vehicles):
        legs[step.leg.driver].append(step.leg._replace(vehicle=numbers[vehicle]))
    return tuple(tuple(leg._replace(driver=n) for leg in duty) for n, duty in enumerate(legs.values(), 1))


def _share_out(steps: Sequence[_Step], homes: list[int]) -> list[int]:
    """The vehicle of each step. `homes` are the vehicles' first terminals, and gain those that are lacking.

    A driver keeps a vehicle if it is still there, and else takes one that nobody is waiting with.
    """
    last_steps = {step.leg.driver: step for step in steps}
    standing: dict[int, dict[int, tuple[float, int | None]]] = defaultdict(dict)
    for vehicle, home in enumerate(homes):
        standing[home][vehicle] = (-np.inf, None)
    vehicles: list[int] = []
    aboard: dict[int, int] = {}
    for step in steps:
        here, driver = standing[step.origin], step.leg.driver
        claims = [
            (waiting != driver, waiting is not None, -ready_min, vehicle)
            for vehicle, (ready_min, waiting) in here.items()
            if ready_min <= step.leg.start_min + SLACK_MIN
        ]
        if step.trip in aboard:
            vehicle = aboard[step.trip]
        elif claims:
            del here[vehicle := min(claims)[-1]]
        else:
            vehicle = len(homes)
            homes.append(step.origin)
        vehicles.append(vehicle)
        if step.onward != NONE:
            aboard[step.onward] = vehicle
        else:
            standing[step.destination][vehicle] = (
                step.ready_min,
                None if step is last_steps[driver] else driver,
            )
    return vehicles
