"""A plan's report: the solver says what it holds, and QGIS lays it out."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputFile, QgsProcessingOutputString, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...solver.base.errors import InputError
from ...solver.base.i18n import phrase, tr
from ...solver.base.monitor import Stage
from ...solver.commands import report
from ..report.layout import add_report, export_pdf
from ..toolbox.command import CommandAlgorithm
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
            "The print layout stays in the project, under Project > Layouts, where you can edit "
            "it and export "
            "it again. Its layers are in an unticked group, and in a folder beside the PDF."
        ),
    )
    COMMAND = report.COMMAND
    HIDDEN = ("files", "pdf")
    OUT_FILTER = phrase("PDF files (*.pdf)")
    FIGURES = (Figure("PAGES", phrase("Pages"), "pages"),)

    def flags(self) -> Any:
        """A layout and a project's layers belong to the main thread."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputFile("WORKBOOK", tr("Workbook")))
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the print layout")))

    def call(self, solver: Worker, values: dict[str, Any], request: Request) -> dict[str, Any]:
        if QThread.currentThread() != QCoreApplication.instance().thread():
            raise InputError(tr("The report cannot be made in a background task. Run it on the main thread."))
        project, monitor = request.context.project() or QgsProject(), request.monitor
        pdf = report.pdf_path(values["out"])
        files = _unused_folder(pdf)
        result = solver.run("report", {**values, "files": str(files), "pdf": False}, Stage(monitor, 0, 0.3))
        monitor.progress(0.3, tr("Laying out the pages"))
        layout = add_report(project, files, Stage(monitor, 0.3, 0.6))
        monitor.progress(0.6, tr("Exporting the PDF"))
        export_pdf(layout, pdf)
        return {**result, "pages": layout.pageCollection().pageCount(), "layout": layout.name()}

    def outputs(self, result: dict[str, Any], out: Path | None) -> dict[str, Any]:
        return {**super().outputs(result, out), "WORKBOOK": result["workbook"], "LAYOUT": result["layout"]}


def _unused_folder(pdf: Path) -> Path:
    """An earlier layout, in this project or another, may still draw from an earlier folder."""
    names = (f"{pdf.stem}_files" + (f"_{copy}" if copy > 1 else "") for copy in count(1))
    return next(folder for folder in map(pdf.with_name, names) if not folder.exists())
