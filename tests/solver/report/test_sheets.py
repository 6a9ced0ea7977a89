"""The printed sheets say what the feed says, to residents and to drivers."""

import csv
import html
import re
from itertools import pairwise

import pytest
from feeds import WEEKDAYS, write_feed

from busweb.solver.operation.duties import plan_duties
from busweb.solver.operation.rules import read_rules
from busweb.solver.operation.ways import Ways
from busweb.solver.report.sheets.grid import grids_of
from busweb.solver.report.sheets.writing import duty_sentences, write_duty_files, write_timetable_pages
from busweb.solver.timetable.gtfs.reading import read_timetable

STOPS = {"A": ("Station", 0, 0), "B": ("Clinic", 2000, 0), "C": ("School", 4000, 0), "D": ("Hill", 6000, 0)}
AGENCY = ["agency_name,agency_timezone,agency_phone", "Town Bus,Asia/Tokyo,0123-45"]
OUT, BACK = "A 8:00, B 8:10, C 8:20, D 8:30", "D 9:00, C 9:10, B 9:20, A 9:30"


@pytest.fixture
def town(tmp_path):
    def read(trips, stops=STOPS, **more):
        trips = [("Red", "weekday", one) if isinstance(one, str) else one for one in trips]
        return read_timetable(write_feed(tmp_path / "feed", stops, trips, **{"agency": AGENCY, **more}))

    return read


def sheets(path):
    """The text of each, with one space between cells."""
    sections = path.read_text(encoding="utf-8").split("<section>")[1:]
    return [" ".join(html.unescape(re.sub("<[^>]*>", " ", one)).split()) for one in sections]


def printed(timetable, folder, **more):
    write_timetable_pages(timetable, folder, **more)
    return sheets(folder / "timetable.html"), sheets(folder / "stops.html")


