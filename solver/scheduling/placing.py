"""Give a plan's runs their times: spread each route through the day, and then anneal for ease."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.monitor import Monitor
from ..journeys.router import Router
from ..journeys.town import Town
from ..kernels.annealing import random_stream
from ..kernels.compiling import announcing_compilation
from ..operation.driving import NONE, Roster
from ..problem.fleet import Block, Job, pack, terminals_for, useful_hours, vehicle_rules
from ..problem.problem import SLACK, Problem
from ..problem.route import Route
from ..problem.town import has_residents, town_of
from ..timetabler.anneal import Goal, Weights, anneal, driving_cost
from ..timetabler.moves import ROUND_MIN, seat
from ..timetabler.space import Space, State, Unit, day_of, space_of
from ..timetable.days import WORKING_DAYS
from ..timetable.gtfs.calendar import daily_calendar
from ..timetable.model import Pattern, Timetable, Trip
from ..web.model import Stops
from .appointments import Appointment
from .timed import travel_of, travellers_of

SERVING = Weights(
    ease=2.5,
    uneven=0.002,
    odd_minute=0.004,
    new_minute=0.008,
    empty_min=0.0008,
    duty_min=0.00002,
    driver=0.02,
    appointment=4.0,
    further_route=0.15,
    fault_min=100.0,
)
"""Ease is counted once for each run, so that a move weighs the same in a town of any size."""
CLOCK_FACE = SERVING._replace(uneven=0.5, odd_minute=0.1, new_minute=0.1, further_route=2.0)
"""For a plan that was made without runs or a clock: its times are to be regular first."""
SPREADING = SERVING._replace(ease=0.0, uneven=0.3, fault_min=0.02)
TEMPERATURES = (0.03, 0.002)
MOVES_A_RUN = 1000
WORK = 5e7
"""Limits the moves in a large town: about the number of rides and walks that the search may judge."""
_STEPS, _MOST_PLACES = 10, 8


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
    patterns = {job.route: [pattern_of(problem, way) for way in routes[job.route].directions] for job in runs}
    units, drivers = _units(blocks, patterns, days)
    trips = [trip for unit in units for trip in unit.trips]
    timetable = Timetable("", tuple(trips), (), daily_calendar({"": 1}))
    if today := problem.timetable:
        timetable = replace(today, trips=timetable.trips)
    town, wanted = _town(problem, timetable)
    router = Router(town, timetable)
    ridden = [
        Unit(run, [other == day for other in days], False)
        for day in days
        for run in router.others_runs(timetable.calendar.week[day])
    ]
    terminals = terminals_for(
        problem, frozenset(trip.pattern.stops[end] for trip in trips for end in (0, -1))
    )
    layovers = {unit.trips[-1].trip_id: problem.settings.layover_min for unit in units if unit.free}
    shares = [count / len(WORKING_DAYS) for count in weekdays.values()]
    space, state = space_of(
        units, ridden, router, vehicle_rules(problem), terminals, layovers, shares, len(blocks), problem.day
    )
    state.driver[:, : len(trips)] = np.repeat(drivers, [len(unit.trips) for unit in units])
    windows = _windows(problem, appointments, trips, router)
    with announcing_compilation(monitor):
        starts = _search(problem, space, state, router, wanted, windows, monitor).tolist()
    return [
        Placed(int(trip.route_id), int(trip.direction), trip.pattern, start, routes[int(trip.route_id)].days)
        for trip, start, free in zip(trips, starts, space.free)
        if free
    ]


def _units(
    blocks: Sequence[Block], patterns: dict[int, list[Pattern]], days: Sequence[int]
) -> tuple[list[Unit], list[int]]:
    """With the vehicle of each. A trip of today's is there once for each vehicle that it has in the week."""
    units, vehicles = list[Unit](), list[int]()
    for vehicle, block in enumerate(blocks):
        for job in block:
            trips = [job.kept] if job.kept else _trips_of(job, patterns[job.route])
            trips = [trip._replace(trip_id=f"{len(units)} {place}") for place, trip in enumerate(trips)]
            kinds = [day in job.days for day in days]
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
                units.append(Unit(trips, kinds, not job.kept))
                vehicles.append(vehicle)
    return units, vehicles


def _trips_of(job: Job, patterns: Sequence[Pattern]) -> list[Trip]:
    starts = job.start, job.start + patterns[0].minutes + job.stand
    return [
        Trip("", str(job.route), "", one, at, direction=str(n))
        for n, (one, at) in enumerate(zip(patterns, starts))
    ]


