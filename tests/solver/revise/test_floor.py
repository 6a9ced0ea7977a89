"""Today's service is the floor of a plan."""

from dataclasses import replace

import numpy as np
import pytest
from valley import CALENDAR, Zip, runs, valley_feed

from busweb.solver import Monitor, Settings, compare, evaluate, make_plan
from busweb.solver.files.problem_files import load_problem
from busweb.solver.models.score import given_plan
from busweb.solver.models.service.coverage import doors_of
from busweb.solver.options.columns import Columns
from busweb.solver.problem.plan import Search
from busweb.solver.problem.today import settled
from busweb.solver.scheduling import placing
from busweb.solver.search import solve


def judged(valley, today, plan, out):
    result = compare(today, out, plan, valley / "web.gpkg")
    return result, [service["ease"] for service in result["services"]]


def test_a_plans_times_keep_todays_first_and_last_buses(valley, tmp_path, monkeypatch):
    today = valley_feed(tmp_path / "today", runs("east", "TMFH", (6, 9, 12, 19)))
    routes = [{"zones": list("TMFH"), "runs": 4}]

    def cut_off(name):
        evaluate(
            valley / "web.gpkg",
            valley / "demand.csv",
            routes,
            tmp_path / name,
            settings=Settings(current=today),
        )
        return judged(valley, today, tmp_path / name, tmp_path / f"{name} judged")[0]["cut_off"]

    assert cut_off("above") == 0
    monkeypatch.setattr(placing, "_HARM", {})
    assert cut_off("regardless") > 0


@pytest.fixture
def seasons(tmp_path, monkeypatch):
    """In winter a bus leaves at six, and one goes on to Head."""
    spans = "summer,1,1,1,1,1,0,0,20250401,20251130", "winter,1,1,1,1,1,0,0,20251201,20260331"
    monkeypatch.setattr("valley.CALENDAR", (*CALENDAR, *spans))
    trips = [*runs("east", "TMF", (9, 12, 16)), *runs("east", "TMF", (14,), "summer")]
    return valley_feed(tmp_path / "today", [*trips, *runs("east", "TMFH", (6,), "winter")])


def test_a_plans_times_keep_the_winters_early_bus(valley, tmp_path, seasons):
    routes, settings = [{"zones": list("TMFH"), "runs": 4}], Settings(current=seasons, day_start="06:00")
    evaluate(valley / "web.gpkg", valley / "demand.csv", routes, tmp_path / "plan", settings=settings)
    assert judged(valley, seasons, tmp_path / "plan", tmp_path / "judged")[0]["cut_off"] == 0


def test_a_stop_that_only_the_winter_serves_keeps_a_bus(valley, seasons):
    problem = load_problem(
        valley / "web.gpkg", valley / "demand.csv", Settings(current=seasons), Columns(), Monitor()
    )
    doors = doors_of(settled(problem), problem.today, [])
    assert set(problem.web.ids_of(np.flatnonzero(np.diff(doors.first)))) == set("TMFH")


def test_a_plan_that_is_worse_than_todays_service_gives_way_to_it(valley, tmp_path, monkeypatch):
    def poor_plan(problem, _monitor):
        plan = given_plan(problem, [problem.web.zones_named(("T", "M"), "")])
        return replace(plan, search=Search("converged", 0.0))

    monkeypatch.setattr(solve, "solve", poor_plan)
    today, settings = valley / "today.zip", Settings(current=valley / "today.zip", time_limit_s=10)
    result = make_plan(valley / "web.gpkg", valley / "demand.csv", tmp_path / "plan", settings=settings)
    compared, (before, after) = judged(valley, today, tmp_path / "plan", tmp_path / "judged")
    assert "No new network was found" in result["warnings"][0]
    assert after > before
    assert compared["worse_off"] == 0
    assert Zip(tmp_path / "plan/timetable/gtfs.zip").files["routes"].count(b"\n") == Zip(today).files[
        "routes"
    ].count(b"\n")
