"""Uncertain demand and delay: how a plan fares over seeded draws, against the best plan for each."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..models.score import score
from ..problem.plan import Outcome, Plan
from ..problem.problem import Problem
from .batch.runner import Batch, NoPlan
from .compare import gain, varied
from .damage import links_used


@dataclass(frozen=True, eq=False)
class Draw:
    problem: Problem
    outcome: Outcome
    """That of the plan under test."""
    best: Plan | NoPlan

    @property
    def regret(self) -> float:
        """How much better the draw's best plan is, as a share of the tested plan's objective."""
        if isinstance(self.best, NoPlan):
            return np.nan
        return gain(self.problem.settings, self.outcome.objective, self.best.outcome.objective)


def drawn_problem(plan: Plan, seed: int, number: int, demand_spread: float, time_spread: float) -> Problem:
    """Multiply each pair's trips and each link's time by log-normal factors whose mean is 1.

    A spread is a factor's standard deviation. Half of the variance of a pair's logarithm comes from its
    two zones, or the errors of hundreds of pairs would cancel and every plan would look safe.
    """
    problem = plan.problem
    count = problem.web.zone_count
    random = np.random.default_rng((seed, number))
    zones, pairs = random.standard_normal(count), np.triu(random.standard_normal((count, count)), 1)
    normal = (zones[:, None] + zones) / 2 + (pairs + pairs.T) / np.sqrt(2)
    demand = replace(problem.demand, trips=problem.demand.trips * _factor(normal, demand_spread))
    time_min = problem.link_min * _factor(random.standard_normal(len(problem.link_min)), time_spread)
    return admitting(Problem(replace(problem.web, time_min=time_min), demand, problem.settings), plan)


def admitting(problem: Problem, plan: Plan) -> Problem:
    """Stretch the limits on time as far as the plan's routes need: a delay does not outlaw a route."""
    settings, times = problem.settings, [problem.route_min(route) for route in plan.routes]
    return varied(
        problem,
        max_min=settings.max_min and max(settings.max_min, *times),
        budget_min=settings.budget_min and max(settings.budget_min, sum(times)),
    )


def try_draws(plan: Plan, problems: list[Problem], batch: Batch, monitor: Monitor) -> list[Draw]:
    """Each search starts from the plan, so regret is never negative."""
    monitor.progress(0, tr("Finding the best plan for each of {count} draws", count=len(problems)))
    found = batch.solve([(problem, (plan.routes,)) for problem in problems], monitor)
    return [Draw(problem, score(problem, plan.routes), best) for problem, best in zip(problems, found)]


def link_shares(plans: list[Plan]) -> Floats:
    """For each link of the plans' web, the share of them that use it."""
    return np.mean([links_used(plan.problem.web, plan.routes) for plan in plans], axis=0)


def _factor(normal: Floats, spread: float) -> Floats:
    variance = np.log1p(spread**2)
    # Rounded, so that the last bit of one processor's exponential does not change a run's key.
    return np.round(np.exp(np.sqrt(variance) * normal - variance / 2), 9)
