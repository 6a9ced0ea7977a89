"""The cross-entropy method on the ZDD, after Yoshino, Hato and Yaginuma (see docs/method.md).

They keep a probability for every route. Here each link has a weight, so that the candidates are never listed.
Annealing tries the draws in the place of a plan's routes, and the routes that it keeps are the elite.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...base.arrays import Floats
from ...candidates.model import Candidates, packed
from ...web.model import Stops
from .data import unpacked

SMOOTHING = 0.7
"""How far the links' marginals move towards the elite's in one round."""


class CrossEntropy:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.log_weights = np.zeros(len(candidates.rules.link_km))

    def draw(self, count: int, rng: np.random.Generator) -> list[Stops]:
        return unpacked(*self.candidates.draw(count, int(rng.integers(2**62)), self.log_weights))

    def learn(self, *elites: Mapping[Stops, float]) -> None:
        """Fit the weights to how these routes use the links. Each elite that has any counts as much."""
        if shares := [self._link_use(elite) for elite in elites if elite]:
            self.log_weights = self.candidates.learned(self.log_weights, np.mean(shares, axis=0), SMOOTHING)

    def _link_use(self, elite: Mapping[Stops, float]) -> Floats:
        (stops, sizes), counts = packed(list(elite)), np.array(list(elite.values()), float)
        links = self.candidates.rules.link_between[stops[:, :-1], stops[:, 1:]]
        on_route = np.arange(1, stops.shape[1]) < sizes[:, None]
        return (
            np.bincount(links[on_route], np.repeat(counts, sizes - 1), len(self.log_weights)) / counts.sum()
        )
