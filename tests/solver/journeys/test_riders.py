"""Riders follow the router's journeys."""

import random

import numpy as np
import pytest

from busweb.solver.journeys.riders import ABOARD, OFF, ON, riders_of
from busweb.solver.journeys.router import Router

from .made_up import drawn, stop, timetable, town, trip

A, B, C, D = stop("A", 0), stop("B", 3000), stop("C", 6000), stop("D", 3000, 4000)


def riders(own, times, demand=100.0):
    router = Router(own, times)
    return riders_of(router, router.runs(times.calendar.kinds[0]), np.broadcast_to(demand, own.shares.shape))


@pytest.mark.parametrize("seed", range(20))
def test_whoever_gets_on_gets_off_where_that_is_allowed(seed):
    own, times = drawn(random.Random(seed), trips=20)
    found, router = riders(own, times), Router(own, times)
    for run in router.runs(times.calendar.kinds[0]):
        on, off, aboard = np.hstack([found.trips[one] for one in run])
        ends = np.cumsum([len(one.pattern.stops) for one in run]) - 1
        assert np.delete(aboard, ends) == pytest.approx(np.delete(np.cumsum(on - off), ends), abs=1e-6)
        assert on.sum() == pytest.approx(off.sum())
    for one, counts in found.trips.items():
        assert not (counts[[ON, OFF]] * ~np.array([one.pattern.boards, one.pattern.alights])).any()
    assert sum(counts[ON].sum() for counts in found.trips.values()) >= found.carried.sum() * (1 - 1e-5)


def feeder(stand_min, early_min=0):
    calls = {
        "in": ((A, 480), (B, 490)),
        "on": ((D, 470), (B, 490 + stand_min), (C, 510)),
        "back": ((C, 700), (B, 710), (D, 720)),
        "out": ((B, 710 + stand_min), (A, 725)),
    }
    times = timetable([trip(name, *((at, t - early_min) for at, t in own)) for name, own in calls.items()])
    found = riders(town([(0, 60)], [(6000, 60)]), times)
    return found.carried.sum(), {one.trip_id: counts for one, counts in found.trips.items()}


def test_a_feeder_that_connects_in_two_minutes_carries_everyone():
    carried, counts = feeder(2)
    assert carried > 1
    aboard = np.concatenate([counts[name][ABOARD] for name in ("in", "on", "back", "out")])
    assert aboard == pytest.approx(carried / 2 * np.array([1, 0, 0, 1, 0, 1, 0, 0, 1, 0]), rel=1e-4)


@pytest.mark.parametrize(("stand_min", "early_min"), [(1, 0), (2, 300)])
def test_a_missed_connection_and_a_bus_at_three_in_the_morning_carry_nobody(stand_min, early_min):
    carried, counts = feeder(stand_min, early_min)
    assert carried == 0 and not any(own.any() for own in counts.values())


def test_those_who_hail_a_bus_count_at_the_stop_before():
    anywhere = {"on_request": ((True, True),) * 2}
    trips = trip("x", (A, 480), (C, 500), **anywhere), trip("y", (C, 700), (A, 720), **anywhere)
    found = riders(town([(3000, 60)], [(6000, 60)]), timetable(trips))
    assert found.carried.sum() > 5
    shares = 2 * found.trips[trips[0]] / found.carried.sum()
    assert shares == pytest.approx(np.array([[1, 0], [0, 1], [0.5, 0]]), abs=1e-4)
