"""A service plan's timetable, replayed by plain code that shares nothing with the annealer."""

import itertools
import math
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from fleets import LINKS, kept, random_routes, wheel
from towns import Log

from busweb.solver.base.errors import InputError
from busweb.solver.models.score import given_plan
from busweb.solver.models.service.fleet import can_drive
from busweb.solver.options.timetable import Service
from busweb.solver.problem.route import WORKING_DAYS, Route
from busweb.solver.scheduling import remarks
from busweb.solver.scheduling.placing import journeys, place, waiting
from busweb.solver.scheduling.schedule import schedule
from busweb.solver.scheduling.tables import daily_totals

LOOP, OTHER_LOOP, SPUR = (0, 1, 2, 0), (0, 5, 4, 3, 0), (0, 2, 6, 7)


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    monkeypatch.setattr(place, "ITERATIONS_A_RUN", 400)


def check_duty(problem, trips):
    settings, graph = problem.settings, nx.Graph()
    graph.add_weighted_edges_from((a, b, minutes) for (a, b), minutes in zip(LINKS, problem.link_min))
    began, planned = trips[0].start, False
    for last, trip in zip([None, *trips], trips):
        is_run = bool(trip.line.ways)
        if last:
            move = nx.dijkstra_path_length(graph, last.way.zones[-1], trip.way.zones[0])
            stand = trip.start - move - last.end + 1e-6
            assert trip.start >= last.end
            assert stand >= settings.layover_min or (trip.direction if is_run else not last.line.ways)
            if stand >= settings.break_min:
                began, planned = trip.start - move, False
        planned = planned or is_run
        assert not (planned and settings.break_min) or trip.end - began <= settings.work_min
        assert not is_run or problem.day[0] <= trip.start < trip.end <= problem.day[1]


@pytest.mark.slow
def test_every_plan_that_packs_gets_exactly_its_runs_in_duties_that_keep_the_rules():
    drivable = [
        (problem, routes) for problem, routes in map(random_routes, range(50)) if can_drive(problem, routes)
    ]
    assert len(drivable) > 20
    for problem, routes in drivable:
        plan = given_plan(problem, routes)
        timetable = schedule(plan, Service())
        assert timetable.vehicles <= problem.settings.vehicles
        for day in WORKING_DAYS:
            trips = sorted(
                (trip for trip in timetable.trips if day in trip.days),
                key=lambda trip: (trip.vehicle, trip.start),
            )
            assert Counter(trip.way.zones for trip in trips) == +Counter(
                {zones: r.runs * (day in r.days) for r in routes if not r.trips for zones in r.directions}
            ) + Counter(trip.zones for r in routes for trip in r.trips if day in trip.days)
            for _, duty in itertools.groupby(trips, lambda trip: trip.vehicle):
                check_duty(problem, list(duty))
        for _, _, duty in timetable.duties:
            assert all((a.end, a.destination) == (b.start, b.origin) for a, b in itertools.pairwise(duty))
        for route, timed in zip(routes, timetable.timed_routes()):
            assert not route.trips or [t.depart_min[0] for t in timed.trips] == [
                t.depart_min[0] for t in route.trips
            ]
        totals = daily_totals(timetable)
        assert totals.service_km == pytest.approx(plan.vehicle_km, abs=0.01)
        if not any(route.trips for route in routes):
            assert totals.service_min / 60 == pytest.approx(plan.vehicle_hours)
            assert "as in the plan" in remarks.summary(timetable, Service())[2]


def arrivals(trips, origin, time):
    """The earliest arrival in each zone, with any number of changes at zone 0."""
    ready, reached = {origin: time}, {}
    for _ in range(3):
        for trip in trips:
            aboard = False
            for zone, arrives, leaves in zip(trip.way.zones, trip.way.arrivals, trip.way.departures):
                if aboard:
                    reached[zone] = min(reached.get(zone, math.inf), trip.start + arrives)
                aboard = aboard or ready.get(zone, math.inf) <= trip.start + leaves
        ready[0] = min(ready.get(0, math.inf), reached.get(0, math.inf) + journeys.CHANGE_MIN)
    return reached


@pytest.mark.slow
def test_the_kernel_values_the_way_home_as_a_plain_search_does():
    problem = wheel([3, 4, 5, 2, 6, 4, 3, 5, 2], vehicles=2)
    routes = [Route(LOOP, runs=3), Route(OTHER_LOOP, runs=4), Route(SPUR, runs=2)]
    timetable = schedule(given_plan(problem, routes), Service())
    ways = [way for line in timetable.lines for way in line.ways]
    own = [[trip.start for trip in timetable.trips if trip.way is way] for way in ways]
    # The way there is left without a bus.
    starts = np.full((2, len(ways), 4), -5000)
    for row, times in zip(starts[journeys.HOME], own):
        row[: len(times)] = times
    network = journeys.journeys_of(problem, ways)
    worth, *_ = waiting.served(network, starts, np.array(list(map(len, own))), waiting.scratch_for(network))

    people, (first, last) = journeys.travellers_of(problem), journeys.WISHED[journeys.HOME]
    expected = 0.0
    for walks, shares in zip(people.destination_walks, people.share):
        for wish in np.arange(first, last) + 0.5:
            for zone, time in arrivals(timetable.trips, int(walks.argmin()), wish).items():
                expected += shares[zone] * min(
                    1, max(0, waiting.GIVE_UP_MIN - time + wish) / waiting.FADING_MIN
                )
    assert worth == pytest.approx(expected / (last - first) / 2, rel=1e-3)


