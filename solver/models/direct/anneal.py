"""Simulated annealing of one plan. Unserved zones and an overspent budget are fined, not forbidden.

A fine rises for as long as its limit is broken and sinks while it is kept, so it settles near what keeping
the limit costs, and the walk can pass through invalid plans on its way between valid ones.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...problem.problem import Rules
from .moves import (
    any_neighbour,
    append,
    below,
    divert,
    is_candidate,
    move_ends,
    place_of,
    reverse,
    shorten,
    uniform,
)
from .riders import Fleet, Layers, dispatch, inlined, kernel, riders_added, time_route, withdraw

TRIES = 12
"""Changes tried on a vehicle each time that it is taken off the road."""
CROSSINGS = 6
"""Swaps of tails with other vehicles that are tried after that."""
QUENCH = 0.25
"""Over this last share of the sweeps the heat falls to nothing."""

TOTALS = np.dtype([(name, float) for name in ("riders", "route_min", "minute_price", "budget_fine", "merit")])


class Goal(NamedTuple):
    """What a plan as a whole must keep to, and what makes it good."""

    per_minute: bool
    """Whether merit is riders per vehicle-minute, or riders."""
    cover: Ints
    budget_min: float
    hubs: int
    pinned: int
    """The first vehicles, whose routes never change."""
    must_keep: int
    """How many of the others have to run one of today's routes."""


class Pool(NamedTuple):
    """Routes that a vehicle may jump to. The first `spare` are today's, each for one vehicle at most."""

    stops: Ints
    sizes: Ints
    spare: int


class Walk(NamedTuple):
    """The plan as it is now, in the first rows of `stops`; the last two rows hold routes on trial."""

    stops: Ints
    sizes: Ints
    kept: Ints
    """Which of today's routes each row is, or -1."""
    clock_min: Floats
    fines: Floats
    """By zone, in riders for each missing visit."""
    totals: Floats
    """One record of TOTALS; `merit` is that of the best valid plan."""
    dice: Ints
    best_stops: Ints
    best_sizes: Ints


@kernel
def _enter(rules: Rules, layers: Layers, goal: Goal, fleet: Fleet, walk: Walk, row: int, sign: int) -> float:
    """Count a route that is off the road into the totals, or out of them; give the change in worth."""
    stops, size, totals = walk.stops[row], walk.sizes[row], walk.totals[0]
    route_min = sign * time_route(rules, stops, size, walk.clock_min)
    riders = sign * riders_added(layers, fleet, stops, size, walk.clock_min)
    overspent_min = max(0.0, totals.route_min - goal.budget_min)
    totals.riders += riders
    totals.route_min += route_min
    worth = riders - totals.minute_price * route_min
    for at in range(size):
        if fleet.visits[stops[at]] < goal.cover[stops[at]]:
            worth += sign * walk.fines[stops[at]]
    return worth - totals.budget_fine * (max(0.0, totals.route_min - goal.budget_min) - overspent_min)


@inlined
def _adopt(walk: Walk, vehicle: int, row: int) -> None:
    walk.sizes[vehicle] = append(
        walk.stops[vehicle], np.int64(0), walk.stops[row], np.int64(0), walk.sizes[row] - 1
    )
    walk.kept[vehicle] = walk.kept[row]


@kernel
def _jump(pool: Pool, walk: Walk, row: int) -> bool:
    """Put a route from the pool on trial, unless it is one of today's that is running already."""
    choice = below(walk.dice, pool.spare if pool.spare and uniform(walk.dice) < 0.3 else len(pool.sizes))
    if choice < pool.spare and place_of(walk.kept, len(walk.kept) - 2, choice) >= 0:
        return False
    walk.sizes[row] = append(
        walk.stops[row], np.int64(0), pool.stops[choice], np.int64(0), pool.sizes[choice] - 1
    )
    walk.kept[row] = choice if choice < pool.spare else -1
    return True


@inlined
def _may_change(goal: Goal, kept: Ints, one: int, other: int) -> bool:
    """Whether enough of today's routes would be left if these vehicles, which may be one, ran new ones."""
    left = 0
    for vehicle in range(len(kept) - 2 if goal.must_keep else 0):
        left += kept[vehicle] >= 0 and vehicle != one and vehicle != other
    return left >= goal.must_keep


