"""The model that chains web, demand and plan."""

import json

from qgis.core import QgsProcessingModelAlgorithm

from busweb.solver.base.i18n import RESOURCES

MODEL = RESOURCES / "models" / "web_demand_plan.model3"


def test_the_model_loads_styled_layers_and_estimates_demand_without_a_table(
    run, squares, project, log, tmp_path
):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODEL)) and model.validate() == (True, [])
    squares.dataProvider().renameAttributes({0: "zone_id", 1: "population"})
    squares.updateFields()
    outputs = {"plan:Routes": "TEMPORARY_OUTPUT", "plan:Link loads": str(tmp_path / "loads.gpkg")}
    parameters = {"ZONES": squares.id(), "VEHICLES": 2, "plan:Folder": str(tmp_path), **outputs}
    processing.runAndLoadResults(model, parameters, feedback=log)
    (group,) = project.layerTreeRoot().findGroups()
    assert [node.name() for node in group.children()] == ["Routes", "Link loads"]
    assert all(node.layer().renderer().type() != "singleSymbol" for node in group.children())
    assert json.loads((tmp_path / "plan.json").read_text())["summary"]["estimated"]
