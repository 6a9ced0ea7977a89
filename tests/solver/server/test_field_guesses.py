import geopandas as gpd
import shapely

from busweb.solver.base.monitor import SILENT
from busweb.solver.server.field_guesses import guess_fields


def test_a_doubt_about_the_zones_is_settled_by_a_choice(tmp_path):
    fields = {"KEY_CODE": ["01", "02"], "pop2015": [5, 6], "pop2020": [4, 7]}
    boxes = [shapely.box(x, 0, x + 1, 1) for x in (0, 1)]
    gpd.GeoDataFrame(fields, geometry=boxes, crs=6678).to_file(tmp_path / "zones.gpkg")
    values = {"zones": str(tmp_path / "zones.gpkg")}
    unsure = guess_fields(values, SILENT)
    assert "pop2015, pop2020" in unsure["doubt"] and unsure["names"] == list(fields)
    sure = guess_fields({**values, "population": "pop2020"}, SILENT)
    assert (sure["guesses"], sure["doubt"]) == ({"zone_id": "KEY_CODE", "population": "pop2020"}, "")


def test_the_columns_of_a_japanese_od_table(tmp_path):
    (tmp_path / "od.csv").write_text("発ゾーン,着ゾーン,トリップ数\n01,02,3\n", encoding="cp932")
    found = guess_fields({"demand": str(tmp_path / "od.csv")}, SILENT)
    assert found["guesses"] == {"origin": "発ゾーン", "destination": "着ゾーン", "trips": "トリップ数"}
