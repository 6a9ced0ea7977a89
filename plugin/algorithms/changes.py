"""busweb:changes, the twin of `busweb changes`."""

from __future__ import annotations

import dataclasses
from typing import ClassVar

from ...solver.base.i18n import phrase
from ...solver.commands import changes
from ...solver.options.declare import Option
from ..toolbox.results import OutputFile, OutputLayer
from ..toolbox.sources import TABLE
from ..toolbox.studying import PLAN_COLUMNS, StudyAlgorithm


class WeighChanges(StudyAlgorithm):
    ID = "changes"
    TITLE = phrase("Gain from changing routes")
    HELP = (
        phrase("Shows what changing 0, 1, 2, ... of today's routes gains, and which change is worth most."),
        phrase(
            "Each step has a map of the routes that go and come, and a plan of its own. With the service "
            "model, the routes that stay keep today's timetable, within today's fleet and hours."
        ),
        phrase(
            "With the other models, there is one vehicle for each of today's routes. If those break the "
            "limits, excuse them under Advanced Parameters to compare like with like."
        ),
    )
    COMMAND = changes.COMMAND
    HIDDEN = ("vehicles",)
    STACK = phrase("Changes to today's routes")
    GEOPACKAGE = "gains.gpkg"
    LAYERS = (
        OutputLayer("OUT_GAINS", phrase("Gain by routes changed"), TABLE, file="gains.csv", loaded=False),
    )
    FILES = (OutputFile("CHART", phrase("Chart"), "gains.png"),)
    TABLES: ClassVar = {
        "gains.csv": {
            "max_changes": phrase("Most routes changed"),
            "gain": phrase("Gain over today, %"),
            **PLAN_COLUMNS,
            "routes_dropped": phrase("Route that goes"),
            "routes_added": phrase("New route"),
        }
    }

    def options(self) -> dict[str, Option]:
        options = super().options()
        return {**options, "current": dataclasses.replace(options["current"], required=True)}
