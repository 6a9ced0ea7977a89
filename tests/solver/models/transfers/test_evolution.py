import dataclasses
import math

import pytest
from towns import Log
from transfer_answers import leg_table, plain_mean_trip, transfers_problem

from busweb.solver.models.transfers import evolution
from busweb.solver.models.transfers.breeding import Breeder
from busweb.solver.models.transfers.cooling import Found
from busweb.solver.problem.limits import plan_violations
from busweb.solver.search.solve import solve


@pytest.fixture
def bred(monkeypatch):
    """Each plan that the search breeds, with whether it had a father."""
    plans, plan = [], Breeder.plan

    def watched(self, mother, father, *rest):
        plans.append((plan(self, mother, father, *rest), bool(father)))
        return plans[-1][0]

    monkeypatch.setattr(Breeder, "plan", watched)
    return plans


def many_routes(time_limit_s):
    problem = transfers_problem(2, zones=30, extra_links=40, vehicles=16, max_min=150)
    pinned = [problem.web.ids_of(problem.web.links[0])]
    settings = dataclasses.replace(problem.settings, pinned=pinned, time_limit_s=time_limit_s)
    return dataclasses.replace(problem, settings=settings)


@pytest.mark.parametrize("lengths", [(2, 4, 100), (1, 2, math.inf)])
def test_bred_plans_keep_the_limits_and_the_best_is_the_answer(lengths, bred, monkeypatch):
    monkeypatch.setattr(evolution, "lengths_for", lambda *_: evolution.Lengths(*lengths))
    problem = many_routes(2)
    plan = solve(problem)
    valid = sorted(found for found, _ in bred if found.objective < math.inf)
    assert any(father for _, father in bred) or math.isinf(lengths[2])
    assert plan.outcome.objective <= valid[0].objective + 0.01
    for objective, routes in valid[:: 1 + len(valid) // 8]:
        assert not plan_violations(problem, routes)
        tables = [leg_table(problem, route) for route in routes]
        assert objective == pytest.approx(plain_mean_trip(problem, tables), rel=1e-3)


def test_cancelling_among_the_generations_keeps_their_best(bred, monkeypatch):
    class Impatient(Log):
        def cancelled(self):
            return len(bred) > 40

    monkeypatch.setattr(evolution, "lengths_for", lambda *_: evolution.Lengths(1, 4, 500))
    monkeypatch.setattr("busweb.solver.models.transfers.search.BEFORE_DRAFTS", 0)
    plan = solve(many_routes(600), Impatient())
    assert plan.search.stopped == "cancelled"
    assert plan.outcome.objective == pytest.approx(min(bred)[0].objective, rel=1e-3)


@pytest.mark.parametrize("free", [1, 5, 60])
@pytest.mark.parametrize("threads", [1, 3])
def test_more_time_never_gives_fewer_plans_and_leaves_each_line_its_generations(free, threads):
    last = 0
    for power in range(2, 11):
        lines, plans, visits = evolution.lengths_for(10**power, free, threads)
        assert plans % threads == 0
        assert lines * plans >= last
        assert math.isinf(visits) or lines * plans * visits * 2 * evolution.FOUNDING_LENGTH < 10**power
        last = lines * plans
    assert lines > 1


@pytest.mark.parametrize(("apart", "kept"), [(0, [0, 2, 3]), (0.2, [0, 3, 4]), (0.9, [0, 4, 3])])
def test_survivors_are_the_best_that_differ_and_then_the_most_remote(apart, kept):
    plans = [
        [(0, 1, 2), (3, 4, 5)],
        [(5, 4, 3), (0, 1, 2)],
        [(0, 1, 6), (3, 4, 5)],
        [(0, 1, 7), (3, 4, 7)],
        [(8, 9, 0), (8, 9, 5)],
    ]
    passes = evolution.stops_table([Found(0, routes) for routes in plans], 10)
    assert evolution.survivors(passes, 3, apart) == kept
