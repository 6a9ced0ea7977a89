"""What every algorithm of busweb has: a name, a group, help, and plain errors."""

from __future__ import annotations

import html
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ...solver.base.errors import BuswebError, Cancelled
from ...solver.base.i18n import RESOURCES, phrase, tr
from ...solver.base.monitor import Monitor
from ..wording import plainly

# The toolbox sorts by name, and the numbers keep the order of the work.
GROUPS = {
    "prepare": phrase("1. Prepare"),
    "plan": phrase("2. Plan"),
    "study": phrase("3. Study"),
    "deliver": phrase("4. Deliver"),
    "installation": phrase("Installation"),
}


def icon() -> QIcon:
    return QIcon(str(RESOURCES / "icons" / "busweb.svg"))


class Algorithm(QgsProcessingAlgorithm):
    """Declare the names below as phrases, and write `initAlgorithm` and `work`."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    HELP: ClassVar[tuple[str, ...]]
    """Paragraphs of plain text. The first is also the tooltip."""

    def prepare_work(
        self, parameters: dict[str, Any], context: QgsProcessingContext, monitor: Monitor
    ) -> None:
        """Take what is needed of the project's layers: `work` may run on another thread than theirs."""

    def work(
        self, parameters: dict[str, Any], context: QgsProcessingContext, monitor: Monitor
    ) -> dict[str, Any]:
        """Do the job and return the outputs. A `BuswebError` reaches the user as its one message."""
        raise NotImplementedError

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        # An error raised here would reach a script only as "There were errors".
        self._refusal: BuswebError | None = None
        try:
            self.prepare_work(parameters, context, FeedbackMonitor(feedback or QgsProcessingFeedback()))
        except BuswebError as error:
            self._refusal = error.with_traceback(None)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        monitor = FeedbackMonitor(feedback)
        try:
            if self._refusal is not None:
                raise self._refusal
            return self.work(parameters, context, monitor)
        except Cancelled:
            monitor.keep_best()
            return {}
        except BuswebError as error:
            if details := getattr(error, "details", ""):
                feedback.pushDebugInfo(details)
            message = plainly(str(error))
        # Raised out here, it carries no chain of causes into the log.
        raise QgsProcessingException(message)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def tags(self) -> list[str]:
        return tr("bus,transit,public transport,route,network,plan").split(",")

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "busweb.svg")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def validateInputCrs(self, _parameters: dict[str, Any], _context: QgsProcessingContext) -> bool:
        """Layers may come in any mix of coordinate systems."""
        return True


class FeedbackMonitor(Monitor):
    """Shows a run in Processing's progress bar and log."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._step = ""
        self._best_routes: Sequence[Sequence[str]] = ()

    def progress(self, fraction: float, text: str = "") -> None:
        self._feedback.setProgress(100 * fraction)
        if text and text != self._step:
            self._step = text
            self._feedback.setProgressText(text)

    def info(self, text: str) -> None:
        self._feedback.pushInfo(plainly(text))

    def warn(self, text: str) -> None:
        self._feedback.pushWarning(plainly(text))

    def best(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        self._best_routes = routes

    def keep_best(self) -> None:
        """Save the routes of a search that was ended before it could write its plan."""
        if self._best_routes:
            path = Path(QgsProcessingUtils.generateTempFilename("plan.json"))
            path.write_text(json.dumps({"routes": self._best_routes}), encoding="utf-8")
            self.warn(
                tr('The best routes so far are in {path}. "Score routes" makes a plan of them.', path=path)
            )

    def cancelled(self) -> bool:
        return self._feedback.isCanceled()
