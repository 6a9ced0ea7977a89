"""One direction of a route as planners know it: stops down the side, and trips across."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QLineEdit, QStyledItemDelegate, QTableWidget, QTableWidgetItem, QWidget

from ....solver.base.i18n import tr
from ....solver.options.clock import minutes_meant, shown
from ....solver.styles.symbols import GREY, INK
from ..widgets import ALERT, tip
from .session import Answer

CHANGED, ADDED, DROPPED = "#ffe680", "#cdebd8", "#e2e2e2"
_NAME_LINES = 8
"""The most width of a stop's name, in heights of a line of text."""


class _Typing(QStyledItemDelegate):
    """Answers arrive while the next cell is being typed in, and must neither wipe it nor move it."""

    def __init__(self, grid: TimeGrid) -> None:
        super().__init__(grid)
        self._grid = grid

    def createEditor(self, parent: QWidget, _option: Any, index: QModelIndex) -> QWidget:
        line = QLineEdit(parent)
        line.setPlaceholderText(index.data() or "")
        line.setFrame(False)
        line.setAlignment(Qt.AlignmentFlag.AlignCenter)
        line.setProperty("cell", [self._grid.key_at(index.column()), index.row()])
        return line

    def setEditorData(self, _line: QWidget, _index: QModelIndex) -> None:
        pass

    def setModelData(self, line: Any, _model: Any, _index: QModelIndex) -> None:
        if text := line.text().strip():
            line.clear()
            key, row = line.property("cell")
            self._grid.take(key, row, text)


