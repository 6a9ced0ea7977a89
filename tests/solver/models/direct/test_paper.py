import numpy as np
import pytest
from towns import Log, all_routes, best_direct, plain_riders, random_problem, rides_of

from busweb.solver.base.errors import NoPlanExists
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.commands.plan import make_plan
from busweb.solver.models.direct.choice import curve_of
from busweb.solver.models.direct.paper import route_gains
from busweb.solver.options.settings import Settings
from busweb.solver.problem.run import Run
from busweb.solver.search.solve import solve


def test_the_kernel_agrees_with_the_plain_rule():
    problem = random_problem(4)
    listed = CandidateSource(problem).get(Run(problem, Log())).all()
    owed = np.arange(6.0)
    gains = route_gains(
        problem.rules,
        curve_of(problem.settings),
        5.0,
        problem.demand.trips,
        owed,
        *listed,
        np.arange(len(listed.sizes)),
    )
    for route, found in zip(listed.each(), gains.T):
        rides = rides_of(problem, route)
        assert found == pytest.approx(
            [plain_riders(problem, [rides]), rides[route[0], route[-1]], sum(route)]
        )


@pytest.mark.parametrize("objective", ["efficiency", "riders"])
def test_one_vehicle_without_penalties_gets_the_best_route(objective):
    problem = random_problem(1, method="paper", vehicles=1, objective=objective, optional="00,01,02,03,04,05")
    assert solve(problem).outcome.objective == pytest.approx(best_direct(problem))


def test_pins_and_the_limit_on_changes_are_kept():
    routes = all_routes(random_problem(5))
    today = [[f"0{zone}" for zone in route] for route in routes[:3]]
    plan = solve(random_problem(5, method="paper", vehicles=3, current=today, keep="2", max_changes=2))
    assert plan.routes[1] == routes[1]
    assert set().union(*plan.routes) == set(range(6))


def test_the_papers_grid_with_the_papers_settings(shared, check_plan, tmp_path):
    grid = shared / "data/grid"
    papers = {
        "capacity": 10,
        "min_km": 8,
        "max_km": 20,
        "speed_kmh": 20,
        "dwell_s": 30,
        "t_max_min": 30,
        "samples": 300,
    }

    def objective(name, **settings):
        make_plan(
            grid,
            grid / "demand.csv",
            tmp_path / name,
            settings=Settings(model="direct", **papers, **settings),
        )
        return check_plan(tmp_path / name, grid, grid / "demand.csv")["objective"]

    assert objective("auto") <= objective("paper", method="paper") == objective("again", method="paper")


def test_a_fleet_that_is_too_small_is_told_from_bad_luck():
    with pytest.raises(NoPlanExists, match="needs at least"):
        solve(random_problem(0, method="paper", vehicles=1, max_stops=3, samples=20))
