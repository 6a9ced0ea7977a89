import dataclasses

import numpy as np
import pytest
from service_answers import plain_routes, random_walk, service_problem, shape_of
from towns import Log

from busweb.solver.candidates import shapes as module
from busweb.solver.candidates.plain import make_plain, measure
from busweb.solver.candidates.shapes import shapes_of
from busweb.solver.options.candidates import Query
from busweb.solver.problem.run import Run
from busweb.solver.search import query as queries
from busweb.solver.search.query import avoiding, count_and_draw
from busweb.solver.web.model import Sites


def town(seed):
    """With dead ends and places near enough for spurs; and some with one-way links, or an interchange."""
    rng = np.random.default_rng(seed)
    limits = [{"max_min": 24}, {"interchanges": ["03"]}, {"min_stops": 4, "max_km": 11}][seed % 3]
    problem = service_problem(seed, 11, 3, dwell_s=10, **limits)
    web, links = problem.web, len(problem.web.links)
    web = dataclasses.replace(
        web,
        length_km=rng.uniform(0.4, 2, links),
        places=Sites(web.shapes.nodes[[5, 6]], np.ones(2), ("Clinic", "School")),
        one_way=rng.choice([-1, 0, 0, 0, 0, 0, 1], links) if seed % 2 else None,
        turning=(rng.random(11) < 0.5) | (np.bincount(web.links.ravel()) == 1),
    )
    return dataclasses.replace(problem, web=web)


def listed(batches):
    return [route for batch in batches for route in batch.each()]


@pytest.mark.parametrize("seed", range(9))
def test_the_zdd_and_the_moves_have_the_plain_routes_of_brute_force(seed):
    problem, rng = town(seed), np.random.default_rng(seed)
    expected, shapes = dict(plain_routes(problem)), shapes_of(Run(problem, Log()))
    found = listed(shapes.batches())
    assert set(found) <= expected.keys()
    assert sorted(map(shape_of, found)) == sorted(set(map(shape_of, expected))) != []

    place, out = np.zeros((2, 200), np.int32)
    for walk in [*expected, *(random_walk(problem, rng, int(rng.integers(1, 14))) for _ in range(500))]:
        size = make_plain(
            shapes.form,
            np.array(walk, np.int32),
            len(walk),
            walk in [*expected] or len(walk) % 2 == 0,
            place,
            out,
        )
        route, (minutes, _, both_ways) = tuple(out[:size].tolist()), measure(shapes.form, out, size)
        assert (minutes >= 0) == (route in expected), walk
        assert route == walk or isinstance(walk, list)
        assert not both_ways or (expected.get(route, 20) >= 20)


@pytest.mark.parametrize("seed", [0, 2, 4])
def test_queries_count_and_draw_the_plain_routes_that_pass_and_avoid(seed):
    problem = town(seed)
    every = set(map(shape_of, dict(plain_routes(problem))))
    link = max(every, key=len)[-1]
    expected = {one for one in every if link in one and 5 in np.ravel(one) and 1 not in np.ravel(one)}
    query = Query(through="05", avoid="01", through_links=[problem.web.ids_of(link)], draw=3)
    count, drawn = count_and_draw(avoiding(problem, query), query, Log())
    assert count == len(expected)
    assert len(set(map(shape_of, drawn)) & expected) == min(3, count) == len(drawn)


def test_too_many_routes_are_estimated_and_a_warning_says_so(monkeypatch):
    problem, log = service_problem(0, 14, 12, max_min=60), Log()
    exact = count_and_draw(problem, Query(), log)[0]
    assert not log.warnings
    monkeypatch.setattr(queries, "_LISTED_A_SECOND", 1)
    count, drawn = count_and_draw(problem, Query(draw=5), log)
    assert count == pytest.approx(exact, rel=0.08) and len(set(drawn)) == 5 and "estimated" in log.warnings[0]


def test_the_nearest_routes_are_all_those_within_some_number_of_pieces():
    shapes = shapes_of(Run(service_problem(0, 14, 12, max_min=60), Log()))
    every = listed(shapes.batches())
    own = shapes.chains.taken_by(every[0])
    apart = {route: (shapes.chains.taken_by(route) ^ own).sum() for route in every}
    near = set(listed(shapes.nearest(every[0], 60)))
    assert 10 < len(near) < len(every)
    assert max(apart[route] for route in near) < min(apart[route] for route in set(every) - near)


def test_a_web_that_is_too_dense_keeps_its_main_chains_and_those_of_given_routes(monkeypatch):
    run = Run(service_problem(0, 14, 12, max_min=60), Log())
    every = listed(shapes_of(run).batches())
    monkeypatch.setattr(module, "_EFFORT", 400)
    thin = shapes_of(run)
    some = set(map(shape_of, listed(thin.batches())))
    assert 0.3 < thin.share < 1 and some < set(map(shape_of, every))
    missing = min((route for route in every if shape_of(route) not in some), key=len)
    assert shape_of(missing) in map(shape_of, listed(shapes_of(run, [missing]).batches()))
