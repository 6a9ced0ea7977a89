"""One day's duties: the fewest vehicles, then the fewest drivers, then the fewest hours on duty.

The fewest vehicles are an assignment problem. Their blocks are cut into lawful duties, and annealing then
takes one driver away after another for as long as the others can share the trips.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..base.arrays import Floats, Ints
from ..kernels.annealing import below, inlined, kernel, random_stream, temperature_at, tolerance
from .driving import NONE, SLACK_MIN, Roster, Terminals, Work, end_min, exchange, fleet_size, measure, restore
from .rules import DrivingRules
from .ways import NEVER

# In minutes on duty.
_EMPTY_MIN, _HAND_OVER, _MIXING, _DRIVER, _VEHICLE = 1.0, 15.0, 45.0, 600.0, 400.0
_FAULT, _FAULT_MIN = 60.0, 8.0
_TRIES = 3
_MANY_TRIPS = 200
"""A larger day gets fewer moves, since each takes longer and there are more drivers to take away."""


class Bounds(NamedTuple):
    """No duties have fewer."""

    vehicles: int
    drivers: int
    duty_min: float
    """With as many drivers as were found."""


def blocks_of(terminals: Terminals, work: Work) -> list[list[int]]:
    """The trips of the fewest vehicles, with the least empty running, and then the least standing."""
    stand, empty = _links(terminals, work)
    bound = work.onward[:, None] == np.arange(len(stand))
    free = (work.onward == NONE)[:, None] & ~work.carried
    costs = np.where(bound, 0, np.where(free & (stand < NEVER), empty + stand / 1000, NEVER))
    onward = {a: b for a, b in zip(*linear_sum_assignment(costs)) if costs[a, b] < NEVER}
    blocks = [[trip] for trip in sorted(set(range(len(costs))) - set(onward.values()))]
    for block in blocks:
        while block[-1] in onward:
            block.append(int(onward[block[-1]]))
    return blocks


def roster_of(rules: DrivingRules, terminals: Terminals, work: Work, effort: int) -> Roster:
    """`work` is in order of departure. `effort` is the moves of one cooling for each trip."""
    blocks, stream, count = blocks_of(terminals, work), random_stream(0), len(work.minutes)
    roster, fewest = _cut(rules, terminals, work, blocks), _fewest_drivers(rules, terminals, work)
    scratch = np.zeros((2, count), np.int64), np.zeros(4 * (count + len(roster.size)), np.int64)

    def cooled(start: Roster, fleet: int, heat: float, first_will_do: bool) -> Roster | None:
        trial, best = (Roster(*(array.copy() for array in start)) for _ in range(2))
        limits = np.array(
            [len(blocks), fleet, round(effort * count * min(1, _MANY_TRIPS / count) ** 2), first_will_do]
        )
        costs = np.zeros((len(start.size), 2))
        found = _anneal(rules, terminals, work, trial, best, limits, heat, stream, costs, *scratch)
        return Roster(*(array[best.size > 0] for array in best)) if found else None

    def fleet(of: Roster) -> int:
        return fleet_size(terminals, work, of, scratch[1])

    roster, tries = cooled(roster, fleet(roster), 30.0, False) or roster, 0
    while len(roster.size) > fewest and tries < _TRIES:
        fewer = cooled(_without_one(work, roster, tries), fleet(roster), 60.0, True)
        roster, tries = (fewer, 0) if fewer else (roster, tries + 1)
    return cooled(roster, fleet(roster), 30.0, False) or roster


def bounds_of(rules: DrivingRules, terminals: Terminals, work: Work, drivers: int) -> Bounds:
    fewest = len(blocks_of(terminals, work)), _fewest_drivers(rules, terminals, work)
    return Bounds(*fewest, least_duty_min(terminals, work, drivers))


def _links(terminals: Terminals, work: Work) -> tuple[Floats, Floats]:
    """The time between each trip and each later one, or NEVER if it is too short; and the empty running."""
    later = np.arange(len(work.minutes))
    bound, empty = work.onward[:, None] == later, terminals.empty_min[work.destination[:, None], work.origin]
    gap = work.start_min - (work.start_min + work.minutes)[:, None]
    possible = (gap + SLACK_MIN >= empty + work.layover_min[:, None]) & (later[:, None] < later)
    return np.where(possible | bound, gap, NEVER), empty


def _fewest_drivers(rules: DrivingRules, terminals: Terminals, work: Work) -> int:
    """The trips that nobody can drive one after the other; the day's driving; and the morning and evening
    trips that lie too far apart for one duty.
    """
    gaps, start, end = _links(terminals, work)[0], work.start_min, work.start_min + work.minutes
    apart = int((gaps[linear_sum_assignment(gaps >= NEVER)] >= NEVER).sum())
    under_way = ((start[:, None] >= start) & (start[:, None] < end)).sum(axis=1)
    too_far = start - start[:, None] > max(rules.duty_min, work.minutes.max())
    shifts = int(((under_way[:, None] + under_way) * too_far).max())
    return max(apart, shifts, math.ceil(np.minimum(work.minutes / rules.driving_min, 1).sum() - 1e-9))


def least_duty_min(terminals: Terminals, work: Work, drivers: int) -> float:
    """If no rule asked for a break."""
    costs = np.pad(_links(terminals, work)[0], (0, drivers))
    return float(costs[linear_sum_assignment(costs)].sum() % NEVER + work.minutes.sum())


def _cut(rules: DrivingRules, terminals: Terminals, work: Work, blocks: list[list[int]]) -> Roster:
    """A driver keeps a vehicle as long as is lawful, and the next takes it from there."""
    duties: list[tuple[list[int], int]] = []
    for block in blocks:
        duties.append(([block[0]], NONE))
        for last, trip in zip(block, block[1:]):
            trips, fetch = duties[-1]
            if not measure(rules, terminals, work, np.array([*trips, trip]), fetch)[0]:
                trips.append(trip)
                continue
            fetch = NONE if work.onward[last] == trip else int(work.destination[last])
            duties.append(
                ([trip], NONE if measure(rules, terminals, work, np.array([trip]), fetch)[0] else fetch)
            )
    table = np.zeros((len(duties), len(work.minutes)), np.int64)
    for row, (trips, _) in zip(table, duties):
        row[: len(trips)] = trips
    return Roster(table, *np.array([(len(trips), fetch) for trips, fetch in duties], np.int64).T.copy())


def _without_one(work: Work, roster: Roster, rank: int) -> Roster:
    """Each trip of one of the lightest duties goes to the driver who is least busy at the time."""
    duties = [row[:size].tolist() for row, size in zip(roster.trips, roster.size)]
    gone = np.argsort([work.minutes[duty].sum() for duty in duties], kind="stable")[rank % len(duties)]
    start, end = work.start_min, work.start_min + work.minutes
    for trip in duties.pop(gone):
        overlaps = [
            (np.minimum(end[own], end[trip]) - np.maximum(start[own], start[trip])).max() for own in duties
        ]
        duties[np.argmin(overlaps)].append(trip)
    fewer = Roster(*(np.delete(array, gone, 0) for array in roster))
    for driver, duty in enumerate(duties):
        fewer.size[driver], fewer.trips[driver, : len(duty)] = (
            len(duty),
            sorted(duty, key=(start + end).__getitem__),
        )
    return fewer


@kernel
def duty_cost(
    rules: DrivingRules, terminals: Terminals, work: Work, roster: Roster, driver: int
) -> tuple[float, float]:
    """What a duty costs, faults included; and those. A trip that is unlawful by itself is no duty's fault."""
    trips = roster.trips[driver, : roster.size[driver]]
    over, late, duty_min, empty_min, _ = measure(rules, terminals, work, trips, roster.fetch[driver])
    if over and len(trips) == 1:
        over -= measure(rules, terminals, work, trips, NONE)[0]
    cost = duty_min + _EMPTY_MIN * empty_min + _DRIVER * (len(trips) > 0)
    for place in range(len(trips)):
        after = trips[place + 1] if place + 1 < len(trips) else NONE
        cost += _HAND_OVER * (work.onward[trips[place]] != NONE and work.onward[trips[place]] != after)
        cost += _MIXING * (after != NONE and work.booked[trips[place]] != work.booked[after])
    faults = _FAULT + _FAULT_MIN * (over + late) if over + late > 0 else 0.0
    return cost + faults, faults


