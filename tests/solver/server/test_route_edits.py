import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import all_routes, random_problem, rides_of

from busweb.solver.base.errors import InputError
from busweb.solver.server.route_edits import clicked, detoured, quickest_way

SEEDED = settings(derandomize=True, deadline=None, max_examples=60)
ZONES = st.integers(0, 6)


def town(seed, **limits):
    return random_problem(seed, zones=7, extra_links=4, min_km=0, max_km=999, **limits)


@SEEDED
@given(st.integers(0, 99), st.lists(ZONES, min_size=2, max_size=4, unique=True))
def test_a_gap_is_filled_by_the_quickest_of_all_ways_that_are_allowed(seed, zones):
    start, end, *avoided = zones
    web = town(seed).web
    problem = town(seed, forbidden=[web.ids_of(web.links[0])])
    ways = [
        way for way in all_routes(problem) if {way[0], way[-1]} == {start, end} and not {*way} & {*avoided}
    ]
    found = quickest_way(problem, start, end, avoided)
    assert bool(found) == bool(ways)
    if ways:
        assert found[0] == start and (found in ways or found[::-1] in ways)
        least = min(rides_of(problem, way)[start, end] for way in ways)
        assert rides_of(problem, found)[start, end] == pytest.approx(least)


@SEEDED
@given(st.integers(0, 99), st.lists(st.tuples(st.sampled_from([clicked, detoured]), ZONES), max_size=12))
def test_any_clicks_leave_a_simple_path_that_gains_or_loses_the_zone(seed, clicks):
    problem, route = town(seed), ()
    graph = nx.Graph(problem.web.links.tolist())
    for edit, zone in clicks:
        try:
            altered = edit(problem, route, zone)
        except InputError:
            continue
        assert not altered or nx.is_simple_path(graph, list(altered))
        if len(route) > 1 and zone == route[0]:
            assert altered == route[::-1]
        else:
            assert (zone in altered) != (zone in route) and {*route} - {zone} <= {*altered}
        if edit is detoured and len(route) > 1 and zone not in route:
            assert (altered[0], altered[-1]) == (route[0], route[-1])
        route = altered
