"""Split a text table into cells, whatever saved it."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ..base.errors import InputError
from ..base.i18n import tr

# On a tie the earlier wins: a comma may be a decimal mark, and a space may be part of a name.
_SEPARATORS = "\t;|,，、 "
_DECLARED = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_SAMPLE = 1 << 18


def split(text: str, name: str) -> tuple[str, Iterator[list[str]]]:
    """The separator, and the cells of each row."""
    declared = _DECLARED.match(text)
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda one: _regularity(text, one))
    return separator, _rows(text, separator, name)


def _reader(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    lines = io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8", newline="")
    stripped = map(str.strip, lines) if separator == " " else lines
    return csv.reader(stripped, delimiter=separator, skipinitialspace=True, strict=strict)


def _regularity(text: str, separator: str) -> float:
    """How many of the first rows a separator cuts into the same number of cells."""
    try:
        widths = Counter(len(row) for row in islice(_reader(text[:_SAMPLE], separator), 200) if len(row) > 1)
    except csv.Error:
        return 0
    if separator == " ":
        return min(len(widths), 0.5)
    return max(widths.values(), default=0) + widths.total()


def _rows(text: str, separator: str, name: str) -> Iterator[list[str]]:
    done = 0
    try:
        # Only a strict reader notices a quotation that swallows the rest of the file.
        for row in _reader(text, separator, strict=text.count('"') % 2 == 1):
            done += 1
            yield row
    except csv.Error as error:
        raise InputError(
            tr("{table}, row {row}: a quotation mark is never closed. Remove it.", table=name, row=done + 1)
        ) from error
