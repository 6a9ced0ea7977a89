"""Routes as columns of a linear program, and the rows that the linear and the integer program share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import highspy
import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, vstack

from ...base.arrays import Bools, Floats
from ...candidates.model import Routes, packed
from ...web.model import Stops
from .data import ProblemData
from .entries import Entries, Sets, list_entries
from .pricing import Prices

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


def entries_of(data: ProblemData, routes: Routes, members: csc_matrix) -> tuple[csc_matrix, Floats]:
    """The matrix of `list_entries`, and the routes' minutes. `members` has shape (sets, zones)."""
    rules, tiers, sizes = data.problem.rules, data.tiers, routes.sizes
    rides = np.diff(tiers.first).max(initial=0) * (sizes * (sizes - 1) // 2).sum()
    room, count = int(rides + (1 + np.diff(members.indptr).max()) * sizes.sum()), len(sizes)
    entries = Entries(
        np.zeros(count + 1, np.int32), np.empty(room, np.int32), np.empty(room), np.empty(count)
    )
    sets = Sets(members.indptr, members.indices, np.full(members.shape[0], -1))
    list_entries(rules, tiers, sets, routes, np.empty(routes.stops.shape[1]), entries)
    first, shape = entries.first, (len(tiers.trips) + sum(members.shape), count)
    return csc_matrix((entries.share[: first[-1]], entries.row[: first[-1]], first), shape), entries.route_min


def columns_of(data: ProblemData, routes: Sequence[Stops]) -> Columns:
    entries, route_min = entries_of(data, packed(routes), csc_matrix((0, len(data.goal.cover))))
    return Columns(entries[: len(data.tiers.trips)], entries[len(data.tiers.trips) :], route_min)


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
