"""Run a program to its end, for the set-up and the check."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...solver.base.errors import BuswebError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, stop_if_cancelled
from ..child import Child
from .pythons import WITH_WHEELS, Python


class SetupError(BuswebError):
    """A step of the set-up failed. `details` is what the program said."""

    def __init__(self, text: str, details: str = "") -> None:
        super().__init__(text)
        self.details = details


@dataclass(frozen=True)
class Description:
    version: tuple[int, ...]
    is_64_bit: bool
    executable: Path
    """The program itself, where the path that was started is a launcher."""
    pip: str = ""
    """The version of its pip, if it has one."""
    bundled_pip: str = ""
    has_wheels: bool = True
    """Graphillion comes ready-built for its system and processor."""
    can_compile: bool = False
    compiler_command: str = ""
    macos_needed: int = 0

    @property
    def ready_built(self) -> bool:
        return self.has_wheels and self.version in WITH_WHEELS


def run_python(
    python: Python,
    arguments: Sequence[str | Path],
    monitor: Monitor,
    variables: Mapping[str, str] | None = None,
    heard: Callable[[str], None] = lambda _line: None,
) -> list[str]:
    return run_program(
        python.command(*arguments), {**python.variables(), **(variables or {})}, monitor, heard
    )


def run_program(
    command: Sequence[str | Path],
    variables: Mapping[str, str],
    monitor: Monitor,
    heard: Callable[[str], None] = lambda _line: None,
) -> list[str]:
    """The lines that it printed. Raises `SetupError` if it fails, and `Cancelled` as soon as asked.

    `heard` gets each line as it comes, and an empty one for each moment of silence.
    """
    try:
        child = Child(command, variables)
    except OSError as error:
        reason = error.strerror or error
        raise SetupError(
            tr("{path} could not be started: {reason}", path=command[0], reason=reason)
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
        raise SetupError(tr("{path} failed: {reason}", path=command[0], reason=last), said)
    return lines


def describe(python: Python, monitor: Monitor) -> Description:
    # Without the variable, a Python built for macOS 10 is told that every later one is 10.16.
    script = Path(__file__).with_name("about_python.py")
    lines = run_python(python, [script], monitor, {"SYSTEM_VERSION_COMPAT": "0"})
    try:
        about = json.loads(lines[-1])
        about.update(version=tuple(about["version"]), executable=Path(about["executable"]))
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise SetupError(tr("{path} is not a Python.", path=python.path)) from error
    return Description(**about)


def dotted(version: Sequence[int]) -> str:
    return ".".join(str(number) for number in version)
