import math

import numpy as np
import pytest

from busweb.solver.kernels import annealing


def test_the_stream_is_splitmix64():
    stream = np.zeros(1, np.uint64)
    for bits in (0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F):
        assert annealing.uniform(stream) == pytest.approx(bits / 2**64, abs=2**-31)


def test_each_list_of_seeds_has_its_own_stream():
    seeds = [(0,), (1,), (0, 0), (0, 1), (1, 0), (1,)]
    assert len({annealing.uniform(annealing.random_stream(*each)) for each in seeds}) == 5


def test_whole_numbers_are_drawn_evenly():
    stream = annealing.random_stream(0)
    counts = np.bincount([annealing.below(stream, 5) for _ in range(10_000)])
    assert counts == pytest.approx([2000] * 5, rel=0.06)


@pytest.mark.parametrize(("loss", "share"), [(-1.0, 1), (0.0, 1), (2.0, 1 / math.e), (math.inf, 0)])
def test_a_loss_is_accepted_by_the_metropolis_rule(loss, share):
    stream = annealing.random_stream(0)
    taken = [annealing.accepts(stream, loss, 2.0) for _ in range(10_000)]
    assert np.mean(taken) == pytest.approx(share, rel=0.04)


def test_cooling_is_geometric():
    assert [annealing.temperature_at(8.0, 2.0, done) for done in (0.0, 0.5, 1.0)] == [8, 4, 2]


def test_what_lies_behind_a_route_is_left_alone():
    stops, out = np.array([4, 5, 6, 7], np.int32), np.zeros(6, np.int32)
    assert [annealing.place_of(stops, 3, zone) for zone in (4, 6, 7)] == [0, 2, -1]
    annealing.reverse(stops, 3)
    assert stops.tolist() == [6, 5, 4, 7]
    assert annealing.append(out, annealing.copy_stops(stops, 2, out), stops, 3, 2) == 4
    assert out.tolist() == [6, 5, 7, 4, 0, 0]
