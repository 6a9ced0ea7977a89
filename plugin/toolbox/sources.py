"""Hand the solver, which reads files, a layer just as QGIS shows it."""

from __future__ import annotations

import os
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProcessingParameterVectorLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...solver.base.errors import InputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ...solver.options.declare import Option
from .exporting import Snapshot
from .parameters import label

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

ORIGIN = "busweb/origin"
"""The custom property by which a copy of a result layer remembers the file that it came from."""

_SOURCE_PARTS = ("layername=", "encoding=", "decimal=")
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

    def fits(self, layer: QgsVectorLayer) -> bool:
        """Whether a layer is plainly meant for this input, so that the dialog may choose it."""
        return False

    def source(self, definition: QgsProcessingParameterDefinition, request: Request) -> Any:
        """What to give the solver: a file as it is where QGIS adds nothing to it, else a `Snapshot`.

        This reads live layers, so it runs while the algorithm is prepared, on their thread.
        """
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
        layer = (
            QgsProcessingUtils.mapLayerFromString(found, request.context) if isinstance(found, str) else found
        )
        if not isinstance(layer, QgsVectorLayer):
            raise _unreadable(definition, found)
        return Snapshot(layer, _narrowing(given, layer, request.context) if _narrowed(given) else None)


class Demand(Layer):
    def __init__(self) -> None:
        super().__init__(TABLE, fields=("origin", "destination", "trips"))

    def fits(self, layer: QgsVectorLayer) -> bool:
        return layer.fields().names()[:3] == ["from", "to", "demand"]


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
                    layer=found if isinstance(found, str) else found.name(),
                )
            )
        whole = self.whole(path, None if isinstance(found, str) else found, request)
        return str(whole) if isinstance(whole, Path) else whole

    def whole(self, path: Path, layer: QgsVectorLayer | None, request: Request) -> Path | Snapshot:
        raise NotImplementedError


class Web(Result):
    def fits(self, layer: QgsVectorLayer) -> bool:
        return _table(layer) == "links"

    def whole(self, path: Path, layer: QgsVectorLayer | None, request: Request) -> Path | Snapshot:
        if path.name.lower() in ("links.csv", "nodes.csv"):
            return path.parent
        if layer is None or path.suffix.lower() != ".gpkg" or plain_file(layer) or not _table(layer):
            return path
        # The layer is as QGIS shows it, so a filter can leave links out.
        return Snapshot(layer, inside=(path, _table(layer)))


class Plan(Result):
    def fits(self, layer: QgsVectorLayer) -> bool:
        return _table(layer) == "routes" and getattr(origin(layer), "name", "") in (
            "plan.gpkg",
            "revision.gpkg",
        )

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


def topmost(kind: Layer) -> str | None:
    """The id of the project's top layer that fits an input. Results load on top, so it is the latest."""
    if threading.current_thread() is not threading.main_thread():
        return None
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return next((one.id() for one in layers if isinstance(one, QgsVectorLayer) and kind.fits(one)), None)


def origin(layer: QgsVectorLayer) -> Path | None:
    """The file that a layer shows, or that busweb copied it from."""
    path = Path(layer.customProperty(ORIGIN, "").partition("|")[0] or layer.source().partition("|")[0])
    return path if os.path.exists(path) else None  # noqa: PTH110 - a long URI makes Path.exists raise


def file_of(found: QgsVectorLayer | str | None) -> str | None:
    """The file that a layer or a path reads, whatever the provider."""
    if isinstance(found, QgsVectorLayer):
        return QgsProviderRegistry.instance().decodeUri(found.providerType(), found.source()).get("path")
    return found and found.partition("|")[0]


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


def _table(layer: QgsVectorLayer) -> str:
    return (layer.customProperty(ORIGIN, "") or layer.source()).partition("|layername=")[2].partition("|")[0]


def _file(text: str) -> str | None:
    """`text` if it is an existing path, with no more after it than the solver reads."""
    path, *parts = text.split("|")
    if not os.path.exists(path) or any(not part.startswith(_SOURCE_PARTS) for part in parts):  # noqa: PTH110
        return None
    return "|".join([str(Path(path).absolute()), *parts])


def _narrowed(given: Any) -> bool:
    return isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly or given.featureLimit >= 0 or bool(getattr(given, "filterExpression", ""))
    )


def _narrowing(given: Any, layer: QgsVectorLayer, context: QgsProcessingContext) -> QgsFeatureRequest:
    """A request holds one filter, so an expression and a selection meet as ids."""
    request = QgsFeatureRequest()
    if expression := getattr(given, "filterExpression", ""):
        request.setFilterExpression(expression).setExpressionContext(context.expressionContext())
    if given.selectedFeaturesOnly:
        ids = set(layer.selectedFeatureIds())
        if expression:
            ids &= {feature.id() for feature in layer.getFeatures(request)}
        request = QgsFeatureRequest().setFilterFids(sorted(ids))
    return request.setLimit(given.featureLimit)


def _recoded(layer: QgsVectorLayer) -> bool:
    """Whether the user has told QGIS the file's encoding, which the file itself does not say."""
    return layer.dataProvider().encoding().upper() not in ("", "SYSTEM", "UTF-8")


def _unreadable(definition: QgsProcessingParameterDefinition, given: object) -> InputError:
    names = {"option": definition.description(), "value": given}
    return InputError(
        tr('"{option}": {value} is neither a layer of the project nor a file that can be read.', **names)
    )
