"""Roads as they come, on towns small enough to measure by eye."""

import numpy as np
import pytest
import shapely
from drawn import layer, link_km, squares
from pyproj import Geod
from scipy.spatial.distance import pdist

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.files.web_file import read_web, write_web
from busweb.solver.web import limits

PAIR = squares((0, 0), (1000, 0))
DIRECT, DETOUR = [(0, 0), (1000, 0)], [(0, 0), (0, 300), (1000, 300), (1000, 0)]
# A and B lie west and east on one road, C and D south and north on another; only a ring road joins the two.
CROSS = squares((-1000, 0), (1100, 0), (0, -1200), (0, 1300), half=400)
WEST_EAST, SOUTH_NORTH, RING = (
    [(-1000, 0), (1100, 0)],
    [(0, -1200), (0, 1300)],
    [(1100, 0), (1100, 1300), (0, 1300)],
)
JOINED, APART = {"AB": 2.1, "AC": 2.2, "AD": 2.3, "BD": 2.4}, {"AB": 2.1, "CD": 2.5, "BD": 2.4}


def test_link_follows_the_road_from_node_to_node(desk):
    web = desk.web(PAIR, layer([DETOUR[::-1]]))
    assert list(web.shapes.links[0].coords) == DETOUR
    assert link_km(web) == {"AB": 1.6}
    assert np.isnan(web.time_min[0]) and not web.straight[0]


def test_neighbours_with_no_road_between_them_are_not_linked(desk):
    zones = squares((0, 0), (1000, 0), (1000, 1000), (0, 1000))
    assert set(link_km(desk.web(zones, layer([[(0, 0), (1000, 0), (1000, 1000), (0, 1000)]])))) == {
        "AB",
        "BC",
        "CD",
    }


def test_multipart_and_3d_lines_join_where_they_cross(desk):
    roads = shapely.force_3d(shapely.MultiLineString([WEST_EAST, SOUTH_NORTH, RING]), 7)
    assert link_km(desk.web(CROSS, layer([roads, None, shapely.LineString()]))) == JOINED


@pytest.mark.parametrize("share_a_vertex", [False, True])
@pytest.mark.parametrize(
    ("fields", "options"),
    [
        ({"bridge": ["no", "yes", None]}, {}),
        ({"TUNNEL": ["F", "T", "F"]}, {}),
        ({"layer": [0, -1, None]}, {}),
        ({"rdState": ["通常部", "橋・高架", "通常部"]}, {}),
        ({"N13_002": ["1"] * 3, "N13_004": ["1", "2", "1"]}, {}),
        ({"kouzou": ["", "hashi", "0"]}, {"road_level": "kouzou"}),
    ],
)
def test_marked_crossing_is_no_junction(desk, fields, options, share_a_vertex):
    lines = [
        [start, (0, 0), end] if share_a_vertex else [start, end] for start, end in (WEST_EAST, SOUTH_NORTH)
    ]
    assert link_km(desk.web(CROSS, layer([*lines, RING], **fields), **options)) == APART


@pytest.mark.parametrize(("middle", "links"), [([], APART), ([(0, 0)], JOINED)])
def test_in_openstreetmap_a_bridge_meets_a_road_only_at_a_shared_vertex(desk, middle, links):
    lines = [[start, *middle, end] for start, end in (WEST_EAST, SOUTH_NORTH)]
    tags = [None, '"lanes"=>"2","bridge"=>"viaduct"', None]
    assert link_km(desk.web(CROSS, layer([*lines, RING], highway=["primary"] * 3, other_tags=tags))) == links


def test_names_in_a_field_called_layer_are_not_levels(desk):
    assert (
        link_km(desk.web(CROSS, layer([WEST_EAST, SOUTH_NORTH, RING], layer=["2012", "new", "old"])))
        == JOINED
    )


def test_road_that_ends_under_a_bridge_does_not_join_it(desk):
    roads = layer([WEST_EAST, [(0, -1200), (0, -2)]], bridge=["yes", "no"])
    with pytest.raises(InputError, match=r"reach these zones: C\."):
        desk.web(CROSS[:3], roads)


