"""How a route may be altered: diverted to a place, extended to one, straightened, cut short or reversed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise, zip_longest
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ..problem.poles import node_degrees
from ..timetable.model import Pattern, Trip, in_space
from ..web.model import Stops
from .patterns import Drawing
from .today import Today

_END = -2
"""Stands before a pattern's first zone and after its last, so that a stretch can hold on to either end."""
_EXTENSION_MIN, _DETOUR_MIN, _SAVING_MIN = 12.0, 8.0, 2.0
_MOST_PLACES, _MOST_STRETCHES, _MOST_PATTERNS = 8, 300, 1000
_Spans = Sequence[tuple[int, int, float]]
"""From one call to another, with the minutes between them."""


class _Way(NamedTuple):
    origin: Pattern
    """Today's, from which it is drawn."""
    zones: Stops
    pattern: Pattern
    visited: set[int]


class Stretch(NamedTuple):
    """Zones that are driven in place of others, in either direction."""

    old: Stops
    new: Stops

    def applied(self, zones: Stops) -> Stops:
        """To each place that has the old stretch."""
        if (found := (_END, *zones, _END)) == self.old:
            return self.new[1:-1]
        for old, new in dict.fromkeys((self, (self.old[::-1], self.new[::-1]))):
            for at in [at for at, zone in enumerate(found) if zone == old[0]][::-1]:
                if found[at : at + len(old)] == old:
                    found = (*found[:at], *new, *found[at + len(old) :])
        return found[1:-1]


def alterations_of(
    today: Today, trips: Sequence[Trip], tried: Iterable[tuple[Pattern, Pattern]], planned: Sequence[Stops]
) -> list[dict[Pattern, Pattern]]:
    """What each alteration makes of the trips' patterns and, as far as there is room, of altered ones.

    `tried` are pairs of one of those patterns and what a search has made of it, which is altered further.
    """
    drawing, usage = today.drawing, Counter(trip.pattern for trip in trips)
    pairs = dict.fromkeys((*tried, *((one, one) for one, _ in usage.most_common())))
    ways = [_Way(old, own, new, set(own)) for old, new in pairs if (own := drawing.zones_of(new))]
    known = len(ways)
    places = in_space(today.town.places.degrees[:_MOST_PLACES])
    doors = set(KDTree(in_space(node_degrees(today.web))).query(places)[1].tolist())
    # Each pattern's likeliest come first, since there may be no room for all.
    each = (
        chain(_exchanges(own, planned), _stretches(drawing, own, doors))
        for own in dict.fromkeys(way.zones for way in ways)
    )
    stretches = dict.fromkeys(one for rank in zip_longest(*each) for one in rank if one)
    found: dict[Stretch, dict[Pattern, Pattern]] = {one: {} for one in islice(stretches, _MOST_STRETCHES)}
    made = {(way.origin, way.zones): way for way in ways}
    for _ in range(2):
        for stretch, becomes in found.items():
            needed = set(stretch.old) - {_END}
            for way in (one for one in ways if needed <= one.visited):
                key = way.origin, (zones := stretch.applied(way.zones))
                fits = key not in made and len(made) < _MOST_PATTERNS and len(set(zones)) > 1
                if (
                    fits
                    and (zones in planned or drawing.is_plain(zones, way.zones))
                    and (new := drawing.redrawn(*key))
                ):
                    made[key] = _Way(way.origin, zones, new, set(zones))
                if zones != way.zones and key in made:
                    becomes[way.pattern] = made[key].pattern
        ways = list(made.values())[known:]
    return [*({old: new} for old, new in pairs if old != new), *(own for own in found.values() if own)]


def _exchanges(zones: Stops, planned: Sequence[Stops]) -> Iterator[Stretch]:
    """For the planned ways that have most in common with it."""
    shared = {
        way: len(set(way) & set(zones)) / len({*way, *zones}) + 0.01 * (way[0] == zones[0]) for way in planned
    }
    for way in sorted(shared, key=lambda way: -shared[way])[:6]:
        if shared[way] > 0.15 and way != zones:
            yield Stretch((_END, *zones, _END), (_END, *way, _END))


