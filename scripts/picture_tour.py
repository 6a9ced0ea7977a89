"""Run by QGIS for make_pictures.py: plan the sample town, and leave pictures in the home folder."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable
from pathlib import Path

import processing
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface

from busweb.plugin.panel.dock import Dock
from busweb.plugin.report.poster import write_map
from busweb.solver.base.i18n import RESOURCES, language, tr


def wait_until(condition: Callable[[], bool]) -> None:
    QTest.qWait(500)
    while not condition():
        QTest.qWait(100)


def picture_panel() -> Path:
    """Returns the folder of the plan."""
    window, canvas = iface.mainWindow(), iface.mapCanvas()
    for part in (*window.findChildren(QDockWidget), *window.findChildren(QToolBar)):
        if part.parent() is window and part.objectName() not in ("mFileToolBar", "mMapNavToolBar"):
            part.hide()
    window.statusBar().hide()
    window.setGeometry(0, 0, 1280, 860)
    dock = window.findChild(Dock)
    dock.action.trigger()
    for button in (dock.panel.form.sample_button, dock.panel.footer.plan_button):
        QTest.qWait(500)
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    wait_until(lambda: dock.panel.footer.task is None)
    if not dock.panel.runs:
        raise RuntimeError(dock.panel.footer.message.text())
    wait_until(lambda: not canvas.isDrawing())
    iface.messageBar().clearWidgets()
    # The path of this script's scratch folder would mean nothing to a reader.
    dock.panel.result.place.hide()
    wait_until(lambda: not canvas.isDrawing())
    window.grab().save(str(Path.home() / "panel.png"))
    return dock.panel.runs[0].folder


def picture_outputs(plan: Path) -> None:
    credits = tr("Aonagi is a synthetic town: every shape, name and figure is invented.")
    scenery = [f"{RESOURCES / 'sample' / 'town.gpkg'}|layername={name}" for name in ("roads", "river", "sea")]
    write_map(plan, Path.home() / "map.qgz", Path.home() / "map.png", background=scenery, credits=credits)
    processing.run(
        "busweb:report", {"PLAN": str(plan), "CREDITS": credits, "OUT": str(Path.home() / "report.pdf")}
    )


def main() -> None:
    try:
        plan = picture_panel()
        if language() == "en":
            picture_outputs(plan)
    except Exception:  # QGIS would show it in a dialog, and wait for ever.
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    QgsProject.instance().clear()
    iface.actionExit().trigger()


QTimer.singleShot(0, main)
