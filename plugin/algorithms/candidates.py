"""busweb:candidates, the twin of `busweb candidates`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...solver.base.i18n import phrase, tr
from ...solver.commands import candidates
from ...solver.options.candidates import ROUTE_SETTINGS
from ...solver.options.declare import options_of
from ...solver.options.settings import Settings
from ..toolbox.command import CommandAlgorithm
from ..toolbox.results import OutputLayer
from ..toolbox.sources import LINES


class CountCandidates(CommandAlgorithm):
    ID = "candidates"
    TITLE = phrase("Count candidate routes")
    GROUP = "prepare"
    HELP = (
        phrase("Counts all routes within the limits, without listing them, and draws some at random."),
        phrase(
            "Narrow the count to the routes that pass through or avoid given zones or links. The count is in "
            'the log. To see some of the routes on the map, set "Routes to draw".'
        ),
    )
    COMMAND = candidates.COMMAND
    HIDDEN = tuple(key for key in options_of(Settings) if key not in ROUTE_SETTINGS)
    OUT_FILTER = phrase("GeoPackage files (*.gpkg)")
    LAYERS = (OutputLayer("OUT_ROUTES", phrase("Candidate routes"), LINES, "candidates"),)

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputNumber("COUNT", tr("Number of routes")))
        self.addOutput(QgsProcessingOutputString("COUNT_TEXT", tr("Number of routes, to the last digit")))

    def writes(self, values: dict[str, Any]) -> bool:
        return values["draw"] > 0 or bool(values.get("instead_of"))

    def outputs(self, result: dict[str, Any], out: Path | None) -> dict[str, Any]:
        count = result["count"]
        # Qt's whole numbers end at 63 bits, which a large web's count passes.
        number = count if count < 2**63 else float(count)
        return {**super().outputs(result, out), "COUNT": number, "COUNT_TEXT": str(count)}
