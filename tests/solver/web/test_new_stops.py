"""New stops, their links, one-way streets and closures."""

from itertools import combinations

import geopandas as gpd
import networkx as nx
import numpy as np
import pytest
import shapely
from towns import Log

from busweb.solver import build_web
from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.files.web_file import read_web
from busweb.solver.kernels.graphs import parts_of
from busweb.solver.options.web import RoadOptions
from busweb.solver.web.relink import relink
from busweb.solver.web.road_ways import next_stops
from busweb.solver.web.siting import choose_sites


def layer(folder, name, shapes, **fields):
    gpd.GeoDataFrame(fields, geometry=shapely.from_wkt(shapes), crs=6675).to_file(folder / f"{name}.gpkg")
    return folder / f"{name}.gpkg"


def built(folder, **inputs):
    return read_web(build_web(out=folder / "web.gpkg", **inputs)["web"])


def own_web(folder, stops, roads, oneway=None, **more):
    points = [f"POINT ({xy})" for xy in stops.values()]
    return built(
        folder,
        stops=layer(folder, "stops", points, id=list(stops)),
        residents=layer(folder, "homes", points, population=[10] * len(stops)),
        roads=layer(
            folder, "roads", [f"LINESTRING ({xy})" for xy in roads], oneway=oneway or [""] * len(roads)
        ),
        **more,
    )


def arcs(web):
    one_way = np.zeros(len(web.links)) if web.one_way is None else web.one_way
    return {
        "".join(web.ids_of(pair[::step]))
        for pair, way in zip(web.links, one_way)
        for step in (1, -1)
        if way != -step
    }


@pytest.fixture(scope="module")
def town(sample):
    layers = {
        key: f"{sample}/town.gpkg|layername={name}" for key, name in (("zones", "areas"), ("roads", "roads"))
    }
    return {**layers, "residents": sample / "mesh.csv", "places": sample / "places.csv"}


@pytest.fixture(scope="module")
def widened(town, sample, tmp_path_factory):
    return built(tmp_path_factory.mktemp("web"), stops="auto", feed=sample / "today.zip", **town)


@pytest.mark.parametrize("seed", range(5))
def test_hardly_more_sites_are_chosen_than_the_fewest_that_reach_everyone(seed):
    homes = np.random.default_rng(seed).uniform(0, 2000, (12, 2))
    near = np.linalg.norm(homes[:, None] - homes, axis=2) <= 495
    fewest = next(
        n for n in range(13) if any(near[list(some)].any(0).all() for some in combinations(range(12), n))
    )
    chosen = choose_sites(homes, np.ones(12), homes, np.full(12, 10.0), np.empty((0, 2)), 500, 99, SILENT)
    assert near[chosen].any(axis=0).all() and len(chosen) <= fewest + 1


@pytest.mark.parametrize("seed", range(5))
def test_links_keep_every_quickest_way_where_no_bus_can_turn(seed):
    rng = np.random.default_rng(seed)
    roads = nx.DiGraph(nx.grid_2d_graph(8, 8))
    nx.set_edge_attributes(roads, {edge: rng.uniform(1, 2) for edge in roads.edges}, "weight")
    stops = rng.choice(64, 40, replace=False)
    minutes = nx.floyd_warshall_numpy(roads)[np.ix_(stops, stops)]
    links = nx.DiGraph(
        [(*pair, {"weight": minutes[pair]}) for pair in next_stops(minutes, np.zeros(40, bool))]
    )
    assert nx.floyd_warshall_numpy(links, range(40)) == pytest.approx(minutes)
    assert len(links.edges) < 40 * 39 / 4


@pytest.mark.slow
def test_todays_stops_stay_and_new_ones_on_the_roads_reach_nearly_everyone(widened, town, sample, tmp_path):
    today = built(tmp_path, feed=sample / "today.zip", **{**town, "roads": None})
    assert widened.zone_ids[: today.zone_count] == today.zone_ids
    assert widened.time_min[widened.link_between[tuple(today.links.T)]] == pytest.approx(today.time_min)
    assert today.population.sum() < 0.8 * 18_793 and widened.population.sum() > 0.98 * 18_793
    assert len(set(widened.names)) == widened.zone_count < 150
    assert not parts_of(widened.zone_count, widened.links).any()
    roads = gpd.read_file(sample / "town.gpkg", layer="roads").query("highway not in ('track', 'footway')")
    assert shapely.covers(roads.dropna(subset="highway").buffer(10).union_all(), widened.shapes.links).all()


