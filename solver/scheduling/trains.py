"""The trains that the user picks from a railway's GTFS feed, as appointments for the buses."""

from __future__ import annotations

import math
from collections import Counter
from datetime import timedelta
from typing import NamedTuple

import numpy as np
import shapely

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..files.gtfs.calendar import busiest_week, service_dates
from ..files.gtfs.calls import read_calls, timed_trips
from ..files.gtfs.source import feed_files
from ..files.gtfs.stops import read_stops
from ..options.clock import shown
from ..options.declare import Source
from ..problem.plan import Plan
from ..web.feed import FeedStop, FeedTrip
from ..web.locating import OUTSIDE, WGS84, FlatWeb
from .model import Appointment

PLATFORM_MIN = 4
"""Between the bus stop and the train, besides the walk from the stop to the station."""


class Railway(NamedTuple):
    stations: dict[str, FeedStop]
    trains: list[FeedTrip]
    """Those of an ordinary working day."""


def read_railway(source: Source, monitor: Monitor) -> Railway:
    with feed_files(source, monitor) as files:
        if files is None:
            raise InputError(
                tr("{path} is not a GTFS feed. Give the zip or the folder with stop_times.txt.", path=source)
            )
        rows = files.rows("trips", "trip_id")
        services = dict(zip(rows.texts("trip_id"), rows.texts("service_id")))
        if running := service_dates(files):
            monday = busiest_week(running, Counter(services.values()))
            days = Counter(one for day in range(5) for one in running.get(monday + timedelta(day), ()))
            services = {trip_id: service for trip_id, service in services.items() if days[service] >= 3}
        calls = {trip_id: own for trip_id, own in read_calls(files).items() if trip_id in services}
        stations = read_stops(files, {call.stop_id for own in calls.values() for call in own} - {""})
        return Railway(
            stations, [train for own in timed_trips(calls, stations, files).values() for train in own]
        )


def trains_to_meet(
    railway: Railway, station: str, span: tuple[int, int], arriving: bool, plan: Plan, wait_min: int
) -> list[Appointment]:
    """One for each train that leaves the station within the span, or that is `arriving` there."""
    platforms = {key: stop for key, stop in railway.stations.items() if station in (key, stop.name)}
    if not platforms:
        names = listed(dict.fromkeys(stop.name for stop in railway.stations.values()), 20)
        raise InputError(
            tr("The railway's feed has no station {station}. It has {names}.", station=station, names=names)
        )
    zone, change_min = _bus_stop(next(iter(platforms.values())), plan)
    found = []
    for train in railway.trains:
        times, allowed = (train.arrive_min, train.alights) if arriving else (train.depart_min, train.boards)
        end = 0 if arriving else len(times) - 1
        for call, (key, time) in enumerate(zip(train.stop_ids, times)):
            if key in platforms and allowed[call] and call != end and span[0] <= time < span[1] + 1:
                words = {"time": shown(int(time)), "station": railway.stations[train.stop_ids[end]].name}
                if arriving:
                    earliest, name = (
                        math.ceil(time) + change_min,
                        tr("the {time} train from {station}", **words),
                    )
                else:
                    earliest, name = (
                        int(time) - change_min - wait_min,
                        tr("the {time} train to {station}", **words),
                    )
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


def _bus_stop(station: FeedStop, plan: Plan) -> tuple[int, int]:
    """The station's zone, or the nearest stop that is served, and the minutes that a change takes."""
    web, settings = plan.problem.web, plan.problem.settings
    flat = FlatWeb(web)
    point = flat.flatten(np.array([shapely.Point(station.lon, station.lat)]), WGS84)
    if web.residents:
        served = sorted({zone for route in plan.routes for zone in route.calls})
        metres, zone = min(zip(shapely.distance(flat.nodes[served], point[0]).tolist(), served))
        if metres <= settings.walk_m:
            return zone, PLATFORM_MIN + round(metres / settings.walk_m_per_min)
    elif web.shapes.crs and (zone := int(flat.zones_at(point)[0])) != OUTSIDE:
        return zone, PLATFORM_MIN
    raise InputError(
        tr("No bus of the plan stops near the station {station}. Choose another.", station=station.name)
    )
