"""The routes, stops and trips of a feed that the labels of a table of counts mean."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from ..options.clock import minutes_meant
from ..problem.kept import zones_of
from ..problem.route import Route
from ..timetable.model import Stop, Timetable, Trip, in_order, metres_between
from ..web.locating import FlatWeb
from ..web.model import Web

UNKNOWN = -1
NUMBERED_TRIP = re.compile(r"第?(\d+)便目?")
_EXTRAS = re.compile(r"\(.*?\)|\d*番?(のりば|乗り?場)$|(バス停|停留所)$")
_ONE_STOP_M = 300

Meaning = TypeVar("Meaning")


class Names:
    """Each label is tried as an id, then as a name, and then without a platform or a remark in brackets."""

    def __init__(self, feed: Timetable, routes: Sequence[Route], web: Web) -> None:
        self.feed, self.routes = feed, routes
        self.trips = [route.kept.trips if route.kept else () for route in routes]
        """By the number of the route."""
        self.route_of = {trip.trip_id: number for number, own in enumerate(self.trips) for trip in own}
        self.zone_of = {stop: zone for stop, zone in zones_of(feed.stops, FlatWeb(web)).items() if zone >= 0}
        self.calling: dict[int, list[Trip]] = defaultdict(list)
        """By zone, the trips that can be boarded there."""
        for trip in (trip for own in self.trips for trip in own):
            stops = (stop for stop, boards in zip(trip.pattern.stops[:-1], trip.pattern.boards) if boards)
            for zone in {self.zone_of[stop] for stop in stops if stop in self.zone_of}:
                self.calling[zone].append(trip)
        given = [(feed.route_of[own[0].route_id], number) for number, own in enumerate(self.trips) if own]
        self._routes = _keys(
            ((route_id, number) for route, number in given for route_id in route.route_ids),
            ((name, number) for route, number in given for name in (route.name, *route.other_names)),
        )
        self._stops = _keys(
            ((stop.stop_id, stop) for stop in self.zone_of),
            ((stop.station, stop) for stop in self.zone_of),
            ((name, stop) for stop in self.zone_of for name in (stop.name, stop.station_name)),
            ((_EXTRAS.sub("", _label(stop.name)), stop) for stop in self.zone_of),
        )
        self._zones = _keys(web.index.items())
        short = {row.get("trip_id"): row.get("trip_short_name", "") for row in feed.feed.rows("trips")}
        self._trips = _keys(
            ((name, trip) for trip in feed.trips for name in (trip.trip_id, trip.source_id)),
            ((short.get(trip.source_id, ""), trip) for trip in feed.trips),
        )

    def routes_named(self, text: str) -> set[int]:
        return _meant(text, self._routes)

    def routes_at(self, zone: int) -> set[int]:
        return {self.route_of[trip.trip_id] for trip in self.calling[zone]}

    def zones_named(self, text: str, route: int = UNKNOWN) -> set[int]:
        """The poles of one stop may lie in two zones, and two villages may each have a stop of one name."""
        stops = _meant(text, self._stops)
        if len(stops) > 1 and route != UNKNOWN:
            stops = {
                stop for trip in self.trips[route] for stop in trip.pattern.stops if stop in stops
            } or stops
        first: Stop | None = min(stops, default=None)
        if first and all(metres_between(first, stop) < _ONE_STOP_M for stop in stops):
            return {self.zone_of[first]}
        return {self.zone_of[stop] for stop in stops} or _meant(text, self._zones)

    def trips_named(self, texts: Iterable[str], route: int) -> dict[str, Trip]:
        """Those that are beyond doubt: by id, by short name, by departure, or by number within the route."""
        own = self.feed.trips if route == UNKNOWN else self.trips[route]
        usual = in_order(trip for trip in own if self.feed.calendar.share(trip.service_id))
        labels = {text: _label(text) for text in texts if text}
        numbers = {
            text: int(found[1])
            for text, label in labels.items()
            if (found := NUMBERED_TRIP.fullmatch(label.removesuffix("便") + "便" * ("目" not in label)))
        }
        # A 便 is as often a run out and back, or is numbered within each direction.
        in_turn = route != UNKNOWN and set(numbers.values()) == set(range(1, len(usual) + 1))
        ids, found_trips = {trip.trip_id for trip in own}, {}
        for text, label in labels.items():
            meant = [trip for trip in _meant(text, self._trips) if trip.trip_id in ids]
            if text in numbers and in_turn and len(meant) != 1:
                meant = [usual[numbers[text] - 1]]
            elif not meant and (time := re.search(r"\d\d?[:時]\d\d|^\d{3,4}$", label)):
                meant = [trip for trip in usual if int(trip.start_min) == minutes_meant(time[0])]
            meant = meant if len(meant) == 1 else [trip for trip in meant if trip in usual]
            if len(meant) == 1:
                found_trips[text] = meant[0]
        if 2 * len(set(found_trips.values())) > len(usual):
            return found_trips
        # A departure, too, may stand for the run out and back.
        return {text: one for text, one in found_trips.items() if labels[text] == _label(one.trip_id)}


def _keys(*groups: Iterable[tuple[str, Meaning]]) -> list[dict[str, set[Meaning]]]:
    found: list[dict[str, set[Meaning]]] = []
    for group in groups:
        found.append(defaultdict(set))
        for text, meaning in group:
            if text:
                found[-1][_label(text)].add(meaning)
    return found


def _meant(text: str, keys: Sequence[Mapping[str, set[Meaning]]]) -> set[Meaning]:
    labels = _label(text), _EXTRAS.sub("", _label(text))
    return next((own[label] for label in labels for own in keys if label in own), set())


def _label(text: str) -> str:
    """Without width, case, spaces, or the leading zeros that a spreadsheet drops."""
    text = re.sub(r"\s", "", unicodedata.normalize("NFKC", text).casefold()).replace("ヶ", "ケ")
    return whole[1] if (whole := re.fullmatch(r"0*(\d+)(?:\.0)?", text)) else text
