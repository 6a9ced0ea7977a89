import json
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pyogrio
import pytest
import shapely
from fleets import kept
from scipy.spatial.distance import cdist, pdist
from towns import web_of

from busweb.solver.demand.model import Demand
from busweb.solver.files.plan_layers import write_plan_layers
from busweb.solver.files.route_layers import label_room_m, route_layers
from busweb.solver.io.geopackage import read_facts
from busweb.solver.models.score import score
from busweb.solver.options.settings import Settings
from busweb.solver.problem.plan import Plan
from busweb.solver.problem.problem import Problem

# Zones 00 - 01 - 02 - 03 - 04 in a row, three minutes apart.
WEB = web_of([(0, 1), (2, 1), (2, 3), (3, 4)], [1.5] * 4, [(1500 * zone, 0) for zone in range(5)])


def written(tmp_path, web=WEB, estimated=False, routes=((0, 1, 2), (3, 2)), **settings):
    trips = np.zeros((5, 5))
    trips[0, 2], trips[2, 0], trips[0, 3] = 4, 2, 3
    problem = Problem(
        web,
        Demand(trips, estimated),
        Settings(**{"model": "direct", "vehicles": 2, "dwell_s": 0, **settings}),
    )
    path = tmp_path / "plan.gpkg"
    write_plan_layers(Plan(problem, routes, score(problem, routes)), path)
    with closing(sqlite3.connect(path)) as database:
        styles = dict(database.execute("select f_table_name, styleQML from layer_styles"))
    return {name: pyogrio.read_dataframe(path, layer=name) for name in styles}, styles


def test_the_layers_hold_what_was_worked_out_by_hand(tmp_path):
    layers, _ = written(tmp_path)
    assert list(layers) == ["routes", "stops", "link_loads", "zone_service"]
    assert read_facts(tmp_path / "plan.gpkg", 1)["format"] == "1"
    routes, links, zones = layers["routes"], layers["link_loads"], layers["zone_service"]
    assert list(routes["zone_ids"]) == ["00,01,02", "03,02"]
    # Nine in ten take a ride of six minutes.
    assert list(routes["riders"]) == pytest.approx([5.4, 0])
    assert routes.geometry[1].coords[:] == [(4500, 0), (3000, 0)]
    assert list(zip(links["from_id"], links["to_id"], links["routes"])) == [
        ("00", "01", "1"),
        ("02", "01", "1"),
        ("02", "03", "2"),
        ("03", "04", ""),
    ]
    assert links[["load_ab", "load_ba", "load"]].to_numpy()[:2] == pytest.approx(
        np.array([[3.6, 1.8, 5.4], [1.8, 3.6, 5.4]])
    )
    assert list(zones["served"]) == [True] * 4 + [False]
    assert list(zones["share"]) == pytest.approx([0.6, np.nan, 0.9, 0, np.nan], nan_ok=True)
    assert list(layers["stops"]["terminal"]) == [True, False, True, True]


def test_the_transfers_model_shows_where_people_change(tmp_path):
    changes = written(tmp_path, model="transfers")[0]["changes"]
    assert list(zip(changes["zone_id"], changes["changes"], changes["routes"])) == [("02", 3, "1,2")]


@pytest.mark.parametrize("estimated", [False, True])
def test_estimated_demand_is_marked_in_fields_and_legends(tmp_path, estimated):
    layers, styles = written(tmp_path, estimated=estimated, model="transfers")
    for name in ("routes", "link_loads", "zone_service", "changes"):
        assert set(layers[name]["estimated"]) == {estimated}
        assert ("(estimated)" in styles[name]) == estimated


def test_zones_are_polygons_where_the_web_has_them_and_else_points(tmp_path):
    areas = shapely.buffer(WEB.shapes.nodes, 500)
    for name, shapes, kind in (
        ("map", replace(WEB.shapes, zones=areas), "MultiPolygon"),
        ("diagram", replace(WEB.shapes, crs=None), "Point"),
    ):
        (tmp_path / name).mkdir()
        zones = written(tmp_path / name, replace(WEB, shapes=shapes))[0]["zone_service"]
        assert set(zones.geom_type) == {kind} and zones.crs == shapes.crs


def test_a_route_that_a_closure_has_cut_is_drawn_straight_across_the_gap():
    routes = route_layers(WEB, [(0, 1, 3), (4,)], ["A", "B"])["routes"].table
    assert routes.geometry[0].coords[:] == [(0, 0), (1500, 0), (4500, 0)]
    assert routes.geometry[1].length == 0


def test_a_zone_on_a_route_that_meets_no_other_is_cut_off(tmp_path):
    layers, styles = written(tmp_path, routes=((0, 1, 2), (3, 4)))
    assert list(layers["zone_service"]["cut_off"]) == [False] * 3 + [True] * 2
    assert "Cut off from the main network" in styles["zone_service"]


def test_a_circuit_has_arrows_but_on_its_stem_and_a_kept_route_has_its_variants():
    corners = [(0, 0), (1000, 0), (2000, 500), (2000, -500), (1000, 900)]
    web = web_of([(0, 1), (1, 2), (2, 3), (3, 1), (1, 4)], [1] * 5, corners)
    main = (0, 1, 2, 3, 1, 0)

    def drawn(*patterns):
        problem = Problem(web, Demand(1 - np.eye(5)), Settings(model="service"))
        return route_layers(web, [kept(problem, main, [480], ways=patterns).but(zones=main)], ["A"])

    layers = drawn(main, (0, 1, 4), (4, 1, 0))
    [route] = layers["routes"].table.itertuples()
    assert [stretch[6] for stretch in json.loads(route.lanes)] == [0, 1, 0]
    assert route.stops == 5 and list(layers["stops"].table["routes"]) == ["A"] * 5
    assert [line.coords[:] for line in layers["variants"].table.geometry] == [[corners[1], corners[4]]]
    assert "arrowhead" in layers["routes"].qml and "arrowhead" not in drawn(main, main[::-1])["routes"].qml


def test_stops_that_are_named_at_a_scale_keep_their_distance():
    points = np.random.default_rng(0).uniform(0, 5000, (200, 2))
    named = points[label_room_m(points, np.ones(200)) > 800]
    assert len(named) > 15 and pdist(named).min() > 799 and cdist(points, named).min(axis=1).max() < 801
