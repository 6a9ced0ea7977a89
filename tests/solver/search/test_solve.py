"""What every search shares: obstacles, today's routes, and honest endings."""

import dataclasses

import numpy as np
import pytest
from towns import Log, best_direct, random_problem, web_of

from busweb.solver.base.errors import Cancelled, InputError, NoPlanExists
from busweb.solver.demand.model import Demand
from busweb.solver.models.obstacles import check_obstacles
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.search.solve import solve


def valley(**settings):
    """Five zones in a line, the last of them far up the valley."""
    web = web_of([(0, 1), (1, 2), (2, 3), (3, 4)], [3, 3, 3, 25])
    return Problem(web, Demand(1 - np.eye(5)), Settings(**{"model": "direct", "vehicles": 2, **settings}))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"starts": "00"}, r"04 \(Zone 04\).*--max-km.*at least 34, and it is 30"),
        ({"max_min": 45}, r"04 \(Zone 04\).*--max-min.*at least 50"),
        ({"forbidden": "03:04"}, r"No usable link.*04 \(Zone 04\)"),
        ({"hubs": "00"}, r"04 \(Zone 04\).*at least 34"),
        ({"pinned": [["00", "01"]]}, r"pinned route 00-01 .*3.00 km long.*--excuse"),
        ({"current": [["00", "01", "02"]], "max_changes": 0}, r"set the vehicles to 1"),
        ({"current": [["00", "01"], ["02", "03"]], "max_changes": 1}, r"At least 2 routes must change"),
        ({"model": "transfers", "forbidden": "01:02"}, r"from zone 00 .* to zone 02"),
    ],
)
def test_an_obstacle_is_named_with_what_would_help(settings, message):
    with pytest.raises(NoPlanExists, match=message):
        solve(valley(**settings))


def test_no_obstacle_is_claimed_where_a_plan_exists():
    refused = 0
    for seed in range(60):
        limits = [
            {"starts": "00"},
            {"starts": "00,01", "ends": "05"},
            {"hubs": "03"},
            {"max_stops": 3, "ends": "02"},
        ][seed % 4]
        problem = random_problem(seed, vehicles=3, max_km=8, **limits)
        try:
            check_obstacles(problem)
        except NoPlanExists:
            refused += 1
            assert best_direct(problem) is None
    assert 0 < refused < 60


def test_with_no_change_the_plan_is_todays_and_its_faults_are_warnings():
    plan = solve(valley(current=[["00", "01"], ["01", "02", "03"]], max_changes=0))
    assert plan.routes == ((0, 1), (1, 2, 3))
    assert "3.00 km long" in plan.warnings[0] and "04 (Zone 04)" in plan.warnings[1]


def test_todays_routes_have_no_bound_where_they_have_no_objective():
    plan = solve(valley(model="transfers", current=[["00", "01"], ["02", "03", "04"]], max_changes=0))
    assert (plan.search.bound, plan.search.gap) == (None, None)
    assert "no way between" in plan.warnings[-1]


def test_a_cancelled_search_keeps_a_valid_start_or_says_that_it_has_nothing():
    class Impatient(Log):
        def cancelled(self):
            return True

    plan = solve(valley(method="paper"), Impatient(), start=[[(0, 1, 2, 3), (3, 4)]])
    assert (plan.search.stopped, plan.search.bound, set(plan.routes)) == (
        "cancelled",
        None,
        {(0, 1, 2, 3), (3, 4)},
    )
    with pytest.raises(Cancelled):
        solve(valley(method="paper"), Impatient())


def test_no_demand_and_unknown_zones_are_input_errors():
    with pytest.raises(InputError, match="no trips"):
        solve(dataclasses.replace(valley(), demand=Demand(np.zeros((5, 5)))))
    with pytest.raises(InputError, match=r"--starts.*: 7\b"):
        solve(valley(starts="7"))
