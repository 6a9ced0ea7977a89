"""The editor's requests, as the plugin sends them, on the synthetic valley."""

import json
from datetime import date

import pytest
from feeds import lon_lat
from hypothesis import given, settings
from hypothesis import strategies as st
from valley import TRIPS, Zip, runs, trip, valley_feed

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.report.revision.folder import read_revision
from busweb.solver.server import editor
from busweb.solver.server.editor_map import feed_map

MONDAY, SATURDAY = date(2025, 6, 2), date(2025, 6, 7)


class Desk:
    def __init__(self, town):
        self.values = {"town": town, "scenario": {"name": "Mine", "changes": [], "duties": []}, "day": 0}
        self.do()

    def ask(self, service, **more):
        answer = getattr(editor, service)(json.loads(json.dumps({**self.values, **more})), SILENT)
        return json.loads(json.dumps(answer, allow_nan=False))

    def do(self, name=None, /, **arguments):
        self.view = self.ask("edit", gesture=name and {"do": name, **arguments})
        self.take(self.view["scenario"])
        return self.view

    def take(self, scenario):
        self.values["scenario"] |= scenario

    def settled(self):
        self.ask("compare", scenarios=[self.values["scenario"]])
        assert self.ask("settle")["settled"] and self.do()["settled"]
        return self.view

    def grid(self, first, last):
        return next(one for one in self.view["grids"] if one["title"].endswith(f"{first} → {last}"))

    def key(self, first, last, hour):
        return next(
            key for key, one in self.grid(first, last)["trips"].items() if one["was"][0] // 60 == hour
        )

    def times(self, first, last):
        return [one["times"] for one in self.grid(first, last)["trips"].values()]

    def published(self, out, **limits):
        self.ask("publish", scenarios=[self.values["scenario"]], out=str(out), limits=limits)
        return Zip(out / "gtfs.zip")


@pytest.fixture(scope="module")
def town(valley):
    return {"feed": str(valley / "today.zip"), "web": str(valley / "web.gpkg"), "options": {}}


@pytest.fixture
def desk(town):
    return Desk(town)


def place(east, north):
    return dict(zip(("lon", "lat"), map(float, lon_lat(east, north))))


def test_one_typed_time_moves_its_trip_and_nothing_else(desk, valley, tmp_path):
    key = desk.key("Town", "Head", 12)
    desk.do("shift", trips=[key], minutes=11 * 60 + 45, call=2)
    assert desk.grid("Town", "Head")["trips"][key]["times"] == [695, 700, 705, 710]
    assert desk.view["changes"][0]["text"] == "Move the 12:00 from Town on east to 11:35."
    old, new = Zip(valley / "today.zip"), desk.published(tmp_path / "out")
    assert [one for one in old.calls if old.calls[one] != new.calls[one]] == [key] and old.trips == new.trips
    desk.do("shift", trips=[key], minutes=25)
    assert not desk.view["changes"] and desk.view["shades"][0] == "ease"


def test_added_trips_keep_their_keys_and_a_dropped_one_its_column(desk):
    first = desk.key("Town", "Farm", 8)
    desk.do("copy", trips=[first], minutes=10 * 60 + 5, call=1)
    desk.do("copy", trips=["+1"], minutes=60)
    desk.do("drop", trips=["+1", first])
    desk.do("shift", trips=["+2", "+1"], minutes=-5)
    trips = desk.grid("Town", "Farm")["trips"]
    assert trips["+2"]["times"] == [655, 660, 665] and "+1" not in trips
    assert (trips[first]["times"], trips[first]["was"]) == ([None] * 3, [480, 485, 490])
    assert desk.do("restore", trips=[first, "+2"])["scenario"]["changes"] == []
    with pytest.raises(InputError, match="before midnight"):
        desk.do("shift", trips=[first], minutes=-500)


def test_a_through_run_moves_whole_unless_a_trip_is_to_move_alone(town, tmp_path):
    feed = valley_feed(tmp_path / "feed", [trip("east", "HFMT", 480), trip("north", "TIA", 495)])
    desk = Desk({**town, "feed": feed})
    there, on = desk.key("Head", "Town", 8), desk.key("Town", "Farm", 8)
    assert desk.do("shift", trips=[on], minutes=10)["moved_along"] == 1
    assert (desk.times("Head", "Town")[0][0], desk.times("Town", "Farm")[0][0]) == (490, 505)
    assert not desk.do("restore", trips=[there])["changes"]
    desk.do("shift", trips=[on], minutes=4, alone=True)
    assert desk.grid("Head", "Town")["trips"][there]["action"] == "lock"
    assert desk.do("shift", trips=[on], minutes=6)["moved_along"] == 0
    assert (desk.times("Head", "Town")[0][0], desk.times("Town", "Farm")[0][0]) == (480, 505)


