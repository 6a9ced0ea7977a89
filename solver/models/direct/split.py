"""Choose how to branch: cut one group's list in two, so that a fractional number of vehicles is on each side.

A good cut is one across which the relaxation cannot shift that fraction without upsetting its full rows. That
is judged by a Gaussian model: each route's use may vary, and a row resists change as its dual is high. The
score of a cut is how fractional it is, over the variance that the model leaves to one side's use.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...base.arrays import Bools, Floats, Ints
from ...kernels.compiling import inlined, kernel, vectorised
from .groups import IN_USE, Node, RouteTable

LEEWAY = 0.05
"""A route's use varies by itself as if it were this much higher."""
RESISTANCE = 5.0
"""Of a row with a typical dual. It grows as the dual's square root."""


class Model(NamedTuple):
    """Of the routes in use, in the node's order. Only the front of each array is in use."""

    first: Ints
    """By group."""
    routes: Ints
    order: Ints
    by_route: Floats
    """Rows: the use, a key to order by, the covariance with one side of a cut, and that of the best cut."""
    by_row: Floats
    """Rows: how hard it resists, and a direction."""
    overlap: Floats
    covariance: Floats


@inlined
def _along(table: RouteTable, duals: Floats, route: int, direction: Floats) -> float:
    """The sum of `direction` over the rows that the route fills."""
    total = 0.0
    for entry in range(table.first[route], table.first[route + 1]):
        row = table.row[entry]
        total += direction[row] * (table.value[entry] >= duals[row])
    return total


@inlined
def _add(table: RouteTable, duals: Floats, route: int, times: float, model: Model) -> None:
    """Add to the model's direction the resistance of the rows that the route fills."""
    for entry in range(table.first[route], table.first[route + 1]):
        row = table.row[entry]
        model.by_row[1, row] += times * model.by_row[0, row] * (table.value[entry] >= duals[row])


@vectorised
def _fit(table: RouteTable, node: Node, model: Model) -> None:
    count, use, direction = 0, model.by_route[0], model.by_row[1]
    for group in range(len(node.vehicles)):
        total = 0.0
        for at in range(node.first[group], node.first[group + 1]):
            if node.use[at] > IN_USE:
                model.routes[count], use[count] = node.routes[at], node.use[at]
                count, total = count + 1, total + node.use[at]
        for one in range(model.first[group], count):
            use[one] *= node.vehicles[group] / total
        model.first[group + 1] = count
    for row in range(len(node.duals)):
        model.by_row[0, row], direction[row] = math.sqrt(abs(node.duals[row]) + 0.005), 0.0
    matrix = model.covariance
    for one in range(count):
        route = model.routes[one]
        _add(table, node.duals, route, 1.0, model)
        for other in range(one + 1):
            overlap = _along(table, node.duals, model.routes[other], direction)
            model.overlap[one, other] = model.overlap[other, one] = overlap
            matrix[one, other] = matrix[other, one] = RESISTANCE * overlap
        matrix[one, one] += 1 / (use[one] + LEEWAY)
        for entry in range(table.first[route], table.first[route + 1]):
            direction[table.row[entry]] = 0.0
    for group in range(len(node.vehicles)):  # A group's use adds up to its vehicles.
        for one in range(model.first[group], model.first[group + 1]):
            for other in range(model.first[group], model.first[group + 1]):
                matrix[one, other] += 1e4
    for pivot in range(count):  # Gauss-Jordan inversion in place.
        inverse, source = 1 / matrix[pivot, pivot], matrix[pivot]
        source[pivot] = 1.0
        for column in range(count):
            source[column] *= inverse
        for one in range(count):
            if one != pivot:
                target, times = matrix[one], matrix[one, pivot]
                target[pivot] = 0.0
                for column in range(count):
                    target[column] -= times * source[column]


@vectorised
def _best_cut(model: Model, start: int, end: int) -> tuple[float, int]:
    """Order these routes by falling key; give the best score of a cut, and how many come before it."""
    use, key, side, order = model.by_route[0], model.by_route[1], model.by_route[2][start:end], model.order
    for size in range(end - start):
        place, side[size] = size, 0.0
        while place and key[order[place - 1]] < key[start + size]:
            order[place] = order[place - 1]
            place -= 1
        order[place] = start + size
    best, best_size, variance, vehicles = -1.0, 0, 3e-4, 0.0
    for size in range(1, end - start):
        route = order[size - 1]
        variance += 2 * side[route - start] + model.covariance[route, route]
        covariance = model.covariance[route, start:end]
        for other in range(end - start):
            side[other] += covariance[other]
        vehicles += use[route]
        score = vehicles % 1 * (1 - vehicles % 1) / variance
        if score > best and key[route] - key[order[size]] > 1e-9:
            best, best_size = score, size
    return best, best_size


@kernel
def stiffness(node: Node, model: Model) -> float:
    """How strongly prices answer to use, at most: an eigenvalue, by power iteration. It limits the steps."""
    use, key, change = model.by_route[0], model.by_route[1], model.by_route[2]
    count, value = model.first[len(node.vehicles)], 0.0
    for one in range(count):
        key[one] = model.overlap[one, one] + one % 3
    for _ in range(6):
        norm = 1e-12
        for group in range(len(node.vehicles)):
            mean = 0.0
            for one in range(model.first[group], model.first[group + 1]):
                mean += use[one] * key[one] / node.vehicles[group]
            for one in range(model.first[group], model.first[group + 1]):
                change[one] = use[one] * (key[one] - mean)
                norm += change[one] * (key[one] - mean)
        value = math.sqrt(norm)
        for one in range(count):
            key[one] = 0.0
            for other in range(count):
                key[one] += model.overlap[one, other] * change[other] / value
    return value


@kernel
def split(table: RouteTable, node: Node, model: Model, inside: Bools) -> int:
    """Give the group to cut, and mark one side among its routes; -1 if no group uses routes that differ.

    The cuts that are tried part the routes that overlap most with one route from the others. The best is
    extended to the whole list by the change in the duals that it would bring.
    """
    _fit(table, node, model)
    use, key, response = model.by_route[0], model.by_route[1], model.by_route[3]
    count, best, chosen = model.first[len(node.vehicles)], 0.0, -1
    for group in range(len(node.vehicles)):
        start, end = model.first[group], model.first[group + 1]
        for seed in range(start, end):
            if use[seed] < 0.05:
                continue
            for other in range(start, end):
                key[other] = model.overlap[seed, other]
            score, size = _best_cut(model, start, end)
            if score > best:
                best, chosen = score, group
                for other in range(count):
                    response[other] = 0.0
                    for at in range(size):
                        response[other] += model.covariance[other, model.order[at]]
    if chosen < 0:
        return -1
    for one in range(count):
        _add(table, node.duals, model.routes[one], response[one], model)
    start, end = model.first[chosen], model.first[chosen + 1]
    for one in range(start, end):
        key[one] = _along(table, node.duals, model.routes[one], model.by_row[1])
    size = _best_cut(model, start, end)[1]
    if not size:
        return -1
    between = (key[model.order[size - 1]] + key[model.order[size]]) / 2
    for at in range(node.first[chosen], node.first[chosen + 1]):
        inside[at] = _along(table, node.duals, node.routes[at], model.by_row[1]) > between
    return chosen
