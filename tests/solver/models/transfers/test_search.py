import dataclasses
import math

import numpy as np
import pytest
from towns import Log, all_routes, web_of
from transfer_answers import best_transfers, transfers_problem

from busweb.solver.base.errors import NoPlanExists, NoPlanFound
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.demand.model import Demand
from busweb.solver.models.transfers.bounds import Bounds
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.search.solve import solve


def changed(problem, **settings):
    return dataclasses.replace(problem, settings=dataclasses.replace(problem.settings, **settings))


def some_routes(problem, count):
    routes = all_routes(problem)
    chosen = np.random.default_rng(0).choice(len(routes), count)
    return [problem.web.ids_of(routes[number]) for number in chosen]


def sparse(problem):
    trips = np.zeros_like(problem.demand.trips)
    trips[0, 4], trips[5, 2] = 1000, 0.01
    return dataclasses.replace(problem, demand=Demand(trips))


LIMITS = {
    "none": lambda problem: problem,
    "one route": lambda problem: changed(problem, vehicles=1),
    "km": lambda problem: changed(problem, min_km=7, max_km=10),
    "minutes": lambda problem: changed(problem, max_min=17, vehicles=3),
    "stops": lambda problem: changed(problem, min_stops=3, max_stops=3, vehicles=3),
    "budget": lambda problem: changed(problem, budget_min=36),
    "terminals": lambda problem: changed(problem, starts=("00",), ends=("03", "04", "05")),
    "place on every route": lambda problem: changed(problem, hubs=("02",), max_stops=4),
    "place on two routes": lambda problem: changed(
        problem, hubs=("05",), hub_routes=2, vehicles=3, max_stops=3
    ),
    "forbidden": lambda problem: changed(problem, forbidden=(("00", "01"),)),
    "pinned": lambda problem: changed(problem, pinned=some_routes(problem, 1)),
    "changes": lambda problem: changed(problem, current=some_routes(problem, 3), max_changes=1),
    "sparse": sparse,
    "optional": lambda problem: changed(sparse(problem), optional=("01", "02", "03")),
    "free changes": lambda problem: changed(problem, transfer_min=0, dwell_s=90),
}


@pytest.mark.parametrize("objective", ["trip-time", "route-time"])
@pytest.mark.parametrize(("seed", "limits"), list(enumerate(LIMITS)))
def test_small_webs_get_the_optimum_and_a_valid_bound(seed, limits, objective):
    problem = LIMITS[limits](transfers_problem(seed, objective=objective))
    best = best_transfers(problem)
    if best is None:
        with pytest.raises((NoPlanExists, NoPlanFound)):
            solve(problem)
        return
    plan = solve(problem)
    assert plan.outcome.objective == pytest.approx(best, rel=1e-9)
    assert plan.search.stopped in ("proved", "converged")
    assert Bounds(problem).least_objective <= best + 1e-9


@pytest.fixture(scope="module")
def town():
    problem = transfers_problem(1, zones=14, extra_links=9, vehicles=4, max_stops=6, time_limit_s=600)
    candidates = CandidateSource(problem)
    return problem, candidates, solve(problem, candidates=candidates)


def test_a_seed_gives_the_same_plan_on_one_thread(town):
    problem, candidates, plan = town
    assert solve(changed(problem, threads=1), candidates=candidates).routes == plan.routes


def test_a_start_of_another_size_with_a_broken_route_is_repaired(town):
    problem, candidates, plan = town
    more = solve(changed(problem, vehicles=5), start=[(*plan.routes, (0, 0), (1,))], candidates=candidates)
    assert more.outcome.objective < plan.outcome.objective


def test_cancelling_keeps_the_best_plan_so_far(town):
    class Impatient(Log):
        seen = False

        def best(self, *_):
            self.seen = True

        def cancelled(self):
            return self.seen

    plan = solve(town[0], Impatient())
    assert plan.search.stopped == "cancelled"
    assert math.isfinite(plan.outcome.objective)


def test_a_web_too_large_to_converge_is_cooled_by_the_clock():
    problem = transfers_problem(2, zones=70, extra_links=60, vehicles=20, max_stops=14, time_limit_s=1.5)
    plan = solve(problem)
    assert plan.search.stopped == "time-limit"
    assert plan.search.bound < plan.outcome.objective


def line(**settings):
    web = web_of([(0, 1), (1, 2), (2, 3), (3, 4)], [1, 2, 3, 4])
    return Problem(web, Demand(1 - np.eye(5)), Settings(model="transfers", **settings))


@pytest.mark.parametrize(("objective", "minutes"), [("trip-time", 11), ("route-time", 23)])
def test_a_plan_that_meets_the_bound_is_proved(objective, minutes):
    plan = solve(line(vehicles=1, objective=objective))
    assert (plan.search.stopped, plan.search.gap) == ("proved", 0)
    assert plan.outcome.objective == pytest.approx(minutes)


def test_an_excused_route_may_stay_but_is_not_copied():
    whole = ("00", "01", "02", "03", "04")
    plan = solve(line(vehicles=3, max_stops=2, current=[whole], excuse=True))
    assert sorted(map(len, plan.routes)) == [2, 2, 5]


@pytest.mark.parametrize(
    ("settings", "advice"),
    [
        ({"vehicles": 2, "budget_min": 21}, "at least 22.0 min.*Raise the budget"),
        ({"vehicles": 3, "max_stops": 2}, "at least 4 links.*Add vehicles"),
        ({"vehicles": 2, "min_km": 11}, "No route keeps all the limits"),
        ({"vehicles": 2, "min_km": 8.5, "max_km": 9.5}, "passes these zones: 00"),
        ({"vehicles": 3, "pinned": [("00", "01"), ("02", "03", "04"), ("03", "04")]}, "do not connect"),
    ],
)
def test_a_proof_that_there_is_no_plan_says_what_would_help(settings, advice):
    with pytest.raises(NoPlanExists, match=advice):
        solve(line(**settings))
