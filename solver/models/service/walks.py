"""Build and change one walk on the web. `measure` then says whether it keeps the limits on a route.

A walk starts at an interchange. If it ends there too it is a circuit; otherwise it is driven out and back.
Each function writes a walk into `out` and returns its size.
"""

from __future__ import annotations

from typing import NamedTuple

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import append, below, copy_stops, inlined, kernel, uniform
from ...problem.problem import Rules

LONGEST_RUN_ON = 50


class Streets(NamedTuple):
    """The web as walks need it. `rules` holds the usable links; the limits that differ for walks are here."""

    rules: Rules
    one_way: Ints
    turning: Bools
    link_worth: Floats
    """As `Calls.hop_worth`."""
    chord_km: Floats
    """The straight line between each link's zones."""
    toward: Ints
    """Shape (2, zones, zones): the next zone on the quickest way, or below 0. Table 1 is two-way only."""
    minutes: Floats
    """Shape (zones, zones): the time of the quickest way."""
    nearest: Ints
    """For each zone, the zones that are quickest to reach from it, in that order."""
    served: Ints
    """The zones that a bus can reach from the centre."""
    interchanges: Ints
    longest_circuit_min: float
    longest_trip_min: float
    most_stops: int


@inlined
def is_circuit(stops: Ints, size: int) -> bool:
    return size > 2 and stops[0] == stops[size - 1]


@kernel
def measure(streets: Streets, stops: Ints, size: int, taken: Bools) -> tuple[float, float, float]:
    """The minutes, km and straight km of one trip; the minutes are -1 if the walk breaks a limit.

    `taken` has a place for each link and direction, and is all False before and after.
    """
    rules, circuit = streets.rules, is_circuit(stops, size)
    if not rules.min_stops <= size <= streets.most_stops:
        return -1.0, 0.0, 0.0
    first, last = stops[0], stops[size - 1]
    valid = (rules.starts[first] and rules.ends[last]) or (rules.starts[last] and rules.ends[first])
    valid &= circuit or streets.turning[last]
    minutes, km, chord_km, steps = -rules.dwell_min, 0.0, 0.0, 0
    while valid and steps < size - 1:
        link = rules.link_between[stops[steps], stops[steps + 1]]
        against = int(rules.link_ends[link, 0] != stops[steps])
        valid = link >= 0 and not taken[2 * link + against]
        valid &= streets.one_way[link] == 0 or (circuit and streets.one_way[link] == 1 - 2 * against)
        valid &= steps == 0 or stops[steps - 1] != stops[steps + 1] or streets.turning[stops[steps]]
        if valid:
            taken[2 * link + against] = True
            km += rules.link_km[link]
            chord_km += streets.chord_km[link]
            minutes += rules.link_min[link] + rules.dwell_min
            steps += 1
    for step in range(steps):
        link = rules.link_between[stops[step], stops[step + 1]]
        taken[2 * link] = taken[2 * link + 1] = False
    valid &= minutes <= (streets.longest_circuit_min if circuit else streets.longest_trip_min)
    return (minutes if valid and rules.min_km <= km <= rules.max_km else -1.0), km, chord_km


@kernel
def run_on(streets: Streets, out: Ints, size: int) -> int:
    """Go straight on, if need be, to the next stop where a bus can turn round."""
    rules = streets.rules
    for _ in range(LONGEST_RUN_ON):
        zone = out[size - 1]
        if size < 2 or streets.turning[zone] or rules.first[zone + 1] - rules.first[zone] < 2:
            break
        onward = rules.neighbour[rules.first[zone]]
        out[size] = rules.neighbour[rules.first[zone] + 1] if onward == out[size - 2] else onward
        size += 1
    return size


@kernel
def drive(streets: Streets, two_way: bool, out: Ints, size: int, goal: int, straighten: bool) -> int:
    """Go on to a zone by the quickest way, if any. With `straighten`, cut out a turn at the start."""
    toward = streets.toward[1 if two_way else 0]
    if not straighten and size > 1 and toward[out[size - 1], goal] == out[size - 2]:
        size = run_on(streets, out, size)
    while toward[out[size - 1], goal] >= 0:
        zone = toward[out[size - 1], goal]
        straighten = straighten and size > 1 and out[size - 2] == zone
        out[size] = zone
        size += -1 if straighten else 1
    return size


@kernel
def rejoin(streets: Streets, two_way: bool, out: Ints, size: int, stops: Ints, first: int, last: int) -> int:
    """Go on to `stops[first]`, and follow the stops to `last`, in either direction."""
    reached, step = drive(streets, two_way, out, size, stops[first], False), 1 if last >= first else -1
    # A way that arrives along the stops that follow joins them sooner.
    while reached > size and first != last and out[reached - 2] == stops[first + step]:
        reached, first = reached - 1, first + step
    return reached if first == last else append(out, reached, stops, first + step, last)