def test_stops_are_skipped_added_and_moved_and_routes_extended_and_drawn(desk, valley, tmp_path):
    east, north = (desk.grid("Town", end)["route_trips"] for end in ("Head", "Farm"))
    desk.do("skip", trips=east, site={"stop_id": "H"})
    assert desk.times("Head", "Town")[0] == [None, 445, 450, 455] and "Head (" in desk.view["losers"]
    assert desk.view["figures"]["cut_off"] == 100
    desk.do("call", trips=north, site={"name": "Inn [new]", **place(300, 3000)})
    assert [stop["name"] for stop in desk.grid("Town", "Farm")["stops"]] == [
        "Town",
        "Hill",
        "Inn [new]",
        "Farm",
    ]
    farm = desk.times("Farm", "Town")[0]
    desk.do("extend", trips=north, site={"name": "Pass", **place(0, 6000)})
    assert desk.times("Pass", "Town")[0][1:] == farm and desk.times("Town", "Pass")[0][0] == 480
    desk.do("move", site={"stop_id": "M"}, **place(2000, 200))
    desk.do("draw", sites=[{"stop_id": "I"}, {"stop_id": "F"}], name="Cross", day=0)
    assert [stop["name"] for stop in desk.grid("Hill", "Ford")["stops"]] == ["Hill", "Town", "Mill", "Ford"]
    assert "Move the stop Mill." in desk.view["changes"][-2]["text"]
    with pytest.raises(InputError, match="call at Hill already"):
        desk.do("call", trips=north, site={"stop_id": "I"})

    feed = desk.published(tmp_path / "out")
    stops = {row["stop_id"]: row for row in feed.rows("stops")}
    assert float(stops["M"]["stop_lat"]) == pytest.approx(place(2000, 200)["lat"], abs=1e-6)
    ways = {" ".join(stops[stop]["stop_name"] for stop, _ in calls) for calls in feed.times(feed.on(MONDAY))}
    assert {"Town Mill Ford", "Pass Farm Inn [new] Hill Town", "Ford Mill Town Hill"} <= ways
    assert not any("Head" in way for way in ways)
    assert read_revision(tmp_path / "out").comparison.worse_off == desk.view["figures"]["worse_off"]


def test_ticks_decide_what_counts_and_two_changes_of_a_trip_exclude_each_other(desk):
    key = desk.key("Head", "Town", 7)
    assert desk.do("drop", trips=[key])["figures"]["worse_off"] == 300
    assert desk.do("tick", number=0, ticked=False)["figures"]["worse_off"] == 0
    desk.do("shift", trips=[key], minutes=1)
    changes = desk.do("tick", number=0, ticked=True)["scenario"]["changes"]
    assert [one["ticked"] for one in changes] == [True, False]


def test_a_change_that_no_longer_fits_the_feed_is_named_kept_and_never_published(desk, tmp_path):
    desk.do("drop", trips=[desk.key("Head", "Town", 7)])
    desk.values["scenario"]["changes"][0]["rows"][0]["old_time"] = "03:00"
    view = desk.do("drop", trips=[desk.key("Town", "Farm", 8)])
    assert view["changes"][0]["wrong"] and len(view["changes"]) == 2 and view["figures"]["trips"] == 1
    with pytest.raises(InputError, match="Untick that change"):
        desk.published(tmp_path / "out")


def test_a_clash_names_its_trips(desk):
    key = desk.key("Town", "Farm", 8)
    for minutes in (6, 7):
        desk.do("copy", trips=[key], minutes=minutes)
    assert not desk.view["settled"] and desk.view["figures"]["vehicles"] == 3
    assert [key, "+1", "+2"] in [
        sorted(one["trips"], key=lambda own: (own != key, own)) for one in desk.view["clashes"]
    ]
    assert "against a budget" in desk.settled()["clashes"][-1]["text"]


def test_a_trip_that_nobody_may_drive_is_named_and_a_timetable_may_lose_every_trip(desk):
    key = desk.key("Town", "Farm", 8)
    desk.do("extend", trips=[key], site={"name": "Far", **place(0, 90_000)})
    assert desk.view["clashes"][0]["trips"] == [key] and "08:00" in desk.view["clashes"][0]["text"]
    desk.do("drop", trips=[key for grid in desk.view["grids"] for key in grid["route_trips"]])
    assert [desk.settled()["figures"][key] for key in ("ease", "vehicles", "worse_off")] == [0, 0, 600]
    assert not desk.ask("lines")["layers"]["routes"]["features"]


