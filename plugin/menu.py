"""The plugin's menu, and the offer to set up the solver."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QAction, QPushButton

from ..solver.base.i18n import RESOURCES, tr
from .install.dialog import SetupDialog, show_setup
from .install.finding import is_set_up
from .toolbox.algorithm import icon
from .toolbox.dialogs import show_dialog
from .wording import in_language

TITLE = "&busweb"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._offer: Any = None
        self.actions = [
            self._action(tr("Plan from layers…"), self._plan),
            self._action(tr("Example model…"), self._open_model),
            self._action(tr("Set up the solver…"), self._dialog),
            self._action(tr("Check installation"), lambda: self._dialog().check()),
        ]
        self.actions[0].setIcon(icon())
        for action in self.actions:
            iface.addPluginToMenu(TITLE, action)
        if not is_set_up():
            self._offer_set_up()

    def unload(self) -> None:
        self._withdraw_offer()
        for action in self.actions:
            self._iface.removePluginMenu(TITLE, action)
            action.deleteLater()
        for dialog in self._iface.mainWindow().findChildren(SetupDialog):
            dialog.deleteLater()

    def _action(self, title: str, act: Callable[[], object]) -> QAction:
        action = QAction(title, self._iface.mainWindow())
        # On macOS, Qt would take "Set up" for the application's own preferences.
        action.setMenuRole(QAction.MenuRole.NoRole)
        action.triggered.connect(lambda: act())
        return action

    def _plan(self) -> None:
        if is_set_up():
            show_dialog("busweb:planfromlayers", {})
        else:
            self._dialog()

    def _open_model(self) -> None:
        """It is given no file, so that saving it cannot overwrite the plugin's own."""
        from processing.modeler.ModelerDialog import ModelerDialog

        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(in_language(RESOURCES / "models" / "web_demand_plan.model3")))
        ModelerDialog.create(model).show()

    def _dialog(self) -> SetupDialog:
        self._withdraw_offer()
        return show_setup(self._iface.mainWindow())

    def _offer_set_up(self) -> None:
        bar = self._iface.messageBar()
        self._offer = bar.createMessage("busweb", tr("The solver needs a one-time download of its packages."))
        button = QPushButton(tr("Set up"))
        button.clicked.connect(lambda: self._dialog().start())
        self._offer.layout().addWidget(button)
        bar.pushWidget(self._offer, Qgis.MessageLevel.Info, 0)

    def _withdraw_offer(self) -> None:
        if self._offer is not None and not sip.isdeleted(self._offer):
            self._iface.messageBar().popWidget(self._offer)
        self._offer = None
