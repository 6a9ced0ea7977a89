"""A service plan's feed and pages on the sample town: poles, calendars, trains and sheets."""

import dataclasses
import datetime
import re
from itertools import pairwise

import gtfs_guru
import gtfs_kit
import pandas as pd
import pytest
from fleets import wheel

from busweb.solver import build_web, make_demand, make_timetable
from busweb.solver.base.errors import InputError
from busweb.solver.files.demand_file import read_demand
from busweb.solver.files.plan_file import write_plan
from busweb.solver.files.routes_file import read_routes
from busweb.solver.files.web_file import read_web
from busweb.solver.models.score import given_plan
from busweb.solver.options.settings import Settings
from busweb.solver.options.timetable import FeedOptions, Service
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import WORKING_DAYS, Route
from busweb.solver.scheduling.folder import write_timetable
from busweb.solver.scheduling.placing import place

pytestmark = pytest.mark.slow


def railway(folder, lon, lat):
    """A synthetic line on which trains pass the station at 07:40 and 17:20, and on Sundays at 08:00."""
    files = {
        "routes": ["route_id,route_type", "r,2"],
        "stops": [
            "stop_id,stop_name,stop_lon,stop_lat",
            f"a,Up,{lon - 1},{lat}",
            f"b,Town,{lon},{lat}",
            f"c,Down,{lon + 1},{lat}",
        ],
        "trips": ["route_id,service_id,trip_id", "r,w,1", "r,w,2", "r,s,3"],
        "calendar": [
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
            "w,1,1,1,1,1,0,0,20270401,20280331",
            "s,0,0,0,0,0,0,1,20270401,20280331",
        ],
        "stop_times": ["trip_id,stop_id,stop_sequence,arrival_time,departure_time"]
        + [
            f"{trip},{stop},{call},{hour + call - 1}:{minute}:00,{hour + call - 1}:{minute}:00"
            for trip, hour, minute in ((1, 7, "40"), (2, 17, "20"), (3, 8, "00"))
            for call, stop in enumerate("abc")
        ],
    }
    for name, lines in files.items():
        (folder / f"{name}.txt").write_text("\n".join(lines))
    return folder


@pytest.fixture(scope="module")
def town(sample, tmp_path_factory):
    """Two of today's routes kept, and the others planned afresh, one of them on two days a week."""
    folder = tmp_path_factory.mktemp("town")
    build_web(
        out=folder / "web.gpkg",
        feed=sample / "today.zip",
        residents=sample / "mesh.csv",
        places=sample / "places.csv",
    )
    make_demand(folder / "web.gpkg", None, folder / "demand.csv", gravity=True)
    web = read_web(folder / "web.gpkg")
    today = [
        route.converted(lambda ids: web.zones_named(ids, ""))
        for route in read_routes(sample / "today.zip", web, timetabled=True)
    ]
    fresh = [Route(route, runs=3, days=WORKING_DAYS if n else (1, 3)) for n, route in enumerate(today[2:])]
    problem = Problem(web, read_demand(folder / "demand.csv", web), Settings(model="service", vehicles=4))
    write_plan(given_plan(problem, [*today[:2], *fresh]), folder / "plan")
    station = pd.read_csv(sample / "places.csv").sort_values("weight").iloc[-1]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(place, "ITERATIONS_A_RUN", 200)
        result = make_timetable(
            folder / "plan",
            folder / "out",
            service=Service(saturday_runs=2, arrive_by="Town@7:00-8:30", leave_after="Town@17:00～18:00"),
            feed=FeedOptions(
                start_date="2027-04-01",
                public_holidays="jp",
                extra_days="2027-05-05,2027-05-09",
                gtfs_jp=True,
            ),
            trains=railway(tmp_path_factory.mktemp("railway"), station.lon, station.lat),
        )
    return folder, result, gtfs_kit.read_feed(folder / "out/gtfs.zip", dist_units="m")


