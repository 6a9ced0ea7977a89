"""Short calls to the solver, one at a time and off the main thread, without an entry in QGIS's task bar."""

from __future__ import annotations

import threading
import traceback
from collections import deque
from collections.abc import Callable
from typing import Any, Optional

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.base.errors import BuswebError
from ...solver.base.monitor import Monitor
from ..toolbox.main_thread import on_main_thread
from ..worker import WorkerError

Work = Callable[[Monitor], Any]
Job = Callable[[], Optional[tuple[Work, Callable[[Any], None]]]]
"""Called on the main thread when its turn comes. It gives the work, and what takes the work's result."""


class _Cancellation(Monitor):
    asked = False

    def cancelled(self) -> bool:
        return self.asked


class JobQueue(QObject):
    failed = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._waiting: deque[Job] = deque()
        self._running: _Cancellation | None = None

    @property
    def idle(self) -> bool:
        return self._running is None and not self._waiting

    def add(self, job: Job) -> None:
        self._waiting.append(job)
        self._next()

    def drop(self) -> None:
        """Forget what waits, and the answer to what is under way."""
        self._waiting.clear()
        if self._running is not None:
            self._running.asked, self._running = True, None

    def _next(self) -> None:
        while self._waiting and self._running is None:
            try:
                begun = self._waiting.popleft()()
            except BuswebError as error:
                self.failed.emit(error)
                continue
            if begun is not None:
                self._running = _Cancellation()
                threading.Thread(target=self._do, args=(*begun, self._running), daemon=True).start()

    def _do(self, work: Work, take: Callable[[Any], None], cancellation: _Cancellation) -> None:
        try:
            answer = work(cancellation)
        except BuswebError as error:
            answer = error
        except Exception as error:  # An exception that leaves a thread would be lost, and stall the queue.
            answer = WorkerError(repr(error), traceback.format_exc())
        on_main_thread(lambda: None if cancellation.asked else self._answered(answer, take))

    def _answered(self, answer: Any, take: Callable[[Any], None]) -> None:
        self._running = None
        if isinstance(answer, BuswebError):
            self.failed.emit(answer)
        else:
            take(answer)
        self._next()
