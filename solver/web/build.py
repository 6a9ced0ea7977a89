"""From layers to a spider web."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..base.arrays import Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..kernels.graphs import outside_main_part
from ..options.declare import Source
from ..options.web import RoadOptions, ZoneOptions
from .areas import Areas, read_areas
from .borders import joining_links, shared_borders
from .centroids import with_centroids
from .closures import closed_lines, read_closures
from .limits import check_zone_count
from .links import Links, road_links, straight_links
from .merging import inhabited_parts, merged
from .model import Roads, Shapes, Web
from .network import roads_for

_FAR_KM = 2.0


def web_from_layers(
    zones: Source,
    roads: Source | None,
    centroids: Source | None,
    closed: Source | None,
    zone_options: ZoneOptions,
    road_options: RoadOptions,
    monitor: Monitor = SILENT,
) -> Web:
    """A connected web of the zones, along the roads if there are any."""
    monitor.progress(0.0, tr("Reading the zones"))
    areas = read_areas(zones, zone_options, monitor)
    check_zone_count(zone_options.merge_to or len(areas.ids))
    if len(areas.ids) < 2:
        raise InputError(
            tr("A web needs at least two zones, and the layer has {count}.", count=len(areas.ids))
        )
    if centroids is not None:
        areas = with_centroids(areas, centroids, zone_options.crs, monitor)
    closures = (
        read_closures(closed, areas.crs, areas.shapes, zone_options.crs, monitor)
        if closed
        else np.empty(0, object)
    )
    town, zone_of = areas, np.arange(len(areas.ids))
    if zone_options.merge_to:
        monitor.progress(0.05, tr("Merging the areas"))
        merging = Stage(monitor, 0.05, 0.3 if roads else 0.9)
        town, zone_of = merged(areas, zone_options.merge_to, road_options.snap_m, merging)
    network = None
    if roads is None:
        monitor.progress(0.9, tr("Linking the zones"))
        pairs = shared_borders(town.shapes, road_options.snap_m, monitor)
        links = _not_closed(straight_links(town.points, pairs, road_options.detour), closures, monitor)
    else:
        reading = Stage(monitor, 0.3 if zone_options.merge_to else 0.05, 0.9)
        homes = inhabited_parts(town, areas, zone_of) if zone_options.merge_to else town.shapes
        network, nodes = roads_for(
            roads, town.crs, homes, town.points, road_options, zone_options.crs, reading
        )
        town = _with_nodes(town, nodes, monitor)
        monitor.progress(0.9, tr("Linking the zones"))
        network = network.only(~closed_lines(network.lines, closures, monitor))
        links = road_links(network, monitor)
    stop_if_cancelled(monitor)
    kept, links = _connected(town, links, network, len(closures) > 0, road_options, monitor)
    return _web(areas, town, zone_of, kept, links, network)


def _with_nodes(town: Areas, nodes: Geometries, monitor: Monitor) -> Areas:
    if len(far := np.flatnonzero(shapely.distance(town.points, nodes) > 1000 * _FAR_KM)):
        monitor.warn(
            tr(
                "The nearest road of these zones is over {km:g} km from where their people live: {zones}. "
                "Check that the road layer covers them.",
                km=_FAR_KM,
                zones=town.labels(far),
            )
        )
    return replace(town, points=nodes)


def _not_closed(links: Links, closures: Geometries, monitor: Monitor) -> Links:
    return links.only(~closed_lines(links.lines, closures, monitor))


def _connected(
    town: Areas,
    links: Links,
    network: Roads | None,
    has_closures: bool,
    options: RoadOptions,
    monitor: Monitor,
) -> tuple[Ints, Links]:
    """The zones that stay and their links, once those that are cut off are dealt with as the user chose."""
    everyone, cut_off = np.arange(len(town.ids)), outside_main_part(links.ends, town.population)
    if not len(cut_off):
        return everyone, links
    if options.off_road == "straight":
        monitor.warn(
            tr("These zones are joined to the web by straight lines: {zones}.", zones=town.labels(cut_off))
        )
        return everyone, links + straight_links(
            town.points, _straight_pairs(town, links, network, options), options.detour
        )
    if options.off_road == "error" or not len(links.ends):
        raise _cut_off_error(
            town.labels(cut_off if len(links.ends) else everyone), network, has_closures, options
        )
    monitor.warn(tr("These zones are cut off, and are left out: {zones}.", zones=town.labels(cut_off)))
    kept = np.delete(everyone, cut_off)
    links = links.only(np.isin(links.ends[:, 0], kept))
    return kept, replace(links, ends=np.searchsorted(kept, links.ends))


def _straight_pairs(town: Areas, links: Links, network: Roads | None, options: RoadOptions) -> Ints:
    """The pairs to link by straight lines: as few as join everything, if the roads' web has only gaps.

    Where several neighbours are off the roads, the layer does not cover them, and they are linked as they
    would be with no road layer: to each other, and each to its nearest neighbour on the roads.
    """
    pairs = borders = np.empty((0, 2), int)
    if network is not None:
        borders = shared_borders(town.shapes, options.snap_m)
        off_road = network.zone_junction[borders] < 0
        edge = off_road.sum(axis=1) == 1
        onto_roads, owner = borders[edge], borders[edge][off_road[edge]]
        order = np.argsort(shapely.distance(*town.points[onto_roads].T), kind="stable")
        nearest = onto_roads[order][np.unique(owner[order], return_index=True)[1]]
        pairs = np.vstack([borders[off_road.all(axis=1)], nearest])
    return np.vstack([pairs, joining_links(town.points, np.vstack([links.ends, pairs]), borders)])


def _cut_off_error(zones: str, network: Roads | None, has_closures: bool, options: RoadOptions) -> InputError:
    names = {"zones": zones, "option": options.title("off_road")}
    if has_closures:
        return InputError(
            tr(
                "With the closures, these zones are cut off from the rest: {zones}. Set {option} to link "
                "them by straight lines (straight) or to leave them out (drop).",
                **names,
            )
        )
    if network is None:
        return InputError(
            tr(
                "These zones share no border with the rest: {zones}. Set {option} to link them by straight "
                "lines (straight) or to leave them out (drop).",
                **names,
            )
        )
    return InputError(
        tr(
            "The connected roads do not reach these zones: {zones}. Check that the road layer covers them, "
            "or set {option} to link them by straight lines (straight) or to leave them out (drop).",
            **names,
        )
    )


def _web(areas: Areas, town: Areas, zone_of: Ints, kept: Ints, links: Links, network: Roads | None) -> Web:
    zones, inside = town.only(kept), np.flatnonzero(np.isin(zone_of, kept))
    return Web(
        zone_ids=zones.ids,
        names=zones.names,
        population=zones.population,
        links=links.ends.astype(np.int32),
        length_km=links.length_km,
        time_min=links.time_min,
        straight=links.straight,
        shapes=Shapes(zones.crs, zones.points, links.lines, zones.shapes, links.own_lines_back),
        members={areas.ids[area]: town.ids[zone_of[area]] for area in inside},
        area_names={areas.ids[area]: areas.names[area] for area in inside if areas.names[area]},
        attraction=zones.attraction,
        roads=network and replace(network, zone_junction=network.zone_junction[kept]),
    )
