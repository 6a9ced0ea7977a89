"""busweb:restructure, the twin of `busweb restructure`, with the periods entered in a table."""

from __future__ import annotations

import csv
import dataclasses
import shutil
import uuid
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterVectorLayer, QgsProcessingUtils

from ...solver.base.errors import OutputError
from ...solver.base.i18n import phrase, tr
from ...solver.commands import restructure
from ...solver.options.declare import Option
from ..toolbox.exporting import readable
from ..toolbox.periods import FIELDS, period_rows, periods_parameter
from ..toolbox.results import OutputFile, OutputLayer
from ..toolbox.sources import TABLE, Layer, Request
from ..toolbox.studying import PLAN_COLUMNS, StudyAlgorithm
from ..worker import Worker


class _Periods(Layer):
    """The table of periods, as rows of text."""

    def parameter(self, option: Option) -> QgsProcessingParameterDefinition:
        return periods_parameter(option)

    def source(self, definition: QgsProcessingParameterDefinition, request: Request) -> list[list[Any]]:
        rows = period_rows(request.parameters.get(definition.name()))
        return [[_source(*cell, request) for cell in zip(FIELDS.values(), row)] for row in rows]


class Restructure(StudyAlgorithm):
    ID = "restructure"
    TITLE = phrase("Plan across periods")
    HELP = (
        phrase(
            "Plans for a town as it changes: each period from the one before, with the differences mapped."
        ),
        phrase(
            "Choose the web and add a column for each period, with its own closures, population, OD table or "
            "fleet. What a period leaves empty is as in the town today."
        ),
        phrase(
            "The study is saved in the output folder as saved-study.toml. Choose that as the study file to "
            "see its periods, change them and run it again."
        ),
    )
    COMMAND = restructure.COMMAND
    INPUTS: ClassVar = {"periods": _Periods()}
    STACK = phrase("Periods")
    GEOPACKAGE = "changes.gpkg"
    LAYERS = (
        OutputLayer("OUT_PERIODS", phrase("Table of periods"), TABLE, file="periods.csv", loaded=False),
    )
    FILES = (
        OutputFile("CHART", phrase("Chart"), "periods.png"),
        OutputFile("SAVED_STUDY", phrase("Study file"), "saved-study.toml"),
    )
    TABLES: ClassVar = {
        "periods.csv": {
            "name": phrase("Name"),
            "vehicles": phrase("Vehicles"),
            "kept_riders": phrase("Riders if the old routes stay"),
            **PLAN_COLUMNS,
            "routes_changed": phrase("Routes changed"),
            "zones_cut_off": phrase("Zones cut off"),
        }
    }

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        out = Path(values["out"])
        for key in ("web", "demand", "current", "pinned"):
            if isinstance(values.get(key), str):
                values[key] = _lasting(values[key], out)
        if "periods" in values:
            rows = [
                [_value(*cell, request, out) for cell in zip(FIELDS.values(), row)]
                for row in values["periods"]
            ]
            path = request.scratch / "periods.csv"
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, quoting=csv.QUOTE_ALL).writerows([list(FIELDS), *rows])
            values["periods"] = str(path)
        return super().call(solver, values, request)


def _source(field: Option, text: str, request: Request) -> Any:
    """A cell may name a layer, by its name, id or path."""
    if field.kind != "file" or not text:
        return text
    definition = QgsProcessingParameterVectorLayer("LAYER", tr(field.label))
    return Layer().source(definition, dataclasses.replace(request, parameters={"LAYER": text}))


def _value(field: Option, cell: Any, request: Request, out: Path) -> str:
    """A cell's layer becomes a file that the solver can read."""
    if field.kind != "file" or not cell:
        return cell
    return _lasting(readable(cell, request.scratch, request.monitor), out)


def _lasting(source: str, out: Path) -> str:
    """Temporary files go when QGIS closes, so a study that is to run again keeps copies in its folder."""
    file, bar, layer = source.partition("|")
    path = Path(file)
    if not path.is_file() or out in path.parents or Path(QgsProcessingUtils.tempFolder()) not in path.parents:
        return source
    # Not by tempfile, whose folders only their owner may read.
    folder = out / "study-inputs" / uuid.uuid4().hex[:8]
    try:
        folder.mkdir(parents=True)
        for part in path.parent.iterdir():
            if part.is_file() and part.stem == path.stem:
                shutil.copyfile(part, folder / part.name)
    except OSError as error:
        raise OutputError(
            tr("{layer} could not be copied to {path}: {reason}", layer=path.name, path=out, reason=error)
        ) from error
    return f"{folder / path.name}{bar}{layer}"
