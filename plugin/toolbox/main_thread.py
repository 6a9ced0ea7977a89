"""Have the main thread, which owns the project and its layers, do something for an algorithm."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot


class _Courier(QObject):
    posted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._do)

    @pyqtSlot(object)
    def _do(self, job: Callable[[], None]) -> None:
        job()


# QGIS imports plugins on the main thread, so that is where this lives.
_courier = _Courier()


def on_main_thread(job: Callable[[], object]) -> None:
    """At once if this is the main thread; otherwise when that is next idle."""
    _courier.posted.emit(job)
