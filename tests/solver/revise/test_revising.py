import csv
import json
from dataclasses import replace
from datetime import date
from itertools import combinations, product
from pathlib import Path

import openpyxl
import pytest
from feeds import lon_lat
from valley import CALENDAR, STOPS, TRIPS, Zip, runs, trip, valley_feed

from busweb.solver import (
    CompareOptions,
    InputError,
    Monitor,
    NoPlanFound,
    ReportOptions,
    Revising,
    Wishes,
    compare,
    make_report,
)
from busweb.solver.journeys.harm import Harm, Judged
from busweb.solver.report.document import Heading, read_document
from busweb.solver.revise import aims
from busweb.solver.revise.brief import Brief
from busweb.solver.revise.revision import revised
from busweb.solver.revise.today import read_today
from busweb.solver.timetable.schools import school_trips
from busweb.solver.timetabler import guards
from busweb.solver.timetabler.cooling import Clock

MONDAY, SATURDAY = date(2025, 6, 2), date(2025, 6, 7)
CROWDED = [*runs("east", "TMFH", (7, 8, 9, 16)), *runs("north", "TIA", (10, 11, 17)), TRIPS[-1]]
"""One bus, whose runs huddle in the morning."""


def feed(result):
    return Zip(Path(result["folder"], "gtfs.zip"))


def starts(result, route, day=MONDAY):
    own = feed(result)
    trips = [row for row in own.on(day) if row["route_id"] == route]
    return sorted((calls[0][0], calls[0][1][:5]) for calls in own.times(trips))


def rows(result, name="changes.csv"):
    with Path(result["folder"], name).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def today_of(valley, tmp_path, trips):
    path = valley_feed(tmp_path / "today", trips)
    return read_today(path, valley / "web.gpkg", CompareOptions(), Revising(), Monitor())


def test_with_no_changes_the_feed_is_todays(revise, valley):
    assert feed(revise(max_changes=0)).files == Zip(valley / "today.zip").files


def test_a_revision_gains_within_todays_means_and_harms_nobody(revise, valley, tmp_path):
    result = revise(trips=CROWDED, max_changes=4)
    judged = compare(tmp_path / "today.zip", tmp_path / "judged", tmp_path / "out", valley / "web.gpkg")
    before, after = judged["services"]
    assert after["ease"] / before["ease"] - 1 == pytest.approx(result["gain"], abs=1e-4)
    assert result["gain"] > 0.05
    assert (judged["worse_off"], result["warnings"]) == (0, [])
    assert all(after[key] <= before[key] + 1e-6 for key in ("vehicles", "drivers", "vehicle_hours"))
    assert 0 < sum(row["action"] != "add" for row in rows(result)) <= 4
    assert starts(result, "taxi") == [("A", "10:00")]
    gains = [choice["gain"] for choice in result["choices"]]
    assert gains == sorted(gains)
    assert gains[0] < result["gain"] < gains[-1]


@pytest.mark.parametrize("hours", [(7, 8, 16), (9, 10, 11), (7, 15, 16)])
def test_it_finds_the_best_move_that_brute_force_finds(valley, tmp_path, monkeypatch, hours):
    monkeypatch.setattr(aims, "_WEIGHTS", aims._WEIGHTS._replace(risk=0.0, change=0.0, odd_minute=1.0))
    monkeypatch.setattr(guards, "_CARE", 1.0)
    today = today_of(valley, tmp_path, [trip("loop", "TMFHFMTIAIT", 60 * hour) for hour in (*hours, 18)])
    timetable, town = today.timetable, guards.guarded(today.town)
    before, own_outings, best = Judged(town, timetable), len(today.travel.outings), today.judged.ease()
    for moved, start in product(timetable.trips, range(60 * hours[0], 18 * 60 + 1, 5)):
        tried = timetable.edited(
            one._replace(start_min=start) if one is moved else one for one in timetable.trips
        )
        if all(abs(a.start_min - b.start_min) >= 55 for a, b in combinations(tried.trips, 2)):
            harm = Harm(before, Judged(town, tried))
            harms = harm.overall.falls[:, [*range(own_outings + 2), -1]].any()
            best = best if harms else max(best, harm.after.ease())
    found = revised(Brief(today, Revising(allow="times", max_changes=1)), [], Clock(Monitor()), ())
    assert best > 1.01 * today.judged.ease()
    assert found.harm.after.ease() == pytest.approx(best, rel=0.002)
    assert len(found.timetable.edits) == 1


