"""The time between every two zones through a plan, kept up to date as routes are added.

`times[block, zone, slot]` is the time in ticks between `zone` and zone `block * WIDTH + slot`. It counts the
cost of a change for the first boarding too, which makes it a plain shortest-path distance. It is symmetric.
The method is Bellman and Ford's, relaxing a whole route at a time for a vector of origins.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.compiling import inlined, kernel
from .simd import (
    FAR,
    WIDTH,
    add_weighted,
    dot,
    least,
    less_than,
    load,
    lowest_bit,
    minus,
    new_table,
    plus,
    spread,
    store,
    unless_far,
)


class Ticks(NamedTuple):
    """The riders' side of a problem, in whole ticks."""

    step: Ints
    """Shape (zones, zones): a link's time and one dwell."""
    boarding: int
    """The cost of a change, less one dwell."""
    unconnected: int
    """What a trip with no way counts as. It is mild, so that a chain can pass through such plans."""
    weights: Floats
    """A table: the minutes of mean trip that one tick between two zones adds, both directions together."""
    transfer_min: float


class Scratch(NamedTuple):
    """Room for the times to one route's stops after riding it, and a bit for each that got better."""

    after: Ints
    sooner: Ints
    share: Floats


def new_scratch(blocks: int, zones: int) -> Scratch:
    share = new_table(blocks, 1, np.float32)
    share[:] = 1
    return Scratch(new_table(blocks, zones, np.uint16), np.zeros((blocks, zones), np.int64), share)


@inlined
def _ride(ticks: Ticks, times: Ints, block: int, path: Ints, size: int, after: Ints) -> None:
    """The times to each stop of a route if the last leg may be on it: one pass out and one back."""
    boarding = spread(ticks.boarding)
    aboard = spread(FAR)
    for place in range(size - 1):
        here = load(times, block, path[place])
        store(after, block, place, least(here, aboard))
        step = ticks.step[np.uint32(path[place]), np.uint32(path[place + 1])]
        aboard = plus(least(aboard, plus(here, boarding)), spread(step))
    store(after, block, size - 1, least(load(times, block, path[size - 1]), aboard))
    aboard = spread(FAR)
    for place in range(size - 1, 0, -1):
        step = ticks.step[np.uint32(path[place]), np.uint32(path[place - 1])]
        aboard = plus(least(aboard, plus(load(times, block, path[place]), boarding)), spread(step))
        store(after, block, place - 1, least(load(after, block, place - 1), aboard))


@kernel
def fill_times(
    ticks: Ticks, times: Ints, stops: Ints, sizes: Ints, first: int, second: int, after: Ints
) -> None:
    """The times through all routes but the `first` and `second`, by riding them until none helps."""
    blocks, zones, routes = times.shape[0], times.shape[1], len(sizes)
    for block in range(blocks):
        for zone in range(zones):
            store(times, block, zone, spread(FAR))
        for zone in range(block * WIDTH, min(zones, (block + 1) * WIDTH)):
            times[block, zone, zone % WIDTH] = 0
        route, idle = 0, 0
        while idle < routes:
            gained = 0
            if route != first and route != second:
                path = stops[route]
                _ride(ticks, times, block, path, sizes[route], after)
                for place in range(sizes[route]):
                    gained |= less_than(load(after, block, place), load(times, block, path[place]))
                    store(times, block, path[place], load(after, block, place))
            idle = 1 if gained else idle + 1
            route = route + 1 if route + 1 < routes else 0


@kernel
def add_route(ticks: Ticks, without: Ints, times: Ints, path: Ints, size: int, scratch: Scratch) -> None:
    """Write to `times` what `without` becomes with one more route. Each pass lets trips board it once more.

    Only a zone that now gets sooner to one of the route's stops can get sooner to anywhere else.
    """
    blocks, gained = times.shape[0], 1
    for block in range(blocks):
        for zone in range(times.shape[1]):
            store(times, block, zone, load(without, block, zone))
    while gained:
        gained = 0
        for block in range(blocks):
            _ride(ticks, times, block, path, size, scratch.after)
            for place in range(size):
                sooner = less_than(load(scratch.after, block, place), load(times, block, path[place]))
                scratch.sooner[block, place] = sooner
                gained |= sooner
        for block in range(blocks if gained else 0):
            for place in range(size):
                sooner, stop = scratch.sooner[block, place], path[place]
                while sooner:
                    slot = lowest_bit(sooner)
                    sooner &= sooner - 1
                    zone, arrival = block * WIDTH + slot, spread(scratch.after[block, place, slot])
                    for onward in range(blocks):
                        through = plus(arrival, load(without, onward, stop))
                        store(times, onward, zone, least(load(times, onward, zone), through))


@kernel
def mean_trip_min(ticks: Ticks, times: Ints) -> float:
    total = 0.0
    for block in range(times.shape[0]):
        sums = spread(np.float32(0))
        for zone in range(times.shape[1]):
            counted = unless_far(load(times, block, zone), spread(ticks.unconnected))
            sums = add_weighted(sums, counted, load(ticks.weights, block, zone))
        total += dot(sums, spread(np.float32(0.5)))
    return total - ticks.transfer_min


@kernel
def end_gain_min(ticks: Ticks, times: Ints, path: Ints, size: int, scratch: Scratch) -> float:
    """What adding a route saves the trips that would begin or end on it, in minutes of mean trip.

    That is nearly all that it saves in a plan where few trips change twice, for a tenth of the work.
    """
    for place in range(size):
        # A pair with both zones on the route is met twice.
        scratch.share[path[place] // WIDTH, 0, path[place] % WIDTH] = 0.5
    gain = 0.0
    for block in range(times.shape[0]):
        _ride(ticks, times, block, path, size, scratch.after)
        saved = lost = spread(np.float32(0))
        for place in range(size):
            before = unless_far(load(times, block, path[place]), spread(ticks.unconnected))
            after = unless_far(load(scratch.after, block, place), spread(ticks.unconnected))
            weights = load(ticks.weights, block, path[place])
            saved = add_weighted(saved, minus(before, after), weights)
            if less_than(before, after):
                lost = add_weighted(lost, minus(after, before), weights)
        gain += dot(saved, load(scratch.share, block, 0)) - dot(lost, load(scratch.share, block, 0))
        store(scratch.share, block, 0, spread(np.float32(1)))
    return gain
