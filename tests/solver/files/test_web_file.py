import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from subprocess import PIPE

import numpy as np
import pytest
import shapely
from drawn import Desk, layer, link_km, squares
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import pdist

from busweb.solver.base.errors import InputError
from busweb.solver.files.web_file import read_web, write_web
from busweb.solver.web.relink import relink

FORMAT_1 = Path(__file__).parent / "stored" / "web-format-1.gpkg"


def folder_web(folder, links, nodes=None, encoding="utf-8"):
    (folder / "links.csv").write_text(links, encoding)
    if nodes:
        (folder / "nodes.csv").write_text(nodes, encoding)
    return read_web(folder)


def assert_same(first, second):
    for name, value in vars(first).items():
        if name in ("shapes", "roads") and value is not None:
            assert_same(value, getattr(second, name))
        elif name not in ("index", "link_between"):
            np.testing.assert_equal(getattr(second, name), value, name)


def test_round_trip_is_exact(tmp_path):
    zones = squares(
        (0, 0), (1000, 0), (4000, 0), zone_id=["01", "02", "10"], name=["高田", None, "x'; --"], pop=[1, 2, 3]
    )
    roads = layer([[(0, 0), (300, 70), (1000, 0)]], kmh=[40])
    web = Desk(tmp_path).web(zones, roads, road_speed="kmh", attraction="pop", off_road="straight")
    write_web(web, tmp_path / "web.gpkg")
    assert_same(web, read_web(tmp_path / "web.gpkg"))
    with closing(sqlite3.connect(tmp_path / "web.gpkg")) as database:
        assert database.execute("select from_id, time_min is null from links").fetchall() == [
            ("01", 0),
            ("02", 1),
        ]
        assert ("links",) in database.execute("select f_table_name from layer_styles").fetchall()


def test_stored_file_of_format_1():
    """A synthetic town of three zones; the third is an island."""
    web = read_web(FORMAT_1)
    assert (web.zone_ids, web.names, web.population.tolist()) == (
        ("01", "02", "03"),
        ("西", "東", "島"),
        [120, 80, 15],
    )
    assert link_km(web) == {"0102": 1.0, "0203": 3.9} and web.straight.tolist() == [False, True]
    assert link_km(relink(web, closed=[shapely.Point(500, 0)]))["0102"] == 1.6


def test_an_edit_is_read_while_the_editor_still_has_the_file_open(tmp_path):
    path = shutil.copy(FORMAT_1, tmp_path / "web.gpkg")
    code = (
        "import sqlite3, sys; database = sqlite3.connect(sys.argv[1], isolation_level=None)\n"
        "database.execute('pragma journal_mode = wal')\n"
        "for line in sys.stdin: print(database.execute(line).rowcount, flush=True)"
    )
    with subprocess.Popen([sys.executable, "-c", code, path], stdin=PIPE, stdout=PIPE, text=True) as editor:
        for zone in ("02", "03"):
            print(f"update members set zone_id = '{zone}'", file=editor.stdin, flush=True)
            assert int(editor.stdout.readline()) > 0
            assert set(read_web(path).members.values()) == {zone}


def test_newer_format_is_refused_by_name(tmp_path):
    path = shutil.copy(FORMAT_1, tmp_path / "future.gpkg")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("update busweb set value = '2' where key = 'format'")
    with pytest.raises(InputError, match=r"future\.gpkg has format 2"):
        read_web(path)


def test_web_made_by_another_program(tmp_path):
    path = tmp_path / "web.gpkg"
    layer(list(shapely.points([(0, 0), (900, 0), (900, 900)])), zone_id=[1, 2, 3]).to_file(
        path, layer="nodes"
    )
    with pytest.raises(InputError, match="needs a layer links"):
        read_web(path)
    lines = [shapely.MultiLineString([[(900, 0), (400, 50), (0, 0)]]), None]
    layer(lines, from_id=["1", "2"], to_id=["2", "3"], length_km=[1, 2], time_min=[None, None]).to_file(
        path, layer="links"
    )
    web = read_web(path)
    assert link_km(web) == {"12": 1, "23": 2} and np.isnan(web.time_min).all() and web.shapes.zones is None
    assert list(web.line_of([0, 1, 2]).coords) == [(0, 0), (400, 50), (900, 0), (900, 900)]


