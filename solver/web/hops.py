"""How long a trip of today's feed takes from stop to stop, and which way it drives."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Floats
from ..timetable.model import Pattern

_LONGEST_DWELL_MIN = 1.0
"""A longer wait is a layover, which a plan need not copy."""
_OFF_SHAPE_M = 80
_WINDING = 4.0
_TURNING_M = 600


def running_clock(pattern: Pattern, hops_m: Floats) -> Floats:
    """The minutes from the trip's start to each call, with dwells but without layovers.

    Timetables print whole minutes, so stops with one time share the next gap by distance, and those at the
    trip's end share the last gap.
    """
    arrive, depart = np.array(pattern.arrive_min), np.array(pattern.depart_min)
    driven = np.concatenate(([0.0], np.cumsum(arrive[1:] - depart[:-1])))
    along = np.concatenate(([0.0], np.cumsum(hops_m)))
    exact = (np.diff(driven, prepend=-1) > 0) & (driven < driven[-1])
    exact[-1] = True
    dwells = np.where(depart - arrive <= _LONGEST_DWELL_MIN, depart - arrive, 0)
    dwells[[0, -1]] = 0
    # Half of a dwell falls to each side, so that a link's time is the same both ways.
    return np.interp(along, along[exact], driven[exact]) + np.cumsum(dwells) - dwells / 2


def shape_pieces(shape: shapely.LineString, stops_m: Floats) -> list[Floats | None]:
    """The points of the shape from each stop to the next, or None where the shape cannot be trusted.

    It cannot where it passes far from either stop, or wanders too far between them.
    """
    points = shapely.get_coordinates(shapely.segmentize(shape, max(100, shape.length / 2000)))
    starts, steps = points[:-1], np.diff(points, axis=0)
    lengths = np.hypot(*steps.T)
    offsets = stops_m[:, None] - starts
    shares = np.clip((offsets * steps).sum(axis=2) / np.maximum(lengths**2, 1e-9), 0, 1)
    misses = np.linalg.norm(offsets - shares[..., None] * steps, axis=2)
    # A shape may pass a stop several times, so the stops are placed on it together, and in their order.
    costs = np.minimum(misses, 2 * _OFF_SHAPE_M)
    for stop in range(1, len(stops_m)):
        costs[stop] += np.minimum.accumulate(costs[stop - 1])
    on = [int(costs[-1].argmin())]
    for cost in costs[-2::-1]:
        on.insert(0, int(cost[: on[0] + 1].argmin()))
    stops = np.arange(len(stops_m))
    feet, near = starts[on] + shares[stops, on, None] * steps[on], misses[stops, on] <= _OFF_SHAPE_M
    pieces: list[Floats | None] = []
    for stop, straight_m in enumerate(np.hypot(*np.diff(stops_m, axis=0).T)):
        piece = np.vstack((feet[stop], points[on[stop] + 1 : on[stop + 1] + 1], feet[stop + 1]))
        direct = np.hypot(*np.diff(piece, axis=0).T).sum() <= _WINDING * straight_m + _TURNING_M
        pieces.append(piece if near[stop] and near[stop + 1] and direct else None)
    return pieces
