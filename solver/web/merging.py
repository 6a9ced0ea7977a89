"""Merge small areas into zones, and give those ids, names and nodes."""

from __future__ import annotations

from collections import Counter

import numpy as np
import shapely

from ..base.arrays import Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage, stop_if_cancelled
from ..io.fields import plain
from ..kernels.graphs import outside_main_part, parts_of
from .areas import Areas, weighted_point
from .borders import shared_borders
from .districts import districts

_SLIVER_WIDTH_M = 30.0


def merged(areas: Areas, count: int, gap_m: float, monitor: Monitor) -> tuple[Areas, Ints]:
    """`count` contiguous zones of similar population and compact shape, and the zone of each area."""
    if count > len(areas.ids):
        raise InputError(
            tr(
                "{areas} areas cannot be merged to {zones} zones. Ask for fewer.",
                areas=len(areas.ids),
                zones=count,
            )
        )
    weights = areas.population
    if not weights.sum() > 0:
        monitor.warn(tr("With no population to go by, the zones get similar numbers of areas."))
        weights = np.ones(len(areas.ids))
    mains = _main_polygons(areas)
    pairs = _with_islets(areas, weights, _neighbours(areas.shapes, mains, gap_m, monitor), monitor)
    if (islands := parts_of(len(weights), pairs).max() + 1) > count:
        raise InputError(
            tr(
                "The areas form {islands} separate pieces of land, which cannot make {zones} contiguous "
                "zones. Ask for more zones, raise the snapping tolerance, or remove these: {areas}.",
                islands=islands,
                zones=count,
                areas=areas.labels(outside_main_part(pairs, weights)),
            )
        )
    zone_of = districts(mains, weights, pairs, count, Stage(monitor, 0.2, 0.9))
    zone_of = _north_to_south(zone_of, shapely.get_y(areas.points))
    zones = _zones(areas, zone_of, weights, monitor)
    if areas.population.sum() > 0:
        monitor.info(
            tr(
                "{areas} areas are merged to {zones} zones of {least:,.0f} to {most:,.0f} people.",
                areas=len(areas.ids),
                zones=count,
                least=zones.population.min(),
                most=zones.population.max(),
            )
        )
    return zones, zone_of


def inhabited_parts(zones: Areas, areas: Areas, zone_of: Ints) -> Geometries:
    """Each merged zone without the detached pieces of its areas, whose roads do not serve its people."""
    parts, zone = shapely.get_parts(zones.shapes, return_index=True)
    to_people_m = shapely.distance(
        parts, np.array([shapely.multipoints(areas.points[zone_of == one]) for one in zone])
    )
    # Every part that people live in is at distance 0; a zone with none keeps its nearest part.
    kept = to_people_m <= np.minimum.reduceat(to_people_m, np.flatnonzero(np.diff(zone, prepend=-1)))[zone]
    return shapely.multipolygons(parts[kept], indices=zone[kept])


def _main_polygons(areas: Areas) -> Geometries:
    """Each area without its detached pieces: the polygon that its people live in."""
    parts, area = shapely.get_parts(areas.shapes, return_index=True)
    order = np.lexsort((shapely.distance(parts, areas.points[area]), area))
    return parts[order[np.unique(area[order], return_index=True)[1]]]


def _neighbours(shapes: Geometries, mains: Geometries, gap_m: float, monitor: Monitor) -> Ints:
    """Areas whose main polygons touch. Gaps and detached pieces count only to hold the land together."""
    close = shared_borders(mains, gap_m, monitor)
    pairs = _bridged(len(shapes), close[shapely.intersects(*mains[close].T)], close)
    if parts_of(len(shapes), pairs).any():
        pairs = _bridged(len(shapes), pairs, shared_borders(shapes, gap_m, monitor))
    return pairs


