"""The tree, with no help from annealing or the relaxation, against brute force and against HiGHS."""

import highspy
import numpy as np
import pytest
from limited_towns import limited_problem, merit, valid_plans
from towns import all_routes, random_problem

from busweb.solver.models.direct import proof
from busweb.solver.models.direct.columns import columns_of
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.models.direct.passes import Pass
from busweb.solver.models.direct.pricing import Prices
from busweb.solver.models.direct.relaxation import Relaxed
from busweb.solver.search.solve import solve

GO = np.zeros(1, bool)


def finished(data, routes, aim, best):
    """A whole pass from prices of nothing, and the best plan after it."""
    prices = Prices(np.zeros(len(data.tiers.trips)), np.zeros(len(data.goal.cover)), 0.0)
    one = Pass(data, routes, Relaxed(0.0, 0.0, prices, 0.0, 0.0, 0), aim, best, GO)
    while one.open:
        best = one.step(best, lambda jobs: [job() for job in jobs])
    return best


@pytest.mark.parametrize("first", range(200, 320, 20))
def test_a_pass_finds_the_best_plan_under_every_limit_however_narrowly_it_beats_the_aim(first):
    tried = 0
    for problem in map(limited_problem, range(first, first + 20)):
        plans, data = valid_plans(problem), ProblemData(problem)
        if plans and data.free and merit(problem, *plans[-1][1:]) < 0.999 * merit(problem, *plans[0][1:]):
            best, worst = merit(problem, *plans[0][1:]), data.evaluated(plans[-1][0])
            for aim in (worst.merit, best * (1 - 1e-5)):
                assert finished(data, all_routes(problem), aim, worst).merit == pytest.approx(best)
            tried += 1
    assert tried > 4


def most_riders(data, routes):
    """By an integer program with a variable for each ride."""
    highs, columns, tiers = highspy.Highs(), columns_of(data, routes), data.tiers
    highs.silent()
    highs.setOptionValue("mip_rel_gap", 0.0)
    vehicles, riders = [highs.addIntegral() for _ in routes], 0
    highs.addConstr(highs.qsum(vehicles) == data.free)
    highs.addConstr(
        highs.qsum(map(lambda x, t: t * x, vehicles, columns.route_min)) <= min(data.goal.budget_min, 1e9)
    )
    for zone in columns.stops.tocsr():
        highs.addConstr(highs.qsum(vehicles[at] for at in zone.indices) >= 1)
    for tier, trips, depth in zip(columns.shares.tocsr(), tiers.trips, tiers.depth):
        filled = {share: highs.addVariable() for share in set(tier.data.round(12))}
        for share, level in filled.items():
            highs.addConstr(
                level <= highs.qsum(vehicles[at] for at in tier.indices[tier.data.round(12) == share])
            )
            riders = trips * share * level + riders
        if filled:
            highs.addConstr(highs.qsum(filled.values()) <= int(depth))
    highs.maximize(riders)
    return highs.getObjectiveValue()


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "budget_min"), [(0, None), (1, None), (2, 100), (3, 100)])
def test_passes_in_stages_prove_what_an_integer_program_does(monkeypatch, seed, budget_min):
    monkeypatch.setattr(proof, "FIRST_LIST", 12)
    monkeypatch.setattr(proof, "HUNTED", 2)
    problem = random_problem(seed, 12, 6, vehicles=4, max_km=14, objective="riders", budget_min=budget_min)
    plan, best = solve(problem), most_riders(ProblemData(problem), all_routes(problem))
    assert (plan.search.stopped, plan.outcome.riders) == ("proved", pytest.approx(best))
    assert min(step.bound for step in plan.search.history if step.bound) >= best * (1 - 1e-7)
