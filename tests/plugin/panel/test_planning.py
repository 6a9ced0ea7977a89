import json
import os
import shutil
from dataclasses import replace

import pytest
from promises import RELEASED
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QMessageBox

from busweb.plugin.panel import dock
from busweb.plugin.panel.deliver import ReportDialog
from busweb.plugin.panel.form_rows import SETTINGS
from busweb.plugin.panel.sketch import Sketch
from busweb.plugin.tasks import Task
from busweb.solver.options.models import MODELS
from busweb.solver.options.settings import Settings


def ticked(project):
    return [group.name() for group in project.layerTreeRoot().findGroups() if group.isVisible()]


def compared(panel):
    table = panel.compare.table
    cells = [
        [table.item(row, place) for place in range(table.columnCount())] for row in range(table.rowCount())
    ]
    return {heading.text(): [item.text() for item in items if item] for heading, *items in cells}


def begin_a_long_search(planner):
    """On a hundred zones, which no search finishes within a test."""
    planner.press(planner.panel.form.sample_button)
    planner.set(
        model="direct",
        merge_to=None,
        current=None,
        off_road="straight",
        vehicles=30,
        time_limit_s=600,
        threads=1,
    )
    planner.press(planner.panel.footer.plan_button)
    planner.wait_for(
        lambda: (planner.panel.result.chart.steps and planner.panel.result.live) or planner.message
    )
    assert not planner.message
    return planner.panel.backend._worker._child.pid


def test_the_sample_is_planned_by_zones_and_its_problems_come_first(
    planner, project, check_plan, tmp_path, saved
):
    panel = planner.panel
    planner.press(panel.form.sample_button)
    planner.set(model="direct")
    run = planner.plan()

    assert check_plan(run.folder)["riders"] == pytest.approx(saved(run)["summary"]["riders"])
    assert run.folder.is_relative_to(tmp_path / "Documents")
    assert str(run.folder) in panel.result.place.text().replace("\u200b", "")
    assert panel.result.isVisible() and panel.result.chart.steps
    assert panel.result.tiles.shown[1].value == f"{saved(run)['summary']['riders']:,.1f}"
    assert ticked(project) == ["Plan 1", "Sample town (synthetic)"]

    planner.press_cell(panel.result.table, 2, 0)
    (routes,) = project.mapLayersByName("Routes (Plan 1)")
    assert (
        panel.view.glow.asGeometry().hausdorffDistance(next(routes.getFeatures("route = 3")).geometry())
        < 0.01
    )

    assert "share no stop with the main network" in panel.result.problems.text()
    assert "--" not in panel.result.problems.text() and "share no stop" not in panel.result.verdict.text()
    assert panel.result.problems.y() < panel.result.tiles.y() < panel.result.verdict.y()
    assert project.mapLayersByName("Routes with a problem (Plan 1)")


def test_fields_are_guessed_and_shown_and_many_areas_are_merged(planner, sample):
    editors = planner.panel.form.editors
    planner.set(
        model="direct",
        zones={"file": f"{sample / 'town.gpkg'}|layername=areas"},
        demand={"file": str(sample / "od.csv")},
    )
    shown = {key: editors[key].currentText() for key in ("zone_id", "population", "origin", "trips")}
    assert shown == {
        "zone_id": "area_id (guessed)",
        "population": "population (guessed)",
        "origin": "from (guessed)",
        "trips": "trips (guessed)",
    }
    assert editors["merge_to"].get() == 25


@pytest.mark.parametrize("model", MODELS)
def test_the_form_holds_each_models_own_defaults(planner, model):
    planner.set(model=model)
    shown = {key: value for key, value in planner.panel.form.state().items() if key in SETTINGS}
    assert Settings(**shown) == Settings(model=model)


def test_a_limit_that_the_user_set_outlives_a_change_of_model(planner):
    form = planner.panel.form
    planner.set(model="direct", max_km=18)
    planner.set(model="transfers")
    assert [form.state().get(key) for key in ("objective", "min_km", "max_km")] == [None, None, 18]
    assert "capacity" not in form.values() and not form.editors["capacity"].isVisible()


