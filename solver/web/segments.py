"""Roads as straight segments between vertices, joined where they meet or cross."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints
from ..base.monitor import Monitor, stop_if_cancelled
from ..kernels.graphs import cheapest, parts_of
from .road_layer import Kinds, RoadLines

SAME_POINT_M = 0.005
_BATCH = 50_000
_TIP = 0.7
"""The mean of the directions that leave a vertex is 1 at a dead end, 0.71 at a right-angled corner, and 0
on a straight road."""


@dataclass(frozen=True, eq=False)
class Segments:
    xy: Floats
    ends: Ints
    kind: Ints
    one_way: Ints
    """1 if a segment may be driven only from its first end, -1 only from its second, else 0."""


@dataclass(frozen=True, eq=False)
class Crossings:
    """Pairs of segments that cross or touch without a shared vertex, and how far along each they do."""

    pairs: Ints
    along: Floats

    def only(self, kept: Bools) -> Crossings:
        return Crossings(self.pairs[kept], self.along[kept])


def segments_of(roads: RoadLines) -> Segments:
    """Each piece of road once, with one vertex for each place, numbered whatever the order of the lines."""
    xy, line = shapely.get_coordinates(roads.lines, return_index=True)
    starts = np.flatnonzero(line[1:] == line[:-1])
    # Seen as one complex number, a pair of coordinates sorts far faster than as a row.
    places, vertex = np.unique(np.round(xy, 3).view(complex).ravel(), return_inverse=True)
    ends = np.column_stack([vertex[starts], vertex[starts + 1]]).astype(np.int32)
    drawn = Segments(
        places.view(float).reshape(-1, 2), ends, roads.kind[line[starts]], roads.one_way[line[starts]]
    )
    return _distinct(drawn, roads.kinds)


def levels_apart(segments: Segments, kinds: Kinds) -> Segments:
    """Undo the vertices that roads of different levels share while each goes on through."""
    levels, level = np.unique(kinds.level, return_inverse=True)
    if len(levels) == 1:
        return segments
    keys, group = np.unique(
        segments.ends.astype(np.int64) * len(levels) + level[segments.kind][:, None], return_inverse=True
    )
    vertex, group = keys // len(levels), group.reshape(-1, 2)
    # Each vertex now has a copy for each level. Where any level ends there, the copies are one again.
    is_tip = tips(replace(segments, xy=segments.xy[vertex], ends=group))
    joined = np.bincount(vertex, is_tip)[vertex] > 0
    kept = np.where(joined, np.searchsorted(vertex, vertex), np.arange(len(keys)))
    return replace(segments, xy=segments.xy[vertex], ends=kept[group].astype(np.int32))


def tips(segments: Segments) -> Bools:
    """The vertices at which road ends: dead ends, and corners from which all of it leads back."""
    first, second = segments.ends.T
    places, count = segments.xy.view(complex).ravel(), len(segments.xy)
    heading = places[second] - places[first]
    heading /= np.maximum(np.abs(heading), 1e-9)
    pull = [
        np.bincount(first, part, count) - np.bincount(second, part, count)
        for part in (heading.real, heading.imag)
    ]
    return np.hypot(*pull) > _TIP * np.bincount(segments.ends.ravel(), minlength=count)


def find_crossings(segments: Segments, monitor: Monitor) -> Crossings:
    found = [_crossings_among(segments, pairs) for pairs in _close_pairs(segments, monitor)]
    return Crossings(np.vstack([one.pairs for one in found]), np.vstack([one.along for one in found]))


def crossing_points(segments: Segments, crossings: Crossings) -> Floats:
    start, end = (segments.xy[vertex] for vertex in segments.ends[crossings.pairs[:, 0]].T)
    return start + crossings.along[:, :1] * (end - start)


def joined_at(segments: Segments, crossings: Crossings, kinds: Kinds) -> Segments:
    """Make a junction of each crossing."""
    if not len(crossings.pairs):
        return segments
    xy = np.vstack([segments.xy, crossing_points(segments, crossings)])
    cut = np.unique(crossings.pairs)
    owner = np.concatenate([cut, crossings.pairs.ravel(), cut])
    along = np.concatenate([np.full(len(cut), -1.0), crossings.along.ravel(), np.full(len(cut), 2.0)])
    new = np.arange(len(segments.xy), len(xy)).repeat(2)
    vertex = np.concatenate([segments.ends[cut, 0], new, segments.ends[cut, 1]])
    order = np.lexsort((along, owner))
    owner, vertex = owner[order], vertex[order]
    steps = np.flatnonzero(owner[1:] == owner[:-1])
    pieces = np.column_stack([vertex[steps], vertex[steps + 1]])
    ends = np.vstack([np.delete(segments.ends, cut, axis=0), pieces])
    parent = np.concatenate([np.delete(np.arange(len(segments.ends)), cut), owner[steps]])
    # A crossing at a vertex, or of three roads, leaves pieces of no length: their ends are one place.
    place = parts_of(len(xy), pieces[np.hypot(*(xy[pieces[:, 0]] - xy[pieces[:, 1]]).T) < SAME_POINT_M])
    xy = xy[np.unique(place, return_index=True)[1]]
    return _distinct(Segments(xy, place[ends], segments.kind[parent], segments.one_way[parent]), kinds)


def _distinct(segments: Segments, kinds: Kinds) -> Segments:
    """Of segments drawn twice, the faster stays, and it is open in each direction that either is."""
    rank = np.argsort(np.argsort(-np.nan_to_num(kinds.speed_kmh), kind="stable"))
    kept, ends = cheapest(segments.ends, rank[segments.kind]), np.sort(segments.ends, axis=1)
    one_way = np.where(ends[:, 0] == segments.ends[:, 0], segments.one_way, -segments.one_way)
    if one_way.any():
        pair = np.unique(ends[:, 0].astype(np.int64) * len(segments.xy) + ends[:, 1], return_inverse=True)[1]
        forward, backward = (np.bincount(pair, way * one_way >= 0)[pair] > 0 for way in (1, -1))
        one_way = forward.astype(np.int8) - backward
    return Segments(segments.xy, ends[kept], segments.kind[kept], one_way[kept])


def _close_pairs(segments: Segments, monitor: Monitor) -> Iterator[Ints]:
    """Pairs of segments whose boxes meet, strip by strip, so that few are shapely objects at any time."""
    x = segments.xy[segments.ends, 0]
    order = np.argsort(x.min(axis=1), kind="stable")
    west, east = x.min(axis=1)[order], x.max(axis=1)[order]
    reaching = np.empty(0, int)
    for start in range(0, len(order), _BATCH):
        stop_if_cancelled(monitor)
        monitor.progress(start / len(order))
        reaching = reaching[east[reaching] >= west[start]]
        earlier = len(reaching)
        reaching = np.append(reaching, np.arange(start, min(start + _BATCH, len(order))))
        lines = shapely.linestrings(segments.xy[segments.ends[order[reaching]]])
        first, second = shapely.STRtree(lines[earlier:]).query(lines)
        once = first < second + earlier
        yield order[reaching[np.column_stack([first[once], second[once] + earlier])]]


def _crossings_among(segments: Segments, pairs: Ints) -> Crossings:
    (a, b), (c, d) = segments.ends[pairs[:, 0]].T, segments.ends[pairs[:, 1]].T
    apart = (a != c) & (a != d) & (b != c) & (b != d)
    a, b, c, d = (segments.xy.view(complex).ravel()[vertex[apart]] for vertex in (a, b, c, d))
    lengths = np.abs(np.column_stack([b - a, d - c]))
    # With points as complex numbers, conj(u) * v has the cross product of u and v as its imaginary part.
    turn = ((b - a).conj() * (d - c)).imag
    turn[np.abs(turn) <= 1e-6 * lengths.prod(axis=1)] = np.nan
    along = np.column_stack([((c - a).conj() * step).imag / turn for step in (d - c, b - a)])
    meet = (np.abs(along - 0.5) <= 0.5 + SAME_POINT_M / 2 / lengths).all(axis=1)
    return Crossings(pairs[apart][meet], along[meet].clip(0, 1))
