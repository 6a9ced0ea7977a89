"""The tables of a plan, with the figures of its layers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..base.i18n import tr
from ..files.route_layers import zone_name
from ..problem.plan import Plan
from ..styles.legends import marked
from ..styles.routes import badge_text
from .document import Cell, Column, Table


def cell(value: Any) -> Cell:
    """A value of numpy or pandas as a plain one; None where it is unknown."""
    if isinstance(value, str):
        return value
    if isinstance(value, (int, np.integer)):
        return int(value)
    return None if value is None or pd.isna(value) or not math.isfinite(value) else float(value)


def table_of(name: str, columns: Mapping[Column, Iterable[Any]], colours: Iterable[str] = ()) -> Table:
    """A table from its columns' values. A column in which nothing is known is left out."""
    cells = {column: [cell(value) for value in values] for column, values in columns.items()}
    known = {column: values for column, values in cells.items() if set(values) != {None}}
    return Table(name, list(known), list(zip(*known.values())), list(colours))


def table_from_rows(name: str, rows: Sequence[Mapping[str, Any]], columns: Mapping[str, Column]) -> Table:
    """`table_of` for rows, whose keys name the columns; empty text counts as unknown."""

    def values(key: str, column: Column) -> list[Any]:
        known = [None if row[key] == "" else row[key] for row in rows]
        return np.array(known, float).tolist() if column.digits else known

    return table_of(name, {column: values(key, column) for key, column in columns.items()})


def trips_column(title: str, values: Iterable[float], estimated: bool) -> Column:
    """Small numbers of trips keep a decimal, so that they do not all read as 0 or 1."""
    return Column(marked(title, estimated), int(max(values, default=0) < 1000))


def routes_table(routes: pd.DataFrame, estimated: bool) -> Table:
    badges = list(map(badge_text, routes["name"], routes["route"]))
    columns = {
        Column(tr("Route")): badges,
        Column(tr("Name")): [None if name == badge else name for name, badge in zip(routes["name"], badges)],
        Column(tr("From")): routes["from_name"],
        Column(tr("To")): routes["to_name"],
        Column(tr("Stops"), 0): routes["stops"],
        Column(tr("Length, km"), 1): routes["length_km"],
        Column(tr("Time, min"), 1): routes["time_min"],
        trips_column(tr("Riders a day"), routes["riders"], estimated): routes["riders"],
        Column(tr("Cost a day"), 0): routes["daily_cost"],
    }
    return table_of(tr("Routes"), columns, routes["colour"])


def stops_table(plan: Plan, number: int) -> Table:
    """The stops of one route, each with the riders between it and the next."""
    problem, web, route = plan.problem, plan.problem.web, plan.routes[number]
    links, estimated = web.links_of(route), problem.demand.estimated
    loads = plan.outcome.loads[number, links]
    loads = np.where((web.links[links, 0] == route[:-1])[:, None], loads, loads[:, ::-1])
    length_km = np.cumsum(web.length_km[links])
    scale = [plan.outcome.loads.max()]
    columns: dict[Column, Iterable[Any]] = {
        Column(tr("No."), 0): range(1, len(route) + 1),
        Column(tr("Stop")): [zone_name(web, zone) for zone in route],
        Column(tr("Population"), 0): web.population[list(route)],
        Column(tr("Distance, km"), 1): [0 * length_km[0], *length_km],
        Column(tr("Arrival, min"), 1): [0.0, *(problem.clock_min(route)[1:] - problem.settings.dwell_s / 60)],
        trips_column(tr("Riders to the next stop"), scale, estimated): [*loads[:, 0], None],
        trips_column(tr("Riders from the next stop"), scale, estimated): [*loads[:, 1], None],
    }
    return table_of(tr("Stops"), columns)


def all_stops_table(plan: Plan) -> Table:
    """Every route's stops, one route after another."""
    tables = [stops_table(plan, number) for number in range(len(plan.routes))]
    frames = [pd.DataFrame(list(table.rows), columns=list(table.columns)) for table in tables]
    names = [plan.route_name(number) for number, route in enumerate(plan.routes) for _ in route]
    return table_of(tr("Stops"), {Column(tr("Route")): names, **dict(pd.concat(frames).items())})


def links_table(plan: Plan, links: pd.DataFrame) -> Table:
    """The links that routes use, the busiest first."""
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    used = links[links["route_count"] > 0].sort_values("load", ascending=False, kind="stable")
    columns = {
        Column(tr("From")): [zone_name(web, web.index[zone]) for zone in used["from_id"]],
        Column(tr("To")): [zone_name(web, web.index[zone]) for zone in used["to_id"]],
        Column(tr("Routes")): spaced(used["routes"]),
        trips_column(tr("Riders forward"), used["load"], estimated): used["load_ab"],
        trips_column(tr("Riders back"), used["load"], estimated): used["load_ba"],
        trips_column(tr("Riders a day, both ways"), used["load"], estimated): used["load"],
    }
    return table_of(tr("Link loads"), columns)


def zones_table(zones: pd.DataFrame, estimated: bool) -> Table:
    """Every zone, those without a route first."""
    zones = zones.sort_values("served", kind="stable")
    names = [name if name and name != zone else None for zone, name in zip(zones["zone_id"], zones["name"])]
    columns = {
        Column(tr("Zone")): zones["zone_id"],
        Column(tr("Name")): names,
        Column(tr("Routes")): [routes or tr("Not served") for routes in spaced(zones["routes"])],
        Column(tr("Population"), 0): zones["population"],
        trips_column(tr("Trips from and to the zone"), zones["demand"], estimated): zones["demand"],
        trips_column(tr("Trips by bus"), zones["demand"], estimated): zones["carried"],
        Column(marked(tr("Share of demand carried"), estimated), 0, percent=True): zones["share"],
    }
    return table_of(tr("Zone service"), columns)


def changes_table(changes: pd.DataFrame, estimated: bool) -> Table:
    changes = changes.sort_values("changes", ascending=False, kind="stable")
    columns = {
        Column(tr("Stop")): [name or zone for zone, name in zip(changes["zone_id"], changes["name"])],
        Column(tr("Routes")): spaced(changes["routes"]),
        trips_column(tr("Changes of bus a day"), changes["changes"], estimated): changes["changes"],
    }
    return table_of(tr("Where people change"), columns)


def spaced(lists: Iterable[str]) -> list[str]:
    """Lists of routes, with spaces at which a cell can wrap."""
    return [routes.replace(",", ", ") for routes in lists]
