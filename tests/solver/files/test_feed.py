"""GTFS feeds as they are published, saved and mistyped."""

import shutil
from datetime import date

import pytest
from feeds import WEEKDAYS, lon_lat, write_feed
from towns import Log

from busweb.solver.base.errors import InputError
from busweb.solver.files.gtfs.reading import read_feed
from busweb.solver.files.gtfs.remarks import daily_hours

STOPS = {"A": ("駅前", 0, 0), "B": ("役場", 1000, 0), "C": ("病院", 4000, 0), "D": ("山", 0, 3000)}
TRIP = ("r", "weekday", "A 7:00, B 7:03, C 7:12")


def read(tmp_path, trips=(TRIP,), **details):
    log = Log()
    return read_feed(write_feed(tmp_path / "feed", STOPS, trips, **details), log), " ".join(log.warnings)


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
    assert feed.trips[0].depart_min == pytest.approx(times)
    assert said in warnings and bool(said) == bool(warnings)


def test_the_busiest_ordinary_week_is_read(tmp_path):
    calendar = [WEEKDAYS, "school,1,0,1,0,0,0,0,20250505,20250629", "sunday,0,0,0,0,0,0,1,20250407,20250629"]
    dates = ["service_id,date,exception_type", "weekday,20250505,2", "festival,2025/6/4,1"]
    trips = [("r", service, TRIP[2]) for service in ("weekday", "school", "sunday", "festival", "never")]
    feed, warnings = read(tmp_path, trips, calendar=calendar, calendar_dates=dates)
    assert feed.week == date(2025, 5, 12)
    assert [trip.days for trip in feed.trips] == [(0, 1, 2, 3, 4), (0, 2), (6,), (), ()]
    assert daily_hours(feed.trips) == pytest.approx(0.2 * 7 / 5)
    assert "their 1 trips never run: never" in warnings


def test_frequencies_repeat_a_trip(tmp_path):
    rows = ["trip_id,start_time,end_time,headway_secs", 't0,09:00:00,10:00:00,"1,800"', "t0,15:00,15:01,600"]
    feed, _ = read(tmp_path, frequencies=rows)
    assert [trip.arrive_min for trip in feed.trips] == [(540, 543, 552), (570, 573, 582), (900, 903, 912)]
    with pytest.raises(InputError, match="no bus could keep"):
        read(tmp_path, frequencies=[rows[0], "t0,09:00:00,10:00:00,0"])


def test_copies_booked_and_untimed_trips_are_pointed_out(tmp_path):
    trips = [TRIP, TRIP, ("taxi", "weekday", "A 8:00 20, D 8:30"), ("late", "weekday", "A 9:00, D")]
    feed, warnings = read(tmp_path, trips)
    assert daily_hours(feed.trips) == pytest.approx(0.9)
    assert "1 trips are exact copies of others on the same days, on r (1). They count, with 0.2" in warnings
    assert "booked by phone at some or all of their stops, on taxi (1)" in warnings
    assert "do not count as running. Their routes are late (1)" in warnings


def test_variants_are_one_route_only_where_they_share_most_stops(tmp_path):
    names = {"a": "東線（朝）", "b": "東線（夕）", "c": "東線（山回り）"}
    trips = [("a", *TRIP[1:]), ("b", "weekday", "C 17:00, A 17:12"), ("c", "weekday", "A 9:00, D 9:10")]
    feed, _ = read(tmp_path, trips, routes=names)
    assert [(route.name, len(route.trips)) for route in feed.routes] == [("東線", 2), ("東線（山回り）", 1)]


def test_readings_and_fares(tmp_path):
    fares = ["fare_id,price,currency_type", "a,200,JPY", "b,100,JPY", "c,200,JPY"]
    old = ["trans_id,lang,translation", "駅前,ja-Hrkt,えきまえ", "駅前,en,Station"]
    new = ["table_name,field_name,language,translation,record_id", "stops,stop_name,ja-Hrkt,えきまえ,A"]
    for translations in (old, new):
        feed, _ = read(tmp_path, fare_attributes=fares, translations=translations)
        assert [stop.reading for stop in feed.stops.values()] == ["えきまえ", "", ""]
        assert feed.fares == ((100, "JPY"), (200, "JPY"))


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("stop_times.txt", '"A",0', '"A",', "stop_sequence is blank or repeated"),
        ("stop_times.txt", '"C",2', '"C",0', "stop_sequence is blank or repeated"),
        ("stop_times.txt", "2,0,0\n", "2,0,0\nlost,,,A,1,0,0\n", "not in trips.txt, and are left out: lost"),
        ("stop_times.txt", "2,0,0\n", "2,0,0\nt0,,,Z,3,0,0\n", "does not place these stops"),
        ("stop_times.txt", "2,0,0\n", "2,0,0\nt0,,,,3,0,0\n", "calls with no stop_id"),
        ("trips.txt", "t0,r\n", "t0,r\nr,weekday,empty,\n", "fewer than two stops, and they are left out"),
        ("routes.txt", "r,r,3\n", "", "routes.txt lacks these routes"),
        ("calendar.txt", WEEKDAYS, "", "taken to run daily"),
    ],
)
def test_what_is_mended_or_left_out_is_named(tmp_path, file, old, new, said):
    log = Log()
    (trip,) = read_feed(edited(tmp_path, file, old, new), log).trips
    assert (trip.stop_ids, trip.minutes) == (("A", "B", "C"), 12)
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
        read_feed(edited(tmp_path, file, old, new))


def test_files_as_a_spreadsheet_saves_them(tmp_path):
    folder = write_feed(tmp_path / "feed", STOPS | {"A": ("시청", 0, 0)}, [TRIP])
    for file in list(folder.iterdir()):
        header, rows = file.read_text("utf-8").replace(",", ";").replace(".", ",").split("\n", 1)
        text = f"Town bus\n\n{header.upper()}\n{rows.replace(':00;', ';')}"
        file.unlink()
        (folder / f"{file.stem.title()}.TXT").write_text(text, "cp949", "replace", newline="\r\n")
    feed = read_feed(f"{folder}|encoding=cp949")
    assert feed.stops["A"][:3] == ("시청", *lon_lat(0, 0))
    assert feed.trips[0].depart_min == (420, 423, 432) and feed.week


def test_a_short_file_takes_the_code_page_of_the_others(tmp_path):
    folder = write_feed(tmp_path / "feed", STOPS, [TRIP], routes={"r": "櫟"})
    for file in (folder / "stops.txt", folder / "routes.txt"):
        file.write_text(file.read_text("utf-8"), "cp932")
    assert read_feed(folder).routes[0].name == "櫟"


def test_a_zip_in_a_zip_is_read_and_two_feeds_need_a_choice(tmp_path):
    (portal := tmp_path / "portal").mkdir()
    shutil.make_archive(portal / "city", "zip", write_feed(tmp_path / "city", STOPS, [TRIP]))
    assert read_feed(shutil.make_archive(tmp_path / "one", "zip", portal)).routes[0].name == "r"
    write_feed(portal / "village", STOPS, [("v", *TRIP[1:])])
    both = shutil.make_archive(tmp_path / "two", "zip", portal)
    with pytest.raises(InputError, match=r"village, city\.zip"):
        read_feed(both)
    assert read_feed(f"{both}|layername=village").routes[0].name == "v"
