"""Write a report's tables as an .xlsx, in which figures are numbers and text is never a formula."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ..report.document import Cell, Column, Table
from .styles.legends import breadth

_NOT_IN_SHEET_NAMES = re.compile(r"[\\/*?:\[\]]")
_LONGEST_SHEET_NAME, _WIDEST_COLUMN = 31, 60


def write_workbook(path: Path, tables: Sequence[Table]) -> None:
    """One sheet for each table, at a path that `atomic` gave."""
    book = Workbook()
    book.remove(book.active)
    for table in tables:
        _fill(book.create_sheet(_NOT_IN_SHEET_NAMES.sub(" ", table.name)[:_LONGEST_SHEET_NAME]), table)
    book.save(path)


def _fill(sheet: Any, table: Table) -> None:
    for place, column in enumerate(table.columns, 1):
        head = _put(sheet.cell(1, place), column.title)
        head.font, head.fill = Font(bold=True), PatternFill("solid", fgColor="E4EDF3")
        head.alignment = Alignment(horizontal="left" if column.digits is None else "right")
        cells = [row[place - 1] for row in table.rows]
        for row, value in enumerate(cells, 2):
            _put(sheet.cell(row, place), value).number_format = _number_format(column)
        widest = max(breadth(text) for text in (column.title, *map(column.shown, cells)))
        sheet.column_dimensions[get_column_letter(place)].width = min(_WIDEST_COLUMN, widest + 3)
    sheet.freeze_panes = "A2"


def _put(cell: Any, value: Cell) -> Any:
    if isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
        # openpyxl takes text that begins with = for a formula; the prefix keeps it text when it is edited.
        cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    return cell


def _number_format(column: Column) -> str:
    if column.digits is None:
        return "General"
    return "#,##0" + ("." + "0" * column.digits if column.digits else "") + ("%" if column.percent else "")
