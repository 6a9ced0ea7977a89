"""The service model through the algorithms, on the sample town."""

import json
from pathlib import Path

import pytest


def test_a_feed_is_planned_in_one_step_within_todays_hours_and_scaled_to_its_riders(run, sample, log):
    made = run(
        "planfromlayers",
        FEED=sample / "today.zip",
        RESIDENTS=sample / "mesh.csv",
        PLACES=sample / "places.csv",
        YEARLY_RIDERS=24_500,
        TIME_LIMIT_S=1,
    )
    content = json.loads(Path(made["PLAN_JSON"]).read_bytes())
    today = content["summary"]["today"]
    assert content["settings"]["vehicles"] == 3 and 70 < today["riders"] <= 100 + 1e-6
    assert (
        made["VEHICLE_HOURS"] <= today["vehicle_hours"] + 1e-6
        and made["VEHICLE_KM"] <= today["vehicle_km"] + 1e-6
    )
    assert (
        made["DAILY_COST"] == pytest.approx(520.9 * made["VEHICLE_KM"]) and 0.5 < made["SHARE_NEAR_STOP"] < 1
    )
    assert Path(made["GTFS"]).parent == Path(made["TIMETABLE"]) == Path(made["OUT"], "timetable")
    assert not any("(--" in line for line in (*log.infos, *log.warnings))