def test_a_project_of_the_first_release_opens_with_its_model_run_and_sketch(planner, project, tmp_path):
    form = {"model": "direct", "vehicles": 3, "dwell_s": 60.0}
    run = {"number": 1, "folder": str(RELEASED / "plan-format-1"), "form": form, "warnings": [], "log": []}
    sketch = {"routes": [["01", "02"]], "pins": [0], "drawn_on": "0"}
    entry = {"format": 1, "form": form, "runs": [run], "last": 1, "shown": 1, "sketch": sketch}
    project.writeEntry("busweb", "panel", json.dumps(entry))
    project.write(str(tmp_path / "old.qgs"))
    project.read(str(tmp_path / "old.qgs"))
    state, content = (
        planner.panel.form.state(),
        json.loads((RELEASED / "plan-format-1/plan.json").read_bytes()),
    )
    assert not planner.message and planner.drawn == sketch["routes"]
    assert [state.get(key) for key in ("model", "vehicles", "min_km", "cost_km")] == ["direct", 3, None, None]
    assert planner.panel.result.tiles.shown[-1].value == f"{content['summary']['daily_cost']:,.0f}"


def test_the_panel_plans_as_the_algorithm_does(hamlet, run, squares, saved):
    planned = hamlet.plan()
    theirs = run("planfromlayers", MODEL="direct", ZONES=squares, POPULATION="people", VEHICLES=2)
    assert saved(planned)["summary"]["objective"] == pytest.approx(theirs["OBJECTIVE_VALUE"])
    assert saved(planned)["summary"]["estimated"]


def test_runs_are_compared_and_an_unsaved_edit_counts(hamlet, project, squares):
    panel = hamlet.panel
    first = hamlet.plan()
    squares.startEditing()
    squares.changeAttributeValue(1, 1, 1500)
    hamlet.set(vehicles=3)
    hamlet.plan()
    squares.rollBack()
    hamlet.turn_to(panel.compare)
    assert compared(panel)["Vehicles"] == ["2", "3"] and "Speed (km/h)" not in compared(panel)
    assert compared(panel)["People served"] == ["4,500", "5,500"]
    hamlet.press(panel.compare.copy_button)
    assert "Vehicles\t2\t3" in QApplication.clipboard().text()

    hamlet.press_cell(panel.compare.table, 0, 1)
    assert ticked(project) == ["Plan 1"]
    hamlet.turn_to(panel.result)
    hamlet.press(panel.result.settings_button)
    assert panel.form.editors["vehicles"].get() == 2
    hamlet.turn_to(panel.result)
    hamlet.press(panel.result.remove_button)
    assert ticked(project) == ["Plan 2"] and not project.mapLayersByName("Routes (Plan 1)")
    assert (first.folder / "plan.json").exists()


def test_runs_that_do_not_fit_are_turned_to_and_never_shown_in_part(hamlet):
    panel, run = hamlet.panel, hamlet.plan()
    runs = [replace(run, record=replace(run.record, number=number)) for number in range(1, 13)]
    panel.reset(panel.form.state(), runs, runs[-1], Sketch())
    hamlet.turn_to(panel.compare)
    table, seen = panel.compare.table, set()
    for arrow in (panel.compare.earlier_button, panel.compare.later_button):
        while arrow.isEnabled():
            hamlet.press(arrow)
            assert table.horizontalHeader().length() <= table.viewport().width()
            for place in range(1, table.columnCount()):
                assert table.sizeHintForColumn(place) <= table.columnWidth(place)
                seen.add(table.horizontalHeaderItem(place).text())
    assert seen == {one.title for one in runs}


