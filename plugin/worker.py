"""The one way to the solver: start its process, relay what it reports, and cancel it."""

from __future__ import annotations

import json
import shutil
import tempfile
import threading
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..solver.base import errors
from ..solver.base.i18n import Message, language, tr
from ..solver.base.monitor import SILENT, Monitor
from .child import Child
from .install.finding import solver_python
from .install.pythons import Python

SCRIPT = Path(__file__).resolve().parents[1] / "solver" / "worker.py"
GRACE_S = 1.5
"""How long a cancelled command has to hand in its best plan. Cancel takes effect within 2 s."""

_ERRORS = {
    kind.__name__: kind
    for kind in (
        errors.InputError,
        errors.OutputError,
        errors.NoPlanExists,
        errors.NoPlanFound,
        errors.Cancelled,
    )
}
# Linux and macOS kill the largest process when memory runs out; the other is Windows's STATUS_NO_MEMORY.
_OUT_OF_MEMORY = (-9, 0xC0000017)


class WorkerError(errors.BuswebError):
    """The solver's process could not start, died, or failed. `details` is for a bug report."""

    def __init__(self, text: str, details: str = "") -> None:
        super().__init__(text)
        self.details = details


class Worker:
    """The solver's process. It starts with the first command and stays warm until `close`.

    `run` blocks, so call it off the main thread; calls from several threads take turns. After a death or a
    forced cancel, the next command starts a new process.
    """

    def __init__(self, python: Python | None = None, grace_s: float | None = None) -> None:
        """`grace_s` gives a stopped search longer than Processing's Cancel does to write its plan."""
        self._python, self._grace_s = python, grace_s
        self._child: Child | None = None
        self._scratch = ""
        self._turn = threading.Lock()

    def __enter__(self) -> Worker:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def run(self, command: str, values: Mapping[str, Any], monitor: Monitor = SILENT) -> dict[str, Any]:
        """The result of a command, given plain JSON values by option key. Raises a `BuswebError`."""
        request = json.dumps({"command": command, "values": dict(values), "language": language()})
        while not self._turn.acquire(timeout=0.05):
            if monitor.cancelled():
                raise errors.Cancelled(tr("Cancelled."))
        try:
            child = self._started()
            child.send(request)
            try:
                last = self._listen(child, monitor)
            except BaseException:
                # What the process has yet to say would be taken for the next command's answer.
                self.close()
                raise
        finally:
            self._turn.release()
        if last["event"] == "error":
            raise _error(last)
        return last["result"]

    def close(self) -> None:
        """End the process, from any thread. A command that is running raises `Cancelled`."""
        child, self._child = self._child, None
        if child is not None:
            child.end()
        shutil.rmtree(self._scratch, ignore_errors=True)

    def _started(self) -> Child:
        if self._child is not None and self._child.running:
            return self._child
        self.close()
        python = self._python or solver_python()
        try:
            # A process that is killed cannot remove its own temporary files.
            self._scratch = tempfile.mkdtemp(prefix="busweb-")
            variables = {**python.variables(), "TMPDIR": self._scratch}
            self._child = child = Child(python.command(SCRIPT), variables)
        except OSError as error:
            self.close()
            raise WorkerError(
                tr(
                    'The solver\'s Python, {path}, could not be started: {reason}. Run "Check installation".',
                    path=python.path,
                    reason=error.strerror or error,
                )
            ) from error
        return child

    def _listen(self, child: Child, monitor: Monitor) -> dict[str, Any]:
        """Relay events until the last one, a result or an error."""
        deadline = None
        while (line := child.next_line()) is not None:
            event = _event(line)
            if event.get("event") in ("result", "error"):
                return event
            _relay(event, monitor)
            if deadline is None and monitor.cancelled():
                deadline = time.monotonic() + (self._grace_s or GRACE_S)
                child.send(json.dumps({"stop": True}))
            if deadline is not None and time.monotonic() > deadline:
                break
        if deadline is not None or self._child is not child:
            raise errors.Cancelled(tr("Cancelled."))
        raise _death(child.wait(), child.complaints)


def _event(line: str) -> dict[str, Any]:
    """Anything else on standard output is some library's chatter."""
    try:
        return json.loads(line) if line.startswith("{") else {}
    except ValueError:
        return {}


def _relay(event: dict[str, Any], monitor: Monitor) -> None:
    kind = event.get("event")
    if kind == "progress":
        monitor.progress(event["fraction"], event.get("text", ""))
    elif kind == "info":
        monitor.info(event["text"])
    elif kind == "warn":
        monitor.warn(event["text"])
    elif kind == "best":
        monitor.best(event["routes"], event["objective"], event["bound"], event["seconds"])


def _error(event: dict[str, Any]) -> errors.BuswebError:
    if event["kind"] in _ERRORS:
        option = event.get("option")
        return _ERRORS[event["kind"]](Message.about(option, event["text"]) if option else event["text"])
    return WorkerError(event["text"], event.get("details") or "")


def _death(status: int, complaints: str) -> WorkerError:
    if status in _OUT_OF_MEMORY or "bad_alloc" in complaints or "MemoryError" in complaints:
        text = tr(
            "The solver was ended by the system, most likely because memory ran out. Close other programs, "
            "lower the memory budget, or use fewer zones. Earlier results are unchanged."
        )
    else:
        text = tr(
            "The solver stopped unexpectedly, with status {status}. Earlier results are unchanged. If it "
            'happens again, run "Check installation".',
            status=status,
        )
    return WorkerError(text, complaints)