@kernel
def _vary_route(
    rules: Rules, layers: Layers, goal: Goal, pool: Pool, fleet: Fleet, walk: Walk, vehicle: int, heat: float
) -> None:
    """Take one vehicle off the road, try some changes to its route, and put it back."""
    trial, totals, stops = len(walk.sizes) - 1, walk.totals[0], walk.stops[vehicle]
    may_change = _may_change(goal, walk.kept, vehicle, vehicle)
    withdraw(fleet, vehicle, stops, walk.sizes[vehicle])
    riders, route_min = totals.riders, totals.route_min
    worth = -_enter(rules, layers, goal, fleet, walk, vehicle, np.int64(-1))
    riders_without, route_min_without = totals.riders, totals.route_min
    for _ in range(TRIES):
        choice = uniform(walk.dice)
        if choice < 0.1:
            if not (_jump(pool, walk, trial) and (may_change or walk.kept[trial] >= 0)):
                continue
        elif may_change:
            if uniform(walk.dice) < 0.5:
                reverse(stops, walk.sizes[vehicle])
            if choice < 0.65:
                size = move_ends(rules, stops, walk.sizes[vehicle], walk.stops[trial], walk.dice)
            else:
                size = divert(rules, stops, walk.sizes[vehicle], walk.stops[trial], walk.dice)
            size = shorten(rules, walk.stops[trial], size, walk.dice)
            walk.sizes[trial], walk.kept[trial] = size, -1
            if not is_candidate(rules, goal.hubs, walk.stops[trial], size):
                continue
        else:
            continue
        totals.riders, totals.route_min = riders_without, route_min_without
        offered = _enter(rules, layers, goal, fleet, walk, trial, np.int64(1))
        if offered - worth >= heat * math.log(uniform(walk.dice)):
            _adopt(walk, vehicle, trial)
            worth, riders, route_min = offered, totals.riders, totals.route_min
    totals.riders, totals.route_min = riders, route_min
    time_route(rules, stops, walk.sizes[vehicle], walk.clock_min)
    dispatch(fleet, vehicle, stops, walk.sizes[vehicle], walk.clock_min)


@kernel
def _cross(rules: Rules, goal: Goal, pool: Pool, fleet: Fleet, walk: Walk, one: int) -> int:
    """Put on trial two routes that swap tails where they meet; give the second vehicle, or -1.

    Where the first new route takes in both old ones, the vehicle that is set free jumps into the pool.
    """
    vehicles, stops, sizes = len(walk.sizes) - 2, walk.stops, walk.sizes
    if uniform(walk.dice) < 0.5:
        reverse(stops[one], sizes[one])
    leave = sizes[one] - 1 if uniform(walk.dice) < 0.2 else below(walk.dice, sizes[one])
    zone = any_neighbour(rules, stops[one, leave], walk.dice)
    other, skip = -1, below(walk.dice, fleet.visits[zone])
    for vehicle in range(vehicles):
        if fleet.passing[zone, vehicle >> 6] >> (vehicle & 63) & 1:
            other, skip = vehicle, skip - 1
            if skip < 0:
                break
    if other < goal.pinned or other == one or not _may_change(goal, walk.kept, one, other):
        return -1
    if uniform(walk.dice) < 0.5:
        reverse(stops[other], sizes[other])
    join, first, second, zero = (
        place_of(stops[other], sizes[other], zone),
        vehicles,
        vehicles + 1,
        np.int64(0),
    )
    size = append(stops[first], zero, stops[one], zero, leave)
    size = append(stops[first], size, stops[other], join, sizes[other] - 1)
    sizes[first] = shorten(rules, stops[first], size, walk.dice)
    if not is_candidate(rules, goal.hubs, stops[first], sizes[first]):
        return -1
    size = append(stops[second], zero, stops[other], zero, join - 1) if join else 0
    if leave < sizes[one] - 1:
        size = append(stops[second], size, stops[one], leave + 1, sizes[one] - 1)
    size = shorten(rules, stops[second], size, walk.dice)
    sizes[second], walk.kept[first], walk.kept[second] = size, -1, -1
    if size < rules.min_stops:
        return other if _jump(pool, walk, second) else -1
    return other if is_candidate(rules, goal.hubs, stops[second], size) else -1


