"""A plan opens with the times that it was stored with."""

import json
import shutil
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
from fleets import wheel
from valley import Zip

from busweb.solver import Service, Settings, compare, evaluate, make_timetable
from busweb.solver.base.monitor import SILENT
from busweb.solver.files.plan_file import write_plan
from busweb.solver.models.score import given_plan
from busweb.solver.problem.route import Route
from busweb.solver.scheduling.stored import read_timed_plan


@pytest.fixture
def old(tmp_path):
    """Of the valley, with no feed of today's. It keeps the east route, and has a new north one."""
    shutil.unpack_archive(Path(__file__).parent / "stored/service-format-1.zip", tmp_path / "old")
    return tmp_path / "old"


def departures(folder):
    timetable = read_timed_plan(folder, SILENT).timetable
    return sorted(trip.start_min for trip in timetable.on(timetable.calendar.week[0]))


def test_an_old_plan_has_its_stored_times_and_can_be_compared(old, valley, tmp_path):
    feed = Zip(old / "timetable/gtfs.zip")
    stored = [calls[0][1] for calls in feed.times(feed.on(date(2027, 6, 7)))]
    assert departures(old) == sorted(60 * int(time[:2]) + int(time[3:5]) for time in stored)
    summary = json.loads((old / "plan.json").read_bytes())["summary"]
    before, after = compare(valley / "today.zip", tmp_path / "out", old)["services"]
    assert after["vehicle_hours"] == pytest.approx(summary["vehicle_hours"]) and after["riders"] > 0
    assert before["vehicle_hours"] == pytest.approx(summary["today"]["vehicle_hours"])


def test_an_old_plan_gets_a_new_timetable_and_stands_for_today(old, tmp_path):
    make_timetable(old, tmp_path / "times")
    inputs, settings = (
        (old / "inputs/web.gpkg", old / "inputs/demand.csv"),
        Settings(model="service", current=old),
    )
    summary = evaluate(*inputs, old, tmp_path / "next", settings=settings)["summary"]
    assert summary["today"]["vehicle_hours"] == summary["vehicle_hours"]
    for folder in ("times", "next/timetable"):
        feed = Zip(tmp_path / folder / "gtfs.zip")
        east = [calls[0][1][:5] for calls in feed.times(feed.trips) if calls[-1][0] == "H"]
        assert east == ["07:00", "09:00", "12:00", "16:00"]


def test_a_plan_that_was_edited_since_does_not_take_the_stored_timetable(old):
    content, stored = json.loads((old / "plan.json").read_bytes()), departures(old)
    content["runs"][1] -= 1
    (old / "plan.json").write_text(json.dumps(content))
    assert len(departures(old)) == len(stored) - 2


@pytest.mark.parametrize(("model", "runs"), [("service", 2), ("direct", None)])
def test_a_diagram_has_no_feed_but_keeps_its_times(tmp_path, model, runs):
    problem = wheel(model=model, centre=None)
    web = replace(problem.web, shapes=replace(problem.web.shapes, crs=None))
    write_plan(given_plan(replace(problem, web=web), [Route((0, 3, 4), runs=runs)]), tmp_path)
    service = Service(day_start="20:00", day_end="23:00", max_round_trips=2)
    make_timetable(tmp_path, tmp_path / "timetable", service=service)
    assert [time >= 20 * 60 for time in departures(tmp_path)] == [True] * 4