def test_folder_without_nodes_is_laid_out(tmp_path):
    web = folder_web(tmp_path, "from,to,travel_time\n10,2,4\n2,10,4\n2.0,3.0,4\n2,04,4\n")
    assert web.zone_ids == ("2", "3", "04", "10") and web.shapes.crs is None
    assert np.isnan(web.length_km).all() and web.time_min.tolist() == [4, 4, 4]
    apart = pdist(shapely.get_coordinates(web.shapes.nodes))
    assert apart.min() > apart.max() / 2
    write_web(web, tmp_path / "web.gpkg")
    assert_same(web, read_web(tmp_path / "web.gpkg"))


@pytest.mark.parametrize(("second", "crs"), [("39.01,-9", "EPSG:4326"), ("45,3", None)])
def test_coordinates_are_geographic_only_if_they_fit_the_links(tmp_path, second, crs):
    web = folder_web(tmp_path, "from,to,length_km\n1,2,1.5\n", f"id,lat,lon\n01,39,-9\n02,{second}\n")
    assert web.shapes.crs == crs and web.zone_ids == ("01", "02")


@pytest.mark.parametrize(
    ("headings", "sizes"),
    [
        ("length_m,travel_time (s)", "1500,180"),
        ("距離（m）,所要時間（時間）", "1500,0.05"),
        ("km,time_min", "1.500,3"),
    ],
)
def test_units_in_headings_are_obeyed(tmp_path, headings, sizes):
    web = folder_web(tmp_path, f"from,to,{headings}\n1,2,{sizes}\n")
    assert (web.length_km[0], web.time_min[0]) == pytest.approx((1.5, 3))


def test_a_folder_can_name_its_encoding(tmp_path):
    folder_web(tmp_path, "from,to,km\n1,2,3\n", "id,name\n1,Порт\n2,Мыс\n", "cp1251")
    assert read_web(f"{tmp_path}|encoding=cp1251").names == ("Порт", "Мыс")


@settings(max_examples=25, deadline=None, derandomize=True)
@given(
    st.dictionaries(st.sampled_from(["AB", "AC", "BC", "CD", "DE"]), st.integers(1, 9999), min_size=2),
    st.sampled_from([(",", "."), ("\t", "."), (";", ",")]),
    st.sampled_from(["utf-8-sig", "utf-16", "cp932"]),
    st.booleans(),
)
def test_links_read_the_same_however_they_are_saved(tmp_path_factory, links, marks, encoding, both_ways):
    rows = [("To", "Length (km)", "FROM")]
    for (first, second), size in links.items():
        km = f"{size / 100:.2f}".replace(".", marks[1])
        rows += [(second, km, first), (first, km, second)][: 1 + both_ways]
    web = folder_web(tmp_path_factory.mktemp("web"), "\n".join(map(marks[0].join, rows)), encoding=encoding)
    assert link_km(web) == {link: size / 100 for link, size in links.items()}


@pytest.mark.parametrize(
    ("links", "nodes", "message"),
    [
        ("from,to,length_km\n1,2,3\n2,1,4", None, "link 2:1 twice"),
        ("from,to,km\n1,2,3", "id,lat,lon\n1,39,141\n2,-,141\n", "row 3: these nodes lack a coordinate: 2"),
        ("from,to,length_km\n1,1,3", None, "to itself"),
        ("from,to,length_km\n1,2,-3", None, "row 2: -3"),
        ("from,to,length_km\n1,2,3\n2,3,", None, "link 2:3 needs a length"),
        ("from,to\n1,2", None, "needs a column length_km"),
        ("from,to,length_km\n", None, "no links"),
        ("from,to,length_km\n1,9,3", "id,lat,lon\n1,0,0\n2,0,0", "not among the nodes: 9"),
        (
            "from,to,length_km\n1,2,3",
            "id,lat,lon\n1,0,0\n2,0,0\n2,1,1",
            r"nodes\.csv: each node needs an id of its own",
        ),
    ],
)
def test_wrong_tables_are_explained(tmp_path, links, nodes, message):
    with pytest.raises(InputError, match=message):
        folder_web(tmp_path, links, nodes)


def test_what_is_not_a_web(tmp_path):
    (tmp_path / "text.gpkg").write_text("not a database, though long enough to be taken for one")
    for path, message in (
        (tmp_path, "no web at"),
        (tmp_path / "none", "no web at"),
        (tmp_path / "text.gpkg", "damaged"),
    ):
        with pytest.raises(InputError, match=message):
            read_web(path)
