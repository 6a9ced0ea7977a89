"""The packer's duties, checked by the rules as a depot would state them."""

from collections import Counter

import networkx as nx
import pytest
from fleets import LINKS, kept, random_routes, wheel

from busweb.solver.models.service.fleet import can_drive, pack, spare_min
from busweb.solver.problem.route import PART_WEEKS, WORKING_DAYS, Route

LOOP = (0, 1, 2, 0)


def check_day(problem, jobs):
    settings, graph = problem.settings, nx.Graph()
    graph.add_weighted_edges_from((a, b, minutes) for (a, b), minutes in zip(LINKS, problem.link_min))
    began = planned = None
    for last, job in zip([None, *jobs], jobs):
        move = nx.dijkstra_path_length(graph, last.destination, job.origin) if last else 0
        stand = job.start - move - last.end + 1e-6 if last else 1e9
        assert stand >= settings.layover_min or (job.kept and last.kept)
        if job.kept and last and last.kept:
            assert job.kept.depart_min[0] >= last.kept.arrive_min[-1]
        if stand >= settings.break_min:
            began, planned = job.start - move, False
        if job.stand:
            began = (job.start + job.end + job.stand) / 2
        planned = planned or not job.kept
        assert not (planned and settings.break_min) or job.end - began <= settings.work_min
        assert job.kept or problem.day[0] <= job.start < job.end <= problem.day[1]


def test_packed_duties_hold_every_run_and_keep_every_rule():
    packed = 0
    for problem, routes in map(random_routes, range(150)):
        if (duties := pack(problem, routes)) is None:
            continue
        packed += 1
        for day in WORKING_DAYS:
            days = [[job for job in duty if day in job.days] for duty in duties]
            wanted = {n: r.runs for n, r in enumerate(routes) if day in (r.trips[0] if r.trips else r).days}
            assert Counter(job.route for jobs in days for job in jobs) == wanted
            for jobs in days:
                check_day(problem, jobs)
        runs = [job for duty in duties for job in duty if not job.kept]
        cost = sum(
            len(job.days) * (job.end - job.start - job.stand + problem.settings.layover_min) for job in runs
        )
        assert cost / 5 <= spare_min(problem, [route for route in routes if route.trips])
    assert packed > 60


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
    assert not can_drive(problem, [today, kept(problem, LOOP, [430])])
