"""Choose a layer of the project or a file, and hand it to a background task safely."""

from __future__ import annotations

import hashlib
from pathlib import Path
from typing import Any, Union

from qgis.core import (
    QgsMapLayerProxyModel,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QSizePolicy, QWidget

from ...solver.base.errors import InputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, stop_if_cancelled
from ..toolbox.exporting import Snapshot
from ..toolbox.sources import plain_file
from .widgets import paint_shortened, row, tool_button

Filter = QgsMapLayerProxyModel.Filter
FILE_ONLY = (Filter.PointLayer | Filter.LineLayer) & Filter.RasterLayer
"""No kind of layer. The class of a set of filters has no name that every QGIS knows."""


Given = Union[str, Snapshot]


def stamp(given: Given, monitor: Monitor) -> str:
    """Text that changes whenever the content does."""
    if isinstance(given, str):
        path = Path(given.partition("|")[0])
        # A shapefile is several files, and a GeoPackage's latest edits are in its write-ahead log.
        parts = [path, Path(f"{path}-wal"), *(path.with_suffix(end) for end in (".dbf", ".prj", ".cpg"))]
        facts = [part.stat() for part in parts if part.exists()]
        return repr([given, [(one.st_size, one.st_mtime_ns) for one in facts if one.st_size]])
    digest = hashlib.sha256(repr((given.fields.names(), given.crs.toWkt())).encode())
    for feature in given.features():
        stop_if_cancelled(monitor)
        digest.update(repr(feature.attributes()).encode() + bytes(feature.geometry().asWkb()))
    return digest.hexdigest()


class _LayerList(QgsMapLayerComboBox):
    empty_opened = pyqtSignal()
    """There is nothing in the list to choose."""

    def showPopup(self) -> None:
        if self.count() > 1:
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
            super().showPopup()
        else:
            self.empty_opened.emit()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def paintEvent(self, _event: Any) -> None:
        paint_shortened(self)


class LayerChoice(QWidget):
    """Its value is {"layer": id}, {"file": path} or None, which the list calls `unset`."""

    changed = pyqtSignal()

    def __init__(self, kind: Any, unset: str) -> None:
        super().__init__()
        self._file = ""
        self.lost = False
        """Whether the chosen layer has left the project."""
        self._last: dict[str, str] | None = None
        # Connected before the list is, which would move on to another layer unasked.
        QgsProject.instance().layersWillBeRemoved.connect(self._let_go)
        self.layers = _LayerList()
        self.layers.setFilters(kind)
        self.layers.setAllowEmptyLayer(True, unset)
        self.layers.setCurrentIndex(0)
        self.layers.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.layers.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.layers.currentIndexChanged.connect(self._moved)
        self.layers.empty_opened.connect(self._browse)
        self.setFocusProxy(self.layers)
        self.setLayout(
            row(self.layers, tool_button(tr("Choose a file…"), self._browse, "/mActionFileOpen.svg"))
        )

    def get(self) -> dict[str, str] | None:
        if (layer := self.layers.currentLayer()) is not None:
            return {"layer": layer.id()}
        return {"file": self._file} if self._file and self.layers.currentIndex() > 0 else None

    def put(self, value: dict[str, str] | None) -> None:
        value = value or {}
        self._file = value.get("file", "")
        self.layers.blockSignals(True)
        self.layers.setAdditionalItems([Path(self._file).name] if self._file else [])
        self.layers.setCurrentIndex(self.layers.count() - 1 if self._file else 0)
        if (layer := QgsProject.instance().mapLayer(value.get("layer", ""))) is not None:
            self.layers.setLayer(layer)
        self.layers.blockSignals(False)
        self.lost = "layer" in value and layer is None
        self._moved()

    def field_names(self) -> list[str]:
        layer = self.layers.currentLayer()
        if layer is None and self.get():
            layer = QgsVectorLayer(self._file, "", "ogr")
        return [] if layer is None else layer.fields().names()

    def given(self) -> Given | None:
        layer = self.layers.currentLayer()
        if layer is None:
            return self._file if self.get() else None
        if not layer.isValid():
            raise InputError(
                tr(
                    "The layer {layer} cannot be read. Repair its source, or choose another.",
                    layer=layer.name(),
                )
            )
        return plain_file(layer) or Snapshot(layer)

    def _moved(self, _index: int = 0) -> None:
        """The index also moves when other layers come and go."""
        if self.get() != self._last:
            self._last = self.get()
            self.lost &= self._last is None
            self.changed.emit()

    def _let_go(self, layer_ids: list[str]) -> None:
        if self._last and self._last.get("layer") in layer_ids:
            self.put({"layer": ""})

    def _browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, self.accessibleName(), QgsProject.instance().homePath())[
            0
        ]:
            self.put({"file": path})
