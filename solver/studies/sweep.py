"""Plans for a range of fleets, the smallest fleet that will do, and what more route time buys."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.errors import NoPlanExists, NoPlanFound
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..models.score import score
from ..problem.limits import plan_violations
from ..problem.plan import Plan
from ..problem.problem import Problem
from .batch.runner import Batch, NoPlan
from .compare import TIE, rank, varied

# The objectives at the two ends of the front: sparing with route time, and best for the riders.


@dataclass(frozen=True, eq=False)
class Fewest:
    """The smallest fleet for which a plan was found."""

    vehicles: int
    plan: Plan
    proved: bool
    """Whether it is proved that one vehicle fewer will not do."""


@dataclass(frozen=True, eq=False)
class Sweep:
    problem: Problem
    fleets: dict[int, Plan | NoPlan]
    fewest: Fewest
    front: list[Plan]
    """By rising route time, each better for the riders than the one before."""


def sweep_fleet(problem: Problem, sizes: range, front_points: int, batch: Batch, monitor: Monitor) -> Sweep:
    monitor.progress(0, tr("Planning for {first} to {last} vehicles", first=sizes[0], last=sizes[-1]))
    tasks = [(varied(problem, vehicles=size), ()) for size in sizes]
    fleets = dict(zip(sizes, batch.solve(tasks, Stage(monitor, 0, 0.5))))
    for size in sizes[1:]:
        fleets[size] = _grown(fleets[size - 1], fleets[size], varied(problem, vehicles=size), batch)
    monitor.progress(0.5, tr("Looking for the fewest vehicles that serve every zone"))
    fewest = _fewest(problem, fleets, batch)
    if isinstance(last := fleets[sizes[-1]], NoPlan) and (fewest is None or fewest.vehicles > sizes[-1]):
        hint = (
            tr("A plan was found for {count} vehicles: raise the range.", count=fewest.vehicles)
            if fewest
            else ""
        )
        raise (NoPlanExists if last.proved else NoPlanFound)(f"{last.reason} {hint}".strip())
    assert fewest is not None
    front = (
        _front(problem, fleets.get(problem.settings.vehicles), front_points, batch, Stage(monitor, 0.6, 1))
        if front_points
        else []
    )
    return Sweep(problem, fleets, fewest, front)


def _grown(smaller: Plan | NoPlan, found: Plan | NoPlan, problem: Problem, batch: Batch) -> Plan | NoPlan:
    """Search again where the smaller fleet's plan, with one route run twice, beats what was found."""
    if isinstance(smaller, NoPlan):
        return found
    doubled = [(*smaller.routes, route) for route in smaller.routes]
    plans = [
        Plan(problem, routes, score(problem, routes))
        for routes in doubled
        if not plan_violations(problem, routes)
    ]
    best = min(plans, key=rank, default=None)
    if best is None or (isinstance(found, Plan) and rank(found) <= rank(best) + TIE):
        return found
    return batch.solve_one(problem, best.routes)


def _fewest(problem: Problem, fleets: dict[int, Plan | NoPlan], batch: Batch) -> Fewest | None:
    """Bisect, beyond the range where need be. One route for each zone is as many as coverage can need."""
    tried = dict(fleets)

    def works(size: int) -> bool:
        if size not in tried:
            tried[size] = batch.solve([(varied(problem, vehicles=size), ())], SILENT, brisk=True)[0]
        return isinstance(tried[size], Plan)

    enough = next((size for size in fleets if works(size)), max(fleets))
    while not works(enough):
        if enough >= problem.web.zone_count:
            return None
        enough = min(2 * enough, problem.web.zone_count)
    too_few = max((size for size in tried if size < enough), default=0)
    while enough - too_few > 1:
        middle = (enough + too_few) // 2
        too_few, enough = (too_few, middle) if works(middle) else (middle, enough)
    plan, below = tried[enough], tried.get(too_few)
    assert isinstance(plan, Plan)
    return Fewest(enough, plan, not isinstance(below, NoPlan) or below.proved)


def _front(
    problem: Problem, known: Plan | NoPlan | None, points: int, batch: Batch, monitor: Monitor
) -> list[Plan]:
    """Solve for both ends, then for the riders within evenly spaced budgets of route time between them."""
    monitor.progress(
        0, tr("Trading route time against service, with {count} vehicles", count=problem.settings.vehicles)
    )
    sparing, generous = (varied(problem, objective=objective) for objective in problem.model.objectives)
    start = (known.routes,) if isinstance(known, Plan) else ()
    ends = batch.solve([(sparing, start), (generous, start)], Stage(monitor, 0, 0.3), brisk=True)
    plans = [plan for plan in ends if isinstance(plan, Plan)]
    if len(plans) == 2:
        low, high = plans
        budgets = np.linspace(low.outcome.route_min, high.outcome.route_min, max(2, points))[:-1]
        # Rounded up, so that the sparing plan is within each budget.
        tasks = [
            (
                varied(
                    generous,
                    budget_min=min(math.ceil(100 * budget) / 100, problem.settings.budget_min or math.inf),
                ),
                (low.routes, high.routes),
            )
            for budget in budgets
        ]
        plans = [
            high,
            *(
                plan
                for plan in batch.solve(tasks, Stage(monitor, 0.3, 1), brisk=True)
                if isinstance(plan, Plan)
            ),
        ]
    if not plans:
        monitor.warn(
            tr(
                "No plan was found for {count} vehicles, so there is no front of service against route time.",
                count=problem.settings.vehicles,
            )
        )
    front: list[Plan] = []
    for plan in sorted(plans, key=lambda plan: (round(plan.outcome.route_min, 6), rank(plan))):
        if not front or rank(plan) < rank(front[-1]) - TIE:
            front.append(plan)
    return front
