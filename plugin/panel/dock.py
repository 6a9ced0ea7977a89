"""The dock that holds the panel, with its toolbar button and menu entry."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QAction, QStackedWidget

from ...solver.base.i18n import tr
from ..install.dialog import show_setup
from ..install.finding import is_set_up
from ..menu import TITLE
from ..toolbox.algorithm import icon
from .memory import Memory
from .panel import Panel
from .widgets import column, holder, label, main_button

# In heights of a line of text, so that they follow the font and the screen.
_LEAST_WIDTH, _USUAL_WIDTH, _EDITING_WIDTH = 18, 23, 33


class Dock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Bus planning"), iface.mainWindow())
        self.setObjectName("buswebPanel")
        self._iface = iface
        self.panel = Panel(iface.mapCanvas())
        self._memory = Memory(self.panel)
        self.set_up_button = main_button(tr("Set up"), self._set_up)
        welcome = label(tr("Before the first plan"), bold=True, scale=1.3)
        need = label(tr("The solver needs a one-time download of its packages."))
        self._offer = holder(column(welcome, need, self.set_up_button, None, margin=16))
        self._pages = QStackedWidget()
        self._pages.addWidget(self.panel)
        self._pages.addWidget(self._offer)
        self._pages.setMinimumWidth(_LEAST_WIDTH * self.fontMetrics().height())
        self.setWidget(self._pages)
        self.action = QAction(icon(), tr("Bus planning panel"), self)
        self.action.setCheckable(True)
        self.action.triggered.connect(self._toggle)
        self.visibilityChanged.connect(self._shown)
        QgsApplication.taskManager().allTasksFinished.connect(self._tasks_ended)
        self.panel.editor.entered.connect(self._make_room)
        self.closed.connect(self.panel.put_away)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        self.hide()
        iface.addToolBarIcon(self.action)
        iface.addPluginToMenu(TITLE, self.action)

    def unload(self) -> None:
        self._memory.close()
        self.panel.close_down()
        self._iface.removePluginMenu(TITLE, self.action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.removeDockWidget(self)
        sip.delete(self)

    def _toggle(self, wanted: bool) -> None:
        if wanted:
            self._choose_page()
            self.setUserVisible(True)
            # Qt gives a new dock its least width, at which the routes' names are cut short.
            if self.width() < (_LEAST_WIDTH + 1) * self.fontMetrics().height():
                width = _USUAL_WIDTH * self.fontMetrics().height()
                self._iface.mainWindow().resizeDocks([self], [width], Qt.Orientation.Horizontal)
        else:
            self.close()

    def _make_room(self) -> None:
        window = self._iface.mainWindow()
        if self.width() < (
            width := min(_EDITING_WIDTH * self.fontMetrics().height(), window.width() * 4 // 9)
        ):
            window.resizeDocks([self], [width], Qt.Orientation.Horizontal)

    def _shown(self, visible: bool) -> None:
        self.action.setChecked(visible)
        if visible:
            self._choose_page()

    def _choose_page(self) -> None:
        self._pages.setCurrentWidget(self.panel if is_set_up() else self._offer)

    def _set_up(self) -> None:
        if is_set_up():
            self._choose_page()
        else:
            show_setup(self._iface.mainWindow()).start()

    @pyqtSlot()
    def _tasks_ended(self) -> None:
        """A set-up is a task, wherever it was started."""
        if self._offer.isVisible():
            self._choose_page()


def install(iface: Any) -> Dock:
    return Dock(iface)
