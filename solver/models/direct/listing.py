"""A list of routes as the table that the tree's kernels take."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import csc_matrix, vstack

from ...base.arrays import Bools, Floats, Ints
from ...candidates.model import Routes, packed
from ...problem.route import canonical
from ...web.model import Stops
from .columns import columns_of, entries_of
from .data import ProblemData, unpacked
from .groups import RouteTable
from .relaxation import Relaxed

NEVER = np.zeros(1, bool)
CHUNK = 4000
"""Routes are entered so many at a time, as their rides take several times the room until they are."""


class Listing:
    """The routes are the pinned ones, today's and the new. Trees on any threads may share one listing.

    The rows are the tiers, the zones' visits, the odd sets, how many of today's routes stay, and each of
    those once. A row that asks for a count has a negative dual, and for each 1 an entry of no value.
    """

    def __init__(
        self,
        data: ProblemData,
        new: Routes,
        relaxed: Relaxed,
        sets: Sequence[Stops] = (),
        halt: Bools = NEVER,
    ) -> None:
        """If `halt` is raised, routes may be missing."""
        goal, tiers, prices, spare = data.goal, data.tiers, relaxed.prices, len(data.spare)
        self.data, self._given, self._new = data, [*data.problem.pinned, *data.spare], new
        self.route_min = relaxed.route_min
        """About that of any good plan."""
        members = np.array([data.problem.visits([zones]) for zones in sets]).reshape(-1, len(goal.cover))
        self._members, needs = csc_matrix(members), (members @ goal.cover + 1) // 2
        duals = np.concatenate([prices.share * tiers.trips, -prices.zone, np.zeros(len(sets))])
        self.unit = float(max(duals @ duals / max(abs(duals).sum(), 1e-9), tiers.trips.mean() / 4))
        """So many riders count as 1 in the table, which gives the steps of its duals one size in any town."""
        duals = np.append(duals, _todays_duals(data, relaxed)) / self.unit
        # A route of today's pays a deposit, and gets it back for the first vehicle that runs it.
        deposit = 2.0 ** math.ceil(math.log2(16 + 2 * abs(duals).sum()))
        counts = np.zeros(len(goal.cover) + len(sets) + 1)
        scales = np.hstack([tiers.trips / self.unit, counts, np.full(spare, deposit)])
        sizes, rows, values, self._route_min = self._entries(scales, halt)
        self.most_entries, worth = int(sizes.max()), np.zeros(len(sizes))
        worth[goal.pinned : goal.pinned + spare] = -deposit

        span_min = max(self._route_min.max(), 1e-9) / 2
        budget = goal.budget_min / span_min if math.isfinite(goal.budget_min) else 0.0
        steps = np.minimum(1, tiers.trips / self.unit) ** 0.5
        self.duals = np.append(duals, relaxed.budget_price * span_min / self.unit)
        self._table = RouteTable(
            first=np.append(0, sizes.cumsum()).astype(np.uint64),
            row=rows,
            value=values,
            worth=worth,
            minutes=self._route_min / span_min,
            depth=np.hstack([tiers.depth, goal.cover, needs, goal.must_keep, np.ones(spare), budget]),
            sign=np.repeat([1.0, -1.0, 1.0], [len(tiers.trips), len(counts), spare + 1]),
            step=np.hstack([steps, np.ones(len(counts) + spare), budget > 0]),
        )

    def table(self, minute_price: float) -> RouteTable:
        return self._table._replace(worth=self._table.worth - minute_price / self.unit * self._route_min)

    def routes(self, numbers: Ints) -> list[Stops]:
        given, new = len(self._given), self._new
        return [self._given[at] if at < given else canonical(new.route(at - given)) for at in numbers]

    def _entries(self, scales: Floats, halt: Bools) -> tuple[Ints, Ints, Floats, Floats]:
        """How many entries each route has, their rows and values, and the routes' minutes."""
        sizes, minutes = [], []
        rows, values = np.empty(0, np.uint16 if len(scales) < 2**16 else np.uint32), np.empty(0, np.float32)
        for entries, route_min in self._chunks():
            # These two are nearly all of the memory, so they grow in place.
            for whole, part in ((rows, entries.indices), (values, entries.data * scales[entries.indices])):
                whole.resize(len(whole) + len(part), refcheck=False)
                whole[len(whole) - len(part) :] = part
            sizes.append(np.diff(entries.indptr))
            minutes.append(route_min)
            if halt[0]:
                break
        return np.concatenate(sizes), rows, values, np.concatenate(minutes)

    def _chunks(self) -> Iterator[tuple[csc_matrix, Floats]]:
        if self._given:
            entries, route_min = entries_of(self.data, packed(self._given), self._members)
            todays = np.eye(len(self.data.spare), len(self._given), self.data.goal.pinned)
            yield vstack([entries, csc_matrix([todays.sum(axis=0), *todays])], "csc"), route_min
        for at in range(0, len(self._new.sizes), CHUNK):
            chunk = Routes(*(whole[at : at + CHUNK] for whole in self._new))
            yield entries_of(self.data, chunk, self._members)


def _todays_duals(data: ProblemData, relaxed: Relaxed) -> Floats:
    """A bonus that brings enough of today's routes up to the top price, and what each then has over it."""
    over = columns_of(data, data.spare).prices(data, relaxed.prices) - relaxed.entry_price
    bonus = max(0.0, -np.sort(over)[-data.goal.must_keep]) if data.goal.must_keep else 0.0
    return np.append(-bonus, np.maximum(0, over + bonus))


def undominated(data: ProblemData, routes: Routes) -> Routes:
    """Where minutes cost nothing, a route is never better than itself with a further stop."""
    if data.counts_minutes:
        return routes
    listed = unpacked(*routes)
    parts = {part for route in listed for part in (route[1:], route[:-1])}
    return packed([route for route in listed if route not in parts and route[::-1] not in parts])
