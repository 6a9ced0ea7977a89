"""The plugin's menu, and the offer to set up the solver."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QAction, QPushButton

from ..solver.files.styles.legends import single
from ..solver.files.styles.qml import style
from ..solver.files.styles.scenery import scenery_style
from ..solver.files.styles.symbols import GREY, fill
from ..solver.i18n import RESOURCES, language, tr
from .install.dialog import SetupDialog, show_setup
from .install.finding import is_set_up
from .styles import add_group, apply_style
from .toolbox.algorithm import icon

TITLE = "&busweb"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._offer: Any = None
        self.actions = [
            self._action(tr("Plan from layers…"), self._plan),
            self._action(tr("Try the sample town…"), self._try_sample),
            self._action(tr("Set up the solver…"), self._set_up),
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

    def _plan(self, **parameters: object) -> None:
        import processing

        if is_set_up():
            processing.execAlgorithmDialog("busweb:planfromlayers", parameters)
        else:
            self._set_up()

    def _try_sample(self) -> None:
        self._plan(**open_sample(QgsProject.instance()))

    def _dialog(self) -> SetupDialog:
        self._withdraw_offer()
        return show_setup(self._iface.mainWindow())

    def _set_up(self) -> None:
        self._dialog()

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


def open_sample(project: QgsProject) -> dict[str, object]:
    """Add the synthetic town to a project, and return parameters that plan it."""
    # A copy, since Windows cannot upgrade a plugin while one of its files is open.
    folder = Path(QgsProcessingUtils.generateTempFilename("sample"))
    shutil.copytree(RESOURCES / "sample", folder)
    layers = {
        "ROADS": QgsVectorLayer(f"{folder / 'town.gpkg'}|layername=roads", tr("Roads"), "ogr"),
        "ZONES": QgsVectorLayer(f"{folder / 'town.gpkg'}|layername=areas", tr("Small areas"), "ogr"),
        "DEMAND": QgsVectorLayer(str(folder / "od.csv"), tr("OD table"), "ogr"),
    }
    apply_style(layers["ROADS"], scenery_style("roads", False) or "")
    apply_style(layers["ZONES"], style(single(tr("Small areas"), fill("#f4f1e4", GREY))))
    add_group(project, tr("Sample town (synthetic)"), layers.values())
    names = "name_ja" if language() == "ja" else "name"
    return {**{name: layer.id() for name, layer in layers.items()}, "ZONE_NAME": names, "MERGE_TO": 25}
