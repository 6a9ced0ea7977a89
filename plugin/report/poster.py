"""A plan as a QGIS project and a one-page map, with its legend, scale bar and background."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...solver.base.errors import InputError, OutputError
from ...solver.base.i18n import language, tr
from ...solver.options.declare import Source
from ...solver.options.models import MODELS
from ...solver.styles.scenery import scenery_style
from ..styles import add_group, apply_style, plan_layers
from .layout import add_layout, save_project
from .legends import Legends
from .maps import add_map, drawn_extent, set_label_font
from .sheet import ACCENT, MUTED, Box, Sheet

_PAGE_MM, _SIDE_MM, _MARGIN_MM, _DPI = (297.0, 180.0), 66.0, 6.0, 170
_SHOWN = ("places", "stops", "routes", "variants", "changes")


def write_map(
    plan_folder: Source,
    project_path: Source,
    png_path: Source,
    *,
    title: str = "",
    background: Sequence[str | QgsVectorLayer] = (),
    credits: str = "",
) -> None:
    """Write a project with the plan's layers and the map's layout, and the map as a PNG.

    `background` holds layers, or sources such as `town.gpkg|layername=sea`, from the top down. They lie
    between the routes and the zones, and sources are styled by `scenery_style`. Needs a running QGIS.
    """
    project, layers = QgsProject(), plan_layers(plan_folder)
    scenery = [_scenery(source) if isinstance(source, str) else source for source in background]
    title, zones = title or tr("Bus route plan"), layers["zone_service"]
    group = add_group(
        project, title, [*(layer for layer in layers.values() if layer is not zones), *scenery, zones]
    )
    group.findLayer(layers["link_loads"]).setItemVisibilityChecked(False)
    shown = [layers[name] for name in _SHOWN if name in layers]
    people = layers.get("residents", zones)
    layout = _layout(
        project,
        [*shown, people, *scenery] if people is not zones else [*shown, *scenery, zones],
        [layers["routes"], *(layer for layer in shown if layer is not layers["routes"]), people],
        title,
        _sentences(plan_folder),
        credits,
    )
    add_layout(project, layout)
    view = layout.referenceMap()
    project.setCrs(view.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view.extent(), view.crs()))
    for path in (project_path, png_path):
        Path(path).parent.mkdir(parents=True, exist_ok=True)
    save_project(project, Path(project_path))
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=_DPI).save(str(png_path)):
        raise OutputError(tr("The map {path} could not be written.", path=png_path))


def _sentences(plan_folder: Source) -> list[str]:
    content = json.loads((Path(plan_folder) / "plan.json").read_bytes())
    figures = {**content["summary"], "routes": len(content["routes"])}
    found = [
        tr(
            "{routes} routes serve {zones_served} zones and carry {riders:,.0f} riders a day.",
            **figures,
        )
    ]
    if MODELS[content["settings"]["model"]].timetabled:
        return content["sentences"][:1]
    if figures.get("population_cut_off"):
        found.append(
            tr(
                "Of those with a stop, {population_cut_off:,.0f} are cut off from the main network.",
                **figures,
            )
        )
    return [*found, tr("Demand is estimated.")] if figures["estimated"] else found


def _scenery(source: str) -> QgsVectorLayer:
    name = source.partition("|layername=")[2].partition("|")[0] or Path(source).stem
    layer = QgsVectorLayer(source, name, "ogr")
    if not layer.isValid():
        raise InputError(tr("The background layer {path} cannot be opened.", path=source))
    if qml := scenery_style(name, layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry):
        apply_style(layer, qml)
    return layer


def _layout(
    project: QgsProject,
    drawn: Sequence[QgsVectorLayer],
    keyed: Sequence[QgsVectorLayer],
    title: str,
    sentences: Sequence[str],
    credits: str,
) -> QgsPrintLayout:
    """The map, and beside it the title and the legends of the `keyed` layers."""
    sheet = Sheet(project, _PAGE_MM, language(), zoom=1.15)
    sheet.add_page()
    for layer in keyed:
        set_label_font(layer, sheet.family)
    x, width = sheet.width - _SIDE_MM, _SIDE_MM - _MARGIN_MM
    extent, crs = drawn_extent(keyed[0].extent(), keyed[0].crs(), project)
    item = add_map(sheet, drawn, extent, crs, Box(0, 0, x - _MARGIN_MM, sheet.height), margin_mm=20)
    y = _MARGIN_MM
    for text, lettering in (
        (title, sheet.lettering(16, True, ACCENT)),
        (" ".join(sentences), sheet.lettering(8.5)),
    ):
        lines = lettering.lines(text, width, most=5)
        sheet.write(lines, lettering, x, y, width)
        y += len(lines) * lettering.line_mm + 2
    Legends(sheet, keyed, width, stacked=True).draw(item, x, y + 3)
    small = sheet.lettering(6.5, colour=MUTED)
    lines = small.lines(credits, width, most=4)
    sheet.write(lines, small, x, sheet.height - _MARGIN_MM - len(lines) * small.line_mm, width)
    return sheet.finish(title)
