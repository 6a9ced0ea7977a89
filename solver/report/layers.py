"""The layers that give a report's maps their bearings, and what each map shows of the town."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
import shapely

from ..base.arrays import Floats, Geometries, Ints
from ..base.i18n import phrase, tr
from ..files.route_layers import label_room_m, links_driven
from ..files.styled import Styled, features
from ..problem.plan import Plan
from ..problem.route import Route
from ..styles.legends import single
from ..styles.plan import HAS_ROOM, NAME, PLACE_NAME
from ..styles.qml import Label, style
from ..styles.symbols import INK, WHITE, Symbol, fill, line, marker
from ..timetable.model import Trip
from ..web.model import Settlements, Web
from ..web.walking import in_metres
from .one_route import route_layer, stop_layer

TITLES = {
    "places": phrase("Places"),
    "routes": phrase("Routes"),
    "variants": phrase("Variants of routes"),
    "stops": phrase("Stops"),
    "stop_changes": phrase("Stops"),
    "resident_changes": phrase("Residents"),
    "residents": phrase("Residents"),
    "link_loads": phrase("Link loads"),
    "zone_service": phrase("Zone service"),
    "changes": phrase("Where people change"),
    "zone_names": phrase("Zone names"),
    "served_zones": phrase("Zones served"),
    "network": phrase("Bus routes"),
    "todays_network": phrase("Today's routes"),
    "one_route": phrase("This route"),
    "its_stops": phrase("Stops of this route"),
    "area_names": phrase("Settlements"),
    "roads": phrase("Roads"),
    "zones": phrase("Zones"),
}
BASE = ("roads", "zones")
"""The layers under every map."""
_MOST_ROADS, _ZONES_ALL_NAMED = 5000, 60
# Shares of the map's width: that of its enlarged centre, and the least that two stops need between them.
_CENTRE_SHARE, _CRAMPED_SHARE = 0.4, 0.04


def base_layers(plan: Plan, layers: dict[str, Styled], timed: Sequence[Sequence[Trip]]) -> dict[str, Styled]:
    """`layers` are those of the plan."""
    web = plan.problem.web
    found = {
        "zone_names": _zone_names(web),
        "network": _network(web, plan.routes, tr("Bus routes"), line("#a3abb4", 0.4)),
        "one_route": route_layer(plan, layers),
        "its_stops": stop_layer(plan, timed),
    }
    # The other zones are named by the layer that shades them.
    zones, names = layers["zone_service"].table, found["zone_names"]
    found["served_zones"] = names._replace(table=names.table[zones["served"]])
    if plan.problem.today:
        symbol = line("#7d858f", 0.3, dash_mm=(0.9, 0.9))
        found["todays_network"] = _network(web, plan.problem.today, tr("Today's routes"), symbol)
    if web.roads is not None:
        found["roads"] = _roads(web, web.roads.lines)
    elif web.shapes.zones is None:
        found["roads"] = _roads(web, web.shapes.links)
    if (outlines := _outlines(web)) is not None:
        qml = style(single(tr("Zone"), fill("#ebede6", WHITE, 0.2 if web.areas else 0.35)))
        found["zones"] = Styled(features(web, {}, outlines), qml, "MultiPolygon")
    if web.areas is not None and any(web.areas.names):
        found["area_names"] = _area_names(web, web.areas)
    return found


def web_bounds(web: Web, links: Geometries | None = None) -> list[float]:
    """The nodes and the given lines, or else every link; and the town's edge where that is near."""
    own = shapely.total_bounds([*web.shapes.nodes, *(web.shapes.links if links is None else links)])
    town = np.array(town_bounds(web))
    return np.where(abs(town - own) < 0.06 * _span(own), town, own).tolist()


def lived_in_bounds(web: Web) -> list[float]:
    """Where people live, which stops out of town, or a lone house in the hills, would shrink on the page."""
    homes = web.shapes.nodes
    if web.residents:
        points, weight = web.residents.points, web.residents.weight
        stops = shapely.total_bounds(homes)
        near = shapely.dwithin(shapely.box(*stops), points, 0.1 * _span(stops))
        homes = points[near] if weight[near].sum() > 0.998 * weight.sum() else points
    return shapely.total_bounds([*homes, *(web.places.points if web.places else ())]).tolist()


def route_bounds(web: Web, lines: Geometries) -> list[float]:
    """A short route is shown with enough of the town about it to be found."""
    reach = (0.16 if web.residents is None else 0.02) * _span(shapely.total_bounds(web.shapes.nodes))
    own = shapely.box(*shapely.total_bounds(lines))
    return shapely.total_bounds([own, own.centroid.buffer(reach)]).tolist()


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
    # Stops crowd all along a stop web's routes. Its centre is the least square that has a quarter of them.
    half = _CENTRE_SHARE / 2 if web.residents is None else np.quantile(apart, 0.25, axis=1).min()
    near = apart <= min(half, _CENTRE_SHARE / 2)
    counts = (near & cramped).sum(axis=1)
    if counts.max() < max(6, cramped.sum() / (2 if web.residents is None else 5)):
        return None
    crowd = points[near[counts.argmax()]]
    if (crowd == crowd[0]).all():
        return None
    return [*crowd.min(axis=0).tolist(), *crowd.max(axis=0).tolist()]


def _outlines(web: Web) -> Geometries | None:
    return web.shapes.zones if web.areas is None else web.areas.shapes


def _zone_names(web: Web) -> Styled:
    table = features(web, {"zone_id": web.zone_ids, "name": web.names}, web.shapes.nodes)
    crowded = web.zone_count > _ZONES_ALL_NAMED and web.shapes.crs is not None
    if crowded:
        table["label_room_m"] = label_room_m(
            in_metres(web, web.shapes.nodes)[0], np.full(web.zone_count, 0.7)
        )
    names = Label(NAME, size_pt=6.5, colour="#3c444d", where=HAS_ROOM * crowded, priority=2, distance_mm=2)
    dot = marker(WHITE, 0.8 if crowded else 1.4, outline=INK, outline_mm=0.15)
    return Styled(table, style(single(tr("Zone"), dot), names), "Point")


def _area_names(web: Web, areas: Settlements) -> Styled:
    """Each name once, on its largest area, and sparsely: the stops' names matter more."""
    largest = {
        areas.names[area]: area for area in np.argsort(shapely.area(areas.shapes)) if areas.names[area]
    }
    points = shapely.point_on_surface(areas.shapes[list(largest.values())])
    room_m = label_room_m(in_metres(web, points)[0], np.full(len(points), 0.55))
    table = features(web, {"name": list(largest), "label_room_m": room_m}, points)
    names = Label(PLACE_NAME, "over", 7, "#85897c", where=HAS_ROOM, priority=0)
    return Styled(
        table, style(single(tr("Settlement"), marker("#ffffff00", 0.1, outline="#ffffff00")), names), "Point"
    )


def _network(web: Web, routes: Iterable[Route], title: str, symbol: Symbol) -> Styled:
    links = sorted({link for route in routes for link in links_driven(web, route)})
    return Styled(features(web, {}, web.shapes.links[links]), style(single(title, symbol)), "LineString")


def _roads(web: Web, lines: Geometries) -> Styled:
    """Every page carries its own copy in the PDF, so a city's roads are thinned to its longest."""
    joined = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines)))
    longest = joined[np.argsort(-shapely.length(joined), kind="stable")[:_MOST_ROADS]]
    table = features(web, {}, [shapely.multilinestrings(longest)])
    return Styled(table, style(single(tr("Roads"), line("#c6c3b9", 0.18))), "MultiLineString")
