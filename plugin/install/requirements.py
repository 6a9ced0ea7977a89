"""The solver's packages, and which of them a Python lacks. QGIS need not have `packaging` to tell."""

from __future__ import annotations

import re
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path

FILE = Path(__file__).resolve().parents[2] / "requirements.txt"

_LINE = re.compile(r'([\w.-]+)\s*(?:>=\s*([\d.]+))?[^;]*(?:;\s*python_version\s*<\s*"([\d.]+)")?')


def required(python: Sequence[int]) -> dict[str, str]:
    """The lowest version of each package that a version of Python needs."""
    lines = (_LINE.match(line) for line in FILE.read_text(encoding="utf-8").splitlines())
    return {
        line[1]: line[2] or "0"
        for line in lines
        if line and not (line[3] and tuple(python) >= numbers(line[3]))
    }


def lacking(folders: Sequence[str], python: Sequence[int]) -> list[str]:
    """The packages that are absent from these folders of packages, or too old."""
    absent = []
    for name, lowest in required(python).items():
        found = next(iter(metadata.distributions(name=name.replace("-", "_"), path=list(folders))), None)
        if found is None or numbers(found.version) < numbers(lowest):
            absent.append(name)
    return absent


def numbers(version: str) -> tuple[int, ...]:
    """A version's leading numbers, less the zeros at the end, so that versions compare."""
    leading = re.match(r"[\d.]*", version or "")
    parts = [int(part) for part in leading[0].split(".") if part] if leading else []
    while parts and parts[-1] == 0:
        parts.pop()
    return tuple(parts)
