"""The times of every model's runs, replayed by plain code that shares nothing with the scheduler."""

import itertools
from collections import Counter
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from fleets import kept, random_routes, wheel
from towns import Log, all_routes, random_problem, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.demand.model import Demand
from busweb.solver.models.score import given_plan
from busweb.solver.options.clock import read_time
from busweb.solver.options.settings import Settings
from busweb.solver.options.timetable import Service
from busweb.solver.problem.fleet import can_drive
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route
from busweb.solver.scheduling import remarks, timing
from busweb.solver.scheduling.appointments import Area, missed_appointments
from busweb.solver.scheduling.schedule import schedule

LOOP, OTHER_LOOP, SPUR = (0, 1, 2, 0), (0, 5, 4, 3, 0), (0, 2, 6, 7)


@pytest.fixture
def short_search(monkeypatch):
    monkeypatch.setattr(timing, "_MOVES_A_RUN", 100)


def zones(trip):
    return tuple(int(stop.name[-2:]) for stop in trip.pattern.stops)


def trips_of(plan, service=Service(), weekday=0, **more):
    timetable = schedule(plan, service, **more).plan.timetable
    return timetable.on(timetable.calendar.week[weekday])


def missed(scheduled):
    return missed_appointments(Area.of(scheduled.plan), scheduled.plan.timetable, scheduled.appointments)


def star(*arms):
    """A transfers plan with a route from zone 0 along each arm, given as (km, trips a day each way)."""
    web = web_of([(0, arm + 1) for arm in range(len(arms))], [km for km, _ in arms])
    trips = np.zeros((len(arms) + 1,) * 2)
    trips[0, 1:] = trips[1:, 0] = [count for _, count in arms]
    problem = Problem(web, Demand(trips), Settings(model="transfers"))
    return given_plan(problem, [(0, arm + 1) for arm in range(len(arms))])


def check_driving(plan, fleet):
    """Each day's vehicles drive all its trips, with time to run empty and a layover after each new run."""
    problem, graph = plan.problem, nx.Graph()
    minutes = 60 * problem.web.length_km / problem.settings.speed_kmh
    graph.add_weighted_edges_from((a, b, own) for (a, b), own in zip(problem.web.links.tolist(), minutes))
    run_ends = {route.directions[-1] for route in plan.routes if not route.kept}
    for kind, day in plan.operation.days.items():
        blocks = [[leg.trip for leg in block if leg.trip] for block in day.blocks]
        assert len(blocks) <= fleet and Counter(itertools.chain(*blocks)) == Counter(plan.timetable.on(kind))
        for last, trip in (pair for block in blocks for pair in itertools.pairwise(block)):
            move = nx.dijkstra_path_length(graph, zones(last)[-1], zones(trip)[0])
            layover = problem.settings.layover_min * (zones(last) in run_ends)
            # Today's trips are printed in whole minutes, and a bus may run empty as fast as they do.
            assert trip.start_min - last.end_min >= move * (0.97 if problem.timetable else 1) + layover - 1e-6


@pytest.mark.slow
def test_every_plan_that_packs_gets_exactly_its_runs_within_its_fleet(short_search):
    drivable = [pair for pair in map(random_routes, range(30)) if can_drive(*pair)]
    assert len(drivable) > 10
    for problem, routes in drivable:
        plan = schedule(given_plan(problem, routes)).plan
        check_driving(plan, problem.settings.vehicles)
        for weekday, kind in enumerate(plan.timetable.calendar.week):
            trips, running = plan.timetable.on(kind), [one for one in routes if weekday in one.days]
            assert Counter(map(zones, trips)) == {way: one.runs for one in running for way in one.directions}
            fixed = {
                (zones(one), one.start_min) for route in running if route.kept for one in route.kept.trips
            }
            planned = [one for one in trips if (zones(one), one.start_min) not in fixed]
            assert len(planned) == len(trips) - len(fixed)
            assert all(problem.day[0] <= one.start_min < one.end_min <= problem.day[1] for one in planned)
        day = plan.operation.a_day
        assert (day.service_min / 60, day.service_km) == pytest.approx((plan.vehicle_hours, plan.vehicle_km))


