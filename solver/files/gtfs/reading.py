"""Read the buses of a GTFS feed. Whatever is left out is counted and named."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from datetime import date, timedelta

import numpy as np
import shapely

from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import SILENT, Monitor
from ...io.table_numbers import read_number
from ...options.declare import Source
from ...web.feed import Fare, Feed, FeedTrip
from .calendar import busiest_week, service_dates
from .calls import read_calls, timed_trips
from .naming import RouteRow, joined_routes
from .remarks import remark_on_service
from .source import FeedFiles, feed_files
from .stops import read_stops

PLAN_ROUTES_FIELD = "busweb_routes"
"""In routes.txt of a feed that busweb wrote: the numbers of the plan's routes that run as this one."""
_BUS_TYPES = {3, 11, 800, 1501, *range(200, 300), *range(700, 800)}
"""Buses, trolleybuses, shared taxis and coaches, in the basic and the extended route types."""


def read_feed(source: Source, monitor: Monitor = SILENT) -> Feed:
    """The timetable in a zip or a folder."""
    with feed_files(source, monitor) as files:
        if files is None:
            raise InputError(
                tr("{path} is not a GTFS feed. Give the zip or the folder with stop_times.txt.", path=source)
            )
        return feed_in(files, timetabled=True)


def feed_in(files: FeedFiles, timetabled: bool) -> Feed:
    """Unless `timetabled`, only the order of the stops matters, and calendars are not read."""
    rows = files.rows("trips", "route_id", "trip_id")
    listing = list(dict.fromkeys(zip(*map(rows.texts, ("trip_id", "route_id", "service_id", "shape_id")))))
    calls = read_calls(files)
    _tell_unlisted(files, calls.keys(), Counter(trip_id for trip_id, *_ in listing))
    routes = _bus_routes(files, dict.fromkeys(route_id for _, route_id, *_ in listing))
    listing = [row for row in listing if row[1] in routes]
    calls = {trip_id: calls.get(trip_id, []) for trip_id, *_ in listing}
    stops = read_stops(files, {call.stop_id for own in calls.values() for call in own} - {""})
    journeys = timed_trips(calls, stops, files)
    _tell_stopless(files, [trip_id for trip_id in calls if trip_id not in journeys], len(journeys))
    if areas := [one for one in journeys if not all(call.stop_id for call in calls[one])]:
        files.monitor.warn(
            tr(
                "{path}: calls with no stop_id, such as those in an on-demand area, are skipped in these "
                "trips: {trips}.",
                path=files.name,
                trips=listed(areas, 4),
            )
        )
    services = Counter(service for trip_id, _, service, _ in listing for _ in journeys.get(trip_id, ()))
    week, days = _week(files, services) if timetabled else (None, {})
    trips: dict[str, list[FeedTrip]] = {route_id: [] for route_id in routes}
    for trip_id, route_id, service, shape_id in listing:
        own = {"days": days.get(service, tuple(range(7))), "shape_id": shape_id}
        trips[route_id] += [trip._replace(**own) for trip in journeys.get(trip_id, ())]
    joined = joined_routes(list(routes.values()), trips, stops, variants=timetabled)
    feed = Feed(files.name, stops, joined, _shapes(files), week, _fares(files) if timetabled else ())
    if timetabled:
        remark_on_service(feed, files.monitor)
    return feed


def _tell_unlisted(files: FeedFiles, timed: Collection[str], listings: Counter[str]) -> None:
    if lost := [trip_id or '""' for trip_id in timed if trip_id not in listings]:
        files.monitor.warn(
            tr(
                "{path}: these trips of stop_times.txt are not in trips.txt, and are left out: {trips}.",
                path=files.name,
                trips=listed(lost, 4),
            )
        )
    if twice := [trip_id for trip_id, count in listings.items() if count > 1]:
        files.monitor.warn(
            tr(
                "{path}: trips.txt has several rows for these trips, and each counts: {trips}.",
                path=files.name,
                trips=listed(twice, 4),
            )
        )


