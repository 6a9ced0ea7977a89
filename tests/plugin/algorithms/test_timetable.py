"""busweb:timetable in QGIS, and its feed as the input of busweb:evaluate."""

import json
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsVectorLayer

ROUTES = [["01", "02", "03"], ["04", "05", "06"], ["01", "02", "03"]]


@pytest.fixture
def plan(run, village, tmp_path):
    (tmp_path / "routes.json").write_text(json.dumps({"routes": ROUTES}))
    return run("evaluate", **village, ROUTES=tmp_path / "routes.json", OUT=tmp_path / "plan")["OUT"]


def test_a_timetable_with_stops_from_a_memory_layer_reads_back(run, village, plan, project, log, tmp_path):
    stops = QgsVectorLayer("Point?crs=EPSG:6678&field=name:string", "stops", "memory")
    stop = QgsFeature(stops.fields())
    stop.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(1800, 1500)))
    stop.setAttributes(["市役所 <前>"])
    stops.dataProvider().addFeature(stop)
    result = run(
        "timetable",
        load=True,
        PLAN=plan,
        STOPS=project.addMapLayer(stops),
        FLEET=1,
        ARRIVE_BY="03@08:15,06@06:00",
        GTFS_JP=True,
        OUT=tmp_path / "times",
        OUT_STOPS="TEMPORARY_OUTPUT",
    )
    assert result["VEHICLES_USED"] == 1 and result["EMPTY_MIN"] > 0
    with zipfile.ZipFile(result["GTFS"]) as feed:
        assert len(feed.read("trips.txt").splitlines()) == result["TRIPS"] + 1
        assert "市役所 <前>" in feed.read("translations.txt").decode()
    (shown,) = project.mapLayersByName("Stops in use")
    assert shown.featureCount() == 6 and shown.labelsEnabled()
    page = Path(result["PAGE"]).read_text(encoding="utf-8")
    assert "06:00 is not met" in page and "08:15" not in page
    assert "市役所 &lt;前&gt;" in page and Path(result["TIMETABLES"]).as_uri() in page
    assert any("placeholders" in warning for warning in log.warnings)
    back = run("evaluate", **village, ROUTES=result["GTFS"], OUT=tmp_path / "back")["OUT"]
    assert json.loads(Path(back, "plan.json").read_text(encoding="utf-8"))["routes"] == ROUTES


@pytest.mark.parametrize(("folder", "used"), [("plan/timetable", True), ("elsewhere", False)])
def test_a_timetable_that_the_report_will_not_use_is_named(run, plan, log, tmp_path, folder, used):
    made = run("timetable", PLAN=plan, MAX_ROUND_TRIPS=2, OUT=tmp_path / folder)
    assert Path(made["DUTY_SHEETS"]).is_file()
    assert any("will not use this timetable" in warning for warning in log.warnings) != used


def test_a_wrong_time_is_one_message(run, plan):
    with pytest.raises(QgsProcessingException, match="takes a time such as 08:15, not noon"):
        run("timetable", PLAN=plan, DAY_END="noon")
