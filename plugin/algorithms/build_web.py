"""busweb:buildweb, the twin of `busweb web`."""

from __future__ import annotations

from typing import ClassVar

from ...solver.base.i18n import phrase
from ...solver.commands import web
from ..toolbox.command import CommandAlgorithm
from ..toolbox.results import Figure, OutputLayer
from ..toolbox.sources import ANY_GEOMETRY, LINES, POINTS, POLYGONS, TABLE, Layer


class BuildWeb(CommandAlgorithm):
    ID = "buildweb"
    TITLE = phrase("Build spider web")
    GROUP = "prepare"
    HELP = (
        phrase("Reduces a town to one node for each zone, and one link for each pair of neighbouring zones."),
        phrase(
            "With roads, each link follows the quickest road between two nodes, and zones with no road "
            "between them are not linked. Without roads, zones that share a border are linked by straight "
            "lines. The layers may be in any coordinate systems."
        ),
        phrase(
            "Census small areas are usually too fine to plan on: merge them to about 25 zones. To use the "
            "web in the next step, choose its Links layer."
        ),
        phrase(
            "Given today's timetable as GTFS, and the residents, it makes a web of stops for the service "
            "model instead: a node for each stop, and a link for each hop that a bus drives."
        ),
        phrase(
            'To start from nothing, or to add stops, tick "Choose new stops" or give your own. With roads, '
            "the stops are linked along them; without, by straight lines, and a plan is only a sketch."
        ),
    )
    COMMAND = web.COMMAND
    INPUTS: ClassVar = {
        "zones": Layer(POLYGONS, fields=("zone_id", "zone_name", "population", "attraction")),
        "roads": Layer(LINES, fields=("road_class", "road_speed", "road_level")),
        "centroids": Layer(POINTS),
        "closed": Layer(ANY_GEOMETRY),
        "stops": Layer(TABLE),
        "residents": Layer(TABLE),
        "places": Layer(TABLE),
    }
    OUT_FILTER = phrase("GeoPackage files (*.gpkg)")
    STACK = phrase("Spider web")
    LAYERS = (
        OutputLayer("OUT_PLACES", phrase("Places"), POINTS, "places"),
        OutputLayer("OUT_NODES", phrase("Nodes"), POINTS, "nodes"),
        OutputLayer("OUT_LINKS", phrase("Links"), LINES, "links"),
        OutputLayer("OUT_RESIDENTS", phrase("Residents"), POINTS, "residents"),
        OutputLayer("OUT_ZONES", phrase("Zones"), POLYGONS, "zones"),
    )
    FIGURES = (
        Figure("ZONE_COUNT", phrase("Number of zones"), "zones"),
        Figure("LINK_COUNT", phrase("Number of links"), "links"),
    )
