"""busweb:stress, the twin of `busweb stress`."""

from __future__ import annotations

from typing import ClassVar

from ...solver.base.i18n import phrase
from ...solver.commands import stress
from ..toolbox.results import OutputLayer
from ..toolbox.sources import LINES, POLYGONS, TABLE, Layer
from ..toolbox.studying import PLAN_COLUMNS, StudyAlgorithm

_LOSSES = {
    "name": phrase("Name"),
    "riders_lost_stay": phrase("Riders lost if the routes stay"),
    "riders_lost_replan": phrase("Riders lost with the stand-by plan"),
    "extra_min_replan": phrase("Minutes added to the mean trip"),
    "zones_cut_off": phrase("Zones cut off"),
    "plan": phrase("Stand-by plan"),
}


class StressPlan(StudyAlgorithm):
    ID = "stress"
    TITLE = phrase("Stress-test a plan")
    HELP = (
        phrase("Tests a plan against lost links, hazard areas, and uncertain demand and delay."),
        phrase(
            "For each link and hazard it gives the riders lost, the zones cut off and a stand-by plan. "
            "Random draws of demand and travel time then show which links are sure and which are toss-ups."
        ),
        phrase(
            "Finished searches are kept: after Cancel, run it again with the same output folder to go on."
        ),
    )
    COMMAND = stress.COMMAND
    INPUTS: ClassVar = {"hazards": Layer(POLYGONS, fields=("hazard_name",))}
    STACK = phrase("Stress test")
    GEOPACKAGE = "stress.gpkg"
    LAYERS = (
        OutputLayer(
            "OUT_LINK_LOSS", phrase("Links that matter"), LINES, "link_loss", GEOPACKAGE, loaded=False
        ),
        OutputLayer(
            "OUT_LINK_CERTAINTY",
            phrase("Sure links and toss-ups"),
            LINES,
            "link_certainty",
            GEOPACKAGE,
            loaded=False,
        ),
        OutputLayer("OUT_DRAWS", phrase("Draws"), TABLE, file="demand_draws.csv", loaded=False),
    )
    TABLES: ClassVar = {
        "link_loss.csv": _LOSSES,
        "hazard_loss.csv": _LOSSES,
        "alternatives.csv": {
            "plan": phrase("Plan"),
            "worse_by": phrase("Worse by, %"),
            "difference": phrase("Links that differ, %"),
            **PLAN_COLUMNS,
        },
    }
