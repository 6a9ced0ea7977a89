"""Write features that exist only in QGIS to a GeoPackage that the solver can read."""

from __future__ import annotations

import re
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsProcessingFeatureSource,
    QgsVectorFileWriter,
)

from ...solver.base.errors import OutputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, stop_if_cancelled


def export(features: QgsFeatureSource, name: str, scratch: Path, monitor: Monitor) -> str:
    """Write features to a new GeoPackage named after their layer, since messages name the file."""
    stem = re.sub(r"[^\w\- ]", "_", name)[:60].strip() or "layer"
    path = Path(tempfile.mkdtemp(dir=scratch)) / f"{stem}.gpkg"
    _write(features, path, "features", monitor)
    return str(path)


def copy_with(file: Path, table: str, features: QgsFeatureSource, scratch: Path, monitor: Monitor) -> Path:
    """A copy of a GeoPackage in which one table holds these features."""
    copy = Path(tempfile.mkdtemp(dir=scratch)) / file.name
    with closing(sqlite3.connect(file)) as old, closing(sqlite3.connect(copy)) as new:
        old.backup(new)
    _write(features, copy, table, monitor)
    return copy


def _write(features: QgsFeatureSource, path: Path, table: str, monitor: Monitor) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
    # The user's own "fid" may hold repeats or text, so it cannot be the key.
    options.layerOptions = ["FID=busweb_fid", "GEOMETRY_NAME=busweb_geometry", "SPATIAL_INDEX=NO"]
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    transforms = QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(
        str(path), features.fields(), features.wkbType(), features.sourceCrs(), transforms, options
    )
    # The solver repairs invalid geometry, where Processing would stop at it.
    unchecked = [QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks]
    flags = unchecked if isinstance(features, QgsProcessingFeatureSource) else []
    try:
        written = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
        for feature in features.getFeatures(QgsFeatureRequest(), *flags):
            stop_if_cancelled(monitor)
            if not (written := written and writer.addFeature(feature)):
                break
        if not written:
            names = {"layer": features.sourceName(), "path": path, "reason": writer.errorMessage()}
            raise OutputError(tr("{layer} could not be copied to {path}: {reason}", **names))
    finally:
        del writer
