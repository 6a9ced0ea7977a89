"""Today's service has the same figures on a web that was made without it."""

import json

import pytest

from busweb.solver.files.web_file import read_web

pytestmark = pytest.mark.slow
AUTO = "--model service --web auto.gpkg --demand auto.csv"


def test_todays_service_is_judged_on_its_own_stops(town, busweb):
    def read(name):
        return json.loads((town / name).read_bytes())

    truth = read("today/plan.json")["summary"]
    busweb("web --stops auto --residents mesh.csv --places places.csv --out auto.gpkg")
    busweb("demand --web auto.gpkg --gravity --out auto.csv")
    (town / "one.json").write_text(json.dumps([read_web("auto.gpkg").ids_of(read_web("auto.gpkg").links[0])]))
    busweb(f"evaluate {AUTO} --routes one.json --current today.zip --out new")
    busweb(f"evaluate {AUTO} --routes today.zip --out scored")
    busweb("compare --before today.zip --after new --out compared")

    plan, compared = read("new/plan.json"), read("compared/compare.json")["services"][0]
    for figures in (plan["summary"]["today"], read("scored/plan.json")["summary"]):
        assert figures["coverage"] == pytest.approx(truth["coverage"], abs=0.005)
        assert figures["vehicle_hours"] == pytest.approx(truth["vehicle_hours"])
        # The two estimates of demand are between different stops.
        assert figures["riders"] == pytest.approx(truth["riders"], rel=0.1)
    assert compared["riders"] == pytest.approx(plan["summary"]["today"]["riders"])
    assert compared["near_stop"] == pytest.approx(truth["coverage"], abs=0.02)
    assert plan["settings"]["hours"] == pytest.approx(truth["vehicle_hours"])