@inlined
def as_circuit(stops: Ints, size: int, out: Ints) -> int:
    """The whole of one run."""
    copy_stops(stops, size, out)
    return size if is_circuit(stops, size) else append(out, size, stops, size - 2, 0)


@inlined
def simplest(stops: Ints, size: int) -> int:
    """A circuit that comes back the way it went is a route out and back."""
    for at in range(size // 2):
        if stops[at] != stops[size - 1 - at]:
            return size
    return (size + 1) // 2


@inlined
def nearby(streets: Streets, zone: int, stream: Ints) -> int:
    """Mostly a zone close by, and now and then any."""
    if uniform(stream) < 0.1:
        return streets.served[below(stream, len(streets.served))]
    return streets.nearest[zone, int(streets.nearest.shape[1] * uniform(stream) ** 2.5)]


@inlined
def closest_call(streets: Streets, stops: Ints, size: int, zone: int, stream: Ints) -> int:
    """Where a walk comes closest to a zone; of several such calls, any."""
    best, least = 0, 1e30
    for at in range(size):
        minutes = streets.minutes[stops[at], zone]
        if minutes < least or (minutes == least and uniform(stream) < 0.5):
            best, least = at, minutes
    return best


@inlined
def stretch(stops: Ints, size: int, stream: Ints) -> tuple[int, int]:
    """Two calls in order, mostly close together; often the two ends of a spur or a loop."""
    first = below(stream, size)
    if uniform(stream) < 0.3:
        for last in range(first + 2, size):
            if stops[last] == stops[first]:
                return first, last
    return first, min(size - 1, first + int(size * uniform(stream) ** 3) + below(stream, 3))


@kernel
def divert(streets: Streets, stops: Ints, size: int, first: int, last: int, via: int, out: Ints) -> int:
    """Replace what lies between two calls by the quickest way, through the zone `via` unless that is -1."""
    two_way, filled = not is_circuit(stops, size), copy_stops(stops, first + 1, out)
    if via >= 0:
        filled = drive(streets, two_way, out, filled, via, True)
    if two_way and last == size - 1:
        return run_on(streets, out, filled)
    return rejoin(streets, two_way, out, filled, stops, last, size - 1)


@kernel
def vary(streets: Streets, stops: Ints, size: int, spare: Ints, out: Ints, stream: Ints) -> int:
    """One random change: a short cut, a detour or spur, a new end, a part reversed, or the other shape."""
    choice, circuit = uniform(stream), is_circuit(stops, size)
    if circuit and choice < 0.04:
        return append(out, 0, stops, size - 1, 0)
    if circuit and choice < 0.08:
        far = 1 + below(stream, size - 2)
        return append(out, 0, stops, 0 if uniform(stream) < 0.5 else size - 1, far)
    if not circuit and choice < 0.3:
        stops, size, circuit = spare, as_circuit(stops, size, spare), True
    first, last = stretch(stops, size, stream)
    choice = uniform(stream)
    if not circuit and choice > 0.6:
        first, last = size - 1 - int((size - 1) * uniform(stream) ** 3), size - 1
    if choice < 0.08 and last > first + 1:
        filled = rejoin(
            streets, not circuit, out, copy_stops(stops, first + 1, out), stops, last - 1, first + 1
        )
        return rejoin(streets, not circuit, out, filled, stops, last, size - 1)
    via = nearby(streets, stops[first + below(stream, last - first + 1)], stream)
    return divert(streets, stops, size, first, last, -1 if uniform(stream) < 0.3 else via, out)


@kernel
def take_in(streets: Streets, stops: Ints, size: int, zone: int, out: Ints, stream: Ints) -> int:
    """Make a walk pass a zone, leaving it near where it comes closest."""
    at = closest_call(streets, stops, size, zone, stream)
    first = max(0, at - int(size * uniform(stream) ** 6))
    last = min(size - 1, at + int(size * uniform(stream) ** 6))
    return divert(streets, stops, size, first, last, zone, out)


@kernel
def invent(streets: Streets, zone: int, out: Ints, stream: Ints) -> int:
    """A new walk to a zone: out and back, or round by another zone."""
    out[0] = streets.interchanges[below(stream, len(streets.interchanges))]
    two_way = uniform(stream) < 0.4
    size = drive(streets, two_way, out, 1, zone, False)
    if two_way:
        return run_on(streets, out, size)
    size = drive(streets, False, out, size, nearby(streets, nearby(streets, zone, stream), stream), False)
    return drive(streets, False, out, size, out[0], False)
