"""The report's maps of the whole town."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..base.i18n import tr
from ..files.styled import Styled
from ..models.summary import Summary
from ..problem.plan import Plan
from . import tables
from .document import Block, Heading, Map, Paragraph, Section, Table
from .layers import BASE, centre_bounds, town_bounds, web_bounds
from .overview import coverage
from .wording import prose

_ROWS_UNDER_A_MAP, _ZONES_UNDER_A_MAP, _LETTERS_IN_A_CELL = 5, 18, 40


def route_maps(plan: Plan, layers: dict[str, Styled], routes: Table | None = None) -> list[Section]:
    """The whole network, with the table of `routes` if it has no other page, and any crowded centre."""
    web, estimated = plan.problem.web, plan.problem.demand.estimated and routes is None
    drawn = ["places", "stops", "routes", "variants", "todays_network", "area_names", *BASE]
    keyed = ["routes", "variants", "todays_network", "stops", "places"]
    blocks: list[Block] = [Map(drawn, keyed, web_bounds(web, layers["routes"].table.geometry))]
    if routes:
        note = tr(
            "A run is once round a circuit, or out and back. Hours, km and cost are means over Monday to "
            "Friday."
        )
        blocks += [routes, Paragraph(note, note=True)]
    sections = [
        Section(
            tr("Routes and their runs") if routes else tr("Route map"), blocks, estimated, may_turn=not routes
        )
    ]
    if centre := centre_bounds(web, np.flatnonzero(plan.problem.visits(plan.routes))):
        sections.append(
            Section(tr("Route map: the centre"), [Map(drawn, keyed, centre)], estimated, may_turn=True)
        )
    return sections


def load_sections(plan: Plan, layers: dict[str, Styled]) -> list[Section]:
    estimated = plan.problem.demand.estimated
    bounds = web_bounds(plan.problem.web, layers["routes"].table.geometry)
    pages: dict[str, list[Block]] = {
        tr("Link loads"): [
            Paragraph(tr("The wider a band, the more riders pass between its two zones.")),
            Map(["zone_names", "link_loads", "zones"], ["link_loads"], bounds),
            *leading(
                tr("The busiest links"),
                tables.links_table(plan, layers["link_loads"].table, _LETTERS_IN_A_CELL),
            ),
        ],
    }
    if "changes" in layers and len(layers["changes"].table):
        pages[tr("Where people change")] = [
            Paragraph(tr("The larger a circle, the more people change buses at its stop.")),
            Map(["zone_names", "changes", "network", *BASE], ["changes", "network"], bounds),
            *leading(
                tr("The busiest places to change"), tables.changes_table(layers["changes"].table, estimated)
            ),
        ]
    return [Section(title, blocks, estimated) for title, blocks in pages.items()]


def people_sections(plan: Plan, summary: Summary, layers: dict[str, Styled]) -> list[Section]:
    """Few zones are listed under their map; more get a page of their own."""
    title, estimated, zones = (
        tr("People served and not served"),
        summary.estimated,
        layers["zone_service"].table,
    )
    every = tables.zones_table(zones, estimated)
    keyed = ["zone_service", "residents", "network"]
    blocks: list[Block] = [
        prose(*coverage(plan, summary)),
        Map(["served_zones", "network", *keyed[:2]], keyed, town_bounds(plan.problem.web)),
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


def leading(heading: str, table: Table) -> list[Block]:
    """The first rows of a table, of which the workbook has the rest."""
    return [Heading(heading), dataclasses.replace(table, optional_from=_ROWS_UNDER_A_MAP)]
