"""The service model in the panel, on the sample town."""

import json
import re

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from busweb.plugin.panel.route_table import PIN_COLUMN, RUNS_COLUMN

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def page(planner):
    planner.press(planner.panel.form.sample_button)
    planner.set(time_limit_s=1)
    planner.turn_to(planner.panel.sketch)
    return planner.panel.sketch


def stop(page, name):
    return next(zone for zone, called in page.ready.town.names.items() if called == name)


def test_a_new_project_is_asked_for_little(planner):
    editors = planner.panel.form.editors
    asked = {key for key, one in editors.items() if one.isVisible()}
    assert asked == {"model", "feed", "residents", "places", "vehicles", "hours", "km"}
    planner.press(planner.panel.footer.plan_button)
    assert planner.message.startswith('Choose "Today\'s timetable (GTFS)". A town that has none')
    planner.press(planner.panel.form.sample_button)
    assert [editors[key].text() for key in ("vehicles", "hours", "km")] == ["As today"] * 3


def test_a_circuit_is_drawn_given_runs_and_kept(planner, page, saved, project, tmp_path):
    station, hospital, far = (stop(page, name) for name in ("Aonagi Station", "Town Hospital", "Takemori"))
    planner.click_zones(station, hospital, station)
    (circuit,) = planner.drawn
    planner.click_zones(far)
    assert planner.drawn[0][0] == planner.drawn[0][-1] == station and far in planner.drawn[0]
    planner.click_zones(far, keys=SHIFT)
    assert far not in planner.drawn[0]
    for _ in range(2):
        planner.press(page.undo_button)
        planner.settle()
    planner.press(page.turn_button)
    planner.settle()
    assert planner.drawn == [circuit[::-1]]

    for _ in range(3):
        QTest.keyClick(page.runs, Qt.Key.Key_Up)
    planner.settle()
    assert page.table.item(0, RUNS_COLUMN).text() == "5" and "No bus stops within" in page.problems.text()
    near, _, hours, km, _ = (tile.value for tile in page.tiles.shown)
    assert page.rough.isVisible(), "its riders and cost are not yet those of a timetable"
    planner.press(page.keep_button)
    planner.settle()
    assert saved(planner.panel.runs[0])["runs"] == [5]
    summary, tiles = saved(planner.panel.runs[0])["summary"], planner.panel.result.tiles.shown
    riders, cost = f"{summary['riders']:.1f}", f"{summary['cost']:,.0f}"
    assert [tile.value for tile in tiles] == [near, riders, hours, km, cost]
    assert "people are worse off" in planner.panel.runs[0].scores.problems[0]
    project.write(str(tmp_path / "town.qgs"))
    assert "earlier release" not in planner.panel.result.verdict.text()
    as_released = saved(planner.panel.runs[0])
    as_released["summary"]["daily_cost"] = summary["cost"]
    (planner.panel.runs[0].folder / "plan.json").write_text(json.dumps(as_released))
    project.read(str(tmp_path / "town.qgs"))
    assert "earlier release" in planner.panel.result.verdict.text()
    assert page.history.now.routes[0].runs == 5 and "No bus stops" in planner.panel.result.problems.text()


def test_todays_routes_score_as_today_and_pins_keep_their_trips_or_runs(planner, page, saved):
    planner.press(page.today_button)
    planner.settle()
    assert {tile.change for tile in page.tiles.shown[1:]} == {"as today"}
    todays_riders = page.tiles.shown[1].value
    planner.press_cell(page.table, 0, PIN_COLUMN)
    planner.press_cell(page.table, 1, PIN_COLUMN)
    planner.press_cell(page.table, 1, 0)
    QTest.keyClick(page.runs, Qt.Key.Key_Down)
    planner.settle()
    kept, thinned = page.history.now.routes[:2]
    run = planner.plan()
    assert todays_riders == f"{saved(run)['summary']['today']['riders']:.1f}"
    assert saved(run)["settings"]["keep"] == ["1"] and run.scores.routes[0] == kept
    assert thinned in run.scores.routes


def test_the_routes_boardings_are_reconciled_with_the_riders(planner, page):
    planner.press(page.today_button)
    planner.settle()
    table, column = page.table, PIN_COLUMN - 1
    boardings = sum(float(table.item(row, column).text()) for row in range(table.rowCount()))
    riders = float(next(one.value for one in page.tiles.shown if "Riders" in one.caption.text()))
    assert table.horizontalHeaderItem(column).text() == "Boardings" and table.total.isVisible()
    said = [float(one) for one in re.findall(r"\d+\.\d", table.total.text())]
    assert said == pytest.approx([boardings, riders, boardings - riders], abs=0.5) and said[2] > 0
