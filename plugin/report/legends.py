"""Legends for a layout's map, set side by side and wrapped like words."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsVectorLayer,
)

from .lettering import Lettering
from .sheet import Box, Sheet

_PART = QgsLegendStyle.Style
_SYMBOL_MM, _BESIDE_SYMBOL_MM, _BETWEEN_COLUMNS_MM, _BETWEEN_LAYERS_MM = 8.0, 1.5, 4.0, 5.0


class _Key:
    """A layer's legend, under its style's heading (a rule without a symbol) or else under its name."""

    def __init__(self, sheet: Sheet, layer: QgsVectorLayer) -> None:
        self._sheet, self._layer = sheet, layer
        self._bold, self._plain = sheet.lettering(7.5, bold=True), sheet.lettering(7.5)
        nodes = layer.renderer().legendSymbolItems()
        self.labels = {place: node.label() for place, node in enumerate(nodes) if node.symbol() is not None}
        self._title = nodes[0].label() if 0 not in self.labels else layer.name() if len(nodes) > 1 else " "

    def width(self, rows: int) -> float:
        return max(sum(map(self._column_width, self._columns(rows))), self._bold.width_mm(self._title))

    def items(self, rows: int, x: float, y: float) -> list[tuple[QgsLayoutItemLegend, Box]]:
        """An item for each column, because QGIS fills the columns of one item unevenly."""
        found: list[tuple[QgsLayoutItemLegend, Box]] = []
        for column in self._columns(rows):
            legend = self._item(" " if found else self._title, column)
            found.append((legend, Box(x, y, *_size(self._sheet, legend))))
            x += self._column_width(column)
        return found

    def _columns(self, rows: int) -> list[list[int]]:
        places = list(self.labels)
        even = math.ceil(len(places) / math.ceil(len(places) / rows))
        return [places[first : first + even] for first in range(0, len(places), even)]

    def _column_width(self, column: Sequence[int]) -> float:
        fixed = (_SYMBOL_MM + _BESIDE_SYMBOL_MM + _BETWEEN_COLUMNS_MM) * self._sheet.zoom
        return fixed + max(self._plain.width_mm(self.labels[place]) for place in column)

    def _item(self, title: str, column: Sequence[int]) -> QgsLayoutItemLegend:
        legend = QgsLayoutItemLegend(self._sheet.layout)
        legend.setAutoUpdateModel(False)
        legend.setTitle(title)
        root = legend.model().rootGroup()
        root.clear()
        node = root.addLayer(self._layer)
        QgsLegendRenderer.setNodeLegendStyle(node, _PART.Hidden)
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(column))
        legend.model().refreshLayerLegend(node)
        _dress(legend, self._bold, self._plain, self._sheet.zoom)
        return legend


class Legends:
    """Measured first, because the map takes the height that they leave."""

    def __init__(
        self, sheet: Sheet, layers: Sequence[QgsVectorLayer], width: float, stacked: bool = False
    ) -> None:
        """They get the fewest rows with which they fit: beside each other or, if `stacked`, one by one."""
        self._sheet = sheet
        self._placed: list[tuple[QgsLayoutItemLegend, Box]] = []
        self.height = 0.0
        keys, gap = [_Key(sheet, layer) for layer in layers], _BETWEEN_LAYERS_MM * sheet.zoom
        for band in [[key] for key in keys] if stacked else [keys]:
            longest = max(len(key.labels) for key in band)
            fits = (
                rows
                for rows in range(1, longest)
                if sum(key.width(rows) + gap for key in band) - gap <= width
            )
            rows = max(next(fits, longest), min(longest, 8) if stacked else 1)
            x, y = 0.0, self.height and self.height + gap
            for key in band:
                if x and x + key.width(rows) > width:
                    x, y = 0.0, self.height + gap / 2
                self._placed += key.items(rows, x, y)
                x, self.height = x + key.width(rows) + gap, max(box.y + box.height for _, box in self._placed)

    def draw(self, of_map: QgsLayoutItemMap, x: float, y: float) -> None:
        for legend, box in self._placed:
            legend.setLinkedMap(of_map)
            self._sheet.place(legend, box._replace(x=x + box.x, y=y + box.y))


def _dress(legend: QgsLayoutItemLegend, title: Lettering, entry: Lettering, zoom: float) -> None:
    for part, lettering in ((_PART.Title, title), (_PART.SymbolLabel, entry)):
        style = legend.rstyle(part)
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(lettering.text_format)
        else:
            style.setFont(lettering.font)
    legend.rstyle(_PART.Title).setMargin(QgsLegendStyle.Side.Bottom, 1.2 * zoom)
    legend.rstyle(_PART.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.0 * zoom)
    legend.rstyle(_PART.SymbolLabel).setMargin(QgsLegendStyle.Side.Left, _BESIDE_SYMBOL_MM * zoom)
    legend.setSymbolWidth(_SYMBOL_MM * zoom)
    legend.setSymbolHeight(3.2 * zoom)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)


def _size(sheet: Sheet, legend: QgsLayoutItemLegend) -> tuple[float, float]:
    context = QgsLayoutUtils.createRenderContextForLayout(sheet.layout, None)
    size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)
    return size.width(), size.height()
