"""A few plans that are nearly as good as a given one, and that really differ from it and from each other."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..base.i18n import tr
from ..base.monitor import Monitor
from ..models.score import score, violations
from ..problem.limits import plan_violations
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route
from .batch.job import Routes
from .batch.runner import Batch
from .compare import gain, rank, varied
from .damage import links_used, parts
from .losses import without_links

LEAST_DIFFERENCE = 0.2
_SEARCHES_EACH = 3


@dataclass(frozen=True, eq=False)
class Alternative:
    plan: Plan
    worse_by: float
    """As a share of the given plan's objective; negative where it is better."""
    difference: float


def difference(first: Plan, second: Plan) -> float:
    """Of the links that either plan uses, the share that only one of them does."""
    one, other = (links_used(plan.problem.web, plan.routes) for plan in (first, second))
    return float((one ^ other).sum() / (one | other).sum())


def near_best(
    plan: Plan, known: Iterable[Routes], count: int, margin: float, batch: Batch, monitor: Monitor
) -> list[Alternative]:
    """Choose, best first, among `known` plans and searches barred from some of the plan's links."""
    monitor.progress(0, tr("Looking for near-best plans that differ"))
    problem = plan.problem
    tasks = [(_diverted(plan, number), (plan.routes,)) for number in range(_SEARCHES_EACH * count)]
    searched = [found.routes for found in batch.solve(tasks, monitor) if isinstance(found, Plan)]
    valid = (routes for routes in dict.fromkeys((*known, *searched)) if not plan_violations(problem, routes))
    chosen: list[Alternative] = []
    for rival in sorted(
        (Plan(problem, tuple(map(Route.of, routes)), score(problem, routes)) for routes in valid), key=rank
    ):
        worse_by = -gain(problem.settings, plan.outcome.objective, rival.outcome.objective)
        if len(chosen) == count or not worse_by <= margin or violations(problem, rival.routes, rival.outcome):
            continue
        if all(
            difference(rival, other) >= LEAST_DIFFERENCE for other in (plan, *(one.plan for one in chosen))
        ):
            chosen.append(Alternative(rival, worse_by + 0.0, difference(rival, plan)))
    return chosen


def _diverted(plan: Plan, number: int) -> Problem:
    """Forbid a random sixth of the plan's links, quiet ones more readily, without splitting the web."""
    problem, web = plan.problem, plan.problem.web
    random = np.random.default_rng((problem.settings.seed, number))
    used = np.flatnonzero(links_used(web, plan.routes) & ~links_used(web, problem.pinned) & problem.usable)
    loads = plan.outcome.loads.sum(axis=(0, 2))[used]
    barred = np.flatnonzero(~problem.usable).tolist()
    wanted, whole = len(barred) + max(1, round(len(used) / 6)), parts(without_links(web, barred)).max()
    for link in used[np.argsort((1 + loads) * random.exponential(size=len(used)))].tolist():
        if len(barred) < wanted and parts(without_links(web, [*barred, link])).max() == whole:
            barred.append(link)
    return varied(problem, forbidden=tuple(web.ids_of(web.links[link]) for link in barred) or None)
