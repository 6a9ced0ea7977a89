"""Zones or today's feed in, with roads and residents; the spider web out."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..options.declare import Command, Option, Source
from ..options.sites import SiteOptions
from ..options.web import LAYERS, STOP_LAYERS, RoadOptions, ZoneOptions

if TYPE_CHECKING:
    from ..web.model import Web


def build_web(
    zones: Source | None = None,
    out: Source | None = None,
    roads: Source | None = None,
    centroids: Source | None = None,
    closed: Source | None = None,
    *,
    feed: Source | None = None,
    residents: Source | None = None,
    places: Source | None = None,
    zone_options: ZoneOptions = ZoneOptions(),
    road_options: RoadOptions = RoadOptions(),
    site_options: SiteOptions = SiteOptions(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Make the spider web of a town and write it to the GeoPackage `out`.

    Its zones are the polygons of `zones` or, given a `feed`, today's stops.
    """
    from ..files.web_file import check_web_path, write_web
    from ..io.atomic import check_writable, replacing
    from ..web.build import web_from_layers

    if not out:
        raise InputError(tr("{option} needs a value.", option=_title("out")))
    check_web_path(out, (zones, roads, centroids, closed, feed, residents, places))
    check_writable(Path(out).parent)
    building = Stage(monitor, 0.0, 0.9)
    if feed:
        _refuse("feed", roads=roads, centroids=centroids, merge_to=zone_options.merge_to)
        web = _stop_web(
            feed, residents, places, zones, closed, zone_options, road_options, site_options, building
        )
    elif zones:
        _refuse_without("feed", residents=residents, places=places)
        web = web_from_layers(zones, roads, centroids, closed, zone_options, road_options, building)
    else:
        raise InputError(tr("Give {first} or {second}.", first=_title("zones"), second=_title("feed")))
    monitor.progress(0.9, tr("Writing the web"))
    with replacing(out) as path:
        write_web(web, path)
        stop_if_cancelled(monitor)
    monitor.progress(1.0)
    return {
        "web": str(out),
        "zones": web.zone_count,
        "links": len(web.links),
        "straight_links": int(web.straight.sum()),
        "length_km": float(web.length_km.sum()),
    }


def _stop_web(
    feed: Source,
    residents: Source | None,
    places: Source | None,
    zones: Source | None,
    closed: Source | None,
    zone_options: ZoneOptions,
    road_options: RoadOptions,
    site_options: SiteOptions,
    monitor: Monitor,
) -> Web:
    from ..files.gtfs.reading import read_feed
    from ..web.areas import read_areas
    from ..web.closures import closed_lines, read_closures
    from ..web.links import links_of, with_links
    from ..web.people import check_stop_web, settlements, with_people
    from ..web.places import read_places
    from ..web.residents import read_residents
    from ..web.spreading import spread_areas
    from ..web.stop_web import web_from_feed

    areas = read_areas(zones, zone_options, monitor) if zones else None
    if not residents and not areas:
        raise InputError(tr("Give {first} or {second}.", first=_title("residents"), second=_title("zones")))
    monitor.progress(0.1, tr("Reading the feed"))
    web = web_from_feed(read_feed(feed, monitor), areas and areas.crs, road_options.detour, monitor)
    crs, assumed = web.shapes.crs, zone_options.crs
    if closed:
        shut = closed_lines(web.shapes.links, read_closures(closed, crs, assumed, monitor), monitor)
        web = with_links(web, links_of(web).only(~shut), None)
    monitor.progress(0.7, tr("Reading the residents"))
    if residents:
        people = read_residents(residents, crs, areas, site_options.residents_field, assumed, monitor)
    else:
        people = spread_areas(areas, None)
    goals = read_places(places, crs, assumed, monitor) if places else None
    web = with_people(replace(web, areas=areas and settlements(areas)), people, goals)
    check_stop_web(web, monitor)
    return web


def _title(key: str) -> str:
    return COMMAND.options[key].title


def _refuse(other: str, **given: object) -> None:
    for key in filter(given.get, given):
        raise InputError(
            tr("{option} does not go with {other}. Leave one out.", option=_title(key), other=_title(other))
        )


def _refuse_without(other: str, **given: object) -> None:
    for key in filter(given.get, given):
        raise InputError(
            tr("{option} is for a web of stops. Give {other} too.", option=_title(key), other=_title(other))
        )


def _show(result: dict[str, Any]) -> str:
    return tr("{web}: {zones} zones and {links} links, {length_km:.1f} km in all.", **result)


COMMAND = Command(
    "web",
    phrase("Make the spider web from zones and roads, or from today's stops."),
    build_web,
    inputs=(
        *LAYERS,
        *STOP_LAYERS,
        Option("out", "file", phrase("Spider web"), phrase("The GeoPackage to write."), required=True),
    ),
    groups={"zone_options": ZoneOptions, "road_options": RoadOptions, "site_options": SiteOptions},
    show=_show,
)
