import csv
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from towns import Log, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.demand.model import Demand
from busweb.solver.demand.tally import Tally
from busweb.solver.files.demand_file import read_demand, read_tallied, write_demand
from busweb.solver.io import table_sources
from busweb.solver.options.columns import Columns

SEEDED = settings(derandomize=True, deadline=None, max_examples=60, database=None)
WEB = replace(web_of([(0, 1), (1, 2)], [1, 1]), zone_ids=("01", "02", "10"), names=("高田", "Ost", "竹駒"))
TRIPS = [[0, 1200, 0], [3.5, 0, 0], [0, 7, 0]]
MERGED = replace(
    WEB,
    zone_ids=("1", "2", "3"),
    members={"1": "3", "2": "3", "3": "1", "4": "1", "5": "2", "6": "2"},
    area_names={"1": "Hama", "2": "Oka", "3": "Oka", "5": "Sawa"},
)


def read(folder, text, web=WEB, log=None, **columns):
    path = folder / "od.csv"
    path.write_text(text, encoding="utf-8")
    return read_tallied(path, web, Columns(**columns), log or Log())


@pytest.mark.parametrize(
    "text",
    [
        "from,to,demand\n01,02,1200\n02,01,3.5\n10,02,7\n",
        "Trips;Destination ID;ORIGIN_ID\n1.200;2;1\n3,5;1;2\n7;2;10\n",
        "ＯＤ表\n\n着ゾーン\t発ゾーン\tトリップ数（人/日）\n０２\t０１\t１，２００\n1\t2\t3.5\n2\t10\t7\n合計\t\t1210.5\n注：平日\n",
        "from,to,demand\n1.0,2.0,1000\n'01,02,200\n2.00000,1.0,3.5\n1.0E+01,2,7\n,,1210.5\n",
        "origin,destination,count\n高田,OST,1200\n高田 集計,,1200\nost,高田,3.5\n竹駒,Ost,7\n",
        "from_name,from_id,to_name,to_id,bus\nx,01,y,02,1200\ny,02,x,01,3.5\nz,10,y,02,7\n",
        "01,02,1200\n02,01,3.5\n10,02,7\n",
        ",01,02,10\n01,,1200,-\n02,3.5,,\n10,0,7,0\n",
        "OD表\n,着ゾーン\n発ゾーン,10,2,1,計\n2,0,0,3.5,3.5\n1,0,1200,0,1200\n10,0,7,0,7\n計,0,1207,3.5,1210.5\n",
        "No,id,name,01,02,10\n1,10,c,0,7,0\n2,01,a,0,1200,0\n3,02,b,3.5,0,0\n",
        "destination,01,02,10\n01,0,3.5,0\n02,1200,0,7\n10,0,0,0\n",
        "from,to,トリップ数（千人）\n01,02,1.2\n02,01,0.0035\n10,02,0.007\n02,10,X\n",
        "単位：人/週\n,01,02,10\n01,,8400,-\n02,24.5,,\n10,0,49,0\n",
        "from,to,mode,trips\n1,2,bus,200\n1,2,car,1000\n1,2,合計,1200\n2,1,Total,3.5\n10,2,bus,7\n",
        "from,to,mode,trips\n1,2,1,1200\n1,2,2,200\n1,2,3,1000\n2,1,1,3.5\n2,1,2,3.5\n10,2,1,7\n10,2,3,7\n",
        "from,to,mode,trips\n1,2,bus,200\n1,2,小計,200\n1,2,car,1000\n1,2,計,1200\n2,1,,3.5\n10,2,,7\n",
        ",高田,Ost,竹駒\n高田,0,1200,0\nOst,3.5,0,0\n竹駒,0,7,0\n",
    ],
)
def test_one_table_saved_in_many_ways(tmp_path, text):
    demand, tally = read(tmp_path, text)
    assert demand.trips.tolist() == TRIPS
    assert tally == Tally(1210.5)
    assert not demand.estimated


