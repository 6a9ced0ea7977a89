"""Keep QGIS's window alive while its main thread, the only one that may, makes a report."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from ...solver.base.i18n import phrase, tr
from ...solver.base.monitor import Monitor, Stage
from ...solver.options.declare import Option
from ..windows import offer
from .layout import write_report

BASEMAP = Option(
    "basemap",
    "bool",
    phrase("Use the project's base map"),
    phrase("Draws the raster and tile layers that are ticked in the project under every map."),
    default=False,
)


class Responsive(Stage):
    """Lets Qt repaint, and hear Cancel, whenever the work asks whether to stop."""

    def __init__(self, whole: Monitor) -> None:
        super().__init__(whole, 0, 1)

    def cancelled(self) -> bool:
        QCoreApplication.processEvents()
        return super().cancelled()


class _InDialog(Monitor):
    def __init__(self, dialog: QProgressDialog) -> None:
        self._dialog = dialog
        self.warnings: list[str] = []

    def progress(self, fraction: float, text: str = "") -> None:
        self._dialog.setLabelText(text or self._dialog.labelText())
        self._dialog.setValue(round(100 * fraction))

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def cancelled(self) -> bool:
        return self._dialog.wasCanceled()


def write_with_progress(parent: QWidget, folder: Path, pdf: Path, basemap: bool = False) -> list[str]:
    """`write_report` in the open project, with a bar and Cancel. Returns its warnings.

    The dialog is modal, so that the layers that are being drawn cannot be removed meanwhile.
    """
    dialog = QProgressDialog("", tr("Cancel"), 0, 100, parent)
    dialog.setWindowTitle(tr("Write the report"))
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.show()
    monitor = _InDialog(dialog)
    try:
        write_report(QgsProject.instance(), folder, pdf, Responsive(monitor), basemap)
    finally:
        dialog.close()
        dialog.deleteLater()
    return monitor.warnings


def offer_pdf(bar: QgsMessageBar, pdf: Path) -> None:
    show = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(str(pdf)))
    offer(bar, tr("The report is ready."), tr("Open the PDF"), show, Qgis.MessageLevel.Success)
