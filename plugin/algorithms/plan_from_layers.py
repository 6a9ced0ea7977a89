"""busweb:planfromlayers: web, demand and plan in one dialog."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any, ClassVar

from qgis.core import QgsProcessingContext

from ...solver.base.i18n import phrase
from ...solver.base.monitor import Stage, stop_if_cancelled
from ...solver.commands import demand, plan, web
from ...solver.commands.inputs import OUT_FOLDER
from ...solver.options.columns import Columns
from ...solver.options.declare import Command, options_of
from ...solver.options.models import MODELS
from ..toolbox.planning import AS_IN_PAPER, SearchAlgorithm
from ..toolbox.sources import Request
from ..worker import Worker
from .build_web import BuildWeb
from .demand import MakeDemand

_PAPERS_ZONES = 25


class PlanFromLayers(SearchAlgorithm):
    ID = "planfromlayers"
    TITLE = phrase("Plan from layers (all in one)")
    HELP = (
        phrase("Plans a town's buses from its timetable or its zones, in one step."),
        phrase(
            "Give zones and, if you have them, roads and an OD table. Without roads, zones that share a "
            "border are linked by straight lines; without an OD table, demand is estimated from population."
        ),
        phrase(
            "Or give today's timetable as GTFS, the residents and the places that they go to. The fleet, "
            "hours and km that you leave unset are then today's."
        ),
        phrase(
            'The result is routes through the centre, with their timetable. "Plan as in the paper" gives '
            "one route for each vehicle instead, and merges the zones to 25 unless you set another number."
        ),
        phrase(
            "The routes, link loads and zone service load styled. The output folder keeps the web and the "
            'demand under inputs, so that "Plan routes" can try other settings on them.'
        ),
    )
    COMMAND = dataclasses.replace(
        plan.COMMAND,
        inputs=(*web.COMMAND.options.values(), *demand.COMMAND.options.values(), OUT_FOLDER, AS_IN_PAPER),
        main=(
            *("zones", "roads", "demand", "trips", "as_in_paper", "feed", "residents", "places"),
            *("vehicles", "hours", "centre", "out"),
        ),
        without=("web", "gravity"),
    )
    INPUTS: ClassVar = {**BuildWeb.INPUTS, **MakeDemand.INPUTS}

    def _plain_values(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        values = super()._plain_values(parameters, context)
        if self.parameterAsBoolean(parameters, "AS_IN_PAPER", context) and not parameters.get("FEED"):
            zones = self.parameterAsSource(parameters, "ZONES", context)
            if zones is not None and zones.featureCount() > _PAPERS_ZONES:
                values.setdefault("merge_to", _PAPERS_ZONES)
        return values

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        def step(command: Command, start: float, end: float, **own: Any) -> dict[str, Any]:
            stop_if_cancelled(request.monitor)
            given = taken_by(command, values)
            return solver.run(command.name, {**given, **own}, Stage(request.monitor, start, end))

        values = {**values, "web": str(request.scratch / "web.gpkg")}
        if values.get("feed") and MODELS[values.get("model", "service")].timetabled:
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
