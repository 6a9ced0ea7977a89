"""Texts and files as they suit someone who only uses QGIS, in their language."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ..solver.base.i18n import language, tr
from ..solver.commands.registry import all_commands


def plainly(text: str) -> str:
    """With each option called by its label alone, and a layer's temporary copy by the layer's name."""
    for title, label in _labels(language()).items():
        text = text.replace(title, label)
    scratch = re.escape(str(Path(QgsProcessingUtils.tempFolder())))
    return re.sub(scratch + r"[\\/](?:[\w-]+[\\/])+([\w\- ]+)\.gpkg", r"\1", text)


def in_language(file: Path) -> Path:
    """The twin of one of busweb's own files whose names are in the user's language, if it has one."""
    twin = file.with_stem(f"{file.stem}_{language()}")
    return twin if twin.exists() else file


@cache
def _labels(_language: str) -> dict[str, str]:
    """By the title that a message gives an option, which has its flag as well."""
    options = (option for command in all_commands().values() for option in command.options.values())
    return {option.title: tr('"{label}"', label=tr(option.label)) for option in options}
