"""A page for Processing's Results Viewer. It is one file, and all that goes into it stays text."""

from __future__ import annotations

import base64
import csv
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from ...solver.base.i18n import language
from ..wording import plainly

_STYLE = """
body { font-family: sans-serif; color: #222; max-width: 56em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em } h2 { font-size: 1.2em; margin-top: 1.6em }
table { border-collapse: collapse }
th, td { padding: 0.3em 0.8em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
th { border-bottom: 2px solid #888 } .number { text-align: right; white-space: nowrap }
.warning { background: #fff4d6; padding: 0.5em 0.8em } img { max-width: 100% }
"""


class Page:
    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(plainly(text))}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(plainly(text))}</p>')

    def link(self, text: str, path: Path) -> None:
        self._parts.append(f'<p><a href="{escape(path.absolute().as_uri())}">{escape(text)}</a></p>')

    def picture(self, png: Path, description: str) -> None:
        data = base64.b64encode(png.read_bytes()).decode()
        self._parts.append(f'<p><img alt="{escape(description)}" src="data:image/png;base64,{data}"></p>')

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]], decimals: int = 1) -> None:
        """Numbers are rounded and set to the right; None is a dash."""
        body = list(rows)
        numeric = [any(isinstance(cell, (int, float)) for cell in column) for column in zip(*body)]

        def line(tag: str, cells: Sequence[object]) -> str:
            opening = {True: f'<{tag} class="number">', False: f"<{tag}>"}
            marked = (
                f"{opening[right]}{escape(_shown(cell, decimals))}</{tag}>"
                for cell, right in zip(cells, numeric)
            )
            return f"<tr>{''.join(marked)}</tr>"

        head = [line("th", header)] if header else []
        self._parts += ["<table>", *head, *(line("td", row) for row in body), "</table>"]

    def save(self, path: Path) -> str:
        head = f'<meta charset="utf-8"><title>{self._title}</title><style>{_STYLE}</style>'
        body = "\n".join(self._parts)
        text = (
            f'<!doctype html>\n<html lang="{language()}"><head>{head}</head><body>\n{body}\n</body></html>\n'
        )
        path.write_text(text, encoding="utf-8")
        return str(path)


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
