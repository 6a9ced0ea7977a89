"""The outputs of every study: its maps, loaded as one group, and a page with its findings and charts."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingParameterBoolean

from ...solver.base.i18n import phrase, tr
from ...solver.options.models import MODELS, Model
from ..styles import styled_layer
from .command import CommandAlgorithm
from .page import Page, read_rows
from .stacking import stack

_MOST_ROWS = 30
_SHARES = ("gain", "further_gain", "worse_by", "difference", "coverage", "coverage_replan")
_TEXTS = ("name", "routes_dropped", "routes_added", "zones_cut_off", "plan")
_WHOLE = ("vehicles", "max_changes", "routes_changed")
_BY_COLUMN = {
    "daily_cost" if figure.key == "cost" else figure.key: figure
    for model in MODELS.values()
    for figure in model.figures
}
PLAN_COLUMNS = {column: figure.label for column, figure in _BY_COLUMN.items()}
"""The headings of every model's figures. A table shows those of its study's model."""


class StudyAlgorithm(CommandAlgorithm):
    """How many maps a study has depends on its inputs, so only those that a model may want are declared."""

    GROUP = "study"
    PAGE = phrase("Results of the study")
    GEOPACKAGE: ClassVar[str]
    TABLES: ClassVar[dict[str, dict[str, str]]]
    """For each file shown on the page, the heading of each column that is."""

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self._result: dict[str, Any] | None = None
        load = QgsProcessingParameterBoolean("LOAD_MAPS", tr("Load the study's maps"), True)
        load.setHelp(tr("They load as one group. Tick one map at a time."))
        self.addParameter(load)

    def outputs(self, result: dict[str, Any], out: Path | None) -> dict[str, Any]:
        self._result = result
        return super().outputs(result, out)

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        for sentence in result["sentences"]:
            page.paragraph(sentence)
        for warning in result["warnings"]:
            page.warning(warning)
        for table in result["tables"]:
            path = Path(table["path"])
            if not table["rows"]:
                continue
            page.heading(table["title"])
            if str(chart := path.with_suffix(".png")) in result["charts"]:
                page.picture(chart, table["title"])
            if path.name in self.TABLES:
                _table(page, path, self.TABLES[path.name], MODELS[result["model"]])

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        outputs = super().postProcessAlgorithm(context, feedback)
        if (
            self._delivery
            and self._result
            and self.parameterAsBoolean(self._delivery[1], "LOAD_MAPS", context)
        ):
            self._load_maps(self._result, context)
        return outputs

    def _load_maps(self, result: dict[str, Any], context: QgsProcessingContext) -> None:
        visible = {}
        for described in result["layers"]:
            layer = styled_layer(result["geopackage"], described["name"], described["title"])
            context.temporaryLayerStore().addMapLayer(layer)
            details = QgsProcessingContext.LayerDetails(layer.name(), context.project(), described["name"])
            details.forceName = True
            context.addLayerToLoadOnCompletion(layer.id(), details)
            visible[layer.id()] = described["visible"]
        stack(tr(self.STACK), list(visible), context, hidden=[key for key in visible if not visible[key]])

    def _files(self, out: Path) -> list[Path]:
        return [*super()._files(out), out / self.GEOPACKAGE]


def _table(page: Page, path: Path, headings: dict[str, str], model: Model) -> None:
    rows, others = read_rows(path), {key for key, figure in _BY_COLUMN.items() if figure not in model.figures}
    keys = [key for key in headings if key not in others and any(row[key] for row in rows)]
    cells = ([_cell(key, row[key]) for key in keys] for row in rows[:_MOST_ROWS])
    page.table([tr(headings[key]) for key in keys], cells, decimals=1)
    if len(rows) > _MOST_ROWS:
        page.paragraph(tr("{file} has all {count} rows.", file=path.name, count=len(rows)))


def _cell(key: str, text: str) -> object:
    if not text or key in _TEXTS:
        return text or None
    if key in _SHARES:
        return f"{float(text):.1%}" if key.startswith("coverage") else 100 * float(text)
    return (
        round(float(text))
        if key in _WHOLE or (key in _BY_COLUMN and not _BY_COLUMN[key].decimals)
        else float(text)
    )
