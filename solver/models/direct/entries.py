"""Routes as the columns of a sparse matrix: their shares on the tiers, their zones, and their odd sets."""

from __future__ import annotations

from typing import NamedTuple

from ...base.arrays import Floats, Ints
from ...candidates.model import Routes
from ...kernels.compiling import kernel
from ...problem.problem import Rules
from .choice import share
from .riders import Tiers, time_route


class Sets(NamedTuple):
    """Zone `z` is in the sets `number[first[z]:first[z + 1]]`."""

    first: Ints
    number: Ints
    odd_for: Ints
    """Scratch space: the route that has had an odd number of stops in each set so far, or -1."""


class Entries(NamedTuple):
    """By compressed columns. A zone has a 1, and a set has a 1 for every other stop in it, from the first."""

    first: Ints
    row: Ints
    share: Floats
    route_min: Floats


@kernel
def list_entries(
    rules: Rules, tiers: Tiers, sets: Sets, routes: Routes, clock_min: Floats, out: Entries
) -> None:
    count, first_zone = 0, len(tiers.trips)
    for route, size in enumerate(routes.sizes):
        stops = routes.stops[route]
        out.route_min[route] = time_route(rules, stops, size, clock_min)
        for last, zone in enumerate(stops[:size]):
            out.row[count], out.share[count] = first_zone + zone, 1.0
            count += 1
            for number in sets.number[sets.first[zone] : sets.first[zone + 1]]:
                odd = sets.odd_for[number] != route
                out.row[count], out.share[count] = first_zone + len(rules.starts) + number, 1.0
                sets.odd_for[number], count = route if odd else -1, count + odd
            for at in range(last):
                pair = tiers.pair[zone, stops[at]]
                own = share(tiers.curve, clock_min[last] - clock_min[at] - tiers.dwell_min)
                if pair >= 0 and own > 0:
                    for tier in range(tiers.first[pair], tiers.first[pair + 1]):
                        out.row[count], out.share[count] = tier, own
                        count += 1
        out.first[route + 1] = count
