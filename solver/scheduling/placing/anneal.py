"""Simulated annealing on the start, the stand at the far end and the vehicle of every run.

Every state that it accepts can be driven. Costs are in *runs*: 1 is what an average run would add to the
worth of people's wishes if together they met them all at once.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...kernels.annealing import accepts, allocating, below, inlined, kernel, temperature_at
from ...models.service.fleet import NEVER
from .journeys import HOME, THERE, Journeys
from .moves import ROUND_MIN, propose
from .vehicles import STAND, START, VEHICLE, Jobs, end_of, jobs_of, push
from .waiting import Scratch, served


class Trips(NamedTuple):
    """The trips that the jobs are made of, and the appointments that they should keep."""

    job: Ints
    way: Ints
    lead_min: Ints
    """From the start of its job, without the stand at the far end."""
    is_back: Ints
    way_min: Ints
    planned_ways: int
    """The ways of planned routes come first."""
    useful: tuple[int, int]
    """The hours over which each route would be spread if it ran alone."""
    windows: Ints
    """Rows of appointment, line, way, and the first and last start that keep it; in that order."""


class Weights(NamedTuple):
    """What each thing costs or gains."""

    wishes: float
    day_trips: float
    early: float
    uneven: float
    odd_minute: float
    """A departure that is not on a multiple of five minutes."""
    new_minute: float
    """Each different minute past the hour at which a way leaves."""
    empty_min: float
    duty_min: float
    """A vehicle's minute between its first departure and its last arrival, for which a driver is paid."""
    vehicle: float
    """Times the square root of a vehicle's runs, which makes a driver for one or two runs dear."""
    appointment: float
    further_line: float
    """Each line that keeps an appointment."""


@allocating
def anneal(
    jobs: Jobs,
    trips: Trips,
    journeys: Journeys,
    scratch: Scratch,
    weights: Weights,
    state: Ints,
    stream: Ints,
    temperatures: Floats,
    iterations: int,
) -> None:
    """Go on from `state`, in place, cooling from the first of the temperatures to the second."""
    trial, order = state.copy(), np.zeros(state.shape[1], np.int64)
    days = np.zeros((3, len(jobs.kind_share)), np.int64)
    starts = np.zeros((2, len(trips.way_min), np.bincount(trips.way).max()), np.int64)
    counts, touched = np.zeros(len(trips.way_min), np.int64), np.zeros(jobs.vehicles, np.bool_)
    duty_costs = np.zeros(jobs.vehicles)
    for vehicle in range(jobs.vehicles):
        duty_costs[vehicle] = _settle(jobs, weights, trial, vehicle, False, 1, order, days)
    trial_costs, cost = (
        duty_costs.copy(),
        _cost(jobs, trips, journeys, scratch, weights, state, starts, counts),
    )
    for iteration in range(iterations):
        _copy(state, trial)
        propose(jobs, trial, stream)
        touched[:] = False
        for run in range(jobs.runs):
            if _retimed(state, trial, run) or state[VEHICLE, run] != trial[VEHICLE, run]:
                touched[state[VEHICLE, run]] = touched[trial[VEHICLE, run]] = True
        backwards, step, loss = below(stream, 2) > 0, ROUND_MIN if below(stream, 4) else 1, 0.0
        for vehicle in range(jobs.vehicles):
            trial_costs[vehicle] = duty_costs[vehicle]
            if touched[vehicle] and loss < np.inf:
                trial_costs[vehicle] = _settle(jobs, weights, trial, vehicle, backwards, step, order, days)
                loss += (
                    trial_costs[vehicle] - duty_costs[vehicle] if trial_costs[vehicle] < np.inf else np.inf
                )
        if loss == np.inf:
            continue
        trial_cost = cost
        for run in range(jobs.runs):
            if _retimed(state, trial, run):
                trial_cost = _cost(jobs, trips, journeys, scratch, weights, trial, starts, counts)
                break
        temperature = temperature_at(temperatures[0], temperatures[1], iteration / iterations)
        if accepts(stream, loss + trial_cost - cost, temperature):
            _copy(trial, state)
            cost, duty_costs, trial_costs = trial_cost, trial_costs, duty_costs


@inlined
def _copy(source: Ints, target: Ints) -> None:
    for row in range(len(source)):
        for job in range(source.shape[1]):
            target[row, job] = source[row, job]


