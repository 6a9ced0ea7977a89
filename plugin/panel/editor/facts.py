"""Figures to read: a scenario's headline, and the tables that the solver sends."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ....solver.base.i18n import tr
from ....solver.styles.symbols import INK
from ..tiles import Tile
from ..widgets import ALERT, GOOD, row, tip
from .session import Answer


class Headline(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.tiles = {key: Tile(narrow=True) for key in ("ease", "worse", "better", "hours", "cost", "fleet")}
        self.setLayout(layout := row(*self.tiles.values()))
        layout.setSpacing(3)
        for place, share in enumerate((9, 15, 10, 9, 11, 14)):
            layout.setStretch(place, share)

    def show_figures(self, now: Answer, today: Answer, currency: str, settled: bool) -> None:
        """What follows from the duties is rough until they are `settled`."""
        tiles, about = self.tiles, "" if settled else "≈"

        def against(change: float, form: str, good: int = -1) -> tuple[str, str]:
            if not float((text := format(change, form)).replace(",", "").rstrip("%")):
                return tr("as today"), ""
            return text, "" if not settled and good < 0 else GOOD if change * good > 0 else ALERT

        tiles["ease"].fill(
            f"{now['ease']:.1%}",
            tr("Ease"),
            *against(now["gain"], "+.1%", 1),
            tr("How well the buses meet people's wishes to get to the places and back, on working days."),
        )
        cut = tr("cut off: {people:,.0f}", people=now["cut_off"]) * (now["cut_off"] >= 0.5)
        tiles["worse"].fill(
            f"{now['worse_off']:,.0f}",
            tr("Worse off"),
            cut or tr("people"),
            cut and ALERT,
            tr("On any kind of day."),
        )
        tiles["better"].fill(f"{now['better_off']:,.0f}", tr("Better off"), tr("people"))
        working = tr("On a mean working day, with empty running.")
        tiles["hours"].fill(
            f"{about}{now['hours']:.1f}",
            tr("Hours"),
            *against(now["hours"] - today["hours"], "+.1f"),
            working,
        )
        if now["cost"] is None:
            tiles["cost"].fill(
                f"{about}{now['km']:,.0f}", tr("km"), *against(now["km"] - today["km"], "+,.0f"), working
            )
        else:
            change = against(now["cost"] - today["cost"], "+,.0f")
            tiles["cost"].fill(
                f"{about}{now['cost']:,.0f}", tr("Cost, {currency}", currency=currency), *change, working
            )
        more = [now[key] - today[key] for key in ("vehicles", "drivers")]
        tiles["fleet"].fill(
            f"{about}{now['vehicles']} / {now['drivers']}",
            tr("Buses / drivers"),
            " / ".join(f"{one:+}" if one else "±0" for one in more) if any(more) else tr("as today"),
            "" if not (settled and any(more)) else ALERT if max(more) > 0 else GOOD,
            tr("On the day that takes most."),
        )


class Facts(QTableWidget):
    """Its first column is text, and takes the room that the others leave."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: Answer = {}
        self._name_px = 0
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        font = self.font()
        font.setPointSizeF(0.92 * font.pointSizeF())
        for part in (self, self.horizontalHeader()):
            part.setFont(font)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(height := self.fontMetrics().height() + 2)
        self.verticalHeader().setDefaultSectionSize(height)

    def show_table(self, table: Answer) -> None:
        """It has a `head` and `rows`, and may have the rows' `tints`, and rows that are `headings`."""
        if table == self._shown:
            return
        self._shown = table
        self.setColumnCount(len(table["head"]))
        self.setHorizontalHeaderLabels(table["head"])
        self.setRowCount(len(table["rows"]))
        tints, bold = table.get("tints"), self.font()
        bold.setBold(True)
        for number, cells in enumerate(table["rows"]):
            for place, text in enumerate(cells):
                item = QTableWidgetItem(text)
                if place:
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                else:
                    item.setToolTip(text and tip(text))
                if tints and tints[number]:
                    item.setBackground(QColor(tints[number]))
                    item.setForeground(QColor(INK))
                if number in table.get("headings", ()):
                    item.setFont(bold)
                self.setItem(number, place, item)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.resizeColumnsToContents()
        self._name_px = min(self.columnWidth(0), 10 * self.fontMetrics().height())
        self.updateGeometries()

    def updateGeometries(self) -> None:
        super().updateGeometries()
        if self.columnCount():
            others = sum(map(self.columnWidth, range(1, self.columnCount())))
            self.setColumnWidth(0, max(self._name_px, self.viewport().width() - others))
