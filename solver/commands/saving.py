"""Save a plan, with its timetable where the model plans one."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.monitor import Monitor, Stage
from ..options.declare import Source

if TYPE_CHECKING:
    from ..problem.plan import Plan


def save_with_timetable(plan: Plan, out: Source, monitor: Monitor) -> dict[str, Any]:
    from ..files.plan_file import save_plan

    return save_plan(
        plan, out, monitor, lambda folder: add_timetable(plan, folder, Stage(monitor, 0.85, 0.95))
    )


def add_timetable(plan: Plan, folder: Path, monitor: Monitor) -> None:
    """Given routes that the fleet cannot drive have no timetable, and a warning that says so."""
    if plan.problem.model.timetabled:
        from ..models.service.fleet import can_drive
        from ..scheduling.folder import write_timetable

        if can_drive(plan.problem, plan.routes):
            write_timetable(plan, folder, monitor)
