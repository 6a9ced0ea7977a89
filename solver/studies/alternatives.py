"""A few plans that are nearly as good as a given one, and that really differ from it and from each other."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..base.i18n import tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..web.model import Web
from .batch.job import Routes
from .batch.runner import Batch
from .compare import gain, is_valid, reaches, scored, varied
from .damage import links_used, parts, without_links
from .losses import chains

LEAST_DIFFERENCE = 0.2
SEARCHES_EACH = 3


@dataclass(frozen=True, eq=False)
class Alternative:
    plan: Plan
    worse_by: float
    """As a share of the given plan's objective; negative where it is better."""
    difference: float


def near_best(
    plan: Plan, known: Iterable[Routes], count: int, margin: float, batch: Batch, monitor: Monitor
) -> list[Alternative]:
    """Choose, best first, among `known` plans and searches barred from some of the plan's links."""
    monitor.progress(0, tr("Looking for near-best plans that differ"))
    problem, web = plan.problem, plan.problem.web
    tasks = [(_diverted(plan, number), (plan.routes,)) for number in range(SEARCHES_EACH * count)]
    searched = [found.routes for found in batch.solve(tasks, monitor) if isinstance(found, Plan)]
    # Trips that a lost link cut short, or that a draw delayed, do not run in the town as it is.
    timetables = {None, *(route.kept for route in (*plan.routes, *problem.today, *problem.pins))}
    near: list[tuple[float, Routes]] = []
    for routes in dict.fromkeys((*known, *searched)):
        stop_if_cancelled(monitor)
        rival = scored(problem, routes)
        worse_by = -gain(problem.settings, plan.outcome.objective, rival.outcome.objective)
        real = {route.kept for route in routes} <= timetables
        if real and worse_by <= margin and reaches(rival, plan) and is_valid(rival):
            near.append((worse_by + 0.0, routes))
    chosen: list[Alternative] = []
    for worse_by, routes in sorted(near, key=lambda one: one[0]):
        differences = [
            _difference(web, routes, other.routes) for other in (plan, *(one.plan for one in chosen))
        ]
        if len(chosen) < count and min(differences) >= LEAST_DIFFERENCE:
            chosen.append(Alternative(scored(problem, routes), worse_by, differences[0]))
    return chosen


def _difference(web: Web, first: Routes, second: Routes) -> float:
    """Of the links that either plan uses, the share that only one of them does."""
    one, other = links_used(web, first), links_used(web, second)
    return float((one ^ other).sum() / (one | other).sum())


def _diverted(plan: Plan, number: int) -> Problem:
    """Forbid a random sixth of the plan's chains, quiet ones more readily, without splitting the web."""
    problem, web = plan.problem, plan.problem.web

    def part_count(lost: list[int]) -> int:
        return parts(without_links(web, lost), problem.model.timetabled).max()

    random = np.random.default_rng((problem.settings.seed, number))
    free = links_used(web, plan.routes) & ~links_used(web, problem.pins) & problem.usable
    used = np.array([chain.link for chain in chains(plan) if free[chain.link]], int)
    loads = plan.outcome.loads.sum(axis=(0, 2))[used]
    barred = np.flatnonzero(~problem.usable).tolist()
    wanted, whole = len(barred) + max(1, round(len(used) / 6)), part_count(barred)
    for link in used[np.argsort((1 + loads) * random.exponential(size=len(used)))].tolist():
        if len(barred) < wanted and part_count([*barred, link]) == whole:
            barred.append(link)
    return varied(problem, forbidden=tuple(web.ids_of(web.links[link]) for link in barred) or None)
