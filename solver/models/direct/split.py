"""Choose how to branch: cut one group's list in two, so that a fractional number of vehicles is on each side.

A good cut is one across which the relaxation cannot shift that fraction without upsetting its full rows. That
is judged by a Gaussian model: each route's use may vary, and a row resists change as its dual is high. The
score of a cut is how fractional it is, over the variance that the model leaves to one side's use.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.compiling import inlined, kernel, vectorised
from .groups import Node, RouteTable

IN_USE = 0.005
"""Of a vehicle. The model leaves out a route that has less."""
LEEWAY = 0.04
"""A route's use varies by itself as if it were this much higher."""
RESISTANCE = 0.6
"""Of a row with a typical dual. It grows as the dual's square root."""
ALIKE = 0.2
"""The cuts round the routes on one side of a cut that has been tried keep this share of their scores."""


class Model(NamedTuple):
    """Of the routes in use, in the node's order."""

    first: Ints
    """By group."""
    routes: Ints
    use: Floats
    resistance: Floats
    """By row."""
    overlap: Floats
    covariance: Floats
    scores: Floats
    order: Ints
    """Scratch space, as is the rest."""
    key: Floats
    direction: Floats
    latest: Ints
    met: Ints


def model_of(table: RouteTable, node: Node, used: Ints) -> Model:
    """`used` are the places of the node's routes that are in use. The rest is left to `score_cuts`."""
    routes, count, rows = node.routes[used], len(used), len(node.duals)
    return Model(
        np.searchsorted(used, node.first),
        routes,
        node.use[used],
        np.sqrt(abs(node.duals)) + 0.05,
        np.zeros((count, count), np.float32),
        np.empty((count, count), np.float32),
        np.zeros(count),
        np.empty(count, np.int64),
        np.empty(count, np.float32),
        np.empty(rows),
        np.full(rows, -1),
        np.empty((int((table.first[routes + 1] - table.first[routes]).sum()), 2), np.int64),
    )


@inlined
def _along(table: RouteTable, duals: Floats, route: int, direction: Floats) -> float:
    """The sum of `direction` over the rows that the route fills."""
    total = 0.0
    for entry in range(table.first[route], table.first[route + 1]):
        row = table.row[entry]
        total += direction[row] * (table.value[entry] >= duals[row])
    return total


@vectorised
def _take_away(target: Floats, times: float, source: Floats) -> None:
    for at in range(len(target)):
        target[at] -= times * source[at]


@kernel
def _fit(table: RouteTable, node: Node, model: Model) -> None:
    overlap, matrix, count, met = model.overlap, model.covariance, len(model.routes), 0
    for one in range(count):
        route = model.routes[one]
        for entry in range(table.first[route], table.first[route + 1]):
            row = table.row[entry]
            if table.value[entry] >= node.duals[row]:
                # The routes that fill a row are chained in `met`, from its latest.
                model.met[met, 0], model.met[met, 1], model.latest[row] = one, model.latest[row], met
                overlap[one, one] += model.resistance[row] / 2
                at, met = model.met[met, 1], met + 1
                while at >= 0:
                    overlap[one, np.uint32(model.met[at, 0])] += model.resistance[row]
                    at = model.met[at, 1]
        overlap[one, one] *= 2  # Two entries of one route in a row meet in either order.
        for other in range(one + 1):
            overlap[other, one] = overlap[one, other]
            matrix[one, other] = matrix[other, one] = RESISTANCE * overlap[one, other]
        matrix[one, one] += 1 / (model.use[one] + LEEWAY)
    for pivot in range(count):  # Gauss-Jordan inversion in place, which skips what hardly matters.
        inverse, source = np.float32(1) / matrix[pivot, pivot], matrix[pivot]
        source[pivot] = 1.0
        for column in range(count):
            source[column] *= inverse
        for one in range(count):
            if one != pivot:
                times, matrix[one, pivot] = matrix[one, pivot], 0.0
                if abs(times * inverse) > 1e-4:
                    _take_away(matrix[one], times, source)
    for group in range(len(node.vehicles)):  # A group's use adds up to its vehicles.
        variance = np.float32(1e-4)
        for one in range(count):
            model.key[one] = 0.0
        for one in range(model.first[group], model.first[group + 1]):
            _take_away(model.key, np.float32(-1), matrix[one])
        for one in range(model.first[group], model.first[group + 1]):
            variance += model.key[one]
        for one in range(count):
            _take_away(matrix[one], model.key[one] / variance, model.key)


@vectorised
def _best_cut(model: Model, key: Floats, group: int, sparse: bool) -> tuple[float, int]:
    """Order a group's routes by falling key; give the best score of a cut, and how many come before it.

    Under a `sparse` key, a large group is cut only among the routes that have one.
    """
    order, count, start, end = model.order, 0, model.first[group], model.first[group + 1]
    for route in range(start, end):
        if key[route] > 0 or not sparse or end - start < 30:
            place, count = count, count + 1
            while place and key[order[place - 1]] < key[route]:
                order[place] = order[place - 1]
                place -= 1
            order[place] = route
    best, best_size, variance, vehicles = -1.0, 0, 3e-4, 0.0
    for size in range(1, count):
        route = order[size - 1]
        covariance = model.covariance[route]
        variance += covariance[route]
        for other in order[: size - 1]:
            variance += 2 * covariance[np.uint32(other)]
        vehicles += model.use[route]
        score = vehicles % 1 * (1 - vehicles % 1) / max(variance, 1e-4)
        if score > best and key[route] - key[order[size]] > 1e-5:
            best, best_size = score, size
    return best, best_size


@kernel
def score_cuts(table: RouteTable, node: Node, model: Model) -> None:
    """For each route with some use, the best cut between those that overlap most with it and the rest."""
    _fit(table, node, model)
    for group in range(len(node.vehicles)):
        for one in range(model.first[group], model.first[group + 1]):
            if model.use[one] >= 0.05:
                model.scores[one] = _best_cut(model, model.overlap[one], group, True)[0]


@kernel
def split(table: RouteTable, node: Node, model: Model, inside: Bools) -> int:
    """Give the group of the best cut that is left, and mark one side among its routes; -1 if there is none.

    The cut is extended to the whole list by the change in the duals that it would bring.
    """
    best, chosen, seed, key, direction = 0.0, -1, -1, model.key, model.direction
    for group in range(len(node.vehicles)):
        for one in range(model.first[group], model.first[group + 1]):
            if model.scores[one] > best:
                best, chosen, seed = model.scores[one], group, one
    if chosen < 0:
        return -1
    size, model.scores[seed] = _best_cut(model, model.overlap[seed], chosen, True)[1], 0.0
    for one in model.order[:size]:
        model.scores[one] *= ALIKE
    for row in range(len(direction)):
        direction[row] = 0.0
    for one in range(len(model.routes)):
        route, response = model.routes[one], 0.0
        for other in model.order[:size]:
            response += model.covariance[one, other]
        for entry in range(table.first[route], table.first[route + 1]):
            row = table.row[entry]
            direction[row] += response * model.resistance[row] * (table.value[entry] >= node.duals[row])
    for one in range(model.first[chosen], model.first[chosen + 1]):
        key[one] = _along(table, node.duals, model.routes[one], direction)
    size = _best_cut(model, key, chosen, False)[1]
    if not size:
        return -1
    between = (np.float64(key[model.order[size - 1]]) + key[model.order[size]]) / 2
    for at in range(node.first[chosen], node.first[chosen + 1]):
        inside[at] = _along(table, node.duals, node.routes[at], direction) > between
    return chosen
