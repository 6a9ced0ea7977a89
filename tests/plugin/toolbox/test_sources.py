"""The solver gets each layer as QGIS shows it."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    edit,
)
from qgis.PyQt.QtCore import QVariant

from busweb.plugin.toolbox.sources import plain_file


@pytest.fixture
def saved(squares, project, tmp_path):
    """The squares as a file that is open in the project."""
    path = str(tmp_path / "地区 1.shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = "ESRI Shapefile", "UTF-8"
    QgsVectorFileWriter.writeAsVectorFormatV3(squares, path, project.transformContext(), options)
    return project.addMapLayer(QgsVectorLayer(path, "saved", "ogr"))


@pytest.fixture
def nodes(run):
    """nodes(zones): the features of the web's nodes, by zone id."""

    def build(zones, **parameters):
        made = run("buildweb", ZONES=zones, **{"ZONE_ID": "code", "POPULATION": "people", **parameters})
        return {node["zone_id"]: node for node in QgsVectorLayer(made["OUT_NODES"]).getFeatures()}

    return build


def test_an_untouched_file_is_read_in_place(saved, squares):
    assert plain_file(saved) == saved.source()
    assert plain_file(squares) is None


def test_only_selected_features_count_and_only_when_asked(nodes, saved):
    saved.selectByExpression("code in ('01', '02', '05')")
    assert list(nodes(QgsProcessingFeatureSourceDefinition(saved.id(), True))) == ["01", "02", "05"]
    assert len(nodes(saved.id())) == 6


def test_a_layer_is_taken_as_it_is_when_the_run_begins(run, squares, project, log):
    context, parameters = QgsProcessingContext(), {"ZONES": squares.id(), "ZONE_ID": "code"}
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("busweb:buildweb")
    assert algorithm.prepare(parameters, context, log)
    project.removeMapLayer(squares.id())
    assert algorithm.runPrepared(parameters, context, log)["ZONE_COUNT"] == 6
    algorithm.postProcess(context, log)


def test_a_filter_counts_even_when_the_layer_is_named_by_its_source(nodes, saved):
    saved.setSubsetString("people < 900")
    assert list(nodes(saved)) == list(nodes(saved.source())) == ["01", "02", "03", "04"]


def test_unsaved_edits_and_virtual_fields_count(nodes, saved):
    saved.addExpressionField("people * 2", QgsField("twice", QVariant.Int))
    saved.startEditing()
    saved.changeAttributeValue(0, 1, 7)
    saved.deleteFeature(5)
    found = nodes(saved, POPULATION="twice")
    saved.rollBack()
    assert (len(found), found["01"]["population"]) == (5, 14)


def test_the_coordinate_system_chosen_in_qgis_counts(run, saved):
    saved.setCrs(QgsCoordinateReferenceSystem("EPSG:6677"))
    made = run("buildweb", ZONES=saved, ZONE_ID="code")
    assert QgsVectorLayer(made["OUT_NODES"]).crs().authid() == "EPSG:6677"


def test_invalid_geometry_and_a_field_called_fid_reach_the_solver(nodes, squares):
    with edit(squares):
        squares.addAttribute(QgsField("fid", QVariant.String))
        spike = "POLYGON((0 0, 3000 0, 3000 3000, 0 3000, 0 100, -900 100, 0 100, 0 0))"
        squares.changeGeometry(1, QgsGeometry.fromWkt(spike))
    assert len(nodes(squares)) == 6


def test_a_memory_table_is_demand(run, village):
    table = QgsVectorLayer("None?field=a:string&field=b:string&field=n:double", "od", "memory")
    for row in (["01", "02", 4.5], ["03", "03", 2], ["01", "06", 1]):
        feature = QgsFeature(table.fields())
        feature.setAttributes(row)
        table.dataProvider().addFeature(feature)
    made = run("demand", WEB=village["WEB"], DEMAND=table, ORIGIN="a", DESTINATION="b", TRIPS="n")
    assert (made["MATCHED"], made["INSIDE"]) == (5.5, 2)


def test_any_layer_of_a_web_stands_for_it_and_a_filter_leaves_links_out(run, squares):
    made = run("buildweb", ZONES=squares, ZONE_ID="code", OUT_NODES="memory:", OUT_LINKS="TEMPORARY_OUTPUT")
    single_links = {"MODEL": "direct", "MIN_KM": 0, "MAX_STOPS": 2}
    assert run("candidates", WEB=made["OUT_NODES"], **single_links)["COUNT"] == 7
    made["OUT_LINKS"].setSubsetString("not (from_id = '02' and to_id = '05')")
    assert run("candidates", WEB=made["OUT_LINKS"], **single_links)["COUNT"] == 6


def test_wrong_inputs_are_named(run, squares, tmp_path):
    with pytest.raises(QgsProcessingException, match="地区 <1> is neither"):
        run("candidates", WEB=squares)
    with pytest.raises(QgsProcessingException, match=r"absent\.shp is neither a layer"):
        run("buildweb", ZONES=tmp_path / "absent.shp")
    with pytest.raises(QgsProcessingException, match='Give "Zones" or'):
        run("buildweb")
