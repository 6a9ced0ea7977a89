"""The templates of every HTML page. All that goes into one stays text."""

from __future__ import annotations

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..base.i18n import RESOURCES


@cache
def templates() -> Environment:
    loader = FileSystemLoader(RESOURCES / "templates")
    return Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
