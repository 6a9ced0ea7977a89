import dataclasses
import math

import numpy as np
import pytest
import shapely
from fleets import kept
from service_answers import plain_scorer, random_walk, service_problem, stop_problem
from towns import web_of

from busweb.solver.demand.model import Demand
from busweb.solver.models.score import given_plan, score
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import PART_WEEKS, WORKING_DAYS, Route

LINE = Problem(
    web_of([(0, 1), (1, 2)], [5, 5]),
    Demand(np.array([[0, 0, 50.0], [0, 0, 0], [50, 0, 0]])),
    Settings(model="service", centre="00", dwell_s=0, half_runs=12),
)


def random_routes(problem, seed):
    rng = np.random.default_rng(seed)
    weeks = (WORKING_DAYS, *PART_WEEKS)
    return [
        Route(random_walk(problem, rng, 2 + 2 * n), "", int(rng.integers(2, 9)), weeks[n]) for n in range(3)
    ]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("town", [service_problem, stop_problem])
def test_riders_are_those_of_the_plain_model(town, seed):
    problem = town(seed, interchanges=["03"] if seed % 2 else None)
    routes = random_routes(problem, seed)
    outcome = score(problem, routes)
    assert outcome.riders == pytest.approx(plain_scorer(problem)(routes), rel=1e-3)
    assert outcome.carried.sum() == pytest.approx(outcome.riders)
    assert (outcome.carried <= problem.demand.trips + 1e-9).all()
    assert outcome.riders * (1 - 1e-6) <= outcome.route_riders.sum() <= 2 * outcome.riders


def test_twelve_direct_runs_win_half_the_demand_and_load_both_ways():
    outcome = score(LINE, [Route((0, 1, 2), runs=12)])
    assert outcome.riders == pytest.approx(50)
    assert outcome.loads[0] == pytest.approx(np.full((2, 2), 25))


def test_a_change_counts_as_a_slower_bus_and_boards_twice():
    problem = dataclasses.replace(LINE, settings=dataclasses.replace(LINE.settings, centre="01"))
    outcome = score(problem, [Route((1, 0), runs=12), Route((1, 2), runs=6)])
    runs = 6 * math.exp(-15 / 30)
    assert outcome.riders == pytest.approx(100 * runs / (runs + 12), rel=1e-6)
    assert outcome.route_riders == pytest.approx([outcome.riders] * 2)


def test_nobody_sets_out_who_cannot_get_home():
    out, back = (0, 1, 2), (2, 1, 0)
    both = kept(LINE, out, [480])
    assert score(LINE, [both]).riders == pytest.approx(100 / 13)
    assert score(LINE, [kept(LINE, out, [480], ways=(out, out))]).riders == 0
    shut = [one._replace(boards=(one.zones != back, True, True)) for one in both.variants]
    assert score(LINE, [both.but(kept=dataclasses.replace(both.kept, variants=shut))]).riders == 0


@pytest.mark.parametrize("seed", range(4))
def test_coverage_counts_every_resident_within_a_walk_of_a_served_stop(seed):
    problem = stop_problem(seed)
    route, residents = random_routes(problem, seed)[0], problem.web.residents
    near = (
        shapely.distance(residents.points, shapely.multipoints(problem.web.shapes.nodes[list(route)])) <= 500
    )
    assert score(problem, [route]).coverage == pytest.approx(
        residents.weight[near].sum() / residents.weight.sum()
    )


@pytest.mark.parametrize(
    ("routes", "settings", "warning"),
    [
        ([Route((1, 2), runs=2)], {}, "neither the centre nor an interchange"),
        ([Route((1, 2), runs=2)], {"interchanges": ["Zone 01"]}, "No route joins the interchange"),
        ([Route((0, 1, 2), runs=1)], {}, "1 runs a day, under the limit of 2"),
        ([Route((0, 1, 2), runs=3)], {"hours": 1.9}, "2.0 hours a day, over the limit of 1.9"),
        ([Route((0, 1, 2), runs=3)], {"km": 59}, "60 km a day"),
        ([Route((0, 1, 2), runs=17)], {"vehicles": 1}, "cannot drive all the runs"),
        ([Route((0, 1), runs=2)], {"coverage": 0.9}, "66.7% of the residents"),
        ([Route((0, 1), runs=2)], {"hubs": ["02"]}, "required places: 02"),
        ([Route((0, 1, 2), runs=2)] * 2, {}, "nearly the same"),
    ],
)
def test_given_routes_are_scored_with_the_limits_that_they_break(routes, settings, warning):
    problem = dataclasses.replace(LINE, settings=dataclasses.replace(LINE.settings, **settings))
    assert warning in " ".join(given_plan(problem, routes).warnings)
    assert given_plan(LINE, [Route((0, 1, 2), runs=2)]).warnings == ()
