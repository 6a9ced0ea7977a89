"""Group neighbouring areas into districts of similar weight and compact shape.

The lightest district is joined to a neighbour until few enough are left. Annealing then moves areas across
borders, never splitting a district.
"""

from __future__ import annotations

import heapq
import math
import random
from collections import deque

import numpy as np
import shapely

from ..base.arrays import Floats, Geometries, Ints
from ..base.monitor import Monitor, stop_if_cancelled

Sums = tuple[float, float, float, float, float]
"""What adds up over a district: weight, area, the area's moments in x and y, and its polar moment."""

_SHAPE_WEIGHT = 0.06
_MOVES_PER_AREA, _FEWEST_MOVES = 300, 200_000
_ROUNDS = 100
_HOT, _COLD = 0.15, 0.002


def districts(shapes: Geometries, weights: Floats, pairs: Ints, count: int, monitor: Monitor) -> Ints:
    """The district of each area, from 0. `pairs` are the neighbours, in at most `count` connected parts."""
    sums = _sums(shapes, weights * count / weights.sum())
    district = _agglomerated(sums, pairs, count)
    if len(pairs) and count < len(sums):
        district = _annealed(sums, pairs, district, monitor)
    return np.unique(district, return_inverse=True)[1]


def _sums(shapes: Geometries, weights: Floats) -> list[Sums]:
    """Each area stands in as a disc, which keeps the shape of one area from counting against it."""
    area = shapely.area(shapes) / 1e6
    xy = shapely.get_coordinates(shapely.centroid(shapes)) / 1e3
    x, y = (xy - xy.mean(axis=0)).T
    columns = (weights, area, area * x, area * y, area * (x * x + y * y + area / math.tau))
    # Rounding keeps the result the same when the layer comes in another format.
    return list(zip(*(np.round(column, 12).tolist() for column in columns)))


def _plus(a: Sums, b: Sums, sign: int = 1) -> Sums:
    return a[0] + sign * b[0], a[1] + sign * b[1], a[2] + sign * b[2], a[3] + sign * b[3], a[4] + sign * b[4]


def _cost(sums: Sums) -> float:
    """The squared departure from the mean weight, plus the squared moment of inertia relative to a disc's."""
    weight, area, x, y, polar = sums
    area = max(area, 1e-9)
    sprawl = math.tau * (polar - (x * x + y * y) / area) / (area * area)
    return (weight - 1) ** 2 + _SHAPE_WEIGHT * max(sprawl, 1.0) ** 2


def _neighbours(count: int, pairs: Ints) -> list[set[int]]:
    neighbours: list[set[int]] = [set() for _ in range(count)]
    for first, second in pairs.tolist():
        neighbours[first].add(second)
        neighbours[second].add(first)
    return neighbours


def _agglomerated(area_sums: list[Sums], pairs: Ints, count: int) -> list[int]:
    sums, neighbours = list(area_sums), _neighbours(len(area_sums), pairs)
    lightest = sorted((one[0], one[1], area) for area, one in enumerate(sums))
    joins: list[tuple[int, int]] = []
    while len(sums) - len(joins) > count:
        weight, size, light = heapq.heappop(lightest)
        if (weight, size) != sums[light][:2] or not neighbours[light]:
            continue
        host = min(sorted(neighbours[light]), key=lambda other: _joining_cost(sums[light], sums[other]))
        sums[host] = _plus(sums[host], sums[light])
        for other in neighbours[light]:
            neighbours[other].discard(light)
            if other != host:
                neighbours[other].add(host)
                neighbours[host].add(other)
        neighbours[light] = set()
        heapq.heappush(lightest, (sums[host][0], sums[host][1], host))
        joins.append((light, host))
    district = list(range(len(sums)))
    for light, host in reversed(joins):
        district[light] = district[host]
    return district


def _joining_cost(light: Sums, host: Sums) -> float:
    both = _plus(light, host)
    # Weights are taken relative to the light district, so that early joins are balanced too.
    return _cost((1.0, *both[1:])) + 0.2 * math.log((both[0] + 0.01) / (light[0] + 0.01))


def _annealed(area_sums: list[Sums], pairs: Ints, start: list[int], monitor: Monitor) -> list[int]:
    district, neighbours = list(start), _neighbours(len(start), pairs)
    sums: dict[int, Sums] = {}
    for area, home in enumerate(district):
        sums[home] = _plus(sums[home], area_sums[area]) if home in sums else area_sums[area]
    costs = {home: _cost(one) for home, one in sums.items()}
    best, least = list(district), sum(costs.values())
    moves, draw = np.vstack([pairs, pairs[:, ::-1]]).tolist(), random.Random(0).random  # nosec B311
    # A move changes a district's cost in proportion to the share of it that moves.
    scale = min(1.0, 4 * len(sums) / len(district))
    for done in np.linspace(0, 1, _ROUNDS).tolist():
        stop_if_cancelled(monitor)
        monitor.progress(done)
        temperature = scale * _HOT * (_COLD / _HOT) ** done
        for _ in range(max(_FEWEST_MOVES, _MOVES_PER_AREA * len(district)) // _ROUNDS):
            area, beside = moves[int(draw() * len(moves))]
            old, new = district[area], district[beside]
            if old == new:
                continue
            left, joined = _plus(sums[old], area_sums[area], -1), _plus(sums[new], area_sums[area])
            left_cost, joined_cost = _cost(left), _cost(joined)
            rise = left_cost + joined_cost - costs[old] - costs[new]
            if rise < -temperature * math.log(1 - draw()) and _can_leave(area, district, neighbours):
                district[area] = new
                sums[old], sums[new], costs[old], costs[new] = left, joined, left_cost, joined_cost
        if (total := sum(costs.values())) < least - 1e-9:
            best, least = list(district), total
    return best


def _can_leave(area: int, district: list[int], neighbours: list[set[int]]) -> bool:
    """Whether the rest of the area's district exists and is in one piece."""
    home = district[area]
    unreached = {other for other in neighbours[area] if district[other] == home}
    if not unreached:
        return False
    queue = deque([unreached.pop()])
    seen = {area, queue[0]}
    while queue and unreached:
        for other in neighbours[queue.popleft()]:
            if other not in seen and district[other] == home:
                seen.add(other)
                unreached.discard(other)
                queue.append(other)
    return not unreached
