"""Roads as stretches from junction to junction."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..kernels.graphs import parts_of
from .segments import SAME_POINT_M, Segments


@dataclass(frozen=True, eq=False)
class Stretches:
    junctions: Floats
    """The coordinates of each junction."""
    lines: Geometries
    ends: Ints
    kind: Ints
    one_way: Ints
    """1 if a stretch may be driven only as its line is drawn, -1 only the other way, else 0."""


def stretches_of(segments: Segments, is_tip: Bools) -> tuple[Stretches, Bools]:
    """Chain the segments between forks, tips and changes of kind or direction. Also says which are tips."""
    # Arc 2s runs along segment s from its first vertex, and arc 2s + 1 from its second.
    tail = segments.ends.ravel()
    leaving = np.argsort(tail, kind="stable").astype(np.int32)
    degree = np.bincount(tail, minlength=len(segments.xy))
    first = np.cumsum(degree) - degree
    through = np.flatnonzero((degree == 2) & ~is_tip)
    kind, outward = segments.kind.repeat(2), np.column_stack([segments.one_way, -segments.one_way]).ravel()
    one, other = leaving[first[through]], leaving[first[through] + 1]
    through = through[(kind[one] == kind[other]) & (outward[one] == -outward[other])]
    through = _with_rings_opened(segments, through)
    one, other = leaving[first[through]], leaving[first[through] + 1]
    following = np.arange(len(tail), dtype=np.int32)
    following[one ^ 1], following[other ^ 1] = other, one
    last, to_go = _chain_ends(following)
    # Each chain was found from both its ends: the direction with the higher last arc is kept.
    arcs = np.flatnonzero(last > last.reshape(-1, 2)[:, ::-1].ravel())
    arcs = arcs[np.lexsort((-to_go[arcs], last[arcs]))]
    closing = np.flatnonzero(to_go[arcs] == 0)
    opening = np.append(0, closing[:-1] + 1)
    vertices = np.insert(tail[arcs], closing + 1, tail[arcs[closing] ^ 1])
    lines = shapely.linestrings(
        segments.xy[vertices], indices=np.arange(len(closing)).repeat(closing - opening + 2)
    )
    used, ends = np.unique(
        np.column_stack([tail[arcs[opening]], tail[arcs[closing] ^ 1]]), return_inverse=True
    )
    stretches = Stretches(
        segments.xy[used], lines, ends.reshape(-1, 2), kind[arcs[closing]], outward[arcs[closing]]
    )
    return stretches, is_tip[used]


def cut(stretches: Stretches, which: Ints, points: Geometries) -> tuple[Stretches, Ints]:
    """Make a junction on each stretch of `which`, at its nearest to the point. Also gives the junctions."""
    lines = stretches.lines[which]
    along_m = shapely.line_locate_point(lines, points)
    at_start, at_end = along_m < SAME_POINT_M, along_m > shapely.length(lines) - SAME_POINT_M
    junction = stretches.ends[which, np.where(at_start, 0, 1)]
    inner = np.flatnonzero(~at_start & ~at_end)
    if not len(inner):
        return stretches, junction
    inner = inner[np.lexsort((along_m[inner], which[inner]))]
    is_new = (np.diff(which[inner], prepend=-1) > 0) | (np.diff(along_m[inner], prepend=0) > SAME_POINT_M)
    junction[inner] = len(stretches.junctions) + np.cumsum(is_new) - 1
    return _split(stretches, which[inner[is_new]], along_m[inner[is_new]]), junction


def with_lines(stretches: Stretches, ends: Ints, kind: Ints) -> Stretches:
    """Add straight, two-way stretches between junctions."""
    lines = shapely.linestrings(stretches.junctions[ends])
    return Stretches(
        stretches.junctions,
        np.concatenate([stretches.lines, lines]),
        np.vstack([stretches.ends, ends]),
        np.concatenate([stretches.kind, kind]),
        np.concatenate([stretches.one_way, np.zeros(len(ends), np.int8)]),
    )


def _with_rings_opened(segments: Segments, through: Ints) -> Ints:
    """A ring that meets nothing needs one junction to begin and end at."""
    part = parts_of(len(segments.xy), segments.ends)
    is_ring = np.bincount(part[through], minlength=part.max() + 1) == np.bincount(part)
    on_ring = np.flatnonzero(is_ring[part[through]])
    return np.delete(through, on_ring[np.unique(part[through[on_ring]], return_index=True)[1]])


def _chain_ends(following: Ints) -> tuple[Ints, Ints]:
    """The last arc of each arc's chain and the steps to it, by leaps that double in length."""
    last = following.copy()
    to_go = (last != np.arange(len(last))).astype(np.int32)
    going = np.flatnonzero(last[last] != last)
    while len(going):
        ahead = last[going]
        to_go[going] += to_go[ahead]
        last[going] = last[ahead]
        going = going[last[last[going]] != last[going]]
    return last, to_go


def _split(stretches: Stretches, which: Ints, along_m: Floats) -> Stretches:
    """Split at places that are distinct, inside their stretches and in order."""
    old, owner, cuts = np.unique(which, return_inverse=True, return_counts=True)
    xy, line = shapely.get_coordinates(stretches.lines[old], return_index=True)
    run_m = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T) * (np.diff(line) == 0)))
    after = np.searchsorted(run_m, run_m[np.searchsorted(line, owner)] + along_m)
    places = shapely.get_coordinates(shapely.line_interpolate_point(stretches.lines[which], along_m))
    opens = np.insert(np.diff(line, prepend=-1) > 0, after.repeat(2), np.tile([False, True], len(after)))
    pieces = shapely.linestrings(
        np.insert(xy, after.repeat(2), places.repeat(2, axis=0), axis=0), indices=np.cumsum(opens) - 1
    )
    ends = stretches.ends[old].repeat(cuts + 1, axis=0)
    parent = np.concatenate([np.delete(np.arange(len(stretches.ends)), old), old.repeat(cuts + 1)])
    before = np.arange(len(which)) + owner
    ends[before, 1] = ends[before + 1, 0] = len(stretches.junctions) + np.arange(len(which))
    return Stretches(
        np.vstack([stretches.junctions, places]),
        np.concatenate([np.delete(stretches.lines, old), pieces]),
        np.vstack([np.delete(stretches.ends, old, axis=0), ends]),
        stretches.kind[parent],
        stretches.one_way[parent],
    )
