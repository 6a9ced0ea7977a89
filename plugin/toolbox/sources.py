"""Hand the solver, which reads files, a layer just as QGIS shows it."""

from __future__ import annotations

import os
import re
import sqlite3
import tempfile
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProcessingParameterVectorLayer,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...solver.errors import InputError, OutputError
from ...solver.i18n import tr
from ...solver.monitor import Monitor, stop_if_cancelled
from ...solver.options import Option
from .parameters import label

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

ORIGIN = "busweb/origin"
"""The custom property by which a copy of a result layer remembers the file that it came from."""

_READ_BY_SOLVER = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".zip", ".csv", ".tsv", ".txt", ".xlsx")


@dataclass(frozen=True)
class Request:
    """One run of an algorithm. `scratch` is a folder that lasts as long as the run."""

    parameters: Mapping[str, Any]
    context: QgsProcessingContext
    scratch: Path
    monitor: Monitor


class Layer:
    """An input of features. Its selection, filter, unsaved edits, joins and coordinate system all count.

    `fields` are the keys of the options that name its columns.
    """

    def __init__(self, *geometries: Any, fields: tuple[str, ...] = ()) -> None:
        self.geometries, self.fields = list(geometries), fields

    def parameter(self, option: Option) -> QgsProcessingParameterDefinition:
        name = option.key.upper()
        return QgsProcessingParameterFeatureSource(
            name, label(option), self.geometries, optional=not option.required
        )

    def source(self, definition: QgsProcessingParameterDefinition, request: Request) -> Any:
        """What to give the solver: a file as it is where QGIS adds nothing to it, else a copy."""
        given = request.parameters.get(definition.name())
        if isinstance(given, (list, tuple)):
            return given
        found = find(definition, request.parameters, request.context)
        if found is None:
            return None
        if not _narrowed(given):
            if isinstance(found, str):
                return found
            if file := plain_file(found):
                return file
        given = os.fspath(given) if isinstance(given, os.PathLike) else given
        features = QgsProcessingParameters.parameterAsSource(definition, given, request.context)
        if features is None:
            raise _unreadable(definition, found)
        return export(features, features.sourceName(), request.scratch, request.monitor)


class Result(Layer):
    """A web or a plan: any of its layers in the project stands for the whole, and so does its path."""

    def __init__(self) -> None:
        super().__init__(LINES)

    def parameter(self, option: Option) -> QgsProcessingParameterDefinition:
        name = option.key.upper()
        return QgsProcessingParameterVectorLayer(
            name, label(option), self.geometries, optional=not option.required
        )

    def source(self, definition: QgsProcessingParameterDefinition, request: Request) -> Any:
        found = find(definition, request.parameters, request.context)
        if found is None:
            return None
        path = Path(found.partition("|")[0]) if isinstance(found, str) else origin(found)
        if path is None:
            raise InputError(
                tr(
                    '"{option}" needs a layer or a file that busweb wrote, and {layer} is neither.',
                    option=definition.description(),
                    layer=found.name(),
                )
            )
        return str(self.whole(path, None if isinstance(found, str) else found, request))

    def whole(self, path: Path, layer: QgsVectorLayer | None, request: Request) -> Path:
        raise NotImplementedError


class Web(Result):
    def whole(self, path: Path, layer: QgsVectorLayer | None, request: Request) -> Path:
        if path.name.lower() in ("links.csv", "nodes.csv"):
            return path.parent
        if layer is None or path.suffix.lower() != ".gpkg" or plain_file(layer):
            return path
        return _with_layer(path, layer, request)


class Plan(Result):
    def whole(self, path: Path, layer: QgsVectorLayer | None, request: Request) -> Path:
        if layer is not None and (layer.isModified() or layer.subsetString()):
            request.monitor.warn(
                tr(
                    "The whole plan is used as it was saved, without the filter or the edits of {layer}. "
                    'To use those, run "Score routes" on the layer first.',
                    layer=layer.name(),
                )
            )
        return path if path.is_dir() else path.parent


