from dataclasses import replace

import geopandas as gpd
import numpy as np
import pytest
import shapely
from towns import Log, best_direct, plain_riders, random_problem, rides_of, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.stress import stress
from busweb.solver.demand.model import Demand
from busweb.solver.files.plan_file import save_plan
from busweb.solver.models.score import given_plan
from busweb.solver.options.settings import Settings
from busweb.solver.options.studies import Stress
from busweb.solver.problem.limits import plan_violations
from busweb.solver.problem.problem import Problem
from busweb.solver.studies.alternatives import near_best
from busweb.solver.studies.compare import varied
from busweb.solver.studies.draws import drawn_plan, try_draws
from busweb.solver.studies.hazards import read_hazards
from busweb.solver.studies.losses import link_losses
from busweb.solver.studies.stress import stress_plan

# A square 0-1-2-3, with zone 4 at the end of a spur from 2.
POINTS = [(0, 0), (2000, 0), (2000, 2000), (0, 2000), (4000, 2000)]
WEB = web_of([(0, 1), (1, 2), (2, 3), (0, 3), (2, 4)], [2, 2, 2, 2.5, 2], POINTS)


def spur_town(**settings):
    return Problem(
        WEB,
        Demand(4 * (1 - np.eye(5))),
        Settings(**{"model": "direct", "vehicles": 2, "min_km": 0, **settings}),
    )


def steps(routes):
    return {frozenset(step) for route in routes for step in zip(route, route[1:])}


@pytest.mark.parametrize("seed", [0, 5])
def test_link_losses_equal_brute_force(batch, seed):
    problem = random_problem(seed, zones=5, extra_links=4, vehicles=2)
    plan = batch.solve_one(problem)
    losses = link_losses(plan, range(len(problem.web.links)), None, batch, SILENT)
    for ends, loss in zip(problem.web.links.tolist(), losses):
        stay, again = (one.outcome for one in loss.plans(plan))
        pieces = []
        for route in plan.routes:
            cut = [place for place in range(1, len(route)) if {route[place - 1], route[place]} == set(ends)]
            pieces += [route[: cut[0]], route[cut[0] :]] if cut else [route]
        assert stay.riders == pytest.approx(
            plain_riders(problem, [rides_of(problem, piece) for piece in pieces])
        )
        assert again.objective == pytest.approx(
            best_direct(varied(problem, forbidden=[problem.web.ids_of(ends)]))
        )
        assert (loss.standby is None) == (frozenset(ends) not in steps(plan.routes))


@pytest.mark.parametrize("model", ["direct", "transfers"])
def test_a_zone_that_is_cut_off_is_reported_and_the_rest_is_planned(batch, model):
    plan = batch.solve_one(spur_town(model=model, hubs=["04"], hub_routes=1))
    loss = link_losses(plan, [4], None, batch, SILENT)[0]
    assert loss.cut_off.tolist() == [False] * 4 + [True]
    assert {zone for route in loss.standby.routes for zone in route} == {0, 1, 2, 3}
    assert "04 (Zone 04)" in loss.standby.warnings[0]
    if model == "transfers":
        assert plan.outcome.riders - loss.standby.outcome.riders == 8 * 4


def test_where_one_bus_can_no_longer_reach_every_zone_as_few_as_possible_are_left_out(batch):
    plan = given_plan(spur_town(), [(3, 0, 1, 2, 4)])
    loss = link_losses(plan, [3], None, batch, SILENT)[0]
    assert not loss.cut_off.any() and loss.replanned.unserved.sum() == 1


def test_a_stand_by_plan_changes_the_cut_route_even_where_no_change_is_allowed(batch):
    plan = given_plan(
        spur_town(keep=["1", "2"], current=[["00", "01", "02", "04"], ["02", "03"]]), [(0, 1, 2, 4), (2, 3)]
    )
    again = link_losses(plan, [0], 0, batch, SILENT)[0].replanned
    assert again.cut_routes == (1,) and (2, 3) in again.plan.routes
    assert "is released" in again.notes[0] and "raised to 1" in again.notes[-1]


def test_draws_are_seeded_and_have_the_mean_and_spread_asked_for():
    plan = given_plan(spur_town(), [(3, 0, 1, 2, 4)])
    options = Stress(seed=7, demand_spread=0.3, time_spread=0.1)
    drawn = [drawn_plan(plan, options, number).problem for number in range(400)]
    usual = plan.problem.demand.trips
    trips = np.array([one.demand.trips[usual > 0] for one in drawn]) / usual[usual > 0]
    times = np.array([one.link_min for one in drawn]) / plan.problem.link_min
    assert (trips.mean(), trips.std(), times.mean(), times.std()) == pytest.approx((1, 0.3, 1, 0.1), abs=0.02)
    assert np.array_equal(drawn[3].demand.trips, drawn_plan(plan, options, 3).problem.demand.trips)
    assert not np.array_equal(
        drawn[3].demand.trips, drawn_plan(plan, replace(options, seed=8), 3).problem.demand.trips
    )


