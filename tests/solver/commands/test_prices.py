"""A price in yen is no price in another currency."""

import json

import pytest

from busweb.solver.base.monitor import SILENT
from busweb.solver.files.plan_file import read_plan
from busweb.solver.scheduling.stored import read_timed_plan


@pytest.mark.parametrize(("options", "price"), [("USD", None), ("USD --cost-km 3", 3), ("円", 520.9)])
def test_a_comparison_has_a_cost_only_at_a_price_in_its_currency(town, busweb, options, price):
    said = busweb(f"compare --before plan --currency {options} --out out")
    service = json.loads((town / "out/compare.json").read_bytes())["services"][0]
    assert service["cost"] == (price and pytest.approx(price * (service["vehicle_km"] + service["empty_km"])))
    assert ("a year" in said) == bool(price)


@pytest.mark.slow
@pytest.mark.parametrize("model", ["service", "direct"])
def test_no_output_of_a_plan_without_a_price_has_a_cost(town, busweb, model):
    (town / "1.json").write_text(json.dumps([read_plan("plan").route_ids[0][:4]]))
    busweb(
        f"evaluate --model {model} --web web.gpkg --demand demand.csv --routes 1.json --currency USD --out p"
    )
    assert json.loads((town / "p/plan.json").read_bytes())["summary"]["cost"] is None
    assert "cost" not in busweb("timetable --plan p --max-round-trips 2 --out t")
    busweb("report --plan p --fare 2 --no-pdf --out r.pdf")
    report = "".join(file.read_text(encoding="utf-8") for file in town.glob("r_files/*.json"))
    assert "No price in USD" in report and "520.9" not in report and "Cost a day" not in report


def test_the_yen_price_that_an_earlier_release_stored_under_dollars_is_none(town):
    content = json.loads((town / "plan/plan.json").read_bytes())
    assert content["summary"]["cost"] == pytest.approx(read_timed_plan("plan", SILENT).cost)
    content["settings"]["currency"] = "USD"
    (town / "plan/plan.json").write_text(json.dumps(content))
    assert read_plan("plan").cost is None
