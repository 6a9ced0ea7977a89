"""Write features that exist only in QGIS to a GeoPackage that the solver can read."""

from __future__ import annotations

import re
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...solver.base.errors import OutputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, stop_if_cancelled


class Snapshot:
    """A layer as QGIS shows it now. Take it on the layer's thread; any may read it, even once that is gone.

    With `inside`, a GeoPackage and one of its tables, it stands for that file with this table replaced.
    """

    def __init__(
        self,
        layer: QgsVectorLayer,
        request: QgsFeatureRequest | None = None,
        inside: tuple[Path, str] | None = None,
    ) -> None:
        self._source, self._request = QgsVectorLayerFeatureSource(layer), request or QgsFeatureRequest()
        self._shape, self._inside = layer.wkbType(), inside
        self.name, self.fields, self.crs = layer.name(), layer.fields(), layer.crs()

    def features(self) -> QgsFeatureIterator:
        return self._source.getFeatures(self._request)

    def save(self, scratch: Path, monitor: Monitor) -> str:
        """A new GeoPackage, named after the layer since messages name the file."""
        stem = re.sub(r"[^\w\- ]", "_", self.name)[:60].strip() or "layer"
        path, table = Path(tempfile.mkdtemp(dir=scratch)) / f"{stem}.gpkg", "features"
        if self._inside:
            file, table = self._inside
            path = path.with_name(file.name)
            with closing(sqlite3.connect(file)) as old, closing(sqlite3.connect(path)) as new:
                old.backup(new)
        self._write(path, table, monitor)
        return str(path)

    def _write(self, path: Path, table: str, monitor: Monitor) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
        # The user's own "fid" may hold repeats or text, so it cannot be the key.
        options.layerOptions = ["FID=busweb_fid", "GEOMETRY_NAME=busweb_geometry", "SPATIAL_INDEX=NO"]
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        transforms = QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(
            str(path), self.fields, self._shape, self.crs, transforms, options
        )
        try:
            written = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
            for feature in self.features():
                stop_if_cancelled(monitor)
                if not (written := written and writer.addFeature(feature)):
                    break
            if not written:
                names = {"layer": self.name, "path": path, "reason": writer.errorMessage()}
                raise OutputError(tr("{layer} could not be copied to {path}: {reason}", **names))
        finally:
            del writer


def readable(given: Any, scratch: Path, monitor: Monitor) -> Any:
    """What the solver can read: a snapshot as a file, and anything else as it is."""
    return given.save(scratch, monitor) if isinstance(given, Snapshot) else given
