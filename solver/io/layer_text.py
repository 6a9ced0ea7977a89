"""Find the encoding of a layer's text, which GDAL gets wrong where the file does not state it rightly."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from ..base.i18n import tr
from ..base.monitor import Monitor
from . import encodings

_TEXT_FILES = (".geojson", ".json", ".csv", ".tsv")
_SAMPLE_BYTES = 1 << 22
_LANGUAGE_BYTES = {0x00: "", 0x03: "", 0x57: "", 0x13: "932"}
"""In a .dbf header. Programs write the first three whatever the text is."""


@contextmanager
def readable(file: Path, name: str, given: str | None, monitor: Monitor) -> Iterator[Path]:
    """The file, or a copy in UTF-8 of a text file in another encoding. `name` is for messages."""
    data = file.read_bytes() if file.suffix.lower() in _TEXT_FILES else None
    if data is None or (not given and encodings.unicode_form(data) == "utf-8"):
        del data
        yield file
        return
    with TemporaryDirectory(prefix="busweb-", ignore_cleanup_errors=True) as folder:
        copy = Path(folder) / file.name
        copy.write_bytes(encodings.decode(data, name, given, monitor).encode())
        yield copy


def layer_encoding(file: Path, name: str, given: str | None, monitor: Monitor) -> str | None:
    """The encoding in which pyogrio should read a `readable` file; None leaves it to GDAL."""
    suffix = file.suffix.lower()
    if suffix in (".csv", ".tsv"):
        return "utf-8"
    if given and suffix in (".shp", ".dbf", ".tab", ".mif", ".dxf"):
        return encodings.codec(given)
    return _shapefile_encoding(file, name, monitor) if suffix in (".shp", ".dbf") else None


def _shapefile_encoding(file: Path, name: str, monitor: Monitor) -> str | None:
    """The .cpg is believed unless the bytes of the .dbf speak against it."""
    table = _sidecar(file, ".dbf")
    if len(table) < 32 or not (words := _foreign_words(table)):
        return None
    stated = _sidecar(file, ".cpg").decode("latin-1").strip() or _LANGUAGE_BYTES.get(table[29], "other")
    says_utf8, says_japanese, says_western = (
        re.search(pattern, stated, re.IGNORECASE)
        for pattern in ("utf|65001", r"932|s(hift)?[-_ ]?jis|31j", r"1252|8859[-_ ]?1$|latin[-_ ]?1|^ansi$")
    )
    # A field's width may cut its last character in two, so a few words are allowed to fail.
    utf8, japanese = (
        sum(encodings.decodes(word, one) for word in words) >= 0.7 * len(words) for one in ("utf-8", "cp932")
    )
    if utf8 or encodings.unicode_form(b" ".join(words)):
        found, agrees = "utf-8", says_utf8
    elif stated and not (says_utf8 or says_japanese or says_western):
        return None
    elif japanese and (says_japanese or encodings.is_japanese(words)):
        found, agrees = "cp932", says_japanese
    elif says_western and encodings.is_western(words):
        return "cp1252"
    else:
        return encodings.detect(b" ".join(words), name, monitor)
    if not agrees:
        monitor.info(tr("{table} is read as text in {encoding}.", table=name, encoding=found))
    return found


def _sidecar(file: Path, suffix: str) -> bytes:
    for other in (file.with_suffix(suffix), file.with_suffix(suffix.upper())):
        if other.is_file():
            with other.open("rb") as stream:
                return stream.read(_SAMPLE_BYTES)
    return b""


def _foreign_words(table: bytes) -> list[bytes]:
    """The words among the field names and values of a .dbf that are not ASCII."""
    records = int.from_bytes(table[8:10], "little")
    names = [table[start : start + 11].split(b"\0")[0] for start in range(32, records - 1, 32)]
    return encodings.foreign_words(b" ".join([*names, table[records:]]))
