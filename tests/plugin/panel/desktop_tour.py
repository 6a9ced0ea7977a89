"""Run by a real QGIS for test_desktop.py: work the plugin by clicks, and note what is seen.

The tour keeps no window between clicks, and collects garbage: one that the plugin does not hold is then lost.
"""

import faulthandler
import gc
import json
import os
import sys
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDialogButtonBox, QDockWidget, QMessageBox, QPushButton
from qgis.utils import iface

HOME = Path.home()
seen = {"opened": [], "errors": [], "windows": [], "maps": {}}


class Viewer(QObject):
    @pyqtSlot(QUrl)
    def show(self, url):
        seen["opened"].append(url.toLocalFile())


def dock():
    return iface.mainWindow().findChild(QDockWidget, "buswebPanel")


def panel():
    return dock().panel


def window():
    gc.collect()
    (found,) = [one for one in QApplication.topLevelWidgets() if isinstance(one, QDialog) and one.isVisible()]
    return found


def wait_until(condition):
    QTest.qWait(50)
    while not condition():
        QTest.qWait(50)
    gc.collect()


def press(button, at=None, until=lambda: not QgsApplication.taskManager().countActiveTasks()):
    gc.collect()
    assert button.isVisible() and button.isEnabled(), panel().footer.message.text()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=at or button.rect().center())
    gc.collect()
    wait_until(until)
    QTest.qWait(50)


def named(text, parent):
    (found,) = [one for one in parent.findChildren(QPushButton) if one.text() == text and one.isVisible()]
    return found


def choose(menu, place):
    press(menu, menu.actionGeometry(menu.actions()[place]).center())
    # With no window manager, the focus comes back late, and would close the next menu.
    QTest.qWait(700)


def from_plugin_menu(place):
    (menu,) = [entry.menu() for entry in iface.pluginMenu().actions() if entry.text().endswith("busweb")]
    menu.popup(iface.mainWindow().pos())
    choose(menu, place)


def turn_to(page):
    tabs = panel().tabs
    press(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())


def close_algorithm():
    seen["windows"].append(window().algorithm().id())
    window().close()


def save(name=""):
    if name:
        QgsProject.instance().setFileName(str(HOME / f"{name}.qgz"))
    iface.actionSaveProject().trigger()
    assert not QgsProject.instance().isDirty()


def ticked():
    return [one.name() for one in QgsProject.instance().layerTreeRoot().findGroups() if one.isVisible()]


def install():
    pyplugin_installer.instance().installFromZipFile(str(next(HOME.glob("busweb-*.zip"))))
    seen["plugin"] = sys.modules["busweb"].__file__
    if "BUSWEB_PYTHON" in os.environ:
        from_plugin_menu(3)
    else:
        gc.collect()
        press(named("Set up", iface.messageBar()))
    seen["set up"] = window().status.text()
    press(window().panel_button)
    assert panel().isVisible()


def plan():
    press(panel().form.sample_button)
    panel().form.editors["time_limit_s"].put(1)
    press(panel().footer.plan_button)
    assert panel().runs, panel().footer.message.text()
    seen["folder"] = str(panel().runs[0].folder)


def save_from_every_page():
    for name in ("form", "compare", "result"):
        turn_to(getattr(panel(), name))
        save(name)
    press(panel().result.sketch_button)
    wait_until(lambda: "Sketch" in ticked())
    save("sketch")
    turn_to(panel().result)


def deliver():
    press(panel().result.folder_button)
    for place in range(3):
        press(panel().result.timetable_button)
        choose(panel().result.timetable_menu, place)
    window().setParameters({"AGENCY_NAME": "Aonagi Bus", "DAY_START": "07:41"})
    press(window().runButton())
    close_algorithm()
    press(panel().result.report_button)
    press(
        window().buttons.button(QDialogButtonBox.StandardButton.Ok),
        until=lambda: panel().footer.message.text(),
    )
    seen["layouts"] = len(QgsProject.instance().layoutManager().printLayouts())
    turn_to(panel().compare)
    press(panel().compare.gains_button)
    choose(panel().compare.gains_menu, 0)
    seen["ticked"] = ticked()
    seen["layers"] = [layer.name() for layer in QgsProject.instance().mapLayers().values()]
    save("delivered")


def through_the_menu():
    for place in (1, 2):
        from_plugin_menu(place)
        close_algorithm()
    seen["models"] = [
        one.id() for one in QgsApplication.processingRegistry().providerById("model").algorithms()
    ]
    from_plugin_menu(4)
    seen["checked"] = window().status.text()
    press(named("Close", window()))


def open_the_offered_pdf():
    sys.modules["busweb.plugin.report.waiting"].offer_pdf(iface.messageBar(), HOME / "offered.pdf")
    wait_until(lambda: True)
    press(named("Open the PDF", iface.messageBar()))


def reopen():
    for path in sorted(HOME.glob("*.qgz"), reverse=True):
        assert iface.addProject(str(path))
        wait_until(lambda: True)
        assert not QgsProject.instance().isDirty()
        save()
        drawn = [layer.name() for layer in iface.mapCanvas().layers()]
        routes = len(panel().sketch.history.now.routes)
        seen["maps"][path.stem] = {"drawn": drawn, "runs": len(panel().runs), "sketched": routes}


def reload_while_busy():
    """An upgrade takes the plugin away from under its map tool and its windows."""
    if not panel().isVisible():
        from_plugin_menu(0)
    turn_to(panel().sketch)
    wait_until(lambda: "Sketch" in ticked())
    from_plugin_menu(1)
    # As the toolbox would open it.
    (running := processing.createAlgorithmDialog("busweb:checkinstallation")).show()
    from_plugin_menu(3)
    press(running.runButton(), until=lambda: True)
    press(named("Check installation", iface.mainWindow()), until=lambda: True)
    utils.reloadPlugin("busweb")
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    left = (one for one in QApplication.topLevelWidgets() if isinstance(one, QDialog) and one.isVisible())
    seen["windows"] += [one.windowTitle() for one in left]
    seen["ticked"] = ticked()
    save()


TOURS = {
    "first": (install, plan, save_from_every_page, deliver, through_the_menu, open_the_offered_pdf),
    "again": (reopen, reload_while_busy),
}


def refuse_questions():
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        finish(f"QGIS asked: {box.text()}")
        os._exit(0)


def finish(*errors):
    seen["errors"] += errors
    (HOME / "seen.json").write_text(json.dumps(seen))


def main():
    watch = QTimer(timeout=refuse_questions)
    watch.start(500)
    # Any other modal dialog would wait for ever: this says where.
    faulthandler.dump_traceback_later(900, exit=True, file=sys.__stderr__)
    viewer = Viewer()
    QDesktopServices.setUrlHandler("file", viewer, "show")
    # QGIS would show an exception in a dialog, and wait for ever.
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        for step in TOURS[os.environ["BUSWEB_TOUR"]]:
            step()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    finish()
    QDesktopServices.unsetUrlHandler("file")
    QgsProject.instance().setDirty(False)
    iface.actionExit().trigger()


QTimer.singleShot(0, main)
