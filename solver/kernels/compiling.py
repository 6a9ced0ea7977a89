"""Measure the time that numba spends compiling, which happens once per installation."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from numba.core import event

from ..base.i18n import tr
from ..base.monitor import Monitor


class _Stopwatch(event.Listener):
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._depth = 0
        self._since = 0.0
        self._total = 0.0

    def on_start(self, _event: Any) -> None:
        with self._lock:
            if self._depth == 0:
                self._since = time.monotonic()
            self._depth += 1

    def on_end(self, _event: Any) -> None:
        with self._lock:
            self._depth -= 1
            if self._depth == 0:
                self._total += time.monotonic() - self._since

    def seconds(self) -> float:
        with self._lock:
            return self._total + (time.monotonic() - self._since if self._depth else 0.0)


_stopwatch = _Stopwatch()
event.register("numba:compile", _stopwatch)
compile_seconds = _stopwatch.seconds


class _Announcer(event.Listener):
    def __init__(self, monitor: Monitor) -> None:
        self._monitor: Monitor | None = monitor

    def on_start(self, _event: Any) -> None:
        monitor, self._monitor = self._monitor, None
        if monitor:
            monitor.info(tr("First use: compiling the search for this computer. Later runs start at once."))

    def on_end(self, _event: Any) -> None:
        """Only the start is news."""


@contextmanager
def announcing_compilation(monitor: Monitor) -> Iterator[None]:
    """Explain the wait, if there is one."""
    with event.install_listener("numba:compile", _Announcer(monitor)):
        yield
