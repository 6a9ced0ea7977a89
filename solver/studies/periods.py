"""Plan each period of a study from the one before."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.errors import NoPlanExists, NoPlanFound
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..demand.model import Demand
from ..models.score import score
from ..models.today import running_pieces
from ..options.settings import Settings
from ..options.studies import Period
from ..problem.limits import route_violations
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..web.model import Web
from .batch.runner import Batch, NoPlan
from .compare import varied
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


def plan_periods(base: Problem, towns: Sequence[Town], batch: Batch, monitor: Monitor) -> list[PlannedPeriod]:
    today = tuple(running_pieces(base.web, base.current))
    before = Plan(base, today, score(base, today)) if today else None
    planned: list[PlannedPeriod] = []
    for number, town in enumerate(towns):
        stage = Stage(monitor, number / len(towns), (number + 1) / len(towns))
        stage.progress(0, tr("Planning period {name}", name=town.period.name))
        settings = _settings(base, town.period, planned[-1].plan if planned else None, monitor)
        (found,) = batch.follow([replan(Problem(town.web, town.demand, settings), base.web)], stage)
        if isinstance(found.plan, NoPlan):
            reason = tr(
                "{place}: {fault}", place=tr("Period {name}", name=town.period.name), fault=found.plan.reason
            )
            raise (NoPlanExists if found.plan.proved else NoPlanFound)(reason)
        planned.append(PlannedPeriod(town, before, found, found.plan))
        before = found.plan
    return planned


def zone_service(plan: Plan, demand: Demand) -> Floats:
    """How well each zone is served: the share of its trips by bus or, with transfers, their mean minutes.

    Neither depends on how many people the zone has. NaN where it has no trips.
    """
    problem, zones = plan.problem, np.arange(plan.problem.web.zone_count)
    if problem.settings.model == "direct":
        wanted, carried = (
            trips.sum(axis=0) + trips.sum(axis=1) for trips in (demand.trips, plan.outcome.carried)
        )
        return np.divide(carried, wanted, out=np.full(len(zones), np.nan), where=wanted > 0)
    own = (Demand(demand.trips * ((zones == zone)[:, None] | (zones == zone))) for zone in zones)
    return np.array([score(replace(problem, demand=one), plan.routes).mean_trip_min for one in own], float)


def _settings(base: Problem, period: Period, previous: Plan | None, monitor: Monitor) -> Settings:
    """The study's settings with the period's own, and the previous plan as today's routes."""
    settings, web = base.settings, base.web
    current = previous.route_ids if previous else settings.current
    limit = settings.max_changes if period.max_changes is None else period.max_changes
    if limit is not None and not current:
        monitor.warn(
            tr(
                "Period {name} has no routes before it, so its limit on changes does not apply.",
                name=period.name,
            )
        )
    excused = {}
    if (
        previous
        and settings.excuse
        and not any(route_violations(previous.problem, route) for route in previous.routes)
    ):
        # Only the zones that today's routes miss are excused, not those that a disaster once cut off.
        excused = {"excuse": False, "optional": web.ids_of(np.flatnonzero(base.cover == 0))}
    return varied(
        base,
        vehicles=period.vehicles or settings.vehicles,
        current=current,
        max_changes=limit if current else None,
        keep=None,
        pinned=tuple(map(web.ids_of, base.pinned)) or None,
        **excused,
    ).settings