def test_zones_called_o_and_d_do_not_make_a_matrix_a_list(tmp_path):
    web = replace(WEB, zone_ids=("D", "O", "P"))
    assert read(tmp_path, ",D,O,P\nD,0,1200,0\nO,3.5,0,0\nP,0,7,0\n", web)[0].trips.tolist() == TRIPS


@pytest.mark.parametrize(
    "text", ["from,to,trips\n1,2,5\n2,2,3\n0,1,2\n", ",0,1,2\n0,0,2,0\n1,0,0,5\n2,0,0,3\n"]
)
def test_every_trip_is_accounted_for(tmp_path, text):
    log = Log()
    assert read(tmp_path, text, log=log)[1] == Tally(matched=5, inside=3, unknown=2)
    assert "5 trips were matched, 3 fell inside one zone and 2 named an unknown zone" in log.infos[-1]
    assert log.warnings == ["2 trips (20.0%) are left out, because the web has no zone or small area 0."]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("from,to,trips\n1,2,5\n1,2,5\n", "more than once"),
        ("from,to,trips\n1,2,5\n2,1,\n", "count as 0 trips: 3"),
        ("from,to,all,bus\n1,2,5,1\n", "The column all"),
        ("from,to\n1,2\n1,2\n", "each row counts as one trip"),
        ("from,to,trips\n1,2,7\n2,1,1.234\n", "1.234 is read as 1.234"),
        ("1,2,5\n2,1,5\n", "has no header"),
    ],
)
def test_what_is_assumed_is_said(tmp_path, text, warning):
    log = Log()
    read(tmp_path, text, log=log)
    assert len(log.warnings) == 1 and warning in log.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b,c\n1,2,5\n", "--origin"),
        ("from,to,car,bus\n1,2,5,1\n", "--trips"),
        ("from,to,trips\n1,2,5\n,10,4\n", "row 3: the origin or the destination is empty"),
        (",1,2\n1,0,4\n2,-1,0\n", "row 3: -1 under 1 is negative"),
        (",1,,2,10\n1,0,4,1,1\n2,1,0,1,1\n", "has no heading"),
        ("from,to,trips\nA,B,5\n", "it has the ids A, B, and the web has 01, 02, 10"),
        ("from,to,trips\n3.21E+09,1,5\n1,2,5\n", "rounded"),
        ("from,to,trips\n1,1,5\n", "no trips between two different zones"),
        ("from,to,trips\n", "no rows"),
        ("from,to,duration\n1,2,420\n2,1,380\n", "--trips.*1 if each row"),
        ("from,to,seats\n1,2,4\n1,2,8\n", "--trips"),
        ("trip,from,to\n1,1,2\n2,2,1\n3,2,10\n", "--trips"),
        ("from,to,trips\n1,2,2.500\n2,1,300\n", "2.500 may have.*--decimal"),
        ("from,to,trips (per hour)\n1,2,5\n", "trips a day are needed"),
        ("from,to,year,trips\n1,2,2015,5\n1,2,2020,4\n", "several values of year: 2015, 2020"),
        ("from,to,mode,trips\n1,2,all,9\n1,2,bus,4\n", "all under mode.*not the sum"),
        ("0,1,2\n1,0,5\n2,5,0\n", "matrix without labels"),
        ("1,2,10\n0,1,2\n1,0,5\n2,5,0\n", "matrix without labels"),
    ],
)
def test_faults(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_columns_can_be_named(tmp_path):
    demand, _ = read(tmp_path, "a,b,all,bus\n1,2,9,4\n", origin="B", destination="a", trips="bus")
    assert demand.trips[1, 0] == demand.trips.sum() == 4


def test_each_row_may_be_one_trip(tmp_path):
    log = Log()
    demand, _ = read(tmp_path, "from,to,duration\n1,2,420\n1,2,450\n2,1,380\n", log=log, trips="1")
    assert (demand.trips[0, 1], demand.trips[1, 0], log.warnings) == (2, 1, [])


@pytest.mark.parametrize("estimated", [False, True])
def test_more_pairs_than_a_table_has_rows_are_written_as_a_matrix(tmp_path, monkeypatch, estimated):
    monkeypatch.setattr(table_sources, "MAX_ROWS", 4)
    trips = (1 - np.eye(3)) * [1 / 3, 20 / 3, 1e-5]
    write_demand(Demand(trips, estimated), WEB, tmp_path / "demand.csv")
    back = read_demand(tmp_path / "demand.csv", WEB)
    assert back.trips == pytest.approx(trips, rel=5e-4 if estimated else 0) and back.estimated == estimated


def test_ids_that_areas_and_zones_share_follow_the_rest_of_the_table(tmp_path):
    by_area, tally = read(tmp_path, "from,to,trips\n1,3,5\n1,2,1\n4,5,2\n6,2,3\n", MERGED)
    assert (by_area.trips.tolist(), tally.inside) == ([[0, 2, 0], [0, 0, 3], [5, 0, 0]], 1)
    shared = "from,to,trips\n1,3,5\n"
    assert read(tmp_path, shared, MERGED)[0].trips[0, 2] == 5
    assert read(tmp_path, shared, MERGED, keyed_by="area")[0].trips[2, 0] == 5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,trips\n1,2,5\n3,6,1\n", "--keyed-by"),
        ("from,to,trips\n01,02,5\n", "--keyed-by"),
        ("from,to,trips\nHama,Oka,5\n", "Oka, which could be in any of the zones 1, 3"),
    ],
)
def test_ambiguous_ids_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text, MERGED)


