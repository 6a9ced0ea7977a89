"""Plan each period of a study from the one before."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..demand.model import Demand
from ..models.score import score
from ..models.today import todays_plan
from ..options.settings import Settings
from ..options.studies import Period
from ..problem.limits import route_violations
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.today import settled
from ..web.model import Web
from .batch.runner import Batch, NoPlan
from .compare import following, varied
from .replan import Replanned, replan


@dataclass(frozen=True, eq=False)
class Town:
    """The town in one period."""

    period: Period
    web: Web
    demand: Demand


@dataclass(frozen=True, eq=False)
class PlannedPeriod:
    town: Town
    before: Plan | None
    """The plan of the period before; for the first, today's routes if there are any."""
    replanned: Replanned
    plan: Plan


def plan_periods(
    asked: Problem, towns: Sequence[Town], batch: Batch, monitor: Monitor
) -> list[PlannedPeriod]:
    """A timetabled model keeps to today's hours and km or, if there is no today, to its first plan's."""
    base = settled(asked)
    today, budget = todays_plan(base), base.settings
    before = today and batch.timed(today)
    batch.expect(len(towns))
    planned: list[PlannedPeriod] = []
    for number, town in enumerate(towns):
        stage = Stage(monitor, number / len(towns), (number + 1) / len(towns))
        stage.progress(0, tr("Planning period {name}", name=town.period.name))
        problem = _after(base, planned[-1].plan) if planned else base
        settings = _own_settings(problem, town.period, asked.settings, budget, monitor)
        inquiry = replan(
            Problem(town.web, town.demand, settings, base.source),
            base.web,
            (before.problem if before else base).web,
        )
        (found,) = batch.follow([inquiry], stage)
        if isinstance(found.plan, NoPlan):
            place = tr("Period {name}", name=town.period.name)
            raise found.plan.error(tr("{place}: {reason}", place=place, reason=found.plan.reason))
        plan = batch.timed(found.plan)
        planned.append(PlannedPeriod(town, before, replace(found, kept=plan.today or found.kept), plan))
        before = plan
        if not number and not (budget.hours and budget.km):
            budget = settled(following(before.problem, before)).settings
    return planned


def zone_service(plan: Plan, demand: Demand) -> Floats:
    """How well each zone is served: the share of its trips by bus or, with transfers, their mean minutes.

    Neither depends on how many people the zone has. NaN where it has no trips.
    """
    problem, zones = plan.problem, np.arange(plan.problem.web.zone_count)
    if not problem.model.connects_all:
        wanted, carried = (
            trips.sum(axis=0) + trips.sum(axis=1) for trips in (demand.trips, plan.outcome.carried)
        )
        return np.divide(carried, wanted, out=np.full(len(zones), np.nan), where=wanted > 0)
    own = (Demand(demand.trips * ((zones == zone)[:, None] | (zones == zone))) for zone in zones)
    return np.array([score(replace(problem, demand=one), plan.routes).mean_trip_min for one in own], float)


def _after(base: Problem, previous: Plan) -> Problem:
    """The study's problem with the plan of the period before as today's routes."""
    if not base.settings.excuse or any(route_violations(previous.problem, one) for one in previous.routes):
        return following(base, previous)
    # Only the zones that today's routes miss are excused, not those that a disaster once cut off.
    return following(base, previous, excuse=False, optional=base.web.ids_of(np.flatnonzero(base.cover == 0)))


def _own_settings(
    problem: Problem, period: Period, asked: Settings, budget: Settings, monitor: Monitor
) -> Settings:
    """Hours and km that the user did not set are those of `budget`, in proportion to the period's fleet."""
    limit = asked.max_changes if period.max_changes is None else period.max_changes
    if limit is not None and not problem.today:
        monitor.warn(
            tr(
                "Period {name} has no routes before it, so its limit on changes does not apply.",
                name=period.name,
            )
        )
    vehicles = period.vehicles or problem.settings.vehicles
    share = vehicles / budget.vehicles
    return varied(
        problem,
        vehicles=vehicles,
        hours=asked.hours or (budget.hours and budget.hours * share),
        km=asked.km or (budget.km and budget.km * share),
        max_changes=limit if problem.today else None,
    ).settings