@pytest.mark.parametrize("seed", range(6))
def test_a_plan_without_runs_gets_them_by_its_riders_within_its_fleet(short_search, seed):
    problem, rng = (
        random_problem(seed, zones=8, model=("direct", "transfers")[seed % 2]),
        np.random.default_rng(seed),
    )
    pool = all_routes(problem)
    plan = given_plan(problem, [pool[place] for place in rng.choice(len(pool), 3, replace=False)])
    service = Service(day_end="13:00", fleet=2 + seed % 2, layover_min=2 * seed)
    timed = schedule(plan, service).plan
    check_driving(timed, service.fleet)
    counts = Counter(map(zones, timed.timetable.trips))
    assert all(counts[route[:]] == counts[route[::-1]] > 0 for route in plan.routes)
    by_riders = [counts[plan.routes[number][:]] for number in np.argsort(plan.outcome.route_riders)]
    assert by_riders == sorted(by_riders)
    assert all(420 <= trip.start_min < trip.end_min <= 780 for trip in timed.timetable.trips)


def test_trips_are_in_proportion_to_riders_and_regular():
    trips = trips_of(star((10, 120), (7, 60), (12, 30)), Service(max_round_trips=12))
    for arm, count in enumerate((12, 6, 3), 1):
        times = [trip.start_min for trip in trips if zones(trip) == (0, arm)]
        assert len(times) == count and not any(time % 5 for time in times)
        assert max(np.diff(times)) <= 2 * min(np.diff(times)) and times[-1] - times[0] >= 360


def test_one_vehicle_works_four_routes_for_most_of_the_day(short_search):
    # A round trip with its layover takes 45 min, so 14 is the most that a day with two breaks holds.
    assert 12 <= len(trips_of(star(*[(10, 50)] * 4), Service(fleet=1))) / 2 <= 14


def test_two_runs_a_day_still_give_everyone_a_day_trip_to_the_centre():
    routes = [Route(walk, runs=2) for walk in (LOOP, OTHER_LOOP, SPUR)]
    demand = np.zeros((8, 8))
    demand[0, 1:] = demand[1:, 0] = 1
    trips = trips_of(given_plan(replace(wheel(vehicles=1), demand=Demand(demand)), routes))
    for zone in range(1, 8):
        there = min(one.end_min for one in trips if zone in zones(one) and zones(one)[-1] == 0)
        back = max(one.start_min for one in trips if zone in zones(one) and zones(one)[0] == 0)
        assert there <= 12 * 60 and back >= there + 90


def test_routes_over_the_same_stops_take_turns_on_round_minutes():
    starts = [trip.start_min for trip in trips_of(given_plan(wheel(vehicles=2), [Route(LOOP, runs=4)] * 2))]
    assert min(np.diff(starts)) > 30 and not any(start % 5 for start in starts)


def test_a_cancelled_search_still_gives_a_service_plan_its_timetable():
    plan, log = given_plan(wheel(vehicles=1), [Route(LOOP, runs=5), Route(SPUR, runs=3)]), Log()
    log.cancelled = lambda: True
    assert len(trips_of(plan, monitor=log)) == 11


def test_options_override_the_plan_or_are_said_not_to_apply(short_search):
    plan, log = given_plan(wheel(vehicles=2), [Route(LOOP, runs=12), Route(SPUR, runs=8)]), Log()
    trips = trips_of(plan, Service(day_start="09:00", day_end="21:00", max_round_trips=3), monitor=log)
    assert trips[0].start_min >= 9 * 60 and len(trips) == 28 and "--max-round-trips" in log.warnings[0]
    with pytest.raises(InputError, match=r"\(--fleet\) to 2"):
        schedule(plan, Service(fleet=1))
    assert schedule(plan, Service(day_end="13:00"), monitor=log).plan.operation.vehicles == 3
    assert "takes 3 vehicles" in log.warnings[-1]


