"""Grow a route's tail anew by beam search, towards the zones to which it would save the most time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.annealing import copy_stops, inlined, kernel, place_of, uniform
from ...problem.problem import Rules
from .simd import FAR, add_weighted, dot, least, load, minus, new_table, plus, spread, store, unless_far
from .trip_times import Scratch, Ticks, end_gain_min

PATHS = 48
"""How many paths the beam holds."""
NOISE = 0.2
"""A step's gain is raised by up to this share, so that no two searches are alike."""


class Beam(NamedTuple):
    """Two generations of paths, one in each half of the rows, and the best steps that lead on from one."""

    paths: Ints
    aboard: Ints
    """A table: the time from each zone until a rider leaves the path's last stop, on board."""
    gains: Floats
    parents: Ints
    zones: Ints


def new_beam(blocks: int, zones: int) -> Beam:
    return Beam(
        np.zeros((2 * PATHS, zones), np.int32),
        new_table(blocks, 2 * PATHS, np.uint16),
        np.zeros(2 * PATHS),
        np.zeros(PATHS, np.int64),
        np.zeros(PATHS, np.int64),
    )


@inlined
def _ride_on(ticks: Ticks, times: Ints, beam: Beam, parent: int, row: int, last: int, zone: int) -> None:
    step, boarding = spread(ticks.step[last, zone]), spread(ticks.boarding)
    for block in range(times.shape[0]):
        through = plus(load(beam.aboard, block, parent), step)
        store(beam.aboard, block, row, least(through, plus(load(times, block, zone), boarding)))


@inlined
def _gain(ticks: Ticks, times: Ints, beam: Beam, row: int, last: int, zone: int) -> float:
    """What going on to a zone saves the trips that end there."""
    saved, step = spread(np.float32(0)), spread(ticks.step[last, zone])
    for block in range(times.shape[0]):
        before = unless_far(load(times, block, zone), spread(ticks.unconnected))
        sooner = minus(before, plus(load(beam.aboard, block, row), step))
        saved = add_weighted(saved, sooner, load(ticks.weights, block, zone))
    return dot(saved, spread(np.float32(1)))


@inlined
def _insert(beam: Beam, first: int, at: int, gain: float, parent: int, zone: int) -> None:
    """Put a step among the best, in order, in the place of the one `at`. Their gains begin at `first`."""
    while at and beam.gains[first + at - 1] < gain:
        beam.gains[first + at] = beam.gains[first + at - 1]
        beam.parents[at], beam.zones[at] = beam.parents[at - 1], beam.zones[at - 1]
        at -= 1
    beam.gains[first + at], beam.parents[at], beam.zones[at] = gain, parent, zone


@kernel
def regrow(
    rules: Rules,
    ticks: Ticks,
    times: Ints,
    beam: Beam,
    scratch: Scratch,
    stream: Ints,
    path: Ints,
    size: int,
    goal: int,
) -> int:
    """Carry the path's first `size` stops on to `goal` stops, if there is a way; give its size.

    `times` are those through the rest of the plan. The beam counts only the trips that end at each new stop,
    which is quick; the fuller estimate then chooses among its last paths.
    """
    old, count = 0, 1
    copy_stops(path, size, beam.paths[0])
    beam.gains[0] = 0.0
    for block in range(times.shape[0]):
        store(beam.aboard, block, 0, spread(FAR))
    for place in range(size):
        _ride_on(ticks, times, beam, 0, 0, path[max(0, place - 1)], path[place])
    while size < goal:
        new, kept = PATHS - old, 0
        for row in range(old, old + count):
            last = beam.paths[row, size - 1]
            for arc in range(rules.first[last], rules.first[last + 1]):
                zone = rules.neighbour[arc]
                gain = (
                    _gain(ticks, times, beam, row, last, zone) * (1 + NOISE * uniform(stream))
                    + beam.gains[row]
                )
                good = kept < PATHS or gain > beam.gains[new + kept - 1]
                if good and place_of(beam.paths[row], size, zone) < 0:
                    kept = min(kept + 1, PATHS)
                    _insert(beam, new, kept - 1, gain, row, zone)
        if not kept:
            break
        for at in range(kept):
            parent, zone = beam.parents[at], beam.zones[at]
            beam.paths[new + at, copy_stops(beam.paths[parent], size, beam.paths[new + at])] = zone
            _ride_on(ticks, times, beam, parent, new + at, beam.paths[parent, size - 1], zone)
        old, count, size = new, kept, size + 1
    best, most = old, -np.inf
    for row in range(old, old + count):
        gain = end_gain_min(ticks, times, beam.paths[row], size, scratch)
        if gain > most:
            best, most = row, gain
    return copy_stops(beam.paths[best], size, path)
