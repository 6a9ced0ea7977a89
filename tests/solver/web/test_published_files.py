"""Residents, places and stops as Japan's ministries publish them, for more than one town."""

import shutil

import geopandas as gpd
import numpy as np
import pytest
import shapely
from towns import Log

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.options.web import ZoneOptions
from busweb.solver.web.areas import read_areas
from busweb.solver.web.model import Sites
from busweb.solver.web.outsiders import check_one_town
from busweb.solver.web.own_stops import read_stops
from busweb.solver.web.places import read_places
from busweb.solver.web.point_rows import Town
from busweb.solver.web.residents import read_residents

CRS = "EPSG:6675"
HEADER = [
    "KEY_CODE,HTKSYORI," + ",".join(f"T00114200{number}" for number in range(1, 6)),
    ",,　人口（総数）,　人口（総数）　男,　人口（総数）　女,　７５歳以上人口　総数,　７５歳以上人口　男",
]
WEST, EAST = "5537247411,0,50,24,26,20,8", "5537247412,0,30,15,15,7,3"


def saved(path, *lines):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes("\r\n".join(lines).encode("cp932"))
    return path


def at_km(*kms):
    return gpd.GeoSeries(shapely.points([(1000 * km, 100_000) for km in kms]), crs=CRS)


def layer(path, shapes, **fields):
    path.parent.mkdir(exist_ok=True, parents=True)
    gpd.GeoDataFrame(fields, geometry=shapes).to_crs(6668).to_file(path)
    return path


def cells(*kms):
    return at_km(*kms).buffer(250, cap_style="square")


def people(source, **options):
    return read_residents(source, **options).weight.tolist()


@pytest.mark.parametrize("field", ["75歳以上人口 総数", "７５歳以上人口", "t001142004"])
def test_joined_census_files_are_read_by_label_or_code(tmp_path, field):
    path = saved(tmp_path / "mesh.txt", *HEADER, WEST, *HEADER, EAST)
    assert (people(path), people(path, field=field)) == ([50, 30], [20, 7])


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (
            [*HEADER, WEST, HEADER[0].replace("1142", "0876"), HEADER[1], EAST],
            "row 4 is the header of another",
        ),
        (["KEY_CODE,T001142001,T001142002", ",事業所数,従業者数", "553724741,3,9"], "not clear which column"),
        (["KEY_CODE,T001147001", "553724741,3"], "not clear which column"),
        (["KEY_CODE,HYOSYO,T001081001", ",,人口総数", "16343,1,9"], "by small area"),
        (["KEY_CODE,pop", "5537247411,1", "5537247412,1", "5537247417,1"], "row 4: .* of one kind"),
    ],
)
def test_other_tables_are_refused_with_their_cause(tmp_path, lines, said):
    with pytest.raises(InputError, match=said):
        read_residents(saved(tmp_path / "mesh.txt", *lines))


def test_a_mesh_is_read_beside_its_outlines_and_never_from_them(tmp_path):
    outlines = layer(tmp_path / "MESH05537.shp", cells(0), KEY_CODE=["5537247411"], MESH1_ID=[5537])
    (tmp_path / "readme.txt").touch()
    with pytest.raises(InputError, match="only the outlines"):
        read_residents(outlines)
    saved(tmp_path / "table" / "tblT001142Q5537.txt", *HEADER, WEST, EAST)
    assert people(tmp_path) == [50, 30]


def test_cells_of_100_m_are_tenths_of_a_kilometre(tmp_path):
    residents = read_residents(saved(tmp_path / "a.csv", "Meshcode,PopT", "5339461109,1.5", "5339461123,2"))
    seconds = 3600 * (shapely.get_coordinates(residents.points) - (139 + 45.75 / 60, 35 + 40.5 / 60))
    assert seconds == pytest.approx(np.array([(9.5 * 4.5, 0.5 * 3), (3.5 * 4.5, 2.5 * 3)]), abs=0.01)
    assert residents.weight.tolist() == [1.5, 2]


@pytest.fixture
def forecast(tmp_path):
    towns = ["16001", "16001", "16001_16002", "16002", "16002"]
    return layer(tmp_path / "a.shp", cells(0, 0.5, 1, 1.5, 3), SHICODE=towns, PTN_2040=[10, 20, 30, 40, 50])


def test_the_municipality_of_the_stops_is_taken_from_a_prefecture(forecast):
    assert people(forecast, stops=at_km(0, 0.1, 0.2, 0.5, 0.6, 3)) == [10, 20, 30]
    assert people(forecast, stops=at_km(0, 3)) == [10, 20, 30, 40, 50]


