import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import all_routes, plain_riders, random_problem, rides_of

from busweb.solver.models.direct.data import ProblemData


@settings(derandomize=True, deadline=None, max_examples=40)
@given(
    seed=st.integers(0, 1000),
    vehicles=st.sampled_from([1, 2, 3, 5, 70]),
    capacity=st.sampled_from([0.1, 1, 3.5, 5, 100]),
    mode_choice=st.sampled_from(["linear", "logit"]),
    t_max_min=st.sampled_from([10, 60]),
)
def test_adding_routes_one_by_one_gives_the_riders_of_the_plan(seed, vehicles, **model):
    problem = random_problem(seed, vehicles=vehicles, **model)
    routes = all_routes(problem)
    plan = [routes[at] for at in np.random.default_rng(seed).integers(len(routes), size=vehicles)]
    rides = {route: rides_of(problem, route) for route in set(plan)}

    riders, route_min, missing = ProblemData(problem).figures(plan)

    assert riders == pytest.approx(plain_riders(problem, [rides[route] for route in plan]))
    assert route_min == pytest.approx(sum(rides[route][route[0], route[-1]] for route in plan))
    assert missing == 6 - len(set().union(*plan))
