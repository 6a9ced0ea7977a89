"""The raw rows of a text file, a workbook or a GIS layer, within the limits on a table's size."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.declare import Source
from .layer_text import layer_encoding, readable
from .layers import split_source
from .table_text import split
from .text import decode

MAX_ROWS = 5_000_000
MAX_CELLS = 50_000_000
MAX_MB = 500
"""Of a text file, or of a workbook once unpacked."""

_LAYER_SUFFIXES = {".gpkg", ".sqlite", ".shp", ".dbf", ".geojson", ".json", ".fgb", ".gml"}
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# A formula that was worked out and gave empty text has t="str".
_BARE_FORMULA = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')


@dataclass(frozen=True)
class Sheet:
    """Rows of cells, each text, a number or None."""

    name: str
    rows: Iterable[Sequence[Any]]
    separator: str = ""
    fields: bool = False
    """Whether the first row holds a layer's field names, so that its first feature is row 1."""


def sheets_of(source: Source, encoding: str | None, monitor: Monitor) -> Iterator[Sheet]:
    """The sheet or layer that `source` names, or else each one in the file."""
    path, settings = split_source(source)
    layer, subset = settings.get("layername"), settings.get("subset") or None
    encoding = settings.get("encoding") or encoding
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    try:
        with path.open("rb") as stream:
            start = stream.read(16)
        if path.suffix.lower() in _LAYER_SUFFIXES or start.startswith(b"SQLite format"):
            with readable(path, str(path), encoding, monitor) as file:
                encoding = layer_encoding(file, str(path), encoding, monitor)
                yield from _layers(path, file, layer, subset, encoding)
        elif subset:
            raise InputError(
                tr("A filter cannot be applied to {path}. Save the filtered rows first.", path=path)
            )
        elif start.startswith((_ZIP, _OLD_EXCEL)):
            yield from _worksheets(path, layer, monitor)
        else:
            yield _text(path, encoding, monitor)
    except OSError as error:
        raise InputError(
            tr("{path} could not be read: {reason}.", path=path, reason=error.strerror or error)
        ) from error


def check_size(name: object, rows: int = 0, cells: int = 0, size_bytes: int = 0) -> None:
    if rows > MAX_ROWS + 1 or cells > MAX_CELLS or size_bytes > MAX_MB * 1e6:
        raise InputError(
            tr(
                "{table} is too large: a table may have {rows:,} rows, {cells:,} cells and {size} MB. "
                "Keep only the rows and columns of your town.",
                table=name,
                rows=MAX_ROWS,
                cells=MAX_CELLS,
                size=MAX_MB,
            )
        )


def _text(path: Path, encoding: str | None, monitor: Monitor) -> Sheet:
    check_size(path, size_bytes=path.stat().st_size)
    _check_marks(path)
    text = decode(path.read_bytes(), str(path), encoding, monitor)
    separator, rows = split(text, str(path))
    return Sheet(str(path), rows, separator)


def _check_marks(path: Path) -> None:
    """Counting line ends and separators refuses a table that is too large before any of it is held."""
    counts: Counter[bytes] = Counter()
    with path.open("rb") as stream:
        while block := stream.read(1 << 22):
            counts.update({mark: block.count(mark) for mark in (b"\n", b"\r", b",", b";", b"\t")})
    rows = max(counts.pop(b"\n", 0), counts.pop(b"\r", 0))
    check_size(path, rows, rows + max(counts.values(), default=0))


def _chosen(path: Path, layer: str | None, names: Sequence[str]) -> dict[str, str]:
    """The sheets or layers to try, each with its name in messages."""
    if layer is not None and layer not in names:
        raise InputError(
            tr(
                "{path} has no sheet or layer {layer}. It has {names}.",
                path=path,
                layer=layer,
                names=listed(names),
            )
        )
    return {
        name: f"{path}|layername={name}" if names[1:] else str(path)
        for name in names
        if layer in (None, name)
    }


def _unreadable(path: Path) -> InputError:
    return InputError(
        tr("{path} is damaged, or it is not a table. Save it again as CSV, xlsx or GeoPackage.", path=path)
    )


def _worksheets(path: Path, layer: str | None, monitor: Monitor) -> Iterator[Sheet]:
    check_size(path, size_bytes=path.stat().st_size)
    try:
        data = path.read_bytes()
        stream = _with_errors_shown(path, monitor) if data.startswith(_ZIP) else io.BytesIO(data)
        book = CalamineWorkbook.from_filelike(stream)
        shown = [one.name for one in book.sheets_metadata if one.visible == SheetVisibleEnum.Visible]
        for title, name in _chosen(path, layer, book.sheet_names if layer else shown).items():
            sheet = book.get_sheet_by_name(title)
            check_size(name, sheet.total_height, sheet.total_height * sheet.total_width)
            yield Sheet(name, sheet.to_python(skip_empty_area=False))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise _unreadable(path) from error


def _with_errors_shown(path: Path, monitor: Monitor) -> io.BytesIO:
    """calamine gives an empty cell for #N/A, and for a formula that no program has worked out."""
    stream, bare = io.BytesIO(), []
    with zipfile.ZipFile(path) as archive, zipfile.ZipFile(stream, "w") as copy:
        check_size(path, size_bytes=sum(entry.file_size for entry in archive.infolist()))
        for name in archive.namelist():
            xml = archive.read(name)
            if name.startswith("xl/worksheets/"):
                bare += _BARE_FORMULA.findall(xml) if b"<f" in xml else []
                xml = xml.replace(b' t="e"', b' t="str"')
            # Its release for Python 3.10 stops at the line breaks in an ods that QGIS wrote.
            copy.writestr(name, xml.replace(b">\n<", b"><") if name == "content.xml" else xml)
    if bare:
        monitor.warn(
            tr(
                "{path} has formulas with no saved value, which count as empty: {cells}. Open it in a "
                "spreadsheet program and save it again.",
                path=path,
                cells=listed(cell.decode() for cell in bare),
            )
        )
    stream.seek(0)
    return stream


def _layers(
    path: Path, file: Path, layer: str | None, subset: str | None, encoding: str | None
) -> Iterator[Sheet]:
    """`file` is what GDAL reads of `path`: the same, or a copy in UTF-8."""
    try:
        names = [name for name, _ in pyogrio.list_layers(file) if name not in ("layer_styles", "busweb")]
        for title, name in _chosen(path, layer, names).items():
            facts = pyogrio.read_info(file, layer=title, force_feature_count=True)
            check_size(name, rows=facts["features"], cells=facts["features"] * len(facts["fields"]))
            yield Sheet(name, _features(file, title, subset, encoding), fields=True)
    except (DataSourceError, DataLayerError, UnicodeError) as error:
        raise _unreadable(path) from error


def _features(path: Path, layer: str, subset: str | None, encoding: str | None) -> Iterator[Sequence[Any]]:
    try:
        frame = pyogrio.read_dataframe(
            path, layer=layer, where=subset, read_geometry=False, encoding=encoding
        )
    except (RuntimeError, ValueError, LookupError) as error:
        raise _unreadable(path) from error
    yield list(frame.columns)
    for row in frame.astype(object).where(frame.notna(), None).itertuples(index=False, name=None):
        yield [cell if isinstance(cell, (str, int, float)) or cell is None else str(cell) for cell in row]
