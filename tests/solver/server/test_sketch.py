import json
import os

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import all_routes, plain_riders, random_problem, rides_of

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.evaluate import evaluate
from busweb.solver.files.demand_file import write_demand
from busweb.solver.files.web_file import write_web
from busweb.solver.options.settings import Settings
from busweb.solver.server.review import review
from busweb.solver.server.sketch import sketch

PROBLEM = random_problem(3, zones=8, extra_links=5)
ROUTES = all_routes(PROBLEM)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    write_web(PROBLEM.web, folder / "web.gpkg")
    write_demand(PROBLEM.demand, PROBLEM.web, folder / "demand.csv")
    return {"web": str(folder / "web.gpkg"), "demand": str(folder / "demand.csv")}


def scored(files, routes, click=None, **limits):
    """As the plugin receives it."""
    values = {
        **files,
        "routes": [PROBLEM.web.ids_of(route) for route in routes],
        "settings": {"model": "direct", **limits},
        "click": click,
    }
    return json.loads(json.dumps(sketch(values, SILENT), allow_nan=False))


@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.lists(st.sampled_from(ROUTES), max_size=3))
def test_riders_time_and_people_agree_with_a_plain_count(files, routes):
    summary = scored(files, routes)["summary"]
    rides = [rides_of(PROBLEM, route) for route in routes]
    assert summary["riders"] == pytest.approx(plain_riders(PROBLEM, rides))
    assert summary["route_min"] == pytest.approx(sum(max(one.values()) for one in rides))
    assert summary["population_served"] == 100 * len(set().union(*routes))


@pytest.mark.parametrize("model", ["direct", "transfers"])
def test_the_figures_and_problems_are_those_of_evaluate(files, tmp_path, model):
    limits = {"model": model, "vehicles": 2, "max_km": 6}
    drawn = scored(files, ROUTES[-2:], **limits)
    kept = evaluate(**files, routes=drawn["routes"], out=tmp_path, settings=Settings(**limits))
    assert drawn["summary"] == kept["summary"]
    assert drawn["warnings"] == review({"plan": str(tmp_path)}, SILENT)["problems"]
    assert set(drawn["warnings"]) >= set(kept["warnings"]) != set()


@pytest.mark.parametrize("model", ["direct", "transfers"])
def test_a_route_that_is_only_begun_keeps_its_place_and_carries_nobody(files, model):
    both, alone = scored(files, [(0,), ROUTES[0]], model=model), scored(files, ROUTES[:1], model=model)
    assert both["route_figures"] == [{"violations": ["it has fewer than two stops"]}, *alone["route_figures"]]
    assert scored(files, [], model=model)["summary"]["riders"] == 0


def test_a_click_alters_only_its_route(files):
    result = scored(files, [ROUTES[0], (0,)], {"route": 1, "zone": "07"})
    assert result["routes"][0]["zones"] == list(PROBLEM.web.ids_of(ROUTES[0]))
    way = [int(zone) for zone in result["routes"][1]["zones"]]
    assert (way[0], way[-1]) == (0, 7) and nx.is_simple_path(nx.Graph(PROBLEM.web.links.tolist()), way)
    with pytest.raises(InputError, match="not in the web: 99"):
        scored(files, [()], {"route": 0, "zone": "99"})


def test_a_file_is_read_again_only_once_it_has_changed(files, tmp_path):
    table = tmp_path / "demand.csv"
    first, second = PROBLEM.web.links[0]

    def riders(trips, changed_at):
        table.write_text(f"from,to,demand\n{first:02},{second:02},{trips}\n")
        os.utime(table, (changed_at, changed_at))
        return scored({**files, "demand": str(table)}, [(first, second)])["summary"]["riders"]

    assert riders(1, changed_at=10) == riders(2, changed_at=10) == riders(2, changed_at=20) / 2 > 0
