"""The router beside a search of every chain of rides."""

import math
import random
from datetime import date
from functools import cache

import numpy as np
import pytest
import shapely
from feeds import lon_lat, write_feed

from busweb.solver.journeys.router import Router
from busweb.solver.journeys.scan import BACK, SLACK_MIN, THERE, judge, rejudge, take_back
from busweb.solver.timetable.days import NO_BUSES
from busweb.solver.timetable.gtfs.reading import read_timetable
from busweb.solver.timetable.model import Transfer, in_space

from .made_up import drawn, stop, timetable, town, trip

A, B, C = stop("A", 0), stop("B", 3000, station="station"), stop("C", 6000)
ENDS = town([(0, 60)], [(6000, 60)])


@cache
def metres(first, second):
    return math.dist(*in_space(np.array([first, second])))


def change_min(rules, off, last, on, then):
    """From one trip at one stop to another at another."""
    walk_m, found = metres(off[2:4], on[2:4]), []
    for rule in rules:
        ends = (rule.from_stop_id, rule.from_route_id, rule.from_trip_id), rule[1:6:2]
        if all(
            stop_id in (at.stop_id, at.station) and route in ("", own.route_id) and name in ("", own.trip_id)
            for (stop_id, route, name), at, own in zip(ends, (off, on), (last, then))
        ):
            named = sum(3 if name else bool(route) for _, route, name in ends)
            found.append(((named, 2 - rule[:2].count("station"), len(found)), rule))
    usual = max(2, walk_m / 60)
    if not found:
        return usual if walk_m <= 150 else math.inf
    rule = max(found)[1]
    return [usual, walk_m / 60, rule.minutes, math.inf][rule.transfer_type]


def every_journey(runs, rules):
    """Each stop and minute of boarding, with each stop and minute of alighting that it can lead to."""
    calls = [
        (
            number,
            one,
            at,
            one.start_min + arrive,
            one.start_min + depart,
            on != 1 and call < last,
            off != 1 and call,
        )
        for number, run in enumerate(runs)
        for one in run
        for last in [len(one.pattern.stops) - 1]
        for call, (at, arrive, depart, on, off) in enumerate(zip(*one.pattern[:5]))
    ]
    boardings = [n for n, call in enumerate(calls) if call[5]]
    rides = {
        n: {m for m in range(n + 1, len(calls)) if calls[m][0] == calls[n][0] and calls[m][6]}
        for n in boardings
    }
    onward = [
        [n for n in boardings if arrive + change_min(rules, at, one, *calls[n][2:0:-1]) <= calls[n][4] + 1e-4]
        for _, one, at, arrive, *_ in calls
    ]
    for first in boardings:
        reached, new = set(), rides[first]
        while new:
            reached |= new
            new = {m for off in new for n in onward[off] for m in rides[n]} - reached
        yield from ((calls[first][2], calls[first][4], *calls[m][2:4]) for m in reached)


def door_to_door(journeys, stops, home, place):
    """The minutes of leaving and arriving of those to the place, and of those back."""
    nearest_m = min(metres(one[2:4], place) for one in stops)
    ends = (home, 500), (place, 200 if nearest_m <= 200 else nearest_m + 30)
    return [
        [
            (depart - first_m / 60, arrive + last_m / 60)
            for on, depart, off, arrive in journeys
            if (first_m := metres(on[2:4], start)) <= start_m and (last_m := metres(off[2:4], end)) <= end_m
        ]
        for (start, start_m), (end, end_m) in (ends, ends[::-1])
    ]


def ease_of(there, back, outing):
    arrive = [max([0, *(120 - t + a for a, b in there if b <= t + SLACK_MIN)]) for t in outing.wishes[THERE]]
    leave = [max([0, *(120 - b + t for a, b in back if a >= t - SLACK_MIN)]) for t in outing.wishes[BACK]]
    return math.sqrt(sum(arrive) / len(arrive) * sum(leave) / len(leave)) / 120


