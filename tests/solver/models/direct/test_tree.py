"""The tree, with no help from annealing or the relaxation, against brute force and against HiGHS."""

from itertools import combinations

import highspy
import numpy as np
import pytest
from limited_towns import limited_problem, merit, valid_plans
from towns import all_routes, random_problem, web_of

from busweb.solver.candidates.model import packed
from busweb.solver.demand.model import Demand
from busweb.solver.models.direct import proof
from busweb.solver.models.direct.bound import Bounder
from busweb.solver.models.direct.columns import columns_of
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.models.direct.listing import Listing, undominated
from busweb.solver.models.direct.odd_sets import odd_sets
from busweb.solver.models.direct.passes import Pass, in_turn
from busweb.solver.models.direct.pricing import Prices
from busweb.solver.models.direct.relaxation import Relaxed
from busweb.solver.models.direct.tree import Tree
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.search.solve import solve

GO = np.zeros(1, bool)


def unpriced(data, routes, sets=()):
    prices = Prices(np.zeros(len(data.tiers.trips)), np.zeros(len(data.goal.cover)), 0.0)
    return Listing(data, undominated(data, packed(routes)), Relaxed(0.0, 0.0, prices, 0.0, 0.0, 0), sets)


def finished(data, routes, aim, best):
    """A whole pass from prices of nothing and with a cut for any three zones, and the best plan after it."""
    sets = list(combinations(range(len(data.goal.cover)), 3))
    one = Pass(unpriced(data, routes, sets), aim, best, GO)
    while one.open:
        best = one.step(best, in_turn)
    return best


def relaxation_of(data, minute_price):
    bounder = Bounder(data, GO)
    bounder.pricer.steps = 10**8
    return bounder.lowest(minute_price)


@pytest.mark.parametrize("seed", range(4))
def test_the_descent_comes_close_to_the_linear_program_and_never_passes_it(seed):
    data = ProblemData(random_problem(seed, 20, 10, vehicles=7, max_km=12))
    exact, listing = relaxation_of(data, 1.0), unpriced(data, all_routes(data.problem))
    for _ in range(8):
        (root,) = Tree(listing, 1.0, exact.worth - 20, GO).root().open
        listing.duals = root.node.duals
    assert exact.worth - 1e-3 <= root.bound <= exact.worth + 0.001 * (exact.worth + exact.relaxed.route_min)


def test_an_odd_set_rules_out_half_vehicles_round_a_ring():
    """Five zones need three routes of one link, but halves of all five links would do."""
    web = web_of([(zone, (zone + 1) % 5) for zone in range(5)] + [(0, 5), (5, 6)], [4] * 5 + [9, 0.5])
    settings = Settings(model="direct", vehicles=3, min_km=0, max_stops=2, optional=("05", "06"))
    data = ProblemData(Problem(web, Demand(0.001 * (1 - np.eye(7))), settings))
    exact = relaxation_of(data, 1.0)
    sets = odd_sets(data, exact.relaxed.used)
    assert sets == [(0, 1, 2, 3, 4)]

    assert exact.worth == pytest.approx(-20.5, abs=0.1)
    for cuts, to_beat, is_open in (((), -21.3, True), (sets, -21.3, False), (sets, -24.1, True)):
        listing = Listing(data, packed(all_routes(data.problem)), exact.relaxed, cuts)
        assert bool(Tree(listing, 1.0, to_beat, GO).root().open) == is_open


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
    monkeypatch.setattr(proof, "PROOF_WORK", 1)
    monkeypatch.setattr(proof, "QUICK_WORK", 1)
    monkeypatch.setattr(proof, "LONGER", 1.1)
    monkeypatch.setattr(proof, "FORESIGHT", 1.2)
    problem = random_problem(seed, 12, 6, vehicles=4, max_km=14, objective="riders", budget_min=budget_min)
    plan, best = solve(problem), most_riders(ProblemData(problem), all_routes(problem))
    assert (plan.search.stopped, plan.outcome.riders) == ("proved", pytest.approx(best))
    assert min(step.bound for step in plan.search.history if step.bound) >= best * (1 - 1e-7)
