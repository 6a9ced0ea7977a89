"""The road layers that people have: which lines a bus may use, how fast, and which way."""

import itertools
import json
import re

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import CRS, layer, squares

from busweb.solver.files.web_file import read_web, write_web
from busweb.solver.options.web import RoadOptions
from busweb.solver.web.noding import network_of
from busweb.solver.web.road_layer import read_road_lines

EXTENT = np.array([0, 0, 1000, 1000.0])
OUT = None
ROAD = {"highway": "residential"}
N13 = {"N13_002": "1", "N13_003": "3", "N13_004": "1", "N13_005": 0, "N13_006": "3"}
GSI = {"class": "RdCL", "type": "通常部", "rdCtg": "市区町村道等", "state": "通常部"}
OVERTURE = {"subtype": "road", "class": "residential"}


def rules(*pairs):
    return {**OVERTURE, "access_restrictions": [{"access_type": kind, "when": when} for kind, when in pairs]}


LAYERS = {
    "osm": [
        (ROAD, 0),
        ({"route": "ferry"}, OUT),
        ({"highway": "service", "route": "ferry"}, OUT),
        ({"boundary": "administrative"}, OUT),
        ({**ROAD, "railway": "tram"}, 0),
        ({**ROAD, "access": "private"}, OUT),
        ({**ROAD, "access": "destination"}, 0),
        ({**ROAD, "access": "no", "psv": "yes"}, 0),
        ({**ROAD, "access": "yes", "motor_vehicle": "no"}, OUT),
        ({**ROAD, "psv": "yes", "bus": "no"}, OUT),
        ({"highway": "pedestrian", "bus": "designated"}, 0),
        ({"highway": "pedestrian", "access": "yes"}, OUT),
        ({"highway": "platform", "bus": "yes"}, OUT),
        ({**ROAD, "oneway": "yes"}, 1),
        ({**ROAD, "oneway": "-1"}, -1),
        ({**ROAD, "oneway": "yes", "oneway:bus": "no"}, 0),
        ({**ROAD, "junction": "roundabout"}, 1),
        ({"highway": "motorway"}, 1),
        ({"highway": "motorway", "oneway": "no"}, 0),
    ],
    "osmnx": [
        ({"highway": "['residential', 'tertiary']", "oneway": True}, 1),
        ({"highway": "['residential', 'steps']", "oneway": False}, OUT),
        ({**ROAD, "oneway": False}, 0),
        ({**ROAD, "access": "['yes', 'no']"}, OUT),
    ],
    "lists": [({"highway": ["primary", "trunk"]}, 0), ({"highway": ["service", "footway"]}, OUT)],
    "packed": [({"tags": {**ROAD, "oneway": "-1"}}, -1), ({"tags": {**ROAD, "access": "no"}}, OUT)],
    "geofabrik": [({"fclass": "primary", "oneway": code}, way) for code, way in zip("BFT", (0, 1, -1))],
    "n13": [(N13, 0), *(({**N13, "N13_002": kind}, OUT) for kind in "234"), ({**N13, "N13_004": "5"}, OUT)],
    "narrow": [({**N13, "N13_006": "1"}, OUT), ({**N13, "N13_003": "2", "N13_006": "1"}, 0)],
    "gsi": [(GSI, 0), ({**GSI, "type": "石段"}, OUT), ({**GSI, "state": "建設中"}, OUT)],
    "gsi tiles": [({"ftCode": code, "rdCtg": 2}, way) for code, way in ((2701, 0), (2721, OUT), (2201, OUT))],
    "overture": [
        (OVERTURE, 0),
        ({"subtype": "water"}, OUT),
        ({"subtype": "rail", "class": "unknown"}, OUT),
        (rules(("denied", {"heading": "backward"})), 1),
        (rules(("denied", {"heading": "forward"}), ("designated", {"mode": ["bus"]})), -1),
        (
            rules(("denied", {"heading": "backward"}), ("allowed", {"heading": "backward", "mode": ["bus"]})),
            0,
        ),
        (rules(("denied", None)), OUT),
        (rules(("denied", {"mode": ["motor_vehicle"]}), ("allowed", {"mode": ["bus"]})), 0),
        (rules(("denied", {"mode": ["foot"]})), 0),
        ({**OVERTURE, "road_flags": [{"values": ["is_under_construction"]}]}, OUT),
    ],
}


