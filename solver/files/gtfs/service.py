"""Read today's service as it runs: each route of a feed with all its trips, on the zones of a web."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import Monitor, stop_if_cancelled
from ...problem.route import WORKING_DAYS, Route, Trip
from ...web.feed import Feed, FeedTrip, hop_metres
from ...web.locating import OUTSIDE, FlatWeb
from ...web.matching import linked_walk
from ...web.model import Stops
from .remarks import daily_hours
from .routes import zones_of_stops

_DETOUR = 1.3
"""Of a road over the straight line, where the web has no link to measure."""


def running_routes(feed: Feed, flat: FlatWeb, monitor: Monitor) -> tuple[Route, ...]:
    """By zone id. Trips end where they leave the web."""
    placing = _Placing(feed, flat, zones_of_stops(feed, flat))
    routes: list[Route] = []
    idle: list[str] = []
    away: list[str] = []
    for given in sorted(feed.routes, key=lambda given: given.plan_routes):
        stop_if_cancelled(monitor)
        running = [trip for trip in given.trips if trip.runs]
        if trips := [placed for trip in running if (placed := placing.trip(trip))]:
            routes.append(_route(given.name, trips, flat))
        else:
            (away if running else idle).append(given.name)
    if not routes:
        raise InputError(
            tr(
                "No trip of {path} runs at given times between two zones of the web. Check that it is of the "
                "same town, and that stop_times.txt has times.",
                path=feed.name,
            )
        )
    if idle:
        monitor.info(
            tr("These routes have no trip in that week, and are left out: {routes}.", routes=listed(idle, 20))
        )
    if away:
        monitor.warn(
            tr(
                "These routes do not join two zones of the web, and are left out: {routes}.",
                routes=listed(away),
            )
        )
    _tell_outside(feed, placing.zone_of, routes, monitor)
    for number, route in enumerate(routes, 1):
        monitor.info(
            tr(
                "Route {number} ({name}) has {trips} trips, and {runs:.3g} runs on a day when it runs.",
                number=number,
                name=route.name,
                trips=len(route.trips),
                runs=route.runs,
            )
        )
    return tuple(route.converted(flat.web.ids_of) for route in routes)


@dataclass(frozen=True)
class _Placing:
    feed: Feed
    flat: FlatWeb
    zone_of: Mapping[str, int]

    def trip(self, trip: FeedTrip) -> Trip | None:
        """Calls in a row in one zone become one. A run to or from the depot keeps its time and km."""
        open_calls = trip.open_calls
        inside = [call for call in open_calls if self.zone_of[trip.stop_ids[call]] != OUTSIDE]
        visits = [list(calls) for _, calls in groupby(inside, lambda call: self.zone_of[trip.stop_ids[call]])]
        if len(visits) < 2:
            return None
        first = 0 if inside[0] == open_calls[0] else inside[0]
        last = len(trip.stop_ids) - 1 if inside[-1] == open_calls[-1] else inside[-1]
        zones = tuple(self.zone_of[trip.stop_ids[calls[0]]] for calls in visits)
        # Where a zone has many stops, the middle one stands for them, so that no ride seems quicker for it.
        spans = [
            (calls[0], calls[-1]) if self.flat.web.residents else (calls[len(calls) // 2],) * 2
            for calls in visits
        ]
        km = self._km(trip, zones, [call for call, _ in spans])
        km += self._rough_km(trip.stop_ids[first : inside[0] + 1])
        km += self._rough_km(trip.stop_ids[inside[-1] : last + 1])
        spans[0], spans[-1] = (first, first), (last, last)
        return Trip(
            zones,
            tuple(trip.arrive_min[call] for call, _ in spans),
            tuple(trip.depart_min[call] for _, call in spans),
            tuple(any(trip.boards[call] for call in calls) for calls in visits),
            tuple(any(trip.alights[call] for call in calls) for calls in visits),
            km,
            trip.days,
        )

    def _km(self, trip: FeedTrip, zones: Stops, calls: Sequence[int]) -> float:
        """By the web's links, as a plan is measured. `calls` has the one that stands for each zone."""
        lengths = self._link_km[self.flat.web.links_of(zones)]
        for step in np.flatnonzero(np.isnan(lengths)).tolist():
            lengths[step] = self._rough_km(trip.stop_ids[calls[step] : calls[step + 1] + 1])
        return float(lengths.sum())

    def _rough_km(self, stop_ids: Sequence[str]) -> float:
        return _DETOUR * sum(hop_metres(self.feed.stops, stop_ids)) / 1000

    @cached_property
    def _link_km(self) -> Floats:
        return np.append(self.flat.web.length_km, np.nan)


def _route(name: str, trips: Sequence[Trip], flat: FlatWeb) -> Route:
    """Its main pattern is the one that shares most with all its trips, on working days if it runs on any."""
    days = sorted({day for trip in trips for day in trip.days})
    counted = set(days).intersection(WORKING_DAYS) or set(days)
    patterns: Counter[Stops] = Counter()
    for trip in trips:
        patterns[trip.zones] += len(counted.intersection(trip.days))
    driven: Counter[frozenset[int]] = Counter()
    for zones, count in patterns.items():
        driven.update(dict.fromkeys(map(frozenset, pairwise(zones)), count))

    def merit(zones: Stops) -> tuple[int, int]:
        """A hop counts for a pattern if over a third of the trips drive it, and otherwise against it."""
        hops = set(map(frozenset, pairwise(zones)))
        return sum(3 * driven[hop] - patterns.total() for hop in hops), patterns[zones]

    main = max((zones for zones, count in patterns.items() if count), key=merit)
    runs = sum(count if zones[0] == zones[-1] else count / 2 for zones, count in patterns.items())
    trips = sorted(trips, key=lambda trip: trip.depart_min[0])
    return Route(linked_walk(flat, main), name, runs / len(counted), days, trips)


def _tell_outside(feed: Feed, zone_of: Mapping[str, int], routes: Sequence[Route], monitor: Monitor) -> None:
    called = {trip.stop_ids[call] for trip in feed.trips if trip.runs for call in trip.open_calls}
    outside = {stop.name: 0 for one, stop in feed.stops.items() if one in called and zone_of[one] == OUTSIDE}
    if outside:
        monitor.warn(tr("These stops are outside the web: {stops}.", stops=listed(outside, 4)))
    whole = daily_hours(feed.trips)
    counted = daily_hours(trip for route in routes for trip in route.trips)
    if whole - counted >= 0.05:
        monitor.warn(
            tr(
                "Of the feed's {whole:.1f} hours a day, {counted:.1f} are run between zones of the web, and "
                "only those count.",
                whole=whole,
                counted=counted,
            )
        )
