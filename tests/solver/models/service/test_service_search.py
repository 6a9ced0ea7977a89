import dataclasses
import re

import numpy as np
import pytest
from fleets import kept
from service_answers import best_merit, random_walk, service_problem, stop_problem
from towns import Log, web_of

from busweb.solver.base.errors import NoPlanExists, NoPlanFound
from busweb.solver.demand.model import Demand
from busweb.solver.kernels.annealing import random_stream
from busweb.solver.models.score import score
from busweb.solver.models.service.anneal import anneal
from busweb.solver.models.service.chain import HOURS, KM, NEAR_MEAN_DAY, NEAR_SOME_DAY, PART_WEEK, ROUTES
from busweb.solver.models.service.coverage import coverage_of
from busweb.solver.models.service.moves import Pool
from busweb.solver.models.service.space import Space
from busweb.solver.models.service.walks import measure
from busweb.solver.options.settings import Settings
from busweb.solver.problem.limits import route_violations
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route
from busweb.solver.problem.today import settled
from busweb.solver.search.solve import solve


def varied(problem, **settings):
    return dataclasses.replace(problem, settings=dataclasses.replace(problem.settings, **settings))


def star(arms=4, km=10, **settings):
    """Villages of equal size, each 20 minutes from the centre."""
    trips = np.zeros((arms + 1, arms + 1))
    trips[0, 1:] = trips[1:, 0] = np.arange(arms) + 10
    web = web_of([(0, arm + 1) for arm in range(arms)], [km] * arms)
    return Problem(
        web, Demand(trips), Settings(**{"model": "service", "centre": "00", "dwell_s": 0, **settings})
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 1, 4, 6, 7])
def test_the_search_finds_the_best_plan_of_a_tiny_town(seed):
    problem = service_problem(seed, 5, 2, max_min=27, max_routes=2, hours=6, coverage=1, min_days=5)
    plan = solve(problem)
    charges = problem.settings.route_charge * problem.demand.trips.sum() * len(plan.routes)
    assert plan.outcome.riders - charges == pytest.approx(best_merit(problem), rel=1e-5)
    assert (plan.search.stopped, plan.search.bound) == ("converged", None)


@pytest.mark.parametrize("seed", range(5))
def test_the_kernel_holds_a_walk_to_the_limits_of_the_plain_check(seed):
    rng = np.random.default_rng(seed)
    problem = service_problem(seed, 7, 5, max_min=35, max_km=15, max_stops=7, min_stops=3)
    one_way, turning = rng.choice([-1, 0, 0, 0, 0, 1], len(problem.web.links)), rng.random(7) < 0.7
    problem = dataclasses.replace(
        problem, web=dataclasses.replace(problem.web, one_way=one_way, turning=turning)
    )
    problem = settled(varied(problem, forbidden=[problem.web.ids_of(problem.web.links[-1])]))
    streets, taken, verdicts = Space(problem).streets, np.zeros(2 * len(one_way), bool), []
    for _ in range(400):
        walk = random_walk(problem, rng, int(rng.integers(1, 8)))
        minutes, km, _ = measure(streets, np.array(walk, np.int32), len(walk), taken)
        verdicts.append(minutes >= 0)
        assert verdicts[-1] == (not route_violations(problem, walk)), walk
        assert minutes < 0 or (minutes, km) == pytest.approx(
            (problem.route_min(walk), problem.route_km(walk))
        )
    assert not all(verdicts)


@pytest.mark.parametrize("seed", range(4))
def test_a_chain_keeps_its_totals_true_through_many_moves(seed):
    problem = settled(stop_problem(seed, hours=4, interchanges=["04"]))
    space = Space(problem)
    goal = space.goal._replace(part_weeks=True, by_weekday=True)
    chain, state = space.chain(goal, random_stream(seed)), space.annealing()
    pool = Pool(np.zeros((0, 1), np.int32), np.zeros(0, np.int32))
    anneal(space.streets, space.ends, space.near, goal, pool, chain, state, 0.002, 5000)
    found = space.found(state.best)
    charges = goal.route_charge * (found.totals[ROUTES] + found.totals[PART_WEEK])
    assert (found.merit + charges) / goal.rider_worth == pytest.approx(
        score(problem, found.routes).riders, rel=2e-3
    )
    assert found.totals[[HOURS, KM]] == pytest.approx(
        np.sum([problem.daily(r) for r in found.routes], axis=0)
    )
    assert found.totals[[NEAR_SOME_DAY, NEAR_MEAN_DAY]] == pytest.approx(coverage_of(problem, found.routes))


