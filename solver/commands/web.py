"""Zones or today's feed in, with roads and residents; the spider web out."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..options.declare import Command, Option, Source
from ..options.sites import SiteOptions
from ..options.web import LAYERS, STOP_LAYERS, RoadOptions, ZoneOptions
from .inputs import keeps_inputs


@keeps_inputs()
def build_web(
    zones: Source | None = None,
    out: Source | None = None,
    roads: Source | None = None,
    centroids: Source | None = None,
    closed: Source | None = None,
    *,
    feed: Source | None = None,
    stops: Source | None = None,
    residents: Source | None = None,
    places: Source | None = None,
    zone_options: ZoneOptions = ZoneOptions(),
    road_options: RoadOptions = RoadOptions(),
    site_options: SiteOptions = SiteOptions(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Make the spider web of a town and write it to the GeoPackage `out`.

    Its zones are the polygons of `zones` or else stops: those of `feed`, those of the file `stops`, and
    new ones if `stops` is "auto".
    """
    from ..files.web_file import write_web
    from ..io.atomic import check_replaceable, replacing
    from ..timetable.gtfs.reading import read_timetable
    from ..web.build import web_from_layers
    from ..web.stop_build import StopLayers, web_of_stops

    if not out:
        raise InputError(tr("{option} needs a value.", option=_title("out")))
    if Path(out).suffix.lower() != ".gpkg":
        raise InputError(tr("The web is a GeoPackage: give a name that ends in .gpkg, not {path}.", path=out))
    check_replaceable(out)
    building = Stage(monitor, 0.0, 0.9)
    if str(stops).lower() == "auto":
        stops, site_options = None, replace(site_options, choose_stops=True)
    if feed or stops or site_options.choose_stops:
        _refuse("feed" if feed else "stops", centroids=centroids, merge_to=zone_options.merge_to)
        if not residents and not zones:
            raise InputError(
                tr("Give {first} or {second}.", first=_title("residents"), second=_title("zones"))
            )
        layers = StopLayers(stops, residents, places, zones, roads, closed)
        today = read_timetable(feed, building) if feed else None
        web = web_of_stops(today, layers, zone_options, road_options, site_options, building)
    elif residents or places:
        raise InputError(
            tr(
                "{option} is for a web of stops. Give {feed} or {stops}, or set {choose}.",
                option=_title("residents" if residents else "places"),
                feed=_title("feed"),
                stops=_title("stops"),
                choose=_title("choose_stops"),
            )
        )
    elif zones:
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


def _title(key: str) -> str:
    return COMMAND.options[key].title


def _refuse(other: str, **given: object) -> None:
    for key in filter(given.get, given):
        raise InputError(
            tr("{option} does not go with {other}. Leave one out.", option=_title(key), other=_title(other))
        )


def _show(result: dict[str, Any]) -> str:
    return tr("{web}: {zones} zones and {links} links, {length_km:.1f} km in all.", **result)


COMMAND = Command(
    "web",
    phrase("Make the spider web from zones and roads, or from stops and residents."),
    build_web,
    inputs=(
        *LAYERS,
        *STOP_LAYERS,
        Option("out", "file", phrase("Spider web"), phrase("The GeoPackage to write."), required=True),
    ),
    groups={"zone_options": ZoneOptions, "road_options": RoadOptions, "site_options": SiteOptions},
    show=_show,
    main=(
        *("zones", "zone_id", "population", "merge_to", "roads"),
        *("feed", "residents", "places", "stops", "choose_stops", "out"),
    ),
)
