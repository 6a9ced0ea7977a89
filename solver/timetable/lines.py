"""A plan's routes as timed lines, and each line's share of the trips."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence

from ..problem.plan import Plan
from ..problem.problem import SLACK, Problem
from ..problem.route import canonical
from ..web.model import Stops
from .model import Line, Way


def lines_of(plan: Plan) -> tuple[Line, ...]:
    """One line for each distinct route, under the name and in the direction of its first vehicle."""
    places = defaultdict(list)
    for place, route in enumerate(plan.routes):
        places[canonical(route)].append(place)
    return tuple(
        Line(
            plan.route_name(same[0]),
            tuple(place + 1 for place in same),
            (_way(plan.problem, plan.routes[same[0]]), _way(plan.problem, plan.routes[same[0]][::-1])),
            float(plan.outcome.route_riders[same].sum()),
        )
        for same in places.values()
    )


def _way(problem: Problem, zones: Stops) -> Way:
    """The model's times, rounded up. No two stops share a minute, which journey planners would refuse."""
    dwell_min = problem.dwell_min
    arrivals, departures = [0], [0]
    for leaving in problem.clock_min(zones)[1:]:
        arrivals.append(max(math.ceil(leaving - dwell_min - SLACK), departures[-1] + 1))
        departures.append(max(math.ceil(leaving - SLACK), arrivals[-1]))
    return Way(zones, tuple(arrivals), (*departures[:-1], arrivals[-1]))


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
