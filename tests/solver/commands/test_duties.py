"""busweb duties."""

import pytest
from feeds import WEEKDAYS, write_feed

from busweb.solver import make_duties
from busweb.solver.cli import main

STOPS = {
    "A": ("Station", 0, 0),
    "B": ("Hill", 6000, 0),
    "yard": ("Town yard", -3000, 0),
    "far": ("Hill", 9000, 9000),
}
TRIPS = [("Red", "weekday", "A 6:00, B 8:10"), ("Red", "weekday", "B 8:15, A 10:25")]


@pytest.fixture
def feed(tmp_path):
    calendar = [WEEKDAYS, "saturday,0,0,0,0,0,1,0,20250407,20250629"]
    agency = ["agency_name,agency_timezone", "Town Bus,Europe/London"]
    trips = [*TRIPS, ("Red", "saturday", "A 9:00, B 9:30")]
    return write_feed(tmp_path / "feed", STOPS, trips, calendar, agency=agency)


def test_the_rules_decide_the_drivers(feed, tmp_path):
    (tmp_path / "own.csv").write_text("driving_min\n100\n")
    usual, japan, own = (
        make_duties(feed, tmp_path / "out", rules) for rules in (None, "jp", str(tmp_path / "own.csv"))
    )
    assert [(one["vehicles"], one["drivers"]) for one in (usual, japan, own)] == [(1, 1), (1, 2), (1, 2)]
    assert usual["rules"] == "gb" and own["unlawful"] == ["t0", "t1"] and len(own["warnings"]) == 2


@pytest.mark.parametrize("depot", ["yard", "town Yard"])
def test_duties_begin_and_end_at_a_depot_that_no_trip_calls_at(feed, tmp_path, capsys, depot):
    assert main(["duties", "--feed", str(feed), "--depot", depot, "--out", str(tmp_path / "out")]) == 0
    assert str(tmp_path / "out/duties.html") in capsys.readouterr().out
    events = [line for line in (tmp_path / "out/run_events.txt").read_text().split() if "duties_1" in line]
    assert events[0].endswith("deadhead,,yard,05:53:00,A,06:00:00")
    assert events[-1].endswith("deadhead,,A,10:25:00,yard,10:32:00")


def test_a_date_chooses_the_day_of_the_figures(feed, tmp_path):
    result = make_duties(feed, tmp_path / "out", date="2025年5月10日")
    assert (result["trips"], result["duty_min"]) == (1, 30) and "On 10 May 2025" in result["sentences"][2]


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--depot", "Town yards"], "most alike are Town yard"),
        (["--depot", "Hill"], "one of these ids: B, far"),
        (["--rules", "us"], "takes jp, gb, eu or a file"),
        (["--date", "10/05/2025"], "such as 2027-04-01"),
    ],
)
def test_wrong_input_gets_a_message_and_no_files(feed, tmp_path, capsys, flags, said):
    assert main(["duties", "--feed", str(feed), *flags, "--out", str(tmp_path / "out")]) == 2
    assert said in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_a_feed_of_trips_on_demand_gets_one_message(feed, tmp_path, capsys):
    rows = (f"t{trip},town,{call},8:00:00,17:00:00" for trip in range(3) for call in (1, 2))
    header = "trip_id,location_id,stop_sequence,start_pickup_drop_off_window,end_pickup_drop_off_window"
    (feed / "stop_times.txt").write_text("\n".join([header, *rows]))
    assert main(["duties", "--feed", str(feed), "--out", str(tmp_path / "out")]) == 2
    _progress, message = capsys.readouterr().err.splitlines()
    assert "no trips at fixed times" in message
