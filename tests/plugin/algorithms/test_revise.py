"""busweb:revise in QGIS, and the report on its Routes layer."""

from pathlib import Path

from valley import Zip, write_valley

from busweb.plugin.algorithms.revise import Revise


def test_a_revision_loads_styled_and_its_routes_give_the_report(run, project, tmp_path):
    write_valley(tmp_path)
    files = {"FEED": "today.zip", "RESIDENTS": "residents.csv", "PLACES": "places.csv", "OUT": "revised"}
    made = run(
        "revise",
        load=True,
        **{name: str(tmp_path / file) for name, file in files.items()},
        **{layer.name: "TEMPORARY_OUTPUT" for layer in Revise.LAYERS},
        TIME_LIMIT_S=2,
    )
    assert made["WORSE_OFF"] == made["CUT_OFF"] == 0 < made["CHANGED_TRIPS"] <= 20 and made["GAIN"] > 0
    assert all(Path(made[file.name]).is_file() for file in Revise.FILES) and Zip(made["GTFS"]).trips
    nodes = project.layerTreeRoot().findGroup("Timetable revision").findLayers()
    assert [node.name() for node in nodes][:3] == ["Places", "Stops", "Routes"]
    routes = project.mapLayer(made["OUT_ROUTES"])
    assert routes.renderer().type() != "singleSymbol" and routes.featureCount() >= 2
    assert "Notice for residents" in Path(made["PAGE"]).read_text(encoding="utf-8")

    report = run("report", PLAN=routes, OUT=tmp_path / "report.pdf")
    assert Path(report["OUT"]).read_bytes().startswith(b"%PDF") and report["PAGES"] > 1
    assert project.layoutManager().layoutByName(report["LAYOUT"])
