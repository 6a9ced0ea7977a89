"""Plain routes, as kernels: make one from a walk or from its pieces, and hold it to the limits.

A plain route starts at an interchange. It is a line, driven out and back, or a loop, on a stem or not, and it
has at most two spurs. Its *open* form is the line, or the stem and once round the loop.
"""

from __future__ import annotations

import math
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Ints
from ..kernels.annealing import append, inlined, kernel, reverse
from ..problem.problem import Problem, Rules
from .chains import Chains, turning_zones

MOST_SPURS = 2
LONG_LOOP_MIN = 20.0
"""A loop that takes this long, without its stem, has half its runs each way."""
_MOST_CALLS = 1000


class Form(NamedTuple):
    """The shapes and limits of plain routes. `rules` holds the usable links."""

    rules: Rules
    one_way: Ints
    turning: Bools
    interchanges: Ints
    spur_links: Ints
    """Shape (links, 2): the links of the spur that ends with this link at its first zone, or its second."""
    longest_circuit_min: float
    longest_trip_min: float
    most_stops: int
    first: Ints
    zones: Ints
    """Piece `i` of the `Chains` is `zones[first[i]:first[i + 1]]`."""
    first_spur: int


def form_of(problem: Problem, chains: Chains) -> Form:
    web, settings = problem.web, problem.settings
    spur_links = np.zeros((len(web.links), 2), np.int32)
    for spur in chains.zones[chains.first_spur :]:
        link = web.link_between[spur[-2:]]
        spur_links[link, int(web.links[link, 1] == spur[-1])] = len(spur) - 1
    return Form(
        rules=problem.rules,
        one_way=np.array(web.directions, np.int8),
        turning=turning_zones(problem),
        interchanges=np.array(problem.interchanges, np.int32),
        spur_links=spur_links,
        longest_circuit_min=float(
            min(problem.max_trip_min, settings.work_min if settings.break_min else math.inf)
        ),
        longest_trip_min=float(problem.max_trip_min),
        most_stops=min(settings.max_stops or _MOST_CALLS, 4 * web.zone_count),
        first=np.array([0, *accumulate(map(len, chains.zones))], np.int32),
        zones=np.array([zone for piece in chains.zones for zone in piece], np.int32),
        first_spur=chains.first_spur,
    )


@inlined
def is_circuit(stops: Ints, size: int) -> bool:
    return size > 2 and stops[0] == stops[size - 1]


@inlined
def opened(stops: Ints, size: int) -> int:
    """The size of a route's open form."""
    stem = 0
    while is_circuit(stops, size) and 2 * stem + 2 < size and stops[stem + 1] == stops[size - 2 - stem]:
        stem += 1
    return size - stem


@kernel
def make_plain(form: Form, walk: Ints, size: int, eager: bool, place: Ints, out: Ints) -> int:
    """Write the plain route that a walk comes to, and return its size; 0 if there is none.

    Where the walk comes back to a stop, other than from a spur, what lies between is cut out. But at its end,
    or at once if `eager`, that closes the loop. `place` is room for a number for each zone, and holds where a
    zone is in `out`: as -1 less that, for a zone in a spur.
    """
    rules, filled, at, closed = form.rules, 0, 0, False
    while at < size and not closed:
        zone, was = walk[at], place[walk[at]]
        seen = max(was, -1 - was) < filled and out[max(was, -1 - was)] == zone
        at += 1
        if not seen:
            place[zone], out[filled] = filled, zone
            filled += 1
            continue
        tip = out[filled - 1]
        link = rules.link_between[zone, tip]
        if was < 0 or link < 0:
            return 0
        spur = form.spur_links[link, int(rules.link_ends[link, 1] == tip)] if was == filled - 2 else 0
        if spur and spur < filled and at + spur <= size and walk[at + spur - 2] == out[filled - 1 - spur]:
            for back in range(filled - spur, filled):
                place[out[back]] = -1 - back
            filled, at = append(out, filled, out, filled - 2, filled - 1 - spur), at + spur - 1
            place[out[filled - 1]] = filled - 1
        elif (eager or at == size) and out[was + 1] != tip:
            filled, closed = append(out, filled, out, was, 0), True
        else:
            filled = was + 1
    spurs = 0
    for at in range(1, opened(out, filled) - 1):
        spurs += out[at - 1] == out[at + 1]
    ends_in_spur = not closed and filled > 1 and place[out[filled - 2]] < 0
    return 0 if spurs > MOST_SPURS or ends_in_spur else filled


