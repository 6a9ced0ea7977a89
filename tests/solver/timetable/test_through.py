"""Where riders stay aboard."""

import pytest
from feeds import lon_lat

from busweb.solver.timetable.model import Pattern, Stop, Transfer, Trip, in_order
from busweb.solver.timetable.through import ABOARD_MIN, through_runs

EAST_M = {"A": -3000, "B": 0, "b": 40, "N": 120, "C": 3000}
STOPS = {name: Stop(name, name, *lon_lat(east_m, 0)) for name, east_m in EAST_M.items()}


def trip(name, ends, start_min, block="", route="r", minutes=10, pickup=0):
    pattern = Pattern(tuple(STOPS[one] for one in ends), (0, minutes), (0, minutes), (pickup,) * 2, (0, 0))
    return Trip(name, route, "weekday", pattern, start_min, block, source_id=name)


def runs(*trips, said=(), **more):
    rules = [Transfer("", "", "", "", *pair, kind, 0) for pair, kind in said]
    found = through_runs(in_order(trips), rules, **more)
    return " ".join("".join(trip.trip_id for trip in run) for run in found)


@pytest.mark.parametrize(
    ("blocks", "second", "stand", "rule", "moves", "stays"),
    [
        (("", ""), "BC", 0, None, True, True),
        (("", ""), "bC", 1.5, None, True, True),
        (("", ""), "NC", 0, None, False, False),
        (("", ""), "BC", 2, None, False, False),
        (("", ""), "BC", -1, None, False, False),
        (("1", ""), "BC", 1, None, True, True),
        (("1", "2"), "BC", 0, None, False, False),
        (("1", "1"), "NC", 4, None, True, True),
        (("1", "1"), "BC", 20, None, False, True),
        (("1", "1"), "BC", 31, None, False, False),
        (("1", "1"), "CA", 3, None, False, False),
        (("1", "1"), "BC", 0, 5, False, False),
        (("", ""), "BC", 0, 5, False, False),
        (("", ""), "BC", 1, 3, False, False),
        (("1", "2"), "BC", 0, 4, True, True),
        (("", ""), "NC", 45, 4, True, True),
        (("", ""), "BC", -1, 4, False, False),
    ],
)
def test_two_trips(blocks, second, stand, rule, moves, stays):
    trips = trip("x", "AB", 480, blocks[0]), trip("y", second, 490 + stand, blocks[1])
    said = [("xy", rule)] if rule else []
    assert runs(*trips, said=said) == ("xy" if moves else "x y")
    assert runs(*trips, said=said, stand_min=ABOARD_MIN) == ("xy" if stays else "x y")


def test_a_bus_goes_on_as_one_trip_and_the_surest_claim_wins():
    first, others = trip("x", "AB", 480, "1"), (trip("y", "BC", 490, route="s"), trip("z", "BC", 491))
    assert runs(first, *others) == "xz y"
    assert runs(first, *others, trip("w", "BA", 493, "1", "t")) == "xw y z"
    assert runs(first, *others, trip("w", "BA", 493, "1", "t"), said=[("xy", 4)]) == "xy z w"


def test_a_block_is_not_followed_past_a_trip_elsewhere():
    trips = trip("x", "AB", 480, "1"), trip("y", "CA", 495, "1"), trip("z", "BC", 512, "1")
    assert runs(*trips, stand_min=ABOARD_MIN) == "x y z"


def test_a_booked_taxi_is_not_the_bus_that_has_just_come():
    assert runs(trip("x", "AB", 480), trip("y", "BC", 490, pickup=2)) == "x y"


def test_seconds_do_not_break_a_run():
    assert (
        runs(trip("x", "AB", 480 + 1 / 3, minutes=9.666667), trip("y", "BC", 490), trip("z", "CA", 500))
        == "xyz"
    )
