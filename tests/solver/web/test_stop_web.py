"""The stop web of a feed, and today's service on it."""

import geopandas as gpd
import numpy as np
import pytest
import shapely
from feeds import lon_lat, write_feed
from towns import Log, web_of

from busweb.solver import build_web
from busweb.solver.base.errors import InputError
from busweb.solver.files.routes_file import read_routes
from busweb.solver.files.web_file import read_web
from busweb.solver.operation.ways import Ways

#  X - Y      E
#             |
#  A - B ---- C - D    (B has two poles across the road; the depot lies beyond D)
STOPS = {
    "A": ("Station", 0, 0),
    "B1": ("Hall", 1000, 0),
    "B2": ("Hall", 1000, 20),
    "C:1,2": ("Cross", 4000, 0),
    "D": ("Hospital", 5000, 0),
    "E": ("Hill", 4000, 2000),
    "depot": ("Depot", 7000, 0),
    "X": ("Halt", 0, 5000),
    "Y": ("Beach", 1000, 5000),
}
TRIPS = [
    ("main", "weekday", "A 7:00, B1 7:00, C:1,2 7:08, D 7:10, depot 7:16 11"),
    ("main", "weekday", "D 8:00, C:1,2 8:04/8:14, B2 8:24, A 8:26"),
    ("spur", "weekday", "D 9:00, C:1,2 9:03, E 9:08, C:1,2 9:13, D 9:16"),
    ("feeder", "weekday", "X 9:00, Y 9:04"),
]


def table(path, header, rows):
    lines = [header, *("{},{},{}".format(*lon_lat(*xy), rest) for xy, rest in rows)]
    path.write_text("\n".join(lines))
    return path


def built(folder, stops=STOPS, trips=TRIPS, log=None, **more):
    people = [((0, 400), 100), ((900, 0), 10), ((2500, 0), 7), ((0, 5000), 30)]
    build_web(
        out=folder / "web.gpkg",
        feed=write_feed(folder / "feed", stops, trips, **more),
        residents=table(folder / "residents.csv", "lon,lat,population", people),
        places=table(
            folder / "places.csv", "lon,lat,name,weight", [((0, 50), "Rail,2"), ((9e3, 0), "Spa,1")]
        ),
        monitor=log or Log(),
    )
    return read_web(folder / "web.gpkg")


def by_link(web, values):
    return {"-".join(sorted(web.ids_of(ends))): value for ends, value in zip(web.links, values)}


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder, log = tmp_path_factory.mktemp("stops"), Log()
    bend = [(4000, 0), (4750, 1000), (4000, 2000)]
    way = [(5000, 0), (4500, 0), *bend, *bend[::-1], (5000, 0)]
    shapes = ["shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence"]
    shapes += ["spur,{},{},{}".format(*lon_lat(*xy), order) for order, xy in enumerate(way)]
    shapes += ["feeder,{},{},{}".format(*lon_lat(x, 6000), x) for x in (0, 500, 1000)]
    return folder, built(folder, log=log, shapes=shapes), log


def test_links_are_hops_with_mean_times_along_the_shapes_that_fit(town):
    _, web, _ = town
    assert web.zone_ids == ("A", "B1", "C_1_2", "D", "E", "X", "Y")
    minutes = {"A-B1": 2, "B1-C_1_2": 8, "C_1_2-D": 3, "C_1_2-E": 5, "X-Y": 4}
    km = {"A-B1": 1.3, "B1-C_1_2": 3.9, "C_1_2-D": 1, "C_1_2-E": 2.5, "X-Y": 1.3}
    assert by_link(web, web.time_min) == pytest.approx(minutes, rel=2e-3)
    assert by_link(web, web.length_km) == pytest.approx(km, rel=2e-3)
    assert [link for link, straight in by_link(web, web.straight).items() if not straight] == [
        "C_1_2-D",
        "C_1_2-E",
    ]


def test_people_places_poles_and_turning_are_stored(town):
    _, web, log = town
    assert web.population.tolist() == [100, 10, 0, 0, 0, 30, 0] and web.residents.weight.sum() == 147
    assert web.attraction.tolist() == [2, 0, 0, 1, 0, 0, 0] and web.places.names == ("Rail", "Spa")
    assert web.turning.tolist() == [True, False, True, True, True, True, True]
    poles = dict(zip(web.poles.stop_ids, zip(web.poles.zone.tolist(), web.poles.towards)))
    assert (poles["B1"], poles["B2"]) == ((1, (2,)), (1, (0,)))
    assert "Spa (4.0 km)" in log.warnings[0] and "X (Halt), Y (Beach). 30 people" in log.warnings[1]


