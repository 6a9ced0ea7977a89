"""What the studies' commands share: how a result is saved and shown."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.monitor import SILENT, Monitor, Stage
from ..options.declare import Source
from .saving import write_scheduled

if TYPE_CHECKING:
    from ..problem.plan import Plan
    from ..studies.batch.runner import Batch
    from ..studies.outputs.folder import Results


def save_study(
    results: Results, batch: Batch, out: Source, monitor: Monitor, remarks: Monitor = SILENT
) -> dict[str, Any]:
    """With the timetables of its plans. `remarks` hears what is wrong with those."""
    from ..studies.outputs.folder import save_results

    def write_timetable(plan: Plan, folder: Path) -> None:
        if plan.operation:
            write_scheduled(batch.timetables[plan.operation], folder, remarks)

    return save_results(results, out, Stage(monitor, 0.9, 1), write_timetable)


def show_table(result: dict[str, Any]) -> str:
    """The path of a study's main table."""
    return result["tables"][0]["path"]
