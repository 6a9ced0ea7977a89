"""Branch and bound over a list of routes: find a plan that is worth more than a figure, or rule one out.

Vehicles are alike, so branching on single routes would meet each plan many times and gain little. A branch
instead cuts a list in two, and says how many vehicles take their route from each side.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...candidates.model import packed
from ...problem.problem import Problem
from ...web.model import Stops
from .block import new_block
from .data import ProblemData
from .descent import tighten
from .groups import Node, Pricing, bound_of
from .listing import Listing
from .pricing import Prices
from .relaxation import Relaxed
from .split import IN_USE, Model, model_of, score_cuts, split

ROUNDS, ROOT_ROUNDS = 10, 12
NODE_WORK = 100_000
"""What a node costs outside its kernels. Work is counted in entries of the table."""
GROWTH = 1.7
"""A branch has about `exp(GROWTH * gap)` nodes under it, with the gap in the table's unit."""
NODES_A_CUT = 8
"""One more cut is tried for each so many."""
NEARLY_WHOLE = 2.0
"""In vehicles. A relaxation that is no further from a plan is rounded to it."""


class Branch(NamedTuple):
    """A node whose bound has been tightened, and was still too high."""

    node: Node
    bound: float
    """In riders, at this price of a minute."""
    minute_price: float


class Explored(NamedTuple):
    open: list[Branch]
    """What is left to explore, the next one last."""
    plans: list[list[Stops]]
    """Whole plans that the bounds did not rule out. They may break a limit."""
    work: int


class Tree:
    def __init__(self, listing: Listing, minute_price: float, to_beat: float, halt: Bools) -> None:
        self.listing, self.halt, self.minute_price = listing, halt, math.nan
        self.aim_at(minute_price, to_beat)

    def aim_at(self, minute_price: float, to_beat: float) -> None:
        """Set what to look for. Neither may be lower than before."""
        if minute_price != self.minute_price:
            self.table = self.listing.table(minute_price)
        self.minute_price, self.to_beat = minute_price, to_beat

    def gap(self, branch: Branch) -> float:
        """About how far a branch's bound is now above what is to be beaten."""
        rise = self.minute_price - branch.minute_price
        return branch.bound - rise * self.listing.route_min - self.to_beat

    def root(self, held: Sequence[int] = (), start: Sequence[int] = ()) -> Explored:
        """The plans that hold the pinned and the `held` routes. `start` suggests routes for the others."""
        data, count = self.listing.data, len(self.table.worth)
        pinned, fixed = data.goal.pinned, data.goal.pinned + len(held)
        node = Node(
            first=np.array([*range(fixed + 1), len(held) + count]),
            vehicles=np.array([1] * fixed + [data.route_count - fixed]),
            routes=np.insert(np.arange(count, dtype=np.uint32), pinned, held),
            use=np.bincount(np.array(start, int) + len(held), minlength=len(held) + count).astype(np.float32),
            duals=self.listing.duals.copy(),
        )
        walk = _Walk(self)
        return Explored(list(walk.tightened(node, walk.bound(node), ROOT_ROUNDS)), [], walk.work)

    def explore(self, branches: Sequence[Branch], work: int, cuts: int = 1) -> Explored:
        """Go on depth first, for about this much work. Several threads may do so at once."""
        walk, stack, plans = _Walk(self), list(branches), []
        while stack and walk.work < work and not self.halt[0]:
            branch = stack.pop()
            node = branch.node
            if branch.bound <= self.to_beat:
                continue
            if self.gap(branch) <= 0:
                stack += walk.tightened(node, walk.bound(node))
            elif len(node.routes) == len(node.vehicles):
                plans.append(self._plan(node.routes, node.vehicles))
                walk.work += NODE_WORK
            else:
                used = np.flatnonzero(node.use > IN_USE)
                copies = np.rint(node.use[used]).astype(int)
                if copies.sum() == node.vehicles.sum() and abs(copies - node.use[used]).sum() < NEARLY_WHOLE:
                    plans.append(self._plan(node.routes[used], copies))
                stack += sorted(walk.children(branch, used, cuts), key=lambda child: child.bound)
        return Explored(stack, plans, walk.work)

    def _plan(self, routes: Ints, copies: Ints) -> list[Stops]:
        return self.listing.routes(np.repeat(routes, copies))


