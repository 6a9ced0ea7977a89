"""The scan against a search of every chain of rides."""

import math
from functools import cache

import numpy as np
import pytest

from busweb.solver.comparison.reach import Layout, reach_of
from busweb.solver.options.compare import CompareOptions
from busweb.solver.problem.route import Trip

TERMS = CompareOptions(stay_min=45, longest_min=70, change_m=300, change_min=3).terms(None)


def random_town(seed):
    """Points lie on one line, a whole number of minutes' walk apart, so that many buses are just caught."""
    rng = np.random.default_rng(seed)
    layout = Layout(*(np.column_stack([120.0 * rng.integers(0, 30, n), np.zeros(n)]) for n in (6, 2, 8)))
    trips = []
    for _ in range(30):
        calls = int(rng.integers(2, 6))
        times = (rng.integers(440, 1100) + np.cumsum(rng.integers(0, 7, 2 * calls))).tolist()
        boards, alights = (rng.random((2, calls)) < 0.85).tolist()
        stops = rng.integers(0, 8, calls).tolist()
        trips.append(Trip(*map(tuple, (stops, times[::2], times[1::2], boards, alights)), 1.0))
    return trips, layout


def journeys(trips, stops, start, end):
    """(leaves, arrives) of every way from door to door."""
    found = set()

    @cache
    def ride(trip, call, left):
        for later in range(call + 1, len(trip.zones)):
            here, now = stops[trip.zones[later]], trip.arrive_min[later]
            if trip.alights[later] and now - left <= 70:
                if math.dist(here, end) <= 500:
                    found.add((left, now + math.dist(here, end) / 60))
                for other, at, metres in boardings(here, 300):
                    if other.depart_min[at] >= now + max(3, metres / 60):
                        ride(other, at, left)

    def boardings(point, reach):
        calls = ((trip, call) for trip in trips for call in range(len(trip.zones)) if trip.boards[call])
        return [(*one, d) for one in calls if (d := math.dist(point, stops[one[0].zones[one[1]]])) <= reach]

    for trip, call, metres in boardings(start, 500):
        ride(trip, call, trip.depart_min[call] - metres / 60)
    return [(left, arrived) for left, arrived in found if arrived - left <= 70]


@pytest.mark.parametrize("seed", range(5))
def test_every_outing_is_as_a_search_of_all_rides_finds_it(seed):
    trips, layout = random_town(seed)
    reach, moments = reach_of(trips, layout, TERMS), np.arange(480.5, 1080)
    assert reach.access.any()
    for resident, home in enumerate(layout.residents):
        for place, point in enumerate(layout.places):
            there, back = (journeys(trips, layout.stops, *ends) for ends in ((home, point), (point, home)))
            first = min((arrived for _, arrived in there), default=math.inf)
            again = min((arrived for left, arrived in back if left >= max(first, 540) + 45), default=math.inf)
            met = [any(arrived <= at <= left + 70 for left, arrived in there) for at in moments]
            met += [any(arrived - 70 <= at <= left for left, arrived in back) for at in moments]
            arrays = reach.there_early, reach.home_by_lunch, reach.home_by_evening, reach.day_trip
            assert [array[0, resident, place] for array in arrays] == [
                first <= 540,
                again <= 780,
                again <= 1080,
                first <= 720 and again < math.inf,
            ]
            assert reach.access[0, resident, place] == pytest.approx(np.mean(met))
