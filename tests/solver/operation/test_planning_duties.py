"""Duties, against the rules restated, against brute force, and by the judge of the real towns."""

import json
import math
import random
import subprocess
import sys
from datetime import date
from itertools import pairwise

import pytest
from feeds import lon_lat

from busweb.solver.base.errors import InputError
from busweb.solver.operation.duties import plan_duties
from busweb.solver.operation.rules import DrivingRules, read_rules, rules_name
from busweb.solver.operation.run_events import write_run_events
from busweb.solver.operation.ways import Ways
from busweb.solver.timetable.days import calendar_of
from busweb.solver.timetable.gtfs.reading import read_timetable
from busweb.solver.timetable.model import FeedRoute, Pattern, Stop, Timetable, Trip
from busweb.solver.timetable.through import through_runs

A, B, C, DEPOT = STOPS = [
    Stop(name, name, *lon_lat(*xy)) for name, xy in zip("ABCD", [(0, 0), (6e3, 0), (0, 9e3), (-2e3, -2e3)])
]
TINY = 1e-3


def trip(number, origin, destination, start, minutes):
    pattern = Pattern((origin, destination), (0, minutes), (0, minutes), (0, 0), (0, 0))
    return Trip(f"t{number}", "r", "s", pattern, start, source_id=f"t{number}")


def random_trips(rng, count, longest, seconds):
    """Some go on from the one before, and the last may end after midnight."""
    trips = []
    for number in range(count):
        origin, start = rng.choice((A, A, B, C)), rng.randrange(420, 1440 if seconds else 1100, 5)
        if trips and rng.random() < 0.45:
            origin, start = trips[-1].pattern.stops[-1], trips[-1].end_min + rng.choice((0, 1, 5, 10, 15, 30))
        minutes = rng.randrange(25, longest, 5) + seconds * rng.randrange(60) / 60
        trips.append(trip(number, origin, rng.choice((A, B, C)), start, minutes))
    return trips


def planned(trips, rules, depot=None, layover=0):
    calendar = calendar_of({"s": frozenset([date(2025, 4, 7)])}, {"s": len(trips)})
    timetable = Timetable("town", tuple(trips), (FeedRoute("r", ("r",)),), calendar)
    ways = Ways(timetable.patterns)
    operation = plan_duties(timetable, read_rules(rules), ways, depot, {t.trip_id: layover for t in trips})
    empty = {(a, b): minutes for a, row in zip(STOPS, ways.empty(STOPS)[0]) for b, minutes in zip(STOPS, row)}
    runs = through_runs(timetable.on(calendar.kinds[0]), ())
    return operation.days[calendar.kinds[0]], empty, {pair for run in runs for pair in pairwise(run)}


def is_lawful(rules, spans):
    """`spans` are the starts and ends of a driver's driving."""
    spell, driving, on_duty, breaks = {
        "jp": (240, 540, 780, ((360, 45), (480, 60))),
        "gb": (330, 600, 960, ()),
        "eu": (270, 540, 780, ((360, 30), (540, 45))),
    }[rules]
    shortest = {"jp": 10, "gb": 30, "eu": 15}[rules]
    pauses = [gap if (gap := b[0] - a[1] + TINY) >= shortest else 0 for a, b in pairwise(spans)]
    driven, rests = 0, []
    for (start, end), pause in zip(spans, [*pauses, 0]):
        driven, rests = driven + end - start, [*rests, pause]
        if driven > spell + TINY:
            return False
        if (sum(rests) >= 45 and pause >= 30) if rules == "eu" else sum(rests) >= 30:
            driven, rests = 0, []
    span = spans[-1][1] - spans[0][0]
    return (
        span <= on_duty + TINY
        and sum(end - start for start, end in spans) <= driving + TINY
        and not any(span - sum(pauses) > work + TINY and sum(pauses) < least for work, least in breaks)
    )


def partitions(trips, fits):
    """Every way to share the trips, which come in order, into chains that fit."""
    if not trips:
        yield []
        return
    for chains in partitions(trips[:-1], fits):
        yield [*chains, [trips[-1]]]
        for at, chain in enumerate(chains):
            if fits(chain[-1], trips[-1]):
                yield [*chains[:at], [*chain, trips[-1]], *chains[at + 1 :]]


@pytest.mark.parametrize("seed", range(90))
def test_any_duties_can_be_driven_and_are_lawful(seed):
    rng = random.Random(seed)
    rules, depot, layover = ("jp", "gb", "eu")[seed % 3], rng.choice((None, DEPOT)), rng.choice((0, 0, 7))
    trips = random_trips(rng, rng.randint(1, 22), rng.choice((60, 150, 360)), seconds=seed % 2)
    day, empty, through = planned(trips, rules, depot, layover)
    legs = [leg for duty in day.duties for leg in duty]
    assert sorted(leg.trip for leg in legs if leg.trip) == sorted(trips)
    for leg in legs:
        minutes = leg.trip.pattern.minutes if leg.trip else empty[leg.origin, leg.destination]
        assert leg.end_min - leg.start_min == pytest.approx(minutes)
    for own in (*day.duties, *day.blocks):
        assert all(a.destination == b.origin and a.end_min <= b.start_min + TINY for a, b in pairwise(own))
        assert not depot or own[0].origin == own[-1].destination == depot
    driven = set()
    for block in day.blocks:
        for last, after in pairwise(leg.trip for leg in block if leg.trip):
            driven.add((last, after))
            assert (last, after) in through or after.start_min - last.end_min + TINY >= layover
    assert through <= driven
    for number, duty in enumerate(day.duties, 1):
        own = [leg.trip for leg in duty if leg.trip]
        assert {leg.driver for leg in duty} == {number}
        assert is_lawful(rules, [leg[:2] for leg in duty]) == (own[0] not in day.unlawful)
        assert own[0] not in day.unlawful or len(own) == 1
    assert day.vehicles >= day.bounds.vehicles and len(day.duties) >= day.bounds.drivers
    assert day.totals.duty_min + TINY >= day.bounds.duty_min


