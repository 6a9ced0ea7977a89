"""A web, its demand and the settings, with what follows from them as arrays that kernels can take."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..demand.model import Demand
from ..kernels.annealing import usable_threads
from ..operation.rules import DrivingRules, read_rules, rules_name
from ..operation.ways import Ways
from ..options.clock import read_time
from ..options.models import Model
from ..options.settings import Settings
from ..timetable.model import Timetable
from ..web.model import Stops, Web
from ..web.walking import nearest_zones
from .poles import ZoneStops, time_zone_of
from .route import Kept, Route, canonical, share_of_week

SLACK = 1e-7
"""A sum of lengths or times may pass its limit by this much, so that rounding never decides."""
LONGEST_TRIP_MIN = 90.0
"""For a timetabled model, unless the user or the furthest zone asks for another."""


class Rules(NamedTuple):
    """The usable web and the limits on one route, as one argument for a numba kernel.

    A zone's neighbours are `neighbour[first[zone]:first[zone + 1]]`, over the links at the same places of
    `neighbour_link`. Forbidden links are left out. Limits include SLACK, and are infinite where unset.
    """

    first: Ints
    neighbour: Ints
    neighbour_link: Ints
    link_between: Ints
    link_ends: Ints
    link_km: Floats
    link_min: Floats
    dwell_min: float
    min_km: float
    max_km: float
    max_min: float
    min_stops: int
    max_stops: int
    starts: Bools
    ends: Bools
    on_every_route: Bools


@dataclass(frozen=True, eq=False)
class Problem:
    """What is to be planned. `settings.current` and `settings.pinned` hold routes here, not file names."""

    web: Web
    demand: Demand
    settings: Settings
    source: Kept | None = None
    """For today's timetable and the trips that it spares. Unset, `settled` takes it from a kept route."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "settings", self.settings.filled())

    @property
    def model(self) -> Model:
        return self.settings.model_record

    @cached_property
    def link_min(self) -> Floats:
        """The minutes that a bus takes on each link."""
        by_speed = 60 * self.web.length_km / self.settings.speed_kmh
        if self.web.residents is not None:
            by_speed = by_speed + self.settings.dwell_s / 60
        return np.where(np.isnan(self.web.time_min), by_speed, self.web.time_min)

    @property
    def dwell_min(self) -> float:
        """The time at a stop between two links. On a stop web it is part of `link_min`."""
        return self.settings.dwell_s / 60 if self.web.residents is None else 0.0

    @cached_property
    def usable(self) -> Bools:
        """The links that are not forbidden."""
        usable = np.ones(len(self.web.links), bool)
        usable[
            list(self.web.links_named(self.settings.forbidden or (), self.settings.title("forbidden")))
        ] = False
        return usable

    @cached_property
    def rules(self) -> Rules:
        web, settings = self.web, self.settings
        between = np.where(np.append(self.usable, False)[web.link_between], web.link_between, -1)
        zone, neighbour = np.nonzero(between >= 0)
        every = settings.hub_routes in (None, settings.vehicles) and not self.model.timetabled
        return Rules(
            first=np.searchsorted(zone, np.arange(web.zone_count + 1)).astype(np.int32),
            neighbour=neighbour.astype(np.int32),
            neighbour_link=between[zone, neighbour].astype(np.int32),
            link_between=between.astype(np.int32),
            link_ends=np.array(web.links, np.int32, order="C"),
            link_km=np.nan_to_num(web.length_km),
            link_min=self.link_min,
            dwell_min=self.dwell_min,
            min_km=(settings.min_km or 0.0) - SLACK,
            max_km=(settings.max_km or math.inf) + SLACK,
            max_min=(settings.max_min or math.inf) + SLACK,
            min_stops=max(2, settings.min_stops or 2),
            max_stops=min(web.zone_count, settings.max_stops or web.zone_count),
            starts=self._marked("starts", unset=True),
            ends=self._marked("ends", unset=True),
            on_every_route=self._marked("hubs", unset=False) & every,
        )

    @cached_property
    def cover(self) -> Ints:
        """How many routes must pass each zone: 0 if it is optional, more than 1 for a required place."""
        settings = self.settings
        if self.model.timetabled:
            return self._marked("hubs", unset=False).astype(np.int32) * (settings.hub_routes or 1)
        cover = (~self._marked("optional", unset=False)).astype(np.int32)
        cover[self._marked("hubs", unset=False)] = settings.hub_routes or settings.vehicles
        if settings.excuse and self.current:
            cover = np.minimum(cover, self.visits(self.current))
        if settings.excuse:
            passed = self.visits(self.pinned) + settings.vehicles - len(self.pinned)
            cover = np.minimum(cover, np.maximum(passed, 0))
        return cover.astype(np.int32)

    @cached_property
    def today(self) -> tuple[Route, ...]:
        """Today's routes as they were given, among them any that a closure has cut or that break a limit."""
        return self._routes("current")

    @cached_property
    def pins(self) -> tuple[Route, ...]:
        """The routes that every plan must hold, as they were given."""
        numbers = {str(number): route for number, route in enumerate(self.today, 1)}
        keep = dict.fromkeys(self.settings.keep or ())
        if unknown := [number for number in keep if number not in numbers]:
            raise InputError(
                tr(
                    "{where} names route {number}, but today's routes are numbered 1 to {count}.",
                    where=self.settings.title("keep"),
                    number=unknown[0],
                    count=len(numbers),
                )
            )
        return (*(numbers[number] for number in keep), *self._routes("pinned"))

    @cached_property
    def current(self) -> tuple[Stops, ...]:
        """`today` in the form in which searches compare routes."""
        return tuple(map(canonical, self.today))

    @cached_property
    def pinned(self) -> tuple[Stops, ...]:
        """`pins` in the form in which searches compare routes."""
        return tuple(map(canonical, self.pins))

    @cached_property
    def centre(self) -> int:
        """The zone where the routes of a timetabled model meet."""
        web, trips = self.web, self.demand.trips
        if self.settings.centre:
            return web.zone_called(self.settings.centre, self.settings.title("centre"))
        if web.places is not None and len(web.places.weight):
            return int(nearest_zones(web, web.places.points[[web.places.weight.argmax()]])[0])
        return int(trips.sum(axis=0).argmax())

    @cached_property
    def interchanges(self) -> Stops:
        """The zones where people change buses, the centre first."""
        where = self.settings.title("interchanges")
        others = (self.web.zone_called(text, where) for text in self.settings.interchanges or ())
        return tuple(dict.fromkeys((self.centre, *others)))

    @cached_property
    def day(self) -> tuple[int, int]:
        """The service day's first and last minute."""
        settings = self.settings
        start = read_time(settings.day_start or "07:00", settings.title("day_start"))
        return start, read_time(settings.day_end or "19:00", settings.title("day_end"))

    @cached_property
    def arcs(self) -> csr_matrix:
        """The minutes, one dwell included, from each zone to those that a timetabled route may go on to."""
        web = self.web
        allowed = np.tile(self.usable, 2) & web.open_ways
        ends = np.concatenate((web.links, web.links[:, ::-1]))[allowed]
        # A sparse matrix would take no time at all for no link.
        minutes = np.tile(np.maximum(self.link_min + self.dwell_min, 1e-6), 2)[allowed]
        return csr_matrix((minutes, tuple(ends.T)), (web.zone_count,) * 2)

    @cached_property
    def max_trip_min(self) -> float:
        """The most that a route takes from end to end, SLACK included."""
        if self.settings.max_min or not self.model.timetabled:
            return (self.settings.max_min or math.inf) + SLACK
        furthest = dijkstra(self.arcs, indices=self.interchanges, min_only=True)
        return max(LONGEST_TRIP_MIN, math.ceil(furthest[np.isfinite(furthest)].max())) + SLACK

    @property
    def timetable(self) -> Timetable | None:
        """Today's, of which a plan's is an edit."""
        return self.source.timetable if self.source else None

    @cached_property
    def spared(self) -> tuple[Kept, ...]:
        """Today's trips that every plan's timetable has, though they are none of its routes'."""
        return (Kept.of(self.source.timetable, self.source.spared),) if self.source else ()

    @cached_property
    def stops(self) -> ZoneStops:
        return ZoneStops(self.web, self.timetable)

    @cached_property
    def ways(self) -> Ways:
        return Ways(self.timetable.patterns if self.timetable else (), self.web, self.settings.speed_kmh)

    @cached_property
    def time_zone(self) -> str:
        """Empty where the web is only a diagram."""
        return (self.timetable.time_zone if self.timetable else "") or time_zone_of(self.web)

    @property
    def rules_of_driving(self) -> DrivingRules:
        return _built_in_rules(rules_name(None, self.time_zone))

    @property
    def budget_min(self) -> float:
        """The most that the routes' times may add up to, SLACK included."""
        return (self.settings.budget_min or math.inf) + SLACK

    @property
    def threads(self) -> int:
        return usable_threads(self.settings.threads)

    def visits(self, routes: Iterable[Sequence[int]]) -> Ints:
        """How many of the routes pass each zone."""
        stops = [zone for route in routes for zone in Route.of(route).calls]
        return np.bincount(np.array(stops, np.intp), minlength=self.web.zone_count)

    def changes(self, routes: Iterable[Sequence[int]]) -> int:
        """How many of a plan's routes are not among today's. Each of today's answers for one vehicle."""
        return sum((Counter(map(canonical, routes)) - Counter(self.current)).values())

    def clock_min(self, route: Sequence[int]) -> Floats:
        """Minutes at each stop, such that a ride takes the difference of two of them less one dwell."""
        steps = self.link_min[self.web.links_of(route)] + self.dwell_min
        return np.concatenate(([0.0], np.cumsum(steps)))

    def route_min(self, route: Sequence[int]) -> float:
        """The ride time from end to end."""
        return float(self.clock_min(route)[-1]) - self.dwell_min

    def route_km(self, route: Sequence[int]) -> float:
        """The route's length; a link of unknown length adds nothing."""
        return float(np.nansum(self.web.length_km[self.web.links_of(route)]))

    def trip_min(self, route: Sequence[int]) -> int:
        """`route_min` as a timetable prints it, and as a timetabled model counts it against the hours."""
        return max(1, math.floor(self.route_min(route) + 0.5 + SLACK))

    def daily(self, route: Route) -> tuple[float, float]:
        """A route's hours and km in service on a mean working day."""
        if route.kept:
            shares = [(share_of_week(days), trip.pattern) for trip, days in route.kept.working]
            hours = sum(share * pattern.minutes for share, pattern in shares) / 60
            return hours, sum(share * self.ways.km(pattern) for share, pattern in shares)
        if self.model.timetabled:
            runs, minutes = (route.runs or 0) * share_of_week(route.days), float(self.trip_min(route))
        else:
            runs, minutes = self.settings.round_trips, self.route_min(route)
        trips = runs * len(route.directions)
        return trips * minutes / 60, trips * self.route_km(route)

    def _marked(self, key: str, unset: bool) -> Bools:
        zone_ids = getattr(self.settings, key)
        marked = np.full(self.web.zone_count, unset and zone_ids is None)
        marked[list(self.web.zones_named(zone_ids or (), self.settings.title(key)))] = True
        return marked

    def _routes(self, key: str) -> tuple[Route, ...]:
        named = partial(self.web.zones_named, where=self.settings.title(key))
        return tuple(Route.of(route).converted(named) for route in getattr(self.settings, key) or ())


_built_in_rules = lru_cache(read_rules)