def worthwhile(journeys):
    """Of those that take under 100 minutes, the ones that no other beats."""
    best = []
    for depart, arrive in sorted(journeys, key=lambda one: (-round(one[0], 3), one[1])):
        if not best or arrive < best[-1][1] - 1e-3:
            best.append((depart, arrive))
    return np.array([one for one in best if one[1] - one[0] < 100]).reshape(-1, 2)


@pytest.mark.parametrize("seed", range(40))
def test_ease_and_journeys_are_those_of_the_best_chains_of_rides(seed):
    own, times = drawn(random.Random(seed))
    router = Router(own, times)
    runs = router.runs(times.calendar.kinds[0])
    day, journeys = router.day(runs), list(every_journey(runs, times.transfers))
    found = [list(router.journeys(day, way)) for way in (THERE, BACK)]
    ease = np.zeros((len(own.homes.names), len(own.places.names), 3))
    for h, p in np.ndindex(ease.shape[:2]):
        home, place = tuple(own.homes.degrees[h]), tuple(own.places.degrees[p])
        there, back = door_to_door(journeys, times.open_stops, home, place)
        ease[h, p] = [ease_of(there, back, one) * (metres(home, place) > 500) for one in own.travel.outings]
        for way, right in ((THERE, there), (BACK, [(-b, -a) for a, b in back])):
            listed = [(a, b) for at, a, b in zip(*found[way][p]) if at == h]
            assert worthwhile(listed) == pytest.approx(worthwhile(right), abs=2e-3)
    lived = router.lived(day)
    assert lived.by_place == pytest.approx(np.average(ease, 2, [0, 1, 2]), abs=2e-4)
    assert lived.by_outing == pytest.approx(np.average(ease, 1, own.places.weight), abs=2e-4)
    near = [
        any(metres(tuple(home), one[2:4]) <= 500 for one in times.open_stops) for home in own.homes.degrees
    ]
    assert lived.near_stop.tolist() == near


@pytest.mark.parametrize("seed", range(8))
def test_judging_again_and_taking_back_agree_with_judging_afresh(seed):
    rng = random.Random(seed)
    own, times = drawn(rng, trips=50, hours=12)
    router = Router(own, times)
    day = router.day(router.runs(times.calendar.kinds[0]))
    rides, ease = router.room(day, spare_rides=200)
    judge(router.network, day, rides, ease)
    changes = 0
    for _ in range(60):
        pattern, start_min, before = day.pattern.copy(), day.start_min.copy(), ease.by_place.copy()
        run = np.flatnonzero(day.run == rng.choice(day.run))
        day.start_min[run] += rng.choice([-25, -1, 0.5, 10, 90])
        if len(run) == 1:
            day.pattern[run] = rng.choice([-1, *pattern[run], rng.randrange(len(router.patterns))])
        both = [
            (starts[n], patterns[n]) for starts, patterns in ((start_min, pattern), day[1::-1]) for n in run
        ]
        last_min = max(start + router.patterns[number].pattern.minutes for start, number in both)
        rejudge(router.network, day, rides, ease, min(both)[0], last_min)
        changed = (ease.by_place != before).reshape(len(ease.by_outing), -1).any(axis=1)
        assert ease.undo.homes[changed].all()
        changes += changed.any()
        if rng.random() < 0.5:
            day.pattern[:], day.start_min[:] = pattern, start_min
            take_back(router.network, ease)
        spare_rides, afresh = router.room(day)
        judge(router.network, day, spare_rides, afresh)
        for found, right in zip(ease[:3], afresh):
            assert np.array_equal(found, right)
    assert changes


def arrivals(times, own=ENDS, way=THERE, kind=None):
    """The minutes at which the first home's journeys leave and arrive."""
    router = Router(own, times)
    found = next(router.journeys(router.day(router.runs(kind or times.calendar.kinds[0])), way))
    return worthwhile([one[1:] for one in zip(*found) if one[0] == 0]).round().tolist()


@pytest.mark.parametrize("trips", [[], [trip("x", (A, 480), (C, 500))]])
def test_a_day_without_buses(trips):
    router = Router(ENDS, timetable(trips))
    day = router.day(router.runs(NO_BUSES))
    assert not any(part.any() for part in router.lived(day))
    assert [len(one.home) for one in router.journeys(day, BACK)] == [0]


