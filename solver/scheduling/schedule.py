"""From a plan to its timetable: the trips of each kind of day, and the vehicles' duties."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..candidates.reach import link_graph
from ..models.service.fleet import NEVER, fleet_of
from ..options.clock import read_time, shown
from ..options.timetable import FeedOptions, Service
from ..problem.plan import Plan
from ..problem.problem import SLACK, Problem
from ..problem.route import WORKING_DAYS, Route, share_of_week
from .appointments import missed_appointments, read_appointments
from .apportioning import apportioned_trips
from .duties import Limits
from .lines import lines_of
from .model import OUT, SATURDAY, SUNDAY, Activity, Appointment, Days, Timetable, Trip, VehicleDay
from .placing.place import placed_trips, with_room, with_service
from .trains import Railway

EmptyRun = Callable[[int, int], tuple[int, float]]
"""The minutes and km from one zone to another."""


def schedule(
    plan: Plan,
    service: Service,
    monitor: Monitor = SILENT,
    days: Days = WORKING_DAYS,
    railway: Railway | None = None,
) -> Timetable:
    """The routes that run daily do so on `days`."""
    monitor.progress(0, tr("Scheduling the trips"))
    how = _planned_runs if plan.problem.model.timetabled else _shared_out_runs
    timetable = how(plan, service, days, read_appointments(service, plan, railway), monitor)
    for sentence in missed_appointments(timetable):
        monitor.warn(sentence)
    return timetable


def _planned_runs(
    plan: Plan, service: Service, days: Days, appointments: tuple[Appointment, ...], monitor: Monitor
) -> Timetable:
    """Exactly the plan's runs. A day of the weekend has the daily routes, and what is kept of today's."""
    if not share_of_week(days):
        raise InputError(
            tr(
                "A service plan is made for working days. Choose {option} that include them.",
                option=FeedOptions().title("days"),
            )
        )
    lines, problem = lines_of(plan), with_service(plan.problem, service, monitor)
    timed = [trip for route in (*problem.today, *plan.routes) for trip in route.trips]
    last_arrival = max((math.ceil(trip.arrive_min[-1]) for trip in timed), default=0)
    # Only night coaches that run today can make the day longer than 24 hours.
    if not problem.day[0] < problem.day[1] <= last_arrival:
        _check_day(*problem.day)
    problem = with_room(problem, plan.routes, service, monitor)
    weekend = {day: _weekend_routes(plan.routes, day, days, service) for day in (SATURDAY, SUNDAY)}
    groups: list[tuple[list[Route], list[int]]] = [(list(plan.routes), [])]
    for day, routes in weekend.items():
        same = [more for others, more in groups if list(map(vars, others)) == list(map(vars, routes))]
        if same:
            same[0].append(day)
        elif any(route.runs for route in routes):
            groups.append((routes, [day]))
    trips = []
    for number, (routes, more) in enumerate(groups):
        stage = Stage(monitor, number / len(groups), (number + 1) / len(groups))
        own = with_room(problem, routes, None, monitor) if number else problem
        for trip in placed_trips(own, routes, lines, () if number else appointments, stage):
            trips.append(replace(trip, days=(*(() if number else trip.days), *more)))
    fleet = fleet_of(problem)
    empty_run = partial(_empty_run, problem, cache(partial(_quickest_from, problem.arcs)), fleet.empty_min)
    duties = _duties(trips, empty_run, fleet.rest if problem.settings.break_min else NEVER, stands_first=True)
    return Timetable(plan, lines, duties, appointments, problem.day, fleet.size, fleet.layover)


def _weekend_routes(routes: Sequence[Route], day: int, days: Days, service: Service) -> list[Route]:
    """What runs on that day, as if it were every working day."""
    most = (service.saturday_runs if day == SATURDAY else None) or (NEVER if day in days else 0)
    found = []
    for route in routes:
        trips = [trip._replace(days=WORKING_DAYS) for trip in route.trips if day in trip.days]
        runs = min(route.runs or 0, most) if route.days == WORKING_DAYS else 0
        found.append(route.but(runs=len(trips) if route.trips else runs, trips=trips))
    return found


def _shared_out_runs(
    plan: Plan, service: Service, days: Days, appointments: tuple[Appointment, ...], monitor: Monitor
) -> Timetable:
    """Trips for each route in proportion to its riders."""
    problem, lines, service = plan.problem, lines_of(plan), service.filled()
    start, end = (read_time(getattr(service, key), service.title(key)) for key in ("day_start", "day_end"))
    _check_day(start, end)
    graph = link_graph(problem.rules, problem.link_min)
    empty_min = np.ceil(np.minimum(dijkstra(graph), NEVER) - SLACK).astype(int).tolist()
    rest, work = max(service.break_min, service.layover_min), service.work_min if service.break_min else NEVER
    limits, fleet = (
        Limits(start, end, service.layover_min, rest, work, empty_min),
        service.fleet or len(plan.routes),
    )
    trips = apportioned_trips(lines, limits, fleet, service, appointments, monitor)
    counts = Counter(trip.line for trip in trips if trip.direction == OUT)
    if short := [line.name for line in lines if counts[line] < service.min_round_trips]:
        names = {"count": service.min_round_trips, "routes": listed(short)}
        monitor.warn(tr("The fleet could not give {count} round trips to these routes: {routes}.", **names))
    others = tuple(day for day in days if day != SATURDAY or not service.saturday_runs)
    trips = [replace(trip, days=others) for trip in trips]
    if most := service.saturday_runs:
        fewer = replace(service, max_round_trips=most, min_round_trips=min(most, service.min_round_trips))
        saturday = apportioned_trips(lines, limits, fleet, fewer, (), Stage(monitor, 1, 1))
        trips += [replace(trip, days=(SATURDAY,)) for trip in saturday]
    empty_run = partial(
        _empty_run, problem, cache(partial(_quickest_from, graph)), lambda a, b: empty_min[a][b]
    )
    duties = _duties(trips, empty_run, rest if service.break_min else NEVER, stands_first=False)
    return Timetable(plan, lines, duties, appointments, (start, end), fleet, service.layover_min)


def _check_day(start: int, end: int) -> None:
    if not 0 < end - start <= 24 * 60:
        raise InputError(
            tr(
                "The service day cannot run from {start} to {end}. It ends after it starts, within 24 hours; "
                "write 25:00 for one o'clock at night.",
                start=shown(start),
                end=shown(end),
            )
        )


def _quickest_from(graph: object, origin: int) -> list[int]:
    return dijkstra(graph, indices=origin, return_predecessors=True)[1].tolist()


def _empty_run(
    problem: Problem,
    previous_zones: Callable[[int], list[int]],
    minutes: Callable[[int, int], int],
    origin: int,
    destination: int,
) -> tuple[int, float]:
    """Where no links lead, the length follows from the time."""
    previous, way = previous_zones(origin), [destination]
    while way[-1] != origin and way[-1] >= 0:
        way.append(previous[way[-1]])
    time = minutes(origin, destination)
    return time, problem.route_km(way) if way[-1] == origin else time * problem.settings.speed_kmh / 60


def _duties(
    trips: Sequence[Trip], empty_run: EmptyRun, break_min: int, stands_first: bool
) -> tuple[VehicleDay, ...]:
    """Number the trips, and gather the days on which the whole fleet does the same."""
    counts: Counter[object] = Counter()
    numbered = []
    for trip in sorted(trips, key=lambda trip: (max(trip.days[0], SATURDAY - 1), trip.start, trip.end)):
        counts[trip.line, trip.direction] += 1
        numbered.append(replace(trip, number=counts[trip.line, trip.direction]))
    alike = defaultdict(list)
    for day in range(7):
        alike[tuple(trip for trip in numbered if day in trip.days)].append(day)
    return tuple(
        VehicleDay(vehicle, tuple(days), _activities(own, empty_run, break_min, stands_first))
        for running, days in alike.items()
        for vehicle in sorted({trip.vehicle for trip in running})
        for own in [[trip for trip in running if trip.vehicle == vehicle]]
    )


def _activities(
    trips: Sequence[Trip], empty_run: EmptyRun, break_min: int, stands_first: bool
) -> tuple[Activity, ...]:
    """The trips, with the empty running and the standing between them."""
    found: list[Activity] = []
    for trip in trips:
        zones = trip.way.zones
        if found:
            free, here, there = found[-1].end, found[-1].destination, zones[0]
            minutes, km = empty_run(here, there) if here != there else (0, 0.0)
            # Between two of today's trips there may be less time than the web's links need.
            stand = max(trip.start - free - minutes, 0)
            leaves, stands, at = (free + stand, free, here) if stands_first else (free, free + minutes, there)
            between = [Activity("empty", leaves, leaves + trip.start - free - stand, here, there, km)] * (
                here != there
            )
            if stand:
                between.append(
                    Activity("break" if stand >= break_min else "layover", stands, stands + stand, at, at)
                )
            found += sorted(between, key=lambda activity: (activity.start, activity.end))
        found.append(Activity("trip", trip.start, trip.end, zones[0], zones[-1], trip.way.km, trip))
    return tuple(found)
