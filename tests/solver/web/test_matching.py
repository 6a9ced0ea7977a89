"""Lines and stops become simple paths on the web."""

import dataclasses
import itertools

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import random_problem, web_of

from busweb.solver.web.locating import OUTSIDE, FlatWeb
from busweb.solver.web.matching import Stop, match_line, match_stops
from busweb.solver.web.walks import longest_path, read_walk

SIDE = 4
POINTS = np.array([(2000.0 * (zone % SIDE), 2000.0 * (zone // SIDE)) for zone in range(SIDE * SIDE)])
LINKS = [
    (a, b)
    for a, b in itertools.combinations(range(len(POINTS)), 2)
    if np.hypot(*POINTS[a] - POINTS[b]) == 2000
]


@pytest.fixture(scope="module")
def flat():
    """A 4 x 4 grid, numbered row by row, whose roads bend up to 600 m off the straight line."""
    web = web_of(LINKS, np.full(len(LINKS), 2.0), POINTS)
    bends = np.random.default_rng(0).uniform(-600, 600, (len(LINKS), 2))
    roads = [[POINTS[a], (POINTS[a] + POINTS[b]) / 2 + bend, POINTS[b]] for (a, b), bend in zip(LINKS, bends)]
    return FlatWeb(
        dataclasses.replace(web, shapes=dataclasses.replace(web.shapes, links=shapely.linestrings(roads)))
    )


def matched(flat, line):
    return match_line(flat, flat.flatten(np.array([line]), None)[0])


def sketch(*zones):
    return shapely.LineString(POINTS[list(zones)])


def random_path(web, rng):
    path = [int(rng.integers(web.zone_count))]
    for _ in range(rng.integers(1, 12)):
        if onward := [zone for zone in np.flatnonzero(web.link_between[path[-1]] >= 0) if zone not in path]:
            path.append(int(rng.choice(onward)))
    return tuple(path)


@pytest.mark.parametrize("seed", range(15))
def test_a_path_comes_back_from_its_roads_from_a_loose_sketch_and_from_shuffled_parts(flat, seed):
    rng = np.random.default_rng(seed)
    path = random_path(flat.web, rng)
    exact = matched(flat, flat.web.line_of(path))
    assert (exact.route, exact.notes) == (path, ())
    loose = shapely.LineString(POINTS[list(path)] + rng.uniform(-350, 350, (len(path), 2)))
    assert matched(flat, loose).route == path
    parts = [flat.web.line_of(step[:: rng.choice([1, -1])]) for step in itertools.pairwise(path)]
    parts = [
        shapely.transform(parts[place], lambda xy: xy + rng.uniform(-30, 30, 2))
        for place in rng.permutation(len(parts))
    ]
    assert matched(flat, shapely.MultiLineString(parts)).route in (path, path[::-1])


@pytest.mark.parametrize(
    ("walk", "route", "said"),
    [
        ((0, 1, 5, 4, 0), (0, 1, 5, 4), "loop through 00 (Zone 00), 01"),
        ((0, 1, 2, 1, 0), (0, 1, 2), "turns back at 02"),
        ((0, 1, 5, 1, 2, 3), (0, 1, 2, 3), "left out of it: 05"),
        ((0, 1, 2, 6, 7, 3, 2, 1, 0), (0, 1, 2, 6, 7, 3), "loop through 02"),
        ((0, 1, 5, 6, 5, 1, 2, 3), (0, 1, 5, 6, 2, 3), "straight from 06 (Zone 06) to 02"),
    ],
)
def test_loops_and_turns_are_read_and_explained(flat, walk, route, said):
    reading = matched(flat, flat.web.line_of(walk))
    assert reading.route == route
    assert said in " ".join(reading.notes)


def test_what_does_not_match_is_said(flat):
    leaving = matched(flat, shapely.LineString([POINTS[1], POINTS[3], (20000, 0)]))
    assert leaving.route == (1, 2, 3)
    assert "outside the web" in leaving.notes[0]
    assert matched(flat, shapely.LineString([(50000, 0), (60000, 0)])).route == ()
    short = matched(flat, shapely.LineString([(0, 0), (300, 0)]))
    assert (short.route, short.notes) == ((), ("It stays within zone 00 (Zone 00).",))


def test_a_zone_that_is_crossed_far_from_its_node_is_named():
    web = web_of([(0, 1), (1, 2), (2, 3)], [2] * 3, np.array([(0, 0), (2000, 0), (2000, 2000), (1000, 1900)]))
    zones = shapely.box(
        [-500, 1800, 1800, 200], [-500, -500, 1000, 300], [200, 2500, 2500, 1800], [500, 500, 2500, 2500]
    )
    flat = FlatWeb(dataclasses.replace(web, shapes=dataclasses.replace(web.shapes, zones=zones)))
    reading = matched(flat, shapely.LineString([(0, 0), (300, 400), (1700, 400), (2000, 0)]))
    assert reading.route == (0, 1)
    assert "also crosses 03" in reading.notes[0]


def test_a_branch_is_left_out_and_a_gap_is_closed(flat):
    branched = matched(flat, shapely.MultiLineString([sketch(0, 1, 2, 3, 7), sketch(1, 5)]))
    assert (branched.route, branched.notes) == ((0, 1, 2, 3, 7), ("Branches were left out: 1.",))
    gapped = matched(flat, shapely.MultiLineString([sketch(4, 0, 1), sketch(3, 2)]))
    assert gapped.route == (4, 0, 1, 2, 3)
    assert "Gaps" in gapped.notes[0]


@pytest.mark.parametrize("between", [1, 4])
def test_the_shape_shows_the_way_between_stops_in_zones_that_are_not_linked(flat, between):
    shape = flat.flatten(np.array([sketch(0, between, 5)]), None)[0]
    reading = match_stops(flat, [Stop("far", OUTSIDE), Stop("a", 0), Stop("b", 0), Stop("c", 5)], shape)
    assert reading.route == (0, between, 5)
    assert "outside the web: far" in reading.notes[0]
    assert f"no stop in 0{between}" in reading.notes[1]


def test_stops_on_an_island_are_left_out():
    flat = FlatWeb(web_of([(0, 1), (1, 2), (3, 4)], [1, 1, 1]))
    reading = match_stops(flat, [Stop("", zone) for zone in (3, 0, 1, 2)], None)
    assert reading.route == (0, 1, 2)
    assert "No links lead from 03" in reading.notes[0]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.integers(0, 10**6), st.integers(2, 11))
def test_the_path_is_the_longest_that_brute_force_finds(seed, steps):
    web, rng = random_problem(seed, zones=8, extra_links=5).web, np.random.default_rng(seed)
    walk = [0]
    for _ in range(steps):
        walk.append(int(rng.choice(np.flatnonzero(web.link_between[walk[-1]] >= 0))))
    paths = {
        stops
        for size in range(2, len(walk) + 1)
        for stops in itertools.combinations(walk, size)
        if len(set(stops)) == size and (web.links_of(stops) >= 0).all()
    }
    assert longest_path(web, walk) in {path for path in paths if len(path) == max(map(len, paths))}
    assert bool(read_walk(web, walk).notes) == (len(set(walk)) < len(walk))
