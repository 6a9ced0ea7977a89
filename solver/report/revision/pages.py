"""The report of a revision. Its first page says who loses and which journeys go, before who gains."""

from __future__ import annotations

from dataclasses import replace

from ...base.i18n import language, tr
from ...comparison.layers import comparison_layers
from ...files.plan_layers import plan_layers
from ...files.styled import Styled
from ...options.report import ReportOptions
from ...scheduling.timed import trips_by_route
from ...timetable.wording import day_text
from .. import tables as plan_tables
from ..comparison import comparison_sections, definitions, headline
from ..comparison_tables import comparison_sheets
from ..document import Block, Document, Heading, Paragraph, Points, Section, Table
from ..layers import TITLES, base_layers
from ..sections import load_sections, route_maps
from ..wording import prose
from . import tables
from .account import Account
from .sentences import gains_text, item_text, losses_text

_JOURNEYS_ON_THE_FIRST_PAGE = 8


def compose_revision(
    account: Account, options: ReportOptions
) -> tuple[Document, dict[str, Styled], list[Table]]:
    plan, comparison, revision = account.plan, account.comparison, account.revision
    title, timed = options.report_title or tr("Timetable revision"), trips_by_route(plan)
    layers = plan_layers(plan, brief=True)
    layers.update(base_layers(plan, layers, timed), **comparison_layers(comparison))
    parts: list[Block] = []
    for part in tables.old_and_new(revision):
        parts += [Heading(part.title), tables.brief_table(revision, part)]
    note = Paragraph(tr("Times at the main stops. The workbook has every stop."), note=True)
    changes = [*_items(account), Heading(tr("Old and new")), tables.trips_table(revision), *parts, note]
    sections = [
        Section(title, _first_page(account)),
        *[Section(tr("The changes"), changes)] * bool(revision.edits),
        *comparison_sections(comparison, plan.problem.demand.estimated, []),
        *route_maps(plan, layers, plan_tables.routes_table(plan, layers["routes"].table, timed)),
        *load_sections(plan, layers),
    ]
    titles = {name: tr(text) for name, text in TITLES.items() if name in layers}
    credits = tr(
        "Data: {sources}",
        sources=options.credits or tr("the timetable, residents and places given to busweb"),
    )
    document = Document(title, language(), options.paper, credits, titles, sections)
    return document, layers, [*tables.revision_sheets(account), *comparison_sheets(comparison)]


def _first_page(account: Account) -> list[Block]:
    lost, first = tables.lost_table(account, 2), account.revision.timetable.calendar.first
    blocks: list[Block] = [Heading(tr("Who is worse off")), prose(*losses_text(account))]
    if lost.rows:
        blocks += [Heading(lost.name), replace(lost, rows=lost.rows[:_JOURNEYS_ON_THE_FIRST_PAGE])]
    if lost.rows[_JOURNEYS_ON_THE_FIRST_PAGE:]:
        blocks.append(
            Paragraph(tr("These are the journeys of the most people. The workbook has them all."), note=True)
        )
    blocks += [Heading(tr("Who gains")), headline(account.comparison), prose(*gains_text(account))]
    if account.revision.today.timetable.original:
        blocks.append(Paragraph(tr("The new timetable begins on {date}.", date=day_text(first, year=True))))
    if (choices := tables.choices_table(account)).rows:
        blocks += [Heading(choices.name), choices]
    return [*blocks, prose(definitions(account.comparison)[0], note=True)]


def _items(account: Account) -> list[Block]:
    texts = (
        tr(
            "{text} Ease, alone: {gain:+.1%}.",
            text=item_text(account.revision.today, item),
            gain=item.worth.gain,
        )
        for item in account.items
    )
    about = tr(
        "The changes within an item only work together. Each item can be made by itself, but one that takes "
        "more hours needs those that others save."
    )
    return [Paragraph(about, note=True), Points(list(texts))]
