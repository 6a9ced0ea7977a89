"""What each further change to today's routes is worth."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..base.errors import NoPlanExists, NoPlanFound
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import canonical
from ..web.model import Stops
from .batch.job import Routes
from .batch.runner import Batch, NoPlan
from .compare import varied


@dataclass(frozen=True, eq=False)
class Allowance:
    """The best plan that changes at most `changes` routes."""

    changes: int
    plan: Plan | NoPlan
    dropped: tuple[int, ...] = ()
    """The places, among today's routes, of those that the plan does not hold."""
    added: tuple[Stops, ...] = ()


def plans_by_changes(problem: Problem, batch: Batch, monitor: Monitor) -> list[Allowance]:
    """One for each limit from 0 up. Each search starts from the plan before, so none is worse than it."""
    settings = problem.settings
    most = min(settings.vehicles, settings.vehicles if settings.max_changes is None else settings.max_changes)
    found: list[Allowance] = []
    start: tuple[Routes, ...] = ()
    for limit in range(most + 1):
        monitor.progress(limit / (most + 1), tr("Routes changed: at most {count}", count=limit))
        plan = batch.solve_one(varied(problem, max_changes=limit), *start)
        if isinstance(plan, Plan):
            start = (plan.routes,)
            found.append(Allowance(limit, plan, *route_difference(problem.current, plan.routes)))
        else:
            found.append(Allowance(limit, plan))
    if not start and isinstance(last := found[-1].plan, NoPlan):
        raise (NoPlanExists if last.proved else NoPlanFound)(last.reason)
    return found


def route_difference(today: Sequence[Stops], routes: Routes) -> tuple[tuple[int, ...], Routes]:
    """The places of today's routes that are not among `routes`, and those of `routes` that are new."""
    left = Counter(map(canonical, routes))
    dropped = []
    for place, route in enumerate(map(canonical, today)):
        if left[route]:
            left[route] -= 1
        else:
            dropped.append(place)
    return tuple(dropped), tuple(left.elements())
