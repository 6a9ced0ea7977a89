"""The map tool that turns clicks into zones."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeySequence

from .map_view import rings
from .town import Town
from .widgets import ACCENT

_REACH_PX = 10
_Shape = QgsWkbTypes.GeometryType


class SketchTool(QgsMapTool):
    clicked = pyqtSignal(str, bool)
    """The zone, and whether Shift was held."""
    finished = pyqtSignal()
    undone = pyqtSignal()
    redone = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.town: Town | None = None
        self._under: str | None = None
        self._outline = QgsRubberBand(canvas, _Shape.PolygonGeometry)
        self._outline.setStrokeColor(QColor(ACCENT))
        self._outline.setFillColor(QColor(0, 114, 178, 30))
        self._outline.setWidth(2)
        self._pen = rings(canvas, ACCENT, 22, 3)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def mark_end(self, zone: str | None) -> None:
        """Ring the stop from which the route grows."""
        self._pen.reset(_Shape.PointGeometry)
        if self.town is not None and zone is not None:
            self._pen.setToGeometry(
                QgsGeometry.fromPointXY(QgsPointXY(*self.town.nodes[zone])), self.town.crs
            )

    def canvasMoveEvent(self, event: Any) -> None:
        self._point_at(self._zone_at(event.pixelPoint()))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.finished.emit()
        elif event.button() == Qt.MouseButton.LeftButton and (zone := self._zone_at(event.pixelPoint())):
            self.clicked.emit(zone, bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):
            self.undone.emit()
        elif event.matches(QKeySequence.StandardKey.Redo):
            self.redone.emit()
        elif event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.finished.emit()

    def deactivate(self) -> None:
        self._point_at(None)
        super().deactivate()

    def close(self) -> None:
        self.canvas().unsetMapTool(self)
        for band in (self._outline, self._pen):
            self.canvas().scene().removeItem(band)
        self.deleteLater()

    def _point_at(self, zone: str | None) -> None:
        if zone != self._under:
            self._under = zone
            self._outline.reset(_Shape.PolygonGeometry)
            if self.town is not None and zone is not None and zone in self.town.zones:
                self._outline.setToGeometry(self.town.zones[zone], self.town.crs)

    def _zone_at(self, pixel: QPoint) -> str | None:
        if self.town is None:
            return None
        shown = self.canvas().mapSettings().destinationCrs()
        transform = QgsCoordinateTransform(shown, self.town.crs, QgsProject.instance())
        try:
            point, beside = (
                transform.transform(self.toMapCoordinates(one))
                for one in (pixel, pixel + QPoint(_REACH_PX, 0))
            )
        except QgsCsException:
            return None
        return self.town.zone_at(point, point.distance(beside))