@inlined
def _retimed(state: Ints, trial: Ints, run: int) -> bool:
    return state[START, run] != trial[START, run] or state[STAND, run] != trial[STAND, run]


@kernel
def _settle(
    jobs: Jobs,
    weights: Weights,
    state: Ints,
    vehicle: int,
    backwards: bool,
    step: int,
    order: Ints,
    days: Ints,
) -> float:
    """Push a vehicle's runs until it can drive them, and give its duty's cost; infinite if it cannot."""
    order = order[: jobs_of(jobs, state, vehicle, order)]
    if not len(order):
        return 0.0
    for attempt in range(3):
        if backwards or attempt:
            push(jobs, state, order, -1, step if attempt < 2 else 1, days)
        empty_min = push(jobs, state, order, 1, step if attempt < 2 else 1, days)
        if empty_min < NEVER:
            duty_min = end_of(jobs, state, order[-1]) - state[START, order[0]]
            driving = weights.empty_min * empty_min + weights.duty_min * duty_min
            return driving + weights.vehicle * np.sqrt(len(order))
    return np.inf


@kernel
def _cost(
    jobs: Jobs,
    trips: Trips,
    journeys: Journeys,
    scratch: Scratch,
    weights: Weights,
    state: Ints,
    starts: Ints,
    counts: Ints,
) -> float:
    cost = 0.0
    for kind in range(len(jobs.kind_share)):
        list_starts(jobs, trips, state, kind, starts, counts)
        day = _irregularity(trips, weights, starts[HOME], counts)
        day -= _appointments_kept(trips.windows, weights, starts[HOME], counts)
        if weights.wishes:
            worth, day_trips, early = served(journeys, starts, counts, scratch)
            day -= jobs.runs * (
                weights.wishes * worth + weights.day_trips * day_trips + weights.early * early
            )
        cost += day * jobs.kind_share[kind]
    return cost


@kernel
def list_starts(jobs: Jobs, trips: Trips, state: Ints, kind: int, starts: Ints, counts: Ints) -> None:
    """Each way's starts on one kind of day, as `served` takes them."""
    counts[:] = 0
    for trip in range(len(trips.job)):
        job, way = trips.job[trip], trips.way[trip]
        if jobs.kinds[job] >> kind & 1:
            start = state[START, job] + trips.lead_min[trip] + trips.is_back[trip] * state[STAND, job]
            at = counts[way]
            while at and starts[HOME, way, at - 1] > start:
                starts[HOME, way, at] = starts[HOME, way, at - 1]
                at -= 1
            starts[HOME, way, at] = start
            counts[way] += 1
    for way in range(len(counts)):
        for at in range(counts[way]):
            starts[THERE, way, counts[way] - 1 - at] = -starts[HOME, way, at] - trips.way_min[way]


@inlined
def _irregularity(trips: Trips, weights: Weights, starts: Ints, counts: Ints) -> float:
    cost = 0.0
    for way in range(trips.planned_ways):
        day, count, minutes, squares = trips.useful[1] - trips.useful[0], counts[way], 0, 0.0
        for at in range(count):
            start = starts[way, at]
            cost += weights.odd_minute * (start % ROUND_MIN > 0) + weights.new_minute * (
                ~minutes >> start % 60 & 1
            )
            minutes |= 1 << start % 60
            even = trips.useful[0] + (at + 0.5) * day / count - trips.way_min[way] / 2
            squares += ((start - even) * count / day) ** 2
        cost += weights.uneven * squares
    return cost


@inlined
def _appointments_kept(windows: Ints, weights: Weights, starts: Ints, counts: Ints) -> float:
    gain, appointment, line = 0.0, -1, -1
    for row in range(len(windows)):
        way, kept = windows[row, 2], False
        for at in range(counts[way]):
            kept |= windows[row, 3] <= starts[way, at] <= windows[row, 4]
        if kept and (windows[row, 0] != appointment or windows[row, 1] != line):
            # The user lists the most important first.
            gain += weights.appointment * (1 + 0.5 ** windows[row, 0]) * (windows[row, 0] != appointment)
            gain += weights.further_line
            appointment, line = windows[row, 0], windows[row, 1]
    return gain
