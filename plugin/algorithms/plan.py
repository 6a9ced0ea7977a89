"""busweb:plan, the twin of `busweb plan`."""

from __future__ import annotations

from dataclasses import replace

from ...solver.base.i18n import phrase
from ...solver.commands import plan
from ..toolbox.planning import AS_IN_PAPER, SearchAlgorithm


class PlanRoutes(SearchAlgorithm):
    ID = "plan"
    TITLE = phrase("Plan routes")
    HELP = (
        phrase("Finds the best routes for a spider web and its demand."),
        phrase(
            "The service model plans routes with their runs and timetable; give it today's GTFS as the "
            "routes that run today, and the fleet, hours and km that you leave unset are today's. The other "
            "models plan one route for each vehicle, and serve every zone."
        ),
        phrase(
            "Choose the Links layer of a web, or its file. Every limit is kept; where that cannot be done, "
            "the message says why and what would help."
        ),
        phrase(
            "The routes, link loads and zone service load styled. The summary in the Results Viewer says "
            "how far the plan can be from the best one, and plots how the search converged. Name an output "
            "folder to keep the plan. Cancel keeps the best plan so far in that folder."
        ),
    )
    COMMAND = replace(
        plan.COMMAND, inputs=(*plan.COMMAND.inputs, AS_IN_PAPER), main=(*plan.COMMAND.main, AS_IN_PAPER.key)
    )
