"""Trips as the search's arrays.

A *unit* is trips that move together: a through run, or a planned run out and back. It has a row of
*slots*, of which the first hold its trips. Spare units begin empty, for copies. A *crew* is the drivers of
one kind of day.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..journeys.router import Router
from ..kernels.compiling import inlined, kernel
from ..operation.driving import NONE, Terminals, Work
from ..operation.rules import DrivingRules
from ..timetable.model import Stop, Trip

PATTERN, SERVICE, SOURCE, DRIVER = range(4)
"""The rows of a state's table. An empty slot has the pattern NONE. Each crew has a row from DRIVER on."""
SPARE_SLOTS = 3


class State(NamedTuple):
    start_min: Floats
    table: Ints
    fetch: Ints
    """By crew and driver, as in a roster."""

    def copy(self) -> State:
        return State(*(array.copy() for array in self))

    def become(self, other: State) -> None:
        for own, given in zip(self, other):
            own[:] = given


class Patterns(NamedTuple):
    """By the router's number."""

    minutes: Floats
    km: Floats
    origin: Ints
    destination: Ints
    line: Ints
    """Equal for those that leave one place the same way, and so should not leave together."""
    altered: Ints
    """Shape (alterations, patterns): what each becomes, or NONE."""
    first_alteration: Ints
    """A pattern's own are `alteration[first_alteration[it]:first_alteration[it + 1]]`."""
    alteration: Ints


class Space(NamedTuple):
    """What no move changes. A *service* here is the kinds of day and the crews that a trip belongs to."""

    rules: DrivingRules
    terminals: Terminals
    patterns: Patterns
    today: State
    """What a change is a change of."""
    first: Ints
    """By slot: the first slot of its unit, and the one after its last."""
    end: Ints
    free: Bools
    bound: Bools
    """Whether its unit's trips stay on one vehicle and keep their distance, unlike those of a planned run."""
    leeway_min: Floats
    """How far its unit may move. One that has a limit may not go."""
    layover_min: Floats
    """After its unit, as it is today and once it is changed."""
    units: Ints
    """The first slots of the units that are free, of which the last `spares` are spare."""
    spares: int
    runs_on: Bools
    """Shape (services, kinds of day)."""
    driven_by: Bools
    """Shape (services, crews)."""
    copied_as: Ints
    """The service of a copy."""
    hours: Floats
    """Shape (services, 2): when the day opens and closes."""
    run: Ints
    """Shape (kinds of day, slots): the router's through runs."""
    drivers: Ints
    """By crew."""


class Unit(NamedTuple):
    trips: Sequence[Trip]
    kinds: tuple[bool, ...]
    crews: tuple[bool, ...]
    free: bool = False
    bound: bool = True
    leeway_min: float = np.inf
    layover_min: tuple[float, float] = (0.0, 0.0)


def patterns_of(
    router: Router,
    trips: Sequence[Trip],
    terminal: Mapping[Stop, int],
    km: Sequence[float],
    altered: Sequence[Mapping[int, int]] = (),
) -> Patterns:
    """Of the trips that are driven, each with its km. An alteration maps some of the patterns to others."""
    table, lines = np.zeros((5, len(router.patterns))), dict[tuple[object, ...], int]()
    for trip, own_km in zip(trips, km):
        stops = trip.pattern.stops
        line = lines.setdefault(
            (terminal[stops[0]], *(stop.name for stop in stops[1:3]), terminal[stops[-1]]), len(lines)
        )
        table[:, router.number(trip)] = (
            trip.pattern.minutes,
            own_km,
            terminal[stops[0]],
            terminal[stops[-1]],
            line,
        )
    becomes = np.full((len(altered), len(router.patterns)), NONE, np.int32)
    for row, own in zip(becomes, altered):
        row[list(own)] = list(own.values())
    pattern, alteration = np.nonzero(becomes.T != NONE)
    origin, destination, line_of = table[2:].astype(np.int64)
    first = np.searchsorted(pattern, np.arange(len(router.patterns) + 1))
    return Patterns(table[0], table[1], origin, destination, line_of, becomes, first, alteration.copy())


