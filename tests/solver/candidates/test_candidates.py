import dataclasses
import itertools
from collections import Counter

import numpy as np
import psutil
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import chisquare
from towns import Log, all_routes, random_problem, web_of

from busweb.solver.candidates.build import build, request_for
from busweb.solver.candidates.corridors import corridor_links
from busweb.solver.candidates.model import Candidates
from busweb.solver.candidates.order import narrow_order
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.candidates.zdd import joined
from busweb.solver.demand.model import Demand
from busweb.solver.options.settings import Settings
from busweb.solver.problem.limits import route_violations
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.run import Run

ZONE_SETS = st.none() | st.lists(st.sampled_from([f"0{zone}" for zone in range(7)]), min_size=1, unique=True)


def candidates_of(problem, log=None):
    return CandidateSource(problem).get(Run(problem, log or Log()))


def problem_on(links, length_km, **limits):
    web = web_of(links, length_km)
    return Problem(web, Demand(1 - np.eye(web.zone_count)), Settings(model="direct", **limits))


def lattice(side, **limits):
    at = np.arange(side * side).reshape(side, side)
    links = [*zip(at[:, :-1].flat, at[:, 1:].flat), *zip(at[:-1].flat, at[1:].flat)]
    return problem_on(links, np.random.default_rng(0).uniform(1, 3, len(links)), **limits)


@pytest.mark.slow
@settings(max_examples=28, deadline=None, derandomize=True)
@given(
    seed=st.integers(0, 1000),
    starts=ZONE_SETS,
    ends=ZONE_SETS,
    hubs=st.sampled_from([None, None, ["02"]]),
    min_km=st.sampled_from([0, 4]),
    max_km=st.sampled_from([0, 9, 15]),
    max_min=st.sampled_from([None, 25]),
    min_stops=st.sampled_from([None, 3]),
    max_stops=st.sampled_from([None, 4]),
    speed_kmh=st.sampled_from([30, 35]),
    forbidden=st.sampled_from([None, "00:01"]),
)
def test_the_zdd_holds_the_routes_of_brute_force(seed, **limits):
    problem = random_problem(seed, zones=7, extra_links=5, **limits)
    candidates, expected = candidates_of(problem), all_routes(problem)
    assert candidates.whole and candidates.count == len(expected)
    assert sorted(candidates.all().each()) == sorted(expected)


def test_corner_to_corner_paths_match_the_published_count():
    """OEIS A007764: the self-avoiding walks across a lattice of 6 by 6 points."""
    assert candidates_of(lattice(6, min_km=0, max_km=0, starts="00", ends="35")).count == 1_262_816


@pytest.mark.parametrize(("excess_km", "count"), [(0, 1), (1e-6, 0), (-1e-6, 0)])
def test_a_limit_is_exact_where_integer_costs_are_not(excess_km, count):
    third = 1000 / 3
    problem = problem_on(
        [(0, 1), (1, 2), (2, 3)], [third, third, third + excess_km], min_km=1000, max_km=1000
    )
    assert candidates_of(problem).count == count


def test_draws_are_even():
    problem = random_problem(3, zones=7, extra_links=4)
    drawn = Counter(candidates_of(problem).draw(100_000, 5).each())
    assert chisquare([drawn[route] for route in all_routes(problem)]).pvalue > 0.001
    assert set(drawn) == set(all_routes(problem))


@pytest.mark.parametrize("seed", range(4))
def test_the_links_are_those_that_some_route_takes(seed):
    problem = random_problem(seed, zones=9, extra_links=4, starts=("00",), max_km=6)
    taken = {link for route in all_routes(problem) for link in problem.web.links_of(route)}
    assert candidates_of(problem).links.tolist() == sorted(taken)
    assert 0 < len(taken) < len(problem.web.links)


@pytest.mark.parametrize(
    "limits", [{}, {"starts": "00,143", "max_km": 45}, {"hubs": "66"}, {"min_stops": 12}]
)
def test_a_wide_web_falls_back_to_corridors_that_reach_every_zone(limits):
    problem, log = lattice(12, **limits), Log()
    candidates = candidates_of(problem, log)
    assert not candidates.whole and "strips" in log.infos[-1]
    assert set(problem.web.links[candidates.links].flat) == set(range(144))
    assert not any(route_violations(problem, route) for route in candidates.draw(300, 0).each())


def test_joined_corridors_hold_the_routes_of_each():
    rules = lattice(7, max_km=9).rules
    link_lists = [corridor_links(rules, spine) for spine in ((0, 1, 2, 9, 16), (40, 41, 48, 47))]
    parts = build(request_for(rules), link_lists, seconds=120, memory_mb=500, stop=lambda: False)
    first, second = (list(Candidates(part.zdd, rules, part.count, False).all().each()) for part in parts)
    both = Candidates(joined([part.zdd for part in parts]), rules, len(first + second), False)
    assert first and second and sorted(both.all().each()) == sorted(first + second)


def test_the_zdd_is_reused_until_a_limit_on_routes_changes():
    problem = random_problem(1)
    source = CandidateSource(problem)

    def after(**changes):
        return source.get(
            Run(
                dataclasses.replace(problem, settings=dataclasses.replace(problem.settings, **changes)), Log()
            )
        )

    first = after()
    assert after(vehicles=5, capacity=9, speed_kmh=20) is first
    assert after(max_km=6).count < first.count


def test_a_build_over_its_memory_budget_is_ended():
    rules = lattice(12).rules
    links = narrow_order(rules, range(144), beam=1).links
    assert build(request_for(rules), [links], seconds=120, memory_mb=80, stop=lambda: False) == []
    assert not [child for child in psutil.Process().children() if "frontier.py" in " ".join(child.cmdline())]


def test_the_order_of_a_shuffled_ladder_is_two_zones_wide():
    name = np.random.default_rng(0).permutation(40)
    links = [
        (name[a], name[b])
        for a, b in itertools.combinations(range(40), 2)
        if b - a == 2 or (b - a == 1 and b % 2)
    ]
    order = narrow_order(problem_on(links, np.ones(len(links))).rules, range(40), beam=4)
    assert sorted(order.links) == list(range(len(links)))
    assert order.effort <= 40 * 5**2
