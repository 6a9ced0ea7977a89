"""The scan against a search of every chain of rides."""

import math
from functools import cache

import numpy as np
import pytest
from feeds import lon_lat

from busweb.solver.base.monitor import SILENT
from busweb.solver.comparison.compare import travel_of
from busweb.solver.comparison.reach import reach_of
from busweb.solver.journeys.harm import Judged
from busweb.solver.journeys.town import Points, Town
from busweb.solver.options.compare import CompareOptions
from busweb.solver.timetable.gtfs.calendar import daily_calendar
from busweb.solver.timetable.model import Pattern, Stop, Timetable, Trip

TERMS = CompareOptions(stay_min=45, longest_min=70, change_m=300, change_min=3).terms(None)


def random_town(seed):
    """Homes, places and stops lie on one line, so many metres east. No trip goes on as another."""
    rng = np.random.default_rng(seed)
    homes, places, stops = ((113.0 * rng.integers(0, 30, count)).tolist() for count in (6, 2, 8))
    trips = []
    for number in map(str, range(30)):
        calls = int(rng.integers(2, 6))
        times = np.cumsum([0, 0, *rng.integers(1, 7, 2 * calls - 2)]).tolist()
        rules = (rng.random((2, calls)) > 0.85).astype(int).tolist()
        own = [Stop(str(east), "", *lon_lat(east, 0)) for east in rng.choice(stops, calls).tolist()]
        pattern = Pattern(*map(tuple, (own, times[::2], times[1::2], *rules)))
        trips.append(Trip(number, "r", "s", pattern, int(rng.integers(440, 1100)), number))
    return trips, homes, places


def points(metres):
    return Points(np.array([lon_lat(east, 0) for east in metres]), np.ones(len(metres)), ("",) * len(metres))


def journeys(trips, start, end):
    """(leaves, arrives) of every way from door to door."""
    found = set()

    @cache
    def ride(trip, call, left):
        for later in range(call + 1, len(trip.pattern.stops)):
            here = float(trip.pattern.stops[later].stop_id)
            now = trip.start_min + trip.pattern.arrive_min[later]
            if trip.pattern.alights[later] and now - left <= 70:
                if abs(here - end) <= 500:
                    found.add((left, now + abs(here - end) / 60))
                for other, at, leaves, metres in boardings(here, 300):
                    if leaves >= now + max(3, metres / 60):
                        ride(other, at, left)

    def boardings(east, reach):
        for trip in trips:
            for call, stop in enumerate(trip.pattern.stops):
                if trip.pattern.boards[call] and (metres := abs(east - float(stop.stop_id))) <= reach:
                    yield trip, call, trip.start_min + trip.pattern.depart_min[call], metres

    for trip, call, leaves, metres in boardings(start, 500):
        ride(trip, call, leaves - metres / 60)
    return [(left, arrived) for left, arrived in found if arrived - left <= 70]


@pytest.mark.parametrize("seed", range(5))
def test_every_outing_is_as_a_search_of_all_rides_finds_it(seed):
    trips, homes, places = random_town(seed)
    town = Town(points(homes), points(places), travel_of(TERMS, SILENT), door_m=np.full(2, 500.0))
    judged = Judged(town, Timetable("", tuple(trips), (), daily_calendar({"s": 1})))
    reach, moments = reach_of(judged, TERMS.yardsticks), np.arange(480.125, 1080, 0.25)
    assert reach.access.any()
    for resident, home in enumerate(homes):
        for place, point in enumerate(places):
            if abs(home - point) <= 500:
                continue
            there, back = journeys(trips, home, point), journeys(trips, point, home)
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
            assert reach.access[0, resident, place] == pytest.approx(np.mean(met), abs=2e-3)
