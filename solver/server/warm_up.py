"""Compile the kernels ahead of the first real run, by planning a toy town."""

from __future__ import annotations

from typing import Any

from ..base.i18n import tr
from ..base.monitor import Monitor, Stage, stop_if_cancelled
from ..kernels.compiling import announcing_compilation
from ..rehearsal import compiling_ahead, toy_problem
from ..scheduling.schedule import schedule
from ..search.solve import solve

_WAYS: dict[str, tuple[dict[str, Any], ...]] = {
    "service": ({},),
    "direct": ({}, {"objective": "riders"}, {"method": "paper"}),
    "transfers": ({"route_choice": "logit"}, {"objective": "route-time"}),
}


def warm_up(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """Of `models`, or else of the panel's default alone. The others compile when they are first used."""
    monitor.progress(0, tr("Compiling the search for this computer"))
    ways = [{"model": model, **way} for model in values.get("models", ["service"]) for way in _WAYS[model]]
    for number, way in enumerate(ways):
        stop_if_cancelled(monitor)
        stage = Stage(monitor, number / len(ways), (number + 1) / len(ways))
        problem = toy_problem(**way)
        with compiling_ahead(problem):
            with announcing_compilation(Stage(stage, 0, 0.7)):
                plan = solve(problem)
            if problem.model.timetabled:
                with announcing_compilation(Stage(stage, 0.7, 1)):
                    schedule(plan)
        stage.progress(1)
    return {}
