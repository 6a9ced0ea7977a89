"""A Lagrangian bound on the worth of every plan: its riders less a price for each of its minutes.

Column generation supplies the prices; docs/direct.md has the formula. Any prices give a bound, as long as the
top price is the true maximum over all candidates. So the linear program only has to suggest good prices, and
its tolerances cannot make a bound wrong.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools
from ...candidates.model import Routes
from ...web.model import Stops
from .columns import columns_of
from .data import ProblemData, unpacked
from .integer import Solved, solve_integer
from .pricer import Pricer
from .pricing import Prices
from .relaxation import Relaxation, Relaxed

ROUTES_PER_START = 4
RESERVE_PER_START, FROM_RESERVE = 60, 300
"""An exact search keeps so many routes from each zone, of which a later round takes up to so many in all."""
MOST_ROUNDS, NEAR = 300, 0.02
EXACT_EVERY, CHEAP_EXACT_EVERY, CHEAP = 30, 5, 7
"""Rounds after which there is an exact search even if the relaxation has not settled. Its reserve saves more
rounds than it costs, so it comes sooner while the pricer has steps left for CHEAP of them."""


class DualBound(NamedTuple):
    worth: float
    """No plan within the limits is worth more."""
    minute_price: float
    relaxed: Relaxed
    top: float
    """No candidate has a higher price."""

    def is_near(self, to_beat: float) -> bool:
        """Whether further rounds could close only a small part of the gap down to this worth."""
        return self.worth - self.relaxed.worth < NEAR * (self.worth - to_beat)


class Shortlist(NamedTuple):
    routes: Routes
    outside: float
    """No plan that holds any other new route is worth more."""


class Bounder:
    def __init__(self, data: ProblemData, halt: Bools, least_fleet: bool = False) -> None:
        self.data, self.halt = data, halt
        self.relaxation, self.pricer = Relaxation(data, halt, least_fleet), Pricer(data, halt)
        self._reserve: list[Stops] = []
        self._reserve_columns = columns_of(data, [])

    def bounds(self, minute_price: float, follow_ratio: bool = False) -> Iterator[DualBound]:
        """Column generation, until it converges or the pricer is cut short.

        Quick searches and the reserve bring in most routes. Whenever they find none an exact search follows,
        and gives a bound. With `follow_ratio` the price of a minute moves to the relaxation's riders per
        minute, so that the last bound is 0.
        """
        for number in range(1, MOST_ROUNDS + 1):
            relaxed = self._solve(minute_price)
            if relaxed is None:
                return
            tolerance = 1e-9 * (1 + abs(relaxed.entry_price) + relaxed.prices.zone.max())
            floor = relaxed.entry_price + tolerance
            step = relaxed.worth / relaxed.route_min if follow_ratio and relaxed.route_min > 0 else 0.0
            settled = not relaxed.cuts and abs(step) <= 1e-8 * minute_price
            added = self._add_from_reserve(relaxed.prices, floor) or self.relaxation.add(
                self.pricer.good_routes(relaxed.prices, floor, ROUTES_PER_START)
            )
            every = CHEAP_EXACT_EVERY if self.pricer.steps > CHEAP * self.pricer.exact_steps else EXACT_EVERY
            if (settled and not added) or number % every == 0:
                priced = self.pricer.best_by_start(relaxed.prices, -math.inf, RESERVE_PER_START)
                if priced is None:
                    return
                top, self._reserve = max(priced.top, floor), priced.routes
                yield DualBound(self.worth(relaxed, top), minute_price, relaxed, top)
                self._reserve_columns = columns_of(self.data, self._reserve)
                if not (self._add_from_reserve(relaxed.prices, floor) or added) and settled:
                    return
            minute_price = max(0.0, minute_price + step)

    def lowest(self, minute_price: float, enough: float = -math.inf, rough: bool = False) -> DualBound | None:
        """The lowest of `bounds`, or the first that is down to `enough`, or if `rough` nearly the lowest."""
        lowest = None
        for bound in self.bounds(minute_price):
            if lowest is None or bound.worth < lowest.worth:
                lowest = bound
            if lowest.worth <= enough or (rough and lowest.is_near(enough)):
                break
        return lowest

    def worth(self, relaxed: Relaxed, top: float, outsider: float | None = None) -> float:
        """The bound that follows from prices and their `top`.

        With `outsider`, that of the plans which hold a new route priced no higher than this.
        """
        data, goal, prices = self.data, self.data.goal, relaxed.prices
        given = columns_of(data, [*data.problem.pinned, *data.spare]).prices(data, prices).tolist()
        pinned, spare = given[: goal.pinned], sorted(given[goal.pinned :], reverse=True)
        new = [] if outsider is None else [outsider]
        choice = data.free - goal.must_keep - len(new)
        if choice < 0 or len(spare) < goal.must_keep:
            return -math.inf
        others = sorted(spare[goal.must_keep :] + [top] * choice, reverse=True)[:choice]
        fixed = (data.tiers.trips * data.tiers.depth) @ prices.share - goal.cover @ prices.zone
        budget = relaxed.budget_price * goal.budget_min if relaxed.budget_price else 0.0
        return float(fixed + budget + sum(pinned + spare[: goal.must_keep] + new + others))

    def shortlist(self, bound: DualBound, to_beat: float, count: int) -> Shortlist | None:
        """Reduced-cost fixing: the best `count` of the routes that a plan over `to_beat` could hold."""
        floor = bound.top - (self.worth(bound.relaxed, bound.top, bound.top) - to_beat)
        priced = self.pricer.best(bound.relaxed.prices, min(floor, bound.top), count)
        if priced is None:
            return None
        complete = len(priced.listed.sizes) < count
        return Shortlist(
            priced.listed, to_beat if complete else self.worth(bound.relaxed, bound.top, priced.rest)
        )

    def branch(
        self, bound: DualBound, shortlist: Shortlist, to_beat: float, nodes: int, also: Sequence[Stops] = ()
    ) -> Solved:
        """The best plan of the shortlist and `also`, with a bound that holds for all plans."""
        routes = list(dict.fromkeys([*unpacked(*shortlist.routes), *also]))
        solved = solve_integer(self.data, routes, bound.minute_price, to_beat, nodes, self.halt)
        return Solved(solved.routes, min(bound.worth, max(solved.bound, shortlist.outside)))

    def best_met(self, prices: Prices, count: int) -> list[Stops]:
        """The best-priced routes of the relaxation and the reserve, the best first."""
        routes = list(dict.fromkeys([*self.relaxation.candidates, *self._reserve]))
        priced = columns_of(self.data, routes).prices(self.data, prices)
        return [routes[at] for at in np.argsort(-priced, kind="stable")[:count]]

    def _add_from_reserve(self, prices: Prices, floor: float) -> int:
        priced = self._reserve_columns.prices(self.data, prices)
        best = np.argsort(-priced, kind="stable")[:FROM_RESERVE]
        return self.relaxation.add([self._reserve[at] for at in best if priced[at] > floor])

    def _solve(self, minute_price: float) -> Relaxed | None:
        """A round of cuts costs less than one of pricing, so a few come first."""
        for _ in range(3):
            relaxed = self.relaxation.solve(minute_price)
            if relaxed is None or not relaxed.cuts:
                break
        return relaxed