class TimeGrid(QTableWidget):
    """Its last column is empty, for the time of a new trip."""

    gestured = pyqtSignal(str, object)
    refused = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.grid: Answer = {"stops": [], "trips": {}}
        self.keys: list[str] = []
        self.setItemDelegate(_Typing(self))
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setAccessibleName(tr("Times"))
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
        font = self.font()
        font.setPointSizeF(0.92 * font.pointSizeF())
        for part in (self, self.horizontalHeader(), self.verticalHeader()):
            part.setFont(font)
        metrics = self.fontMetrics()
        for header, size in (
            (self.verticalHeader(), metrics.height() + 2),
            (self.horizontalHeader(), metrics.horizontalAdvance("00:00") + 10),
        ):
            header.setMinimumSectionSize(size)
            header.setDefaultSectionSize(size)
            header.setHighlightSections(False)

    @property
    def chosen(self) -> list[str]:
        columns = {index.column() for index in self.selectedIndexes()}
        return [key for column, key in enumerate(self.keys) if column in columns]

    def key_at(self, column: int) -> str:
        return self.keys[column] if column < len(self.keys) else ""

    def choose(self, keys: Collection[str]) -> None:
        selection, model = QItemSelection(), self.model()
        for column in (column for column, key in enumerate(self.keys) if key in keys):
            selection.select(model.index(0, column), model.index(self.rowCount() - 1, column))
            at = model.index(max(self.currentRow(), 0), column)
            self.selectionModel().setCurrentIndex(at, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def show_grid(self, grid: Answer, clashing: Collection[str], anew: bool) -> None:
        """Trips keep their columns, and new ones come last, unless it is shown `anew`."""
        if anew:
            self.keys = []
            self.setRowCount(0)
            self.setColumnCount(1)
        for column in reversed(range(len(self.keys))):
            if self.keys[column] not in grid["trips"]:
                del self.keys[column]
                self.removeColumn(column)
        known = len(self.keys)
        for key in (key for key in grid["trips"] if key not in self.keys):
            self.insertColumn(len(self.keys))
            self.keys.append(key)
        old, self.grid = {} if anew or self.grid["stops"] != grid["stops"] else self.grid["trips"], grid
        if not old:
            self._show_stops(grid["stops"])
        for column, key in enumerate(self.keys):
            self.setHorizontalHeaderItem(column, _heading(grid["trips"][key], column, key in clashing))
            if old.get(key) != grid["trips"][key]:
                self._show_trip(column, grid["trips"][key])
        if len(self.keys) > known and not anew:
            self.updateGeometries()
            self.scrollTo(self.model().index(max(self.currentRow(), 0), len(self.keys)))
        self.setHorizontalHeaderItem(len(self.keys), last := QTableWidgetItem(f"+\n{tr('new')}"))
        last.setToolTip(tip(tr("Type one time here to add a trip. The others are filled in.")))

    def take(self, key: str, row: int, text: str) -> None:
        """What was typed in a cell."""
        text = re.sub("[−ー‐–]", "-", unicodedata.normalize("NFKC", text))
        trips, minute = self.grid["trips"], minutes_meant(text)
        site = {"stop_id": self.grid["stops"][row]["stop_id"]}
        if key and text in ("+", "-"):
            self.gestured.emit("call" if text == "+" else "skip", {"trips": self._with(key), "site": site})
        elif key and re.fullmatch(r"[+-]\d{1,3}", text):
            self.gestured.emit("shift", {"trips": self._with(key), "minutes": int(text)})
        elif minute is None:
            self.refused.emit(tr("Type a time such as 8:15 or 815, or minutes such as +10 or -5."))
        elif key and trips[key]["times"][row] is None:
            self.refused.emit(tr("This trip does not call here. Type + to make it, or restore the trip."))
        elif key:
            self._aim("shift", self._with(key), row, minute)
        elif times := {
            one: time_at(trips[one], row) or 0 for one in trips if trips[one]["calls"][row] is not None
        }:
            self._aim("copy", [min(times, key=lambda one: abs(times[one] - minute))], row, minute)
        else:
            self.refused.emit(
                tr("None of these trips calls at {stop}.", stop=self.grid["stops"][row]["name"])
            )

    def _aim(self, gesture: str, keys: list[str], row: int, minute: int) -> None:
        """The solver works out the minutes, since an earlier key may yet move the trip."""
        trip = self.grid["trips"][keys[0]]
        self.gestured.emit(gesture, {"trips": keys, "minutes": minute, "call": trip["calls"][row]})

    def _with(self, key: str) -> list[str]:
        return list(dict.fromkeys([key, *(self.chosen if key in self.chosen else ())]))

    def _show_stops(self, stops: Sequence[Mapping[str, str]]) -> None:
        metrics = self.fontMetrics()
        self.setRowCount(len(stops))
        for row, stop in enumerate(stops):
            name = metrics.elidedText(
                stop["name"], Qt.TextElideMode.ElideRight, _NAME_LINES * metrics.height()
            )
            self.setVerticalHeaderItem(row, item := QTableWidgetItem(name))
            item.setToolTip(tip(stop["name"]))

    def _show_trip(self, column: int, trip: Answer) -> None:
        called = [row for row in range(self.rowCount()) if time_at(trip, row) is not None]
        for row, (now, was) in enumerate(zip(trip["times"], trip["was"])):
            passed = "|" * bool(called and called[0] < row < called[-1])
            item = QTableWidgetItem(passed if (at := time_at(trip, row)) is None else shown(at))
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            if now != was:
                font = self.font()
                font.setStrikeOut(now is None)
                item.setFont(font)
                item.setBackground(QColor(DROPPED if now is None else ADDED if was is None else CHANGED))
                item.setForeground(QColor(GREY if now is None else INK))
                item.setToolTip("" if was is None else tr("Today: {value}.", value=shown(was)))
            self.setItem(row, column, item)


def time_at(trip: Answer, row: int) -> int | None:
    """Or today's, if it no longer calls there."""
    return trip["was"][row] if trip["times"][row] is None else trip["times"][row]


def _heading(trip: Answer, column: int, clashing: bool) -> QTableWidgetItem:
    shifts = [now - was for now, was in zip(trip["times"], trip["was"]) if None not in (now, was)]
    states = {
        "add": tr("new"),
        "drop": tr("gone"),
        "move": f"{shifts[0]:+}" if shifts else "",
        "reroute": tr("way"),
    }
    item = QTableWidgetItem(
        f"{'!' * clashing}{column + 1}\n{states.get(trip['action'], '☎' * trip['booked'])}"
    )
    notes = [trip["days"], *[tr("Booked by phone")] * trip["booked"]]
    if trip["action"] == "lock":
        item.setIcon(QgsApplication.getThemeIcon("/locked.svg"))
        notes.append(tr("Locked: no suggestion touches it."))
    if clashing:
        item.setForeground(QColor(ALERT))
    item.setToolTip("".join(map(tip, notes)))
    return item
