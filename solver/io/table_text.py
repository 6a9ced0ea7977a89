"""Decode a text table and split it into cells, whatever saved it."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# On a tie the earlier wins: a comma may be a decimal mark, and a space may be part of a name.
_SEPARATORS = "\t;|,，、 "
_DECLARED = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_SAMPLE = 1 << 18


def decode(data: bytes, name: str, encoding: str | None = None, monitor: Monitor = SILENT) -> str:
    """The text of a file, by its byte-order mark, else by `encoding`, else by what its bytes look like."""
    stated = next((marked for mark, marked in _MARKS if data.startswith(mark)), encoding)
    encoding = stated or encoding_of(data)
    if not stated and not encoding.startswith("utf"):
        monitor.info(tr("{table} is read as text in {encoding}.", table=name, encoding=encoding))
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(
            tr("{encoding} is not an encoding. Try utf-8, cp932 or cp1252.", encoding=encoding)
        ) from None
    except UnicodeError as error:
        raise InputError(
            tr(
                "{table}, row {row}, is not text in {encoding}. Save it again as CSV in UTF-8, or as xlsx.",
                table=name,
                row=data.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                encoding=encoding,
            )
        ) from error
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(tr("{table} is not a table. Save it as CSV, xlsx or GeoPackage.", table=name))
    return text


def encoding_of(data: bytes) -> str:
    """The likeliest of the encodings in which Japanese and Western programs save text."""
    head = data[:4096]
    if 10 * head.rstrip(b"\0").count(0) > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if _decodes(data, "utf-8") or _is_damaged_utf8(data):
        return "utf-8"
    if _decodes(data, "cp932") and _looks_japanese(data):
        return "cp932"
    return "cp1252" if _decodes(data, "cp1252") else "latin-1"


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _is_damaged_utf8(data: bytes) -> bool:
    """A stray byte must not turn every other name in the file to nonsense."""
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - faults > 2 * faults


def _looks_japanese(data: bytes) -> bool:
    """Latin-1 often passes for Shift_JIS, but as rare kanji and lone half-width kana."""
    runs = [run[0] for run in islice(re.finditer(rb"[\x80-\xff]+", data), 1000)]
    common = sum(run[0] < 0xA0 or len(run) > 2 for run in runs)
    return 2 * common >= len(runs)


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
