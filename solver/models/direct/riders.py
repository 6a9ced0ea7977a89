"""The direct model's riders, scored one route at a time so that a change to a plan costs little.

Between two zones the k-th quickest vehicle takes the k-th slice of the demand, and slices never grow. So the
pair's riders are a sum over *layers*: `trips` times the shares of the `depth` quickest rides. A further
route adds, to each layer, `trips` times what its share has over that of the `depth`-th quickest ride.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numba import njit
from numba.cpython.unsafe.numbers import trailing_zeros

from ...base.arrays import Floats, Ints
from ...problem.problem import Problem, Rules
from .choice import Curve, curve_of, share

kernel = njit(cache=True, nogil=True, error_model="numpy", _nrt=False)
"""For kernels that allocate nothing. Counting references to their arrays would cost more than their work."""
inlined = njit(cache=True, nogil=True, error_model="numpy", _nrt=False, forceinline=True)
"""For small kernels, whose work is less than that of passing tuples of arrays to them."""

MOST_LAYERS = 4
"""Each direction of a pair has two: its full slices, and those with the one that is partly filled."""


class Layers(NamedTuple):
    """The demand of both directions of each pair. Its layers are `first[pair]` up to `first[pair + 1]`."""

    pair: Ints
    """Shape (zones, zones), symmetric; -1 where there is no demand."""
    first: Ints
    depth: Ints
    trips: Floats
    curve: Curve
    dwell_min: float


class Fleet(NamedTuple):
    """The routes that are on the road."""

    passing: Ints
    """Shape (zones, words): a bit for each vehicle that stops at the zone."""
    clock_min: Floats
    """Shape (zones, vehicles): when it does."""
    visits: Ints
    rivals: Floats
    """Scratch space."""


def layers_of(problem: Problem) -> Layers:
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
    keys, layer = np.unique((np.arange(len(one)) * span + depths)[counts], return_inverse=True)
    return Layers(
        pair=pair,
        first=np.searchsorted(keys // span, np.arange(len(one) + 1)).astype(np.int32),
        depth=(keys % span).astype(np.int32),
        trips=np.bincount(layer, sizes[counts], len(keys)).astype(float),
        curve=curve_of(settings),
        dwell_min=problem.dwell_min,
    )


def empty_fleet(zones: int, vehicles: int) -> Fleet:
    return Fleet(
        passing=np.zeros((zones, (vehicles + 63) // 64), np.int64),
        clock_min=np.zeros((zones, vehicles)),
        visits=np.zeros(zones, np.int32),
        rivals=np.zeros(vehicles),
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
def dispatch(fleet: Fleet, vehicle: int, stops: Ints, size: int, clock_min: Floats) -> None:
    for at in range(size):
        fleet.passing[stops[at], vehicle >> 6] |= 1 << (vehicle & 63)
        fleet.clock_min[stops[at], vehicle] = clock_min[at]
        fleet.visits[stops[at]] += 1


@inlined
def withdraw(fleet: Fleet, vehicle: int, stops: Ints, size: int) -> None:
    for at in range(size):
        fleet.passing[stops[at], vehicle >> 6] &= ~(1 << (vehicle & 63))
        fleet.visits[stops[at]] -= 1


@inlined
def _sort_rivals(fleet: Fleet, one: int, other: int) -> int:
    """Put the clock gaps of the vehicles that join two zones in `fleet.rivals`, least first; count them."""
    count = 0
    for word in range(fleet.passing.shape[1]):
        both = fleet.passing[one, word] & fleet.passing[other, word]
        while both:
            vehicle = 64 * word + trailing_zeros(both)
            both &= both - 1
            gap_min = abs(fleet.clock_min[one, vehicle] - fleet.clock_min[other, vehicle])
            place = count
            while place and fleet.rivals[place - 1] > gap_min:
                fleet.rivals[place] = fleet.rivals[place - 1]
                place -= 1
            fleet.rivals[place] = gap_min
            count += 1
    return count


@inlined
def riders_added(layers: Layers, fleet: Fleet, stops: Ints, size: int, clock_min: Floats) -> float:
    """How many more would ride if this route joined the fleet."""
    added = 0.0
    for last in range(1, size):
        for at in range(last):
            pair = layers.pair[stops[last], stops[at]]
            if pair < 0:
                continue
            own = share(layers.curve, clock_min[last] - clock_min[at] - layers.dwell_min)
            rivals = _sort_rivals(fleet, stops[last], stops[at])
            for layer in range(layers.first[pair], layers.first[pair + 1]):
                ousted = 0.0
                if layers.depth[layer] <= rivals:
                    ousted = share(layers.curve, fleet.rivals[layers.depth[layer] - 1] - layers.dwell_min)
                added += layers.trips[layer] * max(0.0, own - ousted)
    return added


@kernel
def score_plans(
    rules: Rules,
    layers: Layers,
    cover: Ints,
    stops: Ints,
    sizes: Ints,
    plans: Ints,
    fleet: Fleet,
    clock_min: Floats,
    scores: Floats,
) -> None:
    """Fill `scores` with the riders, route time and missing visits of plans given as rows of `stops`."""
    for plan in range(len(plans)):
        riders, route_min, missing = 0.0, 0.0, 0
        for vehicle, row in enumerate(plans[plan]):
            route_min += time_route(rules, stops[row], sizes[row], clock_min)
            riders += riders_added(layers, fleet, stops[row], sizes[row], clock_min)
            dispatch(fleet, vehicle, stops[row], sizes[row], clock_min)
        for zone in range(len(cover)):
            missing += max(0, cover[zone] - fleet.visits[zone])
        for vehicle, row in enumerate(plans[plan]):
            withdraw(fleet, vehicle, stops[row], sizes[row])
        scores[plan, 0], scores[plan, 1], scores[plan, 2] = riders, route_min, missing
