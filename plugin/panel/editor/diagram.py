"""A route's time-distance diagram, over the whole days of the vehicles and drivers that work on it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPainterPathStroker, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ....solver.base.i18n import phrase, tr
from ....solver.options.clock import shown
from ....solver.styles.symbols import GREY
from ..widgets import ALERT, tip
from .grid import CHANGED
from .session import Answer

_LINE_PX, _REACH_PX, _MARGIN_LINES, _MOST_ZOOM = 1.8, 5, 6.5, 12
_LANE_LINES, _LEAST_PLOT_LINES = 0.85, 8
_LANES = {3: phrase("Vehicle {number}"), 4: phrase("Driver {number}")}
"""By the place of that number in a leg."""
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Diagram(QWidget):
    """Drag a line or a bar to move its trip. The wheel zooms, and dragging anywhere else pans."""

    gestured = pyqtSignal(str, object)
    picked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: list[str] = []
        self._view: Answer = {}
        self._grid: Answer = {}
        self._clashing: Collection[str] = ()
        self._day = self._hours = (6 * 60.0, 20 * 60.0)
        self._press: tuple[float, tuple[float, float], str | None] | None = None
        self._dragged = 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Diagram"))
        self.setToolTip(tip(tr("Drag a trip to move it, or use the arrow keys. The wheel zooms.")))
        font = self.font()
        font.setPointSizeF(0.82 * font.pointSizeF())
        self.setFont(font)

    def show_grid(self, view: Answer, grid: Answer, clashing: Collection[str]) -> None:
        self._view, self._grid, self._clashing = view, grid, clashing
        self.chosen = [key for key in self.chosen if any(key in one["trips"] for one in view["grids"])]
        times = [minute for leg in view["legs"] for minute in leg[:2]] or self._day
        day = 60.0 * (min(times) // 60), 60.0 * (max(times) // 60 + 1)
        self._day, self._hours = day, day if self._hours == self._day else self._hours
        lines = _LEAST_PLOT_LINES + _LANE_LINES * len(self._lanes())
        self.setMinimumHeight(round(lines * self.fontMetrics().height()))
        self.update()

    def x_of(self, minute: float) -> float:
        return self._left + (minute - self._hours[0]) * self._scale

    def lines(self, times: str = "times") -> Iterator[tuple[str, QPolygonF]]:
        """Of the route's trips in all directions, against the stops of the one that is chosen."""
        ys, names = self._stop_ys(), [stop["name"] for stop in self._grid["stops"]]
        for grid in (one for one in self._view["grids"] if one["route"] == self._grid["route"]):
            rows = range(len(names)) if grid is self._grid else _rows_among(names, grid["stops"])
            for key, trip in grid["trips"].items():
                moved = self._dragged * (times == "times" and key in self.chosen)
                calls = (
                    (at, row) for at, row in zip(trip[times], rows) if at is not None and row is not None
                )
                yield key, QPolygonF([QPointF(self.x_of(at + moved), ys[row]) for at, row in calls])

    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Base))
        if not self._grid.get("stops"):
            return
        self._paint_axes(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setClipRect(QRectF(self._left - 2, 0, self.width(), self.height()))
        trips = {
            key: (trip, grid["colour"]) for grid in self._view["grids"] for key, trip in grid["trips"].items()
        }
        painter.setPen(QPen(QColor(GREY), 1, Qt.PenStyle.DashLine))
        for key, line in self.lines("was"):
            if trips[key][0]["was"] != trips[key][0]["times"]:
                painter.drawPolyline(line)
        for key, line in self.lines():
            for colour, width in self._strokes(key, *trips[key]):
                painter.setPen(
                    QPen(QColor(colour), width, cap=Qt.PenCapStyle.RoundCap, join=Qt.PenJoinStyle.RoundJoin)
                )
                painter.drawPolyline(line)
        for key, bar in self._bars():
            if key not in trips:
                painter.fillRect(bar.adjusted(0, bar.height() / 3, 0, -bar.height() / 3), QColor(GREY))
            for colour, width in self._strokes(key, *trips[key]) if key in trips else ():
                grown = (width - _LINE_PX) / 2
                painter.fillRect(bar.adjusted(-grown, -grown, grown, grown), QColor(colour))
        if self._dragged:
            painter.setPen(self.palette().color(QPalette.ColorRole.Text))
            painter.drawText(
                QRectF(self.rect()).adjusted(0, self._top, -8, 0),
                Qt.AlignmentFlag.AlignRight,
                tr("{minutes:+} min", minutes=self._dragged),
            )

    def mousePressEvent(self, event: Any) -> None:
        if not self._grid.get("stops") or event.button() != Qt.MouseButton.LeftButton:
            return
        key = self._trip_at(at := QPointF(event.pos()))
        self._press = at.x(), self._hours, key
        if key and event.modifiers() & (
            Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
        ):
            self.chosen = [one for one in self.chosen if one != key] + [key] * (key not in self.chosen)
        elif key not in self.chosen:
            self.chosen = [key] if key else []
        self.picked.emit()
        self.update()

    def mouseMoveEvent(self, event: Any) -> None:
        if self._press is not None:
            x, (first, last), key = self._press
            minutes, step = (event.pos().x() - x) / self._scale, 1 if self._scale >= 2 else 5
            if key:
                self._dragged = step * round(minutes / step) * (abs(event.pos().x() - x) > 2)
            else:
                self._look_at(first - minutes, last - first)
            self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)
        minutes, self._dragged, self._press = self._dragged, 0, None
        self._shift(minutes)
        self.update()

    def keyPressEvent(self, event: Any) -> None:
        if step := {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(event.key()):
            self._shift(step)
        else:
            event.ignore()

    def wheelEvent(self, event: Any) -> None:
        """Over the names, it scrolls."""
        if event.position().x() < self._left:
            event.ignore()
            return
        (first, last), whole = self._hours, self._day[1] - self._day[0]
        span = min(whole, max(whole / _MOST_ZOOM, (last - first) * 0.8 ** (event.angleDelta().y() / 120)))
        under = (event.position().x() - self._left) / self._scale
        self._look_at(first + under * (1 - span / (last - first)), span)
        self.update()

    @property
    def _left(self) -> float:
        return _MARGIN_LINES * self.fontMetrics().height()

    @property
    def _top(self) -> float:
        return 1.6 * self.fontMetrics().height()

    @property
    def _scale(self) -> float:
        """Pixels a minute."""
        return max(self.width() - self._left - 10, 1) / (self._hours[1] - self._hours[0])

    def _look_at(self, first: float, span: float) -> None:
        first = min(max(first, self._day[0]), self._day[1] - span)
        self._hours = first, first + span

    def _shift(self, minutes: int) -> None:
        if minutes and self.chosen:
            self.gestured.emit("shift", {"trips": list(self.chosen), "minutes": minutes})

    def _strokes(self, key: str, trip: Answer, colour: str) -> list[tuple[str, float]]:
        """From the bottom up."""
        edited = trip["action"] not in ("", "lock")
        halos = [(ALERT, 6.5)] * (key in self._clashing) + [(CHANGED, 5.0)] * edited
        chosen = [(self.palette().color(QPalette.ColorRole.Text).name(), 3.6)] * (key in self.chosen)
        return [*halos, *chosen, (colour, _LINE_PX)]

    def _lanes(self) -> dict[tuple[int, int], QRectF]:
        """By the place of the vehicle's or the driver's number in a leg, and that number."""
        own = [leg for leg in self._view["legs"] if leg[2] in self._grid["route_trips"]]
        lanes = sorted({(place, leg[place]) for leg in own for place in _LANES})
        height = _LANE_LINES * self.fontMetrics().height()
        top = self.height() - 3 - height * len(lanes)
        return {lane: QRectF(0, top + height * n, self.width(), height) for n, lane in enumerate(lanes)}

    def _bars(self) -> Iterator[tuple[str, QRectF]]:
        """Empty running has no key."""
        for (place, number), lane in self._lanes().items():
            for leg in (leg for leg in self._view["legs"] if leg[place] == number):
                start, end = (self.x_of(at + self._dragged * (leg[2] in self.chosen)) for at in leg[:2])
                yield (
                    leg[2] or "",
                    QRectF(start, lane.top() + 2, max(end - start - 0.7, 1), lane.height() - 4),
                )

    def _stop_ys(self) -> list[float]:
        bottom = min((lane.top() for lane in self._lanes().values()), default=self.height()) - 10
        return [
            self._top + (bottom - self._top) * one / (self._grid["metres"][-1] or 1)
            for one in self._grid["metres"]
        ]

    def _trip_at(self, at: QPointF) -> str | None:
        stroker = QPainterPathStroker()
        for reach in range(1, _REACH_PX + 1):
            stroker.setWidth(2 * reach)
            for key, line in self.lines():
                (path := QPainterPath()).addPolygon(line)
                if stroker.createStroke(path).contains(at):
                    return key
        return next(
            (key for key, bar in self._bars() if key and bar.adjusted(0, -2, 0, 2).contains(at)), None
        )

    def _paint_axes(self, painter: QPainter) -> None:
        metrics, ink = self.fontMetrics(), self.palette().color(QPalette.ColorRole.Text)
        faint, line_px, ys = QColor(128, 128, 128, 50), metrics.height(), self._stop_ys()

        def name(text: str, y: float) -> None:
            painter.setPen(ink)
            text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, int(self._left) - 6)
            painter.drawText(QRectF(0, y - line_px, self._left - 5, 2 * line_px), _RIGHT, text)
            painter.setPen(faint)
            painter.drawLine(QPointF(self._left, y), QPointF(self.width() - 10, y))

        step = next((one for one in (10, 30, 60) if one * self._scale > 3 * line_px), 60)
        for minute in range(step * math.ceil(self._hours[0] / step), int(self._hours[1]) + 1, step):
            x, text = self.x_of(minute), str(minute // 60) if step == 60 else shown(minute)
            painter.setPen(faint)
            painter.drawLine(QPointF(x, self._top), QPointF(x, self.height()))
            painter.setPen(ink)
            painter.drawText(QRectF(x - 30, 0, 60, line_px), Qt.AlignmentFlag.AlignCenter, text)
        last = -math.inf
        for row, (stop, y) in enumerate(zip(self._grid["stops"], ys)):
            if row in (0, len(ys) - 1) or min(y - last, ys[-1] - y) >= 0.95 * line_px:
                name(stop["name"], last := y)
        for (place, number), lane in self._lanes().items():
            name(tr(_LANES[place], number=number), lane.center().y())


def _rows_among(names: Sequence[str], stops: Sequence[Answer]) -> list[int | None]:
    """Where a name comes twice, as on a circuit, a stop takes the row that is nearest to the last one's."""
    choices = [[row for row, name in enumerate(names) if name == stop["name"]] for stop in stops]
    last, found = next((own[0] for own in choices if len(own) == 1), 0), list[Any]()
    for own in choices:
        last = min(((abs(row - last), row) for row in own), default=(0, last))[1]
        found.append(last if own else None)
    return found
