"""Find a feed's files in a zip or a folder, and read their cells as people save them."""

from __future__ import annotations

import dataclasses
import math
import os
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import SILENT, Monitor, Stage
from ...io.archives import unpacked
from ...io.layers import split_source
from ...io.table_numbers import is_nil
from ...io.tables import Table, read_table
from ...io.text import encoding_of
from ...options.declare import Source

NEEDED = ("routes", "trips", "stop_times", "stops")
STANDARD = (
    *NEEDED,
    *(
        "agency",
        "attributions",
        "calendar",
        "calendar_dates",
        "feed_info",
        "frequencies",
        "levels",
        "pathways",
    ),
    *("shapes", "timeframes", "transfers", "translations"),
    *("booking_rules", "location_groups", "location_group_stops"),
    *(
        "fare_attributes",
        "fare_rules",
        "fare_media",
        "fare_products",
        "fare_leg_rules",
        "fare_leg_join_rules",
    ),
    *("fare_transfer_rules", "areas", "stop_areas", "networks", "route_networks", "rider_categories"),
    *("agency_jp", "office_jp", "pattern_jp", "routes_jp"),
)
"""The tables that belong to a feed also when they were saved as .csv."""
_COMMON_NAMES = ("areas", "levels", "networks")
"""But a planner may well have an areas.csv of their own."""
_SAMPLE_BYTES = 1 << 22
_SUFFIXES = (".txt", ".txt.txt", ".csv", ".txt.csv")
"""The first is the standard's. Windows hides a suffix, and so invites a second."""
_MOST_INNER_ZIPS = 20
Value = TypeVar("Value")


class _Renaming(Stage):
    """Messages name the user's zip, and not the temporary folder that it was unpacked to."""

    def __init__(self, whole: Monitor, folder: Path, name: str) -> None:
        super().__init__(whole, 0, 1)
        self._folder, self._name = f"{folder}{os.sep}", f"{name}: "

    def renamed(self, text: str) -> str:
        return text.replace(self._folder, self._name)

    def info(self, text: str) -> None:
        super().info(self.renamed(text))

    def warn(self, text: str) -> None:
        super().warn(self.renamed(text))


@dataclass(frozen=True)
class Rows:
    """One file of a feed. A file that is absent has no rows."""

    table: Table | None

    def __len__(self) -> int:
        return len(self.table.rows) if self.table else 0

    def has(self, *fields: str) -> bool:
        return self.table is not None and self.table.find(*fields) is not None

    def need(self, *fields: str) -> None:
        if self.table and len(self):
            for field in fields:
                self.table.column(field)

    def texts(self, field: str) -> list[str]:
        """Empty texts where there is no such column."""
        column = self.table.find(field) if self.table else None
        return self.table.texts(column) if self.table and column is not None else [""] * len(self)

    def values(self, field: str, read: Callable[[str], Value], kind: str) -> list[Value]:
        """Each cell as `read` gives it. Where that raises ValueError, the user hears that it is no `kind`."""
        texts, known = self.texts(field), {}
        for text in dict.fromkeys(texts):
            try:
                known[text] = read("" if is_nil(text) else unicodedata.normalize("NFKC", text))
            except ValueError:
                place = self.table.place(texts.index(text)) if self.table else ""
                names = {"place": place, "value": text[:40] or '""', "column": field, "kind": kind}
                raise InputError(
                    tr("{place}: {value} under {column} is not {kind}. Correct it.", **names)
                ) from None
        return [known[text] for text in texts]

    def numbers(self, field: str) -> list[float]:
        """NaN for a blank or a dash. A comma is a spreadsheet's decimal mark."""
        return self.values(field, _number, tr("a number"))

    def counts(self, field: str) -> list[float]:
        """`numbers` for a column of whole ones, in which 3,600 and 3.600 can only be thousands."""
        return self.values(field, read_count, tr("a number"))

    def codes(self, field: str, allowed: tuple[int, ...]) -> list[int]:
        """A blank is 0."""
        kind = tr("one of {choices}", choices=listed(allowed))
        return self.values(field, lambda text: allowed[allowed.index(_number(text or "0"))], kind)


@dataclass(frozen=True)
class FeedFiles:
    folder: Path
    name: str
    """How a message names the feed."""
    encodings: Mapping[Path, str]
    """Of the files that are not in Unicode."""
    monitor: Monitor
    is_packed: bool
    """Whether the folder was a zip's, and so holds nothing but the feed."""
    _read: dict[str, Rows] = dataclasses.field(default_factory=dict)

    def rows(self, stem: str, *needed: str, optional: bool = False) -> Rows:
        """The file with this name, which must have the `needed` columns if it has any rows.

        An `optional` file, which says nothing of the service, is passed over if it cannot be read.
        """
        if stem not in self._read:
            self._read[stem] = self._rows(stem, needed, optional)
        return self._read[stem]

    def _rows(self, stem: str, needed: tuple[str, ...], optional: bool) -> Rows:
        path = tables_in(self.folder).get(stem)
        if path is None or (path.stat().st_size < 100 and not path.read_bytes().strip(b"\xef\xbb\xbf \r\n")):
            return Rows(None)
        reader = _Renaming(self.monitor, self.folder, self.name)
        try:
            source = f"{path}|encoding={self.encodings[path]}" if path in self.encodings else path
            table = read_table(source, needed, reader)
            Rows(table).need(*needed)
        except InputError as error:
            if not optional:
                raise InputError(reader.renamed(str(error))) from error
            reader.warn(tr("{problem} The feed is read without this file.", problem=error))
            return Rows(None)
        return Rows(replace(table, name=f"{self.name}: {path.name}"))


