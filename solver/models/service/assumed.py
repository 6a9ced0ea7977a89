"""Runs for routes that were given without any."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...problem.fleet import can_drive
from ...problem.problem import SLACK, Problem
from ...problem.route import Route
from .ends import pairs_of
from .riders import riders_of, room_for_rides
from .score import supply_of


def with_runs(problem: Problem, routes: Sequence[Route]) -> list[Route]:
    """From the fewest runs on, each further one goes where it wins most riders an hour, while it fits."""
    settings, ends = problem.settings, pairs_of(problem).ends
    rides, room = room_for_rides(ends), np.zeros((3, ends.trips.shape[1]), np.float32)
    once = {at: route.but(runs=1) for at, route in enumerate(routes) if not route.runs}
    adds = {at: supply_of(problem, ends, route, rides).astype(np.float32) for at, route in once.items()}
    found = [route.but(runs=route.runs or settings.min_runs) for route in routes]
    supply = sum(supply_of(problem, ends, route, rides) for route in found) + np.zeros(ends.lift.shape)
    budget = np.array((settings.hours or math.inf, settings.km or math.inf)) + SLACK
    while adds:
        now = supply.astype(np.float32)
        before = riders_of(ends, now, room)
        gains = {
            at: (riders_of(ends, now + add, room) - before) / (problem.daily(once[at])[0] or 1)
            for at, add in adds.items()
        }
        best = max(gains, key=gains.__getitem__)
        more = [route.but(runs=(route.runs or 0) + (at == best)) for at, route in enumerate(found)]
        if (
            gains[best] > 0
            and (np.sum([*map(problem.daily, more)], axis=0) <= budget).all()
            and can_drive(problem, more)
        ):
            found, supply = more, supply + adds[best]
        else:
            del adds[best]
    return found
