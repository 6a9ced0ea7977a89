"""A timetable as plain values. Places are in degrees, and times in minutes after midnight."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property, lru_cache
from itertools import count, pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from pyproj import Geod

from ..base.arrays import Floats
from .days import Calendar, DayKind, working_dates
from .feed import Feed

NOBODY, BY_PHONE = 1, 2
"""Of GTFS's pickup and drop-off types."""
TIMED, LEAST_TIME, IMPOSSIBLE, IN_SEAT, NOT_IN_SEAT = 1, 2, 3, 4, 5
"""Of its transfer types."""
_EARTH = Geod(ellps="WGS84")
_DEGREE_M = 111_195.0
_SEASON_WEEKS = 4


class Stop(NamedTuple):
    """One pole."""

    stop_id: str
    name: str
    lon: float
    lat: float
    station: str = ""
    """The id of its parent station, if it has one."""
    station_name: str = ""
    reading: str = ""
    """Its name in kana, if that is known."""
    description: str = ""


class Pattern(NamedTuple):
    """Where a bus calls, and how long after its departure. A tuple has an item for each call."""

    stops: tuple[Stop, ...]
    arrive_min: tuple[float, ...]
    depart_min: tuple[float, ...]
    pickup: tuple[int, ...]
    drop_off: tuple[int, ...]
    on_request: tuple[tuple[bool, bool], ...] = ()
    """Whether riders may board, and alight, anywhere on the way to the next call. Empty if they never may."""
    shape_id: str = ""
    shape_m: tuple[float, ...] = ()
    """How far along a new shape each call is."""

    @property
    def minutes(self) -> float:
        return self.arrive_min[-1]

    @property
    def boards(self) -> tuple[bool, ...]:
        return tuple(rule != NOBODY for rule in self.pickup)

    @property
    def alights(self) -> tuple[bool, ...]:
        return tuple(rule != NOBODY for rule in self.drop_off)

    @property
    def open_calls(self) -> list[int]:
        """The calls at which anyone can board or alight, unlike those at a depot."""
        return list(_open_calls(self.pickup, self.drop_off))

    @property
    def booked(self) -> bool:
        """Whether riders must telephone first at most of its stops, so that it runs only when they do."""
        return 2 * self.pickup[:-1].count(BY_PHONE) > len(self.pickup[:-1]) - self.pickup[:-1].count(NOBODY)


