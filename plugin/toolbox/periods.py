"""The parameter that holds a study's periods: a matrix with one row for each, and an editor of its own."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProcessingParameterDefinition, QgsProcessingParameterMatrix

from ...solver.base.errors import InputError
from ...solver.base.i18n import tr
from ...solver.options.declare import Option, options_of
from ...solver.options.studies import Period

FIELDS = options_of(Period)
WIDGET_TYPE = "busweb_periods"
BY_FACTORY = Qgis.versionInt() >= 40300


def periods_parameter(option: Option) -> QgsProcessingParameterDefinition:
    headers = [tr(field.label) for field in FIELDS.values()]
    matrix = QgsProcessingParameterMatrix(
        option.key.upper(), tr(option.label), 1, False, headers, optional=True
    )
    # After 4.2, QGIS asks only its factories. Until then, one written in Python would crash the dialog.
    # The class is named, not imported: qgis_process has no widgets.
    by_class = {"class": f"{__package__}.period_editor.PeriodsWrapper"}
    matrix.setMetadata({"widget_wrapper": {"widget_type": WIDGET_TYPE} if BY_FACTORY else by_class})
    return matrix


def period_rows(given: Any) -> list[list[str]]:
    """The periods that are not empty, from a flat list, a list of rows, or qgis_process's text."""
    items = given.split(",") if isinstance(given, str) else given or ()
    flat = [cell for item in items for cell in (item if isinstance(item, (list, tuple)) else [item])]
    cells = [str(cell).strip() if cell or cell == 0 else "" for cell in flat]
    if len(cells) % len(FIELDS) and any(cells):
        raise InputError(
            tr("Each period takes {count} cells: {keys}.", count=len(FIELDS), keys=", ".join(FIELDS))
        )
    rows = [cells[first : first + len(FIELDS)] for first in range(0, len(cells), len(FIELDS))]
    return [row for row in rows if any(row)]
