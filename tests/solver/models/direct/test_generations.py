import numpy as np
import pytest
from limited_towns import limited_problem, merit, valid_plans
from towns import all_routes, random_problem

from busweb.solver.base.monitor import SILENT
from busweb.solver.models.direct.children import Solver, crossed
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.models.direct.improve import HOT, Effort, improved, pool_of, random_routes
from busweb.solver.models.direct.population import Population
from busweb.solver.models.direct.pricing import Prices
from busweb.solver.models.direct.proof import Prover
from busweb.solver.models.direct.relaxation import Relaxed
from busweb.solver.problem.limits import plan_violations
from busweb.solver.problem.run import Run
from busweb.solver.problem.workers import Workers

GO = np.zeros(1, bool)


@pytest.mark.parametrize("first", range(400, 460, 20))
def test_children_keep_every_limit_and_the_tree_alone_leads_most_plans_to_the_best(first):
    rng, reached = np.random.default_rng(first), []
    for problem in map(limited_problem, range(first, first + 20)):
        plans, data, routes = valid_plans(problem), ProblemData(problem), all_routes(problem)
        if len(plans) < 2 or not routes or not plans[-1][1]:
            continue
        plan, best, pool = data.evaluated(plans[-1][0]), data.evaluated(plans[0][0]), pool_of(data, routes)
        if child := crossed(data, plan, best, pool, rng, GO):
            assert not plan_violations(problem, child.routes)
        prices = Prices(np.zeros(len(data.tiers.trips)), np.zeros(len(data.goal.cover)), 0.0)
        solver = Solver(data, Relaxed(0.0, 0.0, prices, 0.0, 0.0, 0), (), routes, [plan])
        for _ in range(6):
            plan, before = solver.solved(plan, pool, rng, GO), plan
            assert plan.merit >= before.merit
            assert not plan_violations(problem, plan.routes)
        reached.append(plan.merit == pytest.approx(merit(problem, *plans[0][1:])))
    assert len(reached) > 4
    assert np.mean(reached) > 0.7


def rough_town(**settings):
    data, rng = ProblemData(random_problem(2, 30, 20, vehicles=12, **settings)), np.random.default_rng(0)
    pool = pool_of(data, random_routes(data, 500, rng))
    return data, pool, improved(data, [], pool, Effort(15, HOT), rng, GO)


def test_a_population_fills_up_stays_varied_and_is_the_same_on_any_threads():
    ends = []
    for threads in (1, 2):
        data, pool, rough = rough_town(threads=threads)
        prover = Prover(data, GO)
        prover._relax(rough, rough.routes, 10**8)
        with Workers(Run(data.problem, SILENT)) as workers:
            population = Population(data, workers, 3, pool)
            population.admit(rough)
            population.prices = prover.relaxed, prover.sets, prover.routes
            gains = [plan for _ in range(3) for plan in population.generation()]
        assert not any(plan_violations(data.problem, plan.routes) for plan in gains)
        assert len({frozenset(plan.routes) for plan in population.plans}) == 3
        best = max(plan.merit for plan in population.plans)
        assert rough.merit < best == pytest.approx(max(plan.merit for plan in gains))
        assert best <= prover.merit
        ends.append(population.plans)
    assert ends[0] == ends[1]
