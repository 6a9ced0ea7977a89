"""From today's feed, stops, roads and residents to a stop web."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Geometries
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.declare import Source
from ..options.sites import SiteOptions
from ..options.web import RoadOptions, ZoneOptions
from ..timetable.model import Timetable, degrees_of
from .areas import Areas, read_areas
from .closures import read_closures
from .model import Shapes, Sites, Web
from .network import read_network
from .new_stops import with_new_stops
from .outsiders import check_one_town
from .own_stops import NO_STOPS, read_stops
from .people import check_stop_web, settlements, with_people
from .places import read_places
from .point_rows import Town
from .residents import residents_and_crs
from .spreading import spread_areas
from .stop_links import after_closures
from .stop_web import web_from_feed
from .streets import Streets


class StopLayers(NamedTuple):
    """It has `residents` or `zones`."""

    stops: Source | None
    residents: Source | None
    places: Source | None
    zones: Source | None
    roads: Source | None
    closed: Source | None


def web_of_stops(
    feed: Timetable | None,
    layers: StopLayers,
    zone_options: ZoneOptions,
    road_options: RoadOptions,
    site_options: SiteOptions,
    monitor: Monitor = SILENT,
) -> Web:
    """Today's stops and hops, if there is a feed, with the stops and links that the layers add."""
    assumed = zone_options.crs
    areas = read_areas(layers.zones, zone_options, monitor) if layers.zones else None
    stops = gpd.GeoSeries(shapely.points(degrees_of(feed.stops)), crs=4326) if feed and feed.stops else None
    if areas and stops is not None:
        check_one_town(areas, stops.to_crs(areas.crs).to_numpy())
    crs, people = areas.crs if areas else "", None
    if layers.residents:
        monitor.progress(0.05, tr("Reading the residents"))
        people, crs = residents_and_crs(
            layers.residents, areas, stops, site_options.residents_field, assumed, monitor
        )
    web = web_from_feed(feed, crs, road_options.detour, monitor) if feed else _empty_web(crs)
    town = np.concatenate([web.shapes.nodes, people.points if people else (), areas.shapes if areas else ()])
    streets = None
    if layers.roads:
        streets = Streets(
            *read_network(layers.roads, crs, town, road_options, assumed, Stage(monitor, 0.25, 0.5))
        )
    people = people or _spread(areas, streets.lines if streets else None, zone_options, monitor)
    known = Town(crs, town, people)
    places = read_places(layers.places, known, assumed, monitor) if layers.places else None
    web = replace(web, residents=people, places=places, areas=settlements(areas) if areas else None)
    if layers.stops or streets or site_options.choose_stops:
        own = read_stops(layers.stops, known, assumed, monitor) if layers.stops else NO_STOPS
        web = with_new_stops(web, own, streets, site_options, road_options, Stage(monitor, 0.5, 0.95))
    if layers.closed:
        web = after_closures(
            web, read_closures(layers.closed, crs, town, assumed, monitor), Stage(monitor, 0.95, 1)
        )
    web = with_people(web, people, places)
    check_stop_web(web, monitor)
    return web


def _empty_web(crs: str) -> Web:
    none, shapes = np.empty(0), shapely.empty(0)
    return Web((), (), none, np.empty((0, 2), np.int32), none, none, none > 0, Shapes(crs, shapes, shapes))


def _spread(areas: Areas | None, roads: Geometries | None, options: ZoneOptions, monitor: Monitor) -> Sites:
    assert areas is not None  # nosec B101
    if not (areas.population > 0).any():
        raise InputError(
            tr(
                "The zones have no population. Give the residents, or set {option}.",
                option=options.title("population"),
            )
        )
    monitor.warn(
        tr("With no residents given, each zone's people are spread evenly over it. A mesh would do better.")
        if roads is None
        else tr("With no residents given, each zone's people are spread along its roads.")
    )
    return spread_areas(areas, roads)