@settings(derandomize=True, deadline=None, max_examples=12)
@given(
    st.lists(
        st.tuples(st.sampled_from(["shift", "copy", "drop"]), st.integers(0, 99), st.integers(-90, 200)),
        max_size=5,
    )
)
def test_rough_duties_drive_every_trip_once_and_full_ones_take_no_more(town, gestures):
    desk = Desk(town)
    for name, number, minutes in gestures:
        keys = [key for grid in desk.view["grids"] for key in grid["trips"]]
        desk.do(name, trips=[keys[number % len(keys)]], **({} if name == "drop" else {"minutes": minutes}))
    rough = desk.view
    running = [
        key for grid in rough["grids"] for key, one in grid["trips"].items() if one["action"] != "drop"
    ]
    assert sorted(leg[2] for leg in rough["legs"] if leg[2]) == sorted(running)
    for who in (3, 4):
        legs = sorted(rough["legs"], key=lambda leg: (leg[who], leg[0]))
        assert all(a[1] <= b[0] for a, b in zip(legs, legs[1:]) if a[who] == b[who])
    assert desk.settled()["figures"]["vehicles"] <= rough["figures"]["vehicles"]


def test_a_stop_a_home_and_a_pin_tell_of_today_and_of_the_scenario(desk):
    desk.do("shift", trips=[desk.key("Town", "Head", 7)], minutes=-15)
    rows = desk.ask("point", point={"stop_id": "M"})["rows"]
    assert rows[:2] == [["east, for Head", "07:05", "06:50"], ["east, for Town", "07:30", "07:30"]]
    homes = desk.ask("begin")["layers"]["homes"]["features"]
    head = max(range(len(homes)), key=lambda home: homes[home][0][0])
    rows = desk.ask("point", point={"home": head})["rows"]
    # A minute's walk at each end.
    assert rows[0] == ["To Clinic", "07:19 → 07:36", "07:19 → 07:36"]
    assert ["Home from Clinic", "–", "06:44 → 07:01"] in rows and ["", "06:59 → 07:16", "–"] in rows
    reach = desk.ask("point", point={**place(0, 0), "minute": 6 * 60 + 50})
    assert [row[1:] for row in reach["rows"]] == [["400", "100"]] * 2 + [["600", "300"]] * 2
    assert reach["shades"][1][head] == 4


def test_repair_makes_up_to_the_losers_and_leaves_the_planners_edit(desk):
    desk.values["limits"] = {"time_limit_s": 12, "hours": 6, "vehicles": 3, "drivers": 3}
    key = desk.key("Head", "Town", 7)
    own = desk.do("shift", trips=[key], minutes=150)["scenario"]["changes"]
    assert desk.view["figures"]["worse_off"] == 300
    answer = desk.ask("suggest", repair=True)
    first, *repairs = answer["scenario"]["changes"]
    assert [first] == own and answer["worse_off"] == 0
    assert [one["note"][:11] for one in repairs] == ["Add the 07:"] and repairs[0]["ticked"]


def test_another_timetable_becomes_a_scenario_with_its_very_trips(desk, tmp_path):
    others = (
        [one for one in TRIPS if one[0] != "north"] + runs("ring", "TIAT", (9,)) + runs("north", "TI", (8,))
    )
    answer = desk.ask("from_plan", plan=(other := valley_feed(tmp_path / "plan", others)))
    desk.take(answer["scenario"])
    ours, theirs = desk.published(tmp_path / "out"), Zip(other)
    for day in (MONDAY, SATURDAY):
        assert ours.times(ours.on(day)) == theirs.times(theirs.on(day))
    assert len(desk.values["scenario"]["changes"]) == 2 and not answer["warnings"]


def test_a_revision_is_published_from_a_new_date(desk, tmp_path):
    desk.do("drop", trips=[desk.key("Head", "Town", 7)])
    feed = desk.published(tmp_path / "out", start_date="2027-04-01")
    assert len(feed.on(date(2027, 6, 7))) == len([one for one in TRIPS if one[1] != "saturday"]) - 1


def test_a_feed_alone_gives_its_routes_and_stops(valley):
    layers = feed_map({"feed": str(valley / "today.zip")}, SILENT)["layers"]
    assert [values[-1] for _, values in layers["routes"]["features"]] == ["east", "north", "taxi"]
    assert len(layers["stops"]["features"]) == 6
