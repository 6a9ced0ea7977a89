import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import all_routes, plain_riders, random_problem, rides_of, web_of

from busweb.solver.demand.model import Demand
from busweb.solver.models.direct.score import assign
from busweb.solver.models.today import running_pieces
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    seed=st.integers(0, 10_000),
    mode_choice=st.sampled_from(["linear", "logit"]),
    capacity=st.sampled_from([1, 4.5, 100]),
)
def test_riders_agree_with_the_plain_rule(seed, mode_choice, capacity):
    problem = random_problem(seed, mode_choice=mode_choice, capacity=capacity, t_max_min=25, min_km=0)
    candidates = all_routes(problem)
    routes = [candidates[number] for number in np.random.default_rng(seed).integers(len(candidates), size=4)]
    outcome = assign(problem, routes)
    assert outcome.riders == pytest.approx(
        plain_riders(problem, [rides_of(problem, route) for route in routes])
    )
    assert outcome.route_riders.sum() == pytest.approx(outcome.riders)
    assert (outcome.carried <= problem.demand.trips + 1e-9).all()


def test_loads_by_hand():
    """Seven trips from 0 to 2: five take the 8 min ride, and two the 13 min one through zone 1."""
    web = web_of([(0, 1), (2, 1), (0, 2)], [3, 3, 4])
    trips = np.zeros((3, 3))
    trips[0, 2] = 7
    outcome = assign(Problem(web, Demand(trips), Settings(model="direct")), [(2, 1, 0), (0, 2)])
    slow, quick = 2 * (1 - 13 / 60), 5 * (1 - 8 / 60)
    assert outcome.loads == pytest.approx(
        np.array([[[slow, 0], [0, slow], [0, 0]], [[0, 0], [0, 0], [quick, 0]]])
    )
    assert outcome.objective == pytest.approx(21 / (slow + quick))


def test_a_cut_route_runs_as_its_pieces():
    web = web_of([(0, 1), (2, 3), (3, 4)], [1, 1, 1])
    assert running_pieces(web, [(0, 1, 2, 3, 4), (1, 2), (2, 3, 2)]) == [(0, 1), (2, 3, 4), (2, 3), (3, 2)]
