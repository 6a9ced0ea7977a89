"""Every restatement of the limits on a route, against `route_violations`."""

import itertools

import numpy as np
import pytest
from towns import random_problem

from busweb.solver.base.monitor import SILENT
from busweb.solver.candidates.build import ANYWHERE
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.candidates.walk import walk_routes
from busweb.solver.kernels.annealing import random_stream
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.models.direct.pricer import Pricer
from busweb.solver.models.direct.pricing import Prices
from busweb.solver.models.transfers.bounds import Bounds
from busweb.solver.models.transfers.data import Parameters, data_of
from busweb.solver.models.transfers.paths import repair
from busweb.solver.problem.limits import route_violations, why_undrivable
from busweb.solver.problem.paths import is_candidate
from busweb.solver.problem.run import Run

LIMITS = [
    {"min_km": 6},
    {"max_km": 9},
    {"max_min": 21},
    {"min_stops": 3},
    {"max_stops": 4},
    {"starts": ("00", "03")},
    {"ends": ("01", "03", "05")},
    {"hubs": ("02",)},
    {"forbidden": (("00", "01"),)},
]
LISTS = [stops for size in range(1, 7) for stops in itertools.permutations(range(6), size)]


@pytest.fixture(scope="module", params=range(len(LIMITS) + 3))
def case(request):
    """A web of six zones under one limit and a random few of the others, and its valid routes."""
    seed, settings = request.param, {"min_km": 0, "max_km": 0}
    for number, chance in enumerate(np.random.default_rng(seed).random(len(LIMITS))):
        settings |= LIMITS[number] if number == seed or chance < 0.3 else {}
    problem = random_problem(seed, 6, 5, **settings)
    valid = sorted(stops for stops in LISTS if stops[0] < stops[-1] and not route_violations(problem, stops))
    assert valid
    return problem, valid


def test_the_annealers_check(case):
    problem, valid = case
    hubs = int(problem.rules.on_every_route.sum())
    lists = [*LISTS, *((*route, route[-2]) for route in valid)]
    passed = [one for one in lists if is_candidate(problem.rules, hubs, np.array(one, np.int32), len(one))]
    assert sorted(passed) == sorted(valid + [route[::-1] for route in valid])


def test_repair_keeps_a_valid_route_and_gives_no_other(case):
    problem, valid = case
    roads, stream = data_of(Bounds(problem), Parameters()).roads, random_stream(0)
    for stops in LISTS:
        if not why_undrivable(problem.web, stops) and problem.usable[problem.web.links_of(stops)].all():
            path = np.resize(np.array(stops, np.int32), 6)
            route = tuple(path[: repair(roads, stream, path, len(stops))].tolist())
            assert not route or min(route, route[::-1]) in valid
            assert route == stops or min(stops, stops[::-1]) not in valid


def test_pricing(case):
    problem, valid = case
    pricer = Pricer(ProblemData(problem).without_demand(), np.zeros(1, bool))
    pricer.steps = 10**6
    assert sorted(pricer.best(Prices(np.zeros(0), np.zeros(6), 0.0), -1.0, 1000).routes) == valid


def test_counting_without_a_zdd(case):
    problem, valid = case
    count, routes = walk_routes(Run(problem, SILENT), ANYWHERE, 1000)
    assert (count, sorted(routes.each())) == (len(valid), valid)


def test_the_zdd(case):
    problem, valid = case
    assert sorted(CandidateSource(problem).get(Run(problem, SILENT)).all().each()) == valid
