from dataclasses import replace

import pytest
from towns import best_direct, random_problem

from busweb.solver.base.errors import InputError, NoPlanExists
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.sweep import sweep
from busweb.solver.io.atomic import replacing_folder
from busweb.solver.options.studies import Fleets
from busweb.solver.problem.problem import Problem
from busweb.solver.studies.compare import varied
from busweb.solver.studies.sweep import sweep_fleet

# Three stops a route and seven zones: no fewer than three vehicles will do.
PROBLEM = random_problem(2, zones=7, vehicles=3, max_stops=3, threads=1)


@pytest.mark.parametrize("sizes", [range(2, 5), range(5, 6)])
def test_the_fewest_vehicles_are_found_inside_the_range_or_below_it(batch, sizes):
    assert best_direct(varied(PROBLEM, vehicles=2)) is None and best_direct(PROBLEM)
    fewest = sweep_fleet(PROBLEM, sizes, 0, batch, SILENT).fewest
    assert (fewest.vehicles, fewest.proved) == (3, True)


def test_a_range_that_is_too_small_says_how_many_will_do(batch):
    with pytest.raises(NoPlanExists, match="found for 3 vehicles"):
        sweep_fleet(PROBLEM, range(1, 3), 0, batch, SILENT)


def test_each_point_of_the_front_is_the_most_riders_for_its_time(batch):
    problem = random_problem(4)
    front = sweep_fleet(problem, range(2, 3), 4, batch, SILENT).front
    riders = [plan.outcome.riders for plan in front]
    assert len(front) > 1 and riders == sorted(set(riders))
    assert riders[-1] == pytest.approx(best_direct(varied(problem, objective="riders")))
    for plan in front:
        within = varied(problem, objective="riders", budget_min=plan.outcome.route_min)
        assert plan.outcome.riders == pytest.approx(best_direct(within))


def test_with_transfers_the_front_trades_route_time_for_quicker_trips(batch):
    problem = random_problem(4, model="transfers", max_km=None)
    front = sweep_fleet(problem, range(2, 3), 3, batch, SILENT).front
    assert front[0].outcome.route_min < front[-1].outcome.route_min
    assert front[0].outcome.mean_trip_min > front[-1].outcome.mean_trip_min


def test_the_folder(tmp_path, town_files, rows_of, check_plan):
    problem = Problem(PROBLEM.web, replace(PROBLEM.demand, estimated=True), PROBLEM.settings)
    settings = varied(problem, cost_km=100, cost_hour=3000, round_trips=2).settings
    files, out = town_files(problem), tmp_path / "out"
    stale, own = out / "plans/vehicles-9/plan.json", out / "plans/mine/plan.json"
    for path in (stale, own):
        with replacing_folder(out) as stage:
            (stage / path.relative_to(out)).parent.mkdir(parents=True)
            (stage / path.relative_to(out)).write_text("{}")
    result = sweep(
        *files, out, fleets=Fleets(from_vehicles=2, to_vehicles=3, front_points=0), settings=settings
    )
    none, row = rows_of(out / "sweep.csv")
    assert list(row)[:6] == ["vehicles", "objective", "riders", "route_min", "gap", "plan"]
    assert none["note"] and not none["plan"]
    assert float(row["objective"]) == pytest.approx(best_direct(problem))
    assert float(row["riders"]) == pytest.approx(check_plan(out / row["plan"])["riders"])
    assert float(row["daily_cost"]) == pytest.approx(
        4 * (100 * float(row["route_km"]) + 50 * float(row["route_min"]))
    )
    assert row["estimated"] == "True" and "Demand is estimated." in result["sentences"]
    assert (out / "sweep.png").is_file() and own.exists() and not stale.parent.exists()


def test_a_backward_range_is_refused():
    with pytest.raises(InputError, match="--from"):
        Fleets(from_vehicles=5, to_vehicles=4)
