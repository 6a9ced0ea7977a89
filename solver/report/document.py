"""A report as plain values, which the solver writes and the plugin lays out. Standard library only."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

from ..base.errors import InputError
from ..base.i18n import tr

FORMAT = 1
DOCUMENT_FILE, LAYERS_FILE, PROJECT_FILE = "report.json", "report.gpkg", "report.qgz"
ROUTE_VARIABLE = "busweb_route"
"""The variable of a layout's map from which a style learns which route to show."""

Cell = Union[str, float, None]


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    note: bool = False
    """Notes are set small and grey."""


@dataclass(frozen=True)
class Points:
    """Sentences, each after a bullet."""

    texts: Sequence[str]


@dataclass(frozen=True)
class Figures:
    """A row of large figures, each as its value and its caption."""

    tiles: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Column:
    """`digits` after the point (an int gets none), or None for text. With `percent`, 1 reads as 100%."""

    title: str
    digits: int | None = None
    percent: bool = False
    signed: bool = False
    centred: bool = False

    def digits_of(self, cell: Cell) -> int:
        return 0 if isinstance(cell, int) and not self.percent else self.digits or 0

    def shown(self, cell: Cell) -> str:
        if cell is None:
            return "–"
        if isinstance(cell, str):
            return cell
        digits = self.digits_of(cell)
        sign = "+" if self.signed and round(cell, digits + 2 * self.percent) else ""
        return format(
            round(cell, digits + 2 * self.percent) + 0, f"{sign},.{digits}{'%' if self.percent else 'f'}"
        )


@dataclass(frozen=True)
class Table:
    """`name` is that of its sheet in the workbook. `colours` lie behind the first cell of each row."""

    name: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    colours: Sequence[str] = ()
    optional_from: int | None = None
    """Rows from this one on are printed only as far as the page has room."""
    tints: Sequence[Sequence[str]] = ()
    """By row and column, the colour behind a cell, or empty text."""

    def as_text(self) -> dict[str, Any]:
        rows = [[column.shown(cell) for column, cell in zip(self.columns, row)] for row in self.rows]
        return {"title": self.name, "head": [column.title for column in self.columns], "rows": rows}


@dataclass(frozen=True)
class Map:
    """Layers of the report's GeoPackage from the top down, and those that have a legend.

    A layer that the report lacks is passed over.
    """

    layers: Sequence[str]
    legends: Sequence[str]
    bounds: Sequence[float]
    """West, south, east and north, in the layers' coordinates."""
    route: int = 0


@dataclass(frozen=True)
class Picture:
    file: str


Block = Union[Heading, Paragraph, Points, Figures, Table, Map, Picture]


@dataclass(frozen=True)
class Section:
    """Starts on a new page. `colour` is that of the route that it is about."""

    title: str
    blocks: Sequence[Block]
    estimated: bool = False
    colour: str = ""
    may_turn: bool = False
    """The page may be landscape, if its map is wide."""


@dataclass(frozen=True)
class Document:
    title: str
    language: str
    paper: str
    credits: str
    layer_titles: dict[str, str]
    sections: Sequence[Section]


_KINDS = {
    kind.__name__: kind
    for kind in (Heading, Paragraph, Points, Figures, Column, Table, Map, Picture, Section, Document)
}


def write_document(document: Document, folder: Path) -> None:
    text = json.dumps({"format": FORMAT, "document": document}, default=_plain, ensure_ascii=False)
    (folder / DOCUMENT_FILE).write_text(text, encoding="utf-8")


def read_document(folder: Path) -> Document:
    path = folder / DOCUMENT_FILE
    if json.loads(text := path.read_text(encoding="utf-8"))["format"] != FORMAT:
        raise InputError(
            tr("{path} was written by another release of busweb. Make the report again.", path=path)
        )
    return json.loads(text, object_hook=_typed)["document"]


def _plain(value: Any) -> dict[str, Any]:
    fields = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    return {"kind": type(value).__name__, **fields}


def _typed(fields: dict[str, Any]) -> Any:
    return _KINDS[fields.pop("kind")](**fields) if "kind" in fields else fields