def test_todays_routes_keep_their_trips_and_are_measured_by_the_links(town):
    folder, web, _ = town
    main, spur, feeder = read_routes(folder / "feed", web, timetabled=True)
    assert (main[:], main.runs, feeder.runs) == (("A", "B1", "C_1_2", "D"), 1, 0.5)
    assert (spur[:], spur.runs, spur.days) == (("D", "C_1_2", "E", "C_1_2", "D"), 1, (0, 1, 2, 3, 4))
    patterns = [trip.pattern for route in (main, spur) for trip in route.kept.trips]
    assert [one.minutes for one in patterns] == [16, 26, 16]
    assert list(map(Ways((), web).km, patterns)) == pytest.approx([8.8, 6.2, 7], rel=2e-3)


@pytest.mark.parametrize(("branch", "zones"), [(False, 4), (True, 7)])
def test_staggered_poles_are_joined_unless_that_opens_a_new_way(tmp_path, branch, zones):
    stops = {"A": ("a", 0, 0), "D": ("d", 3000, 0), "E": ("e", 1100, 900)}
    stops |= {"B1": ("b", 1000, 0), "B2": ("b", 1100, 0), "C1": ("c", 2000, 0), "C2": ("c", 2100, 0)}
    calls = ["A 7:00, B1, C1, D 7:06", "D 8:00, C2, B2, A 8:06", "E 9:00, B2, A 9:06"][: 2 + branch]
    assert built(tmp_path, stops, [("r", "weekday", one) for one in calls]).zone_count == zones


def test_on_a_web_of_zones_a_trip_is_scored_within_it_and_kept_whole(tmp_path):
    places = gpd.GeoSeries(shapely.points([lon_lat(x, 0) for x in (0, 2000, 4000)]), crs=4326)
    web = web_of([(0, 1), (1, 2)], [2.5, 2.5], shapely.get_coordinates(places.to_crs(6678)))
    stops = {name: (name, x, 0) for name, x in zip("ABCDEF", (0, 1700, 2000, 2300, 4000, 30_000))}
    trips = [("r", "weekday", "A 7:00, B 7:04, C 7:05, D 7:06, E 7:12, F 8:00")]
    trips += [("x", "weekday", "A 9:00, E 9:09"), ("far", "weekday", "E 10:00, F 10:30")]
    log = Log()
    local, express = read_routes(write_feed(tmp_path, stops, trips), web, log, timetabled=True)
    assert local.variants[0][:2] == (("00", "01", "02"), (0, 5, 12))
    assert local.kept.trips[0].end_min == 480 and [one.route_id for one in local.kept.spared] == ["far"]
    assert (express, express.variants[0].zones) == (("00", "01", "02"), ("00", "02"))
    assert "stay as they are: far" in log.warnings[0] and "outside the web: F" in log.warnings[1]


def test_lines_are_read_as_walks_with_their_runs(tmp_path):
    points = np.array([(0, 0), (2000, 0), (2000, 2000), (0, 2000), (4000, 0.0)])
    web = web_of([(0, 1), (1, 2), (2, 3), (3, 0), (1, 4)], [2] * 5, points)
    walks = [(0, 1, 4, 1, 2, 3, 0), (0, 3, 2, 1, 0), (3, 2)]
    fields = {"name": list("abc"), "運行回数": [4, 2.5, None], "days": ["0,2,4", "", ""]}
    layer = gpd.GeoDataFrame(fields, geometry=[web.line_of(walk) for walk in walks], crs=web.shapes.crs)
    layer.to_file(tmp_path / "lines.gpkg")
    log = Log()
    routes = read_routes(tmp_path / "lines.gpkg", web, log, timetabled=True)
    assert routes == tuple(map(web.ids_of, walks))
    assert [(one.runs, len(one.days)) for one in routes] == [(4, 3), (3, 5), (None, 5)]
    assert log.warnings == ["Route b has 2.5 runs, which are rounded up."]
    layer.assign(days="Mon").to_file(tmp_path / "lines.gpkg")
    with pytest.raises(InputError, match=r"feature 1: .* They hold 4, Mon"):
        read_routes(tmp_path / "lines.gpkg", web, timetabled=True)


def test_residents_of_another_town_are_refused(town, tmp_path):
    far = table(tmp_path / "far.csv", "lon,lat,population", [((90_000, 0), 5)])
    with pytest.raises(InputError, match="same town"):
        build_web(out=tmp_path / "web.gpkg", feed=town[0] / "feed", residents=far)


def test_a_place_far_from_every_stop_is_refused(town, tmp_path):
    places = table(tmp_path / "far.csv", "lon,lat,name,weight", [((0, 0), "Rail,1"), ((30e3, 0), "City,2")])
    inputs = {"feed": town[0] / "feed", "residents": town[0] / "residents.csv", "places": places}
    with pytest.raises(InputError, match=r"far from every stop: City \(25"):
        build_web(out=tmp_path / "web.gpkg", **inputs)
