"""Put a report into a project as a print layout, and save that project. Main thread only."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject, QgsRasterLayer, QgsVectorTileLayer

from ...solver.base.errors import OutputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ...solver.report.document import LAYERS_FILE, PROJECT_FILE, read_document
from ..styles import add_results, styled_layer
from .pages import Pages
from .pdf import export_pdf


def add_report(
    project: QgsProject, folder: Path, monitor: Monitor = SILENT, basemap: bool = False
) -> QgsPrintLayout:
    """Lay out the report that the solver described in `folder`. Its layers join the project, unticked.

    With `basemap`, the project's ticked raster and tile layers lie under every map.
    """
    document, under = read_document(folder), _basemap(project, monitor) if basemap else []
    sources = [text for layer in under for text in layer.metadata().rights() or [layer.name()]]
    document = replace(document, credits="; ".join([document.credits, *sources]))
    layers = {
        name: styled_layer(folder / LAYERS_FILE, name, title) for name, title in document.layer_titles.items()
    }
    pages = Pages(project, document, folder, layers, under)
    for number, section in enumerate(document.sections):
        stop_if_cancelled(monitor)
        monitor.progress(number / len(document.sections))
        pages.add(section)
    layout = pages.finish()
    add_layout(project, layout)
    group = add_results(project, layout.name(), layers.values())
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    return layout


def write_report(
    project: QgsProject, folder: Path, pdf: Path, monitor: Monitor = SILENT, basemap: bool = False
) -> QgsPrintLayout:
    """`add_report`, and its PDF."""
    monitor.progress(0, tr("Laying out the pages"))
    layout = add_report(project, folder, Stage(monitor, 0, 0.3), basemap)
    export_pdf(layout, pdf, Stage(monitor, 0.3, 1))
    return layout


def _basemap(project: QgsProject, monitor: Monitor) -> list[QgsMapLayer]:
    root = project.layerTreeRoot()
    ticked = (layer for layer in root.layerOrder() if layer in root.checkedLayers())
    found = [layer for layer in ticked if isinstance(layer, (QgsRasterLayer, QgsVectorTileLayer))]
    if not found:
        monitor.warn(
            tr("The project has no raster or tile layer that is ticked, so the maps have no base map.")
        )
    return found


def add_layout(project: QgsProject, layout: QgsPrintLayout) -> None:
    """An earlier layout of the same name, which the user may have edited, stays."""
    manager, name, copy = project.layoutManager(), layout.name(), 1
    while manager.layoutByName(layout.name()) is not None:
        copy += 1
        layout.setName(f"{name} ({copy})")
    manager.addLayout(layout)


def publish(project: QgsProject, folder: Path, pdf: Path) -> int:
    """Make an empty project the report's own, save it in `folder`, and export the PDF. Returns its pages."""
    layout = write_report(project, folder, pdf)
    project.setTitle(layout.name())
    project.setCrs(layout.referenceMap().crs())
    save_project(project, folder / PROJECT_FILE)
    return layout.pageCollection().pageCount()


def save_project(project: QgsProject, path: Path) -> None:
    if not project.write(str(path)):
        raise OutputError(
            tr("The project {path} could not be written: {reason}", path=path, reason=project.error())
        )
