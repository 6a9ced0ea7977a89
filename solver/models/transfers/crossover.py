"""Move a plan towards another, a route at a time, by what the routes save in a draft (path relinking)."""

from __future__ import annotations

from ...base.arrays import Ints
from ...kernels.annealing import copy_stops, kernel
from .anneal import Chain
from .rides import Board, Rides, lift, put, saving, set_clock


@kernel
def cross(rides: Rides, board: Board, chain: Chain, own: Ints, stops: Ints, sizes: Ints, count: int) -> None:
    """Replace `count` of the routes that are numbered in `own` by some of those given. Both get used up.

    The first one given comes first, and then always that which would save the most. So each makes up for
    what the last exchange lost. It takes the place of the route that it can best stand in for.
    """
    spare = len(chain.sizes)
    for done in range(count):
        new, most = 0, -1
        for other in range(len(sizes) if done else 0):
            if sizes[other]:
                set_clock(rides, board.clocks, spare, stops[other], sizes[other])
                saved = saving(rides, board, spare, stops[other], sizes[other], -1)
                if saved > most:
                    new, most = other, saved
        set_clock(rides, board.clocks, spare, stops[new], sizes[new])
        place, most = done, 0
        for at in range(done, len(own)):
            old, size = chain.stops[own[at]], chain.sizes[own[at]]
            lift(rides, board, own[at], old, size)
            gain = saving(rides, board, spare, stops[new], sizes[new], -1)
            gain -= saving(rides, board, own[at], old, size, -1)
            put(board, own[at], old, size)
            if at == done or gain > most:
                place, most = at, gain
        route, own[place] = own[place], own[done]
        lift(rides, board, route, chain.stops[route], chain.sizes[route])
        chain.sizes[route], sizes[new] = copy_stops(stops[new], sizes[new], chain.stops[route]), 0
        set_clock(rides, board.clocks, route, chain.stops[route], chain.sizes[route])
        put(board, route, chain.stops[route], chain.sizes[route])
