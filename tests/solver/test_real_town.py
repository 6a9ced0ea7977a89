"""From a real town's feed to a plan's, as an independent judge finds the two."""

import json
import subprocess
import sys

from busweb.solver import Settings, build_web, compare, make_demand, make_plan


def test_a_service_plan_serves_a_real_town_better_within_todays_budget(shared, tmp_path):
    town, web, demand = shared / "data/towns/shimonita", tmp_path / "web.gpkg", tmp_path / "demand.csv"
    feed = town / "today.zip"
    build_web(out=web, feed=feed, residents=town / "residents.csv", places=town / "places.csv")
    make_demand(web, out=demand, gravity=True)
    settings = Settings(model="service", current=feed, time_limit_s=3600)
    plan = make_plan(web, demand, tmp_path / "plan", settings=settings)
    today, new = (
        json.loads(subprocess.check_output([sys.executable, shared / "tools/check_feed.py", one, town]))
        for one in (feed, tmp_path / "plan/timetable/gtfs.zip")
    )
    assert all(new[key] <= today[key] + 1e-3 for key in ("vehicles", "vehicle_hours", "vehicle_km"))
    assert all(new[key] >= today[key] - 0.01 for key in ("near_stop", "day_trip"))
    assert new["pace"] >= 0.98 and new["access"] >= 1.15 * today["access"]
    assert len(plan["runs"]) <= 10 and min(plan["runs"]) >= 2

    _, ours = compare(feed, tmp_path / "compare", tmp_path / "plan")["services"]
    hours = (plan["summary"]["vehicle_hours"], ours["vehicle_hours"], new["vehicle_hours"])
    assert len({round(one, 2) for one in hours}) == 1
    assert round(ours["cost"]) == round(plan["summary"]["cost"])
