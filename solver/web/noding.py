"""Make a routable network of road lines as they come."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Bools
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage, stop_if_cancelled
from ..kernels.graphs import cheapest
from ..options.web import RoadOptions
from .road_layer import Kinds, RoadLines
from .segments import (
    SAME_POINT_M,
    Crossings,
    Segments,
    crossing_points,
    find_crossings,
    joined_at,
    levels_apart,
    segments_of,
    tips,
)
from .stretches import Stretches, cut, stretches_of, with_lines

_NODED_JUNCTIONS, _NODED_SHARE = 100, 0.9
"""A layer is noded if this many of its junctions, and this share of them, are at shared vertices."""


def network_of(roads: RoadLines, options: RoadOptions, monitor: Monitor) -> Stretches:
    """Join the lines at shared vertices, at crossings on one level, and across small gaps."""
    segments = segments_of(roads)
    stop_if_cancelled(monitor)
    if not roads.meet_at_vertices:
        segments = _levels_apart(segments, roads.kinds, monitor)
    if options.crossings != "overpass":
        crossings = find_crossings(segments, Stage(monitor, 0.2, 0.7))
        crossings = _junctions(segments, crossings, roads.kinds, options, monitor)
        segments = joined_at(segments, crossings, roads.kinds)
    stop_if_cancelled(monitor)
    monitor.progress(0.8)
    stretches, is_tip = stretches_of(segments, tips(segments))
    stop_if_cancelled(monitor)
    monitor.progress(0.9)
    return _with_gaps_closed(stretches, is_tip, roads.kinds, max(options.snap_m, 2 * SAME_POINT_M))


def _levels_apart(segments: Segments, kinds: Kinds, monitor: Monitor) -> Segments:
    apart = levels_apart(segments, kinds)
    if parted := len(np.unique(apart.ends)) - len(np.unique(segments.ends)):
        monitor.warn(
            tr(
                "Where a bridge, a tunnel or another level shares a vertex with the road that it crosses, "
                "the two do not meet: {count:,} places. To join them, end the bridge at that vertex.",
                count=parted,
            )
        )
    return apart


def _junctions(
    segments: Segments, crossings: Crossings, kinds: Kinds, options: RoadOptions, monitor: Monitor
) -> Crossings:
    """The crossings at which a bus can turn."""
    first, second = segments.kind[crossings.pairs].T
    crossings = crossings.only((kinds.level[first] == kinds.level[second]) & ~kinds.is_structure[first])
    count = len(np.unique(crossing_points(segments, crossings).round(1), axis=0))
    if not count:
        return crossings
    shared = np.sum(np.bincount(segments.ends.ravel()) > 2)
    is_noded = shared >= max(_NODED_JUNCTIONS, _NODED_SHARE * (shared + count))
    if options.crossings == "auto" and is_noded and not kinds.level.any():
        monitor.info(
            tr(
                "The roads share a vertex at {shared:,} junctions, so the {count:,} crossings without one "
                "are taken as overpasses. To join them, set {option}.",
                shared=shared,
                count=count,
                option=options.title("crossings"),
            )
        )
        return crossings.only(np.zeros(len(crossings.pairs), bool))
    monitor.info(tr("Crossings without a shared vertex that become junctions: {count:,}.", count=count))
    return crossings


def _with_gaps_closed(stretches: Stretches, is_tip: Bools, kinds: Kinds, snap_m: float) -> Stretches:
    """Join each tip to the nearest point of every other stretch within the tolerance."""
    own = np.empty(len(is_tip), int)
    own[stretches.ends] = np.arange(len(stretches.ends))[:, None]
    tip = np.flatnonzero(is_tip)
    points = shapely.points(stretches.junctions[tip])
    found, other = shapely.STRtree(stretches.lines).query(points, "dwithin", snap_m)
    tip, points = tip[found], points[found]
    own, theirs = own[tip], stretches.ends[other]
    # The stub that overshoots a junction is already joined to the roads of that junction.
    is_stub = shapely.length(stretches.lines[own]) <= snap_m
    adjoins = (stretches.ends[own][:, :, None] == theirs[:, None, :]).any(axis=(1, 2))
    # A road that ends under a bridge does not lead onto it, but one that ends at its end does.
    level, their_level = kinds.level[stretches.kind[own]], kinds.level[stretches.kind[other]]
    to_ends_m = np.linalg.norm(stretches.junctions[theirs] - stretches.junctions[tip][:, None], axis=2)
    meets = (their_level == level) | (their_level == 0) | (is_tip[theirs] & (to_ends_m <= snap_m)).any(axis=1)
    gaps = meets & ~(is_stub & adjoins) & (theirs != tip[:, None]).all(axis=1)
    kind = stretches.kind[own[gaps]]
    stretches, landing = cut(stretches, other[gaps], points[gaps])
    ends = np.column_stack([tip[gaps], landing])
    distinct = cheapest(ends, kind)
    return with_lines(stretches, ends[distinct], kind[distinct])