def test_a_required_place_is_chosen_by_name(hamlet, saved):
    hamlet.plan()
    hubs = hamlet.panel.form.editors["hubs"]
    for _ in range(3):
        hubs.picker.trigger()
        hubs.menu.setActiveAction(hubs.menu.actions()[3])
        QTest.keyClick(hubs.menu, Qt.Key.Key_Return)
    assert hubs.get() == "04"
    assert all("04" in route for route in saved(hamlet.plan())["routes"])


def test_a_plan_without_a_timetable_is_offered_the_dialog(hamlet, project, qgis_iface, monkeypatch):
    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)
    run = hamlet.plan()
    hamlet.press(hamlet.panel.result.timetable_button)
    (dialog,) = [
        one for one in QApplication.topLevelWidgets() if isinstance(one, QDialog) and one.isVisible()
    ]
    parameters = dialog.createProcessingParameters()
    dialog.close()
    assert project.mapLayer(parameters["PLAN"]).name() == "Routes (Plan 1)"
    assert parameters["OUT"] == str(run.folder / "timetable")
    assert not parameters.get("OUT_STOPS") and not parameters.get("OUT_FREQUENCIES")


def test_a_report_replaces_a_file_whose_name_was_typed_only_when_that_is_confirmed(
    hamlet, tmp_path, monkeypatch
):
    (minutes := tmp_path / "minutes.pdf").write_text("the council's")
    dialog = ReportDialog(hamlet.plan(), hamlet.panel)
    dialog.file.setFilePath(str(minutes))
    for answer in (QMessageBox.StandardButton.No, QMessageBox.StandardButton.Yes):
        monkeypatch.setattr(QMessageBox, "question", lambda *_, answer=answer: answer)
        dialog.buttons.accepted.emit()
        assert bool(dialog.result()) == (answer == QMessageBox.StandardButton.Yes)


def test_settings_and_runs_move_with_the_project(hamlet, project, tmp_path, saved):
    panel = hamlet.panel
    (tmp_path / "here").mkdir()
    project.write(str(tmp_path / "here" / "町.qgs"))
    hamlet.set(hubs="02")
    assert project.isDirty()
    state, routes = panel.form.state(), saved(hamlet.plan())["routes"]
    project.write()
    project.clear()
    assert not panel.runs and panel.form.editors["hubs"].get() is None

    shutil.move(tmp_path / "here", tmp_path / "there")
    project.read(str(tmp_path / "there" / "町.qgs"))
    assert panel.form.state() == state and not project.isDirty()
    assert [(run.folder, saved(run)["routes"]) for run in panel.runs] == [
        (tmp_path / "there/町_busweb/run1", routes)
    ]

    project.clear()
    (tmp_path / "there/町_busweb").rename(tmp_path / "away")
    project.read(str(tmp_path / "there" / "町.qgs"))
    assert not panel.runs and "run1" in hamlet.message
    project.write()
    assert len(json.loads(project.readEntry("busweb", "panel")[0])["runs"]) == 1


@pytest.mark.parametrize(
    ("entry", "words"), [('{"format": 99}', "format 99"), ('{"runs": 3', "cannot be read")]
)
def test_settings_that_cannot_be_read_are_named(planner, project, tmp_path, entry, words):
    project.writeEntry("busweb", "panel", entry)
    project.write(str(tmp_path / "other.qgs"))
    project.read(str(tmp_path / "other.qgs"))
    assert words in planner.message
    planner.set(vehicles=9)
    project.write()
    assert (project.readEntry("busweb", "panel")[0] == entry) == ("99" in entry)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"zones": None}, '"Zones" needs a value.'),
        ({"min_km": 40}, '"Shortest route" is 40, which is more than "Longest route", 30.'),
        ({"hubs": "<b>99</b>"}, "not in the web: <b>99</b>"),
        ({"zones": {"file": "/no/such/zones.shp"}}, "there is no file"),
    ],
)
def test_an_error_is_one_plain_message(hamlet, project, values, words):
    hamlet.set(**values)
    hamlet.press(hamlet.panel.footer.plan_button)
    hamlet.settle()
    assert words in hamlet.message and "--" not in hamlet.message and "Traceback" not in hamlet.message
    assert hamlet.panel.form.isVisible() and hamlet.panel.footer.plan_button.isVisible()
    assert not hamlet.panel.runs and not ticked(project)
    (key,) = values
    assert hamlet.dock.focusWidget() is hamlet.panel.form.editors[key] or key == "zones"


