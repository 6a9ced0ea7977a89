"""Pair the stops of two services, and count the buses at each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ..base.arrays import Floats
from ..problem.route import share_of_week
from .reach import stops_called
from .schedule import Schedule

# Poles are one stop if they are this near, or this near and of one name.
_SAME_SPOT_M, _SAME_NAME_M = 20.0, 300.0


class StopService(NamedTuple):
    name: str
    point: shapely.Point
    buses: tuple[float, ...]
    """For each service, the trips that call on a mean working day."""
    nearest: str | None
    """Of a stop that the last service drops: the nearest that it serves."""
    nearest_m: float | None

    @property
    def dropped(self) -> bool:
        return self.buses[-1] == 0

    @property
    def loses(self) -> bool:
        return self.buses[-1] < self.buses[0] - 1e-9


def stop_services(schedules: Sequence[Schedule], stops_m: Sequence[Floats]) -> tuple[StopService, ...]:
    """Every stop that either service calls at. `stops_m` has each one's stops in metres."""
    names = np.array([name for schedule in schedules for name in schedule.stop_names], object)
    points, points_m = np.concatenate([one.stops for one in schedules]), np.concatenate(stops_m)
    first, second = KDTree(points_m).query_pairs(_SAME_NAME_M, output_type="ndarray").T
    same = (names[first] == names[second]) | (
        np.hypot(*(points_m[first] - points_m[second]).T) <= _SAME_SPOT_M
    )
    pairs = coo_matrix((np.ones(same.sum()), (first[same], second[same])), (len(names),) * 2)
    count, group = connected_components(pairs, directed=False)
    buses, start = np.zeros((count, len(schedules))), 0
    for service, schedule in enumerate(schedules):
        for trip in schedule.trips:
            called = np.unique(group[[start + stop for stop in stops_called(trip)]])
            buses[called, service] += share_of_week(trip.days)
        start += len(schedule.stops)
    pole = np.unique(group, return_index=True)[1]
    served = pole[buses[:, -1] > 0]
    metres, nearest = KDTree(points_m[served]).query(points_m[pole])
    return tuple(
        StopService(
            names[pole[stop]],
            points[pole[stop]],
            tuple(buses[stop].round(9).tolist()),
            *((names[served[nearest[stop]]], float(metres[stop])) if dropped else (None, None)),
        )
        for stop, dropped in enumerate((buses[:, -1] == 0) & (len(served) > 0))
        if buses[stop].any()
    )
