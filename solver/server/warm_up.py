"""Compile the kernels ahead of the first real run, by planning a toy town."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..base.i18n import tr
from ..base.monitor import Monitor, Stage, stop_if_cancelled
from ..demand.model import Demand
from ..kernels.compiling import announcing_compilation
from ..options.settings import Settings
from ..options.timetable import Service
from ..problem.problem import Problem
from ..search.solve import solve
from ..timetable.schedule import schedule
from ..web.model import Shapes, Web

_WAYS: dict[str, tuple[dict[str, Any], ...]] = {
    "service": ({},),
    "direct": ({}, {"objective": "riders"}, {"method": "paper"}),
    "transfers": ({"route_choice": "logit"}, {"objective": "route-time"}),
}


def warm_up(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """Of `models`, or else of the panel's default alone. The others compile when they are first used."""
    monitor.progress(0, tr("Compiling the search for this computer"))
    web = _lattice(4)
    trips = np.random.default_rng(0).integers(0, 12, (web.zone_count,) * 2) * (1.0 - np.eye(web.zone_count))
    ways = [{"model": model, **way} for model in values.get("models", ["service"]) for way in _WAYS[model]]
    for number, way in enumerate(ways):
        stop_if_cancelled(monitor)
        stage = Stage(monitor, number / len(ways), (number + 1) / len(ways))
        settings = Settings(vehicles=4, max_stops=7, time_limit_s=5, **way)
        with announcing_compilation(Stage(stage, 0, 0.7)):
            plan = solve(Problem(web, Demand(trips), settings))
        if plan.problem.model.timetabled:
            with announcing_compilation(Stage(stage, 0.7, 1)):
                schedule(plan, Service())
        stage.progress(1)
    return {}


def _lattice(side: int) -> Web:
    zones = np.arange(side * side).reshape(side, side)
    links = np.array(
        [*zip(zones[:, :-1].flat, zones[:, 1:].flat), *zip(zones[:-1].flat, zones[1:].flat)], np.int32
    )
    points = np.column_stack(np.divmod(zones.ravel(), side)).astype(float)
    ids = tuple(map(str, zones.flat))
    return Web(
        ids,
        ids,
        np.ones(len(ids)),
        links,
        2 + np.arange(len(links)) % 5 / 4,
        np.full(len(links), np.nan),
        np.zeros(len(links), bool),
        Shapes(None, shapely.points(points), shapely.linestrings(points[links])),
    )
