"""Real towns through processing.run, each plan accepted by the independent checker."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer


def summary(made):
    return json.loads(Path(made["PLAN_JSON"]).read_text())["summary"]


def test_isle_of_wight_from_layers(run, shared, check_plan, project):
    folder = shared / "data/wight"
    layers = {name.upper(): str(folder / f"{name}.geojson") for name in ("zones", "roads", "centroids")}
    made = run(
        "planfromlayers",
        load=True,
        **layers,
        DEMAND=str(folder / "od.csv"),
        TRIPS="bus",
        MAX_KM=40,
        MODEL="direct",
        TIME_LIMIT_S=2,
        OUT_ROUTES="TEMPORARY_OUTPUT",
        OUT_LINK_LOADS="TEMPORARY_OUTPUT",
    )
    check_plan(made["OUT"])
    assert (summary(made)["zones"], summary(made)["trips"]) == (18, 2018)
    assert project.mapLayer(made["OUT_ROUTES"]).featureCount() == 6
    assert project.mapLayer(made["OUT_LINK_LOADS"]).renderer().type() != "singleSymbol"


def test_rikuzentakata_step_by_step(run, shared, check_plan):
    areas = str(shared / "data/rikuzentakata/small_areas_2015.geojson")
    links = run("buildweb", ZONES=areas, MERGE_TO=25, OUT_LINKS="TEMPORARY_OUTPUT")["OUT_LINKS"]
    demand = run("demand", WEB=links, GRAVITY=True, OUT_DEMAND="TEMPORARY_OUTPUT")["OUT_DEMAND"]
    made = run("plan", WEB=links, DEMAND=demand, MODEL="direct", TIME_LIMIT_S=2)
    check_plan(made["OUT"])
    assert [summary(made)[key] for key in ("zones_served", "population", "estimated")] == [25, 19758, True]


def test_the_samples_zones_roads_and_od_need_no_setting(run, sample):
    """The time limit only keeps the test short."""
    town = f"{sample / 'town.gpkg'}|layername="
    made = run(
        "planfromlayers", ZONES=town + "areas", ROADS=town + "roads", DEMAND=sample / "od.csv", TIME_LIMIT_S=2
    )
    content = json.loads(Path(made["PLAN_JSON"]).read_bytes())
    assert content["settings"]["model"] == "service" and Path(made["GTFS"]).is_file()
    assert set.intersection(*map(set, content["routes"]))


def test_the_papers_case_is_one_tick(run, sample, check_plan):
    made = run(
        "planfromlayers", ZONES=f"{sample / 'town.gpkg'}|layername=areas", AS_IN_PAPER=True, SAMPLES=50
    )
    check_plan(made["OUT"])
    content = json.loads(Path(made["PLAN_JSON"]).read_bytes())
    assert (content["settings"]["method"], len(content["routes"]), summary(made)["zones"]) == ("paper", 6, 25)


def test_rivera_from_a_folder_of_links(run, shared, check_plan):
    folder = shared / "data/benchmarks/rivera"
    files = {"WEB": str(folder), "DEMAND": str(folder / "demand.csv")}
    made = run("plan", **files, MODEL="transfers", VEHICLES=12, DWELL_S=0, TIME_LIMIT_S=2)
    check_plan(made["OUT"], folder, folder / "demand.csv")
    assert QgsVectorLayer(made["OUT_ZONE_SERVICE"]).featureCount() == 84
    # A file dialog cannot pick a folder, so its links.csv stands for it.
    assert run("demand", **{**files, "WEB": str(folder / "links.csv")})["MATCHED"] == pytest.approx(
        made["RIDERS"]
    )
