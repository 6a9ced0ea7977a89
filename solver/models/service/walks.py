"""Change the open form of a plain route. `make_plain` then mends the walk, or turns it down.

Each function writes a walk into `out` and returns its size.
"""

from __future__ import annotations

from typing import NamedTuple

from ...base.arrays import Floats, Ints
from ...candidates.plain import Form
from ...kernels.annealing import append, below, copy_stops, inlined, kernel, uniform

LONGEST_RUN_ON = 50


class Streets(NamedTuple):
    """The web as moves need it."""

    form: Form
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


@kernel
def run_on(streets: Streets, out: Ints, size: int) -> int:
    """Go straight on, if need be, to the next stop where a bus can turn round."""
    rules = streets.form.rules
    for _ in range(LONGEST_RUN_ON):
        zone = out[size - 1]
        if size < 2 or streets.form.turning[zone] or rules.first[zone + 1] - rules.first[zone] < 2:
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
def divert(
    streets: Streets, stops: Ints, size: int, loop: bool, first: int, last: int, via: int, out: Ints
) -> int:
    """Replace what lies between two calls by the quickest way, through the zone `via` unless that is -1."""
    filled = copy_stops(stops, first + 1, out)
    if via >= 0:
        filled = drive(streets, not loop, out, filled, via, True)
    if not loop and last == size - 1:
        return run_on(streets, out, filled)
    return rejoin(streets, not loop, out, filled, stops, last, size - 1)


@kernel
def vary(streets: Streets, stops: Ints, size: int, loop: bool, out: Ints, stream: Ints) -> int:
    """One random change: a short cut, a detour or spur, a new end, or a new way back to close a loop."""
    choice = uniform(stream)
    first, last = stretch(stops, size, stream)
    if choice < 0.35:
        first, last = size - 1 - int((size - 1) * uniform(stream) ** 3), size - 1
        loop = False
    via = nearby(streets, stops[first + below(stream, last - first + 1)], stream)
    filled = divert(streets, stops, size, loop, first, last, -1 if uniform(stream) < 0.3 else via, out)
    return (
        drive(streets, False, out, filled, stops[below(stream, first + 1)], False)
        if choice < 0.15
        else filled
    )


@kernel
def take_in(streets: Streets, stops: Ints, size: int, loop: bool, zone: int, out: Ints, stream: Ints) -> int:
    """Make a walk pass a zone, leaving it near where it comes closest."""
    at = closest_call(streets, stops, size, zone, stream)
    first = max(0, at - int(size * uniform(stream) ** 4))
    last = min(size - 1, at + int(size * uniform(stream) ** 4))
    return divert(streets, stops, size, loop, first, last, zone, out)
