import numpy as np
import pytest
from towns import all_routes, random_problem

from busweb.solver.models.direct.anneal import anneal
from busweb.solver.models.direct.data import ProblemData, unpacked
from busweb.solver.models.direct.improve import (
    HOT,
    Effort,
    chain_of,
    completed,
    improved,
    improved_region,
    pool_of,
    random_routes,
    repaired,
)
from busweb.solver.models.direct.riders import no_calls
from busweb.solver.problem.limits import plan_violations, route_violations

GO = np.zeros(1, bool)


def test_random_walks_meet_every_candidate_of_a_small_web():
    problem = random_problem(3, starts=("00", "02"))
    assert set(random_routes(ProblemData(problem), 5000, np.random.default_rng(0))) == set(
        all_routes(problem)
    )


@pytest.mark.parametrize("limits", [{}, {"objective": "riders", "budget_min": 90}, {"mode_choice": "logit"}])
def test_the_running_totals_are_those_of_the_plan_that_the_chain_ends_on(limits):
    data, rng = ProblemData(random_problem(1, 14, 10, vehicles=5, **limits)), np.random.default_rng(0)
    pool = pool_of(data, random_routes(data, 50, rng))
    chain, scale = chain_of(data, completed(data, [], pool, rng), rng)
    calls = no_calls(14, 5)

    anneal(data.problem.rules, data.tiers, data.goal, pool, calls, chain, 300, scale, scale / 100, GO)

    last, best = unpacked(chain.stops[:5], chain.sizes[:5]), unpacked(chain.best_stops, chain.best_sizes)
    assert [chain.totals["riders"][0], chain.totals["route_min"][0]] == pytest.approx(data.figures(last)[:2])
    assert calls.visits.tolist() == data.problem.visits(last).tolist()
    assert chain.totals["merit"][0] == pytest.approx(data.evaluated(best).merit)
    assert not plan_violations(data.problem, best)


def test_improving_a_region_leaves_the_other_routes():
    data, rng = ProblemData(random_problem(2, 30, 20, vehicles=12)), np.random.default_rng(0)
    pool = pool_of(data, random_routes(data, 500, rng))
    rough = improved(data, [], pool, Effort(15, HOT), rng, GO)

    results = [
        improved_region(data, rough.routes, 4, far_min, pool, Effort(200, HOT), rng, GO)
        for far_min in data.quickest_min[:5]
    ]

    assert all(sum(route in found.routes for route in rough.routes) >= 8 for found in results)
    assert min(found.merit for found in results) >= rough.merit * (1 - 1e-12)
    assert max(found.merit for found in results) > rough.merit


def test_a_broken_route_is_cut_back_to_its_longest_stretch():
    whole = random_problem(0, min_km=0, max_km=50)
    route = max(all_routes(whole), key=len)
    cut = random_problem(0, min_km=0, max_km=50, forbidden=(whole.web.ids_of(route[:2]),))
    assert route_violations(cut, route)
    assert repaired(ProblemData(cut), [route, route[:2]]) == [min(route[1:], route[:0:-1])]
