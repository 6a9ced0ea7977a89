"""The candidate routes, to count and draw without listing them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.arrays import Ints
from ..problem.problem import Rules
from ..web.model import Stops
from .zdd import Zdd, draw_links, links_to_stops, list_links, listing, most_links, route_counts


class Routes(NamedTuple):
    """Route `i` is `stops[i, :sizes[i]]`; candidates run from their lower end."""

    stops: Ints
    sizes: Ints

    def route(self, number: int) -> Stops:
        return tuple(self.stops[number, : self.sizes[number]].tolist())

    def each(self) -> Iterator[Stops]:
        return map(self.route, range(len(self.sizes)))


def packed(routes: Sequence[Sequence[int]], width: int = 1) -> Routes:
    """Routes as rows of stops, at least `width` wide, and their sizes."""
    sizes = np.array([len(route) for route in routes], np.int32)
    stops = np.zeros((len(routes), max(width, sizes.max(initial=0))), np.int32)
    stops[np.arange(stops.shape[1]) < sizes[:, None]] = [zone for route in routes for zone in route]
    return Routes(stops, sizes)


@dataclass(frozen=True, eq=False)
class Candidates:
    zdd: Zdd
    rules: Rules
    count: int
    """In corridors, a route counts once for each corridor that holds it."""
    whole: bool
    """Whether these are all the routes within the limits, and not only those in corridors."""

    @cached_property
    def width(self) -> int:
        """The most stops of any route."""
        return most_links(self.zdd) + 1

    @property
    def links(self) -> Ints:
        """Those that some route takes."""
        return np.unique(self.zdd.link[self.zdd.link >= 0])

    def draw(self, count: int, seed: int) -> Routes:
        """Independent and even draws, with repeats. There must be a route to draw."""
        if not self.count:
            raise ValueError("there is no candidate to draw")
        routes = self._room(count)
        draw_links(
            self.zdd, route_counts(self.zdd, np.ones(len(self.rules.link_km) + 1)), int(seed) % 2**63, *routes
        )
        return self._in_order(routes)

    def all(self) -> Routes:
        """Every route. This takes `4 * width * count` bytes."""
        routes = self._room(self.count)
        free = np.zeros((2, len(self.rules.link_km) + 1))
        list_links(self.zdd, listing(self.zdd, free, (0, 0)), *routes)
        return self._in_order(routes)

    def _room(self, count: int) -> Routes:
        return Routes(np.full((count, self.width), -1, np.int32), np.zeros(count, np.int32))

    def _in_order(self, routes: Routes) -> Routes:
        links_to_stops(self.rules.link_ends, len(self.rules.starts), *routes)
        return routes
