"""Zone layers as they are published, centroids, and webs from borders alone."""

import zipfile

import numpy as np
import pytest
import shapely
from drawn import layer, link_km, squares

from busweb.solver.base.errors import InputError

ROW = [(0, 0), (1000, 0), (2000, 0)]
BOX = shapely.box
pytestmark = pytest.mark.filterwarnings("ignore:'crs' was not provided")


def test_borders_link_and_corners_do_not(desk):
    web = desk.web(squares((0, 0), (1000, 0), (0, 1000), (1000, 1000)), detour=1.5)
    assert link_km(web) == dict.fromkeys(["AB", "AC", "BD", "CD"], 1.5)
    assert web.straight.all() and web.roads is None


def test_slivers_and_overlaps_still_make_neighbours(desk):
    assert set(link_km(desk.web(squares((0, 0), (1003, 0), (1980, 0))))) == {"AB", "BC"}


def test_area_drawn_on_top_of_another(desk):
    assert desk.web(layer([BOX(0, 0, 900, 900), BOX(300, 300, 600, 600)], id=[1, 2])).length_km[0] > 0.15


def test_island_without_roads(desk):
    zones = squares(*ROW, (2000, 3000))
    with pytest.raises(InputError, match="share no border with the rest: D"):
        desk.web(zones)
    assert link_km(desk.web(zones, off_road="straight"))["CD"] == 3.9
    assert desk.web(zones, off_road="drop").zone_ids == ("A", "B", "C")


@pytest.mark.parametrize("cpg", [None, "SJIS", "UTF-8"])
@pytest.mark.parametrize("code", [2452, 6678, 4612])
def test_estat_download(desk, code, cpg):
    rows = [
        ("032100010", "髙田町①", "1,200", 8101, BOX(0, 0, 1000, 1000)),
        ("032100010", "髙田町①", "0", 8101, BOX(0, 3000, 1500, 4500)),
        ("032100020", "気仙町", "X", 8101, BOX(1000, 0, 2000, 1000)),
        ("032100030", "米崎町", "-", 8101, BOX(2000, 0, 3000, 1000)),
        ("03210", None, "0", 8154, BOX(0, -900, 3000, 0)),
    ]
    *columns, shapes = zip(*rows)
    frame = layer(shapes, **dict(zip(("KEY_CODE", "S_NAME", "JINKO", "HCODE"), columns))).to_crs(code)
    shapefile = desk.save(frame, ".shp", encoding="cp932")
    with zipfile.ZipFile(download := desk.folder / "A002005212015XYSWC03210.zip", "w") as archive:
        for suffix in (".shp", ".shx", ".dbf", ".prj"):
            archive.write(shapefile.with_suffix(suffix), "h27ka03210" + suffix)
        if cpg:
            archive.writestr("h27ka03210.cpg", cpg)
    web = desk.web(download)
    assert web.zone_ids == ("032100010", "032100020", "032100030")
    assert web.names == ("髙田町①", "気仙町", "米崎町")
    assert web.population.tolist() == [1200, 0, 0]
    assert web.length_km == pytest.approx([1.3, 1.3], rel=1e-3)
    assert "032100020" in desk.log.warnings and "KEY_CODE" in desk.log.infos


def test_count_repeated_on_each_polygon_of_an_area_counts_once(desk):
    zones = squares(*ROW, (3000, 0), zone_id=[*"AABB"], pop=[70, 70, 10, 5], jobs=[1, 2, 3, 4])
    web = desk.web(zones, attraction="JOBS")
    assert web.population.tolist() == [70, 15] and web.attraction.tolist() == [3, 7]


def test_invalid_empty_and_3d_shapes(desk):
    bow_tie = shapely.Polygon([(0, 0), (1000, 1000), (1000, 0), (0, 1000)])
    mixed = shapely.GeometryCollection([BOX(1000, 0, 2000, 1000), shapely.Point(9, 9)])
    shapes = [bow_tie, mixed, shapely.force_3d(BOX(2000, 0, 3000, 1000), 5), None, shapely.Polygon()]
    web = desk.web(layer(shapes, id=[*"ABCDE"]))
    assert set(link_km(web)) == {"AB", "BC"} and web.shapes.zones[0].area == pytest.approx(500_000)
    assert "left out: D, E" in desk.log.warnings


def test_node_lies_inside_a_horseshoe(desk):
    web = desk.web(layer([BOX(0, 0, 900, 900) - BOX(100, 100, 800, 900), BOX(100, 100, 800, 900)], id=[1, 2]))
    assert shapely.contains(web.shapes.zones, web.shapes.nodes).all()


