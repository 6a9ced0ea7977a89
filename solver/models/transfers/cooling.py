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
from ...problem.run import Run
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


class Annealer(NamedTuple):
    """What all chains of a round share."""

    run: Run
    data: ProblemData
    proposals: Proposals
    scale_min: float
    """About how much worse a change may be at a hot start."""

    def chain(self, routes: tuple[Stops, ...], seed: int) -> Chain:
        problem = self.run.problem
        stops, sizes = packed(routes, problem.web.zone_count)
        penalties = 20 * self.scale_min, self.scale_min / max(1e-9, float(problem.link_min.mean()))
        figures, weights = np.array([math.inf, *penalties, 0.0, 0.0]), np.ones(problem.web.zone_count)
        return Chain(stops, sizes, stops.copy(), sizes.copy(), random_stream(seed), figures, weights)


def best_of(chain: Chain) -> Found:
    return Found(float(chain.figures[BEST]), unpacked(chain.best_stops, chain.best_sizes))


def steered(temperature: float, chain: Chain, share: float) -> float:
    """A step towards the temperature at which this share of the changes for the worse is taken."""
    figures = chain.figures
    ratio = (share * figures[UPHILL] + 2) / (figures[ACCEPTED] + 2)
    figures[UPHILL] = figures[ACCEPTED] = 0
    return temperature * min(1.3, max(0.7, math.pow(ratio, 0.3)))


class Cooling:
    """One chain. `run` may be called on any thread, and `best` read from another."""

    def __init__(self, annealer: Annealer, start: Start) -> None:
        self._run, self._data, self._proposals, scale_min = annealer
        self._chain, self._acceptance = annealer.chain(start.routes, start.seed), start.acceptance
        self._temperature = scale_min * math.sqrt(start.acceptance / HOT)
        self._batch = 1
        self.best = Found(math.inf, ())
        """The best valid plan as of the last stage."""
        self.hurried = False
        """Whether the clock, and not the work done, ended a stage."""
        self.halted = False
        """Set from outside when there is nothing better to find."""

    def run(self, pairs: float, deadline_s: float) -> None:
        """Visit this many pairs of routes, or as many as leave time to be cold by the deadline."""
        began = self._run.seconds()
        stage_s = (deadline_s - began) / STAGES
        call_s, chain, work = min(CALL_S, stage_s / 4), self._chain, new_workspace(self._data)
        for number in range(1, STAGES + 1):
            left = pairs if math.isinf(pairs) else pairs // STAGES + 1
            while left:
                batch, before = int(min(left, self._batch)), time.perf_counter()
                anneal(self._data, self._proposals, chain, work, self._temperature, batch)
                left -= batch
                self._batch = max(1, int(batch * call_s / max(time.perf_counter() - before, 1e-5)))
                if left and (self._run.seconds() > began + stage_s * number or self._ended()):
                    self.hurried, left = True, 0
            if chain.figures[BEST] < self.best.objective:
                self.best = best_of(chain)
            if self.hurried and (self._ended() or self._run.seconds() > deadline_s):
                return
            share = temperature_at(self._acceptance, COLD, number / STAGES)
            self._temperature = steered(self._temperature, chain, share)

    def _ended(self) -> bool:
        return self.halted or self._run.over()