def test_a_neighbour_s_cell_on_the_border_of_the_zones_is_left_out(forecast, tmp_path):
    zones = layer(tmp_path / "zones.gpkg", at_km(0.5).buffer(800), zone_id=["a"])
    assert people(forecast, areas=read_areas(zones, ZoneOptions())) == [10, 20, 30]


@pytest.mark.parametrize("stops", [None, at_km(0)])
def test_a_wide_file_that_names_no_municipality_needs_zones(tmp_path, stops):
    own = layer(tmp_path / "own.gpkg", cells(0, 1, 60), population=[50, 50, 50])
    assert people(own, stops=stops) == [50, 50, 50]
    path = layer(tmp_path / "a.gpkg", cells(0, 1, 60), population=[50, 50, 50], MESH_ID=[1, 2, 3])
    with pytest.raises(InputError, match="more than one town"):
        read_residents(path, stops=stops)


def test_the_small_areas_of_a_prefecture_are_no_town(tmp_path):
    codes = [f"1600{town}0010" for town in range(4)]
    areas = read_areas(layer(tmp_path / "a.gpkg", cells(0, 5, 10, 15), KEY_CODE=codes), ZoneOptions())
    with pytest.raises(InputError, match="4 municipalities, but today's stops are in 16001"):
        check_one_town(areas, at_km(5).to_crs(areas.crs).to_numpy())


HOMES = Sites(at_km(0, 4).to_numpy(), np.array([100.0, 900.0]), ("", ""))
TOWN = Town(CRS, np.append(at_km(2).buffer(2500).to_numpy(), at_km(8).to_numpy()), HOMES)
"""Zones from -0.5 to 4.5 km, and a stop beyond them."""


@pytest.mark.parametrize(
    "fields",
    [{"P04_002": None}, {"P29_004": None, "P29_005": "住所"}, {"P29_004": "16001", "P29_005": None}],
)
def test_a_national_layer_gives_the_town_s_places_by_name(tmp_path, fields):
    names = ["県立病院", "西医院", "東医院", "町立病院", "隣町医院", "遠い病院"]
    fields = {field: value or names for field, value in fields.items()}
    for name in ("UTF-8/P04-20_16.shp", "P04-20_16.geojson"):
        layer(tmp_path / "all" / name, at_km(7, 0, 4, 1, 8.1, 150), **fields)
    places = read_places(shutil.make_archive(tmp_path / "P04", "zip", tmp_path / "all"), TOWN)
    weights = dict(zip(places.names, places.weight))
    assert sorted(weights, key=weights.get, reverse=True) == ["町立病院", "東医院", "西医院", "隣町医院"]


def test_the_country_s_list_of_clinics_is_cut_to_the_town(tmp_path):
    (lon, lat), log = at_km(1).to_crs(4326).get_coordinates().to_numpy()[0], Log()
    lines = ["正式名称,正式名称（フリガナ）,市区町村コード,所在地座標（緯度）,所在地座標（経度）"]
    lines += [
        "札幌病院,ア,101,43.06,141.35",
        "北医院,イ,101,0,0",
        f"町立病院,ウ,343,{lat},{lon}",
        "南医院,エ,343,,",
    ]
    assert read_places(saved(tmp_path / "a.csv", *lines), TOWN, monitor=log).names == ("町立病院",)
    assert "lack a coordinate, and are left out: 5." in log.warnings[0]


def test_a_prefecture_s_stops_are_cut_to_the_town(tmp_path):
    path = layer(tmp_path / "P11.shp", at_km(30, 1), P11_001=["県庁前", "役場前"])
    assert read_stops(path, TOWN, None, SILENT).names == ("役場前",)


@pytest.mark.parametrize(
    ("heading", "cell"), [("緯度経度", '"{1}, {0}"'), ("位置", "（{1}、{0}）"), ("経度緯度", "{0} {1}")]
)
def test_a_position_may_be_in_one_cell(tmp_path, heading, cell):
    cell = cell.format(*at_km(1).to_crs(4326).get_coordinates().to_numpy()[0])
    places = read_places(saved(tmp_path / "a.csv", f"名称,{heading},重み", f"駅,{cell},2"), TOWN)
    assert shapely.get_coordinates(places.points)[0] == pytest.approx((1000, 100_000))


def test_a_place_outside_the_town_counts_only_with_a_weight(tmp_path):
    with pytest.raises(InputError, match="outside the town: 県立病院"):
        read_places(layer(tmp_path / "a.gpkg", at_km(6, 1), name=["県立病院", "駅"]), TOWN)
    path = layer(tmp_path / "b.gpkg", at_km(6, 1), name=["県立病院", "駅"], weight=[1, 2])
    assert read_places(path, TOWN).weight.tolist() == [1, 2]
