"""The timetable's files: a feed that others accept and that reads back, tables and pages."""

import dataclasses
import io
import re
import zipfile
from pathlib import Path

import geopandas as gpd
import gtfs_guru
import gtfs_kit
import numpy as np
import pandas as pd
import pytest
import shapely
from fleets import wheel
from towns import Log, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.base.i18n import set_language
from busweb.solver.cli import main
from busweb.solver.commands.evaluate import evaluate
from busweb.solver.commands.timetable import make_timetable
from busweb.solver.demand.model import Demand
from busweb.solver.files.plan_file import read_plan, write_plan
from busweb.solver.files.routes_file import read_routes
from busweb.solver.files.web_file import read_web
from busweb.solver.models.score import given_plan
from busweb.solver.options.settings import Settings
from busweb.solver.options.timetable import FeedOptions, Service
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route
from busweb.solver.report.timetable_folder import write_timetable
from busweb.solver.scheduling import timing
from busweb.solver.scheduling.schedule import schedule
from busweb.solver.styles.colours import route_colours

POINTS = np.array([(x, y) for y in (3000.0, 0.0) for x in (0.0, 3000.0, 6000.0)])
LINKS = [(0, 1), (1, 2), (3, 4), (4, 5), (0, 3), (1, 4), (2, 5)]
NAMES = ("大字本町", "<b>Tom & Jo</b>", '=1+1, "two"\nlines', "病院前", "", "駅前")
ROUTES = [(0, 1, 4, 5), (2, 1, 0, 3), (5, 4, 1, 0), (4, 3)]


def plan_in(folder, crs="EPSG:6678", points=POINTS):
    """Four vehicles, of which the first and the third share a route, on roads that bend."""
    web = web_of(LINKS, [3.1] * 7, points)
    roads = shapely.linestrings([[points[a], (points[a] + points[b]) / 2 + 300, points[b]] for a, b in LINKS])
    web = dataclasses.replace(web, names=NAMES, shapes=dataclasses.replace(web.shapes, crs=crs, links=roads))
    write_plan(
        given_plan(
            Problem(web, Demand(9 - 9 * np.eye(6), True), Settings(model="direct", day_end="09:00")), ROUTES
        ),
        folder,
    )
    return folder


@pytest.fixture(scope="module", autouse=True)
def short_search():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(timing, "_MOVES_A_RUN", 20)
        yield


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    return plan_in(tmp_path_factory.mktemp("plan"))


@pytest.fixture(scope="module")
def out(plan, tmp_path_factory):
    folder = tmp_path_factory.mktemp("timetable")
    assert main(["timetable", "--plan", str(plan), "--out", str(folder)]) == 0
    return folder


@pytest.fixture
def japanese():
    yield
    set_language("en")


def table(folder, name):
    with zipfile.ZipFile(folder / "gtfs.zip") as feed:
        return pd.read_csv(io.BytesIO(feed.read(f"{name}.txt")), dtype=str, keep_default_na=False)


def errors(feed):
    return [notice.code for notice in gtfs_guru.validate(str(feed)).errors()]


def same_routes(first, second):
    return [min(list(route), list(route)[::-1]) for route in first] == [
        min(list(route), list(route)[::-1]) for route in second
    ]


def test_the_validator_passes_the_feed_and_fails_a_broken_one(out, tmp_path):
    assert errors(out / "gtfs.zip") == []
    with zipfile.ZipFile(out / "gtfs.zip") as feed:
        feed.extractall(tmp_path)
    table(out, "trips").assign(block_id="one bus").to_csv(tmp_path / "trips.txt", index=False)
    assert "block_trips_with_overlapping_stop_times" in errors(tmp_path)
    table(out, "stops")[1:].to_csv(tmp_path / "stops.txt", index=False)
    assert "foreign_key_violation" in errors(tmp_path)