def test_one_seed_gives_one_result_on_any_number_of_threads(revise):
    first, second = (revise(f"on{n}", CROWDED, threads=n, max_changes=3, time_limit_s=15) for n in (1, 2))
    assert feed(first).files == feed(second).files


def test_its_changes_give_the_same_feed_again(revise, tmp_path):
    first = revise("first", CROWDED, allow="routes", max_changes="all")
    again = revise("again", CROWDED, edits=tmp_path / "first/changes.csv", max_changes=0)
    assert first["changed_trips"] > 0
    assert feed(again).times(feed(again).trips) == feed(first).times(feed(first).trips)


def test_each_item_alone_harms_nobody_and_needs_no_further_bus(revise, tmp_path):
    whole = revise("whole", CROWDED[:-1])
    head, *lines = (tmp_path / "whole/changes.csv").read_text(encoding="utf-8-sig").splitlines()
    assert len(whole["items"]) > 1
    for number, text in enumerate(whole["items"], 1):
        own = [line for line in lines if line.startswith(f"{number},")]
        alone = revise(f"item{number}", CROWDED[:-1], [head, *own], max_changes=0)
        assert (alone["worse_off"], alone["vehicles"], alone["items"]) == (0, 1, [text])


def test_locked_and_school_trips_stay(revise):
    trips = [(route.replace("north", "school"), *rest) for route, *rest in CROWDED]
    assert {row["route"] for row in rows(revise("usual", trips))} == {"east"}
    assert {row["route"] for row in rows(revise("lifted", trips, lock="none, EAST"))} == {"school"}
    with pytest.raises(InputError, match="no route or trip west"):
        revise(lock="west")


def test_a_trip_that_goes_out_of_its_way_to_a_school_moves_little(valley, tmp_path):
    today = today_of(valley, tmp_path, [*runs("north", "TI", (9, 12)), trip("north", "AIT", 450)])
    stops = today.timetable.trips[-1].pattern.stops
    pupils = today.timetable.trips[-1].pattern._replace(
        stops=(stops[0]._replace(name="東部小学校"), *stops[1:])
    )
    trips = (*today.timetable.trips[:-1], today.timetable.trips[-1]._replace(pattern=pupils))
    today = replace(today, timetable=today.timetable.edited(trips))
    assert (Brief(today, Revising()).well_used, Brief(today, Revising(lock="none")).well_used) == (
        {"t4"},
        set(),
    )


def test_trips_that_pause_for_the_vacations_are_school_trips(valley, tmp_path):
    today = today_of(valley, tmp_path, [*runs("east", "TMFH", (7,)), *runs("north", "TIA", (8,), "daily")])
    calendar = today.timetable.calendar
    assert not school_trips(today.timetable)
    in_term = frozenset(day for day in calendar.dates["weekday"] if day.month not in (8, 12))
    calendar.dates["weekday"] = in_term
    assert {one.route_id for one in school_trips(today.timetable)} == {"east"}


