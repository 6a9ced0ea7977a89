import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st
from towns import Log, all_routes, best_direct, random_problem

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.changes import weigh_changes
from busweb.solver.options.settings import Settings
from busweb.solver.problem.limits import plan_violations
from busweb.solver.problem.route import Route
from busweb.solver.studies.changes import plans_by_changes, route_difference
from busweb.solver.studies.compare import varied


def with_today(problem):
    """The problem with a valid but careless plan as today's: each route adds the most zones."""
    routes, chosen = all_routes(problem), []
    for _ in range(problem.settings.vehicles):
        chosen.append(max(routes, key=lambda route: len(set(route).difference(*chosen))))
    return varied(problem, current=[problem.web.ids_of(route) for route in chosen])


@settings(
    max_examples=5,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(seed=st.integers(0, 1000), objective=st.sampled_from(["efficiency", "riders"]))
def test_each_limit_equals_brute_force_and_none_allows_no_change(batch, seed, objective):
    problem = with_today(random_problem(seed, zones=5, extra_links=2, vehicles=3, objective=objective))
    assume(not plan_violations(problem, problem.current))
    found = plans_by_changes(problem, batch, SILENT)
    assert found[0].plan.routes == problem.current
    for one in found:
        assert len(one.dropped) == len(one.added) <= one.changes
        assert one.plan.outcome.objective == pytest.approx(
            best_direct(varied(problem, max_changes=one.changes))
        )


def test_with_transfers_the_result_never_worsens(batch):
    problem = with_today(random_problem(3, zones=8, vehicles=3, model="transfers", max_km=None, max_stops=5))
    values = [one.plan.outcome.objective for one in plans_by_changes(problem, batch, SILENT)]
    assert values == sorted(values, reverse=True) and values[-1] < values[0]


def test_twin_routes_answer_for_one_vehicle_each():
    today, plan = (tuple(map(Route, each)) for each in ([(0, 1), (1, 0), (2, 3)], [(0, 1), (3, 2), (1, 2)]))
    assert route_difference(today, plan) == ((1,), ((1, 2),))


def test_the_table_names_the_route_that_changes(tmp_path, town_files, rows_of, plan_json, check_plan):
    problem = with_today(random_problem(1))
    out = tmp_path / "out"
    result = weigh_changes(*town_files(problem), out, settings=varied(problem, vehicles=6).settings)
    today, one, _ = rows_of(out / "gains.csv")
    old, new = (plan_json(out / row["plan"])["routes"] for row in (today, one))
    assert [place + 1 for place in range(2) if old[place] != new[place]] == [int(one["routes_dropped"])]
    assert float(one["gain"]) == pytest.approx(1 - float(one["objective"]) / float(today["objective"]))
    assert f"replaces route {one['routes_dropped']}" in result["sentences"][0]
    check_plan(out / one["plan"])


def test_routes_that_break_a_limit_are_scored_at_zero_and_must_go_afterwards(tmp_path, town_files, rows_of):
    problem, log = with_today(random_problem(1, vehicles=3)), Log()
    tight = varied(problem, max_km=max(map(problem.route_km, problem.current)) - 0.01, max_changes=2)
    weigh_changes(*town_files(problem), tmp_path / "out", settings=tight.settings, monitor=log)
    rows = rows_of(tmp_path / "out/gains.csv")
    assert len(rows) == 3 and "over the limit" in rows[0]["note"] and not rows[-1]["note"]
    assert any("--excuse" in warning for warning in log.warnings)


def test_todays_routes_are_needed(tmp_path):
    with pytest.raises(InputError, match="--current"):
        weigh_changes("web.gpkg", "demand.csv", tmp_path, settings=Settings())
