"""The report's pages about the plan itself."""

from __future__ import annotations

import dataclasses

import numpy as np
import pandas as pd

from ..base.i18n import listed, tr
from ..files.route_layers import route_ends
from ..files.styled import Styled
from ..models.summary import summarise, summary_json
from ..problem.plan import Plan
from ..problem.route import canonical
from . import tables
from .document import Block, Figures, Heading, Map, Paragraph, Section, Table
from .layers import centre_bounds, route_bounds, town_bounds, web_bounds
from .overview import coverage, prose, trips_text

_ROWS_UNDER_A_MAP, _ZONES_UNDER_A_MAP = 5, 18


def plan_sections(plan: Plan, layers: dict[str, Styled]) -> list[Section]:
    """The maps of the whole town."""
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    bounds = web_bounds(web, layers["routes"].table.geometry)
    pages: dict[str, list[Block]] = {
        tr("Link loads"): [
            Paragraph(tr("The wider a band, the more riders pass between its two zones.")),
            Map(["places", "link_loads", "zones"], ["link_loads"], bounds),
            *leading(tr("The busiest links"), tables.links_table(plan, layers["link_loads"].table)),
        ],
    }
    if "changes" in layers and len(layers["changes"].table):
        pages[tr("Where people change")] = [
            Paragraph(tr("The larger a circle, the more people change buses at its stop.")),
            Map(["places", "changes", "network", "roads", "zones"], ["changes", "network"], bounds),
            *leading(
                tr("The busiest places to change"), tables.changes_table(layers["changes"].table, estimated)
            ),
        ]
    sections = [Section(title, blocks, estimated) for title, blocks in pages.items()]
    return [*_route_maps(plan, bounds), *sections, *_people(plan, layers["zone_service"].table)]


def _people(plan: Plan, zones: pd.DataFrame) -> list[Section]:
    """Few zones are listed under their map; more get a page of their own."""
    title, estimated = tr("People served and not served"), plan.problem.demand.estimated
    every = tables.zones_table(zones, estimated)
    blocks: list[Block] = [
        prose(*coverage(plan, summary_json(plan, summarise(plan)))),
        Map(
            ["served_places", "network", "zone_service"],
            ["zone_service", "network"],
            town_bounds(plan.problem.web),
        ),
    ]
    if len(zones) <= _ZONES_UNDER_A_MAP:
        return [Section(title, [*blocks, every], estimated)]
    least = (
        zones.round({"share": 9})
        .sort_values(["served", "share", "route_count"], kind="stable")
        .head(_ZONES_UNDER_A_MAP)
    )
    blocks += leading(tr("The zones with the least service"), tables.zones_table(least, estimated))
    return [Section(title, blocks, estimated), Section(tr("Every zone"), [every], estimated)]


def _route_maps(plan: Plan, whole: list[float]) -> list[Section]:
    web, estimated = plan.problem.web, plan.problem.demand.estimated
    views = {
        tr("Route map"): whole,
        tr("Route map: the centre"): centre_bounds(web, np.flatnonzero(plan.problem.visits(plan.routes))),
    }
    return [
        Section(
            title,
            [Map(["stops", "routes", "roads", "zones"], ["routes", "stops"], bounds)],
            estimated,
            may_turn=True,
        )
        for title, bounds in views.items()
        if bounds
    ]


def leading(heading: str, table: Table) -> list[Block]:
    """The first rows of a table, of which the workbook has the rest."""
    return [Heading(heading), dataclasses.replace(table, optional_from=_ROWS_UNDER_A_MAP)]


def route_section(plan: Plan, number: int, routes: Styled) -> Section:
    """The page of one route, counted from 0."""
    route, feature = plan.routes[number], routes.table.iloc[number]
    tiles = [
        (str(len(route)), tr("Stops")),
        *([(f"{feature['length_km']:.1f}", tr("Length, km"))] if feature["length_km"] > 0 else []),
        (f"{feature['time_min']:.1f}", tr("Time, min")),
        (trips_text(feature["riders"]), tr("Riders a day")),
        (f"{feature['daily_cost']:,.0f}", tr("Cost a day")),
    ]
    blocks: list[Block] = [Figures(tiles)]
    twins = [
        other
        for other, stops in enumerate(plan.routes)
        if other != number and canonical(stops) == canonical(route)
    ]
    if twins:
        blocks.append(
            Paragraph(tr("Routes with the same stops: {names}.", names=listed(map(plan.route_name, twins))))
        )
    shown = ["its_stops", "one_route", "network"]
    blocks += [
        Map(
            [*shown, "roads", "zones"],
            shown[::2],
            route_bounds(plan.problem.web, feature.geometry),
            number + 1,
        ),
        tables.stops_table(plan, number),
    ]
    title = tr("Route {name}: {ends}", name=plan.route_name(number), ends=route_ends(plan.problem.web, route))
    return Section(title, blocks, plan.problem.demand.estimated, feature["colour"])
