"""Plans for a range of fleets, the smallest fleet that will do, and what more running time buys."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..models.service.coverage import target_of
from ..models.today import todays_plan
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.today import settled
from .batch.runner import Batch, NoPlan
from .compare import TIE, is_valid, no_worse, rank, reaches, scored, varied


@dataclass(frozen=True, eq=False)
class Fewest:
    """The smallest fleet for which a plan was found that reaches everyone whom it should."""

    vehicles: int
    plan: Plan
    proved: bool
    """Whether it is proved that one vehicle fewer will not do."""


@dataclass(frozen=True, eq=False)
class Sweep:
    problem: Problem
    today: Plan | None
    fleets: dict[int, Plan | NoPlan]
    coverage: float | None
    """For a timetabled model, the share of residents that a fleet must reach to be enough."""
    fewest: Fewest | None
    """None where no fleet in the range reaches that share."""
    front: list[Plan]
    """By rising running time, each better for the riders than the one before."""


def sweep_fleet(asked: Problem, sizes: range, front_points: int, batch: Batch, monitor: Monitor) -> Sweep:
    problem, timetabled = settled(asked), asked.model.timetabled
    coverage = target_of(problem, problem.today).some_day if timetabled else None
    batch.expect(len(sizes) + front_points + 2)
    monitor.progress(0, tr("Planning for {first} to {last} vehicles", first=sizes[0], last=sizes[-1]))
    tasks = [(_with_fleet(asked, size), ()) for size in sizes]
    fleets = dict(zip(sizes, batch.solve(tasks, Stage(monitor, 0, 0.5))))
    for size in sizes[1:]:
        fleets[size] = _grown(fleets[size - 1], fleets[size], _with_fleet(asked, size), batch)
    best = None
    for size, plan in fleets.items():
        if isinstance(plan, Plan):
            fleets[size] = best = no_worse(batch.timed(plan), best)
    today = (best and best.today) or todays_plan(problem)
    monitor.progress(0.5, tr("Looking for the fewest vehicles that serve every zone"))
    fewest = _fewest(asked, fleets, coverage, batch)
    if isinstance(last := fleets[sizes[-1]], NoPlan) and (fewest is None or fewest.vehicles > sizes[-1]):
        hint = fewest and tr("A plan was found for {count} vehicles: raise the range.", count=fewest.vehicles)
        raise last.error(f"{last.reason} {hint or ''}".strip())
    if not front_points:
        return Sweep(problem, today, fleets, coverage, fewest, [])
    count, stage = problem.settings.vehicles, Stage(monitor, 0.6, 1)
    stage.progress(0, tr("Trading route time against service, with {count} vehicles", count=count))
    found = (_by_hours if timetabled else _by_route_time)(
        asked, fleets.get(count), front_points, batch, stage
    )
    front = _undominated([batch.timed(plan) for plan in found if isinstance(plan, Plan)])
    if not front:
        monitor.warn(
            tr(
                "No plan was found for {count} vehicles, so there is no front of service against route time.",
                count=count,
            )
        )
    return Sweep(problem, today, fleets, coverage, fewest, front)


def _with_fleet(asked: Problem, size: int, hours: float | None = None) -> Problem:
    """Today's hours would hold every fleet to one budget, so unless they are set it may run all day.

    Unless the km are set, they keep today's proportion to the hours.
    """
    problem = varied(settled(asked), vehicles=size)
    usual_hours, usual_km = problem.settings.hours, problem.settings.km
    if hours is None and usual_hours and not asked.settings.hours:
        hours = size * (problem.day[1] - problem.day[0]) / 60
    if hours is None:
        return problem
    scaled = usual_km * hours / usual_hours if usual_km and usual_hours else None
    return varied(problem, hours=hours, km=asked.settings.km or scaled)


def _grown(smaller: Plan | NoPlan, found: Plan | NoPlan, problem: Problem, batch: Batch) -> Plan | NoPlan:
    """Search again where the smaller fleet's plan beats what was found.

    Where each vehicle has its own route, the spare one doubles another's.
    """
    if isinstance(smaller, NoPlan):
        return found
    spare = [()] if problem.model.timetabled else [(route,) for route in smaller.routes]
    plans = filter(is_valid, (scored(problem, (*smaller.routes, *more)) for more in spare))
    best = min(plans, key=rank, default=None)
    if best is None or (
        isinstance(found, Plan) and (rank(found) <= rank(best) + TIE or not reaches(best, found))
    ):
        return found
    return batch.solve_one(problem, best.routes)


def _fewest(
    asked: Problem, fleets: dict[int, Plan | NoPlan], coverage: float | None, batch: Batch
) -> Fewest | None:
    """Bisect, beyond the range where need be. One route for each zone is as many as serving all can need."""
    tried = dict(fleets)
    most = max(fleets) if asked.model.timetabled else asked.web.zone_count

    def works(size: int) -> bool:
        if size not in tried:
            (tried[size],) = batch.solve([(_with_fleet(asked, size), ())], SILENT, brisk=True)
        plan = tried[size]
        return isinstance(plan, Plan) and (plan.outcome.coverage or 0) >= (coverage or 0) - TIE

    enough = next((size for size in fleets if works(size)), max(fleets))
    while not works(enough):
        if enough >= most:
            return None
        enough = min(2 * enough, most)
    too_few = max((size for size in tried if size < enough), default=0)
    while enough - too_few > 1:
        middle = (enough + too_few) // 2
        too_few, enough = (too_few, middle) if works(middle) else (middle, enough)
    plan, below = tried[enough], tried.get(too_few)
    assert isinstance(plan, Plan)  # nosec B101
    return Fewest(enough, batch.timed(plan), below is None or (isinstance(below, NoPlan) and below.proved))


def _by_route_time(
    problem: Problem, known: Plan | NoPlan | None, points: int, batch: Batch, monitor: Monitor
) -> list[Plan | NoPlan]:
    """Solve for both ends, then for the riders within evenly spaced budgets of route time between them."""
    sparing, generous = (varied(problem, objective=objective) for objective in problem.model.objectives)
    start = (known.routes,) if isinstance(known, Plan) else ()
    low, high = batch.solve([(sparing, start), (generous, start)], Stage(monitor, 0, 0.3), brisk=True)
    if isinstance(low, NoPlan) or isinstance(high, NoPlan):
        return [low, high]
    budgets = np.linspace(low.outcome.route_min, high.outcome.route_min, max(2, points))[:-1]
    # Rounded up, so that the sparing plan is within each budget.
    budgets = np.minimum(np.ceil(100 * budgets) / 100, problem.settings.budget_min or math.inf)
    tasks = [(varied(generous, budget_min=budget), (low.routes, high.routes)) for budget in budgets.tolist()]
    return [high, *batch.solve(tasks, Stage(monitor, 0.3, 1), brisk=True)]


def _by_hours(
    asked: Problem, known: Plan | NoPlan | None, points: int, batch: Batch, monitor: Monitor
) -> list[Plan | NoPlan]:
    """Evenly spaced budgets up to the hours that the fleet runs. Today's takes the place of the nearest."""
    usual = settled(asked).settings
    top = known or batch.solve([(_with_fleet(asked, usual.vehicles), ())], SILENT, brisk=True)[0]
    if isinstance(top, NoPlan):
        return []
    budgets = np.round(top.vehicle_hours * np.arange(1, points) / points, 2)
    if len(budgets) and usual.hours and not asked.settings.hours and usual.hours < top.vehicle_hours:
        budgets[abs(budgets - usual.hours).argmin()] = usual.hours
    tasks = [(_with_fleet(asked, usual.vehicles, hours), ()) for hours in budgets.tolist()]
    return [top, *batch.solve(tasks, monitor, brisk=True)]


def _undominated(plans: list[Plan]) -> list[Plan]:
    def spent(plan: Plan) -> float:
        return round(plan.vehicle_hours if plan.problem.model.timetabled else plan.outcome.route_min, 6)

    front: list[Plan] = []
    for plan in sorted(plans, key=lambda plan: (spent(plan), rank(plan))):
        if not front or rank(plan) < rank(front[-1]) - TIE or not reaches(front[-1], plan):
            front.append(plan)
    return front
