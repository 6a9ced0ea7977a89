"""The command, from files to web.gpkg, on real towns too."""

import geopandas as gpd
import numpy as np
import pytest
import shapely
from drawn import Log, layer, link_km, squares
from pyproj import Geod

from busweb.solver.base.errors import Cancelled, InputError, OutputError
from busweb.solver.commands.web import COMMAND, build_web
from busweb.solver.files.web_file import read_web
from busweb.solver.io.atomic import replacing
from busweb.solver.web.relink import cut_off, relink


def run(desk, **values):
    COMMAND.run({**values, "out": desk.folder / "web.gpkg"}, desk.log)
    return read_web(desk.folder / "web.gpkg")


def test_isle_of_wight(desk, shared):
    files = {name: shared / f"data/wight/{name}.geojson" for name in ("zones", "roads", "centroids")}
    web = run(desk, **files)
    assert web.zone_count == 18 and not len(cut_off(web)) and not web.straight.any()
    lines = gpd.GeoSeries(web.shapes.links, crs=web.shapes.crs)
    metres = [Geod(ellps="WGS84").geometry_length(line) for line in lines.to_crs(4326)]
    assert 1000 * web.length_km == pytest.approx(metres, rel=1e-3)
    roads = gpd.read_file(files["roads"]).to_crs(lines.crs).union_all()
    assert shapely.dwithin(roads, shapely.points(lines.get_coordinates()[::20]), 0.01).all()
    centroids = gpd.read_file(files["centroids"]).to_crs(lines.crs).geometry.to_numpy()
    assert shapely.distance(centroids, web.shapes.nodes) == pytest.approx(
        shapely.distance(centroids, roads), abs=0.01
    )
    assert desk.log.fractions == sorted(desk.log.fractions) and desk.log.fractions[-1] == 1


def test_rikuzentakata_merged_from_polygons(desk, shared):
    web = run(desk, zones=shared / "data/rikuzentakata/small_areas_2015.geojson", merge_to=25)
    assert (web.zone_count, len(web.members), web.population.sum()) == (25, 111, 19_758)
    assert web.population.max() < 2 * web.population.min()
    assert len(set(web.names)) == 25 and not len(cut_off(web))


def test_closing_the_anaha_bridge_changes_the_links_that_crossed_it(desk, shared):
    town = shared / "data/rikuzentakata"
    files = {"zones": town / "small_areas_2015.geojson", "roads": town / "roads_2026.geojson"}
    web = run(desk, **files, off_road="drop")
    bridge = gpd.read_file(files["roads"], where="name = '姉歯橋'")
    middle = bridge.to_crs(web.shapes.crs).geometry[0].interpolate(0.5, normalized=True)
    before = link_km(web)
    crossed = np.array(list(before))[shapely.dwithin(web.shapes.links, middle, 1)]
    rebuilt = run(desk, **files, off_road="drop", closed=desk.save(bridge))
    after = link_km(rebuilt)
    assert len(crossed) and all(after.get(link, np.inf) > before[link] for link in crossed)
    assert not shapely.dwithin(rebuilt.shapes.links, middle, 1).any()
    assert shapely.equals(rebuilt.shapes.nodes, web.shapes.nodes).all()
    assert sum(after.get(link) == km for link, km in before.items()) > 0.9 * len(before)
    assert link_km(relink(web, closed=[middle])) == after


@pytest.mark.parametrize("checks", [0, 5, 10])
def test_cancel_leaves_the_earlier_web(desk, checks):
    class Impatient(Log):
        left = checks

        def cancelled(self):
            self.left -= 1
            return self.left < 0

    out = desk.folder / "web.gpkg"
    with replacing(out) as path:
        path.write_text("earlier")
    zones, roads = desk.save(squares((0, 0), (1000, 0))), desk.save(layer([[(0, 0), (1000, 0)]]))
    with pytest.raises(Cancelled):
        build_web(zones, out, roads, monitor=Impatient())
    assert out.read_text() == "earlier"


def test_web_never_replaces_its_input(desk):
    zones = desk.save(squares((0, 0), (1000, 0)))
    with pytest.raises(OutputError, match="one of the inputs"):
        build_web(f"{zones}|layername={zones.stem}", zones)
    with pytest.raises(InputError, match=r"ends in \.gpkg"):
        build_web(zones, desk.folder / "web.shp")
