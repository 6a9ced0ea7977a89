"""A plan's routes as timed lines, and each line's share of the trips."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence

from ..problem.plan import Plan
from ..problem.problem import SLACK, Problem
from ..problem.route import Trip, canonical
from ..web.model import Stops
from .model import BACK, OUT, Line, Way


def lines_of(plan: Plan) -> tuple[Line, ...]:
    """One line for each distinct route, under the name and in the direction of its first vehicle."""
    problem, places = plan.problem, defaultdict(list)
    for place, route in enumerate(plan.routes):
        places[place if problem.model.timetabled else canonical(route)].append(place)
    timed = _exact_way if problem.model.timetabled else _padded_way
    return tuple(
        Line(
            plan.route_name(same[0]),
            tuple(place + 1 for place in same),
            tuple(timed(problem, zones) for zones in route.directions if not route.trips),
            float(plan.outcome.route_riders[same].sum()),
        )
        for same in places.values()
        for route in [plan.routes[same[0]]]
    )


def _padded_way(problem: Problem, zones: Stops) -> Way:
    """The model's times, rounded up, and no two stops in one minute."""
    dwell_min = problem.dwell_min
    arrivals, departures = [0], [0]
    for leaving in problem.clock_min(zones)[1:]:
        arrivals.append(max(math.ceil(leaving - dwell_min - SLACK), departures[-1] + 1))
        departures.append(max(math.ceil(leaving - SLACK), arrivals[-1]))
    return _way(zones, arrivals, departures, problem.route_km(zones))


def _exact_way(problem: Problem, zones: Stops) -> Way:
    """The model's times to the nearest minute, so that the trip takes just what the plan has counted."""
    minutes, leaving = problem.trip_min(zones), problem.clock_min(zones)[1:-1]
    arrivals, departures = (
        [0, *(min(nearest_minute(time), minutes) for time in times), minutes]
        for times in (leaving - problem.dwell_min, leaving)
    )
    return _way(zones, arrivals, departures, problem.route_km(zones))


def _way(zones: Stops, arrivals: list[int], departures: list[int], km: float) -> Way:
    boards = (True,) * (len(zones) - 1) + (False,)
    return Way(zones, tuple(arrivals), (*departures[:-1], arrivals[-1]), km, boards, boards[::-1])


def kept_way(trip: Trip) -> Way:
    """One of today's trips, from the minute nearest to its departure."""
    start = nearest_minute(trip.depart_min[0])
    arrivals = (0, *(nearest_minute(time) - start for time in trip.arrive_min[1:]))
    departures = (*(nearest_minute(time) - start for time in trip.depart_min[:-1]), arrivals[-1])
    boards, alights = (*trip.boards[:-1], False), (False, *trip.alights[1:])
    return Way(trip.zones, arrivals, departures, trip.km, boards, alights)


def direction_of(zones: Stops, route: Stops) -> int:
    """BACK if more of a trip's hops run against the route's own than with them."""
    hops, along = set(zip(zones, zones[1:])), set(zip(route, route[1:]))
    return BACK if len(hops & {(b, a) for a, b in along}) > len(hops & along) else OUT


def nearest_minute(time: float) -> int:
    return math.floor(time + 0.5 + SLACK)


def share_out(riders: Sequence[float], least: int, most: int) -> list[int]:
    """The line that gets each further round trip, until the busiest would get more than `most`.

    Every line gets `least` first. From there on this is Webster's method of apportionment, so the list
    gives a share in proportion to riders wherever it is cut.
    """
    weights = list(riders) if any(riders) else [1.0] * len(riders)
    order = sorted(range(len(weights)), key=lambda line: -weights[line]) * least
    claims = [(-weight / (least + 0.5), least, line) for line, weight in enumerate(weights)]
    heapq.heapify(claims)
    while claims[0][1] < most:
        _, count, line = claims[0]
        heapq.heapreplace(claims, (-weights[line] / (count + 1.5), count + 1, line))
        order.append(line)
    return order
