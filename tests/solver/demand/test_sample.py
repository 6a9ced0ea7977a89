import zipfile

import geopandas as gpd
import pandas as pd
import pytest
import shapely

from busweb.solver.base.monitor import SILENT
from busweb.solver.files.demand_file import read_tallied
from busweb.solver.files.routes_file import read_routes
from busweb.solver.options.columns import Columns
from busweb.solver.options.settings import Settings
from busweb.solver.options.web import RoadOptions, ZoneOptions
from busweb.solver.problem.limits import plan_violations
from busweb.solver.problem.problem import Problem
from busweb.solver.web.build import web_from_layers
from busweb.solver.web.residents import read_residents


@pytest.fixture(scope="module")
def web(sample):
    layers = [f"{sample}/town.gpkg|layername={name}" for name in ("areas", "roads")]
    return web_from_layers(*layers, None, None, ZoneOptions(merge_to=25), RoadOptions())


def test_the_areas_tile_the_town_and_two_bridges_cross_the_river(sample):
    areas, roads, river = (
        gpd.read_file(sample / "town.gpkg", layer=name) for name in ("areas", "roads", "river")
    )
    assert areas.is_valid.all() and areas.area.sum() == pytest.approx(areas.union_all().area)
    assert areas.area_id.nunique() == areas.name.nunique() == areas.name_ja.nunique() == 100
    # Shrinking the water leaves the river and drops the streams, which roads pass on culverts.
    crossing = roads[roads.intersects(river.geometry[0].buffer(-20))]
    assert sorted(crossing.name) == ["Kamiai Bridge", "Minato Bridge"]
    assert pd.read_csv(sample / "population.csv")["2025"].tolist() == areas.population.tolist()


def test_todays_routes_are_a_valid_plan_under_the_default_settings(sample, web):
    demand, tally = read_tallied(sample / "od.csv", web, Columns(), SILENT)
    assert tally.matched + tally.inside == pd.read_csv(sample / "od.csv").trips.sum()
    today = read_routes(f"{sample}/town.gpkg|layername=routes_today", web)
    assert not plan_violations(
        Problem(web, demand, Settings(model="direct")), [web.zones_named(ids, "today") for ids in today]
    )


def test_the_mesh_holds_the_areas_people_and_todays_buses_keep_to_the_roads(sample):
    areas, roads = (gpd.read_file(sample / "town.gpkg", layer=name) for name in ("areas", "roads"))
    residents = read_residents(sample / "mesh.csv", areas.crs)
    assert residents.weight.sum() == areas.population.sum()
    assert shapely.dwithin(areas.union_all(), residents.points, 300).all()
    with zipfile.ZipFile(sample / "today.zip") as feed:
        shapes = pd.read_csv(feed.open("shapes.txt"))
    points = gpd.GeoSeries.from_xy(shapes.shape_pt_lon, shapes.shape_pt_lat, crs=4326).to_crs(areas.crs)
    assert points.dwithin(roads.union_all(), 2).all()
