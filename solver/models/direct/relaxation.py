"""Column generation's restricted master: the linear relaxation over the routes met so far.

Each route is credited with all its rides, and each tier has a *loss* for the rides that it cannot fill. For
any level u the loss is at least `sum(min(share, u) * copies) - depth * u`, with equality at the best u.
Those cuts are added only where the solution breaks them, so most tiers never cost a row.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import highspy
import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, hstack, vstack

from ...base.arrays import Bools, Floats, Ints
from ...web.model import Stops
from .columns import (
    BUDGET,
    FIRST_ZONE,
    FLEET,
    add_columns,
    add_rows,
    columns_of,
    given_and_bounds,
    new_program,
)
from .data import ProblemData
from .pricing import Prices

TOLERANCE = 1e-7
PIVOTS = 1000
"""Simplex iterations between two looks at `halt`."""


class Relaxed(NamedTuple):
    worth: float
    """Riders less the price of the minutes."""
    route_min: float
    prices: Prices
    budget_price: float
    """The part of `prices.minute` that is due to the budget."""
    entry_price: float
    """A new route improves the solution only if it is priced above this."""
    cuts: int
    """How many cuts the solution broke. With none it is a solution of the whole relaxation."""
    used: Sequence[tuple[Stops, float]] = ()
    """The routes that it runs, each with its vehicles."""


def _capped(shares: csc_matrix, tiers: Ints, levels: Floats) -> csr_matrix:
    """The routes' part in cuts."""
    rows = shares.tocsr()[tiers]
    rows.data = np.minimum(rows.data, np.repeat(levels, np.diff(rows.indptr)))
    return rows


class Relaxation:
    """Its columns are the tiers' losses, a costly slack for each shared row, and then the routes."""

    def __init__(self, data: ProblemData, halt: Bools, least_fleet: bool) -> None:
        """With `least_fleet` the fleet may have any size, and each vehicle less is worth 1."""
        self.data, self.halt, self.highs = data, halt, new_program(data, halt)
        self.highs.setOptionValue("presolve", "off")
        # Under TOLERANCE, or a cut that HiGHS holds to be kept would be added again and again.
        self.highs.setOptionValue("primal_feasibility_tolerance", TOLERANCE / 10)
        self.highs.setOptionValue("simplex_iteration_limit", PIVOTS)
        tiers, self.first_cut = len(data.tiers.trips), FIRST_ZONE + len(data.goal.cover)
        self.first_route = tiers + self.first_cut
        self.cut_tier, self.cut_level = np.zeros(0, np.intp), np.zeros(0)
        self.shares, self.route_min = csc_matrix((tiers, 0)), np.zeros(0)
        self.routes: list[Stops] = []

        rows = np.arange(self.first_cut)
        slacks = csc_matrix((np.where(rows == BUDGET, -1.0, 1.0), (rows, tiers + rows)))
        worth = -np.append(data.tiers.trips, np.full(self.first_cut, 1e4 + 10 * data.tiers.trips.sum()))
        least = np.zeros(len(worth))
        if least_fleet:
            worth[tiers + FLEET], least[tiers + FLEET] = 1.0, -math.inf
        add_columns(self.highs, worth, least, np.full(len(worth), math.inf), slacks)
        given, least, most = given_and_bounds(data, [])
        self.given = len(given)
        self._append(given, least, most, self.given)

    @property
    def candidates(self) -> list[Stops]:
        return self.routes[self.given :]

    def add(self, routes: Sequence[Stops]) -> int:
        """Take in those of the candidates that are new; count them."""
        known = set(self.candidates)
        new = [route for route in dict.fromkeys(routes) if route not in known]
        self._append(new, np.zeros(len(new)), np.full(len(new), math.inf), 0)
        return len(new)

    def solve(self, minute_price: float) -> Relaxed | None:
        """Solve, and add the cuts that the solution breaks. None if HiGHS was stopped."""
        tiers, count = self.data.tiers, len(self.routes)
        worth = self.shares.T @ tiers.trips - minute_price * self.route_min
        self.highs.changeColsCost(count, self.first_route + np.arange(count), -worth)
        self.highs.run()
        while self.highs.getModelStatus() == highspy.HighsModelStatus.kIterationLimit and not self.halt[0]:
            self.highs.run()
        if self.highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution, optimum = self.highs.getSolution(), -self.highs.getObjectiveValue()
        values, duals = np.array(solution.col_value), -np.array(solution.row_dual)
        copies, budget_price = values[self.first_route :], max(0.0, duals[BUDGET])
        levels = np.maximum(0, duals[self.first_cut :]) * self.cut_level
        prices = Prices(
            share=np.bincount(self.cut_tier, levels, len(tiers.trips)) / tiers.trips,
            zone=np.maximum(0, -duals[FIRST_ZONE : self.first_cut]),
            minute=float(minute_price + budget_price),
        )
        cuts, unseen_loss = self._cut(copies, values[: len(tiers.trips)])
        route_min = float(self.route_min @ copies)
        used = [(self.routes[at], copies[at]) for at in np.flatnonzero(copies > 1e-9)]
        return Relaxed(optimum - unseen_loss, route_min, prices, budget_price, duals[FLEET], cuts, used)

    def _append(self, routes: Sequence[Stops], least: Floats, most: Floats, given: int) -> None:
        if not routes:
            return
        columns = columns_of(self.data, routes)
        matrix = vstack([columns.limit_rows(given), _capped(columns.shares, self.cut_tier, self.cut_level)])
        add_columns(self.highs, np.zeros(len(routes)), least, most, matrix)
        self.routes += routes
        self.shares = hstack([self.shares, columns.shares], "csc")
        self.route_min = np.append(self.route_min, columns.route_min)

    def _cut(self, copies: Floats, losses: Floats) -> tuple[int, float]:
        """Add the deepest cut of each tier whose loss is too low; give their count and the riders missed."""
        used, tiers = np.flatnonzero(copies > 1e-9), self.data.tiers
        rides = self.shares[:, used].tocoo()
        order = np.lexsort((-rides.data, rides.row))
        tier, share, weight = rides.row[order], rides.data[order], copies[used][rides.col[order]]
        running = np.cumsum(weight)
        filled = running - (running - weight)[np.searchsorted(tier, tier)]
        level = np.zeros(len(losses))
        np.maximum.at(level, tier, share * (filled >= tiers.depth[tier] - 1e-9))
        due = np.bincount(tier, np.minimum(share, level[tier]) * weight, len(losses)) - tiers.depth * level
        broken = np.flatnonzero(due > losses + TOLERANCE)
        if len(broken):
            loss = csr_matrix(
                (-np.ones(len(broken)), (np.arange(len(broken)), broken)), (len(broken), self.first_route)
            )
            matrix = hstack([loss, _capped(self.shares, broken, level[broken])])
            add_rows(self.highs, np.full(len(broken), -math.inf), (tiers.depth * level)[broken], matrix)
            self.cut_tier = np.append(self.cut_tier, broken)
            self.cut_level = np.append(self.cut_level, level[broken])
        return len(broken), float(tiers.trips[broken] @ (due - losses)[broken])
