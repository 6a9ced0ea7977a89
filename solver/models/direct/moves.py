"""Random changes to routes. Each writes a list of stops, which `is_candidate` then has to pass."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints
from ...problem.problem import Rules
from .riders import inlined, kernel


@inlined
def uniform(dice: Ints) -> float:
    """The next number in [0, 1) of the SplitMix64 stream whose state is `dice[0]`."""
    dice[0] += np.uint64(0x9E3779B97F4A7C15)
    bits = dice[0]
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return np.int64(bits >> np.uint64(11)) * 2.0**-53


@inlined
def below(dice: Ints, count: int) -> int:
    return int(uniform(dice) * count)


@inlined
def place_of(stops: Ints, size: int, zone: int) -> int:
    """Where among the first `size` stops a zone is, or -1."""
    for at in range(size):
        if stops[at] == zone:
            return at
    return -1


@inlined
def append(out: Ints, filled: int, stops: Ints, first: int, last: int) -> int:
    """Copy the stops from `first` to `last`, in either direction, behind `out[:filled]`; give its size."""
    step = 1 if last >= first else -1
    for at in range(abs(last - first) + 1):
        out[filled + at] = stops[first + step * at]
    return filled + abs(last - first) + 1


@inlined
def reverse(stops: Ints, size: int) -> None:
    for at in range(size // 2):
        stops[at], stops[size - 1 - at] = stops[size - 1 - at], stops[at]


@inlined
def any_neighbour(rules: Rules, zone: int, dice: Ints) -> int:
    """A random neighbour; the zone itself if it has none."""
    count = rules.first[zone + 1] - rules.first[zone]
    return rules.neighbour[rules.first[zone] + below(dice, count)] if count else zone


@inlined
def is_candidate(rules: Rules, hubs: int, stops: Ints, size: int) -> bool:
    """Whether the stops keep every limit on a route; `hubs` counts `rules.on_every_route`."""
    if not rules.min_stops <= size <= rules.max_stops:
        return False
    first, last = stops[0], stops[size - 1]
    if not ((rules.starts[first] and rules.ends[last]) or (rules.starts[last] and rules.ends[first])):
        return False
    km, minutes, passed = 0.0, -rules.dwell_min, int(rules.on_every_route[first])
    for at in range(1, size):
        link = rules.link_between[stops[at - 1], stops[at]]
        if link < 0 or place_of(stops, at, stops[at]) >= 0:
            return False
        km += rules.link_km[link]
        minutes += rules.link_min[link] + rules.dwell_min
        passed += rules.on_every_route[stops[at]]
    return rules.min_km <= km <= rules.max_km and minutes <= rules.max_min and passed == hubs


@kernel
def shorten(rules: Rules, stops: Ints, size: int, dice: Ints) -> int:
    """Cut stops off one end until the upper limits are kept. The best routes often lie right at a limit."""
    if uniform(dice) < 0.5:
        reverse(stops, size)
    km, minutes = 0.0, -rules.dwell_min
    for at in range(1, size):
        link = rules.link_between[stops[at - 1], stops[at]]
        if link < 0:
            return 0
        km += rules.link_km[link]
        minutes += rules.link_min[link] + rules.dwell_min
        if km > rules.max_km or minutes > rules.max_min or at == rules.max_stops:
            return at
    return size


@kernel
def grow(rules: Rules, out: Ints, filled: int, steps: int, dice: Ints) -> int:
    """Walk on from the last stop for about `steps` links, and then until a terminal is met."""
    misses = 0
    while misses < 4 and filled < min(len(out), rules.max_stops):
        if steps <= 0 and (rules.starts[out[filled - 1]] or rules.ends[out[filled - 1]]):
            break
        zone = any_neighbour(rules, out[filled - 1], dice)
        if place_of(out, filled, zone) >= 0:
            misses += 1
        else:
            out[filled] = zone
            filled, steps, misses = filled + 1, steps - 1, 0
    return filled


@kernel
def move_ends(rules: Rules, stops: Ints, size: int, out: Ints, dice: Ints) -> int:
    """Cut a few stops off the back, and grow a few there or at the front."""
    cut = min(size - 1, int(4 * uniform(dice) ** 2))
    filled = append(out, np.int64(0), stops, np.int64(0), size - 1 - cut)
    if uniform(dice) < 0.3:
        reverse(out, filled)
    return grow(rules, out, filled, int(3 * uniform(dice) ** 2) + (cut == 0), dice)


@kernel
def divert(rules: Rules, stops: Ints, size: int, out: Ints, dice: Ints) -> int:
    """Leave the route at some stop and rejoin it further on, in either direction; 0 if that fails."""
    leave = below(dice, size - 1)
    filled = append(out, np.int64(0), stops, np.int64(0), leave)
    for _ in range(6):
        zone = any_neighbour(rules, out[filled - 1], dice)
        rejoin = place_of(stops, size, zone)
        if place_of(out, filled, zone) >= 0 or rejoin == filled == leave + 1:
            continue
        if rejoin < 0:
            out[filled] = zone
            filled += 1
        elif rejoin == size - 1 and uniform(dice) < 0.5:
            return append(out, filled, stops, rejoin, leave + 1)
        else:
            return append(out, filled, stops, rejoin, size - 1)
    return 0


@kernel
def wander(rules: Rules, hubs: int, stops: Ints, sizes: Ints, out: Ints, dice: Ints) -> int:
    """Fill `stops` and `sizes` with candidates met on random walks; count them."""
    found = 0
    for _ in range(20 * len(sizes)):
        out[0] = below(dice, len(rules.starts))
        size = grow(rules, out, np.int64(1), 1 + int(stops.shape[1] * uniform(dice) ** 2), dice)
        if is_candidate(rules, hubs, out, size):
            sizes[found] = append(stops[found], np.int64(0), out, np.int64(0), size - 1)
            found += 1
            if found == len(sizes):
                break
    return found
