"""Results load styled, named and in order, wherever they are sent."""

import json
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from busweb.plugin.toolbox.page import Page

ROWS = [["01", "02", "03"], ["04", "05", "06"]]
TEMPORARY = dict.fromkeys(("OUT_ZONE_SERVICE", "OUT_ROUTES", "OUT_LINK_LOADS"), "TEMPORARY_OUTPUT")


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_layers_load_as_one_group_with_routes_on_top(run, village, project):
    for _ in range(2):
        run("evaluate", load=True, **village, ROUTES=ROWS, **TEMPORARY)
    newest, older = project.layerTreeRoot().findGroups()
    assert (newest.name(), older.name()) == ("Scored routes 2", "Scored routes")
    assert newest.isVisible() and not older.isVisible()
    assert [node.name() for node in newest.children()] == ["Routes", "Link loads", "Zone service"]
    assert len(legend(newest.children()[0].layer())) >= len(ROWS)


@pytest.mark.parametrize("place", ["memory:", "routes.gpkg", "routes.geojson"])
def test_a_copy_has_the_style_of_the_original_and_keeps_it(run, village, tmp_path, place):
    in_memory = place == "memory:"
    made = run("evaluate", **village, ROUTES=ROWS, OUT_ROUTES=place if in_memory else str(tmp_path / place))
    copy = made["OUT_ROUTES"] if in_memory else QgsVectorLayer(str(tmp_path / place))
    original = QgsVectorLayer(f"{made['OUT']}/plan.gpkg|layername=routes")
    assert copy.featureCount() == 2
    assert legend(copy) == legend(original) != [""]


def test_running_again_into_a_folder_refreshes_its_open_layers(run, village, project, tmp_path):
    run("evaluate", load=True, **village, ROUTES=ROWS, OUT=tmp_path / "plan", OUT_ROUTES="TEMPORARY_OUTPUT")
    (shown,) = project.mapLayersByName("Routes")
    assert len(list(shown.getFeatures())) == 2
    routes = [*ROWS, ["01", "04"]]
    again = run("evaluate", **village, ROUTES=routes, OUT=tmp_path / "plan", OUT_ROUTES="TEMPORARY_OUTPUT")
    assert len(list(shown.getFeatures())) == len(list(again["OUT_ROUTES"].getFeatures())) == 3
    assert legend(shown) == legend(again["OUT_ROUTES"])
    shown.startEditing()
    with pytest.raises(QgsProcessingException, match="open in the project, as Routes"):
        run("evaluate", **village, ROUTES=ROWS, OUT=tmp_path / "plan")
    shown.rollBack()


def test_a_layer_that_a_plan_lacks_is_not_logged_as_an_error(run, village):
    logged = []
    link = QgsApplication.messageLog().messageReceived.connect(lambda text, *_: logged.append(text))
    made = run("evaluate", **village, ROUTES=ROWS, OUT_CHANGES="TEMPORARY_OUTPUT")
    QgsApplication.messageLog().messageReceived.disconnect(link)
    assert made["OUT_CHANGES"] is None and not logged


def test_a_plans_own_routes_layer_scores_the_same(run, village):
    plan = run("plan", **village, VEHICLES=2, OUT_ROUTES="memory:")
    scored = run("evaluate", **village, ROUTES=plan["OUT_ROUTES"])
    assert scored["OBJECTIVE_VALUE"] == pytest.approx(plan["OBJECTIVE_VALUE"])


def test_convergence_is_a_table_a_plot_and_part_of_the_page(run, village, log):
    made = run("plan", **village, VEHICLES=2)
    *_, last = QgsVectorLayer(made["OUT_CONVERGENCE"]).getFeatures()
    assert float(last["objective"]) == pytest.approx(made["OBJECTIVE_VALUE"])
    assert float(last["bound"]) == pytest.approx(made["BOUND"])
    assert Path(made["CONVERGENCE_PLOT"]).read_bytes().startswith(b"\x89PNG")
    page = Path(made["PAGE"]).read_text()
    assert "data:image/png" in page and f"{made['OBJECTIVE_VALUE']:.4f}" in page
    assert any(0 < percent < 100 for percent in log.percents)


def test_candidates_are_drawn_only_when_asked(run, village):
    assert "OUT" not in run("candidates", MODEL="direct", WEB=village["WEB"], OUT="TEMPORARY_OUTPUT")
    drawn = run(
        "candidates", MODEL="direct", WEB=village["WEB"], THROUGH="05", DRAW=3, OUT_ROUTES="TEMPORARY_OUTPUT"
    )
    assert ["05" in route["zone_ids"] for route in drawn["OUT_ROUTES"].getFeatures()] == [True] * 3
    assert drawn["COUNT_TEXT"] == str(drawn["COUNT"])


