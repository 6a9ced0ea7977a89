"""A row for each route, with its colour on the map."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...solver.base.i18n import tr
from ...solver.styles.colours import ink_on, route_colours
from .figures import number
from .widgets import ALERT, tip

PIN_COLUMN = 4
_FIGURES = (("length_km", 1), ("time_min", 0), ("riders", 1))
_MOST_ROWS = 8


class RouteTable(QTableWidget):
    picked = pyqtSignal(object)
    """The index of the route that the user chose, or None."""
    pin_clicked = pyqtSignal(int)

    def __init__(self, pins: bool = False) -> None:
        super().__init__(0, PIN_COLUMN + pins)
        self.setHorizontalHeaderLabels(
            [tr("Route"), tr("km"), tr("min"), tr("Riders"), tr("Pin")][: self.columnCount()]
        )
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setMinimumSectionSize(24)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.itemSelectionChanged.connect(lambda: self.picked.emit(self.chosen))
        self.itemChanged.connect(lambda item: self.pin_clicked.emit(item.row()))

    @property
    def chosen(self) -> int | None:
        return next((index.row() for index in self.selectionModel().selectedRows()), None)

    def show_routes(
        self,
        routes: Sequence[Sequence[str]],
        names: Mapping[str, str],
        figures: Sequence[Mapping[str, Any]] = (),
        chosen: int | None = None,
        pinned: Collection[int] = (),
    ) -> None:
        """Without `figures`, only the routes' ends are shown."""
        self.blockSignals(True)
        self.setRowCount(len(routes))
        for index, (route, colour) in enumerate(zip(routes, route_colours(len(routes)))):
            stops = [names.get(zone) or zone for zone in route]
            self._show_route(index, stops, colour, figures[index] if figures else {}, index in pinned)
        for place in range(1, PIN_COLUMN):
            self.setColumnHidden(place, not figures)
        self.clearSelection()
        if chosen is not None:
            self.selectRow(chosen)
        self.blockSignals(False)
        rows = min(len(routes), _MOST_ROWS) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + rows + 2 * self.frameWidth())
        self.setVisible(bool(routes))

    def _show_route(
        self, index: int, stops: list[str], colour: str, figures: Mapping[str, Any], pinned: bool
    ) -> None:
        ends = QTableWidgetItem(_badge(index + 1, colour), " – ".join(stops[:1] + stops[1:][-1:]))
        ends.setToolTip(tip(" – ".join(stops)) + "".join(map(tip, figures.get("violations", ()))))
        items = [ends, *(QTableWidgetItem(number(figures.get(key), decimals)) for key, decimals in _FIGURES)]
        for place, item in enumerate(items):
            if place:
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            if figures.get("violations"):
                item.setForeground(QColor(ALERT))
            self.setItem(index, place, item)
        if self.columnCount() > PIN_COLUMN:
            pin = QTableWidgetItem()
            pin.setCheckState(Qt.CheckState.Checked if pinned else Qt.CheckState.Unchecked)
            pin.setToolTip(tr("Keep this route, and plan the others around it"))
            self.setItem(index, PIN_COLUMN, pin)


def _badge(route: int, colour: str) -> QIcon:
    picture = QPixmap(48, 48)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawRoundedRect(QRectF(picture.rect()), 10, 10)
    font = painter.font()
    font.setBold(True)
    font.setPixelSize(34 if route < 100 else 22)
    painter.setFont(font)
    painter.setPen(QColor(ink_on(colour)))
    painter.drawText(picture.rect(), Qt.AlignmentFlag.AlignCenter, str(route))
    painter.end()
    icon = QIcon(picture)
    icon.addPixmap(picture, QIcon.Mode.Selected)
    return icon
