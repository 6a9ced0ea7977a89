"""Find drivers for the trips that a move has changed, and measure what each crew's day then takes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..kernels.annealing import below, inlined, kernel, uniform
from ..operation.driving import NONE, Roster, Work, end_min, fleet_size, measure, needed_min, restore
from ..operation.rostering import shuffle
from .moves import ROUND_MIN, shift_unit
from .space import DRIVER, PATTERN, SERVICE, Space, State, fill_work, last_of, runs

OVER, LATE, DUTY, MINUTES, KM, CREW, FLEET = range(7)
"""A crew's figures: minutes over the rules, minutes late, minutes on duty, minutes and km driven, the sum of
the square roots of the drivers' trips, which makes a driver for one or two dear, and the vehicles."""
FIGURES = 7


class Garage(NamedTuple):
    """What the crews are worked out in."""

    work: Work
    roster: Roster
    by_driver: Floats
    """Shape (drivers and two more, FIGURES)."""
    middle: Floats
    saved: Ints
    events: Ints


def garage_for(space: Space) -> Garage:
    slots, drivers = len(space.first), space.today.fetch.shape[1]
    floats, ints, flags = np.zeros((4, slots)), np.zeros((3, slots), np.int64), np.zeros((2, slots), bool)
    work = Work(floats[0], floats[1], ints[0], ints[1], floats[2], ints[2], flags[0], flags[1])
    roster = Roster(
        np.zeros((drivers, slots), np.int64), np.zeros(drivers, np.int64), np.zeros(drivers, np.int64)
    )
    return Garage(
        work,
        roster,
        np.zeros((drivers + 2, FIGURES)),
        floats[3],
        np.zeros((2, max(slots, drivers)), np.int64),
        np.zeros(4 * (slots + drivers), np.int64),
    )


@inlined
def drives(space: Space, state: State, crew: int, slot: int) -> bool:
    return runs(state, slot) and space.driven_by[state.table[SERVICE, slot], crew]


@kernel
def seat(space: Space, state: State, garage: Garage, crew: int, unit: int, stream: Ints) -> None:
    """Give the unit to the driver who is least in its way, and then to the one who has least to run empty."""
    work, last, drivers, costs = (
        garage.work,
        last_of(space, state, unit),
        state.table[DRIVER + crew],
        garage.by_driver,
    )
    before, after = garage.saved[0], garage.saved[1]
    for driver in range(space.drivers[crew]):
        costs[driver, 0], before[driver], after[driver] = 10 * uniform(stream), NONE, NONE
    for slot in range(len(drivers)):
        driver = drivers[slot]
        if (
            drives(space, state, crew, slot)
            and space.first[slot] != unit
            and 0 <= driver < space.drivers[crew]
        ):
            if_first = (
                end_min(work, slot) + needed_min(space.terminals, work, slot, unit) - work.start_min[unit]
            )
            if_second = (
                end_min(work, last) + needed_min(space.terminals, work, last, slot) - work.start_min[slot]
            )
            costs[driver, 0] += 8 * max(0.0, min(if_first, if_second))
            if if_first < if_second and (
                before[driver] == NONE or work.start_min[slot] > work.start_min[before[driver]]
            ):
                before[driver] = slot
            if if_first >= if_second and (
                after[driver] == NONE or work.start_min[slot] < work.start_min[after[driver]]
            ):
                after[driver] = slot
    best, empty_min = 0, space.terminals.empty_min
    for driver in range(space.drivers[crew]):
        one, two = before[driver], after[driver]
        if one != NONE:
            costs[driver, 0] += (
                empty_min[work.destination[one], work.origin[unit]]
                + (two == NONE) * (end_min(work, last) - end_min(work, one)) / 4
            )
        if two != NONE:
            costs[driver, 0] += (
                empty_min[work.destination[last], work.origin[two]]
                + (one == NONE) * (work.start_min[two] - work.start_min[unit]) / 4
            )
        if one != NONE and two != NONE:
            costs[driver, 0] -= empty_min[work.destination[one], work.origin[two]]
        best = driver if costs[driver, 0] < costs[best, 0] else best
    drivers[unit : space.end[unit]] = best


