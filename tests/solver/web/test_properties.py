"""Random tangles of road: against a plain derivation, and under changes that should not matter."""

import itertools

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Desk, layer, link_km, squares
from hypothesis import given, settings
from hypothesis import strategies as st

from busweb.solver.web import segments

ZONES = squares(*itertools.product((-1000, 0, 1000), (-500, 500)))
SEEDS = st.integers(0, 10**6)
quick = settings(max_examples=15, deadline=None, derandomize=True)


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return Desk(tmp_path_factory.mktemp("tangles"))


def tangle(rng, count=14):
    return [rng.uniform((-1500, -1000), (1500, 1000), (rng.integers(2, 5), 2)) for _ in range(count)]


def marked_tangle(rng):
    """With bridges, speeds, and side roads that stop just short of another road."""
    lines = tangle(rng)
    for line in lines[:4]:
        foot = line[0] + rng.uniform(0.2, 0.8) * (line[1] - line[0]) + rng.uniform(-3, 3, 2)
        lines.append(np.array([foot, foot + rng.uniform(-600, 600, 2)]))
    fields = {"bridge": rng.random(len(lines)) < 0.15, "kmh": rng.choice([20, 30, 50], len(lines))}
    return layer([shapely.LineString(line) for line in lines], **fields)


def same_links(desk, zones, roads, other_zones, other_roads):
    first, second = (
        link_km(desk.web(*layers, road_speed="kmh", off_road="straight"), 6)
        for layers in ((zones, roads), (other_zones, other_roads))
    )
    assert second == pytest.approx(first, abs=1e-4)


def plain_links(lines, nodes):
    """GEOS nodes the lines, and networkx does the rest as the model words it."""
    graph = nx.Graph()
    for piece in shapely.get_parts(shapely.union_all(lines)):
        for start, end in itertools.pairwise(piece.coords):
            step = shapely.LineString([start, end])
            on_it = sorted(
                (step.project(node), zone) for zone, node in enumerate(nodes) if step.distance(node) < 0.01
            )
            stops = [(0, start), *on_it, (step.length, end)]
            graph.add_weighted_edges_from((a, b, to - at) for (at, a), (to, b) in itertools.pairwise(stops))
    cells = nx.voronoi_cells(graph, set(range(len(nodes))))
    return {
        chr(65 + a) + chr(65 + b): nx.dijkstra_path_length(both, a, b) / 1000
        for a, b in itertools.combinations(range(len(nodes)), 2)
        if nx.has_path(both := graph.subgraph(cells[a] | cells[b]), a, b)
    }


@quick
@given(SEEDS)
def test_links_are_those_of_the_network_voronoi_partition(desk, seed):
    lines = [shapely.LineString(line) for line in tangle(np.random.default_rng(seed))]
    web = desk.web(ZONES, layer(lines), snap_m=0)
    assert link_km(web, 6) == pytest.approx(plain_links(lines, web.shapes.nodes), abs=1e-4)
    network = shapely.union_all(lines)
    for ends, line, km in zip(web.links, web.shapes.links, web.length_km):
        assert [line.coords[0], line.coords[-1]] == [node.coords[0] for node in web.shapes.nodes[ends]]
        assert line.length == pytest.approx(1000 * km)
        assert shapely.distance(shapely.points(line.segmentize(20).coords), network).max() < 0.01


@quick
@given(SEEDS, st.floats(0, 360))
def test_rotating_changes_nothing(desk, seed, degrees):
    layers = ZONES, marked_tangle(np.random.default_rng(seed))
    same_links(desk, *layers, *(one.set_geometry(one.rotate(degrees, (0, 0))) for one in layers))


@quick
@given(SEEDS)
def test_reordering_reversing_and_repeating_change_nothing(desk, seed):
    rng = np.random.default_rng(seed)
    roads = marked_tangle(rng)
    shuffled = roads.iloc[rng.permutation([*range(len(roads)), 0, 1, 2])].reset_index(drop=True)
    shuffled.loc[::2, "geometry"] = shuffled.geometry[::2].reverse()
    same_links(desk, ZONES, roads, ZONES[::-1], shuffled)


@quick
@given(SEEDS, st.floats(40, 900))
def test_splitting_changes_nothing(desk, seed, longest_m):
    roads = marked_tangle(np.random.default_rng(seed))
    steps = [
        shapely.MultiLineString(list(itertools.pairwise(line.coords))) for line in roads.segmentize(longest_m)
    ]
    same_links(desk, ZONES, roads, ZONES, roads.set_geometry(steps, crs=roads.crs).explode(ignore_index=True))


def test_crossings_between_strips_are_found(desk, monkeypatch):
    roads = marked_tangle(np.random.default_rng(0))
    whole = link_km(desk.web(ZONES, roads))
    monkeypatch.setattr(segments, "_BATCH", 3)
    assert link_km(desk.web(ZONES, roads)) == whole
