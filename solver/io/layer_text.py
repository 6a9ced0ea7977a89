"""Give GDAL a layer's text in an encoding that it reads rightly."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from ..base.errors import InputError
from ..base.monitor import Monitor
from .text import codec, decode, encoding_of

_TEXT_FILES = (".geojson", ".json", ".csv", ".tsv")
_SAMPLE_BYTES = 1 << 22


@contextmanager
def readable(file: Path, name: str, given: str | None, monitor: Monitor) -> Iterator[Path]:
    """The file, or a copy in UTF-8 of a text file in another encoding. `name` is for messages."""
    is_text = file.suffix.lower() in _TEXT_FILES
    if not is_text or (encoding := given or encoding_of(file.read_bytes(), name, monitor)) == "utf-8":
        yield file
        return
    with TemporaryDirectory(prefix="busweb-", ignore_cleanup_errors=True) as folder:
        copy = Path(folder) / file.name
        copy.write_bytes(decode(file.read_bytes(), name, encoding, monitor).encode())
        yield copy


def layer_encoding(file: Path, name: str, given: str | None, monitor: Monitor) -> str | None:
    """The encoding in which pyogrio should read a `readable` file; None leaves it to GDAL."""
    suffix = file.suffix.lower()
    if suffix in (".csv", ".tsv"):
        return "utf-8"
    if given and suffix in (".shp", ".dbf", ".tab", ".mif", ".dxf"):
        return codec(given)
    if suffix not in (".shp", ".dbf") or (text := _dbf_text(_sidecar(file, ".dbf"))).isascii():
        return None
    # A .cpg is often left over from another program, so what it states is only one of the choices.
    stated = "utf-8"
    with suppress(InputError, IndexError):
        stated = codec(_sidecar(file, ".cpg").decode("latin-1").split()[-1])
    return encoding_of(text, name, monitor, ("utf-8", "cp932", "cp1252" if stated == "utf-8" else stated))


def _sidecar(file: Path, suffix: str) -> bytes:
    for other in (file.with_suffix(suffix), file.with_suffix(suffix.upper())):
        if other.is_file():
            with other.open("rb") as stream:
                return stream.read(_SAMPLE_BYTES)
    return b""


def _dbf_text(table: bytes) -> bytes:
    """The field names and values that are not ASCII. One that fills its field may end in half a character."""
    start = int.from_bytes(table[8:10], "little")
    fields = [table[at : at + 32].ljust(32) for at in range(32, start - 32, 32)]
    cells, stream = [field[:10] for field in fields], io.BytesIO(table[start:])
    while fields and stream.read(1):
        cells += [cell for field in fields if not (cell := stream.read(field[16])).isascii()]
    cells = [cell for cell in cells if not cell.isascii()]
    return b" ".join([cell for cell in cells if cell[-1] in b" \0"] or cells).replace(b"\0", b" ")
