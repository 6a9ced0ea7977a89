"""Follow riders along their journeys, to learn who is aboard each trip.

Of the trips that a very frequent bus would carry, a timetable gets the share that is its ease. They fall to
the outings by ease, and to an outing's wishes by how well each is met.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..kernels.compiling import inlined, kernel
from ..kernels.lanes import LANES, store
from ..timetable.model import Trip
from .router import Router
from .scan import (
    BACK,
    LIMIT_MIN,
    NEVER,
    SLACK_MIN,
    THERE,
    TICKS,
    Day,
    Ease,
    Network,
    Rides,
    Side,
    at_home,
    first_from,
    judge,
    mean_met,
    order_rides,
    scan,
    walk_ticks,
)

ON, OFF, ABOARD = 0, 1, 2


class Riders(NamedTuple):
    carried: Floats
    """Shape (homes, places)."""
    trips: dict[Trip, Floats]
    """Rows ON, OFF and ABOARD, with a column for each call. Whoever changes buses gets on twice."""


def riders_of(router: Router, runs: Sequence[Sequence[Trip]], demand: Floats) -> Riders:
    """`demand` has the trips a day between each home and each place, both ways together."""
    network, day, trips = router.network, router.day(runs), [trip for run in runs for trip in run]
    (rides, ease), sizes = router.room(day), np.diff(network.sides[THERE].first)[day.pattern]
    judge(network, day, rides, ease)
    wanted = np.zeros((len(demand), len(network.place_share)))
    wanted[:, : demand.shape[1]] = demand * ~router.town.walkable
    first, counts = np.append(0, np.cumsum(sizes)), np.zeros((2, 3, sizes.sum()))
    for way, side in enumerate(network.sides):
        count = order_rides(side, day, rides, -NEVER, NEVER)
        for group in range(len(ease.met)):
            scan(network, side, day, rides, count, group)
            flow, run_flow = np.zeros((len(rides.later), LANES)), np.zeros((len(trips), LANES))
            _set_out(network, way, rides, ease, wanted, group, flow, np.zeros((2, LANES), np.float32))
            _ride(network, side, day, rides, count, group, first, counts[way], flow, run_flow)
    found = {}
    for number, trip in enumerate(trips):
        there, back = counts[:, :, first[number] : first[number + 1]]
        on, off = there[ON] + back[OFF, ::-1], there[OFF] + back[ON, ::-1]
        aboard = there[ABOARD] + np.append(back[ABOARD, -2::-1], 0)
        real = np.array(router.patterns[day.pattern[number]].real)
        hops = np.bincount(real, aboard) / np.bincount(real)
        found[trip] = np.array([np.bincount(real, on), np.bincount(real, off), hops])
    return Riders(demand * ease.by_place.reshape(wanted.shape)[:, : demand.shape[1]], found)


@kernel
def _set_out(
    network: Network,
    way: int,
    rides: Rides,
    ease: Ease,
    wanted: Floats,
    group: int,
    flow: Floats,
    means: Floats,
) -> None:
    """Add to `flow` those who begin their journeys with each ride."""
    side = network.sides[way]
    for home in range(len(wanted)):
        at_home(network, home, group, ease)
        for outing in range(len(network.outing_share)):
            for each in range(2):
                store(means, LANES * each, mean_met(network.sides[each], outing, ease.row))
            wishes = side.outing_wish[side.first_wish[outing] : side.first_wish[outing + 1]]
            for lane in range(LANES):
                share = network.outing_share[outing] * np.sqrt(means[THERE, lane] * means[BACK, lane])
                people = wanted[home, LANES * group + lane] * share / 2
                all_ticks = TICKS * LIMIT_MIN * len(wishes) * means[way, lane]
                for cell in wishes:
                    if people > 0 and ease.row[cell + lane]:
                        node = _best_node(network, home, ease.met[group], cell + lane)
                        by_min = side.wish_min[cell // LANES - side.first_column]
                        ride = _last_in_time(rides, first_from(rides, node, by_min - LIMIT_MIN), lane, by_min)
                        flow[ride, lane] += people * ease.row[cell + lane] / all_ticks


@inlined
def _best_node(network: Network, home: int, met: Ints, cell: int) -> int:
    best, most = 0, 0.0
    for walk in range(network.first_walk[home], network.first_walk[home + 1]):
        spare = float(met[network.walk_node[walk], cell]) - float(walk_ticks(network, walk))
        if spare > most:
            best, most = network.walk_node[walk], spare
    return best


@inlined
def _last_in_time(rides: Rides, ride: int, lane: int, by_min: float) -> int:
    """Of a ride and the later ones at its stop."""
    while rides.best_min[LANES * rides.later[ride] + lane] <= by_min + SLACK_MIN:
        ride = rides.later[ride]
    return ride


@kernel
def _ride(
    network: Network,
    side: Side,
    day: Day,
    rides: Rides,
    count: int,
    group: int,
    first: Ints,
    counts: Floats,
    flow: Floats,
    run_flow: Floats,
) -> None:
    """Riders stay aboard while that is as quick as anything else, and then walk to the door or change."""
    # Backwards, each ride learns the arrival of those who stay aboard after it.
    rides.run_min[:] = np.inf
    for ride in range(count - 1, -1, -1):
        for lane in range(LANES):
            cell, own = LANES * day.run[rides.trip[ride]] + lane, rides.aboard_min[LANES * ride + lane]
            rides.aboard_min[LANES * ride + lane] = own if own < rides.run_min[cell] - SLACK_MIN else np.inf
            rides.run_min[cell] = own
    for ride in range(count):
        trip, call = rides.trip[ride], rides.call[ride]
        at, run, node = first[trip] + call - side.first[day.pattern[trip]], day.run[trip], side.node[call + 1]
        arrive_min = side.sign * day.start_min[trip] + side.arrive_min[call + 1]
        for lane in range(LANES):
            people = run_flow[run, lane] = run_flow[run, lane] + flow[ride, lane]
            counts[ON, at] += flow[ride, lane]
            counts[ABOARD, at] += people
            by_min = rides.aboard_min[LANES * ride + lane]
            if not people or by_min == np.inf:
                continue
            counts[OFF, at + 1] += people
            run_flow[run, lane] = 0
            door_min = network.door_min[LANES * (group * len(rides.soonest) + node) + lane]
            if arrive_min + door_min <= by_min + SLACK_MIN:
                continue
            for change in range(side.first_change[node], side.first_change[node + 1]):
                onward = first_from(rides, side.change_node[change], arrive_min + side.change_min[change])
                if rides.best_min[LANES * onward + lane] <= by_min + SLACK_MIN:
                    flow[_last_in_time(rides, onward, lane, by_min), lane] += people
                    break
