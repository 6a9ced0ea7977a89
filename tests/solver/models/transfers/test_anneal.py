"""The kernel's own figures against plain ones. Its parts are compiled into it, and tested through it."""

import dataclasses
import math

import numpy as np
import pytest
from transfer_answers import leg_table, plain_mean_trip, transfers_problem

from busweb.solver.candidates.model import packed
from busweb.solver.models.transfers.anneal import BEST, Chain, anneal, new_workspace
from busweb.solver.models.transfers.bounds import Bounds
from busweb.solver.models.transfers.data import Parameters, data_of, proposals_of, unpacked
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


@pytest.mark.parametrize("case", CASES)
def test_routes_stay_valid_and_the_running_score_is_exact(case):
    problem = transfers_problem(3, extra_links=2 * case["zones"], **case)
    # Whole minutes are whole ticks, so any difference is a fault and not rounding.
    problem = dataclasses.replace(
        problem, web=dataclasses.replace(problem.web, length_km=problem.web.length_km.round())
    )
    bounds, parameters, zones = Bounds(problem), Parameters(), case["zones"]
    data = data_of(bounds, parameters)
    population = Population(bounds, data.roads, parameters)
    proposals, work, start = (
        proposals_of(bounds, parameters, population.pool),
        new_workspace(data),
        population.starts(1)[0],
    )
    figures = np.array([math.inf, 10, 1, 0, 0])
    now, best = packed(start.routes, zones), packed(start.routes, zones)
    chain = Chain(*now, *best, np.ones(1, np.uint64), figures, np.ones(zones))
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
