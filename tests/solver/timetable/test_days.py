"""Kinds of day, editions, and the same service in another year."""

from collections import Counter
from datetime import date

import holidays
import pytest
from feeds import write_feed

from busweb.solver.base.errors import InputError
from busweb.solver.timetable.days import (
    NO_BUSES,
    calendar_of,
    counterparts,
    days_from,
    paired,
    redated,
    working_dates,
)
from busweb.solver.timetable.gtfs.reading import read_timetable

JAPAN = holidays.country_holidays("JP", years=range(2015, 2029))
D = date.fromisoformat


def span(first="2025-04-01", last="2026-03-31", weekdays=range(5)):
    return frozenset(day for day in days_from(D(first), D(last)) if day.weekday() in weekdays)


NEW_YEAR = span("2025-12-29", "2026-01-03", range(7))
WORKING = span() - set(JAPAN) - NEW_YEAR
DAYS_OFF = span(weekdays=range(7)) - WORKING - NEW_YEAR
SUMMER = span("2025-07-21", "2025-08-29")


def calendar(valid=None, named=None, **dates):
    return calendar_of(dates, dict.fromkeys(dates, 10), valid, named and D(named))


def names(kind):
    return " ".join(sorted(kind.services))


def headline(one):
    return {names(kind): pytest.approx(share) for kind, share in one.usual.items()}


@pytest.mark.parametrize(
    ("dates", "usual", "kinds"),
    [
        ({"a": span(weekdays=range(7)), "b": DAYS_OFF}, {"a": 1}, 2),
        ({"a": WORKING, "b": WORKING - SUMMER, "c": SUMMER}, {"a b": 1}, 3),
        ({"a": WORKING, "b": span("2025-10-06", "2025-10-10")}, {"a": 1}, 2),
        ({"a": WORKING, "b": span("2026-03-23", "2026-03-31")}, {"a": 1}, 2),
        ({"a": WORKING, "b": span(weekdays=[0, 3]) & WORKING}, {"a": 0.6, "a b": 0.4}, 2),
        ({"a": span(weekdays=[1])}, {"a": 0.2, "": 0.8}, 1),
        ({"a": span(weekdays=[5]), "b": span(weekdays=[6])}, {"a": 0.5, "b": 0.5}, 2),
        ({"a": span("2025-04-02", "2025-04-04")}, {"a": 1}, 1),
        ({"a": span("2025-04-04", "2025-04-04"), "b": span("2025-04-05", "2025-04-06", [5, 6])}, {"a": 1}, 2),
        ({"夏": span(last="2025-11-30"), "冬": span("2025-12-01")}, {"夏": 1}, 2),
        ({"a": span(), "b": span(last="2025-11-30")}, {"a b": 1}, 2),
        (
            {"a": span(last="2027-03-31"), "b": span(last="2025-11-30") | span("2026-04-01", "2026-11-30")},
            {"a b": 1},
            2,
        ),
        (
            {
                "a": span(last="2026-07-31"),
                "b": span("2025-06-01", "2025-09-30") | span("2026-06-01", "2026-07-31"),
            },
            {"a": 1},
            2,
        ),
    ],
    ids=(
        *("holidays", "school terms", "festival", "festival at the end", "twice a week", "once a week"),
        *("weekends only", "three days", "a long weekend", "seasons", "a season with no name"),
        *("a season in two years", "a season that has just come back"),
    ),
)
def test_the_headline_is_the_commonest_week_and_every_date_has_its_kind(dates, usual, kinds):
    own = calendar(**dates)
    assert headline(own) == usual
    assert len(own.kinds) == kinds
    for service, days in dates.items():
        assert {day for kind in own.kinds if service in kind.services for day in kind.dates} == days


@pytest.mark.parametrize(
    ("dates", "first", "usual"),
    [
        ({"old": span(last="2025-12-31"), "new": span("2026-01-01")}, "2026-01-01", "new"),
        ({"old": span(last="2025-04-03"), "new": span("2025-04-04")}, "2025-04-04", "new"),
        ({"old": span(last="2026-01-09"), "new": span("2026-01-01")}, "2026-01-10", "new"),
        ({"a": span(), "old": span(last="2025-12-31"), "new": span("2026-01-01")}, "2026-01-01", "a new"),
        ({"terminal": span(last="2025-12-31"), "冬改正": span("2026-01-01")}, "2026-01-01", "冬改正"),
        ({"a": span(last="2026-06-30"), "old": span(last="2026-01-30")}, "2026-01-31", "a"),
        ({"a": span(last="2026-06-30"), "new": span("2026-02-02", "2026-06-30")}, "2026-02-02", "a new"),
        (
            {"1": span(last="2025-09-30"), "2": span("2025-10-01", "2026-01-30"), "3": span("2026-02-02")},
            "2026-02-02",
            "3",
        ),
    ],
    ids=("longer old", "three old days", "overlap", "one route", "no seasons", "drops", "adds", "three"),
)
def test_of_two_editions_the_later_counts(dates, first, usual):
    own = calendar(**dates)
    assert (own.first, [names(kind) for kind in own.kinds]) == (D(first), [usual])


def test_a_named_date_chooses_its_edition_and_its_day():
    dates = {
        "old": span(last="2025-12-31"),
        "sun": span(last="2025-12-31", weekdays=[6]),
        "new": span("2026-01-01"),
    }
    own = calendar(named="2025-06-01", **dates)
    assert (headline(own), own.last, len(own.kinds)) == ({"sun": 1}, D("2025-12-31"), 2)


def read(tmp_path, services, named=None, **files):
    trips = [("r", service, f"A {7 + hour}:00, B {7 + hour}:30") for hour, service in enumerate(services)]
    folder = write_feed(tmp_path / "feed", {"A": ("A", 0, 0), "B": ("B", 900, 0)}, trips, **files)
    return read_timetable(folder, named=named).calendar


