"""busweb:planfromlayers: web, demand and plan in one dialog."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any, ClassVar

from ...solver.base.i18n import phrase
from ...solver.base.monitor import Stage, stop_if_cancelled
from ...solver.commands import demand, plan, web
from ...solver.options.columns import Columns
from ...solver.options.declare import Command, Option, options_of
from ...solver.options.models import MODELS
from ...solver.options.settings import Settings
from ..toolbox.planning import SearchAlgorithm
from ..toolbox.sources import Request
from ..worker import Worker
from .build_web import BuildWeb
from .demand import MakeDemand


class PlanFromLayers(SearchAlgorithm):
    ID = "planfromlayers"
    TITLE = phrase("Plan from layers (all in one)")
    HELP = (
        phrase("Plans a town's buses from its timetable or its zones, in one step."),
        phrase(
            "For routes with their runs and timetable, choose the service model, and give today's timetable "
            "as GTFS, the residents and the places that they go to. The fleet, hours and km that you leave "
            "unset are today's."
        ),
        phrase(
            "The other models need only zones. Without roads, zones that share a border are linked by "
            "straight lines; without an OD table, demand is estimated from population. Census small areas "
            "are usually too fine to plan on: merge them to about 25 zones."
        ),
        phrase(
            "The routes, link loads and zone service load styled. The output folder keeps the web and the "
            'demand under inputs, so that "Plan routes" can try other settings on them.'
        ),
    )
    COMMAND = plan.COMMAND
    INPUTS: ClassVar = {**BuildWeb.INPUTS, **MakeDemand.INPUTS}

    def options(self) -> dict[str, Option]:
        options = {**web.COMMAND.options, **demand.COMMAND.options, **options_of(Settings)}
        del options["web"], options["gravity"]
        for key in (
            "centroids",
            "closed",
            "current",
            "max_changes",
            "coverage",
            "walk_m",
            "centre",
            "counts",
        ):
            options[key] = dataclasses.replace(options[key], advanced=True)
        first = {key: options[key] for key in ("model", "feed", "residents", "places", "vehicles", "hours")}
        return {**first, **options, "out": plan.COMMAND.options["out"]}

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        def step(command: Command, start: float, end: float, **own: Any) -> dict[str, Any]:
            stop_if_cancelled(request.monitor)
            given = taken_by(command, values)
            return solver.run(command.name, {**given, **own}, Stage(request.monitor, start, end))

        values = {**values, "web": str(request.scratch / "web.gpkg")}
        if values.get("feed") and MODELS[values["model"]].timetabled:
            values.setdefault("current", values["feed"])
        step(web.COMMAND, 0, 0.2, out=values["web"])
        if "demand" not in values or _counted(values):
            made = str(request.scratch / "demand.csv")
            step(demand.COMMAND, 0.2, 0.22, gravity="demand" not in values, out=made)
            # How to read a table of the user's says nothing about this one.
            values = {key: value for key, value in values.items() if key not in options_of(Columns)}
            values["demand"] = made
        return step(plan.COMMAND, 0.22, 1)


def taken_by(command: Command, values: Mapping[str, Any]) -> dict[str, Any]:
    """One step's share of all the values. Demand takes today's feed only to scale itself to counts."""
    unused = "current" if command is demand.COMMAND and not _counted(values) else None
    return {key: value for key, value in values.items() if key in command.options and key != unused}


def _counted(values: Mapping[str, Any]) -> bool:
    return any(values.get(key) for key in ("counts", "yearly_riders"))
