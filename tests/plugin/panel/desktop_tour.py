"""Run by a real QGIS for test_desktop.py: press each button that leads out of the panel."""

import faulthandler
import gc
import json
import os
import sys
import traceback
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox
from qgis.utils import iface

import busweb
from busweb.plugin.install.dialog import SetupDialog
from busweb.plugin.panel.deliver import ReportDialog
from busweb.plugin.panel.dock import Dock

seen = {"plugin": busweb.__file__, "opened": [], "errors": [], "windows": []}
panel = iface.mainWindow().findChild(Dock).panel


class Viewer(QObject):
    @pyqtSlot(QUrl)
    def show(self, url):
        seen["opened"].append(url.toLocalFile())


def wait_until(condition):
    QTest.qWait(50)
    while not condition():
        QTest.qWait(50)


def press(button, at=None):
    # A dialog that nothing holds would lose its buttons here.
    gc.collect()
    assert button.isVisible() and button.isEnabled(), panel.footer.message.text()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=at or button.rect().center())
    wait_until(lambda: panel.footer.task is None)


def choose(menu, place):
    press(menu, menu.actionGeometry(menu.actions()[place]).center())
    # With no window manager, the focus comes back late, and would close the next menu.
    QTest.qWait(700)


def from_plugin_menu(place):
    (menu,) = [entry.menu() for entry in iface.pluginMenu().actions() if entry.text().endswith("busweb")]
    menu.popup(iface.mainWindow().pos())
    choose(menu, place)


def window(kind):
    (found,) = [one for one in QApplication.topLevelWidgets() if isinstance(one, kind) and one.isVisible()]
    return found


def close_dialog():
    dialog = window(QgsProcessingAlgorithmDialogBase)
    seen["windows"].append(dialog.algorithm().id())
    dialog.close()


def through_the_panel():
    from_plugin_menu(0)
    press(panel.form.sample_button)
    panel.form.editors["time_limit_s"].put(1)
    press(panel.footer.plan_button)
    assert panel.runs, panel.footer.message.text()
    seen["folder"] = str(panel.runs[0].folder)
    press(panel.result.folder_button)
    for place in range(3):
        press(panel.result.timetable_button)
        choose(panel.result.timetable_menu, place)
    dialog = window(QgsProcessingAlgorithmDialogBase)
    press(dialog.runButton())
    wait_until(dialog.runButton().isEnabled)
    close_dialog()
    press(panel.result.report_button)
    press(window(ReportDialog).buttons.button(QDialogButtonBox.StandardButton.Ok))
    seen["layouts"] = len(QgsProject.instance().layoutManager().printLayouts())
    tabs = panel.tabs.tabBar()
    press(tabs, tabs.tabRect(panel.tabs.indexOf(panel.compare)).center())
    press(panel.compare.gains_button)
    choose(panel.compare.gains_menu, 0)
    seen["ticked"] = [
        one.name() for one in QgsProject.instance().layerTreeRoot().findGroups() if one.isVisible()
    ]


def through_the_menu():
    from_plugin_menu(1)
    close_dialog()
    from_plugin_menu(2)
    seen["windows"].append(window(QgsModelDesignerDialog).model().name())
    from_plugin_menu(3)
    dialog = window(SetupDialog)
    seen["windows"].append(type(dialog).__name__)
    iface.mainWindow().findChild(Dock).close()
    press(dialog.panel_button)
    assert panel.isVisible() and not dialog.isVisible()
    from_plugin_menu(4)
    wait_until(lambda: dialog.task is None)
    seen["checked"] = dialog.status.text()


def main():
    # A modal dialog would wait for ever: this says where.
    faulthandler.dump_traceback_later(240, exit=True, file=sys.__stderr__)
    viewer = Viewer()
    QDesktopServices.setUrlHandler("file", viewer, "show")
    # QGIS would show an exception in a dialog, and wait for ever.
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        through_the_panel()
        through_the_menu()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    (Path.home() / "seen.json").write_text(json.dumps(seen))
    panel.backend.close()
    os._exit(0)


QTimer.singleShot(0, main)
