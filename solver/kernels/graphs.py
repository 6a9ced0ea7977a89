"""The connected parts of a graph that is given as pairs."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..base.arrays import Floats, Ints


def parts_of(count: int, pairs: Ints) -> Ints:
    """The number of the connected part that each of `count` points is in."""
    graph = coo_matrix((np.ones(len(pairs), bool), (pairs[:, 0], pairs[:, 1])), (count, count))
    return connected_components(graph, directed=False)[1]


def outside_main_part(links: Ints, population: Floats) -> Ints:
    """The zones outside the connected part that has the most zones, or of those the most people."""
    part = parts_of(len(population), links)
    main = np.lexsort((np.bincount(part, np.nan_to_num(population)), np.bincount(part)))[-1]
    return np.flatnonzero(part != main)


def cheapest(pairs: Ints, cost: Floats) -> Ints:
    """The cheapest row of each unordered pair of different points, in the order of the pairs."""
    low, high = np.minimum(*pairs.T).astype(np.int64), np.maximum(*pairs.T)
    key = low * (int(pairs.max(initial=0)) + 1) + high
    order = np.lexsort((cost, key))
    order = order[np.diff(key[order], prepend=-1) > 0]
    return order[low[order] != high[order]]