@kernel
def list_duties(space: Space, state: State, garage: Garage, crew: int) -> Roster:
    """In the order of the trips' middles; but a short unit's trips stay together, whatever is in the way."""
    work, drivers, count = garage.work, state.table[DRIVER + crew], space.drivers[crew]
    roster = Roster(garage.roster.trips[:count], garage.roster.size[:count], state.fetch[crew, :count])
    roster.size[:] = 0
    for slot in range(len(drivers)):
        if drives(space, state, crew, slot):
            first = last = slot
            if space.end[slot] - space.first[slot] <= 3:
                first, last = space.first[slot], last_of(space, state, space.first[slot])
                first, last = (
                    (first, last) if drivers[first] == drivers[last] == drivers[slot] else (slot, slot)
                )
            driver = drivers[slot] = min(drivers[slot], count - 1)
            at, garage.middle[slot] = roster.size[driver], work.start_min[first] + end_min(work, last)
            while at and garage.middle[roster.trips[driver, at - 1]] > garage.middle[slot]:
                roster.trips[driver, at], at = roster.trips[driver, at - 1], at - 1
            roster.trips[driver, at] = slot
            roster.size[driver] += 1
    return roster


@kernel
def make_room(space: Space, state: State, garage: Garage, crew: int, moved: Bools, stream: Ints) -> None:
    """In each duty with a unit that has `moved`, push the free units apart, to round minutes if they fit."""
    roster = list_duties(space, state, garage, crew)
    for driver in range(len(roster.size)):
        duty, step, touched = (
            roster.trips[driver, : roster.size[driver]],
            ROUND_MIN if below(stream, 4) else 1,
            False,
        )
        for slot in duty:
            touched |= moved[space.first[slot]]
        for attempt in range(3 * touched):
            if attempt or below(stream, 2):
                _push(space, state, garage.work, duty, -1, step if attempt < 2 else 1)
            if _push(space, state, garage.work, duty, 1, step if attempt < 2 else 1):
                break


@kernel
def _push(space: Space, state: State, work: Work, duty: Ints, sign: int, step: int) -> bool:
    """Delay each unit until it can be driven, after a rest if one seems due; with `sign` -1, advance it.

    Says whether that left room for all. It only proposes: the rules themselves judge the result.
    """
    rules, last, spell, fits = space.rules, NONE, 0.0, True
    for slot in duty[::sign]:
        unit, hours = space.first[slot], space.hours[state.table[SERVICE, slot]]
        final, leads = last_of(space, state, unit), last == NONE or space.first[last] != unit
        spare = work.start_min[slot] - hours[0] if sign > 0 else hours[1] - end_min(work, slot)
        if last != NONE:
            earlier, later = (last, slot) if sign > 0 else (slot, last)
            gap = work.start_min[later] - end_min(work, earlier)
            move = space.terminals.empty_min[work.destination[earlier], work.origin[later]]
            unbroken = work.start_min[final] - end_min(work, unit) < rules.rest_min
            ahead = end_min(work, final) - work.start_min[unit] if unbroken else work.minutes[slot]
            # Where a rest may come in pieces, the rules alone know whether one is due.
            due = (
                leads
                and space.free[slot]
                and rules.pause_min >= rules.rest_min
                and spell + move + ahead > rules.spell_min
            )
            spare = gap - max(
                needed_min(space.terminals, work, earlier, later), (move + rules.rest_min) * due
            )
            spell = 0.0 if due or gap - move >= rules.rest_min else spell + move
        if spare < -1e-6 and space.free[slot] and leads:
            wanted = work.start_min[unit] - sign * spare
            shift_unit(space, state, unit, wanted + sign * (-sign * wanted % step) - work.start_min[unit])
            fill_work(space, state, work, unit)
        elif spare < -1e-6 and last != NONE and space.free[last] and leads:
            fits = False
        fits &= not space.free[slot] or end_min(work, slot) <= hours[1]
        last, spell = slot, spell + work.minutes[slot]
    return fits


