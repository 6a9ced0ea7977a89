"""Where buses stop on request, the whole stretch is a stop: each home and place has its nearest point."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..timetable.model import NOBODY, Pattern, Stop, degrees_of, in_space
from ..web.hops import shape_pieces
from .town import Town

_STEP_M = 50.0


def with_request_stops(
    pattern: Pattern, shape: shapely.LineString | None, town: Town
) -> tuple[Pattern, tuple[int, ...]]:
    """With the call of the pattern itself that each of the new one's is, or comes after."""
    if not pattern.on_request:
        return pattern, tuple(range(len(pattern.stops)))
    degrees = degrees_of(pattern.stops)
    scale = 111_195 * np.array([np.cos(np.radians(degrees[0, 1])), 1])
    pieces = shape_pieces(shapely.transform(shape, lambda xy: xy * scale), degrees * scale) if shape else []
    wanted = in_space(np.concatenate((town.homes.degrees, town.places.degrees)))
    rows = []
    for call, row in enumerate(zip(*pattern[:5])):
        rows.append((*row, call))
        if call + 1 == len(degrees) or not any(allowed := pattern.on_request[call]):
            continue
        piece = pieces[call] if pieces else None
        line = shapely.LineString(degrees[call : call + 2] * scale if piece is None else piece)
        shares = np.linspace(0, 1, int(line.length / _STEP_M) + 2)
        points = (
            shapely.get_coordinates(shapely.line_interpolate_point(line, shares, normalized=True)) / scale
        )
        nearest = KDTree(in_space(points)).query(wanted, distance_upper_bound=town.travel.walk_m)[1]
        for at in np.unique(nearest[(nearest > 0) & (nearest < len(points) - 1)]).tolist():
            minute = np.interp(shares[at], (0, 1), (pattern.depart_min[call], pattern.arrive_min[call + 1]))
            on, off = (0 if may else NOBODY for may in allowed)
            point = Stop("", row[0].name, *points[at].round(6).tolist())
            rows.append((point, minute, minute, on, off, call))
    stops, arrive_min, depart_min, pickup, drop_off, real = zip(*rows)
    return Pattern(stops, arrive_min, depart_min, pickup, drop_off), real
