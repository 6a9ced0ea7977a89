"""The report's pages on periods and on the size of the fleet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..base.i18n import tr
from ..options.models import Figure
from ..options.settings import Settings
from ..problem.plan import Plan
from ..studies.outputs.charts import figure_title, fleet_chart, fleet_figures, period_chart
from ..studies.outputs.rows import PeriodRow, PlanRow
from .before_after import comparison, routes_chapter
from .chapter import Chapter
from .document import Block, Column, Heading, Paragraph, Picture, Section
from .study_results import Swept
from .tables import table_of
from .wording import prose


def period_chapters(periods: Sequence[tuple[PeriodRow, Plan]], folder: Path) -> list[Chapter]:
    """An overview, then each period's routes and what changed from the period before."""
    if not periods:
        return []
    overview = _periods_overview([row for row, _ in periods], periods[0][1].problem.settings, folder)
    first = _routes(*periods[0])
    # The first period has nothing before it, and its map fills the overview's page.
    blocks = [*overview.section.blocks, Heading(first.section.title), first.section.blocks[0]]
    chapters = [
        Chapter(replace(overview.section, blocks=blocks), first.layers, [*overview.tables, *first.tables])
    ]
    for (earlier, before), (row, plan) in zip(periods, periods[1:]):
        plans, title = (
            [(earlier.name, before), (row.name, plan)],
            tr("Before and after: {name}", name=row.name),
        )
        chapters += [
            comparison(f"period_{row.period}", title, plans, _period_sentences(row)),
            _routes(row, plan),
        ]
    return chapters


def _routes(row: PeriodRow, plan: Plan) -> Chapter:
    more: dict[Column, Sequence[object]] = {
        Column(tr("Time, min"), 1): [plan.problem.route_min(route) for route in plan.routes],
        Column(tr("Boardings a day"), 1): plan.outcome.route_riders.tolist(),
    }
    return routes_chapter(f"period_{row.period}", tr("Routes: {name}", name=row.name), plan, more)


def _periods_overview(rows: Sequence[PeriodRow], settings: Settings, folder: Path) -> Chapter:
    period_chart(folder / "chart_periods.png", rows, settings)
    columns: dict[Column, Sequence[object]] = {
        Column(tr("Period")): [row.name for row in rows],
        Column(tr("Vehicles"), 0): [row.vehicles for row in rows],
        Column(tr("Population"), 0): [row.population for row in rows],
        Column(tr("Riders with the old routes"), 1): [row.kept_riders for row in rows],
    }
    table = table_of(tr("Periods"), {**columns, **_columns(rows, settings.model_record.figures, settings)})
    blocks: list[Block] = [
        Paragraph(
            tr("Each period is planned from the one before, and compared with keeping the old routes.")
        ),
        Picture("chart_periods.png"),
        table,
        *(Paragraph(tr("{name} assumes: {assumption}", **vars(row))) for row in rows if row.assumption),
        *(Paragraph(tr("{name}: {note}", **vars(row)), note=True) for row in rows if row.note),
    ]
    return Chapter(
        Section(tr("As the town changes"), blocks, any(row.estimated for row in rows)), {}, [table]
    )


def _period_sentences(row: PeriodRow) -> list[str]:
    found = [
        tr(
            "Links that gain a bus: {links_gained}; that lose it: {links_lost}; that keep it: {links_kept}.",
            **vars(row),
        )
    ]
    if row.kept_riders is not None:
        found.append(
            tr(
                "The old routes would carry {kept_riders:,.1f} trips a day, and the new ones carry "
                "{riders:,.1f}.",
                **vars(row),
            )
        )
    return [*found, tr("{name} assumes: {assumption}", **vars(row))] if row.assumption else found


def fleet_chapters(swept: Swept | None, folder: Path) -> list[Chapter]:
    if swept is None or not (planned := [row for row in swept.rows if row.plan]):
        return []
    rows, settings = swept.rows, swept.settings
    fleet_chart(folder / "chart_fleet.png", rows, settings)
    columns: dict[Column, Sequence[object]] = {
        Column(tr("Vehicles"), 0): [row.vehicles for row in rows],
        **_columns(rows, fleet_figures(settings.model_record), settings),
        Column(tr("Gap"), 1, percent=True): [row.gap for row in rows],
    }
    table = table_of(tr("Fleet size"), columns)
    sentences = [tr("A plan was made for each number of vehicles.")]
    if not rows[0].plan:
        sentences.append(
            tr("With fewer than {vehicles}, none was found that meets the limits.", **vars(planned[0]))
        )
    if priced := [row for row in planned if row.cost_per_rider]:
        cheapest = vars(min(priced, key=lambda row: row.cost_per_rider or 0))
        sentences.append(
            tr("The cost per rider is lowest with {vehicles} vehicles, at {cost_per_rider:,.1f}.", **cheapest)
        )
    if swept.untimed:
        sentences.append(
            tr("These riders were estimated without the timetable, unlike those on other pages.")
        )
    blocks: list[Block] = [prose(*sentences), Picture("chart_fleet.png"), table]
    if any(row.gap for row in planned):
        blocks.append(Paragraph(tr("The gap is the most by which another plan could be better."), note=True))
    return [Chapter(Section(tr("Fleet size"), blocks, rows[0].estimated), {}, [table])]


def _columns(
    rows: Sequence[PlanRow], figures: Sequence[Figure], settings: Settings
) -> dict[Column, list[float | None]]:
    return {
        Column(
            tr(one.label) if one.share else figure_title(one, settings.currency), one.decimals, one.share
        ): [getattr(row, one.key) for row in rows]
        for one in figures
    }