@kernel
def measure(form: Form, stops: Ints, size: int) -> tuple[float, float, bool]:
    """The minutes and km of one trip, and whether it runs both ways round. -1 minutes beyond a limit."""
    rules, circuit = form.rules, is_circuit(stops, size)
    if not rules.min_stops <= size <= form.most_stops:
        return -1.0, 0.0, False
    first, last, stem = stops[0], stops[size - 1], size - opened(stops, size)
    valid = (rules.starts[first] and rules.ends[last]) or (rules.starts[last] and rules.ends[first])
    minutes, loop_min, km, two_way = -rules.dwell_min, 0.0, 0.0, True
    for at in range(size - 1):
        link = rules.link_between[stops[at], stops[at + 1]]
        valid &= link >= 0 and form.one_way[link] != (-1 if rules.link_ends[link, 0] == stops[at] else 1)
        two_way &= form.one_way[link] == 0
        km += rules.link_km[link]
        minutes += rules.link_min[link] + rules.dwell_min
        loop_min += (rules.link_min[link] + rules.dwell_min) * (stem <= at < size - 1 - stem)
    valid &= circuit or (two_way and form.turning[last])
    valid &= minutes <= (form.longest_circuit_min if circuit else form.longest_trip_min)
    valid &= rules.min_km <= km <= rules.max_km
    return (minutes if valid else -1.0), km, circuit and two_way and loop_min >= LONG_LOOP_MIN


@kernel
def _trace(form: Form, pieces: Ints, count: int, degree: Ints, walk: Ints) -> int:
    """Follow some pieces from their terminus. `degree` is all 0 before and after; `pieces` is reordered."""
    first, zones, start, least = form.first, form.zones, 0, 3
    for step in (1, -1):
        for piece in pieces[:count]:
            if piece < form.first_spur:
                degree[zones[first[piece]]] += step
                degree[zones[first[piece + 1] - 1]] += step
        for hub in form.interchanges:
            if step == 1 and 0 < degree[hub] < least:
                start, least = hub, degree[hub]
    walk[0], size = start, 1
    for done in range(count):
        chosen, here = -1, walk[size - 1]
        for at in range(done, count):
            piece = pieces[at]
            if piece >= form.first_spur:
                chosen = at if zones[first[piece]] == here else chosen
            elif chosen < 0 and (zones[first[piece]] == here or zones[first[piece + 1] - 1] == here):
                chosen = at
        piece, pieces[chosen] = pieces[chosen], pieces[done]
        pieces[done], head, tail = piece, first[piece], first[piece + 1] - 1
        if zones[head] == here:
            size = append(walk, size, zones, head + 1, tail)
        if zones[head] != here or piece >= form.first_spur:
            size = append(walk, size, zones, tail - 1, head)
    return size


@kernel
def assemble(form: Form, pieces: Ints, counts: Ints, room: Ints, stops: Ints, sizes: Ints) -> None:
    """Turn each row of pieces into its route; of size 0 if that breaks a limit. `room` has 4 rows of 0s."""
    for row in range(len(counts)):
        out = room[3]
        size = make_plain(
            form, room[1], _trace(form, pieces[row], counts[row], room[0], room[1]), True, room[2], out
        )
        minutes = measure(form, out, size)[0]
        if minutes < 0 and is_circuit(out, size):
            reverse(out, size)
            minutes = measure(form, out, size)[0]
        sizes[row] = append(stops[row], 0, out, 0, size - 1) if minutes >= 0 else 0
