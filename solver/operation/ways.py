"""How far a bus drives in service, and how long it takes to run empty."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from ..base.arrays import Floats, Ints
from ..timetable.model import Pattern, Stop, degrees_of, hop_metres, in_space
from ..web.locating import OUTSIDE, FlatWeb
from ..web.model import Web

SAME_PLACE_M = 150.0
"""A bus needs no time to move between stops that are this near."""
DETOUR = 1.3
"""Of a road over the straight line, where there is no link to measure."""
NEVER = 1e6
"""Minutes that no day holds."""
_EMPTY_KMH, _FASTEST_KMH = 35.0, 50.0


class Ways:
    """A bus runs empty by the quickest of the ways that are known: the hops that `patterns` drive, and the
    web's links. Where the web knows no roads but today's hops, so is a guess from the straight line.
    """

    def __init__(self, patterns: Iterable[Pattern], web: Web | None = None, speed_kmh: float = 30.0) -> None:
        self._patterns, self._web, self._speed_kmh = tuple(patterns), web, speed_kmh
        self._flat = FlatWeb(web) if web else None
        self._zones: dict[Stop, int] = {}
        self._km: dict[tuple[Stop, ...], Floats] = {}
        self._empty: dict[tuple[Stop, ...], tuple[Floats, Floats]] = {}
        self.zones_of(stop for pattern in self._patterns for stop in pattern.stops)

    def zones_of(self, stops: Iterable[Stop]) -> Ints:
        """The web's zone of each stop, or OUTSIDE."""
        stops = list(stops)
        if self._flat and (new := list({stop for stop in stops if stop not in self._zones})):
            self._zones.update(zip(new, self._flat.zones_of_stops(new).tolist()))
        return np.array([self._zones.get(stop, OUTSIDE) for stop in stops], np.intp)

    def hop_km(self, stops: tuple[Stop, ...]) -> Floats:
        """By the web's links, as a plan is measured, wherever a bus goes from stop to stop along one."""
        if stops not in self._km:
            km, web = DETOUR * np.array(hop_metres(stops)) / 1000, self._web
            zones = self.zones_of(stops)
            # A web of zones has no link for each of the many stops that today's buses have in a zone.
            if web and (web.residents is not None or np.diff(zones).all()):
                linked = np.where(
                    np.diff(zones) == 0, 0.0, np.append(web.length_km, np.nan)[web.links_of(zones.tolist())]
                )
                known = (zones[:-1] != OUTSIDE) & (zones[1:] != OUTSIDE) & ~np.isnan(linked)
                km = np.where(known, linked, km if web.shapes.crs else 0.0)
            self._km[stops] = km
        return self._km[stops]

    def km(self, pattern: Pattern) -> float:
        return float(self.hop_km(pattern.stops).sum())

    def empty(self, stops: Sequence[Stop]) -> tuple[Floats, Floats]:
        """The whole minutes, and the km, from each of the stops to each."""
        if (key := tuple(stops)) not in self._empty:
            points, web = in_space(degrees_of(stops)), self._web
            straight_km = cdist(points, points) / 1000
            guess = np.array([60 * DETOUR * straight_km / _EMPTY_KMH, DETOUR * straight_km])
            ways = [self._along_hops(stops), *([self._along_links(web, stops)] if web else ())]
            if web is None or web.shapes.crs:
                trusted = web is not None and (web.roads is not None or web.residents is None)
                ways.append(np.where(trusted & np.isfinite(ways[-1][0]), np.inf, guess))
            quickest = np.argmin([minutes for minutes, _ in ways], axis=0)
            minutes, km = np.take_along_axis(np.array(ways), quickest[None, None], 0)[0]
            if web is None or web.shapes.crs:
                minutes, km = np.maximum((minutes, km), (60 * straight_km / _FASTEST_KMH, straight_km))
            far = straight_km > SAME_PLACE_M / 1000
            self._empty[key] = np.ceil(np.minimum(minutes, NEVER) - 1e-6) * far, np.minimum(km, NEVER) * far
        return self._empty[key]

    @cached_property
    def _hops(self) -> dict[tuple[Stop, Stop], tuple[float, float]]:
        """The minutes and km of each. Feeds print whole minutes, so a hop goes at its trip's mean speed."""
        hops: dict[tuple[Stop, Stop], tuple[float, float]] = {}
        for pattern in self._patterns:
            km = self.hop_km(pattern.stops)
            pace = pattern.minutes / km.sum() if pattern.minutes and km.any() else NEVER
            for hop, own in zip(zip(pattern.stops, pattern.stops[1:]), km.tolist()):
                hops[hop] = min(hops.get(hop, (NEVER, NEVER)), (pace * own or (pace == NEVER) * NEVER, own))
        return hops

    def _along_hops(self, stops: Sequence[Stop]) -> Floats:
        index = {stop: n for n, stop in enumerate({*stops, *(stop for hop in self._hops for stop in hop)})}
        ends = np.array([(index[a], index[b]) for a, b in self._hops], np.intp).reshape(-1, 2)
        lengths = np.array(list(self._hops.values())).reshape(-1, 2).T
        directed = self._web is not None and self._web.one_way is not None
        return _shortest(len(index), ends, lengths, np.array([index[stop] for stop in stops]), directed)

    def _along_links(self, web: Web, stops: Sequence[Stop]) -> Floats:
        minutes = np.where(np.isnan(web.time_min), 60 * web.length_km / self._speed_kmh, web.time_min)
        allowed = web.open_ways
        ends = np.concatenate((web.links, web.links[:, ::-1]))[allowed]
        lengths, zones = np.tile([minutes, np.nan_to_num(web.length_km)], 2)[:, allowed], self.zones_of(stops)
        found = _shortest(web.zone_count, ends, lengths, zones, directed=True)
        unknown = (zones[:, None] == zones) | (zones[:, None] == OUTSIDE) | (zones == OUTSIDE)
        return np.where(unknown, np.inf, found)


def _shortest(count: int, ends: Ints, lengths: Floats, among: Ints, directed: bool) -> Floats:
    """For each row of lengths, a matrix. A sparse matrix would take a length of 0 for no link."""
    graphs = (csr_matrix((np.maximum(own, 1e-9), tuple(ends.T)), (count, count)) for own in lengths)
    return np.array([dijkstra(graph, directed, among % count)[:, among] for graph in graphs])
