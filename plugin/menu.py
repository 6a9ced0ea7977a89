"""The plugin's menu, and the offer to set up the solver."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QAction

from ..solver.base.i18n import RESOURCES, tr
from .install.dialog import SetupDialog, show_setup
from .install.finding import is_set_up
from .toolbox.algorithm import icon
from .windows import close_all, offer, show_dialog, withdraw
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
            self._offer = offer(
                iface.messageBar(),
                tr("The solver needs a one-time download of its packages."),
                tr("Set up"),
                lambda: self._dialog().start(),
                Qgis.MessageLevel.Info,
            )

    def unload(self) -> None:
        close_all()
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
        """QGIS has no stable way to open its designer, so a copy joins the toolbox, which can edit it."""
        example = in_language(RESOURCES / "models" / "web_demand_plan.model3")
        copy = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models", f"busweb_{example.name}")
        if not copy.exists():
            # The example runs without its copy.
            with suppress(OSError):
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(example, copy)
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(example))
        if models := QgsApplication.processingRegistry().providerById("model"):
            models.refreshAlgorithms()
            model.setProvider(models)
        show_dialog(model, {})

    def _dialog(self) -> SetupDialog:
        if self._offer is not None:
            withdraw(self._offer)
        return show_setup(self._iface.mainWindow())
