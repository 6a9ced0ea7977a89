from functools import cache

import numpy as np
import pytest
from limited_towns import limited_problem, merit, valid_plans
from towns import all_routes, random_problem, rides_of, web_of

from busweb.solver.demand.model import Demand
from busweb.solver.models.direct import proof
from busweb.solver.models.direct.bound import Bounder
from busweb.solver.models.direct.columns import columns_of
from busweb.solver.models.direct.data import ProblemData, unpacked
from busweb.solver.models.direct.passes import in_turn
from busweb.solver.models.direct.pricer import Pricer
from busweb.solver.models.direct.pricing import Prices
from busweb.solver.models.direct.proof import Prover
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem

GO = np.zeros(1, bool)


@cache
def cases():
    """Problems that have several plans with riders, and those plans."""
    problems = [limited_problem(seed) for seed in range(100, 170)]
    found = [
        (problem, plans) for problem in problems if len(plans := valid_plans(problem)) > 3 and plans[-1][1]
    ]
    assert len(found) > 30
    return found


def random_prices(data, seed):
    rng = np.random.default_rng(seed)
    return Prices(rng.random(len(data.tiers.trips)), 5 * rng.random(len(data.goal.cover)), 2 * rng.random())


def plain_price(data, prices, route):
    tiers, settings, rides = data.tiers, data.problem.settings, rides_of(data.problem, route)
    price = prices.zone[list(route)].sum() - prices.minute * rides[route[0], route[-1]]
    for (one, other), minutes in rides.items():
        if one < other and (pair := tiers.pair[one, other]) >= 0:
            share = max(0, 1 - minutes / settings.t_max_min)
            if settings.mode_choice == "logit":
                share = 1 / (1 + np.exp(settings.logit_slope * (minutes - settings.t_max_min / 2)))
            own = slice(tiers.first[pair], tiers.first[pair + 1])
            price += tiers.trips[own] @ np.maximum(0, share - prices.share[own])
    return price


@pytest.mark.parametrize("seed", range(25))
def test_the_pricer_meets_every_candidate_once_at_its_price(seed):
    data = ProblemData(limited_problem(seed))
    prices, pricer, routes = random_prices(data, seed), Pricer(data, GO), all_routes(data.problem)
    plain = {route: plain_price(data, prices, route) for route in routes}
    pricer.steps = 10**6

    assert sorted(pricer.best(prices, -1e9, 1000).routes) == sorted(routes)
    assert columns_of(data, routes).prices(data, prices) == pytest.approx(list(plain.values()))
    best = pricer.best(prices, -1e9, 3)
    assert set(best.routes) == set(sorted(routes, key=plain.get)[-3:])
    assert best.top == pytest.approx(max(plain.values(), default=-1e9))
    assert pricer.best_by_start(prices, -1e9, 1).top == best.top


def test_the_pricer_meets_every_route_through_a_zone_with_very_many_neighbours():
    web = web_of([(0, leaf) for leaf in range(1, 131)], [3.0] * 130)
    data = ProblemData(Problem(web, Demand(1 - np.eye(131)), Settings(model="direct", min_km=0)))
    pricer = Pricer(data, GO)
    pricer.steps = 10**6
    routes = pricer.best(random_prices(data, 0), -1e9, 10_000).routes
    assert len(routes) == len(set(routes)) == 131 * 130 // 2


def test_pricing_that_is_cut_short_gives_no_bound():
    data = ProblemData(random_problem(0))
    bounder = Bounder(data, GO)
    bounder.pricer.steps = len(all_routes(data.problem)) - 1
    assert bounder.lowest(1.0) is None
    stopped = Bounder(data, np.ones(1, bool))
    stopped.pricer.steps = 10**6
    assert stopped.lowest(1.0) is None


@pytest.mark.slow
def test_no_bound_cuts_off_a_plan_and_no_shortlist_drops_a_needed_route():
    for problem, plans in cases():
        data = ProblemData(problem)
        minute_price = merit(problem, *plans[2][1:]) * data.goal.per_minute
        worths = {plan: riders - minute_price * minutes for plan, riders, minutes in plans}
        bounder = Bounder(data, GO)
        bounder.pricer.steps = 10**8
        bounds = list(bounder.bounds(minute_price))
        assert min(bound.worth for bound in bounds) >= max(worths.values()) - 1e-6
        assert bounds[-1].worth == pytest.approx(bounds[-1].relaxed.worth, abs=1e-3)
        for count in (2, 1000):
            shortlist = bounder.shortlist(bounds[-1], worths[plans[2][0]], count)
            allowed = {*unpacked(*shortlist.routes), *problem.pinned, *data.spare}
            outside = [worth for plan, worth in worths.items() if not set(plan) <= allowed]
            assert max(outside, default=-np.inf) <= shortlist.outside + 1e-6


def test_the_proof_alone_leads_from_the_worst_plan_to_the_best():
    for problem, plans in cases():
        data, best = ProblemData(problem), merit(problem, *plans[0][1:])
        prover = Prover(data, GO)
        found = prover.advance(data.evaluated(plans[-1][0]), [], effort=0)
        assert prover.proved
        assert found.merit == pytest.approx(best)
        assert prover.merit >= best * (1 - 1e-9)


def test_a_prover_that_pauses_gives_prices_early_and_ends_at_the_best(monkeypatch):
    monkeypatch.setattr(proof, "PAUSE_STEPS", 0)
    monkeypatch.setattr("busweb.solver.models.direct.bound.CHEAP_EXACT_EVERY", 1)
    early = 0
    for problem, plans in cases():
        data, best = ProblemData(problem), merit(problem, *plans[0][1:])
        prover, found = Prover(data, GO), data.evaluated(plans[-1][0])
        while not prover.proved:
            assert prover.merit >= best * (1 - 1e-9)
            if prover.can_advance(found, 0):
                found = prover.advance(found, [], 0)
                early += bool(prover._bounds and prover.relaxed)
                assert set(prover.routes) <= set(all_routes(problem))
            else:
                assert prover.can_branch(found)
                found = prover.branch(found, in_turn)
        assert found.merit == pytest.approx(best)
    assert early > 10