@inlined
def _measure(space: Space, state: State, work: Work, roster: Roster, driver: int, figures: Floats) -> None:
    duty = roster.trips[driver, : roster.size[driver]]
    figures[OVER], figures[LATE], figures[DUTY], figures[MINUTES], figures[KM] = measure(
        space.rules, space.terminals, work, duty, roster.fetch[driver]
    )
    figures[CREW] = np.sqrt(len(duty))
    for slot in duty:
        figures[MINUTES] += work.minutes[slot]
        figures[KM] += space.patterns.km[state.table[PATTERN, slot]]


@inlined
def crew_cost(figures: Floats, limits: Floats, weights: Floats, prices: Floats) -> float:
    cost = 0.0
    for figure in range(FIGURES):
        over = figures[figure] - limits[figure] - 1e-3
        cost += weights[figure] * figures[figure] + (
            prices[figure] * (over + 2 * (figure <= LATE)) if over > 0 else 0.0
        )
    return cost


@kernel
def drive(
    space: Space,
    state: State,
    garage: Garage,
    crew: int,
    figures: Floats,
    limits: Floats,
    weights: Floats,
    prices: Floats,
    enough: float,
    tries: int,
    stream: Ints,
) -> float:
    """Fill in a crew's figures, and give their cost. While that is over `enough`, drivers swap trips."""
    work, roster, rows = garage.work, list_duties(space, state, garage, crew), garage.by_driver
    count = len(roster.size)
    # A vehicle for each driver is always enough.
    pools = limits[FLEET] < count
    figures[:] = 0
    for driver in range(count):
        _measure(space, state, work, roster, driver, rows[driver])
        for figure in range(FLEET):
            figures[figure] += rows[driver, figure]
    figures[FLEET] = fleet_size(space.terminals, work, roster, garage.events) if pools else 0
    cost, trial, own = crew_cost(figures, limits, weights, prices), rows[-1], rows[-2]
    for _ in range(tries * (count > 1)):
        if cost <= enough:
            break
        one = below(stream, count)
        for _ in range(count * (figures[LATE] > limits[LATE] + 1e-3 or figures[OVER] > limits[OVER] + 1e-3)):
            one = one if rows[one, LATE] + rows[one, OVER] > 0 else below(stream, count)
        other = (one + 1 + below(stream, count - 1)) % count
        if not roster.size[one]:
            continue
        sizes, fetches = (roster.size[one], roster.size[other]), (roster.fetch[one], roster.fetch[other])
        shuffle(work, roster, one, other, stream, garage.saved)
        for figure in range(FIGURES):
            trial[figure] = figures[figure] - rows[one, figure] - rows[other, figure] if figure < FLEET else 0
        for driver in (one, other):
            _measure(space, state, work, roster, driver, own)
            for figure in range(FLEET):
                trial[figure] += own[figure]
        if pools and crew_cost(trial, limits, weights, prices) <= cost:
            trial[FLEET] = fleet_size(space.terminals, work, roster, garage.events)
        if crew_cost(trial, limits, weights, prices) <= cost + 1e-12:
            cost = crew_cost(trial, limits, weights, prices)
            for figure in range(FIGURES):
                figures[figure] = trial[figure]
            for driver in (one, other):
                _measure(space, state, work, roster, driver, rows[driver])
                for slot in roster.trips[driver, : roster.size[driver]]:
                    state.table[DRIVER + crew, slot] = driver
        else:
            restore(roster, one, garage.saved[0, : sizes[0]])
            restore(roster, other, garage.saved[1, : sizes[1]])
            roster.fetch[one], roster.fetch[other] = fetches
    return cost
