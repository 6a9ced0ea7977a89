"""Residents and places, as people download, save and type them."""

import zipfile

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from towns import Log

from busweb.solver.base.errors import InputError
from busweb.solver.options.web import ZoneOptions
from busweb.solver.web.areas import read_areas
from busweb.solver.web.model import Sites
from busweb.solver.web.places import read_places
from busweb.solver.web.point_rows import Town
from busweb.solver.web.residents import read_residents

ESTAT = [
    "KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,T001141001,T001141002,T001141019",
    ",,,,　人口（総数）,　人口（総数）　男,　６５歳以上人口　総数",
    "553724741,0,,,52,25,20",
    "553724742,2,553724743,,3,1,*",
    "553724743,1,,553724742,40,19,15",
]


def saved(folder, lines, name="table.csv", encoding="utf-8"):
    (folder / name).write_bytes("\r\n".join(lines).encode(encoding))
    return folder / name


def lon_lat(sites):
    return shapely.get_coordinates(sites.points)


def test_mesh_codes_give_the_published_centres_and_the_names_of_their_areas(shared):
    town = shared / "data/towns/asahi"
    areas, centres = read_areas(town / "areas.geojson", ZoneOptions()), pd.read_csv(town / "residents.csv")
    for file in ("mesh.csv", "residents.csv"):
        residents = read_residents(town / file, areas=areas)
        assert lon_lat(residents) == pytest.approx(centres[["lon", "lat"]].to_numpy(), abs=2e-6)
        assert residents.weight.tolist() == centres["population"].tolist()
        assert set(residents.names) <= set(areas.names)


@pytest.mark.parametrize(
    ("code", "east_s", "north_s"),
    [
        ("5339-46-11", 22.5, 15),
        ("533946114", 33.75, 22.5),
        ("5339461123", 28.125, 11.25),
        ("53394611111", 2.8125, 1.875),
    ],
)
def test_each_size_of_cell_lies_within_its_kilometre(tmp_path, code, east_s, north_s):
    residents = read_residents(saved(tmp_path, ["メッシュコード,人口", f"{code},7", "合計,7"]))
    corner = 139 + 45.75 / 60, 35 + 40.5 / 60
    assert lon_lat(residents)[0] == pytest.approx(np.add(corner, (east_s / 3600, north_s / 3600)), abs=1e-6)


def test_the_census_file_is_read_as_downloaded(tmp_path):
    text = saved(tmp_path, ESTAT, "tblT001141H5537.txt", "cp932")
    with zipfile.ZipFile(tmp_path / "tblT001141H5537.zip", "w") as archive:
        archive.write(text, text.name)
    heard = Log()
    for source in (text, text.with_suffix(".zip"), tmp_path):
        assert read_residents(source, monitor=heard).weight.tolist() == [52, 3, 40]
    for field in ("T001141019", "65歳以上人口 総数"):
        assert read_residents(text, field=field, monitor=heard).weight.tolist() == [20, 15]
    assert not heard.warnings


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["KEY_CODE,population", "5.53725E+08,3"], "row 2: 5.53725E.08 is not a mesh code"),
        (["KEY_CODE,population", "553724741,3", "553724741,4"], "more than once"),
        (["KEY_CODE,population", "55372474,3", "553724741,4"], "count twice"),
        (["lon,lat,population", "137.5,36.9,3", "36.9,137.5,3"], "row 3: .* not swapped"),
        (["lon,lat,population", "137.5,36.9,3", ",,4"], "row 3 has no position"),
        (["lon,lat,population", "137.5,36.9,3", "0,0,4"], "row 3 has no position"),
        (["lon,lat,population", "137.5,36.9,many"], "not a number"),
        (["lon,lat,pop2015,pop2020", "137.5,36.9,3,2"], "pop2015, pop2020"),
        (["lon,lat,population", "137.5,36.9,0"], "nobody lives"),
        (["area,population", "north,3"], "neither lon and lat"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(tmp_path, lines, said):
    with pytest.raises(InputError, match=said):
        read_residents(saved(tmp_path, lines))


def test_large_polygons_are_spread_and_small_ones_are_points(tmp_path):
    shapes = [shapely.box(0, 0, 100, 100), shapely.box(1000, 0, 3000, 2000)]
    gpd.GeoDataFrame({"JINKO": [5, 640]}, geometry=shapes, crs=6675).to_file(tmp_path / "homes.gpkg")
    residents = read_residents(tmp_path / "homes.gpkg", "EPSG:6675")
    assert lon_lat(residents)[0] == pytest.approx((50, 50))
    assert residents.weight.tolist() == [5] + [10] * 64
    assert shapely.contains(shapes[1], residents.points[1:]).all()


TOWN = Town(
    "EPSG:6675",
    shapely.points([(34_000, 105_500)]),
    Sites(shapely.points([(34_000, 105_500)]), np.ones(1), ("",)),
)


def test_places_are_read_from_a_table_or_a_layer(tmp_path):
    lines = ["施設名,緯度,経度,重み", "駅,36.95,137.55,２", "時計,36.96,137.56,"]
    heard = Log()
    places = read_places(saved(tmp_path, lines, encoding="cp932"), TOWN, monitor=heard)
    assert (places.names, places.weight.tolist()) == (("駅", "時計"), [2, 1])
    assert "時計" in heard.warnings[0]
    fields = {"name": places.names, "weight": places.weight}
    frame = gpd.GeoDataFrame(fields, geometry=places.points, crs=TOWN.crs).to_crs(4326)
    assert frame.get_coordinates().to_numpy() == pytest.approx(np.array([[137.55, 36.95], [137.56, 36.96]]))
    frame.to_file(tmp_path / "places.gpkg")
    again = read_places(tmp_path / "places.gpkg", TOWN)
    assert (again.names, again.weight.tolist()) == (places.names, [2, 1])
    assert lon_lat(again) == pytest.approx(lon_lat(places))


def test_a_mistyped_place_is_named(tmp_path):
    with pytest.raises(InputError, match="row 3 lies far from the town"):
        read_places(saved(tmp_path, ["name,lon,lat", "a,137.55,36.95", "b,173.55,36.95"]), TOWN)


def test_places_are_picked_out_of_an_osm_extract(tmp_path):
    def node(number, lon, lat, **tags):
        tags = "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())
        return f'<node id="{number}" lon="{lon}" lat="{lat}">{tags}</node>'

    lines = [
        '<?xml version="1.0"?><osm version="0.6">',
        node(1, 137.550, 36.950, railway="station", name="Central"),
        node(2, 137.550, 36.951, amenity="bench"),
        node(3, 137.750, 36.950, amenity="hospital", name="In the next town"),
        node(4, 137.5505, 36.9491, amenity="hospital"),
        *(node(5 + at, 137.55 + at % 2 / 1e3, 36.949 + at // 2 / 1e3) for at in range(3)),
        '<way id="1"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/>',
        '<tag k="amenity" v="hospital"/><tag k="name" v="General"/></way></osm>',
    ]
    places = read_places(saved(tmp_path, lines, "town.osm"), TOWN)
    assert (places.names, places.weight.tolist()) == (("Central", "General"), [3, 2])