def test_a_well_used_trip_moves_by_ten_minutes_at_most(revise, tmp_path):
    free = revise("free", CROWDED, allow="times")
    far = [row for row in rows(free) if row["old_time"][:2] != row["new_time"][:2]]
    lines = (
        f"{trip_id},{30 * (trip_id in {row['trip_id'] for row in far})}"
        for trip_id in map("t{}".format, range(14))
    )
    (tmp_path / "counts.csv").write_text("\n".join(["trip_id,boardings a day", *lines]))
    held = revise("held", CROWDED, more={"counts": tmp_path / "counts.csv"}, allow="times")
    moved = {
        row["trip_id"]: [60 * int(row[key][:2]) + int(row[key][3:]) for key in ("old_time", "new_time")]
        for row in rows(held)
    }
    assert far
    assert all(abs(old - new) <= 10 for old, new in (moved.get(row["trip_id"], (0, 0)) for row in far))


def test_a_wished_time_is_kept_or_reached(revise):
    result = revise(trips=CROWDED, more={"wishes": Wishes(arrive_by="Town@09:40,Town@14:00", early_min=10)})
    arrivals = {
        calls[-1][1][:5] for calls in feed(result).times(feed(result).on(MONDAY)) if calls[-1][0] == "T"
    }
    assert any("09:30" <= time <= "09:40" for time in arrivals)
    assert any("13:50" <= time <= "14:00" for time in arrivals)


def test_todays_connections_with_trains_are_kept(revise, tmp_path):
    trains = [("rail", "daily", f"T {hour}:42, H {hour}:55 01") for hour in (7, 8, 9)]
    result = revise(trips=CROWDED, more={"trains": valley_feed(tmp_path / "rail", trains)})
    from_head = [time for stop, time in starts(result, "east") if stop == "H"]
    assert all(any(f"0{hour - 1}:53" <= time <= f"0{hour}:23" for time in from_head) for hour in (7, 8, 9))
    assert result["changed_trips"] > 0


def test_fewer_hours_are_sought_without_harm(revise):
    twice = [*CROWDED, *(trip("east", way, minute) for way, minute in (("TMFH", 425), ("HFMT", 445)))]
    result = revise(trips=twice, aim="hours")
    assert result["hours"] <= revise("same", twice, max_changes=0)["hours"] - 0.5
    assert result["worse_off"] == 0


def test_a_smaller_budget_names_those_whom_it_harms(revise):
    result = revise(trips=CROWDED[:-1], hours=0.9)
    assert result["hours"] <= 0.9
    assert result["worse_off"] > 0
    assert "people are worse off" in result["sentences"][0]
    assert {row["stop_id"] for row in feed(result).rows("stop_times")} == set(STOPS)
    with pytest.raises(NoPlanFound, match="within the budget"):
        revise("none", CROWDED[:-1], hours=0.2)


def test_a_driver_fewer_and_more_hours(revise):
    together = [*runs("east", "TMFH", (7, 12, 16)), *runs("north", "TIA", (7, 13, 17))]
    assert revise("same", together, max_changes=0)["drivers"] == 2
    assert revise("fewer", together, drivers=1)["drivers"] == 1
    more = revise("more", together, hours=3.5)
    assert 2.5 < more["hours"] <= 3.5
    assert sum(row["action"] == "add" for row in rows(more)) > sum(
        row["action"] == "drop" for row in rows(more)
    )


def test_a_search_that_is_stopped_keeps_its_best(revise):
    class Impatient(Monitor):
        stopped = False

        def info(self, text):
            self.stopped |= text.startswith("Best after")

        def cancelled(self):
            return self.stopped

    result = revise(trips=CROWDED, more={"monitor": Impatient()}, time_limit_s=3600)
    assert result["gain"] > 0
    assert feed(result).trips


def test_the_feed_is_valid_from_the_date_given(revise):
    result = revise(start_date="2027-04-01", max_changes=2)
    own, holiday = feed(result), date(2027, 5, 5)
    assert own.rows("feed_info")[0]["feed_start_date"] == "20270401"
    assert own.ids_on(holiday) == own.ids_on(date(2027, 5, 8)) != own.ids_on(date(2027, 5, 12))
    assert not own.on(date(2027, 3, 31))
    assert "From 1 Apr 2027" in Path(result["folder"], "notice.html").read_text(encoding="utf-8")