def test_two_runs_a_day_still_give_everyone_a_day_trip_to_the_centre():
    routes = [Route(zones, runs=2) for zones in (LOOP, OTHER_LOOP, SPUR)]
    trips = schedule(given_plan(wheel(vehicles=1), routes), Service()).trips
    for zone in range(1, 8):
        there = arrivals(trips, zone, 0)[0]
        assert there <= 12 * 60 and arrivals(trips, 0, there + 90)[zone] <= 18 * 60


def test_routes_over_the_same_stops_take_turns_on_round_minutes():
    timetable = schedule(given_plan(wheel(vehicles=2), [Route(LOOP, runs=4), Route(LOOP, runs=4)]), Service())
    starts = sorted(trip.start for trip in timetable.trips)
    assert min(np.diff(starts)) >= 45 and not any(start % 5 for start in starts)


def test_the_same_plan_gets_the_same_timetable_and_a_cancelled_search_still_gets_one():
    plan, log = given_plan(wheel(vehicles=1), [Route(LOOP, runs=5), Route(SPUR, runs=3)]), Log()
    assert len({schedule(plan, Service()).timed_routes()[1].trips for _ in range(2)}) == 1
    log.cancelled = lambda: True
    assert len(schedule(plan, Service(), log).trips) == 11


def test_options_override_the_plan_or_are_said_not_to_apply():
    plan, log = given_plan(wheel(vehicles=2), [Route(LOOP, runs=12), Route(SPUR, runs=8)]), Log()
    timetable = schedule(plan, Service(day_start="09:00", day_end="21:00", max_round_trips=3), log)
    assert min(trip.start for trip in timetable.trips) >= 9 * 60 and len(timetable.trips) == 28
    assert "--max-round-trips" in log.warnings[0]
    with pytest.raises(InputError, match=r"\(--fleet\) to 2"):
        schedule(plan, Service(fleet=1))
    with pytest.raises(InputError, match="does not fit between 07:00 and 07:45"):
        schedule(plan, Service(day_end="07:45"))
    assert schedule(plan, Service(day_end="13:00"), log).vehicles == 3
    assert "takes 3 vehicles" in log.warnings[-1]


def test_the_school_bell_is_met_or_named():
    plan, log = given_plan(wheel(vehicles=1), [Route(LOOP, runs=3), Route(SPUR, runs=3)]), Log()
    trips = schedule(plan, Service(arrive_by="01@8:15,07@7:10", leave_after="01@15:40"), log).trips
    calls = [trip.start + 10 for trip in trips if trip.way.zones == LOOP]
    assert any(465 <= time <= 495 for time in calls) and any(940 <= time <= 970 for time in calls)
    assert len(log.warnings) == 1 and "by 07:10 is not met" in log.warnings[0]


def test_the_weekend_has_the_daily_routes_and_what_is_kept_of_todays():
    problem = wheel(vehicles=2)
    today = kept(problem, OTHER_LOOP, [480, 800], (0, 1, 2, 3, 4, 6))
    plan = given_plan(problem, [Route(LOOP, runs=6), Route(SPUR, runs=2, days=(1, 3)), today])
    trips = schedule(plan, Service(saturday_runs=3)).trips
    assert Counter(trip.way.zones for trip in trips if 5 in trip.days) == {LOOP: 3}
    assert [(trip.way.zones, trip.start) for trip in trips if 6 in trip.days] == [
        (OTHER_LOOP, 480),
        (OTHER_LOOP, 800),
    ]
    assert len({trip.trip_id for trip in trips}) == 6 + 4 + 2 + 3 + 2


def test_night_trips_of_today_may_span_more_than_a_day():
    problem = wheel(vehicles=2, day_start="02:00", day_end="31:45")
    coach = kept(problem, LOOP, [120, 1900], (0, 1, 2, 3, 4))
    assert [trip.start for trip in schedule(given_plan(problem, [coach]), Service()).trips] == [120, 1900]
    with pytest.raises(InputError, match="within 24 hours"):
        schedule(given_plan(problem, [Route(LOOP, runs=2)]), Service())


@pytest.mark.parametrize("seats", [1, 25])
def test_crowded_trips_are_named(seats):
    plan = given_plan(wheel(seats=seats), [Route(OTHER_LOOP, runs=2), Route(SPUR, runs=2)])
    plan.outcome.loads[1] *= 6 / plan.outcome.loads[1].max()
    warnings = remarks.crowding(schedule(plan, Service()))
    assert ["2 (3)" in warning for warning in warnings] == [True] * (seats == 1)
