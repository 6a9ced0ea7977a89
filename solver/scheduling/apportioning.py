"""Trips for a plan that has no runs of its own: as many as the fleet can drive, in proportion to riders."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..options.clock import shown
from ..options.timetable import Service
from .appointments import keep_appointments
from .duties import Limits, untangle
from .lines import share_out
from .model import BACK, OUT, Appointment, Line, Trip
from .roster import Roster, turn_of
from .search import best_roster, least_roster

_SHORTEST_HEADWAY_MIN = 10


def apportioned_trips(
    lines: Sequence[Line],
    limits: Limits,
    fleet: int,
    service: Service,
    appointments: Sequence[Appointment],
    monitor: Monitor,
) -> list[Trip]:
    shares = share_out([line.riders for line in lines], service.min_round_trips, _most(service, limits))
    _check_each_fits(lines, limits, service)

    def leaves_room(roster: Roster) -> bool:
        stop_if_cancelled(monitor)
        within = all(len(jobs) <= _most(service, limits) for jobs in roster.jobs)
        return within and least_roster(roster, lines) is not None

    fixed = keep_appointments(Roster.idle(limits, fleet, len(lines)), lines, appointments, leaves_room)
    fallback = least_roster(fixed, lines)
    if fallback is None:
        raise _too_few_vehicles(lines, limits, fleet, service)
    roster = best_roster(fixed, fallback, lines, shares, service.min_round_trips, monitor)
    return [
        Trip(line, direction, line.ways[direction], job.departure(direction), vehicle)
        for vehicle, duty in enumerate(sorted(untangle(roster.duties), key=lambda duty: duty.jobs[0]), 1)
        for job in duty.jobs
        for line in [lines[job.turn.line]]
        for direction in (OUT, BACK)
    ]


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
