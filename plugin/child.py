"""A program that runs beside QGIS: without a console, read line by line, and ended with all its children."""

from __future__ import annotations

import os
import queue
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

POLL_S = 0.05


class Child:
    """A started program. Nothing here blocks for long, so that a caller can always notice Cancel."""

    def __init__(self, command: Sequence[str | Path], variables: Mapping[str, str]) -> None:
        # QGIS on Windows has no standard handles for a child to inherit, so all three are pipes.
        self._process = subprocess.Popen(  # nosec B603
            [str(word) for word in command],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=dict(variables),
            **_detached(),
        )
        self._lines: queue.Queue[str | None] = queue.Queue()
        self._complaints: deque[str] = deque(maxlen=40)
        self._ended = False
        threading.Thread(target=self._read_output, daemon=True).start()
        self._listener = threading.Thread(
            target=_read, args=(self._process.stderr, self._complaints.append), daemon=True
        )
        self._listener.start()

    @property
    def pid(self) -> int:
        return self._process.pid

    @property
    def running(self) -> bool:
        return self._process.poll() is None

    @property
    def complaints(self) -> str:
        """The last lines of standard error. Ask once the program has ended."""
        self._listener.join(timeout=0.5)
        return "\n".join(self._complaints.copy())

    def send(self, line: str) -> None:
        """Write to standard input. If the program has died, `next_line` says so."""
        assert self._process.stdin is not None  # nosec B101
        with suppress(OSError, ValueError):
            self._process.stdin.write(line.encode() + b"\n")
            self._process.stdin.flush()

    def next_line(self) -> str | None:
        """The next line of output; empty if none came within a moment, and None when there are no more."""
        try:
            return self._lines.get(timeout=POLL_S)
        except queue.Empty:
            if not self.running:
                # A grandchild may be holding the pipe open.
                self.end()
            return ""

    def wait(self) -> int:
        """The exit status of a program whose output has ended; on Unix, minus the signal that killed it."""
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(timeout=1)
        self.end()
        return self._process.returncode

    def end(self) -> None:
        """End the program and whatever it started, at once."""
        if self._ended:
            return
        self._ended = True
        with suppress(OSError, subprocess.TimeoutExpired):
            self._kill_family()
        self._process.kill()
        self._process.wait()
        assert self._process.stdin is not None  # nosec B101
        with suppress(OSError):
            self._process.stdin.close()

    def _kill_family(self) -> None:
        if sys.platform != "win32":
            os.killpg(self.pid, signal.SIGKILL)
        elif self.running:
            taskkill = Path(os.environ.get("SYSTEMROOT", "C:\\Windows"), "System32", "taskkill.exe")
            command = [str(taskkill), "/F", "/T", "/PID", str(self.pid)]
            subprocess.run(command, input=b"", capture_output=True, timeout=1, **_detached())  # nosec B603

    def _read_output(self) -> None:
        _read(self._process.stdout, self._lines.put)
        self._lines.put(None)


def _detached() -> dict[str, Any]:
    if sys.platform == "win32":
        return {"creationflags": subprocess.CREATE_NO_WINDOW}
    return {"start_new_session": True}


def _read(stream: IO[bytes] | None, keep: Callable[[str], None]) -> None:
    assert stream is not None  # nosec B101
    with stream:
        for line in stream:
            keep(line.decode("utf-8", "replace").rstrip())
