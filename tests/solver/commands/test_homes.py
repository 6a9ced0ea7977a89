"""A folder that is sent on must not say who lives where."""

import geopandas as gpd
import numpy as np
import pytest
import shapely

from busweb.solver.web.residents import read_residents


@pytest.mark.parametrize("radius_m", [0, 6])
def test_residents_by_address_reach_the_web_only_as_cells(town, busweb, radius_m):
    cells = gpd.read_file("web.gpkg", layer="residents")
    middles = shapely.get_coordinates(cells.geometry)[:40]
    homes = shapely.points(middles.repeat(10, axis=0) + np.random.default_rng(0).uniform(-120, 120, (400, 2)))
    shapes = shapely.buffer(homes, radius_m) if radius_m else homes
    gpd.GeoDataFrame({"population": [1] * 399 + [30]}, geometry=shapes, crs=cells.crs).to_file("homes.gpkg")
    busweb("web --feed today.zip --residents homes.gpkg --out mine.gpkg")
    found = gpd.read_file("mine.gpkg", layer="residents")
    assert found["population"].sum() == 429 and len(found) < 300
    assert shapely.get_coordinates(found.geometry) % 100 == pytest.approx(50)
    assert shapely.distance(found.to_crs(cells.crs).union_all(), homes).max() < 71


def test_the_centres_of_a_mesh_stay_however_few_live_there(tmp_path):
    centres = [(141.6 + 0.00625 * column, 39 + 0.004167 * row) for column in range(3) for row in range(3)]
    (tmp_path / "mesh.csv").write_text("lon,lat,population\n" + "".join(f"{x},{y},1\n" for x, y in centres))
    found = shapely.get_coordinates(read_residents(tmp_path / "mesh.csv").points)
    assert found == pytest.approx(np.array(centres), abs=1e-7)
