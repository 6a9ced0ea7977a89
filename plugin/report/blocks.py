"""The blocks of a report, measured for a page of a given width and ready to be drawn."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemPicture,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QImageReader

from ...solver.report.document import ROUTE_VARIABLE, Figures, Heading, Map, Paragraph, Picture, Points
from .legends import Legends
from .maps import add_map, drawn_extent
from .sheet import ACCENT, CENTRE, MUTED, TINT, Box, Sheet


@dataclass(frozen=True)
class Piece:
    """Something that is never split between pages. A map can grow, and shrink to `least`."""

    draw: Callable[[Box], object]
    height: float
    least: float | None = None


def text_piece(sheet: Sheet, block: Heading | Paragraph, width: float) -> Piece:
    if isinstance(block, Heading):
        lettering, above = sheet.lettering(11.5, bold=True, colour=ACCENT), 2 * sheet.zoom
    else:
        lettering, above = sheet.lettering(7.5, colour=MUTED) if block.note else sheet.lettering(10), 0.0
    lines = lettering.lines(block.text, width)
    return Piece(
        lambda box: sheet.write(lines, lettering, box.x, box.y + above, width),
        above + len(lines) * lettering.line_mm - above / 2,
    )


def points_piece(sheet: Sheet, block: Points, width: float) -> Piece:
    lettering, indent, gap = sheet.lettering(10), 5 * sheet.zoom, 1.2 * sheet.zoom
    points = [lettering.lines(text, width - indent) for text in block.texts]

    def draw(box: Box) -> None:
        y = box.y
        for lines in points:
            sheet.paint(Box(box.x + indent / 5, y + 0.42 * lettering.line_mm, indent / 4, indent / 4), ACCENT)
            sheet.write(lines, lettering, box.x + indent, y, width - indent)
            y += len(lines) * lettering.line_mm + gap

    return Piece(draw, sum(len(lines) * lettering.line_mm + gap for lines in points))


def figures_piece(sheet: Sheet, block: Figures, width: float) -> Piece:
    gap, pad = 2 * sheet.zoom, 2 * sheet.zoom
    each = (width + gap) / len(block.tiles) - gap
    widest = max(sheet.lettering(18, bold=True).width_mm(value) for value, _ in block.tiles)
    large = sheet.lettering(18 * min(1, (each - 2 * pad) / widest), bold=True, colour=ACCENT)
    small = sheet.lettering(7.5, colour=MUTED)
    captions = [small.lines(caption, each - pad) for _, caption in block.tiles]

    def draw(box: Box) -> None:
        for number, ((value, _), caption) in enumerate(zip(block.tiles, captions)):
            x = box.x + number * (each + gap)
            sheet.paint(box._replace(x=x, width=each), TINT)
            sheet.write([value], large, x, box.y + pad / 2, each, CENTRE)
            sheet.write(caption, small, x, box.y + pad / 2 + large.line_mm, each, CENTRE)

    return Piece(draw, 1.6 * pad + large.line_mm + max(map(len, captions)) * small.line_mm)


def picture_piece(sheet: Sheet, block: Picture, width: float, folder: Path) -> Piece:
    path = str(folder / block.file)
    size = QImageReader(path).size()

    def draw(box: Box) -> None:
        picture = QgsLayoutItemPicture(sheet.layout)
        picture.setPicturePath(path)
        sheet.place(picture, box)

    return Piece(draw, width * size.height() / size.width())


def is_wide(block: Map, layers: Mapping[str, QgsVectorLayer], project: QgsProject) -> bool:
    """Whether the map would be larger on a landscape page."""
    top = next(layers[name] for name in block.layers if name in layers)
    extent, _ = drawn_extent(QgsRectangle(*block.bounds), top.crs(), project)
    return extent.width() > 1.3 * extent.height()


def map_piece(
    sheet: Sheet,
    block: Map,
    width: float,
    layers: Mapping[str, QgsVectorLayer],
    credits: str,
    basemap: Sequence[QgsMapLayer],
) -> Piece:
    """A map, and under it its legends and the data credits."""
    # The zones' fill is there only for want of a base map, which it would hide.
    names = [name for name in block.layers if name in layers and not (basemap and name == "zones")]
    zoom, shown = sheet.zoom, [*(layers[name] for name in names), *basemap]
    extent, crs = drawn_extent(QgsRectangle(*block.bounds), shown[0].crs(), sheet.layout.project())
    legends = Legends(sheet, [layers[name] for name in block.legends if name in layers], width)
    small = sheet.lettering(6.5, colour=MUTED)
    lines = small.lines(credits, width, most=3)
    below = len(lines) * small.line_mm + legends.height + 3 * zoom
    margin = (11 if block.route else 9) * zoom

    def draw(box: Box) -> None:
        item = add_map(sheet, shown, extent, crs, box._replace(height=box.height - below), margin)
        if block.route:
            QgsExpressionContextUtils.setLayoutItemVariable(item, ROUTE_VARIABLE, block.route)
        sheet.write(lines, small, box.x, box.y + box.height - below + 0.5 * zoom, width)
        legends.draw(item, box.x, box.y + box.height - legends.height - zoom)

    shape = extent.height() / extent.width() if extent.width() else 1.0
    natural = min(1.08 * width, max(0.55 * width, (width - 2 * margin) * shape + 2 * margin))
    least = (65 if block.route else 90) * zoom
    return Piece(draw, natural + below, least + below)
