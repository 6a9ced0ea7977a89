"""From a run on to its report, its timetable, and who gains and loses by it."""

from __future__ import annotations

from collections.abc import Sequence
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
from ...solver.options.clock import read_day
from ...solver.options.declare import Option, group_from
from ...solver.options.revise import Revising
from ..algorithms.compare import CompareServices
from ..algorithms.timetable import MakeTimetable
from ..report.waiting import BASEMAP, write_with_progress
from ..styles import add_results, show_alone
from ..toolbox.page import Page
from ..toolbox.planning import TIMETABLE_PAGE
from ..windows import show_dialog
from ..wording import plainly
from .backend import Backend
from .editors import editor
from .footer import Footer
from .runs import Run, unused
from .widgets import ALERT, Notice, Rows, captioned, column, label, open_outside

REPORT_OPTIONS = {**report.COMMAND.options, "basemap": BASEMAP}
_ASKED = ("report_title", "credits", "fare", "language", "paper", "basemap")


class OptionsDialog(QDialog):
    def __init__(self, title: str, about: str, options: Sequence[Option], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._rows, self.editors = Rows(), {option.key: editor(option) for option in options}
        self._rows.setColumnStretch(1, 7)
        for option, made in zip(options, self.editors.values()):
            self._rows.add(captioned(tr(option.label), tr(option.help), made), made)
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self._confirm)
        self.buttons.rejected.connect(self.reject)
        self.problem = Notice()
        self.setLayout(column(label(about), self._rows, None, self.problem, self.buttons, margin=12))

    def open(self) -> None:
        self.resize(520, self.heightForWidth(520))
        super().open()

    def values(self) -> dict[str, Any]:
        return {key: made.get() for key, made in self.editors.items()}

    def _confirm(self) -> None:
        """A mistake is named while it can still be mended."""
        try:
            if (limits := group_from(Revising, self.values())).start_date:
                read_day(limits.start_date, limits.title("start_date"))
        except BuswebError as error:
            self.problem.say(plainly(str(error)), ALERT)
        else:
            self.accept()


class ReportDialog(OptionsDialog):
    """What most reports need. The algorithm "Write the report" also takes studies."""

    def __init__(self, run: Run, parent: QWidget) -> None:
        about = tr(
            "A PDF of {run}, its tables as a workbook, and a print layout that you can edit.", run=run.title
        )
        asked = [REPORT_OPTIONS[key] for key in _ASKED if key != "fare" or run.scores.model.timetabled]
        super().__init__(tr("Write the report"), about, asked, parent)
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setConfirmOverwrite(False)
        self.file.setFilter(tr("PDF files (*.pdf)"))
        self.file.setFilePath(str(unused(run.folder / "report.pdf")))
        self._rows.add(captioned(tr(report.OUT.label), tr(report.OUT.help), self.file), self.file)

    def values(self) -> dict[str, Any]:
        return {**super().values(), "out": self.file.filePath()}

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
    dialog.accepted.connect(lambda: write_report(run.folder, dialog.values(), backend, footer))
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


def compare_services(before: Path, run: Run, name: str, backend: Backend, footer: Footer) -> None:
    """Map who gains and loses by a run against a feed or another run, and open the page that names them."""
    out, title = unused(run.folder / "compare"), tr("{before} → {after}", before=name, after=run.title)

    def compare(monitor: Monitor) -> dict[str, Any]:
        values = {
            "before": str(before),
            "after": str(run.folder),
            "out": str(out),
            "names": [name, run.title],
        }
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


def write_report(
    folder: Path, values: dict[str, Any], backend: Backend, footer: Footer, said: Sequence[str] = ()
) -> None:
    """The solver's part runs in the background; only the main thread may lay out pages."""
    files = unused(folder / "report_files")
    values = {**values, "plan": str(folder), "files": str(files), "pdf": False}
    basemap = values.pop("basemap")

    def lay_out(_result: object) -> None:
        pdf = Path(values["out"]).resolve()
        try:
            warnings = write_with_progress(footer, files, pdf, basemap)
        except BuswebError as error:
            footer.complain(error)
        else:
            footer.say(" ".join([tr("Wrote {path}.", path=pdf), *said, *footer.warnings, *warnings]))
            open_outside(pdf)

    footer.start(
        tr("Write the report"),
        lambda monitor: backend.run("report", values, monitor),
        lay_out,
        footer.complain,
    )