@inlined
def shuffle(work: Work, roster: Roster, one: int, other: int, stream: Ints, saved: Ints) -> None:
    """Two drivers swap a few trips, or the rest of the day; or the first fetches a vehicle from elsewhere."""
    size, move = roster.size[one], below(stream, 16)
    first = below(stream, size)
    last = min(size - 1, first + below(stream, 1 + below(stream, 6)))
    first_min = work.start_min[roster.trips[one, first]] if move > 2 else -np.inf
    last_min = end_min(work, roster.trips[one, last]) if move < 3 or move > 5 else np.inf
    if move > 13:
        # Nothing is under way at the end of time.
        first_min = np.inf
        ends = roster.size[other] > 0 and move == 14
        roster.fetch[one] = work.destination[roster.trips[other, roster.size[other] - 1]] if ends else NONE
    elif first_min == -np.inf:
        roster.fetch[one], roster.fetch[other] = roster.fetch[other], roster.fetch[one]
    exchange(work, roster, one, other, first_min, last_min, saved)


@kernel
def _anneal(
    rules: DrivingRules,
    terminals: Terminals,
    work: Work,
    roster: Roster,
    best: Roster,
    limits: Ints,
    heat: float,
    stream: Ints,
    costs: Floats,
    saved: Ints,
    events: Ints,
) -> bool:
    """Whether lawful duties were found within the fleet, of which `best` then has the best.

    `limits` are the fewest vehicles, the most, the moves to try, and whether the first lawful duties will do.
    """
    drivers, fleet, record = len(roster.size), fleet_size(terminals, work, roster, events), np.inf
    for driver in range(drivers):
        costs[driver, 0], costs[driver, 1] = duty_cost(rules, terminals, work, roster, driver)
    changed = True
    for move in range(limits[2] if drivers > 1 else 1):
        if changed and fleet <= limits[1]:
            total = 1e9 * fleet
            for driver in range(drivers):
                total += costs[driver, 0] + (np.inf if costs[driver, 1] else 1e6 * (roster.size[driver] > 0))
            if total < record:
                record = total
                for driver in range(drivers):
                    restore(best, driver, roster.trips[driver, : roster.size[driver]])
                    best.fetch[driver] = roster.fetch[driver]
                if limits[3]:
                    break
        changed, one = False, below(stream, drivers)
        for _ in range(3 * limits[3]):
            one = one if costs[one, 1] else below(stream, drivers)
        other = (one + 1 + below(stream, drivers - 1)) % drivers
        if not roster.size[one] or one == other:
            continue
        sizes, fetches = (roster.size[one], roster.size[other]), (roster.fetch[one], roster.fetch[other])
        shuffle(work, roster, one, other, stream, saved)
        first = duty_cost(rules, terminals, work, roster, one)
        second = duty_cost(rules, terminals, work, roster, other)
        spare = tolerance(stream, temperature_at(heat, 1.0, move / limits[2]))
        spare += costs[one, 0] + costs[other, 0] - first[0] - second[0] + _VEHICLE * (fleet - limits[0])
        same = first[0] == costs[one, 0] and (roster.size[one], roster.fetch[one]) == (sizes[0], fetches[0])
        # A driver who is saved at the price of a fault or a vehicle is seldom taken on again.
        saves = not roster.size[one] or (sizes[1] > 0 and not roster.size[other])
        if spare >= 0 and not same and not (saves and first[1] + second[1] > 0):
            needed = fleet_size(terminals, work, roster, events)
            changed = spare >= _VEHICLE * (needed - limits[0]) and not (saves and needed > fleet)
        if changed:
            fleet, (costs[one, 0], costs[one, 1]), (costs[other, 0], costs[other, 1]) = needed, first, second
        else:
            restore(roster, one, saved[0, : sizes[0]])
            restore(roster, other, saved[1, : sizes[1]])
            roster.fetch[one], roster.fetch[other] = fetches
    return record < np.inf
