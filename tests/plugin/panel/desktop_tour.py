"""Run by a real QGIS for test_desktop.py: work the plugin by clicks, and note what is seen.

The tour keeps no window between clicks, and collects garbage: one that the plugin does not hold is then lost.
"""

import faulthandler
import gc
import json
import math
import os
import sys
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QDockWidget,
    QLineEdit,
    QMessageBox,
    QPushButton,
)
from qgis.utils import iface

HOME = Path.home()
seen = {"opened": [], "errors": [], "windows": [], "maps": {}, "editor": {}}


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
    iface.mainWindow().setGeometry(0, 0, 1366, 705)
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


def editor():
    return panel().editor


def settle():
    wait_until(lambda: panel().footer.task is None and editor().session.idle and panel().guesses.jobs.idle)


def work(widget, at=None):
    press(widget, at)
    settle()


def pick(combo, text):
    """By the keys, since a list that drops down needs a window manager."""
    place = next(n for n in range(combo.count()) if text in combo.itemText(n))
    while combo.currentIndex() != place:
        QTest.keyClick(combo, Qt.Key.Key_Down if place > combo.currentIndex() else Qt.Key.Key_Up)
    settle()


def tab(title):
    tabs = editor().tabs
    work(
        tabs, tabs.tabRect(next(n for n in range(tabs.count()) if tabs.tabText(n).startswith(title))).center()
    )


def cell(row, column, text=""):
    grid = editor().trips.grid
    grid.scrollTo(index := grid.model().index(row, column))
    press(grid.viewport(), grid.visualRect(index).center())
    if text:
        QTest.keyClicks(grid, text[0])
        QTest.keyClicks(line := grid.indexWidget(index), text[1:])
        QTest.keyClick(line, Qt.Key.Key_Return)
        settle()


def on_map(degrees, button=Qt.MouseButton.LeftButton, name=""):
    canvas, project = iface.mapCanvas(), QgsProject.instance()
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    pixel = canvas.getCoordinateTransform().transform(transform.transform(QgsPointXY(*degrees)))
    QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))
    answer(name) if name else settle()


def answer(text=""):
    if text:
        QTest.keyClicks(window().findChild(QLineEdit), text)
    work(window().findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))


def from_scenario_menu(place):
    press(editor().menu_button)
    choose(editor().menu, place)
    settle()


def texts(table):
    rows, columns = range(table.rowCount()), range(table.columnCount())
    return [[item.text() if (item := table.item(row, column)) else "" for column in columns] for row in rows]


def note(step):
    """What the page shows after a step."""
    page = editor()
    seen["editor"][step] = {
        "tiles": {key: tile.value for key, tile in page.headline.tiles.items()},
        "verdict": page.verdict.text(),
        "clashes": page.clashes.text(),
        "changes": [one["text"] for one in page.session.view["changes"]],
        "grid": texts(page.trips.grid),
        "point": [page.point_title.text(), *texts(page.point)],
        "legend": [rule.label() for rule in layer("Residents").renderer().rootRule().children()],
        "shades": sorted(layer("Residents").uniqueValues(1)),
    }


def layer(name):
    (found,) = QgsProject.instance().mapLayersByName(f"{name} (Timetable)")
    return found


def see_today():
    work(panel().form.sample_button)
    (routes,) = QgsProject.instance().mapLayersByName("Routes (Today)")
    seen["today's routes"] = routes.featureCount()
    work(panel().footer.improve_button)
    tab("Areas")
    pick(editor().shading, "Ease: clinic")
    seen["worst served"] = texts(editor().settlements)
    note("today")
    pick(editor().shading, "worst served")
    tab("Times")