@kernel
def _exchange(
    rules: Rules, layers: Layers, goal: Goal, fleet: Fleet, walk: Walk, one: int, other: int, heat: float
) -> None:
    """Give two vehicles the routes on trial, if the annealing accepts that."""
    totals, trial = walk.totals[0], len(walk.sizes) - 2
    riders, route_min, gain = totals.riders, totals.route_min, 0.0
    for vehicle in (one, other):
        withdraw(fleet, vehicle, walk.stops[vehicle], walk.sizes[vehicle])
        gain += _enter(rules, layers, goal, fleet, walk, vehicle, np.int64(-1))
    gain += _enter(rules, layers, goal, fleet, walk, trial, np.int64(1))
    dispatch(fleet, one, walk.stops[trial], walk.sizes[trial], walk.clock_min)
    gain += _enter(rules, layers, goal, fleet, walk, trial + 1, np.int64(1))
    withdraw(fleet, one, walk.stops[trial], walk.sizes[trial])
    if gain >= heat * math.log(uniform(walk.dice)):
        _adopt(walk, one, trial)
        _adopt(walk, other, trial + 1)
    else:
        totals.riders, totals.route_min = riders, route_min
    for vehicle in (one, other):
        time_route(rules, walk.stops[vehicle], walk.sizes[vehicle], walk.clock_min)
        dispatch(fleet, vehicle, walk.stops[vehicle], walk.sizes[vehicle], walk.clock_min)


@kernel
def _keep_if_best(goal: Goal, fleet: Fleet, walk: Walk) -> None:
    totals = walk.totals[0]
    merit = totals.riders / max(totals.route_min, 1e-9) if goal.per_minute else totals.riders
    if merit <= totals.merit * (1 + 1e-10) or totals.route_min > goal.budget_min:
        return
    for zone in range(len(goal.cover)):
        if fleet.visits[zone] < goal.cover[zone]:
            return
    totals.merit = merit
    for vehicle in range(len(walk.best_sizes)):
        last = walk.sizes[vehicle] - 1
        walk.best_sizes[vehicle] = append(
            walk.best_stops[vehicle], np.int64(0), walk.stops[vehicle], np.int64(0), last
        )


@kernel
def _adjust_prices(goal: Goal, fleet: Fleet, walk: Walk, rise: float, fall: float, least: float) -> None:
    totals = walk.totals[0]
    for zone in range(len(goal.cover)):
        factor = 1 + rise if fleet.visits[zone] < goal.cover[zone] else 1 - fall
        walk.fines[zone] = min(1e7 * least, max(least, walk.fines[zone] * factor))
    factor = 1 + rise / 4 if totals.route_min > goal.budget_min else 1 - rise / 8
    totals.budget_fine = min(1e7 * least, max(least / 100, totals.budget_fine * factor))
    if goal.per_minute:
        totals.minute_price += 0.05 * (totals.riders / max(totals.route_min, 1e-9) - totals.minute_price)


@kernel
def anneal(
    rules: Rules,
    layers: Layers,
    goal: Goal,
    pool: Pool,
    fleet: Fleet,
    walk: Walk,
    sweeps: int,
    hot: float,
    cold: float,
    halt: Bools,
) -> None:
    """Cool from `hot` to `cold`, in riders. The best valid plan met, if any, is left in `walk`."""
    vehicles = len(walk.best_sizes)
    for vehicle in range(vehicles):
        _enter(rules, layers, goal, fleet, walk, vehicle, np.int64(1))
        dispatch(fleet, vehicle, walk.stops[vehicle], walk.sizes[vehicle], walk.clock_min)
    _keep_if_best(goal, fleet, walk)
    for sweep in range(sweeps):
        if halt[0]:
            break
        done = sweep / sweeps
        heat = hot * (cold / hot) ** done * min(1.0, (1 - done) / QUENCH)
        for vehicle in range(goal.pinned, vehicles):
            _vary_route(rules, layers, goal, pool, fleet, walk, vehicle, heat)
            for _ in range(CROSSINGS):
                other = _cross(rules, goal, pool, fleet, walk, vehicle)
                if other >= 0:
                    _exchange(rules, layers, goal, fleet, walk, vehicle, other, heat)
            _keep_if_best(goal, fleet, walk)
        rise = max(0.05, 20 / sweeps)
        _adjust_prices(goal, fleet, walk, rise, 0.15 * rise * (1 - done), cold)