def test_editions_by_single_dates_within_the_feeds_validity(tmp_path):
    dates = {"old": span(last="2025-10-31"), "new": span("2025-11-03")}
    rows = [f"{service},{day:%Y%m%d},1" for service, days in dates.items() for day in days]
    files = {"calendar": [], "calendar_dates": ["service_id,date,exception_type", *rows]}
    assert headline(read(tmp_path, dates, **files)) == {"new": 1}
    files["feed_info"] = ["feed_start_date,feed_end_date", "20250501,20250930"]
    own = read(tmp_path, dates, **files)
    assert (headline(own), own.first, own.last) == ({"old": 1}, D("2025-05-01"), D("2025-09-30"))
    assert headline(read(tmp_path, dates, D("2026-01-05"), **files)) == {"new": 1}
    with pytest.raises(InputError, match="runs on 2025-06-01"):
        read(tmp_path, dates, D("2025-06-01"), **files)


def test_a_service_that_lasts_for_ages_is_read_where_the_feed_is_valid(tmp_path):
    info = ["feed_start_date,feed_end_date", "20250401,20260331"]
    own = read(tmp_path, ["a"], calendar=["a,1,1,1,1,1,0,0,20000101,99991231"], feed_info=info)
    assert set(own.kinds[0].dates) == span()
    assert own.days_a_year(own.kinds[0]) == len(span())


def pairs(before, after):
    return {(names(old), names(new)): len(days) for (old, new), days in paired(before, after).items()}


def test_timetables_of_one_year_meet_date_by_date():
    before, after = calendar(a=WORKING, b=DAYS_OFF), calendar(c=WORKING - SUMMER)
    lost = len(WORKING & SUMMER)
    assert pairs(before, after) == {
        ("a", "c"): len(WORKING) - lost,
        ("b", ""): len(DAYS_OFF),
        ("a", ""): lost,
    }


def test_timetables_of_different_years_meet_by_week_and_season():
    before = calendar(夏=span(last="2025-11-30") & WORKING, 冬=span("2025-12-01") & WORKING, b=DAYS_OFF)
    after = calendar(c=span("2027-04-01", "2028-03-31"), d=span("2027-04-01", "2028-03-31", [5]))
    assert set(pairs(before, after)) == {("夏", "c"), ("冬", "c"), ("b", "d"), ("b", "")}


@pytest.mark.parametrize("year", [2025, 2027])
def test_a_named_sunday_meets_a_sunday_and_other_days_still_meet(year):
    whole = f"{year}-04-01", f"{year + 1}-03-31"
    before = calendar(named="2025-06-01", a=span(), b=span(weekdays=[6]))
    after = calendar(c=span(*whole), d=span(*whole, [6]))
    assert list(pairs(before, after)) == [("b", "d"), ("a", "c")]


def test_trains_run_also_in_a_season_that_their_feed_does_not_reach():
    buses = calendar(夏=span(last="2025-11-30"), 冬=span("2025-12-01"), b=span(weekdays=[6]))
    trains = calendar(c=span(last="2025-06-30"), d=span(last="2025-06-30", weekdays=[5, 6]))
    found = {names(own): names(other) for own, other in counterparts(buses, trains).items()}
    assert found == {"夏": "c", "冬": "c", "b": "d", "": "d"}


def test_working_dates_have_school_holidays_and_no_public_ones():
    dates = {"a": WORKING, "school": WORKING - SUMMER, "b": DAYS_OFF}
    assert working_dates(calendar(**dates), {"a": 20, "school": 4, "b": 8}) == WORKING


def test_another_year_has_its_own_holidays_and_the_same_seasons_and_closure():
    dates = {"a": WORKING, "b": DAYS_OFF, "冬": span("2025-12-01") & WORKING}
    # Trains and flexible trips have services too, which make no kind of day.
    own = calendar_of({**dates, "train": DAYS_OFF}, dict.fromkeys(dates, 10))
    new = redated(own, D("2027-04-01"), D("2028-03-31"), JAPAN)
    open_days = span("2027-04-01", "2028-03-31", range(7)) - span("2027-12-29", "2028-01-02", range(7))
    assert new["a"] == {day for day in open_days if day.weekday() < 5 and day not in JAPAN} - {
        D("2028-01-03")
    }
    assert new["b"] == new["train"] == open_days - new["a"] - {D("2028-01-03")}
    assert new["冬"] == span("2027-12-01", "2028-03-31") & new["a"]


def test_a_feed_of_a_few_days_fills_a_year():
    new = redated(calendar(a=span("2025-04-02", "2025-04-04")), D("2027-04-01"), D("2028-03-31"), ())
    assert new["a"] == span("2027-04-01", "2028-03-31")


@pytest.mark.parametrize("town", ["asahi", "oyabe", "shimonita", "tonami", "uozu"])
def test_real_towns_in_another_year(shared, town):
    today = read_timetable(shared / "data/towns" / town / "today.zip")
    old, first, last = today.calendar, D("2027-04-01"), D("2028-03-31")
    new = calendar_of(
        redated(old, first, last, JAPAN), Counter(trip.service_id for trip in today.trips), (first, last)
    )
    assert (new.first, new.last) == (first, last)
    assert {kind.services for kind in new.kinds} <= {kind.services for kind in old.kinds}
    assert [kind.services for kind in new.week[5:]] == [kind.services for kind in old.week[5:]]
    assert new.on(D("2027-06-09")) is not NO_BUSES
    assert new.on(D("2027-11-03")).services != new.on(D("2027-11-10")).services
