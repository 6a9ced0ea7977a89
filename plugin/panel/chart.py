"""The best plan and the bound against time, drawn as the search goes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...solver.base.i18n import tr
from ...solver.styles.legends import figure, round_steps
from .runs import Step
from .widgets import ACCENT, CAUTION

_Align = Qt.AlignmentFlag


class Chart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.steps: Sequence[Step] = ()
        self._title, self._seconds = "", 0.0
        lines = self.fontMetrics().height()
        self.setMinimumHeight(6 * lines)
        self.setMaximumHeight(14 * lines)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.setAccessibleName(tr("Plot of convergence"))

    def plot(self, title: str, steps: Sequence[Step], seconds: float) -> None:
        """The lines run on from the last step until `seconds`."""
        self._title, self.steps, self._seconds = (
            title,
            steps,
            max(seconds, *(step[0] for step in steps), 0.01),
        )
        self.update()

    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        font = painter.font()
        font.setPointSizeF(0.88 * font.pointSizeF())
        painter.setFont(font)
        values = [
            value for step in self.steps for value in step[1:] if value is not None and math.isfinite(value)
        ]
        if values:
            ticks = _ticks(min(values), max(values))
            area = self._draw_axes(painter, ticks)
            self._draw_lines(painter, area, ticks)
        else:
            painter.setPen(self._ink(175))
            painter.fillRect(self.rect(), self._ink(12))
            painter.drawText(self.rect(), _Align.AlignCenter, tr("Looking for a first plan…"))
        painter.end()

    def _ink(self, alpha: int) -> QColor:
        colour = self.palette().color(QPalette.ColorRole.WindowText)
        colour.setAlpha(alpha)
        return colour

    def _draw_axes(self, painter: QPainter, ticks: Sequence[float]) -> QRectF:
        metrics = painter.fontMetrics()
        line, left = metrics.height(), max(metrics.horizontalAdvance(figure(tick)) for tick in ticks) + 6
        area = QRectF(left, 1.6 * line, self.width() - left - 2, self.height() - 3.1 * line)
        for place, tick in enumerate(ticks):
            y = area.bottom() - area.height() * place / (len(ticks) - 1)
            painter.setPen(self._ink(35))
            painter.drawLine(QPointF(left, y), QPointF(area.right(), y))
            painter.setPen(self._ink(175))
            painter.drawText(QRectF(0, y - line / 2, left - 5, line), _Align.AlignRight, figure(tick))
        below = QRectF(left, self.height() - line, area.width(), line)
        painter.drawText(QRectF(0, 0, self.width(), line), _Align.AlignLeft, self._title)
        painter.drawText(below, _Align.AlignLeft, "0")
        painter.drawText(below, _Align.AlignRight, tr("{seconds:.1f} s", seconds=self._seconds))
        return area

    def _draw_lines(self, painter: QPainter, area: QRectF, ticks: Sequence[float]) -> None:
        metrics, key_x = painter.fontMetrics(), area.left() + 24
        key_y = self.height() - metrics.height() / 2
        series = (
            (1, tr("Best plan"), QPen(QColor(ACCENT), 2)),
            (2, tr("Bound"), QPen(QColor(CAUTION), 2, Qt.PenStyle.DotLine)),
        )
        for place, name, pen in series:
            points: list[QPointF] = []
            for step in self.steps:
                if (value := step[place]) is not None and math.isfinite(value):
                    x = area.left() + area.width() * step[0] / self._seconds
                    y = area.bottom() - area.height() * (value - ticks[0]) / (ticks[-1] - ticks[0])
                    points += [QPointF(x, points[-1].y() if points else y), QPointF(x, y)]
            if points:
                painter.setPen(pen)
                painter.drawPolyline(QPolygonF([*points, QPointF(area.right(), points[-1].y())]))
                painter.drawLine(QPointF(key_x, key_y), QPointF(key_x + 14, key_y))
                painter.setPen(self._ink(175))
                painter.drawText(QPointF(key_x + 19, self.height() - metrics.descent()), name)
                key_x += 31 + metrics.horizontalAdvance(name)


def _ticks(low: float, high: float) -> list[float]:
    """A few round numbers that enclose the values."""
    step = round_steps(max(high - low, 0.01 * abs(high)), 2)[0]
    first = math.floor(low / step)
    return [step * tick for tick in range(first, max(math.ceil(high / step), first + 1) + 1)]
