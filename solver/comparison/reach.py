"""What one service lets each resident do: reach a stop, get to each place, and come home again."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..journeys.harm import Judged
from ..journeys.router import Journeys, Router
from ..journeys.scan import BACK, SLACK_MIN, THERE
from ..options.compare import Yardsticks
from ..timetable.days import WORKING_DAYS, DayKind

NOON_MIN = 12 * 60
DAYTIME_MIN = (8 * 60, 18 * 60)
"""The hours over which access is measured."""


@dataclass(frozen=True, eq=False)
class Reach:
    """Arrays have the shape (working days, residents, places), but for `near_stop`, which has no places."""

    near_stop: Bools
    day_trip: Bools
    """There by noon, the stay, and a bus home at any hour."""
    there_early: Bools
    home_by_lunch: Bools
    home_by_evening: Bools
    access: Floats
    """The share of the daytime's moments at which one can be at the place, or leave it, within the limit."""


def reach_of(judged: Judged, yardsticks: Yardsticks) -> Reach:
    usual = judged.timetable.calendar.usual
    found = {kind: _one_day(judged.router, kind, yardsticks) for kind in usual}
    days = (found[kind] for kind, share in usual.items() for _ in range(round(share * len(WORKING_DAYS))))
    return Reach(*map(np.stack, zip(*days)))


def _one_day(router: Router, kind: DayKind, yardsticks: Yardsticks) -> list[np.ndarray]:
    """The fields of `Reach`, without the axis of days."""
    day, count = router.day(router.runs(kind)), len(router.town.homes.weight)

    def short(journeys: Journeys) -> Journeys:
        kept = journeys.arrive_min - journeys.depart_min <= yardsticks.longest_min + SLACK_MIN
        return Journeys._make(column[kept] for column in journeys)

    ways = zip(*(map(short, router.journeys(day, way)) for way in (THERE, BACK)))
    by_place = [_outings(there, back, count, yardsticks) for there, back in ways]
    return [router.near_stop(day), *map(np.column_stack, zip(*by_place))]


def _outings(there: Journeys, back: Journeys, count: int, yardsticks: Yardsticks) -> list[np.ndarray]:
    """For one place. `back` is in backward time: it leaves at minus its arrival, and is home at minus its
    departure."""
    early_min, lunch_min, evening_min = yardsticks.times_min
    arrival_min = _least(there.home, there.arrive_min, count) - SLACK_MIN
    # Nobody's stay begins before the morning hour at which the place is wanted.
    free = -back.arrive_min >= np.maximum(arrival_min, early_min)[back.home] + yardsticks.stay_min - SLACK_MIN
    home_min = _least(back.home[free], -back.depart_min[free], count) - SLACK_MIN
    start, end = DAYTIME_MIN
    covered_min = sum(
        _covered_min(way.home, way.arrive_min, way.depart_min + yardsticks.longest_min, hours, count)
        for way, hours in ((there, (start, end)), (back, (-end, -start)))
    )
    return [
        (arrival_min <= NOON_MIN) & np.isfinite(home_min),
        arrival_min <= early_min,
        home_min <= lunch_min,
        home_min <= evening_min,
        np.asarray(covered_min) / (2 * (end - start)),
    ]


def _least(owner: Ints, values: Floats, count: int) -> Floats:
    least = np.full(count, np.inf)
    np.minimum.at(least, owner, values)
    return least


def _covered_min(owner: Ints, starts: Floats, ends: Floats, hours: tuple[int, int], count: int) -> Floats:
    """The length of the union of each owner's intervals, within the hours."""
    # Each owner gets a stretch of the line to itself, so that one sort and one running maximum serve all.
    starts, ends = (np.clip(times, *hours) + owner * (hours[1] - hours[0]) for times in (starts, ends))
    order = np.argsort(starts)
    reached = np.concatenate(([-np.inf], np.maximum.accumulate(ends[order])))[:-1]
    added = np.maximum(0, ends[order] - np.maximum(starts[order], reached))
    return np.bincount(owner[order], added, count)
