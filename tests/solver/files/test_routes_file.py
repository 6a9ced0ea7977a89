"""Given routes from plans, line layers and hand-made GTFS feeds."""

import json
import shutil
from dataclasses import replace

import geopandas as gpd
import numpy as np
import pytest
import shapely
from towns import Log, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.demand.model import Demand
from busweb.solver.files import problem_files
from busweb.solver.files.plan_file import write_plan
from busweb.solver.files.routes_file import read_routes
from busweb.solver.models.score import given_plan
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route

# 00 - 01 - 02
#  |    |    |
# 03 - 04 - 05
POINTS = np.array([(x, y) for y in (2000.0, 0.0) for x in (0.0, 2000.0, 4000.0)])
LINKS = [(0, 1), (1, 2), (3, 4), (4, 5), (0, 3), (1, 4), (2, 5)]
WEB = web_of(LINKS, [2] * 7, POINTS)


def json_file(tmp_path, content, encoding="utf-8"):
    (tmp_path / "plan.json").write_text(json.dumps(content), encoding=encoding)
    return tmp_path / "plan.json"


def layer(path, names, walks, crs="EPSG:4326"):
    lines = [shapely.LineString(POINTS[list(walk)]) if walk else None for walk in walks]
    gpd.GeoDataFrame({"路線名": names}, geometry=lines, crs=WEB.shapes.crs).to_crs(crs).to_file(path)
    return path


def feed(folder, routes, trips, encoding="utf-8-sig"):
    """Two poles for each zone, 300 m from its node, with ids that are other zones' ids."""
    folder.mkdir()
    poles = gpd.points_from_xy(*np.vstack([POINTS + 300, POINTS - 300]).T, crs=WEB.shapes.crs).to_crs(4326)
    ids = [f"{(pole + 1) % 12:02}" for pole in range(12)]
    calls = [
        f"t{trip},{ids[pole]},{5 * order}"
        for trip, (_, stops) in enumerate(trips)
        for order, pole in enumerate(stops)
    ]
    files = {
        "stops": [
            "stop_id,stop_name,stop_lat,stop_lon",
            *(f"{i},停留所{i},{p.y},{p.x}" for i, p in zip(ids, poles)),
        ],
        "routes": ["route_id,route_short_name,route_long_name,route_type,jp_parent_route_id", *routes],
        "trips": [
            "route_id,service_id,trip_id",
            *(f"{route},平日,t{trip}" for trip, (route, _) in enumerate(trips)),
        ],
        "stop_times": ["trip_id,stop_id,stop_sequence", *reversed(calls)],
    }
    for name, lines in files.items():
        (folder / f"{name}.txt").write_text("\r\n".join(lines), encoding=encoding)
    return folder


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_plan_is_returned_as_given_even_where_it_is_cut(tmp_path, encoding):
    path = json_file(tmp_path, {"routes": [["00", "05"], [1, 4.0, "03"]]}, encoding)
    assert read_routes(path, WEB) == read_routes(tmp_path, WEB) == (("00", "05"), ("01", "04", "03"))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ({"format": 2, "routes": [["00", "01"]]}, "format 2"),
        ({"routes": [["00", "77"]]}, "not in the web: 77"),
        ({"routes": ["00", "01"]}, "holds no routes"),
        (3, "holds no routes"),
    ],
)
def test_a_wrong_plan_is_refused(tmp_path, content, said):
    with pytest.raises(InputError, match=said):
        read_routes(json_file(tmp_path, content), WEB)


def test_a_plans_own_layer_comes_back_exactly_until_it_is_edited(tmp_path):
    routes = [(0, 1, 4, 5), (2, 1), (0, 1, 4, 5)]
    problem = Problem(WEB, Demand(1 - np.eye(6)), Settings(model="direct"))
    write_plan(given_plan(problem, list(map(Route, routes, ("East", "Short", "East")))), tmp_path)
    cut = web_of(LINKS[1:], [2] * 6, POINTS)
    for source, web in ((tmp_path, WEB), (tmp_path / "plan.gpkg", WEB), (tmp_path / "plan.gpkg", cut)):
        given = read_routes(source, web)
        assert (given, tuple(route.name for route in given)) == (
            tuple(map(WEB.ids_of, routes)),
            ("East", "Short", "East"),
        )
    edited = gpd.read_file(tmp_path / "plan.gpkg", layer="routes")
    edited.loc[1, "geometry"] = WEB.line_of((2, 5, 4, 1))
    edited.to_file(tmp_path / "edited.gpkg")
    assert read_routes(tmp_path / "edited.gpkg", WEB)[1] == ("02", "05", "04", "01")


