"""Route a town's residents through the days of a timetable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..kernels.lanes import LANES
from ..kernels.vectors import aligned
from ..timetable.days import DayKind, paired
from ..timetable.model import Timetable, Trip
from ..timetable.through import ABOARD_MIN, through_runs
from .network import Calls, Node, network_of
from .on_request import with_request_stops
from .scan import MINUTES, NEVER, Day, Ease, Rides, judge, order_rides, scan
from .town import Town


class Lived(NamedTuple):
    """One day, as each home meets it."""

    near_stop: Bools
    by_outing: Floats
    """Shape (homes, outings): ease, as a mean over the places by their weight."""
    by_place: Floats
    """Shape (homes, places): ease, as a mean over the outings."""


class Journeys(NamedTuple):
    """From door to door, on the clock of one side."""

    home: Ints
    depart_min: Floats
    arrive_min: Floats


class Router:
    """It knows the patterns of a timetable, of its others, and of any `more` trips, at whatever times they run."""

    def __init__(self, town: Town, timetable: Timetable, more: Iterable[Trip] = ()) -> None:
        self.timetable, self.town = timetable, town.with_doors(timetable.stops)
        self.patterns: list[Calls] = []
        self._numbers: dict[tuple[object, ...], int] = {}
        transfers = [rule for one in (timetable, *timetable.others) for rule in one.transfers]
        self._ruled = {
            (stop_id, own)
            for rule in transfers
            for end in (0, 1)
            for stop_id, *ids in [rule[end:6:2]]
            for own in ids
            if own
        }
        self._named = {own for _, own in self._ruled}
        for one, trips in (
            (timetable, (*timetable.trips, *more)),
            *((one, one.trips) for one in timetable.others),
        ):
            for trip in trips:
                if self._numbers.setdefault(key := self._key(trip), len(self.patterns)) == len(self.patterns):
                    self.patterns.append(self._calls(one, trip, key[1:]))
        self.network = network_of(self.town, self.patterns, transfers)
        self._others_days = [
            dict(_commonest_last(paired(timetable.calendar, one.calendar))) for one in timetable.others
        ]

    def runs(self, kind: DayKind, timetable: Timetable | None = None) -> list[list[Trip]]:
        """The through runs of a kind of day: of the timetable, or of one that has only its patterns."""
        own = timetable or self.timetable
        return through_runs(own.on(kind), own.transfers, ABOARD_MIN) + self.others_runs(kind)

    def others_runs(self, kind: DayKind) -> list[list[Trip]]:
        days = zip(self.timetable.others, self._others_days)
        return [
            run
            for one, kinds in days
            if kind in kinds
            for run in through_runs(one.on(kinds[kind]), one.transfers, ABOARD_MIN)
        ]

    def number(self, trip: Trip) -> int:
        """That of its pattern."""
        return self._numbers[self._key(trip)]

    def day(self, runs: Sequence[Sequence[Trip]]) -> Day:
        trips = [(self.number(trip), trip.start_min, n) for n, run in enumerate(runs) for trip in run]
        pattern, start_min, run = np.array(trips, float).reshape(-1, 3).T
        return Day(pattern.astype(np.int64), start_min.copy(), run.astype(np.int64))

    def room(self, day: Day, spare_rides: int = 0) -> tuple[Rides, Ease]:
        """What the kernels need in order to judge the day."""
        network, homes = self.network, len(self.town.homes.weight)
        side, width = network.sides[0], LANES * network.columns
        count, nodes = (
            int(np.diff(side.first)[day.pattern].sum()) + spare_rides + 1,
            len(side.first_change) - 1,
        )
        trip, call, later, soonest, by_minute = (
            np.zeros(n, np.uint32) for n in (*[count] * 3, nodes, MINUTES)
        )
        depart, aboard, best, run = (
            np.full(n, NEVER, np.float32) for n in (count, *[LANES * count] * 2, LANES * len(day.run))
        )
        shapes = (homes, len(network.outing_share)), len(network.rides_to), nodes * width, width
        return Rides(trip, call, depart, aboard, best, later, soonest, run, by_minute), Ease(
            *map(_zeros, shapes)
        )

    def lived(self, day: Day) -> Lived:
        rides, ease = self.room(day)
        judge(self.network, day, rides, ease)
        by_place = ease.by_place.reshape(len(ease.by_outing), -1)[:, : len(self.town.places.names)]
        return Lived(self.near_stop(day), ease.by_outing, by_place)

    def near_stop(self, day: Day) -> Bools:
        network, side = self.network, self.network.sides[0]
        runs = np.repeat(np.isin(np.arange(len(self.patterns)), day.pattern), np.diff(side.first))
        served = np.isin(network.walk_node, side.node[runs & (side.boards | side.alights)])
        return np.diff(np.append(0, np.cumsum(served))[network.first_walk]) > 0

    def journeys(self, day: Day, way: int) -> Iterator[Journeys]:
        """For each place, those that are worth making from each of a home's stops."""
        network, side, (rides, ease) = self.network, self.network.sides[way], self.room(day)
        count = order_rides(side, day, rides)
        homes = np.repeat(np.arange(len(network.first_walk) - 1), np.diff(network.first_walk))
        for place in range(len(self.town.places.names)):
            group, lane = divmod(place, LANES)
            if not lane:
                rides.best_min[:] = NEVER
                scan(network, side, day, rides, count, group, ease.met)
            best_min = rides.best_min[lane::LANES]
            found = np.flatnonzero(best_min[:count] < np.minimum(best_min[rides.later[:count]], NEVER / 2))
            found = found[np.argsort(side.node[rides.call[found]], kind="stable")]
            first, end = (
                np.searchsorted(side.node[rides.call[found]], network.walk_node, s) for s in ("left", "right")
            )
            walk = np.repeat(np.arange(len(first)), end - first)
            ride = found[first[walk] + np.arange(len(walk)) - np.searchsorted(walk, walk)]
            yield Journeys(
                homes[walk],
                (rides.depart_min[ride] - network.walk_min[walk]).astype(float),
                best_min[ride].astype(float),
            )

    def _key(self, trip: Trip) -> tuple[object, str, str]:
        route_id, trip_id = (own if own in self._named else "" for own in (trip.route_id, trip.source_id))
        return trip.pattern, route_id, trip_id

    def _calls(self, timetable: Timetable, trip: Trip, ids: Sequence[str]) -> Calls:
        pattern, real = with_request_stops(
            trip.pattern, timetable.shapes.get(trip.pattern.shape_id), self.town
        )
        nodes = (
            Node(
                stop,
                *(own * any((at, own) in self._ruled for at in (stop.stop_id, stop.station)) for own in ids),
            )
            for stop in pattern.stops
        )
        return Calls(pattern, tuple(nodes), real)


def _zeros(shape: int | tuple[int, ...]) -> Floats:
    found = aligned(shape if isinstance(shape, tuple) else (shape,), np.float32)
    found[:] = 0
    return found


def _commonest_last(pairs: dict[tuple[DayKind, DayKind], list[date]]) -> list[tuple[DayKind, DayKind]]:
    return sorted(pairs, key=lambda pair: len(pairs[pair]))
