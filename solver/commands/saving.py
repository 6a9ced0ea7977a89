"""Save a plan, with its timetable where the model plans one."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..base.monitor import Monitor, Stage
from ..options.declare import Source

if TYPE_CHECKING:
    from ..problem.plan import Plan


def save_with_timetable(plan: Plan, out: Source, monitor: Monitor) -> dict[str, Any]:
    """Given routes that the fleet cannot drive have no timetable, and a warning that says so."""
    from ..files.plan_file import save_plan

    if plan.problem.model.timetabled:
        from ..models.service.fleet import can_drive
        from ..timetable.folder import write_timetable

        if can_drive(plan.problem, plan.routes):
            return save_plan(
                plan, out, monitor, lambda folder: write_timetable(plan, folder, Stage(monitor, 0.85, 0.95))
            )
    return save_plan(plan, out, monitor)
