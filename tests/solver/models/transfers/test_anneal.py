"""The kernel's own figures against plain ones. Its parts are compiled into it, and tested through it."""

import dataclasses
import math

import numpy as np
import pytest
from transfer_answers import leg_table, plain_mean_trip, plain_times, transfers_problem

from busweb.solver.candidates.model import packed
from busweb.solver.models.transfers import drafting
from busweb.solver.models.transfers.anneal import BEST, Chain, anneal, new_workspace
from busweb.solver.models.transfers.bounds import Bounds
from busweb.solver.models.transfers.crossover import cross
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
    population = Population(bounds, data.roads)
    routes, figures = population.starts(1)[0].routes, np.array([math.inf, 10, 1, 0, 0])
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


def desk_for(case, monkeypatch):
    """A chain, its drafting data with other routes to borrow from, and those routes."""
    monkeypatch.setattr(drafting, "LINK_BONUS", 0)
    bounds, data, proposals, chain = chain_for(case)
    lent = unpacked(proposals.pool_stops, proposals.pool_sizes)
    rough = drafting.draft_data_of(bounds, data.roads, lent)
    return bounds.problem, rough, chain, new_desk(rough, chain), lent


@pytest.mark.parametrize("case", [case for case in CASES if "transfer_min" not in case])
def test_a_draft_keeps_routes_valid_and_loses_only_when_warm(case, monkeypatch):
    problem, rough, chain, desk, _ = desk_for(case, monkeypatch)
    minutes, changes = drafted_trip_min(problem, unpacked(chain.stops, chain.sizes)), {0.3: [], 1e-9: []}
    for temperature in ([0.3] * 3 + [1e-9] * 8) * 2:
        draft(rough, chain, desk, temperature, temperature, 3 * case["vehicles"])
        routes = unpacked(chain.stops, chain.sizes)
        assert not any(route_violations(problem, route) for route in routes)
        before, minutes = minutes, drafted_trip_min(problem, routes)
        changes[temperature].append(minutes - before)
    assert max(changes[0.3]) > 0.01
    assert max(changes[1e-9]) < 1e-3
    assert sum(changes[1e-9]) < -0.01


def test_a_crossover_takes_the_routes_that_a_plain_search_would(monkeypatch):
    problem, rough, chain, desk, lent = desk_for({"zones": 30, "vehicles": 7, "max_stops": 9}, monkeypatch)
    draft(rough, chain, desk, 0.01, 0.0, 100)
    plan, own, new = list(unpacked(chain.stops, chain.sizes)), [1, 2, 4, 5, 6], list(lent[:6])
    cross(rough.rides, desk.board, chain, np.array(own), *packed(new), 3)

    for turn in range(3):
        route = min(new, key=lambda route: drafted_trip_min(problem, [*plan, route])) if turn else new[0]
        place = min(own, key=lambda at: drafted_trip_min(problem, [*plan[:at], route, *plan[at + 1 :]]))
        plan[place] = route
        new.remove(route)
        own.remove(place)
    assert list(unpacked(chain.stops, chain.sizes)) == plan
    assert np.array_equal(desk.board.times, new_desk(rough, chain).board.times)


def test_drafts_suit_only_a_plan_whose_changes_are_quick_and_whose_total_is_free():
    problem = transfers_problem(3, zones=30, extra_links=40, vehicles=4)
    routes = [tuple(link) for link in problem.web.links.tolist()]
    seen_min = drafted_trip_min(problem, routes)
    lost_min = seen_min - Bounds(problem).least_trip_min
    assert drafting.suits_drafts(Bounds(problem), routes, seen_min + 0.05 * lost_min)
    assert not drafting.suits_drafts(Bounds(problem), routes, seen_min + 0.08 * lost_min)
    tight = dataclasses.replace(problem, settings=dataclasses.replace(problem.settings, budget_min=500))
    assert not drafting.suits_drafts(Bounds(tight), routes, seen_min)
