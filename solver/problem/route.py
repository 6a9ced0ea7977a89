"""A route: its stops, with its name and, where the model plans them, its runs."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from ..timetable.days import WORKING_DAYS
from ..timetable.model import Timetable, Trip
from ..web.model import Stops

PART_WEEKS = ((0, 2, 4), (1, 3))
"""The days of a planned route that does not run daily. The two share no day, so they can share a vehicle."""


class Variant(NamedTuple):
    """A pattern on the zones of a web, as the service model scores it: with no clock, but so often a day."""

    zones: tuple[Any, ...]
    arrive_min: tuple[float, ...]
    depart_min: tuple[float, ...]
    boards: tuple[bool, ...]
    alights: tuple[bool, ...]
    days: tuple[int, ...]
    trips: float
    """On each of its days."""

    @property
    def a_day(self) -> float:
        return self.trips * share_of_week(self.days)


@dataclass(frozen=True)
class Kept:
    """The trips of a timetable that a route runs as they are, on any day."""

    key: str
    """Equal for equal trips."""
    timetable: Timetable = field(compare=False)
    trips: tuple[Trip, ...] = field(compare=False)
    variants: tuple[Variant, ...] = field(compare=False)
    """Of the headline week."""
    spared: tuple[Trip, ...] = field(compare=False, default=())
    """The timetable's trips that belong to no route on the web, so that no plan replaces them."""

    @classmethod
    def of(cls, timetable: Timetable, trips: Sequence[Trip], variants: Iterable[Variant] = ()) -> Kept:
        facts = [(trip.trip_id, trip.start_min, trip.pattern[1:5]) for trip in trips]
        return cls(
            hashlib.sha256(repr(facts).encode()).hexdigest()[:16], timetable, tuple(trips), tuple(variants)
        )

    @cached_property
    def working(self) -> list[tuple[Trip, tuple[int, ...]]]:
        """Those that run on working days of the headline week, each with those days."""
        weekdays = self.timetable.calendar.weekdays
        return [
            (trip, days)
            for trip in self.trips
            if (days := tuple(day for day in weekdays(trip.service_id) if day in WORKING_DAYS))
        ]

    @property
    def booked(self) -> bool:
        return self.trips[0].pattern.booked


class Route(tuple):
    """The zones in the order driven: indices into a web, or zone ids in settings and files.

    Searches take it as the tuple of its zones. If it ends where it began it is a circuit, driven as listed;
    otherwise a run is out and back. Two routes are equal only if all that is said of them is.
    """

    name: str
    """Empty where the route has only its number."""
    runs: float | None
    """On each of its `days`. None where the model does not plan runs, or is yet to. A fraction only
    where it is `kept`."""
    days: tuple[int, ...]
    kept: Kept | None
    """Of a route that runs to today's timetable. That, and not `runs`, then says what it does, and its own
    zones are only its main pattern."""
    both_ways: bool
    """Of a circuit: every second run goes the other way round."""

    def __new__(
        cls,
        zones: Iterable[Any],
        name: str = "",
        runs: float | None = None,
        days: Iterable[int] = WORKING_DAYS,
        kept: Kept | None = None,
        both_ways: bool = False,
    ) -> Route:
        route = super().__new__(cls, zones)
        vars(route).update(name=name, runs=runs, days=tuple(days), kept=kept, both_ways=both_ways)
        return route

    def __setattr__(self, key: str, value: object) -> None:
        raise AttributeError("a route is frozen: use `but`")

    def __eq__(self, other: object) -> bool:
        return tuple.__eq__(self, other) is True and (
            not isinstance(other, Route) or vars(self) == vars(other)
        )

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = tuple.__hash__

    @classmethod
    def of(cls, route: Any, known: Iterable[Route] = ()) -> Route:
        """From a route, its zones alone, or what `as_json` gave. That finds its trips among the `known`."""
        if not isinstance(route, Mapping):
            return route if isinstance(route, cls) else cls(route)
        kept = next((one.kept for one in known if one.kept and one.kept.key == route.get("kept")), None)
        return cls(
            route["zones"],
            **{key: route[key] for key in ("name", "runs", "days", "both_ways") if key in route},
            kept=kept,
        )

    def as_json(self) -> dict[str, Any]:
        return {"zones": self[:], **vars(self), "kept": self.kept and self.kept.key}

    def but(self, **changes: Any) -> Route:
        return Route(**{"zones": self, **vars(self), **changes})

    def converted(self, convert: Callable[[Sequence[Any]], tuple[Any, ...]]) -> Route:
        """The same route with its zones as ids in place of indices, or the other way round."""
        variants = tuple(one._replace(zones=convert(one.zones)) for one in self.variants)
        return self.but(zones=convert(self), kept=self.kept and replace(self.kept, variants=variants))

    @property
    def is_circuit(self) -> bool:
        return len(self) > 2 and self[0] == self[-1]

    @property
    def directions(self) -> tuple[Stops, ...]:
        """The trips of one run."""
        return (self[:],) if self.is_circuit else (self[:], self[::-1])

    @property
    def ways(self) -> tuple[Stops, ...]:
        """The trips of all its runs, by their direction."""
        return (self[:], self[::-1]) if self.both_ways else self.directions

    @property
    def variants(self) -> tuple[Variant, ...]:
        return self.kept.variants if self.kept else ()

    @property
    def calls(self) -> frozenset[Any]:
        """The zones where anyone can board or alight on a working day."""
        if not self.kept:
            return frozenset(self)
        return frozenset(
            zone
            for one in self.variants
            if one.a_day
            for zone, *allowed in zip(one.zones, one.boards, one.alights)
            if any(allowed)
        )


def share_of_week(days: Iterable[int]) -> float:
    """The share of the working days that are among these."""
    return len(set(days).intersection(WORKING_DAYS)) / len(WORKING_DAYS)


def canonical(route: Iterable[int]) -> Stops:
    """The direction in which equal routes compare equal. A circuit has only the one that it is driven in."""
    stops = tuple(int(zone) for zone in route)
    return stops if stops[:1] == stops[-1:] else min(stops, stops[::-1])
