"""What the desktop tour is too slow, or too orderly, to show of the editor."""

import pytest
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

Key, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def page(valley):
    valley.press(valley.panel.footer.improve_button)
    valley.settle()
    return valley.panel.editor


def begin(page, row, column, text):
    grid = page.trips.grid
    grid.setCurrentCell(row, column)
    QTest.keyClicks(grid, text[0])
    QTest.keyClicks(line := grid.indexWidget(grid.currentIndex()), text[1:])
    return line


def enter(planner, page, row, column, text):
    """Without waiting for the solver."""
    QTest.keyClick(line := begin(page, row, column, text), Key.Key_Return)
    planner.wait_for(lambda: page.trips.grid.indexWidget(page.trips.grid.currentIndex()) is not line, 5)


def times(page, row=0):
    grid = page.trips.grid
    return [grid.item(row, column).text() for column in range(len(grid.keys))]


def test_quick_typing_lands_in_order_and_trips_keep_their_columns(valley, page):
    assert times(page) == ["07:00", "12:00", "16:00"]
    enter(valley, page, 0, 0, "1300")
    enter(valley, page, 1, 0, "14:35")
    enter(valley, page, 0, 3, "9")
    line = begin(page, 0, len(page.trips.grid.keys), "10")
    valley.settle()
    QTest.keyClicks(line, "15")
    QTest.keyClick(line, Key.Key_Return)
    valley.settle()
    assert times(page) == ["14:30", "12:00", "16:00", "09:00", "10:15"]
    marked = [
        page.trips.grid.item(0, column).background().style() != Qt.BrushStyle.NoBrush for column in range(5)
    ]
    assert marked == [True, False, False, True, True]
    valley.press(page.trips.sort_button)
    assert times(page) == ["09:00", "10:15", "12:00", "14:30", "16:00"]


def test_keys_alter_several_trips_and_undo_even_a_deleted_scenario(valley, page):
    grid = page.trips.grid
    page.trips.grid.take(grid.keys[0], 1, "－")
    page.trips.grid.take(grid.keys[1], 0, "soon")
    assert valley.message.startswith("Type a time")
    valley.settle()
    assert grid.item(1, 0).font().strikeOut() and not grid.item(1, 1).font().strikeOut()
    grid.setFocus()
    grid.choose(grid.keys[1:])
    grid.take(grid.keys[1], 0, "＋１０")
    QTest.keyClick(grid, Key.Key_Delete)
    valley.settle()
    assert [one["action"] for one in grid.grid["trips"].values()] == ["reroute", "drop", "drop"]
    page.menu.actions()[-1].trigger()
    valley.settle()
    assert not page.session.view["changes"]
    for _ in range(2):
        QTest.keyClick(grid, Key.Key_Z, CONTROL)
    valley.settle()
    assert times(page) == ["07:00", "12:10", "16:10"]


def test_the_editor_outlives_its_solver_and_its_layers_and_gives_the_map_back(valley, project):
    canvas, page = valley.desktop.canvas, valley.panel.editor
    canvas.setMapTool(pan := QgsMapToolPan(canvas))
    valley.turn_to(page)
    valley.panel.backend.interrupt()
    project.removeAllMapLayers()
    enter(valley, page, 0, 0, "+5")
    valley.settle()
    assert times(page)[0] == "07:05" and project.mapLayersByName("Residents (Timetable)")
    valley.dock.close()
    assert canvas.mapTool() is pan and page.session.history.now.shown.changes
    canvas.unsetMapTool(pan)