def test_bare_crossing_in_a_noded_layer_is_an_overpass_unless_told(desk):
    comb = [
        [(1100, -step), (1100 + reach, -step - down)]
        for step in range(0, 1200, 10)
        for reach, down in ((0, 10), (50, 0))
    ]
    roads = layer([WEST_EAST, SOUTH_NORTH, RING, *comb])
    assert link_km(desk.web(CROSS, roads)) == APART
    assert "overpasses" in desk.log.infos
    assert link_km(desk.web(CROSS, roads, crossings="junction")) == JOINED
    assert link_km(desk.web(CROSS, roads[:3], crossings="overpass")) == APART


@pytest.mark.parametrize(
    "second",
    [[(504, 0), (1000, 0)], [(503, -300), (503, 0.5), (503, 300), (1000, 300), (1000, 0)]],
    ids=["end", "side"],
)
def test_gap_is_closed_only_within_the_tolerance(desk, second):
    zones, roads = squares((0, 0), (1000, 0), half=200), layer([[(0, 0), (500, 0)], second])
    assert link_km(desk.web(zones, roads))["AB"] in (1.0, 1.6)
    with pytest.raises(InputError, match="do not reach"):
        desk.web(zones, roads, snap_m=2)


def test_ring_that_touches_nothing_is_joined_across_gaps(desk):
    ring = shapely.Point(500, 0).buffer(100, quad_segs=64).exterior
    roads = layer([[(0, 0), (398, 0)], list(ring.coords), [(602, 0), (1000, 0)]])
    assert link_km(desk.web(PAIR, roads), 2) == {"AB": 1.11}


@pytest.mark.parametrize(
    ("fields", "options", "km"),
    [
        ({"highway": ["footway", "residential"]}, {}, 1.6),
        ({"fclass": ["track_grade2", "tertiary"]}, {}, 1.6),
        ({"highway": [None, "primary"], "railway": ["rail", None]}, {}, 1.6),
        ({"highway": [None, "primary"]}, {}, 1.0),
        ({"highway": ["track", "primary"]}, {"keep_classes": "*"}, 1.0),
        ({"highway": ["service", "primary"]}, {"skip_classes": "Service"}, 1.6),
        ({"rank": [5, 1]}, {"road_class": "rank", "keep_classes": "1"}, 1.6),
    ],
)
def test_classes(desk, fields, options, km):
    assert link_km(desk.web(PAIR, layer([DIRECT, DETOUR], **fields), **options)) == {"AB": km}


@pytest.mark.parametrize(
    ("speeds", "minutes"), [([20, 80], 1.2), ([None, "50 mph"], 1.193), (["JP:urban", "0"], 2.0)]
)
def test_speeds_choose_the_quickest_road(desk, speeds, minutes):
    web = desk.web(PAIR, layer([DIRECT, DETOUR], maxspeed=speeds), road_speed="maxspeed")
    assert web.time_min[0] == pytest.approx(minutes, abs=1e-3)


def test_openstreetmap_file(desk):
    places = [(141.60, 39.0), (141.61, 39.0), (141.605, 39.003)]
    nodes = "".join(f'<node id="{n}" lon="{x}" lat="{y}"/>' for n, (x, y) in enumerate(places, 1))
    path = desk.folder / "town.osm"
    path.write_text(
        f'<?xml version="1.0"?><osm version="0.6">{nodes}'
        '<way id="1"><nd ref="1"/><nd ref="2"/><tag k="waterway" v="river"/></way>'
        '<way id="2"><nd ref="1"/><nd ref="3"/><nd ref="2"/><tag k="highway" v="primary"/>'
        '<tag k="oneway" v="yes"/><tag k="maxspeed" v="60"/></way></osm>'
    )
    zones = layer([shapely.box(x - 0.005, 38.995, x + 0.005, 39.005) for x, _ in places[:2]], 4326, id=[1, 2])
    web = desk.web(zones, path, road_speed="maxspeed")
    km = Geod(ellps="WGS84").line_length([141.6, 141.605, 141.61], [39, 39.003, 39]) / 1000
    assert (web.length_km[0], web.time_min[0]) == pytest.approx((km, km), rel=1e-3)
    assert "no way back nearby, and are taken as two-way: 1" in desk.log.warnings


def test_the_way_back_avoids_a_one_way_street(desk):
    built = desk.web(PAIR, layer([DIRECT, DETOUR], oneway=["yes", "no"], kmh=[60, 60]), road_speed="kmh")
    write_web(built, desk.folder / "web.gpkg")
    web = read_web(desk.folder / "web.gpkg", SILENT)
    assert [list(web.line_of(way).coords) for way in ((0, 1), (1, 0))] == [DIRECT, DETOUR[::-1]]
    assert (web.length_km[0], web.time_min[0]) == pytest.approx((1.3, 1.3))
    assert "two-way" not in desk.log.warnings


