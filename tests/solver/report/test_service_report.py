"""The report of a service plan on the sample town."""

import json

import openpyxl
import pyogrio
import pytest
from valley import write_valley

from busweb.solver import (
    ReportOptions,
    Settings,
    build_web,
    compare,
    evaluate,
    make_demand,
    make_report,
)
from busweb.solver.files.plan_file import read_plan
from busweb.solver.report.document import Points, Table, read_document

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def made(sample, tmp_path_factory):
    """Today's first two routes, with four and three runs, in place of all eight."""
    folder, today = tmp_path_factory.mktemp("service"), str(sample / "today.zip")
    web, demand, plan = folder / "web.gpkg", folder / "demand.csv", folder / "plan"
    build_web(out=web, feed=today, residents=sample / "mesh.csv", places=sample / "places.csv")
    make_demand(web, None, demand, gravity=True)
    settings = Settings(model="service", current=today, currency="EUR", cost_km=2, time_limit_s=10)
    routes = evaluate(web=web, demand=demand, routes=today, out=folder / "today", settings=settings)["routes"]
    (folder / "routes.json").write_text(json.dumps({"routes": routes[:2], "runs": [4, 3]}))
    summary = evaluate(web=web, demand=demand, routes=folder / "routes.json", out=plan, settings=settings)[
        "summary"
    ]
    result = make_report(plan, folder / "r.pdf", options=ReportOptions(pdf=False, fare=1.5))
    return plan, summary, read_document(folder / "r_files"), openpyxl.load_workbook(result["workbook"])


def test_the_comparison_opens_the_report_and_riders_that_nobody_counted_do_not(made):
    sections = made[2].sections
    assert [section.title for section in sections[1:6]] == [
        "Who loses and who gains",
        "Who loses service",
        "Who can get there and back",
        "Cost, fares and subsidy",
        "Routes and their runs",
    ]
    assert "riders" not in repr(sections[0]).lower() and "EUR a year" in repr(sections[0])
    assert "No riders were counted" in repr(sections[4])


def test_plan_layers_workbook_and_comparison_have_one_set_of_figures(made, sample, tmp_path):
    plan, summary, _, book = made
    rows = {
        row[0]: row[1:3]
        for name in ("Service compared", "Cost, fares and subsidy")
        for row in book[name].values
    }
    routes = pyogrio.read_dataframe(plan / "plan.gpkg", layer="routes")
    compared = compare(sample / "today.zip", tmp_path, plan)["services"]
    for label, key, field in (
        ("Vehicle-hours a day", "vehicle_hours", "vehicle_hours"),
        ("Vehicle-km a day", "vehicle_km", "vehicle_km"),
        ("Cost a day, EUR", "cost", "daily_cost"),
    ):
        both = [summary["today"][key], summary[key]]
        assert list(rows[label]) == pytest.approx(both, abs=1e-9 if key == "vehicle_hours" else 0.5)
        assert [service[key] for service in compared] == pytest.approx(both)
        assert routes[field].sum() == pytest.approx(summary[key])
    residents = pyogrio.read_dataframe(plan / "plan.gpkg", layer="residents")
    near = residents["population"][residents["near_stop"]].sum() / residents["population"].sum()
    # Coverage is measured to the middle of a stop, and the comparison to its poles.
    assert near == pytest.approx(summary["coverage"])
    assert near == pytest.approx(compared[1]["near_stop"], abs=0.005)


def test_a_route_s_page_has_a_row_for_each_trip_in_the_order_driven(made):
    plan, _, document, _ = made
    for route, section in zip(read_plan(plan).routes, document.sections[-2:]):
        rows = [row for block in section.blocks if isinstance(block, Table) for row in block.rows]
        assert len(rows) == route.runs * len(route.directions)
        assert all(list(row) == sorted(row) for row in rows)


def test_who_loses_comes_first_and_vehicles_and_drivers_are_named(made):
    said = next(block for block in made[2].sections[0].blocks if isinstance(block, Points)).texts
    assert "people are worse off" in said[0] and "Drivers: " in said[-1]


def test_a_booked_route_is_marked_and_keeps_its_own_stops_on_a_web_of_others(tmp_path):
    write_valley(tmp_path)
    web, demand, today = tmp_path / "web.gpkg", tmp_path / "demand.csv", str(tmp_path / "today.zip")
    build_web(out=web, stops="auto", residents=tmp_path / "residents.csv", places=tmp_path / "places.csv")
    make_demand(web, None, demand, gravity=True)
    evaluate(web, demand, today, tmp_path / "plan", settings=Settings(model="service", current=today))
    make_report(tmp_path / "plan", tmp_path / "r.pdf", options=ReportOptions(pdf=False))
    sections = {section.title: repr(section) for section in read_document(tmp_path / "r_files").sections}
    marked = [title for title, text in sections.items() if "Book by phone" in text]
    assert marked == ["Routes and their runs", "Route taxi: Farm – Town"]
    stops = pyogrio.read_dataframe(tmp_path / "r_files/report.gpkg", layer="its_stops")
    assert set(stops["name"][stops["route"] == 3]) == {"Farm", "Hill", "Town"}
