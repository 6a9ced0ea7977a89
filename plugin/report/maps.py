"""A layout's map, with its scale bar and north arrow."""

from __future__ import annotations

import base64
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...solver.base.i18n import RESOURCES
from ...solver.styles.legends import round_steps
from ...solver.styles.symbols import INK
from .lettering import plain_font
from .sheet import RULE, Box, Sheet

_WGS84 = "EPSG:4326"


def drawn_extent(
    bounds: QgsRectangle, crs: QgsCoordinateReferenceSystem, project: QgsProject
) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem]:
    """Bounds, and the system to draw them in: their own, or for degrees the UTM zone, which keeps shapes."""
    # A GeoPackage cannot leave its system unset, so a diagram comes back with one that is called undefined.
    if not crs.isValid() or '["undefined' in crs.toWkt()[:30].lower():
        return bounds, QgsCoordinateReferenceSystem()
    if not crs.isGeographic():
        return bounds, crs
    middle = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(_WGS84), project).transform(
        bounds.center()
    )
    code = (32601 if middle.y() >= 0 else 32701) + int((middle.x() + 180) // 6) % 60
    local = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    return QgsCoordinateTransform(crs, local, project).transformBoundingBox(bounds), local


def add_map(
    sheet: Sheet,
    layers: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    box: Box,
    margin_mm: float,
) -> QgsLayoutItemMap:
    """A map that shows `extent` with a margin. A diagram, with no `crs`, has neither scale nor north."""
    item = QgsLayoutItemMap(sheet.layout)
    sheet.place(item, box)
    item.setKeepLayerSet(True)
    item.setLayers(layers)
    item.setCrs(crs)
    per_mm = (
        max(extent.width() / (box.width - 2 * margin_mm), extent.height() / (box.height - 2 * margin_mm)) or 1
    )
    across, up, middle = per_mm * box.width / 2, per_mm * box.height / 2, extent.center()
    item.zoomToExtent(
        QgsRectangle(middle.x() - across, middle.y() - up, middle.x() + across, middle.y() + up)
    )
    # Unless a flag asks for it, a label that the frame would cut is left out.
    item.setMapFlags(QgsLayoutItemMap.MapItemFlags())
    item.setLabelMargin(QgsLayoutMeasurement(1))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(RULE))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    if crs.isValid():
        metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
        item.addLabelBlockingItem(_scale_bar(sheet, item, box, per_mm * metres))
        item.addLabelBlockingItem(_north_arrow(sheet, item, box))
    return item


def set_label_font(layer: QgsVectorLayer, family: str) -> None:
    """A stored style names no font; left to itself, Qt may draw Japanese names with Chinese glyphs."""
    labelling = layer.labeling()
    for provider in labelling.subProviders() if labelling else ():
        settings = labelling.settings(provider)
        text_format = settings.format()
        text_format.setFont(plain_font(family, text_format.font().bold()))
        settings.setFormat(text_format)
        labelling.setSettings(settings, provider)


def _scale_bar(
    sheet: Sheet, of_map: QgsLayoutItemMap, box: Box, metres_per_mm: float
) -> QgsLayoutItemScaleBar:
    step_m = round_steps(9 * sheet.zoom * metres_per_mm, 1)[0]
    in_km = step_m >= 500
    bar = QgsLayoutItemScaleBar(sheet.layout)
    bar.setLinkedMap(of_map)
    bar.setStyle("Single Box")
    bar.setUnits(
        QgsUnitTypes.DistanceUnit.DistanceKilometers if in_km else QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    bar.setUnitLabel("km" if in_km else "m")
    bar.setUnitsPerSegment(step_m / 1000 if in_km else step_m)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.1 * sheet.zoom)
    bar.setLabelBarSpace(0.8 * sheet.zoom)
    bar.setTextFormat(sheet.lettering(7).text_format)
    fill, outline = bar.fillSymbol().clone(), bar.lineSymbol().clone()
    fill.setColor(QColor(INK))
    outline.setWidth(0.15)
    bar.setFillSymbol(fill)
    bar.setLineSymbol(outline)
    bar.setBackgroundColor(QColor(255, 255, 255, 190))
    bar.setBackgroundEnabled(True)
    sheet.place(bar, Box(box.x + 2 * sheet.zoom, box.y + box.height - 8.5 * sheet.zoom, 1, 1))
    bar.resizeToMinimumWidth()
    return bar


def _north_arrow(sheet: Sheet, of_map: QgsLayoutItemMap, box: Box) -> QgsLayoutItemPicture:
    arrow = QgsLayoutItemPicture(sheet.layout)
    # Embedded, so that the layout opens on a computer without busweb.
    drawing = base64.b64encode((RESOURCES / "styles" / "north.svg").read_bytes()).decode()
    arrow.setPicturePath(f"base64:{drawing}", QgsLayoutItemPicture.Format.FormatSVG)
    sheet.place(
        arrow,
        Box(box.x + box.width - 9 * sheet.zoom, box.y + 3 * sheet.zoom, 6 * sheet.zoom, 11 * sheet.zoom),
    )
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    arrow.setLinkedMap(of_map)
    return arrow
