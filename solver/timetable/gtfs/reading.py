"""Read a GTFS feed into a timetable. Whatever is not judged is counted and named, and stays in the feed."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import date

import numpy as np
import shapely

from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import SILENT, Monitor
from ...options.declare import Source
from ..model import LEAST_TIME, FeedRoute, Pattern, Stop, Timetable, Transfer, Trip, unused_id
from .calendar import daily_calendar, read_calendar
from .calls import ON_REQUEST, clock_text, read_calls, timed_trips
from .keeping import kept_feed
from .naming import RouteRow, joined_routes
from .remarks import remark_on_service
from .source import FeedFiles, feed_files
from .stops import read_stops

PLAN_ROUTES_FIELD = "busweb_routes"
"""In routes.txt of a plan's feed: the numbers of the plan's routes that run as this one."""
_BUS_TYPES = {3, 11, 800, 1501, *range(200, 300), *range(700, 800)}
"""Buses, trolleybuses, shared taxis and coaches, in the basic and the extended route types."""
_TRIP_FIELDS = ("trip_id", "route_id", "service_id", "shape_id", "block_id", "trip_headsign", "direction_id")


def read_timetable(
    source: Source,
    monitor: Monitor = SILENT,
    *,
    named: date | None = None,
    others: Iterable[Source] = (),
    every_mode: bool = False,
) -> Timetable:
    """The buses in a zip or a folder, or the trips of `every_mode`. The `others` are more feeds to ride."""
    with feed_files(source, monitor) as files:
        if files is None:
            raise InputError(
                tr("{path} is not a GTFS feed. Give the zip or the folder with stop_times.txt.", path=source)
            )
        timetable = timetable_in(files, named=named, every_mode=every_mode)
    return with_others(timetable, others, monitor)


def with_others(timetable: Timetable, sources: Iterable[Source], monitor: Monitor) -> Timetable:
    more = tuple(read_timetable(source, monitor, every_mode=True) for source in sources)
    return replace(timetable, others=(*timetable.others, *more)) if more else timetable


def timetable_in(
    files: FeedFiles, *, dated: bool = True, named: date | None = None, every_mode: bool = False
) -> Timetable:
    """Unless it is `dated`, only the order of the stops matters, and calendars are not read."""
    rows = files.rows("trips", "route_id", "trip_id")
    listing = list(dict.fromkeys(zip(*map(rows.texts, _TRIP_FIELDS))))
    calls = read_calls(files)
    _tell_unlisted(files, calls.keys(), Counter(trip_id for trip_id, *_ in listing))
    used = dict.fromkeys(route_id for _, route_id, *_ in listing)
    routes, on_request = _routes(files, used, every_mode)
    calls = {trip_id: calls.get(trip_id, []) for trip_id, *_ in listing}
    stops = read_stops(files, {call.stop_id for own in calls.values() for call in own} - {""})
    timed = timed_trips(calls, stops, {row[0]: on_request[row[1]] for row in listing}, files)
    trips, untimed = _trips(listing, timed)
    buses = [trip for trip in trips if trip.route_id in routes]
    rest = [trip for trip in trips if trip.route_id not in routes]
    untimed = [trip for trip in untimed if trip.route_id in routes]
    areas = [trip_id for trip_id, own in calls.items() if not all(call.stop_id for call in own)]
    _tell_stopless(files, [row[0] for row in listing if row[1] in routes], timed, areas)

    services = Counter(trip.service_id for trip in buses) or Counter(row[2] for row in listing)
    calendar = read_calendar(files, services, named) if dated else daily_calendar(services)
    called: dict[str, set[Stop]] = defaultdict(set)
    for route_id, own in {(trip.route_id, trip.pattern.stops) for trip in (*buses, *untimed)}:
        called[route_id].update(own)
    judged = {trip.source_id for trip in buses}
    timetable = Timetable(
        files.name,
        tuple(buses),
        joined_routes(list(routes.values()), called, variants=dated),
        calendar,
        shapes=_shapes(files),
        transfers=_transfers(files),
        untimed=tuple(untimed),
        unjudged=tuple(row[0] for row in listing if row[1] in routes and row[0] not in judged),
        flexible=frozenset(areas),
    )
    if not dated:
        return timetable
    remark_on_service(timetable, files.monitor)
    if rest:
        own_routes = tuple(FeedRoute(route_id, (route_id,)) for route_id in used if route_id not in routes)
        own_days = read_calendar(replace(files, monitor=SILENT), Counter(t.service_id for t in rest), None)
        trains = Timetable(files.name, tuple(rest), own_routes, own_days, transfers=timetable.transfers)
        timetable = replace(timetable, others=(trains,))
    return replace(timetable, feed=kept_feed(files))


def _trips(
    listing: list[tuple[str, ...]], timed: Mapping[str, tuple[Pattern, list[float]]]
) -> tuple[list[Trip], list[Trip]]:
    """Those with times, and those without. Where the feed has one id for several, each gets its own."""
    taken, rows = set(timed), Counter(trip_id for trip_id, *_ in listing)
    patterns: dict[Pattern, Pattern] = {}
    trips, untimed = [], []
    for trip_id, route_id, service_id, shape_id, block_id, headsign, direction in listing:
        if trip_id in timed:
            pattern, starts = timed[trip_id]
            pattern = pattern._replace(shape_id=shape_id)
            pattern = patterns.setdefault(pattern, pattern)
            trip = Trip(trip_id, route_id, service_id, pattern, 0.0, block_id, headsign, direction, trip_id)
            untimed += [trip] * (not starts)
            for start in starts:
                own_id = trip_id
                if starts[1:] or rows[trip_id] > 1:
                    own_id = unused_id(f"{trip_id}_{clock_text(start)[:5].replace(':', '')}", taken)
                    taken.add(own_id)
                trips.append(trip._replace(trip_id=own_id, start_min=start))
    return trips, untimed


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


def _tell_stopless(files: FeedFiles, trip_ids: list[str], timed: Collection[str], areas: list[str]) -> None:
    """`areas` are the trips that have calls with no stop."""
    flex = set(areas)
    if flex.isdisjoint(trip_ids) and not any(trip_id in timed for trip_id in trip_ids):
        raise InputError(
            tr(
                "{path} has no bus trip with two stops. Check trips.txt and stop_times.txt.",
                path=files.name,
            )
        )
    if short := [trip_id for trip_id in trip_ids if trip_id not in timed and trip_id not in flex]:
        files.monitor.warn(
            tr(
                "{path}: stop_times.txt gives these trips fewer than two stops, and they are left out: "
                "{trips}.",
                path=files.name,
                trips=listed(short, 4),
            )
        )
    if areas:
        files.monitor.warn(
            tr(
                "{path}: these trips serve an area on demand (GTFS-Flex). They are kept, but such calls are "
                "not judged: {trips}.",
                path=files.name,
                trips=listed(areas, 4),
            )
        )


def _routes(
    files: FeedFiles, used: Collection[str], every_mode: bool
) -> tuple[dict[str, RouteRow], Mapping[str, tuple[str, str]]]:
    """The bus routes by id, and what every route says of stopping on request.

    One that only trips.txt knows is taken for a bus.
    """
    rows = files.rows("routes", "route_id", "route_type")
    fields = ("route_id", "agency_id", "jp_parent_route_id", "route_short_name", "route_long_name")
    columns = map(rows.texts, (PLAN_ROUTES_FIELD, *fields, "route_color"))
    routes: dict[str, RouteRow] = {}
    others = {}
    for kind, own, *texts in zip(rows.numbers("route_type"), *columns):
        row = RouteRow(*texts)._replace(plan_routes=tuple(int(n) for n in own.split() if n.isdecimal()))
        if every_mode or kind in _BUS_TYPES or math.isnan(kind):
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
                "These routes are not buses, so they are ridden and never changed: {routes}.",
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
    on_request = dict(zip(rows.texts("route_id"), zip(*map(rows.texts, ON_REQUEST))))
    return routes | {one: RouteRow(one) for one in unknown}, dict.fromkeys(used, ("", "")) | on_request


def _transfers(files: FeedFiles) -> tuple[Transfer, ...]:
    rows = files.rows("transfers", optional=True)
    kinds = rows.codes("transfer_type", (0, 1, 2, 3, 4, 5))
    seconds = rows.counts("min_transfer_time")
    # A least time that is not given is the usual one, and not none.
    kinds = [0 if kind == LEAST_TIME and math.isnan(own) else kind for kind, own in zip(kinds, seconds)]
    minutes = (np.nan_to_num(seconds) / 60).tolist()
    return tuple(map(Transfer, *map(rows.texts, Transfer._fields[:6]), kinds, minutes))


def _shapes(files: FeedFiles) -> dict[str, shapely.LineString]:
    rows = files.rows("shapes", "shape_id", "shape_pt_lat", "shape_pt_lon", optional=True)
    points = np.column_stack((rows.numbers("shape_pt_lon"), rows.numbers("shape_pt_lat")))
    sequence, lines = np.array(rows.counts("shape_pt_sequence")), defaultdict(list)
    placed = (np.abs(points) <= (180, 90)).all(axis=1)
    for row, shape_id in enumerate(rows.texts("shape_id")):
        if placed[row]:
            lines[shape_id].append(row)
    for own in lines.values():
        if not np.isnan(sequence[own]).any():
            own.sort(key=sequence.__getitem__)
    return {shape_id: shapely.LineString(points[own]) for shape_id, own in lines.items() if len(own) > 1}
