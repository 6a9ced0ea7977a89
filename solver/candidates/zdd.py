"""A ZDD as flat arrays, and the kernels that count, draw and list its routes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..kernels.compiling import allocating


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


@allocating
def most_links(zdd: Zdd) -> int:
    """The number of links of the route that has most."""
    most = np.zeros(len(zdd.link), np.int32)
    for node in range(2, len(most)):
        most[node] = max(most[zdd.low[node]], most[zdd.high[node]] + (zdd.link[node] >= 0))
    return most[zdd.root]


@allocating
def route_counts(zdd: Zdd, weights: Floats) -> Floats:
    """How many routes each node holds, each counted as the product of its links' weights.

    The last weight is that of no link.
    """
    counts = np.empty(len(zdd.link))
    counts[0], counts[1] = 0.0, 1.0
    for node in range(2, len(counts)):
        counts[node] = counts[zdd.low[node]] + weights[zdd.link[node]] * counts[zdd.high[node]]
    return counts


@allocating
def link_shares(zdd: Zdd, weights: Floats, counts: Floats) -> Floats:
    """The chance that a draw takes each link, by one pass down."""
    shares, above = np.zeros(len(weights)), np.zeros(len(counts))
    above[zdd.root] = 1 / counts[zdd.root]
    for node in range(zdd.root, 1, -1):
        taking = above[node] * weights[zdd.link[node]]
        above[zdd.low[node]] += above[node]
        above[zdd.high[node]] += taking
        shares[zdd.link[node]] += taking * counts[zdd.high[node]]
    return shares


@allocating
def least_costs(zdd: Zdd, costs: Floats) -> Floats:
    """The least sum of its links' costs that any of each node's routes has."""
    least = np.zeros(len(zdd.link))
    least[0] = np.inf
    for node in range(2, len(least)):
        least[node] = min(least[zdd.low[node]], costs[zdd.link[node]] + least[zdd.high[node]])
    return least


@allocating
def draw_links(zdd: Zdd, counts: Floats, seed: int, rows: Ints, sizes: Ints) -> None:
    """Fill each row with the links of a route drawn at random, by one walk down."""
    # Unsigned indices spare numba's test for negative ones, in the loop that takes most of the time.
    link, low, high = zdd.link, zdd.low.view(np.uint32), zdd.high.view(np.uint32)
    state = np.uint64(seed) * np.uint64(0xD1342543DE82EF95)
    for draw in range(len(sizes)):
        node, links = np.uint32(zdd.root), 0
        while node > 1:
            # SplitMix64. One number settles a whole run of low branches.
            state += np.uint64(0x9E3779B97F4A7C15)
            bits = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
            bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
            point = np.int64((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53 * counts[node]
            while point < counts[low[node]]:
                node = low[node]
            if node > 1:
                rows[draw, links] = link[node]
                links += link[node] >= 0
                node = high[node]
        sizes[draw] = links


class Listing(NamedTuple):
    """A walk through a ZDD that can pause. It keeps to the routes within two limits on sums over links."""

    costs: Floats
    """Shape (2, links + 1)."""
    least: Floats
    taken: Ints
    later: Ints
    """The branches that wait, each as its node and its number of links. `later[0, 0]` counts them."""
    room: Floats
    """What each of them has left of the limits."""


def listing(zdd: Zdd, costs: Floats, limits: Sequence[float]) -> Listing:
    width = most_links(zdd) + 3
    later, room = np.zeros((width, 2), np.int32), np.zeros((width, 2))
    later[0, 0], later[1, 0], room[1] = 1, zdd.root, limits
    least = np.array([least_costs(zdd, row) for row in costs])
    return Listing(costs, least, np.zeros(width, np.int32), later, room)


@allocating
def list_links(zdd: Zdd, state: Listing, rows: Ints, sizes: Ints) -> int:
    """Fill rows with the links of the next routes, for as many branches as there are rows. Say how many."""
    costs, least, taken, later, room = state
    waiting, listed = later[0, 0], 0
    for _ in range(len(sizes)):
        if not waiting:
            break
        node, links, one, other = later[waiting, 0], later[waiting, 1], room[waiting, 0], room[waiting, 1]
        waiting -= 1
        while node > 1 and least[0, node] <= one and least[1, node] <= other:
            low, link = zdd.low[node], zdd.link[node]
            if low and least[0, low] <= one and least[1, low] <= other:
                waiting += 1
                later[waiting, 0], later[waiting, 1], room[waiting, 0], room[waiting, 1] = (
                    low,
                    links,
                    one,
                    other,
                )
            taken[links] = link
            links += link >= 0
            node, one, other = zdd.high[node], one - costs[0, link], other - costs[1, link]
        if node == 1 and one >= 0 and other >= 0:
            for place in range(links):
                rows[listed, place] = taken[place]
            sizes[listed] = links
            listed += 1
    later[0, 0] = waiting
    return listed


@allocating
def links_to_stops(link_ends: Ints, zones: int, rows: Ints, sizes: Ints) -> None:
    """Turn each row's links, which are in no order, into its stops from the lower end.

    `beside` is the XOR of a zone's neighbours on the route, so either gives the other. Each also flips a
    high bit, which is thus left set at the two ends alone.
    """
    ends, beside, odd = link_ends.view(np.uint32), np.zeros(zones, np.uint32), np.uint32(1 << 31)
    for row in range(len(sizes)):
        links, zone = sizes[row], np.uint32(zones)
        for place in range(links):
            link = np.uint32(rows[row, place])
            beside[ends[link, 0]] ^= ends[link, 1] | odd
            beside[ends[link, 1]] ^= ends[link, 0] | odd
        for place in range(links):
            link = np.uint32(rows[row, place])
            for side in range(2):
                end = ends[link, side]
                zone = min(zone, np.uint32(end | (~beside[end] & odd)))
        previous = np.uint32(0)
        for place in range(links + 1):
            rows[row, place] = zone
            onward = np.uint32((beside[zone] ^ previous) & ~odd)
            beside[zone] = 0
            previous, zone = zone, onward
        sizes[row] = links + 1
