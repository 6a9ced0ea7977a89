"""The linear relaxation over the routes met so far, whose duals are the prices.

Each route is credited with all its rides, and each layer has a *loss* for the rides that it cannot fill. For
any level u the loss is at least `sum(min(share, u) * vehicles) - depth * u`, with equality at the best u.
Those cuts are added only where the solution breaks them, so most layers never cost a row.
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
from .pricing import Prices
from .task import Task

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


def _capped(shares: csc_matrix, layers: Ints, levels: Floats) -> csr_matrix:
    """The routes' part in cuts."""
    rows = shares.tocsr()[layers]
    rows.data = np.minimum(rows.data, np.repeat(levels, np.diff(rows.indptr)))
    return rows


class Relaxation:
    """Its columns are the layers' losses, a costly slack for each shared row, and then the routes."""

    def __init__(self, task: Task, halt: Bools, least_fleet: bool) -> None:
        """With `least_fleet` the fleet may have any size, and each vehicle less is worth 1."""
        self.task, self.halt, self.highs = task, halt, new_program(task, halt)
        self.highs.setOptionValue("presolve", "off")
        # Under TOLERANCE, or a cut that HiGHS holds to be kept would be added again and again.
        self.highs.setOptionValue("primal_feasibility_tolerance", TOLERANCE / 10)
        self.highs.setOptionValue("simplex_iteration_limit", PIVOTS)
        layers, self.first_cut = len(task.layers.trips), FIRST_ZONE + len(task.goal.cover)
        self.first_route = layers + self.first_cut
        self.cut_layer, self.cut_level = np.zeros(0, np.intp), np.zeros(0)
        self.shares, self.route_min = csc_matrix((layers, 0)), np.zeros(0)
        self.routes: list[Stops] = []

        rows = np.arange(self.first_cut)
        slacks = csc_matrix((np.where(rows == BUDGET, -1.0, 1.0), (rows, layers + rows)))
        worth = -np.append(task.layers.trips, np.full(self.first_cut, 1e4 + 10 * task.layers.trips.sum()))
        least = np.zeros(len(worth))
        if least_fleet:
            worth[layers + FLEET], least[layers + FLEET] = 1.0, -math.inf
        add_columns(self.highs, worth, least, np.full(len(worth), math.inf), slacks)
        given, least, most = given_and_bounds(task, [])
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
        layers, count = self.task.layers, len(self.routes)
        worth = self.shares.T @ layers.trips - minute_price * self.route_min
        self.highs.changeColsCost(count, self.first_route + np.arange(count), -worth)
        self.highs.run()
        while self.highs.getModelStatus() == highspy.HighsModelStatus.kIterationLimit and not self.halt[0]:
            self.highs.run()
        if self.highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution, optimum = self.highs.getSolution(), -self.highs.getObjectiveValue()
        values, duals = np.array(solution.col_value), -np.array(solution.row_dual)
        vehicles, budget_price = values[self.first_route :], max(0.0, duals[BUDGET])
        levels = np.maximum(0, duals[self.first_cut :]) * self.cut_level
        prices = Prices(
            share=np.bincount(self.cut_layer, levels, len(layers.trips)) / layers.trips,
            zone=np.maximum(0, -duals[FIRST_ZONE : self.first_cut]),
            minute=float(minute_price + budget_price),
        )
        cuts, unseen_loss = self._cut(vehicles, values[: len(layers.trips)])
        route_min = float(self.route_min @ vehicles)
        return Relaxed(optimum - unseen_loss, route_min, prices, budget_price, duals[FLEET], cuts)

    def _append(self, routes: Sequence[Stops], least: Floats, most: Floats, given: int) -> None:
        if not routes:
            return
        columns = columns_of(self.task, routes)
        matrix = vstack([columns.limit_rows(given), _capped(columns.shares, self.cut_layer, self.cut_level)])
        add_columns(self.highs, np.zeros(len(routes)), least, most, matrix)
        self.routes += routes
        self.shares = hstack([self.shares, columns.shares], "csc")
        self.route_min = np.append(self.route_min, columns.route_min)

    def _cut(self, vehicles: Floats, losses: Floats) -> tuple[int, float]:
        """Add the deepest cut of each layer whose loss is too low; give their count and the riders missed."""
        used, layers = np.flatnonzero(vehicles > 1e-9), self.task.layers
        rides = self.shares[:, used].tocoo()
        order = np.lexsort((-rides.data, rides.row))
        layer, share, weight = rides.row[order], rides.data[order], vehicles[used][rides.col[order]]
        running = np.cumsum(weight)
        filled = running - (running - weight)[np.searchsorted(layer, layer)]
        level = np.zeros(len(losses))
        np.maximum.at(level, layer, share * (filled >= layers.depth[layer] - 1e-9))
        due = np.bincount(layer, np.minimum(share, level[layer]) * weight, len(losses)) - layers.depth * level
        broken = np.flatnonzero(due > losses + TOLERANCE)
        if len(broken):
            loss = csr_matrix(
                (-np.ones(len(broken)), (np.arange(len(broken)), broken)), (len(broken), self.first_route)
            )
            matrix = hstack([loss, _capped(self.shares, broken, level[broken])])
            add_rows(self.highs, np.full(len(broken), -math.inf), (layers.depth * level)[broken], matrix)
            self.cut_layer = np.append(self.cut_layer, broken)
            self.cut_level = np.append(self.cut_level, level[broken])
        return len(broken), float(layers.trips[broken] @ (due - losses)[broken])