@pytest.mark.parametrize(
    ("file", "crs"), [("a.geojson", 4326), ("a.json", 4326), ("a.gpkg", 3857), ("a.shp", 32654)]
)
def test_lines_in_any_format_and_coordinate_system(tmp_path, file, crs):
    log = Log()
    path = layer(
        tmp_path / file, ["北線", "北線", "環状", "未定"], [(0, 1, 2), (2, 1, 0), (1, 2, 5, 4, 1), ()], crs
    )
    given = read_routes(path, WEB, log)
    assert given == (("00", "01", "02"), ("01", "02", "05", "04"))
    assert tuple(route.name for route in given) == ("北線", "環状")
    assert "Route 2 (環状)" in log.warnings[0] and "loop" in log.warnings[0]
    assert "left out: 未定" in log.warnings[1]


def test_a_layer_of_another_town_or_of_points_is_refused(tmp_path):
    far = gpd.GeoSeries([shapely.LineString([(-1.3, 50.7), (-1.2, 50.6)])], crs=4326)
    far.to_file(tmp_path / "far.gpkg")
    far.boundary.to_file(tmp_path / "points.gpkg")
    for file, said in (("far.gpkg", "same town"), ("points.gpkg", "has no lines"), ("none.gpkg", "no file")):
        with pytest.raises(InputError, match=said):
            read_routes(tmp_path / file, WEB)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932"])
def test_a_feed_gives_one_route_for_both_ways_and_all_patterns(tmp_path, encoding):
    routes = [
        "a1,,北線 往,3,A",
        "a2,,北線 復,3,A",
        "b1,,南線 上り,3,",
        "b2,,南線 下り,3,",
        "r,鉄道,,2,",
        "x,休止,,3,",
    ]
    trips = [
        *[("a1", (0, 6, 1))] * 3,
        *[("a1", (0, 1, 2)), ("a2", (8, 7, 6)), ("a1", (0, 1, 4))],
        *[("b1", (3, 5)), ("b2", (11, 10, 9)), ("r", (0, 3))],
    ]
    folder = feed(tmp_path / "フィード", routes, trips, encoding)
    nested = shutil.make_archive(tmp_path / "nested", "zip", tmp_path, folder.name)
    for source in (
        folder,
        folder / "routes.txt",
        nested,
        shutil.make_archive(tmp_path / "flat", "zip", folder),
    ):
        log = Log()
        given = read_routes(source, WEB, log)
        assert given == (("00", "01", "02"), ("03", "04", "05"))
        assert tuple(route.name for route in given) == ("北線 往", "南線 上り")
        assert "4 of its 6 trips follow another pattern. Only those reach 04" in log.warnings[0]
        assert "left out: 休止" in log.warnings[-1]
        assert "not buses, so they are ridden and never changed: 鉄道" in " ".join(log.infos)


def test_a_zipped_feed_is_read_once_and_again_when_it_changes(tmp_path, monkeypatch):
    reads, logs = [], [Log(), Log(), Log()]
    monkeypatch.setattr(problem_files, "read_routes", lambda *given: reads.append(1) or read_routes(*given))

    def zipped(name, poles):
        folder = feed(tmp_path / name, ["a,1,,3,", "x,休止,,3,"], [("a", poles)])
        return shutil.make_archive(tmp_path / "today", "zip", folder)

    source = zipped("old", (0, 1))
    for log in logs[:2]:
        assert problem_files.given_routes(source, WEB, Settings(model="direct"), log) == (("00", "01"),)
    assert len(reads) == 1
    assert "left out: 休止" in logs[1].warnings[-1]
    assert (logs[0].infos, logs[0].warnings) == (logs[1].infos, logs[1].warnings)
    assert problem_files.given_routes(zipped("new", (3, 4)), WEB, Settings(model="direct"), logs[2]) == (
        ("03", "04"),
    )


def test_a_faulty_feed_is_refused_by_name(tmp_path):
    folder = feed(tmp_path / "feed", ["a,1,,3,"], [("a", (0, 1))])
    with pytest.raises(InputError, match="no geographic coordinates"):
        read_routes(folder, replace(WEB, shapes=replace(WEB.shapes, crs=None)))
    (folder / "stop_times.txt").write_text("trip_id,stop_id,stop_sequence\nt0,01,first\n")
    with pytest.raises(InputError, match=r"bad.zip: stop_times.txt, row 2: first under stop_sequence"):
        read_routes(shutil.make_archive(tmp_path / "bad", "zip", folder), WEB)
    (folder / "stop_times.txt").unlink()
    with pytest.raises(InputError, match=r"lacks stop_times\.txt"):
        read_routes(folder, WEB)
