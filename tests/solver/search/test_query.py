import geopandas as gpd
import pytest
from towns import Log, all_routes, random_problem

from busweb.solver.base.errors import InputError
from busweb.solver.candidates.build import Through
from busweb.solver.candidates.walk import walk_routes
from busweb.solver.commands.candidates import count_candidates
from busweb.solver.files.web_file import write_web
from busweb.solver.options.candidates import Query
from busweb.solver.problem.run import Run
from busweb.solver.search.query import count_and_draw, queried_problem


def uses(route, link):
    return {*link} in [{*step} for step in zip(route, route[1:])]


@pytest.mark.parametrize("seed", range(5))
def test_queries_count_and_draw_what_brute_force_keeps(seed):
    problem = random_problem(seed, zones=8, extra_links=8, max_km=18)
    wanted, barred = (tuple(link) for link in problem.web.links[[0, 1]].tolist())
    expected = {
        route
        for route in all_routes(problem)
        if 3 in route and 7 not in route and uses(route, wanted) and not uses(route, barred)
    }
    query = Query(
        through="03",
        avoid="07",
        through_links=[problem.web.ids_of(wanted)],
        avoid_links=[problem.web.ids_of(barred)],
        draw=3,
    )
    count, drawn = count_and_draw(queried_problem(problem.web, problem.settings, query), query, Log())
    assert count == len(expected)
    assert len(set(drawn) & expected) == min(3, count) == len(drawn)


@pytest.mark.parametrize(
    "limits",
    [
        {},
        {"starts": "00,01", "ends": "01,05,06"},
        {"max_min": 20, "min_stops": 3},
        {"max_stops": 4, "hubs": "02"},
    ],
)
def test_walking_finds_the_routes_of_brute_force(limits):
    problem = random_problem(2, zones=8, extra_links=7, **limits)
    link = problem.web.links[0].tolist()
    expected = [route for route in all_routes(problem) if 3 in route and uses(route, link)]
    count, sample = walk_routes(Run(problem, Log()), Through((3,), (0,)), 10_000)
    assert count == len(expected) > 0
    assert sorted(sample.each()) == sorted(expected)


def test_drawn_routes_are_written_with_their_lengths(tmp_path):
    problem = random_problem(0)
    write_web(problem.web, tmp_path / "web.gpkg")
    result = count_candidates(
        tmp_path / "web.gpkg", tmp_path / "drawn.gpkg", settings=problem.settings, query=Query(draw=4)
    )
    layer = gpd.read_file(tmp_path / "drawn.gpkg", layer="candidates")
    assert [ids.split(",") for ids in layer["zone_ids"]] == result["routes"]
    assert len(layer) == 4 and layer["length_km"].between(2, 14).all()


def test_a_link_that_is_not_there_is_named():
    problem = random_problem(0, extra_links=0)
    with pytest.raises(InputError, match=r"--avoid-links.*00:00"):
        queried_problem(problem.web, problem.settings, Query(avoid_links="00:00"))