@SEEDED
@given(
    trips=arrays(float, (3, 3), elements=st.floats(0, 1e12) | st.sampled_from([0, 1.234, 12.5])),
    estimated=st.booleans(),
    web=st.sampled_from(
        [
            WEB,
            MERGED,
            replace(WEB, zone_ids=("1", "01", "=a,b")),
            replace(WEB, zone_ids=("Total", "-1", "高 田")),
        ]
    ),
)
def test_demand_is_written_and_read_back_exactly(tmp_path_factory, trips, estimated, web):
    np.fill_diagonal(trips, 0)
    trips[0, 1] += 1
    path = tmp_path_factory.getbasetemp() / "demand.csv"
    write_demand(Demand(trips, estimated), web, path)
    back = read_demand(path, web)
    assert np.array_equal(back.trips, trips) and back.estimated == estimated


@SEEDED
@given(arrays(int, (6, 6), elements=st.integers(1, 999)), st.permutations(range(6)))
def test_a_list_and_a_matrix_in_any_order_give_the_plain_sum(tmp_path_factory, trips, order):
    expected = np.zeros((3, 3))
    for (a, b), count in np.ndenumerate(trips):
        origin, destination = (MERGED.index[MERGED.members[str(area + 1)]] for area in (a, b))
        expected[origin, destination] += count * (origin != destination)
    as_list = "o,d,trips\n" + "".join(f"{a + 1},{b + 1},{trips[a, b]}\n" for a in order for b in order)
    rows = [["", *(b + 1 for b in order)], *([a + 1, *trips[a, order]] for a in range(6))]
    for text in (as_list, "\n".join("\t".join(map(str, row)) for row in rows)):
        demand, tally = read(tmp_path_factory.getbasetemp(), text, MERGED)
        assert np.array_equal(demand.trips, expected) and tally.matched + tally.inside == trips.sum()


def test_the_census_table_of_wight(shared):
    path = shared / "data/wight/od.csv"
    rows = list(csv.DictReader(path.read_text().splitlines()))
    ids = tuple(sorted({row["geo_code1"] for row in rows}))
    web = replace(WEB, zone_ids=ids, names=ids)
    between = sum(int(row["bus"]) for row in rows if row["geo_code1"] != row["geo_code2"])
    assert read_demand(path, web, Columns(trips="bus")).trips.sum() == between > 0
