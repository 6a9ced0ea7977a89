"""The editor's map tool: clicks in degrees, dragging to pan, and marks over the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ....solver.styles.symbols import INK
from ..map_view import degrees, rings
from ..town import line_through

_REACH_PX, _DRAG_PX = 8, 4
_Shape = QgsWkbTypes.GeometryType


class Click(NamedTuple):
    lon: float
    lat: float
    reach: float
    """How far off it may be, in degrees of latitude."""

    def nearest(self, features: Sequence[Any], reaches: float = 1) -> int | None:
        """The number of one of a layer's points, if any is within so many reaches."""
        apart = [self.apart(*at) for at, _ in features]
        return apart.index(min(apart)) if min(apart, default=math.inf) <= reaches * self.reach else None

    def apart(self, lon: float, lat: float) -> float:
        return math.hypot((lon - self.lon) * math.cos(math.radians(lat)), lat - self.lat)


class ClickTool(QgsMapTool):
    clicked = pyqtSignal(object)
    finished = pyqtSignal()
    keyed = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._before: Any = None
        self._pressed: QPoint | None = None
        self._panning = False
        self._band = QgsRubberBand(canvas, _Shape.LineGeometry)
        self._band.setWidth(13)
        self._rings = rings(canvas, INK, 16, 2)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def take_up(self) -> None:
        if self.canvas().mapTool() is not self:
            self._before = self.canvas().mapTool()
            self.canvas().setMapTool(self)

    def put_down(self) -> None:
        self.trace([], INK)
        self.ring([])
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._before is not None and not sip.isdeleted(self._before):
                self.canvas().setMapTool(self._before)

    def close(self) -> None:
        self.put_down()
        for band in (self._band, self._rings):
            self.canvas().scene().removeItem(band)
        self.deleteLater()

    def trace(self, line: Sequence[Any], colour: str) -> None:
        self._band.reset(_Shape.LineGeometry)
        if line[1:]:
            self._band.setColor(QColor(f"#48{colour[1:]}"))
            self._band.setToGeometry(line_through(line), degrees())

    def ring(self, points: Sequence[Sequence[float]]) -> None:
        self._rings.reset(_Shape.PointGeometry)
        if points:
            self._rings.setToGeometry(
                QgsGeometry.fromMultiPointXY([QgsPointXY(*at) for at in points]), degrees()
            )

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed = event.pos() if event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed is not None and event.buttons() & Qt.MouseButton.LeftButton:
            self._panning |= (event.pos() - self._pressed).manhattanLength() > _DRAG_PX
            if self._panning:
                self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        panned, self._panning, self._pressed = self._panning, False, None
        if panned:
            self.canvas().panActionEnd(event.pos())
        elif event.button() == Qt.MouseButton.RightButton:
            self.finished.emit()
        elif event.button() == Qt.MouseButton.LeftButton and (click := self._click_at(event.pos())):
            self.clicked.emit(click)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.finished.emit()
        else:
            self.keyed.emit(event)

    def _click_at(self, pixel: QPoint) -> Click | None:
        shown = self.canvas().mapSettings().destinationCrs()
        transform = QgsCoordinateTransform(shown, degrees(), QgsProject.instance())
        try:
            at, beside = (
                transform.transform(self.toMapCoordinates(one))
                for one in (pixel, pixel + QPoint(_REACH_PX, 0))
            )
        except QgsCsException:
            return None
        return Click(at.x(), at.y(), Click(at.x(), at.y(), 0).apart(beside.x(), beside.y()))
