"""What today's timetable takes, and the limits that follow from it where the user sets none."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

from ..options.clock import shown
from ..options.declare import options_of
from .problem import Problem
from .route import WORKING_DAYS, Route, Trip, share_of_week


def peak_vehicles(trips: Iterable[Trip]) -> int:
    """The most trips that are under way at once on any working day."""
    steps = sorted(
        (day, minute, step)
        for trip in trips
        for day in set(trip.days).intersection(WORKING_DAYS)
        for minute, step in ((trip.depart_min[0], 1), (trip.arrive_min[-1], -1))
    )
    return max(accumulate(step for *_, step in steps), default=0)


def settled(problem: Problem, scored: Sequence[Route] = ()) -> Problem:
    """The problem with a value for each limit of a timetabled model that was left to today's service.

    The values then stay as they are when a study puts another plan in today's place. Routes that are only
    `scored` stand in for today's. `coverage` stays unset, because only one that the user sets must be met.
    """
    settings = problem.settings
    if not problem.model.timetabled:
        return problem
    todays = problem.today or scored
    trips = [trip for route in todays for trip in route.trips if share_of_week(trip.days)]
    found: dict[str, Any] = {
        "vehicles": options_of(settings)["vehicles"].default,
        "centre": problem.web.zone_ids[problem.centre],
    }
    if problem.today and all(route.runs for route in problem.today):
        hours, km = (sum(each) for each in zip(*map(problem.daily, problem.today)))
        found.update(hours=hours, km=km or None)
    if trips and all(route.trips for route in todays):
        found.update(
            vehicles=peak_vehicles(trips),
            day_start=shown(math.floor(min(trip.depart_min[0] for trip in trips))),
            day_end=shown(math.ceil(max(trip.arrive_min[-1] for trip in trips))),
        )
    unset = {key: value for key, value in found.items() if getattr(settings, key) is None}
    return replace(problem, settings=replace(settings, **unset)) if unset else problem
