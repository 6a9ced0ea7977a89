"""The report's pages on periods and on the size of the fleet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..base.i18n import tr
from ..problem.plan import Plan
from ..studies.outputs.charts import fleet_chart, period_chart
from ..studies.outputs.folder import Row
from .before_after import comparison, routes_chapter
from .chapter import Chapter
from .document import Block, Column, Heading, Paragraph, Picture, Section
from .tables import table_from_rows
from .wording import prose


def period_chapters(periods: Sequence[tuple[Row, Plan | None]], folder: Path) -> list[Chapter]:
    """An overview, then each period's routes and what changed from the last period that had a plan."""
    planned = [(row, plan) for row, plan in periods if plan]
    if not planned:
        return []
    (row, plan), *later = planned
    overview, first = _periods_overview([row for row, _ in periods], plan, folder), _routes(1, row, plan)
    # The first period has nothing before it, and its map fills the overview's page.
    blocks = [*overview.section.blocks, Heading(first.section.title), first.section.blocks[0]]
    chapters = [
        Chapter(replace(overview.section, blocks=blocks), first.layers, [*overview.tables, *first.tables])
    ]
    for number, ((earlier, before), (row, plan)) in enumerate(zip(planned, later), 2):
        plans, title = [(earlier["name"], before), (row["name"], plan)], tr("Before and after: {name}", **row)
        chapters += [
            comparison(f"period_{number}", title, plans, _period_sentences(row)),
            _routes(number, row, plan),
        ]
    return chapters


def _routes(number: int, row: Row, plan: Plan) -> Chapter:
    more = {
        Column(tr("Time, min"), 1): [plan.problem.route_min(route) for route in plan.routes],
        Column(tr("Riders a day"), 1): plan.outcome.route_riders.tolist(),
    }
    return routes_chapter(f"period_{number}", tr("Routes: {name}", **row), plan, more)


def _periods_overview(rows: Sequence[Row], first: Plan, folder: Path) -> Chapter:
    estimated, assumed = any(row["estimated"] for row in rows), [row for row in rows if row["assumption"]]
    period_chart(folder / "chart_periods.png", rows, first.problem.settings.objective, estimated)
    columns = {
        "name": Column(tr("Period")),
        "vehicles": Column(tr("Vehicles"), 0),
        "population": Column(tr("Population"), 0),
        "riders": Column(tr("Riders a day"), 1),
        "kept_riders": Column(tr("Riders with the old routes"), 1),
        "mean_trip_min": Column(tr("Mean trip, min"), 1),
        "route_min": Column(tr("Total route time, min"), 0),
        "daily_cost": Column(tr("Cost a day"), 0),
    }
    table = table_from_rows(tr("Periods"), rows, columns)
    blocks: list[Block] = [
        Paragraph(
            tr("Each period is planned from the one before, and compared with keeping the old routes.")
        ),
        Picture("chart_periods.png"),
        table,
        *(Paragraph(tr("{name} assumes: {assumption}", **row)) for row in assumed),
        *(Paragraph(tr("{name}: {note}", **row), note=True) for row in rows if row["note"]),
    ]
    return Chapter(Section(tr("As the town changes"), blocks, estimated), {}, [table])


def _period_sentences(row: Row) -> list[str]:
    found = [
        tr(
            "Links that gain a bus: {links_gained}; that lose it: {links_lost}; that keep it: {links_kept}.",
            **row,
        )
    ]
    if row["kept_riders"] is not None:
        found.append(
            tr(
                "The old routes would carry {kept_riders:,.1f} trips a day, and the new ones carry "
                "{riders:,.1f}.",
                **row,
            )
        )
    return [*found, tr("{name} assumes: {assumption}", **row)] if row["assumption"] else found


def fleet_chapters(rows: Sequence[Row], folder: Path) -> list[Chapter]:
    planned = [row for row in rows if row["plan"]]
    if not planned:
        return []
    estimated = any(row["estimated"] for row in rows)
    fleet_chart(folder / "chart_fleet.png", rows, estimated)
    columns = {
        "vehicles": Column(tr("Vehicles"), 0),
        "riders": Column(tr("Riders a day"), 1),
        "mean_trip_min": Column(tr("Mean trip, min"), 1),
        "route_min": Column(tr("Total route time, min"), 0),
        "daily_cost": Column(tr("Cost a day"), 0),
        "cost_per_rider": Column(tr("Cost per rider"), 1),
        "gap": Column(tr("Gap"), 1, percent=True),
    }
    table = table_from_rows(tr("Fleet size"), rows, columns)
    sentences = [tr("A plan was made for each number of vehicles.")]
    if rows[0] is not planned[0]:
        sentences.append(
            tr("With fewer than {vehicles}, none was found that meets the limits.", **planned[0])
        )
    if priced := [row for row in planned if row["cost_per_rider"]]:
        cheapest = min(priced, key=lambda row: row["cost_per_rider"])
        sentences.append(
            tr("The cost per rider is lowest with {vehicles} vehicles, at {cost_per_rider:,.1f}.", **cheapest)
        )
    blocks: list[Block] = [prose(*sentences), Picture("chart_fleet.png"), table]
    if any(row["gap"] for row in planned):
        blocks.append(Paragraph(tr("The gap is the most by which another plan could be better."), note=True))
    return [Chapter(Section(tr("Fleet size"), blocks, estimated), {}, [table])]
