"""From a service plan's runs to trips: pack them into the fleet, spread them evenly, and then anneal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...base.arrays import Ints
from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import Monitor
from ...kernels.annealing import random_stream
from ...kernels.compiling import announcing_compilation
from ...models.service.fleet import Job, can_drive, fleet_of, pack, useful_hours
from ...options.clock import shown
from ...options.timetable import Service
from ...problem.problem import Problem
from ...problem.route import WORKING_DAYS, Route
from ..lines import direction_of, kept_way, nearest_minute
from ..model import BACK, Appointment, Line, Trip, Way
from .anneal import Trips, Weights, anneal
from .journeys import Journeys, journeys_of
from .vehicles import STAND, START, VEHICLE, Jobs
from .waiting import scratch_for

SERVING = Weights(
    wishes=1.0,
    day_trips=1.5,
    early=0.03,
    uneven=0.002,
    odd_minute=0.004,
    new_minute=0.008,
    empty_min=0.0004,
    duty_min=0.00002,
    vehicle=0.12,
    appointment=4.0,
    further_line=0.15,
)
SPREADING = SERVING._replace(wishes=0.0, uneven=0.3)
TEMPERATURES = (0.04, 0.002)
ITERATIONS_A_RUN = 1500
WORK = 4e9
"""Limits the iterations in a large town: about the number of homes' arrivals that the search may update."""
_STEPS = 10
_SETTINGS = {
    "fleet": "vehicles",
    **{key: key for key in ("day_start", "day_end", "layover_min", "break_min", "work_min")},
}
"""The plan's setting that each option of a timetable overrides."""


def with_service(problem: Problem, service: Service, monitor: Monitor) -> Problem:
    """The plan's problem, but for the options that are set."""
    given = service.given
    if idle := [service.title(key) for key in ("min_round_trips", "max_round_trips") if key in given]:
        monitor.warn(
            tr("A service plan runs exactly its own runs, so {options} had no effect.", options=listed(idle))
        )
    changes = {_SETTINGS[key]: getattr(service, key) for key in given if key in _SETTINGS}
    return replace(problem, settings=replace(problem.settings, **changes)) if changes else problem


def with_room(
    problem: Problem, routes: Sequence[Route], service: Service | None, monitor: Monitor
) -> Problem:
    """The problem with a fleet that can drive the routes: it grows, unless the user has set it."""

    def with_fleet(size: int) -> Problem:
        return replace(problem, settings=replace(problem.settings, vehicles=size))

    if can_drive(problem, routes):
        return problem
    fleet, (start, end) = problem.settings.vehicles, problem.day
    most = min(1000, sum(len(route.trips) or round(route.runs or 0) for route in routes))
    names = {"start": shown(start), "end": shown(end), "fleet": fleet}
    if not can_drive(with_fleet(most), routes):
        raise InputError(
            tr(
                "A run of this plan does not fit between {start} and {end}, or a trip is longer than "
                "{option}. Lengthen them, or shorten the route.",
                option=Service().title("work_min"),
                **names,
            )
        )
    enough = next(size for size in (*range(fleet + 1, most), most) if can_drive(with_fleet(size), routes))
    if service and service.fleet:
        raise InputError(
            tr(
                "No way was found to drive the plan's runs between {start} and {end} with a fleet of "
                "{fleet}. Raise {option} to {enough}, or plan again for the smaller fleet.",
                option=service.title("fleet"),
                enough=enough,
                **names,
            )
        )
    monitor.warn(
        tr(
            "A fleet of {fleet} cannot drive these runs between {start} and {end}, so the timetable takes "
            "{enough} vehicles.",
            enough=enough,
            **names,
        )
    )
    return with_fleet(enough)


def placed_trips(
    problem: Problem,
    routes: Sequence[Route],
    lines: Sequence[Line],
    appointments: Sequence[Appointment],
    monitor: Monitor,
) -> list[Trip]:
    """The trips of the working days. The fleet must be able to drive the routes, and each has its line."""
    packed = [(job, vehicle) for vehicle, duty in enumerate(pack(problem, routes) or ()) for job in duty]
    packed.sort(key=lambda each: (each[0].kept is not None, each[0].route))
    jobs = [job for job, _ in packed]
    state = np.array([(job.start, job.stand, vehicle) for job, vehicle in packed]).reshape(-1, 3).T.copy()
    # Each trip as if its job started at midnight and had no stand, with the job's place for a vehicle.
    trips = [trip for place, job in enumerate(jobs) for trip in _trips_of(job, place, routes, lines)]
    if any(not job.kept for job in jobs):
        ways = list(dict.fromkeys((trip.line, trip.way) for trip in trips))
        arrays = _job_arrays(problem, routes, jobs), _trip_arrays(problem, trips, ways, jobs, appointments)
        with announcing_compilation(monitor):
            _search(
                *arrays, journeys_of(problem, [way for _, way in ways]), state, problem.settings.seed, monitor
            )
    starts, stands, vehicles = state[[START, STAND, VEHICLE]].tolist()
    by_first_start = list(dict.fromkeys(vehicle for _, vehicle in sorted(zip(starts, vehicles))))
    return [
        replace(
            trip,
            start=starts[job] + trip.start + stands[job] * (trip.direction == BACK),
            vehicle=by_first_start.index(vehicles[job]) + 1,
        )
        for trip in trips
        for job in [trip.vehicle]
    ]


