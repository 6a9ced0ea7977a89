"""Duties as arrays, with the one statement of what a driver may do and of how many vehicles it takes.

A duty is a driver's trips in order. Between two that do not meet, the driver runs empty at once, and then
stands. Vehicles pass from driver to driver wherever they stand, so the fleet follows from the duties.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.cluster.hierarchy import fclusterdata

from ..base.arrays import Bools, Floats, Ints
from ..kernels.compiling import inlined, kernel
from ..timetable.model import Stop, degrees_of, in_space
from .rules import DrivingRules
from .ways import SAME_PLACE_M, Ways

NONE = -1
SLACK_MIN = 1e-4
_TICKS_A_MINUTE, _TICKS = 60, 1 << 24
"""Times are sorted as whole seconds, from a day before midnight on."""


class Terminals(NamedTuple):
    """The places at which trips end. Poles that are near each other are one."""

    empty_min: Floats
    empty_km: Floats
    depot: int
    """Where every duty begins and ends, or NONE."""


class Work(NamedTuple):
    """What driving each trip takes."""

    start_min: Floats
    minutes: Floats
    origin: Ints
    destination: Ints
    layover_min: Floats
    """The least stand before the vehicle's next trip."""
    onward: Ints
    """The trip that its vehicle goes on as with riders aboard, or NONE."""
    carried: Bools
    """Whether it is another's `onward`."""
    booked: Bools


class Roster(NamedTuple):
    """One kind of day's duties. A driver's trips are `trips[driver, :size[driver]]`."""

    trips: Ints
    size: Ints
    fetch: Ints
    """The terminal from which each driver brings a vehicle to the first trip, or NONE."""


def terminals_of(
    stops: Sequence[Stop], ways: Ways, depot: Stop | None = None
) -> tuple[Terminals, dict[Stop, int]]:
    """With each stop's terminal. Between two terminals a bus takes as long as between any of their stops."""
    stops = list(dict.fromkeys((*stops, *([depot] if depot else ()))))
    points = in_space(degrees_of(stops))
    group = (
        fclusterdata(points, SAME_PLACE_M, "distance", method="complete") - 1
        if stops[1:]
        else np.zeros(1, int)
    )
    matrices = np.zeros((2, group.max() + 1, group.max() + 1))
    for matrix, between in zip(matrices, ways.empty(stops)):
        np.maximum.at(matrix, (group[:, None], group), between)
    terminal = dict(zip(stops, group.tolist()))
    return Terminals(matrices[0], matrices[1], terminal[depot] if depot else NONE), terminal


@inlined
def end_min(work: Work, trip: int) -> float:
    return work.start_min[trip] + work.minutes[trip]


@inlined
def leaving_min(work: Work, trip: int) -> float:
    """When a trip's driver may run empty. One who hands over a through run waits for the relief."""
    onward = work.onward[trip]
    return end_min(work, trip) if onward == NONE else max(end_min(work, trip), work.start_min[onward])


@inlined
def needed_min(terminals: Terminals, work: Work, last: int, trip: int) -> float:
    """The least time from the end of one trip to the start of the same vehicle's next."""
    if work.onward[last] == trip:
        return 0.0
    return terminals.empty_min[work.destination[last], work.origin[trip]] + work.layover_min[last]


@kernel
def measure(
    rules: DrivingRules, terminals: Terminals, work: Work, trips: Ints, fetch: int
) -> tuple[float, float, float, float, float]:
    """A duty's minutes over the rules, minutes by which it is late for its trips, minutes on duty, and
    minutes and km of empty running.
    """
    if not len(trips):
        return 0.0, 0.0, 0.0, 0.0, 0.0
    here = terminals.depot if terminals.depot != NONE else fetch if fetch != NONE else work.origin[trips[0]]
    begins = free = work.start_min[trips[0]] - terminals.empty_min[here, work.origin[trips[0]]]
    over = late = spell = rested = driven = paused = empty = empty_km = 0.0
    last = NONE
    for trip in trips:
        move = 0.0
        if last == NONE or work.onward[last] != trip:
            move = terminals.empty_min[here, work.origin[trip]]
            empty, empty_km = empty + move, empty_km + terminals.empty_km[here, work.origin[trip]]
        if last != NONE and move:
            free = max(free, leaving_min(work, last))
        stand, spell = work.start_min[trip] - free - move + SLACK_MIN, spell + move
        if last != NONE:
            late += max(0.0, needed_min(terminals, work, last, trip) - move - stand)
        if last != NONE and stand >= rules.pause_min:
            paused, rested = paused + stand, rested + stand
            if rested >= rules.rest_min and stand >= rules.last_pause_min:
                over, spell, rested = over + max(0.0, spell - rules.spell_min - SLACK_MIN), 0.0, 0.0
        spell, driven = spell + work.minutes[trip], driven + work.minutes[trip]
        last, here, free = trip, work.destination[trip], max(free, end_min(work, trip))
    if terminals.depot != NONE:
        move = terminals.empty_min[here, terminals.depot]
        empty, empty_km = empty + move, empty_km + terminals.empty_km[here, terminals.depot]
        spell, free = spell + move, max(free, leaving_min(work, last)) + move if move else free
    on_duty = free - begins
    worked = on_duty - paused - SLACK_MIN
    over += max(0.0, spell - rules.spell_min - SLACK_MIN)
    over += max(0.0, driven + empty - rules.driving_min - SLACK_MIN)
    over += max(0.0, on_duty - rules.duty_min - SLACK_MIN)
    over += max(0.0, min(worked - rules.work_min, rules.break_min - paused))
    over += max(0.0, min(worked - rules.long_work_min, rules.long_break_min - paused))
    return over, late, on_duty, empty, empty_km


