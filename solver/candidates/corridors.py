"""Corridors: strips of the web that are narrow enough for a ZDD, and together cover every zone."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats, Ints
from ..problem.problem import Rules
from .order import narrow_order
from .reach import link_graph

_ZONES = 24
_EFFORT = 30_000
"""Graphillion builds a corridor of this effort in some hundredths of a second."""


def corridor_links(rules: Rules, spine: Sequence[int]) -> list[int]:
    """The ordered links of the widest strip along some zones that is still quick to build."""
    spine = list(dict.fromkeys(spine))
    extra = _widening(
        rules, spine, max(_ZONES - len(spine), len(spine) // 2, rules.min_stops + 4 - len(spine))
    )
    while True:
        order = narrow_order(rules, spine + extra, beam=3)
        if order.effort <= _EFFORT or not extra:
            break
        extra = extra[: len(extra) * 2 // 3]
    if order.effort <= _EFFORT * 10:
        return order.links
    # The spine's own zones are too densely linked: only the way along it is left.
    steps = rules.link_between[spine[:-1], spine[1:]]
    return steps[steps >= 0].tolist()


def spines(rules: Rules) -> Iterator[list[int]]:
    """Long, direct ways between terminals within the limits, until two of them pass every zone that any can.

    They depend on the web and the limits alone, so every seed searches the same corridors.
    """
    zones = len(rules.starts)
    # Each link costs its largest share of any limit, so a way that costs 1 or less keeps them all.
    shares = np.maximum.reduce(
        [
            rules.link_km / rules.max_km,
            (rules.link_min + rules.dwell_min) / (rules.max_min + rules.dwell_min),
            np.full(len(rules.link_km), 1 / max(1, rules.max_stops - 1)),
        ]
    )
    far, before = dijkstra(link_graph(rules, shares), return_predecessors=True)
    rng, passes = np.random.default_rng(0), np.zeros(zones)
    hubs = np.flatnonzero(rules.on_every_route).tolist()
    for wanted in (1, 2):
        for zone in rng.permutation(zones).tolist():
            if passes[zone] < wanted and (spine := _spine(rules, [zone, *hubs], far, before, rng)):
                passes[spine] += 1
                yield spine


def _spine(rules: Rules, via: list[int], far: Floats, before: Ints, rng: np.random.Generator) -> list[int]:
    """A way from a start through the zones `via` to an end: of some drawn, one that fits and reaches far."""
    starts, ends = np.flatnonzero(rules.starts), np.flatnonzero(rules.ends)
    if rng.random() < 0.5 and len(via) > 1:
        starts, ends = ends, starts
    firsts, lasts = (
        rng.choice(near[: max(1, int((far[zone, near] <= 1).sum()))], 200)
        for zone, terminals in ((via[0], starts), (via[-1], ends))
        for near in [terminals[np.argsort(far[zone, terminals], kind="stable")]]
    )
    cost = far[via[0], firsts] + far[via[:-1], via[1:]].sum() + far[via[-1], lasts]
    if not np.isfinite(cost).any():
        return []
    merit = np.where(cost <= 1, 2 * np.minimum(far[firsts, lasts], 1) - cost, -1 - cost)
    best = int(np.argmax(merit))
    spine = [int(firsts[best])]
    for goal in (*via, int(lasts[best])):
        while spine[-1] != goal:
            spine.append(int(before[goal, spine[-1]]))
    return spine


def _widening(rules: Rules, spine: list[int], count: int) -> list[int]:
    """Zones to add, in order: nearest the spine first, and of those the ones that offer a way round."""
    taken = set(spine)
    added: list[int] = []
    waiting: list[tuple[int, int, float, int]] = []

    def offer_neighbours(zone: int, ring: int) -> None:
        for place in range(rules.first[zone], rules.first[zone + 1]):
            other = int(rules.neighbour[place])
            if other not in taken:
                ties = sum(
                    one in taken
                    for one in rules.neighbour[rules.first[other] : rules.first[other + 1]].tolist()
                )
                heapq.heappush(
                    waiting, (ring, -min(ties, 2), rules.link_min[rules.neighbour_link[place]], other)
                )

    for zone in spine:
        offer_neighbours(zone, 1)
    while waiting and len(added) < count:
        ring, _, _, zone = heapq.heappop(waiting)
        if zone not in taken:
            taken.add(zone)
            added.append(zone)
            offer_neighbours(zone, ring + 1)
    return added
