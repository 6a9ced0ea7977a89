"""Put a report into a project as a print layout, and export its PDF. Main thread only."""

from __future__ import annotations

import tempfile
from pathlib import Path

from qgis.core import Qgis, QgsLayoutExporter, QgsPrintLayout, QgsProject

from ...solver.base.errors import OutputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import SILENT, Monitor, stop_if_cancelled
from ...solver.report.document import LAYERS_FILE, PROJECT_FILE, read_document
from ..styles import add_group, styled_layer
from .pages import Pages


def add_report(project: QgsProject, folder: Path, monitor: Monitor = SILENT) -> QgsPrintLayout:
    """Lay out the report that the solver described in `folder`. Its layers join the project, unticked."""
    document = read_document(folder)
    layers = {
        name: styled_layer(folder / LAYERS_FILE, name, title) for name, title in document.layer_titles.items()
    }
    pages = Pages(project, document, folder, layers)
    for number, section in enumerate(document.sections):
        stop_if_cancelled(monitor)
        monitor.progress(number / len(document.sections))
        pages.add(section)
    layout = pages.finish()
    add_layout(project, layout)
    group = add_group(project, layout.name(), layers.values())
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    return layout


def add_layout(project: QgsProject, layout: QgsPrintLayout) -> None:
    """An earlier layout of the same name, which the user may have edited, stays."""
    manager, name, copy = project.layoutManager(), layout.name(), 1
    while manager.layoutByName(layout.name()) is not None:
        copy += 1
        layout.setName(f"{name} ({copy})")
    manager.addLayout(layout)


def export_pdf(layout: QgsPrintLayout, path: Path) -> None:
    """Replace `path` only once the whole PDF is written."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = settings.exportMetadata = False
    settings.forceVectorOutput = True
    try:
        with tempfile.TemporaryDirectory(prefix=".busweb-", dir=path.parent) as stage:
            staged = Path(stage, "report.pdf")
            if (
                QgsLayoutExporter(layout).exportToPdf(str(staged), settings)
                != QgsLayoutExporter.ExportResult.Success
            ):
                raise OSError(tr("QGIS could not export the layout"))
            staged.replace(path)
    except OSError as error:
        raise OutputError(
            tr(
                "{path} could not be written: {reason}. Check that the disk has room, that you may write "
                "there, and that no program has the file open. Earlier results are unchanged.",
                path=path,
                reason=error.strerror or error,
            )
        ) from error


def publish(project: QgsProject, folder: Path, pdf: Path) -> int:
    """Make an empty project the report's own, save it in `folder`, and export the PDF. Returns its pages."""
    layout = add_report(project, folder)
    export_pdf(layout, pdf)
    project.setTitle(layout.name())
    project.setCrs(layout.referenceMap().crs())
    save_project(project, folder / PROJECT_FILE)
    return layout.pageCollection().pageCount()


def save_project(project: QgsProject, path: Path) -> None:
    if not project.write(str(path)):
        raise OutputError(
            tr("The project {path} could not be written: {reason}", path=path, reason=project.error())
        )
