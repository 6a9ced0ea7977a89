"""The limits on a simple path, restated for kernels. They are tested against `limits.route_violations`."""

from __future__ import annotations

from ..base.arrays import Ints
from ..kernels.annealing import below, inlined, place_of
from .problem import Rules


@inlined
def joins_terminals(rules: Rules, first: int, last: int) -> bool:
    return (rules.starts[first] and rules.ends[last]) or (rules.starts[last] and rules.ends[first])


@inlined
def longest_prefix(rules: Rules, stops: Ints, size: int) -> tuple[int, float]:
    """How many of the first stops keep the upper limits, and their km. None do if a link is missing."""
    size, km, minutes = min(size, rules.max_stops), 0.0, -rules.dwell_min
    for at in range(1, size):
        link = rules.link_between[stops[at - 1], stops[at]]
        if link < 0:
            return 0, 0.0
        minutes += rules.link_min[link] + rules.dwell_min
        if km + rules.link_km[link] > rules.max_km or minutes > rules.max_min:
            return at, km
        km += rules.link_km[link]
    return size, km


@inlined
def is_candidate(rules: Rules, hubs: int, stops: Ints, size: int) -> bool:
    """Whether the stops keep every limit on a route; `hubs` counts `rules.on_every_route`."""
    if size < rules.min_stops or not joins_terminals(rules, stops[0], stops[size - 1]):
        return False
    # The cheapest tests come first: under a required place, most trials fail here.
    for at in range(size if hubs else 0):
        hubs -= rules.on_every_route[stops[at]]
    if hubs:
        return False
    kept, km = longest_prefix(rules, stops, size)
    if kept < size or km < rules.min_km:
        return False
    at = 1
    while at < size and place_of(stops, at, stops[at]) < 0:
        at += 1
    return at == size


@inlined
def any_neighbour(rules: Rules, zone: int, stream: Ints) -> int:
    """A random neighbour over a usable link; the zone itself if it has none."""
    count = rules.first[zone + 1] - rules.first[zone]
    return rules.neighbour[rules.first[zone] + below(stream, count)] if count else zone
