"""Models and scripts that were saved with a release keep running."""

import json

import pytest
from promises import RELEASED
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm


def algorithm_lines():
    for algorithm in QgsApplication.processingRegistry().providerById("busweb").algorithms():
        for parameter in algorithm.parameterDefinitions():
            yield f"{algorithm.id()} takes {parameter.name()} {parameter.type()}"
            # A model stores a choice by its place in the list. Its label is free to change.
            enum = parameter.type() == "enum"
            choices = algorithm.options()[parameter.name().lower()].choices if enum else ()
            yield from (
                f"{algorithm.id()} takes {parameter.name()} {place}: {key}"
                for place, key in enumerate(choices)
            )
        yield from (
            f"{algorithm.id()} gives {output.name()} {output.type()}"
            for output in algorithm.outputDefinitions()
        )


def test_the_algorithms_have_the_names_that_the_released_docs_show(plugin):
    released = (RELEASED / "algorithms.txt").read_text(encoding="utf-8").splitlines()
    assert not set(released) - set(algorithm_lines())


@pytest.mark.parametrize("file", ["web_demand_plan.model3", "web_demand_plan_2.model3"])
def test_a_saved_model_is_valid_and_runs_the_model_that_it_had(run, squares, log, tmp_path, file):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASED / file)) and model.validate() == (True, [])
    squares.dataProvider().renameAttributes({0: "zone_id", 1: "population"})
    squares.updateFields()
    processing.run(model, {"ZONES": squares.id(), "VEHICLES": 2, "plan:Folder": str(tmp_path)}, feedback=log)
    content = json.loads((tmp_path / "plan.json").read_text())
    assert (content["settings"]["model"], len(content["routes"])) == ("direct", 2)
