"""The ZDD of the plain routes, to list and to draw from.

It holds every shape, whatever its length, since a cut by minutes would multiply its nodes many times over.
The limits on a route apply as routes come out of it. A listing skips branches that are all too long.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints
from ..problem.problem import Problem
from ..problem.run import Run
from .build import ANYWHERE, Through
from .chains import Chains, chains_of, main_first, turning_zones
from .model import Routes
from .order import Order, narrow_order
from .plain import MOST_SPURS, Form, assemble, form_of
from .source import built_within
from .zdd import EMPTY, Zdd, draw_links, link_shares, list_links, listing, most_links, route_counts

_EFFORT = 2_000_000
"""Of an order of the chains. Graphillion takes some seconds for it, and gives under 100,000 nodes."""
_MOST_CHAINS, _THINNING = 400, 0.88
_BATCH = 20_000
_last_built: dict[str, Zdd] = {}
"""Studies plan one web many times."""


@dataclass(frozen=True, eq=False)
class Shapes:
    """The ZDD's "links" are the pieces of `chains`."""

    zdd: Zdd
    chains: Chains
    form: Form
    share: float
    """Of the chains that a bus can reach, those that it was built on."""

    @cached_property
    def minutes(self) -> Floats:
        return np.append(self.chains.minutes, 0.0)

    def favouring(self, share: float) -> Floats:
        """Logarithms of weights, with which the mean draw takes at most this share of the longest trip."""
        for per_min in (0, *np.geomspace(0.01, 2, 24)):
            logs = -per_min * self.minutes
            if self.shares(logs)[1] @ self.minutes <= share * self.form.longest_trip_min:
                break
        return logs

    def shares(self, logs: Floats) -> tuple[float, Floats]:
        """The sum of all shapes' weights, and the chance that a draw takes each piece."""
        weights = np.exp(logs)
        counts = route_counts(self.zdd, weights)
        return counts[self.zdd.root], link_shares(self.zdd, weights, counts)

    def draw(self, count: int, seed: int, weights: Floats) -> tuple[Routes, Ints]:
        """Those of so many draws that keep the limits, and their pieces, with -1 for none."""
        pieces, counts = self._room(count)
        draw_links(self.zdd, route_counts(self.zdd, weights), seed, pieces, counts)
        routes, valid = self._routes(pieces, counts)
        return routes, pieces[valid]

    def batches(self, costs: Floats | None = None, limit: float = 0.0) -> Iterator[Routes]:
        """Every route within the limits whose pieces' costs add up to no more than this one."""
        longest = self.form.longest_trip_min + self.form.rules.dwell_min + 1e-6
        both = np.array([self.minutes, 0 * self.minutes if costs is None else costs])
        state, (pieces, counts) = listing(self.zdd, both, (longest, limit)), self._room(_BATCH)
        while state.later[0, 0]:
            listed = list_links(self.zdd, state, pieces, counts)
            yield self._routes(pieces[:listed], counts[:listed])[0]

    def listed(self, most: int, costs: Floats | None = None, limit: float = 0.0) -> list[Routes] | None:
        """The `batches`, unless they hold more than `most` routes, or take too long to find."""
        found: list[Routes] = []
        for batch in self.batches(costs, limit):
            found.append(batch)
            if count_of(found) > most or len(found) > 2 + 4 * most / _BATCH:
                return None
        return found

    def nearest(self, route: Sequence[int], about: int) -> list[Routes]:
        """All routes that differ from one in at most some number of pieces, which `about` settles."""
        own = self.chains.taken_by(route)
        costs, found = np.append(1.0 - 2 * own, 0.0), list[Routes]()
        for apart in range(2, own.sum() + self._width + 1, 2):
            if (more := self.listed(3 * about, costs, apart - own.sum())) is None:
                break
            found = more
            if 2 * count_of(found) > about:
                break
        return found

    @cached_property
    def _width(self) -> int:
        return most_links(self.zdd) + 1

    @cached_property
    def _most_stops(self) -> int:
        quickest = np.sort(np.repeat(self.form.rules.link_min + self.form.rules.dwell_min, 4))
        longest = self.form.longest_trip_min + self.form.rules.dwell_min
        return min(self.form.most_stops, int(np.searchsorted(quickest.cumsum(), longest)) + 2)

    def _room(self, count: int) -> Routes:
        return Routes(np.full((count, self._width), -1, np.int32), np.zeros(count, np.int32))

    def _routes(self, pieces: Ints, counts: Ints) -> tuple[Routes, Ints]:
        stops, sizes = np.empty((len(counts), self._most_stops), np.int32), np.zeros(len(counts), np.int32)
        assemble(self.form, pieces, counts, np.zeros((4, 4 * len(self.form.turning)), np.int32), stops, sizes)
        valid = np.flatnonzero(sizes)
        return Routes(np.ascontiguousarray(stops[valid, : sizes.max(initial=1)]), sizes[valid]), valid


