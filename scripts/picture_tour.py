"""Run by QGIS for make_pictures.py: edit the sample town, and leave panel.png in the home folder."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar, QWidget
from qgis.utils import iface

from busweb.plugin.panel.dock import Dock
from busweb.plugin.panel.panel import Panel


def wait_until(condition: Callable[[], bool]) -> None:
    QTest.qWait(500)
    while not condition():
        QTest.qWait(100)


def press(button: QWidget, panel: Panel) -> None:
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    wait_until(lambda: panel.footer.task is None and panel.guesses.jobs.idle and panel.editor.session.idle)


def picture_panel() -> None:
    """With one trip moved, one dropped and one added."""
    window, canvas = iface.mainWindow(), iface.mapCanvas()
    for part in (*window.findChildren(QDockWidget), *window.findChildren(QToolBar)):
        if part.parent() is window and part.objectName() not in ("mFileToolBar", "mMapNavToolBar"):
            part.hide()
    window.statusBar().hide()
    window.setGeometry(0, 0, 1280, 760)
    dock = window.findChild(Dock)
    dock.action.trigger()
    panel, grid = dock.panel, dock.panel.editor.trips.grid
    for button in (panel.form.sample_button, panel.footer.improve_button):
        press(button, panel)
    grid.take(grid.keys[1], 0, "+40")
    panel.editor.session.do("drop", trips=[grid.keys[3]])
    grid.take("", 0, "15:00")
    wait_until(lambda: panel.editor.session.idle)
    grid.horizontalScrollBar().setValue(0)
    (homes,) = (layer for layer in canvas.layers() if "shade" in layer.fields().names())
    panel.view.look_at(homes.extent(), homes.crs(), always=True)
    iface.messageBar().clearWidgets()
    wait_until(lambda: not canvas.isDrawing())
    window.grab().save(str(Path.home() / "panel.png"))


def main() -> None:
    try:
        picture_panel()
    except Exception:  # QGIS would show it in a dialog, and wait for ever.
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    QgsProject.instance().clear()
    iface.actionExit().trigger()


QTimer.singleShot(0, main)
