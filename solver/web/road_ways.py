"""The quickest ways along the roads from stop to stop, with one-way streets one-way."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints
from ..base.monitor import Monitor, stop_if_cancelled
from .model import Roads

Pair = tuple[int, int]

STOP_MIN = 0.25
"""What a stop adds to a link's own time. A bus passes most stops without halting."""
SPEED_KMH = 30.0
"""For comparing ways on roads that have no speeds."""
_SLACK_MIN, _SLACK_SHARE = 0.4, 0.1
"""A bus would go this much out of its way to call at a stop."""
_NEAREST = 24


class Way(NamedTuple):
    """From one stop to another."""

    line: shapely.LineString
    length_km: float
    time_min: float
    """NaN where the roads have no speeds."""
    reversible: bool


class RoadGraph:
    def __init__(self, roads: Roads) -> None:
        self.roads, self.length_km = roads, shapely.length(roads.lines) / 1000
        self.one_way = np.zeros(len(roads.ends), int) if roads.one_way is None else roads.one_way
        minutes = np.maximum(1e-6, 60 * self.length_km / np.nan_to_num(roads.speed_kmh, nan=SPEED_KMH))
        forward, backward = np.flatnonzero(self.one_way >= 0), np.flatnonzero(self.one_way <= 0)
        stretch = np.concatenate([forward, backward])
        start, end = np.vstack([roads.ends[forward], roads.ends[backward, ::-1]]).astype(np.int64).T
        self.count = int(max(roads.ends.max(initial=0), roads.zone_junction.max(initial=0))) + 1
        order = np.argsort(minutes[stretch], kind="stable")
        self._keys, first = np.unique((start * self.count + end)[order], return_index=True)
        self._stretch = stretch[order[first]]
        self.minutes = csr_matrix(
            (minutes[self._stretch], np.divmod(self._keys, self.count)), (self.count,) * 2
        )

    def minutes_between(self, monitor: Monitor) -> Floats:
        """Shape (zones, zones). Infinite from and to a zone that is off the roads."""
        junction = self.roads.zone_junction
        on_road = np.flatnonzero(junction >= 0)
        found = np.full((len(junction),) * 2, np.inf)
        for start in range(0, len(on_road), 32):
            stop_if_cancelled(monitor)
            monitor.progress(start / len(on_road))
            some = on_road[start : start + 32]
            found[np.ix_(some, on_road)] = dijkstra(self.minutes, indices=junction[some])[
                :, junction[on_road]
            ]
        return found

    def ways(self, pairs: Iterable[Pair], minutes: Floats, monitor: Monitor) -> dict[Pair, Way]:
        """The quickest way of each pair that has one within its `minutes`, such as `minutes_between`."""
        junction = self.roads.zone_junction
        found: dict[Pair, Way] = {}
        ends: dict[int, list[int]] = {}
        for first, second in pairs:
            if 0 < minutes[first, second] < np.inf:
                ends.setdefault(first, []).append(second)
        for first, seconds in ends.items():
            stop_if_cancelled(monitor)
            limit = minutes[first, seconds].max() + 1e-6
            before = dijkstra(self.minutes, indices=junction[first], return_predecessors=True, limit=limit)[1]
            found |= {
                (first, one): self._way(before, junction[one])
                for one in seconds
                if before[junction[one]] >= 0
            }
        return found

    def _way(self, before: Ints, end: int) -> Way:
        back = [end]
        while before[back[-1]] >= 0:
            back.append(before[back[-1]])
        junctions = np.array(back[::-1], np.int64)
        path = self._stretch[np.searchsorted(self._keys, junctions[:-1] * self.count + junctions[1:])]
        return Way(
            line_along(self.roads, junctions[0], path.tolist()),
            self.length_km[path].sum(),
            STOP_MIN + np.sum(60 * self.length_km[path] / self.roads.speed_kmh[path]),
            not self.one_way[path].any(),
        )


def line_along(roads: Roads, junction: int, path: list[int]) -> shapely.LineString:
    pieces = []
    for stretch in path:
        start, end = roads.ends[stretch]
        xy = shapely.get_coordinates(roads.lines[stretch])
        pieces.append(xy if start == junction else xy[::-1])
        junction = start + end - junction
    return shapely.remove_repeated_points(shapely.LineString(np.concatenate(pieces)))


def next_stops(minutes: Floats, turning: Bools) -> list[Pair]:
    """The pairs that have no third stop on the way, or so near it that a bus would call there and turn.

    A pair is dropped only for two that are each nearer, so all stay connected. Dividing the roads among
    the stops, as among zones, would let a stop up a lane take the main road's junction with it.
    """
    pairs = []
    for first, spent in enumerate(minutes):
        ends = np.flatnonzero(np.isfinite(spent) & (spent > 0))
        # The nearest few stops rule out nearly all the ends, and leave little for the full test.
        for thirds in (ends[np.argsort(spent[ends], kind="stable")[:_NEAREST]], ends):
            there, onward, direct = spent[thirds, None], minutes[np.ix_(thirds, ends)], spent[ends]
            slack = np.where(turning[thirds, None], np.maximum(_SLACK_MIN, _SLACK_SHARE * direct), 1e-6)
            ends = ends[
                ~((there + onward <= direct + slack) & (np.maximum(there, onward) < direct)).any(axis=0)
            ]
        pairs += [(first, second) for second in ends.tolist()]
    return pairs