def space_of(
    units: Sequence[Unit],
    spares: int,
    router: Router,
    rules: DrivingRules,
    terminals: Terminals,
    patterns: Patterns,
    drivers: Sequence[int],
    day: tuple[float, float],
) -> tuple[Space, list[Trip]]:
    """With the trip of each slot but the spare ones. Nobody drives anything yet."""
    services = {own: n for n, own in enumerate(dict.fromkeys(unit[1:3] for unit in units))}
    trips = [trip for unit in units for trip in unit.trips]
    longest = max((unit.layover_min[1] for unit in units if unit.free), default=0.0)
    every = [
        *units,
        *[units[0]._replace(free=True, bound=True, leeway_min=np.inf, layover_min=(longest, longest))]
        * spares,
    ]
    sizes = [len(unit.trips) for unit in units] + [SPARE_SLOTS] * spares
    end = np.repeat(np.cumsum(sizes), sizes)
    first = end - np.repeat(sizes, sizes)
    free, bound, leeway, layover = (
        np.repeat([unit[n] for unit in every], sizes, axis=0) for n in range(3, 7)
    )
    table, start_min = np.zeros((DRIVER + len(drivers), len(first)), np.int64), np.zeros(len(first))
    table[PATTERN], table[SOURCE] = NONE, np.arange(len(first))
    table[SERVICE] = np.repeat([services[unit[1:3]] for unit in every], sizes)
    table[PATTERN, : len(trips)], start_min[: len(trips)] = (
        list(map(router.number, trips)),
        [one.start_min for one in trips],
    )
    runs_on, driven_by = (np.array(masks, bool) for masks in zip(*services))
    space = Space(
        rules,
        terminals,
        patterns,
        State(start_min, table, np.full((len(drivers), max(drivers)), NONE)),
        first,
        end,
        free,
        bound,
        leeway.astype(float),
        layover.astype(float),
        np.unique(first[free]),
        spares,
        runs_on,
        driven_by,
        np.arange(len(services)),
        np.tile(np.array(day, float), (len(services), 1)),
        np.tile(np.where(bound, first, np.arange(len(first))), (runs_on.shape[1], 1)),
        np.array(drivers, np.int64),
    )
    return space, trips


@inlined
def runs(state: State, slot: int) -> bool:
    return state.table[PATTERN, slot] != NONE


@inlined
def last_of(space: Space, state: State, unit: int) -> int:
    """The slot of its last trip."""
    last = unit
    while last + 1 < space.end[unit] and runs(state, last + 1):
        last += 1
    return last


@inlined
def arrival_min(space: Space, state: State, slot: int) -> float:
    return state.start_min[slot] + space.patterns.minutes[state.table[PATTERN, slot]]


@inlined
def differs(space: Space, state: State, other: State, unit: int) -> bool:
    """Whether a unit's trips are not the same in two states."""
    found = False
    for slot in range(unit, space.end[unit]):
        found |= state.table[PATTERN, slot] != other.table[PATTERN, slot]
        moved = (
            state.start_min[slot] != other.start_min[slot]
            or state.table[SERVICE, slot] != other.table[SERVICE, slot]
        )
        found |= runs(state, slot) and moved
    return found


@kernel
def fill_work(space: Space, state: State, work: Work, unit: int) -> None:
    """Bring a unit's part of `work` up to date."""
    changed, last, patterns = (
        differs(space, state, space.today, unit),
        last_of(space, state, unit),
        space.patterns,
    )
    for slot in range(unit, last + 1):
        pattern = state.table[PATTERN, slot]
        work.start_min[slot], work.minutes[slot] = state.start_min[slot], patterns.minutes[pattern]
        work.origin[slot], work.destination[slot] = patterns.origin[pattern], patterns.destination[pattern]
        work.layover_min[slot] = space.layover_min[slot, int(changed)] * (slot == last)
        work.onward[slot] = slot + 1 if space.bound[slot] and slot < last else NONE
        work.carried[slot] = space.bound[slot] and slot > unit
