"""From a real town's feed to a plan's, as independent judges find the two."""

import json
import subprocess
import sys

import pytest

from busweb.solver import Settings, build_web, compare, make_demand, make_plan


def test_a_service_plan_serves_a_real_town_better_within_todays_budget(shared, tmp_path):
    def judge(tool, *files):
        return json.loads(subprocess.check_output([sys.executable, shared / "tools" / tool, *files]))

    town, web, demand = shared / "data/towns/oyabe", tmp_path / "web.gpkg", tmp_path / "demand.csv"
    feed, planned = town / "today.zip", tmp_path / "plan/timetable/gtfs.zip"
    build_web(out=web, feed=feed, residents=town / "residents.csv", places=town / "places.csv")
    make_demand(web, out=demand, gravity=True)
    settings = Settings(model="service", current=feed, time_limit_s=20)
    plan = make_plan(web, demand, tmp_path / "plan", settings=settings)
    today, new = (judge("check_feed.py", one, town) for one in (feed, planned))
    assert all(new[key] <= today[key] + 1e-3 for key in ("vehicle_hours", "vehicle_km"))
    assert all(new[key] >= today[key] - 0.01 for key in ("near_stop", "day_trip"))
    assert new["pace"] >= 0.98 and new["access"] >= 1.15 * today["access"]
    taxis = [route for route in plan["route_figures"] if "タクシー" in route["name"]]
    assert len(taxis) == 5 and len(plan["runs"]) <= 15 and min(plan["runs"]) >= 2
    duties = judge("check_duties.py", planned, planned.with_name("run_events.txt"))
    assert duties["vehicles"] <= plan["settings"]["vehicles"]

    services = compare(feed, tmp_path / "compare", tmp_path / "plan")["services"]
    for ours, judged, ease in zip(
        services, (today, new), judge("check_change.py", feed, planned, town)["ease"]
    ):
        assert ours["vehicle_hours"] == pytest.approx(judged["vehicle_hours"], abs=0.005)
        assert ours["near_stop"] == pytest.approx(judged["near_stop"], abs=0.005)
        assert (ours["day_trip"], ours["ease"]) == pytest.approx((judged["day_trip"], ease), abs=0.02)
    assert services[1]["cost"] == pytest.approx(plan["summary"]["cost"])