def test_gtfs_kit_finds_the_trips_of_the_tables_along_the_roads(plan, out):
    feed = gtfs_kit.read_feed(out / "gtfs.zip", dist_units="m")
    found = feed.compute_trip_stats(compute_dist_from_shapes=True).set_index("trip_id")
    trips = pd.read_csv(out / "trips.csv").set_index("trip_id")
    assert found.start_time.to_dict() == (trips.departure + ":00").to_dict()
    assert (
        feed.trips.set_index("trip_id").block_id.to_dict()
        == ("vehicle_" + trips.vehicle.astype(str)).to_dict()
    )
    assert found.distance["r1_out_01"] == pytest.approx(
        read_plan(plan).problem.web.line_of(ROUTES[0]).length / 1000, rel=0.002
    )
    assert list("#" + feed.routes.route_color.str.lower()) == [route_colours(4)[place] for place in (0, 1, 3)]
    duties = pd.read_csv(out / "duties.csv")
    assert sorted(duties.trip_id.dropna()) == sorted(trips.index)
    assert 2 * pd.read_csv(out / "frequencies.csv").round_trips.sum() == len(trips)


def test_evaluate_reads_the_feed_back_with_a_shared_route_twice(plan, out, tmp_path):
    result = evaluate(
        plan / "inputs/web.gpkg",
        plan / "inputs/demand.csv",
        out / "gtfs.zip",
        tmp_path,
        settings=Settings(model="direct"),
    )
    assert same_routes(result["routes"], read_plan(plan).route_ids)
    assert result["summary"]["riders"] == pytest.approx(read_plan(plan).outcome.riders)


def test_what_was_not_given_is_marked_and_said(plan, tmp_path):
    log = Log()
    make_timetable(plan, tmp_path, monitor=log)
    agency = table(tmp_path, "agency").iloc[0]
    assert (agency.agency_name, agency.agency_timezone) == ("Placeholder Operator", "Asia/Tokyo")
    assert "--agency-name" in log.warnings[0] and "zone's node" in log.warnings[1]
    assert "estimated" in table(tmp_path, "feed_info").feed_version[0]


def test_the_operators_details_and_the_calendar(plan, tmp_path):
    log = Log()
    feed = FeedOptions(
        agency_name="Town Bus",
        agency_url="https://bus.example.org/時刻 表",
        days="monday-saturday",
        start_date="2027年4月1日",
        holidays="2027/5/3,20270502",
        public_holidays="none",
        time_zone="europe/london",
    )
    make_timetable(
        plan, tmp_path, feed=feed, service=Service(day_start="24:00", day_end="26:00"), monitor=log
    )
    assert errors(tmp_path / "gtfs.zip") == []
    assert not any("placeholder" in warning for warning in log.warnings)
    assert table(tmp_path, "agency").agency_timezone[0] == "Europe/London"
    assert "".join(table(tmp_path, "calendar").iloc[0][1:]) == "1111110" + "20270401" + "20280331"
    assert list(table(tmp_path, "calendar_dates").date) == ["20270503"]
    assert "25:00:00" < table(tmp_path, "stop_times").arrival_time.max() <= "26:00:00"


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"agency_url": "www.example.org"}, "whole address"),
        ({"time_zone": "JST"}, "such as Asia/Tokyo"),
        ({"start_date": "01/04/2027"}, "such as 2027-04-01"),
        ({"start_date": "2027-02-30"}, "such as 2027-04-01"),
        ({"start_date": "2027-04-03", "end_date": "2027-04-04"}, "no day of service"),
        ({"gtfs_jp": True, "agency_id": "123"}, "13 digits"),
    ],
)
def test_wrong_feed_options_are_refused_before_anything_is_written(plan, tmp_path, values, said):
    with pytest.raises(InputError, match=said):
        make_timetable(plan, tmp_path / "out", feed=FeedOptions(**values))
    assert not (tmp_path / "out").exists()


