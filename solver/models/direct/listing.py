"""A list of routes as the table that the tree's kernels take."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.sparse import csc_matrix, eye, vstack

from ...base.arrays import Floats, Ints
from ...web.model import Stops
from .columns import columns_of
from .data import ProblemData
from .groups import RouteTable
from .relaxation import Relaxed

CHUNK = 4000
"""Routes are entered so many at a time, as their rides take several times the room until they are."""


class Listing:
    """The rows are the tiers, the zones' visits, how many of today's routes stay, and each of those once.

    A row that asks for a count has entries that are worth nothing, and a negative dual.
    """

    def __init__(self, data: ProblemData, new: Sequence[Stops], relaxed: Relaxed) -> None:
        goal, tiers, prices, spare = data.goal, data.tiers, relaxed.prices, len(data.spare)
        self.data, self.routes = data, [*data.problem.pinned, *data.spare, *_undominated(data, new)]
        duals = np.concatenate([prices.share * tiers.trips, -prices.zone])
        self.unit = float(max(duals @ duals / max(abs(duals).sum(), 1e-9), tiers.trips.mean() / 4))
        """So many riders count as 1 in the table, which gives the steps of its duals one size in any town."""
        duals = np.append(duals, _todays_duals(data, relaxed)) / self.unit
        # A route of today's pays a deposit, and gets it back for the first vehicle that runs it.
        self._deposit = 2.0 ** math.ceil(math.log2(16 + 2 * abs(duals).sum()))
        self._todays = eye(spare, len(self.routes), goal.pinned, format="csc")
        self._counts = np.repeat([False, True, False], [len(tiers.trips), len(goal.cover) + 1, spare + 1])
        chunks = (self._entries(slice(at, at + CHUNK)) for at in range(0, len(self.routes), CHUNK))
        sizes, rows, values, self._route_min = map(np.concatenate, zip(*chunks))

        span_min = max(self._route_min.max(), 1e-9) / 2
        budget = goal.budget_min / span_min if math.isfinite(goal.budget_min) else 0.0
        steps = np.minimum(1, tiers.trips / self.unit) ** 0.5
        self.duals = np.append(duals, relaxed.budget_price * span_min / self.unit)
        self._table = RouteTable(
            first=np.append(0, sizes.cumsum()).astype(np.uint64),
            row=rows,
            value=values,
            worth=-self._deposit * np.diff(self._todays.indptr),
            minutes=self._route_min / span_min,
            depth=np.hstack([tiers.depth, goal.cover, goal.must_keep, np.ones(spare), budget]),
            sign=np.where(self._counts, -1.0, 1.0),
            step=np.hstack([steps, np.ones(len(goal.cover) + 1 + spare), budget > 0]),
        )

    def table(self, minute_price: float) -> RouteTable:
        return self._table._replace(worth=self._table.worth - minute_price / self.unit * self._route_min)

    def _entries(self, chunk: slice) -> tuple[Ints, Ints, Floats, Floats]:
        """How many entries each of these routes has, their rows and values, and the routes' minutes."""
        columns, todays = columns_of(self.data, self.routes[chunk]), self._todays[:, chunk]
        columns.shares.data *= self.data.tiers.trips[columns.shares.indices] / self.unit
        stays = csc_matrix(np.diff(todays.indptr)[None])
        matrix = vstack([columns.shares, columns.stops, stays, self._deposit * todays], "csc")
        return (
            np.diff(matrix.indptr),
            matrix.indices.astype(np.uint16 if len(self._counts) < 2**16 else np.uint32),
            np.where(self._counts[matrix.indices], 0, matrix.data).astype(np.float32),
            columns.route_min,
        )


def _todays_duals(data: ProblemData, relaxed: Relaxed) -> Floats:
    """A bonus that brings enough of today's routes up to the top price, and what each then has over it."""
    over = columns_of(data, data.spare).prices(data, relaxed.prices) - relaxed.entry_price
    bonus = max(0.0, -np.sort(over)[-data.goal.must_keep]) if data.goal.must_keep else 0.0
    return np.append(-bonus, np.maximum(0, over + bonus))


def _undominated(data: ProblemData, routes: Sequence[Stops]) -> Sequence[Stops]:
    """Where minutes cost nothing, a route is never better than itself with a further stop."""
    if data.goal.per_minute or math.isfinite(data.goal.budget_min):
        return routes
    parts = {part for route in routes for part in (route[1:], route[:-1])}
    return [route for route in routes if route not in parts and route[::-1] not in parts]
