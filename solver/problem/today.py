"""What today's timetable takes, and the limits that follow from it where the user sets none."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from ..demand.model import Demand
from ..options.clock import shown
from ..options.declare import options_of
from ..web.model import Sites, Web
from ..web.people import with_people
from ..web.walking import nearest_zones, zones_within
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


@lru_cache(maxsize=2)
def on_own_stops(problem: Problem) -> Problem:
    """The problem in which today's service is judged: the same people and trips, on today's own stops."""
    own, today = problem.own_stops, problem.settings.current
    if own is None or today != own.stands_for or not all(route.trips for route in problem.today):
        return problem
    moved = moved_to(own.web, problem)
    return replace(moved, settings=replace(moved.settings, current=own.routes))


def moved_to(stops: Web, problem: Problem) -> Problem:
    """A stop web's people, trips and settings on other stops, without the settings that name its zones."""
    web, settings = problem.web, problem.settings
    assert web.residents is not None  # nosec B101
    other = replace(with_people(stops, web.residents, web.places), areas=web.areas)
    named = [key for key, one in options_of(settings).items() if one.kind in ("list", "links", "routes")]
    unset: dict[str, Any] = dict.fromkeys((*named, "hub_routes", "max_changes"))
    # Unless the user has moved it, the centre is at the heaviest place on any web.
    is_usual = (
        web.places is not None
        and problem.centre == replace(problem, settings=replace(settings, centre=None)).centre
    )
    centre = None if is_usual else other.zone_ids[nearest_zones(other, web.shapes.nodes[[problem.centre]])[0]]
    return Problem(other, _moved_demand(problem, other), replace(settings, centre=centre, **unset))


def _moved_demand(problem: Problem, other: Web) -> Demand:
    """Trips follow their residents and places to other stops, and are lost where none is within a walk."""
    web, trips, walk_m = problem.web, problem.demand.trips, problem.settings.walk_m

    def shares(sites: Sites | None) -> csr_array:
        """Of each zone's trips, the share that each of the other stops takes."""
        size = (web.zone_count, other.zone_count)
        if sites is None:
            return csr_array(size)
        old, new = (zones_within(one, sites.points, walk_m) for one in (web, other))
        whole = np.bincount(old[old >= 0], sites.weight[old >= 0], web.zone_count)
        kept = (old >= 0) & (new >= 0) & (sites.weight > 0)
        return csr_array((sites.weight[kept] / whole[old[kept]], (old[kept], new[kept])), size)

    homes, places = shares(web.residents), shares(web.places)
    # Of two zones, the one that draws more is the trip's place, as in the service model.
    draws = (
        np.zeros(web.zone_count)
        if web.places is None or web.attraction is None
        else np.nan_to_num(web.attraction)
    )
    rank = np.argsort(np.argsort(draws, kind="stable"))
    outward = (rank[:, None] > rank) & (draws[:, None] > 0)
    parts = ((places, outward, homes), (homes, outward.T, places), (homes, ~(outward | outward.T), homes))
    moved = sum(start.T @ (trips * pairs) @ end for start, pairs, end in parts)
    return replace(problem.demand, trips=moved * (1 - np.eye(other.zone_count)))


def settled(problem: Problem, scored: Sequence[Route] = ()) -> Problem:
    """The problem with a value for each limit of a timetabled model that was left to today's service.

    The values then stay as they are when a study puts another plan in today's place. Routes that are only
    `scored` stand in for today's. `coverage` stays unset, because only one that the user sets must be met.
    """
    settings = problem.settings
    if not problem.model.timetabled:
        return problem
    today = on_own_stops(problem).today
    todays = today or scored
    trips = [trip for route in todays for trip in route.trips if share_of_week(trip.days)]
    found: dict[str, Any] = {
        "vehicles": options_of(settings)["vehicles"].default,
        "centre": problem.web.zone_ids[problem.centre],
    }
    if today and all(route.runs for route in today):
        hours, km = (sum(each) for each in zip(*map(problem.daily, today)))
        found.update(hours=hours, km=km or None)
    if trips and all(route.trips for route in todays):
        found.update(
            vehicles=peak_vehicles(trips),
            day_start=shown(math.floor(min(trip.depart_min[0] for trip in trips))),
            day_end=shown(math.ceil(max(trip.arrive_min[-1] for trip in trips))),
        )
    unset = {key: value for key, value in found.items() if getattr(settings, key) is None}
    return replace(problem, settings=replace(settings, **unset)) if unset else problem
