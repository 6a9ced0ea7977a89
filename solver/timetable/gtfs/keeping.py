"""Keep every file of a feed. A table that a spreadsheet saved in its own way becomes plain GTFS again."""

from __future__ import annotations

import unicodedata
from contextlib import suppress
from pathlib import Path

from ...io.table_numbers import is_nil
from ...io.tables import Table
from ..feed import Feed
from .calendar import read_date, ymd
from .calls import clock_text, read_minutes
from .source import STANDARD, FeedFiles, tables_in

_TIMES = ("arrival_time", "departure_time", "start_time", "end_time")
_DATES = ("date", "start_date", "end_date", "feed_start_date", "feed_end_date")
_DEGREES = ("stop_lat", "stop_lon", "shape_pt_lat", "shape_pt_lon")


def kept_feed(files: FeedFiles) -> Feed:
    """Of a folder, which may hold the user's other work too, only what can be a file of GTFS."""
    tables = {path: stem for stem, path in tables_in(files.folder).items()}
    found: dict[str, bytes] = {}
    for path in sorted(files.folder.rglob("*") if files.is_packed else files.folder.glob("*")):
        if path in tables and tables[path] in STANDARD:
            found[f"{tables[path]}.txt"] = _plain(files, tables[path], path)
        elif path.is_file() and (files.is_packed or path in tables or path.name == "locations.geojson"):
            found.setdefault(path.relative_to(files.folder).as_posix(), path.read_bytes())
    return Feed(found)


def _plain(files: FeedFiles, stem: str, path: Path) -> bytes:
    given = Feed({f"{stem}.txt": path.read_bytes()})
    if (table := files.rows(stem, optional=True).table) is not None:
        header = tuple(unicodedata.normalize("NFKC", heading).lower() for heading in table.header)
        columns = [_mended(table, column, heading) for column, heading in enumerate(header)]
        mended = any(cells != table.texts(column) for column, cells in enumerate(columns))
        if mended or path in files.encodings or tuple(filter(None, header)) != given.header(stem):
            rows = ({key: cell for key, cell in zip(header, row) if key} for row in zip(*columns))
            given = Feed({f"{stem}.txt": ",".join(filter(None, header)).encode()}).with_rows(stem, rows)
    return given.files[f"{stem}.txt"]


def _mended(table: Table, column: int, heading: str) -> list[str]:
    texts = table.texts(column)
    mended = {}
    for text in set(texts) if heading in (*_TIMES, *_DATES, *_DEGREES) else ():
        plain = "" if is_nil(text) else unicodedata.normalize("NFKC", text)
        with suppress(ValueError):
            if plain and heading in _TIMES:
                clock = clock_text(read_minutes(plain))
                plain = plain if plain == clock.removeprefix("0") else clock
            mended[text] = ymd(read_date(plain)) if plain and heading in _DATES else plain.replace(",", ".")
    return [mended.get(text, text) for text in texts]
