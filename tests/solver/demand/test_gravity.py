import math
from dataclasses import replace

import numpy as np
import pytest
from towns import Log, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.demand.gravity import gravity
from busweb.solver.options.demand import Gravity
from busweb.solver.web.model import Sites

CHAIN = replace(web_of([(0, 1), (1, 2)], [5, 10]), population=np.array([100.0, 200, 400]))


def test_three_zones_worked_by_hand():
    demand = gravity(CHAIN, Gravity(trips_per_person=0.1, decay_min=10))
    # At 30 km/h the links take 10 and 20 minutes.
    first_to_second = 10 * 200 * math.exp(-1) / (200 * math.exp(-1) + 400 * math.exp(-3))
    second_to_first = 20 * 100 * math.exp(-1) / (100 * math.exp(-1) + 400 * math.exp(-2))
    assert demand.trips[0, 1] == demand.trips[1, 0] == pytest.approx((first_to_second + second_to_first) / 2)
    assert demand.trips.sum() == pytest.approx(70)
    assert demand.estimated and not demand.trips.diagonal().any()


def test_a_links_own_time_counts_before_its_length():
    timed = replace(CHAIN, length_km=np.array([np.nan, 99]), time_min=np.array([10.0, 20]))
    assert np.allclose(gravity(timed).trips, gravity(CHAIN).trips)


def test_attraction_draws_trips_to_a_zone_where_nobody_lives():
    web = replace(CHAIN, population=np.array([100.0, 200, 0]), attraction=np.array([0, 0, 1.0]))
    assert np.allclose(gravity(web).trips, [[0, 0, 2.5], [0, 0, 5], [2.5, 5, 0]])


def test_no_trip_crosses_a_gap_in_the_web():
    log = Log()
    trips = gravity(web_of([(0, 1), (3, 4)], [0, 1e5]), monitor=log).trips
    assert trips[0, 1] == trips[3, 4] == 5 and trips.sum() == 20
    assert "02 (Zone 02)" in log.warnings[0]


@pytest.mark.parametrize(("people", "message"), [([np.nan] * 3, "--population"), ([9, 0, 0], "No trips")])
def test_nothing_to_estimate_from(people, message):
    with pytest.raises(InputError, match=message):
        gravity(replace(CHAIN, population=np.array(people, float)))


def with_places(web, weights):
    places = Sites(web.shapes.nodes[list(weights)], np.array(list(weights.values()), float), ("a", "b"))
    return replace(web, places=places)


def test_places_draw_by_weight_however_far_they_are():
    trips = gravity(with_places(CHAIN, {1: 1, 2: 3}), Gravity(trips_per_person=0.1, decay_min=1)).trips
    # The second zone walks to its own place, and the third sends a quarter of its 40 trips to it.
    assert np.allclose(trips, [[0, 1.25, 3.75], [1.25, 0, 7.5 + 5], [3.75, 7.5 + 5, 0]])


def test_people_whom_no_link_joins_to_a_place_still_need_it():
    log = Log()
    trips = gravity(with_places(web_of([(0, 1), (2, 3)], [1, 1]), {0: 1, 1: 1}), monitor=log).trips
    assert trips[3, 0] == trips[3, 1] > 0 == trips[2, 3]
    assert "02 (Zone 02), 03 (Zone 03)" in log.warnings[0]
