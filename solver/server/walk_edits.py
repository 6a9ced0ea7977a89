"""What a click does to a route that may be a circuit, or have spurs. Gaps are filled by the quickest way."""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.errors import InputError
from ..base.i18n import tr
from ..problem.problem import Problem
from ..problem.route import Route
from ..web.model import Stops


def clicked(problem: Problem, route: Stops, zone: int) -> Stops:
    """Go on from the last stop to another, which closes a circuit if it is the first.

    A click on the last stop takes it out. A circuit has no end to go on from, so it is `detoured`.
    """
    if not route:
        return (zone,)
    if zone == route[-1]:
        return route[:-1]
    if Route(route).is_circuit:
        return detoured(problem, route, zone)
    return _joined(problem, route, (zone,), _free_arcs(problem, route))


def detoured(problem: Problem, route: Stops, zone: int) -> Stops:
    """Call at a zone, by a spur or in place of one link, where that adds least time. Or else stop calling."""
    if len(route) < 2 or zone == route[-1]:
        return clicked(problem, route, zone)
    if zone in route:
        return _without(problem, route, zone)
    arcs = _free_arcs(problem, route)
    (to_min, after), (from_min, before) = (
        dijkstra(graph, indices=zone, return_predecessors=True) for graph in (arcs.T, arcs)
    )
    places = [(at, at) for at in range(len(route))] + list(pairwise(range(len(route))))
    added = [
        to_min[route[off]] + from_min[route[on]] - problem.arcs[route[off], route[on]] for off, on in places
    ]
    for place in np.argsort(added)[: np.isfinite(added).sum()]:
        off, on = places[place]
        there, back = _back_from(route[off], after), _back_from(route[on], before)[::-1]
        # Among one-way links, the way there and the way back may need the same one.
        if set(pairwise(there)).isdisjoint(pairwise(back)):
            return (*route[:off], *there, *back[1:], *route[on + 1 :])
    raise _no_way(problem, route[-1], zone)


def _without(problem: Problem, route: Stops, zone: int) -> Stops:
    """A stop on a spur goes with all that lies beyond it."""
    first, last = route.index(zone), len(route) - 1 - route[::-1].index(zone)
    head, tail = route[:first], route[last + 1 :]
    if not head:
        return tail
    arcs = _free_arcs(problem, head, tail)
    arcs.data[arcs.indices == zone] = np.inf
    return _joined(problem, head, tail, arcs)


def _free_arcs(problem: Problem, *parts: Stops) -> csr_matrix:
    """A route takes no link twice in one direction."""
    arcs = problem.arcs.copy()
    for start, end in (step for part in parts for step in pairwise(part)):
        row = slice(*arcs.indptr[start : start + 2])
        arcs.data[row][arcs.indices[row] == end] = np.inf
    return arcs


def _joined(problem: Problem, head: Stops, tail: Stops, arcs: csr_matrix) -> Stops:
    minutes, before = dijkstra(arcs, indices=head[-1], return_predecessors=True)
    if np.isinf(minutes[tail[0]]):
        raise _no_way(problem, head[-1], tail[0])
    return (*head[:-1], *_back_from(tail[0], before)[::-1], *tail[1:])


def _back_from(zone: int, predecessors: np.ndarray) -> Stops:
    way = [zone]
    while predecessors[way[-1]] >= 0:
        way.append(int(predecessors[way[-1]]))
    return tuple(way)


def _no_way(problem: Problem, start: int, end: int) -> InputError:
    return InputError(
        tr(
            "The route cannot go from {first} to {second} like that: a bus keeps to one-way links, and takes "
            "no link twice in one direction.",
            first=problem.web.label(start),
            second=problem.web.label(end),
        )
    )
