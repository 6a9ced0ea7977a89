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
from ...problem.problem import Problem
from ...web.model import Stops
from .data import ProblemData
from .groups import LANES, Block, Node, bound_of, tighten
from .listing import Listing
from .pricing import Prices
from .relaxation import Relaxed
from .split import Model, split, stiffness

ROUNDS, ROOT_ROUNDS = 10, 16
MOST_ROWS = 4096
"""A round moves the duals of no more."""
NODE_WORK = 100_000
"""What a node costs outside its kernels. Work is counted in entries of the table."""


class Branch(NamedTuple):
    """A node whose bound has been tightened, and is still too high."""

    node: Node
    bound: float
    pace: float


class Explored(NamedTuple):
    open: list[Branch]
    """What is left to explore, the next one last."""
    plans: list[list[Stops]]
    """Whole plans that the bounds did not rule out. They may break a limit."""
    work: int


class Tree:
    def __init__(self, data: ProblemData, new: Sequence[Stops], relaxed: Relaxed, halt: Bools) -> None:
        self.data, self.halt, self._listing = data, halt, Listing(data, new, relaxed)
        self.routes = self._listing.routes
        self.aim_at(0.0, -math.inf)

    def aim_at(self, minute_price: float, to_beat: float) -> None:
        """Set what to look for. Once the search has begun, neither may be lowered."""
        self.table, self.to_beat = self._listing.table(minute_price), to_beat / self._listing.unit

    def root(self) -> Explored:
        pinned, count = self.data.goal.pinned, len(self.routes)
        node = Node(
            first=np.array([*range(pinned + 1), count]),
            vehicles=np.array([1] * pinned + [self.data.free]),
            routes=np.arange(count, dtype=np.uint32),
            use=np.zeros(count, np.float32),
            duals=self._listing.duals.copy(),
        )
        walk = _Walk(self)
        pace = _pace(np.diff(self.table.first).max() / 2)
        branch = walk.tightened(node, bound_of(self.table, node, walk.prices, walk.tops), pace, ROOT_ROUNDS)
        return Explored([branch] if branch else [], [], walk.work)

    def explore(self, branches: Sequence[Branch], work: int) -> Explored:
        """Go on depth first, for about this much work. Several threads may do so at once."""
        walk, stack, plans = _Walk(self), list(branches), []
        while stack and walk.work < work and not self.halt[0]:
            branch = stack.pop()
            node = branch.node
            if branch.bound <= self.to_beat:
                continue
            if node.first[-1] == len(node.vehicles):
                plans.append(
                    [self.routes[at] for at in np.repeat(node.routes[: node.first[-1]], node.vehicles)]
                )
                walk.work += NODE_WORK
            else:
                stack += sorted(walk.children(branch), key=lambda child: child.bound)
        return Explored(stack, plans, walk.work)


class _Walk:
    """One thread's scratch space, and the work that it has done."""

    def __init__(self, tree: Tree) -> None:
        self.table, self.to_beat, self.halt = tree.table, tree.to_beat, tree.halt
        rows, groups, count = len(self.table.depth), tree.data.route_count, len(tree.routes)
        room, width = 100 + 30 * groups, min(rows, MOST_ROWS) + LANES
        self.prices, self.tops, self.duals = np.empty(count), np.empty(groups), np.empty(rows)
        first, places = np.zeros(groups + 1, np.int64), np.empty(room, np.uint32)
        self.block = Block(
            first,
            places,
            np.zeros((5, room), np.float32),
            np.empty(room + 3, np.uint32),
            np.empty(rows, np.int64),
            np.empty(rows),
            np.empty((7, width), np.float32),
            np.empty(room * width, np.float32),
        )
        self.model = Model(
            first,
            places,
            np.empty(room, np.int64),
            np.empty((4, room)),
            np.empty((2, rows)),
            *np.empty((2, room, room)),
        )
        self.inside = np.empty(count, bool)
        self.work = 0

    def tightened(self, node: Node, bound: float, pace: float, rounds: int = ROUNDS) -> Branch | None:
        bound, work = tighten(
            self.table,
            node,
            bound,
            self.to_beat,
            pace,
            rounds,
            self.prices,
            self.tops,
            self.duals,
            self.block,
            self.halt,
        )
        self.work += work + NODE_WORK
        return Branch(node, bound, pace) if bound > self.to_beat else None

    def children(self, branch: Branch) -> Iterator[Branch]:
        node = branch.node
        group = split(self.table, node, self.model, self.inside)
        pace = _pace(stiffness(node, self.model))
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
                bound = bound_of(self.table, child, self.prices, self.tops)
                # With the duals held, each further vehicle trades the other side's top price for this side's.
                if bound <= self.to_beat and (count == vehicles or self.tops[group] <= self.tops[group + 1]):
                    break
                if tightened := self.tightened(child, bound, pace):
                    yield tightened
                duals = child.duals


def _child(node: Node, group: int, sides: Sequence[Ints], vehicles: Sequence[int], duals: Floats) -> Node:
    """The node with the group's vehicles shared out between the two sides of its list."""
    first, counts = node.first.tolist(), node.vehicles.tolist()
    sides = sides[: 1 + (vehicles[1] > 0)]
    start, end = first[group : group + 2]
    size = sum(map(len, sides))
    routes, use = (
        np.concatenate([whole[:start], *(whole[side] for side in sides), whole[end : first[-1]]])
        for whole in (node.routes, node.use)
    )
    first[group + 1 :] = [start + len(sides[0])] * (len(sides) - 1) + [
        at - end + start + size for at in first[group + 1 :]
    ]
    counts[group : group + 1] = vehicles[: len(sides)]
    return Node(np.array(first), np.array(counts), routes, use, duals.copy())


def _pace(stiffness: float) -> float:
    """The geometric mean of the primal and the dual step. Longer ones would not converge."""
    return min(0.3, 0.7 / math.sqrt(stiffness + 1e-9))


def rehearse(problem: Problem) -> None:
    """Have the kernels compiled, by a step of a tree whose routes are single links."""
    data = ProblemData(problem)
    prices = Prices(np.zeros(len(data.tiers.trips)), np.zeros(problem.web.zone_count), 0.0)
    links = list(map(tuple, problem.web.links.tolist()))
    tree = Tree(data, links, Relaxed(0.0, 0.0, prices, 0.0, 0.0, 0), np.zeros(1, bool))
    tree.explore(tree.root().open, 1)
