"""Random changes to routes. Each writes a list of stops, which `is_candidate` then has to pass."""

from __future__ import annotations

from ...base.arrays import Ints
from ...kernels.annealing import (
    append,
    below,
    copy_stops,
    inlined,
    kernel,
    place_of,
    reverse,
    uniform,
)
from ...problem.paths import any_neighbour, is_candidate, longest_prefix
from ...problem.problem import Rules


@inlined
def shorten(rules: Rules, stops: Ints, size: int, stream: Ints) -> int:
    """Cut stops off one end until the upper limits are kept. The best routes often lie right at a limit."""
    if uniform(stream) < 0.5:
        reverse(stops, size)
    return longest_prefix(rules, stops, size)[0]


@inlined
def grow(rules: Rules, out: Ints, filled: int, steps: int, stream: Ints) -> int:
    """Walk on from the last stop for about `steps` links, and then until a terminal is met."""
    misses = 0
    while misses < 4 and filled < min(len(out), rules.max_stops):
        if steps <= 0 and (rules.starts[out[filled - 1]] or rules.ends[out[filled - 1]]):
            break
        zone = any_neighbour(rules, out[filled - 1], stream)
        if place_of(out, filled, zone) >= 0:
            misses += 1
        else:
            out[filled] = zone
            filled, steps, misses = filled + 1, steps - 1, 0
    return filled


@inlined
def move_ends(rules: Rules, stops: Ints, size: int, out: Ints, stream: Ints) -> int:
    """Cut a few stops off the back, and grow a few there or at the front."""
    cut = min(size - 1, int(4 * uniform(stream) ** 2))
    filled = copy_stops(stops, size - cut, out)
    if uniform(stream) < 0.3:
        reverse(out, filled)
    return grow(rules, out, filled, int(3 * uniform(stream) ** 2) + (cut == 0), stream)


@inlined
def divert(rules: Rules, stops: Ints, size: int, out: Ints, stream: Ints) -> int:
    """Leave the route at some stop and rejoin it further on, in either direction; 0 if that fails."""
    leave = below(stream, size - 1)
    filled = copy_stops(stops, leave + 1, out)
    for _ in range(6):
        zone = any_neighbour(rules, out[filled - 1], stream)
        rejoin = place_of(stops, size, zone)
        if place_of(out, filled, zone) >= 0 or rejoin == filled == leave + 1:
            continue
        if rejoin < 0:
            out[filled] = zone
            filled += 1
        elif rejoin == size - 1 and uniform(stream) < 0.5:
            return append(out, filled, stops, rejoin, leave + 1)
        else:
            return append(out, filled, stops, rejoin, size - 1)
    return 0


@kernel
def walk_randomly(rules: Rules, hubs: int, stops: Ints, sizes: Ints, out: Ints, stream: Ints) -> int:
    """Fill `stops` and `sizes` with candidates met on random walks; count them."""
    found = 0
    for _ in range(20 * len(sizes)):
        out[0] = below(stream, len(rules.starts))
        size = grow(rules, out, 1, 1 + int(stops.shape[1] * uniform(stream) ** 2), stream)
        if is_candidate(rules, hubs, out, size):
            sizes[found] = copy_stops(out, size, stops[found])
            found += 1
            if found == len(sizes):
                break
    return found
