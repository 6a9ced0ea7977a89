"""Pair the stops of two services, and count the buses at each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ..journeys.town import Town
from ..kernels.graphs import parts_of
from ..timetable.model import Timetable, in_space

# Poles are one stop if they are this near, or this near and of one name.
_SAME_SPOT_M, _SAME_NAME_M = 20.0, 300.0


class StopService(NamedTuple):
    name: str
    degrees: tuple[float, float]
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


def stop_services(timetables: Sequence[Timetable], town: Town) -> tuple[StopService, ...]:
    """Every stop that either service calls at on a working day."""
    index = {
        stop: n for n, stop in enumerate(dict.fromkeys(stop for one in timetables for stop in one.stops))
    }
    names, degrees = np.array([stop.name for stop in index], object), town.where(list(index))
    points_m = in_space(degrees)
    pairs = KDTree(points_m).query_pairs(_SAME_NAME_M, output_type="ndarray")
    first, second = pairs.T
    same = (names[first] == names[second]) | (
        np.linalg.norm(points_m[first] - points_m[second], axis=1) <= _SAME_SPOT_M
    )
    group = parts_of(len(names), pairs[same])
    buses = np.zeros((group.max() + 1, len(timetables)))
    for service, timetable in enumerate(timetables):
        for trip in timetable.trips:
            called = np.unique(group[[index[trip.pattern.stops[call]] for call in trip.pattern.open_calls]])
            buses[called, service] += timetable.calendar.share(trip.service_id)
    pole = np.unique(group, return_index=True)[1]
    served = pole[buses[:, -1] > 0]
    metres, nearest = KDTree(points_m[served]).query(points_m[pole])
    return tuple(
        StopService(
            names[pole[stop]],
            tuple(degrees[pole[stop]].tolist()),
            tuple(buses[stop].round(9).tolist()),
            *((names[served[nearest[stop]]], float(metres[stop])) if dropped else (None, None)),
        )
        for stop, dropped in enumerate((buses[:, -1] == 0) & (len(served) > 0))
        if buses[stop].any()
    )
