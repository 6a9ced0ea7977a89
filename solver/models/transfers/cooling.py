"""Cool one chain from start to finish, by work done unless the clock falls behind.

The schedule is adaptive: the acceptance rate of changes for the worse falls geometrically, and the
temperature is steered to follow it.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...candidates.model import packed
from ...kernels.annealing import random_stream, temperature_at
from ...kernels.run import Run
from ...web.model import Stops
from .anneal import ACCEPTED, BEST, UPHILL, Chain, ProblemData, anneal, new_workspace
from .data import unpacked
from .draft import DraftData, draft, new_desk
from .moves import Proposals

HOT, WARM, COLD = 0.1, 0.03, 0.001
"""Shares of the changes for the worse that are taken. Unlike temperatures, they mean the same in any town.
A hot start forgets its plan; a warm one keeps its outline."""
DRAFT_HOT, DRAFT_COLD = 0.05, 0.005
"""The same for a draft, whose plan takes its shape between them."""
STAGES = 40
DRAFT_STAGES, FINISHING_FALL = 36, 0.65
"""A draft has the first stages. In the rest the temperature just falls by this factor."""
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
        self,
        run: Run,
        data: ProblemData,
        proposals: Proposals,
        start: Start,
        scale_min: float,
        draft_data: DraftData | None,
    ) -> None:
        """`scale_min` is about how much worse a change may be at a hot start."""
        self._run, self._data, self._proposals, self._acceptance = run, data, proposals, start.acceptance
        self._draft = draft_data
        self._temperature = scale_min * math.sqrt(start.acceptance / HOT)
        zones = run.problem.web.zone_count
        penalties = (20 * scale_min, scale_min / max(1e-9, float(np.mean(run.problem.link_min))))
        self._chain = Chain(
            *packed(start.routes, zones),
            *packed(start.routes, zones),
            stream=random_stream(start.seed),
            figures=np.array([math.inf, *penalties, 0.0, 0.0, 0.0]),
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
        began = self._run.seconds()
        stage_s = (deadline_s - began) / STAGES
        call_s = min(CALL_S, stage_s / 4)
        for number, (visit, next_share) in enumerate(self._stages(), 1):
            left = pairs if math.isinf(pairs) else pairs // STAGES + 1
            while left:
                batch, before = int(min(left, self._batch)), time.perf_counter()
                visit(self._temperature, batch)
                left -= batch
                self._batch = max(1, int(batch * call_s / max(time.perf_counter() - before, 1e-5)))
                if left and (self._run.seconds() > began + stage_s * number or self._ended()):
                    self.hurried, left = True, 0
            if (objective := float(self._chain.figures[BEST])) < self.best.objective:
                self.best = Found(objective, unpacked(self._chain.best_stops, self._chain.best_sizes))
            if self.hurried and (self._ended() or self._run.seconds() > deadline_s):
                return
            if next_share:
                self._steer(next_share)
            else:
                self._temperature *= FINISHING_FALL

    def _stages(self) -> Iterator[tuple[Callable[[float, int], None], float | None]]:
        """Each stage's kernel, and the share of the changes for the worse that the next is to take."""
        exact = partial(anneal, self._data, self._proposals, self._chain, new_workspace(self._data))
        if self._draft is None:
            for stage in range(STAGES):
                yield exact, temperature_at(self._acceptance, COLD, (stage + 1) / STAGES)
            return
        rough = partial(draft, self._draft, self._chain, new_desk(self._draft, len(self._chain.sizes)))
        for stage in range(DRAFT_STAGES):
            yield (
                rough,
                temperature_at(min(self._acceptance, DRAFT_HOT), DRAFT_COLD, (stage + 1) / DRAFT_STAGES),
            )
        self._chain.stops[:], self._chain.sizes[:] = self._chain.best_stops, self._chain.best_sizes
        yield from [(exact, None)] * (STAGES - DRAFT_STAGES)

    def _ended(self) -> bool:
        return self.halted or self._run.over()

    def _steer(self, share: float) -> None:
        """Move the temperature towards that at which this share of the changes for the worse is taken."""
        figures = self._chain.figures
        ratio = (share * figures[UPHILL] + 2) / (figures[ACCEPTED] + 2)
        self._temperature *= min(1.3, max(0.7, ratio**0.3))
        figures[UPHILL] = figures[ACCEPTED] = 0
