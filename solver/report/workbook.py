"""Write a report's tables as an .xlsx, in which figures are numbers and text is never a formula."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ..base.text import xml_text
from ..styles.legends import breadth
from .document import Cell, Column, Table

_NOT_IN_SHEET_NAMES = re.compile(r"[\\/*?:\[\]\x00-\x1f]")
# Excel allows 31 letters, and openpyxl adds a number to a name that is taken.
_LONGEST_SHEET_NAME = 29
_WIDEST_COLUMN = 60


def write_workbook(path: Path, tables: Sequence[Table], note: str = "") -> None:
    """One sheet for each table, at a path that `atomic` gave. The `note` stands beside every table."""
    book = Workbook()
    book.remove(book.active)
    for table in tables:
        sheet = book.create_sheet(
            _NOT_IN_SHEET_NAMES.sub(" ", xml_text(table.name))[:_LONGEST_SHEET_NAME].strip("' ")
        )
        _fill(sheet, table)
        if note:
            _put(sheet.cell(1, len(table.columns) + 2), note)
    book.save(path)


def _fill(sheet: Any, table: Table) -> None:
    for place, column in enumerate(table.columns, 1):
        head = _put(sheet.cell(1, place), column.title)
        head.font, head.fill = Font(bold=True), PatternFill("solid", fgColor="E4EDF3")
        head.alignment = Alignment(horizontal="left" if column.digits is None else "right")
        cells = [row[place - 1] for row in table.rows]
        for row, value in enumerate(cells, 2):
            _put(cell := sheet.cell(row, place), value).number_format = _number_format(column, value)
            if table.tints and (tint := table.tints[row - 2][place - 1]):
                cell.fill = PatternFill("solid", fgColor=tint[1:])
            if isinstance(value, str) and breadth(value) > _WIDEST_COLUMN:
                cell.alignment = Alignment(wrap_text=True, vertical="top")
        widest = max(breadth(text) for text in (column.title, *map(column.shown, cells)))
        sheet.column_dimensions[get_column_letter(place)].width = min(_WIDEST_COLUMN, widest + 3)
    sheet.freeze_panes = "A2"


def _put(cell: Any, value: Cell) -> Any:
    if isinstance(value, str):
        cell.value = xml_text(value)
        # openpyxl takes text that begins with = for a formula; the prefix keeps it text when it is edited.
        cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    return cell


def _number_format(column: Column, value: Cell) -> str:
    if column.digits is None:
        return "General"
    digits = column.digits_of(value)
    return "#,##0" + ("." + "0" * digits if digits else "") + ("%" if column.percent else "")
