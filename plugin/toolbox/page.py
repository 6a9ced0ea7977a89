"""The parts of a page for Processing's Results Viewer. The solver has Jinja2, and so writes the HTML."""

from __future__ import annotations

import base64
import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..wording import plainly


class Page:
    def __init__(self, title: str) -> None:
        self._title = title
        self._parts: list[dict[str, Any]] = []

    def heading(self, text: str) -> None:
        self._add("heading", text=text)

    def paragraph(self, text: str) -> None:
        self._add("paragraph", text=plainly(text))

    def warning(self, text: str) -> None:
        self._add("warning", text=plainly(text))

    def link(self, text: str, path: Path) -> None:
        self._add("link", text=text, address=path.absolute().as_uri())

    def picture(self, png: Path, description: str) -> None:
        self._add("picture", text=description, png=base64.b64encode(png.read_bytes()).decode())

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]], decimals: int = 1) -> None:
        """Numbers are rounded and set to the right; None is a dash."""
        body = list(rows)
        numeric = [any(isinstance(cell, (int, float)) for cell in column) for column in zip(*body)]
        shown = [[_shown(cell, decimals) for cell in row] for row in body]
        self._add("table", header=list(header), rows=shown, numeric=numeric)

    def request(self, path: Path) -> dict[str, Any]:
        """The values with which the solver's service `page` writes it there."""
        return {"out": str(path), "title": self._title, "parts": self._parts}

    def _add(self, kind: str, **values: Any) -> None:
        self._parts.append({"kind": kind, **values})


def read_rows(path: Path) -> list[dict[str, str]]:
    """The rows of a CSV file that the solver wrote."""
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def _shown(cell: object, decimals: int) -> str:
    if cell is None:
        return "–"
    if isinstance(cell, float):
        return f"{cell:,.{decimals}f}"
    return f"{cell:,}" if isinstance(cell, int) else str(cell)