def test_a_seed_gives_one_plan_on_any_number_of_threads():
    one, two = (solve(stop_problem(3, hours=8, threads=threads), brisk=True) for threads in (1, 2))
    assert [route.as_json() for route in one.routes] == [route.as_json() for route in two.routes]


def test_pins_bans_and_required_places_hold():
    problem = service_problem(2, 9, 6, hours=9, coverage=0)
    free = solve(problem, brisk=True)
    ban = problem.web.ids_of(max(free.routes, key=len)[1:3])
    pin = Route(problem.web.ids_of(free.routes[0][:2]), "Shuttle", 3)
    plan = solve(varied(problem, pinned=[pin], forbidden=[ban], hubs=["08"], hub_routes=2), brisk=True)
    assert [(route.name, route.runs) for route in plan.given_routes if route[:] == pin[:]] == [("Shuttle", 3)]
    steps = {frozenset(step) for route in plan.route_ids for step in zip(route, route[1:])}
    assert frozenset(ban) not in steps and sum("08" in route for route in plan.route_ids) >= 2


def todays(problem, zones, name, starts):
    return kept(problem, zones, starts, name=name).converted(problem.web.ids_of)


@pytest.mark.parametrize("changes", [0, 1, 2])
def test_only_so_many_of_todays_routes_change_and_the_rest_keep_their_trips(changes):
    today = [
        todays(star(), (0, arm), f"Line {arm}", range(420 + arm, 1080, 60 * arm)) for arm in (1, 2, 3, 4)
    ]
    plan = solve(star(current=today, max_changes=changes), brisk=True)
    staying = [route for route in plan.given_routes if route.kept]
    assert set(staying) <= set(today)
    assert len(staying) >= 4 - changes and len(plan.routes) - len(staying) <= changes
    gain = plan.outcome.riders - score(plan.problem, plan.problem.today).riders
    assert gain > 0.5 if changes == 2 else gain >= -1e-9
    assert (
        plan.vehicle_hours <= plan.problem.settings.hours + 1e-6 and plan.outcome.coverage == pytest.approx(1)
    )


def test_a_part_that_no_link_joins_to_the_centre_keeps_todays_service():
    web = web_of([(0, 1), (0, 2), (3, 4)], [10] * 3)
    town = Problem(web, Demand(1 - np.eye(5)), Settings(model="service", centre="00", dwell_s=0))
    today = [todays(town, (0, 1), "Town", range(420, 1080, 60)), todays(town, (3, 4), "Feeder", (450, 1000))]
    plan = solve(varied(town, current=today), brisk=True)
    assert plan.given_routes[1] == today[1]
    assert plan.problem.settings.vehicles == 2


def test_a_thin_budget_reaches_everyone_on_some_weekdays():
    assert {route.days for route in solve(star(hours=6, coverage=1), brisk=True).routes} == {(0, 1, 2, 3, 4)}
    thin = solve(star(hours=3, coverage=1), brisk=True)
    assert thin.outcome.coverage == pytest.approx(1) and thin.vehicle_hours <= 3
    assert any(len(route.days) < 5 for route in thin.routes)


def test_a_budget_that_cannot_meet_the_coverage_is_told_what_would():
    """Four villages need 4 x 2 runs x 40 min = 5.3 hours, and three hours reach two of them."""
    with pytest.raises(NoPlanFound, match=r"60.0% of the residents, short of 100.0%") as raised:
        solve(star(hours=3, coverage=1, min_days=5), brisk=True)
    needed = float(re.search(r"needs about ([\d.]+) hours", str(raised.value))[1])
    assert 5.33 < needed < 5.6 and solve(star(hours=needed, coverage=1, min_days=5), brisk=True)
    log = Log()
    assert solve(star(hours=3, min_days=5), log, brisk=True).outcome.coverage == pytest.approx(0.6)
    assert "needs about" in " ".join(log.warnings)


@pytest.mark.parametrize(
    ("settings", "error", "message"),
    [
        ({"forbidden": "00:01", "hubs": "01"}, NoPlanExists, "No usable link leads from the centre"),
        ({"forbidden": "00:01", "coverage": 0.9}, NoPlanExists, "only 80.0% of the residents"),
        ({"pinned": [Route(("00", "01"), "Hill", 9)], "hours": 5}, NoPlanExists, r"must stay \(Hill\)"),
        ({"pinned": [("00", "01")], "max_min": 5}, NoPlanExists, "cannot be kept"),
        ({"hours": 0.1}, NoPlanFound, "No route from the centre"),
    ],
)
def test_limits_that_cannot_be_met_are_named(settings, error, message):
    with pytest.raises(error, match=message):
        solve(star(**settings), brisk=True)
