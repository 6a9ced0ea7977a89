"""From a run on to its report, its timetable, and who gains and loses by it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QWidget

from ...solver.base.errors import BuswebError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ...solver.commands import report
from ..algorithms.compare import CompareServices
from ..algorithms.timetable import MakeTimetable
from ..report.waiting import BASEMAP, write_with_progress
from ..styles import add_results, show_alone
from ..toolbox.page import Page
from ..toolbox.planning import TIMETABLE_PAGE
from ..windows import show_dialog
from .backend import Backend
from .editors import editor
from .footer import Footer
from .runs import Run, unused
from .widgets import Rows, captioned, column, label, open_outside

_ASKED = ("report_title", "credits", "fare", "language", "paper", "basemap")


class ReportDialog(QDialog):
    """What most reports need. The algorithm "Write the report" also takes studies."""

    def __init__(self, run: Run, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Write the report"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        rows, options = Rows(), {**report.COMMAND.options, "basemap": BASEMAP}
        rows.setColumnStretch(1, 12)
        self.editors = {
            key: editor(options[key]) for key in _ASKED if key != "fare" or run.scores.model.timetabled
        }
        for key, made in self.editors.items():
            rows.add(captioned(tr(options[key].label), tr(options[key].help), made), made)
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setConfirmOverwrite(False)
        self.file.setFilter(tr("PDF files (*.pdf)"))
        self.file.setFilePath(str(unused(run.folder / "report.pdf")))
        rows.add(captioned(tr(report.OUT.label), tr(report.OUT.help), self.file), self.file)
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self._confirm)
        self.buttons.rejected.connect(self.reject)
        about = tr(
            "A PDF of {run}, its tables as a workbook, and a print layout that you can edit.", run=run.title
        )
        self.setLayout(column(label(about), rows, None, self.buttons, margin=12))
        self.resize(520, self.heightForWidth(520))

    def values(self) -> dict[str, Any]:
        return {**{key: made.get() for key, made in self.editors.items()}, "out": self.file.filePath()}

    def _confirm(self) -> None:
        """The file dialog could not ask about a name that was typed."""
        path, answers = Path(self.file.filePath()), QMessageBox.StandardButton
        question = tr("{path} already exists. Replace it?", path=path)
        if not path.is_file() or answers.Yes == QMessageBox.question(
            self, self.windowTitle(), question, answers.Yes | answers.No, answers.No
        ):
            self.accept()


def ask_for_report(run: Run, backend: Backend, footer: Footer) -> None:
    dialog = ReportDialog(run, footer)
    dialog.accepted.connect(lambda: _write_report(run, dialog.values(), backend, footer))
    dialog.open()


def ask_for_timetable(run: Run) -> None:
    """A timetable has many settings of its own, which the algorithm's dialog lays out.

    A run has one timetable, which this replaces. Windows could not do so again while its layers were loaded.
    """
    parameters = {
        "PLAN": f"{run.folder / 'plan.gpkg'}|layername=routes",
        "OUT": str(run.folder / TIMETABLE_PAGE.parent),
        **{layer.name: None for layer in MakeTimetable.LAYERS},
    }
    show_dialog("busweb:timetable", parameters)


def compare_services(before: Path, run: Run, title: str, backend: Backend, footer: Footer) -> None:
    """Map who gains and loses by a run against a feed or another run, and open the page that names them."""
    out = unused(run.folder / "compare")

    def compare(monitor: Monitor) -> dict[str, Any]:
        values = {"before": str(before), "after": str(run.folder), "out": str(out)}
        result, page = backend.run("compare", values, monitor), Page(title)
        CompareServices().page(page, result, out)
        return result | backend.run("page", page.request(out / "compare.html"), monitor)

    def show(result: dict[str, Any]) -> None:
        layers = [layer for output in CompareServices.LAYERS if (layer := output.opened(out)) is not None]
        show_alone(add_results(QgsProject.instance(), title, layers))
        open_outside(Path(result["page"]))
        counts = tr(
            "{worse:,.0f} people are worse off in some way, of whom {cut:,.0f} are cut off from an outing "
            "that they can make now. {better:,.0f} are better off.",
            worse=result["worse_off"],
            cut=result["cut_off"],
            better=result["better_off"],
        )
        footer.say(" ".join([counts, *footer.warnings]))

    footer.start(title, compare, show, footer.complain)


def _write_report(run: Run, values: dict[str, Any], backend: Backend, footer: Footer) -> None:
    """The solver's part runs in the background; only the main thread may lay out pages."""
    files = unused(run.folder / "report_files")
    values = {**values, "plan": str(run.folder), "files": str(files), "pdf": False}
    basemap = values.pop("basemap")

    def lay_out(_result: object) -> None:
        pdf = Path(values["out"]).resolve()
        try:
            warnings = write_with_progress(footer, files, pdf, basemap)
        except BuswebError as error:
            footer.complain(error)
        else:
            footer.say(" ".join([tr("Wrote {path}.", path=pdf), *footer.warnings, *warnings]))
            open_outside(pdf)

    footer.start(
        tr("Write the report"),
        lambda monitor: backend.run("report", values, monitor),
        lay_out,
        footer.complain,
    )