@contextmanager
def feed_files(source: Source, monitor: Monitor) -> Iterator[FeedFiles | None]:
    """The feed in a zip or a folder, or around one of its own files: a file dialog cannot pick a folder."""
    path, settings = split_source(source)
    if not path.exists():
        raise InputError(tr("There is no file {path}.", path=path))
    if path.suffix.lower() == ".txt" and _is_feed(path.parent):
        path = path.parent
    with ExitStack() as stack:
        found = _feeds_in(path, stack)
        chosen = [name for name in found if settings.get("layername", name) == name]
        if found and len(chosen) != 1:
            raise InputError(
                tr(
                    "{path} holds these GTFS feeds: {feeds}. Unpack it and give one, or name it as in "
                    '"{example}".',
                    path=path,
                    feeds=listed(found, 20),
                    example=f"{path.name}|layername={next(iter(found))}",
                )
            )
        if not found:
            yield None
            return
        folder = found[chosen[0]]
        if missing := [f"{stem}.txt" for stem in NEEDED if stem not in tables_in(folder)]:
            raise InputError(
                tr("{path} is not a whole GTFS feed: it lacks {files}.", path=path, files=listed(missing))
            )
        encodings = _encodings(folder, path, settings.get("encoding"), monitor)
        yield FeedFiles(folder, str(path), encodings, monitor, not folder.is_relative_to(path))


def _encodings(folder: Path, path: Path, named: str | None, monitor: Monitor) -> dict[Path, str]:
    """One code page for the whole feed, since a short file seldom shows its own."""
    samples = {}
    for stem, file in tables_in(folder).items():
        with suppress(OSError), file.open("rb") as stream:
            sample = stream.read(_SAMPLE_BYTES) + stream.readline(_SAMPLE_BYTES) if stem in STANDARD else b""
            # What is plain ASCII as far as the sample goes may not be so further down.
            is_unicode = encoding_of(sample, "", SILENT).startswith("utf")
            if not is_unicode or (named and sample.isascii() and stream.read(1)):
                samples[file] = sample
    if not samples:
        return {}
    return dict.fromkeys(samples, named or encoding_of(b"\n".join(samples.values()), str(path), monitor))


def _feeds_in(path: Path, stack: ExitStack) -> dict[str, Path]:
    """Each feed's folder, by the name that it has inside `path`. Portals wrap a feed's zip in another."""
    if path.is_dir():
        if _is_feed(path):
            return {".": path}
        root, inside = path, sorted(path.glob("*"))
    elif path.suffix.lower() == ".zip":
        root = stack.enter_context(unpacked(path))
        inside = [root, *sorted(root.rglob("*"))]
    else:
        return {}
    found = {one.relative_to(root).as_posix(): one for one in inside if one.is_dir() and _is_feed(one)}
    zips = [one for one in inside if one.is_file() and one.suffix.lower() == ".zip"]
    for inner in zips[:_MOST_INNER_ZIPS]:
        top = stack.enter_context(unpacked(inner))
        for folder in (top, *sorted(top.rglob("*"))):
            if folder.is_dir() and _is_feed(folder):
                found[(inner.relative_to(root) / folder.relative_to(top)).as_posix()] = folder
    return found


def tables_in(folder: Path) -> dict[str, Path]:
    """By name, without suffix and in lower case."""
    files = [file for file in sorted(folder.glob("*")) if file.is_file()]
    return {
        stem: file
        for suffix in reversed(_SUFFIXES)
        for file in files
        if (stem := file.name.lower().removesuffix(suffix)) != file.name.lower()
        and ("." not in stem if suffix == ".txt" else stem in STANDARD and stem not in _COMMON_NAMES)
    }


def _is_feed(folder: Path) -> bool:
    """Other folders hold a stops.csv or a routes.csv too, but hardly a stop_times.csv."""
    tables = tables_in(folder)
    return "stop_times" in tables or any(tables[n].suffix.lower() == ".txt" for n in NEEDED if n in tables)


def _number(text: str) -> float:
    number = float(text.replace(",", ".") or "nan")
    if math.isinf(number):
        raise ValueError(text)
    return number


def read_count(text: str) -> float:
    return _number(re.sub(r"\D", "", text) if re.fullmatch(r"[1-9]\d{0,2}([,. ]\d{3})+", text) else text)
