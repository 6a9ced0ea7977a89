"""What the user may choose about a set-up."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...solver.base.i18n import phrase

WHEELS_LABEL, PYTHON_LABEL = phrase("Folder of wheels"), phrase("Python to build on")
WHEELS_HELP = phrase(
    "On a closed network, a folder with the packages' .whl files. Nothing is then downloaded."
)
PYTHON_HELP = phrase("The program of a Python 3.10 to 3.12. Unset, QGIS's own or another one is found.")


@dataclass(frozen=True)
class Choices:
    """`wheels` is a folder to install from, with no network; `python` is the one to build on."""

    wheels: Path | None = None
    python: Path | None = None
    proxy: Mapping[str, str] = field(default_factory=dict)