@pytest.mark.parametrize("codes", [(4326, 3857, 2452), (3857, 32654, 4612), (2452, 4326, 6678)])
def test_lengths_are_true_in_any_mix_of_coordinate_systems(desk, codes):
    layers = (PAIR, layer([DETOUR]), layer(shapely.points([(0, 100), (1000, 0)]).tolist()))
    web = desk.web(*(one.to_crs(code) for one, code in zip(layers, codes)))
    assert web.length_km[0] == pytest.approx(1.5, rel=1e-3)


def test_nodes_do_not_collapse_onto_one_point(desk):
    zones = squares((0, 0), (1000, 0), (0, 1000), (1000, 1000))
    web = desk.web(zones, layer([[(500, 500), (500, 560)]]))
    apart = pdist(shapely.get_coordinates(web.shapes.nodes))
    assert apart.min() > 0.4 and len(web.links) == 3


def test_node_avoids_a_scrap_of_road_and_a_tunnel(desk):
    roads = layer(
        [[(0, 200), (1000, 200)], [(-50, 0), (50, 0)], [(1000, 200), (1000, -400)]], tunnel=[0, 0, 1]
    )
    assert shapely.get_coordinates(desk.web(PAIR, roads).shapes.nodes).tolist() == [[0, 200], [1000, 200]]


def test_node_far_from_the_people_is_flagged(desk):
    desk.web(squares((0, 0), (8000, 0), half=4000), layer([[(0, 0), (4500, 0)]]))
    assert "from where their people live: B." in desk.log.warnings


ISLAND = squares((0, 0), (1000, 0), (2000, 0), (5000, 0), (6000, 0), (1000, 1000), name=[*"abcde", "Ridge"])
ISLAND_ROADS = layer([[(0, 0), (2000, 0)], [(5000, 0), (5000, 100), (6000, 100), (6000, 0)]])


def test_zones_off_the_roads_are_named(desk):
    with pytest.raises(InputError, match=r"D \(d\), E \(e\), F \(Ridge\).*--off-road"):
        desk.web(ISLAND, ISLAND_ROADS)


def test_zones_off_the_roads_may_be_dropped(desk):
    web = desk.web(ISLAND[::-1], ISLAND_ROADS, off_road="drop")
    assert link_km(web) == {"AB": 1, "BC": 1} and set(web.members) == set("ABC")
    assert "Ridge" in desk.log.warnings


def test_island_keeps_its_roads_and_gains_one_straight_link(desk):
    web = desk.web(ISLAND, ISLAND_ROADS, off_road="straight")
    assert link_km(web) == {"AB": 1, "BC": 1, "BF": 1.3, "CD": 3.9, "DE": 1.2}
    assert web.straight.tolist() == [False, False, True, True, False]


def test_straight_links_serve_where_no_road_links_anything(desk):
    assert link_km(desk.web(PAIR, layer([[(0, 0), (10, 0)]]), off_road="straight")) == {"AB": 1.3}


@pytest.mark.parametrize(
    ("roads", "options", "message"),
    [
        (PAIR, {}, "no lines"),
        (layer([DIRECT], 6677), {}, "nowhere near"),
        (layer([DIRECT], highway=["steps"]), {}, r"steps \(1\).*--keep-classes"),
        (layer([DIRECT]), {"skip_classes": "service"}, "--road-class"),
        (layer([DIRECT], v=["fast"]), {"road_speed": "v"}, "v holds fast"),
        (layer([DIRECT], v=[-30]), {"road_speed": "v"}, "v holds -30"),
        (layer([DIRECT], v=[30]), {"road_speed": "speed"}, "no field speed. Its fields are: v"),
    ],
)
def test_wrong_roads_are_explained(desk, roads, options, message):
    with pytest.raises(InputError, match=message):
        desk.web(PAIR, roads, **options)


@pytest.mark.parametrize(
    ("limit", "message"), [("MAX_ROAD_VERTICES", "4 vertices"), ("MAX_ZONES", "2 zones")]
)
def test_limits(desk, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=message):
        desk.web(PAIR, layer([DETOUR]))
