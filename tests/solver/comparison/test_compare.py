"""The command, on towns small enough to work out by hand."""

import openpyxl
import pyogrio
import pytest
from valley import TRIPS, runs, trip, valley_feed

from busweb.solver import CompareOptions, InputError, build_web, compare

# Four stops in a row, 2.2 km apart. The clinic is at the first.
STOPS = {"Town": 39.0, "Mill": 39.02, "=Ford": 39.04, "Head": 39.06}
PEOPLE = (1000, 300, 200, 100)
DAILY, TUESDAY = "1,1,1,1,1", "0,1,0,0,0"


def feed(folder, *runs):
    """Each run is (hour, stops served, days): in to Town by that hour, and straight back out."""
    folder.mkdir()
    files = {
        "stops": ["stop_id,stop_name,stop_lat,stop_lon", *(f"{s},{s},{lat},141" for s, lat in STOPS.items())],
        "routes": ["route_id,route_short_name,route_type", "r,Valley,3"],
        "trips": ["route_id,service_id,trip_id"],
        "stop_times": ["trip_id,arrival_time,departure_time,stop_id,stop_sequence"],
        "calendar": [
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date"
        ],
    }
    for run, (hour, count, days) in enumerate(runs):
        files["calendar"].append(f"{run},{days},0,0,20260105,20260301")
        stops = list(STOPS)[:count]
        for way, calls, start in (
            ("in", stops[::-1], 60 * hour - 10 * (count - 1)),
            ("out", stops, 60 * hour),
        ):
            files["trips"].append(f"r,{run},{way}{run}")
            for call, stop in enumerate(calls):
                time = "{:02}:{:02}:00".format(*divmod(start + 10 * call, 60))
                files["stop_times"].append(f"{way}{run},{time},{time},{stop},{call}")
    for name, lines in files.items():
        (folder / f"{name}.txt").write_text("\n".join(lines))
    return folder


@pytest.fixture(scope="module")
def row(tmp_path_factory):
    folder = tmp_path_factory.mktemp("row")
    before = feed(folder / "before", (9, 4, DAILY), (12, 4, DAILY))
    after = feed(
        folder / "after", *((hour, 2, DAILY) for hour in (9, 12, 14, 16)), (10, 3, TUESDAY), (15, 3, TUESDAY)
    )
    rows = (f"141,{lat + 0.001},{people}" for lat, people in zip(STOPS.values(), PEOPLE))
    (folder / "residents.csv").write_text("\n".join(["lon,lat,population", *rows]))
    (folder / "places.csv").write_text("name,lon,lat,weight\nClinic,141,39.0005,1")
    web = folder / "web.gpkg"
    build_web(out=web, feed=before, residents=folder / "residents.csv", places=folder / "places.csv")
    return before, after, web


def test_two_feeds_are_compared_by_name(row, tmp_path):
    before, after, web = row
    options = CompareOptions(
        there_by="9:05", cost_km=0, cost_hour=1000, fare=100, days_a_year=200, riders_before=1000
    )
    result = compare(before, tmp_path, after, web, options=options)
    old, new = result["services"]
    assert (old["vehicle_hours"], old["vehicles"], old["near_stop"], old["day_trip"]) == (2, 1, 1, 1)
    assert new["near_stop"] == pytest.approx((1300 + 200 / 5) / 1600)
    assert new["day_trip"] == pytest.approx((300 + 200 / 5) / 600)
    money = [old[key] for key in ("cost_a_year", "fares_a_year", "cost_recovery", "subsidy_a_rider")]
    assert money == [400_000, 100_000, 0.25, 300] and new["subsidy_a_year"] is None
    people = {key: count for key, count in result["people"].items() if count}
    assert people == {"same": 1000, "better": 300, "worse": 200, "loses_stop": 100}
    assert {one["name"]: list(one["outings"][1][0].values()) for one in result["settlements"]} == {
        "Town": ["walk"] * 3,
        "Mill": ["yes"] * 3,
        "=Ford": ["no", "no", "partly"],
        "Head": ["no"] * 3,
    }
    assert (result["worse_off"], result["cut_off"], result["better_off"]) == (300, 300, 300)
    stops = [(stop["name"], stop["buses"], stop["nearest"]) for stop in result["losing_stops"]]
    assert stops == [("Head", [4, 0], "=Ford"), ("=Ford", [4, 0.8], None)]
    losing = openpyxl.load_workbook(tmp_path / "compare.xlsx")["Settlements that lose service"]
    assert [(cell.value, cell.data_type) for cell in losing["A"][1:]] == [("Head", "s"), ("=Ford", "s")]
    residents = pyogrio.read_dataframe(tmp_path / "compare.gpkg", layer="resident_changes")
    assert list(residents["change"]) == ["same", "better", "worse", "loses_stop"]


def test_what_is_missing_is_named(row, tmp_path):
    before, _, web = row
    with pytest.raises(InputError, match=r"where people live.*--web"):
        compare(before, tmp_path / "out")
    with pytest.raises(InputError, match=r"--riders-after.*--after"):
        compare(before, tmp_path / "out", web=web, options=CompareOptions(riders_after=1))
    with pytest.raises(InputError, match="runs on 2030-01-07"):
        compare(before, tmp_path / "out", web=web, options=CompareOptions(date="2030-01-07"))
    with pytest.raises(InputError, match="runs on 2026-01-10"):
        compare(before, tmp_path / "out", web=web, options=CompareOptions(date="2026-01-10"))
    with pytest.raises(InputError, match="--there-by"):
        CompareOptions(there_by="early")
    assert not (tmp_path / "out").exists()


@pytest.fixture
def changed(valley, tmp_path):
    """Compare the valley's service with other trips."""

    def run(trips, **options):
        after, options = valley_feed(tmp_path / "after", trips), CompareOptions(**options)
        return compare(valley / "today.zip", tmp_path / "out", after, valley / "web.gpkg", options=options)

    return run


def test_a_loss_on_saturdays_counts_and_a_date_picks_its_day(changed):
    trips = [one for one in TRIPS if one[1] != "saturday"]
    result = changed(trips)
    assert [(day["trips"], day["worse_off"]) for day in result["days"]] == [
        ([13, 13], 0),
        ([6, 2], 300),
        ([2, 2], 0),
    ]
    assert result["worse_off"] == 300 and len({one["ease"] for one in result["services"]}) == 1
    holiday = changed(trips, date="2025-05-05")
    assert [one["vehicle_hours"] for one in holiday["services"]] == [1.5, 0.5]


def test_another_operators_buses_are_ridden_and_not_paid_for(changed, tmp_path):
    trips = [one for one in TRIPS if one[0] == "east"]
    other = valley_feed(tmp_path / "other", [one for one in TRIPS if one[0] != "east"])
    alone, helped = changed(trips), changed(trips, others=[other])
    assert (alone["people"]["loses_stop"], helped["worse_off"]) == (200, 0)
    assert alone["services"][1]["cost"] == helped["services"][1]["cost"]


def test_the_users_own_outings_decide_who_is_worse_off(changed, tmp_path):
    header = "name,weight,arrive_from,arrive_to,leave_from,leave_to"
    trips = [*TRIPS[:10], *runs("north", "TIA", (8, 13)), trip("taxi", "AIT", 600, rules="20")]
    for spans, losers in (("8:30,9:00,12:30,13:00", 0), ("8:30,9:00,16:30,17:00", 200)):
        (tmp_path / "outings.csv").write_text(f"{header}\nMine,1,{spans}")
        assert changed(trips, outings=tmp_path / "outings.csv")["cut_off"] == losers
