"""The real dock in a window with a real map, and a planner who works it with the mouse."""

import json

import pytest
from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMainWindow
from valley import write_valley

from busweb.plugin.panel import deliver, dock, runs

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Desktop(QMainWindow):
    """The part of QGIS's window and `iface` that the panel uses."""

    def __init__(self):
        super().__init__()
        self.canvas, self.toolbar, self.menu = (
            QgsMapCanvas(),
            self.addToolBar(""),
            self.menuBar().addMenu("Plugins"),
        )
        project = QgsProject.instance()
        self.bridge = QgsLayerTreeMapCanvasBridge(project.layerTreeRoot(), self.canvas, self)
        self.bridge.setAutoSetupOnFirstLayer(False)
        project.crsChanged.connect(self.follow_crs)
        self.setCentralWidget(self.canvas)
        self.resize(1000, 700)
        self.show()

    def follow_crs(self):
        self.canvas.setDestinationCrs(QgsProject.instance().crs())

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addPluginToMenu(self, _title, action):
        self.menu.addAction(action)

    def removePluginMenu(self, _title, action):
        self.menu.removeAction(action)


class Planner:
    def __init__(self, desktop, wait_for):
        self.desktop, self.wait_for = desktop, wait_for
        self.dock = dock.install(desktop)
        self.panel = self.dock.panel

    def open_panel(self):
        if not self.dock.isVisible():
            self.press(self.desktop.toolbar.widgetForAction(self.dock.action))

    def press(self, widget, at=None):
        QCoreApplication.processEvents()
        assert widget.isVisible() and widget.isEnabled()
        QTest.mouseClick(widget, LEFT, PLAIN, at or widget.rect().center())

    def settle(self):
        panel = self.panel
        QCoreApplication.processEvents()
        queues = panel.sketch.jobs, panel.guesses.jobs, panel.editor.session
        self.wait_for(lambda: panel.footer.task is None and all(one.idle for one in queues))

    def set(self, **values):
        for key, value in values.items():
            self.panel.form.editors[key].put({"layer": value.id()} if hasattr(value, "id") else value)
        self.settle()

    def plan(self):
        count = len(self.panel.runs)
        self.press(self.panel.footer.plan_button)
        self.settle()
        assert len(self.panel.runs) == count + 1, self.message
        return self.panel.runs[-1]

    def turn_to(self, page):
        bar = self.panel.tabs.tabBar()
        self.press(bar, bar.tabRect(self.panel.tabs.indexOf(page)).center())
        self.settle()
        assert page.isVisible(), self.message

    def press_cell(self, table, row, column):
        QCoreApplication.processEvents()
        cell = table.visualItemRect(table.item(row, column))
        self.press(table.viewport(), QPoint(cell.left() + 9, cell.center().y()))
        self.settle()

    def click_zones(self, *zones, button=LEFT, keys=PLAIN, beside_m=0):
        """All the clicks are made before any answer comes, as by a quick hand."""
        canvas, town = self.desktop.canvas, self.panel.sketch.ready.town
        transform = QgsCoordinateTransform(
            town.crs, canvas.mapSettings().destinationCrs(), QgsProject.instance()
        )
        for zone in zones:
            x, y = town.nodes[zone]
            pixel = canvas.getCoordinateTransform().transform(
                transform.transform(QgsPointXY(x + beside_m, y))
            )
            QTest.mouseClick(canvas.viewport(), button, keys, QPoint(round(pixel.x()), round(pixel.y())))
        self.settle()

    @property
    def message(self):
        return self.panel.footer.message.text()

    @property
    def drawn(self):
        return [list(route.zones) for route in self.panel.sketch.history.now.routes]


@pytest.fixture(scope="session")
def desktop(plugin):
    window = Desktop()
    yield window
    window.canvas.stopRendering()
    QgsProject.instance().crsChanged.disconnect(window.follow_crs)
    sip.delete(window)


@pytest.fixture(scope="session")
def seated(desktop, wait_for):
    """One dock for most tests, whose solver stays warm. `seated.again()` installs it anew."""

    class Seat:
        planner = Planner(desktop, wait_for)

        def again(self):
            self.planner = Planner(desktop, wait_for)
            return self.planner

    seat = Seat()
    yield seat
    seat.planner.dock.unload()


@pytest.fixture
def opened(monkeypatch):
    """The files that would have been opened in another program."""
    files = []
    monkeypatch.setattr(deliver, "open_outside", files.append)
    return files


@pytest.fixture
def planner(seated, project, tmp_path, monkeypatch, opened):
    monkeypatch.setattr(runs, "documents", lambda: tmp_path / "Documents")
    project.clear()
    seated.planner.open_panel()
    return seated.planner


@pytest.fixture
def hamlet(planner, project, squares):
    """The planner, with two vehicles for the six squares: 01 02 03 in a row, and 04 05 06 north of them."""
    project.setCrs(squares.crs())
    planner.desktop.canvas.setExtent(squares.extent().buffered(500))
    planner.set(model="direct", zones=squares, population="people", vehicles=2)
    return planner


@pytest.fixture
def valley(planner, tmp_path):
    """The planner, with the three files of the synthetic valley."""
    write_valley(tmp_path)
    files = {"feed": "today.zip", "residents": "residents.csv", "places": "places.csv"}
    planner.set(**{key: {"file": str(tmp_path / name)} for key, name in files.items()})
    return planner


@pytest.fixture(scope="session")
def saved():
    """saved(run): what its plan.json holds."""
    return lambda run: json.loads((run.folder / "plan.json").read_bytes())
