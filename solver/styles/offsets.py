"""Offset the routes that share a stretch of road, side by side in an order that avoids crossings.

Sharing is found from the lines' vertices, not from the web, because different links often leave a node by
the same road.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

Point = tuple[float, float]
Line = Sequence[Point]


class Stretch(NamedTuple):
    """Where a route lies between two vertices of its line, counted from 0."""

    start: int
    end: int
    left: float
    """Places to the left of the road's middle, looking along the route."""
    abreast: int
    """How many routes share the stretch."""
    at_start: int
    at_end: int
    """The most routes abreast at the junction there; 0 where the route ends or turns back."""


class _Way(NamedTuple):
    """A stretch between two junctions, in one direction: its first two points and its last two."""

    start: Point
    second: Point
    penultimate: Point
    end: Point

    @property
    def back(self) -> _Way:
        return _Way(*self[::-1])


def offsets(lines: Sequence[Line]) -> list[list[Stretch]]:
    """The stretches of each line, from end to end. No line may repeat a point at once."""
    junctions = _junctions(lines)
    cuts = [[vertex for vertex, point in enumerate(line) if point in junctions] for line in lines]
    spans = [list(zip(cut, cut[1:])) for cut in cuts]
    walks = [
        [_Way(line[start], line[start + 1], line[end - 1], line[end]) for start, end in span]
        for line, span in zip(lines, spans)
    ]
    orders = _orders(walks)
    widest: dict[Point, int] = defaultdict(int)
    for way, order in orders.items():
        widest[way.start] = max(widest[way.start], len(order))
    found: list[list[Stretch]] = [[] for _ in lines]
    for route, walk in enumerate(walks):
        turns = [0 if way.back == onward else widest[way.end] for way, onward in zip(walk, walk[1:])]
        for span, way, at_start, at_end in zip(spans[route], walk, [0, *turns], [*turns, 0]):
            abreast = len(orders[way])
            left = (abreast - 1) / 2 - orders[way].index(route)
            found[route].append(Stretch(*span, left, abreast, at_start, at_end))
    return found


def _junctions(lines: Sequence[Line]) -> set[Point]:
    """The points at which roads meet, or a route ends or turns back."""
    neighbours = defaultdict(set)
    junctions: set[Point] = set()
    for line in lines:
        junctions.update((*line[:1], *line[-1:]))
        junctions.update(point for before, point, after in zip(line, line[1:], line[2:]) if before == after)
        for point, after in zip(line, line[1:]):
            neighbours[point].add(after)
            neighbours[after].add(point)
    return junctions | {point for point, others in neighbours.items() if len(others) > 2}


def _orders(walks: Sequence[Sequence[_Way]]) -> dict[_Way, list[int]]:
    """The routes on each way, from left to right."""
    backs = [[way.back for way in walk[::-1]] for walk in walks]
    places = [
        {way: (walk, step) for walk in (back, forth) for step, way in enumerate(walk)}
        for forth, back in zip(walks, backs)
    ]
    to_the_left: dict[_Way, dict[int, int]] = defaultdict(dict)
    for route, place in enumerate(places):
        for way in place:
            to_the_left[way][route] = 0
    for first, second in combinations(range(len(walks)), 2):
        for way, keeps_left in _sides(walks[first], places[second]).items():
            to_the_left[way][second if keeps_left else first] += 1
            to_the_left[way.back][first if keeps_left else second] += 1
    orders = {}
    for way, counts in to_the_left.items():
        if way <= way.back:
            orders[way] = sorted(counts, key=counts.__getitem__)
            orders[way.back] = orders[way][::-1]
    return orders


def _sides(walk: Sequence[_Way], other: dict[_Way, tuple[Sequence[_Way], int]]) -> dict[_Way, bool]:
    """Whether a route keeps left of another on each way that they share.

    They hold their sides for as long as they run together: those on which they part, or else met.
    """
    sides: dict[_Way, bool] = {}
    for step, way in enumerate(walk):
        if way not in other or way in sides or way.back in sides:
            continue
        theirs, at = other[way]
        run = 1
        while step + run < len(walk) and at + run < len(theirs) and walk[step + run] == theirs[at + run]:
            run += 1
        lead = 0.0
        if step + run < len(walk) and at + run < len(theirs):
            lead = _further_left(walk[step + run - 1], walk[step + run], theirs[at + run])
        if not lead and step and at:
            lead = -_further_left(way.back, walk[step - 1].back, theirs[at - 1].back)
        for shared in walk[step : step + run]:
            if shared.back not in sides:
                sides[shared] = lead >= 0
    return sides


def _further_left(along: _Way, one: _Way, other: _Way) -> float:
    """By what angle `one` turns further left than `other`; 0 if either turns back."""
    return 0.0 if along.back in (one, other) else _turn(along, one) - _turn(along, other)


def _turn(along: _Way, onto: _Way) -> float:
    return math.remainder(
        _heading(onto.start, onto.second) - _heading(along.penultimate, along.end), math.tau
    )


def _heading(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])