def test_gtfs_jp_has_readings_that_can_be_corrected(plan, tmp_path):
    def readings():
        rows = table(tmp_path, "translations").query("language == 'ja-Hrkt'")
        return dict(zip(zip(rows.field_name, rows.record_id), rows.translation))

    log, feed = Log(), FeedOptions(gtfs_jp=True, agency_id="1234567890123", fare_yen=200)
    make_timetable(plan, tmp_path, feed=feed, monitor=log)
    assert errors(tmp_path / "gtfs.zip") == []
    assert "guesses" in log.warnings[0]
    assert readings()["stop_name", "05"] == "えきまえ"
    assert {("stop_name", stop) for stop in table(tmp_path, "stops").stop_id} <= set(readings())
    assert list(table(tmp_path, "fare_attributes").iloc[0][1:3]) == ["200", "JPY"]
    assert (
        set(table(tmp_path, "routes").agency_id)
        == set(table(tmp_path, "agency_jp").agency_id)
        == {"1234567890123"}
    )
    stops = gpd.read_file(tmp_path / "stops.gpkg", layer="stops").assign(note="mine")
    stops.loc[0, "reading"] = "おおあざもとまち"
    stops.to_file(tmp_path / "stops.gpkg", layer="stops")
    make_timetable(plan, tmp_path, tmp_path / "stops.gpkg", feed=feed)
    assert readings()["route_long_name", "r1"] == "おおあざもとまち～えきまえ"
    assert "note" in gpd.read_file(tmp_path / "stops.gpkg", layer="stops")


def test_a_stop_layer_places_and_names_the_stops(plan, tmp_path):
    log = Log()
    points = {
        "Off the road": POINTS[5] + (250, -250),
        "Station": POINTS[5] + (-480, 120),
        "Lane": POINTS[3] - 400,
    }
    layer = gpd.GeoDataFrame(
        {"バス停名": list(points)}, geometry=shapely.points(list(points.values())), crs=6678
    )
    layer.to_crs(4326).to_file(tmp_path / "stops.geojson")
    make_timetable(plan, tmp_path / "out", tmp_path / "stops.geojson", monitor=log)
    stops = table(tmp_path / "out", "stops").set_index("stop_id")
    assert list(stops.stop_name[["00", "03", "05"]]) == ["大字本町", "Lane", "Station"]
    assert float(stops.stop_lon["05"]) == pytest.approx(layer.to_crs(4326).geometry.x[1], abs=1e-6)
    assert "calls there: Lane" in log.warnings[0] and "no stop in the layer" in log.warnings[1]
    assert errors(tmp_path / "out/gtfs.zip") == []
    loaded = read_plan(plan)
    assert same_routes(read_routes(tmp_path / "out/gtfs.zip", loaded.problem.web), loaded.route_ids)
    layer.set_crs(32630, allow_override=True).to_file(tmp_path / "far.gpkg")
    with pytest.raises(InputError, match="No point of"):
        make_timetable(plan, tmp_path / "out", tmp_path / "far.gpkg")


def test_two_nodes_on_one_spot_give_a_valid_feed_that_reads_back(tmp_path):
    plan = plan_in(tmp_path / "plan", points=np.array([*POINTS[:4], POINTS[1], POINTS[5]]))
    make_timetable(plan, tmp_path)
    assert errors(tmp_path / "gtfs.zip") == []
    loaded = read_plan(plan)
    assert same_routes(read_routes(tmp_path / "gtfs.zip", loaded.problem.web), loaded.route_ids)


def test_a_diagram_gets_timetables_and_a_reason_in_place_of_a_feed(plan, tmp_path):
    log, diagram = Log(), plan_in(tmp_path / "diagram", crs=None)
    make_timetable(plan, tmp_path)
    result = make_timetable(diagram, tmp_path, monitor=log)
    assert "timetable.html" in [Path(file).name for file in result["files"]]
    assert not (tmp_path / "gtfs.zip").exists()
    assert "no geographic coordinates" in log.warnings[0]
    with pytest.raises(InputError, match="no geographic coordinates"):
        make_timetable(diagram, tmp_path, feed=FeedOptions(gtfs_jp=True))


