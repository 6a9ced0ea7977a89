import dataclasses
import math

import numpy as np
import pytest
from limited_towns import limited_problem, valid_plans
from towns import random_problem, web_of

from busweb.solver.base.errors import NoPlanExists
from busweb.solver.demand.model import Demand
from busweb.solver.models.direct import feasibility
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.options.settings import Settings
from busweb.solver.problem.limits import may_stay, plan_violations
from busweb.solver.problem.problem import Problem
from busweb.solver.search.solve import solve


def changed(problem, **settings):
    return Problem(problem.web, problem.demand, dataclasses.replace(problem.settings, **settings))


def star(**settings):
    """Seven villages 3 km from a centre. A route serves two of them at most, in 13 min; or one, in 6."""
    web = web_of([(0, leaf) for leaf in range(1, 8)], [3.0] * 7)
    return Problem(
        web, Demand(1 - np.eye(8)), Settings(**{"model": "direct", "min_km": 0, "threads": 1, **settings})
    )


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"vehicles": 1}, "at least 4 vehicles, and the fleet is 1"),
        ({"vehicles": 3, "budget_min": 500}, "at least 4 vehicles"),
        ({"vehicles": 4, "budget_min": 40}, "at least 45 min in all"),
        ({"vehicles": 4, "current": (("00", "01"),) * 4, "max_changes": 1}, "at least 3 routes changed"),
        ({"min_km": 7}, "No route keeps all the limits"),
        (
            {"min_stops": 3, "starts": ("00", "01"), "ends": ("00", "02", "03")},
            "passes these zones: 04 .* 07",
        ),
    ],
)
def test_the_message_says_what_would_help(settings, message):
    with pytest.raises(NoPlanExists, match=message):
        solve(star(**settings))


@pytest.mark.parametrize("seed", range(8))
def test_the_fleet_that_the_message_asks_for_equals_brute_force(seed):
    problem = random_problem(seed, 7, 1, vehicles=1, min_km=0, max_km=7, threads=1)
    fewest = next(fleet for fleet in range(1, 8) if valid_plans(changed(problem, vehicles=fleet)))
    with pytest.raises(NoPlanExists, match=f"at least {fewest} vehicles"):
        solve(problem)


@pytest.mark.slow
def test_the_integer_program_settles_feasibility_without_annealing(monkeypatch):
    monkeypatch.setattr(feasibility, "improved", lambda *_: None)
    answers = set()
    tight = [star(vehicles=4, budget_min=budget_min, min_stops=3) for budget_min in (51.9, 52)]
    for problem in [*map(limited_problem, range(200, 230)), *tight]:
        if all(may_stay(problem, route) for route in problem.pinned):
            verdict, exists = (
                feasibility.decide(ProblemData(problem), 1, np.zeros(1, bool)),
                bool(valid_plans(problem)),
            )
            assert (verdict.routes is not None, verdict.short > 0) == (exists, not exists)
            assert not (exists and plan_violations(problem, verdict.routes))
            answers.add((exists, math.isfinite(problem.budget_min)))
    assert len(answers) == 4
