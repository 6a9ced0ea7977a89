"""Derive a web's links again for other roads or after closures, with the nodes where they were."""

from __future__ import annotations

import os

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Bools, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..kernels.graphs import outside_main_part, parts_of
from ..options.declare import Source
from ..options.web import RoadOptions
from .closures import closed_lines, read_closures
from .coordinates import working_crs
from .links import links_of, road_links, with_links
from .model import Roads, Web
from .network import read_network, roads_for
from .stop_links import after_closures, on_other_roads
from .streets import Streets


def relink(
    web: Web,
    roads: Source | None = None,
    closed: Source | Geometries | None = None,
    options: RoadOptions = RoadOptions(),
    monitor: Monitor = SILENT,
) -> Web:
    """The same zones and nodes, linked along `roads` or else the web's own, less what is `closed`.

    Zones may end up without links: see `cut_off`. Straight links stay unless a closure touches them, and
    so do all the links of a web that carries no roads. Shapes in `closed` are in the web's coordinates.
    """
    if isinstance(closed, (str, os.PathLike)):
        closed = read_closures(closed, web.shapes.crs, web.shapes.links, monitor=monitor)
    closures = np.asarray(() if closed is None else closed, object)
    if roads is None and not len(closures):
        return web
    if web.residents is not None:
        return _relink_stops(web, roads, closures, options, monitor)
    network = web.roads if roads is None else _other_roads(web, roads, options, monitor)
    old = links_of(web)
    if network is None:
        monitor.info(tr("The web carries no roads, so a closure removes the links that it touches."))
        return with_links(
            web, old.only(np.delete(np.arange(len(old.ends)), touched_links(web, closures, monitor))), None
        )
    straight = old.only(old.straight if roads is None else _still_needed(web, network, options))
    shut = closed_lines(np.concatenate([network.lines, straight.lines]), closures, monitor)
    straight, network = straight.only(~shut[len(network.lines) :]), network.only(~shut[: len(network.lines)])
    return with_links(web, road_links(network, monitor) + straight, network)


def cut_off(web: Web) -> Ints:
    """The zones outside the largest connected part of the web."""
    return outside_main_part(web.links, web.population)


def touched_links(web: Web, closures: Geometries, monitor: Monitor = SILENT) -> Ints:
    """The links whose own lines the closures close, in whatever coordinate system the web is."""
    lines, shapes = (gpd.GeoSeries(one, crs=web.shapes.crs) for one in (web.shapes.links, closures))
    if web.shapes.crs is not None and len(lines):
        crs = working_crs(lines, tr("Spider web"), SILENT)
        lines, shapes = lines.to_crs(crs), shapes.to_crs(crs)
    return np.flatnonzero(closed_lines(lines.to_numpy(), shapes.to_numpy(), monitor))


def _relink_stops(
    web: Web, source: Source | None, closures: Geometries, options: RoadOptions, monitor: Monitor
) -> Web:
    if source is not None:
        assert web.shapes.crs is not None  # nosec B101
        streets = Streets(*read_network(source, web.shapes.crs, web.shapes.nodes, options, None, monitor))
        stops_m = shapely.get_coordinates(web.shapes.nodes)
        on_road = streets.snapped(stops_m)[1] <= options.reach_m
        if not on_road.all():
            monitor.warn(
                tr(
                    "These stops are off the new roads, and keep the links that they had: {stops}.",
                    stops=listed(map(web.label, np.flatnonzero(~on_road).tolist())),
                )
            )
        web = on_other_roads(web, streets.roads(stops_m, on_road), monitor)
    return after_closures(web, closures, monitor) if len(closures) else web


def _still_needed(web: Web, network: Roads, options: RoadOptions) -> Bools:
    """The straight links between zones that the new roads do not connect.

    Those of a web made from borders alone only stood in for roads, so they stay only on request.
    """
    count = max(network.ends.max(), network.zone_junction.max()) + 2
    first, second = parts_of(count, network.ends)[network.zone_junction][web.links].T
    apart = (first != second) | (network.zone_junction[web.links] < 0).any(axis=1)
    return web.straight & apart & (web.roads is not None or options.off_road == "straight")


def _other_roads(web: Web, source: Source, options: RoadOptions, monitor: Monitor) -> Roads:
    crs, nodes, zones = web.shapes.crs, web.shapes.nodes, web.shapes.zones
    if crs is None or zones is None or crs != working_crs(gpd.GeoSeries(nodes, crs=crs), "", SILENT):
        raise InputError(tr("Other roads can only be used with a web that was built from zone polygons."))
    zones = np.where(shapely.is_missing(zones), nodes, zones)
    network, on_road = roads_for(source, crs, zones, nodes, options, None, monitor, keep_points=True)
    far = np.flatnonzero(shapely.distance(nodes, on_road) > options.reach_m)
    if len(far):
        monitor.warn(
            tr(
                "The nodes of these zones are more than {reach:g} m from the new roads, and are joined to "
                "them in a straight line: {zones}.",
                reach=options.reach_m,
                zones=listed(map(web.label, far.tolist())),
            )
        )
    return network
