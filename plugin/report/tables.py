"""Fit a table to the page, and draw any run of its rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsLayoutFrame, QgsLayoutItemManualTable, QgsLayoutTable, QgsTableCell
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...solver.report.document import Table
from ...solver.styles.colours import ink_on
from .lettering import Lettering
from .sheet import ACCENT, CENTRE, LEFT, RIGHT, RULE, TINT, Box, Sheet

_MOST_LINES = 4
_GRID_MM = 0.12


class FittedTable:
    """A table whose cells are broken into lines. Heights are in millimetres."""

    def __init__(self, sheet: Sheet, table: Table, width: float) -> None:
        self._sheet, self._table, self._width = sheet, table, width
        self._plain, self._bold = sheet.lettering(8), sheet.lettering(7.5, bold=True, colour=ACCENT)
        self._margin, self._gutter = 0.5 * sheet.zoom, 4.4 * sheet.zoom
        texts = [[column.shown(cell) for column, cell in zip(table.columns, row)] for row in table.rows]
        self._widths = self._column_widths(texts)
        self._head = [
            self._bold.even_lines(column.title, width, _MOST_LINES)
            for column, width in zip(table.columns, self._widths)
        ]
        self._rows = [
            [self._plain.lines(text, width, _MOST_LINES) for text, width in zip(row, self._widths)]
            for row in texts
        ]
        self.head_height = self._height(self._head)
        self.row_heights = [self._height(row) for row in self._rows]

    @property
    def height(self) -> float:
        return self.head_height + sum(self.row_heights)

    def trim(self, height: float) -> None:
        """Drop optional rows from the end until the table is no higher than this."""
        needed = self._table.optional_from
        while needed is not None and len(self.row_heights) > needed and self.height > height:
            self.row_heights.pop()

    def draw(self, first: int, end: int, x: float, y: float) -> float:
        """Draw the head and the rows from `first` up to `end`. Returns their height."""
        layout = self._sheet.layout
        heights = [self.head_height, *self.row_heights[first:end]]
        item = QgsLayoutItemManualTable.create(layout)
        layout.addMultiFrame(item)
        item.setCellMargin(self._margin)
        item.setContentTextFormat(self._plain.text_format)
        item.setGridStrokeWidth(_GRID_MM)
        item.setGridColor(QColor(RULE))
        item.setVerticalGrid(False)
        item.setHeaderMode(QgsLayoutTable.HeaderMode.NoHeaders)
        frame = QgsLayoutFrame(layout, item)
        item.addFrame(frame)
        item.setRowHeights([height - 2 * self._margin - _GRID_MM for height in heights])
        item.setColumnWidths([width + self._gutter - 2 * self._margin for width in self._widths])
        head = self._cells(self._head, self._bold, TINT)
        item.setTableContents([head, *(self._row(number) for number in range(first, end))])
        self._sheet.place(frame, Box(x, y, self._width, sum(heights) + 1))
        return sum(heights)

    def _column_widths(self, texts: Sequence[Sequence[str]]) -> list[float]:
        """Figures get what they need, and text is narrowed to fit. Spare room first unbreaks heads."""
        columns = self._table.columns
        room = self._width - self._gutter * len(columns)
        wanted = []
        for place, column in enumerate(columns):
            words = [word for word in column.title.split() if word.isascii()] or [column.title[:5]]
            head = max(self._bold.width_mm(column.title) / 1.8, *map(self._bold.width_mm, words))
            wanted.append(1.06 * max([head, *(self._plain.width_mm(row[place]) for row in texts)]) + 0.5)
        elastic = [place for place, column in enumerate(columns) if column.digits is None]
        while sum(wanted) > room:
            widest = max(elastic or range(len(columns)), key=wanted.__getitem__)
            wanted[widest] *= 0.97
            elastic = [place for place in elastic if wanted[place] > 12]
        unbroken = [
            1.03 * self._bold.width_mm(re.split("[(（]", column.title)[0] + " ") for column in columns
        ]
        for place in sorted(range(len(columns)), key=lambda place: unbroken[place] - wanted[place]):
            if 0 < unbroken[place] - wanted[place] <= room - sum(wanted):
                wanted[place] = unbroken[place]
        growing = range(1 if self._table.colours or columns[0].digits is not None else 0, len(columns))
        spare = (room - sum(wanted)) / len(growing)
        return [width + spare * (place in growing) for place, width in enumerate(wanted)]

    def _height(self, cells: Sequence[Sequence[str]]) -> float:
        return max(map(len, cells)) * self._plain.line_mm + 2 * self._margin + _GRID_MM

    def _row(self, number: int) -> list[QgsTableCell]:
        cells = self._cells(self._rows[number], self._plain)
        if self._table.colours:
            colour = self._table.colours[number]
            cells[0].setBackgroundColor(QColor(colour))
            cells[0].setTextFormat(replace(self._plain, bold=True, colour=ink_on(colour)).text_format)
        for cell, tint in zip(cells, self._table.tints[number] if self._table.tints else ()):
            if tint:
                cell.setBackgroundColor(QColor(tint))
        return cells

    def _cells(
        self, texts: Sequence[Sequence[str]], lettering: Lettering, ground: str = ""
    ) -> list[QgsTableCell]:
        cells, text_format = [], lettering.text_format
        for place, (lines, column) in enumerate(zip(texts, self._table.columns)):
            plate = column.centred or (
                place == 0 and (bool(self._table.colours) or column.digits is not None)
            )
            indent = "\u2002\u2002" if place and column.digits is None and not plate else ""
            cell = QgsTableCell("\n".join(indent + line for line in lines))
            cell.setTextFormat(text_format)
            cell.setHorizontalAlignment(CENTRE if plate else LEFT if column.digits is None else RIGHT)
            cell.setVerticalAlignment(Qt.AlignmentFlag.AlignVCenter)
            if ground:
                cell.setBackgroundColor(QColor(ground))
            cells.append(cell)
        return cells
