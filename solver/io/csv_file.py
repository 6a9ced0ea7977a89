"""Write the tables that people open in a spreadsheet."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Sequence
from pathlib import Path

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """None and numbers that are not finite are left blank. Text that would run as a formula gets a `'`.

    The file has a byte-order mark only if it holds more than ASCII: Excel needs one to read Japanese,
    and simple scripts stumble on it.
    """
    table = [[_cell(value) for value in row] for row in (header, *rows)]
    plain = all(cell.isascii() for row in table for cell in row)
    with path.open("w", newline="", encoding="utf-8" if plain else "utf-8-sig") as file:
        csv.writer(file, lineterminator="\n").writerows(table)


def _cell(value: object) -> str:
    if isinstance(value, str):
        return "'" + value if value.startswith(_FORMULA_STARTS) else value
    if isinstance(value, float):
        return f"{value:.10g}" if math.isfinite(value) else ""
    return "" if value is None else str(value)
