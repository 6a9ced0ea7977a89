"""The options of building a web."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Option, Options, option

METRES, KMH = phrase("m"), phrase("km/h")


@dataclass(frozen=True)
class ZoneOptions(Options):
    """How to read the zone layer, and whether to merge its areas."""

    zone_id: str | None = option(
        None,
        "field",
        phrase("Zone id field"),
        phrase("The field that identifies each area. Unset, a well-known one such as KEY_CODE is used."),
    )
    zone_name: str | None = option(
        None,
        "field",
        phrase("Zone name field"),
        phrase("The field with each area's name. Unset, a well-known one such as S_NAME is used."),
        advanced=True,
    )
    population: str | None = option(
        None,
        "field",
        phrase("Population field"),
        phrase("The field with each area's population. Unset, a well-known one such as JINKO is used."),
    )
    attraction: str | None = option(
        None,
        "field",
        phrase("Attraction field"),
        phrase("A count of what draws trips to each area, such as jobs, for the gravity estimate."),
        advanced=True,
    )
    merge_to: int | None = option(
        None,
        "int",
        phrase("Merge to this many zones"),
        phrase("Merge the areas into contiguous zones of similar population. Unset, each area is a zone."),
        minimum=2,
    )
    crs: str | None = option(
        None,
        "text",
        phrase("Coordinate system of layers that have none"),
        phrase("A code such as EPSG:6678, for files that do not state their coordinate system."),
        advanced=True,
    )


@dataclass(frozen=True)
class RoadOptions(Options):
    """How to make a network of the road layer, and what to do where it does not reach."""

    off_road: str = option(
        "error",
        "choice",
        phrase("Zones that no road reaches"),
        phrase("What to do with an island, or with a zone that the connected roads do not reach."),
        choices={
            "error": phrase("Stop and name them"),
            "straight": phrase("Link them by straight lines"),
            "drop": phrase("Leave them out"),
        },
    )
    road_class: str | None = option(
        None,
        "field",
        phrase("Road class field"),
        phrase("The field with each road's class. Unset, a well-known one such as highway is used."),
        advanced=True,
    )
    keep_classes: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Road classes to use"),
        phrase(
            "Only these classes, comma-separated, or * for all. Unset, all but those that a bus cannot "
            "use, such as footways, tracks and railways."
        ),
        advanced=True,
    )
    skip_classes: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("More road classes to leave out"),
        phrase("Further classes that the bus does not use, comma-separated, such as motorway,service."),
        advanced=True,
    )
    road_level: str | None = option(
        None,
        "field",
        phrase("Bridge or level field"),
        phrase(
            "Roads with different values in this field do not meet where they cross; empty, 0 or no is the "
            "ground. Unset, well-known fields such as bridge, tunnel and layer are used."
        ),
        advanced=True,
    )
    road_speed: str | None = option(
        None,
        "field",
        phrase("Road speed field"),
        phrase("The field with the bus's speed on each road, in km/h. Links then have their own times."),
        advanced=True,
    )
    default_speed_kmh: float = option(
        30.0,
        "float",
        phrase("Speed where the field is empty"),
        phrase("The speed on roads that have no value in the road speed field."),
        flag="--default-speed",
        unit=KMH,
        minimum=0.1,
        maximum=500,
        advanced=True,
    )
    crossings: str = option(
        "auto",
        "choice",
        phrase("Roads that cross without a shared vertex"),
        phrase(
            "Automatic takes them as junctions, unless the layer has a shared vertex at nearly all its "
            "junctions and marks no bridges. A marked bridge or tunnel never joins what it crosses."
        ),
        choices={
            "auto": phrase("Automatic"),
            "junction": phrase("They meet at a junction"),
            "overpass": phrase("One passes over the other"),
        },
        advanced=True,
    )
    snap_m: float = option(
        5.0,
        "float",
        phrase("Snapping tolerance"),
        phrase("A road that ends this near to another is joined to it, and areas this near share a border."),
        flag="--snap",
        unit=METRES,
        minimum=0,
        maximum=200,
        advanced=True,
    )
    reach_m: float = option(
        100.0,
        "float",
        phrase("Reach of a road"),
        phrase("A road reaches a zone if it enters it or passes within this distance of its border."),
        flag="--reach",
        unit=METRES,
        minimum=0,
        maximum=20_000,
        advanced=True,
    )
    detour: float = option(
        1.3,
        "float",
        phrase("Detour factor"),
        phrase("A link that follows no road is this many times as long as its straight line."),
        minimum=1,
        maximum=10,
        advanced=True,
    )


LAYERS = (
    Option("zones", "file", phrase("Zones"), phrase("Polygons of zones or small areas.")),
    Option(
        "roads",
        "file",
        phrase("Roads"),
        phrase("Road lines. Without them, zones that share a border are linked by straight lines."),
    ),
    Option(
        "centroids",
        "file",
        phrase("Centroids"),
        phrase("A point for each area. Without them, nodes are placed where the people live."),
    ),
    Option(
        "closed",
        "file",
        phrase("Closures"),
        phrase("Points, lines or polygons that close roads, such as a lost bridge or a flooded area."),
    ),
)
"""The files that a web of zones is built from."""

STOP_LAYERS = (
    Option(
        "feed",
        "file",
        phrase("Today's timetable (GTFS)"),
        phrase("A zip or a folder. The web is then made of its stops, and of the hops that its buses drive."),
    ),
    Option(
        "stops",
        "file",
        phrase("Your own stops"),
        phrase(
            "A layer, or a table of name, lon and lat. They are added to those of today's timetable, if any. "
            "The word auto in place of a file has new stops chosen."
        ),
    ),
    Option(
        "residents",
        "file",
        phrase("Residents"),
        phrase(
            "For a web of stops: a layer, a table of lon, lat and population, or a table of mesh codes and "
            "populations. Unset, the people of the zones are spread over them."
        ),
    ),
    Option(
        "places",
        "file",
        phrase("Places"),
        phrase(
            "For a web of stops: the station, hospital, shops and so on, as a layer or a table of name, lon, "
            "lat and weight. The heaviest is the centre."
        ),
    ),
)
"""The further files of a stop web."""
