"""Who is worse off, on made-up towns and beside an independent judge."""

import csv
import importlib
import random

import numpy as np
import pytest

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.journeys.harm import Harm, Judged
from busweb.solver.journeys.outings import read_outings, usual_outings
from busweb.solver.journeys.town import Points, Town, Travel
from busweb.solver.timetable.gtfs.reading import read_timetable
from busweb.solver.timetable.gtfs.writing import feed_of

from .made_up import WEEKDAYS, stop, timetable, town, trip

VILLAGE, HAMLET, SPA, CENTRE = (
    stop("village", 0),
    stop("hamlet", 12000),
    stop("spa", 6000, 9000),
    stop("centre", 6000),
)
TODAY = [
    trip(f"{service} {end.name} {way} {hour}", (first, 60 * hour), (last, 60 * hour + 15), service=service)
    for service in WEEKDAYS
    for end in (VILLAGE, HAMLET, SPA)
    for way, first, last, hours in (("in", end, CENTRE, (8, 10, 13)), ("out", CENTRE, end, (12, 15, 17)))
    for hour in hours
]


def harmed(trips, year=2025):
    """Who is worse off, cut off and better off, by their initials. Nobody lives at the spa."""
    today = timetable(TODAY)
    own = town([(0, 100), (12000, 100)], [(6000, 50)]).protecting(today.stops)
    harm = Harm(Judged(own, today), Judged(own, timetable(trips, year)))
    marks = harm.overall.worse_off, harm.overall.cut_off, harm.better_off
    initials = ["v", "h", *(name[0] for name in own.homes.names[2:])]
    return tuple("".join(np.compress(marked, initials)).replace("c", "") for marked in marks)


def without(words):
    return [one for one in TODAY if words not in one.trip_id]


@pytest.mark.parametrize("year", [2025, 2028])
@pytest.mark.parametrize(
    ("words", "worse", "cut"),
    [
        ("nothing", "", ""),
        ("sunday", "vhs", "vhs"),
        ("saturday hamlet", "h", "h"),
        ("weekday village in 8", "v", "v"),
        ("sunday spa out 17", "s", "s"),
    ],
)
def test_a_loss_on_any_kind_of_day_counts(words, worse, cut, year):
    assert harmed(without(words), year) == (worse, cut, "")


@pytest.mark.parametrize(("minutes", "worse"), [(1, ""), (12, "v")])
def test_a_slight_change_is_not_noticed_and_a_greater_one_cuts_nobody_off(minutes, worse):
    slower = trip("slower", (VILLAGE, 480 - minutes), (CENTRE, 495))
    later = trip("later", (CENTRE, 1020), (VILLAGE, 1035 + minutes))
    trips = [one for one in without("weekday village in 8") if one.trip_id != "weekday village out 17"]
    assert harmed([*trips, slower, later]) == (worse, "", "")


def test_whoever_gains_on_weekdays_and_loses_on_sunday_is_not_better_off():
    more = [trip(end.name, (end, 540), (CENTRE, 555)) for end in (VILLAGE, HAMLET)]
    assert harmed([*without("sunday hamlet"), *more]) == ("h", "h", "v")


def test_lonely_stops_of_one_name_in_two_hamlets_are_both_protected():
    stops = [stop("school", east_m) for east_m in (100, 4000, 4020, 9000)]
    assert town([(0, 0)], [(0, 0)]).protecting(stops).homes.weight.tolist() == [1, 0, 0]


def test_outings_of_ones_own(tmp_path):
    path, header = tmp_path / "outings.csv", "name,arrive_from,arrive_to,leave_from,leave_to"
    path.write_text(f"{header}\n買物,9:05,9:30,11:00,11:00\n", "utf-8")
    (outing,) = read_outings(path, SILENT)
    assert ([*outing.wishes[0]], [*outing.wishes[1]], outing.weight) == ([545, 555, 565], [660], 1)
    path.write_text(f"{header}\nshops,9:30,9:05,11:00,11:00\n")
    with pytest.raises(InputError, match="ends before it begins"):
        read_outings(path, SILENT)


def points(path, weight):
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    table = np.array([[row[key] for key in ("lon", "lat", weight)] for row in rows], float)
    return Points(table[:, :2], table[:, 2], ("",) * len(rows))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["asahi", "oyabe", "shimonita", "tonami"])
def test_real_towns_agree_with_the_independent_judge(shared, tmp_path, monkeypatch, name):
    monkeypatch.syspath_prepend(shared / "tools")
    judge, folder = importlib.import_module("check_change"), shared / "data/towns" / name
    today, rng = read_timetable(folder / "today.zip"), random.Random(name)
    dropped, *moved = rng.sample(today.on(today.calendar.kinds[0]), 6)
    feed_of(
        today.edited(
            one._replace(start_min=one.start_min + rng.choice([-30, 7, 25])) if one in moved else one
            for one in today.trips
            if one != dropped
        )
    ).write(tmp_path / "after.zip")
    homes, places = points(folder / "residents.csv", "population"), points(folder / "places.csv", "weight")
    own = Town(homes, places, Travel(usual_outings())).with_doors(today.stops)
    harm = Harm(Judged(own, today), Judged(own, read_timetable(tmp_path / "after.zip")))

    listed = [list(zip(map(tuple, one.degrees.tolist()), one.weight.tolist())) for one in (homes, places)]
    outings, margins = judge.read_outings(judge.OUTINGS), []
    for feed, ours in ((folder / "today.zip", harm.before), (tmp_path / "after.zip", harm.after)):
        margins.append(judge.margins(judge.lived(feed, *listed, outings)[1], listed[1], outings))
        ease = sum(share * margins[-1][pair] for pair, share in np.ndenumerate(own.shares))
        assert ours.ease() == pytest.approx(ease, abs=0.02)
    before, after = margins
    losers = {key[0] for key, was in before.items() if was - after[key] > max(0.1 * was, 0.02)}
    assert losers and losers <= set(np.flatnonzero(harm.overall.worse_off))
