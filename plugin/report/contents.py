"""The list of a report's pages."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...solver.i18n import phrase, translate
from ...solver.report.document import Heading, Section
from .blocks import text_piece
from .sheet import RIGHT, Box, Sheet

_CONTENTS, _EACH_ROUTE = phrase("Contents"), phrase("A page for each route")


def write_contents(sheet: Sheet, starts: Sequence[tuple[Section, int]], box: Box) -> None:
    """List the sections, given with their first pages, in two columns, if the box has room for them."""
    entries = [(section.title, page) for section, page in starts if not section.colour]
    entries += [(translate(sheet.language, _EACH_ROUTE), page) for section, page in starts if section.colour][
        :1
    ]
    heading = text_piece(sheet, Heading(translate(sheet.language, _CONTENTS)), box.width)
    lettering, rows = sheet.lettering(9), math.ceil(len(entries) / 2)
    top, indent, width = heading.height + 2.6 * sheet.zoom, 8 * sheet.zoom, box.width / 2
    if top + rows * lettering.line_mm > box.height:
        return
    heading.draw(box)
    for x, column in ((box.x, entries[:rows]), (box.x + width, entries[rows:])):
        titles = [lettering.lines(title, width - 1.5 * indent, most=1)[0] for title, _ in column]
        sheet.write([str(page) for _, page in column], lettering, x, box.y + top, 0.65 * indent, RIGHT)
        sheet.write(titles, lettering, x + indent, box.y + top, width - 1.5 * indent)