def test_the_school_bell_is_met_or_named():
    plan = given_plan(wheel(vehicles=1), [Route(LOOP, runs=3), Route(SPUR, runs=3)])
    scheduled = schedule(plan, Service(arrive_by="01@8:15,07@7:10", leave_after="01@15:40"))
    calls = [trip.start_min + 10 for trip in scheduled.plan.timetable.trips if zones(trip) == LOOP]
    assert any(465 <= time <= 495 for time in calls) and any(940 <= time <= 970 for time in calls)
    assert ["by 07:10 is not met" in warning for warning in missed(scheduled)] == [True]


def test_a_wish_is_met_by_every_route_when_the_fleet_allows_and_there_is_a_bus_home():
    service = Service(arrive_by="Zone 00＠８：１５", max_round_trips=8)
    scheduled = schedule(star((10, 500), (7, 500), (12, 1)), service)
    trips = scheduled.plan.timetable.trips
    assert {zones(trip) for trip in trips if 465 <= trip.end_min <= 495} >= {(1, 0), (2, 0), (3, 0)}
    assert not missed(scheduled) and max(one.start_min for one in trips if zones(one) == (0, 3)) > 10 * 60


def test_what_the_fleet_cannot_do_is_named():
    log, service = Log(), Service(fleet=1, arrive_by="00@8:30,01@7:10", min_round_trips=5)
    warnings = missed(schedule(star((20, 90), (20, 10)), service, monitor=log))
    assert "could not give 5 round trips" in log.warnings[0]
    assert "by 08:30 is met only in part: not by route" in warnings[0] and "07:10 is not met" in warnings[1]


def test_a_vehicle_stays_on_its_own_island(short_search):
    web = web_of([(0, 1), (2, 3)], [5, 5])
    plan = given_plan(Problem(web, Demand(1 - np.eye(4)), Settings(model="direct")), [(0, 1), (2, 3)])
    check_driving(schedule(plan, Service(max_round_trips=3)).plan, 2)


def test_night_trips_of_today_may_span_more_than_a_day():
    problem = wheel(vehicles=2, day_start="02:00", day_end="31:45")
    trips = trips_of(given_plan(problem, [kept(problem, LOOP, [120, 1900])]))
    assert [trip.start_min for trip in trips] == [120, 1900]
    with pytest.raises(InputError, match="within 24 hours"):
        schedule(given_plan(problem, [Route(LOOP, runs=2)]))


@pytest.mark.parametrize("seats", [1, 25])
def test_crowded_trips_are_named(seats):
    plan = schedule(given_plan(wheel(seats=seats), [Route(OTHER_LOOP, runs=2), Route(SPUR, runs=2)])).plan
    plan.outcome.loads[0] = 0
    plan.outcome.loads[1] *= 6 / plan.outcome.loads[1].max()
    assert ["2 (3)" in warning for warning in remarks.crowding(plan)] == [True] * (seats == 1)


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"day_end": "06:00"}, "cannot run from 07:00 to 06:00"),
        ({"day_start": "7:75"}, "--day-start"),
        ({"day_end": "08:00"}, "does not fit between 07:00 and 08:00"),
        ({"work_min": 30}, "--work-min"),
        ({"arrive_by": "00"}, "a zone and a time"),
        ({"arrive_by": "77@8:15"}, "not in the web: 77"),
        ({"min_round_trips": 3, "max_round_trips": 2}, "more than"),
    ],
)
def test_wrong_options_are_refused(values, said):
    with pytest.raises(InputError, match=said):
        schedule(star((20, 5)), Service(**values))


@pytest.mark.parametrize("text", ["8:15", "08:15:00", "0815", "815", "8.15", "８時１５分"])
def test_times_as_people_type_them(text):
    assert read_time(text, "") == 495
