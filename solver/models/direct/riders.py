"""The direct model's riders, scored one route at a time so that a change to a plan costs little.

Between two zones the k-th quickest route takes the k-th slice of the demand, and slices never grow. So the
pair's riders are a sum over *tiers*: `trips` times the shares of the `depth` quickest rides. A further
route adds, to each tier, `trips` times what its share has over that of the `depth`-th quickest ride.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.bits import trailing_zeros
from ...kernels.compiling import inlined, kernel
from ...problem.problem import Problem, Rules
from .choice import Curve, curve_of, share


class Tiers(NamedTuple):
    """The demand of both directions of each pair. Its tiers are `first[pair]` up to `first[pair + 1]`."""

    pair: Ints
    """Shape (zones, zones), symmetric; -1 where there is no demand."""
    first: Ints
    depth: Ints
    trips: Floats
    curve: Curve
    dwell_min: float


class Calls(NamedTuple):
    """Which routes of a plan call at each zone, and when."""

    passing: Ints
    """Shape (zones, words): a bit for each route that stops at the zone."""
    clock_min: Floats
    """Shape (zones, routes): when it does. An entry means nothing unless its bit is set."""
    visits: Ints
    """By zone, the number of bits that are set."""
    rivals: Floats
    """Scratch space."""


def tiers_of(problem: Problem) -> Tiers:
    settings, trips = problem.settings, problem.demand.trips
    one, other = np.nonzero(np.triu(trips + trips.T, 1))
    pair = np.full(trips.shape, -1, np.int32)
    pair[one, other] = pair[other, one] = np.arange(len(one))

    offered = np.minimum([trips[one, other], trips[other, one]], settings.capacity * settings.vehicles)
    full, rest = np.divmod(offered, settings.capacity)
    depths = np.minimum([full, full + 1], settings.vehicles).astype(np.int64)
    sizes = np.array([settings.capacity - rest, rest])
    counts = (depths > 0) & (sizes > 0)
    span = settings.vehicles + 1
    keys, tier = np.unique((np.arange(len(one)) * span + depths)[counts], return_inverse=True)
    return Tiers(
        pair=pair,
        first=np.searchsorted(keys // span, np.arange(len(one) + 1)).astype(np.int32),
        depth=(keys % span).astype(np.int32),
        trips=np.bincount(tier, sizes[counts], len(keys)).astype(float),
        curve=curve_of(settings),
        dwell_min=problem.dwell_min,
    )


def no_calls(zones: int, routes: int) -> Calls:
    return Calls(
        passing=np.zeros((zones, (routes + 63) // 64), np.int64),
        clock_min=np.zeros((zones, routes)),
        visits=np.zeros(zones, np.int32),
        rivals=np.zeros(routes),
    )


@inlined
def time_route(rules: Rules, stops: Ints, size: int, clock_min: Floats) -> float:
    """Fill `clock_min` as `Problem.clock_min` does, and give the route time."""
    clock_min[0] = 0.0
    for at in range(1, size):
        link = rules.link_between[stops[at - 1], stops[at]]
        clock_min[at] = clock_min[at - 1] + rules.link_min[link] + rules.dwell_min
    return clock_min[size - 1] - rules.dwell_min


@inlined
def add_route(calls: Calls, route: int, stops: Ints, size: int, clock_min: Floats) -> None:
    for at in range(size):
        calls.passing[stops[at], route >> 6] |= 1 << (route & 63)
        calls.clock_min[stops[at], route] = clock_min[at]
        calls.visits[stops[at]] += 1


@inlined
def remove_route(calls: Calls, route: int, stops: Ints, size: int) -> None:
    for at in range(size):
        calls.passing[stops[at], route >> 6] &= ~(1 << (route & 63))
        calls.visits[stops[at]] -= 1


@inlined
def _sort_rivals(calls: Calls, one: int, other: int) -> int:
    """Put the clock gaps of the routes that join two zones in `calls.rivals`, least first; count them."""
    count = 0
    for word in range(calls.passing.shape[1]):
        both = calls.passing[one, word] & calls.passing[other, word]
        while both:
            route = 64 * word + trailing_zeros(both)
            both &= both - 1
            gap_min = abs(calls.clock_min[one, route] - calls.clock_min[other, route])
            place = count
            while place and calls.rivals[place - 1] > gap_min:
                calls.rivals[place] = calls.rivals[place - 1]
                place -= 1
            calls.rivals[place] = gap_min
            count += 1
    return count


@inlined
def riders_added(tiers: Tiers, calls: Calls, stops: Ints, size: int, clock_min: Floats) -> float:
    """How many more would ride if this route joined those in `calls`."""
    added = 0.0
    for last in range(1, size):
        for at in range(last):
            pair = tiers.pair[stops[last], stops[at]]
            if pair < 0:
                continue
            own = share(tiers.curve, clock_min[last] - clock_min[at] - tiers.dwell_min)
            rivals = _sort_rivals(calls, stops[last], stops[at])
            for tier in range(tiers.first[pair], tiers.first[pair + 1]):
                ousted = 0.0
                if tiers.depth[tier] <= rivals:
                    ousted = share(tiers.curve, calls.rivals[tiers.depth[tier] - 1] - tiers.dwell_min)
                added += tiers.trips[tier] * max(0.0, own - ousted)
    return added


@kernel
def score_plan(
    rules: Rules, tiers: Tiers, stops: Ints, sizes: Ints, calls: Calls, clock_min: Floats
) -> tuple[float, float]:
    """The riders and route time of a plan, whose routes are added to `calls`."""
    riders = route_min = 0.0
    for route in range(len(sizes)):
        route_min += time_route(rules, stops[route], sizes[route], clock_min)
        riders += riders_added(tiers, calls, stops[route], sizes[route], clock_min)
        add_route(calls, route, stops[route], sizes[route], clock_min)
    return riders, route_min
