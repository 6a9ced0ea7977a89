"""From a road layer to the roads of a web, with a junction for each zone."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..base.arrays import Geometries, Ints
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..options.declare import Source
from ..options.web import RoadOptions
from .model import Roads
from .noding import network_of
from .placing import place_nodes
from .road_layer import Kinds, read_road_lines
from .stretches import Stretches, with_lines


def roads_for(
    source: Source,
    crs: str,
    shapes: Geometries,
    points: Geometries,
    options: RoadOptions,
    assumed_crs: str | None,
    monitor: Monitor,
    *,
    keep_points: bool = False,
) -> tuple[Roads, Geometries]:
    """The roads, and each zone's place on them. A zone that no road reaches keeps its point.

    With `keep_points`, a zone's junction is at its point, and a straight stretch leads to that place.
    """
    stretches, kinds = read_network(source, crs, shapes, options, assumed_crs, Stage(monitor, 0, 0.85))
    monitor.progress(0.85, tr("Placing the nodes"))
    can_stop = kinds.can_stop[stretches.kind]
    stretches, junction = place_nodes(
        stretches, can_stop, shapes, points, options.reach_m, Stage(monitor, 0.85, 1)
    )
    nodes = np.where(junction >= 0, shapely.points(stretches.junctions[junction]), points)
    if keep_points:
        stretches, junction = _with_access(stretches, junction, points)
    return as_roads(stretches, kinds, junction), nodes


def read_network(
    source: Source,
    crs: str,
    town: Geometries,
    options: RoadOptions,
    assumed_crs: str | None,
    monitor: Monitor,
) -> tuple[Stretches, Kinds]:
    monitor.progress(0.0, tr("Reading the roads"))
    lines = read_road_lines(
        source, crs, shapely.total_bounds(town), options, assumed_crs, Stage(monitor, 0, 0.35)
    )
    monitor.progress(0.35, tr("Joining the roads"))
    return network_of(lines, options, Stage(monitor, 0.35, 1)), lines.kinds


def as_roads(stretches: Stretches, kinds: Kinds, zone_junction: Ints) -> Roads:
    one_way = stretches.one_way if stretches.one_way.any() else None
    return Roads(stretches.lines, stretches.ends, kinds.speed_kmh[stretches.kind], zone_junction, one_way)


def _with_access(stretches: Stretches, junction: Ints, points: Geometries) -> tuple[Stretches, Ints]:
    zones = np.flatnonzero(junction >= 0)
    kind_at = np.empty(len(stretches.junctions), int)
    kind_at[stretches.ends] = stretches.kind[:, None]
    own = junction.copy()
    own[zones] = len(stretches.junctions) + np.arange(len(zones))
    widened = replace(
        stretches, junctions=np.vstack([stretches.junctions, shapely.get_coordinates(points[zones])])
    )
    return with_lines(widened, np.column_stack([own[zones], junction[zones]]), kind_at[junction[zones]]), own
