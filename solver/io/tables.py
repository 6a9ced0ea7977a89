"""Read a table as people save it: find its header, its columns and its numbers."""

from __future__ import annotations

import math
import re
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count, islice
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..options.columns import Columns
from ..options.declare import Source
from .table_numbers import read_number
from .table_sources import Sheet, check_size, sheets_of

_HEADER_WITHIN = 50
_BRACKETS = re.compile(r"[(\[【].*?[)\]】]")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff]")
_JAPANESE = re.compile("[\u3040-\u9fff\uff01-\uff9f]")
_TOTAL = re.compile(r".*(totals?|計)|(row|column)?sum|all|summe|gesamt|総数|全体|発生量|集中量")


def fold(heading: str) -> str:
    """A heading without its case, width, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold())


def _forms(heading: str) -> set[str]:
    """A heading with and without a remark in brackets: `Length (km)` is `length_km` and `length`."""
    return {fold(heading), fold(_BRACKETS.sub("", unicodedata.normalize("NFKC", heading)))} - {""}


def is_total(label: str) -> bool:
    """Whether a row or column of this name sums up the others."""
    return any(_TOTAL.fullmatch(form) for form in _forms(label))


@dataclass(frozen=True, eq=False)
class Table:
    """The rows under a header. Cells are indices into `values`, so each distinct one is read only once."""

    name: str
    values: Sequence[Any]
    """The distinct cells: trimmed text, or numbers where the file stores them so. The first is empty."""
    heading_cells: Ints
    header_row: int
    cells: Ints
    rows: Ints
    """The number that each row has in the user's spreadsheet."""
    separator: str
    columns: Columns | None
    """The user's reading options, where the command has any."""
    monitor: Monitor

    @cached_property
    def words(self) -> Any:
        """`values` as an array of text, in which a stored 3.0 is 3."""
        return np.array([_text(value) for value in self.values], object)

    @cached_property
    def header(self) -> tuple[str, ...]:
        return tuple(self.words[self.heading_cells])

    def find(self, *names: str) -> int | None:
        """The column under the first of `names` that the header has, in any case, width or punctuation."""
        forms = [_forms(heading) for heading in self.header]
        for name in names:
            folded = fold(name)
            found = [column for column, heading in enumerate(self.header) if heading == name]
            found = found or [column for column, known in enumerate(forms) if folded in known]
            if len(found) > 1:
                raise InputError(
                    tr(
                        "{table} has several columns that could be {name}: {found}. Rename all but one.",
                        table=self.name,
                        name=name,
                        found=listed(self.header[column] for column in found),
                    )
                )
            if found:
                return found[0]
        return None

    def column(self, *names: str) -> int:
        """`find`, for a column that must be there."""
        found = self.find(*names)
        if found is None:
            raise InputError(
                tr(
                    "{table} has no column {name}. Its columns are {header}.",
                    table=self.name,
                    name=names[0],
                    header=listed(filter(None, self.header), 20),
                )
            )
        return found

    def texts(self, column: int) -> list[str]:
        return self.words[self.cells[:, column]].tolist()

    def keep(self, rows: Bools | Sequence[bool]) -> Table:
        """The table of the marked rows."""
        marked = np.asarray(rows, bool)
        return self if marked.all() else replace(self, cells=self.cells[marked], rows=self.rows[marked])

    def numbers(self, column: int | Sequence[int], blank: float = math.nan, signed: bool = False) -> Floats:
        """The numbers of one column or several. One that is unreadable, or negative, is an error."""
        cells = self.cells[:, np.atleast_1d(column)]
        used = np.flatnonzero(np.bincount(cells.ravel(), minlength=1)[1:]) + 1
        numbers = np.zeros(len(self.values))
        numbers[used] = self._read(used, cells)
        wrong = np.isnan(numbers) | ((numbers < 0) & (not signed))
        if wrong.any():
            row, at = np.argwhere(wrong[cells])[0]
            names = {
                "place": self.place(row),
                "column": self.header[np.atleast_1d(column)[at]],
                "value": self.words[cells[row, at]][:40],
            }
            if numbers[cells[row, at]] < 0:
                raise InputError(tr("{place}: {value} under {column} is negative. Correct it.", **names))
            raise InputError(tr("{place}: {value} under {column} is not a number. Correct it.", **names))
        numbers[0] = blank
        return numbers[cells if np.ndim(column) else cells[:, 0]]

    def place(self, row: int) -> str:
        """How a message names the row at this index."""
        return tr("{table}, row {row}", table=self.name, row=self.rows[row])

    def _read(self, used: Ints, cells: Ints) -> Floats:
        """The values at `used`, by the decimal mark that the user gave or that makes more of them numbers."""
        values = [self.values[at] for at in used]
        if self.columns and self.columns.decimal != "auto":
            return np.array([read_number(value, self.columns.decimal) for value in values])
        point = np.array([read_number(value, "point") for value in values])
        comma = point.copy()
        marked = [at for at, value in enumerate(values) if re.search("[.,．，]", str(value))]
        comma[marked] = [read_number(values[at], "comma") for at in marked]
        faults = np.isnan(point).sum(), np.isnan(comma).sum()
        if faults[0] == faults[1] == 0 and (point != comma).any():
            self._allow_point(used[point != comma], cells)
        return comma if faults[1] < faults[0] else point

    def _allow_point(self, doubtful: Ints, cells: Ints) -> None:
        """Nothing shows whether 1,234 is a thousand or one: only some kinds of file settle it."""
        row, at = np.argwhere(np.isin(cells, doubtful))[0]
        value = self.words[cells[row, at]]
        names = {"place": self.place(row), "value": value}
        japanese = _JAPANESE.search("".join(self.header) + value)
        if self.separator == "," and "," not in value:
            return
        if self.separator == "," or japanese:
            names["number"] = f"{read_number(value, 'point'):.15g}"
            self.monitor.warn(tr("{place}: {value} is read as {number}, and the others like it.", **names))
        elif self.columns:
            option = self.columns.title("decimal")
            raise InputError(
                tr(
                    "{place}: {value} may have a decimal or a thousands mark. Set {option}.",
                    option=option,
                    **names,
                )
            )
        else:
            raise InputError(
                tr(
                    "{place}: {value} may have a decimal or a thousands mark. Save the table as xlsx.",
                    **names,
                )
            )


