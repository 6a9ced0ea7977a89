"""Put a plan's runs to the timetabler, with today's service as the floor where there is one."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import cycle
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.monitor import Monitor
from ..journeys.router import Lived, Router
from ..journeys.town import Town
from ..kernels.compiling import announcing_compilation
from ..operation.duties import least_minutes, plan_duties
from ..problem.fleet import Block, Job, pack, terminals_for, useful_hours, vehicle_rules
from ..problem.problem import SLACK, Problem
from ..problem.route import Route
from ..problem.town import has_residents, town_of
from ..timetable.days import WORKING_DAYS
from ..timetable.gtfs.calendar import daily_calendar
from ..timetable.model import Pattern, Timetable, Trip
from ..timetabler import moves
from ..timetabler.crews import CREW, DUTY, FIGURES, MINUTES
from ..timetabler.goal import Goal, Weights, no_floors, wanted_of
from ..timetabler.guards import floors_of, guarded, lived_today
from ..timetabler.space import DRIVER, Unit, patterns_of, space_of
from ..web.model import Stops
from .appointments import Appointment, aims_of
from .timed import travel_of, travellers_of
from .timing import best_times, staffed

_EASE_A_RUN = 2.5
"""Ease is counted once for each run, so that a move weighs the same in a town of any size."""
_SERVING = Weights(uneven=0.002, odd_minute=0.004, new_minute=0.008, hope=_EASE_A_RUN)
_CLOCK_FACE = _SERVING._replace(uneven=0.5, odd_minute=0.1, new_minute=0.1)
"""For a plan that was made without runs or a clock: its times are to be regular first."""
_COSTS = {MINUTES: 0.0008, DUTY: 0.00002, CREW: 0.02}
_HARM = {"cut": 2.0, "worse": 0.4, "risk": 0.05}
"""Of today's ease, for each share of the residents."""
_APPOINTMENT, _FURTHER_ROUTE, _FURTHER_ROUTE_BY_CLOCK = 4.0, 0.15, 2.0
_MOVES = {moves.SHIFT: 36, moves.JUMP: 12, moves.MEET: 10, moves.RHYME: 12, moves.SWAP: 12}
_MOVES |= {moves.SHIFT_MANY: 6, moves.STAND: 8, moves.RESHUFFLE: 4}
_MOST_PLACES = 8
_Ways = list[tuple[int, Pattern]]
"""The direction and the pattern of each trip of a run."""


class Placed(NamedTuple):
    route: int
    """Its place in the plan."""
    direction: int
    pattern: Pattern
    start_min: float
    days: tuple[int, ...]


def pattern_of(problem: Problem, zones: Stops) -> Pattern:
    """The model's times to the nearest minute, so that the trip takes just what the plan has counted."""
    minutes, leaving = problem.trip_min(zones), problem.clock_min(zones)[1:-1]
    arrivals, departures = (
        [0, *(min(math.floor(time + 0.5 + SLACK), minutes) for time in times), minutes]
        for times in (leaving - problem.dwell_min, leaving)
    )
    return problem.stops.pattern(zones, arrivals, departures)


def place(
    problem: Problem, routes: Sequence[Route], appointments: Sequence[Appointment], monitor: Monitor
) -> list[Placed]:
    """The trips of the planned runs on working days. The fleet must be able to drive the routes."""
    blocks = pack(problem, routes) or []
    runs = sorted((job for block in blocks for job in block if not job.kept), key=lambda job: job.route)
    if not runs:
        return []
    weekdays = Counter(tuple(day in job.days for block in blocks for job in block) for day in WORKING_DAYS)
    days = [
        next(d for d in WORKING_DAYS if tuple(d in j.days for b in blocks for j in b) == own)
        for own in weekdays
    ]
    patterns = {job.route: [pattern_of(problem, way) for way in routes[job.route].ways] for job in runs}
    turns = {number: cycle(_turns(routes[number], own)) for number, own in patterns.items()}
    units, drivers = _units(blocks, turns, days, problem.settings.layover_min)
    trips = [trip for unit in units for trip in unit.trips]
    timetable = Timetable("", tuple(trips), (), daily_calendar({"": 1}))
    if today := problem.timetable:
        timetable = replace(today, trips=timetable.trips)
    town, wanted = _town(problem, timetable)
    floor = today if problem.model.timetabled and wanted is town.shares else None
    router = Router(guarded(town), timetable, floor.trips) if floor else Router(town, timetable)
    ridden = [
        Unit(run, tuple(other == day for other in days), (False,) * len(days))
        for day in days
        for run in router.others_runs(timetable.calendar.week[day])
    ]
    ends = frozenset(trip.pattern.stops[end] for trip in trips for end in (0, -1))
    terminals, terminal = terminals_for(problem, ends)
    driven, crews = patterns_of(router, trips, terminal, [0.0] * len(trips)), [len(blocks)] * len(days)
    space, _ = space_of(
        [*units, *ridden], 0, router, vehicle_rules(problem), terminals, driven, crews, problem.day
    )
    packed = space.today.copy()
    packed.table[DRIVER:, : len(trips)] = np.repeat(drivers, [len(unit.trips) for unit in units])
    # A planned run has no time of today's, so it counts as changed wherever it is.
    space.today.start_min[space.free] = np.nan
    shares = np.array([count / len(WORKING_DAYS) for count in weekdays.values()])
    costs = np.outer(shares, [_COSTS.get(figure, 0) for figure in range(FIGURES)])
    further = _FURTHER_ROUTE if problem.model.timetabled else _FURTHER_ROUTE_BY_CLOCK
    worth = [_APPOINTMENT * (1 + 1 / rank) for rank in range(1, len(appointments) + 1)]
    first, last = useful_hours(problem)
    goal = Goal(
        _SERVING if problem.model.timetabled else _CLOCK_FACE,
        wanted_of(router, wanted * _EASE_A_RUN * len(space.units)),
        shares,
        no_floors(len(days)),
        aims_of(appointments, worth, further, trips, router, problem.ways, len(days)),
        np.full(costs.shape, np.inf),
        costs,
        len(space.first),
        (float(first), float(last)),
        moves.mix_of(_MOVES),
        0.7,
    )
    with announcing_compilation(monitor):
        if floor:
            goal = _above(floor, days, goal, router, problem, routes)
        best, cooling = best_times(space, goal, router, packed, problem, monitor)
        if floor and np.isfinite(goal.limits[:, DUTY]).any() and not monitor.cancelled():
            staff = plan_duties(floor, problem.rules_of_driving, problem.ways)
            if len(blocks) <= staff.vehicles:
                best = staffed(space, goal, router, best, cooling, staff, problem, monitor)
    return [
        Placed(int(trip.route_id), int(trip.direction), trip.pattern, start, routes[int(trip.route_id)].days)
        for trip, start, free in zip(trips, best.start_min.tolist(), space.free)
        if free
    ]