def _tell_stopless(files: FeedFiles, trip_ids: list[str], others: int) -> None:
    if not others:
        raise InputError(
            tr(
                "{path} has no bus trip with two stops. Check trips.txt and stop_times.txt.",
                path=files.name,
            )
        )
    if trip_ids:
        files.monitor.warn(
            tr(
                "{path}: stop_times.txt gives these trips fewer than two stops, and they are left out: "
                "{trips}.",
                path=files.name,
                trips=listed(trip_ids, 4),
            )
        )


def _bus_routes(files: FeedFiles, used: Collection[str]) -> dict[str, RouteRow]:
    """By route id. One that only trips.txt knows is taken for a bus."""
    rows = files.rows("routes", "route_id", "route_type")
    fields = ("route_id", "agency_id", "jp_parent_route_id", "route_short_name", "route_long_name")
    routes: dict[str, RouteRow] = {}
    others = {}
    for kind, own, *texts in zip(rows.numbers("route_type"), *map(rows.texts, (PLAN_ROUTES_FIELD, *fields))):
        row = RouteRow(*texts)._replace(plan_routes=tuple(int(n) for n in own.split() if n.isdecimal()))
        if kind in _BUS_TYPES or math.isnan(kind):
            routes.setdefault(row.route_id, row)
        else:
            others[row.route_id] = row.name
    if others and not routes and set(used) <= set(others):
        raise InputError(
            tr(
                "{path} has no buses: route_type in routes.txt marks these as ferries, trains or the like: "
                "{routes}.",
                path=files.name,
                routes=listed(dict.fromkeys(others.values())),
            )
        )
    if others:
        files.monitor.info(
            tr(
                "These routes are not buses, and are left out: {routes}.",
                routes=listed(dict.fromkeys(others.values())),
            )
        )
    if unknown := [route_id for route_id in used if route_id not in routes and route_id not in others]:
        files.monitor.warn(
            tr(
                "{path}: routes.txt lacks these routes of trips.txt, which are read as buses: {routes}.",
                path=files.name,
                routes=listed(route_id or '""' for route_id in unknown),
            )
        )
    return routes | {route_id: RouteRow(route_id) for route_id in unknown}


def _week(files: FeedFiles, trips: Counter[str]) -> tuple[date | None, Mapping[str, tuple[int, ...]]]:
    """The Monday of the week that is read, and the days of it on which each service runs."""
    running = service_dates(files)
    dated = set().union(*running.values())
    if dated.isdisjoint(trips):
        files.monitor.warn(
            tr(
                "{path}: neither calendar.txt nor calendar_dates.txt gives any trip a date, so every trip "
                "is taken to run daily.",
                path=files.name,
            )
        )
        return None, {}
    if undated := [service for service in trips if service not in dated]:
        files.monitor.warn(
            tr(
                "{path}: the calendar gives these services no date, so their {count} trips never run: "
                "{services}.",
                path=files.name,
                count=sum(trips[service] for service in undated),
                services=listed(service or '""' for service in undated),
            )
        )
    monday = busiest_week(running, trips)
    week = [running.get(monday + timedelta(day), ()) for day in range(7)]
    return monday, {service: tuple(day for day in range(7) if service in week[day]) for service in trips}


def _shapes(files: FeedFiles) -> dict[str, shapely.LineString]:
    rows = files.rows("shapes", "shape_id", "shape_pt_lat", "shape_pt_lon", optional=True)
    points = np.column_stack((rows.numbers("shape_pt_lon"), rows.numbers("shape_pt_lat")))
    sequence, lines = np.array(rows.counts("shape_pt_sequence")), defaultdict(list)
    placed = (np.abs(points) <= (180, 90)).all(axis=1)
    for row, shape_id in enumerate(rows.texts("shape_id")):
        if placed[row]:
            lines[shape_id].append(row)
    return {
        shape_id: shapely.LineString(
            points[own]
            if np.isnan(sequence[own]).any()
            else points[own][sequence[own].argsort(kind="stable")]
        )
        for shape_id, own in lines.items()
        if len(own) > 1
    }


def _fares(files: FeedFiles) -> tuple[Fare, ...]:
    rows = files.rows("fare_attributes", "fare_id", "price", optional=True)
    fares = {
        Fare(read_number(price, "point"), currency)
        for price, currency in set(zip(rows.texts("price"), rows.texts("currency_type")))
    }
    return tuple(sorted(fare for fare in fares if fare.price >= 0))
