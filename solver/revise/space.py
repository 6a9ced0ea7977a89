"""Trips as the search's arrays. A *unit* is trips that move together: a through run, or a run out and back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..journeys.router import Router
from ..journeys.scan import Day
from ..operation.driving import NONE, Terminals, Work
from ..operation.duties import work_of
from ..operation.rules import DrivingRules
from ..timetable.model import Stop, Trip


class Space(NamedTuple):
    """What no move changes. The trips of `work` come first, and those that are only ridden after them."""

    rules: DrivingRules
    terminals: Terminals
    work: Work
    pattern: Ints
    """Shape (kinds of day, trips): the router's pattern, or NONE where the trip does not run."""
    run: Ints
    """Of each trip: the first trip of those that its riders can stay aboard for."""
    share: Floats
    """Of each kind of day."""
    first: Ints
    """Of each trip: the first trip of its unit, and the one after its last."""
    end: Ints
    free: Bools
    """Whether it may move."""
    units: Ints
    """The first trip of each unit that may."""
    drivers: int
    opens: float
    closes: float


class State(NamedTuple):
    start_min: Floats
    driver: Ints
    """Shape (kinds of day, trips)."""


class Unit(NamedTuple):
    trips: Sequence[Trip]
    kinds: Sequence[bool]
    """Whether it runs on each kind of day."""
    free: bool


def space_of(
    units: Sequence[Unit],
    ridden: Sequence[Unit],
    router: Router,
    rules: DrivingRules,
    terminals: tuple[Terminals, Mapping[Stop, int]],
    layovers: Mapping[str, float],
    shares: Sequence[float],
    drivers: int,
    day: tuple[float, float],
) -> tuple[Space, State]:
    """A free unit is a run out and back, whose trips may part. Nobody drives anything yet."""
    rows = [(unit, place) for unit in (*units, *ridden) for place in range(len(unit.trips))]
    trips = [unit.trips[place] for unit, place in rows]
    own = sum(len(unit.trips) for unit in units)
    first = np.arange(len(rows)) - [place for _, place in rows]
    free = np.array([unit.free for unit, _ in rows])
    runs = np.array([unit.kinds for unit, _ in rows], bool).T
    space = Space(
        rules,
        terminals[0],
        work_of(trips[:own], [unit.trips for unit in units if not unit.free], terminals[1], layovers),
        np.ascontiguousarray(np.where(runs, [router.number(trip) for trip in trips], NONE)),
        np.where(free, np.arange(len(rows)), first),
        np.array(shares, float),
        first,
        first + [len(unit.trips) for unit, _ in rows],
        free,
        np.unique(first[free]),
        drivers,
        *map(float, day),
    )
    return space, State(np.array([trip.start_min for trip in trips], float), np.zeros(runs.shape, np.int64))


def day_of(space: Space, state: State) -> Day:
    """One with every trip, for the router to make room for."""
    return Day(space.pattern.max(axis=0), state.start_min, space.run)
