"""A plan's report: the solver says what it holds, and QGIS lays it out."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputString,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread, QTimer
from qgis.utils import iface

from ...solver.base.errors import InputError
from ...solver.base.i18n import phrase, tr
from ...solver.base.monitor import Stage
from ...solver.commands import report
from ..report.layout import write_report
from ..report.waiting import BASEMAP, Responsive, offer_pdf
from ..toolbox import parameters
from ..toolbox.command import CommandAlgorithm
from ..toolbox.page import Page
from ..toolbox.results import Figure
from ..toolbox.sources import Request
from ..worker import Worker


class Report(CommandAlgorithm):
    ID = "report"
    TITLE = phrase("Write the report")
    GROUP = "deliver"
    HELP = (
        phrase("Writes a plan's report as a PDF, and its tables as a workbook."),
        phrase(
            "The report has a summary with the assumptions, maps of the routes, the link loads "
            "and the people "
            "served, and a page for each route. Today's routes, a restructuring, a fleet sweep and a stress "
            "test add pages of their own."
        ),
        phrase(
            "That of a service plan opens with who gains and who loses, who can get to each place and back, "
            "and the cost and subsidy, and gives each route's timetable."
        ),
        phrase(
            "The print layout stays in the project, under Project > Layouts, where you can edit "
            "it and export "
            "it again. Its layers are in an unticked group, and in a folder beside the PDF."
        ),
    )
    COMMAND = report.COMMAND
    HIDDEN = ("files", "pdf")
    OUT_FILTER = phrase("PDF files (*.pdf)")
    FIGURES = (Figure("PAGES", phrase("Pages"), "pages"),)
    PAGE = phrase("Report")

    def flags(self) -> Any:
        """A layout and a project's layers belong to the main thread."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.addParameter(parameters.described(parameters.parameter(BASEMAP), BASEMAP))
        self.addOutput(QgsProcessingOutputFile("WORKBOOK", tr("Workbook")))
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the print layout")))

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        if QThread.currentThread() != QCoreApplication.instance().thread():
            raise InputError(tr("The report cannot be made in a background task. Run it on the main thread."))
        project, monitor = request.context.project() or QgsProject(), Responsive(request.monitor)
        pdf = report.pdf_path(values["out"])
        files = _unused_folder(pdf)
        result = solver.run("report", {**values, "files": str(files), "pdf": False}, Stage(monitor, 0, 0.3))
        basemap = self.parameterAsBoolean(request.parameters, "BASEMAP", request.context)
        layout = write_report(project, files, pdf, Stage(monitor, 0.3, 1), basemap)
        return {**result, "pages": layout.pageCollection().pageCount(), "layout": layout.name()}

    def page(self, page: Page, result: dict[str, Any], out: Path) -> None:
        page.link(tr("Report"), out)
        page.link(tr("Workbook"), Path(result["workbook"]))

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._delivery and iface:
            offer_pdf(iface.messageBar(), self._delivery[0])
        if self._delivery and feedback:
            # Processing's dialog empties its bar as the run ends, which reads as if nothing had been done.
            QTimer.singleShot(0, lambda: feedback.progressChanged.emit(100))
        return super().postProcessAlgorithm(context, feedback)

    def outputs(self, result: dict[str, Any], out: Path | None) -> dict[str, Any]:
        return {**super().outputs(result, out), "WORKBOOK": result["workbook"], "LAYOUT": result["layout"]}


def _unused_folder(pdf: Path) -> Path:
    """An earlier layout, in this project or another, may still draw from an earlier folder."""
    names = (f"{pdf.stem}_files" + (f"_{copy}" if copy > 1 else "") for copy in count(1))
    return next(folder for folder in map(pdf.with_name, names) if not folder.exists())
