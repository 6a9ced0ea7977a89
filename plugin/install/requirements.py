"""The solver's packages, and which of them a Python lacks. QGIS need not have `packaging` to tell."""

from __future__ import annotations

import re
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

FILE = Path(__file__).resolve().parents[2] / "requirements.txt"
LOCKS = FILE.parent / "resources" / "locks"
"""The exact versions that the set-up installs, with hashes: solver.txt, pip.txt and uv.txt."""

_LINE = re.compile(r'([\w.-]+)(?:>=([\d.]+))?(?:,<([\d.]+))?(?:;\s*python_version\s*<\s*"([\d.]+)")?')


class Versions(NamedTuple):
    """From `lowest` up to, but without, `beyond`, which may be empty."""

    lowest: str
    beyond: str

    def admit(self, version: str) -> bool:
        too_new = self.beyond and numbers(version) >= numbers(self.beyond)
        return numbers(version) >= numbers(self.lowest) and not too_new


def required(python: Sequence[int]) -> dict[str, Versions]:
    """The packages that a version of Python needs."""
    lines = (_LINE.match(line) for line in FILE.read_text(encoding="utf-8").splitlines())
    return {
        line[1]: Versions(line[2] or "0", line[3] or "")
        for line in lines
        if line and not (line[4] and tuple(python) >= numbers(line[4]))
    }


def locked(lock: str) -> set[str]:
    """The names in a lock, for all computers together."""
    return set(re.findall(r"^([\w.-]+)==", (LOCKS / lock).read_text(encoding="utf-8"), re.MULTILINE))


def lacking(folders: Sequence[str], python: Sequence[int]) -> list[str]:
    """The packages that are absent from these folders of packages, too old or too new."""
    absent = []
    for name, versions in required(python).items():
        found = next(iter(metadata.distributions(name=name.replace("-", "_"), path=list(folders))), None)
        if found is None or not versions.admit(found.version):
            absent.append(name)
    return absent


def numbers(version: str) -> tuple[int, ...]:
    """A version's leading numbers, less the zeros at the end, so that versions compare."""
    leading = re.match(r"[\d.]*", version or "")
    parts = [int(part) for part in leading[0].split(".") if part] if leading else []
    while parts and parts[-1] == 0:
        parts.pop()
    return tuple(parts)
