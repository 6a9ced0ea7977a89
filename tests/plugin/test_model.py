"""The model that chains web, demand and plan."""

import json

from qgis.core import QgsProcessingModelAlgorithm

from busweb.solver.base.i18n import RESOURCES

MODEL = RESOURCES / "models" / "web_demand_plan.model3"


def test_the_japanese_model_takes_the_same_names_under_other_labels(plugin):
    english, japanese = QgsProcessingModelAlgorithm(), QgsProcessingModelAlgorithm()
    assert english.fromFile(str(MODEL)) and japanese.fromFile(str(MODEL.with_stem(f"{MODEL.stem}_ja")))
    assert japanese.validate() == (True, [])
    pairs = list(zip(english.parameterDefinitions(), japanese.parameterDefinitions()))
    assert all(one.name() == other.name() and not other.description().isascii() for one, other in pairs)
    assert {"OFF_ROAD", "ZONE_ID", "FEED"} < {one.name() for one, _ in pairs}


def test_the_model_loads_styled_layers_and_estimates_demand_without_a_table(
    run, squares, project, log, tmp_path
):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODEL)) and model.validate() == (True, [])
    outputs = {"plan:Routes": "TEMPORARY_OUTPUT", "plan:Link loads": str(tmp_path / "loads.gpkg")}
    parameters = {
        "ZONES": squares.id(),
        "POPULATION": "people",
        "ZONE_ID": "code",
        "VEHICLES": 2,
        "MODEL": 0,
        "plan:Folder": str(tmp_path),
        **outputs,
    }
    processing.runAndLoadResults(model, parameters, feedback=log)
    (group,) = project.layerTreeRoot().findGroups()
    assert [node.name() for node in group.children()] == ["Routes", "Link loads"]
    assert all(node.layer().renderer().type() != "singleSymbol" for node in group.children())
    content = json.loads((tmp_path / "plan.json").read_text())
    assert content["summary"]["estimated"] and content["settings"]["model"] == "direct"
