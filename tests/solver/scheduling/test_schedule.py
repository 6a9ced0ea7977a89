"""Schedules are held against a checker that shares no code with the scheduler."""

import itertools
import math
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from towns import Log, all_routes, random_problem, web_of

from busweb.solver.base.errors import Cancelled, InputError
from busweb.solver.demand.model import Demand
from busweb.solver.models.score import given_plan
from busweb.solver.options.clock import read_time
from busweb.solver.options.settings import Settings
from busweb.solver.options.timetable import Service
from busweb.solver.problem.problem import Problem
from busweb.solver.scheduling.duties import Duty, Job, Limits, Turn
from busweb.solver.scheduling.lines import share_out
from busweb.solver.scheduling.schedule import schedule


def minutes(text):
    return 60 * int(text[:-3]) + int(text[-2:])


def check(timetable, service):
    """Replay each vehicle's trips on the web, and fail on anything that could not be driven."""
    service = service.filled()
    plan, graph = timetable.plan, nx.Graph()
    settings_ = plan.problem.settings
    for (a, b), km in zip(plan.problem.web.links.tolist(), plan.problem.web.length_km):
        graph.add_edge(a, b, weight=60 * km / settings_.speed_kmh)
    trips = sorted(timetable.trips, key=lambda trip: (trip.vehicle, trip.start))
    assert len({trip.vehicle for trip in trips}) <= (service.fleet or len(plan.routes))
    assert (
        len({trip.trip_id for trip in trips})
        == len({(trip.way.zones, trip.start) for trip in trips})
        == len(trips)
    )
    runs = Counter(trip.way.zones for trip in trips)
    assert set(runs) == {way for route in plan.routes for way in (route, route[::-1])}
    assert all(runs[way] == runs[way[::-1]] <= (service.max_round_trips or math.inf) for way in runs)
    for trip in trips:
        zones = trip.way.zones
        needed = nx.path_weight(graph, zones, "weight") + (len(zones) - 2) * settings_.dwell_s / 60
        assert needed - 1e-6 <= trip.end - trip.start < needed + 1
        assert minutes(service.day_start) <= trip.start < trip.end <= minutes(service.day_end)
    empty_min = 0
    for _, group in itertools.groupby(trips, lambda trip: trip.vehicle):
        duty = list(group)
        began = duty[0].start
        for trip, following in itertools.pairwise(duty):
            move = math.ceil(
                nx.dijkstra_path_length(graph, trip.way.zones[-1], following.way.zones[0]) - 1e-6
            )
            stand, empty_min = following.start - trip.end - move, empty_min + move
            assert stand >= service.layover_min
            assert not service.break_min or trip.end + move - began <= service.work_min
            began = following.start if stand >= service.break_min else began
        assert not service.break_min or duty[-1].end - began <= service.work_min
    assert empty_min == sum(
        one.end - one.start for duty in timetable.duties for one in duty.activities if one.kind == "empty"
    )
    for _, _, duty in timetable.duties:
        assert all((a.end, a.destination) == (b.start, b.origin) for a, b in itertools.pairwise(duty))


def star(*arms, **settings_):
    """A route from zone 0 along each arm, given as (km, trips a day each way)."""
    web = web_of([(0, arm + 1) for arm in range(len(arms))], [km for km, _ in arms])
    trips = np.zeros((len(arms) + 1,) * 2)
    trips[0, 1:] = trips[1:, 0] = [count for _, count in arms]
    problem = Problem(web, Demand(trips), Settings(model="transfers", **settings_))
    return given_plan(problem, [(0, arm + 1) for arm in range(len(arms))])


def departures(timetable, line, direction=0):
    return [trip.start for trip in timetable.trips_of(timetable.lines[line], direction)]


@pytest.mark.slow
@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    seed=st.integers(0, 10**6),
    model=st.sampled_from(["direct", "transfers"]),
    routes=st.integers(1, 5),
    wishes=st.lists(st.tuples(st.integers(0, 7), st.integers(6 * 60, 13 * 60)), max_size=3, unique=True),
    values=st.fixed_dictionaries(
        {
            "day_start": st.sampled_from(["06:00", "07:00", "07:13"]),
            "day_end": st.sampled_from(["11:30", "19:00", "24:45"]),
            "fleet": st.none() | st.integers(1, 4),
            "layover_min": st.sampled_from([0, 3, 10]),
            "break_min": st.sampled_from([0, 8, 30, 60]),
            "work_min": st.sampled_from([45, 100, 240]),
            "max_round_trips": st.none() | st.integers(1, 9),
        }
    ),
)
def test_every_schedule_can_be_driven_and_names_the_wishes_it_misses(seed, model, routes, wishes, values):
    problem, log = random_problem(seed, zones=8, model=model), Log()
    pool = all_routes(problem)
    chosen = [pool[place] for place in np.random.default_rng(seed).integers(len(pool), size=routes)]
    texts = [f"{zone:02}@{time // 60:02}:{time % 60:02}" for zone, time in wishes]
    service = Service(arrive_by=texts, **values)
    try:
        timetable = schedule(given_plan(problem, chosen), service, log)
    except InputError:
        assert (service.fleet or routes) < len(set(chosen))
        assume(False)
    check(timetable, service)
    for (zone, time), text in zip(wishes, texts):
        ways = {way for route in chosen for way in (route, route[::-1]) if zone in way[1:]}
        in_time = {
            trip.way.zones
            for trip in timetable.trips
            if trip.way.zones in ways
            and 0 <= time - trip.start - trip.way.arrivals[trip.way.zones.index(zone)] <= 30
        }
        named = [
            warning for warning in log.warnings if f"at {zone:02} (Zone {zone:02}) by {text[3:]}" in warning
        ]
        assert bool(named) == (not ways or in_time != ways)
        assert any("in part" in warning for warning in named) == (set() < in_time < ways)
    if not wishes:
        by_riders = sorted(
            (round(line.riders, 6), len(timetable.trips_of(line, 0))) for line in timetable.lines
        )
        assert [count for _, count in by_riders] == sorted(count for _, count in by_riders)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.integers(0, 10**6))
