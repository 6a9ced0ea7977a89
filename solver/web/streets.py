"""Where on the roads a bus can stop, and where it can turn round."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..kernels.graphs import parts_of
from .coordinates import points_along
from .model import Roads
from .network import as_roads
from .road_layer import Kinds
from .road_ways import RoadGraph
from .stretches import Stretches, cut

TURN_M = 50.0
"""A bus can turn at a stop that is this near to a junction or a dead end."""
_STEP_M, _CLEAR_M = 100.0, 200.0
"""Sites between junctions are this far from each other, and at least this far from a junction."""
_BETWEEN_JUNCTIONS = 0.5
"""The merit of such a site: it needs further stops at the junctions, for buses to turn at."""


class Streets:
    """The roads that a bus can drive both to and from: the largest such part of the network."""

    def __init__(self, stretches: Stretches, kinds: Kinds) -> None:
        self.stretches, self.kinds = stretches, kinds
        self.graph = RoadGraph(as_roads(stretches, kinds, np.empty(0, int)))
        first, second = connected_components(self.graph.minutes, connection="strong")[1][stretches.ends].T
        main = np.bincount(first, self.graph.length_km * (first == second)).argmax()
        self.open = (first == main) & (second == main)
        self.can_stop = self.open & kinds.can_stop[stretches.kind]
        if not self.can_stop.any():
            raise InputError(tr("Roads: a bus can stop on none of them. Is it the right layer?"))
        count = len(stretches.junctions)
        self.is_fork = np.bincount(stretches.ends[self.open].ravel(), minlength=count) != 2
        self.is_fork &= np.bincount(stretches.ends[self.can_stop].ravel(), minlength=count) > 0

    @property
    def lines(self) -> Geometries:
        """Those that a bus can stop on."""
        return self.stretches.lines[self.can_stop]

    def snapped(self, points_m: Floats) -> tuple[Floats, Floats]:
        """The nearest place to each point at which a bus can stop, and how far that is."""
        points = shapely.points(points_m)
        steps = shapely.shortest_line(self.stretches.lines[self._nearest(points, self.can_stop)], points)
        return shapely.get_coordinates(steps)[::2], shapely.length(steps)

    def can_turn(self, points_m: Floats) -> Bools:
        return self._forks.query(points_m)[0] <= TURN_M

    def sites(self, homes_m: Floats, people: Floats, centre_m: Floats) -> tuple[Floats, Floats]:
        """The places for new stops, and the merit of each: more where many pass on their way to town."""
        stretches, traffic = self.stretches, self._traffic(homes_m, people, centre_m)
        points, stretch = points_along(self.lines, _STEP_M)
        between, stretch = shapely.get_coordinates(points), np.flatnonzero(self.can_stop)[stretch]
        clear = self._forks.query(between)[0] >= _CLEAR_M
        merit = 1 + np.log10(1 + traffic) / 5
        return (
            np.vstack([stretches.junctions[self.is_fork], between[clear]]),
            np.concatenate(
                [merit[self.is_fork], _BETWEEN_JUNCTIONS * merit[stretches.ends[stretch[clear]]].min(axis=1)]
            ),
        )

    def turning_places(self, stops_m: Floats, others_m: Floats) -> Floats:
        """The junctions at both ends of each road that has one of the stops and none of the others."""
        ends, count = self.stretches.ends, len(self.stretches.ends)
        stretch, side = np.nonzero(~self.is_fork[ends] & self.open[:, None])
        road = parts_of(count + len(self.is_fork), np.column_stack([stretch, count + ends[stretch, side]]))
        own, taken = (
            road[self._nearest(shapely.points(xy[~self.can_turn(xy)]), self.open)]
            for xy in (stops_m, others_m)
        )
        junctions = np.unique(ends[np.isin(road[:count], np.setdiff1d(own, taken))])
        return self.stretches.junctions[junctions[self.is_fork[junctions]]]

    def roads(self, stops_m: Floats, on_road: Bools) -> Roads:
        """With a junction for each stop that is `on_road`."""
        points, junction = shapely.points(stops_m[on_road]), np.full(len(stops_m), -1)
        stretches, junction[on_road] = cut(self.stretches, self._nearest(points, self.open), points)
        return as_roads(stretches, self.kinds, junction)

    @cached_property
    def _forks(self) -> KDTree:
        return KDTree(self.stretches.junctions[self.is_fork])

    def _nearest(self, points: Geometries, among: Bools) -> Ints:
        return np.flatnonzero(among)[shapely.STRtree(self.stretches.lines[among]).nearest(points)]

    def _traffic(self, homes_m: Floats, people: Floats, centre_m: Floats) -> Floats:
        """The people whose quickest way from the centre passes each junction."""
        junctions = np.unique(self.stretches.ends[self.can_stop])
        nearest = KDTree(self.stretches.junctions[junctions]).query
        minutes, before = dijkstra(
            self.graph.minutes, indices=junctions[nearest(centre_m)[1]], return_predecessors=True
        )
        traffic = np.bincount(junctions[nearest(homes_m)[1]], people, len(self.is_fork))
        for junction in np.argsort(-minutes, kind="stable"):
            if before[junction] >= 0:
                traffic[before[junction]] += traffic[junction]
        return traffic
