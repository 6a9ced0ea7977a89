import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from busweb.plugin.panel.route_table import PIN_COLUMN
from busweb.plugin.panel.routes import Route

RIGHT, SHIFT = Qt.MouseButton.RightButton, Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def page(hamlet):
    hamlet.turn_to(hamlet.panel.sketch)
    return hamlet.panel.sketch


def figures(page):
    return [tile.value for tile in page.tiles.shown]


def test_clicks_draw_and_alter_a_route_and_its_figures_follow(hamlet, page, project):
    hamlet.click_zones("01", "03")
    assert hamlet.drawn == [["01", "02", "03"]]
    # Two links of 3 km x 1.3 at 30 km/h and one dwell; 8 trips at 520.9 a km.
    assert [figures(page)[0], *figures(page)[2:]] == [
        "1,800",
        "16.6",
        f"{8 * 520.9 * 7.8:,.0f}",
    ]
    assert "No route serves these zones: 04, 05, 06." in page.problems.text()
    hamlet.wait_for(lambda: [layer.featureCount() for layer in project.mapLayersByName("Routes")] == [1], 20)

    hamlet.click_zones("02", beside_m=1000)
    assert hamlet.drawn == [["01", "04", "05", "06", "03"]]
    hamlet.click_zones("03")
    hamlet.click_zones("01", "02")
    assert hamlet.drawn == [["06", "05", "04", "01", "02"]]


def test_a_detour_and_a_click_that_cannot_be_followed(hamlet, page):
    hamlet.click_zones("01", "02")
    hamlet.click_zones("05", keys=SHIFT)
    assert hamlet.drawn == [["01", "04", "05", "02"]]
    hamlet.click_zones("03", "05")
    assert hamlet.drawn == [["01", "04", "05", "02", "03"]]
    assert "no way from 04 to 02" in hamlet.message


def test_undo_and_redo_by_button_and_by_key(hamlet, page):
    hamlet.click_zones("01", "02", "05")
    before = figures(page)
    hamlet.press(page.undo_button)
    QTest.keyClick(hamlet.desktop.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    hamlet.settle()
    assert hamlet.drawn == [["01"]] and figures(page) != before
    for _ in range(2):
        hamlet.press(page.redo_button)
        hamlet.settle()
    assert hamlet.drawn == [["01", "02", "05"]] and figures(page) == before
    hamlet.press(page.delete_button)
    hamlet.settle()
    assert hamlet.drawn == []
    hamlet.press(page.undo_button)
    hamlet.settle()
    assert hamlet.drawn == [["01", "02", "05"]]


def test_a_pinned_route_is_planned_around_and_keeps_its_number(hamlet, page, check_plan, saved):
    hamlet.click_zones("02", "03")
    hamlet.click_zones("03", button=RIGHT)
    hamlet.click_zones("01", "04", "05")
    hamlet.press_cell(page.table, 1, PIN_COLUMN)
    assert "pinned" in hamlet.panel.footer.plan_button.text()
    run = hamlet.plan()
    check_plan(run.folder)
    assert saved(run)["routes"][1:] == [["01", "04", "05"]]
    assert hamlet.desktop.canvas.mapTool() is not page.tool

    hamlet.press(hamlet.panel.result.sketch_button)
    hamlet.settle()
    assert hamlet.drawn == saved(run)["routes"] and page.history.now.pinned == {1: Route(("01", "04", "05"))}
    assert figures(page) == figures(hamlet.panel.result)
    assert page.problems.text() == "These routes keep every limit."


def test_a_sketch_is_kept_as_a_run_with_transfers(hamlet, check_plan, saved):
    page = hamlet.panel.sketch
    hamlet.set(model="transfers")
    hamlet.turn_to(page)
    hamlet.click_zones("01", "03", "06")
    hamlet.click_zones("06", button=RIGHT)
    hamlet.click_zones("04", "06")
    seen = figures(page)
    hamlet.press(page.keep_button)
    hamlet.settle()
    (run,) = hamlet.panel.runs
    assert run.title == "Sketch 1" and saved(run)["routes"] == [["01", "02", "03", "06"], ["04", "05", "06"]]
    assert seen[3] == f"{check_plan(run.folder)['route_min']:.1f}"


def test_clicks_land_in_any_coordinate_system_and_the_map_is_given_back(hamlet, project, squares):
    canvas, degrees = hamlet.desktop.canvas, QgsCoordinateReferenceSystem("EPSG:4326")
    project.setCrs(degrees)
    canvas.setExtent(
        QgsCoordinateTransform(squares.crs(), degrees, project).transformBoundingBox(squares.extent())
    )
    canvas.setMapTool(pan := QgsMapToolPan(canvas))
    hamlet.turn_to(hamlet.panel.sketch)
    hamlet.click_zones("04", "06", beside_m=-900)
    assert hamlet.drawn == [["04", "05", "06"]]
    hamlet.dock.close()
    assert canvas.mapTool() is pan and list(project.mapLayers().values()) == [squares]
    canvas.unsetMapTool(pan)


def test_a_sketch_is_not_read_on_other_zones(hamlet, page):
    hamlet.click_zones("01", "03")
    hamlet.press_cell(page.table, 0, PIN_COLUMN)
    hamlet.turn_to(hamlet.panel.form)
    hamlet.set(merge_to=4)
    hamlet.press(hamlet.panel.footer.plan_button)
    hamlet.settle()
    assert "drawn on other stops or zones" in hamlet.message and not hamlet.panel.runs
    hamlet.turn_to(page)
    hamlet.press(page.clear_button)
    hamlet.settle()
    assert hamlet.drawn == [] and not hamlet.message


def test_the_sketch_is_saved_with_the_project_but_its_layers_are_not(hamlet, page, project, tmp_path):
    hamlet.click_zones("01", "03")
    hamlet.press_cell(page.table, 0, PIN_COLUMN)
    hamlet.wait_for(lambda: len(project.mapLayers()) > 1, 20)
    project.write(str(tmp_path / "sketch.qgs"))
    project.clear()
    assert hamlet.drawn == []
    project.read(str(tmp_path / "sketch.qgs"))
    assert page.history.now.pinned == {0: Route(("01", "02", "03"))} and len(project.mapLayers()) == 1
    assert project.write()
