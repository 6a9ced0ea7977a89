"""How a route may be altered: diverted to a place, extended to one, straightened, or cut short."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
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
_MOST_PLACES, _MOST_PATTERNS = 8, 2500


class Stretch(NamedTuple):
    """Zones that are driven in place of others, in either direction."""

    old: Stops
    new: Stops

    def applied(self, zones: Stops) -> Stops:
        """To each place that has the old stretch."""
        found = (_END, *zones, _END)
        for old, new in dict.fromkeys((self, (self.old[::-1], self.new[::-1]))):
            for at in range(len(found) - len(old), -1, -1):
                if found[at : at + len(old)] == old:
                    found = (*found[:at], *new, *found[at + len(old) :])
        return found[1:-1]


def alterations_of(today: Today, trips: Sequence[Trip]) -> list[dict[Pattern, Pattern]]:
    """What each alteration makes of the trips' patterns and, as far as there is room, of altered ones."""
    drawing = today.drawing
    zones = {
        one: own for one in dict.fromkeys(trip.pattern for trip in trips) if (own := drawing.zones_of(one))
    }
    places = in_space(today.town.places.degrees[:_MOST_PLACES])
    doors = set(KDTree(in_space(node_degrees(today.web))).query(places)[1].tolist())
    stretches = list(
        dict.fromkeys(one for own in dict.fromkeys(zones.values()) for one in _stretches(drawing, own, doors))
    )
    found: list[dict[Pattern, Pattern]] = [{} for _ in stretches]
    made: dict[tuple[Pattern, Stops], Pattern] = {}
    origin = {one: one for one in zones}
    for depth in range(2):
        # The second time round, only places are added: to them a bus may go on from a road that is new.
        for stretch, own in sorted(
            zip(stretches, found), key=lambda pair: doors.isdisjoint(set(pair[0].new) - set(pair[0].old))
        ):
            for old in [one for one in zones if (one in origin and origin[one] is one) == (depth == 0)]:
                new = stretch.applied(zones[old])
                if new == zones[old] or len(set(new)) < 2 or not drawing.is_plain(new, zones[old]):
                    continue
                if (
                    (origin[old], new) not in made
                    and len(made) < _MOST_PATTERNS
                    and (pattern := drawing.redrawn(origin[old], new))
                ):
                    made[origin[old], new] = pattern
                if pattern := made.get((origin[old], new)):
                    own[old] = pattern
        if not depth:
            for (base, new), pattern in made.items():
                if pattern not in zones:
                    zones[pattern], origin[pattern] = new, base
    return [own for own in found if own]


def _stretches(drawing: Drawing, zones: Stops, doors: set[int]) -> Iterator[Stretch]:
    minutes, web = drawing.minutes, drawing.web
    clock = np.append(0, np.cumsum([minutes[pair] for pair in pairwise(zones)]))
    degree = np.bincount(web.links.ravel(), minlength=web.zone_count)
    forks = [
        at for at, zone in enumerate(zones) if degree[zone] != 2 or zone in doors or at in (0, len(zones) - 1)
    ]
    for way in (zones, zones[::-1]):
        for door in doors - set(way[-4:]):
            if max(minutes[way[-1], door], minutes[door, way[-1]]) <= _EXTENSION_MIN:
                yield Stretch((*way[-2:], _END), (way[-2], *drawing.way(way[-1], door), _END))
        turns = [at for at in range(1, len(way) - 1) if way[at] in doors or drawing.can_turn(way[at])]
        yield from (Stretch((*way[at - 1 :], _END), (*way[at - 1 : at + 1], _END)) for at in turns[-6:])
    pairs = [(a, b) for a in forks for b in forks if a < b and (a, b) != (0, len(zones) - 1)]
    savings = sorted((minutes[zones[a], zones[b]] - clock[b] + clock[a], b - a, a, b) for a, b in pairs)
    seen = set()
    for extra, _, a, b in savings:
        straight = (*zones[:a], *drawing.way(zones[a], zones[b]), *zones[b + 1 :])
        if extra <= -_SAVING_MIN and straight not in seen and len(straight) > len(zones) / 2:
            seen.add(straight)
            yield _differing(zones, straight)
    for door in doors - set(zones):
        ends = [(a, b) for a in forks for b in forks if a <= b and clock[b] - clock[a] <= _EXTENSION_MIN]
        detours = sorted(
            (minutes[zones[a], door] + minutes[door, zones[b]] - clock[b] + clock[a], a, b) for a, b in ends
        )
        ways = (
            (*zones[:a], *drawing.way(zones[a], door), *drawing.way(door, zones[b])[1:], *zones[b + 1 :])
            for extra, a, b in detours
            if extra <= _DETOUR_MIN
        )
        yield from (_differing(zones, way) for way in list(dict.fromkeys(ways))[:3])


def _differing(old: Stops, new: Stops) -> Stretch:
    """Without what the two have in common at either end, but for one zone."""
    old, new, head, tail = (_END, *old, _END), (_END, *new, _END), 0, 0
    while old[head + 1 : head + 2] == new[head + 1 : head + 2] and head + 2 < min(len(old), len(new)):
        head += 1
    while old[-tail - 2] == new[-tail - 2] and head + tail + 2 < min(len(old), len(new)):
        tail += 1
    return Stretch(old[head : len(old) - tail], new[head : len(new) - tail])
