import dataclasses
import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import all_routes, web_of
from transfer_answers import leg_table, plain_mean_trip, plain_times, transfers_problem

from busweb.solver.commands.evaluate import evaluate
from busweb.solver.demand.model import Demand
from busweb.solver.models.transfers.score import assign, objective_of
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem

quick = settings(max_examples=40, derandomize=True, deadline=None)


@st.composite
def plans(draw):
    """Some have links of whole kilometres, on which many ways tie."""
    dwell_s, transfer_min = draw(st.sampled_from([(0, 5), (60, 5), (120, 1), (0, 0)]))
    problem = transfers_problem(draw(st.integers(0, 999)), 7, 4, dwell_s=dwell_s, transfer_min=transfer_min)
    if draw(st.booleans()):
        web = dataclasses.replace(problem.web, length_km=np.floor(problem.web.length_km / 2))
        problem = dataclasses.replace(problem, web=web)
    return problem, draw(st.lists(st.sampled_from(all_routes(problem)), min_size=1, max_size=5))


def logit(problem, scale):
    chosen = dataclasses.replace(problem.settings, route_choice="logit", route_choice_scale=scale)
    return dataclasses.replace(problem, settings=chosen)


@quick
@given(plans())
def test_the_score_is_that_of_plain_shortest_paths(plan):
    problem, routes = plan
    tables = [leg_table(problem, route) for route in routes]
    outcome = assign(problem, routes)
    assert (
        outcome.objective == objective_of(problem, routes) == pytest.approx(plain_mean_trip(problem, tables))
    )
    assert (outcome.carried == problem.demand.trips * np.isfinite(plain_times(problem, tables))).all()


@quick
@given(plans())
def test_the_loads_add_up_to_the_trips_minutes(plan):
    problem, routes = plan
    outcome, dwell_min = assign(problem, routes), problem.settings.dwell_s / 60
    aboard = (
        outcome.loads.sum(axis=(0, 2)) @ (problem.link_min + dwell_min)
        - outcome.route_riders.sum() * dwell_min
    )
    changing = outcome.changes.sum() * problem.settings.transfer_min
    assert aboard + changing == pytest.approx((outcome.mean_trip_min or 0) * outcome.riders)


@quick
@given(plans(), st.sampled_from([None, 0, 0.3, 1e6]))
def test_trips_are_conserved_at_every_zone(plan, scale):
    problem, routes = plan
    outcome = assign(problem if scale is None else logit(problem, scale), routes)
    along, against = outcome.loads.sum(axis=0).T
    first, second = problem.web.links.T
    leaving = np.bincount(first, along - against, 7) - np.bincount(second, along - against, 7)
    assert leaving == pytest.approx(outcome.carried.sum(axis=1) - outcome.carried.sum(axis=0), abs=1e-9)
    assert outcome.route_riders.sum() == pytest.approx(outcome.riders + outcome.changes.sum())
    assert outcome.riders == 0 or sum(outcome.change_shares) == pytest.approx(1)


@quick
@given(plans())
def test_logit_loads_tend_to_the_quickest_way_loads(plan):
    problem, routes = plan
    steep, quickest = assign(logit(problem, 5000), routes), assign(problem, routes)
    assert steep.loads == pytest.approx(quickest.loads, abs=1e-6)
    assert steep.changes == pytest.approx(quickest.changes, abs=1e-6)


def diamond(north_min, south_min):
    """100 trips from zone 0 to zone 3, by zone 1 in the north or zone 2 in the south."""
    trips = np.zeros((4, 4))
    trips[0, 3] = 100
    web = web_of([(0, 1), (1, 3), (0, 2), (3, 2)], np.repeat([north_min, south_min], 2) / 4)
    return Problem(web, Demand(trips), Settings(model="transfers", dwell_s=0))


def test_two_ways_share_by_the_logit_formula():
    outcome = assign(logit(diamond(20, 17), 0.5), [(0, 1, 3), (0, 2), (3, 2)])
    south = 100 / (1 + math.exp(0.5 * 2))
    assert outcome.route_riders == pytest.approx([100 - south, south, south])
    assert outcome.loads[2, 3] == pytest.approx([0, south])
    assert outcome.changes == pytest.approx([0, 0, south, 0])
    assert outcome.objective == pytest.approx(20)


@pytest.mark.parametrize("routes", [[(0, 1, 3), (0, 2), (3, 2)], [(0, 1, 3), (1, 3), (0, 1)]])
def test_nobody_makes_a_change_that_saves_no_riding(routes):
    assert assign(logit(diamond(20, 21), 0), routes).change_shares == (1, 0, 0, 0)


def test_a_tie_goes_to_fewer_changes_and_twins_share():
    outcome = assign(diamond(20, 15), [(0, 2), (3, 2), (0, 1, 3), (3, 1, 0)])
    assert outcome.route_riders.tolist() == [0, 0, 50, 50]


@pytest.mark.parametrize("routes", [[], [(0, 1), (2, 3)]])
def test_pairs_that_are_not_connected_are_not_carried(routes):
    outcome = assign(diamond(20, 20), routes)
    assert (outcome.objective, outcome.riders, outcome.mean_trip_min) == (math.inf, 0, None)


@pytest.mark.parametrize("kind", ["passenger", "operator"])
@pytest.mark.parametrize("name", ["mumford0", "mumford1", "mumford2", "mumford3"])
def test_evaluate_reproduces_the_published_scores(shared, tmp_path, name, kind):
    town = shared / "data/benchmarks" / name
    routes = town / f"published_{kind}.json"
    published = json.loads(routes.read_text())
    chosen = Settings(model="transfers", dwell_s=0)
    summary = evaluate(town, town / "demand.csv", routes, tmp_path / "out", settings=chosen)["summary"]
    assert summary["mean_trip_min"] == pytest.approx(published["mean_trip_min"], abs=5e-5)
    assert summary["route_min"] == published["route_min"]
    assert 100 * np.array(summary["change_shares"]) == pytest.approx(published["changes_pct"], abs=1e-3)
