"""Simulated annealing on the start and the driver of every trip that is free to move."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..journeys.scan import Day, Ease, Network, Rides, judge
from ..kernels.annealing import allocating, inlined, kernel, temperature_at, tolerance
from ..operation.driving import NONE, Roster, end_min, measure
from .moves import ROUND_MIN, list_duties, make_room, propose, work_at
from .space import Space, State

_SLACK_MIN = 1e-3


class Weights(NamedTuple):
    """What each thing gains or costs."""

    ease: float
    uneven: float
    odd_minute: float
    """A departure that is not on a multiple of five minutes."""
    new_minute: float
    """Each different minute past the hour at which a pattern leaves."""
    empty_min: float
    duty_min: float
    driver: float
    """Times the square root of a driver's trips, which makes a driver for one or two dear."""
    appointment: float
    further_route: float
    """Each route that keeps an appointment."""
    fault_min: float


class Goal(NamedTuple):
    weights: Weights
    wanted: Floats
    """By home and place: what its ease counts for."""
    useful: tuple[float, float]
    """The hours over which each route would be spread if it ran alone."""
    windows: Ints
    """Rows of appointment, route, pattern, and the first and last start that keep it; in that order."""
    allowed: tuple[float, float]
    """The minutes over the rules, and late, that a result may have: those that fixed trips bring."""


@allocating
def anneal(
    space: Space,
    goal: Goal,
    network: Network,
    rides: Rides,
    ease: Ease,
    state: State,
    best: State,
    record: Floats,
    stream: Ints,
    temperatures: Floats,
    moves: int,
) -> None:
    """Go on from `state`, in place. A state within the rules that costs less than `record[0]` becomes `best`."""
    trial, trips = State(state.start_min.copy(), state.driver.copy()), len(space.work.minutes)
    roster = Roster(
        np.zeros((space.drivers, trips), np.int64),
        np.zeros(space.drivers, np.int64),
        np.full(space.drivers, NONE),
    )
    busy, touched = np.zeros(space.drivers), np.zeros(space.drivers, np.bool_)
    tally, order = np.zeros((3, len(network.sides[0].first)), np.int64), np.argsort(state.start_min[:trips])
    driving = serving = np.inf
    for move in range(moves + 1):
        _copy(state, trial)
        if move:
            propose(space, trial, stream, busy)
        for kind in range(len(space.share)):
            touched[:] = move == 0 and record[0] == np.inf
            for trip in range(trips):
                if (
                    trial.start_min[trip] != state.start_min[trip]
                    or trial.driver[kind, trip] != state.driver[kind, trip]
                ):
                    touched[trial.driver[kind, trip]] = True
            list_duties(space, trial, kind, roster)
            for driver in range(space.drivers):
                if touched[driver]:
                    make_room(space, trial, roster.trips[driver, : roster.size[driver]], stream)
        cost, over, late = driving_cost(space, goal.weights, trial, roster)
        faults = max(0.0, over - goal.allowed[0] - _SLACK_MIN) + max(0.0, late - goal.allowed[1] - _SLACK_MIN)
        cost += goal.weights.fault_min * (faults + ROUND_MIN) if faults else 0.0
        spare = tolerance(stream, temperature_at(temperatures[0], temperatures[1], move / max(moves, 1)))
        retimed = move == 0
        for trip in range(trips):
            retimed |= trial.start_min[trip] != state.start_min[trip]
        # No move gains as much as an appointment is worth, so a dearer one need not be routed.
        if move and cost - driving > spare + 2 * goal.weights.appointment:
            continue
        served = _serving_cost(space, goal, network, rides, ease, trial, tally, order) if retimed else serving
        if move == 0 or cost + served - driving - serving <= spare:
            _copy(trial, state)
            driving, serving = cost, served
            if not faults and cost + served < record[0]:
                record[0] = cost + served
                _copy(state, best)


