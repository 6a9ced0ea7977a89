from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import random_problem

from busweb.solver.base.errors import InputError
from busweb.solver.options.settings import Settings
from busweb.solver.server.walk_edits import clicked, detoured

ZONES = st.integers(0, 8)


def town(seed):
    """With a few one-way links, and the graph of the steps that a bus may take."""
    problem = random_problem(seed, zones=9, extra_links=6)
    one_way = np.random.default_rng(seed).choice([0, 0, 0, 0, 1, -1], len(problem.web.links))
    problem = replace(problem, web=replace(problem.web, one_way=one_way), settings=Settings(model="service"))
    graph = nx.DiGraph()
    graph.add_nodes_from(range(9))
    for (a, b), way, minutes in zip(
        problem.web.links.tolist(), one_way, problem.link_min + problem.dwell_min
    ):
        graph.add_edges_from([(a, b)] * int(way >= 0) + [(b, a)] * int(way <= 0), weight=minutes)
    return problem, graph


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.integers(0, 99), st.lists(st.tuples(st.sampled_from([clicked, detoured]), ZONES), max_size=10))
def test_any_clicks_leave_a_walk_that_a_bus_may_drive(seed, clicks):
    (problem, graph), route = town(seed), ()
    for edit, zone in clicks:
        before = route
        with suppress(InputError):
            route = edit(problem, route, zone)
            assert zone in route or zone in before
            if edit is detoured and zone in before and zone != before[-1]:
                assert zone not in route
        steps = list(pairwise(route))
        assert all(graph.has_edge(*step) for step in steps) and len(set(steps)) == len(steps)


@pytest.mark.parametrize("seed", range(5))
def test_a_click_on_the_first_stop_closes_a_circuit_by_the_quickest_way_left(seed):
    problem, graph = town(seed)
    start, *_, far = sorted(max(nx.strongly_connected_components(graph), key=len))
    out = clicked(problem, (start,), far)
    graph.remove_edges_from(pairwise(out))
    circuit = clicked(problem, out, start)
    back = nx.path_weight(graph, list(circuit[len(out) - 1 :]), "weight")
    assert circuit[: len(out)] == out and circuit[-1] == start
    assert back == pytest.approx(nx.shortest_path_length(graph, far, start, "weight"))
