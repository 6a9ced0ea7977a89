"""Measure the time that numba spends compiling, which happens once per installation."""

from __future__ import annotations

import threading
import time
from typing import Any

from numba.core import event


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
