"""The cross-entropy method on the ZDD, after Yoshino, Hato and Yaginuma (see docs/method.md).

They keep a probability for every route. Here each route of the plan has a weight for each link, so that the
candidates are never listed, and whole plans are drawn and scored.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ...base.arrays import Floats, Ints
from ...candidates.model import Candidates, packed
from ...kernels.workers import Workers
from ...web.model import Stops
from .data import ProblemData, unpacked

SMOOTHING = 0.7
"""How far the links' marginals move towards the elite's in one round."""
MOST_STOPS_DRAWN = 20_000_000
"""Caps a round's samples, so that they fit in memory with any fleet."""


class Elite(NamedTuple):
    """The best share of a round's plans."""

    marginals: Floats
    """Shape (new routes, links): how often each uses each link."""
    plans: list[list[Stops]]
    """The very best, to be improved."""
    routes: list[Stops]
    """Some of the candidates that were drawn for the elite."""


class CrossEntropy:
    """Only the routes of a plan that may be new have weights. The others are drawn among today's."""

    def __init__(self, data: ProblemData, candidates: Candidates, workers: Workers) -> None:
        self.data, self.candidates, self.workers = data, candidates, workers
        self.new_count = data.free - data.goal.must_keep
        self.log_weights = np.zeros((self.new_count, len(data.problem.web.links)))

    def sample(self, plans: int, rng: np.random.Generator) -> Elite:
        """Draw and score whole plans; `plans` of the best are spelt out."""
        data, settings = self.data, self.data.problem.settings
        samples = min(
            settings.samples, max(2, MOST_STOPS_DRAWN // (data.route_count * self.candidates.width))
        )
        stops, sizes, rows = self._draw(samples, rng)
        parts = np.array_split(rows, min(samples, 4))
        scores = np.concatenate(
            self.workers.results(partial(data.scores, stops, sizes, part) for part in parts)
        )
        elite = rows[np.argsort(-self._worth(scores), kind="stable")[: math.ceil(settings.elite * samples)]]
        drawn = elite[:, data.route_count - self.new_count :]
        some = drawn.ravel()[:4000]
        return Elite(
            marginals=np.array([self._link_use(stops[one], sizes[one]) / len(one) for one in drawn.T]),
            plans=[unpacked(stops[plan], sizes[plan]) for plan in elite[:plans]],
            routes=unpacked(stops[some], sizes[some]),
        )

    def learn(self, elite: Elite, improved: Sequence[Sequence[Stops]]) -> None:
        """Fit each new route's weights to the elite, half of which is the improved plans."""
        target = elite.marginals
        if improved:
            target = (target + np.mean([self._aligned(plan, target) for plan in improved], axis=0)) / 2
        self.log_weights = np.array(
            self.workers.results(partial(self._fit, *pair) for pair in zip(self.log_weights, target))
        )

    def _draw(self, samples: int, rng: np.random.Generator) -> tuple[Ints, Ints, Ints]:
        """Rows of stops, their sizes, and each plan's rows: pinned routes, today's, then those drawn."""
        data, goal = self.data, self.data.goal
        seeds = rng.integers(2**62, size=self.new_count).tolist()
        draws = self.workers.results(
            partial(self.candidates.draw, samples, *pair) for pair in zip(seeds, self.log_weights)
        )
        given, given_sizes = packed([*data.problem.pinned, *data.spare], self.candidates.width)
        stops = np.zeros((len(given) + self.new_count * samples, given.shape[1]), np.int32)
        stops[: len(given)] = given
        stops[len(given) :, : self.candidates.width] = np.concatenate([draw.stops for draw in draws])
        rows = [
            np.tile(np.arange(goal.pinned), (samples, 1)),
            goal.pinned + rng.random((samples, len(data.spare))).argsort(axis=1)[:, : goal.must_keep],
            len(given) + np.arange(self.new_count * samples).reshape(self.new_count, samples).T,
        ]
        sizes = np.concatenate([given_sizes, *(draw.sizes for draw in draws)])
        return stops, sizes, np.ascontiguousarray(np.hstack(rows), np.int32)

    def _worth(self, scores: Floats) -> Floats:
        """Riders, less the price of minutes and twice a zone's mean riders for each missing visit."""
        riders, route_min, missing = scores.T
        goal, total = self.data.goal, riders.sum() + 1e-9
        charged_min = route_min * goal.per_minute + 2 * np.maximum(0, route_min - goal.budget_min)
        penalty = 2 * total / len(riders) / len(goal.cover)
        return riders - charged_min * total / (route_min.sum() + 1e-9) - penalty * missing

    def _link_use(self, stops: Ints, sizes: Ints) -> Ints:
        links = self.data.problem.rules.link_between[stops[:, :-1], stops[:, 1:]]
        return np.bincount(
            links[np.arange(1, stops.shape[1]) < sizes[:, None]], minlength=self.log_weights.shape[1]
        )

    def _aligned(self, plan: Sequence[Stops], marginals: Floats) -> Floats:
        """The links of a plan's routes, each matched with the weights whose draws are most like it."""
        use = np.array([self._link_use(*packed([route])) for route in plan])
        return use[linear_sum_assignment(-marginals @ use.T / use.sum(axis=1))[1]]

    def _fit(self, log_weights: Floats, elite_marginals: Floats) -> Floats:
        if self.workers.halt[0]:
            return log_weights
        now = self.candidates.marginals(log_weights)
        return self.candidates.fit(log_weights, now + SMOOTHING * (elite_marginals - now), steps=4)
