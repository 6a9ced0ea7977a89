"""A plan's headline figures, as tiles."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QWidget

from ...solver.base.i18n import tr
from ...solver.styles.legends import marked
from .widgets import column, label, tip


def number(value: float | None, decimals: int = 0) -> str:
    return "–" if value is None else f"{value:,.{decimals}f}"


class Tiles(QWidget):
    """`values` holds the labels of riders, route time, cost and people served."""

    def __init__(self) -> None:
        super().__init__()
        self.values = [label(bold=True, scale=1.3) for _ in range(4)]
        self._captions = [label(muted=True, scale=0.88) for _ in range(4)]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        for place, (value, caption) in enumerate(zip(self.values, self._captions)):
            tile = QFrame()
            tile.setObjectName("tile")
            tile.setStyleSheet("#tile {background: #140072b2; border-radius: 3px}")
            layout = column(value, caption, None)
            layout.setContentsMargins(7, 3, 4, 3)
            layout.setSpacing(0)
            tile.setLayout(layout)
            grid.addWidget(tile, *divmod(place, 2))

        about = tr(
            'From the prices under "{section}", whose defaults are placeholders in yen.',
            section=tr("More limits, costs and search"),
        )
        self.values[2].parentWidget().setToolTip(tip(about))

    def show_summary(self, summary: Mapping[str, Any]) -> None:
        riders = marked(tr("Riders a day"), summary["estimated"])
        if summary.get("mean_trip_min") is not None:
            riders = tr(
                "{riders}; mean trip {minutes:.1f} min", riders=riders, minutes=summary["mean_trip_min"]
            )
        if summary["population"]:
            share = summary["population_served"] / summary["population"]
            # Rounded down, so that 100% means everyone.
            served = (
                summary["population_served"],
                tr("People served, {percent}%", percent=int(100 * share + 1e-9)),
            )
        else:
            served = summary["zones_served"], tr("Zones served, of {count}", count=summary["zones"])
        shown = [
            (number(summary["riders"], 1), riders),
            (number(summary["route_min"], 1), tr("Total route time, min")),
            (number(summary["daily_cost"]), tr("Cost a day")),
            (number(served[0]), served[1]),
        ]
        for value, caption, texts in zip(self.values, self._captions, shown):
            value.setText(texts[0])
            caption.setText(texts[1])
