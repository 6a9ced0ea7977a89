"""From a plan to its timetable."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..candidates.reach import link_graph
from ..options.clock import read_time, shown
from ..options.timetable import Service
from ..problem.plan import Plan
from ..problem.problem import SLACK, Problem
from .duties import NEVER, Duty, Limits, untangle
from .lines import lines_of, share_out
from .model import BACK, OUT, Activity, Line, Timetable, Trip
from .roster import Roster, turn_of
from .search import best_roster, least_roster
from .wishes import meet_wishes, read_wishes, unmet_wishes

_SHORTEST_HEADWAY_MIN = 10


def schedule(plan: Plan, service: Service, monitor: Monitor = SILENT) -> Timetable:
    """Trips for each route in proportion to its riders, and a duty for each vehicle."""
    monitor.progress(0, tr("Scheduling the trips"))
    problem, lines = plan.problem, lines_of(plan)
    empty_min, next_zone = _empty_running(problem)
    limits, fleet = _limits(service, empty_min), service.fleet or len(plan.routes)
    wishes = read_wishes(service, problem.web)
    shares = share_out([line.riders for line in lines], service.min_round_trips, _most(service, limits))
    _check_each_fits(lines, limits, service)

    def leaves_room(roster: Roster) -> bool:
        stop_if_cancelled(monitor)
        within = all(len(jobs) <= _most(service, limits) for jobs in roster.jobs)
        return within and least_roster(roster, lines) is not None

    fixed = meet_wishes(Roster.idle(limits, fleet, len(lines)), lines, wishes, leaves_room)
    fallback = least_roster(fixed, lines)
    if fallback is None:
        raise _too_few_vehicles(lines, limits, fleet, service)
    roster = best_roster(fixed, fallback, lines, shares, service.min_round_trips, monitor)
    duties = sorted(untangle(roster.duties), key=lambda duty: duty.jobs[0])
    activities = tuple(
        _activities(problem, _trips(duty, vehicle, roster, lines), limits, next_zone, service.break_min > 0)
        for vehicle, duty in enumerate(duties, 1)
    )
    timetable = Timetable(
        plan, lines, activities, wishes, (limits.day_start, limits.day_end), fleet, limits.layover
    )
    if short := [line.name for line, jobs in zip(lines, roster.jobs) if len(jobs) < service.min_round_trips]:
        names = {"count": service.min_round_trips, "routes": listed(short)}
        monitor.warn(tr("The fleet could not give {count} round trips to these routes: {routes}.", **names))
    for sentence in unmet_wishes(timetable):
        monitor.warn(sentence)
    return timetable


def _empty_running(problem: Problem) -> tuple[list[list[int]], Ints]:
    """Whole minutes between zones without stopping, and `[to, from]` the next zone on that way."""
    minutes, next_zone = dijkstra(link_graph(problem.rules, problem.link_min), return_predecessors=True)
    return np.ceil(np.minimum(minutes, NEVER) - SLACK).astype(int).tolist(), next_zone


def _limits(service: Service, empty_min: list[list[int]]) -> Limits:
    start, end = (read_time(getattr(service, key), service.title(key)) for key in ("day_start", "day_end"))
    if not 0 < end - start <= 24 * 60:
        raise InputError(
            tr(
                "The service day cannot run from {start} to {end}. It ends after it starts, within 24 hours; "
                "write 25:00 for one o'clock at night.",
                start=shown(start),
                end=shown(end),
            )
        )
    rest, work = max(service.break_min, service.layover_min), service.work_min if service.break_min else NEVER
    return Limits(start, end, service.layover_min, rest, work, empty_min)


def _most(service: Service, limits: Limits) -> int:
    if service.max_round_trips is None:
        return max(service.min_round_trips, (limits.day_end - limits.day_start) // _SHORTEST_HEADWAY_MIN)
    if service.max_round_trips < service.min_round_trips:
        raise InputError(
            tr(
                "{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.",
                low=service.title("min_round_trips"),
                least=service.min_round_trips,
                high=service.title("max_round_trips"),
                most=service.max_round_trips,
            )
        )
    return service.max_round_trips


def _check_each_fits(lines: Sequence[Line], limits: Limits, service: Service) -> None:
    for place, line in enumerate(lines):
        turn = turn_of(lines, place, OUT, limits, 1)
        if (one_way := max(turn.first, turn.second)) > limits.work:
            raise InputError(
                tr(
                    "Route {route} takes {minutes} min one way, which is more than {option} allows.",
                    route=line.name,
                    minutes=one_way,
                    option=service.title("work_min"),
                )
            )
        if turn.minutes > limits.day_end - limits.day_start:
            raise InputError(
                tr(
                    "Route {route} takes {minutes} min out and back, which is more than the service day. "
                    "Lengthen the day.",
                    route=line.name,
                    minutes=turn.minutes,
                )
            )


def _too_few_vehicles(lines: Sequence[Line], limits: Limits, fleet: int, service: Service) -> InputError:
    """A vehicle for each line is always enough, since each fits into the day."""
    larger = range(fleet + 1, len(lines))
    enough = (size for size in larger if least_roster(Roster.idle(limits, size, len(lines)), lines))
    return InputError(
        tr(
            "No way was found to run every route out and back between {start} and {end} with a fleet of "
            "{fleet}. Raise {option} to {enough}, or lengthen the service day.",
            start=shown(limits.day_start),
            end=shown(limits.day_end),
            fleet=fleet,
            option=service.title("fleet"),
            enough=next(enough, len(lines)),
        )
    )


def _trips(duty: Duty, vehicle: int, roster: Roster, lines: Sequence[Line]) -> list[Trip]:
    trips = []
    for job in duty.jobs:
        for direction in (OUT, BACK):
            start, line = job.departure(direction), job.turn.line
            number = sum(other.departure(direction) <= start for other in roster.jobs[line])
            trips.append(Trip(lines[line], direction, start, vehicle, number))
    return sorted(trips, key=lambda trip: trip.start)


def _activities(
    problem: Problem, trips: Sequence[Trip], limits: Limits, next_zone: Ints, breaks: bool
) -> tuple[Activity, ...]:
    """The trips, with the empty running and the standing between them."""
    found: list[Activity] = []
    for trip in trips:
        zones = trip.way.zones
        if found and (way := [found[-1].destination]) != [zones[0]]:
            while way[-1] != zones[0]:
                way.append(int(next_zone[zones[0], way[-1]]))
            free, minutes = found[-1].end, limits.empty[way[0]][way[-1]]
            found.append(Activity("empty", free, free + minutes, way[0], way[-1], problem.route_km(way)))
        if found and (free := found[-1].end) < trip.start:
            rests = breaks and trip.start - free >= limits.rest
            found.append(Activity("break" if rests else "layover", free, trip.start, zones[0], zones[0]))
        found.append(
            Activity("trip", trip.start, trip.end, zones[0], zones[-1], problem.route_km(zones), trip)
        )
    return tuple(found)
