"""busweb:compare on the sample town."""

from pathlib import Path


def test_a_feed_compared_with_itself_loads_its_map_and_nobody_gains_or_loses(run, sample, project, tmp_path):
    feed = str(sample / "today.zip")
    town = {"RESIDENTS": str(sample / "mesh.csv"), "PLACES": str(sample / "places.csv")}
    web = run("buildweb", FEED=feed, **town, OUT=tmp_path / "web.gpkg")["OUT"]
    layers = dict.fromkeys(("OUT_STOPS", "OUT_RESIDENTS"), "TEMPORARY_OUTPUT")
    feeds = {"BEFORE": feed, "AFTER": feed, "OTHERS": [feed]}
    result = run("compare", load=True, **feeds, WEB=web, OUT=str(tmp_path / "out"), **layers)
    assert (result["WORSE_OFF"], result["CUT_OFF"], result["BETTER_OFF"]) == (0, 0, 0)
    [residents] = project.mapLayersByName("Residents")
    assert {feature["change"] for feature in residents.getFeatures()} == {"same", "no_stop"}
    assert "Lose their stop" in [entry.label() for entry in residents.renderer().legendSymbolItems()]
    assert "Who can get there and back" in Path(result["PAGE"]).read_text(encoding="utf-8")
