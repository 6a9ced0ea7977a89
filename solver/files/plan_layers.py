"""Write plan.gpkg: a plan's routes, loads, zones and residents, each layer with its style."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..base.arrays import Bools
from ..models.summary import routes_apart
from ..problem.plan import Plan
from ..styles import plan as styles
from ..web.model import Sites, Web
from ..web.walking import in_metres, walks_between
from .route_layers import links_driven, names_on, route_layers, zone_fields, zone_name
from .styled import Styled, features, write_styled

__all__ = ["Styled", "route_layers", "write_styled", "zone_name"]
FORMAT = 1


def write_plan_layers(plan: Plan, path: Path) -> None:
    """Write a new file at a path that `atomic` gave."""
    write_styled(path, plan_layers(plan), {"format": FORMAT, "estimated": plan.problem.demand.estimated})


def plan_layers(plan: Plan, brief: bool = False) -> dict[str, Styled]:
    """The layers of a plan, by name. A `brief` legend, for a page, gives only what the badges read."""
    web = plan.problem.web
    layers = route_layers(
        web, plan.routes, _names(plan), _route_figures(plan), plan.problem.demand.estimated, brief
    )
    layers.update(link_loads=_link_loads(plan), zone_service=_zone_service(plan))
    if plan.outcome.changes is not None:
        layers["changes"] = _changes(plan)
    if web.residents is not None:
        layers["residents"] = _residents(plan, web.residents)
    if web.places is not None and len(web.places.names):
        layers["places"] = place_layer(web, web.places)
    return layers


def place_layer(web: Web, places: Sites) -> Styled:
    table = features(web, {"name": places.names, "weight": places.weight}, places.points)
    return Styled(table, styles.place_style(), "Point")


def zones_served(plan: Plan) -> tuple[Bools, Bools]:
    """The zones that have a route, and those of them whose routes do not meet the main network."""
    apart, visits = routes_apart(plan), plan.problem.visits
    served = visits(plan.routes) > 0
    joined = visits(route for number, route in enumerate(plan.routes) if number not in apart) > 0
    return served, served & ~joined


def _names(plan: Plan) -> list[str]:
    return [plan.route_name(route) for route in range(len(plan.routes))]


def _route_figures(plan: Plan) -> dict[str, Any]:
    problem, outcome, routes = plan.problem, plan.outcome, plan.routes
    links = [problem.web.links_of(route) for route in routes]
    measured = [not np.isnan(problem.web.length_km[each]).any() for each in links]
    hours, km = np.array([problem.daily(route) for route in routes]).reshape(-1, 2).T
    costs = np.array([problem.settings.cost(*each) for each in zip(hours, km)], float)
    fields = {
        "length_km": np.where(measured, [problem.route_km(route) for route in routes], np.nan),
        "time_min": [problem.route_min(route) for route in routes],
        "riders": outcome.route_riders,
        "peak_load": outcome.loads.max(axis=(1, 2), initial=0.0),
        "vehicle_hours": hours,
        "vehicle_km": km,
        # Each route bears its share of the empty running.
        "daily_cost": costs * (plan.cost / costs.sum() if plan.cost and costs.any() else 1),
        "currency": [problem.settings.currency] * len(routes),
        "estimated": [problem.demand.estimated] * len(routes),
    }
    if problem.model.timetabled:
        fields.update(
            runs=[float(route.runs or 0) for route in routes],
            days=[",".join(str(day) for day in route.days) for route in routes],
            circuit=[route.is_circuit for route in routes],
            kept=[bool(route.kept) for route in routes],
        )
    return fields


def _link_loads(plan: Plan) -> Styled:
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    loads = plan.outcome.loads.sum(axis=0)
    passing = names_on(len(web.links), [links_driven(web, route) for route in plan.routes], _names(plan))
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
    return Styled(features(web, fields, web.shapes.links), qml, "LineString")


def _zone_service(plan: Plan) -> Styled:
    web, demand = plan.problem.web, plan.problem.demand
    wanted, carried = (
        trips.sum(axis=0) + trips.sum(axis=1) for trips in (demand.trips, plan.outcome.carried)
    )
    share = np.divide(carried, wanted, out=np.full(web.zone_count, np.nan), where=wanted > 0)
    fields = zone_fields(web, plan.routes, _names(plan))
    served, cut_off = zones_served(plan)
    fields.update(served=served, cut_off=cut_off, population=web.population)
    fields.update(demand=wanted, carried=carried, share=share)
    points = web.shapes.zones is None
    if web.residents is not None and points:
        qml = styles.unserved_stop_style(demand.estimated)
    else:
        shares = share[served & ~cut_off].tolist()
        qml = styles.zone_service_style(
            shares, not served.all(), bool(cut_off.any()), demand.estimated, points
        )
    shapes = web.shapes.nodes if web.shapes.zones is None else web.shapes.zones
    table = features(web, {**fields, "estimated": demand.estimated}, shapes)
    return Styled(table, qml, "Point" if points else "MultiPolygon")


def _changes(plan: Plan) -> Styled:
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    changes = np.asarray(plan.outcome.changes)
    fields = {**zone_fields(web, plan.routes, _names(plan)), "changes": changes, "estimated": estimated}
    table = features(web, fields, web.shapes.nodes)[changes > 0].reset_index(drop=True)
    return Styled(table, styles.change_style(float(changes.max()), estimated), "Point")


def _residents(plan: Plan, residents: Sites) -> Styled:
    web, walk_m = plan.problem.web, plan.problem.settings.walk_m
    served, cut_off = zones_served(plan)
    homes_m, nodes_m = in_metres(web, residents.points, web.shapes.nodes)
    walks = walks_between(homes_m, nodes_m, walk_m)
    near, joined = (
        np.isin(np.arange(len(residents.points)), walks.point[zones[walks.zone]])
        for zones in (served, served & ~cut_off)
    )
    fields = {
        "settlement": residents.names,
        "population": residents.weight,
        "near_stop": near,
        "cut_off": near & ~joined,
    }
    qml = styles.resident_style(residents.weight.tolist(), walk_m, bool((near & ~joined).any()))
    return Styled(features(web, fields, residents.points), qml, "Point")
