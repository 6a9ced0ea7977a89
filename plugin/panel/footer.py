"""The foot of the panel: the one message, the progress, and the one thing to press next."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QWidget

from ...solver.base.errors import BuswebError, Cancelled
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ..tasks import Task
from ..wording import plainly
from .widgets import ACCENT, ALERT, Notice, button, column, holder, label, main_button, row


class Footer(QWidget):
    """Runs one task at a time."""

    plan_wanted = pyqtSignal()
    improving_wanted = pyqtSignal()
    busy_changed = pyqtSignal()
    given_up = pyqtSignal()
    """A task is cancelled with nothing to keep, so there is no reason to wait for it."""

    def __init__(self) -> None:
        super().__init__()
        self.task: Task | None = None
        self._has_best = False
        self.warnings: list[str] = []
        self.log: list[str] = []
        self.message, self.step, self.bar = Notice(3), label(muted=True), QProgressBar()
        self.bar.setTextVisible(False)
        self.bar.setFixedHeight(6)
        self.plan_button = main_button(tr("Plan"), self.plan_wanted.emit)
        self.improve_button = main_button(tr("Improve today's buses"), self.improving_wanted.emit)
        self.improve_button.setToolTip(tr("Edit today's timetable, and have small changes suggested"))
        self._jobs = holder(column(self.improve_button, self.plan_button))
        self.stop_button = button(tr("Cancel"), self._stop)
        self._progress = holder(row(column(self.step, self.bar), self.stop_button))
        self._progress.layout().setStretch(0, 1)
        self._progress.layout().setSpacing(8)
        self._progress.hide()
        self.setLayout(column(self.message, self._progress, self._jobs))

    def start(
        self,
        title: str,
        work: Callable[[Monitor], Any],
        succeeded: Callable[[Any], None],
        failed: Callable[[BuswebError], None],
        improved: Callable[..., None] | None = None,
    ) -> None:
        """`warnings` and `log` gather what the work says."""
        self.abandon()
        self.task = task = Task(title, work)
        self.warnings, self.log, self._has_best = [], [], False

        def while_wanted(act: Callable[..., object]) -> Callable[..., object]:
            return lambda *values: act(*values) if self.task is task else None

        task.progressChanged.connect(while_wanted(lambda percent: self.bar.setValue(round(percent))))
        task.step.connect(while_wanted(self.step.setText))
        task.said.connect(while_wanted(lambda text: self.log.append(plainly(text))))
        task.warned.connect(while_wanted(lambda text: self.warnings.append(plainly(text))))
        task.succeeded.connect(while_wanted(lambda result: self._end(succeeded, result)))
        task.failed.connect(while_wanted(lambda error: self._end(failed, error)))
        if improved is not None:
            task.improved.connect(while_wanted(improved))
            task.improved.connect(while_wanted(self.offer_to_keep))
        self.say("")
        self.step.setText(title)
        self.bar.setValue(0)
        self.stop_button.setText(tr("Cancel"))
        self.stop_button.setEnabled(True)
        self._show_busy()
        task.start()

    def abandon(self) -> None:
        """Cancel the task, and hear no more of it."""
        if self.task is not None:
            task, self.task = self.task, None
            task.cancel()
            self.given_up.emit()
            self._show_busy()

    def say(self, text: str, colour: str = ACCENT) -> None:
        self.message.say(plainly(text), colour)

    def complain(self, error: BuswebError) -> None:
        if details := getattr(error, "details", ""):
            QgsMessageLog.logMessage(details, "busweb", Qgis.MessageLevel.Warning, notifyUser=False)
        self.say(str(error), ACCENT if isinstance(error, Cancelled) else ALERT)

    def offer_to_keep(self, *_best: object) -> None:
        """The task hands in its best so far if it is stopped."""
        self._has_best = True
        self.stop_button.setText(tr("Stop and keep"))

    def _stop(self) -> None:
        self.stop_button.setEnabled(False)
        if self.task is not None:
            self.task.cancel()
            if not self._has_best:
                self.given_up.emit()

    def _end(self, then: Callable[[Any], None], outcome: Any) -> None:
        self.task = None
        self._show_busy()
        then(outcome)

    def _show_busy(self) -> None:
        self._progress.setVisible(self.task is not None)
        self._jobs.setVisible(self.task is None)
        self.busy_changed.emit()
