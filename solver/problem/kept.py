"""A timetable's routes on the zones of a web, each with the trips that a plan runs if it keeps the route."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..timetable.days import WORKING_DAYS
from ..timetable.model import Pattern, Stop, Timetable, Trip
from ..timetable.schools import school_trips
from ..web.locating import OUTSIDE, FlatWeb
from ..web.matching import linked_walk
from ..web.model import Stops
from .route import Kept, Route, Variant

_NEAR_WEB_M = 1000
"""On a stop web that was not made from today's feed, today's stops are not the web's."""

Visits = list[tuple[int, list[int]]]
"""Each zone that a pattern calls in, with its calls there in a row."""


def running_routes(timetable: Timetable, flat: FlatWeb, monitor: Monitor = SILENT) -> tuple[Route, ...]:
    """Those that run in the headline week between two zones. No plan replaces a trip that is in none of them,
    such as a booked trip or a school trip of a route whose others are not."""
    zone_of = zones_of(timetable.stops, flat)
    for_pupils = set(school_trips(timetable))
    routes: list[Route] = []
    idle: list[str] = []
    away: list[str] = []
    for given in sorted(timetable.routes, key=lambda given: given.plan_routes or (1e9,)):
        stop_if_cancelled(monitor)
        trips = [trip for trip in timetable.trips if trip.route_id in given.route_ids]
        trips = [trip for trip in trips if not trip.pattern.booked] or trips
        trips = [trip for trip in trips if trip not in for_pupils] or trips
        if route := kept_route(given.name, timetable, trips, zone_of, flat):
            routes.append(route)
        else:
            runs = any(timetable.calendar.weekdays(trip.service_id) for trip in trips)
            (away if runs else idle).append(given.name)
    if not routes:
        raise InputError(
            tr(
                "No trip of {path} runs at given times between two zones of the web. Check that it is of the "
                "same town, and that stop_times.txt has times.",
                path=timetable.name,
            )
        )
    if idle:
        monitor.info(
            tr(
                "These routes have no trip in the usual week, and stay as they are: {routes}.",
                routes=listed(idle, 20),
            )
        )
    if away:
        monitor.warn(
            tr(
                "These routes do not join two zones of the web, and stay as they are: {routes}.",
                routes=listed(away),
            )
        )
    called = (pattern.stops[call] for pattern in timetable.patterns for call in pattern.open_calls)
    if outside := dict.fromkeys(stop.name for stop in called if zone_of[stop] == OUTSIDE):
        monitor.warn(tr("These stops are outside the web: {stops}.", stops=listed(outside, 4)))
    for number, route in enumerate(routes, 1):
        monitor.info(
            tr(
                "Route {number} ({name}) has {trips} trips, and {runs:.3g} runs on a day when it runs.",
                number=number,
                name=route.name,
                trips=round(sum(one.trips for one in route.variants)),
                runs=route.runs,
            )
        )
    taken = {trip.trip_id for route in routes if route.kept for trip in route.kept.trips}
    spared = tuple(trip for trip in timetable.trips if trip.trip_id not in taken)
    return tuple(route.but(kept=replace(route.kept, spared=spared)) for route in routes if route.kept)


def zones_of(stops: Sequence[Stop], flat: FlatWeb) -> dict[Stop, int]:
    zones = flat.zones_of_stops(stops) if flat.web.poles else flat.zones_of_stops(stops, _NEAR_WEB_M)
    return dict(zip(stops, zones.tolist()))


def kept_route(
    name: str, timetable: Timetable, trips: Sequence[Trip], zone_of: Mapping[Stop, int], flat: FlatWeb
) -> Route | None:
    """Its main pattern is the one that shares most with all its trips, on working days if it runs on any."""
    alike = Counter((trip.pattern, timetable.calendar.weekdays(trip.service_id)) for trip in trips)
    variants = [
        _variant(pattern, visits, days, count, flat.web.residents is not None)
        for (pattern, days), count in alike.items()
        if days and len(visits := visits_of(pattern, zone_of)) > 1
    ]
    if not variants:
        return None
    days = sorted({day for variant in variants for day in variant.days})
    counted = set(days).intersection(WORKING_DAYS) or set(days)
    patterns: Counter[Stops] = Counter()
    for variant in variants:
        patterns[variant.zones] += round(variant.trips) * len(counted.intersection(variant.days))
    driven: Counter[frozenset[int]] = Counter()
    for zones, count in patterns.items():
        driven.update(dict.fromkeys(map(frozenset, pairwise(zones)), count))

    def merit(zones: Stops) -> tuple[int, int]:
        """A hop counts for a pattern if over a third of the trips drive it, and otherwise against it."""
        hops = set(map(frozenset, pairwise(zones)))
        return sum(3 * driven[hop] - patterns.total() for hop in hops), patterns[zones]

    main = max((zones for zones, count in patterns.items() if count), key=merit)
    runs = sum(count if zones[0] == zones[-1] else count / 2 for zones, count in patterns.items())
    return Route(
        linked_walk(flat, main), name, runs / len(counted), days, Kept.of(timetable, trips, variants)
    )


def visits_of(pattern: Pattern, zone_of: Mapping[Stop, int]) -> Visits:
    inside = (call for call in pattern.open_calls if zone_of[pattern.stops[call]] != OUTSIDE)
    return [(zone, list(calls)) for zone, calls in groupby(inside, lambda call: zone_of[pattern.stops[call]])]


def _variant(pattern: Pattern, visits: Visits, days: tuple[int, ...], trips: int, stop_web: bool) -> Variant:
    """Where a zone has many stops, the middle one stands for them, so that no ride seems quicker for it."""
    zones, calls = zip(*visits)
    spans = [(own[0], own[-1]) if stop_web else (own[len(own) // 2],) * 2 for own in calls]
    spans[0], spans[-1] = (calls[0][0],) * 2, (calls[-1][-1],) * 2
    return Variant(
        zones,
        tuple(pattern.arrive_min[first] for first, _ in spans),
        tuple(pattern.depart_min[last] for _, last in spans),
        tuple(any(pattern.boards[call] for call in own) for own in calls),
        tuple(any(pattern.alights[call] for call in own) for own in calls),
        days,
        trips,
    )
