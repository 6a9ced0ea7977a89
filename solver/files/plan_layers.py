"""Write plan.gpkg: a plan's routes, stops, link loads, zone service and changes, each with its style."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import shapely

from ..base.i18n import tr
from ..io.geopackage import write_geopackage
from ..problem.plan import Plan
from ..styles import plan as styles
from ..styles.legends import shortened
from ..styles.routes import badge_text, drawing, route_style
from ..web.model import Stops, Web

FORMAT = 1


class Styled(NamedTuple):
    """A layer, its QML, and the type of its geometry, which an empty layer cannot tell."""

    table: gpd.GeoDataFrame
    qml: str
    geometry_type: str


def write_plan_layers(plan: Plan, path: Path) -> None:
    """Write a new file at a path that `atomic` gave."""
    write_styled(path, plan_layers(plan), {"format": FORMAT, "estimated": plan.problem.demand.estimated})


def write_styled(path: Path, layers: dict[str, Styled], facts: dict[str, object]) -> None:
    write_geopackage(
        path,
        {name: layer.table for name, layer in layers.items()},
        {name: layer.qml for name, layer in layers.items()},
        facts,
        {name: layer.geometry_type for name, layer in layers.items()},
    )


def plan_layers(plan: Plan, brief: bool = False) -> dict[str, Styled]:
    """The layers of a plan, by name. A `brief` legend, for a page, gives only what the badges read."""
    names = _names(plan)
    layers = route_layers(
        plan.problem.web, plan.routes, names, _route_figures(plan), plan.problem.demand.estimated, brief
    )
    layers.update(link_loads=_link_loads(plan), zone_service=_zone_service(plan))
    if plan.outcome.changes is not None:
        layers["changes"] = _changes(plan)
    return layers


def route_layers(
    web: Web,
    routes: Sequence[Stops],
    names: Sequence[str],
    figures: dict[str, Any] | None = None,
    estimated: bool = False,
    brief: bool = False,
) -> dict[str, Styled]:
    """`routes` and `stops` for any routes on a web; `figures` are further fields, by route."""
    lines = [route_line(web, route) for route in routes]
    drawn = drawing([[(x, y) for x, y in shapely.get_coordinates(line).tolist()] for line in lines])
    fields = {
        "route": drawn.fields["route"],
        "name": list(names),
        "from_name": [zone_name(web, route[0]) for route in routes],
        "to_name": [zone_name(web, route[-1]) for route in routes],
        "zone_ids": [",".join(web.ids_of(route)) for route in routes],
        "stops": [len(route) for route in routes],
        **(figures or {}),
        **drawn.fields,
    }
    table = _table(web, fields, lines)
    titles = []
    for number, (name, route) in enumerate(zip(names, routes), 1):
        badge = badge_text(name, number)
        about = route_ends(web, route, 24) if badge == name else shortened(name, 40)
        titles.append(badge if brief else f"{badge}: {about}")
    return {
        "routes": Styled(
            table,
            route_style(titles, drawn.lane_mm, tr("Routes") if brief else "", styles.aliases(estimated)),
            "LineString",
        ),
        "stops": Styled(_stops(web, routes, names), styles.stop_style(drawn.lane_mm), "Point"),
    }


def zone_name(web: Web, zone: int) -> str:
    return web.names[zone] or web.zone_ids[zone]


def route_ends(web: Web, route: Stops, most_letters: int = 60) -> str:
    return " – ".join(shortened(zone_name(web, zone), most_letters) for zone in (route[0], route[-1]))


def route_line(web: Web, route: Stops) -> shapely.LineString:
    """A step that the web no longer has, as after a closure, is drawn straight."""
    points = [shapely.get_coordinates(web.shapes.nodes[[route[0]] * 2])] if len(route) == 1 else []
    for step, link in zip(zip(route, route[1:]), web.links_of(route)):
        points.append(
            shapely.get_coordinates(web.line_of(step) if link >= 0 else web.shapes.nodes[list(step)])
        )
    return shapely.remove_repeated_points(shapely.LineString(np.concatenate(points)))


def _table(web: Web, fields: dict[str, Any], geometry: Any) -> gpd.GeoDataFrame:
    return gpd.GeoDataFrame(fields, geometry=gpd.GeoSeries(list(geometry), crs=web.shapes.crs))


def _route_figures(plan: Plan) -> dict[str, Any]:
    problem, outcome = plan.problem, plan.outcome
    length_km = np.array([problem.route_km(route) for route in plan.routes])
    time_min = np.array([problem.route_min(route) for route in plan.routes])
    measured = [
        not np.isnan(problem.web.length_km[problem.web.links_of(route)]).any() for route in plan.routes
    ]
    return {
        "length_km": np.where(measured, length_km, np.nan),
        "time_min": time_min,
        "riders": outcome.route_riders,
        "peak_load": outcome.loads.max(axis=(1, 2), initial=0.0),
        "daily_cost": [problem.settings.cost(*problem.daily(route)) for route in plan.routes],
        "estimated": [problem.demand.estimated] * len(plan.routes),
    }


def _names_on(count: int, visits: Sequence[Sequence[int]], names: Sequence[str]) -> list[list[str]]:
    """The names of the routes that pass each of `count` zones or links."""
    passing: list[list[str]] = [[] for _ in range(count)]
    for name, places in zip(names, visits):
        for place in set(places) - {-1}:
            passing[place].append(name)
    return passing


def _zone_fields(web: Web, routes: Sequence[Stops], names: Sequence[str]) -> dict[str, Any]:
    passing = _names_on(web.zone_count, routes, names)
    return {
        "zone_id": web.zone_ids,
        "name": web.names,
        "routes": [",".join(here) for here in passing],
        "route_count": np.array([len(here) for here in passing]),
    }


def _names(plan: Plan) -> list[str]:
    return [plan.route_name(route) for route in range(len(plan.routes))]


def _stops(web: Web, routes: Sequence[Stops], names: Sequence[str]) -> gpd.GeoDataFrame:
    ends = [zone for route in routes for zone in (route[0], route[-1])]
    fields = {**_zone_fields(web, routes, names), "terminal": np.isin(np.arange(web.zone_count), ends)}
    return _table(web, fields, web.shapes.nodes)[fields["route_count"] > 0].reset_index(drop=True)


def _link_loads(plan: Plan) -> Styled:
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    loads = plan.outcome.loads.sum(axis=0)
    passing = _names_on(len(web.links), [web.links_of(route).tolist() for route in plan.routes], _names(plan))
    fields = {
        "from_id": web.ids_of(web.links[:, 0]),
        "to_id": web.ids_of(web.links[:, 1]),
        "load_ab": loads[:, 0],
        "load_ba": loads[:, 1],
        "load": loads.sum(axis=1),
        "routes": [",".join(here) for here in passing],
        "route_count": [len(here) for here in passing],
        "length_km": web.length_km,
        "time_min": plan.problem.link_min,
        "estimated": estimated,
    }
    qml = styles.link_load_style(loads.sum(axis=1).tolist(), estimated)
    return Styled(_table(web, fields, web.shapes.links), qml, "LineString")


def _zone_service(plan: Plan) -> Styled:
    web, demand = plan.problem.web, plan.problem.demand
    wanted, carried = (
        trips.sum(axis=0) + trips.sum(axis=1) for trips in (demand.trips, plan.outcome.carried)
    )
    share = np.divide(carried, wanted, out=np.full(web.zone_count, np.nan), where=wanted > 0)
    fields = _zone_fields(web, plan.routes, _names(plan))
    served = fields["route_count"] > 0
    fields.update(served=served, population=web.population, demand=wanted, carried=carried, share=share)
    points = web.shapes.zones is None
    qml = styles.zone_service_style(share[served].tolist(), not served.all(), demand.estimated, points)
    table = _table(
        web, {**fields, "estimated": demand.estimated}, web.shapes.nodes if points else web.shapes.zones
    )
    return Styled(table, qml, "Point" if points else "MultiPolygon")


def _changes(plan: Plan) -> Styled:
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    changes = np.asarray(plan.outcome.changes)
    fields = {**_zone_fields(web, plan.routes, _names(plan)), "changes": changes, "estimated": estimated}
    table = _table(web, fields, web.shapes.nodes)[changes > 0].reset_index(drop=True)
    return Styled(table, styles.change_style(float(changes.max()), estimated), "Point")
