"""busweb:evaluate, the twin of `busweb evaluate`."""

from __future__ import annotations

from ...solver.base.i18n import phrase
from ...solver.commands import evaluate
from ..toolbox.planning import PlanAlgorithm


class ScoreRoutes(PlanAlgorithm):
    ID = "evaluate"
    TITLE = phrase("Score routes")
    HELP = (
        phrase("Scores routes of your own, or today's, with the same results as a plan."),
        phrase(
            "Give the routes as a line layer with one line for each vehicle, a plan.json or a GTFS feed. "
            "Lines are matched to the web. Limits that the routes break are warnings."
        ),
        phrase("With the service model, a feed is scored as it runs, so that a plan can be set beside it."),
    )
    COMMAND = evaluate.COMMAND
    STACK = phrase("Scored routes")
    HIDDEN = ("method", "samples", "elite", "seed", "time_limit_s", "threads", "memory_mb")
