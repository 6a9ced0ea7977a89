"""Route a town's residents through the days of a timetable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..kernels.lanes import LANES
from ..kernels.vectors import aligned
from ..timetable.days import NO_BUSES, DayKind, counterparts
from ..timetable.model import IN_SEAT, Pattern, Stop, Timetable, Trip
from ..timetable.through import ABOARD_MIN, through_runs
from .network import Calls, Node, network_of
from .on_request import with_request_stops
from .scan import NEVER, SLOTS, Day, Ease, Rides, Undo, judge, order_rides, scan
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
    """It knows the patterns of a timetable, of its others and of any `more` trips, whenever they run."""

    def __init__(self, town: Town, timetable: Timetable, more: Iterable[Trip] = ()) -> None:
        self.timetable, self.town = timetable, town.with_doors(timetable.open_stops)
        feeds = (timetable, *timetable.others)
        # A feed's trains have the same rules as its buses.
        transfers = list(dict.fromkeys(one.transfers for one in feeds))
        changes = [[rule for rule in rules if rule.transfer_type < IN_SEAT] for rules in transfers]
        ends = {end for rules in changes for rule in rules for end in rule.ends}
        self._ruled = {(stop_id, own) for stop_id, *ids in ends for own in ids if stop_id and own}
        self._named = {own for _, own in self._ruled}
        self.patterns: list[Calls] = []
        self._numbers: dict[tuple[Pattern, str, str], int] = {}
        for one in feeds:
            for key in map(self._key, (*one.trips, *more) if one is timetable else one.trips):
                if key not in self._numbers:
                    self._numbers[key] = len(self.patterns)
                    self.patterns.append(self._calls(one, transfers.index(one.transfers), *key))
        self.network = network_of(self.town, self.patterns, changes)
        self._others_days = [counterparts(timetable.calendar, one.calendar) for one in timetable.others]

    def runs(self, kind: DayKind, timetable: Timetable | None = None) -> list[list[Trip]]:
        """The through runs of a kind of day: of the timetable, or of one that has only its patterns."""
        own = timetable or self.timetable
        return through_runs(own.on(kind), own.transfers, ABOARD_MIN) + self.others_runs(kind)

    def others_runs(self, kind: DayKind) -> list[list[Trip]]:
        runs = []
        for one, kinds in zip(self.timetable.others, self._others_days):
            runs += through_runs(one.on(kinds.get(kind, NO_BUSES)), one.transfers, ABOARD_MIN)
        return runs

    def number(self, trip: Trip) -> int:
        """That of its pattern."""
        return self._numbers[self._key(trip)]

    def day(self, runs: Sequence[Sequence[Trip]]) -> Day:
        trips = [(self.number(trip), trip.start_min, n) for n, run in enumerate(runs) for trip in run]
        pattern, start_min, run = np.array(trips, float).reshape(-1, 3).T
        return Day(pattern.astype(np.int64), start_min.copy(), run.astype(np.int64))

    def room(self, day: Day, spare_rides: int = 0) -> tuple[Rides, Ease]:
        """What the kernels need in order to judge the day."""
        network, side, homes = self.network, self.network.sides[0], len(self.town.homes.weight)
        count = int(np.diff(side.first)[day.pattern[day.pattern >= 0]].sum()) + spare_rides + 1
        nodes, width = len(side.first_change) - 1, LANES * network.columns
        trip, call, later, soonest, by_slot = (_filled(np.uint32, 0, n) for n in (*[count] * 3, nodes, SLOTS))
        sizes = count, LANES * count, LANES * count, LANES * len(day.run)
        depart, aboard, best, run = (_filled(np.float32, NEVER, n) for n in sizes)
        by_outing = _filled(np.float32, 0, homes, len(network.outing_share))
        by_place = _filled(np.float32, 0, len(network.rides_to))
        met = _filled(np.uint16, 0, len(network.place_share) // LANES, nodes, width)
        touched = np.zeros(homes, bool), np.zeros(nodes, bool), np.zeros((2, 2), np.int64)
        undo = Undo(*touched, met.copy(), by_outing.copy(), by_place.copy())
        ease = Ease(by_outing, by_place, met, _filled(np.uint16, 0, width), undo)
        return Rides(trip, call, depart, aboard, best, later, soonest, run, by_slot), ease

    def lived(self, day: Day) -> Lived:
        rides, ease = self.room(day)
        judge(self.network, day, rides, ease)
        by_place = ease.by_place.reshape(-1, len(self.network.place_share))[:, : len(self.town.places.names)]
        return Lived(self.near_stop(day), ease.by_outing, by_place)

    def near_stop(self, day: Day) -> Bools:
        network, side = self.network, self.network.sides[0]
        runs = np.repeat(np.isin(np.arange(len(self.patterns)), day.pattern), np.diff(side.first))
        served = np.isin(network.walk_node, side.node[runs & (side.boards | side.alights)])
        return np.diff(np.append(0, np.cumsum(served))[network.first_walk]) > 0

    def journeys(self, day: Day, way: int) -> Iterator[Journeys]:
        """For each place, those that are worth making from each of a home's stops."""
        network, side, rides = self.network, self.network.sides[way], self.room(day)[0]
        count = order_rides(side, day, rides, -NEVER, NEVER)
        homes = np.repeat(np.arange(len(network.first_walk) - 1), np.diff(network.first_walk))
        nodes = side.node[rides.call[:count]]
        by_node = np.argsort(nodes, kind="stable")
        for place in range(len(self.town.places.names)):
            group, lane = divmod(place, LANES)
            if not lane:
                scan(network, side, day, rides, count, group)
            best_min = rides.best_min[lane::LANES]
            found = by_node[best_min[by_node] < np.minimum(best_min[rides.later[by_node]], NEVER / 2)]
            # Each walk is repeated for each ride that is found at its node.
            first = np.searchsorted(nodes[found], network.walk_node, "left")
            end = np.searchsorted(nodes[found], network.walk_node, "right")
            walk = np.repeat(np.arange(len(first)), end - first)
            ride = found[first[walk] + np.arange(len(walk)) - np.searchsorted(walk, walk)]
            depart_min = rides.depart_min[ride] - network.walk_min[walk]
            yield Journeys(homes[walk], depart_min.astype(float), best_min[ride].astype(float))

    def _key(self, trip: Trip) -> tuple[Pattern, str, str]:
        """Trips share a pattern's arrays unless a rule for changing tells them apart."""
        route_id, trip_id = (own if own in self._named else "" for own in (trip.route_id, trip.source_id))
        return trip.pattern, route_id, trip_id

    def _calls(self, timetable: Timetable, feed: int, pattern: Pattern, route_id: str, trip_id: str) -> Calls:
        def if_ruled(own: str, stop: Stop) -> str:
            return own if {(stop.stop_id, own), (stop.station, own)} & self._ruled else ""

        pattern, real = with_request_stops(pattern, timetable.shapes.get(pattern.shape_id), self.town)
        nodes = (
            Node(stop, feed, if_ruled(route_id, stop), if_ruled(trip_id, stop)) for stop in pattern.stops
        )
        return Calls(pattern, tuple(nodes), real)


def _filled(dtype: type, value: float, *shape: int) -> Floats:
    found = aligned(shape, dtype)
    found.fill(value)
    return found
