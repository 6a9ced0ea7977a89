"""The service model in the panel: the first screen, and the sketches of earlier releases."""

import json
import re

import pytest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QMenu, QMessageBox
from qgis.PyQt.QtXml import QDomDocument

from busweb.plugin.panel.deliver import OptionsDialog
from busweb.plugin.panel.route_table import PIN_COLUMN
from busweb.plugin.panel.storage import FORMAT
from busweb.solver.base.monitor import SILENT


def test_a_new_project_is_asked_for_three_files_and_offered_two_jobs(planner):
    editors, footer = planner.panel.form.editors, planner.panel.footer
    assert {key for key, one in editors.items() if one.isVisible()} == {"feed", "residents", "places"}
    planner.press(footer.plan_button)
    assert planner.message.startswith('Choose "Today\'s timetable (GTFS)". A town that has none')
    planner.press(footer.improve_button)
    assert planner.message == '"Today\'s timetable (GTFS)" needs a value.' and planner.panel.form.isVisible()
    planner.press(planner.panel.form.sample_button)
    assert [editors[key].text() for key in ("vehicles", "hours", "km")] == ["As today"] * 3


def test_a_long_message_takes_three_lines_and_a_click_shows_it_whole(planner):
    notice = planner.panel.footer.message
    planner.panel.footer.say(text := "\n".join(f"<b>Warning {number}" for number in range(40)))
    planner.press(notice)
    assert notice.height() < 5 * notice.fontMetrics().lineSpacing()
    box = notice.findChild(QMessageBox)
    assert box.text().split() == text.split() and box.close()


def test_a_service_sketch_of_format_1_keeps_its_pins_and_opens_as_a_scenario(
    valley, project, tmp_path, saved
):
    panel = valley.panel
    town = panel.backend.prepare(panel.form.order(), SILENT).town
    zone = {name: zone for zone, name in town.names.items()}
    routes = [[zone[name] for name in names.split()] for names in ("Town Mill Ford", "Town Hill Farm")]
    details = [{"zones": zones, "name": "", "runs": 3, "days": [0, 1, 2, 3, 4]} for zones in routes]
    sketch = {"routes": routes, "details": details, "pins": [1], "drawn_on": town.stamp}
    entry = {"format": 1, "form": panel.form.state(), "runs": [], "last": 0, "shown": None, "sketch": sketch}
    project.write(str(tmp_path / "old.qgs"))
    project.writeEntry("busweb", "panel", json.dumps(entry))
    project.readProject.emit(QDomDocument())
    assert not valley.message and "pinned routes (1)" in panel.footer.plan_button.text()
    project.write()
    stored = json.loads(project.readEntry("busweb", "panel")[0])
    assert stored["format"] == FORMAT and stored["sketch"] == sketch

    valley.press(panel.old_sketch_button)
    valley.settle()
    (run,) = panel.runs
    assert saved(run)["runs"][:2] == [3, 3] and not valley.drawn
    assert panel.editor.scenarios.currentText() == "Sketch 1"
    # The plan keeps Sunday's part of a daily trip, for which today's feed has no days.
    assert valley.message.startswith("On some days the scenario differs from the plan")
    added = [one for grid in panel.editor.session.view["grids"] for one in grid["trips"].values()]
    assert sum(one["action"] == "add" for one in added) == 12

    valley.turn_to(panel.result)
    table = panel.result.table
    boardings = sum(float(table.item(row, PIN_COLUMN - 1).text()) for row in range(table.rowCount()))
    said = [float(one) for one in re.findall(r"\d+\.\d", table.total.text())] or [boardings] * 2
    assert said[:2] == pytest.approx([boardings, saved(run)["summary"]["riders"]], abs=0.2)
    assert "earlier release" not in panel.result.verdict.text()
    project.write()
    as_released = saved(run)
    as_released["summary"]["daily_cost"] = as_released["summary"]["cost"]
    (run.folder / "plan.json").write_text(json.dumps(as_released))
    project.read(str(tmp_path / "old.qgs"))
    assert "earlier release" in panel.result.verdict.text()


def test_a_routes_alternatives_are_drawn_and_one_opens_in_the_editor(valley, project):
    panel = valley.panel
    valley.set(hours=4, time_limit_s=2)
    run = valley.plan()
    east = next(n for n, one in enumerate(run.scores.routes) if "Mill" in map(run.town.names.get, one.zones))
    valley.press_cell(panel.result.table, east, 0)
    valley.press(panel.result.alternatives_button)
    dialog = panel.footer.findChild(OptionsDialog)
    dialog.editors["through"].put("Hill")
    valley.press(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
    valley.settle()
    assert valley.message.startswith("Routes tried")
    (layer,) = (one for one in project.mapLayers().values() if one.name().startswith("Candidate routes"))
    menu = panel.result.alternatives_button.findChild(QMenu)
    assert layer.renderer().type() == "RuleRenderer" and layer.featureCount() == len(menu.actions()) > 0
    valley.press(menu, menu.actionGeometry(menu.actions()[0]).center())
    valley.settle()
    valley.settle()
    assert panel.editor.scenarios.currentText() == f"{run.title}: in place of route {east + 1} (1)"
