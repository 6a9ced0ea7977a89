"""The four studies as Processing algorithms, and the editor of periods."""

import csv
import gc
import time
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.gui import QgsProcessingGui

from busweb.plugin.toolbox.period_editor import PeriodEditor, PeriodsFactory
from busweb.plugin.toolbox.periods import FIELDS

LIMITS = {"MODEL": "direct", "VEHICLES": 2, "MIN_KM": 0, "EFFORT": "brisk"}


@pytest.fixture
def town(tmp_path):
    """A square 1-2-3-4, with zone 5 at the end of a spur from 3."""
    folder = tmp_path / "town"
    folder.mkdir()
    (folder / "links.csv").write_text("from,to,length_km\n1,2,2\n2,3,2\n3,4,2\n1,4,2.5\n3,5,2\n")
    (folder / "nodes.csv").write_text(
        "id,lat,lon\n1,39,141\n2,39,141.02\n3,39.02,141.02\n4,39.02,141\n5,39.02,141.04\n"
    )
    pairs = "".join(f"{a},{b},{a + b}\n" for a in range(1, 6) for b in range(1, 6) if a != b)
    (folder / "demand.csv").write_text("from,to,demand\n" + pairs)
    (folder / "plan.json").write_text('{"routes": [["1", "2"], ["4", "3", "5"]]}')
    return {"WEB": str(folder), "DEMAND": str(folder / "demand.csv")}


@pytest.fixture
def flood(project):
    """A layer that exists only in memory, across the link 1-2."""
    layer, feature = QgsVectorLayer("Polygon?crs=EPSG:4326", "Flood's reach", "memory"), QgsFeature()
    feature.setGeometry(
        QgsGeometry.fromWkt("Polygon((141.008 38.99, 141.012 38.99, 141.01 39.01, 141.008 38.99))")
    )
    layer.dataProvider().addFeatures([feature])
    return project.addMapLayer(layer)


def period(**cells):
    return [cells.get(key, "") for key in FIELDS]


def rows_of(path):
    with Path(path).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def maps_in(project, title):
    """Whether each layer of a group is ticked. Every feature needs a symbol, and labels must parse."""
    nodes = project.layerTreeRoot().findGroup(title).findLayers()
    for layer in (node.layer() for node in nodes):
        renderer, context = layer.renderer().clone(), QgsRenderContext()
        assert renderer.type() == "RuleRenderer"
        renderer.startRender(context, layer.fields())
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            assert renderer.symbolsForFeature(feature, context), (layer.name(), feature.attributes())
        renderer.stopRender(context)
        for rule in layer.labeling().rootRule().children() if layer.labeling() else ():
            text = QgsExpression(rule.settings().fieldName)
            assert not text.hasParserError() and text.referencedColumns() <= set(layer.fields().names())
    return {node.name(): node.itemVisibilityChecked() for node in nodes}


def test_periods_are_entered_with_layers_and_the_saved_study_runs_again(run, project, town, flood, tmp_path):
    periods = period(name="Now") + period(
        name="Flood", closed=flood.name(), vehicles=3, assumption="<b>Maybe"
    )
    first = run("restructure", load=True, PERIODS=periods, OUT=str(tmp_path / "a"), **town, **LIMITS)
    rows = rows_of(first["OUT_PERIODS"])
    assert [row["vehicles"] for row in rows] == ["2", "3"]
    assert maps_in(project, "Periods") == {
        "Zone names": True,
        "Now → Flood (assumed): Links gained and lost": True,
        "Now → Flood (assumed): Change in load": False,
        "Now → Flood (assumed): Zones that win and lose": True,
    }
    assert "&lt;b&gt;Maybe" in Path(first["PAGE"]).read_text(encoding="utf-8")
    assert len({folder.stat().st_mode for folder in (tmp_path / "a" / "study-inputs").glob("**")}) == 1
    project.clear()
    again = run("restructure", STUDY=first["SAVED_STUDY"], OUT=str(tmp_path / "b"))
    assert rows_of(again["OUT_PERIODS"]) == rows


def test_a_period_with_an_unknown_layer_is_named(run, town):
    with pytest.raises(QgsProcessingException, match=r"Closures.*Lost bridge"):
        run("restructure", PERIODS=period(name="1", closed="Lost bridge"), **town)