@pytest.mark.parametrize(
    ("fields", "options", "ids"),
    [
        ({"id": [10.0, 2.0, 3.0]}, {}, ("2", "3", "10")),
        ({"ID": [7, 8, 9], "geo_code": ["01", "02", "03"]}, {}, ("01", "02", "03")),
        ({"ward": [*"xyz"], "city": [*"ttt"]}, {}, ("x", "y", "z")),
        ({"fid": [4, 6, 8], "id": [*"xyz"]}, {"zone_id": "fid"}, ("4", "6", "8")),
        ({"OA21CD": [*"xyz"], "LSOA21CD": [*"ppq"]}, {}, ("x", "y", "z")),
        ({}, {}, ("1", "2", "3")),
    ],
)
def test_ids(desk, fields, options, ids):
    assert desk.web(layer(list(squares(*ROW).geometry), **fields), **options).zone_ids == ids


@pytest.mark.parametrize(
    ("zones", "message"),
    [
        (squares(*ROW, pop2015=[1, 2, 3], pop2020=[2, 3, 4]), "--population.*pop2015, pop2020"),
        (squares(*ROW, a=[*"xyz"], b=[*"uvw"]).drop(columns="zone_id"), "--zone-id.*a, b"),
        (squares(*ROW, population=[1, -2, 3]), "of B is -2"),
        (squares(*ROW, population=["1", "2", "many"]), "of C is many"),
        (squares(*ROW, zone_id=["A", None, "C"]), "have no id: 2"),
        (squares((0, 0), (0, 0), (1000, 0)), "same polygon: A, B"),
        (squares(*ROW, code=[1, 1, 2], block=[*"uvw"]).drop(columns="zone_id"), "differ in block.*--zone-id"),
        (squares(*ROW, population=["2.500", "900", "1.200"]), r"2\.500 may have.*decimal=comma"),
        (squares((0, 0)), "at least two zones"),
        (layer([shapely.Point(0, 0)]), "no polygons"),
        (squares(*ROW).set_crs(None, allow_override=True), "no coordinate system"),
        (squares(*ROW).set_crs(4326, allow_override=True), "cannot be in WGS 84"),
        (squares(*ROW).to_crs(4326).set_crs(6678, allow_override=True), "cannot be in JGD2011"),
        (layer([BOX(39, 141, 39.1, 141.1)], 4326), "swapped"),
    ],
)
def test_wrong_zones_are_explained(desk, zones, message):
    with pytest.raises(InputError, match=message):
        desk.web(zones)


def test_missing_coordinate_system_can_be_given_or_is_degrees(desk):
    zones = squares(*ROW)
    assert desk.web(zones.set_crs(None, allow_override=True), crs="EPSG:6678").shapes.crs == "EPSG:6678"
    assert link_km(desk.web(zones.to_crs(4326).set_crs(None, allow_override=True)), 2) == {
        "AB": 1.3,
        "BC": 1.3,
    }
    assert "taken as longitude and latitude" in desk.log.warnings


def test_layer_far_from_its_coordinate_systems_region_is_flagged(desk):
    desk.web(squares((550_000, 4_320_000), (551_000, 4_320_000)))
    assert "probably wrong" in desk.log.warnings


def test_centroids_match_by_id_even_across_a_border(desk):
    points = layer(list(shapely.points([(2000, 9), (600, 0), (1100, 0)])), code=[3, 1, 2])
    web = desk.web(squares(*ROW, zone_id=["01", "02", "03"]), centroids=points)
    assert shapely.get_x(web.shapes.nodes).tolist() == [600, 1100, 2000]


def test_centroids_match_by_place_where_their_numbers_are_not_ids(desk):
    points = layer(list(shapely.points([(2100, 0), (100, 0)])), id=[1, 2])
    web = desk.web(squares(*ROW, zone_id=[1, 2, 3]), centroids=points)
    assert np.allclose(shapely.get_x(web.shapes.nodes), [100, 1000, 2100])
    assert "no centroid, and get a point of their own: 2" in desk.log.warnings


@pytest.mark.parametrize(
    ("places", "message"), [([(0, 0), (9, 9)], "several points: A"), ([(9e4, 0)], "nowhere near")]
)
def test_wrong_centroids_are_explained(desk, places, message):
    with pytest.raises(InputError, match=message):
        desk.web(squares(*ROW), centroids=layer(list(shapely.points(places))))


def test_centroids_from_a_spreadsheet(desk):
    (path := desk.folder / "points.csv").write_text(
        "役場調べ\n\n地区,Y,X\nB,-20,１１００\nA,0,100\n合計,-20,1200\n", "cp932"
    )
    web = desk.web(squares(*ROW), centroids=path, crs="EPSG:6678")
    assert shapely.get_coordinates(web.shapes.nodes).tolist() == [[100, 0], [1100, -20], [2000, 0]]
