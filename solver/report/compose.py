"""Put a report together: its sections, the layers of their maps, and the workbook's tables."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..base.i18n import language, tr
from ..base.monitor import Monitor
from ..comparison.compare import compare_services
from ..comparison.layers import comparison_layers
from ..comparison.services import beside_today
from ..files.plan_layers import plan_layers
from ..files.styled import Styled
from ..models.service.score import is_sketch
from ..models.summary import Summary, summarise
from ..options.compare import Terms
from ..options.report import ReportOptions
from ..problem.plan import Plan
from ..problem.town import has_residents
from ..scheduling.timed import trips_by_route
from ..timetable.model import Trip
from . import tables
from .assumptions import assumptions_table
from .before_after import today_chapters
from .comparison import comparison_sections
from .comparison_tables import comparison_sheets
from .document import Document, Heading, Table
from .fit import fit_chapters
from .layers import TITLES, base_layers
from .overview import basis_section, overview, service_overview, summary_table
from .route_pages import route_sections
from .sections import load_sections, people_sections, route_maps
from .stress import stress_chapters
from .studies import fleet_chapters, period_chapters
from .study_results import Studies
from .timetables import timetable_sheet

_ROUTES_NAMED_IN_FULL = 12


def compose(
    plan: Plan,
    studies: Studies,
    options: ReportOptions,
    folder: Path,
    monitor: Monitor,
) -> tuple[Document, dict[str, Styled], list[Table]]:
    """Charts go to `folder`."""
    timed = trips_by_route(plan) if plan.timetable else []
    summary, title = summarise(plan), options.report_title or tr("Bus route plan")
    if is_sketch(plan):
        title = tr("{title} (sketch)", title=title)
    compared = bool(timed) and has_residents(plan.problem.web)
    layers = plan_layers(plan, brief=compared or len(plan.routes) > _ROUTES_NAMED_IN_FULL)
    layers.update(base_layers(plan, layers, timed))
    routes = tables.routes_table(plan, layers["routes"].table, timed)
    sheets = _sheets(plan, summary, layers, routes, timed)
    chapters = [
        *fit_chapters(plan.problem.demand.fit),
        *period_chapters(studies.periods, folder),
        *fleet_chapters(studies.fleets, folder),
        *stress_chapters(studies.stress, plan, folder),
    ]
    if compared:
        services, terms = beside_today(plan, options, monitor), Terms(options, plan.problem.settings)
        comparison = compare_services(services, plan.problem.web, terms, plan.problem.centre, monitor)
        layers.update(comparison_layers(comparison))
        balance = tables.balance_table(plan, layers["routes"].table, comparison.terms.fare)
        sheets[1:1] = [*comparison_sheets(comparison), balance]
        opening = [
            service_overview(plan, summary, title, comparison),
            *comparison_sections(comparison, summary.estimated, [Heading(balance.name), balance]),
            *route_maps(plan, layers, routes),
        ]
        chapters[:0] = today_chapters(plan, summary, by_link=not comparison.of_two)
        closing = [*load_sections(plan, layers), basis_section(plan)]
    else:
        opening = [overview(plan, summary, title, routes), *route_maps(plan, layers)]
        opening += [*load_sections(plan, layers), *people_sections(plan, summary, layers)]
        chapters[:0], closing = today_chapters(plan, summary, by_link=True), []
    titles = {name: tr(text) for name, text in TITLES.items() if name in layers}
    for chapter in chapters:
        sheets += chapter.tables
        for name, (layer_title, layer) in chapter.layers.items():
            titles, layers[name] = {name: layer_title, **titles}, layer
    sections = [*opening, *(one.section for one in chapters), *closing, *route_sections(plan, layers, timed)]
    sources = options.credits or tr("the zones, roads and demand given to busweb")
    credits = tr("Data: {sources}", sources=sources)
    return Document(title, language(), options.paper, credits, titles, sections), layers, sheets


def _sheets(
    plan: Plan, summary: Summary, layers: dict[str, Styled], routes: Table, timed: Sequence[Sequence[Trip]]
) -> list[Table]:
    sheets = [
        summary_table(plan, summary),
        assumptions_table(plan),
        routes,
        timetable_sheet(plan, timed) if timed else tables.all_stops_table(plan),
        tables.links_table(plan, layers["link_loads"].table),
        tables.zones_table(layers["zone_service"].table, summary.estimated),
    ]
    if "changes" in layers and len(layers["changes"].table):
        sheets.append(tables.changes_table(layers["changes"].table, summary.estimated))
    return sheets
