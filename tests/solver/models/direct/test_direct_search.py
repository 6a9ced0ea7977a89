import pytest
from limited_towns import limited_problem, merit, valid_plans
from towns import Log, random_problem

from busweb.solver.base.errors import NoPlanExists
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.models.direct import population, proof, search
from busweb.solver.problem.limits import plan_violations
from busweb.solver.search.solve import solve


def town(**settings):
    return random_problem(4, 22, 14, **{"vehicles": 6, "max_km": 18, "time_limit_s": 600, **settings})


@pytest.fixture(scope="module")
def source():
    return CandidateSource(town())


@pytest.mark.parametrize("seed", range(60))
def test_the_plan_equals_brute_force_under_every_limit(seed):
    problem, brisk = limited_problem(seed), seed % 6 > 0
    plans = valid_plans(problem)
    if not plans:
        with pytest.raises(NoPlanExists):
            solve(problem, brisk=brisk)
        return
    plan, best = solve(problem, brisk=brisk), merit(problem, *plans[0][1:])
    assert merit(problem, plan.outcome.riders, plan.outcome.route_min) == pytest.approx(best)
    assert plan.search.stopped == "proved"
    for bound in filter(None, (step.bound for step in plan.search.history)):
        assert (bound if problem.settings.maximises else 1 / bound) >= best * (1 - 1e-6)


@pytest.mark.parametrize("pause_steps", [proof.PAUSE_STEPS, 0])
def test_threads_do_not_change_a_proved_plan(source, pause_steps, monkeypatch):
    monkeypatch.setattr(proof, "PAUSE_STEPS", pause_steps)
    one, two = (solve(town(threads=threads), candidates=source) for threads in (1, 2))
    assert one.search.stopped == "proved"
    assert one.routes == two.routes


@pytest.mark.slow
def test_without_exact_pricing_there_is_no_bound_and_threads_still_change_nothing(source, monkeypatch):
    monkeypatch.setattr(proof, "STEPS", 1)
    monkeypatch.setattr(search, "STALE_LINES", 1)
    monkeypatch.setattr(population, "CHILDREN", 3)
    one, two = (solve(town(vehicles=9, threads=threads), candidates=source) for threads in (1, 2))
    assert (one.search.stopped, one.search.bound, one.search.gap) == ("converged", None, None)
    assert [step.objective for step in one.search.history] == [step.objective for step in two.search.history]
    assert one.routes == two.routes


@pytest.mark.parametrize("moment", ["first plan", "first bound"])
def test_cancelling_keeps_the_best_plan(source, moment):
    class Impatient(Log):
        stop, objective = False, None

        def best(self, routes, objective, bound, seconds):
            self.stop, self.objective = self.stop or moment == "first plan" or bound is not None, objective

        def cancelled(self):
            return self.stop

    problem, monitor = town(objective="riders", max_km=26, vehicles=9, capacity=50), Impatient()
    plan = solve(problem, monitor, brisk=True)
    assert plan.search.stopped == "cancelled"
    assert plan.outcome.objective == pytest.approx(monitor.objective)
    assert not plan_violations(problem, plan.routes)


@pytest.mark.parametrize("vehicles", [5, 8])
def test_a_start_may_be_cut_and_of_another_size(source, vehicles):
    before = solve(town(), brisk=True)
    lost = before.problem.web.ids_of(before.routes[0][1:3])
    problem = town(vehicles=vehicles, forbidden=(lost,))
    after = solve(problem, start=[before.routes], brisk=True)
    assert not plan_violations(problem, after.routes)
    assert after.outcome.objective == pytest.approx(solve(problem).outcome.objective, rel=0.01)


def test_the_zdd_supplies_routes_where_random_walks_find_none(source, monkeypatch):
    best = solve(town(), candidates=source)
    monkeypatch.setattr(search, "random_routes", lambda *_: [])
    monkeypatch.setattr(search, "any_plan", lambda *_: None)
    plan = solve(town(time_limit_s=20), candidates=source)
    assert plan.outcome.objective == pytest.approx(best.outcome.objective)
