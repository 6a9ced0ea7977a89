"""Write a plan again with another route in the place of one, for the editor to open."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..base.monitor import Monitor
from ..commands.saving import save_with_timetable
from ..files.plan_file import read_plan
from ..models.score import given_plan
from ..problem.route import Route


def alternative(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """The `route` takes the place of number `instead_of` of the `plan`, in the folder `out`."""
    plan = read_plan(values["plan"])
    routes = list(plan.routes)
    routes[values["instead_of"] - 1] = Route.of(values["route"]).converted(
        partial(plan.problem.web.zones_named, where="")
    )
    return save_with_timetable(given_plan(plan.problem, routes), values["out"], monitor)