class _Walk:
    """One thread's scratch space, and the work that it has done."""

    def __init__(self, tree: Tree) -> None:
        self.tree, self.table, self.unit = tree, tree.table, tree.listing.unit
        vehicles = tree.listing.data.route_count
        count = len(self.table.worth) + vehicles
        self.priced = Pricing(np.empty(count), np.empty(vehicles), np.empty(count, np.uint32))
        self.block = new_block(self.table, vehicles, tree.listing.most_entries)
        self.duals, self.inside = np.empty(len(self.table.depth)), np.empty(count, bool)
        self.work = 0

    def bound(self, node: Node) -> float:
        self.work += len(node.routes) * len(self.table.row) // len(self.table.worth)
        return bound_of(self.table, node, self.priced) * self.unit

    def tightened(self, node: Node, bound: float, rounds: int = ROUNDS) -> Iterator[Branch]:
        """The node as a branch, unless it is ruled out. Its bound must be the last that was taken."""
        tree, unit = self.tree, self.unit
        bound, work = tighten(
            self.table,
            node,
            bound / unit,
            tree.to_beat / unit,
            rounds,
            self.priced,
            self.duals,
            self.block,
            tree.halt,
        )
        self.work += work + NODE_WORK
        if bound > tree.to_beat / unit:
            routes, use = (whole[: node.first[-1]].copy() for whole in (node.routes, node.use))
            yield Branch(node._replace(routes=routes, use=use), bound * unit, tree.minute_price)

    def children(self, branch: Branch, used: Ints, cuts: int) -> list[Branch]:
        """Where a large tree is still to come, up to so many cuts are tried, and the best is taken."""
        node, model = branch.node, model_of(self.table, branch.node, used)
        score_cuts(self.table, node, model)
        self.work += len(used) ** 3 // 8
        best: list[Branch] = []
        least, size = math.inf, GROWTH * self.tree.gap(branch) / self.unit
        for _ in range(max(1, min(cuts, int(math.exp(min(size, 20)) / NODES_A_CUT)))):
            children, size = [], 0.0
            for child in self._cut(node, model):
                children.append(child)
                size += math.exp(GROWTH * min(0, child.bound - branch.bound) / self.unit)
                if size >= least:
                    break
            if size < least:
                best, least = children, size
        return best

    def _cut(self, node: Node, model: Model) -> Iterator[Branch]:
        group, tops = split(self.table, node, model, self.inside), self.priced.tops
        if group < 0:
            group = int(np.diff(node.first).argmax())
            use = node.use[node.first[group] : node.first[group + 1]]
            self.inside[node.first[group] : node.first[group + 1]] = np.arange(len(use)) == use.argmax()
        start, end, vehicles = int(node.first[group]), int(node.first[group + 1]), int(node.vehicles[group])
        inside = self.inside[start:end]
        sides = start + np.flatnonzero(inside), start + np.flatnonzero(~inside)
        below = min(vehicles - 1, int(node.use[sides[0]].sum()))
        for one, other, least in ((*sides, below + 1), (*sides[::-1], vehicles - below)):
            duals = node.duals
            for count in range(least, vehicles + 1):
                child = _child(node, group, (one, other), (count, vehicles - count), duals)
                bound = self.bound(child)
                # With the duals held, each further vehicle trades the other side's top price for this side's.
                if bound <= self.tree.to_beat and (count == vehicles or tops[group] <= tops[group + 1]):
                    break
                yield from self.tightened(child, bound)
                duals = child.duals


def _child(node: Node, group: int, sides: Sequence[Ints], vehicles: Sequence[int], duals: Floats) -> Node:
    """The node with the group's vehicles shared out between the two sides of its list."""
    first, counts = node.first.tolist(), node.vehicles.tolist()
    sides = sides[: 1 + (vehicles[1] > 0)]
    start, end = first[group : group + 2]
    size = sum(map(len, sides))
    routes, use = (
        np.concatenate([whole[:start], *(whole[side] for side in sides), whole[end:]])
        for whole in (node.routes, node.use)
    )
    first[group + 1 :] = [start + len(sides[0])] * (len(sides) - 1) + [
        at - end + start + size for at in first[group + 1 :]
    ]
    counts[group : group + 1] = vehicles[: len(sides)]
    return Node(np.array(first), np.array(counts), routes, use, duals.copy())


def rehearse(problem: Problem) -> None:
    """Have the kernels compiled, by a step of a tree whose routes are single links."""
    data = ProblemData(problem)
    prices = Prices(np.zeros(len(data.tiers.trips)), np.zeros(problem.web.zone_count), 0.0)
    listing = Listing(data, packed(problem.web.links.tolist()), Relaxed(0.0, 0.0, prices, 0.0, 0.0, 0))
    tree = Tree(listing, 0.0, -1e9, np.zeros(1, bool))
    tree.explore(tree.root().open, 1)
