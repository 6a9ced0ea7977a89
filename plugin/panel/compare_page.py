"""Runs side by side: what each achieves, and the settings in which they differ."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...solver.base.i18n import phrase, tr
from ...solver.styles.legends import marked, shortened
from ..toolbox.parameters import label as option_label
from .figures import number
from .form import OPTIONS
from .runs import Run
from .widgets import button, column, label, row, tip

# The key in plan.json's summary, the heading, the decimals, and which value is best.
_FIGURES: tuple[tuple[str, str, int, Any], ...] = (
    ("routes", phrase("Routes"), 0, None),
    ("riders", phrase("Riders a day"), 1, max),
    ("mean_trip_min", phrase("Mean trip, min"), 2, min),
    ("route_min", phrase("Route time, min"), 1, min),
    ("per_rider", phrase("Minutes per rider"), 3, min),
    ("route_km", phrase("Length, km"), 1, min),
    ("daily_cost", phrase("Cost a day"), 0, min),
    ("population_served", phrase("People served"), 0, max),
    ("zones_served", phrase("Zones served"), 0, None),
    ("changes", phrase("Routes changed"), 0, None),
    ("pinned", phrase("Pinned routes"), 0, None),
    ("broken", phrase("Broken limits"), 0, min),
    ("gap_percent", phrase("Gap, %"), 1, None),
)
Line = tuple[str, list[str], list[bool]]
"""A heading, a text for each run, and which of them are best."""


class ComparePage(QWidget):
    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._runs: Sequence[Run] = ()
        self._lines: list[Line] = []
        self.table = table = QTableWidget()
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectColumns)
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        font = table.font()
        font.setPointSizeF(0.9 * font.pointSizeF())
        for part in (table, table.horizontalHeader(), table.verticalHeader()):
            part.setFont(font)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.verticalHeader().setMinimumSectionSize(table.fontMetrics().height() + 4)
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.verticalHeader().setHighlightSections(False)
        table.itemSelectionChanged.connect(self._picked)
        hint = tr(
            "Click a run to see it on the map. Best figures are bold, and settings that differ are shaded."
        )
        self.copy_button = button(tr("Copy the table"), self._copy, "/mActionEditCopy.svg")
        self.setLayout(column(label(hint, muted=True), table, row(None, self.copy_button), margin=8))

    def show_runs(self, runs: Sequence[Run], shown: Run | None) -> None:
        table, figures = self.table, _figure_lines(runs)
        self._runs, self._lines = list(runs), figures + _setting_lines(runs)
        table.blockSignals(True)
        table.clear()
        table.setRowCount(len(self._lines))
        table.setColumnCount(len(runs))
        table.setHorizontalHeaderLabels([run.title for run in runs])
        for line, (heading, texts, best) in enumerate(self._lines):
            table.setVerticalHeaderItem(line, _item(shortened(heading, 20), heading))
            for place, text in enumerate(texts):
                item, font = _item(text, text), table.font()
                font.setBold(best[place])
                item.setFont(font)
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if line >= len(figures):
                    item.setBackground(QColor(0, 114, 178, 24))
                table.setItem(line, place, item)
        # Columns are as wide as their figures need; a long setting wraps.
        metrics = table.fontMetrics()
        texts = [*(run.title for run in runs), *(text for _, one, _ in figures for text in one), ""]
        width = max(map(metrics.horizontalAdvance, texts)) + 16
        table.horizontalHeader().setMinimumSectionSize(width)
        if shown in runs:
            table.selectColumn(runs.index(shown))
        table.blockSignals(False)

    def _picked(self) -> None:
        for index in self.table.selectionModel().selectedColumns():
            self.chosen.emit(self._runs[index.column()])

    def _copy(self) -> None:
        """A layer's or a field's name must not become a formula in the spreadsheet."""
        rows = [
            ["", *(run.title for run in self._runs)],
            *([heading, *texts] for heading, texts, _ in self._lines),
        ]
        cells = ([" ".join(text.split()) for text in one] for one in rows)
        safe = (
            "\t".join("'" + text if text.startswith(tuple('=+-@"')) else text for text in one)
            for one in cells
        )
        QApplication.clipboard().setText("\n".join(safe))


def _item(text: str, in_full: str) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setToolTip(tip(in_full))
    return item


def _figures(run: Run) -> dict[str, Any]:
    summary, settings = run.content["summary"], run.content["settings"]
    return {
        **summary,
        "routes": len(run.content["routes"]),
        "per_rider": summary["route_min"] / summary["riders"] if summary["riders"] else None,
        "changes": (summary["today"] or {}).get("changes"),
        "pinned": len(settings["pinned"] or ()) or None,
        "broken": len(run.content["warnings"]),
        "gap_percent": None if summary["gap"] is None else 100 * summary["gap"],
    }


def _figure_lines(runs: Sequence[Run]) -> list[Line]:
    figures, lines = [_figures(run) for run in runs], []
    estimated = any(one["estimated"] for one in figures)
    # The two models count riders differently, so neither's figures are better than the other's.
    alike = len({run.content["settings"]["model"] for run in runs}) == 1
    for key, heading, decimals, pick in _FIGURES:
        values = [one.get(key) for one in figures]
        if known := [value for value in values if value is not None]:
            texts = [number(value, decimals) for value in values]
            best = number(pick(known), decimals) if alike and pick and len(set(texts)) > 1 else None
            lines.append(
                (marked(tr(heading), estimated and key == "riders"), texts, [text == best for text in texts])
            )
    return lines


def _setting_lines(runs: Sequence[Run]) -> list[Line]:
    return [
        (option_label(option), [_setting(run, key) for run in runs], [False] * len(runs))
        for key, option in OPTIONS.items()
        if any(run.form.get(key) != runs[0].form.get(key) for run in runs)
    ]


def _setting(run: Run, key: str) -> str:
    value: Any = run.form.get(key)
    if isinstance(value, dict):
        layer = QgsProject.instance().mapLayer(value.get("layer", ""))
        return layer.name() if layer is not None else Path(value.get("file", "")).name or tr("Removed layer")
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, float):
        return f"{value:g}"
    if value in OPTIONS[key].choices:
        return tr(OPTIONS[key].choices[value])
    return "–" if value is None else str(value)
