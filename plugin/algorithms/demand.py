"""busweb:demand, the twin of `busweb demand`."""

from __future__ import annotations

from typing import ClassVar

from ...solver.base.i18n import phrase
from ...solver.commands import demand
from ..toolbox.command import CommandAlgorithm
from ..toolbox.results import Figure, OutputLayer
from ..toolbox.sources import TABLE, Layer


class MakeDemand(CommandAlgorithm):
    ID = "demand"
    TITLE = phrase("Make demand")
    GROUP = "prepare"
    HELP = (
        phrase(
            "Turns an OD table, or an estimate from population, into trips a day between the web's zones."
        ),
        phrase(
            "The table may be a list of pairs or a matrix, keyed by small area or by zone. The log says how "
            "many trips were matched, fell inside one zone, or named an unknown zone."
        ),
        phrase(
            'With no table, tick "Estimate from population". Every result then says that it is estimated.'
        ),
        phrase(
            "Given today's timetable and its counted riders, as a table or a yearly total, it scales the "
            "demand to them. The log says how well the model fits each route and stop."
        ),
    )
    COMMAND = demand.COMMAND
    INPUTS: ClassVar = {"counts": Layer(TABLE)}
    OUT_FILTER = phrase("CSV files (*.csv)")
    LAYERS = (OutputLayer("OUT_DEMAND", phrase("Demand table"), TABLE),)
    FIGURES = (
        Figure("MATCHED", phrase("Trips matched"), "matched"),
        Figure("INSIDE", phrase("Trips inside one zone"), "inside"),
        Figure("UNKNOWN", phrase("Trips with an unknown zone"), "unknown"),
        Figure("FACTOR", phrase("Factor that scaled the demand to the counts"), "factor"),
    )
