"""busweb:planfromlayers: web, demand and plan in one dialog."""

from __future__ import annotations

import dataclasses
from typing import Any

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
    INPUTS = BuildWeb.INPUTS

    def options(self) -> dict[str, Option]:
        options = {**web.COMMAND.options, **demand.COMMAND.options, **options_of(Settings)}
        del options["web"], options["gravity"]
        for key in ("centroids", "closed", "current", "max_changes", "coverage", "walk_m", "centre"):
            options[key] = dataclasses.replace(options[key], advanced=True)
        first = {key: options[key] for key in ("model", "feed", "residents", "places", "vehicles", "hours")}
        return {**first, **options, "out": plan.COMMAND.options["out"]}

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        def step(command: Command, start: float, end: float, **own: Any) -> dict[str, Any]:
            stop_if_cancelled(request.monitor)
            given = {key: value for key, value in values.items() if key in command.options}
            return solver.run(command.name, {**given, **own}, Stage(request.monitor, start, end))

        values = {**values, "web": str(request.scratch / "web.gpkg")}
        if values.get("feed") and MODELS[values["model"]].timetabled:
            values.setdefault("current", values["feed"])
        step(web.COMMAND, 0, 0.2, out=values["web"])
        if "demand" not in values:
            estimate = str(request.scratch / "demand.csv")
            step(demand.COMMAND, 0.2, 0.22, gravity=True, out=estimate)
            # How to read a table of the user's says nothing about this one.
            values = {key: value for key, value in values.items() if key not in options_of(Columns)}
            values["demand"] = estimate
        return step(plan.COMMAND, 0.22, 1)
