"""busweb:demand, the twin of `busweb demand`."""

from __future__ import annotations

from ...solver.base.i18n import phrase
from ...solver.commands import demand
from ..toolbox.command import CommandAlgorithm
from ..toolbox.results import Figure, OutputLayer
from ..toolbox.sources import TABLE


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
    )
    COMMAND = demand.COMMAND
    OUT_FILTER = phrase("CSV files (*.csv)")
    LAYERS = (OutputLayer("OUT_DEMAND", phrase("Demand table"), TABLE),)
    FIGURES = (
        Figure("MATCHED", phrase("Trips matched"), "matched"),
        Figure("INSIDE", phrase("Trips inside one zone"), "inside"),
        Figure("UNKNOWN", phrase("Trips with an unknown zone"), "unknown"),
    )
