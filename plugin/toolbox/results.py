"""The layers, files and figures that a command wrote, as outputs of an algorithm."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureSink,
    QgsMapLayerStyle,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...solver.base.errors import OutputError
from ...solver.base.i18n import listed, tr
from ..styles import add_group, show_alone, tables_of
from .main_thread import on_main_thread
from .sources import ORIGIN


@dataclass(frozen=True)
class OutputFile:
    """A file, or a `folder`, in the output folder."""

    name: str
    label: str
    file: str
    folder: bool = False


@dataclass(frozen=True)
class Figure:
    """A number in the command's result; `key` has dots between levels, as in `summary.gap`."""

    name: str
    label: str
    key: str

    def of(self, result: Any) -> Any:
        for part in self.key.split("."):
            result = result.get(part) if result else None
        return result


@dataclass(frozen=True)
class OutputLayer:
    """A layer that the command writes: `table` of `file` in the output folder, or of the output file itself.

    It is a destination parameter, so that a model can pass it on or load it. Left temporary, it is the
    command's own file, and lasts as long as that does. Given a place, it is a styled copy.
    """

    name: str
    label: str
    geometry: Any
    table: str = ""
    file: str = ""
    loaded: bool = True

    def parameter(self) -> QgsProcessingParameterDefinition:
        sink = QgsProcessingParameterFeatureSink(
            self.name, tr(self.label), self.geometry, optional=True, createByDefault=self.loaded
        )
        sink.setHelp(
            tr("Left temporary, the layer is read from the run's output. Name a file to have a copy.")
        )
        sink.setFlags(sink.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        return sink

    def uri(self, out: Path) -> str:
        return str(out / self.file) + (f"|layername={self.table}" if self.table else "")

    def opened(self, out: Path) -> QgsVectorLayer | None:
        """None if the command wrote no such layer this time. QGIS would log the attempt as an error."""
        file = out / self.file
        if not file.is_file() or (self.table and self.table not in tables_of(file)):
            return None
        layer = QgsVectorLayer(self.uri(out), tr(self.label), "ogr")
        return layer if layer.isValid() else None

    def deliver(self, out: Path, parameters: Mapping[str, Any], context: QgsProcessingContext) -> str | None:
        """The output's value, if there is such a layer."""
        if (layer := self.opened(out)) is None:
            return None
        given = parameters.get(self.name)
        definition = given if isinstance(given, QgsProcessingOutputLayerDefinition) else None
        place = definition.sink.valueAsString(context.expressionContext())[0] if definition else given
        # The batch dialog leaves every layer's cell empty, and says only whether to load the layers.
        if not place and self.loaded and definition and definition.destinationProject is not None:
            place = QgsProcessing.TEMPORARY_OUTPUT
        if not place:
            return self.uri(out)
        if definition and definition.destinationName:
            layer.setName(definition.destinationName)
        if place != QgsProcessing.TEMPORARY_OUTPUT:
            return self._copy(layer, given, context)
        # QGIS may still hold a connection to the file that this one replaced.
        layer.reload()
        context.temporaryLayerStore().addMapLayer(layer)
        if definition and definition.destinationProject is not None:
            details = QgsProcessingContext.LayerDetails(
                layer.name(), definition.destinationProject, self.name
            )
            details.forceName = True
            context.addLayerToLoadOnCompletion(layer.id(), details)
        return layer.id()

    def _copy(self, layer: QgsVectorLayer, given: Any, context: QgsProcessingContext) -> str:
        sink, destination = QgsProcessingParameters.parameterAsSink(
            self.parameter(),
            {self.name: str(given) if isinstance(given, Path) else given},
            layer.fields(),
            layer.wkbType(),
            layer.crs(),
            context,
        )
        if not sink.addFeatures(list(layer.getFeatures()), QgsFeatureSink.Flag.FastInsert):
            names = {"layer": layer.name(), "path": destination, "reason": sink.lastError()}
            raise OutputError(tr("{layer} could not be copied to {path}: {reason}", **names))
        del sink
        copy = QgsProcessingUtils.mapLayerFromString(destination, context)
        if copy is not None:
            style = QgsMapLayerStyle()
            style.readFromLayer(layer)
            style.writeToLayer(copy)
            copy.setCustomProperty(ORIGIN, layer.source())
            _store_style(copy)
        return destination


def _store_style(layer: QgsVectorLayer) -> None:
    """So that a copy opens styled later, as the original does."""
    if layer.providerType() != "ogr" or not layer.isSpatial():
        return
    if layer.source().partition("|")[0].lower().endswith(".gpkg"):
        layer.saveStyleToDatabase(layer.name(), "", True, "")
    else:
        layer.saveDefaultStyle()


def load_after_cancel(
    title: str, outputs: Sequence[OutputLayer], out: Path, parameters: Mapping[str, Any]
) -> None:
    """Processing loads nothing of a cancelled run, but whoever stops a search wants its best plan."""
    projects = {one: getattr(parameters.get(one.name), "destinationProject", None) for one in outputs}
    wanted = [one for one, project in projects.items() if project is not None]

    def load() -> None:
        layers = [layer for one in wanted if (layer := one.opened(out)) is not None]
        show_alone(add_group(projects[wanted[0]], tr("{title} (stopped)", title=title), layers))

    if wanted:
        on_main_thread(load)


def refresh(files: Sequence[Path], project: QgsProject | None) -> None:
    """Show what is now in files that were replaced. The old styles would have the old routes and loads."""
    for layer in layers_showing(files, project):
        layer.reload()
        layer.loadDefaultStyle()
        layer.triggerRepaint()


def layers_showing(files: Sequence[Path], project: QgsProject | None) -> list[QgsVectorLayer]:
    """The layers of a project that read any of these files."""
    wanted = {file.resolve() for file in files}
    return [
        layer
        for layer in (project.mapLayers().values() if project is not None else ())
        if layer.providerType() == "ogr" and Path(layer.source().partition("|")[0]).resolve() in wanted
    ]


def check_replaceable(files: Sequence[Path], project: QgsProject | None) -> None:
    """Fail before a long run, not after it: Windows cannot replace a file that QGIS has open."""
    held = [
        layer for layer in layers_showing(files, project) if sys.platform == "win32" or layer.isEditable()
    ]
    if held:
        raise OutputError(
            tr(
                "The results would replace a file that is open in the project, as {layers}. Remove those "
                "layers, or choose another place for the results.",
                layers=listed(layer.name() for layer in held),
            )
        )
