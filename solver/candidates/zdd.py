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
def route_counts(zdd: Zdd) -> Floats:
    """How many routes each node holds."""
    counts = np.empty(len(zdd.link))
    counts[0], counts[1] = 0.0, 1.0
    for node in range(2, len(counts)):
        counts[node] = counts[zdd.low[node]] + counts[zdd.high[node]]
    return counts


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


@allocating
def list_links(zdd: Zdd, rows: Ints, sizes: Ints) -> None:
    """Fill one row with the links of each route."""
    width = rows.shape[1]
    taken, later_node, later_links = (
        np.empty(width, np.int32),
        np.empty(width + 2, np.int32),
        np.empty(width + 2, np.int32),
    )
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
            for place in range(links):
                rows[listed, place] = taken[place]
            sizes[listed] = links
            listed += 1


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
