"""A value that is set is obeyed even if it equals the default. An unset one follows what decides it."""

import json
import zipfile
from dataclasses import replace

import pandas as pd
import pytest
from towns import random_problem

from busweb.solver import Settings
from busweb.solver.files.plan_file import read_plan
from busweb.solver.files.web_file import write_web


@pytest.mark.parametrize("model", ["direct", "transfers"])
def test_another_model_brings_its_own_defaults_and_keeps_what_was_set(model):
    assert replace(Settings(), model=model) == Settings(model=model)
    assert Settings().vehicles is None
    kept = replace(Settings(vehicles=6, max_km=30, dwell_s=15), model=model).filled()
    assert (kept.vehicles, kept.max_km, kept.dwell_s, kept.transfer_min) == (6, 30, 15, 5)


def test_the_usual_hours_are_obeyed_where_the_plan_has_others(town, busweb):
    def last_bus(options):
        busweb(f"timetable --plan plan --out made {options}")
        with zipfile.ZipFile("made/gtfs.zip") as feed, feed.open("stop_times.txt") as times:
            return pd.read_csv(times)["arrival_time"].max()

    content = json.loads((town / "plan/plan.json").read_bytes())
    content["settings"].update(day_start="19:30", day_end="23:30")
    (town / "plan/plan.json").write_text(json.dumps(content))
    assert last_bus("--day-start 07:00 --day-end 19:00") <= "19:00:00" < last_bus("")


def test_a_lifted_limit_stays_lifted_in_a_stored_plan(town, busweb):
    (town / "one.json").write_text(json.dumps([read_plan("plan").route_ids[0][:2]]))
    files = "--web web.gpkg --demand demand.csv"
    busweb(f"evaluate --model direct {files} --routes one.json --max-km none --out lifted")
    stored = json.loads((town / "lifted/plan.json").read_bytes())["settings"]
    rules = read_plan("lifted").problem.rules
    assert (stored["min_km"], stored["max_km"]) == (5, None)
    assert (rules.min_km, rules.max_km) == (pytest.approx(5), float("inf"))


@pytest.mark.slow
def test_an_option_replaces_the_studys_own_even_with_its_default(tmp_path, busweb, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_web(random_problem(0, zones=5).web, tmp_path / "web.gpkg")
    (tmp_path / "od.csv").write_text("from,to,demand\n00,01,5\n")
    (tmp_path / "study.toml").write_text(
        'effort = "brisk"\n[town]\nweb = "web.gpkg"\ndemand = "od.csv"\n[[period]]\n'
        '[settings]\nmodel = "transfers"\nspeed_kmh = 20\ncapacity = 9\nmin_km = "none"\nmax_km = "none"\n'
    )
    busweb("restructure --study study.toml --model direct --speed 30 --threads 1 --out out")
    used = json.loads((tmp_path / "out/plans/period-1/plan.json").read_bytes())["settings"]
    assert [used[key] for key in ("model", "speed_kmh", "capacity", "max_km")] == ["direct", 30, 9, None]

    saved = (tmp_path / "out/saved-study.toml").read_bytes()
    busweb("restructure --study out/saved-study.toml --cost-km 7 --out out")
    assert (tmp_path / "out/saved-study.toml").read_bytes() == saved
    assert "cost_km = 7" in (tmp_path / "out/saved-study-2.toml").read_text()
