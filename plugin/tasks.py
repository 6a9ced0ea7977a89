"""Long work outside Processing: a QgsTask whose reports arrive on the main thread as signals."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ..solver.base.errors import BuswebError, Cancelled
from ..solver.base.i18n import tr
from ..solver.base.monitor import Monitor
from .worker import WorkerError

# Python must hold a task for as long as QGIS runs it.
_running: set[Task] = set()


class Task(QgsTask):
    """Runs `work(monitor)` in the background. Exactly one of `succeeded` and `failed` is emitted.

    A search that is cancelled and hands in its best plan has succeeded.
    """

    step = pyqtSignal(str)
    said = pyqtSignal(str)
    warned = pyqtSignal(str)
    improved = pyqtSignal(object, object, object, float)
    """Routes, objective, bound or None, and seconds."""
    succeeded = pyqtSignal(object)
    failed = pyqtSignal(object)
    """A `BuswebError`, which is `Cancelled` if the user stopped the work."""

    def __init__(self, title: str, work: Callable[[Monitor], Any]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self._work = work
        self._result: Any = None
        self._error: BuswebError | None = Cancelled(tr("Cancelled."))

    def start(self) -> None:
        _running.add(self)
        QgsApplication.taskManager().addTask(self)

    def run(self) -> bool:
        try:
            self._result, self._error = self._work(_Signals(self)), None
        except BuswebError as error:
            self._error = error
        except Exception as error:  # An exception that leaves a task's thread would be lost.
            self._error = WorkerError(repr(error), traceback.format_exc())
        return self._error is None or self.isCanceled()

    def finished(self, _ok: bool) -> None:
        _running.discard(self)
        if self._error is None:
            self.succeeded.emit(self._result)
        else:
            self.failed.emit(self._error)


def cancel_all() -> None:
    """So that no process outlives the plugin."""
    for task in list(_running):
        task.cancel()


class _Signals(Monitor):
    def __init__(self, task: Task) -> None:
        self._task = task

    def progress(self, fraction: float, text: str = "") -> None:
        self._task.setProgress(100 * fraction)
        if text:
            self._task.step.emit(text)

    def info(self, text: str) -> None:
        self._task.said.emit(text)

    def warn(self, text: str) -> None:
        self._task.warned.emit(text)

    def best(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        self._task.improved.emit(routes, objective, bound, seconds)

    def cancelled(self) -> bool:
        return self._task.isCanceled()
