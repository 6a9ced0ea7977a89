"""A web, its demand and the settings, with what follows from them as arrays that kernels can take."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import psutil

from .arrays import Bools, Floats, Ints
from .demand.model import Demand
from .errors import InputError
from .i18n import tr
from .settings import Settings
from .web.model import Route, Web

SLACK = 1e-7
"""A sum of lengths or times may pass its limit by this much, so that rounding never decides."""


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


def canonical(route: Iterable[int]) -> Route:
    """A route runs both ways; this is the direction in which equal routes compare equal."""
    stops = tuple(int(zone) for zone in route)
    return min(stops, stops[::-1])


@dataclass(frozen=True, eq=False)
class Problem:
    """What is to be planned. `settings.current` and `settings.pinned` hold routes here, not file names."""

    web: Web
    demand: Demand
    settings: Settings

    @cached_property
    def link_min(self) -> Floats:
        """The minutes that a bus takes on each link."""
        by_speed = 60 * self.web.length_km / self.settings.speed_kmh
        return np.where(np.isnan(self.web.time_min), by_speed, self.web.time_min)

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
        every = settings.hub_routes in (None, settings.vehicles)
        return Rules(
            first=np.searchsorted(zone, np.arange(web.zone_count + 1)).astype(np.int32),
            neighbour=neighbour.astype(np.int32),
            neighbour_link=between[zone, neighbour].astype(np.int32),
            link_between=between.astype(np.int32),
            link_ends=np.array(web.links, np.int32, order="C"),
            link_km=np.nan_to_num(web.length_km),
            link_min=self.link_min,
            dwell_min=settings.dwell_s / 60,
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
        cover = (~self._marked("optional", unset=False)).astype(np.int32)
        cover[self._marked("hubs", unset=False)] = settings.hub_routes or settings.vehicles
        if settings.excuse and self.current:
            cover = np.minimum(cover, self.visits(self.current))
        if settings.excuse:
            passed = self.visits(self.pinned) + settings.vehicles - len(self.pinned)
            cover = np.minimum(cover, np.maximum(passed, 0))
        return cover.astype(np.int32)

    @cached_property
    def current(self) -> tuple[Route, ...]:
        """Today's routes, among them any that a closure has cut or that break a limit."""
        return self._routes("current")

    @cached_property
    def pinned(self) -> tuple[Route, ...]:
        """The routes that every plan must hold. They count among the vehicles."""
        numbers = {str(number): route for number, route in enumerate(self.current, 1)}
        for number in self.settings.keep or ():
            if number not in numbers:
                raise InputError(
                    tr(
                        "{where} names route {number}, but today's routes are numbered 1 to {count}.",
                        where=self.settings.title("keep"),
                        number=number,
                        count=len(numbers),
                    )
                )
        return tuple(numbers[number] for number in dict.fromkeys(self.settings.keep or ())) + self._routes(
            "pinned"
        )

    @property
    def budget_min(self) -> float:
        """The most that the routes' times may add up to, SLACK included."""
        return (self.settings.budget_min or math.inf) + SLACK

    @property
    def threads(self) -> int:
        process = psutil.Process()
        cores = len(process.cpu_affinity()) if hasattr(process, "cpu_affinity") else psutil.cpu_count()
        return min(self.settings.threads or cores, cores) or 1

    def visits(self, routes: Iterable[Sequence[int]]) -> Ints:
        """How many of the routes pass each zone."""
        stops = [zone for route in routes for zone in set(route)]
        return np.bincount(np.array(stops, np.intp), minlength=self.web.zone_count)

    def changes(self, routes: Iterable[Sequence[int]]) -> int:
        """How many of a plan's routes are not among today's. Each of today's answers for one vehicle."""
        return sum((Counter(map(canonical, routes)) - Counter(self.current)).values())

    def clock_min(self, route: Sequence[int]) -> Floats:
        """Minutes at each stop, such that a ride takes the difference of two of them less one dwell."""
        steps = self.link_min[self.web.links_of(route)] + self.settings.dwell_s / 60
        return np.concatenate(([0.0], np.cumsum(steps)))

    def route_min(self, route: Sequence[int]) -> float:
        """The ride time from end to end."""
        return float(self.clock_min(route)[-1]) - self.settings.dwell_s / 60

    def route_km(self, route: Sequence[int]) -> float:
        """The route's length; a link of unknown length adds nothing."""
        return float(np.nansum(self.web.length_km[self.web.links_of(route)]))

    def _marked(self, key: str, unset: bool) -> Bools:
        zone_ids = getattr(self.settings, key)
        marked = np.full(self.web.zone_count, unset and zone_ids is None)
        marked[list(self.web.zones_named(zone_ids or (), self.settings.title(key)))] = True
        return marked

    def _routes(self, key: str) -> tuple[Route, ...]:
        where = self.settings.title(key)
        return tuple(canonical(self.web.zones_named(ids, where)) for ids in getattr(self.settings, key) or ())