def read_table(
    source: Source, headings: Iterable[str] = (), monitor: Monitor = SILENT, columns: Columns | None = None
) -> Table:
    """Read text, a workbook or a layer, without its title, empty rows and repeats of its header.

    The `headings` that the caller knows show which row is the header, and which sheet or layer is meant.
    """
    known = {fold(heading) for heading in headings}
    sheets = sheets_of(source, columns.demand_encoding if columns else None, monitor)
    tables = [table for sheet in sheets if (table := _table(sheet, known, columns, monitor))]
    if not tables:
        raise InputError(tr("{table} is empty.", table=source))
    scores = [(_recognised(one.header, known), len(one.header) > 1 and len(one.rows) > 0) for one in tables]
    best = [table for table, score in zip(tables, scores) if score == max(scores)]
    if len(best) > 1:
        raise InputError(
            tr(
                "{path} holds several tables. Name one of them: {names}.",
                path=source,
                names=listed(table.name for table in best),
            )
        )
    if len(tables) > 1:
        monitor.info(tr("Of the tables in the file, {table} is read.", table=best[0].name))
    _check_widths(best[0])
    return best[0]


def _text(value: Any) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _recognised(headings: Iterable[Any], known: set[str]) -> int:
    return sum(bool(_forms(str(heading)) & known) for heading in headings)


def _table(sheet: Sheet, known: set[str], columns: Columns | None, monitor: Monitor) -> Table | None:
    values, grid = _grid(sheet, monitor)
    rows = np.flatnonzero(grid.any(axis=1))
    if not len(rows):
        return None
    top = 0 if sheet.fields else _header_index(grid[rows[:_HEADER_WITHIN]], values, known)
    header, below = grid[rows[top]], rows[top + 1 :]
    below = below[(grid[below] != header).any(axis=1)]
    used = (header > 0) | grid[below].any(axis=0)
    first = 0 if sheet.fields else 1
    cells = grid[below][:, used]
    return Table(
        sheet.name,
        values,
        header[used],
        rows[top] + first,
        cells,
        below + first,
        sheet.separator,
        columns,
        monitor,
    )


def _grid(sheet: Sheet, monitor: Monitor) -> tuple[list[Any], Ints]:
    """The distinct cells, and the index among them of every cell of the sheet."""
    raw: dict[Any, int] = defaultdict(count().__next__)
    cells, widths, rows = array("i"), array("i"), iter(sheet.rows)
    while batch := list(islice(rows, 500)):
        stop_if_cancelled(monitor)
        for row in batch:
            cells.extend(map(raw.__getitem__, row))
        widths.extend(map(len, batch))
        check_size(sheet.name, len(widths), len(cells))
    width = max(widths, default=0)
    check_size(sheet.name, cells=len(widths) * width)
    distinct: dict[Any, int] = {"": 0}
    trimmed = np.array([distinct.setdefault(_trim(value), len(distinct)) for value in raw], np.int32)
    grid = np.zeros((len(widths), width), np.int32)
    grid[np.arange(width) < np.array(widths)[:, None]] = trimmed[np.array(cells, np.int32)]
    return list(distinct), grid


def _trim(value: Any) -> Any:
    if isinstance(value, (int, float)):
        return value
    return "" if value is None else _INVISIBLE.sub("", str(value)).strip()


def _header_index(rows: Ints, values: Sequence[Any], known: set[str]) -> int:
    """The row with most known headings; else the first that is about as full as the rows of data."""
    filled = np.count_nonzero(rows, axis=1)
    usual = np.median(filled[len(filled) // 2 :])
    scores = [
        _recognised((values[cell] for cell in row), known) if 2 * size > usual else 0
        for row, size in zip(rows, filled)
    ]
    if max(scores) > 1:
        return int(np.argmax(scores))
    return int(np.argmax(filled >= min(usual, max(2, 0.6 * usual))))


def _check_widths(table: Table) -> None:
    """In `1,2,1,500` the last cell has no heading, and to drop it would turn 1,500 into 1."""
    last = np.flatnonzero(table.heading_cells)[-1]
    if table.separator != "," or last == len(table.header) - 1:
        return
    for row in np.flatnonzero(table.cells[:, last + 1]).tolist():
        if table.words[table.cells[row, last + 1]][0].isdigit():
            raise InputError(
                tr(
                    "{place} has more cells than the header. If a number holds a comma, put it in quotation "
                    "marks; otherwise give every column a heading.",
                    place=table.place(row),
                )
            )
