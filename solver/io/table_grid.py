"""Pack a sheet's cells into a grid, and know its header and its totals by their words."""

from __future__ import annotations

import re
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count, islice
from typing import Any

import numpy as np

from ..base.arrays import Ints
from ..base.monitor import Monitor, stop_if_cancelled
from .table_sources import Sheet, check_size

_BRACKETS = re.compile(r"[(\[【].*?[)\]】]")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff]")
_TOTAL = re.compile(r".*(totals?|計)|(row|column)?sum|all|summe|gesamt|総数|全体|発生量|集中量")


def fold(heading: str) -> str:
    """A heading without its case, width, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold())


def forms(heading: str) -> set[str]:
    """A heading with and without a remark in brackets: `Length (km)` is `length_km` and `length`."""
    return {fold(heading), fold(_BRACKETS.sub("", unicodedata.normalize("NFKC", heading)))} - {""}


def is_total(label: str) -> bool:
    """Whether a row or column of this name sums up the others."""
    return any(_TOTAL.fullmatch(form) for form in forms(label))


def recognised(headings: Iterable[Any], known: set[str]) -> int:
    return sum(bool(forms(str(heading)) & known) for heading in headings)


def grid_of(sheet: Sheet, monitor: Monitor) -> tuple[list[Any], Ints]:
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


def header_index(rows: Ints, values: Sequence[Any], known: set[str]) -> int:
    """The row with most known headings; else the first that is about as full as the rows of data."""
    filled = np.count_nonzero(rows, axis=1)
    usual = np.median(filled[len(filled) // 2 :])
    scores = [
        recognised((values[cell] for cell in row), known) if 2 * size > usual else 0
        for row, size in zip(rows, filled)
    ]
    if max(scores) > 1:
        return int(np.argmax(scores))
    return int(np.argmax(filled >= min(usual, max(2, 0.6 * usual))))
