"""What every search shares: the clock, the best plan and bound so far, and their history."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable, Sequence

from ..base.monitor import Monitor
from ..kernels.compiling import compile_seconds
from ..web.model import Stops
from .plan import Step
from .problem import Problem
from .route import Route, canonical


def searched_form(problem: Problem, routes: Iterable[Sequence[int]]) -> tuple[Stops, ...]:
    """Routes as a search holds them: whole where it plans their runs, else as their canonical stops."""
    return tuple(map(Route.of, routes) if problem.model.timetabled else map(canonical, routes))


class Run:
    """One search in progress. Only `over` and the clock may be used from more than one thread."""

    def __init__(self, problem: Problem, monitor: Monitor, brisk: bool = False) -> None:
        self.problem, self.monitor, self.brisk = problem, monitor, brisk
        self.routes: tuple[Stops, ...] | None = None
        self.objective = -math.inf if problem.settings.maximises else math.inf
        self.bound: float | None = None
        self.candidate_count: int | None = None
        self.tried: int | None = None
        self.history: list[Step] = []
        self._zero = time.monotonic() - compile_seconds()

    def seconds(self) -> float:
        """Time spent so far, without that of compiling kernels on first use."""
        return time.monotonic() - compile_seconds() - self._zero

    def seconds_left(self) -> float:
        return (
            0.0 if self.monitor.cancelled() else max(0.0, self.problem.settings.time_limit_s - self.seconds())
        )

    def over(self) -> bool:
        """Whether the search must end now. Ask at least twice a second."""
        return self.seconds_left() == 0

    def tick(self, text: str = "") -> None:
        """Move the progress bar; `text` names a step that begins."""
        self.monitor.progress(min(1.0, self.seconds() / self.problem.settings.time_limit_s), text)

    def offer(self, routes: Iterable[Sequence[int]], objective: float) -> bool:
        """Keep a valid plan, pinned routes included, if it is the best so far; say whether it was."""
        gain = objective - self.objective if self.problem.settings.maximises else self.objective - objective
        if self.routes is not None and not gain > 1e-12 * abs(objective):
            return False
        self.keep(routes, objective)
        return True

    def keep(self, routes: Iterable[Sequence[int]], objective: float) -> None:
        """Make a valid plan the best so far, for a search that weighs more than the objective."""
        self.routes, self.objective = searched_form(self.problem, routes), float(objective)
        self._record()

    def prove(self, bound: float) -> None:
        """Keep a bound that holds for every plan within the limits, if it is the tightest so far."""
        tighter = min if self.problem.settings.maximises else max
        if self.bound is None or tighter(bound, self.bound) != self.bound:
            self.bound = float(bound)
            self._record()

    def _record(self) -> None:
        seconds = self.seconds()
        self.history.append(Step(seconds, None if self.routes is None else self.objective, self.bound))
        if self.routes is not None and math.isfinite(self.objective):
            routes = [self.problem.web.ids_of(route) for route in self.routes]
            self.monitor.best(routes, self.objective, self.bound, seconds)
