"""Stand-ins for the tools in ../shared, as a script: `python stand_ins.py TOOL ARGUMENT...`."""

import json
import sys
from pathlib import Path

import numpy as np
import pytest
from towns import plain_riders, random_problem, rides_of
from transfer_answers import leg_table, plain_mean_trip

from busweb.solver.files.plan_file import read_plan
from busweb.solver.problem.limits import plan_violations


def check_plan(_web, _demand, plan_json):
    """Score a plan by the tests' plain methods. Its files and limits are read by the solver's own code."""
    plan, summary = read_plan(plan_json), json.loads(Path(plan_json).read_bytes())["summary"]
    problem, routes = plan.problem, plan.routes
    if problem.model.timetabled:
        figures = {"objective": plan.outcome.objective, "riders": plan.outcome.riders}
    else:
        assert not plan_violations(problem, routes)
        rides = [rides_of(problem, route) for route in routes]
        minutes = sum(table[route[0], route[-1]] for route, table in zip(routes, rides))
        if problem.model.connects_all:
            riders = problem.demand.trips.sum()
            mean_trip = plain_mean_trip(problem, [leg_table(problem, route) for route in routes])
            objectives = {"trip-time": mean_trip, "route-time": minutes}
        else:
            riders = plain_riders(problem, rides)
            objectives = {"riders": riders, "efficiency": minutes / riders}
        figures = {
            "objective": objectives[problem.settings.objective],
            "riders": riders,
            "route_min": minutes,
        }
    assert {key: summary[key] for key in figures} == pytest.approx(figures, rel=1e-5)
    print(json.dumps(figures))


def make_town(zones, seed, folder):
    """A random web with half as many links again as a tree, and its demand."""
    problem = random_problem(int(seed), int(zones), int(zones) // 2)
    trips = problem.demand.trips
    links = [f"{a},{b},{km}" for (a, b), km in zip(problem.web.links, problem.web.length_km)]
    pairs = [f"{a},{b},{trips[a, b]}" for a, b in np.argwhere(trips)]
    Path(folder, "links.csv").write_text("\n".join(["from,to,length_km", *links]))
    Path(folder, "demand.csv").write_text("\n".join(["from,to,demand", *pairs]))


if __name__ == "__main__":
    {"check_plan": check_plan, "make_town": make_town}[sys.argv[1]](*sys.argv[2:])
