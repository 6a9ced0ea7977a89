"""busweb:setup, which installs the solver's packages."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputFile

from ...solver.base.i18n import phrase, tr
from ...solver.base.monitor import Monitor
from ...solver.options.declare import Option
from ..install.choices import PYTHON_HELP, PYTHON_LABEL, WHEELS_HELP, WHEELS_LABEL, Choices
from ..install.proxy import proxy_variables
from ..install.setup import set_up
from ..toolbox import parameters as plain
from ..toolbox.algorithm import Algorithm

_OPTIONS = (
    Option("wheels", "folder", WHEELS_LABEL, WHEELS_HELP),
    Option("python", "file", PYTHON_LABEL, PYTHON_HELP, advanced=True),
)


class SetUp(Algorithm):
    ID = "setup"
    TITLE = phrase("Set up the solver")
    GROUP = "installation"
    HELP = (
        phrase("Installs the Python packages that busweb's solver needs, in a private environment."),
        phrase(
            "QGIS's own Python is not changed, and QGIS's proxy settings are followed. It is safe to cancel "
            "or to run again: an earlier set-up stays in use until a new one works."
        ),
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        for option in _OPTIONS:
            self.addParameter(plain.described(plain.parameter(option), option))
        self.addOutput(QgsProcessingOutputFile("SOLVER_PYTHON", tr("The solver's Python")))

    def prepare_work(
        self, _parameters: dict[str, Any], _context: QgsProcessingContext, _monitor: Monitor
    ) -> None:
        self._proxy = proxy_variables()

    def work(
        self, parameters: dict[str, Any], context: QgsProcessingContext, monitor: Monitor
    ) -> dict[str, Any]:
        given = (self.parameterAsFile(parameters, option.key.upper(), context) for option in _OPTIONS)
        wheels, python = (Path(text) if text else None for text in given)
        return {"SOLVER_PYTHON": str(set_up(Choices(wheels, python, self._proxy), monitor).path)}
