from pathlib import Path

import pytest
from feeds import lon_lat
from valley import TRIPS, Zip, trip

from busweb.solver import InputError, set_language

HEAD = "action,route,days,from,old_time,new_time,stops"


def calls(result, trip_id=None):
    feed = Zip(Path(result["folder"], "gtfs.zip"))
    return [
        (row["stop_id"], row["departure_time"].zfill(8)[:5])
        for row in feed.calls[trip_id or feed.trips[-1]["trip_id"]]
    ]


@pytest.mark.parametrize(
    ("lines", "encoding"),
    [
        ([HEAD, "move,north,,,13:00,14:05,"], "utf-8"),
        (["Trip_ID;Action;New time", "t12;Move;14:05:00", ";;"], "utf-8-sig"),
        (
            [
                "時刻の見直し（小学校の下校に合わせる案）",
                "変更,路線,始発,旧時刻,新時刻",
                "繰り下げ,north,Hill,１３：０５,14時10分",
            ],
            "cp932",
        ),
    ],
)
def test_a_trip_is_named_as_a_planner_would(revise, lines, encoding):
    result = revise(edits=lines, encoding=encoding, max_changes=0)
    assert calls(result, "t12") == [("T", "14:05"), ("I", "14:10"), ("A", "14:15")]
    assert result["changed_trips"] == 1
    assert result["items"][0].startswith("Move the 13:00 from Town on north to 14:05.")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("move,east,,,12:00,12:30,", r"row 2.*could be.*weekday.*saturday"),
        ("move,north,,,13:10,14:00,", "no trip that fits.*13:00 from Town"),
        ("move,north,,,13:00,,", "Give the new time"),
        ("swap,north,,,13:00,,", "action must be one of"),
        ("add,north,,,,15:00,", "could be"),
        ("add,north,sunday,Town,,15:00,", "no days sunday"),
        ("reroute,north,,,13:00,,Town > Quarry", "no stop Quarry"),
        ("reroute,north,,,13:00,,Town > Hill +9 > Farm +4", "must rise"),
        ("drop,north,,,13:00,,\nlock,north,,,13:00,,", "both change"),
    ],
)
def test_a_doubtful_row_is_refused_and_nothing_is_written(revise, tmp_path, line, message):
    with pytest.raises(InputError, match=message):
        revise(edits=[HEAD, line], max_changes=0)
    assert not (tmp_path / "out").exists()


def test_a_copy_runs_on_the_days_that_it_is_given(revise):
    result = revise(edits=[HEAD, "add,north,saturday,Farm,,10:00,"], max_changes=0)
    assert calls(result) == [("A", "10:00"), ("I", "10:05"), ("T", "10:10")]
    assert Zip(Path(result["folder"], "gtfs.zip")).trips[-1]["service_id"] == "saturday"


def test_a_trip_takes_another_way_and_a_new_route_is_drawn(revise):
    lon, lat = lon_lat(0, 5000)
    lines = [
        HEAD,
        "reroute,north,,,13:00,,Town > Hill",
        f"add,=Quarry,,,,15:00,Hill > Farm > Pit ({lat:.6f} {lon:.6f})",
    ]
    result = revise(edits=lines, max_changes=0)
    feed = Zip(Path(result["folder"], "gtfs.zip"))
    assert calls(result, "t12") == [("T", "13:00"), ("I", "13:05")]
    assert [time for _, time in calls(result)] == ["15:00", "15:05", "15:09"]
    assert [row["trip_headsign"] for row in (feed.trips[12], feed.trips[-1])] == ["Hill", "Pit"]
    assert (feed.rows("routes")[-1]["route_long_name"], feed.rows("stops")[-1]["stop_name"]) == (
        "=Quarry",
        "Pit",
    )
    assert feed.rows("fare_rules")[-1]["route_id"] == feed.trips[-1]["route_id"]
    again = revise("again", edits=Path(result["folder"], "changes.csv"), max_changes=0)
    assert Zip(Path(again["folder"], "gtfs.zip")).files == feed.files


def test_a_through_run_moves_as_one(revise):
    trips = [*TRIPS, trip("east", "HFMT", 14 * 60), trip("north", "TIA", 14 * 60 + 15)]
    result = revise(trips=trips, edits=[HEAD, "move,north,,,14:15,14:45,"], max_changes=0)
    assert (calls(result, "t17")[0], calls(result, "t18")[0]) == (("H", "14:30"), ("T", "14:45"))


def test_a_clash_is_named_by_its_trips(revise):
    result = revise(trips=TRIPS[:-1], edits=[HEAD, "move,north,,,13:00,12:05,"], max_changes=0)
    assert result["vehicles"] == 2
    assert "the 12:05 from Town on north, the 12:00 from Town on east" in result["warnings"][0]


def test_the_search_makes_up_for_a_planners_change(revise):
    lines = [HEAD, "drop,north,,,13:00,,", "drop,north,,,13:20,,"]
    alone, repaired = revise("alone", edits=lines, max_changes=0), revise("repaired", edits=lines)
    assert alone["worse_off"] > repaired["worse_off"] == 0


def test_a_file_that_was_written_in_japanese_is_read_in_english(revise, tmp_path):
    set_language("ja")
    try:
        first = revise("first", edits=[HEAD, "move,north,,,13:00,14:05,"], max_changes=0)
    finally:
        set_language("en")
    assert "時刻変更" in (tmp_path / "first/changes.csv").read_text(encoding="utf-8")
    assert calls(revise(edits=tmp_path / "first/changes.csv", max_changes=0), "t12") == calls(first, "t12")
