"""The list of a report's pages."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...solver.base.i18n import phrase, translate
from ...solver.report.document import Heading, Section
from .blocks import text_piece
from .sheet import RIGHT, Box, Sheet

_CONTENTS, _EACH_ROUTE = phrase("Contents"), phrase("A page for each route")


def write_contents(sheet: Sheet, starts: Sequence[tuple[Section, int]], box: Box) -> None:
    """List the sections, given with their first pages, in columns, if the box has room for them."""
    entries = [(section.title, page) for section, page in starts if not section.colour]
    entries += [(translate(sheet.language, _EACH_ROUTE), page) for section, page in starts if section.colour][
        :1
    ]
    heading = text_piece(sheet, Heading(translate(sheet.language, _CONTENTS)), box.width)
    lettering, top, indent = sheet.lettering(8.5), heading.height + 2.6 * sheet.zoom, 7 * sheet.zoom
    columns = next(
        (
            count
            for count in (2, 3)
            if top + math.ceil(len(entries) / count) * lettering.line_mm <= box.height
        ),
        0,
    )
    if not columns or not entries:
        return
    heading.draw(box)
    rows, width = math.ceil(len(entries) / columns), box.width / columns
    for first in range(0, len(entries), rows):
        x, column = box.x + first // rows * width, entries[first : first + rows]
        titles = [lettering.lines(title, width - 1.5 * indent, most=1)[0] for title, _ in column]
        sheet.write([str(page) for _, page in column], lettering, x, box.y + top, 0.65 * indent, RIGHT)
        sheet.write(titles, lettering, x + indent, box.y + top, width - 1.5 * indent)
