"""The web as plain routes take it: chains of stops from junction to junction, and short spurs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints
from ..problem.problem import Problem
from ..web.model import Stops
from ..web.walking import nearest_zones

SPUR_MIN = 5.0
"""The longest spur, one way."""


class Chains(NamedTuple):
    """The pieces that routes are made of: first the chains, then the spurs, each from its base to its tip.

    They depend on the web alone, so forbidding a link only takes routes away.
    """

    zones: tuple[Stops, ...]
    first_spur: int
    minutes: Floats
    usable: Bools

    def taken_by(self, route: Sequence[int]) -> Bools:
        """The pieces of a plain route."""
        steps, taken = {*pairwise(route), *pairwise(route[::-1])}, np.zeros(len(self.zones), bool)
        turns = {(a, b) for a, b, c in zip(route, route[1:], route[2:]) if a == c}
        for piece in reversed(range(len(self.zones))):
            zones = self.zones[piece]
            if zones[-2:] in (turns if piece >= self.first_spur else steps):
                taken[piece] = True
                steps -= {*pairwise(zones), *pairwise(zones[::-1])}
        return taken


def turning_zones(problem: Problem) -> Bools:
    web = problem.web
    turning = np.ones(web.zone_count, bool) if web.turning is None else np.array(web.turning, bool)
    turning[list(problem.interchanges)] = True
    return turning


def chains_of(problem: Problem) -> Chains:
    """A junction is a zone where links meet or end, or where a bus can turn."""
    web, turning = problem.web, turning_zones(problem)
    around = [np.flatnonzero(row >= 0).tolist() for row in web.link_between]
    forks = np.array([len(others) != 2 for others in around])

    def ways_from(zone: int, ends: Bools) -> Iterator[Stops]:
        for onward in around[zone]:
            way = [zone, onward]
            while not ends[way[-1]] and way[-1] != zone:
                way.append(sum(around[way[-1]]) - way[-2])
            yield tuple(way)

    junctions = forks | turning
    found = {
        min(way, way[::-1]) for zone in np.flatnonzero(junctions) for way in ways_from(int(zone), junctions)
    }
    # Graphillion takes neither two edges between one pair of vertices, nor one from a vertex to itself.
    chains: dict[frozenset[int], Stops] = {}
    waiting = sorted(found, key=lambda way: (-len(way), way))
    while waiting:
        way = waiting.pop()
        if way[0] == way[-1] or frozenset((way[0], way[-1])) in chains:
            waiting += [way[1:], way[:2]]
        else:
            chains[frozenset((way[0], way[-1]))] = way

    tips = {zone for zone, others in enumerate(around) if len(others) == 1}
    tips.update(nearest_zones(web, web.places.points).tolist() if web.places and web.places.names else ())
    spurs = [
        way[::-1]
        for tip in sorted(tips)
        for way in ways_from(tip, forks)
        if turning[tip] and way[-1] != tip and len(around[way[-1]]) > 2
        if set(way).isdisjoint(problem.interchanges) and problem.clock_min(way)[-1] <= SPUR_MIN
    ]
    zones = (*chains.values(), *spurs)
    minutes = np.array([problem.clock_min(way)[-1] for way in zones])
    minutes[len(chains) :] *= 2
    usable = np.array([problem.usable[web.links_of(way)].all() for way in zones], bool)
    return Chains(zones, len(chains), minutes, usable)


def main_first(problem: Problem, chains: Chains, wanted: Sequence[int], most: int) -> Ints:
    """Up to about `most` usable chains that a bus can reach, in an order in which any first few are joined.

    After the `wanted` ones, the next is always that with the most people furthest from those before it. Each
    comes with the quickest way to it.
    """
    web, arcs, ways = problem.web, problem.arcs, chains.zones[: chains.first_spur]
    away, before, _ = dijkstra(arcs, False, problem.interchanges, True, min_only=True)
    chain_of = {
        step: chain for chain, way in enumerate(ways) for step in (*pairwise(way), *pairwise(way[::-1]))
    }
    people = np.nan_to_num(web.population)
    people = people + (people.mean() or 1.0) / 10
    ends = np.array([(way[0], way[-1]) for way in ways], int).reshape(-1, 2)
    weight = np.array([people[list(way)].sum() - people[[way[0], way[-1]]].mean() for way in ways])
    left = chains.usable[: len(ways)] & np.isfinite(away[ends[:, 0]])
    order: list[int] = []
    waiting = [chain for chain in wanted if chain < len(ways)][::-1]
    while left.any() and (waiting or len(order) < most):
        merit = weight * (np.nan_to_num(away, posinf=0)[ends].min(axis=1) + chains.minutes[: len(ways)])
        taken = [waiting.pop() if waiting else int(np.where(left, merit, -1).argmax())]
        zone = min(ends[taken[0]], key=away.__getitem__)
        while away[zone] and before[zone] >= 0:
            taken.append(chain_of[zone, before[zone]])
            zone = before[zone]
        if new := [chain for chain in dict.fromkeys(taken[::-1]) if left[chain]]:
            order += new
            left[new] = False
            away = np.minimum(away, dijkstra(arcs, False, ends[new].ravel(), min_only=True))
    return np.array(order, int)
