"""Uncertain demand and delay: how a plan fares over seeded draws, against the best plan for each."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..models.summary import Figures, figures_of
from ..options.studies import Stress
from ..problem.plan import Plan, Search
from ..problem.problem import Problem
from .batch.job import Routes
from .batch.runner import Batch, NoPlan
from .compare import by_id, gain, scaled, scored, varied
from .damage import moved

_DEMAND_BYTES = 2**24
"""Draws are made a few at a time, since each has tables of its own with a cell for every pair of zones."""


@dataclass(frozen=True)
class Draw:
    """What is kept of one draw: nothing that grows with the square of the zones."""

    trips: float
    figures: Figures
    """Those of the plan under test."""
    best: Figures | None = None
    """Those of the best plan for this draw, if one was found."""
    best_routes: Routes = ()
    search: Search | None = None
    regret: float = math.nan
    """How much better that plan is, as a share of the tested plan's objective."""


def try_draws(
    plan: Plan, options: Stress, batch: Batch, monitor: Monitor, factor: float = 1
) -> Iterator[Draw]:
    """Each search starts from the plan, so none finds a worse one while the plan keeps its limits.

    Riders are multiplied by `factor`.
    """
    count = options.draws
    at_once = max(4 * batch.workers, _DEMAND_BYTES // plan.problem.demand.trips.nbytes // 2)
    if count:
        monitor.progress(0, tr("Finding the best plan for each of {count} draws", count=count))
    for first in range(0, count, at_once):
        numbers = range(first, min(count, first + at_once))
        tested = [drawn_plan(plan, options, number) for number in numbers]
        stage = Stage(monitor, first / count, numbers.stop / count)
        for one, best in zip(tested, batch.solve([(one.problem, (one.routes,)) for one in tested], stage)):
            yield _draw(scaled(one, factor), scaled(best, factor) if isinstance(best, Plan) else best)


def drawn_plan(plan: Plan, options: Stress, number: int) -> Plan:
    """The plan where each pair's trips and each link's time are multiplied by log-normal factors of mean 1.

    A spread is a factor's standard deviation. Half of the variance of a pair's logarithm comes from its
    two zones, or the errors of hundreds of pairs would cancel and every plan would look safe.
    """
    usual, web = plan.problem, plan.problem.web
    random = np.random.default_rng((options.seed, number))
    zones, pairs = random.standard_normal(web.zone_count), random.standard_normal((web.zone_count,) * 2)
    pairs = np.triu(pairs, 1)
    normal = (zones[:, None] + zones) / 2 + (pairs + pairs.T) / np.sqrt(2)
    demand = replace(usual.demand, trips=usual.demand.trips * _factor(normal, options.demand_spread))
    time_min = usual.link_min * _factor(random.standard_normal(len(web.links)), options.time_spread)
    drawn = replace(usual, web=replace(web, time_min=time_min), demand=demand)
    today, pins, routes = (moved(each, usual, drawn) for each in (usual.today, usual.pins, plan.routes))
    drawn = varied(drawn, current=by_id(web, today), pinned=by_id(web, pins), keep=None)
    return scored(admitting(drawn, routes), routes)


def admitting(problem: Problem, routes: Routes) -> Problem:
    """Stretch the limits on time as far as the routes need: a delay does not outlaw a route."""
    settings, times = problem.settings, [problem.route_min(route) for route in routes if not route.kept]
    longest, hours = max(times, default=0), sum(problem.daily(route)[0] for route in routes)
    return varied(
        problem,
        max_min=longest if longest > problem.max_trip_min else settings.max_min,
        budget_min=settings.budget_min and max(settings.budget_min, sum(times)),
        hours=settings.hours and max(settings.hours, hours),
    )


def _draw(tested: Plan, best: Plan | NoPlan) -> Draw:
    trips, figures = float(tested.problem.demand.trips.sum()), figures_of(tested)
    if isinstance(best, NoPlan):
        return Draw(trips, figures)
    regret = gain(tested.problem.settings, tested.outcome.objective, best.outcome.objective)
    return Draw(trips, figures, figures_of(best), best.routes, best.search, regret)


def _factor(normal: Floats, spread: float) -> Floats:
    variance = np.log1p(spread**2)
    # Rounded, so that the last bit of one processor's exponential does not change a run's key.
    return np.round(np.exp(np.sqrt(variance) * normal - variance / 2), 9)