def read(desk, lines, **options):
    """The lines lie 10 m apart, so that each is known by its y."""
    features = [
        {
            "type": "Feature",
            "properties": tags,
            "geometry": shapely.LineString([(0, y), (99, y)]).__geo_interface__,
        }
        for y, tags in zip(itertools.count(0, 10), lines)
    ]
    crs = {"type": "name", "properties": {"name": CRS}}
    path = desk.folder / "roads.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return read_road_lines(path, CRS, EXTENT, RoadOptions(**options), None, desk.log)


@pytest.mark.parametrize("name", LAYERS)
def test_lines_that_a_bus_may_use_and_their_directions(desk, name):
    lines, expected = zip(*LAYERS[name])
    roads = read(desk, lines)
    found = dict(zip(shapely.bounds(roads.lines)[:, 1] / 10, roads.one_way))
    assert [found.get(line) for line in range(len(lines))] == list(expected)
    assert not desk.log.warnings


def test_what_is_left_out_is_counted_by_its_reason(desk):
    read(desk, [ROAD, {"route": "ferry"}, {"highway": "steps"}, *[{**ROAD, "access": "no"}] * 2])
    assert "access=no (2), route=ferry (1), steps (1)" in desk.log.infos


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        ([{"name": "High Street"}], "No field of the roads holds classes"),
        ([{"type": 4}], "No field of the roads holds classes"),
        ([ROAD, {}], "no class are taken as roads: 1"),
        ([{**ROAD, "oneway": "T"}], "give no direction.*: t"),
    ],
)
def test_doubts_are_told(desk, lines, warning):
    assert len(read(desk, lines).lines) == len(lines)
    assert re.search(warning, desk.log.warnings)


@pytest.mark.parametrize(
    ("field", "value", "kmh"),
    [
        ("maxspeed", "['50', '40']", 40),
        ("maxspeed", [60, 50], 50),
        ("maxspeed", "['30 mph', 'signals']", 48.28),
        ("speed_mph", 25, 40.23),
        ("speed_limits", [{"max_speed": {"value": 20, "unit": "mph"}}], 32.19),
    ],
)
def test_speeds(desk, field, value, kmh):
    roads = read(desk, [{**ROAD, field: value}], road_speed=field)
    assert roads.kinds.speed_kmh[roads.kind[0]] == pytest.approx(kmh, abs=0.01)


@pytest.mark.parametrize("seed", range(4))
def test_directions_survive_joining_and_cutting(desk, seed):
    """Streets that cross without vertices, some drawn twice, give the steps of their grid."""
    random, lines, ways, grid = np.random.default_rng(seed), [], [], nx.DiGraph()
    for street, across, _ in itertools.product(range(4), (1, -1), range(2)):
        first, last = sorted(random.choice(4, 2, replace=False)) if len(lines) % 2 else (0, 3)
        points = [(100 * street, 100 * at)[::across] for at in range(first, last + 1)][
            :: random.choice([1, -1])
        ]
        lines.append(points if seed % 2 else [points[0], points[-1]])
        ways.append(random.choice(["yes", "yes", "-1", "-1", "no"]))
        for way in {"yes": [1], "-1": [-1], "no": [1, -1]}[ways[-1]]:
            nx.add_path(grid, points[::way], weight=100)
    path = desk.save(layer(lines, highway=["primary"] * len(lines), oneway=ways))
    stretches = network_of(
        read_road_lines(path, CRS, EXTENT, RoadOptions(), None, desk.log), RoadOptions(), desk.log
    )
    driven = nx.DiGraph()
    for line, way in zip(stretches.lines, stretches.one_way):
        points = [tuple(point) for point in shapely.get_coordinates(line.segmentize(100.1)).round()]
        for step in [way] if way else [1, -1]:
            nx.add_path(driven, points[::step])
    assert set(driven.edges) == set(grid.edges)


def test_a_stored_web_keeps_its_roads_directions(desk):
    roads = layer([[(1200, 0), (-200, 0)]], highway=["primary"], oneway=["yes"])
    write_web(desk.web(squares((0, 0), (1000, 0)), roads), desk.folder / "web.gpkg")
    stored = read_web(desk.folder / "web.gpkg").roads
    eastward = [line.coords[-1][0] > line.coords[0][0] for line in stored.lines]
    assert stored.one_way.tolist() == [-1 if east else 1 for east in eastward] and len(eastward) == 3
