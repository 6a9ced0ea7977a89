"""The kernel's own figures against plain ones. Its parts are compiled into it, and tested through it."""

import dataclasses
import math

import numpy as np
import pytest
from transfer_answers import leg_table, plain_mean_trip, plain_times, transfers_problem

from busweb.solver.candidates.model import packed
from busweb.solver.models.transfers import drafting
from busweb.solver.models.transfers.anneal import BEHIND, BEST, Chain, anneal, new_workspace
from busweb.solver.models.transfers.bounds import Bounds
from busweb.solver.models.transfers.data import Parameters, data_of, proposals_of, unpacked
from busweb.solver.models.transfers.draft import draft, new_desk
from busweb.solver.models.transfers.population import Population
from busweb.solver.problem.limits import plan_violations, route_violations

CASES = [
    {"zones": 12, "vehicles": 1},
    {"zones": 12, "vehicles": 2, "transfer_min": 0},
    {"zones": 32, "vehicles": 8, "min_km": 12, "max_km": 25},
    {"zones": 33, "vehicles": 9, "min_stops": 4, "max_min": 50, "hubs": ("01",)},
    {"zones": 40, "vehicles": 12, "starts": ("00", "05", "20"), "max_stops": 9},
    {"zones": 70, "vehicles": 12, "budget_min": 900},
]


def chain_for(case):
    problem = transfers_problem(3, extra_links=2 * case["zones"], **case)
    # Whole minutes are whole ticks, so any difference is a fault and not rounding.
    problem = dataclasses.replace(
        problem, web=dataclasses.replace(problem.web, length_km=problem.web.length_km.round())
    )
    bounds, zones = Bounds(problem), case["zones"]
    data = data_of(bounds, Parameters())
    population = Population(bounds, data.roads, Parameters())
    routes, figures = population.starts(1)[0].routes, np.array([math.inf, 10, 1, 0, 0, 0])
    chain = Chain(
        *packed(routes, zones), *packed(routes, zones), np.ones(1, np.uint64), figures, np.ones(zones)
    )
    return bounds, data, proposals_of(bounds, Parameters(), population.pool), chain


@pytest.mark.parametrize("case", CASES)
def test_routes_stay_valid_and_the_running_score_is_exact(case):
    bounds, data, proposals, chain = chain_for(case)
    problem, work, figures = bounds.problem, new_workspace(data), chain.figures
    checked = 0
    for _ in range(12):
        figures[BEST] = math.inf
        anneal(data, proposals, chain, work, 0.2, 20)
        assert not any(route_violations(problem, route) for route in unpacked(chain.stops, chain.sizes))
        if figures[BEST] < math.inf:
            routes = unpacked(chain.best_stops, chain.best_sizes)
            assert not plan_violations(problem, routes)
            tables = [leg_table(problem, route) for route in routes]
            assert figures[BEST] == pytest.approx(plain_mean_trip(problem, tables), rel=1e-5)
            checked += 1
    assert checked >= 6


def drafted_trip_min(problem, routes):
    """The mean trip if each is one ride, or its quickest path with one change."""
    links = [leg_table(problem, link) for link in problem.web.links.tolist()]
    change_min, trips = problem.settings.transfer_min, problem.demand.trips
    stopping = [np.where(link > 0, link - change_min + problem.dwell_min, 0) for link in links]
    with_change = plain_times(problem, stopping) + 2 * change_min - 2 * problem.dwell_min
    rides = np.minimum.reduce([leg_table(problem, route) for route in routes]) - change_min
    return (trips * np.minimum(rides, with_change)).sum() / trips.sum()


@pytest.mark.parametrize("case", [case for case in CASES if "transfer_min" not in case])
def test_a_draft_keeps_routes_valid_and_knows_how_far_it_is_behind_its_best(case, monkeypatch):
    monkeypatch.setattr(drafting, "LINK_BONUS", 0)
    bounds, data, _, chain = chain_for(case)
    problem, rough = bounds.problem, drafting.draft_data_of(bounds, data.roads)
    desk, first, behind = new_desk(rough, case["vehicles"]), unpacked(chain.stops, chain.sizes), []
    for temperature in (0.001, 0.3, 0.001, 0.3, 0.3):
        draft(rough, chain, desk, temperature, 10)
        now, best = unpacked(chain.stops, chain.sizes), unpacked(chain.best_stops, chain.best_sizes)
        assert not any(route_violations(problem, route) for route in now)
        behind.append(drafted_trip_min(problem, now) - drafted_trip_min(problem, best))
        assert chain.figures[BEHIND] * rough.rides.unit_min == pytest.approx(behind[-1], abs=1e-3)
    assert max(behind) > 0.02
    assert drafted_trip_min(problem, best) < drafted_trip_min(problem, first)


def test_drafts_suit_only_a_plan_whose_changes_are_quick_and_whose_total_is_free():
    problem = transfers_problem(3, zones=30, extra_links=40, vehicles=4)
    routes = [tuple(link) for link in problem.web.links.tolist()]
    seen_min = drafted_trip_min(problem, routes)
    lost_min = seen_min - Bounds(problem).least_trip_min
    assert drafting.suits_drafts(Bounds(problem), routes, seen_min + 0.05 * lost_min)
    assert not drafting.suits_drafts(Bounds(problem), routes, seen_min + 0.08 * lost_min)
    tight = dataclasses.replace(problem, settings=dataclasses.replace(problem.settings, budget_min=500))
    assert not drafting.suits_drafts(Bounds(tight), routes, seen_min)


def test_a_draft_does_not_depend_on_how_its_work_is_cut():
    plans = []
    for calls in ([12], [1, 4, 7]):
        bounds, data, _, chain = chain_for({"zones": 40, "vehicles": 12, "max_stops": 9})
        rough = drafting.draft_data_of(bounds, data.roads)
        desk = new_desk(rough, 12)
        for pairs in calls:
            draft(rough, chain, desk, 0.01, pairs)
        plans.append(unpacked(chain.stops, chain.sizes))
    assert plans[0] == plans[1]
