"""busweb:duties in QGIS."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingException


def test_the_sample_towns_feed_gets_sheets_and_a_table(run, sample, project, tmp_path):
    result = run(
        "duties",
        load=True,
        FEED=sample / "today.zip",
        RULES="eu",
        OUT=tmp_path,
        OUT_DUTIES="TEMPORARY_OUTPUT",
    )
    (layer,) = project.mapLayersByName("Vehicle duties")
    assert len({row["driver"] for row in layer.getFeatures() if row["driver"]}) == result["DRIVERS"] > 0
    page = Path(result["PAGE"]).read_text(encoding="utf-8")
    assert "EU" in page and Path(result["DUTY_SHEETS"]).as_uri() in page
    assert Path(result["RUN_EVENTS"]).is_file()


def test_an_unknown_depot_is_refused(run, sample, tmp_path):
    with pytest.raises(QgsProcessingException, match="Nowhere"):
        run("duties", FEED=sample / "today.zip", DEPOT="Nowhere", OUT=tmp_path)
