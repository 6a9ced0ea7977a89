"""The editor's scenarios, and its talk with the solver."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..backend import Backend
from ..history import History
from ..job_queue import JobQueue
from .scenarios import Scenario, Scenarios

Answer = Mapping[str, Any]
_PAUSE_MS = 250
"""After an edit, before the duties are planned in full; and between the questions whether they are."""


class Session(QObject):
    """Every action waits its turn in `jobs`, so quick keys and undos take effect in their order."""

    changed = pyqtSignal()
    """Something that the project saves."""
    viewed = pyqtSignal()

    def __init__(self, backend: Backend, parent: QObject) -> None:
        super().__init__(parent)
        self.backend, self.jobs = backend, JobQueue(self)
        self.history = History(Scenarios.of(), lambda scenarios: scenarios.each)
        self.town: Answer | None = None
        """As the solver takes it, while the page is open."""
        self.view: Answer = {}
        self.limits: Answer = {}
        self.day = 0
        self.shading: int | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS, timeout=self._settle)

    @property
    def idle(self) -> bool:
        return self.jobs.idle and not self._pause.isActive()

    def close(self) -> None:
        self.jobs.drop()
        self._pause.stop()
        self.town, self.view = None, {}

    def request(self, **more: Any) -> dict[str, Any]:
        """For the scenario that is showing."""
        now = self.history.now
        values = {"town": self.town, "day": self.day, "shading": self.shading, "limits": self.limits}
        return {**values, "scenario": now.shown._asdict(), **more}

    def ask(self, service: str, take: Callable[[Answer], None], **more: Any) -> None:
        self.jobs.add(lambda: self._work(service, take, more))

    def do(self, name: str, /, **arguments: Any) -> None:
        """One of the solver's gestures."""
        self.ask("edit", self._show, gesture={"do": name, **arguments})

    def refresh(self) -> None:
        self.ask("edit", self._show)

    def alter(self, alter: Callable[[Scenarios], Scenarios]) -> None:
        self._step(lambda: self.history.change(alter(self.history.now)))

    def undo(self) -> None:
        self._step(self.history.undo)

    def redo(self) -> None:
        self._step(self.history.redo)

    def in_turn(self, act: Callable[[], None]) -> None:
        """Once the edits that wait have been made."""
        self.jobs.add(act)

    def _step(self, act: Callable[[], None]) -> None:
        self.in_turn(act)
        self.in_turn(self.changed.emit)
        self.refresh()

    def _work(self, service: str, take: Callable[[Answer], None], more: Answer) -> Any:
        values = self.request(**more)
        return self.town and (lambda monitor: self.backend.run(f"editor-{service}", values, monitor), take)

    def _show(self, view: Answer) -> None:
        before = self.history.now
        self.history.change(before.with_shown(Scenario.of(before.shown.name, view["scenario"])))
        if self.history.now != before:
            self.changed.emit()
        self.view = view
        if view["settled"]:
            self._pause.stop()
        else:
            self._pause.start()
        self.viewed.emit()

    def _settle(self) -> None:
        if self.jobs.idle:
            self.ask("settle", lambda answer: self.refresh() if answer["settled"] else self._pause.start())
        else:
            self._pause.start()
