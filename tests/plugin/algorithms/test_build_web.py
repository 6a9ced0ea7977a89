"""The stop web of the synthetic sample town, through processing.run."""

from pathlib import Path

SAMPLE = Path(__file__).parents[3] / "resources" / "sample"


def test_a_feed_and_a_mesh_make_a_web_without_zones(run, project):
    files = {"FEED": "today.zip", "RESIDENTS": "mesh.csv", "PLACES": "places.csv"}
    layers = dict.fromkeys(("OUT_NODES", "OUT_PLACES", "OUT_RESIDENTS", "OUT_ZONES"), "TEMPORARY_OUTPUT")
    made = run("buildweb", load=True, **{key: str(SAMPLE / file) for key, file in files.items()}, **layers)
    places = len((SAMPLE / "places.csv").read_text("utf-8").splitlines()) - 1
    assert project.mapLayer(made["OUT_NODES"]).featureCount() == made["ZONE_COUNT"] > 20
    assert project.mapLayer(made["OUT_PLACES"]).featureCount() == places
    assert project.mapLayer(made["OUT_RESIDENTS"]).renderer().type() == "RuleRenderer"
    assert not made.get("OUT_ZONES")
