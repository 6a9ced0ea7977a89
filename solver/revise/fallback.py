"""A plan is never worse than today's service: where no better one is found, it is today's, revised."""

from __future__ import annotations

from dataclasses import replace

from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor
from ..journeys.harm import Judged
from ..models.score import given_plan
from ..options.compare import CompareOptions
from ..options.revise import Revising
from ..problem.fleet import can_drive
from ..problem.kept import running_routes
from ..problem.plan import Plan
from ..problem.town import has_residents
from ..scheduling.schedule import Scheduled, schedule
from ..scheduling.timed import travel_of
from ..timetabler.cooling import Clock
from ..web.locating import FlatWeb
from .brief import Brief
from .revision import revised
from .today import Today

_SHARE_OF_THE_TIME = 0.3
_ORDERS = ("pinned", "forbidden", "hubs", "keep", "max_changes")
"""Settings that ask for routes which today's may not be."""


def no_worse_than_today(scheduled: Scheduled, monitor: Monitor) -> Scheduled:
    """By the town's ease. A plan stands if today's service is beyond its limits."""
    plan, problem, settings = scheduled.plan, scheduled.plan.problem, scheduled.plan.problem.settings
    if not (plan.today and problem.timetable and has_residents(problem.web) and _may_stay(plan, plan.today)):
        return scheduled
    timetable = plan.today.timed.timetable
    today = Today(
        timetable, problem.web, travel_of(problem), CompareOptions().terms(settings), plan.timed.rules
    )
    if (ease := Judged(today.town, plan.timed.timetable).ease()) >= today.judged.ease():
        return scheduled
    limit_s = _SHARE_OF_THE_TIME * settings.time_limit_s
    options = Revising(seed=settings.seed, threads=settings.threads, time_limit_s=limit_s)
    revision = revised(Brief(today, options), [], Clock(monitor), steps=())
    kept = given_plan(problem, running_routes(revision.timetable, FlatWeb(problem.web)))
    said = tr(
        "No new network was found that serves the town better than today's: the best had {share:.0%} of its "
        "ease. This plan is today's service, with {count} trips revised.",
        share=ease / today.judged.ease(),
        count=len(revision.edits),
    )
    return schedule(replace(kept, search=plan.search, warnings=(said,)), monitor=SILENT)


def _may_stay(plan: Plan, today: Plan) -> bool:
    settings = plan.problem.settings
    limits = zip((today.vehicle_hours, today.vehicle_km), (settings.hours, settings.km))
    return (
        today.operation is not None
        and all(route.kept for route in today.routes)
        and not any(getattr(settings, key) for key in _ORDERS)
        and all(figure <= 1.001 * (limit or figure) for figure, limit in limits)
        and plan.problem.web.residents is not None
        and can_drive(plan.problem, today.routes)
    )
