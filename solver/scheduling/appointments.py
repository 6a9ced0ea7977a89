"""Appointments, such as a school's bell or a train: read them, and say how a timetable keeps each."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from scipy.spatial import KDTree

from ..base.arrays import Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..options.clock import read_time, shown
from ..options.timetable import Service
from ..problem.plan import Plan
from ..problem.poles import node_degrees
from ..timetable.model import Pattern, Stop, Timetable, Trip, degrees_of, in_space
from ..web.locating import OUTSIDE

PLATFORM_MIN = 4
"""Between the bus stop and the train, besides the walk from the stop to the station."""


class Appointment(NamedTuple):
    """A bus should arrive at a zone between two times; or, if `leaving`, leave it between them."""

    zone: int
    earliest: int
    latest: int
    leaving: bool = False
    train: str = ""
    """The train that it meets, if any, as a message names it."""

    @property
    def time(self) -> int:
        """The time that was asked for."""
        return self.earliest if self.leaving else self.latest

    def leads(self, pattern: Pattern, zones: Ints) -> list[float]:
        """The minutes after its start at which a trip could keep it. `zones` are those of its stops."""
        return _leads(pattern, (zones == self.zone).tolist(), self.leaving)


def _leads(pattern: Pattern, there: Sequence[bool], leaving: bool) -> list[float]:
    """When one can get on, if `leaving`, or else off, at the calls that are `there`."""
    if leaving:
        return [time for time, *may in zip(pattern.depart_min[:-1], there, pattern.boards) if all(may)]
    return [time for time, *may in zip(pattern.arrive_min[1:], there[1:], pattern.alights[1:]) if all(may)]


class Answer(NamedTuple):
    """How one direction of one route answers an appointment."""

    trip: Trip
    time: float | None
    """Its last arrival that is not too late, or its first departure that is not too early."""
    met: bool


def read_appointments(service: Service, plan: Plan, railway: Timetable | None) -> tuple[Appointment, ...]:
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
                found += _trains(railway, match[1], (first, last[0]), leaving, plan, service.early_min)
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


def _trains(
    railway: Timetable, station: str, span: tuple[int, int], arriving: bool, plan: Plan, wait_min: int
) -> list[Appointment]:
    """One for each train of most working days that leaves the station within the span, or is `arriving`."""
    platforms = [
        one for one in railway.stops if station in (one.stop_id, one.name, one.station, one.station_name)
    ]
    if not platforms:
        names = listed(dict.fromkeys(stop.station_name or stop.name for stop in railway.stops), 20)
        raise InputError(
            tr("The railway's feed has no station {station}. It has {names}.", station=station, names=names)
        )
    (zone, change_min), found = _bus_stop(platforms[0], plan), []
    for train in (one for one in railway.trips if railway.calendar.share(one.service_id) > 0.5):
        other_end = train.pattern.stops[0 if arriving else -1]
        for lead in _leads(train.pattern, [stop in platforms for stop in train.pattern.stops], not arriving):
            if span[0] <= (time := train.start_min + lead) < span[1] + 1:
                words = {"time": shown(int(time)), "station": other_end.station_name or other_end.name}
                if arriving:
                    name = tr("the {time} train from {station}", **words)
                    earliest = math.ceil(time) + change_min
                else:
                    name = tr("the {time} train to {station}", **words)
                    earliest = int(time) - change_min - wait_min
                found.append(Appointment(zone, earliest, earliest + wait_min, arriving, name))
    if not found:
        raise InputError(
            tr(
                "No such train calls at {station} from {start} to {end} on a working day. Change the times.",
                station=station,
                start=shown(span[0]),
                end=shown(span[1]),
            )
        )
    return sorted(found, key=lambda appointment: appointment.earliest)


def _bus_stop(station: Stop, plan: Plan) -> tuple[int, int]:
    """The station's zone, or the nearest stop that is served, and the minutes that a change takes."""
    web, settings = plan.problem.web, plan.problem.settings
    if web.residents:
        served = sorted({zone for route in plan.routes for zone in route.calls})
        metres, nearest = KDTree(in_space(node_degrees(web)[served])).query(
            in_space(degrees_of([station]))[0]
        )
        if metres <= settings.walk_m:
            return served[nearest], PLATFORM_MIN + round(metres / settings.walk_m_per_min)
    elif (
        web.shapes.crs
        and (zone := int(plan.problem.ways.zones_of([station._replace(stop_id="")])[0])) != OUTSIDE
    ):
        return zone, PLATFORM_MIN
    raise InputError(
        tr("No bus of the plan stops near the station {station}. Choose another.", station=station.name)
    )


def answers(plan: Plan, timetable: Timetable, appointment: Appointment) -> list[Answer]:
    """One for each route and direction that could keep the appointment on a working day."""
    times: dict[tuple[object, ...], list[tuple[float, Trip]]] = defaultdict(list)
    for trip in timetable.trips:
        if timetable.calendar.share(trip.service_id):
            for lead in appointment.leads(trip.pattern, plan.problem.ways.zones_of(trip.pattern.stops)):
                times[timetable.route_of[trip.route_id], trip.direction].append((trip.start_min + lead, trip))
    found, sign = [], -1 if appointment.leaving else 1
    for own in times.values():
        in_time = [pair for pair in own if sign * pair[0] <= sign * appointment.time]
        time, trip = max(in_time, key=lambda pair: sign * pair[0], default=(None, own[0][1]))
        found.append(
            Answer(trip, time, time is not None and appointment.earliest <= time <= appointment.latest)
        )
    return found


def missed_appointments(plan: Plan, timetable: Timetable, appointments: Sequence[Appointment]) -> list[str]:
    """A sentence for each appointment that some route through its zone misses."""
    found = []
    for appointment in appointments:
        own = answers(plan, timetable, appointment)
        missing = [_approach_name(timetable, one.trip, appointment.leaving) for one in own if not one.met]
        names = {"wish": _wish_name(appointment, plan), "routes": listed(missing)}
        if not own:
            found.append(tr("{wish} cannot be met: no route stops there.", **names))
        elif len(missing) == len(own):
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


def _wish_name(appointment: Appointment, plan: Plan) -> str:
    names = {"zone": plan.problem.web.label(appointment.zone), "time": shown(appointment.time)}
    if appointment.train:
        return tr("The connection with {train}", train=appointment.train)
    if appointment.leaving:
        return tr("The wish to leave {zone} after {time}", **names)
    return tr("The wish to be at {zone} by {time}", **names)


def _approach_name(timetable: Timetable, trip: Trip, leaving: bool) -> str:
    route = timetable.route_of[trip.route_id].name
    first, last = trip.pattern.stops[0].name, trip.pattern.stops[-1].name
    if first == last:
        return tr("route {route}", route=route)
    if leaving:
        return tr("route {route} to {zone}", route=route, zone=last)
    return tr("route {route} from {zone}", route=route, zone=first)
