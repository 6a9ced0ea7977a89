"""The files of a GTFS feed, known or not. A file, or a row, that nothing changes keeps its bytes."""

from __future__ import annotations

import csv
import io
import zipfile
from codecs import BOM_UTF8
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

Row = Mapping[str, str]


class _Line(dict[str, str]):
    """A row as it was read."""

    text: str


@dataclass(frozen=True, eq=False)
class Feed:
    """Its tables are comma-separated and in UTF-8. They are named without their .txt."""

    files: Mapping[str, bytes] = field(default_factory=dict)

    @property
    def tables(self) -> list[str]:
        return [name.removesuffix(".txt") for name in self.files if name.endswith(".txt") and "/" not in name]

    def header(self, table: str) -> tuple[str, ...]:
        first_line = self.files.get(f"{table}.txt", b"").partition(b"\n")[0]
        return tuple(next(csv.reader(first_line.decode("utf-8-sig", "surrogateescape").splitlines()), ()))

    def rows(self, table: str) -> tuple[Row, ...]:
        """None of a table that is absent."""
        return _rows(self.files.get(f"{table}.txt", b""))

    def ids(self, table: str, column: str) -> set[str]:
        return {row.get(column, "") for row in self.rows(table)}

    def with_rows(self, table: str, rows: Iterable[Row]) -> Feed:
        """With these in place of a table's rows. It gains each column in which one of them has a value."""
        rows, name, header = tuple(rows), f"{table}.txt", self.header(table)
        if rows == self.rows(table):
            return self
        used = (key for row in rows for key, value in row.items() if value or not header)
        columns, old = tuple(dict.fromkeys((*header, *used))), self.files.get(name, b"")
        text, ending = io.StringIO(), "\r\n" if b"\r\n" in old else "\n"
        text.write("\ufeff" if old.startswith(BOM_UTF8) else "")
        writer = csv.writer(text, lineterminator=ending)
        writer.writerow(columns)
        for row in rows:
            if isinstance(row, _Line) and columns == header:
                text.write(row.text.rstrip("\r\n") + ending)
            else:
                # A GTFS value may hold no tab or line break, nor begin or end with a space.
                writer.writerow(one_line(row.get(column, "")) for column in columns)
        return Feed({**self.files, name: text.getvalue().encode(errors="surrogateescape")})

    def with_more(self, table: str, rows: Iterable[Row]) -> Feed:
        return self.with_rows(table, (*self.rows(table), *rows))

    def without(self, table: str, columns: Iterable[str], values: set[str]) -> Feed:
        """Without the rows that have one of the values in one of the columns."""
        own = [column for column in columns if values and column in self.header(table)]
        kept = (row for row in self.rows(table) if values.isdisjoint(row.get(column) for column in own))
        return self.with_rows(table, kept) if own else self

    def write(self, path: Path) -> None:
        """Write a new zip at a path that `atomic` gave. The same feed gives the same bytes."""
        with zipfile.ZipFile(path, "w") as archive:
            for name, content in self.files.items():
                member = zipfile.ZipInfo(name)
                member.external_attr = 0o644 << 16
                archive.writestr(member, content, zipfile.ZIP_DEFLATED)


def one_line(text: str) -> str:
    return " ".join(text.replace("\t", " ").splitlines()).strip(" ")


@lru_cache(32)
def _rows(content: bytes) -> tuple[Row, ...]:
    # A file that is not GTFS's may be in any encoding, and its bytes must survive.
    lines = io.StringIO(content.decode("utf-8-sig", "surrogateescape"), newline="").readlines()
    reader, found = csv.reader(lines, skipinitialspace=True), []
    header, done = next(reader, []), reader.line_num
    for cells in reader:
        row = _Line(zip(header, map(str.strip, cells)))
        row.text, done = "".join(lines[done : reader.line_num]), reader.line_num
        if any(cells):
            found.append(row)
    return tuple(found)