def test_cancelling_a_task_keeps_and_loads_the_best_plan(
    run, make_town, project, log, wait_for, monkeypatch, tmp_path
):
    monkeypatch.setattr("busweb.plugin.worker.GRACE_S", 300)
    monkeypatch.setattr("busweb.plugin.toolbox.algorithm.FeedbackMonitor.best", lambda *_: log.cancel())
    town, context, ended = make_town(60), QgsProcessingContext(), []
    parameters = {
        "WEB": str(town),
        "DEMAND": str(town / "demand.csv"),
        "MODEL": "direct",
        "VEHICLES": 15,
        "OUT": str(tmp_path),
        "OUT_ROUTES": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project),
    }
    plan = QgsApplication.processingRegistry().algorithmById("busweb:plan")
    task = QgsProcessingAlgRunnerTask(plan, parameters, context, log)
    task.executed.connect(lambda *_: ended.append(True))
    QgsApplication.taskManager().addTask(task)
    wait_for(lambda: ended)
    assert json.loads((tmp_path / "plan.json").read_text())["summary"]["stopped"] == "cancelled"
    (routes,) = project.layerTreeRoot().findGroup("Bus plan (stopped)").children()
    assert routes.layer().featureCount() == 15


def test_users_text_stays_text_on_a_page(warm_worker, tmp_path):
    page = Page("<b>")
    page.paragraph("<b>")
    page.table(["<b>", "n"], [["<b> & co", None], ["x", 1234.56]])
    text = Path(warm_worker.run("page", page.request(tmp_path / "page.html"))["page"]).read_text()
    assert "<b>" not in text and "&lt;b&gt; &amp; co" in text and "1,234.6" in text


@pytest.mark.parametrize("ticked", [True, False])
def test_a_batch_loads_each_rows_layers_if_it_is_asked_to(run, village, project, tmp_path, ticked):
    from processing.gui.Postprocessing import handleAlgorithmResults

    plan = QgsApplication.processingRegistry().createAlgorithmById("busweb:plan")
    # As the batch dialog passes a row in which only the output folder is filled in.
    cells = {
        one.name: QgsProcessingOutputLayerDefinition("", project if ticked else None) for one in plan.LAYERS
    }
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    assert plan.run({**village, **cells, "VEHICLES": 2, "OUT": str(tmp_path / "plan")}, context, feedback)[1]
    handleAlgorithmResults(plan, context, feedback)
    groups = [[node.name() for node in group.children()] for group in project.layerTreeRoot().findGroups()]
    assert [("Routes" in names, "Convergence" in names) for names in groups] == [(True, False)] * ticked


def test_only_a_file_that_the_save_dialog_named_is_replaced_unasked(run, village, project, tmp_path):
    for name in ("mine.csv", "plan.json"):
        (tmp_path / name).write_text("from,to,trips\n01,02,5\n")
    with pytest.raises(QgsProcessingException, match=r"would replace .*plan\.json"):
        run("evaluate", **village, ROUTES=ROWS, OUT=tmp_path)
    table = QgsVectorLayer(
        (tmp_path / "mine.csv").as_uri() + "?geomType=none&detectTypes=no", "od", "delimitedtext"
    )
    with pytest.raises(QgsProcessingException, match="one of the inputs"):
        run("demand", WEB=village["WEB"], DEMAND=table, OUT=tmp_path / "mine.csv")
    run("demand", WEB=village["WEB"], GRAVITY=True, OUT=tmp_path / "mine.csv")
    assert "estimated" in (tmp_path / "mine.csv").read_text()


@pytest.mark.parametrize("earlier", [False, True])
def test_opening_a_result_is_no_edit_but_saving_its_style_is(run, village, tmp_path, earlier):
    def again():
        for record in (tmp_path / "plan").glob(".busweb-written") if earlier else ():
            record.unlink()
            record.with_name(".busweb-results").touch()
        return run("evaluate", **village, ROUTES=ROWS, OUT=tmp_path / "plan")["OUT"]

    layer = QgsVectorLayer(f"{again()}/plan.gpkg|layername=routes")
    assert layer.startEditing() and layer.commitChanges()
    del layer
    layer = QgsVectorLayer(f"{again()}/plan.gpkg|layername=routes")
    layer.saveStyleToDatabase("mine", "", True, "")
    with pytest.raises(QgsProcessingException, match=r"would replace .*plan\.gpkg"):
        again()