def test_a_message_names_a_layer_and_not_its_temporary_copy(hamlet, project):
    hamlet.set(demand=project.addMapLayer(QgsVectorLayer("None?field=a:string", "my trips", "memory")))
    hamlet.press(hamlet.panel.footer.plan_button)
    hamlet.settle()
    assert "my trips" in hamlet.message and ".gpkg" not in hamlet.message


def test_a_layer_that_is_removed_mid_run_is_not_replaced_by_another(hamlet, project, squares, saved):
    project.addMapLayer(QgsVectorLayer("Polygon?crs=EPSG:6678", "other", "memory"))
    hamlet.press(hamlet.panel.footer.plan_button)
    project.removeMapLayer(squares.id())
    hamlet.settle()
    assert saved(hamlet.panel.runs[0])["summary"]["zones"] == 6
    assert hamlet.panel.form.editors["zones"].get() is None and "Zones" in hamlet.panel.form.losses.text()


def test_the_map_follows_the_search_and_stop_keeps_its_best_plan(planner, project, check_plan):
    panel = planner.panel
    begin_a_long_search(planner)
    assert panel.result.table.rowCount() == project.mapLayersByName("Routes")[0].featureCount() == 30
    project.removeAllMapLayers()
    best = panel.result.chart.steps[-1][1]
    assert panel.footer.stop_button.text() == "Stop and keep"
    planner.press(panel.footer.stop_button)
    planner.settle()
    assert check_plan(panel.runs[0].folder)["objective"] <= best + 1e-9
    assert "Best plan so far" not in ticked(project)


def test_the_first_plan_is_drawn_at_once_and_later_ones_with_the_next_frame(hamlet):
    run, page = hamlet.plan(), hamlet.panel.result
    routes = [route.zones for route in run.scores.routes]
    page.follow(run.town, run.objective, run.scores.model)
    page.improve(routes[:1], 2.0, None, 0.1)
    page.improve(routes, 1.0, None, 0.2)
    assert page.table.rowCount() == 1
    hamlet.wait_for(lambda: page.table.rowCount() == 2)
    page.clear()


def test_the_best_routes_outlive_a_solver_that_is_killed(planner):
    os.kill(begin_a_long_search(planner), 9)
    planner.settle()
    assert "in the sketch" in planner.message and len(planner.drawn) == 30


def test_closing_the_project_ends_the_search(hamlet, project):
    hamlet.press(hamlet.panel.footer.plan_button)
    project.clear()
    hamlet.wait_for(lambda: not QgsApplication.taskManager().countActiveTasks())
    hamlet.settle()
    assert not hamlet.panel.runs and not project.mapLayers() and not hamlet.message


def test_unloading_mid_run_leaves_nothing_and_loses_no_setting(planner, seated, project):
    solver = begin_a_long_search(planner)
    planner.dock.unload()
    left = planner.desktop.toolbar.actions() + planner.desktop.menu.actions()
    again = seated.again()
    again.wait_for(lambda: not QgsApplication.taskManager().countActiveTasks())
    with pytest.raises(ProcessLookupError):
        os.kill(solver, 0)
    assert not left and ticked(project) == ["Sample town (synthetic)"]
    assert again.panel.form.editors["vehicles"].get() == 30


def test_without_a_solver_there_is_only_the_set_up_button(planner, monkeypatch):
    planner.dock.close()
    with monkeypatch.context() as patch:
        patch.setattr(dock, "is_set_up", lambda: False)
        planner.open_panel()
        assert planner.dock.set_up_button.isVisible() and not planner.panel.isVisible()
    Task("set-up", lambda monitor: None).start()
    planner.wait_for(planner.panel.isVisible, 20)