def test_the_feed_is_valid_and_has_the_plans_routes_and_hours(town):
    folder, result, feed = town
    assert [notice.code for notice in gtfs_guru.validate(str(folder / "out/gtfs.zip")).errors()] == []
    assert len(feed.routes) == 8 and feed.agency.agency_timezone[0] == "Asia/Tokyo"
    hours = feed.compute_trip_stats().set_index("trip_id").duration
    week = sum(hours[feed.get_trips(f"2027060{day}").trip_id].sum() for day in (1, 2, 3, 4, 7))
    assert week / 5 == pytest.approx(result["service_min"] / 60)
    assert "as in the plan" in result["sentences"][2]


def test_each_hop_leaves_from_the_pole_that_it_does_today(town, sample):
    def hops(feed):
        names = feed.stops.set_index("stop_id").stop_name
        calls = feed.stop_times.sort_values("stop_sequence").groupby("trip_id").stop_id
        return {(names[a], names[b]): a for _, stops in calls for a, b in pairwise(stops)}

    today, planned = hops(gtfs_kit.read_feed(sample / "today.zip", dist_units="m")), hops(town[2])
    both = today.keys() & planned.keys()
    assert len(both) > 50 and all(planned[hop] == today[hop] for hop in both)


def test_holidays_added_days_and_saturdays(town):
    feed = town[2]

    def runs(day):
        trips = feed.get_trips(f"{datetime.date(2027, 5, day):%Y%m%d}")
        return trips[trips.direction_id == 1].route_id.value_counts().to_dict()

    assert runs(3) == runs(4) == {}
    assert runs(6)["r3"] == 3 and "r3" not in runs(7)
    assert runs(5) == runs(9) == runs(7) and runs(7)["r4"] == 3 and runs(8)["r4"] == 2


def test_the_picked_trains_of_a_working_day_are_met(town):
    rows = pd.read_csv(town[0] / "out/wishes.csv")
    met = rows[rows.met].groupby("train").arrival
    assert set(rows.train) == set(met.groups) == {"the 07:40 train to Down", "the 17:20 train from Up"}
    assert met.max()["the 07:40 train to Down"] < "07:40" and met.min()["the 17:20 train from Up"] > "17:20"


def test_each_poles_sheet_has_its_departures_and_the_routes_pages_every_call(town):
    folder, _, feed = town
    calls = feed.stop_times[feed.stop_times.pickup_type == 0]
    found = [
        (re.search(r"Stop id: (.*?)<", sheet)[1], f"{int(hour):02}:{minute}:00")
        for sheet in (folder / "out/stops.html").read_text(encoding="utf-8").split("<section>")[1:]
        for hour, row in re.findall(r"<tr><th>(\d+)</th>(.*)</tr>", sheet)
        for minute in re.findall(r"\d\d", row)
    ]
    assert sorted(found) == sorted(zip(calls.stop_id, calls.departure_time))
    printed = re.findall(r"<td>(\d\d:\d\d)</td>", (folder / "out/timetable.html").read_text(encoding="utf-8"))
    assert sorted(printed) == sorted(feed.stop_times.departure_time.str[:5])


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"service": Service(arrive_by="Town@7:00-8:00")}, "railway's feed too"),
        ({"feed": FeedOptions(public_holidays="Nippon")}, "such as JP"),
        ({"feed": FeedOptions(days="weekends")}, "working days"),
        ({"feed": FeedOptions(holidays="2027-05-05", extra_days="2027-05-05")}, "both"),
    ],
)
def test_wrong_options_are_refused(town, tmp_path, options, said):
    with pytest.raises(InputError, match=said):
        make_timetable(town[0] / "plan", tmp_path, **options)


def test_ids_that_differ_only_in_white_space_stay_apart(tmp_path):
    problem = wheel(centre="03")
    web = dataclasses.replace(problem.web, zone_ids=("a ", "a", "a_2", "03", " a", "b\tc", "b c", "07"))
    routes = [Route((0, 1, 2, 6, 2, 0, 5, 4, 3, 0), runs=2)]
    write_timetable(given_plan(dataclasses.replace(problem, web=web), routes), tmp_path)
    stops = gtfs_kit.read_feed(tmp_path / "gtfs.zip", dist_units="m").stops.set_index("stop_id").stop_name
    assert stops.index.is_unique and len(stops) == 7
    assert list(stops[["a", "a_2", "b c"]]) == ["Zone 01", "Zone 02", "Zone 06"]
