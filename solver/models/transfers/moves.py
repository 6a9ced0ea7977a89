"""Propose a change to one route, or to two. Every proposal is a route that keeps the limits on a route."""

from __future__ import annotations

from typing import NamedTuple

from ...base.arrays import Floats, Ints
from ...kernels.annealing import below, copy_stops, inlined, kernel, place_of, reverse
from ...problem.paths import any_neighbour
from .paths import Roads, extend_randomly, few, head_for, repair, step_to
from .simd import WIDTH

MOVES = ("shift", "detour", "turn", "aim", "splice", "draw")
SHIFT, DETOUR, TURN, AIM, SPLICE, DRAW = range(len(MOVES))
AIM_CHOICES = 6


class Proposals(NamedTuple):
    """What proposals are made from, besides the plan itself."""

    moves: Ints
    """Moves, each as often as it is to be tried."""
    pool_stops: Ints
    pool_sizes: Ints
    shortest: Ints
    """A table of the times that no plan can beat."""
    weights: Floats


@inlined
def _shift(roads: Roads, stream: Ints, path: Ints, size: int) -> int:
    """Drop a few stops from one end, and add a few to either."""
    cut = min(few(stream) + below(stream, 2), size - 1)
    size -= cut
    if below(stream, 2):
        reverse(path, size)
    return extend_randomly(roads, stream, path, size, max(cut + below(stream, 3) - 1, 0 if cut else 1))


@inlined
def _rejoin(roads: Roads, path: Ints, size: int, old: Ints, old_size: int, place: int) -> int:
    """Go back to the old route at one of its stops, and follow it to its end."""
    if place < old_size:
        size = head_for(roads, path, size, old[place])
    for later in range(place + 1, old_size):
        size = step_to(path, size, old[later])
    return size


@inlined
def _aim(roads: Roads, proposals: Proposals, stream: Ints, times: Ints, path: Ints, size: int) -> int:
    """Cut the route, and head for a zone whose trips to one of the stops that are left lose the most."""
    size = 1 + below(stream, size)
    goal, most = 0, -1.0
    for _ in range(AIM_CHOICES):
        zone, stop = below(stream, times.shape[1]), path[below(stream, size)]
        at = (zone // WIDTH, stop, zone % WIDTH)
        loss = proposals.weights[at] * (float(times[at]) - proposals.shortest[at])
        if loss > most:
            goal, most = zone, loss
    return head_for(roads, path, size, goal)


@inlined
def _splice(stream: Ints, stops: Ints, sizes: Ints, path: Ints, size: int) -> int:
    """Follow another route from a stop that the two share."""
    for _ in range(8):
        other, cut = below(stream, len(sizes)), below(stream, size)
        place = place_of(stops[other], sizes[other], path[cut])
        if place >= 0:
            return _follow(path, cut + 1, stops[other], sizes[other], place, 2 * below(stream, 2) - 1)
    return size


@inlined
def _follow(path: Ints, size: int, other: Ints, other_size: int, place: int, step: int) -> int:
    place += step
    while 0 <= place < other_size:
        size = step_to(path, size, other[place])
        place += step
    return size


@kernel
def propose(
    roads: Roads,
    proposals: Proposals,
    stream: Ints,
    times: Ints,
    stops: Ints,
    sizes: Ints,
    route: int,
    path: Ints,
) -> int:
    """Write a changed route to `path` and return its size; 0 if the change broke a limit."""
    old, old_size = stops[route], sizes[route]
    move = proposals.moves[below(stream, len(proposals.moves))]
    if move == DRAW and len(proposals.pool_sizes):
        drawn = below(stream, len(proposals.pool_sizes))
        return copy_stops(proposals.pool_stops[drawn], proposals.pool_sizes[drawn], path)
    if below(stream, 2):
        reverse(old, old_size)
    size = copy_stops(old, old_size, path)
    if move in (DETOUR, TURN):
        leave = below(stream, old_size - 1)
        size = leave + 1
        if move == DETOUR:
            back = min(leave + 1 + few(stream) + below(stream, 2), old_size - 1)
            size = extend_randomly(roads, stream, path, size, below(stream, 2) + few(stream))
        else:
            back = place_of(old, old_size, any_neighbour(roads.rules, old[leave], stream)) + 1
            if back <= leave + 2:
                return 0
            size = _follow(path, size, old[size:], back - size, back - size, -1)
        size = _rejoin(roads, path, size, old, old_size, back)
    elif move == AIM:
        size = _aim(roads, proposals, stream, times, path, size)
    elif move == SPLICE:
        size = _splice(stream, stops, sizes, path, size)
    else:
        size = _shift(roads, stream, path, size)
    if below(stream, 2):
        reverse(path, size)
    if move != SHIFT and below(stream, 2):
        # Where a budget or an upper limit binds, a change pays only if the route stays as long as it was.
        size = min(old_size, extend_randomly(roads, stream, path, size, old_size - size))
    return repair(roads, stream, path, size)


@kernel
def exchange_tails(
    roads: Roads, stream: Ints, stops: Ints, sizes: Ints, pair: Ints, paths: Ints, path_sizes: Ints
) -> bool:
    """Write to `paths` two routes with their tails swapped at a shared stop; say whether that worked."""
    for route in pair:
        if below(stream, 2):
            reverse(stops[route], sizes[route])
    shared, crossing = 0, -1
    for place in range(sizes[pair[0]]):
        zone = stops[pair[0], place]
        if place_of(stops[pair[1]], sizes[pair[1]], zone) >= 0:
            shared += 1
            if below(stream, shared) == 0:
                crossing = zone
    if shared == 0:
        return False
    for side in range(2):
        head, tail, path = pair[side], pair[1 - side], paths[side]
        size = copy_stops(stops[head], place_of(stops[head], sizes[head], crossing) + 1, path)
        size = _follow(path, size, stops[tail], sizes[tail], place_of(stops[tail], sizes[tail], crossing), 1)
        if below(stream, 2):
            reverse(path, size)
        path_sizes[side] = repair(roads, stream, path, size)
    return path_sizes[0] > 0 and path_sizes[1] > 0


@kernel
def routes_via(roads: Roads, stream: Ints, pairs: Ints, stops: Ints, sizes: Ints) -> None:
    """For each pair of zones, a path between them by way of the required places, made to keep the limits."""
    for route in range(len(sizes)):
        path, size, turn = stops[route], 1, below(stream, len(roads.hubs))
        path[0] = pairs[route, 0]
        for leg in range(len(roads.hubs) + 1):
            goal = roads.hubs[(leg + turn) % len(roads.hubs)] if leg < len(roads.hubs) else pairs[route, 1]
            size = head_for(roads, path, size, goal)
        sizes[route] = repair(roads, stream, path, size) if size > 1 else 0