def table(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def operated(timetable, folder, **more):
    operation = plan_duties(timetable, read_rules("jp"), Ways(timetable.patterns))
    write_duty_files(operation, timetable.feed, folder, **more)
    return operation


def test_variants_share_a_grid_and_directions_do_not(town):
    out, back = grids_of(town([OUT, BACK, "A 7:00, C 7:15, D 7:25", "B 10:00, C 10:10"]).trips)
    assert [stop.stop_id for stop in out.stops] == list("ABCD") == [stop.stop_id for stop in back.stops][::-1]
    assert out.calls == ((0, None, 1, 2), (0, 1, 2, 3), (None, 0, 1, None))


def test_a_trip_on_a_circuits_second_half_is_drawn_there(town):
    (grid,) = grids_of(town(["A 8:00, B 8:10, C 8:20, D 8:30, B 8:40, A 8:50", "B 7:00, A 7:10"]).trips)
    assert grid.calls[0] == (None, None, None, None, 0, 1)


def test_a_route_and_a_pole_show_the_feeds_times_operator_and_fare(town, tmp_path):
    timetable = town(
        [OUT, BACK, "A 23:50, C 24:05/24:07, D 24:20/24:30"],
        fare_attributes=["fare_id,price,currency_type", "flat,1200,JPY"],
        calendar_dates=["service_id,date,exception_type", "weekday,20250505,2", "weekday,20250510,1"],
    )
    (route,), poles = printed(timetable, tmp_path, notes=["A note."], marked=["t2"])
    assert "No. 2 ★ Station 08:00 23:50 Clinic 08:10 | School 08:20 24:07 Hill 08:30 24:20" in route
    assert [pole.split()[0] for pole in poles] == ["Clinic", "Hill", "School", "Station"]
    assert "24 07 ★" in poles[2] and "To Hill Next stop: Hill" in poles[2]
    for sheet in (route, poles[2]):
        assert "Town Bus 7 Apr 2025 to 27 Jun 2025" in sheet and "A note." in sheet
        assert "No service on 5 May." in sheet and "also run on 10 May." in sheet
        assert "1,200 yen" in sheet and "after midnight" in sheet


def test_bookings_are_marked_on_every_page(town, tmp_path):
    timetable = town([("Taxi", "weekday", "A 12:00 20, D 12:20"), "A 8:00, B 8:10 22, C 8:20, D 8:30"])
    (overview, *routes), poles = printed(timetable, tmp_path)
    operated(timetable, tmp_path)
    said, duty = "☎ Only if booked by telephone: 0123-45", sheets(tmp_path / "duties.html")[1]
    assert "12:00 ☎" in overview and "08:00 ☏" in overview and "Taxi ☎" in duty and "Red ☏" in duty
    assert "No. 1 ☎" in " ".join(routes) and "Station 08:00 Clinic 08:10 ☎ School" in " ".join(routes)
    assert all(said in sheet for sheet in (overview, *routes, duty))
    assert [said in pole for pole in poles] == [True, False, True]


def test_seasons_and_weekdays_are_remarks_and_the_weekend_has_its_own_table(town, tmp_path):
    calendar = [
        WEEKDAYS,
        "spring,1,1,1,1,1,0,0,20250407,20250516",
        "summer,1,1,1,1,1,0,0,20250519,20250629",
        "tuesday,0,1,0,0,0,0,0,20250407,20250629",
        "weekend,0,0,0,0,0,1,1,20250407,20250629",
    ]
    hours = [("weekday", 7), ("spring", 8), ("summer", 8), ("spring", 9), ("tuesday", 10), ("weekend", 11)]
    trips = [("Red", service, f"A {hour}:00, D {hour}:30") for service, hour in hours]
    (route,), _ = printed(town(trips, calendar=calendar), tmp_path)
    assert "No. 1 No. 2 No. 3 A No. 4 B Station 07:00 08:00 09:00 10:00" in route
    assert "A Only Mon–Fri (7 Apr–16 May). B Only Tue." in route
    assert "Sat, Sun Stop No. 1 Station 11:00" in route


def test_a_few_days_off_are_named(town, tmp_path):
    timetable = town(
        [OUT, ("Red", "term", "A 15:00, B 15:10, C 15:20, D 15:30")],
        calendar=[WEEKDAYS, WEEKDAYS.replace("weekday", "term")],
        calendar_dates=["service_id,date,exception_type", "term,20250502,2", "term,20250505,2"],
    )
    assert "A Not on 2 May–5 May." in printed(timetable, tmp_path)[0][0]


def test_through_runs_requests_and_provisional_stops_are_told(town, tmp_path):
    timetable = town(["A 8:00, B 8:10 10, C 8:20", ("Blue", "weekday", "C 8:20, D 8:30")])
    first, other = timetable.trips
    stops = (first.pattern.stops[0]._replace(description="Provisional position"), *first.pattern.stops[1:])
    pattern = first.pattern._replace(stops=stops, on_request=((False, False), (True, True), (False, False)))
    routes, poles = printed(timetable.edited([first._replace(pattern=pattern), other]), tmp_path)
    (route,) = (one for one in routes if one.startswith("Red"))
    assert "Sets down only." in route and not any(pole.startswith("Clinic") for pole in poles)
    for sheet in (route, poles[-1]):
        assert "Goes on as Blue to Hill" in sheet and "Clinic – School" in sheet and "provisional" in sheet
    assert "provisional" not in poles[0]


def test_users_text_stays_text(town, tmp_path):
    stops = STOPS | {"A": ("<b>Tom & Jo</b>", 0, 0), "D": ("=1+1 {{ 7*7 }}", 6000, 0)}
    timetable = town([OUT, BACK], stops, routes={"Red": "<script>"})
    write_timetable_pages(timetable, tmp_path, ["<u>"])
    operated(timetable, tmp_path, notes=["<u>"])
    for name in ("timetable", "stops", "duties"):
        page = (tmp_path / f"{name}.html").read_text(encoding="utf-8")
        assert "&lt;b&gt;Tom &amp; Jo" in page and "{{ 7*7 }}" in page
        assert not re.search("<b>Tom|<script>|<u>", page)
    assert table(tmp_path / "trips.csv")[0]["to_name"].startswith("'=1+1")


def test_drivers_are_told_of_breaks_hand_overs_and_their_hours(town, tmp_path):
    trips = ["A 5:00, D 7:00", "D 7:30, A 9:00", "D 10:00, A 11:00", "A 19:00, D 20:00", "D 20:05, A 21:00"]
    operation = operated(town(trips), tmp_path, zone_id=lambda stop: f"z{stop.stop_id}")
    _, early, late = sheets(tmp_path / "duties.html")
    assert "05:00 Sign on Station" in early and "07:00 07:30 Break, 30 min Hill" in early
    assert "Empty running Station Hill 1" in early and "Leave vehicle 1 for driver 2. 11:00 Sign off" in early
    assert "On duty 6:00 at most 13:00" in early and "Longest spell of driving 2:00 at most 4:00" in early
    assert "Take over vehicle 1 from driver 1." in late
    rows = table(tmp_path / "duties.csv")
    assert all((a["end"], a["to_id"]) == (b["start"], b["from_id"]) for a, b in pairwise(rows))
    assert " ".join(row["activity"] + row["driver"] for row in rows) == (
        "trip1 break1 trip1 empty1 break1 trip1 break trip2 layover2 trip2"
    )
    assert ",".join(table(tmp_path / "trips.csv")[3].values()) == (
        "t3,Red,,1,19:00,20:00,zA,Station,zD,Hill,mon tue wed thu fri,2"
    )
    sentences, warnings = duty_sentences(operation, "jp")
    assert "Drivers: 2." in sentences[0] and "on duty for 8.0 hours" in sentences[2] and warnings == []


def test_an_unlawful_trip_is_named(town, tmp_path):
    (warning,) = duty_sentences(operated(town(["A 5:00, D 9:30"]), tmp_path), "jp")[1]
    assert "the 05:00 from Station on Red" in warning
    assert all(warning in sheet for sheet in sheets(tmp_path / "duties.html"))


def test_run_events_agree_with_the_supplemented_feed(town, tmp_path):
    trips = ["route_id,service_id,trip_id,block_id", "Red,weekday,t0,old", "Red,weekday,t1,"]
    write_feed(tmp_path / "feed", STOPS, [("Red", "weekday", one) for one in (OUT, BACK)])
    (tmp_path / "feed/trips.txt").write_text("\n".join(trips))
    operated(read_timetable(tmp_path / "feed"), tmp_path)
    assert [",".join(row.values()) for row in table(tmp_path / "run_events.txt")] == [
        "duties_1,1,1,vehicle_1,operator,trip,t0,A,08:00:00,D,08:30:00",
        "duties_1,1,2,vehicle_1,operator,trip,t1,D,09:00:00,A,09:30:00",
    ]
    assert table(tmp_path / "trips_supplement.txt") == [{"trip_id": "t0", "block_id": "vehicle_1"}]
    assert len(table(tmp_path / "calendar_dates_supplement.txt")) == 60


def test_many_kinds_of_day_do_not_multiply_a_real_feeds_tables(shared, tmp_path):
    timetable = read_timetable(shared / "data/towns/addison/today.zip")
    routes, _ = printed(timetable, tmp_path)
    assert len(timetable.calendar.kinds) > 10 and len(routes) >= 10
    assert sum(route.count("No. 1 ") for route in routes) < 3 * len(routes)
