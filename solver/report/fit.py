"""How well the model gives the riders that were counted, by route and by stop."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.i18n import tr
from ..demand.counts import misplaced
from ..demand.model import Fit, FitRow
from .chapter import Chapter
from .document import Block, Column, Heading, Paragraph, Section, Table
from .sections import leading


def fit_chapters(fit: Fit | None) -> list[Chapter]:
    if fit is None:
        return []
    text = tr(
        "The demand was scaled so that today's service carries the riders that were counted. The totals "
        "therefore agree; the tables show how far the model also puts them in the right place. Figures are "
        "boardings on a mean working day."
    )
    blocks: list[Block] = [Paragraph(text)]
    tables = []
    if fit.routes:
        tables.append(_table(tr("Fit by route"), tr("Route"), fit.routes))
        blocks += [Heading(tables[-1].name), _verdict(fit.routes), tables[-1]]
    if fit.stops:
        tables.append(_table(tr("Fit by stop"), tr("Stop"), fit.stops))
        heading, worst = leading(tables[-1].name, tables[-1])
        blocks += [heading, _verdict(fit.stops), worst]
    return [Chapter(Section(tr("How the model fits the counts"), blocks), {}, tables)]


def _verdict(rows: Sequence[FitRow]) -> Paragraph:
    return Paragraph(
        tr(
            "{share:.0%} of the modelled riders would have to move for every row to agree.",
            share=misplaced(rows),
        )
    )


def _table(name: str, head: str, rows: Sequence[FitRow]) -> Table:
    """The worst first."""
    columns = [Column(head), Column(tr("Counted"), 1), Column(tr("Modelled"), 1)]
    cells = [(row.name or row.id, row.counted, row.modelled, row.modelled - row.counted) for row in rows]
    return Table(
        name,
        [*columns, Column(tr("Difference"), 1, signed=True)],
        sorted(cells, key=lambda row: -abs(row[3])),
    )
