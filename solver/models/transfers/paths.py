"""Edit one route in place. Each function takes the path's size and returns its new size.

A path is always simple and follows usable links, so it fits in an array with a place for each zone.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import below, inlined, kernel, place_of, reverse
from ...problem.paths import any_neighbour, joins_terminals, longest_prefix
from ...problem.problem import Rules
from .simd import lowest_bit


class Roads(NamedTuple):
    """The rules, with tables for moving along the web."""

    rules: Rules
    step_min: Floats
    """A link's time and one dwell; infinite where there is no link."""
    toward: Ints
    """`toward[goal, zone]` is the next zone on the quickest path to the goal; negative if there is none."""
    hubs: Ints
    """The zones that every route must pass."""


@inlined
def few(stream: Ints) -> int:
    """0 half of the time, 1 a quarter of the time, and so on."""
    return lowest_bit(below(stream, 1 << 30) | 1 << 30)


@inlined
def step_to(path: Ints, size: int, zone: int) -> int:
    """Go on to a neighbour of the last stop. If the path has been there, the loop is cut out."""
    place = place_of(path, size, zone)
    if place >= 0:
        return place + 1
    path[size] = zone
    return size + 1


@inlined
def extend_randomly(roads: Roads, stream: Ints, path: Ints, size: int, steps: int) -> int:
    """Add up to `steps` random stops, stopping early at a dead end."""
    goal, misses = size + steps, 0
    while size < goal and misses < 6:
        zone = any_neighbour(roads.rules, path[size - 1], stream)
        if place_of(path, size, zone) < 0:
            path[size] = zone
            size, misses = size + 1, 0
        else:
            misses += 1
    return size


@inlined
def head_for(roads: Roads, path: Ints, size: int, goal: int) -> int:
    """Go on to a zone: by the link to it if there is one, else by the quickest path, if there is one."""
    if roads.step_min[path[size - 1], goal] < np.inf:
        return step_to(path, size, goal)
    while roads.toward[goal, path[size - 1]] >= 0:
        size = step_to(path, size, roads.toward[goal, path[size - 1]])
    return size


@inlined
def path_min(roads: Roads, path: Ints, size: int) -> float:
    minutes = -roads.rules.dwell_min
    for place in range(size - 1):
        minutes += roads.step_min[np.uint32(path[place]), np.uint32(path[place + 1])]
    return minutes


@inlined
def _fitting(rules: Rules, path: Ints, size: int) -> tuple[int, bool]:
    """How many of the first stops keep within the upper limits, and whether they meet the lower ones."""
    size, km = min(size, rules.max_stops), 0.0
    if rules.min_km > 0 or rules.max_km < np.inf or rules.max_min < np.inf:
        size, km = longest_prefix(rules, path, size)
    return size, size >= rules.min_stops and km >= rules.min_km


@inlined
def _end_at(roads: Roads, stream: Ints, path: Ints, size: int, allowed: Bools) -> int:
    """Cut the path back to a terminal, or carry it on to one."""
    if below(stream, 2):
        for place in range(size - 1, 0, -1):
            if allowed[path[place]]:
                return place + 1
    goal = np.int64(path[size - 1]) if allowed[path[size - 1]] else below(stream, len(allowed))
    for _ in range(len(allowed)):
        if allowed[goal]:
            break
        goal = goal + 1 if goal + 1 < len(allowed) else 0
    return head_for(roads, path, size, goal)


@kernel
def repair(roads: Roads, stream: Ints, path: Ints, size: int) -> int:
    """Trim or extend a path until it keeps every limit. Returns 0 if that fails."""
    rules, dead_ends = roads.rules, 0
    size, long_enough = _fitting(rules, path, size)
    while not long_enough and dead_ends < 2:
        grown, long_enough = _fitting(rules, path, extend_randomly(roads, stream, path, size, 1))
        if grown == size:
            reverse(path, size)
            dead_ends += 1
        size = grown
    if not joins_terminals(rules, path[0], path[size - 1]):
        to_end = not (rules.ends[path[0]] or rules.starts[path[size - 1]])
        if rules.starts[path[0]] and below(stream, 2):
            to_end = True
        for turn in range(2):
            size = _end_at(roads, stream, path, size, rules.ends if to_end != turn else rules.starts)
            reverse(path, size)
        size, long_enough = _fitting(rules, path, size)
    for hub in roads.hubs:
        if place_of(path, size, hub) < 0:
            return 0
    return size if long_enough and joins_terminals(rules, path[0], path[size - 1]) else 0