def _trips_of(job: Job, place: int, routes: Sequence[Route], lines: Sequence[Line]) -> list[Trip]:
    line = lines[job.route]
    if job.kept:
        lead, direction = (
            nearest_minute(job.kept.depart_min[0]) - job.start,
            direction_of(job.kept.zones, routes[job.route]),
        )
        return [Trip(line, direction, kept_way(job.kept), lead, place, job.days)]
    return [Trip(line, back, way, back * way.minutes, place, job.days) for back, way in enumerate(line.ways)]


def _job_arrays(problem: Problem, routes: Sequence[Route], jobs: Sequence[Job]) -> Jobs:
    fleet, runs = fleet_of(problem), [job.route for job in jobs if not job.kept]
    zones = sorted({zone for job in jobs for zone in (job.origin, job.destination)})
    kinds = Counter(tuple(day in job.days for job in jobs) for day in WORKING_DAYS)
    return Jobs(
        len(runs),
        np.array([job.end - job.start - job.stand for job in jobs]),
        np.searchsorted(zones, [(job.origin, job.destination) for job in jobs]),
        2 ** np.arange(len(kinds)) @ np.array(list(kinds), np.int64),
        np.column_stack([np.searchsorted(runs, runs, side) for side in ("left", "right")]),
        np.array([not routes[route].is_circuit for route in runs], np.int64),
        np.array([[fleet.empty_min(origin, destination) for destination in zones] for origin in zones]),
        np.array(list(kinds.values())),
        fleet.size,
        *problem.day,
        fleet.layover,
        fleet.rest,
        fleet.work,
    )


def _trip_arrays(
    problem: Problem,
    trips: Sequence[Trip],
    ways: Sequence[tuple[Line, Way]],
    jobs: Sequence[Job],
    appointments: Sequence[Appointment],
) -> Trips:
    numbers = {way: number for number, way in enumerate(ways)}
    rows = [
        (trip.vehicle, numbers[trip.line, trip.way], trip.start, trip.direction == BACK) for trip in trips
    ]
    windows = [
        (rank, line.numbers[0], number, appointment.earliest - offset, appointment.latest - offset)
        for rank, appointment in enumerate(appointments)
        for number, (line, way) in enumerate(ways)
        for offset in appointment.offsets(way)
    ]
    job, way, lead_min, is_back = np.array(rows, np.int64).T.copy()
    return Trips(
        job,
        way,
        lead_min,
        is_back,
        np.array([way.minutes for _, way in ways]),
        len({(trip.line, trip.way) for trip in trips if not jobs[trip.vehicle].kept}),
        useful_hours(problem),
        np.array(windows, np.int64).reshape(-1, 5),
    )


def _search(jobs: Jobs, trips: Trips, journeys: Journeys, state: Ints, seed: int, monitor: Monitor) -> None:
    """Spreading each route by itself is cheap, and a good start where few iterations can be afforded.

    Every state can be driven, so a search that is cancelled still leaves a timetable.
    """
    scratch, stream, week = scratch_for(journeys), random_stream(seed), len(WORKING_DAYS)
    updates = np.bincount(trips.way)[journeys.way] @ (np.diff(journeys.reach).ravel() + 60)
    wanted = ITERATIONS_A_RUN * jobs.runs
    iterations = int(min(wanted, WORK / (len(jobs.kind_share) * (updates + 1))))
    spreading = min(wanted, int(WORK / 100 / jobs.runs))
    anneal(jobs, trips, journeys, scratch, SPREADING, state, stream, week * np.array([0.1, 0.001]), spreading)
    # A short search could not recover from much heat.
    first, last = TEMPERATURES
    levels = week * np.geomspace(max(last, first * min(1, 4 * iterations / wanted)), last, _STEPS)
    # The last step only goes downhill, which rounds the odd minutes that the heat has left.
    levels = np.append(levels, levels[-1] / 1000)
    for step, temperatures in enumerate(pairwise(levels)):
        if monitor.cancelled():
            return
        monitor.progress(step / _STEPS)
        anneal(
            jobs,
            trips,
            journeys,
            scratch,
            SERVING,
            state,
            stream,
            np.array(temperatures),
            iterations // _STEPS,
        )