def _bridged(count: int, pairs: Ints, more: Ints) -> Ints:
    """`pairs`, with those of `more` that join what they leave apart."""
    part = parts_of(count, pairs)
    return np.vstack([pairs, more[part[more[:, 0]] != part[more[:, 1]]]])


def _with_islets(areas: Areas, weights: Floats, pairs: Ints, monitor: Monitor) -> Ints:
    """Make each uninhabited island the neighbour of the nearest land, so that it does not use up a zone."""
    part = parts_of(len(weights), pairs)
    inhabited = (np.bincount(part, weights) > 0)[part]
    islets, land = np.flatnonzero(~inhabited), np.flatnonzero(inhabited)
    if not len(islets):
        return pairs
    monitor.info(
        tr("These uninhabited islands go with the nearest land: {areas}.", areas=areas.labels(islets))
    )
    first = islets[np.unique(part[islets], return_index=True)[1]]
    nearest = land[shapely.STRtree(areas.shapes[land]).nearest(areas.shapes[first])]
    return np.vstack([pairs, np.column_stack([first, nearest])])


def _north_to_south(zone_of: Ints, north: Floats) -> Ints:
    """The zones renumbered by their areas' mean northing, so that the ids read down the map."""
    return np.argsort(np.argsort(-np.bincount(zone_of, north) / np.bincount(zone_of), kind="stable"))[zone_of]


def _zones(areas: Areas, zone_of: Ints, weights: Floats, monitor: Monitor) -> Areas:
    members = [np.flatnonzero(zone_of == zone) for zone in range(zone_of.max() + 1)]
    shapes, points = np.empty((2, len(members)), object)
    for zone, one in enumerate(members):
        stop_if_cancelled(monitor)
        shapes[zone] = _without_slivers(shapely.union_all(areas.shapes[one]), areas.points[zone_of != zone])
        points[zone] = weighted_point(shapes[zone], areas.points[one], weights[one])
    return Areas(
        areas.crs,
        _ids(len(members), areas.ids),
        _names(areas.names, weights, members),
        np.bincount(zone_of, areas.population),
        None if areas.attraction is None else np.bincount(zone_of, areas.attraction),
        shapes,
        points,
    )


def _without_slivers(shape: shapely.Geometry, others: Geometries) -> shapely.Geometry:
    """Fill the narrow holes that are left between areas whose borders do not quite agree."""

    def is_real(hole: shapely.Polygon) -> bool:
        # Twice the area over the perimeter is the width of a long, thin shape.
        return 2 * hole.area / hole.length > _SLIVER_WIDTH_M or hole.intersects(others).any()

    polygons = [
        shapely.Polygon(part.exterior, [ring for ring in part.interiors if is_real(shapely.Polygon(ring))])
        for part in shapely.get_parts(shape)
    ]
    return shapely.union_all(polygons)


def _ids(count: int, area_ids: tuple[str, ...]) -> tuple[str, ...]:
    """01, 02 and so on; Z01 where an OD table could not tell those from the small areas' own ids."""
    taken = {plain(area_id).lstrip("0") for area_id in area_ids}
    numbers = [f"{number:0{max(2, len(str(count)))}}" for number in range(1, count + 1)]
    prefix = ""
    while any((prefix.lower() + number).lstrip("0") in taken for number in numbers):
        prefix += "Z"
    return tuple(prefix + number for number in numbers)


def _names(area_names: tuple[str, ...], weights: Floats, members: list[Ints]) -> tuple[str, ...]:
    """The name under which most of each zone's people live, numbered where zones share it."""
    names = []
    for one in members:
        people: dict[str, float] = {}
        for area in one:
            people[area_names[area]] = people.get(area_names[area], 0.0) + weights[area]
        names.append(max(filter(None, people), key=people.__getitem__, default=""))
    uses = Counter(names)
    return tuple(
        f"{name} ({names[: zone + 1].count(name)})" if name and uses[name] > 1 else name
        for zone, name in enumerate(names)
    )
