"""busweb:sweep, the twin of `busweb sweep`."""

from __future__ import annotations

from typing import ClassVar

from ...solver.base.i18n import phrase
from ...solver.commands import sweep
from ..toolbox.results import Figure, OutputFile, OutputLayer
from ..toolbox.sources import LINES, TABLE
from ..toolbox.studying import PLAN_COLUMNS, StudyAlgorithm

_FIGURES = {
    **PLAN_COLUMNS,
    "cost_per_rider": phrase("Cost per rider"),
    "plan": phrase("Plan"),
}


class SweepFleet(StudyAlgorithm):
    ID = "sweep"
    TITLE = phrase("Compare fleet sizes")
    HELP = (
        phrase("Plans for a range of fleets, and charts riders, route time and cost against the vehicles."),
        phrase(
            "It also finds the fewest vehicles that serve every zone, and what more route time buys with the "
            "fleet set under Vehicles. Each point has a plan in the output folder."
        ),
        phrase(
            "With the service model, each fleet runs as many hours as it can unless you set them, and the "
            "second chart shows riders and residents near a stop against the hours."
        ),
        phrase("Set your own prices per km and per vehicle-hour under Advanced Parameters."),
    )
    COMMAND = sweep.COMMAND
    STACK = phrase("Fleet sizes")
    GEOPACKAGE = "sweep.gpkg"
    LAYERS = (
        OutputLayer("OUT_SWEEP", phrase("Fleets"), TABLE, file="sweep.csv", loaded=False),
        OutputLayer(
            "OUT_FLEET_LINKS", phrase("Links by fleet"), LINES, "fleet_links", GEOPACKAGE, loaded=False
        ),
    )
    FILES = (OutputFile("CHART", phrase("Chart"), "sweep.png"),)
    FIGURES = (Figure("FEWEST_VEHICLES", phrase("Fewest vehicles that serve every zone"), "fewest_vehicles"),)
    TABLES: ClassVar = {"sweep.csv": {"vehicles": phrase("Vehicles"), **_FIGURES}, "front.csv": _FIGURES}
