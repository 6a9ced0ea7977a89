"""The dialog with the one button that sets up the solver."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDockWidget,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...solver.base.errors import BuswebError, Cancelled
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ..tasks import Task
from ..windows import hold
from .check import check_installation
from .choices import PYTHON_HELP, PYTHON_LABEL, WHEELS_HELP, WHEELS_LABEL, Choices
from .environment import ROOM_MB, home
from .finding import is_set_up
from .proxy import proxy_variables
from .setup import set_up


class SetupDialog(QDialog):
    """Closing it leaves a set-up running; QGIS's task bar still shows and cancels that."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up the solver"))
        self.task: Task | None = None
        self.status = _label(
            tr("The solver is ready.") if is_set_up() else tr("busweb's solver is not set up yet.")
        )
        self.status.setStyleSheet("font-weight: bold")
        self.bar = QProgressBar()
        self.bar.setValue(0)
        self.log = QPlainTextEdit()
        self.log.setReadOnly(True)
        self.wheels, self.python = QgsFileWidget(), QgsFileWidget()
        self.wheels.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.start_button = _button(tr("Set up"), self.start)
        self.check_button = _button(tr("Check installation"), self.check)
        self.cancel_button = _button(tr("Cancel"), self.cancel)
        self.panel_button = _button(tr("Open the panel"), self._open_panel)
        self._lay_out()
        self._show_busy(False)

    def start(self) -> None:
        wheels, python = (
            Path(text) if (text := one.filePath()) else None for one in (self.wheels, self.python)
        )
        choices = Choices(wheels, python, proxy_variables())
        self._run(
            tr("Set up the solver"), lambda monitor: set_up(choices, monitor), self._set_up, self._not_set_up
        )

    def check(self) -> None:
        self._run(tr("Check installation"), check_installation, self._checked, self._failed)

    def cancel(self) -> None:
        if self.task is not None:
            self.task.cancel()

    def _panel(self) -> Any:
        return self.parent() and self.parent().findChild(QDockWidget, "buswebPanel")

    def _open_panel(self) -> None:
        self.hide()
        self._panel().action.triggered.emit(True)

    def _run(
        self,
        title: str,
        work: Callable[[Monitor], Any],
        succeeded: Callable[[Any], None],
        failed: Callable[[BuswebError], None],
    ) -> None:
        if self.task is not None:
            return
        self.log.clear()
        self.task = task = Task(title, work)
        task.progressChanged.connect(self._show_progress)
        task.step.connect(self.status.setText)
        task.said.connect(self.log.appendPlainText)
        task.warned.connect(self.log.appendPlainText)
        task.succeeded.connect(succeeded)
        task.failed.connect(failed)
        self._show_busy(True)
        task.start()

    def _set_up(self, _python: object) -> None:
        self.start_button.setText(tr("Set up"))
        self._end(tr("The solver is ready."))

    def _not_set_up(self, error: BuswebError) -> None:
        self.start_button.setText(tr("Try again"))
        self._failed(error)

    def _checked(self, faults: list[str]) -> None:
        for fault in faults:
            self.log.appendPlainText(fault)
        self._end(faults[0] if faults else tr("Nothing is wrong: the solver is ready."))

    def _failed(self, error: BuswebError) -> None:
        self.bar.setValue(0)
        if not isinstance(error, Cancelled):
            self.log.appendPlainText(f"{getattr(error, 'details', '')}\n{error}".strip())
        self._end(str(error))

    def _end(self, status: str) -> None:
        self.task = None
        self.status.setText(status)
        self._show_busy(False)

    def _show_progress(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _show_busy(self, busy: bool) -> None:
        for widget in (self.start_button, self.check_button, self.wheels, self.python):
            widget.setEnabled(not busy)
        self.cancel_button.setEnabled(busy)
        offered = not busy and bool(self._panel()) and is_set_up()
        self.panel_button.setVisible(offered)
        (self.panel_button if offered else self.start_button).setDefault(True)

    def _lay_out(self) -> None:
        introduction = tr(
            "busweb's solver needs some Python packages. They are downloaded once, take about {size:,} MB of "
            "room, and go in a folder of their own, {path}. QGIS's own Python is not changed.",
            size=ROOM_MB,
            path=home(),
        )
        options = QgsCollapsibleGroupBoxBasic(tr("Closed network, or another Python"))
        form = QFormLayout(options)
        for title, help_text, widget in (
            (WHEELS_LABEL, WHEELS_HELP, self.wheels),
            (PYTHON_LABEL, PYTHON_HELP, self.python),
        ):
            form.addRow(tr(title), widget)
            widget.setToolTip(tr(help_text))
        options.setCollapsed(True)
        buttons = QHBoxLayout()
        buttons.addWidget(self.check_button)
        buttons.addStretch()
        close = _button(tr("Close"), self.hide)
        for button in (self.panel_button, self.start_button, self.cancel_button, close):
            buttons.addWidget(button)
        layout = QVBoxLayout(self)
        for part in (_label(introduction), options, self.status, self.bar, self.log):
            layout.addWidget(part)
        layout.addLayout(buttons)
        self.resize(640, 460)


def show_setup(parent: QWidget) -> SetupDialog:
    """Bring up the window's one set-up dialog."""
    window = parent.window()
    dialog = window.findChild(SetupDialog) or hold(SetupDialog(window))
    dialog.show()
    dialog.raise_()
    return dialog


def _label(text: str) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


def _button(text: str, action: Callable[[], None]) -> QPushButton:
    button = QPushButton(text)
    button.setAutoDefault(False)
    button.clicked.connect(lambda: action())
    return button
