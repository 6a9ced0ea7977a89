"""Who travels and where to, and what they will put up with."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from ..base.arrays import Bools, Floats
from ..timetable.model import Stop, degrees_of, in_space, metres_between
from .outings import Outing

DOOR_M = 200.0
"""A place is served by the stops that are this near."""
_ACROSS_ROAD_M = 30.0


class Travel(NamedTuple):
    outings: tuple[Outing, ...]
    walk_m: float = 500.0
    walk_m_per_min: float = 60.0
    change_min: float = 2.0
    change_m: float = 150.0
    longest_min: float = 90.0
    """Of a journey that counts for a day trip."""


class Points(NamedTuple):
    degrees: Floats
    weight: Floats
    names: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Town:
    homes: Points
    """Their weights are people, and their names those of their settlements."""
    places: Points
    travel: Travel
    where: Callable[[Sequence[Stop]], Floats] = degrees_of
    """Where people find each stop."""
    door_m: Floats | None = None
    """How near to each place a stop must be. Unset, the timetable that is judged settles it."""

    @cached_property
    def walkable(self) -> Bools:
        """Shape (homes, places): whoever can walk to a place is left out of its figures."""
        return cdist(in_space(self.homes.degrees), in_space(self.places.degrees)) <= self.travel.walk_m

    @cached_property
    def shares(self) -> Floats:
        """Shape (homes, places): what each pair counts for in the town's ease."""
        people = self.homes.weight[:, None] * ~self.walkable
        shares = people * self.places.weight / np.maximum(people.sum(axis=0), 1e-12)
        return shares / (shares.sum() or 1.0)

    def with_doors(self, stops: Sequence[Stop]) -> Town:
        """A place that has none of these stops at its door is served by the nearest, and by any as near."""
        if self.door_m is not None:
            return self
        nearest_m = KDTree(in_space(self.where(stops))).query(in_space(self.places.degrees))[0]
        return replace(self, door_m=np.where(nearest_m <= DOOR_M, DOOR_M, nearest_m + _ACROSS_ROAD_M))

    def protecting(self, stops: Sequence[Stop]) -> Town:
        """Each of these stops that nobody lives near, such as one out of town, is a home of no weight."""
        degrees = self.where(stops)
        lonely = KDTree(in_space(self.homes.degrees)).query(in_space(degrees))[0] > self.travel.walk_m
        rows: list[int] = []
        for row in np.flatnonzero(lonely).tolist():
            # The poles of one stop are one home, but two hamlets may have stops of one name.
            namesakes = (stops[other] for other in rows if stops[other].name == stops[row].name)
            if all(metres_between(stops[row], other) > DOOR_M for other in namesakes):
                rows.append(row)
        homes = Points(
            np.concatenate((self.homes.degrees, degrees[rows])),
            np.append(self.homes.weight, np.zeros(len(rows))),
            (*self.homes.names, *(stops[row].name for row in rows)),
        )
        return replace(self.with_doors(stops), homes=homes)
