"""Numbers as people write them: with decimal commas, thousands marks or full-width digits."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

import numpy as np

from ..base.arrays import Bools, Floats

_DASHES = set("-‐‑‒–—―−ー")
_WITHHELD = {"x", "×", "*", "**", "***", "..", "...", "na", "n/a", "nan", "null", "秘匿", "不明", "不詳"}
_SIGNS = str.maketrans({"−": "-", "–": "-", "▲": "-", "△": "-", "’": "'"})


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{thousands}' ]\d{{3}})+"
    return re.compile(rf"[+-]?(?:(?:{grouped}|\d+)(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?")


_PATTERNS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}
_PLAIN = {"point": str.maketrans("", "", ",' "), "comma": str.maketrans(",", ".", ".' ")}


def is_nil(cell: object) -> bool:
    """Whether a cell holds only a dash."""
    return isinstance(cell, str) and _plain(cell) in _DASHES


def is_withheld(cell: object) -> bool:
    """Whether a cell holds a statistician's sign for a figure that is secret or not known, as e-Stat's X."""
    return isinstance(cell, str) and len(cell) < 8 and _plain(cell).lower() in _WITHHELD


def read_numbers(cells: Sequence[object], decimal: str = "auto") -> tuple[Floats, Bools]:
    """The values of a column, by the decimal mark that is given or that makes more of them numbers.

    Where both marks would do, it is the point, and the second array marks the cells that are in doubt.
    """
    first = np.array([read_number(cell, "point" if decimal == "auto" else decimal) for cell in cells], float)
    doubtful = np.zeros(len(cells), bool)
    if decimal != "auto":
        return first, doubtful
    comma = first.copy()
    marked = [at for at, cell in enumerate(cells) if re.search("[.,．，]", str(cell))]
    comma[marked] = [read_number(cells[at], "comma") for at in marked]
    faults = np.isnan(first).sum(), np.isnan(comma).sum()
    if faults[0] == faults[1] == 0:
        doubtful = first != comma
    return (comma if faults[1] < faults[0] else first), doubtful


def read_number(cell: object, decimal: str) -> float:
    """A cell's value, with `point` or `comma` as the decimal mark; NaN if it is no number written so.

    A dash is zero, as in statistical tables.
    """
    if isinstance(cell, (int, float)):
        return float(cell) if math.isfinite(cell) else math.nan
    text = _plain(str(cell))
    if text in _DASHES:
        return 0.0
    text = text.translate(_SIGNS)
    if not _PATTERNS[decimal].fullmatch(text):
        return math.nan
    number = float(text.translate(_PLAIN[decimal]))
    return number if math.isfinite(number) else math.nan


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().removeprefix("'")
