"""Routes as columns of a linear program, and the rows that the linear and the integer program share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import highspy
import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, vstack

from ...base.arrays import Bools, Floats
from ...candidates.model import packed
from ...web.model import Stops
from .data import ProblemData
from .pricing import Prices, list_rides

FLEET, KEPT, BUDGET, FIRST_ZONE = range(4)
"""The rows that every program begins with."""


class Columns(NamedTuple):
    shares: csc_matrix
    """Shape (tiers, routes)."""
    stops: csc_matrix
    """Shape (zones, routes)."""
    route_min: Floats

    def prices(self, data: ProblemData, prices: Prices) -> Floats:
        over = self.shares.copy()
        over.data = np.maximum(0, over.data - prices.share[over.indices])
        return over.T @ data.tiers.trips + self.stops.T @ prices.zone - prices.minute * self.route_min

    def limit_rows(self, given: int) -> csc_matrix:
        """The routes' part in the shared rows. The first `given` are pinned or today's."""
        count = len(self.route_min)
        return vstack(
            [csc_matrix([np.ones(count), np.arange(count) < given, self.route_min]), self.stops], "csc"
        )


def columns_of(data: ProblemData, routes: Sequence[Stops]) -> Columns:
    rules, tiers = data.problem.rules, data.tiers
    stops, sizes = packed(routes)
    room = int(np.diff(tiers.first).max(initial=0) * (sizes * (sizes - 1) // 2).sum())
    first, tier_of, share_of = np.zeros(len(routes) + 1, np.int32), np.empty(room, np.int32), np.empty(room)
    list_rides(rules, tiers, stops, sizes, np.empty(stops.shape[1]), first, tier_of, share_of)
    on_route = np.arange(stops.shape[1]) < sizes[:, None]
    step_min = rules.link_min[rules.link_between[stops[:, :-1], stops[:, 1:]]] + rules.dwell_min
    return Columns(
        csc_matrix((share_of[: first[-1]], tier_of[: first[-1]], first), (len(tiers.trips), len(routes))),
        csc_matrix(
            (np.ones(sizes.sum()), stops[on_route], np.append(0, sizes.cumsum())),
            (len(rules.starts), len(routes)),
        ),
        (step_min * on_route[:, 1:]).sum(axis=1) - rules.dwell_min,
    )


def given_and_bounds(data: ProblemData, new: Sequence[Stops]) -> tuple[list[Stops], Floats, Floats]:
    """The pinned routes, today's and the new ones, with the fewest and most vehicles that may run each."""
    routes = [*data.problem.pinned, *data.spare, *new]
    at = np.arange(len(routes))
    return routes, 1.0 * (at < data.goal.pinned), np.where(at < len(routes) - len(new), 1.0, math.inf)


def new_program(data: ProblemData, halt: Bools) -> highspy.Highs:
    """A program with the shared rows and no columns, whose branching stops when `halt` is raised."""

    def interrupt(event: Any) -> None:
        if halt[0]:
            event.interrupt()

    highs, goal = highspy.Highs(), data.goal
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.cbMipInterrupt += interrupt
    least = np.array([data.route_count, goal.pinned + goal.must_keep, -math.inf, *goal.cover], float)
    most = np.array([data.route_count, math.inf, goal.budget_min] + [math.inf] * len(goal.cover))
    add_rows(highs, least, most, csr_matrix((len(least), 0)))
    return highs


def add_rows(highs: highspy.Highs, least: Floats, most: Floats, matrix: csr_matrix) -> None:
    rows = matrix.tocsr()
    highs.addRows(len(least), least, most, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)


def add_columns(highs: highspy.Highs, worth: Floats, least: Floats, most: Floats, matrix: csc_matrix) -> None:
    """HiGHS minimises, so a column's cost is the opposite of its worth."""
    columns = matrix.tocsc()
    highs.addCols(
        len(worth), -worth, least, most, columns.nnz, columns.indptr[:-1], columns.indices, columns.data
    )
