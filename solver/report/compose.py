"""Put a report together: its sections, the layers of their maps, and the workbook's tables."""

from __future__ import annotations

from pathlib import Path

from ..base.i18n import language, tr
from ..files.plan_layers import Styled, plan_layers
from ..options.report import ReportOptions
from ..problem.plan import Plan
from . import tables
from .before_after import today_chapters
from .document import Document, Table
from .layers import TITLES, base_layers
from .overview import assumptions_table, overview, summary_table
from .sections import plan_sections, route_section
from .stress import stress_chapters
from .studies import fleet_chapters, period_chapters
from .study_results import Studies

_ROUTES_NAMED_IN_FULL = 12


def compose(
    plan: Plan, studies: Studies, options: ReportOptions, folder: Path
) -> tuple[Document, dict[str, Styled], list[Table]]:
    """Charts are written to `folder`."""
    title = options.report_title or tr("Bus route plan")
    layers = plan_layers(plan, brief=len(plan.routes) > _ROUTES_NAMED_IN_FULL)
    layers.update(base_layers(plan, layers))
    titles = {name: tr(text) for name, text in TITLES.items() if name in layers}
    routes = tables.routes_table(layers["routes"].table, plan.problem.demand.estimated)
    sections = [overview(plan, title, routes), *plan_sections(plan, layers)]
    sheets = _sheets(plan, layers)
    for chapter in (
        *today_chapters(plan),
        *period_chapters(studies.periods, folder),
        *fleet_chapters(studies.fleets, folder),
        *stress_chapters(studies.stress, plan, folder),
    ):
        sections.append(chapter.section)
        sheets += chapter.tables
        for name, (layer_title, layer) in chapter.layers.items():
            titles, layers[name] = {name: layer_title, **titles}, layer
    sections += [route_section(plan, number, layers["routes"]) for number in range(len(plan.routes))]
    sources = options.credits or tr("the zones, roads and demand given to busweb")
    credits = tr("Data: {sources}", sources=sources)
    return Document(title, language(), options.paper, credits, titles, sections), layers, sheets


def _sheets(plan: Plan, layers: dict[str, Styled]) -> list[Table]:
    estimated = plan.problem.demand.estimated
    sheets = [
        summary_table(plan),
        assumptions_table(plan),
        tables.routes_table(layers["routes"].table, estimated),
        tables.all_stops_table(plan),
        tables.links_table(plan, layers["link_loads"].table),
        tables.zones_table(layers["zone_service"].table, estimated),
    ]
    if "changes" in layers and len(layers["changes"].table):
        sheets.append(tables.changes_table(layers["changes"].table, estimated))
    return sheets