def test_an_expired_edition_is_no_change_when_the_feed_gets_new_dates(revise, monkeypatch):
    monkeypatch.setattr("valley.CALENDAR", (*CALENDAR, "old,1,1,1,1,1,0,0,20240401,20250331"))
    trips = [*TRIPS, *runs("east", "TMFH", (6, 9, 14, 18), "old")]
    edits = ["action,route,old_time,new_time", "move,north,13:00,12:50"]
    result = revise(trips=trips, edits=edits, start_date="2027-04-01", max_changes=0)
    assert result["changed_trips"] == 1
    assert any("Trips that change: 1 moved." in sentence for sentence in result["sentences"])
    assert "06:00" not in Path(result["folder"], "notice.html").read_text(encoding="utf-8")


ONE_WAY = [trip("east", "TMFH", 60 * hour) for hour in range(8, 13)]
"""Nobody can go and come back, so the outings need none of them."""


def test_a_needless_trip_goes_only_where_hours_are_the_aim(revise):
    assert revise(trips=ONE_WAY, allow="runs")["changed_trips"] == 0
    assert revise(out="less", trips=ONE_WAY, aim="hours")["changed_trips"] > 0


def test_a_trip_that_also_serves_an_area_is_locked(valley, tmp_path):
    valley_feed(tmp_path / "flex", ONE_WAY)
    path = tmp_path / "flex" / "stop_times.txt"
    head, *calls = path.read_text().splitlines()
    area = dict.fromkeys(head.split(","), "") | {"trip_id": "t2", "stop_sequence": "99"}
    path.write_text(
        "\n".join([f"{head},location_id", *(f"{one}," for one in calls), ",".join([*area.values(), "hills"])])
    )
    today = read_today(path.parent, valley / "web.gpkg", CompareOptions(), Revising(), Monitor())
    assert Brief(today, Revising()).locked == {"t2"}


def test_days_off_are_not_harmed(revise, valley):
    result = revise(max_changes="all")
    days = json.loads(Path(result["folder"], "compare.json").read_text(encoding="utf-8"))["days"]
    assert len(days) == 3
    assert not any(day["worse_off"] for day in days)
    assert {("T", "08:00"), ("T", "12:00")} <= set(starts(result, "east", SATURDAY))


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_report_says_who_loses_first(revise, tmp_path, language):
    result = revise(edits=["action,route,old_time", "drop,north,13:00", "drop,north,13:20"], max_changes=0)
    report = make_report(
        result["folder"], tmp_path / "r.pdf", options=ReportOptions(pdf=False, language=language)
    )
    blocks = read_document(Path(report["files"])).sections[0].blocks
    heads = [block.text for block in blocks if isinstance(block, Heading)]
    assert (
        heads
        == {
            "en": ["Who is worse off", "Journeys that go", "Who gains"],
            "ja": ["不便になる人", "なくなる移動", "便利になる人"],
        }[language]
    )
    assert f"{result['worse_off']:,.0f}" in blocks[1].text
    assert any(("13:00" in row[0] and "Farm" in row[2]) or "12:59" in row[0] for row in blocks[3].rows)
    sheet = openpyxl.load_workbook(report["workbook"]).worksheets[0]
    assert [row[4:6] for row in sheet.iter_rows(min_row=2, values_only=True)] == [
        ("13:00", None),
        ("13:20", None),
    ]


def test_older_people_count_for_more_where_ages_are_given(revise, tmp_path):
    def runs_to_farm(old):
        homes = (
            "{},{},100,{}".format(*lon_lat(x, y + 60), 100 * (one in old)) for one, (_, x, y) in STOPS.items()
        )
        (tmp_path / "ages.csv").write_text("\n".join(["lon,lat,population,75plus", *homes]))
        result = revise(old, CROWDED[:-1], more={"ages": tmp_path / "ages.csv"}, max_changes="all", hours=5)
        return len(starts(result, "north"))

    assert runs_to_farm("IA") > runs_to_farm("MFH")
