"""Tell a file that busweb wrote, and nobody has changed, from every other file.

A folder that is written to keeps a record with a line for each file: its fingerprint, and its path there.
Lines are only ever added, so neither a kill nor a second run can spoil it. Standard library only.
"""

from __future__ import annotations

import csv
import hashlib
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path

RECORD = ".busweb-written"
_BOOKKEEPING = ("gpkg_", "rtree_", "sqlite_")
_ESTIMATE_HEADER = b"from,to,demand,source\n"
_SAVED_STYLES = "select 1 from layer_styles where ifnull(update_time, '') not like '2000-%' or styleSLD != ''"
"""busweb dates its own long ago, and gives them no SLD."""
_WRITING_S, _LAST_FILES_S = 600, 60
"""The longest that a whole result takes to write, and that the rest of it takes after its GeoPackage."""


def fingerprint(file: Path) -> str:
    """Of a GeoPackage's tables, since QGIS changes its bytes by merely opening it; else of the bytes."""
    digest = hashlib.sha256()
    if _is_geopackage(file):
        with suppress(sqlite3.Error), closing(sqlite3.connect(file)) as database:
            database.text_factory = bytes
            for table in _tables(database):
                rows = database.execute('select * from "{}"'.format(table.replace('"', '""')))  # nosec B608
                digest.update(repr((table, rows.description)).encode())
                for row in rows:
                    digest.update(repr(row).encode())
            return digest.hexdigest()
    with file.open("rb") as stream:
        while block := stream.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()


def record(folder: Path, files: Mapping[str, Path]) -> None:
    """Note files as busweb's own, each by the path in `folder` that it has or is about to get."""
    lines = "".join(f"\n{fingerprint(file)} {name}" for name, file in files.items())
    with (folder / RECORD).open("ab") as stream:
        stream.write(lines.encode(errors="replace"))


def recorded(file: Path) -> set[str]:
    """The fingerprints of all that busweb has written at this path."""
    found = set()
    for folder in file.parents:
        with suppress(OSError):
            name = file.relative_to(folder).as_posix().encode(errors="replace").lower()
            lines = (line.partition(b" ") for line in (folder / RECORD).read_bytes().splitlines())
            found |= {mark.decode(errors="replace") for mark, _, path in lines if path.lower() == name}
    return found


def is_own(file: Path, witnesses: Iterable[Path] = (), marks: Sequence[str] = ()) -> bool:
    """Whether replacing a file loses nothing but a result of busweb's.

    Earlier releases kept no record. Their GeoPackages and estimates show by themselves that they are
    untouched. Another file must date from the run that wrote one of the `witnesses`, the GeoPackages of the
    same result. That run ended by touching a file whose name is among the `marks`.
    """
    if not file.stat().st_size:
        return True
    if known := recorded(file):
        return fingerprint(file) in known
    if _is_geopackage(file):
        return _history(file)[1]
    modified = file.stat().st_mtime
    return _is_estimate(file) or any(
        _dates_from(modified, one, marks) for one in witnesses if not recorded(one)
    )


def _is_geopackage(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(16) == b"SQLite format 3\0"


def _tables(database: sqlite3.Connection) -> list[str]:
    rows = database.execute("select cast(name as blob) from sqlite_master where type = 'table' order by name")
    return [
        table for (name,) in rows if not (table := name.decode(errors="replace")).startswith(_BOOKKEEPING)
    ]


def _history(file: Path) -> tuple[float | None, bool]:
    """When busweb wrote a GeoPackage, if it did, and whether it is untouched. GDAL dates every edit."""
    with suppress(sqlite3.Error, KeyError, ValueError, TypeError), closing(sqlite3.connect(file)) as database:
        changed = dict(database.execute("select table_name, last_change from gpkg_contents"))
        if "busweb" in (others := set(_tables(database)) - set(changed)):
            # The styles were written last.
            written = changed["layer_styles"]
            restyled = database.execute(_SAVED_STYLES).fetchone()
            edited = len(others) > 1 or max(changed.values()) > written or restyled
            return datetime.fromisoformat(written.replace("Z", "+00:00")).timestamp(), not edited
    return None, False


def _dates_from(modified: float, witness: Path, marks: Sequence[str]) -> bool:
    if (written := _history(witness)[0]) is None:
        return False
    found = (mark for folder in witness.parents for name in marks if (mark := folder / name).exists())
    if (ended := next((mark.stat().st_mtime for mark in found), None)) is None:
        return written - _WRITING_S <= modified <= written + _LAST_FILES_S
    # The witness may be of an earlier run than the last, as corrected stops are.
    return modified <= ended and min(abs(modified - written), ended - modified) <= _WRITING_S


def _is_estimate(file: Path) -> bool:
    """An estimate of demand has the same trips both ways, to the last digit. A change would break that."""
    with file.open("rb") as stream:
        if stream.readline(64).removeprefix(b"\xef\xbb\xbf") != _ESTIMATE_HEADER:
            return False
        rows = [tuple(row) for row in csv.reader(line.decode(errors="replace") for line in stream)]
    known = set(rows)
    return len(known) == len(rows) and all(
        len(row) == 4 and row[3].startswith("estimated") and (row[1], row[0], *row[2:]) in known
        for row in rows
    )
