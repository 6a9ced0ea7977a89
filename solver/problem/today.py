"""The limits that follow from today's timetable where the user sets none."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..options.clock import shown
from ..options.declare import options_of
from .fleet import kept_blocks
from .problem import Problem
from .route import Route


def settled(problem: Problem, scored: Sequence[Route] = ()) -> Problem:
    """The problem with a value for each limit of a timetabled model that was left to today's service.

    The values then stay as they are when a study puts another plan in today's place. Routes that are only
    `scored` stand in for today's. `coverage` stays unset, because only one that the user sets must be met.
    """
    settings = problem.settings
    if not problem.model.timetabled:
        return problem
    todays = problem.today or scored
    if not problem.source:
        kept = (route.kept for route in (*problem.today, *problem.pins, *scored) if route.kept)
        problem = replace(problem, source=next(kept, None))
    trips = [trip for route in todays if route.kept for trip, _ in route.kept.working]
    found: dict[str, Any] = {
        "vehicles": options_of(settings)["vehicles"].default,
        "centre": problem.web.zone_ids[problem.centre],
    }
    if problem.today and all(route.runs for route in problem.today):
        hours, km = (sum(each) for each in zip(*map(problem.daily, problem.today)))
        found.update(hours=hours or None, km=km or None)
    if trips and all(route.kept for route in todays):
        found.update(
            vehicles=settings.vehicles or len(kept_blocks(problem, todays)),
            day_start=shown(math.floor(min(trip.start_min for trip in trips))),
            day_end=shown(math.ceil(max(trip.end_min for trip in trips))),
        )
    unset = {key: value for key, value in found.items() if getattr(settings, key) is None}
    return replace(problem, settings=replace(settings, **unset)) if unset else problem
