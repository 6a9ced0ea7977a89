"""The Processing provider: the list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..solver.base.i18n import phrase
from .algorithms.build_web import BuildWeb
from .algorithms.candidates import CountCandidates
from .algorithms.changes import WeighChanges
from .algorithms.check_installation import CheckInstallation
from .algorithms.compare import CompareServices
from .algorithms.demand import MakeDemand
from .algorithms.duties import MakeDuties
from .algorithms.evaluate import ScoreRoutes
from .algorithms.plan import PlanRoutes
from .algorithms.plan_from_layers import PlanFromLayers
from .algorithms.report import Report
from .algorithms.restructure import Restructure
from .algorithms.revise import Revise
from .algorithms.set_up import SetUp
from .algorithms.stress import StressPlan
from .algorithms.sweep import SweepFleet
from .algorithms.timetable import MakeTimetable
from .toolbox.algorithm import icon

ALGORITHMS = (
    BuildWeb,
    MakeDemand,
    CountCandidates,
    PlanFromLayers,
    PlanRoutes,
    ScoreRoutes,
    Revise,
    WeighChanges,
    Restructure,
    SweepFleet,
    StressPlan,
    MakeTimetable,
    MakeDuties,
    CompareServices,
    Report,
    SetUp,
    CheckInstallation,
)

# Of the model in resources/models, which holds them in each language.
EXAMPLE_TITLE = phrase("Web, demand and plan")
EXAMPLE_HELP = phrase(
    "Builds a spider web, makes its demand, and plans the routes. Give zones or, under Advanced Parameters, "
    "today's timetable and the residents. Without an OD table, demand is estimated. If a message names "
    "a setting that is not here, open the model in the model designer and set it on its step."
)


class BuswebProvider(QgsProcessingProvider):
    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def id(self) -> str:
        return "busweb"

    def name(self) -> str:
        return "busweb"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return icon()
