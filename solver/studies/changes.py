"""What each further change to today's routes is worth."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from ..base.i18n import tr
from ..base.monitor import Monitor
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route, canonical
from ..problem.today import settled
from .batch.job import Routes
from .batch.runner import Batch, NoPlan
from .compare import most_routes, no_worse, varied


@dataclass(frozen=True, eq=False)
class Allowance:
    """The best plan that changes at most `changes` routes."""

    changes: int
    plan: Plan | NoPlan
    dropped: tuple[int, ...] = ()
    """The places, among today's routes, of those that the plan does not hold."""
    added: Routes = ()


def with_todays_fleet(problem: Problem) -> Problem:
    """A vehicle for each of today's routes or, where routes share a fleet, today's fleet and budget."""
    return settled(problem) if problem.model.timetabled else varied(problem, vehicles=len(problem.today))


def plans_by_changes(problem: Problem, batch: Batch, monitor: Monitor) -> list[Allowance]:
    """One for each limit from 0 up. Each search starts from the plan before, so none is worse than it."""
    asked = problem.settings.max_changes
    most = len(problem.today) if asked is None else min(asked, most_routes(problem))
    batch.expect(most + 1)
    found: list[Allowance] = []
    start: tuple[Routes, ...] = ()
    best: Plan | None = None
    for limit in range(most + 1):
        monitor.progress(limit / (most + 1), tr("Routes changed: at most {count}", count=limit))
        plan = batch.solve_one(varied(problem, max_changes=limit), *start)
        if isinstance(plan, Plan):
            start, best = (plan.routes,), no_worse(batch.timed(plan), best)
            found.append(Allowance(limit, best, *route_difference(problem.today, best.routes)))
        else:
            found.append(Allowance(limit, plan))
    if not start and isinstance(last := found[-1].plan, NoPlan):
        raise last.error(last.reason)
    return found


def route_difference(today: Sequence[Route], routes: Routes) -> tuple[tuple[int, ...], Routes]:
    """The places of today's routes that are not among `routes`, and those of `routes` that are new.

    A route that had a timetable stays only if it keeps that.
    """

    def unmatched(these: Sequence[Route], those: Sequence[Route]) -> list[int]:
        left, places = Counter(map(_identity, those)), []
        for place, route in enumerate(map(_identity, these)):
            left[route] -= 1
            places += [place] * (left[route] < 0)
        return places

    return tuple(unmatched(today, routes)), tuple(routes[place] for place in unmatched(routes, today))


def _identity(route: Route) -> Hashable:
    return canonical(route), bool(route.kept)
