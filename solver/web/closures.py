"""Which roads or links a layer of closures closes."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Bools, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..io.layers import LINES, POINTS
from ..io.point_table import read_points
from ..options.declare import Source
from .coordinates import placed, simple_parts

POINT_REACH_M = 50.0
_TIE_M = 0.5
_BESIDE_M = 5.0


def read_closures(
    source: Source,
    crs: str | None,
    town: Geometries,
    assumed_crs: str | None = None,
    monitor: Monitor = SILENT,
) -> Geometries:
    """The shapes of a layer of closures, in the web's coordinate system. The layer may be empty."""
    role = tr("Closures")
    if crs is None:
        raise InputError(tr("Closures cannot be placed on a web that has no geographic coordinates."))
    frame = read_points(source, role, monitor, dimension=None)
    if not shapely.get_num_coordinates(frame.geometry.to_numpy()).any():
        monitor.warn(tr("{role}: the layer has no shapes.", role=role))
        return np.empty(0, object)
    return placed(frame, role, crs, town, assumed_crs, monitor)


def closed_lines(
    lines: Geometries, closures: Geometries, monitor: Monitor = SILENT, tie_m: float = _TIE_M
) -> Bools:
    """The lines that the closures close. Coordinates are in metres.

    A point closes the nearest line, and a polygon all that enter it. A closure that is a line closes the
    lines that it runs along and, if it is mostly a barrier across country, those that it crosses.
    Lines that are no more than `tie_m` further from a point than the nearest are closed with it.
    """
    tree, closed = shapely.STRtree(lines), np.zeros(len(lines), bool)
    parts, features = simple_parts(closures)
    effective = set()
    for part, feature in zip(parts, features):
        stop_if_cancelled(monitor)
        if (dimension := shapely.get_dimensions(part)) == POINTS:
            hit = _at_point(tree, part, tie_m)
        else:
            hit = _by_line(tree, part) if dimension == LINES else _in_polygon(tree, part)
        if len(hit):
            closed[hit] = True
            effective.add(feature)
    if idle := len(set(features) - effective):
        monitor.warn(
            tr(
                "{idle:,} of {count:,} closures lie on no usable road or link, and close nothing.",
                idle=idle,
                count=len(set(features)),
            )
        )
    return closed


def _at_point(tree: shapely.STRtree, point: shapely.Point, tie_m: float) -> Ints:
    near = tree.query(point, "dwithin", POINT_REACH_M)
    apart_m = shapely.distance(tree.geometries[near], point)
    return near[apart_m <= apart_m.min(initial=np.inf) + tie_m]


def _in_polygon(tree: shapely.STRtree, polygon: shapely.Polygon) -> Ints:
    # Shrinking it by a hair leaves open the roads that only run along its edge or end there.
    return tree.query(shapely.make_valid(polygon).buffer(-0.01, quad_segs=1), "intersects")


def _by_line(tree: shapely.STRtree, line: shapely.LineString) -> Ints:
    """A copy of a lost bridge must not close the riverside roads that it ends on or passes over."""
    strip = line.buffer(_BESIDE_M, cap_style="flat")
    near = tree.query(strip, "intersects")
    spans_m = np.array([_span_along_m(road, line, strip) for road in tree.geometries[near]])
    along = near[spans_m > 0]
    return (
        along if spans_m.sum() >= line.length / 2 else np.union1d(along, tree.query(line, "dwithin", _TIE_M))
    )


def _span_along_m(road: shapely.LineString, line: shapely.LineString, strip: shapely.Polygon) -> float:
    """How much of the line a road runs beside; 0 for one that only meets or crosses it."""
    needed_m = min(4 * _BESIDE_M, 0.8 * line.length, 0.8 * road.length)
    pieces = shapely.get_parts(shapely.line_merge(road.intersection(strip)))
    spans_m = [np.ptp(shapely.line_locate_point(line, shapely.points(piece.coords))) for piece in pieces]
    return sum(span for span, piece in zip(spans_m, pieces) if span >= max(needed_m, 0.8 * piece.length))
