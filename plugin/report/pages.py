"""Flow a report's sections onto pages, each with its head and foot."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Union

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject, QgsVectorLayer

from ...solver.base.i18n import phrase, translate
from ...solver.report.document import Block, Document, Figures, Heading, Map, Picture, Points, Section, Table
from .blocks import Piece, figures_piece, is_wide, map_piece, picture_piece, points_piece, text_piece
from .contents import write_contents
from .maps import set_label_font
from .sheet import ACCENT, CENTRE, MUTED, RIGHT, RULE, Box, Sheet
from .tables import FittedTable

PAPERS_MM = {"A4": (210.0, 297.0), "A3": (297.0, 420.0)}
_CONTINUED, _ESTIMATED = phrase("{title} (continued)"), phrase("Demand is estimated")
_FEWEST_ROWS = 3

Measured = Union[Piece, FittedTable]


class Pages:
    """Builds the layout from the top of the first page to the foot of the last."""

    def __init__(
        self,
        project: QgsProject,
        document: Document,
        folder: Path,
        layers: Mapping[str, QgsVectorLayer],
        basemap: Sequence[QgsMapLayer],
    ) -> None:
        self._document, self._folder, self._layers, self._basemap = document, folder, layers, basemap
        width, height = PAPERS_MM[document.paper]
        zoom = width / PAPERS_MM["A4"][0]
        self._sheet = Sheet(project, (width, height), document.language, zoom)
        self._left, self._gap, self._y = 15 * zoom, 2.6 * zoom, 0.0
        self._starts: list[tuple[Section, int]] = []
        self._spare: tuple[int, Box] | None = None
        """The page on which the first section ends, and what it leaves free for the contents."""
        for layer in layers.values():
            set_label_font(layer, self._sheet.family)

    @property
    def _width(self) -> float:
        return self._sheet.width - 2 * self._left

    @property
    def _bottom(self) -> float:
        return self._sheet.height - 17 * self._sheet.zoom

    def add(self, section: Section) -> None:
        maps = [block for block in section.blocks if isinstance(block, Map)]
        turned = section.may_turn and is_wide(maps[0], self._layers, self._sheet.layout.project())
        self._sheet.width, self._sheet.height = sorted(PAPERS_MM[self._document.paper], reverse=turned)
        self._new_page(section, section.title)
        self._starts.append((section, self._sheet.page + 1))
        measured = [self._measured(block) for block in section.blocks]
        heights = self._heights(measured)
        for number, item in enumerate(measured):
            if isinstance(item, FittedTable):
                self._table(section, item)
                continue
            needed = heights[number]
            if isinstance(section.blocks[number], Heading):
                under = measured[number + 1]
                needed += self._gap + (heights[number + 1] if isinstance(under, Piece) else _opening(under))
            if self._y + needed > self._bottom + 0.01:
                self._continue(section)
            item.draw(Box(self._left, self._y, self._width, heights[number]))
            self._y += heights[number] + self._gap
        self._spare = self._spare or (
            self._sheet.page,
            Box(self._left, self._y, self._width, self._bottom - self._y),
        )

    def finish(self) -> QgsPrintLayout:
        if self._spare:
            self._sheet.page, box = self._spare
            write_contents(self._sheet, self._starts[1:], box)
        return self._sheet.finish(self._document.title)

    def _measured(self, block: Block) -> Measured:
        sheet, width = self._sheet, self._width
        if isinstance(block, Table):
            return FittedTable(sheet, block, width)
        if isinstance(block, Map):
            return map_piece(sheet, block, width, self._layers, self._document.credits, self._basemap)
        if isinstance(block, Points):
            return points_piece(sheet, block, width)
        if isinstance(block, Picture):
            return picture_piece(sheet, block, width, self._folder)
        return (
            figures_piece(sheet, block, width)
            if isinstance(block, Figures)
            else text_piece(sheet, block, width)
        )

    def _heights(self, measured: Sequence[Measured]) -> list[float]:
        """Optional rows come or go, and a map shrinks or grows, so that a section fills its page."""
        page = self._bottom - self._y
        room = page - (len(measured) - 1) * self._gap
        for table in (item for item in measured if isinstance(item, FittedTable)):
            table.trim(room - sum(item.height for item in measured if item is not table))
        heights = [item.height for item in measured]
        for number, item in enumerate(measured):
            if isinstance(item, Piece) and item.least:
                left = room - sum(heights) + item.height
                under_it = sum(height + self._gap for height in heights[number + 1 :])
                if left >= item.least:
                    heights[number] = left
                elif left + under_it < item.least:
                    # The map itself has to move to the next page, where a heading may stand above it.
                    heights[number] = 0.94 * page
                elif under_it <= page:
                    # What follows it moves to the next page whole.
                    heights[number] = left + under_it
                else:
                    heights[number] = min(item.height, left + under_it)
        return heights

    def _table(self, section: Section, table: FittedTable) -> None:
        first, count = 0, len(table.row_heights)
        while first < count:
            end, y = first, self._y + table.head_height
            while end < count and y + table.row_heights[end] <= self._bottom + 0.01:
                y, end = y + table.row_heights[end], end + 1
            if end < count:
                end = min(end, count - _FEWEST_ROWS)
            if end - first >= min(_FEWEST_ROWS, count - first):
                self._y += table.draw(first, end, self._left, self._y) + self._gap
                first = end
            if first < count:
                self._continue(section)

    def _continue(self, section: Section) -> None:
        self._new_page(section, translate(self._document.language, _CONTINUED, title=section.title))

    def _new_page(self, section: Section, title: str) -> None:
        sheet, zoom = self._sheet, self._sheet.zoom
        sheet.add_page()
        lettering = sheet.lettering(22 if sheet.page == 0 else 15, bold=True, colour=ACCENT)
        x, y, width = self._left, 14 * zoom, self._width
        if section.estimated:
            width -= self._mark_estimated(y + lettering.line_mm / 2) + 3 * zoom
        while lettering.size_pt > 12 * zoom and len(lettering.lines(title, width)) > 2:
            lettering = replace(lettering, size_pt=0.9 * lettering.size_pt)
        lines = lettering.lines(title, width, most=3)
        sheet.write(lines, lettering, x, y, width)
        y += len(lines) * lettering.line_mm + zoom
        thickness = (1.4 if section.colour else 0.5) * zoom
        sheet.paint(Box(x, y, self._width, thickness), section.colour or ACCENT)
        self._y = y + thickness + 4 * zoom
        self._foot()

    def _mark_estimated(self, middle: float) -> float:
        sheet, text = self._sheet, translate(self._document.language, _ESTIMATED)
        lettering = sheet.lettering(8, bold=True, colour="#6b3d00")
        width, height = lettering.width_mm(text) + 5 * sheet.zoom, lettering.line_mm + 1.6 * sheet.zoom
        x = self._left + self._width - width
        sheet.paint(Box(x, middle - height / 2, width, height), "#fbe3b8")
        sheet.write([text], lettering, x, middle - lettering.line_mm / 2, width, CENTRE)
        return width

    def _foot(self) -> None:
        sheet, y = self._sheet, self._bottom + 3.5 * self._sheet.zoom
        small = sheet.lettering(7, colour=MUTED)
        sheet.paint(Box(self._left, y, self._width, 0.15), RULE)
        [title] = small.lines(self._document.title, 0.65 * self._width, most=1)
        sheet.write(
            [f"{title}  ·  {datetime.date.today().isoformat()}"],
            small,
            self._left,
            y + sheet.zoom,
            0.85 * self._width,
        )
        number = sheet.write(
            [""], small, self._left + 0.88 * self._width, y + sheet.zoom, 0.12 * self._width, RIGHT
        )
        number.setText("[% @layout_page %] / [% @layout_numpages %]")


def _opening(table: FittedTable) -> float:
    """The height that has to fit under a table's heading."""
    splits = len(table.row_heights) >= 2 * _FEWEST_ROWS
    return table.head_height + sum(table.row_heights[:_FEWEST_ROWS]) if splits else table.height
