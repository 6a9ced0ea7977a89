import dataclasses
import re

import numpy as np
import pytest
from fleets import kept
from service_answers import (
    best_merit,
    every_walk,
    plain_routes,
    plain_scorer,
    service_problem,
    shape_of,
    stop_problem,
)
from towns import Log, web_of

from busweb.solver.base.errors import NoPlanExists, NoPlanFound
from busweb.solver.candidates.chains import chains_of
from busweb.solver.candidates.model import packed
from busweb.solver.candidates.plain import form_of
from busweb.solver.candidates.shapes import shapes_of
from busweb.solver.demand.model import Demand
from busweb.solver.kernels.annealing import random_stream
from busweb.solver.models.score import given_plan, score
from busweb.solver.models.service.anneal import anneal
from busweb.solver.models.service.chain import HOURS, KM, NEAR_MEAN_DAY, NEAR_SOME_DAY
from busweb.solver.models.service.coverage import coverage_of
from busweb.solver.models.service.entropy import Slots
from busweb.solver.models.service.space import Space, Start
from busweb.solver.models.summary import sentences, summarise
from busweb.solver.options.candidates import Query
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route
from busweb.solver.problem.run import Run
from busweb.solver.problem.today import settled
from busweb.solver.scheduling.schedule import schedule
from busweb.solver.search.alternatives import alternatives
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
@pytest.mark.parametrize("seed", [0, 1, 6])
def test_the_search_finds_the_best_plan_of_a_tiny_town(seed):
    problem = service_problem(seed, 5, 2, max_min=27, max_routes=2, hours=6, coverage=1, min_days=5)
    plan = solve(problem)
    charges = problem.settings.route_charge * problem.demand.trips.sum() * len(plan.routes)
    assert plan.outcome.riders - charges == pytest.approx(best_merit(problem), rel=1e-5)
    assert (plan.search.stopped, plan.search.bound) == ("converged", None)
    assert (
        plan.search.tried + 1
        == plan.search.candidates
        == len({shape_of(one) for one, _ in plain_routes(problem)})
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_chain_keeps_its_totals_true_through_many_moves(seed):
    problem = settled(stop_problem(seed, hours=4, interchanges=["04"]))
    space = Space(problem, form_of(problem, chains_of(problem)))
    goal = space.goal._replace(part_weeks=True, by_weekday=True)
    chain, state = space.chain(goal, random_stream(seed), space.start_of()), space.annealing()
    anneal(space.streets, space.ends, space.near, goal, packed([]), chain, state, 0.002, 5000)
    found = space.found(state.best)
    assert {route[:] for route in found.routes} <= dict(plain_routes(problem)).keys()
    assert space.riders(found.merit, found.routes) == pytest.approx(
        score(problem, found.routes).riders, rel=2e-3
    )
    assert found.totals[[HOURS, KM]] == pytest.approx(
        np.sum([problem.daily(r) for r in found.routes], axis=0)
    )
    assert found.totals[[NEAR_SOME_DAY, NEAR_MEAN_DAY]] == pytest.approx(coverage_of(problem, found.routes))


def test_the_draws_learn_to_take_the_routes_of_the_elite():
    problem = settled(service_problem(1, 12, 9, hours=9, max_routes=2, coverage=0))
    shapes = shapes_of(Run(problem, Log()))
    space, routes = Space(problem, shapes.form), shapes.draw(200, 0, np.exp(shapes.favouring(0.3)))[0]
    elite = space.found(space.settled(space.goal, Start((), (Route(routes.route(0), runs=2),)))[1].best)
    slots, wanted = Slots(space, shapes, 400), shape_of(routes.route(0))

    def chance():
        drawn = (shapes.draw(400, 1, np.exp(logs))[0].each() for logs in slots.logs)
        return max([*map(shape_of, some)].count(wanted) for some in drawn) / 400

    assert chance() < 0.1
    for _ in range(4):
        slots.learn([elite])
    assert chance() > 0.7


@pytest.mark.parametrize("query", [{}, {"through": "05"}, {"avoid": "02"}])
def test_the_alternatives_to_a_route_are_the_best_of_brute_force(query):
    problem = service_problem(3, 7, 4, max_min=40, hours=6, coverage=0)
    walks = [
        (route, hours) for route, hours in every_walk(problem) if route.both_ways or not route.is_circuit
    ]
    plan = given_plan(problem, [walks[0][0].but(runs=3), walks[-1][0].but(runs=2)])
    riders, left, gains = plain_scorer(problem), 6 - 3 * walks[0][1], {}
    for route, hours in walks:
        if (
            (5 in route or "through" not in query)
            and (2 not in route or "avoid" not in query)
            and left >= 2 * hours
        ):
            gains[shape_of(route)] = riders(
                [plan.routes[0], route.but(runs=int(left / hours + 1e-9))]
            ) - riders(plan.routes)
    gains.pop(shape_of(plan.routes[1]), None)
    found = alternatives(plan, Query(instead_of=2, draw=6, **query))[1]
    gained = [one.gain for one in found if shape_of(one.route) in gains]
    assert len(gained) > 2 and gained == pytest.approx(sorted(gains.values())[::-1][: len(gained)], abs=1e-3)
    assert all(one.route.is_circuit for one in found if shape_of(one.route) not in gains)


def test_a_long_loop_has_half_its_runs_each_way():
    web = web_of([(0, 1), (1, 2), (2, 3), (0, 3)], [5] * 4)
    settings = Settings(centre="00", dwell_s=0, hours=4, max_routes=1, coverage=1)
    plan = schedule(solve(Problem(web, Demand(1 - np.eye(4)), settings), brisk=True)).plan
    trips = sorted(plan.timetable.trips, key=lambda trip: trip.start_min)
    assert plan.routes[0].both_ways and sorted(trip.direction for trip in trips) == list("000111")
    ways = {trip.direction: trip.pattern.stops for trip in trips}
    assert ways["0"] == ways["1"][::-1]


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


def test_todays_stops_names_and_school_buses_stay_and_take_no_place_of_a_new_route():
    web = web_of([(0, 1), (1, 2), (0, 3), (0, 4)], [10] * 4)
    trips = np.zeros((5, 5))
    trips[0, [1, 3]] = trips[[1, 3], 0] = 20
    town = Problem(
        dataclasses.replace(web, population=trips[0]), Demand(trips), Settings(centre="00", dwell_s=0)
    )
    today = [
        todays(town, (0, 4), "School bus", (450, 960)),
        todays(town, (0, 3), "East", range(420, 1080, 120)),
        todays(town, (0, 1, 2), "West", range(420, 1080, 120)),
    ]
    plan = solve(varied(town, current=today, max_routes=2, hours=14), brisk=True)
    assert [(route[:], route.name) for route in plan.given_routes] == [(one[:], one.name) for one in today]
    assert [bool(route.kept) for route in plan.routes] == [True, False, False]


def test_todays_routes_without_runs_share_the_budget_and_may_stay_away_from_the_centre():
    lines = [("00", "01"), ("00", "02"), ("00", "03"), ("00", "04")]
    plan = solve(star(current=lines, hours=12), brisk=True)
    summary = summarise(plan)
    assert summary.today.vehicle_hours == pytest.approx(12) and summary.gain == pytest.approx(0, abs=1e-3)
    assert "without runs" in " ".join(sentences(plan, summary))

    web, lines = (
        web_of([(0, 1), (1, 2), (2, 3), (3, 4)], [5] * 4),
        [("00", "01"), ("01", "02"), ("02", "03", "04")],
    )
    plan = solve(
        Problem(web, Demand(1 - np.eye(5)), Settings(centre="00", current=lines, max_changes=1, hours=9)),
        brisk=True,
    )
    assert sum(tuple(route) in lines for route in plan.route_ids) >= 2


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
