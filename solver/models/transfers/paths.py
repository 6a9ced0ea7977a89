"""Edit one route in place. Each function takes the path's size and returns its new size."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from .lanes import inlined, inner


class Roads(NamedTuple):
    """The usable web as tables by pair of zones, and the limits on one route as in `Rules`."""

    first: Ints
    neighbour: Ints
    step_min: Floats
    """A link's time and one dwell; infinite where there is no link."""
    step_km: Floats
    toward: Ints
    """`toward[goal, zone]` is the next zone on the quickest path to the goal; negative if there is none."""
    terminals: Bools
    """Shape (2, zones): the start zones and the end zones."""
    hubs: Ints
    """The zones that every route must pass."""
    dwell_min: float
    min_km: float
    max_km: float
    max_min: float
    min_stops: int
    max_stops: int


@inlined
def pick(random: Ints, count: int) -> int:
    """A random number below `count`. A chain carries its own generator, so threads cannot affect it."""
    state = random[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    random[0] = state
    return np.int64(((state >> np.uint64(32)) * np.uint64(count)) >> np.uint64(32))  # type: ignore[return-value]


@inlined
def chance(random: Ints) -> float:
    return (pick(random, 1 << 30) + 0.5) / (1 << 30)


@inlined
def few(random: Ints) -> int:
    """0 half of the time, 1 a quarter of the time, and so on."""
    count = 0
    while pick(random, 2):
        count += 1
    return count


@inlined
def place_of(path: Ints, size: int, zone: int) -> int:
    """Where a zone is on the path; `size` if it is not."""
    place = 0
    while place < size and path[np.uint32(place)] != zone:
        place += 1
    return place


@inlined
def copy_path(source: Ints, size: int, target: Ints) -> int:
    for place in range(size):
        target[place] = source[place]
    return size


@inlined
def reverse(path: Ints, size: int) -> None:
    for place in range(size // 2):
        back = np.uint32(size - 1 - place)
        path[place], path[back] = path[back], path[place]


@inlined
def append(path: Ints, size: int, zone: int) -> int:
    """Go on to a neighbour of the last stop. If the path has been there, the loop is cut out."""
    place = place_of(path, size, zone)
    path[place] = zone
    return place + 1


@inlined
def any_neighbour(roads: Roads, random: Ints, zone: int) -> int:
    return roads.neighbour[roads.first[zone] + pick(random, roads.first[zone + 1] - roads.first[zone])]


@inlined
def wander(roads: Roads, random: Ints, path: Ints, size: int, steps: int) -> int:
    """Add up to `steps` random stops, stopping early at a dead end."""
    goal, misses = size + steps, 0
    while size < goal and misses < 6:
        zone = any_neighbour(roads, random, path[size - 1])
        if place_of(path, size, zone) == size:
            path[size] = zone
            size, misses = size + 1, 0
        else:
            misses += 1
    return size


@inlined
def head_for(roads: Roads, path: Ints, size: int, goal: int) -> int:
    """Go on to a zone: by the link to it if there is one, else by the quickest path, if there is one."""
    if roads.step_min[path[size - 1], goal] < np.inf:
        return append(path, size, goal)
    while roads.toward[goal, path[size - 1]] >= 0:
        size = append(path, size, roads.toward[goal, path[size - 1]])
    return size


@inlined
def path_min(roads: Roads, path: Ints, size: int) -> float:
    minutes = -roads.dwell_min
    for place in range(size - 1):
        minutes += roads.step_min[np.uint32(path[place]), np.uint32(path[place + 1])]
    return minutes


@inlined
def _fitting(roads: Roads, path: Ints, size: int) -> tuple[int, bool]:
    """How many of the first stops keep within the upper limits, and whether they meet the lower ones."""
    size, km, minutes = min(size, roads.max_stops), 0.0, -roads.dwell_min
    if roads.min_km > 0 or roads.max_km < np.inf or roads.max_min < np.inf:
        for place in range(size - 1):
            step_km = roads.step_km[path[place], path[place + 1]]
            minutes += roads.step_min[path[place], path[place + 1]]
            if km + step_km > roads.max_km or minutes > roads.max_min:
                size = place + 1
                break
            km += step_km
    return size, size >= roads.min_stops and km >= roads.min_km


@inlined
def _has_terminals(roads: Roads, path: Ints, size: int) -> bool:
    starts, ends, first, last = roads.terminals[0], roads.terminals[1], path[0], path[size - 1]
    return (starts[first] and ends[last]) or (starts[last] and ends[first])


@inlined
def _end_at(roads: Roads, random: Ints, path: Ints, size: int, allowed: Bools) -> int:
    """Cut the path back to a terminal, or carry it on to one."""
    if pick(random, 2):
        for place in range(size - 1, 0, -1):
            if allowed[path[place]]:
                return place + 1
    goal = np.int64(path[size - 1]) if allowed[path[size - 1]] else pick(random, len(allowed))
    for _ in range(len(allowed)):
        if allowed[goal]:
            break
        goal = goal + 1 if goal + 1 < len(allowed) else 0
    return head_for(roads, path, size, goal)


@inner
def settle(roads: Roads, random: Ints, path: Ints, size: int) -> int:
    """Trim or extend a path until it keeps every limit. Returns 0 if that fails."""
    size, long_enough = _fitting(roads, path, size)
    dead_ends = 0
    while not long_enough and dead_ends < 2:
        grown, long_enough = _fitting(roads, path, wander(roads, random, path, size, 1))
        if grown == size:
            reverse(path, size)
            dead_ends += 1
        size = grown
    if not _has_terminals(roads, path, size):
        side = 0 if roads.terminals[1, path[0]] or roads.terminals[0, path[size - 1]] else 1
        if roads.terminals[0, path[0]] and pick(random, 2):
            side = 1
        for turn in range(2):
            size = _end_at(roads, random, path, size, roads.terminals[side ^ turn])
            reverse(path, size)
        size, long_enough = _fitting(roads, path, size)
    for hub in roads.hubs:
        if place_of(path, size, hub) == size:
            return 0
    return size if long_enough and _has_terminals(roads, path, size) else 0