def test_the_dialog_edits_periods(plugin, project, flood, monkeypatch):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)
    dialog = AlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("busweb:restructure"))
    dialog.setParameters({"PERIODS": period(name="Now") + period(name="Flood", closed=flood.id())})
    wrapper = dialog.mainWidget().wrappers["PERIODS"]
    editor = dialog.findChild(PeriodEditor)
    assert editor.table.cellWidget(list(FIELDS).index("closed"), 1).currentText() == flood.name()
    editor.add_period()
    editor.table.cellWidget(0, 2).setText("Between")
    editor.move_earlier()
    editor.table.selectColumn(0)
    editor.remove_period()
    assert wrapper.parameterValue() == period(name="Between") + period(name="Flood", closed=flood.id())


def test_later_qgis_gets_the_editor_for_a_dialog_and_its_own_table_elsewhere(plugin, monkeypatch):
    monkeypatch.setattr("busweb.plugin.toolbox.periods.BY_FACTORY", True)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("busweb:restructure")
    parameter, factory = algorithm.parameterDefinition("PERIODS"), PeriodsFactory()
    kinds, context = QgsProcessingGui.WidgetType, QgsProcessingContext()
    assert parameter.metadata()["widget_wrapper"] == {"widget_type": factory.parameterType()}
    for kind in (kinds.Standard, kinds.Batch, kinds.Modeler):
        wrapper = factory.createWidgetWrapper(parameter, kind)
        widget = wrapper.createWrappedWidget(context)
        wrapper.setParameterValue(period(name="Now"), context)
        gc.collect()
        assert wrapper.parameterValue() == period(name="Now")
        assert bool(widget.findChild(PeriodEditor)) == (kind == kinds.Standard)


def test_a_saved_study_loads_into_the_editor_but_never_over_what_was_typed(plugin, tmp_path, monkeypatch):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    def choose(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        wrappers["STUDY"].setParameterValue(str(tmp_path / name), QgsProcessingContext())
        while editor.status.text() == "Reading the study":
            QgsApplication.processEvents()
            time.sleep(0.02)

    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)
    dialog = AlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("busweb:restructure"))
    wrappers, editor = dialog.mainWidget().wrappers, dialog.findChild(PeriodEditor)
    choose(
        "a.toml", '[[period]]\nname = "洪水"\nmax_changes = 0\nclosed_links = "1:2,2:3"\nclosed = "f.gpkg"'
    )
    cells = {"max_changes": "0", "closed_links": "1:2,2:3", "closed": str(tmp_path / "f.gpkg")}
    assert wrappers["PERIODS"].parameterValue() == period(name="洪水", **cells)
    editor.table.cellWidget(0, 0).setText("Mine")
    choose("b.toml", '[[period]]\nname = "Other"')
    assert editor.periods() == [period(name="Mine", **cells)] and "replace" in editor.status.text()


@pytest.mark.parametrize("model", ["direct", "transfers"])
def test_stress_loads_its_maps_with_one_in_view(run, project, town, flood, model):
    plan = run("plan", VEHICLES=1, MIN_KM=0, MODEL=model, **town)["OUT"]
    result = run("stress", load=True, PLAN=plan, HAZARDS=flood, DRAWS=3, THREADS=1, MARGIN=1)
    maps = maps_in(project, "Stress test")
    assert maps["Links that matter"] and maps["Hazard areas"] and not maps["Sure links and toss-ups"]
    assert len(rows_of(result["OUT_DRAWS"])) == 3


def test_sweep(run, project, town):
    result = run(
        "sweep", load=True, FROM_VEHICLES=2, TO_VEHICLES=3, FRONT_POINTS=2, THREADS=1, **town, **LIMITS
    )
    assert result["FEWEST_VEHICLES"] == 1
    assert maps_in(project, "Fleet sizes")["Links by fleet"]
    assert Path(result["PAGE"]).read_text(encoding="utf-8").count("<img") == 2


def test_changes_shows_the_best_single_change(run, project, town):
    run("changes", load=True, MODEL="direct", CURRENT=town["WEB"] + "/plan.json", MIN_KM=0, **town)
    shown = [name for name, ticked in maps_in(project, "Changes to today's routes").items() if ticked]
    assert shown == ["Zone names", "Routes changed: at most 1"]
