"""Put a plan to every test: lost links, hazards, uncertain demand and delay, and near-best rivals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..options.studies import Stress
from ..problem.plan import Plan
from ..problem.today import settled
from .alternatives import SEARCHES_EACH, Alternative, near_best
from .batch.runner import Batch
from .compare import following, is_valid, scaled, scored, varied
from .damage import links_used
from .draws import Draw, admitting, try_draws
from .hazards import Hazard
from .losses import Chain, Loss, chains, hazard_losses, link_losses


@dataclass(frozen=True, eq=False)
class Stressed:
    plan: Plan
    """As it is reported. Where it has a timetable, all other riders here are on the scale of its own."""
    links: list[tuple[Chain, Loss]]
    """Empty where link losses were not asked for."""
    hazards: list[tuple[Hazard, Loss]]
    draws: list[Draw]
    alternatives: list[Alternative]


def stress_plan(
    plan: Plan, hazards: Sequence[Hazard], options: Stress, batch: Batch, monitor: Monitor
) -> Stressed:
    """There are too many plans to give each a timetable, so all are scored without a clock, and scaled."""
    reported = _baseline(plan, options, monitor)
    plan = scored(reported.problem, plan.routes)
    factor = (
        reported.outcome.riders / plan.outcome.riders if reported.operation and plan.outcome.riders else 1
    )
    tested = chains(reported) if options.link_losses else []
    links = [chain.link for chain in tested]
    driven = int(links_used(plan.problem.web, plan.routes)[links].sum())
    searches = np.cumsum((0, driven, len(hazards), options.draws, SEARCHES_EACH * options.alternatives))
    batch.expect(int(searches[-1]))
    ends = (searches / max(1, searches[-1])).tolist()
    stages = [Stage(monitor, start, end) for start, end in zip(ends, ends[1:])]
    lost = link_losses(plan, links, options.max_changes, batch, stages[0]) if links else []
    struck = hazard_losses(plan, hazards, options.max_changes, batch, stages[1])
    draws = list(try_draws(plan, options, batch, stages[2], factor))
    alternatives = []
    if options.alternatives:
        known = [*(loss.standby.routes for loss in lost if loss.standby), *(one.best_routes for one in draws)]
        known = [routes for routes in known if routes]
        alternatives = near_best(plan, known, options.alternatives, options.margin, batch, stages[3])
    return Stressed(
        reported,
        [(chain, loss.scaled(factor)) for chain, loss in zip(tested, lost)],
        [(hazard, loss.scaled(factor)) for hazard, loss in zip(hazards, struck)],
        draws,
        [replace(one, plan=scaled(one.plan, factor)) for one in alternatives],
    )


def _baseline(plan: Plan, options: Stress, monitor: Monitor) -> Plan:
    """The plan under the test's own search settings, and within its limits even if it was only scored.

    Where a timetabled plan had no limit on hours or km, its rivals get as many as it takes.
    """
    problem = varied(plan.problem, seed=options.seed, time_limit_s=options.time_limit_s)
    if not is_valid(plan):
        monitor.warn(
            tr(
                "The plan breaks some of its limits. Its own routes are excused from them; new routes are "
                "not."
            )
        )
        excuse = problem.model.applies("excuse")
        problem = admitting(following(problem, plan, excuse=excuse, max_changes=None), plan.routes)
    elif not plan.search and problem.model.timetabled and not problem.today:
        problem = following(problem, plan)
    budget = settled(following(problem, plan)).settings
    return replace(plan, problem=varied(problem, hours=budget.hours, km=budget.km))
