"""The layers that only the report draws: a quiet base, and one route at a time."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Floats, Geometries, Ints
from ..base.i18n import phrase, tr
from ..files.plan_layers import Styled
from ..problem.plan import Plan
from ..styles.legends import single
from ..styles.plan import NAME
from ..styles.qml import Entry, Label, Legend, kept_clear, style
from ..styles.symbols import INK, WHITE, fill, line, marker
from ..web.model import Web
from .document import ROUTE_VARIABLE

TITLES = {
    "routes": phrase("Routes"),
    "stops": phrase("Stops"),
    "link_loads": phrase("Link loads"),
    "zone_service": phrase("Zone service"),
    "changes": phrase("Where people change"),
    "places": phrase("Zone names"),
    "served_places": phrase("Zones served"),
    "network": phrase("Bus routes"),
    "one_route": phrase("This route"),
    "its_stops": phrase("Stops of this route"),
    "roads": phrase("Roads"),
    "zones": phrase("Zones"),
}
_MOST_ROADS = 5000
# Shares of the map's width: that of its enlarged centre, and the least that two stops need between them.
_CENTRE_SHARE, _CRAMPED_SHARE = 0.4, 0.04
_THIS_ROUTE = f'"route" = @{ROUTE_VARIABLE}'


def base_layers(plan: Plan, layers: dict[str, Styled]) -> dict[str, Styled]:
    """`layers` are those of the plan."""
    web, links = plan.problem.web, layers["link_loads"].table
    places = gpd.GeoDataFrame(
        {"zone_id": web.zone_ids, "name": web.names}, geometry=web.shapes.nodes, crs=web.shapes.crs
    )
    names = Label(NAME, size_pt=6.5, colour="#3c444d", priority=2, distance_mm=2)
    found = {
        "places": Styled(
            places, style(single(tr("Zone"), marker(WHITE, 1.4, outline=INK, outline_mm=0.2)), names), "Point"
        ),
        "network": Styled(
            links.loc[links["route_count"] > 0, ["routes", "geometry"]],
            style(single(tr("Bus routes"), line("#8f98a3", 0.5))),
            "LineString",
        ),
        "one_route": _one_route(layers["routes"].table),
        "its_stops": _its_stops(plan),
    }
    # The zones without a route are named by the layer that shades them.
    found["served_places"] = found["places"]._replace(table=places[layers["zone_service"].table["served"]])
    if web.roads is not None:
        found["roads"] = _roads(web.roads.lines, web.shapes.crs)
    elif web.shapes.zones is None:
        found["roads"] = _roads(web.shapes.links, web.shapes.crs)
    if web.shapes.zones is not None:
        outlines = places.set_geometry(gpd.GeoSeries(web.shapes.zones, crs=web.shapes.crs))
        found["zones"] = Styled(
            outlines, style(single(tr("Zone"), fill("#ebede6", WHITE, 0.35))), "MultiPolygon"
        )
    return found


def web_bounds(web: Web, links: Geometries | None = None) -> list[float]:
    """The nodes and the given lines, or else every link; and the town's edge where that is near."""
    own = shapely.total_bounds([*web.shapes.nodes, *(web.shapes.links if links is None else links)])
    town = np.array(town_bounds(web))
    return np.where(abs(town - own) < 0.06 * _span(own), town, own).tolist()


def route_bounds(web: Web, line: shapely.LineString) -> list[float]:
    """A short route is shown with enough of the town about it to be found."""
    reach = 0.16 * _span(shapely.total_bounds(web.shapes.nodes))
    return shapely.total_bounds([line, line.envelope.centroid.buffer(reach)]).tolist()


def _span(bounds: Floats) -> float:
    return float((bounds[2:] - bounds[:2]).max()) or 1.0


def town_bounds(web: Web) -> list[float]:
    """The web and its zones, but for islets, which would shrink the town on the page."""
    shapes = [*web.shapes.nodes, *web.shapes.links]
    if web.shapes.zones is not None:
        parts = shapely.get_parts(web.shapes.zones)
        shapes += list(parts[shapely.area(parts) > 0.002 * shapely.area(parts).sum()])
    return shapely.total_bounds(shapes).tolist()


def centre_bounds(web: Web, stops: Ints) -> list[float] | None:
    """Where stops crowd too much to be read on a map of the whole town; None if nowhere."""
    points = shapely.get_coordinates(web.shapes.nodes[stops])
    apart = np.abs(points[:, None] - points).max(axis=2) / _span(np.array(web_bounds(web)))
    cramped = (apart < _CRAMPED_SHARE).sum(axis=1) > 1
    near = apart <= _CENTRE_SHARE / 2
    counts = (near & cramped).sum(axis=1)
    if counts.max() < max(6, cramped.sum() / 2):
        return None
    crowd = points[near[counts.argmax()]]
    if (crowd == crowd[0]).all():
        return None
    return [*crowd.min(axis=0).tolist(), *crowd.max(axis=0).tolist()]


def _roads(lines: Geometries, crs: str | None) -> Styled:
    """Every page carries its own copy in the PDF, so a city's roads are thinned to its longest."""
    joined = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines)))
    longest = joined[np.argsort(-shapely.length(joined), kind="stable")[:_MOST_ROADS]]
    table = gpd.GeoDataFrame(geometry=[shapely.multilinestrings(longest)], crs=crs)
    return Styled(table, style(single(tr("Roads"), line("#c6c3b9", 0.18))), "MultiLineString")


def _one_route(routes: gpd.GeoDataFrame) -> Styled:
    symbol = line(WHITE, 2.4) + line(INK, 1.6, colour_by='"colour"')
    table = routes[["route", "name", "colour", "geometry"]]
    return Styled(
        table,
        style(Legend([Entry(tr("This route"), symbol, _THIS_ROUTE)]), kept_clear(_THIS_ROUTE)),
        "LineString",
    )


def _its_stops(plan: Plan) -> Styled:
    web = plan.problem.web
    rows = [
        (number, stop, web.zone_ids[zone], web.names[zone], stop in (1, len(route)), web.shapes.nodes[zone])
        for number, route in enumerate(plan.routes, 1)
        for stop, zone in enumerate(route, 1)
    ]
    table = gpd.GeoDataFrame(
        rows, columns=["route", "stop", "zone_id", "name", "terminal", "geometry"], crs=web.shapes.crs
    )
    entries = [
        Entry(
            tr("Terminal"), marker(WHITE, 3.2, outline=INK, outline_mm=0.7), f'{_THIS_ROUTE} AND "terminal"'
        ),
        Entry(
            tr("Stop"), marker(WHITE, 2.4, outline=INK, outline_mm=0.3), f'{_THIS_ROUTE} AND NOT "terminal"'
        ),
    ]
    text = f""""stop" || '. ' || {NAME}"""
    labels = [
        Label(text, bold=terminal, where=entry.where, priority=5 + 3 * terminal, distance_mm=2.4)
        for terminal, entry in zip((True, False), entries)
    ]
    return Styled(table, style(Legend(entries), *labels, kept_clear(_THIS_ROUTE)), "Point")