@pytest.mark.slow
def test_without_roads_or_a_mesh_the_web_is_a_sketch_at_a_real_pace(town, tmp_path):
    log = Log()
    web = built(tmp_path, stops="auto", zones=town["zones"], places=town["places"], monitor=log)
    assert web.straight.all() and any("sketch" in warning for warning in log.warnings)
    assert web.residents.weight.sum() == pytest.approx(18_793)
    assert set(web.places.names) <= set(web.names)
    assert not parts_of(web.zone_count, web.links).any()
    assert 17 < shapely.length(web.shapes.links).sum() / 1000 / np.sum(web.length_km / 30 + 15 / 3600) < 27


def test_a_stop_far_up_a_lane_does_not_take_the_main_road_with_it(tmp_path):
    stops = {"A": "0 0", "B": "2000 0", "C": "1000 600", "D": "3000 0", "E": "4000 0"}
    web = own_web(tmp_path, stops, ["0 0, 1000 0, 4000 0", "1000 0, 1000 600"])
    assert {arc for arc in arcs(web) if arc < arc[::-1]} == {"AB", "AC", "BC", "BD", "DE"}
    assert web.ids_of(np.flatnonzero(web.turning)) == ("A", "C", "E")


def test_a_one_way_ring_is_driven_one_way(tmp_path):
    ring = "0 0, 1000 0, 1000 1000, 0 1000, 0 0"
    stops = {"A": "500 0", "C": "500 1000", "B": "1000 500"}
    assert arcs(own_web(tmp_path, stops, [ring], ["yes"])) == {"AB", "BC", "CA"}


def test_the_way_back_keeps_to_its_own_carriageway(tmp_path):
    roads = ["0 0, 500 0", "500 0, 1000 90, 1500 0", "1500 0, 1000 -90, 500 0", "1500 0, 2000 0"]
    web = own_web(tmp_path, {"A": "0 0", "B": "2000 0"}, roads, ["", "yes", "yes", ""])
    assert (web.line_of((0, 1)).bounds[1::2], web.line_of((1, 0)).bounds[1::2]) == ((0, 90), (-90, 0))
    assert arcs(relink(web, closed=[shapely.Point(1000, -90)])) == {"AB"}


@pytest.mark.slow
def test_a_hop_of_today_is_not_driven_back_down_a_one_way_street(widened, town, sample, tmp_path):
    roads = gpd.read_file(sample / "town.gpkg", layer="roads")
    first, second = (widened.names.index(name) for name in ("Nakasaki", "Kuriiso"))
    hop = widened.line_of((first, second))
    middle = hop.interpolate(0.5, normalized=True)
    road = roads.geometry[at := roads.distance(middle).idxmin()]
    forwards = road.project(hop.interpolate(hop.length / 2 + 20)) > road.project(middle)
    roads.loc[at, "oneway"] = "yes" if forwards else "-1"
    roads.to_file(tmp_path / "roads.gpkg")
    web = built(tmp_path, feed=sample / "today.zip", **{**town, "roads": tmp_path / "roads.gpkg"})
    assert "".join(web.ids_of((first, second))) in arcs(web)
    assert "".join(web.ids_of((second, first))) not in arcs(web)


def test_a_stop_off_the_roads_is_named_or_dealt_with_as_asked(tmp_path):
    town = tmp_path, {"A": "0 0", "B": "2000 0", "Far": "1000 900"}, ["0 0, 2000 0"]
    with pytest.raises(InputError, match="Far"):
        own_web(*town)
    assert own_web(*town, road_options=RoadOptions(off_road="drop")).zone_ids == ("A", "B")
    assert own_web(*town, road_options=RoadOptions(off_road="straight")).straight.tolist() == [
        False,
        True,
        True,
    ]


@pytest.mark.slow
def test_a_lost_bridge_closes_every_link_over_it_and_keeps_the_people(widened, town, sample, tmp_path):
    bridge = gpd.read_file(sample / "town.gpkg", layer="lost_bridge").geometry[0]
    for web in (widened, built(tmp_path, feed=sample / "today.zip", **{**town, "roads": None})):
        over = shapely.dwithin(web.shapes.links, bridge, 10)
        after = relink(web, closed=f"{sample}/town.gpkg|layername=lost_bridge")
        assert over.any() and not shapely.dwithin(after.shapes.links, bridge, 10).any()
        assert (
            after.length_km[after.link_between[tuple(web.links[~over].T)]].tolist()
            == web.length_km[~over].tolist()
        )
        assert (after.residents, after.places, after.poles) == (web.residents, web.places, web.poles)


def test_other_roads_link_the_same_stops_again(tmp_path):
    web = own_web(tmp_path, {"A": "0 0", "B": "2000 0"}, ["0 0, 2000 0"])
    bent = layer(tmp_path, "bent", ["LINESTRING (0 0, 0 500, 2000 500, 2000 0)"])
    assert (web.length_km.tolist(), relink(web, bent).length_km.tolist()) == ([2], [3])