def find(
    definition: QgsProcessingParameterDefinition, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> QgsVectorLayer | str | None:
    """The layer that a parameter names, or else its path, which QGIS need not be able to open."""
    given = parameters.get(definition.name())
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        given = given.source
    if isinstance(given, QgsProperty):
        given = given.value(context.expressionContext())[0]
    if isinstance(given, QgsVectorLayer):
        return given
    if isinstance(given, os.PathLike):
        given = os.fspath(given)
    text = QgsProcessingParameters.parameterAsString(definition, given, context)
    if not text:
        if definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional:
            return None
        raise InputError(tr("{option} needs a value.", option=f'"{definition.description()}"'))
    layer = QgsProcessingUtils.mapLayerFromString(text, context, allowLoadingNewLayers=False)
    if layer is None and (file := _file(text)):
        return file
    layer = layer if layer is not None else QgsProcessingUtils.mapLayerFromString(text, context)
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        raise _unreadable(definition, text)
    return layer


def origin(layer: QgsVectorLayer) -> Path | None:
    """The file that a layer shows, or that busweb copied it from."""
    path = Path(layer.customProperty(ORIGIN, "").partition("|")[0] or layer.source().partition("|")[0])
    return path if os.path.exists(path) else None  # noqa: PTH110 - a long URI makes Path.exists raise


def plain_file(layer: QgsVectorLayer) -> str | None:
    """The layer's file, if the layer is that file and no more. The solver knows files' quirks best."""
    fields, provider = layer.fields(), layer.dataProvider()
    if (
        layer.providerType() != "ogr"
        or layer.isModified()
        or layer.subsetString()
        or layer.crs() != provider.crs()
        or fields.count() != provider.fields().count()
        or _recoded(layer)
    ):
        return None
    file = _file(layer.source())
    return file if file and file.partition("|")[0].lower().endswith(_READ_BY_SOLVER) else None


def export(features: QgsFeatureSource, name: str, scratch: Path, monitor: Monitor) -> str:
    """Write features to a new GeoPackage named after their layer, since messages name the file."""
    stem = re.sub(r"[^\w\- ]", "_", name)[:60].strip() or "layer"
    path = Path(tempfile.mkdtemp(dir=scratch)) / f"{stem}.gpkg"
    _write(features, path, "features", monitor)
    return str(path)


def _write(features: QgsFeatureSource, path: Path, table: str, monitor: Monitor) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
    # The user's own "fid" may hold repeats or text, so it cannot be the key.
    options.layerOptions = ["FID=busweb_fid", "GEOMETRY_NAME=busweb_geometry", "SPATIAL_INDEX=NO"]
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    transforms = QgsProcessingContext().transformContext()
    writer = QgsVectorFileWriter.create(
        str(path), QgsFields(features.fields()), features.wkbType(), features.sourceCrs(), transforms, options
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


def _with_layer(web: Path, layer: QgsVectorLayer, request: Request) -> Path:
    """A copy of a web in which one layer is as QGIS shows it, so that a filter can leave links out."""
    table = re.search(r"\|layername=([^|]+)", layer.customProperty(ORIGIN, "") or layer.source())
    if table is None:
        return web
    copy = Path(tempfile.mkdtemp(dir=request.scratch)) / web.name
    with closing(sqlite3.connect(web)) as old, closing(sqlite3.connect(copy)) as new:
        old.backup(new)
    _write(layer, copy, table[1], request.monitor)
    return copy


def _file(text: str) -> str | None:
    """`text` if it is an existing path, with at most the name of a layer; that is all the solver reads."""
    path, *parts = text.split("|")
    if not os.path.exists(path) or any(not part.startswith("layername=") for part in parts):  # noqa: PTH110
        return None
    return "|".join([str(Path(path).absolute()), *parts])


def _narrowed(given: Any) -> bool:
    return isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly or given.featureLimit >= 0 or bool(getattr(given, "filterExpression", ""))
    )


def _recoded(layer: QgsVectorLayer) -> bool:
    """Whether the user has told QGIS the file's encoding, which the file itself does not say."""
    return layer.dataProvider().encoding().upper() not in ("", "SYSTEM", "UTF-8")


def _unreadable(definition: QgsProcessingParameterDefinition, given: object) -> InputError:
    names = {"option": definition.description(), "value": given}
    return InputError(
        tr('"{option}": {value} is neither a layer of the project nor a file that can be read.', **names)
    )
