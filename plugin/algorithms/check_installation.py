"""busweb:checkinstallation, which says what is wrong."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputBoolean, QgsProcessingOutputString

from ...solver.base.i18n import phrase, tr
from ...solver.base.monitor import Monitor
from ..install.check import check_installation
from ..toolbox.algorithm import Algorithm


class CheckInstallation(Algorithm):
    ID = "checkinstallation"
    TITLE = phrase("Check installation")
    GROUP = "installation"
    HELP = (
        phrase("Says whether the solver works, and what is wrong if it does not."),
        phrase("It finds the solver's Python, loads each package, and plans a small town as a trial."),
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.addOutput(QgsProcessingOutputBoolean("READY", tr("The solver works")))
        self.addOutput(QgsProcessingOutputString("FAULTS", tr("What is wrong")))

    def work(
        self, parameters: dict[str, Any], context: QgsProcessingContext, monitor: Monitor
    ) -> dict[str, Any]:
        faults = check_installation(monitor)
        for fault in faults:
            monitor.warn(fault)
        return {"READY": not faults, "FAULTS": "\n".join(faults)}
