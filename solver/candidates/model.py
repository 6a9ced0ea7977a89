"""The candidate routes, to count, weigh and draw without listing them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..problem.problem import Rules
from ..web.model import Stops
from .zdd import Zdd, draw_links, inside_sums, link_marginals, links_to_stops, list_links, most_links

# The product of a route's weights must stay within a float, whose logarithm ends near 709.
_LARGEST_LOG = 600.0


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
    """A route's chance is the product of its links' weights, normalised. Weights are given as logarithms."""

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

    def weights(self, log_weights: Floats | None) -> Floats:
        if log_weights is None:
            return np.ones(len(self.rules.link_km))
        return np.exp(self._clipped(log_weights))

    def draw(self, count: int, seed: int, log_weights: Floats | None = None) -> Routes:
        """Independent draws, with repeats. There must be a route to draw."""
        if not self.count:
            raise ValueError("there is no candidate to draw")
        routes, inside = self._room(count), inside_sums(self.zdd, self.weights(log_weights))
        draw_links(self.zdd, inside, int(seed) % 2**63, *routes)
        return self._in_order(routes)

    def all(self) -> Routes:
        """Every route. This takes `4 * width * count` bytes."""
        routes = self._room(self.count)
        list_links(self.zdd, *routes)
        return self._in_order(routes)

    def marginals(self, log_weights: Floats | None = None) -> Floats:
        """The chance that a draw uses each link."""
        weights = self.weights(log_weights)
        return link_marginals(self.zdd, weights, inside_sums(self.zdd, weights))

    def learned(self, log_weights: Floats, elite_marginals: Floats, smoothing: float) -> Floats:
        """A round of cross-entropy: weights whose marginals are this share of the way to the elite's."""
        target = smoothing * elite_marginals + (1 - smoothing) * self.marginals(log_weights)
        return self.fit(log_weights, target)

    def fit(self, log_weights: Floats, target_marginals: Floats, steps: int = 8) -> Floats:
        """Weights under which draws use each link about as often as the target, starting from those given.

        Each step moves every link's odds towards its target's. Links are correlated, so a full step may
        overshoot: it is halved until the likelihood of the target, which is concave, has risen.
        """
        target = np.clip(target_marginals, 1e-6, 1 - 1e-6)
        best, stride = self._clipped(log_weights), 0.5
        likelihood, direction = self._ascent(best, target)
        for _ in range(steps):
            trial = self._clipped(best + stride * direction)
            trial_likelihood, trial_direction = self._ascent(trial, target)
            if trial_likelihood >= likelihood:
                best, likelihood, direction, stride = (
                    trial,
                    trial_likelihood,
                    trial_direction,
                    min(1.0, stride * 1.25),
                )
            else:
                stride /= 2
        return best

    def _ascent(self, log_weights: Floats, target: Floats) -> tuple[float, Floats]:
        weights = np.exp(log_weights)
        inside = inside_sums(self.zdd, weights)
        marginals = link_marginals(self.zdd, weights, inside)
        now = np.clip(marginals, 1e-6, 1 - 1e-6)
        direction = np.clip(np.log(target / (1 - target)) - np.log(now / (1 - now)), -3, 3) * (marginals > 0)
        return float((log_weights * target).sum() - np.log(inside[self.zdd.root])), direction

    def _clipped(self, log_weights: Floats) -> Floats:
        return np.clip(np.asarray(log_weights, float), -_LARGEST_LOG / self.width, _LARGEST_LOG / self.width)

    def _room(self, count: int) -> Routes:
        return Routes(np.full((count, self.width), -1, np.int32), np.zeros(count, np.int32))

    def _in_order(self, routes: Routes) -> Routes:
        links_to_stops(self.rules.link_ends, len(self.rules.starts), *routes)
        return routes
