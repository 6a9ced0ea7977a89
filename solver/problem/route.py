"""A route: its stops, with its name and, where the model plans them, its runs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ..web.model import Stops

WORKING_DAYS = (0, 1, 2, 3, 4)
"""Monday is 0. A figure "a day" is a mean over these."""
PART_WEEKS = ((0, 2, 4), (1, 3))
"""The days of a planned route that does not run daily. The two share no day, so they can share a vehicle."""


class Trip(NamedTuple):
    """One journey of a bus at fixed times, in minutes after midnight. A tuple has an item for each call."""

    zones: tuple[Any, ...]
    arrive_min: tuple[float, ...]
    depart_min: tuple[float, ...]
    boards: tuple[bool, ...]
    alights: tuple[bool, ...]
    km: float
    days: tuple[int, ...] = WORKING_DAYS

    @property
    def minutes(self) -> float:
        return self.arrive_min[-1] - self.depart_min[0]


class Route(tuple):
    """The zones in the order driven: indices into a web, or zone ids in settings and files.

    It is the tuple of its zones, and compares and hashes as that. If it ends where it began it is a circuit,
    driven as listed; otherwise a run is out and back.
    """

    name: str
    """Empty where the route has only its number."""
    runs: float | None
    """On each of its `days`. None where the model does not plan runs, or is yet to. A fraction only
    with `trips`."""
    days: tuple[int, ...]
    trips: tuple[Trip, ...]
    """Of a route that runs to today's timetable: every variant and direction. They, and not `runs`, then
    say what it does, and its own zones are only its main pattern."""

    def __new__(
        cls,
        zones: Iterable[Any],
        name: str = "",
        runs: float | None = None,
        days: Iterable[int] = WORKING_DAYS,
        trips: Iterable[Trip] = (),
    ) -> Route:
        route = super().__new__(cls, zones)
        vars(route).update(name=name, runs=runs, days=tuple(days), trips=tuple(trips))
        return route

    def __setattr__(self, key: str, value: object) -> None:
        raise AttributeError("a route is frozen: use `but`")

    @classmethod
    def of(cls, route: Any) -> Route:
        """From a route, its zones alone, or what `as_json` gave."""
        if not isinstance(route, Mapping):
            return route if isinstance(route, cls) else cls(route)
        trips = [
            Trip._make(tuple(part) if isinstance(part, list) else part for part in trip)
            for trip in route.get("trips", ())
        ]
        return cls(**{**route, "trips": trips})

    def as_json(self) -> dict[str, Any]:
        return {"zones": tuple(self), **vars(self)}

    def but(self, **changes: Any) -> Route:
        return Route(**{**self.as_json(), **changes})

    def converted(self, convert: Callable[[Sequence[Any]], tuple[Any, ...]]) -> Route:
        """The same route with its zones as ids in place of indices, or the other way round."""
        trips = [trip._replace(zones=convert(trip.zones)) for trip in self.trips]
        return self.but(zones=convert(self), trips=trips)

    @property
    def is_circuit(self) -> bool:
        return len(self) > 2 and self[0] == self[-1]

    @property
    def directions(self) -> tuple[Stops, ...]:
        """The trips of one run."""
        return (self[:],) if self.is_circuit else (self[:], self[::-1])

    @property
    def calls(self) -> frozenset[Any]:
        """The zones where anyone can board or alight."""
        if not self.trips:
            return frozenset(self)
        return frozenset(
            zone
            for trip in self.trips
            if share_of_week(trip.days)
            for zone, *allowed in zip(trip.zones, trip.boards, trip.alights)
            if any(allowed)
        )


def share_of_week(days: Iterable[int]) -> float:
    """The share of the working days that are among these."""
    return len(set(days).intersection(WORKING_DAYS)) / len(WORKING_DAYS)


def canonical(route: Iterable[int]) -> Stops:
    """The direction in which equal routes compare equal. A circuit has only the one that it is driven in."""
    stops = tuple(int(zone) for zone in route)
    return stops if stops[:1] == stops[-1:] else min(stops, stops[::-1])