def _town(problem: Problem, timetable: Timetable) -> tuple[Town, Floats]:
    """Residents going to the places by their weight; without places, the demand to the busiest zones."""
    web = problem.web
    if web.residents and web.places and web.places.weight.any() and has_residents(web):
        town = town_of(web, travel_of(problem), problem.timetable or timetable)
        return town, town.shares
    town, trips, _ = travellers_of(problem, _MOST_PLACES)
    return town, trips / trips.sum()


def _windows(
    problem: Problem, appointments: Sequence[Appointment], trips: Sequence[Trip], router: Router
) -> Ints:
    routes = {route_id: number for number, route_id in enumerate(dict.fromkeys(t.route_id for t in trips))}
    rows = {
        (
            rank,
            routes[trip.route_id],
            router.number(trip),
            math.ceil(one.earliest - lead),
            math.floor(one.latest - lead),
        )
        for rank, one in enumerate(appointments)
        for trip in trips
        for lead in one.leads(trip.pattern, problem.ways.zones_of(trip.pattern.stops))
    }
    return np.array(sorted(rows), np.int64).reshape(-1, 5)


def _search(
    problem: Problem,
    space: Space,
    packed: State,
    router: Router,
    wanted: Floats,
    windows: Ints,
    monitor: Monitor,
) -> Floats:
    """The packing can be driven, so a search that fails or is cancelled still leaves a timetable."""
    network, stream, runs = router.network, random_stream(problem.settings.seed), len(space.units)
    rides, ease = router.room(day_of(space, packed))
    size = np.zeros(space.drivers, np.int64)
    roster = Roster(np.zeros((space.drivers, len(space.first)), np.int64), size, size + NONE)
    padded = np.zeros((len(wanted), len(network.place_share)))
    padded[:, : wanted.shape[1]] = wanted
    first, last = useful_hours(problem)
    allowed = driving_cost(space, SERVING, packed, roster)[1:]
    goal = Goal(SPREADING, padded.ravel(), (float(first), float(last)), windows, allowed)
    best, record = _copy(packed), np.full(1, np.inf)

    def cool(state: State, goal: Goal, temperatures: Sequence[float], moves: int) -> None:
        anneal(space, goal, network, rides, ease, state, best, record, stream, np.array(temperatures), moves)

    spreading = min(MOVES_A_RUN * runs, int(WORK / len(space.first)))
    cool(_spread(space, packed, (first, last), stream), goal, (0.1, 0.001), spreading)
    if np.isinf(record[0]):
        record[0] = np.finfo(float).max
        cool(
            _copy(packed),
            goal._replace(weights=SPREADING._replace(fault_min=SERVING.fault_min)),
            (0.1, 0.001),
            spreading,
        )
    groups = len(network.place_share) // 8
    effort = len(space.share) * groups * (len(rides.later) + 2 * len(network.walk_node) + 200)
    moves, state, record[0] = int(min(MOVES_A_RUN * runs, WORK / effort)), _copy(best), np.finfo(float).max
    # A short search could not recover from much heat. The last step only goes downhill.
    hot, cold = TEMPERATURES
    levels = np.geomspace(max(cold, hot * min(1, 4 * moves / (MOVES_A_RUN * runs))), cold, _STEPS).tolist()
    weights = SERVING if problem.model.timetabled else CLOCK_FACE
    for step, temperatures in enumerate(pairwise((*levels, cold / 1000))):
        if monitor.cancelled():
            break
        monitor.progress(step / _STEPS)
        cool(
            state,
            goal._replace(weights=weights._replace(ease=weights.ease * runs)),
            temperatures,
            moves // _STEPS,
        )
    return best.start_min


def _spread(space: Space, packed: State, hours: tuple[int, int], stream: Ints) -> State:
    """Each route evenly through the day, whether or not the fleet can drive that."""
    state, alike = _copy(packed), defaultdict(list)
    for unit in space.units.tolist():
        alike[tuple(space.pattern[:, unit])].append(unit)
    for number, units in enumerate(alike.values()):
        for rank, unit in enumerate(units):
            own = slice(unit, space.end[unit])
            minutes = state.start_min[own][-1] + space.work.minutes[own][-1] - state.start_min[unit]
            share = (rank + (number + 0.5) / len(alike)) / len(units)
            start = (hours[0] + share * (hours[1] - hours[0] - minutes)) // ROUND_MIN * ROUND_MIN
            state.start_min[own] += start - state.start_min[unit]
    state.driver[:, space.free] = NONE
    for unit in space.units[np.argsort(state.start_min[space.units], kind="stable")].tolist():
        seat(space, state, unit, stream, np.zeros(space.drivers))
    return state


def _copy(state: State) -> State:
    return State(state.start_min.copy(), state.driver.copy())
