"""Read a table as people save it: find its header, its columns and its numbers."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..options.columns import Columns
from ..options.declare import Source
from .layers import split_source
from .table_grid import fold as fold
from .table_grid import forms, grid_of, header_index, recognised
from .table_grid import is_total as is_total
from .table_numbers import is_withheld, read_number, read_numbers
from .table_sources import Sheet, sheets_of
from .units import count_multiple, unit_note

_HEADER_WITHIN = 50
_JAPANESE = re.compile("[\u3040-\u9fff\uff01-\uff9f]")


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
    decimal: str = "auto"
    """The decimal mark, `point` or `comma`, if the user gave it."""
    title: tuple[str, ...] = ()
    """The distinct cells above the header."""

    @cached_property
    def words(self) -> Any:
        """`values` as an array of text, in which a stored 3.0 is 3."""
        return np.array([_text(value) for value in self.values], object)

    @cached_property
    def header(self) -> tuple[str, ...]:
        return tuple(self.words[self.heading_cells])

    def find(self, *names: str) -> int | None:
        """The column under the first of `names` that the header has, in any case, width or punctuation."""
        spellings = [forms(heading) for heading in self.header]
        for name in names:
            folded = fold(name)
            found = [column for column, heading in enumerate(self.header) if heading == name]
            found = found or [column for column, known in enumerate(spellings) if folded in known]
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
        return self._numbers(column, self.cells[:, np.atleast_1d(column)], blank, signed, False)

    def counts(self, column: int | Sequence[int], blank: float = math.nan) -> Floats:
        """`numbers` for people or trips, of which a figure may be withheld, and 2.500 may be thousands.

        A heading or title that says they are in thousands is obeyed.
        """
        cells = self.cells[:, np.atleast_1d(column)]
        withheld = np.array([is_withheld(value) for value in self.values])[cells]
        if withheld.any():
            self.monitor.warn(
                tr(
                    "These rows of {table} have a withheld figure, such as {value}, which counts as 0: "
                    "{rows}.",
                    table=self.name,
                    value=self.words[cells[withheld][0]],
                    rows=listed(self.rows[withheld.any(axis=1)]),
                )
            )
        numbers = self._numbers(column, cells * ~withheld, blank, False, True)
        multiple = count_multiple(self.unit_text(column), self.name, self.monitor)
        return multiple * np.where(withheld.reshape(numbers.shape), 0.0, numbers)

    def unit_text(self, column: int | Sequence[int]) -> str:
        """Where the unit of a column would be stated, or that of a matrix's columns."""
        heading = self.header[0 if isinstance(column, Sequence) else column]
        return f"{heading} {unit_note(list(self.title))}".strip()

    def _numbers(
        self, column: int | Sequence[int], cells: Ints, blank: float, signed: bool, are_counts: bool
    ) -> Floats:
        used = np.flatnonzero(np.bincount(cells.ravel(), minlength=1)[1:]) + 1
        numbers = np.zeros(len(self.values))
        numbers[used], doubtful = read_numbers([self.values[at] for at in used.tolist()], self.decimal)
        if doubtful.any():
            self._allow_point(used[doubtful], cells, are_counts)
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

    def _allow_point(self, doubtful: Ints, cells: Ints, are_counts: bool) -> None:
        """Nothing shows whether 1,234 is a thousand or one: only some kinds of file settle it."""
        # A program that writes 2.5 as 2.500 is rarer than a planner who writes 2500 so.
        padded = [at for at in doubtful if are_counts and re.search(r"\.\d\d0$", self.words[at])]
        row, at = np.argwhere(np.isin(cells, padded or doubtful))[0]
        value = self.words[cells[row, at]]
        if self.separator == "," and "," not in value and not are_counts:
            return
        if not (self.separator == "," and not padded) and not _JAPANESE.search("".join(self.header) + value):
            raise doubtful_mark(self.place(row), value, self.columns)
        self.monitor.warn(
            tr(
                "{place}: {value} is read as {number}, and the others like it.",
                place=self.place(row),
                value=value,
                number=f"{read_number(value, 'point'):.15g}",
            )
        )


def doubtful_mark(place: str, value: str, columns: Columns | None = None) -> InputError:
    names = {"place": place, "value": value}
    if columns:
        option = columns.title("decimal")
        return InputError(
            tr(
                "{place}: {value} may have a decimal or a thousands mark. Set {option}.",
                option=option,
                **names,
            )
        )
    return InputError(
        tr(
            "{place}: {value} may have a decimal or a thousands mark. Save it without thousands marks, or "
            'add the decimal mark to the path: "…|decimal=point" or "…|decimal=comma".',
            **names,
        )
    )


def decimal_of(source: Source) -> str:
    """The decimal mark that follows a path, as in `people.csv|decimal=comma`, or else `auto`."""
    decimal = split_source(source)[1].get("decimal", "auto").strip().lower()
    if decimal not in ("auto", "point", "comma"):
        raise InputError(tr("{path}: the decimal mark must be point or comma.", path=source))
    return decimal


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
    scores = [(recognised(one.header, known), len(one.header) > 1 and len(one.rows) > 0) for one in tables]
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
    given = columns.decimal if columns else "auto"
    return replace(best[0], decimal=decimal_of(source) if given == "auto" else given)


def _text(value: Any) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _table(sheet: Sheet, known: set[str], columns: Columns | None, monitor: Monitor) -> Table | None:
    values, grid = grid_of(sheet, monitor)
    rows = np.flatnonzero(grid.any(axis=1))
    if not len(rows):
        return None
    top = 0 if sheet.fields else header_index(grid[rows[:_HEADER_WITHIN]], values, known)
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
        title=tuple(_text(values[cell]) for cell in np.unique(grid[: rows[top]]) if cell),
    )


def _check_widths(table: Table) -> None:
    """In `1,2,1,500` the last cell has no heading, and to drop it would turn 1,500 into 1."""
    last = np.flatnonzero(table.heading_cells)[-1]
    if table.separator != "," or last == len(table.header) - 1:
        return
    is_number = [word[:1].isdigit() for word in table.words[table.cells[:, last + 1]]]
    # A word at the top is the second row of the header.
    if any(is_number) and (is_number[0] or not table.cells[0, last + 1]):
        raise InputError(
            tr(
                "{place} has more cells than the header. If a number holds a comma, put it in quotation "
                "marks; otherwise give every column a heading.",
                place=table.place(is_number.index(True)),
            )
        )
