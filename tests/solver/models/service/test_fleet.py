"""The packer's duties, checked by the rules as a depot would state them."""

from collections import Counter

import networkx as nx
import pytest
from fleets import LINKS, kept, random_routes, wheel

from busweb.solver.problem.fleet import can_drive, pack, spare_min
from busweb.solver.problem.route import PART_WEEKS, WORKING_DAYS, Route

LOOP = (0, 1, 2, 0)


def check_day(problem, jobs):
    settings, graph = problem.settings, nx.Graph()
    graph.add_weighted_edges_from((a, b, minutes) for (a, b), minutes in zip(LINKS, problem.link_min))
    driven, planned = 0, not any(job.kept for job in jobs)
    for last, job in zip([None, *jobs], jobs):
        ends = (int(stop.stop_id) for stop in (last.destination if last else job.origin, job.origin))
        move = nx.dijkstra_path_length(graph, *ends)
        stand = job.start - move - last.end + 1e-6 if last else 1e9
        assert stand >= (0 if last and last.kept else settings.layover_min)
        half = (job.end - job.start - job.stand) / 2
        driven = half if job.stand else move + 2 * half + driven * (stand < settings.break_min)
        assert not (planned and settings.break_min) or driven <= settings.work_min
        assert job.kept or problem.day[0] <= job.start < job.end <= problem.day[1]


def test_packed_duties_hold_every_run_and_keep_every_rule():
    packed = 0
    for problem, routes in map(random_routes, range(80)):
        if (duties := pack(problem, routes)) is None:
            continue
        packed += 1
        for day in WORKING_DAYS:
            days = [[job for job in duty if day in job.days] for duty in duties]
            running = [(n, route) for n, route in enumerate(routes) if day in route.days]
            wanted = {n: route.runs for n, route in running if not route.kept}
            wanted |= {trip: 1 for _, route in running if route.kept for trip in route.kept.trips}
            assert Counter(job.kept or job.route for jobs in days for job in jobs) == wanted
            for jobs in days:
                check_day(problem, jobs)
        runs = [job for duty in duties for job in duty if not job.kept]
        cost = sum(
            len(job.days) * (job.end - job.start - job.stand + problem.settings.layover_min) for job in runs
        )
        assert cost / 5 <= spare_min(problem, [route for route in routes if route.kept])
    assert packed > 30


@pytest.mark.parametrize(("break_min", "most"), [(0, 20), (30, 19)])
def test_one_vehicle_is_filled_to_the_last_run(break_min, most):
    # Runs of 30 minutes from 07:00 to 19:00; with breaks, spells of seven, seven and five.
    problem = wheel(vehicles=1, break_min=break_min)
    assert can_drive(problem, [Route(LOOP, runs=most)])
    assert not can_drive(problem, [Route(LOOP, runs=most + 1)])


def test_part_weeks_share_a_vehicle():
    assert can_drive(wheel(vehicles=1), [Route(LOOP, runs=19, days=days) for days in PART_WEEKS])


def test_todays_trips_need_no_layover_or_break_and_their_gaps_are_used():
    problem = wheel(vehicles=1)
    today = kept(problem, LOOP, [*range(420, 780, 30), *range(900, 1140, 30)])
    assert can_drive(problem, [today, Route(LOOP, runs=1)])
    assert not can_drive(problem, [today, Route(LOOP, runs=3)])
    assert not can_drive(problem, [today, kept(problem, LOOP, [430], name="Other")])