def test_the_openings_of_a_duty_are_exactly_the_minutes_that_keep_it_drivable(seed):
    rng = np.random.default_rng(seed)
    places = rng.integers(0, 25, 3).tolist()
    limits = Limits(0, 400, 5, 20, int(rng.integers(50, 150)), [[abs(a - b) for a in places] for b in places])
    duty = Duty(limits)
    for _ in range(6):
        half = int(rng.integers(5, 35))
        turn = Turn(0, 0, int(rng.integers(3)), half, int(rng.choice([5, 20])), half)
        jobs = [Job(start, start + turn.minutes, turn) for start in range(401 - turn.minutes)]
        fitting = [job for job in jobs if duty.plus(job).drivable]
        assert duty.openings(turn) == sum(1 << job.start for job in fitting)
        duty = duty.plus(fitting[rng.integers(len(fitting))]) if fitting else duty


def test_trips_are_in_proportion_to_riders_and_on_the_clock_face():
    service = Service(max_round_trips=12)
    timetable = schedule(star((10, 120), (7, 60), (12, 30)), service)
    check(timetable, service)
    for line, (count, headway) in enumerate([(12, 60), (6, 120), (3, 240)]):
        for direction in (0, 1):
            times = departures(timetable, line, direction)
            assert np.diff(times).tolist() == [headway] * (count - 1)
            assert times[0] % 5 == 0


def test_shares_follow_websters_method():
    assert Counter(share_out([53, 24, 23], 1, 99)[:7]) == {0: 3, 1: 2, 2: 2}
    assert Counter(share_out([100, 0], 2, 5)) == {0: 5, 1: 2}
    assert Counter(share_out([0, 0], 1, 3)) == {0: 3, 1: 3}


def test_one_vehicle_works_four_routes_for_most_of_the_day():
    service = Service(fleet=1)
    timetable = schedule(star(*[(10, 50)] * 4), service)
    check(timetable, service)
    # A round trip with its layovers takes 50 min, so 13 is the most that a day with two breaks holds.
    assert 12 <= len(timetable.trips) / 2 <= 13


def test_a_wish_is_met_by_every_route_when_the_fleet_allows_and_there_is_a_bus_home():
    log = Log()
    timetable = schedule(star((10, 500), (7, 500), (12, 1)), Service(arrive_by="Zone 00＠８：１５"), log)
    assert not log.warnings
    for line in timetable.lines:
        assert any(8 * 60 + 10 <= trip.end <= 8 * 60 + 15 for trip in timetable.trips_of(line, 1))
    assert departures(timetable, 2)[-1] > 12 * 60


def test_what_the_fleet_cannot_do_is_named():
    log, plan = Log(), star((20, 90), (20, 10))
    schedule(plan, Service(fleet=1, arrive_by="00@8:15,01@7:10", min_round_trips=5), log)
    assert "could not give 5 round trips" in log.warnings[0]
    assert "by 08:15 is met only in part: not by route 2 from 02" in log.warnings[1]
    assert "by 07:10 is not met" in log.warnings[2]


def test_a_vehicle_stays_on_its_own_island():
    web = web_of([(0, 1), (2, 3)], [5, 5])
    plan = given_plan(Problem(web, Demand(1 - np.eye(4)), Settings()), [(0, 1), (2, 3)])
    check(schedule(plan, Service()), Service())
    with pytest.raises(InputError, match=r"\(--fleet\) to 2"):
        schedule(plan, Service(fleet=1))


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"day_end": "06:00"}, "cannot run from 07:00 to 06:00"),
        ({"day_start": "7:75"}, "--day-start"),
        ({"day_end": "08:00"}, "Route 1 takes 85 min out and back"),
        ({"work_min": 30}, "Route 1 takes 40 min one way"),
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


def test_scheduling_can_be_cancelled():
    log = Log()
    log.cancelled = lambda: True
    with pytest.raises(Cancelled):
        schedule(star((5, 5)), Service(), log)
