"""A plan's feed is an edit of today's: what the plan does not replace stays."""

import json
from collections import Counter
from datetime import date, timedelta

import geopandas as gpd
import gtfs_guru
import pandas as pd
import pytest
from feeds import write_feed
from valley import HOLIDAYS, STOPS, TRIPS, Zip, runs, trip, valley_feed

from busweb.solver import (
    FeedOptions,
    InputError,
    Service,
    Settings,
    compare,
    evaluate,
    make_plan,
    make_timetable,
)

MONDAY, SATURDAY, SUNDAY = (date(2025, 6, day) for day in (2, 7, 8))
YEAR = [date(2025, 4, 1) + timedelta(day) for day in range(365)]


def errors(path):
    return Counter(notice.code for notice in gtfs_guru.validate(str(path)).errors())


def scored(valley, routes, out, **settings):
    return evaluate(
        valley / "web.gpkg",
        valley / "demand.csv",
        routes,
        out,
        settings=Settings(model="service", **settings),
    )


@pytest.fixture(scope="module")
def plan(valley, tmp_path_factory):
    """The north route and the taxi are kept. The east one gets new times, and a circuit runs on two days."""
    folder = tmp_path_factory.mktemp("edited")
    today = scored(valley, valley / "today.zip", folder / "today")
    today["routes"].append(list("TMFMT"))
    today["runs"] = [4, *today["runs"][1:], 2]
    today["days"] = [[0, 1, 2, 3, 4]] * 3 + [[1, 3]]
    (folder / "today/edited.json").write_text(json.dumps(today))
    scored(valley, folder / "today/edited.json", folder / "plan", current=valley / "today.zip", vehicles=2)
    return folder / "plan"


def published(plan, out, service=None, **options):
    make_timetable(plan, out, service=service, feed=FeedOptions(**options))
    assert not errors(out / "gtfs.zip")
    return Zip(out / "gtfs.zip")


def routes_on(feed, day):
    return Counter(row["route_id"] for row in feed.on(day))


def test_todays_feed_comes_back_as_it_was(valley, plan):
    today, back = Zip(valley / "today.zip"), Zip(plan.parent / "today/timetable/gtfs.zip")
    assert {name for name in back.files if back.files[name] != today.files.get(name)} <= {
        "routes",
        "feed_info",
    }
    assert Zip(plan / "inputs/today.zip").files == today.files


def test_a_plan_replaces_only_the_working_days_trips_of_the_routes_that_it_drops(valley, plan):
    today, feed = Zip(valley / "today.zip"), Zip(plan / "timetable/gtfs.zip")
    assert not errors(plan / "timetable/gtfs.zip")
    for table in ("agency", "fare_attributes", "translations", "office_jp", "stops"):
        assert feed.files[table] == today.files[table]
    for trip_id in (row["trip_id"] for row in feed.trips[:13]):
        assert all(new.items() >= old.items() for new, old in zip(feed.calls[trip_id], today.calls[trip_id]))
    for day in (YEAR[0] - timedelta(1), *YEAR, YEAR[-1] + timedelta(1)):
        if day.weekday() > 4 or day in HOLIDAYS or day not in YEAR:
            assert feed.ids_on(day) == today.ids_on(day)
        else:
            circuit = {"r4": 2} if day.weekday() in (1, 3) else {}
            assert routes_on(feed, day) == {"north": 6, "taxi": 1, "r1": 8, **circuit}


def test_new_trips_have_a_fare_a_shape_and_a_sign_that_says_where_they_go(plan):
    feed = Zip(plan / "timetable/gtfs.zip")
    new = [row for row in feed.trips if row["route_id"] in ("r1", "r4")]
    assert {row["trip_headsign"] for row in new} == {"Head", "Town", "Town via Ford"}
    assert {row["shape_id"] for row in new} == {row["shape_id"] for row in feed.rows("shapes")}
    assert {("bus", "r1"), ("bus", "r4")} <= {
        (row["fare_id"], row["route_id"]) for row in feed.rows("fare_rules")
    }


def test_riders_and_cost_are_one_figure_everywhere(valley, plan, tmp_path):
    summary = json.loads((plan / "plan.json").read_bytes())["summary"]
    result = make_timetable(plan, tmp_path / "again")
    before, after = compare(valley / "today.zip", tmp_path / "compared", plan)["services"]
    assert Zip(tmp_path / "again/gtfs.zip").files == Zip(plan / "timetable/gtfs.zip").files
    assert (after["riders"], before["riders"]) == pytest.approx(
        (summary["riders"], summary["today"]["riders"])
    )
    assert (after["cost"], result["cost"]) == pytest.approx((summary["cost"],) * 2)
    assert summary["cost"] == pytest.approx(520.9 * (summary["vehicle_km"] + result["empty_km"]), rel=1e-4)
    assert result["empty_km"] > 0


