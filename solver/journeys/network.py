"""Patterns, stops and homes as the router's arrays. They are made once, and serve any times of the trips."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, product
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from ..base.arrays import Floats, Ints
from ..kernels.lanes import LANES
from ..timetable.model import IMPOSSIBLE, LEAST_TIME, TIMED, Pattern, Stop, Transfer, in_space
from .scan import BACK, LIMIT_MIN, NEVER, SLACK_MIN, THERE, Network, Side
from .town import Town, Travel


class Node(NamedTuple):
    """A stop; for one route or trip alone, where transfers.txt has a rule for that."""

    stop: Stop
    feed: int = 0
    """Two feeds may give one id to different stops, so a rule holds only in its own."""
    route_id: str = ""
    trip_id: str = ""


class Calls(NamedTuple):
    """A pattern with the points at which it stops on request."""

    pattern: Pattern
    nodes: tuple[Node, ...]
    real: tuple[int, ...]
    """The call of the trip's own pattern that each is, or comes after."""


def network_of(town: Town, patterns: Sequence[Calls], transfers: Sequence[Sequence[Transfer]]) -> Network:
    """The town has its doors, and the `transfers` are by feed."""
    nodes = list(dict.fromkeys(node for calls in patterns for node in calls.nodes))
    index = {node: number for number, node in enumerate(nodes)}
    nodes_m, pace = in_space(town.where([node.stop for node in nodes])), town.travel.walk_m_per_min
    changes = _changes(nodes, nodes_m, transfers, town.travel)
    groups = -(-len(town.places.names) // LANES)
    width = LANES * groups
    there = _side(THERE, patterns, index, changes, town, 0)
    back = _side(BACK, patterns, index, changes, town, len(there.wish_min) - 1)
    door_m = cdist(nodes_m, in_space(town.places.degrees))
    # However short the walk, a bus that arrives on the stroke is too late.
    walk_min = np.maximum(door_m / pace, 10 * SLACK_MIN) * (door_m > 1e-3)
    door_min = _padded(np.where(door_m <= town.door_m, walk_min, NEVER), width, NEVER)
    homes = KDTree(in_space(town.homes.degrees))
    walks = np.sort(homes.sparse_distance_matrix(KDTree(nodes_m), town.travel.walk_m, output_type="ndarray"))
    weights = np.array([outing.weight for outing in town.travel.outings], np.float32)
    return Network(
        (there, back),
        back.first_column + len(back.wish_min) - 1,
        np.float32(max(LIMIT_MIN, town.travel.longest_min)),
        door_min.reshape(len(nodes), groups, LANES).transpose(1, 0, 2).flatten(),
        np.searchsorted(walks["i"], np.arange(homes.n + 1)),
        walks["j"].astype(np.uint32),
        (walks["v"] / pace).astype(np.float32),
        _padded(~town.walkable, width, 0).ravel(),
        _padded(town.places.weight[None] / town.places.weight.sum(), width, 0).ravel(),
        weights / weights.sum(),
    )


def _padded(table: Floats, width: int, filler: float) -> Floats:
    return np.pad(table.astype(np.float32), ((0, 0), (0, width - table.shape[1])), constant_values=filler)


def _side(
    way: int,
    patterns: Sequence[Calls],
    index: Mapping[Node, int],
    changes: Mapping[tuple[int, int], float],
    town: Town,
    first_column: int,
) -> Side:
    sign = 1 if way == THERE else -1
    calls = []
    for pattern, nodes, _ in patterns:
        arrive, depart = (sign * np.array(own) for own in (pattern.arrive_min, pattern.depart_min)[::sign])
        rules = (pattern.boards, pattern.alights)[::sign]
        calls += [*zip((index[node] for node in nodes), arrive, depart, *rules)][::sign]
    node, arrive_min, depart_min, boards, alights = np.array(calls).reshape(-1, 5).T
    walks = sorted((*pair[::sign], minutes) for pair, minutes in changes.items())
    start, onward, minutes = np.array(walks).reshape(-1, 3).T
    wishes = [[sign * minute for minute in outing.wishes[way]] for outing in town.travel.outings]
    wish_min, column = np.unique(np.concatenate(wishes), return_inverse=True)
    return Side(
        sign,
        _firsts([len(calls.nodes) for calls in patterns]),
        node.astype(np.uint32),
        arrive_min.astype(np.float32),
        depart_min.astype(np.float32),
        boards.astype(bool),
        alights.astype(bool),
        np.searchsorted(start, np.arange(len(index) + 1)).astype(np.uint64),
        onward.astype(np.uint32),
        minutes.astype(np.float32),
        np.append(wish_min, NEVER).astype(np.float32),
        first_column,
        _firsts([len(own) for own in wishes]).astype(np.uint64),
        LANES * (first_column + column).astype(np.int64),
    )


def _firsts(sizes: Sequence[int]) -> Ints:
    return np.array(list(accumulate(sizes, initial=0)), np.int64)


def _changes(
    nodes: Sequence[Node], nodes_m: Floats, transfers: Sequence[Sequence[Transfer]], travel: Travel
) -> dict[tuple[int, int], float]:
    """The minutes from alighting at one node to boarding at another. The most particular rule holds."""
    tree, pace = KDTree(nodes_m), travel.walk_m_per_min
    near = tree.sparse_distance_matrix(tree, travel.change_m, output_type="ndarray").tolist()
    changes = {(a, b): max(travel.change_min, metres / pace) for a, b, metres in near}
    at = defaultdict(list)
    for number, node in enumerate(nodes):
        for stop_id in {node.stop.stop_id, node.stop.station} - {""}:
            at[node.feed, stop_id].append(number)
    stations = {node.stop.station for node in nodes}

    def rank(rule: Transfer) -> list[int]:
        """How many trips it names, how many routes without a trip, and how many poles."""
        trips = sum(bool(trip_id) for _, _, trip_id in rule.ends)
        routes = sum(bool(route_id) and not trip_id for _, route_id, trip_id in rule.ends)
        return [trips, routes, sum(stop_id not in stations for stop_id, _, _ in rule.ends)]

    def ruled(feed: int, stop_id: str, route_id: str, trip_id: str) -> list[int]:
        own = at[feed, stop_id]
        return [n for n in own if route_id in ("", nodes[n].route_id) and trip_id in ("", nodes[n].trip_id)]

    for feed, rules in enumerate(transfers):
        for rule in sorted(rules, key=rank):
            for a, b in product(*(ruled(feed, *end) for end in rule.ends)):
                walk_min = float(np.linalg.norm(nodes_m[a] - nodes_m[b])) / pace
                said = {TIMED: walk_min, LEAST_TIME: rule.minutes, IMPOSSIBLE: NEVER}
                changes[a, b] = said.get(rule.transfer_type, max(travel.change_min, walk_min))
    return {pair: minutes for pair, minutes in changes.items() if minutes < NEVER}
