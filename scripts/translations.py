"""Bring resources/translations/busweb_ja.ts up to date with the source, for translating in Qt Linguist."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CATALOGUE = ROOT / "resources/translations/busweb_ja.ts"
_TEXT_PLACE = {"tr": 0, "phrase": 0, "translate": 1}


def marked() -> Iterator[tuple[Path, ast.expr]]:
    """The text argument of every call that marks or translates a string."""
    for path in sorted(path for folder in ("plugin", "solver") for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _TEXT_PLACE:
                yield path, node.args[_TEXT_PLACE[node.func.id]]


def sources() -> set[str]:
    return {str(text.value) for _, text in marked() if isinstance(text, ast.Constant)}


def translations() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="ja")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "busweb"
    for source in sorted(sources()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if known.get(source) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(source)
    ElementTree.indent(root, " ")
    text = ElementTree.tostring(root, encoding="unicode")
    CATALOGUE.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', encoding="utf-8")


if __name__ == "__main__":
    write(translations())
    print(f"{sum(not text for text in translations().values())} strings are left to translate in {CATALOGUE}")
