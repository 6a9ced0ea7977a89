"""Cool one chain from start to finish, by work done unless the clock falls behind.

The schedule is adaptive: the acceptance rate of changes for the worse falls geometrically, and the
temperature is steered to follow it.
"""

from __future__ import annotations

import math
import time
from typing import NamedTuple

import numpy as np

from ...candidates.model import packed
from ...kernels.annealing import random_stream, temperature_at
from ...kernels.run import Run
from ...web.model import Stops
from .anneal import ACCEPTED, BEST, UPHILL, Chain, ProblemData, anneal, new_workspace
from .data import unpacked
from .moves import Proposals

HOT, WARM, COLD = 0.1, 0.03, 0.001
"""Shares of the changes for the worse that are taken. Unlike temperatures, they mean the same in any town.
A hot start forgets its plan; a warm one keeps its outline."""
STAGES = 40
CALL_S = 0.05
"""How long the kernel runs between looks at the clock. Cutting the work differently changes no result."""


class Start(NamedTuple):
    routes: tuple[Stops, ...]
    acceptance: float
    seed: int


class Found(NamedTuple):
    objective: float
    """As the chain counts it, in whole ticks."""
    routes: tuple[Stops, ...]


class Cooling:
    """One chain. `run` may be called on any thread, and `best` read from another."""

    def __init__(
        self, run: Run, data: ProblemData, proposals: Proposals, start: Start, scale_min: float
    ) -> None:
        """`scale_min` is about how much worse a change may be at a hot start."""
        self._run, self._data, self._proposals, self._acceptance = run, data, proposals, start.acceptance
        self._temperature = scale_min * math.sqrt(start.acceptance / HOT)
        zones = run.problem.web.zone_count
        penalties = (20 * scale_min, scale_min / max(1e-9, float(np.mean(run.problem.link_min))))
        self._chain = Chain(
            *packed(start.routes, zones),
            *packed(start.routes, zones),
            stream=random_stream(start.seed),
            figures=np.array([math.inf, *penalties, 0.0, 0.0]),
            zone_weights=np.ones(zones),
        )
        self._batch = 1
        self.best = Found(math.inf, ())
        """The best valid plan as of the last stage."""
        self.hurried = False
        """Whether the clock, and not the work done, ended a stage."""
        self.halted = False
        """Set from outside when there is nothing better to find."""

    def run(self, pairs: float, deadline_s: float) -> None:
        """Visit this many pairs of routes, or as many as leave time to be cold by the deadline."""
        work, began = new_workspace(self._data), self._run.seconds()
        for stage in range(STAGES):
            left = pairs if math.isinf(pairs) else pairs // STAGES + 1
            until = began + (deadline_s - began) * (stage + 1) / STAGES
            while left:
                batch, before = int(min(left, self._batch)), time.perf_counter()
                anneal(self._data, self._proposals, self._chain, work, self._temperature, batch)
                left -= batch
                call_s = min(CALL_S, (deadline_s - began) / STAGES / 4)
                self._batch = max(1, int(batch * call_s / max(time.perf_counter() - before, 1e-5)))
                if left and (self._run.seconds() > until or self._ended()):
                    self.hurried, left = True, 0
            if (objective := float(self._chain.figures[BEST])) < self.best.objective:
                self.best = Found(objective, unpacked(self._chain.best_stops, self._chain.best_sizes))
            if self.hurried and (self._ended() or self._run.seconds() > deadline_s):
                return
            self._steer(temperature_at(self._acceptance, COLD, (stage + 1) / STAGES))

    def _ended(self) -> bool:
        return self.halted or self._run.over()

    def _steer(self, share: float) -> None:
        """Move the temperature towards that at which this share of the changes for the worse is taken."""
        figures = self._chain.figures
        ratio = (share * figures[UPHILL] + 2) / (figures[ACCEPTED] + 2)
        self._temperature *= min(1.3, max(0.7, ratio**0.3))
        figures[UPHILL] = figures[ACCEPTED] = 0
