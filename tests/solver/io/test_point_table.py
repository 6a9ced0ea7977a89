import pytest
import shapely
from drawn import CRS, Desk, Log, squares

from busweb.solver.io.point_table import read_points


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("name,lon,lat\n時計,141.61,39.01\n合計,141.61,39.01\n地区計,,\n", ""),
        ("名称\t緯度\t経度\n時計\t39.010\t141.610\n", ""),
        ("name;lon;lat\n時計;141,610;39,010\n", ""),
        ("name,lon,lat\n時計,39.01,141.61\n", "read as swapped"),
        ("name,lon,lat\n時計,141.61,39.01\nOka,-,39\nHama,141,\nSawa,0,0\n", "3 (Oka), 4 (Hama), 5 (Sawa)"),
    ],
)
def test_a_table_of_degrees(tmp_path, text, warning):
    (tmp_path / "stops.csv").write_text(text, "utf-8")
    frame = read_points(tmp_path / "stops.csv", "Stops", log := Log())
    assert (frame.iloc[:, 0].tolist(), list(frame.geometry)) == (["時計"], [shapely.Point(141.61, 39.01)])
    assert frame.crs.is_geographic and warning in log.warnings and bool(log.warnings) == bool(warning)


@pytest.mark.parametrize("header", ["X,Y", "Y,X"])
def test_x_is_northward_where_only_that_fits_the_town(tmp_path, header):
    (tmp_path / "points.csv").write_text(f"{header}\n67100,-109000\n68000,-109200\n")
    zones = squares((67000, -109000), (68000, -109000))
    web = Desk(tmp_path).web(zones, centroids=tmp_path / "points.csv", crs=CRS)
    assert shapely.get_coordinates(web.shapes.nodes).tolist() == [[67100, -109000], [68000, -109200]]