def _stretches(drawing: Drawing, zones: Stops, doors: set[int]) -> Iterator[Stretch]:
    """Those that bring it to a place take turns with those that save time."""
    clock = np.append(0, np.cumsum([drawing.minutes[pair] for pair in pairwise(zones)]))
    degree, ends = np.bincount(drawing.web.links.ravel()), (0, len(zones) - 1)
    forks = [at for at, zone in enumerate(zones) if degree[zone] != 2 or zone in doors or at in ends]
    spans = [(a, b, clock[b] - clock[a]) for a in forks for b in forks if a <= b and (a, b) != ends]
    kinds = (
        [Stretch((_END, *zones, _END), (_END, *zones[::-1], _END))] * (zones != zones[::-1]),
        _extensions(drawing, zones, doors),
        _detours(drawing, zones, doors, spans),
        _short_cuts(drawing, zones, spans),
        _short_turns(drawing, zones, doors),
    )
    return (one for rank in zip_longest(*kinds) for one in rank if one)


def _extensions(drawing: Drawing, zones: Stops, doors: set[int]) -> Iterator[Stretch]:
    onward = ((drawing.minutes[way[-1], door], way, door) for way in (zones, zones[::-1]) for door in doors)
    for minutes, way, door in sorted(onward):
        if door not in way[-4:] and max(minutes, drawing.minutes[door, way[-1]]) <= _EXTENSION_MIN:
            yield Stretch((*way[-2:], _END), (way[-2], *drawing.way(way[-1], door), _END))


def _detours(drawing: Drawing, zones: Stops, doors: set[int], spans: _Spans) -> Iterator[Stretch]:
    minutes, short = drawing.minutes, [span for span in spans if span[2] <= _EXTENSION_MIN]
    best = (
        min(
            (minutes[zones[a], door] + minutes[door, zones[b]] - taken, b - a, a, b, door)
            for a, b, taken in own
        )
        for door in doors - set(zones)
        for own in (short, [span for span in short if span[0] == span[1]])
    )
    for extra, _, a, b, door in sorted(best):
        if extra <= _DETOUR_MIN:
            way = *drawing.way(zones[a], door), *drawing.way(door, zones[b])[1:]
            yield _differing(zones, (*zones[:a], *way, *zones[b + 1 :]))


def _short_cuts(drawing: Drawing, zones: Stops, spans: _Spans) -> Iterator[Stretch]:
    """The shortest stretches first, and none that holds another."""
    taken: list[tuple[int, int]] = []
    for a, b, minutes in sorted(spans, key=lambda span: span[1] - span[0]):
        saves = minutes - drawing.minutes[zones[a], zones[b]] >= _SAVING_MIN
        if saves and 2 * (b - a) < len(zones) and not any(a <= first and last <= b for first, last in taken):
            taken.append((a, b))
            yield _differing(zones, (*zones[:a], *drawing.way(zones[a], zones[b]), *zones[b + 1 :]))


def _short_turns(drawing: Drawing, zones: Stops, doors: set[int]) -> Iterator[Stretch]:
    for lost in range(1, len(zones) * 2 // 3):
        for way in (zones, zones[::-1]):
            if way[-1 - lost] in doors or (lost < 7 and drawing.can_turn(way[-1 - lost])):
                yield Stretch((*way[-2 - lost :], _END), (*way[-2 - lost : -lost], _END))


def _differing(old: Stops, new: Stops) -> Stretch:
    """Without what the two have in common at either end, but for one zone."""
    old, new, head, tail = (_END, *old, _END), (_END, *new, _END), 0, 0
    while old[head + 1 : head + 2] == new[head + 1 : head + 2] and head + 2 < min(len(old), len(new)):
        head += 1
    while old[-tail - 2] == new[-tail - 2] and head + tail + 2 < min(len(old), len(new)):
        tail += 1
    return Stretch(old[head : len(old) - tail], new[head : len(new) - tail])
