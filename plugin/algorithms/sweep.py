"""busweb:sweep, the twin of `busweb sweep`."""

from __future__ import annotations

from typing import ClassVar

from ...solver.base.i18n import phrase
from ...solver.commands import sweep
from ..toolbox.results import Figure, OutputFile, OutputLayer
from ..toolbox.sources import LINES, TABLE
from ..toolbox.studying import StudyAlgorithm

_FIGURES = {
    "riders": phrase("Riders a day"),
    "mean_trip_min": phrase("Mean trip, min"),
    "route_min": phrase("Total route time, min"),
    "daily_cost": phrase("Cost a day"),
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
