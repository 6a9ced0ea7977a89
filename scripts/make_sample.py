"""Write the synthetic sample town, Aonagi: `.venv/bin/python scripts/make_sample.py [FOLDER]`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyproj import Transformer
from sample_town.areas import describe_areas, outline_areas, place_villages
from sample_town.feed import write_feed
from sample_town.grid import FRAME, POINTS, above, km
from sample_town.land import Land, make_land, river_water
from sample_town.people import homes, mesh_table, od_table, projection
from sample_town.roads import make_roads
from sample_town.today import routes_today

from busweb.solver.base.arrays import Floats
from busweb.solver.io.atomic import replacing

SEED = 7
CRS = "EPSG:6678"
ORIGIN_M = np.array([130_000, -115_000])
"""In the open sea off Iwate, so that the town is mistaken for no real one on a base map."""
PLACES = (
    ("Aonagi Station", "青凪駅", "station", "8.7,6.2", 900),
    ("Town Hospital", "町立病院", "hospital", "9.7,6.9", 1100),
    ("Town Hall", "町役場", "town_hall", "7.9,6.7", 350),
    ("High School", "高校", "school", "10.8,7.2", 550),
    ("Shopping Centre", "ショッピングセンター", "shops", "10.2,5.4", 650),
    ("Fishing Port", "漁港", "port", "14.6,4.5", 300),
    ("Hot Spring", "温泉", "spa", "2.6,8.1", 250),
)
WEIGHTS = {"station": 3, "hospital": 2, "shops": 2, "town_hall": 1, "school": 1}


def make_sample(folder: Path) -> None:
    land_rng, area_rng, road_rng, people_rng, home_rng = map(
        np.random.default_rng, np.random.SeedSequence(SEED).spawn(5)
    )
    land = make_land(land_rng)
    villages = place_villages(land, area_rng)
    points = POINTS[villages]
    areas = describe_areas(land, villages, area_rng).assign(geometry=outline_areas(land, villages, area_rng))
    places = pd.DataFrame(
        [(*names, shapely.Point(km(at)[0]), visits) for *names, at, visits in PLACES],
        columns=["name", "name_ja", "kind", "geometry", "visits"],
    )
    draws = [
        places.visits[shapely.intersects(area, places.geometry.to_numpy())].sum() for area in areas.geometry
    ]
    areas["attraction"] = areas.population // 4 + draws
    roads = make_roads(land, villages, road_rng)
    flood = above(np.minimum(9 - land.height, 1500 - land.to_sea), 0).intersection(land.town).simplify(8)
    west = shapely.Polygon([*land.river.coords, (0, 2e4), (0, 0)])
    bridge = roads.geometry[roads.name == "Minato Bridge"].item()
    layers = {
        "areas": areas,
        "roads": roads,
        "lost_bridge": _named({"Minato Bridge": bridge.interpolate(0.5, normalized=True)}),
        "flood": _named({"Tsunami flood": flood}),
        "places": places.drop(columns="visits"),
        **_scenery(land),
    }
    tables = {
        "od.csv": od_table(areas, points, shapely.contains_xy(west, *points.T), people_rng),
        "population.csv": projection(areas, points, flood, people_rng),
        "mesh.csv": mesh_table(_lon_lat(homes(areas, points, roads, home_rng))),
        "places.csv": _destinations(places),
        "places_ja.csv": _destinations(places.assign(name=places.name_ja)).drop(columns="name_ja"),
    }
    villages_by_size = areas.assign(geometry=shapely.points(points)).sort_values(
        "population", ascending=False, kind="stable"
    )
    sites = pd.concat([places.assign(is_place=True), villages_by_size.assign(is_place=False)])
    for name, japanese in (("today.zip", False), ("today_ja.zip", True)):
        with replacing(folder / name) as path:
            write_feed(path, roads, sites, _lon_lat, japanese)
    with replacing(folder / "town.gpkg") as path:
        for name, layer in layers.items():
            _write_layer(path, name, layer.assign(geometry=_placed(layer.geometry.to_numpy())))
        today = _named(routes_today(path, _placed(places.geometry[0])))
        _write_layer(path, "routes_today", today)
    for name, table in tables.items():
        with replacing(folder / name) as path:
            table.to_csv(path, index=False, lineterminator="\n")


def _destinations(places: pd.DataFrame) -> pd.DataFrame:
    places = places[places.kind.isin(WEIGHTS)]
    lon, lat = _lon_lat(shapely.get_coordinates(places.geometry.to_numpy())).T
    return places[["name", "name_ja"]].assign(lon=lon, lat=lat, weight=places.kind.map(WEIGHTS))


def _lon_lat(points: Floats) -> Floats:
    to_degrees = Transformer.from_crs(CRS, 4326, always_xy=True)
    return np.column_stack(to_degrees.transform(*(points + ORIGIN_M).T)).round(6)


def _named(shapes: dict[str, shapely.Geometry]) -> pd.DataFrame:
    return pd.DataFrame({"name": list(shapes), "geometry": list(shapes.values())})


def _scenery(land: Land) -> dict[str, pd.DataFrame]:
    heights = [50, 120, 200, 280, 360, 440]
    hills = [above(land.height, height).intersection(land.town).simplify(10) for height in heights]
    river = shapely.union_all([river_water(land), *(one.buffer(9, quad_segs=1) for one in land.streams)])
    # Wider than the town, so that a map of any shape shows no edge of it.
    open_sea = shapely.box(-1e4, -1e4, 3e4, 2e4).difference(FRAME).intersection(_seaward(land.sea))
    return {
        "sea": _named({"Aonagi Bay": land.sea.union(open_sea)}),
        "river": _named({"Aonagi River": river.intersection(FRAME)}),
        "hills": pd.DataFrame({"height_m": heights, "geometry": hills}),
    }


def _seaward(sea: shapely.Geometry) -> shapely.Polygon:
    """The side of the sea, with the coast carried on straight from the two edges of the frame."""
    points = shapely.get_coordinates(sea)
    west, east = (max(points[points[:, 0] == x], key=lambda point: point[1]) for x in FRAME.bounds[::2])
    return shapely.Polygon(
        [(-1e4, west[1] - 3000), west, east, (3e4, east[1] + 6000), (3e4, -1e4), (-1e4, -1e4)]
    )


def _placed(shapes: Any) -> Any:
    return shapely.set_precision(shapely.transform(shapes, lambda points: points + ORIGIN_M), 1)


def _write_layer(path: Path, name: str, layer: pd.DataFrame) -> None:
    # A fixed date makes the same town the same bytes.
    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": "2025-01-01T00:00:00.000Z"})
    pyogrio.write_dataframe(
        gpd.GeoDataFrame(layer, crs=CRS),
        path,
        layer=name,
        dataset_options={"VERSION": "1.2"},
        layer_options={"SPATIAL_INDEX": "NO", "DESCRIPTION": "Synthetic: Aonagi is an invented town."},
    )


if __name__ == "__main__":
    make_sample(
        Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parents[1] / "resources" / "sample"
    )
