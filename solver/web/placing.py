"""Put each zone's node on the connected roads."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Bools, Geometries, Ints
from ..base.monitor import Monitor, stop_if_cancelled
from ..kernels.graphs import parts_of
from .stretches import Stretches, cut

_APART_M = (20.0, 0.5)
"""How far a node keeps from the others; the second where a zone has too little road for the first."""


def place_nodes(
    stretches: Stretches,
    can_stop: Bools,
    shapes: Geometries,
    points: Geometries,
    reach_m: float,
    monitor: Monitor,
) -> tuple[Stretches, Ints]:
    """Make a junction for each zone on the road that reaches it nearest to its point; -1 where none does.

    `can_stop` marks the stretches that suit a stop. The others serve only zones that have nothing else.
    """
    reach = _reach(shapes, points, reach_m, monitor)
    choices = _choices(stretches, reach, monitor)
    choices = [one[can_stop[one]] if can_stop[one].any() else one for one in choices]
    to_road_m = [
        shapely.distance(stretches.lines[one], point).min(initial=np.inf)
        for one, point in zip(choices, points)
    ]
    which, places = np.full(len(points), -1), np.full(len(points), None, object)
    # Where two zones want one spot, the zone whose point is nearer to the road has it.
    for done, zone in enumerate(np.argsort(np.round(to_road_m, 2), kind="stable")):
        stop_if_cancelled(monitor)
        monitor.progress(0.5 + 0.5 * done / len(points))
        lines = stretches.lines[choices[zone]]
        if found := _free_place(lines, points[zone], shapes[zone], reach[zone], places):
            which[zone], places[zone] = choices[zone][found[0]], found[1]
    junction = np.full(len(points), -1)
    stretches, junction[which >= 0] = cut(stretches, which[which >= 0], places[which >= 0])
    return stretches, junction


def _reach(shapes: Geometries, points: Geometries, reach_m: float, monitor: Monitor) -> Geometries:
    """Where each zone's node may be: in or by the zone, or by a centroid that the user put outside it."""
    reach_m = max(reach_m, 0.01)
    reach = np.empty(len(shapes), object)
    for zone, (shape, point) in enumerate(zip(shapes, points)):
        stop_if_cancelled(monitor)
        reach[zone] = shape.simplify(reach_m / 100).buffer(reach_m, quad_segs=8)
        if not shape.intersects(point):
            reach[zone] = reach[zone].union(point.buffer(reach_m))
    shapely.prepare(reach)
    return reach


def _choices(stretches: Stretches, reach: Geometries, monitor: Monitor) -> list[Ints]:
    """The stretches that each zone may use.

    The connected network that reaches the most zones serves them all. Of the rest, any that reaches two
    or more other zones serves those, as on an island.
    """
    tree, choices = shapely.STRtree(stretches.lines), []
    for done, region in enumerate(reach):
        stop_if_cancelled(monitor)
        monitor.progress(0.5 * done / len(reach))
        choices.append(np.sort(tree.query(region, "intersects")))
    part = parts_of(len(stretches.junctions), stretches.ends)[stretches.ends[:, 0]]
    length_m = np.bincount(part, shapely.length(stretches.lines))
    waiting = {zone: np.unique(part[one]) for zone, one in enumerate(choices) if len(one)}
    served_by = np.full(len(reach), -1)
    while waiting:
        zones = np.bincount(np.concatenate(list(waiting.values())), minlength=len(length_m))
        best = np.argmax(zones + length_m / (2 * length_m.max()))
        if zones[best] < 2:
            break
        served_by[[zone for zone, parts in waiting.items() if best in parts]] = best
        waiting = {zone: parts for zone, parts in waiting.items() if served_by[zone] < 0}
    return [one[part[one] == served_by[zone]] for zone, one in enumerate(choices)]


def _free_place(
    lines: Geometries,
    point: shapely.Point,
    shape: shapely.Geometry,
    reach: shapely.Geometry,
    taken: Geometries,
) -> tuple[int, shapely.Point] | None:
    found = _nearest_within(lines, point, reach)
    if found is None or not shapely.dwithin(taken, found[1], _APART_M[0]).any():
        return found
    for apart_m in _APART_M:
        crowded = shapely.union_all(shapely.buffer(taken[shapely.dwithin(taken, reach, apart_m)], apart_m))
        for region in (shape, reach):
            if found := _nearest_within(lines, point, region.difference(crowded)):
                return found
    return None


def _nearest_within(
    lines: Geometries, point: shapely.Point, region: shapely.Geometry
) -> tuple[int, shapely.Point] | None:
    """Which of the lines comes nearest to the point inside the region, and where."""
    apart_m = shapely.distance(lines, point).round(3)
    best, least_m = None, np.inf
    for line in np.argsort(apart_m, kind="stable"):
        if apart_m[line] >= least_m:
            break
        inside = lines[line].intersection(region)
        if not inside.is_empty and (distance_m := round(inside.distance(point), 3)) < least_m:
            best, least_m = (
                (int(line), shapely.get_point(shapely.shortest_line(inside, point), 0)),
                distance_m,
            )
    return best
