"""Find the encoding of a layer's text, which GDAL gets wrong where the file does not state it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .table_text import decode, encoding_of

_TEXT_FILES = (".geojson", ".json", ".csv", ".tsv")
_SAMPLE_BYTES = 1 << 22
_VAGUE_LANGUAGE_BYTES = (0x00, 0x03, 0x13, 0x57)
"""In a .dbf header: unset, the two that programs write whatever the text is, and Japanese."""


@contextmanager
def readable(file: Path) -> Iterator[tuple[Path, dict[str, Any]]]:
    """The file or a copy of it in UTF-8, and the options with which pyogrio reads its text right."""
    suffix = file.suffix.lower()
    if suffix in (".shp", ".dbf"):
        yield file, {"encoding": _shapefile_encoding(file)}
        return
    options = {"encoding": "utf-8"} if suffix in (".csv", ".tsv") else {}
    if suffix not in _TEXT_FILES or encoding_of(file.read_bytes()) == "utf-8":
        yield file, options
        return
    with TemporaryDirectory(prefix="busweb-", ignore_cleanup_errors=True) as folder:
        copy = Path(folder) / file.name
        copy.write_bytes(decode(file.read_bytes(), str(file)).encode())
        yield copy, options


def _shapefile_encoding(file: Path) -> str | None:
    """What the .dbf's bytes show; None, which leaves it to GDAL, if the file names some other script."""
    table, stated = _sidecar(file, ".dbf"), _sidecar(file, ".cpg").decode("latin-1").strip()
    if len(table) < 32:
        return None
    fallback: str | None
    # What calls itself Shift_JIS is cp932 in practice, which adds characters such as 髙 and ①.
    if re.search(r"932|s(hift)?[-_ ]?jis|31j", stated, re.IGNORECASE):
        fallback = "cp932"
    elif re.search(r"utf|65001", stated, re.IGNORECASE) or (
        not stated and table[29] in _VAGUE_LANGUAGE_BYTES
    ):
        fallback = "cp932" if table[29] == 0x13 else None
    else:
        return None
    words = _foreign_words(table)
    # A field's width may cut its last character in two, so a few words are allowed to fail.
    for encoding in ("utf-8", "cp932"):
        whole = [word for word in words if "\ufffd" not in word.decode(encoding, "replace")]
        if words and len(whole) >= 0.7 * len(words) and encoding_of(b" ".join(whole)) == encoding:
            return encoding
    return fallback or ("cp1252" if words else None)


def _sidecar(file: Path, suffix: str) -> bytes:
    for other in (file.with_suffix(suffix), file.with_suffix(suffix.upper())):
        if other.is_file():
            with other.open("rb") as stream:
                return stream.read(_SAMPLE_BYTES)
    return b""


def _foreign_words(table: bytes) -> list[bytes]:
    """The field names and values of a .dbf that are not ASCII."""
    records = int.from_bytes(table[8:10], "little")
    names = [table[start : start + 11].split(b"\0")[0] for start in range(32, records - 1, 32)]
    return [word for word in dict.fromkeys(names + table[records:].split()) if not word.isascii()][:2000]
