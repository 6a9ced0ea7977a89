"""What a click on a zone does to a route. Gaps are filled by the quickest way that repeats no zone."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.errors import InputError
from ..base.i18n import tr
from ..candidates.reach import link_graph
from ..problem.problem import Problem
from ..web.model import Stops


def clicked(problem: Problem, route: Stops, zone: int) -> Stops:
    """Extend a route from its last stop to a new zone, or take out a stop that it has.

    A click on the first stop turns the route round, so that it grows from that end. So does a click on a
    zone that only that end can reach.
    """
    if not route:
        return (zone,)
    if zone == route[-1]:
        return route[:-1]
    if zone == route[0]:
        return route[::-1]
    if zone in route:
        at = route.index(zone)
        return _joined(problem, route[:at], route[at + 1 :], route)
    boxed_in = not quickest_way(problem, route[-1], zone, route)
    if boxed_in and quickest_way(problem, route[0], zone, route):
        route = route[::-1]
    return _joined(problem, route, (zone,), route)


def detoured(problem: Problem, route: Stops, zone: int) -> Stops:
    """Make a route pass a zone between the two stops where that adds least time."""
    if len(route) < 2 or zone in route:
        return clicked(problem, route, zone)
    added: dict[Stops, float] = {}
    for at in range(1, len(route)):
        # The quickest way to one side may block the only way to the other, so both orders are tried.
        for head, tail, order in ((route[:at], route[at:], 1), (route[at:][::-1], route[:at][::-1], -1)):
            there = quickest_way(problem, head[-1], zone, route)
            if there and (back := quickest_way(problem, zone, tail[0], (*route, *there))):
                longer = (*head, *there[1:], *back[1:-1], *tail)[::order]
                added[longer] = problem.route_min(longer)
    if not added:
        raise InputError(
            tr(
                "The route cannot turn aside to {zone} without passing a zone twice.",
                zone=problem.web.label(zone),
            )
        )
    return min(added, key=added.__getitem__)


def quickest_way(problem: Problem, start: int, end: int, avoided: Iterable[int]) -> Stops:
    """The stops from `start` to `end` over usable links, with none of `avoided` between; empty if none."""
    rules = problem.rules
    graph = link_graph(rules, rules.link_min + rules.dwell_min)
    graph.data[np.isin(graph.indices, list(set(avoided) - {end}))] = np.inf
    minutes, before = dijkstra(graph, indices=start, return_predecessors=True)
    if np.isinf(minutes[end]):
        return ()
    way = [end]
    while way[-1] != start:
        way.append(int(before[way[-1]]))
    return tuple(way[::-1])


def _joined(problem: Problem, head: Stops, tail: Stops, avoided: Stops) -> Stops:
    way = quickest_way(problem, head[-1], tail[0], avoided)
    if not way:
        raise InputError(
            tr(
                "There is no way from {first} to {second} that avoids the route's other stops.",
                first=problem.web.label(head[-1]),
                second=problem.web.label(tail[0]),
            )
        )
    return (*head, *way[1:-1], *tail)
