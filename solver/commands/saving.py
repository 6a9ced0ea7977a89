"""Save a plan, with its timetable where the model plans one."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.monitor import Monitor, Stage
from ..options.declare import Source

if TYPE_CHECKING:
    from ..problem.plan import Plan
    from ..scheduling.schedule import Scheduled


def save_with_timetable(plan: Plan, out: Source, monitor: Monitor) -> dict[str, Any]:
    from ..files.plan_file import save_plan

    return save_plan(
        plan, out, monitor, lambda folder: add_timetable(plan, folder, Stage(monitor, 0.85, 0.95))
    )


def add_timetable(plan: Plan, folder: Path, monitor: Monitor) -> Plan:
    """The plan with the timetable that is written. Given routes that the fleet cannot drive have none."""
    from ..problem.fleet import can_drive
    from ..revise.fallback import no_worse_than_today
    from ..scheduling.schedule import schedule

    if not (plan.problem.model.timetabled and can_drive(plan.problem, plan.routes)):
        return plan
    scheduled = schedule(plan, monitor=monitor)
    return write_scheduled(
        no_worse_than_today(scheduled, monitor) if plan.search else scheduled, folder, monitor
    )


def write_scheduled(scheduled: Scheduled, folder: Path, monitor: Monitor) -> Plan:
    from ..report.sheets.writing import duty_sentences
    from ..report.timetable_folder import write_timetable
    from ..scheduling.remarks import crowding, excess_vehicles

    write_timetable(scheduled, folder)
    plan = scheduled.plan
    for warning in (*crowding(plan), *excess_vehicles(plan), *duty_sentences(plan.timed, scheduled.rules)[1]):
        monitor.warn(warning)
    return plan
