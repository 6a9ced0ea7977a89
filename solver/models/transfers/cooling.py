"""Cool one chain from start to finish, by work done unless the clock falls behind."""

from __future__ import annotations

import math
import time
from typing import NamedTuple

import numpy as np

from ...candidates.model import packed
from ...kernels.run import Run
from ...web.model import Stops
from .anneal import BEST, CLIMBED, UPHILL, Chain, Task, anneal, new_bench
from .moves import Guide
from .task import unpacked

HOT, WARM, COLD = 0.1, 0.03, 0.001
"""Shares of the changes for the worse that are taken. Unlike temperatures, they mean the same in any town.
A hot start forgets its plan; a warm one keeps its outline."""
STAGES = 40
CALL_S = 0.05
"""How long the kernel runs between looks at the clock. Cutting the work differently changes no result."""


class Start(NamedTuple):
    routes: tuple[Stops, ...]
    heat: float
    seed: int


class Found(NamedTuple):
    objective: float
    """As the chain counts it, in whole ticks."""
    routes: tuple[Stops, ...]


class Cooling:
    """One chain. `run` may be called on any thread, and `best` read from another."""

    def __init__(self, run: Run, task: Task, guide: Guide, start: Start, scale_min: float) -> None:
        """`scale_min` is about how much worse a change may be at a hot start."""
        self._run, self._task, self._guide, self._heat = run, task, guide, start.heat
        self._temperature = scale_min * math.sqrt(start.heat / HOT)
        zones = run.problem.web.zone_count
        prices = (20 * scale_min, scale_min / max(1e-9, float(np.mean(run.problem.link_min))))
        self._chain = Chain(
            *packed(start.routes, zones),
            *packed(start.routes, zones),
            random=np.array([start.seed], np.uint64),
            figures=np.array([math.inf, *prices, 0.0, 0.0]),
            urgency=np.ones(zones),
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
        bench, began = new_bench(self._task), self._run.seconds()
        for stage in range(STAGES):
            left = pairs if math.isinf(pairs) else pairs // STAGES + 1
            until = began + (deadline_s - began) * (stage + 1) / STAGES
            while left:
                batch, before = int(min(left, self._batch)), time.perf_counter()
                anneal(self._task, self._guide, self._chain, bench, self._temperature, batch)
                left -= batch
                call_s = min(CALL_S, (deadline_s - began) / STAGES / 4)
                self._batch = max(1, int(batch * call_s / max(time.perf_counter() - before, 1e-5)))
                if left and (self._run.seconds() > until or self._ended()):
                    self.hurried, left = True, 0
            if (objective := float(self._chain.figures[BEST])) < self.best.objective:
                self.best = Found(objective, unpacked(self._chain.best_stops, self._chain.best_sizes))
            if self.hurried and (self._ended() or self._run.seconds() > deadline_s):
                return
            self._steer(self._heat * (COLD / self._heat) ** ((stage + 1) / STAGES))

    def _ended(self) -> bool:
        return self.halted or self._run.over()

    def _steer(self, share: float) -> None:
        """Move the temperature towards that at which this share of the changes for the worse is taken."""
        figures = self._chain.figures
        ratio = (share * figures[UPHILL] + 2) / (figures[CLIMBED] + 2)
        self._temperature *= min(1.3, max(0.7, ratio**0.3))
        figures[UPHILL] = figures[CLIMBED] = 0
