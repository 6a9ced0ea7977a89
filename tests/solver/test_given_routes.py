"""Today's routes keep their names and directions, and are not praised where they break a limit."""

import json
import pickle

import numpy as np
import pytest
from fleets import kept, wheel
from towns import web_of

from busweb.solver import InputError, Settings, make_plan
from busweb.solver.demand.model import Demand
from busweb.solver.files.demand_file import write_demand
from busweb.solver.files.plan_file import read_plan
from busweb.solver.files.web_file import write_web
from busweb.solver.problem.route import Route


@pytest.fixture
def plan_line(tmp_path):
    web = web_of([(zone, zone + 1) for zone in range(4)], [3] * 4)
    write_web(web, tmp_path / "web.gpkg")
    write_demand(Demand(1 - np.eye(5)), web, tmp_path / "demand.csv")
    today = {
        "routes": [["02", "01", "00"], ["04", "03", "02"]],
        "route_figures": [{"name": "Harbour"}, {"name": "Hill"}],
    }
    (tmp_path / "today.json").write_text(json.dumps(today))

    def plan(**settings):
        settings = Settings(model="direct", vehicles=2, current=tmp_path / "today.json", **settings)
        return make_plan(tmp_path / "web.gpkg", tmp_path / "demand.csv", tmp_path / "out", settings=settings)

    return plan


@pytest.mark.parametrize("limit", [{"max_changes": 0}, {"keep": "1"}])
def test_a_route_that_stays_keeps_its_name_and_direction(plan_line, limit):
    result = plan_line(**limit)
    assert (result["routes"][0], result["route_figures"][0]["name"]) == (["02", "01", "00"], "Harbour")
    assert [route.name for route in read_plan(result["folder"]).problem.today] == ["Harbour", "Hill"]


def test_unchanged_routes_that_break_a_limit_are_not_called_best(plan_line):
    result = plan_line(max_changes=0, max_km=5.5)
    assert "over the limit" in result["warnings"][0]
    assert (result["summary"]["stopped"], result["summary"]["bound"]) == ("converged", None)
    assert not any("proved best" in line or "-0.0" in line for line in result["sentences"])
    assert plan_line(max_changes=0)["summary"]["stopped"] == "proved"


@pytest.mark.parametrize("wrong", [{"hubs": 3}, {"forbidden": [3]}, {"current": 3}, {"vehicles": 0}])
def test_an_error_carries_the_key_of_its_option(wrong):
    with pytest.raises(InputError) as raised:
        Settings(model="direct", **wrong)
    assert [raised.value.option] == list(wrong)


def test_a_route_survives_json_and_pickle_whole():
    route = kept(wheel(), (0, 3), [420], (0, 3), "Harbour")
    assert Route.of(json.loads(json.dumps(route.as_json())), [route]) == route
    assert pickle.loads(pickle.dumps(route)).kept.trips == route.kept.trips
    assert route not in (route.but(name="Hill"), route.but(runs=2), route.but(kept=None))
