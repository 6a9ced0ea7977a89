"""The tables of a plan, with the figures of its layers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

import numpy as np
import pandas as pd

from ..base.i18n import tr
from ..files.route_layers import route_ends, zone_name
from ..problem.plan import Plan
from ..styles.legends import marked
from ..styles.routes import badge_text
from ..timetable.model import Trip
from .document import Cell, Column, Table
from .timetables import booking_text, days_text, span_text
from .wording import priced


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


def abreast(table: Table, count: int) -> Table:
    """A narrow table in `count` parts, side by side."""
    height, blank = -(-len(table.rows) // count), ("",) * len(table.columns)
    parts = [table.rows[first : first + height] for first in range(0, count * height, height)]
    rows = [[cell for row in beside for cell in row] for beside in zip_longest(*parts, fillvalue=blank)]
    return Table(table.name, [*table.columns] * count, rows)


def trips_column(title: str, values: Iterable[float], estimated: bool) -> Column:
    """Small numbers of trips keep a decimal, so that they do not all read as 0 or 1."""
    return Column(marked(title, estimated), int(max(values, default=0) < 1000))


def routes_table(plan: Plan, routes: pd.DataFrame, timed: Sequence[Sequence[Trip]] = ()) -> Table:
    """`routes` is the plan's layer, and `timed` the trips of each route, if it has a timetable."""
    problem, badges = plan.problem, list(map(badge_text, routes["name"], routes["route"]))
    names = [None if name == badge else name for name, badge in zip(routes["name"], badges)]
    riders = {
        trips_column(tr("Boardings a day"), routes["riders"], problem.demand.estimated): routes["riders"]
    }
    cost = Column(priced(tr("Cost a day"), problem.settings.currency), 0)
    if not problem.model.timetabled:
        columns = {
            Column(tr("Name")): names,
            Column(tr("From")): routes["from_name"],
            Column(tr("To")): routes["to_name"],
            Column(tr("Stops"), 0): routes["stops"],
            Column(tr("Length, km"), 1): routes["length_km"],
            Column(tr("Time, min"), 1): routes["time_min"],
            **riders,
            cost: routes["daily_cost"],
        }
        return table_of(tr("Routes"), {Column(tr("Route")): badges, **columns}, routes["colour"])
    columns = {
        Column(tr("Route")): badges,
        Column(tr("Name")): [name or route_ends(problem.web, one) for name, one in zip(names, plan.routes)],
        Column(tr("Runs"), 1): [round(runs) if runs.is_integer() else runs for runs in routes["runs"]],
        Column(tr("Days")): [days_text(route.days) for route in plan.routes],
        Column(tr("Departures")): [span_text(plan, trips) for trips in timed],
        Column(tr("Note")): [booking_text(plan, trips) for trips in timed],
        Column(tr("Hours"), 1): routes["vehicle_hours"],
        Column(tr("km"), 0): routes["vehicle_km"],
        cost: routes["daily_cost"],
        **(riders if problem.demand.counted else {}),
    }
    return table_of(tr("Routes"), columns, routes["colour"])


def balance_table(plan: Plan, routes: pd.DataFrame, fare: float | None) -> Table:
    """What each route costs and carries. Whoever changes buses pays one fare, which the routes share."""
    currency, cost = plan.problem.settings.currency, routes["daily_cost"]
    share = routes["riders"] / (routes["riders"].sum() or 1)
    fares = share * plan.outcome.riders * (math.nan if fare is None else fare)
    columns = {
        Column(tr("Route")): map(badge_text, routes["name"], routes["route"]),
        Column(priced(tr("Cost a day"), currency), 0): cost,
        Column(tr("Share of the cost"), 0, percent=True): cost / cost.sum(),
        Column(tr("Share of riders"), 0, percent=True): share,
        Column(priced(tr("Fares a day"), currency), 0): fares,
        Column(tr("Cost recovery"), 0, percent=True): fares / cost,
    }
    return table_of(tr("Route by route"), columns, routes["colour"])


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
        Column(tr("Arrival, min"), 1): [0.0, *(problem.clock_min(route)[1:] - problem.dwell_min)],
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


def links_table(plan: Plan, links: pd.DataFrame, most_letters: float = np.inf) -> Table:
    """The links that routes use, the busiest first. Routes whose names take more letters are only counted."""
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    used = links[links["route_count"] > 0].sort_values("load", ascending=False, kind="stable")
    routes = {Column(tr("Routes")): spaced(used["routes"])}
    if any(len(names) > most_letters for names in used["routes"]):
        routes = {Column(tr("Number of routes"), 0): used["route_count"]}
    columns = {
        Column(tr("From")): [zone_name(web, web.index[zone]) for zone in used["from_id"]],
        Column(tr("To")): [zone_name(web, web.index[zone]) for zone in used["to_id"]],
        **routes,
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
        Column(tr("Routes")): [
            tr("{routes} (cut off)", routes=routes) if cut_off else routes or tr("Not served")
            for routes, cut_off in zip(spaced(zones["routes"]), zones["cut_off"])
        ],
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