def edit_times():
    trips = editor().trips
    cell(2, 0, "+45")
    note("typed")
    cell(0, len(trips.grid.keys), "1900")
    cell(0, len(trips.grid.keys) - 1)
    work(trips.buttons["copy"])
    cell(0, 1)
    work(trips.buttons["drop"])
    note("added and dropped")
    for _ in range(3):
        work(editor().undo_button)
    note("undone")
    cell(0, 2)
    work(trips.buttons["lock"])
    tab("Diagram")
    line = dict(trips.diagram.lines())[trips.grid.keys[1]]
    at = line[len(line) // 3].toPoint()
    QTest.mousePress(trips.diagram, Qt.MouseButton.LeftButton, pos=at)
    later = QPoint(round(trips.diagram.x_of(20) - trips.diagram.x_of(0)), 0)
    QTest.mouseRelease(trips.diagram, Qt.MouseButton.LeftButton, pos=at + later)
    settle()
    note("dragged")


def ask_the_map():
    stops, homes = editor().trips.shown["stops"], editor().clicks.layers["homes"]["features"]
    on_map(stops[2]["at"])
    note("stop")
    places = [at for at, _ in editor().clicks.layers["stops"]["features"]]
    losers = (at for (at, _), shade in zip(homes, editor().session.view["shades"][1]) if shade == 2)
    on_map(max(losers, key=lambda at: min(math.dist(at, one) for one in places)))
    note("home")
    pick(editor().clicks.mode, "how far")
    on_map(stops[0]["at"])
    note("pin")


def suggest_and_repair():
    pick(editor().clicks.mode, "look")
    tab("Changes")
    press(editor().changes.limits_button)
    for key, value in {"time_limit_s": 2, "hours": 20, "vehicles": 4, "drivers": 4}.items():
        window().editors[key].put(value)
    answer()
    work(editor().repair_button)
    note("repaired")
    from_scenario_menu(0)
    work(editor().suggest_button)
    note("suggested")
    listed = editor().changes.list
    work(listed.viewport(), QPoint(12, listed.visualItemRect(listed.item(0)).center().y()))
    note("unticked")


def edit_ways():
    from_scenario_menu(0)
    from_scenario_menu(2)
    answer("Hill <b>bus")
    tab("Times")
    stops, mode = [stop["at"] for stop in editor().trips.shown["stops"]], editor().clicks.mode
    west, north = min(editor().clicks.layers["homes"]["features"])[0]
    pick(mode, "skip")
    on_map(stops[-3])
    pick(mode, "divert")
    on_map((west, north), name="Far Farm")
    pick(mode, "extend")
    on_map((west, north + 0.01), name="Pass")
    pick(mode, "move")
    on_map(stops[0])
    on_map((stops[0][0] + 0.002, stops[0][1]))
    pick(mode, "draw")
    on_map(stops[-5])
    on_map((west, north))
    on_map((west, north), Qt.MouseButton.RightButton, name="Farm bus")
    note("ways")


def publish():
    tab("Scenarios")
    seen["side by side"] = editor().side_by_side._shown["head"]
    press(editor().publish_button)
    answer()
    wait_until(lambda: panel().footer.message.text())
    # Every project that is saved and reopened after this would be slow with it.
    QgsProject.instance().layoutManager().clear()
    turn_to(panel().form)


def plan():
    panel().form.editors["time_limit_s"].put(1)
    # Within today's hours, so short a search might hand back today's service.
    panel().form.editors["hours"].put(17)
    press(panel().footer.plan_button)
    assert panel().runs, panel().footer.message.text()
    seen["folder"] = str(panel().runs[0].folder)


def save_from_every_page():
    for name in ("form", "compare", "result"):
        turn_to(getattr(panel(), name))
        save(name)
    work(panel().result.sketch_button)
    note("plan")
    seen["plan's problems"] = panel().result.problems.text()
    save("altered")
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
        scenarios = {one.name: len(one.changes) for one in editor().session.history.now.each}
        seen["maps"][path.stem] = {"drawn": drawn, "runs": len(panel().runs), "scenarios": scenarios}


def reload_while_busy():
    """An upgrade takes the plugin away from under its map tool and its windows."""
    if not panel().isVisible():
        from_plugin_menu(0)
    turn_to(editor())
    settle()
    pick(editor().scenarios, "Hill")
    note("ways")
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
    "first": (
        *(install, see_today, edit_times, ask_the_map, suggest_and_repair, edit_ways, publish),
        *(plan, save_from_every_page, deliver, through_the_menu, open_the_offered_pdf),
    ),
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
        iface.mainWindow().grab().save(str(HOME / "failed.png"))
    finish()
    QDesktopServices.unsetUrlHandler("file")
    QgsProject.instance().setDirty(False)
    iface.actionExit().trigger()


QTimer.singleShot(0, main)
