"""Put a plan to every test: lost links, hazards, uncertain demand and delay, and near-best rivals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..options.studies import Stress
from ..problem.limits import plan_violations
from ..problem.plan import Plan
from .alternatives import Alternative, near_best
from .batch.runner import Batch
from .compare import varied
from .draws import Draw, admitting, drawn_problem, try_draws
from .losses import Hazard, Loss, hazard_losses, link_losses


@dataclass(frozen=True, eq=False)
class Stressed:
    plan: Plan
    links: list[Loss]
    """By link; empty where link losses were not asked for."""
    hazards: list[tuple[Hazard, Loss]]
    draws: list[Draw]
    alternatives: list[Alternative]


def stress_plan(
    plan: Plan, hazards: Sequence[Hazard], options: Stress, batch: Batch, monitor: Monitor
) -> Stressed:
    plan = _baseline(plan, options, monitor)
    links = (
        link_losses(plan, options.max_changes, batch, Stage(monitor, 0, 0.25)) if options.link_losses else []
    )
    struck = hazard_losses(plan, hazards, options.max_changes, batch, Stage(monitor, 0.25, 0.3))
    problems = [
        drawn_problem(plan, options.seed, number, options.demand_spread, options.time_spread)
        for number in range(options.draws)
    ]
    draws = try_draws(plan, problems, batch, Stage(monitor, 0.3, 0.9)) if problems else []
    rivals = [*(loss.standby for loss in links), *(draw.best for draw in draws)]
    known = [rival.routes for rival in rivals if isinstance(rival, Plan)]
    alternatives = []
    if options.alternatives:
        alternatives = near_best(
            plan, known, options.alternatives, options.margin, batch, Stage(monitor, 0.9, 1)
        )
    return Stressed(plan, links, list(zip(hazards, struck)), draws, alternatives)


def _baseline(plan: Plan, options: Stress, monitor: Monitor) -> Plan:
    """The plan under the test's own search settings, and within its limits even if it was only scored."""
    problem = varied(plan.problem, seed=options.seed, time_limit_s=options.time_limit_s)
    if plan_violations(problem, plan.routes):
        monitor.warn(
            tr(
                "The plan breaks some of its limits. Its own routes are excused from them; new routes are "
                "not."
            )
        )
        excused = varied(problem, current=plan.route_ids, excuse=True, max_changes=None, keep=None)
        problem = admitting(excused, plan)
    return replace(plan, problem=problem)
