"""A ZDD as flat arrays, and the kernels that weigh, draw and list its routes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba import njit

from ..arrays import Floats, Ints


class Zdd(NamedTuple):
    """Node 0 holds no route and node 1 the empty one; every other node comes after its two children.

    A node's routes are those of `low`, and those of `high` with `link` added. A link of -1 adds nothing:
    such nodes join the ZDDs of several corridors.
    """

    link: Ints
    low: Ints
    high: Ints
    root: int


EMPTY = Zdd(np.full(2, -1, np.int32), np.zeros(2, np.int32), np.zeros(2, np.int32), 0)


def joined(parts: Sequence[Zdd]) -> Zdd:
    """One ZDD that holds each part's routes; a route that is in two parts is held twice."""
    links, lows, highs = [EMPTY.link], [EMPTY.low], [EMPTY.high]
    root, size = 0, 2
    for part in parts:
        if part.root:
            shift = size - 2
            low, high = (np.where(side[2:] < 2, side[2:], side[2:] + shift) for side in (part.low, part.high))
            links.append(np.append(part.link[2:], -1))
            lows.append(np.append(low, root))
            highs.append(np.append(high, part.root + shift))
            size += len(links[-1])
            root = size - 1
    link, low, high = (np.concatenate(arrays).astype(np.int32) for arrays in (links, lows, highs))
    return Zdd(link, low, high, root)


@njit(cache=True, nogil=True)
def most_links(zdd: Zdd) -> int:
    """The number of links of the route that has most."""
    most = np.zeros(len(zdd.link), np.int32)
    for node in range(2, len(most)):
        most[node] = max(most[zdd.low[node]], most[zdd.high[node]] + (zdd.link[node] >= 0))
    return most[zdd.root]


@njit(cache=True, nogil=True)
def inside_sums(zdd: Zdd, weights: Floats) -> Floats:
    """For each node, the sum over its routes of the product of their links' weights."""
    inside = np.empty(len(zdd.link))
    inside[0], inside[1] = 0.0, 1.0
    for node in range(2, len(inside)):
        weight = weights[zdd.link[node]] if zdd.link[node] >= 0 else 1.0
        inside[node] = inside[zdd.low[node]] + weight * inside[zdd.high[node]]
    return inside


@njit(cache=True, nogil=True)
def link_marginals(zdd: Zdd, weights: Floats, inside: Floats) -> Floats:
    """The chance that a draw uses each link: the outside pass."""
    outside, marginals = np.zeros(len(inside)), np.zeros(len(weights))
    outside[zdd.root] = 1.0 / inside[zdd.root]
    for node in range(zdd.root, 1, -1):
        link, flow = zdd.link[node], outside[node]
        outside[zdd.low[node]] += flow
        if link >= 0:
            flow *= weights[link]
            marginals[link] += flow * inside[zdd.high[node]]
        outside[zdd.high[node]] += flow
    return marginals


@njit(cache=True, nogil=True, inline="always")
def _walk(links: int, link_ends: Ints, taken: Ints, beside: Ints, degree: Ints, stops: Ints) -> None:
    """Turn the first `links` of `taken` into stops from the lower end, leaving the scratch arrays clear.

    `beside` is the XOR of a zone's neighbours on the route, numbered from 1, so either gives the other.
    """
    for place in range(links):
        first, second = link_ends[taken[place], 0], link_ends[taken[place], 1]
        beside[first] ^= second + 1
        beside[second] ^= first + 1
        degree[first] += 1
        degree[second] += 1
    zone = len(degree)
    for place in range(links):
        for side in range(2):
            end = link_ends[taken[place], side]
            zone = min(zone, end if degree[end] == 1 else len(degree))
    previous = -1
    for place in range(links + 1):
        stops[place] = zone
        onward = (beside[zone] ^ (previous + 1)) - 1
        beside[zone] = degree[zone] = 0
        previous, zone = zone, onward


@njit(cache=True, nogil=True)
def draw_routes(
    zdd: Zdd, inside: Floats, link_ends: Ints, zones: int, seed: int, stops: Ints, sizes: Ints
) -> None:
    """Fill `stops` and `sizes` with routes drawn in proportion to their weights: one walk down for each."""
    state = np.uint64(seed) * np.uint64(0xD1342543DE82EF95)
    taken, beside, degree = np.empty(zones, np.int32), np.zeros(zones, np.int32), np.zeros(zones, np.int32)
    for draw in range(len(sizes)):
        node, links = zdd.root, 0
        while node > 1:
            # SplitMix64. One number settles a whole run of low branches.
            state += np.uint64(0x9E3779B97F4A7C15)
            bits = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
            bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
            point = np.int64((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53 * inside[node]
            while point < inside[zdd.low[node]]:
                node = zdd.low[node]
            if node > 1:
                taken[links] = zdd.link[node]
                links += zdd.link[node] >= 0
                node = zdd.high[node]
        _walk(links, link_ends, taken, beside, degree, stops[draw])
        sizes[draw] = links + 1


@njit(cache=True, nogil=True)
def list_routes(zdd: Zdd, link_ends: Ints, zones: int, stops: Ints, sizes: Ints) -> None:
    """Fill `stops` and `sizes`, which have a row for each route."""
    taken, beside, degree = np.empty(zones, np.int32), np.zeros(zones, np.int32), np.zeros(zones, np.int32)
    later_node, later_links = np.empty(zones + 2, np.int32), np.empty(zones + 2, np.int32)
    later_node[0], later_links[0], waiting, listed = zdd.root, 0, 1, 0
    while waiting:
        waiting -= 1
        node, links = later_node[waiting], later_links[waiting]
        while node > 1:
            if zdd.low[node]:
                later_node[waiting], later_links[waiting] = zdd.low[node], links
                waiting += 1
            taken[links] = zdd.link[node]
            links += zdd.link[node] >= 0
            node = zdd.high[node]
        if node == 1:
            _walk(links, link_ends, taken, beside, degree, stops[listed])
            sizes[listed] = links + 1
            listed += 1
