"""Appointments, such as a school's bell or a train: read them, and say how a timetable keeps each."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ..base.arrays import Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..journeys.router import Router
from ..operation.ways import Ways
from ..options.clock import read_time, shown
from ..options.timetable import Wishes
from ..problem.plan import Plan
from ..problem.poles import node_degrees
from ..timetable.model import Pattern, Stop, Timetable, Trip, degrees_of, in_space
from ..timetabler.goal import Appointments
from ..web.locating import OUTSIDE
from ..web.model import Web

PLATFORM_MIN = 4
"""Between the bus stop and the train, besides the walk from the stop to the station."""
_WISH, _SPAN = re.compile(r"(.+?)\s*[@＠=]\s*([^@＠=]+)"), re.compile("[-–~～〜－]")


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


class Area(NamedTuple):
    """Where appointments are."""

    web: Web
    ways: Ways
    served: Sequence[int]
    """The zones at which buses call."""
    walk_m: float
    walk_m_per_min: float

    @classmethod
    def of(cls, plan: Plan) -> Area:
        problem, served = plan.problem, sorted({zone for route in plan.routes for zone in route.calls})
        return cls(
            problem.web, problem.ways, served, problem.settings.walk_m, problem.settings.walk_m_per_min
        )


class Answer(NamedTuple):
    """How one direction of one route answers an appointment."""

    trip: Trip
    time: float | None
    """Its last arrival that is not too late, or its first departure that is not too early."""
    met: bool


def picks_trains(wishes: Wishes) -> bool:
    found = map(_WISH.fullmatch, (*(wishes.arrive_by or ()), *(wishes.leave_after or ())))
    return any(match and _SPAN.search(match[2]) for match in found)


def read_appointments(service: Wishes, area: Area, railway: Timetable | None) -> tuple[Appointment, ...]:
    """A span of time picks the trains that call at a station within it."""
    found = []
    for key, leaving in (("arrive_by", False), ("leave_after", True)):
        where = service.title(key)
        for text in getattr(service, key) or ():
            match = _WISH.fullmatch(text)
            if not match:
                raise InputError(
                    tr(
                        "{option} takes a zone and a time, such as 03@08:15, not {value}.",
                        option=where,
                        value=text,
                    )
                )
            first, *last = (read_time(time, where) for time in _SPAN.split(match[2], maxsplit=1))
            if not last:
                earliest = first if leaving else first - service.early_min
                zone = area.web.zone_called(match[1], where)
                found.append(Appointment(zone, earliest, earliest + service.early_min, leaving))
            elif railway:
                found += _trains(railway, match[1], (first, last[0]), leaving, area, service.early_min)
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
    railway: Timetable, station: str, span: tuple[int, int], arriving: bool, area: Area, wait_min: int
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
    if not (bus_stop := _bus_stop(platforms[0], area)):
        raise InputError(
            tr("No bus stops near the station {station}. Choose another.", station=platforms[0].name)
        )
    if not (found := _connections(railway, platforms, span, arriving, bus_stop, wait_min)):
        raise InputError(
            tr(
                "No such train calls at {station} from {start} to {end} on a working day. Change the times.",
                station=station,
                start=shown(span[0]),
                end=shown(span[1]),
            )
        )
    return found


def every_connection(railway: Timetable, area: Area, wait_min: int) -> tuple[Appointment, ...]:
    """With each train, at each station that has a bus stop."""
    stops = {platform: _bus_stop(platform, area) for platform in railway.stops}
    return tuple(
        one
        for platform, bus_stop in stops.items()
        for arriving in (False, True) * bool(bus_stop)
        for one in _connections(railway, [platform], (0, 48 * 60), arriving, bus_stop or (0, 0), wait_min)
    )


def _connections(
    railway: Timetable,
    platforms: Sequence[Stop],
    span: tuple[int, int],
    arriving: bool,
    bus_stop: tuple[int, int],
    wait_min: int,
) -> list[Appointment]:
    (zone, change_min), found = bus_stop, []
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
    return sorted(found, key=lambda appointment: appointment.earliest)


def _bus_stop(station: Stop, area: Area) -> tuple[int, int] | None:
    """The station's zone, or the nearest stop that is served, and the minutes that a change takes."""
    if area.web.residents:
        nodes = in_space(node_degrees(area.web)[list(area.served)])
        metres, nearest = KDTree(nodes).query(in_space(degrees_of([station]))[0])
        change_min = PLATFORM_MIN + round(metres / area.walk_m_per_min)
        return (area.served[nearest], change_min) if metres <= area.walk_m else None
    zone = int(area.ways.zones_of([station._replace(stop_id="")])[0]) if area.web.shapes.crs else OUTSIDE
    return None if zone == OUTSIDE else (zone, PLATFORM_MIN)


def aims_of(
    appointments: Sequence[Appointment],
    worth: Sequence[float],
    each_route: float,
    trips: Iterable[Trip],
    router: Router,
    ways: Ways,
    kinds: int,
) -> Appointments:
    """For the timetabler: an aim for each appointment, and one for each route that can keep it."""
    aims, rows, routes = dict[tuple[int, object], int](), set(), router.timetable.route_of
    for number, trip in {router.number(trip): trip for trip in trips if appointments}.items():
        zones = ways.zones_of(trip.pattern.stops)
        for rank, one in enumerate(appointments):
            for lead in one.leads(trip.pattern, zones):
                window = math.ceil(one.earliest - lead), math.floor(one.latest - lead)
                for route in (None, routes.get(trip.route_id, trip.route_id)):
                    rows.add((number, aims.setdefault((rank, route), len(aims)), *window))
    table = np.array(sorted(rows), np.int64).reshape(-1, 4)
    return Appointments(
        np.searchsorted(table[:, 0], np.arange(len(router.patterns) + 1)),
        table[:, 1:].copy(),
        np.array([worth[rank] if route is None else each_route for rank, route in aims], float),
        np.zeros((kinds, len(aims)), bool),
    )


def answers(area: Area, timetable: Timetable, appointment: Appointment) -> list[Answer]:
    """One for each route and direction that could keep the appointment on a working day."""
    times: dict[tuple[object, ...], list[tuple[float, Trip]]] = defaultdict(list)
    for trip in timetable.trips:
        if timetable.calendar.share(trip.service_id):
            for lead in appointment.leads(trip.pattern, area.ways.zones_of(trip.pattern.stops)):
                times[timetable.route_of[trip.route_id], trip.direction].append((trip.start_min + lead, trip))
    found, sign = [], -1 if appointment.leaving else 1
    for own in times.values():
        in_time = [pair for pair in own if sign * pair[0] <= sign * appointment.time]
        time, trip = max(in_time, key=lambda pair: sign * pair[0], default=(None, own[0][1]))
        found.append(
            Answer(trip, time, time is not None and appointment.earliest <= time <= appointment.latest)
        )
    return found


def missed_appointments(area: Area, timetable: Timetable, appointments: Sequence[Appointment]) -> list[str]:
    """A sentence for each appointment that some route through its zone misses."""
    found = []
    for appointment in appointments:
        own = answers(area, timetable, appointment)
        missing = [_approach_name(timetable, one.trip, appointment.leaving) for one in own if not one.met]
        names = {"wish": _wish_name(appointment, area.web), "routes": listed(missing)}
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


def _wish_name(appointment: Appointment, web: Web) -> str:
    names = {"zone": web.label(appointment.zone), "time": shown(appointment.time)}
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
