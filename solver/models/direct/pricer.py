"""Ask for the best-priced candidates of a problem."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats
from ...candidates.model import Routes
from ...candidates.reach import distances
from ...problem.problem import Rules
from ...web.model import Stops
from .data import ProblemData, unpacked
from .pricing import Best, Path, Prices, PriceTable, Reach, search_routes

ROUNDING = 1e-9
"""Taken off distances that prune, which were summed in another order than a route's own."""


class Priced(NamedTuple):
    listed: Routes
    """The best first, among all or among those from each zone."""
    top: float
    """No candidate has a higher price."""
    rest: float
    """No candidate that is not listed has a higher price."""

    @property
    def routes(self) -> list[Stops]:
        return unpacked(*self.listed)


def _ends(rules: Rules, clock_min: Floats) -> Bools:
    """Who searches which routes. Central zones go first, which leaves the outer ones little within reach."""
    order = np.argsort(np.argsort(np.nan_to_num(clock_min, posinf=0).sum(axis=1), kind="stable"))
    ends = rules.starts[:, None] & rules.ends
    return ends & ~(ends.T & (order[:, None] >= order))


def reach_of(rules: Rules) -> Reach:
    km, clock_min = distances(rules, rules.link_km), distances(rules, rules.link_min + rules.dwell_min)
    ends, hubs = _ends(rules, clock_min), np.flatnonzero(rules.on_every_route)
    return Reach(
        ends=ends,
        km_to_end=np.array([km[row].min(axis=0, initial=np.inf) for row in ends]) * (1 - ROUNDING),
        min_to_end=np.array([clock_min[row].min(axis=0, initial=np.inf) for row in ends]) * (1 - ROUNDING),
        km_to_hub=km[hubs] * (1 - ROUNDING),
        hubs=hubs,
    )


def _most_stops(rules: Rules) -> int:
    """No candidate has more, even on the shortest links."""
    km, minutes = (np.sort(steps).cumsum() * (1 - ROUNDING) for steps in (rules.link_km, rules.link_min))
    return min(rules.max_stops, 1 + int(((km <= rules.max_km) & (minutes <= rules.max_min)).sum()))


class Pricer:
    def __init__(self, data: ProblemData, halt: Bools) -> None:
        self.data, self.halt = data, halt
        self.rules = data.problem.rules
        self.reach, self.most_stops = reach_of(self.rules), _most_stops(self.rules)
        self._starts = np.flatnonzero(self.rules.starts).tolist()
        # A pair without demand is number -1, which comes to the extra tier at the end.
        self._first_tier = data.tiers.first[data.tiers.pair].astype(np.uint32)
        self._more = np.ones(len(data.tiers.trips) + 1, bool)
        self._more[data.tiers.first - 1] = False
        self.steps = 0
        """How many more steps the searches may take. The caller grants them; work is not measured by time."""
        self.exact_steps = np.inf
        """What one exact search takes, once that is known."""

    def good_routes(self, prices: Prices, floor: float, count: int) -> list[Stops]:
        """Up to `count` routes above `floor` from each zone, by a quick search that proves nothing."""
        priced = self._search(
            prices, [([start], self._heap(count, floor)) for start in self._starts], exact=False
        )
        return priced.routes if priced else []

    def best_by_start(self, prices: Prices, floor: float, count: int) -> Priced | None:
        """The `count` best routes above `floor` from each zone. None if the search was cut short."""
        return self._search(
            prices, [([start], self._heap(count, floor)) for start in self._starts], exact=True
        )

    def best(self, prices: Prices, floor: float, count: int) -> Priced | None:
        """The `count` best routes above `floor`. None if the search was cut short."""
        return self._search(prices, [(self._starts, self._heap(count, floor))], exact=True)

    def measure(self, steps: int) -> None:
        """Find `exact_steps`, if they are no more than these. Without demand, that is quick."""
        pricer = Pricer(self.data.without_demand(), self.halt)
        pricer.steps = steps
        if pricer.best(Prices(np.zeros(0), np.zeros(len(self.rules.starts)), 0.0), 1.0, 1):
            self.exact_steps = steps - pricer.steps

    def _heap(self, count: int, floor: float) -> Best:
        stops = np.zeros((count, self.most_stops), np.int32)
        return Best(np.full(count, floor), np.arange(count), stops, np.zeros(count, np.int32))

    def _search(self, prices: Prices, parts: list[tuple[list[int], Best]], exact: bool) -> Priced | None:
        zones, tiers = len(self.rules.starts), self.data.tiers
        trips, share = np.append(tiers.trips, 0.0), np.append(prices.share, 0.0)
        table = PriceTable(
            self._first_tier, trips, share, self._more, prices.zone, prices.minute, tiers.curve
        )
        (stops, depth_of), (km, clock_min, price) = np.zeros((2, zones), np.uint32), np.zeros((3, zones))
        waiting = np.empty((len(self.rules.neighbour) + 1, 3), np.uint64)
        path = Path(stops, km, clock_min, price, depth_of, waiting, np.empty((zones, self.most_stops + 1)))
        stops_of, sizes, top, rest = [], [], -np.inf, -np.inf
        for starts, best in parts:
            for start in starts:
                path.record.fill(-np.inf)
                self.steps = search_routes(
                    self.rules, self.reach, table, start, path, best, exact, self.steps, self.halt
                )
                if self.steps < 0:
                    return None
            rows = best.rows[np.argsort(-best.price, kind="stable")[: np.count_nonzero(best.sizes)]]
            stops_of.append(best.stops[rows])
            sizes.append(best.sizes[rows])
            top, rest = max(top, best.price.max()), max(rest, best.price[0])
        return Priced(Routes(np.concatenate(stops_of), np.concatenate(sizes)), top, rest)
