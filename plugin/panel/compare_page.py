"""Runs side by side. Only as many are shown as fit whole, so that no figure is ever seen in part."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFontMetrics
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QMenu,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...solver.base.i18n import tr
from .comparison import Line, lines_of
from .runs import Run
from .widgets import button, column, label, pop_up, row, tip, tool_button, wrapped_height

_HEADING_LINES = 6
"""The least width of the headings, in heights of a line of text."""


class ComparePage(QWidget):
    chosen = pyqtSignal(object)
    comparison_wanted = pyqtSignal(object, object, str)
    """The feed or folder of the service before, the run after, and the name of the first."""

    def __init__(self) -> None:
        super().__init__()
        self._runs: Sequence[Run] = ()
        self._shown: Run | None = None
        self._lines: list[Line] = []
        self._columns: list[Run | None] = []
        """Those in sight, after the headings. None is today."""
        self._last = 0
        self.table = table = QTableWidget()
        table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        table.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        font = table.font()
        font.setPointSizeF(0.9 * font.pointSizeF())
        for part in (table, table.horizontalHeader()):
            part.setFont(font)
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(table.fontMetrics().height() + 4)
        table.horizontalHeader().sectionResized.connect(lambda *_: self._fit_rows())
        table.horizontalHeader().sectionClicked.connect(self._picked)
        table.cellClicked.connect(lambda _row, place: self._picked(place))
        hint = tr(
            "Click a run to see it on the map. Best figures are bold, and settings that differ are shaded."
        )
        self.earlier_button = tool_button(tr("Earlier runs"), lambda: self._move(-1), "/mActionArrowLeft.svg")
        self.later_button = tool_button(tr("Later runs"), lambda: self._move(1), "/mActionArrowRight.svg")
        self.copy_button = tool_button(tr("Copy the table"), self._copy, "/mActionEditCopy.svg")
        self.gains_button, self.gains_menu = (
            button(tr("Who gains and loses…"), self._offer_gains),
            QMenu(self),
        )
        actions = row(self.earlier_button, self.later_button, None, self.copy_button, self.gains_button)
        self.setLayout(column(label(hint, muted=True, scale=0.88), table, actions, margin=8))

    def show_runs(self, runs: Sequence[Run], shown: Run | None) -> None:
        if shown in runs and (shown not in self._columns or list(runs) != self._runs):
            self._last = runs.index(shown)
        self._runs, self._shown, self._lines = list(runs), shown, lines_of(runs, shown)
        self.gains_button.setVisible(bool(self._services_before()))
        self._fill()

    def resizeEvent(self, _event: Any) -> None:
        self._fill()

    def showEvent(self, _event: Any) -> None:
        self._fill()

    def _services_before(self) -> dict[str, Path]:
        """What the run on the map can be set against, by name. Journeys are compared by their timetables."""
        if (shown := self._shown) is None or not shown.scores.model.timetabled:
            return {}
        others = (run for run in self._runs if run is not shown and run.scores.model.timetabled)
        feed = shown.record.form.get("feed")
        today = {tr("Today"): Path(feed["file"])} if feed else {}
        return {**today, **{run.title: run.folder for run in others}}

    def _offer_gains(self) -> None:
        assert self._shown is not None  # nosec B101
        self.gains_menu.clear()
        for name, before in self._services_before().items():
            title = tr("{before} → {after}", before=name, after=self._shown.title)
            self.gains_menu.addAction(title, partial(self.comparison_wanted.emit, before, self._shown, name))
        pop_up(self.gains_menu, self.gains_button)

    def _move(self, step: int) -> None:
        self._last += step
        self._fill()

    def _fill(self) -> None:
        table, runs, width = self.table, self._runs, self._column_width()
        room = table.width() - table.verticalScrollBar().sizeHint().width()
        fitting = max(1, (room - _HEADING_LINES * table.fontMetrics().height()) // width)
        # Today gives way where it would leave room for only one of several runs.
        today = any(line.today for line in self._lines) and fitting > min(len(runs), 2)
        count = min(len(runs), fitting - today)
        self._last = min(max(self._last, count - 1), len(runs) - 1)
        self._columns = [*[None] * today, *runs[self._last + 1 - count : self._last + 1]]
        for arrow, more in (
            (self.earlier_button, self._last >= count),
            (self.later_button, self._last + 1 < len(runs)),
        ):
            arrow.setVisible(count < len(runs))
            arrow.setEnabled(more)
        table.setRowCount(0)
        table.setColumnCount(1 + len(self._columns))
        table.setHorizontalHeaderLabels(["", *(run.title if run else tr("Today") for run in self._columns)])
        for line in self._lines:
            self._add_line(line, width)
        header = table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for place in range(len(self._columns)):
            header.resizeSection(1 + place, width)
        self._fit_rows()

    def _column_width(self) -> int:
        figures = (text for line in self._lines if not line.setting for text in (*line.texts, line.today))
        texts = (*(run.title for run in self._runs), tr("Today"), *figures)
        return max(map(self._width_of, texts))

    def _width_of(self, text: str) -> int:
        """In bold, with a cell's margins."""
        font = self.table.font()
        font.setBold(True)
        return QFontMetrics(font).horizontalAdvance(text) + 12

    def _add_line(self, line: Line, width: int) -> None:
        table, at = self.table, self.table.rowCount()
        table.insertRow(at)
        texts = [line.texts[self._runs.index(run)] if run else line.today for run in self._columns]
        if any(self._width_of(text) > width for text in texts):
            named = (f"{run.title}: {text}" for run, text in zip(self._columns, texts) if run)
            table.setSpan(at, 0, 1, table.columnCount())
            table.setItem(at, 0, _item("\n".join((line.heading, *named)), line.setting))
            return
        table.setItem(at, 0, _item(line.heading, line.setting))
        for place, (run, text) in enumerate(zip(self._columns, texts), 1):
            item, font = _item(text, line.setting), table.font()
            font.setBold(run is not None and text == line.best)
            item.setFont(font)
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            if run is not None and run is self._shown:
                item.setBackground(QColor(0, 114, 178, 44))
            table.setItem(at, place, item)

    def _fit_rows(self) -> None:
        """Qt would measure a cell that spans the table by its first column alone."""
        table = self.table
        table.resizeRowsToContents()
        for at in range(table.rowCount()):
            if table.columnSpan(at, 0) > 1 and (item := table.item(at, 0)):
                table.setRowHeight(at, wrapped_height(table, item.text(), table.viewport().width() - 12))

    def _picked(self, place: int) -> None:
        if place and (run := self._columns[place - 1]):
            self.chosen.emit(run)

    def _copy(self) -> None:
        """A layer's or a field's name must not become a formula in the spreadsheet."""
        today = any(line.today for line in self._lines)
        rows = [
            ["", *[tr("Today")] * today, *(run.title for run in self._runs)],
            *([line.heading, *[line.today] * today, *line.texts] for line in self._lines),
        ]
        cells = ([" ".join(text.split()) for text in one] for one in rows)
        safe = (
            "\t".join("'" + text if text.startswith(tuple('=+-@"')) else text for text in one)
            for one in cells
        )
        QApplication.clipboard().setText("\n".join(safe))


def _item(text: str, shaded: bool) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setToolTip(tip(text))
    if shaded:
        item.setBackground(QColor(128, 128, 128, 30))
    return item