@pytest.mark.parametrize(
    ("rows", "stand", "made"),
    [
        ([], 2, True),
        ([], 1, False),
        (["B,B,,,,,2,480"], 7, False),
        (["B,B,,,,,2,480"], 8, True),
        (["B,B,,,,,2,"], 1, False),
        (["B,B,,,,,1,"], 0, True),
        (["B,B,,,,,3,"], 20, False),
        (["B,B,y,x,,,3,"], 2, True),
        (["B,B,x,y,,,2,60", "B,B,,,,,3,"], 1, True),
        (["B,B,,,t0,t1,3,", "B,B,x,y,,,1,"], 5, False),
    ],
)
def test_transfers_txt(tmp_path, rows, stand, made):
    stops = {"A": ("A", 0, 0), "B": ("B", 3000, 0), "C": ("C", 6000, 0), "D": ("D", 3000, 4000)}
    trips = [("x", "weekday", "A 8:00, B 8:10"), ("y", "weekday", f"D 7:50, B 8:{10 + stand}, C 8:40")]
    header = ",".join((*Transfer._fields[:7], "min_transfer_time"))
    times = read_timetable(write_feed(tmp_path / "feed", stops, trips, transfers=[header, *rows]))
    assert arrivals(times) == [[479, 521]] * made


def test_a_timed_connection_after_a_hop_of_no_minutes():
    trips = trip("x", (A, 480), (stop("D", 2800), 490), (B, 490)), trip("y", (C, 470), (B, 490), (C, 500))
    rule = Transfer("station", "station", "", "", "", "", 1, 0)
    assert arrivals(timetable(trips, transfers=(rule,))) == [[479, 501]]


@pytest.mark.parametrize(("year", "named"), [(2025, None), (2019, None), (2025, date(2025, 6, 8))])
def test_other_operators_are_ridden_on_their_own_days(year, named):
    station = stop("A", 3050)
    trains = [
        trip(one, (station, 495), (C, end), service=one) for one, end in (("weekday", 500), ("sunday", 510))
    ]
    buses = [trip(one, (A, 480), (B, 490), service=one) for one in ("weekday", "saturday", "sunday")]
    times = timetable([*buses, trip("z", (C, 0), (A, 9))], named=named, others=(timetable(trains, year),))
    found = [arrivals(times, kind=times.calendar.week[day]) for day in (0, 5, 6)]
    assert found == [[[479, 501]], [], [[479, 511]]]


def test_a_rule_holds_only_for_the_stops_of_its_own_feed():
    rule = Transfer("B", "B", "", "", "", "", 2, 1)
    trains = timetable([trip("y", (stop("B", 9000), 495), (C, 500))], transfers=(rule,))
    assert (
        arrivals(timetable([trip("x", (A, 480), (B, 490)), trip("z", (C, 0), (A, 9))], others=(trains,)))
        == []
    )


@pytest.mark.parametrize(("board", "alight"), [(True, True), (True, False), (False, True)])
def test_a_bus_stops_on_request_along_its_shape(board, alight):
    """The road bends 1.5 km away from the straight line, and the home is at the bend."""
    bend = [lon_lat(*xy) for xy in ((0, 0), (3000, 1500), (6000, 0))]
    shapes = {"out": shapely.LineString(bend), "in": shapely.LineString(bend[::-1])}
    anywhere = ((board, alight),) * 2
    out = trip("x", (A, 480), (C, 500), on_request=anywhere, shape_id="out")
    times = timetable([out, trip("y", (C, 600), (A, 620), on_request=anywhere, shape_id="in")], shapes=shapes)
    own = town([(3000, 1560)], [(6000, 60)])
    assert arrivals(times, own) == [[489, 501]] * board
    assert arrivals(times, own, BACK) == [[-611, -599]] * alight


def test_a_place_without_a_stop_at_its_door_has_its_nearest_which_is_no_depot():
    bus = trip("x", (A, 480), (stop("D", 5400), 500), (C, 505))
    bus = bus._replace(pattern=bus.pattern._replace(pickup=(0, 0, 1), drop_off=(0, 0, 1)))
    assert arrivals(timetable([bus])) == [[479, 510]]