def _above(
    today: Timetable,
    days: Sequence[int],
    goal: Goal,
    router: Router,
    problem: Problem,
    routes: Sequence[Route],
) -> Goal:
    """With today's service as its floor. Unless it has more hours, its vehicles' days are no longer."""
    kinds = [today.calendar.week[day] for day in days]
    lived = lived_today(router, today, kinds)
    ease = sum(share * goal.wanted @ wanted_of(router, one.by_place) for share, one in zip(goal.share, lived))
    if sum(problem.daily(route)[0] for route in routes) <= 1.01 * today.hours():
        goal.limits[:, DUTY] = [least_minutes(today, kind, problem.ways).spread or np.inf for kind in kinds]
    cut, worse, risk = (ease * _HARM.get(key, 0.0) for key in ("cut", "worse", "risk"))
    weights = goal.weights._replace(trades=True, stranded=2.0, cut=cut, worse=worse, risk=risk)
    # A planned run also takes the place of the winter's trips, which may be earlier for the pupils.
    seasons = (lived_today(router, today, today.seasons(day)) for day in days)
    best = [Lived._make(np.max(part, axis=0) for part in zip(*own)) for own in seasons]
    return goal._replace(weights=weights, floors=floors_of(router, best, harmless=False))


def _units(
    blocks: Sequence[Block], turns: Mapping[int, Iterator[_Ways]], days: Sequence[int], layover_min: float
) -> tuple[list[Unit], list[int]]:
    """With the vehicle of each. A trip of today's is there once for each vehicle that it has in the week."""
    units, vehicles = list[Unit](), list[int]()
    for vehicle, block in enumerate(blocks):
        for job in block:
            trips = [job.kept] if job.kept else _trips_of(job, next(turns[job.route]))
            trips = [trip._replace(trip_id=f"{len(units)} {place}") for place, trip in enumerate(trips)]
            kinds, stand = tuple(day in job.days for day in days), 0.0 if job.kept else layover_min
            last = units[-1] if vehicles[-1:] == [vehicle] else None
            if (
                last
                and job.kept
                and (last.kinds, last.free, last.trips[-1].end_min) == (kinds, False, job.start)
            ):
                units[-1] = last._replace(
                    trips=[*last.trips, trips[0]._replace(trip_id=f"{last.trips[-1].trip_id}+")]
                )
            else:
                units.append(Unit(trips, kinds, kinds, not job.kept, bool(job.kept), np.inf, (stand, stand)))
                vehicles.append(vehicle)
    return units, vehicles


def _turns(route: Route, patterns: Sequence[Pattern]) -> list[_Ways]:
    """A loop that runs both ways has every second run turned round."""
    return [[way] for way in enumerate(patterns)] if route.both_ways else [list(enumerate(patterns))]


def _trips_of(job: Job, ways: _Ways) -> list[Trip]:
    starts = job.start, job.start + ways[0][1].minutes + job.stand
    return [Trip("", str(job.route), "", one, at, direction=str(n)) for (n, one), at in zip(ways, starts)]


def _town(problem: Problem, timetable: Timetable) -> tuple[Town, Floats]:
    """Residents going to the places by their weight; without places, the demand to the busiest zones."""
    web = problem.web
    if web.residents and web.places and web.places.weight.any() and has_residents(web):
        town = town_of(web, travel_of(problem), problem.timetable or timetable)
        return town, town.shares
    town, trips, _ = travellers_of(problem, _MOST_PLACES)
    return town, trips / trips.sum()
