"""Numbers as people write them: with decimal commas, thousands marks or full-width digits."""

from __future__ import annotations

import math
import re
import unicodedata

_DASHES = set("-‐‑‒–—―−ー")
_SIGNS = str.maketrans({"−": "-", "–": "-", "▲": "-", "△": "-", "’": "'"})


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{thousands}' ]\d{{3}})+"
    return re.compile(rf"[+-]?(?:(?:{grouped}|\d+)(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?")


_PATTERNS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}
_PLAIN = {"point": str.maketrans("", "", ",' "), "comma": str.maketrans(",", ".", ".' ")}


def read_number(cell: object, decimal: str) -> float:
    """A cell's value, with `point` or `comma` as the decimal mark; NaN if it is no number written so.

    A dash is zero, as in statistical tables.
    """
    if isinstance(cell, (int, float)):
        return float(cell) if math.isfinite(cell) else math.nan
    text = unicodedata.normalize("NFKC", str(cell)).strip().removeprefix("'")
    if text in _DASHES:
        return 0.0
    text = text.translate(_SIGNS)
    if not _PATTERNS[decimal].fullmatch(text):
        return math.nan
    number = float(text.translate(_PLAIN[decimal]))
    return number if math.isfinite(number) else math.nan