@lru_cache(1 << 10)
def _open_calls(pickup: tuple[int, ...], drop_off: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(call for call, rules in enumerate(zip(pickup, drop_off)) if rules != (NOBODY,) * 2)


class Trip(NamedTuple):
    trip_id: str
    route_id: str
    service_id: str
    pattern: Pattern
    start_min: float
    block_id: str = ""
    headsign: str = ""
    direction: str = ""
    """GTFS's direction_id."""
    source_id: str = ""
    """The trip of the feed whose rows it has: its own id, but for a copy or one of frequencies.txt."""

    @property
    def end_min(self) -> float:
        return self.start_min + self.pattern.minutes


class FeedRoute(NamedTuple):
    """A route as its riders know it. A feed may have a route id for each of its directions and variants."""

    name: str
    route_ids: tuple[str, ...]
    other_names: tuple[str, ...] = ()
    """The short and the long name of each route id."""
    plan_routes: tuple[int, ...] = ()
    """In a plan's timetable: the numbers of the plan's routes that run as this one."""
    colour: str = ""
    """As #rrggbb, if it has one."""


class Transfer(NamedTuple):
    """A row of transfers.txt. What is empty is any."""

    from_stop_id: str
    to_stop_id: str
    from_route_id: str
    to_route_id: str
    from_trip_id: str
    to_trip_id: str
    transfer_type: int
    minutes: float

    @property
    def ends(self) -> tuple[tuple[str, str, str], ...]:
        """The stop, route and trip that it is from, and those that it is to."""
        return self[0:6:2], self[1:6:2]


class Edit(NamedTuple):
    """A trip that is added, dropped or changed, on every day on which it runs."""

    before: Trip | None
    after: Trip | None


@dataclass(frozen=True, eq=False)
class Timetable:
    name: str
    """How a message names it."""
    trips: tuple[Trip, ...]
    """The buses that run at given times, on any day."""
    routes: tuple[FeedRoute, ...]
    calendar: Calendar
    feed: Feed = field(default_factory=Feed)
    """The files that it came from. They have none of its edits until it is written."""
    shapes: Mapping[str, shapely.LineString] = field(default_factory=dict)
    transfers: tuple[Transfer, ...] = ()
    untimed: tuple[Trip, ...] = ()
    """Buses that have stops, but no time at one of their ends. Their times here mean nothing."""
    unjudged: tuple[str, ...] = ()
    """The ids of those and of the trips with no two stops, such as GTFS-Flex's. The feed keeps them."""
    flexible: frozenset[str] = frozenset()
    """The ids of the trips that serve an area on demand, between their stops or with none."""
    others: tuple[Timetable, ...] = ()
    """Trains, ferries and other operators' buses, which are ridden and never changed."""
    original: Timetable | None = None
    """As it was read, once it is edited."""

    def edited(self, trips: Iterable[Trip], **changes: Any) -> Timetable:
        """With these trips in place of its own. A trip that keeps its id is the same trip."""
        return replace(self, trips=tuple(trips), original=self.original or self, **changes)

    @cached_property
    def edits(self) -> tuple[Edit, ...]:
        """All that differs from the trips that were read."""
        return self.edits_since(self.original or self)

    def edits_since(self, earlier: Timetable) -> tuple[Edit, ...]:
        before, after = ({trip.trip_id: trip for trip in one.trips} for one in (earlier, self))
        pairs = (Edit(before.get(trip_id), after.get(trip_id)) for trip_id in before | after)
        return tuple(edit for edit in pairs if edit.before != edit.after)

    @cached_property
    def working_dates(self) -> set[date]:
        return working_dates(self.calendar, Counter(trip.service_id for trip in self.trips))

    def seasons(self, weekday: int) -> list[DayKind]:
        """The kinds that a working day of the week has for some weeks of the year, the headline's first."""
        weeks = Counter(
            self.calendar.on(day) for day in sorted(self.working_dates) if day.weekday() == weekday
        )
        lasting = (kind for kind, count in weeks.items() if count >= _SEASON_WEEKS)
        return list(dict.fromkeys((self.calendar.week[weekday], *lasting)))

    @cached_property
    def patterns(self) -> tuple[Pattern, ...]:
        return tuple(dict.fromkeys(trip.pattern for trip in (*self.trips, *self.untimed)))

    @cached_property
    def stops(self) -> tuple[Stop, ...]:
        """Those that its buses call at."""
        return tuple(dict.fromkeys(stop for pattern in self.patterns for stop in pattern.stops))

    @cached_property
    def open_stops(self) -> tuple[Stop, ...]:
        """Those at which anyone can board or alight on a date that counts."""
        patterns = dict.fromkeys(trip.pattern for kind in self.calendar.kinds for trip in self.on(kind))
        return tuple(dict.fromkeys(one.stops[call] for one in patterns for call in one.open_calls))

    @cached_property
    def route_of(self) -> dict[str, FeedRoute]:
        """By route id."""
        return {route_id: route for route in self.routes for route_id in route.route_ids}

    @property
    def time_zone(self) -> str:
        return next((row.get("agency_timezone", "") for row in self.feed.rows("agency")), "")

    def on(self, kind: DayKind) -> list[Trip]:
        """The trips of a kind of day, by their departures."""
        return in_order(trip for trip in self.trips if trip.service_id in kind.services)

    def hours(self, trips: Iterable[Trip] | None = None) -> float:
        """In service on a mean working day: of these trips, or of all."""
        own = self.trips if trips is None else trips
        return sum(self.calendar.share(trip.service_id) * trip.pattern.minutes for trip in own) / 60


def in_order(trips: Iterable[Trip]) -> list[Trip]:
    return sorted(trips, key=lambda trip: (trip.start_min, trip.end_min))


def unused_id(wanted: str, taken: Collection[str]) -> str:
    """The id itself, or else with the first number after it that is free."""
    return next(one for n in count(1) if (one := f"{wanted}_{n}" if n > 1 else wanted) not in taken)


@lru_cache(1 << 15)
def metres_between(first: Stop, second: Stop) -> float:
    """In a straight line."""
    return _EARTH.inv(first.lon, first.lat, second.lon, second.lat)[2]


def hop_metres(stops: Sequence[Stop]) -> list[float]:
    """From each stop to the next. At least a metre, so that time can always be shared by distance."""
    return [max(1.0, metres_between(a, b)) for a, b in pairwise(stops)]


def degrees_of(stops: Iterable[Stop]) -> Floats:
    return np.array([(stop.lon, stop.lat) for stop in stops]).reshape(-1, 2)


def in_space(degrees: Floats) -> Floats:
    """Points as x, y and z in metres, between which a short distance is that on the ground."""
    lon, lat = np.radians(degrees).T
    unit = np.column_stack((np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)))
    return unit * np.degrees(_DEGREE_M)
