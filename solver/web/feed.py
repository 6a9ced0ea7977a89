"""A published timetable as plain values. `files.gtfs.reading.read_feed` gives it, and it needs no web."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import NamedTuple

import shapely
from pyproj import Geod

_EARTH = Geod(ellps="WGS84")


class FeedStop(NamedTuple):
    """One pole."""

    name: str
    lon: float
    lat: float
    station: str = ""
    """The id of its parent station, if it has one."""
    reading: str = ""
    """Its name in kana, if the feed gives that."""


class FeedTrip(NamedTuple):
    """One journey of a bus. A tuple has an item for each call; times are minutes after midnight."""

    stop_ids: tuple[str, ...]
    arrive_min: tuple[float, ...]
    """As printed, with blanks filled by distance. NaN throughout where the feed does not time both ends."""
    depart_min: tuple[float, ...]
    boards: tuple[bool, ...]
    alights: tuple[bool, ...]
    days: tuple[int, ...]
    """The days of `Feed.week` on which it runs, Monday being 0. Empty if it runs only in other weeks."""
    booked: float = 0.0
    """The share of its boarding stops at which riders must telephone first."""
    shape_id: str = ""

    @property
    def minutes(self) -> float:
        return self.arrive_min[-1] - self.depart_min[0]

    @property
    def runs(self) -> bool:
        """Whether it is part of the week's timetable."""
        return bool(self.days) and not math.isnan(self.minutes)

    @property
    def open_calls(self) -> list[int]:
        """The calls at which anyone can board or alight, unlike those at a depot."""
        return [call for call, allowed in enumerate(zip(self.boards, self.alights)) if any(allowed)]


class FeedRoute(NamedTuple):
    """A route as its riders know it, with all its directions and variants."""

    name: str
    trips: tuple[FeedTrip, ...]
    plan_routes: tuple[int, ...] = ()
    """In a feed that busweb wrote: the numbers of the plan's routes that run as this one."""
    route_ids: tuple[str, ...] = ()
    other_names: tuple[str, ...] = ()
    """The short and long names of its rows in routes.txt."""


class Fare(NamedTuple):
    price: float
    currency: str


@dataclass(frozen=True, eq=False)
class Feed:
    """The buses of a GTFS feed. Places are in longitude and latitude."""

    name: str
    """How a message names the file."""
    stops: Mapping[str, FeedStop]
    """Those that trips call at, by stop id."""
    routes: tuple[FeedRoute, ...]
    shapes: Mapping[str, shapely.LineString]
    week: date | None
    """The Monday of the busiest ordinary week. None where there is no calendar, and every trip is daily."""
    fares: tuple[Fare, ...] = ()
    """Each distinct fare, the lowest first."""

    @property
    def trips(self) -> list[FeedTrip]:
        return [trip for route in self.routes for trip in route.trips]


@lru_cache(1 << 15)
def metres_between(first: FeedStop, second: FeedStop) -> float:
    """In a straight line."""
    return _EARTH.inv(first.lon, first.lat, second.lon, second.lat)[2]


def hop_metres(stops: Mapping[str, FeedStop], stop_ids: Sequence[str]) -> list[float]:
    """From each stop to the next. At least a metre, so that time can always be shared by distance."""
    return [max(1.0, metres_between(stops[a], stops[b])) for a, b in zip(stop_ids, stop_ids[1:])]
