"""Appointments, such as a school's bell or a train: read them, plan trips for them, name those not kept."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import product

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..options.clock import read_time, shown
from ..options.timetable import Service
from ..problem.plan import Plan
from ..web.model import Web
from .duties import span
from .model import Appointment, Connection, Line, Timetable
from .roster import ROUND_MIN, Roster, grid, turn_of
from .trains import Railway, trains_to_meet


def read_appointments(service: Service, plan: Plan, railway: Railway | None) -> tuple[Appointment, ...]:
    """A span of time picks the trains that call at a station within it."""
    found = []
    for key, leaving in (("arrive_by", False), ("leave_after", True)):
        where = service.title(key)
        for text in getattr(service, key) or ():
            match = re.fullmatch(r"(.+?)\s*[@＠=]\s*([^@＠=]+)", text)
            if not match:
                raise InputError(
                    tr(
                        "{option} takes a zone and a time, such as 03@08:15, not {value}.",
                        option=where,
                        value=text,
                    )
                )
            first, *last = (read_time(time, where) for time in re.split("[-–~～〜－]", match[2], maxsplit=1))
            if not last:
                earliest = first if leaving else first - service.early_min
                zone = plan.problem.web.zone_called(match[1], where)
                found.append(Appointment(zone, earliest, earliest + service.early_min, leaving))
            elif railway:
                found += trains_to_meet(railway, match[1], (first, last[0]), leaving, plan, service.early_min)
            else:
                raise InputError(
                    tr(
                        "{option} picks trains with {value}. Give the railway's feed too, or one time.",
                        option=where,
                        value=text,
                    )
                )
    if railway and not any(appointment.train for appointment in found):
        raise InputError(
            tr(
                "No train is picked. In {arrive} or {leave}, give a station and a span of time, such as "
                "Station@07:00-08:30.",
                arrive=service.title("arrive_by"),
                leave=service.title("leave_after"),
            )
        )
    return tuple(dict.fromkeys(found))


def keep_appointments(
    roster: Roster,
    lines: Sequence[Line],
    appointments: Sequence[Appointment],
    leaves_room: Callable[[Roster], bool],
) -> Roster:
    """Fix the round trips that the appointments ask for, as long as every line can still run.

    Each gets one bus before any gets a second: a vehicle is not spent on a lesser direction of the first
    appointment while the next has nothing.
    """
    waiting = [(appointment, _approaches(lines, appointment)) for appointment in appointments]
    while any(approaches for _, approaches in waiting):
        for appointment, approaches in waiting:
            while approaches:
                if met := _keep(roster, lines, appointment, *approaches.pop(0), leaves_room):
                    roster = met
                    break
    return roster


def _approaches(lines: Sequence[Line], appointment: Appointment) -> list[tuple[int, int]]:
    """Each line and direction that could keep it, first those that may carry most people."""
    merits = {}
    for place, line in enumerate(lines):
        for direction, way in enumerate(line.ways):
            if appointment.offsets(way):
                before = way.zones.index(appointment.zone) / (len(way.zones) - 1)
                merits[place, direction] = (line.riders or 1e-9) * (
                    1 - before if appointment.leaving else before
                )
    return sorted(merits, key=lambda approach: -merits[approach])


def _keep(
    roster: Roster,
    lines: Sequence[Line],
    appointment: Appointment,
    line: int,
    direction: int,
    leaves_room: Callable[[Roster], bool],
) -> Roster | None:
    """The roster with a trip that keeps the appointment, with the shortest wait that it can.

    Best is a round trip that is in time from both sides, and next one that leaves on a round minute.
    """
    rides = {place: ride for place, way in enumerate(lines[line].ways) for ride in appointment.offsets(way)}
    earliest, latest = appointment.earliest, appointment.latest
    if any(earliest <= job.departure(direction) + rides[direction] <= latest for job in roster.jobs[line]):
        return roster
    both = [list(rides)] if len(rides) > 1 and not roster.jobs[line] else []
    for step, directions, first in product((ROUND_MIN, 1), (*both, [direction]), (direction, 1 - direction)):
        turn = turn_of(lines, line, first, roster.limits, step)
        free = grid(step, 0) & roster.openings(turn) & roster.clear(turn, ROUND_MIN)
        for way in directions:
            lead = rides[way] + (0 if way == first else turn.first + turn.stand)
            free &= span(earliest - lead, latest - lead)
        start = (free & -free if appointment.leaving else free).bit_length() - 1
        if free and leaves_room(tried := roster.plus(turn, start)[0]):
            return tried
    return None


def missed_appointments(timetable: Timetable) -> list[str]:
    """A sentence for each appointment that some line through its zone misses."""
    web, found = timetable.plan.problem.web, []
    for appointment in timetable.appointments:
        connections = timetable.connections(appointment)
        missing = [_approach_name(connection, web) for connection in connections if not connection.met]
        names = {"wish": _wish_name(appointment, web), "routes": listed(missing)}
        if not connections:
            found.append(tr("{wish} cannot be met: no route stops there.", **names))
        elif len(missing) == len(connections):
            found.append(
                tr(
                    "{wish} is not met: no trip of {routes} could be fitted in. Lengthen the service day, "
                    "add a vehicle, or allow a longer wait.",
                    **names,
                )
            )
        elif missing:
            found.append(tr("{wish} is met only in part: not by {routes}.", **names))
    return found


def _wish_name(appointment: Appointment, web: Web) -> str:
    names = {"zone": web.label(appointment.zone), "time": shown(appointment.time)}
    if appointment.train:
        return tr("The connection with {train}", train=appointment.train)
    if appointment.leaving:
        return tr("The wish to leave {zone} after {time}", **names)
    return tr("The wish to be at {zone} by {time}", **names)


def _approach_name(connection: Connection, web: Web) -> str:
    route, zones = connection.line.name, connection.way.zones
    if zones[0] == zones[-1]:
        return tr("route {route}", route=route)
    if connection.appointment.leaving:
        return tr("route {route} to {zone}", route=route, zone=web.label(zones[-1]))
    return tr("route {route} from {zone}", route=route, zone=web.label(zones[0]))