def test_regret_equals_brute_force_even_where_a_delay_passes_a_limit(batch):
    plan = batch.solve_one(random_problem(1))
    plan = replace(plan, problem=varied(plan.problem, max_min=max(map(plan.problem.route_min, plan.routes))))
    options = Stress(draws=4, demand_spread=1, time_spread=0.4)
    draws = list(try_draws(plan, options, batch, SILENT))
    for number, draw in enumerate(draws):
        best = best_direct(drawn_plan(plan, options, number).problem)
        assert draw.regret == pytest.approx(1 - best / draw.figures.objective, abs=1e-9)
    assert min(draw.regret for draw in draws) >= 0 and max(draw.regret for draw in draws) > 0


def test_draws_are_made_only_as_they_are_needed(batch, monkeypatch):
    monkeypatch.setattr("busweb.solver.studies.draws._DEMAND_BYTES", 0)
    plan, log = given_plan(spur_town(), [(3, 0, 1, 2, 4)]), Log()
    assert next(try_draws(plan, Stress(draws=100_000), batch, log)).best
    assert max(log.fractions) == 4 / 100_000


def test_near_best_plans_are_valid_near_and_different(batch):
    plan = batch.solve_one(random_problem(6, zones=7, extra_links=6))
    found = near_best(plan, [plan.routes], 2, 0.25, batch, SILENT)
    assert len(found) == 2
    used = [steps(one.routes) for one in (plan, *(one.plan for one in found))]
    assert all(len(used[a] ^ used[b]) >= 0.2 * len(used[a] | used[b]) for a, b in ((0, 1), (0, 2), (1, 2)))
    for one in found:
        assert not plan_violations(plan.problem, one.plan.routes)
        assert one.plan.outcome.objective <= 1.25 * plan.outcome.objective


def test_scored_routes_that_break_a_limit_have_no_negative_regret(batch):
    plan, log = given_plan(spur_town(max_km=4), [(3, 0, 1, 2, 4)]), Log()
    found = stress_plan(plan, [], Stress(draws=2, link_losses=False, alternatives=0), batch, log)
    assert [draw.regret for draw in found.draws] == [0, 0] and "excused" in log.warnings[0]


@pytest.fixture
def hazards(tmp_path):
    boxes = [
        shapely.box(900, -50, 1100, 50),
        shapely.box(2900, 1900, 3100, 2100),
        shapely.box(0, 9000, 9, 9009),
    ]
    frame = gpd.GeoDataFrame({"kind": ["=flood", "=flood", "slide"]}, geometry=boxes, crs="EPSG:6678")
    frame.to_crs("EPSG:4326").to_file(tmp_path / "hazards.geojson")
    return tmp_path / "hazards.geojson"


def test_hazards_fail_alone_by_name_or_together(hazards):
    for options, sizes in (
        ({}, [1, 1, 1]),
        ({"hazard_name": "KIND"}, [2, 1]),
        ({"hazards_together": True}, [3]),
    ):
        assert [len(one.shapes) for one in read_hazards(hazards, WEB, Stress(**options))] == sizes
    with pytest.raises(InputError, match="Its fields are kind"):
        read_hazards(hazards, WEB, Stress(hazard_name="depth"))


@pytest.mark.parametrize("model", ["direct", "transfers"])
def test_the_folder(tmp_path, batch, hazards, rows_of, check_plan, model):
    plan, out = batch.solve_one(spur_town(model=model, vehicles=1)), tmp_path / "out"
    save_plan(plan, tmp_path / "plan", SILENT)
    stress(
        tmp_path / "plan", out, hazards, tests=Stress(draws=3, alternatives=1, hazard_name="kind", threads=1)
    )
    links = rows_of(out / "link_loss.csv")
    assert len(links) == 5 and len(rows_of(out / "demand_draws.csv")) == 3
    spur = next(row for row in links if row["to_id"] == "04")
    assert (spur["result"], spur["zones_cut_off"]) == ("cut-off", "04 (Zone 04)")
    assert check_plan(out / spur["plan"])["route_min"] == pytest.approx(float(spur["route_min_replan"]))
    if model == "transfers":
        assert spur["extra_min_stay"] == "0", "losing the longest trips saves nobody any time"
    flood, slide = rows_of(out / "hazard_loss.csv")
    assert (flood["name"], flood["links_lost"], flood["result"]) == ("'=flood", "2", "cut-off")
    assert (slide["riders_lost_stay"], slide["result"]) == ("0", "unused")
    certainty = gpd.read_file(out / "stress.gpkg", layer="link_certainty")
    assert certainty.loc[certainty["to_id"] == "04", "share"].item() == 1
