"""Join the poles of today's feed into stops."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Sequence

import numpy as np
from scipy.spatial import KDTree

from ..base.arrays import Floats, Ints
from ..io.tables import fold
from ..kernels.graphs import parts_of
from ..timetable.model import Stop

_ONE_SPOT_M = 25
"""Poles this close are one stop whatever they are called, unless a bus calls at one after the other."""
_ACROSS_ROAD_M = 55
_STAGGERED_M = 150


def joined_poles(poles: Sequence[Stop], xy_m: Floats, hops: Collection[tuple[int, int]]) -> Ints:
    """The number of each pole's stop. `hops` are the pairs of poles that buses call at in a row.

    A plan may reach a stop by one pole and leave it by another in no time. So poles of one name or station
    are joined only if they face each other, or if joining them opens no way that is not driven today.
    """
    names = [fold(pole.name) for pole in poles]
    close: list[tuple[int, int]] = []
    staggered: list[tuple[int, int]] = []
    for a, b in sorted(KDTree(xy_m).query_pairs(_STAGGERED_M)):
        metres = np.hypot(*(xy_m[a] - xy_m[b]))
        if names[a] == names[b] or (poles[a].station and poles[a].station == poles[b].station):
            (close if metres <= _ACROSS_ROAD_M else staggered).append((a, b))
        elif metres <= _ONE_SPOT_M and (a, b) not in hops and (b, a) not in hops:
            close.append((a, b))
    spot = _parts(len(poles), close)
    while True:
        stop, onward = _parts(len(poles), close + staggered), defaultdict(set)
        for a, b in hops:
            if stop[a] != stop[b]:
                onward[spot[a]].add(stop[b])
                onward[spot[b]].add(stop[a])
        # Parting two poles may show that their neighbours, too, are on different roads.
        alike = [(a, b) for a, b in staggered if onward[spot[a]] == onward[spot[b]]]
        if alike == staggered:
            return stop
        staggered = alike


def _parts(count: int, pairs: Sequence[tuple[int, int]]) -> Ints:
    return parts_of(count, np.array(pairs, int).reshape(-1, 2))


def zone_ids_from(stop_ids: Sequence[str]) -> tuple[str, ...]:
    """Distinct ids that can stand in the lists `A,B` and `A:B`."""
    taken, found = set(stop_ids), []
    for stop_id in stop_ids:
        zone_id = re.sub(r"[\s,:、，]", "_", stop_id)
        while zone_id != stop_id and zone_id in taken:
            zone_id += "_"
        taken.add(zone_id)
        found.append(zone_id)
    return tuple(found)
