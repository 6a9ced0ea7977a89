"""Stored styles, drawn by real QGIS and read back from the pixels."""

import json

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from busweb.plugin.styles import apply_style, plan_layers, stored_styles, styled_layer
from busweb.solver.base.errors import InputError
from busweb.solver.styles.colours import route_colours
from busweb.solver.styles.legends import bands
from busweb.solver.styles.qml import literal, style
from busweb.solver.styles.routes import drawing, route_style

PIXELS_PER_MM = 10


def memory_layer(fields, lines, rows):
    layer = QgsVectorLayer(f"LineString?crs=EPSG:6678&field={'&field='.join(fields)}", "lines", "memory")
    for line, row in zip(lines, rows):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in line]))
        feature.setAttributes(list(row))
        layer.dataProvider().addFeature(feature)
    return layer


def routes_layer(lines):
    drawn = drawing(lines)
    fields = ("route:integer", "colour:string", "text_colour:string", "lanes:string(0)", "name:string")
    layer = memory_layer(fields, lines, zip(*drawn.fields.values(), "ABCDEFGH"))
    apply_style(layer, route_style(["route"] * len(lines), drawn.spacing_mm))
    return layer


def picture(layers, extent=QgsRectangle(0, 0, 100, 100), labels=False):
    """By default, one map unit is a millimetre."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setOutputSize(QSize(100 * PIXELS_PER_MM, 100 * PIXELS_PER_MM))
    settings.setOutputDpi(25.4 * PIXELS_PER_MM)
    settings.setExtent(extent)
    settings.setFlag(QgsMapSettings.Flag.DrawLabeling, labels)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert not job.errors()
    return job.renderedImage()


def colours_down(image, x_mm):
    return [image.pixelColor(int(x_mm * PIXELS_PER_MM), y).name() for y in range(image.height())]


def routes_down(image, x_mm):
    """The routes that a line from the top of the map to its bottom meets, in order."""
    palette = route_colours(8)
    return list(
        dict.fromkeys(palette.index(colour) for colour in colours_down(image, x_mm) if colour in palette)
    )


def test_routes_on_one_road_lie_side_by_side_in_the_order_in_which_they_part(qgis_app):
    road = [(5, 50), (20, 52), (21, 49), (22, 52), (40, 48), (60, 50)]
    image = picture([routes_layer([[*road, (95, 20)], [(95, 80), *road[::-1]], [*road, (95, 50)]])])
    for x_mm in (10, 21, 30, 40, 55, 60, 65, 90):
        assert routes_down(image, x_mm) == [1, 2, 0]


def test_a_right_angle_is_not_cut_however_large_the_map(qgis_app):
    layer = routes_layer([[(10, 90), (10, 10), (90, 10)]] * 2)
    assert len(routes_down(picture([layer]), 13)) == 2
    assert len(routes_down(picture([layer], QgsRectangle(9, 9, 11, 11)), 55)) == 2


def test_a_route_is_still_drawn_when_its_line_has_been_edited_or_is_tiny(qgis_app):
    layer = routes_layer([[(5, 50), (30, 60), (60, 40), (95, 50)]])
    assert routes_down(picture([layer], QgsRectangle(-4950, -4950, 5050, 5050)), 50) == [0]
    [feature] = layer.getFeatures()
    layer.dataProvider().changeGeometryValues({feature.id(): QgsGeometry.fromWkt("LineString(5 50, 95 50)")})
    assert routes_down(picture([layer]), 50) == [0]


def test_a_route_has_a_badge_in_its_colour(qgis_app):
    layer = routes_layer([[(20, 50), (80, 50)]])
    plain, labelled = (colours_down(picture([layer], labels=labels), 50) for labels in (False, True))
    [colour] = route_colours(1)
    assert labelled.index(colour) < plain.index(colour) - 0.5 * PIXELS_PER_MM


def test_the_width_of_a_band_is_its_load(qgis_app):
    loads = [100, 50, 30]
    lines = [[(30 * place, 50), (30 * place + 20, 50)] for place in range(3)]
    layer = memory_layer(["load:double"], lines, zip(loads))
    apply_style(layer, style(bands("load", 100, "Load", "#000000", widest_mm=6)))
    image = picture([layer])
    widths = [colours_down(image, 30 * place + 10).count("#000000") / PIXELS_PER_MM for place in range(3)]
    assert widths == pytest.approx([6, 3, 1.8], abs=0.15)


@pytest.mark.parametrize("text", ["it's", "back\\slash\\", "' || env('HOME') || '", "[% 1 %]"])
def test_text_in_an_expression_stays_text(qgis_app, text):
    assert QgsExpression(literal(text)).evaluate(QgsExpressionContext()) == text


def test_a_plan_opens_styled_and_a_copy_can_be_given_the_same_look(run, village, tmp_path):
    routes = tmp_path / "routes.json"
    routes.write_text(json.dumps({"routes": [["01", "02", "03"], ["05", "02", "01"]]}))
    folder = run("evaluate", **village, ROUTES=routes, OUT=tmp_path / "plan")["OUT"]
    layers, styles = plan_layers(folder), stored_styles(f"{folder}/plan.gpkg")
    assert list(layers) == ["stops", "routes", "link_loads", "zone_service"]
    extent = layers["zone_service"].extent()
    for name, layer in layers.items():
        copy = layer.materialize(QgsFeatureRequest())
        assert picture([copy], extent) != picture([layer], extent)
        apply_style(copy, styles[name])
        assert picture([copy], extent) == picture([layer], extent) and copy.labelsEnabled()
    legend = [entry.label() for entry in layers["zone_service"].renderer().legendSymbolItems()]
    assert (legend[0], legend[-1]) == ("Share of demand carried (estimated)", "Not served")
    with pytest.raises(InputError, match="no layer changes"):
        styled_layer(f"{folder}/plan.gpkg", "changes")
    with pytest.raises(InputError, match="not a GeoPackage"):
        stored_styles(routes)
