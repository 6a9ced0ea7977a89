"""GTFS feeds as they are published, saved and mistyped."""

import shutil
from datetime import date

import pytest
from feeds import WEEKDAYS, lon_lat, write_feed
from towns import Log

from busweb.solver.base.errors import InputError
from busweb.solver.timetable.gtfs.reading import read_timetable

STOPS = {"A": ("駅前", 0, 0), "B": ("役場", 1000, 0), "C": ("病院", 4000, 0), "D": ("山", 0, 3000)}
TRIP = ("r", "weekday", "A 7:00, B 7:03, C 7:12")


def read(tmp_path, trips=(TRIP,), **details):
    log = Log()
    return read_timetable(write_feed(tmp_path / "feed", STOPS, trips, **details), log), " ".join(log.warnings)


def departures(trip):
    return tuple(trip.start_min + minutes for minutes in trip.pattern.depart_min)


def edited(tmp_path, file, old, new):
    path = write_feed(tmp_path / "feed", STOPS, [TRIP]) / file
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    return path.parent


@pytest.mark.parametrize(
    ("calls", "times", "said"),
    [
        ("A 7:00, B, C 7:12", (420, 423, 432), ""),
        ("A 7:00, B 7:03/7:04, C 7:12", (420, 424, 432), ""),
        ("A 23:58, B 0:01, C 0:10", (1438, 1441, 1450), ""),
        ("A 7:00, B 17:03, C 7:12", (420, 423, 432), "time runs backwards"),
    ],
)
def test_blank_and_wrong_times_are_filled_by_distance(tmp_path, calls, times, said):
    feed, warnings = read(tmp_path, [("r", "weekday", calls)])
    assert departures(feed.trips[0]) == pytest.approx(times)
    assert said in warnings and bool(said) == bool(warnings)


def test_the_commonest_week_is_read(tmp_path):
    calendar = [WEEKDAYS, "school,1,0,1,0,0,0,0,20250505,20250629", "sunday,0,0,0,0,0,0,1,20250407,20250629"]
    dates = ["service_id,date,exception_type", "weekday,20250505,2", "festival,2025/6/4,1"]
    trips = [("r", service, TRIP[2]) for service in ("weekday", "school", "sunday", "festival", "never")]
    feed, warnings = read(tmp_path, trips, calendar=calendar, calendar_dates=dates)
    days = [feed.calendar.weekdays(trip.service_id) for trip in feed.trips]
    assert days == [(0, 1, 2, 3, 4), (0, 2), (6,), (), ()]
    assert "festival" in feed.calendar.on(date(2025, 6, 4)).services
    assert feed.hours() == pytest.approx(0.2 * 7 / 5)
    assert "their 1 trips never run: never" in warnings


def test_frequencies_repeat_a_trip(tmp_path):
    rows = ["trip_id,start_time,end_time,headway_secs", 't0,09:00:00,10:00:00,"1,800"', "t0,15:00,15:01,600"]
    feed, _ = read(tmp_path, frequencies=rows)
    assert list(map(departures, feed.trips)) == [(540, 543, 552), (570, 573, 582), (900, 903, 912)]
    assert [trip.trip_id for trip in feed.trips] == ["t0_0900", "t0_0930", "t0_1500"]
    with pytest.raises(InputError, match="no bus could keep"):
        read(tmp_path, frequencies=[rows[0], "t0,09:00:00,10:00:00,0"])


def test_copies_booked_and_untimed_trips_are_pointed_out(tmp_path):
    trips = [TRIP, TRIP, ("taxi", "weekday", "A 8:00 20, D 8:30"), ("late", "weekday", "A 9:00, D")]
    feed, warnings = read(tmp_path, trips)
    assert feed.hours() == pytest.approx(0.9)
    assert "1 trips are exact copies of others on the same days, on r (1). They count, with 0.2" in warnings
    assert [trip.pattern.booked for trip in feed.trips] == [False, False, True]
    assert feed.unjudged == ("t3",)
    assert "do not count as running. Their routes are late (1)" in warnings


def test_variants_are_one_route_only_where_they_share_most_stops(tmp_path):
    names = {"a": "東線（朝）", "b": "東線（夕）", "c": "東線（山回り）"}
    trips = [("a", *TRIP[1:]), ("b", "weekday", "C 17:00, A 17:12"), ("c", "weekday", "A 9:00, D 9:10")]
    feed, _ = read(tmp_path, trips, routes=names)
    assert [route[:2] for route in feed.routes] == [("東線", ("a", "b")), ("東線（山回り）", ("c",))]


