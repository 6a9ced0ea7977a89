"""Cross-entropy on the ZDD: draw whole plans, and learn from the best of them.

Each route of a plan has a *slot*, with a weight for each piece of the web. A candidate's chance is the
product of its pieces' weights, normalised over the ZDD. The weights are fitted so that a draw takes each
piece as often as the elite's routes in that slot do.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy.optimize import linear_sum_assignment, minimize

from ...base.arrays import Floats
from ...candidates.model import Routes, packed
from ...candidates.shapes import Shapes
from ...web.model import Stops
from .chain import Goal
from .space import Found, Space, Start
from .trials import tried

_MEMORY, _OF_THE_DRAWS = 0.15, 0.15
"""The shares in an aim of the one before, and of the best draws. The rest is of the improved plans."""
_LARGEST_LOG, _RIDGE, _FITTING_STEPS = 6.0, 0.002, 60
_FIRST_LENGTH = 0.4
"""Of the longest trip: the mean time of the first draws."""


class Slots:
    def __init__(self, space: Space, shapes: Shapes, samples: int) -> None:
        self.space, self.shapes, self.samples = space, shapes, samples
        self.rng = np.random.default_rng(space.problem.settings.seed)
        count = max(1, min(space.goal.most_new, space.goal.most_routes))
        self._prior = shapes.favouring(_FIRST_LENGTH)
        shares = shapes.shares(self._prior)[1]
        self.logs, self.aims = np.tile(self._prior, (count, 1)), np.tile(shares, (count, 1))
        self.used, self.runs = np.full(count, 0.6), np.full(count, float(space.goal.min_runs))
        self._best_draws = self.aims

    def draw(self, goal: Goal, given_runs: tuple[int, ...], best: int) -> tuple[list[Start], Routes]:
        """The best of a sample of plans that have these given routes, and the routes of its elite."""
        space, rng, routes, taken = self.space, self.rng, list[Stops](), []
        picks = np.full((self.samples, len(self.logs)), -1)
        for slot, logs in enumerate(self.logs):
            drawn, pieces = self.shapes.draw(self.samples, int(rng.integers(2**62)), np.exp(logs))
            if len(pieces):
                own = len(routes) + np.arange(self.samples) % len(pieces)
                picks[:, slot] = np.where(rng.random(self.samples) < self.used[slot], own, -1)
            routes += drawn.each()
            taken.append(pieces)
        planned = sum(bool(runs) and not route.kept for route, runs in zip(space.given, given_runs))
        picks[(picks >= 0).cumsum(axis=1) > goal.most_routes - planned] = -1
        pool, pieces = packed(routes), np.concatenate(taken)
        trials = tried(space, goal, Start(given_runs, ()), pool, picks, np.rint(self.runs).astype(int))
        short, merit, over = trials.scores.T
        order = np.argsort(short + over - merit, kind="stable")[: np.isfinite(short).sum()]
        elite = order[: max(best, round(space.problem.settings.elite * self.samples))]
        picks[trials.runs == 0] = -1
        self._best_draws = self.aims.copy()
        for slot, own in enumerate(picks[elite].T):
            if len(rows := pieces[own[own >= 0]]):
                self._best_draws[slot] = np.bincount(rows[rows >= 0], minlength=len(self._prior)) / len(rows)
        plans = [
            tuple(
                space.route(pool.stops[n, : pool.sizes[n]], int(runs))
                for n, runs in zip(picks[at], trials.runs[at])
                if runs
            )
            for at in elite[:best]
        ]
        return [Start(given_runs, new) for new in plans], packed(
            [routes[n] for n in picks[elite].flat if n >= 0]
        )

    def learn(self, plans: Sequence[Found]) -> None:
        """From the last draws and these plans, the best first. A route goes to the slot most like it."""
        taken, used, runs = np.zeros_like(self.aims), np.zeros_like(self.used), np.zeros_like(self.runs)
        for new in (plan.start.new for plan in plans if plan.start.new):
            pieces = np.array([(*self.shapes.chains.taken_by(route), False) for route in new], float)
            known = (taken + 0.1 * self.aims) / (used[:, None] + 0.1)
            apart = np.abs(pieces[:, None] - known) @ self.shapes.minutes
            for route, slot in zip(*linear_sum_assignment(apart - known @ self.shapes.minutes)):
                taken[slot] += pieces[route]
                used[slot] += 1
                runs[slot] += new[route].runs
        self.used = _MEMORY * self.used + (1 - _MEMORY) * used / len(plans)
        for slot in np.flatnonzero(used):
            learnt = (1 - _MEMORY - _OF_THE_DRAWS) * taken[slot] / used[slot]
            self.aims[slot] = _MEMORY * self.aims[slot] + _OF_THE_DRAWS * self._best_draws[slot] + learnt
            self.runs[slot] = runs[slot] / used[slot]
            fitted = minimize(
                partial(self._cross_entropy, self.aims[slot]),
                self.logs[slot] - self._prior,
                method="TNC",
                jac=True,
                bounds=[(-_LARGEST_LOG, _LARGEST_LOG)] * len(self._prior),
                options={"maxfun": _FITTING_STEPS},
            )
            # Rounded, so that the last digits of a processor's sums do not reach the draws.
            self.logs[slot] = self._prior + fitted.x.round(1)

    def _cross_entropy(self, aim: Floats, change: Floats) -> tuple[float, Floats]:
        """With its gradient. The ridge keeps a weight finite where no route of the ZDD can meet the aim."""
        total, shares = self.shapes.shares(self._prior + change)
        return np.log(total) - change @ aim + _RIDGE / 2 * change @ change, shares - aim + _RIDGE * change
