"""The share of residents within walking distance of a served stop, and the share that is asked for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from ...base.arrays import Bools, Ints
from ...problem.poles import degrees_in
from ...problem.problem import Problem
from ...problem.route import Route
from ...timetable.days import WORKING_DAYS
from ...timetable.model import Stop, degrees_of, in_space
from ...web.walking import in_metres, walks_between
from .ends import Catchments, at_the_door, catchments_of

MOST_BY_DEFAULT = 0.95
"""The last few residents cost more than all the others."""
STOP_WORTH, _PLACE_WORTH = 0.002, 0.05
"""To lose its bus is as bad as if this share of the residents lost theirs."""
_SAME_STOP_M = 150
EVERY_DAY = 2 ** len(WORKING_DAYS) - 1
_MUCH_THE_SAME = 0.9
"""Of today's hours."""


class Coverage(NamedTuple):
    some_day: float
    """With a bus on at least one working day."""
    mean_day: float
    """With a bus on a mean working day. It is less only where routes run on some weekdays."""


def day_bits(days: Iterable[int]) -> int:
    return sum(1 << day for day in set(days).intersection(WORKING_DAYS))


def days_served(zone_count: int, routes: Iterable[Route]) -> Ints:
    """For each zone, a bit for each working day on which a bus calls."""
    bits = np.zeros(zone_count, np.int32)
    for route in routes:
        if not route.kept:
            bits[list(route)] |= day_bits(route.days)
        for one in route.variants:
            bits[np.compress(np.logical_or(one.boards, one.alights), one.zones)] |= day_bits(one.days)
    return bits


def coverage_of(problem: Problem, routes: Iterable[Route]) -> Coverage:
    """Today's service is judged on its own stops, where the web was not made from them."""
    web, routes = problem.web, list(routes)
    kept = [route.kept for route in routes if route.kept]
    days: dict[Stop, int] = defaultdict(int)
    for trip, own in (pair for one in kept for pair in one.working) if len(kept) == len(routes) else ():
        for call in trip.pattern.open_calls:
            days[trip.pattern.stops[call]] |= day_bits(own)
    if web.residents is None or set(days) <= set(problem.stops.zone_of):
        return _coverage(problem, days_served(web.zone_count, routes))
    homes, stops = in_space(degrees_in(web, web.residents.points)), in_space(degrees_of(days))
    walks = walks_between(homes, stops, problem.settings.walk_m)
    return _shares(problem, walks.point, np.array(list(days.values()))[walks.zone])


def reachable(problem: Problem, kept: Iterable[Route]) -> float:
    """The coverage if every zone were served that a bus can reach from the centre, and leave again."""
    bits = np.where(_reached(problem), EVERY_DAY, days_served(problem.web.zone_count, kept))
    return _coverage(problem, bits).some_day


def target_of(problem: Problem, kept: Iterable[Route]) -> Coverage:
    """The user's share, which may be met on some weekdays only; else today's; else nearly everyone."""
    if problem.settings.coverage is not None:
        return Coverage(problem.settings.coverage, 0.0)
    most = reachable(problem, kept)
    if problem.today:
        return Coverage(*(min(share, most) for share in coverage_of(problem, problem.today)))
    return Coverage(min(MOST_BY_DEFAULT, most), 0.0)


def doors_of(problem: Problem, todays: Sequence[Route], staying: Iterable[Route]) -> Catchments:
    """The places and stops that some of today's routes serve and the `staying` ones do not, as residents that
    any stop at their door can serve. A coverage that the user sets takes the place of the stops, and so
    does a smaller budget."""
    web, zones = problem.web, problem.web.zone_count
    stops, places = np.eye(zones, dtype=bool), np.zeros((0, zones), bool)
    if web.residents is not None:
        points = web.places.points if web.places else web.residents.points[:0]
        nodes_m, places_m = in_metres(web, web.shapes.nodes, points)
        stops = cdist(nodes_m, nodes_m) <= _SAME_STOP_M
        places, walks = (
            np.zeros((len(points), zones), bool),
            walks_between(places_m, nodes_m, problem.settings.walk_m),
        )
        places[walks.point, walks.zone] = at_the_door(walks)
    served, stays, reached = ever_served(problem, todays), problem.visits(staying) > 0, _reached(problem)
    hours = sum(problem.daily(route)[0] for route in problem.today if route.runs)
    all_stay = (
        problem.settings.coverage is None and (problem.settings.hours or hours) >= _MUCH_THE_SAME * hours
    )
    stops, places = stops[served & all_stay], places[(places & served).any(axis=1)]
    doors, worth = (
        np.vstack((stops, places)),
        np.repeat((STOP_WORTH, _PLACE_WORTH), (len(stops), len(places))),
    )
    wanted = (doors & reached).any(axis=1) & ~(doors & stays).any(axis=1)
    zone, door = np.nonzero(doors[wanted].T)
    return Catchments(
        np.searchsorted(zone, np.arange(zones + 1)).astype(np.int32), door.astype(np.int32), worth[wanted]
    )


def ever_served(problem: Problem, routes: Sequence[Route]) -> Bools:
    """By zone, whether a bus calls, if only in another season than the headline week's."""
    served, zone_of = problem.visits(routes) > 0, problem.stops.zone_of
    for kept in (route.kept for route in routes if route.kept):
        running = {
            one for day in WORKING_DAYS for kind in kept.timetable.seasons(day) for one in kind.services
        }
        for pattern in {trip.pattern for trip in kept.trips if trip.service_id in running}:
            stops = (pattern.stops[call] for call in pattern.open_calls)
            served[[zone_of[stop] for stop in stops if stop in zone_of]] = True
    return served


def _reached(problem: Problem) -> Bools:
    there, back = (dijkstra(arcs, indices=problem.centre) for arcs in (problem.arcs, problem.arcs.T))
    return np.isfinite(there + back)


def _coverage(problem: Problem, zone_bits: Ints) -> Coverage:
    near = catchments_of(problem)
    return _shares(problem, near.resident, np.repeat(zone_bits, np.diff(near.first)))


def _shares(problem: Problem, residents: Ints, days: Ints) -> Coverage:
    """`days` are those of the stop at the end of each of the residents' walks."""
    near = catchments_of(problem)
    bits = np.zeros(len(near.share), np.int64)
    np.bitwise_or.at(bits, residents, days)
    by_day = [near.share[bits >> day & 1 == 1].sum() for day in WORKING_DAYS]
    return Coverage(float(near.share[bits > 0].sum()), float(np.mean(by_day)))
