"""Run a Python to its end, for the set-up and the check."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...solver.base.errors import BuswebError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, stop_if_cancelled
from ..child import Child
from .pythons import Python

_DESCRIBE = """
import importlib.metadata, json, sys
pip = next(iter(importlib.metadata.distributions(name="pip")), None)
print(json.dumps([sys.version_info[:2], sys.maxsize > 2**32, pip.version if pip else "", sys.executable]))
"""


class SetupError(BuswebError):
    """A step of the set-up failed. `details` is what the program said."""

    def __init__(self, text: str, details: str = "") -> None:
        super().__init__(text)
        self.details = details


@dataclass(frozen=True)
class Description:
    version: tuple[int, ...]
    is_64_bit: bool
    pip: str
    """The version of its pip; empty if it has none."""
    executable: Path
    """The program itself, where the path that was started is a launcher."""


def run_python(
    python: Python,
    arguments: Sequence[str | Path],
    monitor: Monitor,
    variables: Mapping[str, str] | None = None,
    heard: Callable[[str], None] = lambda _line: None,
) -> list[str]:
    """The lines that it printed. Raises `SetupError` if it fails, and `Cancelled` as soon as asked."""
    try:
        child = Child(python.command(*arguments), {**python.variables(), **(variables or {})})
    except OSError as error:
        reason = error.strerror or error
        raise SetupError(
            tr("{path} could not be started: {reason}", path=python.path, reason=reason)
        ) from error
    lines = []
    try:
        while (line := child.next_line()) is not None:
            stop_if_cancelled(monitor)
            if line:
                lines.append(line)
                heard(line)
        status = child.wait()
    finally:
        child.end()
    if status:
        complaints = child.complaints.strip()
        last = complaints.splitlines()[-1] if complaints else tr("status {status}", status=status)
        said = complaints or "\n".join(lines[-20:])
        raise SetupError(tr("{path} failed: {reason}", path=python.path, reason=last), said)
    return lines


def describe(python: Python, monitor: Monitor) -> Description:
    lines = run_python(python, ["-c", _DESCRIBE], monitor)
    try:
        version, is_64_bit, pip, executable = json.loads(lines[-1])
    except (IndexError, TypeError, ValueError) as error:
        raise SetupError(tr("{path} is not a Python.", path=python.path)) from error
    return Description(tuple(version), is_64_bit, pip, Path(executable))


def dotted(version: Sequence[int]) -> str:
    return ".".join(str(number) for number in version)
