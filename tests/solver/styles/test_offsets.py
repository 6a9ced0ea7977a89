import itertools
import random
from collections import defaultdict

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from busweb.solver.styles.offsets import Stretch, offsets


def test_a_route_alone_keeps_to_the_middle():
    assert offsets([[(0, 0), (1, 0), (2, 1)]]) == [[Stretch(0, 2, 0.0, 1, 0, 0)]]


def test_routes_in_opposite_directions_take_different_sides():
    road = [(0, 0), (1, 0), (2, 1)]
    [there], [back] = offsets([road, road[::-1]])
    # Each keeps to its own left, so they are a whole stretch apart.
    assert there.left == back.left and abs(there.left) == 0.5


def test_routes_lie_on_the_sides_on_which_they_part():
    trunk, ends = [(0, 0), (1, 0)], {1.0: (2, 1), 0.0: (2, 0), -1.0: (2, -1)}
    for order in itertools.permutations(ends):
        laid = offsets([[*trunk, ends[side]] for side in order])
        assert [route[0].left for route in laid] == list(order)
        laid = offsets([[ends[side], *trunk[::-1]] for side in order])
        assert [-route[-1].left for route in laid] == list(order)


def test_a_route_that_goes_up_a_spur_and_back_keeps_one_offset_there():
    spur = [(0, 0), (1, 0), (1, 1), (1, 0), (2, 0)]
    laid, _ = offsets([spur, [(1, 1), (1, 0), (2, 0)]])
    up, down = laid[1:3]
    assert (up.abreast, down.abreast, up.left) == (2, 2, -down.left)
    assert (up.at_start, up.at_end, down.at_start) == (2, 0, 0)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.integers(0, 10**6), st.integers(1, 9))
def test_on_every_piece_of_road_the_routes_fill_neighbouring_places(seed, count):
    rng, grid = random.Random(seed), nx.grid_2d_graph(4, 4)
    lines = [[rng.choice(list(grid))] for _ in range(count)]
    for line in lines:
        for _ in range(rng.randint(1, 12)):
            line.append(rng.choice(list(grid[line[-1]])))
    sides = defaultdict(lambda: defaultdict(set))
    for route, (line, laid) in enumerate(zip(lines, offsets(lines))):
        assert [stretch.start for stretch in laid] + [len(line) - 1] == [0] + [
            stretch.end for stretch in laid
        ]
        for stretch in laid:
            for a, b in itertools.pairwise(line[stretch.start : stretch.end + 1]):
                sides[min(a, b), max(a, b)][route].add(stretch.left if a < b else -stretch.left)
    for taken in sides.values():
        expected = [place - (len(taken) - 1) / 2 for place in range(len(taken))]
        assert sorted(side for of_route in taken.values() for side in of_route) == expected