def test_readings_in_either_form(tmp_path):
    old = ["trans_id,lang,translation", "駅前,ja-Hrkt,えきまえ", "駅前,en,Station"]
    new = ["table_name,field_name,language,translation,record_id", "stops,stop_name,ja-Hrkt,えきまえ,A"]
    for translations in (old, new):
        feed, _ = read(tmp_path, translations=translations)
        assert [stop.reading for stop in feed.stops] == ["えきまえ", "", ""]


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("stop_times.txt", '"A",0', '"A",', "stop_sequence is blank or repeated"),
        ("stop_times.txt", '"C",2', '"C",0', "stop_sequence is blank or repeated"),
        ("stop_times.txt", "2,0,0\n", "2,0,0\nlost,,,A,1,0,0\n", "not in trips.txt, and are left out: lost"),
        ("stop_times.txt", "2,0,0\n", "2,0,0\nt0,,,Z,3,0,0\n", "does not place these stops"),
        ("stop_times.txt", "2,0,0\n", "2,0,0\nt0,,,,3,0,0\n", "serve an area on demand"),
        ("trips.txt", "t0,r\n", "t0,r\nr,weekday,empty,\n", "fewer than two stops, and they are left out"),
        ("routes.txt", "r,r,3\n", "", "routes.txt lacks these routes"),
        ("calendar.txt", WEEKDAYS, "", "taken to run daily"),
    ],
)
def test_what_is_mended_or_left_out_is_named(tmp_path, file, old, new, said):
    log = Log()
    (trip,) = read_timetable(edited(tmp_path, file, old, new), log).trips
    assert ([stop.stop_id for stop in trip.pattern.stops], trip.pattern.minutes) == (["A", "B", "C"], 12)
    assert len(log.warnings) == 1 and said in log.warnings[0]


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("stops.txt", '"D"', '"B"', "one stop_id to stops in different places: B"),
        ("stops.txt", "stop_lon,stop_lat", "stop_lat,stop_lon", "are not swapped"),
        ("stop_times.txt", "7:03:00,", "7.03,", r"stop_times.txt, row 3: 7.03 under arrival_time"),
        ("calendar.txt", "20250407", "4/7/2025", "under start_date is not a date"),
        ("routes.txt", "r,r,3", "r,Island ferry,4", "has no buses.*Island ferry"),
    ],
)
def test_what_cannot_be_read_one_way_is_refused(tmp_path, file, old, new, said):
    with pytest.raises(InputError, match=said):
        read_timetable(edited(tmp_path, file, old, new))


def test_files_as_a_spreadsheet_saves_them(tmp_path):
    folder = write_feed(tmp_path / "feed", STOPS | {"A": ("시청", 0, 0)}, [TRIP])
    for file in list(folder.iterdir()):
        header, rows = file.read_text("utf-8").replace(",", ";").replace(".", ",").split("\n", 1)
        text = f"Town bus\n\n{header.upper()}\n{rows.replace(':00;', ';')}"
        file.unlink()
        (folder / f"{file.stem.title()}.TXT").write_text(text, "cp949", "replace", newline="\r\n")
    feed = read_timetable(f"{folder}|encoding=cp949")
    assert feed.stops[0][:4] == ("A", "시청", *lon_lat(0, 0))
    assert departures(feed.trips[0]) == (420, 423, 432) and feed.calendar.first == date(2025, 4, 7)


def test_a_short_file_takes_the_code_page_of_the_others(tmp_path):
    folder = write_feed(tmp_path / "feed", STOPS, [TRIP], routes={"r": "櫟"})
    for file in (folder / "stops.txt", folder / "routes.txt"):
        file.write_text(file.read_text("utf-8"), "cp932")
    assert read_timetable(folder).routes[0].name == "櫟"


def test_a_zip_in_a_zip_is_read_and_two_feeds_need_a_choice(tmp_path):
    (portal := tmp_path / "portal").mkdir()
    shutil.make_archive(portal / "city", "zip", write_feed(tmp_path / "city", STOPS, [TRIP]))
    assert read_timetable(shutil.make_archive(tmp_path / "one", "zip", portal)).routes[0].name == "r"
    write_feed(portal / "village", STOPS, [("v", *TRIP[1:])])
    both = shutil.make_archive(tmp_path / "two", "zip", portal)
    with pytest.raises(InputError, match=r"village, city\.zip"):
        read_timetable(both)
    assert read_timetable(f"{both}|layername=village").routes[0].name == "v"


def test_two_routes_of_one_name_that_share_no_stop_stay_apart(tmp_path):
    trips = [("a", "weekday", "A 7:00, B 7:03"), ("b", "weekday", "C 7:00, D 7:20")]
    feed, _ = read(tmp_path, trips, routes={"a": "Community Bus", "b": "Community Bus"})
    assert [route.route_ids for route in feed.routes] == [("a",), ("b",)]


def test_a_depot_and_a_stop_of_trips_that_never_run_are_not_open(tmp_path):
    trips = [("r", "weekday", "A 7:00, B 7:03, C 7:12 11"), ("r", "never", "A 8:00, D 8:10")]
    feed, _ = read(tmp_path, trips)
    assert [stop.stop_id for stop in feed.open_stops] == ["A", "B"]


@pytest.mark.parametrize(
    ("route", "calls", "anywhere"),
    [
        ("0,0", [",", ",", ","], [(True, True)] * 2),
        ("1,3", [",", ",", ","], [(False, True)] * 2),
        (",", [",", "0,2", ","], [(False, False), (True, True)]),
        ("0,0", ["1,1", ",1", ","], [(False, False), (True, False)]),
        ("0,0", ["1,1", "1,1", ","], []),
    ],
)
def test_a_call_overrules_its_route_on_stopping_anywhere(tmp_path, route, calls, anywhere):
    folder = write_feed(tmp_path / "feed", STOPS, [TRIP])
    for name, cells in (("routes.txt", [route]), ("stop_times.txt", calls)):
        lines = zip(
            (folder / name).read_text("utf-8").split(), ["continuous_pickup,continuous_drop_off", *cells]
        )
        (folder / name).write_text("\n".join(map(",".join, lines)), "utf-8")
    assert list(read_timetable(folder).trips[0].pattern.on_request[:2]) == anywhere


def test_a_feeds_trains_are_ridden_and_are_not_its_buses(tmp_path):
    folder = write_feed(tmp_path / "feed", STOPS, [TRIP, ("rail", "weekday", "A 8:00, D 8:05")])
    (folder / "routes.txt").write_text("route_id,route_type\nr,3\nrail,2\n")
    feed = read_timetable(folder)
    assert [[trip.trip_id for trip in one.trips] for one in (feed, *feed.others)] == [["t0"], ["t1"]]
