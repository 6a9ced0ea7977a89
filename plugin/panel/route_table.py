"""A row for each route, with its colour on the map."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from qgis.PyQt.QtCore import QLocale, QRectF, QSize, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...solver.base.i18n import language, listed, tr
from ...solver.options.models import RIDERS
from ...solver.styles.colours import ink_on, route_colours
from .routes import WORKING_DAYS, Route
from .scores import RouteScore, Scores, number
from .town import Town
from .widgets import ALERT, label, tip, wrapped_height

RUNS_COLUMN, PIN_COLUMN = 1, 5


class RouteTable(QTableWidget):
    picked = pyqtSignal(object)
    """The index of the route that the user chose, or None."""
    pin_clicked = pyqtSignal(int)

    def __init__(self, pins: bool = False) -> None:
        super().__init__(0, PIN_COLUMN + pins)
        self.setHorizontalHeaderLabels(
            [tr("Route"), tr("Runs"), tr("km"), tr("min"), tr("Boardings"), tr("Pin")][: self.columnCount()]
        )
        self.total = label(muted=True, scale=0.88)
        """To be put under the table."""
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setShowGrid(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setIconSize(QSize(*[self.fontMetrics().height()] * 2))
        self.verticalHeader().hide()
        font = self.font()
        font.setPointSizeF(0.92 * font.pointSizeF())
        for part in (self, self.horizontalHeader()):
            part.setFont(font)
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height() + 4)
        self.horizontalHeaderItem(RUNS_COLUMN).setToolTip(
            tip(tr("Runs a day. A run is one circuit, or out and back."))
        )
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setMinimumSectionSize(24)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        # Fitting the rows resizes the table, and so its columns: doing it at once could go round for ever.
        self._refit = QTimer(self, singleShot=True, timeout=self._fit_rows)
        header.sectionResized.connect(lambda *_: self._refit.start())
        self.itemSelectionChanged.connect(lambda: self.picked.emit(self.chosen))
        self.itemChanged.connect(lambda item: self.pin_clicked.emit(item.row()))

    @property
    def chosen(self) -> int | None:
        return next((index.row() for index in self.selectionModel().selectedRows()), None)

    def show_routes(
        self,
        routes: Sequence[Route],
        town: Town,
        scores: Scores | None = None,
        chosen: int | None = None,
        pinned: Collection[int] = (),
    ) -> None:
        """Without `scores`, only the routes' titles are shown."""
        self.blockSignals(True)
        self.setRowCount(len(routes))
        for index, route in enumerate(routes):
            score = scores.by_route[index] if scores else RouteScore()
            self._show_route(index, route, town, score, index in pinned)
        for place in range(1, PIN_COLUMN):
            self.setColumnHidden(place, not scores)
        self.setColumnHidden(RUNS_COLUMN, all(route.runs is None for route in routes))
        self.clearSelection()
        if chosen is not None:
            self.selectRow(chosen)
        self.blockSignals(False)
        self._fit_rows()
        self.setVisible(bool(routes))
        self.total.setText(_total(scores) if scores else "")
        self.total.setVisible(bool(self.total.text()))

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def _fit_rows(self) -> None:
        """Titles wrap, and the page scrolls in place of the table."""
        # Qt's own measure of a row forgets the room that the badge takes.
        room = self.columnWidth(0) - self.iconSize().width() - 14
        for index in range(self.rowCount()):
            if (title := self.item(index, 0)) is not None:
                self.setRowHeight(index, wrapped_height(self, title.text(), room))
        rows = self.verticalHeader().length()
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + rows + 2 * self.frameWidth())

    def _show_route(self, index: int, route: Route, town: Town, score: RouteScore, pinned: bool) -> None:
        title = QTableWidgetItem(_badge(index + 1, route_colours(index + 1)[index]), _title(route, town))
        stops = " – ".join(town.names.get(zone, zone) for zone in route.zones)
        title.setToolTip("".join(map(tip, (stops, *score.violations))))
        runs = number(route.runs, 1 if route.runs and route.runs % 1 else 0)
        figures = (runs, number(score.length_km, 1), number(score.time_min), number(score.riders, 1))
        items = [title, *map(QTableWidgetItem, figures)]
        for place, item in enumerate(items):
            if place:
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            if score.wrong:
                item.setForeground(QColor(ALERT))
            self.setItem(index, place, item)
        if self.columnCount() > PIN_COLUMN:
            pin = QTableWidgetItem()
            pin.setCheckState(Qt.CheckState.Checked if pinned else Qt.CheckState.Unchecked)
            pin.setToolTip(tr("Keep this route, and plan the others around it"))
            self.setItem(index, PIN_COLUMN, pin)


def _total(scores: Scores) -> str:
    """Why the routes' figures add up to more than the plan's, where they do."""
    boardings, riders = sum(one.riders or 0 for one in scores.by_route), scores.figures[RIDERS.key] or 0
    if boardings - riders < 0.05:
        return ""
    return tr(
        "{boardings:,.1f} boardings a day: {riders:,.1f} riders, and {changes:,.1f} changes of bus.",
        boardings=boardings,
        riders=riders,
        changes=round(boardings, 1) - round(riders, 1),
    )


def _title(route: Route, town: Town) -> str:
    days = [day for day in WORKING_DAYS if day in route.days]
    if len(days) == len(WORKING_DAYS):
        return town.title(route)
    names = (
        QLocale(language()).dayName(day + 1, QLocale.FormatType.ShortFormat) for day in days or route.days
    )
    return tr("{label} ({unit})", label=town.title(route), unit=listed(names))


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