@kernel
def fleet_size(terminals: Terminals, work: Work, roster: Roster, events: Ints) -> int:
    """The vehicles that the duties take: at each terminal, the most by which departures ever lead arrivals
    (Ceder's deficit function). `events` has room for four a trip and four a duty.
    """
    count = 0
    for driver in range(len(roster.size)):
        size, fetch = (
            roster.size[driver],
            roster.fetch[driver] if terminals.depot == NONE else terminals.depot,
        )
        for place in range(size):
            trip = roster.trips[driver, place]
            origin, here, start, end = (
                work.origin[trip],
                work.destination[trip],
                work.start_min[trip],
                end_min(work, trip),
            )
            if place == 0 and fetch != NONE and fetch != origin:
                count = _move(events, count, fetch, start - terminals.empty_min[fetch, origin], origin, start)
            if not work.carried[trip]:
                events[count], count = _event(origin, start, 1), count + 1
            after = roster.trips[driver, place + 1] if place + 1 < size else NONE
            there = work.origin[after] if after != NONE else terminals.depot
            goes_on = work.onward[trip] != NONE
            moves = there != NONE and there != here and not (goes_on and work.onward[trip] == after)
            if not goes_on:
                events[count], count = _event(here, end + work.layover_min[trip] * (not moves), 0), count + 1
            if moves:
                leaves = leaving_min(work, trip)
                ready = leaves + terminals.empty_min[here, there] + work.layover_min[trip]
                count = _move(events, count, here, leaves, there, ready)
    _sort(events[:count])
    fleet, terminal, out, most = 0, NONE, 0, 0
    for event in events[:count]:
        if event // (2 * _TICKS) != terminal:
            fleet, terminal, out, most = fleet + most, event // (2 * _TICKS), 0, 0
        out += 2 * (event & 1) - 1
        most = max(most, out)
    return fleet + most


@inlined
def _event(terminal: int, minute: float, leaves: int) -> int:
    return 2 * (terminal * _TICKS + int((minute + 1440) * _TICKS_A_MINUTE + 0.5)) + leaves


@inlined
def _move(events: Ints, count: int, origin: int, start: float, destination: int, end: float) -> int:
    events[count], events[count + 1] = _event(origin, start, 1), _event(destination, end, 0)
    return count + 2


@kernel
def _sort(keys: Ints) -> None:
    """Shell's, which needs no memory of its own."""
    gap = 1
    while 3 * gap + 1 < len(keys):
        gap = 3 * gap + 1
    while gap:
        for place in range(gap, len(keys)):
            key, at = keys[place], place
            while at >= gap and keys[at - gap] > key:
                keys[at], at = keys[at - gap], at - gap
            keys[at] = key
        gap //= 3


@inlined
def exchange(
    work: Work, roster: Roster, one: int, other: int, first_min: float, last_min: float, saved: Ints
) -> None:
    """Two drivers swap the trips that are under way between two times. `saved` gets their old rows."""
    sizes = roster.size[one], roster.size[other]
    for side in range(2):
        driver = other if side else one
        for place in range(sizes[side]):
            saved[side, place] = roster.trips[driver, place]
        roster.size[driver] = 0
    for side in range(2):
        for trip in saved[side, : sizes[side]]:
            swapped = end_min(work, trip) > first_min and work.start_min[trip] < last_min
            insert(work, roster, other if swapped != (side == 1) else one, trip)


@inlined
def insert(work: Work, roster: Roster, driver: int, trip: int) -> None:
    """In the order of the trips' middles."""
    at, middle = roster.size[driver], 2 * work.start_min[trip] + work.minutes[trip]
    while at:
        last = roster.trips[driver, at - 1]
        if middle >= 2 * work.start_min[last] + work.minutes[last]:
            break
        roster.trips[driver, at], at = last, at - 1
    roster.trips[driver, at] = trip
    roster.size[driver] += 1


@inlined
def restore(roster: Roster, driver: int, trips: Ints) -> None:
    roster.size[driver] = len(trips)
    for place in range(len(trips)):
        roster.trips[driver, place] = trips[place]