def test_the_pages_show_the_feeds_times_and_keep_names_as_text(out):
    page = (out / "timetable.html").read_text(encoding="utf-8")
    assert sorted(re.findall(r"<td>(\d\d:\d\d)</td>", page)) == sorted(
        table(out, "stop_times").departure_time.str[:5]
    )
    assert page.count("</section>") == page.count("estimated demand") == 4
    assert "&lt;b&gt;Tom &amp; Jo" in page and "<b>Tom" not in page + (out / "duties.html").read_text(
        encoding="utf-8"
    )
    assert pd.read_csv(out / "frequencies.csv").from_name[1].startswith("'=1+1")


def test_ids_that_differ_only_in_white_space_stay_apart(tmp_path):
    problem = wheel(centre="03")
    web = dataclasses.replace(problem.web, zone_ids=("a ", "a", "a_2", "03", " a", "b\tc", "b c", "07"))
    routes = [Route((0, 1, 2, 6, 2, 0, 5, 4, 3, 0), runs=2)]
    write_timetable(schedule(given_plan(dataclasses.replace(problem, web=web), routes)), tmp_path)
    stops = table(tmp_path, "stops").set_index("stop_id").stop_name
    assert stops.index.is_unique and len(stops) == 7
    assert list(stops[["a", "a_2", "b c"]]) == ["Zone 01", "Zone 02", "Zone 06"]


WIGHT = [
    "--zones",
    "zones.geojson",
    "--zone-id",
    "geo_code",
    "--centroids",
    "centroids.geojson",
    "--roads",
    "roads.geojson",
]
TAKATA = [
    "--zones",
    "small_areas_2015.geojson",
    "--zone-id",
    "KEY_CODE",
    "--population",
    "JINKO",
    "--merge-to",
    "25",
]


@pytest.mark.parametrize(
    ("town", "flags", "language", "time_zone", "words"),
    [
        ("wight", WIGHT, "en", "Europe/London", "All routes"),
        ("rikuzentakata", TAKATA, "ja", "Asia/Tokyo", "第1便"),
    ],
)
def test_real_towns(shared, tmp_path, monkeypatch, japanese, town, flags, language, time_zone, words):
    monkeypatch.chdir(shared / "data" / town)
    assert main(["web", *flags, "--off-road", "straight", "--out", str(tmp_path / "web.gpkg")]) == 0
    web, rng, routes = read_web(tmp_path / "web.gpkg"), np.random.default_rng(0), []
    for start in rng.permutation(web.zone_count)[:8].tolist():
        route = [start]
        while len(route) < 6 and (
            onward := [z for z in np.flatnonzero(web.link_between[route[-1]] >= 0) if z not in route]
        ):
            route.append(int(rng.choice(onward)))
        routes.append(tuple(route))
    plan = given_plan(Problem(web, Demand(1 - np.eye(web.zone_count)), Settings(model="direct")), routes)
    write_plan(plan, tmp_path)
    extra = ["--max-round-trips", "2", *(["--gtfs-jp"] if language == "ja" else [])]
    assert (
        main(["timetable", "--plan", str(tmp_path), "--out", str(tmp_path), "--language", language, *extra])
        == 0
    )
    assert errors(tmp_path / "gtfs.zip") == []
    assert list(table(tmp_path, "agency").iloc[0][-2:]) == [time_zone, language]
    assert words in (tmp_path / "timetable.html").read_text(encoding="utf-8")
    gpd.GeoSeries([web.line_of(route) for route in routes], crs=web.shapes.crs).to_crs(4326).to_file(
        tmp_path / "bare.geojson"
    )
    for file in ("gtfs.zip", "plan.gpkg", "bare.geojson"):
        assert same_routes(read_routes(tmp_path / file, web), plan.route_ids), file