@pytest.mark.parametrize("seed", range(90))
def test_no_duties_have_fewer_vehicles_or_then_fewer_drivers(seed):
    rng, rules = random.Random(seed), ("jp", "gb", "eu")[seed % 3]
    trips = sorted(random_trips(rng, 7, 200, seconds=0), key=lambda one: (one.start_min, one.end_min))
    day, empty, through = planned(trips, rules)

    def move(last, after):
        return empty[last.pattern.stops[-1], after.pattern.stops[0]]

    def fits(last, after):
        return last.end_min + move(last, after) <= after.start_min

    def links(chains):
        return {pair for chain in chains for pair in pairwise(chain)}

    def spans(chain):
        moves = [(a.end_min, a.end_min + move(a, b)) for a, b in pairwise(chain) if move(a, b)]
        return sorted([(one.start_min, one.end_min) for one in chain] + moves)

    every = list(partitions(trips, fits))
    blocks = [chains for chains in every if through <= links(chains)]
    fleet = min(map(len, blocks))
    assert day.vehicles == day.bounds.vehicles == fleet
    lawful = [chains for chains in every if all(is_lawful(rules, spans(chain)) for chain in chains)]
    # Duties suit blocks that have the same empty runs, so that nobody has to move without a vehicle.
    suited = {frozenset(pair for pair in links(one) if move(*pair)) for one in blocks if len(one) == fleet}
    drivers = [len(one) for one in lawful if frozenset(p for p in links(one) if move(*p)) in suited]
    assert day.bounds.drivers <= min(map(len, lawful)) and len(day.duties) <= min(drivers, default=math.inf)


@pytest.mark.parametrize(("rules", "named"), [("jp", ["t0"]), ("eu", [])])
def test_a_trip_that_is_too_long_is_named_and_costs_no_vehicle(rules, named):
    day, *_ = planned([trip(0, A, B, 400, 241), trip(1, B, A, 700, 240)], rules)
    assert [one.trip_id for one in day.unlawful] == named and day.vehicles == 1


def test_a_through_run_changes_its_driver_and_not_its_vehicle():
    day, *_ = planned([trip(0, A, B, 400, 150), trip(1, B, C, 550, 150)], "jp")
    assert [[(leg.driver, leg.vehicle) for leg in duty] for duty in day.duties] == [[(1, 1)], [(2, 1)]]


def test_a_trip_of_no_minutes_has_a_vehicle():
    day, *_ = planned([trip(0, A, A, 400, 0), trip(1, A, A, 400, 0), trip(2, B, B, 400, 0)], "jp")
    assert (day.vehicles, len(day.duties), day.totals.trips) == (2, 2, 3)


def test_rules_follow_the_time_zone_or_come_from_a_file(tmp_path):
    zones = ("Asia/Tokyo", "Europe/London", "Europe/Paris", "America/New_York")
    assert [rules_name(None, zone) for zone in zones] == ["jp", "gb", "eu", "jp"]
    (tmp_path / "own.csv").write_text("duty_min,spell_min\n480,\n")
    assert read_rules(rules_name(str(tmp_path / "own.csv"), "Asia/Tokyo")) == DrivingRules(duty_min=480)
    assert read_rules("JP") == read_rules("jp")


@pytest.mark.parametrize(
    "text",
    ["duty_min\n480\n500\n", "duty_min,hours\n480,8\n", "duty_min\n-1\n", "duty_min\nlong\n", "name\nx\n"],
)
def test_wrong_rules_are_refused(tmp_path, text):
    (tmp_path / "own.csv").write_text(text)
    with pytest.raises(InputError, match=r"own\.csv"):
        read_rules(str(tmp_path / "own.csv"))


@pytest.mark.parametrize(("town", "drivers"), [("asahi", 4), ("oyabe", 8), ("shimonita", 7), ("tonami", 6)])
def test_the_judge_accepts_the_real_towns(shared, tmp_path, town, drivers):
    timetable = read_timetable(feed := shared / "data/towns" / town / "today.zip")
    operation = plan_duties(timetable, read_rules("jp"), Ways(timetable.patterns))
    write_run_events(operation, timetable.feed, tmp_path)
    command = [sys.executable, shared / "tools/check_duties.py", feed, tmp_path / "run_events.txt"]
    verdict = json.loads(subprocess.run(command, capture_output=True, text=True).stdout)
    assert verdict["faults"] == [] and verdict["drivers"] == operation.drivers <= drivers
    assert verdict["vehicles"] == operation.vehicles
