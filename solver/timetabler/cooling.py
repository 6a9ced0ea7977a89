"""Cool several chains side by side. Their work is counted, not timed, unless the clock runs out first."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from ..base.monitor import Monitor
from ..journeys.router import Router
from ..kernels.compiling import compile_seconds
from .anneal import Chain, anneal, effort_of
from .goal import Goal
from .space import Space

_STEP_US = 150_000
"""The work of one call of the kernel, after which the clock is read."""
_ROUNDS = 6
_PRICING_MOVES = 5000
"""Prices change the faster, the fewer times so many moves are made."""


class Cooling(NamedTuple):
    hot: float
    cold: float
    work_us: float
    """Of each chain."""


class Clock:
    """Seconds since it was made, without those of compiling."""

    def __init__(self, monitor: Monitor) -> None:
        self.monitor, self.hurried = monitor, False
        self._zero = time.monotonic() - compile_seconds()

    def seconds(self) -> float:
        return time.monotonic() - compile_seconds() - self._zero


def cool(
    space: Space,
    goal: Goal,
    router: Router,
    chains: Sequence[Chain],
    cooling: Cooling,
    clock: Clock,
    each_step: Callable[[float, Chain], object] | None = None,
    by_s: float = np.inf,
    threads: int = 1,
) -> Chain:
    """The chain with the best state. Now and then the worse half go on from where the better half are.

    It cools faster where it would otherwise not be done `by_s`, and stops if it is cancelled.
    """
    steps, began, efforts = (
        max(_ROUNDS, round(cooling.work_us / _STEP_US)),
        clock.seconds(),
        effort_of(space, router),
    )
    temperatures, step = np.geomspace(cooling.hot, cooling.cold, steps + 1), 0

    def advance(chain: Chain) -> None:
        last = step + 1 == steps
        if last:
            chain.state.become(chain.best)
        schedule = (
            *temperatures[step : step + 2] / (1, 1 + 99 * last),
            cooling.work_us / steps,
            *efforts,
            0.6 - 0.5 * step / steps,
            np.clip(_PRICING_MOVES * sum(efforts) / cooling.work_us, 0.04, 1.0),
        )
        anneal(space, goal, router.network, chain, np.array(schedule))

    with ThreadPoolExecutor(threads) as pool:
        while step < steps and not clock.monitor.cancelled():
            list(pool.map(advance, chains))
            ranked = sorted(chains, key=lambda chain: tuple(chain.rank))
            if each_step:
                each_step((step + 1) / steps, ranked[0])
            by_clock = int(steps * (clock.seconds() - began) / max(by_s - began, 1e-3)) - max(1, steps // 10)
            before, step = step, max(step + 1, min(by_clock, steps - 1))
            clock.hurried |= step > before + 1
            if _ROUNDS // 2 <= step * _ROUNDS // steps != before * _ROUNDS // steps:
                for worse, better in zip(ranked[: (len(ranked) - 1) // 2 : -1], ranked):
                    worse.state.become(better.best)
    return min(chains, key=lambda chain: tuple(chain.rank))