def count_of(batches: Iterable[Routes]) -> int:
    return sum(len(batch.sizes) for batch in batches)


def shapes_of(run: Run, including: Sequence[Sequence[int]] = (), through: Through = ANYWHERE) -> Shapes:
    """On the whole web, or on as many of its main chains as fit. Those of the routes `including` come first.

    How many is settled by an estimate and not by the clock, so that it is the same on every run. The ZDD is
    empty if the run ends first.
    """
    problem = run.problem
    chains = chains_of(problem)
    request = _request(problem, chains, through)
    wanted = [some[0] for some in request["through"] if some]
    wanted += [piece for route in including for piece in np.flatnonzero(chains.taken_by(route)).tolist()]
    main = main_first(problem, chains, wanted, _MOST_CHAINS)
    reachable = len(main) if len(main) < _MOST_CHAINS else int(chains.usable[: chains.first_spur].sum())
    effort, zdd = _EFFORT * min(1.0, problem.settings.memory_mb / 1024), EMPTY
    while len(main) and not run.over():
        order = _ordered(problem, chains, main, effort)
        if order.effort <= effort:
            if (key := json.dumps([request, order.links])) not in _last_built:
                built = built_within(run, request, [order.links], run.seconds_left())
                _last_built.clear()
                _last_built.update(zip([key], (one.zdd for one in built)))
            if key in _last_built:
                zdd = _last_built[key]
                break
            effort /= 4
        main = main[: int(len(main) * _THINNING)]
    return Shapes(zdd, chains, form_of(problem, chains), len(main) / reachable if reachable else 1.0)


def _ordered(problem: Problem, chains: Chains, some: Ints, wanted: float) -> Order:
    """The chains in a narrow order, with each spur after the first that comes to its base."""
    between = np.full((problem.web.zone_count,) * 2, -1, np.int32)
    for chain in some:
        first, *_, last = chains.zones[chain]
        between[first, last] = between[last, first] = chain
    zone, neighbour = np.nonzero(between >= 0)
    first_neighbour = np.searchsorted(zone, np.arange(len(between) + 1))
    rules = problem.rules._replace(first=first_neighbour, neighbour=neighbour, link_between=between)
    order = narrow_order(rules, zone.tolist(), beam=4)
    if wanted / 10 < order.effort < wanted * 10:
        order = min(order, narrow_order(rules, zone.tolist(), beam=40), key=lambda one: one.effort)
    spurs, pieces = [spur for spur in range(chains.first_spur, len(chains.zones)) if chains.usable[spur]], []
    for chain in order.links:
        here = [spur for spur in spurs if chains.zones[spur][0] in chains.zones[chain]]
        pieces += [chain, *here]
        spurs = [spur for spur in spurs if spur not in here]
    return Order(pieces, order.effort)


def _request(problem: Problem, chains: Chains, through: Through) -> dict[str, Any]:
    web, first_spur = problem.web, chains.first_spur
    at: list[list[int]] = [[] for _ in range(web.zone_count)]
    for piece, zones in enumerate(chains.zones):
        for zone in zones[piece >= first_spur :]:
            at[zone].append(piece)
    return {
        "link_ends": [
            (zones[0], zones[-1]) if piece < first_spur else (-2 * piece - 1, -2 * piece - 2)
            for piece, zones in enumerate(chains.zones)
        ],
        "termini": problem.interchanges,
        "turning": np.flatnonzero(turning_zones(problem)).tolist(),
        "most_spurs": MOST_SPURS,
        "spurs": [
            (
                spur,
                [one for one in at[base] if one < first_spur],
                sorted({one for zone in rest for one in at[zone]}),
            )
            for spur, (base, *rest) in enumerate(chains.zones[first_spur:], first_spur)
        ],
        "through": [
            *(at[zone] for zone in through.zones),
            *(
                [piece for piece, zones in enumerate(chains.zones) if link in web.links_of(zones)]
                for link in through.links
            ),
        ],
    }