def test_another_year_has_its_own_holidays_and_todays_weekends(plan, tmp_path):
    feed, today = published(plan, tmp_path, start_date="2027-04-01"), Zip(plan / "timetable/gtfs.zip")
    pairs = {"2027-06-07": MONDAY, "2027-06-12": SATURDAY, "2028-03-26": SUNDAY, "2027-07-19": HOLIDAYS[1]}
    for text, like in pairs.items():
        assert routes_on(feed, date.fromisoformat(text)) == routes_on(today, like)
    assert not any(feed.on(day) for day in (MONDAY, date(2027, 3, 31), date(2028, 4, 3)))


def test_closed_and_added_days_and_a_saturday_of_its_own(plan, tmp_path):
    options = {"holidays": "2025-06-04", "extra_days": "2025-06-15,2025-05-05"}
    feed = published(plan, tmp_path, Service(saturday_runs=2), **options)
    assert not feed.on(date(2025, 6, 4))
    assert feed.ids_on(date(2025, 6, 15)) == feed.ids_on(HOLIDAYS[0]) == feed.ids_on(MONDAY)
    assert (routes_on(feed, SATURDAY), routes_on(feed, SUNDAY)) == ({"r1": 4}, {"east": 2})


def test_daily_routes_take_the_weekend_and_the_operator_can_be_renamed(plan, tmp_path):
    details = {"agency_name": "町営バス", "agency_id": "1234567890123", "fare_yen": 100}
    feed = published(plan, tmp_path, days="daily", gtfs_jp=True, **details)
    assert routes_on(feed, SATURDAY) == routes_on(feed, SUNDAY) == {"r1": 8}
    assert [tuple(row.values())[:3] for row in feed.rows("agency")] == [
        ("1234567890123", "町営バス", "https://a.org")
    ]
    assert [row["price"] for row in feed.rows("fare_attributes")] == ["100"]
    assert {row["route_id"] for row in feed.rows("fare_rules")} == {row["route_id"] for row in feed.trips}


def test_a_stop_layer_renames_todays_poles_and_does_not_move_them(valley, plan, tmp_path):
    stops = gpd.read_file(plan / "timetable/stops.gpkg", layer="stops").replace({"name": {"Head": "Spring"}})
    stops.set_geometry(stops.translate(*[0.0002 if stops.crs.is_geographic else 20] * 2)).to_file(
        tmp_path / "stops.gpkg"
    )
    make_timetable(plan, tmp_path / "out", tmp_path / "stops.gpkg")
    feed, today = Zip(tmp_path / "out/gtfs.zip"), Zip(valley / "today.zip")
    assert [row["stop_name"] for row in feed.rows("stops")] == [
        "Town",
        "Mill",
        "Ford",
        "Spring",
        "Hill",
        "Farm",
    ]
    assert [float(row["stop_lon"]) for row in feed.rows("stops")] == pytest.approx(
        [float(row["stop_lon"]) for row in today.rows("stops")], abs=1e-6
    )
    assert "Spring" in {row["trip_headsign"] for row in feed.trips} and not errors(tmp_path / "out/gtfs.zip")


def test_the_picked_trains_of_a_working_day_are_met(plan, tmp_path):
    stations = {"U": ("Up", 6000, -9000), "S": ("Halt", 6000, 100), "D": ("Down", 6000, 9000)}
    trains = [trip("rail", "USD", start) for start in (7 * 60 + 55, 15 * 60 + 15)]
    write_feed(tmp_path / "rail", stations, [*trains, trip("rail", "USD", 8 * 60 + 10, "never")])
    service = Service(arrive_by="Halt@7:00-8:30", leave_after="Halt@15:00～16:00")
    result = make_timetable(plan, tmp_path, service=service, trains=tmp_path / "rail")
    rows = pd.read_csv(tmp_path / "wishes.csv").query("met").set_index("train").arrival
    assert "07:24" <= rows["the 08:00 train to Down"] <= "07:54"
    assert "15:26" <= rows["the 15:20 train from Up"] <= "15:56"
    assert len(rows) == 2 and not result["unmet_wishes"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"service": Service(arrive_by="Town@7:00-8:00")}, "railway's feed too"),
        ({"feed": FeedOptions(public_holidays="Nippon")}, "such as JP"),
        ({"feed": FeedOptions(days="weekends")}, "working days"),
        ({"feed": FeedOptions(holidays="2025-05-05", extra_days="2025-05-05")}, "both"),
    ],
)
def test_wrong_options_are_refused(plan, tmp_path, options, said):
    with pytest.raises(InputError, match=said):
        make_timetable(plan, tmp_path, **options)