@inlined
def _copy(source: State, target: State) -> None:
    for trip in range(len(source.start_min)):
        target.start_min[trip] = source.start_min[trip]
        for kind in range(len(source.driver)):
            target.driver[kind, trip] = source.driver[kind, trip]


@kernel
def driving_cost(space: Space, weights: Weights, state: State, roster: Roster) -> tuple[float, float, float]:
    """With the minutes over the rules, and those late or outside the service day, of all kinds of day."""
    work, cost, over, late = work_at(space, state), 0.0, 0.0, 0.0
    for unit in space.units:
        late += max(
            0.0, space.opens - work.start_min[unit], end_min(work, space.end[unit] - 1) - space.closes
        )
    for kind in range(len(space.share)):
        list_duties(space, state, kind, roster)
        for driver in range(space.drivers):
            duty = roster.trips[driver, : roster.size[driver]]
            own_over, own_late, duty_min, empty_min, _ = measure(
                space.rules, space.terminals, work, duty, NONE
            )
            own = (
                weights.empty_min * empty_min
                + weights.duty_min * duty_min
                + weights.driver * np.sqrt(len(duty))
            )
            cost, over, late = cost + space.share[kind] * own, over + own_over, late + own_late
    return cost, over, late


@kernel
def _serving_cost(
    space: Space,
    goal: Goal,
    network: Network,
    rides: Rides,
    ease: Ease,
    state: State,
    tally: Ints,
    order: Ints,
) -> float:
    for place in range(1, len(order)):
        at, trip = place, order[place]
        while at and state.start_min[order[at - 1]] > state.start_min[trip]:
            order[at], at = order[at - 1], at - 1
        order[at] = trip
    cost = 0.0
    for kind in range(len(space.share)):
        pattern = space.pattern[kind]
        day = _irregularity(space, goal, pattern, state.start_min, tally, order)
        day -= _appointments_kept(goal, pattern[: len(order)], state.start_min)
        if goal.weights.ease:
            judge(network, Day(pattern, state.start_min, space.run), rides, ease)
            for cell in range(len(goal.wanted)):
                day -= goal.weights.ease * goal.wanted[cell] * ease.by_place[cell]
        cost += space.share[kind] * day
    return cost


@inlined
def _irregularity(
    space: Space, goal: Goal, pattern: Ints, start_min: Floats, tally: Ints, order: Ints
) -> float:
    count, seen, minutes, weights, cost = tally[0], tally[1], tally[2], goal.weights, 0.0
    tally[:] = 0
    for trip in order:
        count[pattern[trip]] += space.free[trip]
    day = goal.useful[1] - goal.useful[0]
    for trip in order:
        own, start = pattern[trip], int(start_min[trip])
        if own >= 0 and space.free[trip]:
            even = goal.useful[0] + (seen[own] + 0.5) * day / count[own] - space.work.minutes[trip] / 2
            cost += weights.uneven * ((start - even) * count[own] / day) ** 2
            cost += weights.odd_minute * (start % ROUND_MIN > 0) + weights.new_minute * (
                ~minutes[own] >> start % 60 & 1
            )
            seen[own], minutes[own] = seen[own] + 1, minutes[own] | 1 << start % 60
    return cost


@inlined
def _appointments_kept(goal: Goal, pattern: Ints, start_min: Floats) -> float:
    gain, appointment, route, windows = 0.0, -1, -1, goal.windows
    for row in range(len(windows)):
        kept = False
        for trip in range(len(pattern)):
            kept |= pattern[trip] == windows[row, 2] and windows[row, 3] <= start_min[trip] <= windows[row, 4]
        if kept and (windows[row, 0] != appointment or windows[row, 1] != route):
            # The user lists the most important first.
            gain += goal.weights.appointment * (1 + 0.5 ** windows[row, 0]) * (windows[row, 0] != appointment)
            gain += goal.weights.further_route
            appointment, route = windows[row, 0], windows[row, 1]
    return gain
