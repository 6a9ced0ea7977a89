import itertools

import numpy as np
import pytest
from limited_towns import limited_problem
from towns import all_routes, random_problem

from busweb.solver.models.direct import moves
from busweb.solver.models.direct.anneal import anneal
from busweb.solver.models.direct.improve import (
    HOT,
    Effort,
    crewed,
    improved,
    mended,
    pool_of,
    reworked,
    walk_of,
    wandered,
)
from busweb.solver.models.direct.riders import empty_fleet
from busweb.solver.models.direct.task import Task, unpacked
from busweb.solver.problem.limits import plan_violations, route_violations

GO = np.zeros(1, bool)


@pytest.mark.parametrize("seed", range(12))
def test_is_candidate_passes_the_candidates_and_nothing_else(seed):
    problem = limited_problem(seed)
    hubs, zones = Task(problem).goal.hubs, range(problem.web.zone_count)
    lists = itertools.chain(*(itertools.permutations(zones, size) for size in range(1, 7)), [(0, 1, 0)])
    passed = {
        min(stops, stops[::-1])
        for stops in lists
        if moves.is_candidate(problem.rules, hubs, np.array(stops, np.int32), len(stops))
    }
    assert passed == set(all_routes(problem))


def test_random_walks_meet_every_candidate_of_a_small_web():
    problem = random_problem(3, starts=("00", "02"))
    assert set(wandered(Task(problem), 5000, np.random.default_rng(0))) == set(all_routes(problem))


@pytest.mark.parametrize("limits", [{}, {"objective": "riders", "budget_min": 90}, {"mode_choice": "logit"}])
def test_the_running_totals_are_those_of_the_plan_that_the_walk_ends_on(limits):
    task, rng = Task(random_problem(1, 14, 10, vehicles=5, **limits)), np.random.default_rng(0)
    pool = pool_of(task, wandered(task, 50, rng))
    walk, scale = walk_of(task, crewed(task, [], pool, rng), rng)
    fleet = empty_fleet(14, 5)

    anneal(task.problem.rules, task.layers, task.goal, pool, fleet, walk, 300, scale, scale / 100, GO)

    last, best = unpacked(walk.stops[:5], walk.sizes[:5]), unpacked(walk.best_stops, walk.best_sizes)
    assert [walk.totals["riders"][0], walk.totals["route_min"][0]] == pytest.approx(task.figures(last)[:2])
    assert fleet.visits.tolist() == task.problem.visits(last).tolist()
    assert walk.totals["merit"][0] == pytest.approx(task.judged(best).merit)
    assert not plan_violations(task.problem, best)


def test_reworking_a_region_leaves_the_other_routes():
    task, rng = Task(random_problem(2, 30, 20, vehicles=12)), np.random.default_rng(0)
    pool = pool_of(task, wandered(task, 500, rng))
    rough = improved(task, [], pool, Effort(15, HOT), rng, GO)

    results = [reworked(task, rough.routes, 4, pool, Effort(200, HOT), rng, GO) for _ in range(5)]

    assert all(sum(route in found.routes for route in rough.routes) >= 8 for found in results)
    assert min(found.merit for found in results) >= rough.merit * (1 - 1e-12)
    assert max(found.merit for found in results) > rough.merit


def test_a_cut_route_is_mended_to_its_longest_stretch():
    whole = random_problem(0, min_km=0, max_km=50)
    route = max(all_routes(whole), key=len)
    cut = random_problem(0, min_km=0, max_km=50, forbidden=(whole.web.ids_of(route[:2]),))
    assert route_violations(cut, route)
    assert mended(Task(cut), [route, route[:2]]) == [min(route[1:], route[:0:-1])]