def test_a_search_holds_the_booked_route_and_a_plan_of_its_plan_still_has_todays_feed(valley, tmp_path):
    today, current = Zip(valley / "today.zip"), valley / "today.zip"
    for out in (tmp_path / "first", tmp_path / "second"):
        settings = Settings(model="service", current=current, hours=4, time_limit_s=1)
        make_plan(valley / "web.gpkg", valley / "demand.csv", out, settings=settings)
        feed, current = Zip(out / "timetable/gtfs.zip"), out
        assert feed.ids_on(SATURDAY) == today.ids_on(SATURDAY) and routes_on(feed, MONDAY)["taxi"] == 1
        assert feed.files["agency"] == today.files["agency"]


def test_a_plan_that_keeps_no_route_hands_on_todays_feed(valley, tmp_path):
    today = valley_feed(tmp_path / "today", TRIPS[:-1])
    first = scored(valley, [list("HFMTIA")], tmp_path / "first", current=today)["summary"]
    second = scored(valley, [list("FMTIA")], tmp_path / "second", current=tmp_path / "first")["summary"]
    assert second["today"]["cost"] == pytest.approx(first["cost"], rel=0.02)
    feed = Zip(tmp_path / "second/timetable/gtfs.zip")
    assert feed.ids_on(SATURDAY) == Zip(today).ids_on(SATURDAY) and routes_on(feed, MONDAY) == {"r1": 4}


def test_given_routes_run_all_week_beside_todays_taxi_where_today_has_few_days(valley, tmp_path):
    trips = [trip("east", "TMF", 8 * 60, "market"), trip("taxi", "AIT", 10 * 60, "market", "20")]
    today = write_feed(tmp_path / "today", STOPS, trips, ["market,0,1,0,0,0,0,0,20250401,20260331"])
    scored(valley, [list("TMFH")], tmp_path, current=today)
    feed = Zip(tmp_path / "timetable/gtfs.zip")
    assert (routes_on(feed, MONDAY), routes_on(feed, YEAR[7])) == ({"r1": 4}, {"r1": 4, "taxi": 1})


def test_days_that_take_more_than_the_fleet_are_named(valley, tmp_path):
    today = valley_feed(tmp_path / "today", [*TRIPS[:-1], *runs("north", "TIA", (8,), "saturday")])
    scored(valley, [list("TMFH")], tmp_path, current=today, vehicles=1)
    [warning] = make_timetable(tmp_path, tmp_path / "times")["duty_warnings"]
    assert f"On {52 + len(HOLIDAYS)} days" in warning and "up to 2 vehicles" in warning


def test_riders_follow_the_clock(valley, tmp_path):
    def boardings(name, *trips):
        result = scored(valley, valley_feed(tmp_path / name, trips), tmp_path / f"{name}.plan")
        return [route["riders"] for route in result["route_figures"]]

    assert boardings("night", *runs("east", "TMFH", (2, 3))) == [0]
    trunk = [trip("trunk", "FMT", 8 * 60), trip("trunk", "TMF", 12 * 60)]
    met = boardings("met", *trunk, trip("feeder", "HF", 7 * 60 + 53), trip("feeder", "FH", 12 * 60 + 12))
    missed = boardings(
        "missed", *trunk, trip("feeder", "HF", 7 * 60 + 56), trip("feeder", "FH", 12 * 60 + 12)
    )
    assert met[1] > 0 and missed[1] == 0 and met[0] == pytest.approx(missed[0] + met[1], rel=1e-4)


@pytest.mark.parametrize(
    ("options", "runs"), [({}, False), ({"public_holidays": "none"}, True), ({"days": "daily"}, True)]
)
def test_a_new_weekday_service_in_japan_rests_on_public_holidays(valley, tmp_path, options, runs):
    scored(valley, [list("TMF")], tmp_path / "plan")
    make_timetable(tmp_path / "plan", tmp_path / "out", feed=FeedOptions(start_date="2027-04-01", **options))
    feed = Zip(tmp_path / "out/gtfs.zip")
    assert feed.on(date(2027, 5, 12)) and bool(feed.on(date(2027, 5, 5))) == runs
