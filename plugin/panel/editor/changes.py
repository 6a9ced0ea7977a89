"""A scenario's changes, the planner's and the suggested, each with its sentence and a tick box."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QModelIndex, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QListWidget, QListWidgetItem, QStyledItemDelegate, QWidget

from ....solver.base.i18n import tr
from ..widgets import ALERT, button, column, label, row, wrapped_height
from .session import Answer, Session


class _Wrapping(QStyledItemDelegate):
    """Qt's own measure of a sentence forgets the room that its tick box takes."""

    def sizeHint(self, _option: Any, index: QModelIndex) -> QSize:
        width = self.parent().viewport().width() - 8
        return QSize(width, wrapped_height(self.parent(), index.data() or "", width - 40) + 2)


class ChangeList(QWidget):
    trips_wanted = pyqtSignal(object)
    """The keys of the trips to show."""
    limits_wanted = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.list = session, QListWidget()
        self.list.setWordWrap(True)
        self.list.setItemDelegate(_Wrapping(self.list))
        self.list.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.list.setSpacing(2)
        self.list.setAlternatingRowColors(True)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemChanged.connect(self._ticked)
        self.list.itemDoubleClicked.connect(self._show_trips)
        self.list.itemSelectionChanged.connect(self._show_buttons)
        self.remove_button = button(tr("Remove"), self.remove)
        self.limits_button = button(tr("What Suggest may do…"), self.limits_wanted.emit)
        self._hint = label(muted=True, scale=0.88)
        self.setLayout(column(self.list, buttons := row(self._hint, self.remove_button, self.limits_button)))
        buttons.setStretch(0, 1)

    def show_changes(self, said: Sequence[Answer], changes: Sequence[Answer]) -> None:
        self.list.blockSignals(True)
        while self.list.count() > len(changes):
            self.list.takeItem(self.list.count() - 1)
        for number, (sentence, change) in enumerate(zip(said, changes)):
            item = self.list.item(number) or QListWidgetItem(self.list)
            item.setText(
                tr("Suggested: {text}", text=sentence["text"]) if change["note"] else sentence["text"]
            )
            item.setCheckState(Qt.CheckState.Checked if change["ticked"] else Qt.CheckState.Unchecked)
            item.setData(Qt.ItemDataRole.ForegroundRole, QColor(ALERT) if sentence.get("wrong") else None)
        self.list.blockSignals(False)
        self._hint.setText(tr("Double-click to see its trips.") if changes else tr("No trip changes."))
        self._show_buttons()

    def remove(self) -> None:
        numbers = [index.row() for index in self.list.selectedIndexes()]
        self.list.clearSelection()
        self._session.do("remove", numbers=numbers)

    def _ticked(self, item: QListWidgetItem) -> None:
        self._session.do(
            "tick", number=self.list.row(item), ticked=item.checkState() == Qt.CheckState.Checked
        )

    def _show_trips(self, item: QListWidgetItem) -> None:
        self.trips_wanted.emit(self._session.view["changes"][self.list.row(item)]["trips"])

    def _show_buttons(self) -> None:
        self.remove_button.setEnabled(bool(self.list.selectedItems()))
