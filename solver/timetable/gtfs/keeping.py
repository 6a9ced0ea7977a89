"""Keep every file of a feed. A table that a spreadsheet saved in its own way becomes plain GTFS again."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

from ...base.i18n import listed, tr
from ...io.table_numbers import is_nil
from ..feed import Feed
from .calendar import read_date, ymd
from .calls import TIMES, clock_text, read_minutes
from .source import STANDARD, FeedFiles, read_count, tables_in

_TIMES = (*TIMES, "start_time", "end_time")
_DATES = ("date", "start_date", "end_date", "feed_start_date", "feed_end_date")
_DECIMALS = ("stop_lat", "stop_lon", "shape_pt_lat", "shape_pt_lon", "shape_dist_traveled")
_WHOLE = ("_sequence", "_type", "_secs", "min_transfer_time", "direction_id", "day", "_method", "transfers")
"""How the headings of whole numbers end."""
_KEYS = {f"{thing}_id" for thing in ("agency", "route", "trip", "stop", "service", "shape", "fare")}
_LITTER = ("thumbs.db", "desktop.ini")


def kept_feed(files: FeedFiles) -> Feed:
    """Of a folder, which may hold the user's other work too, only what can be a file of GTFS."""
    tables = {path: stem for stem, path in tables_in(files.folder).items()}
    found: dict[str, bytes] = {}
    left_out = []
    for path in sorted(files.folder.rglob("*") if files.is_packed else files.folder.glob("*")):
        name = path.relative_to(files.folder).as_posix()
        if not path.is_file() or "/." in f"/{name}" or path.name.lower() in _LITTER:
            continue
        if tables.get(path) in STANDARD:
            found[f"{tables[path]}.txt"] = _plain(files, tables[path], path.read_bytes())
        elif files.is_packed or name == "locations.geojson" or (path in tables and _extends_gtfs(path)):
            found.setdefault(name, path.read_bytes())
        elif path in tables:
            left_out.append(name)
    if left_out:
        files.monitor.info(
            tr(
                "{path}: these files are not part of the feed, and will not be published with it: {files}.",
                path=files.name,
                files=listed(left_out),
            )
        )
    return Feed({name: content for name, content in found.items() if content or name[:-4] not in STANDARD})


def _extends_gtfs(path: Path) -> bool:
    """Whether it is a table about the feed's own things, and not somebody's notes."""
    with path.open(encoding="utf-8-sig", errors="replace") as stream:
        return not _KEYS.isdisjoint(heading.strip('" \n') for heading in stream.readline(4096).split(","))


def _plain(files: FeedFiles, stem: str, content: bytes) -> bytes:
    """Its own bytes if they are plain already, and none if it is blank."""
    table = files.rows(stem, optional=True).table
    if table is None:
        return content if content.strip(b"\xef\xbb\xbf \r\n") else b""
    # Where GTFS's own headings are right, a publisher's further ones are meant as they are spelt.
    header = table.header if _KEYS & set(table.header) else map(_plain_heading, table.header)
    columns = {heading: _mended(table.texts(at), heading) for at, heading in enumerate(header) if heading}
    rows = [list(row) for row in zip(*columns.values())]
    if _is_spelt(content, list(columns), rows):
        return content
    blank = Feed({f"{stem}.txt": ",".join(columns).encode()})
    return blank.with_rows(stem, (dict(zip(columns, row)) for row in rows)).files[f"{stem}.txt"]


def _plain_heading(heading: str) -> str:
    """Stop ID and stopId are stop_id."""
    return re.sub(r"[\s-]+|(?<=[a-z])(?=[A-Z])", "_", unicodedata.normalize("NFKC", heading)).lower()


def _is_spelt(content: bytes, header: list[str], rows: list[list[str]]) -> bool:
    """Whether a strict reader finds these rows. Last blank lines, and spaces around words, do no harm."""
    with suppress(ValueError, csv.Error):
        first, *lines = csv.reader(io.StringIO(content.decode("utf-8-sig").rstrip("\r\n"), newline=""))
        codes = [heading in _KEYS or _is_figure(heading) for heading in header]
        found = [[cell if code else cell.strip() for cell, code in zip(line, codes)] for line in lines]
        return first == header and found == rows and all(len(line) == len(header) for line in lines)
    return False


def _is_figure(heading: str) -> bool:
    return heading in (*_TIMES, *_DATES, *_DECIMALS, "price") or heading.endswith(_WHOLE)


def _mended(texts: list[str], heading: str) -> list[str]:
    mended = {}
    for text in set(texts):
        with suppress(ValueError):
            mended[text] = _plain_cell(text, heading)
    return [mended.get(text, text) for text in texts]


def _plain_cell(text: str, heading: str) -> str:
    if heading.endswith("_color") and text.isdecimal():
        # A spreadsheet takes 008000 for a number.
        return text.zfill(6)
    if not _is_figure(heading):
        return text
    plain = "" if is_nil(text) or text.lower() == "nan" else unicodedata.normalize("NFKC", text)
    if not plain or (plain.isdecimal() and heading not in _TIMES):
        return plain
    if heading in _TIMES:
        clock = clock_text(read_minutes(plain))
        return plain if plain == clock.removeprefix("0") else clock
    if heading in _DATES:
        return ymd(read_date(plain))
    if heading.endswith(_WHOLE) or (heading == "price" and not plain.replace(".", "").isdecimal()):
        return f"{read_count(plain):.10g}"
    return plain.replace(",", ".")
