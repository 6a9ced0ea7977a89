"""Put labels, rules and other items on the pages of a print layout."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...solver.styles.symbols import INK
from .lettering import Lettering, as_text, font_family

ACCENT, MUTED, TINT, RULE = "#1d4668", "#59626d", "#eef3f7", "#cfd5db"
LEFT, CENTRE, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight


class Box(NamedTuple):
    """Millimetres from the top left of a page."""

    x: float
    y: float
    width: float
    height: float


class Sheet:
    """A print layout that grows a page at a time. Items go on the last page.

    `zoom` enlarges lettering and spacing, so that one design serves every size of paper.
    """

    def __init__(
        self, project: QgsProject, size_mm: tuple[float, float], language: str, zoom: float = 1.0
    ) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.undoStack().blockCommands(True)
        self.width, self.height = size_mm
        self.language, self.zoom = language, zoom
        self.family = font_family(language)
        self.page = -1
        self._levels = itertools.count(1)

    def add_page(self) -> None:
        """A page of the present `width` and `height`."""
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(self.width, self.height))
        self.layout.pageCollection().addPage(page)
        self.page += 1

    def finish(self, name: str) -> QgsPrintLayout:
        self.layout.setName(name)
        self.layout.undoStack().blockCommands(False)
        return self.layout

    def lettering(self, size_pt: float, bold: bool = False, colour: str = INK) -> Lettering:
        return Lettering(self.family, size_pt * self.zoom, bold, colour)

    def place(self, item: QgsLayoutItem, box: Box) -> None:
        item.attemptResize(QgsLayoutSize(box.width, box.height))
        item.attemptMove(QgsLayoutPoint(box.x, box.y), page=self.page)
        # QGIS numbers an item as it is made, and gives out a number again while that item is not yet placed.
        item.setZValue(next(self._levels))
        if item.scene() is None:
            self.layout.addLayoutItem(item)

    def write(
        self,
        lines: Sequence[str],
        lettering: Lettering,
        x: float,
        y: float,
        width: float,
        align: Qt.AlignmentFlag = LEFT,
    ) -> QgsLayoutItemLabel:
        """A label of lines that fit `width`, in which everything is plain text."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(as_text("\n".join(lines)))
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(lettering.text_format)
        else:
            label.setFont(lettering.font)
            label.setFontColor(QColor(lettering.colour))
        label.setMargin(0)
        label.setHAlign(align)
        label.setVAlign(Qt.AlignmentFlag.AlignTop)
        # The slack keeps QGIS from breaking a full line again.
        slack = 2.0 if align == LEFT else 0.0
        self.place(label, Box(x, y, width + slack, len(lines) * lettering.line_mm + 0.5))
        return label

    def paint(self, box: Box, colour: str) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self.place(shape, box)
