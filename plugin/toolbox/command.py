"""An algorithm that is the twin of a command: its parameters follow from the command's options."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputFolder,
    QgsProcessingOutputHtml,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingUtils,
)
from qgis.PyQt.QtWidgets import QWidget
from qgis.utils import iface

from ...solver.base.errors import BuswebError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ...solver.options.declare import Command, Option, options_of, without_prefilled
from ...solver.options.settings import Settings
from .. import worker
from ..install.finding import solver_python
from ..wording import plainly
from . import parameters as plain
from .algorithm import Algorithm
from .exporting import Snapshot, readable
from .main_thread import on_main_thread
from .page import Page
from .results import Figure, OutputFile, OutputLayer, check_replaceable, load_after_cancel, refresh
from .sources import LINES, Demand, Layer, Plan, Request, Web, file_of, find, topmost
from .stacking import stack

_SHARED_INPUTS = {
    "web": Web(),
    "plan": Plan(),
    "demand": Demand(),
}


class CommandAlgorithm(Algorithm):
    """Each option becomes a parameter named by its key in upper case; the option `out` is the destination."""

    COMMAND: ClassVar[Command]
    INPUTS: ClassVar[Mapping[str, Layer]] = {}
    """The options that are layers, by key. A web, a plan, demand and routes need not be declared."""
    HIDDEN: ClassVar[tuple[str, ...]] = ()
    """The keys of options that mean nothing here."""
    OUT_FILTER: ClassVar[str] = ""
    """The file dialog's filter, where `out` is a file."""
    STACK: ClassVar[str] = ""
    """The name of the group in which the layers are loaded; by default, the algorithm's title."""
    LAYERS: ClassVar[tuple[OutputLayer, ...]] = ()
    """Top first."""
    FILES: ClassVar[tuple[OutputFile, ...]] = ()
    FIGURES: ClassVar[tuple[Figure, ...]] = ()
    PAGE: ClassVar[str] = ""
    """The title of the page that `page` fills for the Results Viewer, if there is one."""

    def options(self) -> dict[str, Option]:
        """The options that become parameters, in the dialog's order."""
        options = {key: option for key, option in self.COMMAND.options.items() if key not in self.HIDDEN}
        if "study" in options:
            fixed = [key for key, one in options.items() if one.default is not None and not one.depends_on]
            options.update({key: replace(options[key], depends_on="study") for key in fixed})
        return options

    def call(self, solver: worker.Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        """Run the solver."""
        return solver.run(self.COMMAND.name, values, request.monitor)

    def writes(self, values: dict[str, Any]) -> bool:
        """Whether a run with these values writes to `out`."""
        return "out" in self.options()

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        """Fill the page of results."""

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self._delivery: tuple[Path, dict[str, Any], dict[str, Any]] | None = None
        options = self.options()
        self._add_inputs(options)
        if "out" in options:
            self.addParameter(self._destination(options["out"]))
        for output in self.LAYERS:
            self.addParameter(output.parameter())
        for file in self.FILES:
            kind = QgsProcessingOutputFolder if file.folder else QgsProcessingOutputFile
            self.addOutput(kind(file.name, tr(file.label)))
        for figure in self.FIGURES:
            self.addOutput(QgsProcessingOutputNumber(figure.name, tr(figure.label)))
        if self.PAGE:
            self.addOutput(QgsProcessingOutputHtml("PAGE", tr(self.PAGE)))

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        """Processing's own dialog, which would show the layers' destinations although they are advanced."""
        try:
            from processing.gui.AlgorithmDialog import AlgorithmDialog
        except ImportError:
            return None
        dialog = AlgorithmDialog(self, parent=iface.mainWindow() if iface else parent)
        panel = dialog.mainWidget()
        for layer in self.LAYERS:
            definition, wrapper = self.parameterDefinition(layer.name), panel.wrappers[layer.name]
            panel.addParameterLabel(definition, wrapper.wrappedLabel())
            panel.addParameterWidget(definition, wrapper.wrappedWidget())
        return dialog

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """The options' own checks say more than QGIS's, and let through files that only the solver reads."""
        try:
            solver_python()
            self._plain_values(parameters, context)
            for key, option in self.options().items():
                if self._layer(option) and not isinstance(parameters.get(key.upper()), (list, tuple)):
                    find(self.parameterDefinition(key.upper()), parameters, context)
        except BuswebError as error:
            return False, plainly(str(error))
        return True, ""

    def prepare_work(
        self, parameters: dict[str, Any], context: QgsProcessingContext, monitor: Monitor
    ) -> None:
        values = self._plain_values(parameters, context)
        if self.writes(values):
            values["out"] = str(out := self._out(parameters, context))
            check_replaceable(self._files(out), context.project())
            # QGIS's save dialog has asked whether to replace a file, but asks nothing about a folder's.
            if self.options()["out"].kind == "file":
                values["confirmed"] = [str(out)]
        request = Request(
            parameters, context, Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())), monitor
        )
        for key, option in self.options().items():
            layer, definition = self._layer(option), self.parameterDefinition(key.upper())
            if layer and (source := layer.source(definition, request)):
                values[key] = source
                if isinstance(source, Snapshot) and (file := file_of(find(definition, parameters, context))):
                    values.setdefault("copied", []).append(file)
        self._values, self._scratch = values, request.scratch

    def work(
        self, parameters: dict[str, Any], context: QgsProcessingContext, monitor: Monitor
    ) -> dict[str, Any]:
        out = Path(self._values["out"]) if "out" in self._values else None
        result = self._solve(Request(parameters, context, self._scratch, monitor))
        monitor.progress(1)
        outputs = self.outputs(result, out)
        if out is None:
            return outputs
        files, project = self._files(out), context.project()
        on_main_thread(lambda: refresh(files, project))
        if monitor.cancelled():
            monitor.warn(
                tr(
                    "What was found before Cancel is complete, and is kept in {path}. QGIS calls every "
                    "cancelled run failed, but nothing went wrong.",
                    path=out,
                )
            )
            load_after_cancel(tr(self.STACK or self.TITLE), self.LAYERS, out, parameters)
        else:
            self._delivery = (out, parameters, outputs)
        return outputs

    def outputs(self, result: dict[str, Any], out: Path | None) -> dict[str, Any]:
        """Every output but the layers."""
        outputs = {figure.name: figure.of(result) for figure in self.FIGURES}
        if out is None:
            return outputs
        outputs["OUT"] = str(out)
        outputs.update({one.name: str(out / one.file) for one in self.FILES if (out / one.file).exists()})
        if self.PAGE:
            page = Page(tr(self.PAGE))
            self.page(page, result, out)
            path = Path(QgsProcessingUtils.generateTempFilename(f"{self.ID}.html"))
            with worker.Worker() as solver:
                outputs["PAGE"] = solver.run("page", page.request(path))["page"]
        return outputs

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Layers are made here because this runs on the thread that they will live on."""
        if self._delivery is None:
            return {}
        out, parameters, outputs = self._delivery
        try:
            layers = {layer.name: layer.deliver(out, parameters, context) for layer in self.LAYERS}
        except BuswebError as error:
            raise QgsProcessingException(str(error)) from None
        stack(tr(self.STACK or self.TITLE), [layer for layer in layers.values() if layer], context)
        return {**outputs, **layers}

    def _solve(self, request: Request) -> dict[str, Any]:
        taken, self._values = self._values, {}
        try:
            values = {key: readable(value, request.scratch, request.monitor) for key, value in taken.items()}
            with worker.Worker() as solver:
                return self.call(solver, values, request)
        finally:
            # A virus scanner that holds a file must not fail the run. QGIS removes what is left as it ends.
            shutil.rmtree(request.scratch, ignore_errors=True)

    def _add_inputs(self, options: dict[str, Option]) -> None:
        """Each layer is followed by the choices of its columns."""
        layers = {key: layer for key, option in options.items() if (layer := self._layer(option))}
        columns = {field: key for key, layer in layers.items() for field in layer.fields}
        for key, option in options.items():
            if key in layers:
                definition = plain.described(layers[key].parameter(option), option)
                if option.required and (likely := topmost(layers[key])):
                    definition.setGuiDefaultValueOverride(likely)
                self.addParameter(definition)
                for field in (options[field] for field in layers[key].fields if field in options):
                    self.addParameter(plain.described(plain.parameter(field, key.upper()), field))
            elif key != "out" and key not in columns:
                self.addParameter(plain.described(plain.parameter(option), option))

    def _layer(self, option: Option) -> Layer | None:
        routes = Layer(LINES) if option.kind == "routes" else None
        shared = _SHARED_INPUTS.get(option.key) if option.kind in ("file", "folder") else routes
        return self.INPUTS.get(option.key, shared)

    def _plain_values(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        options = {key: one for key, one in self.options().items() if key != "out" and not self._layer(one)}
        values = {
            key: value
            for key, one in options.items()
            if (value := plain.value(one, self.parameterDefinition(key.upper()), parameters, context))
            is not None
            # A tick box that was left alone says nothing.
            and not (one.depends_on and one.kind == "bool" and value == one.default)
            # Nor does a setting that a script leaves out: the settings that it gives may decide the model.
            and (key.upper() in parameters or key not in options_of(Settings))
        }
        inherited = {key: one.default for key, one in options.items() if one.depends_on in ("plan", "study")}
        if "model" in inherited:
            # Where a model has every default filled in, direct stood for the study file's own.
            inherited["model"] = "direct" if parameters.get("STUDY") else None
        elif "model" in values and parameters["MODEL"] is None:
            # A model's input that is not given comes empty, and not with the default that was saved with it.
            values["model"] = "direct"
        return without_prefilled(values, inherited)

    def _destination(self, option: Option) -> QgsProcessingParameterDefinition:
        title, optional = plain.label(option), not option.required
        if option.kind == "folder":
            return plain.described(
                QgsProcessingParameterFolderDestination("OUT", title, optional=optional), option
            )
        destination = QgsProcessingParameterFileDestination(
            "OUT", title, tr(self.OUT_FILTER), optional=optional
        )
        return plain.described(destination, option)

    def _out(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Path:
        given = parameters.get("OUT") or QgsProcessing.TEMPORARY_OUTPUT
        given = os.fspath(given) if isinstance(given, os.PathLike) else given
        return Path(self.parameterAsFileOutput({"OUT": given}, "OUT", context)).absolute()

    def _files(self, out: Path) -> list[Path]:
        return [out, *(out / layer.file for layer in self.LAYERS), *(out / one.file for one in self.FILES)]
