"""Quiet styles for the layers behind a plan, chosen by a layer's name."""

from __future__ import annotations

from ..base.i18n import tr
from .legends import single
from .qml import Entry, Legend, style
from .symbols import WHITE, fill, line

WATER = "#cde3ee"
_MAIN_ROADS = "'motorway', 'trunk', 'primary', 'secondary', 'tertiary'"


def scenery_style(name: str, polygons: bool) -> str | None:
    """The QML for `sea`, `river`, `water`, `hills` or `roads`; None for any other name."""
    if name in ("sea", "river", "water"):
        return style(single(tr("Water"), fill(WATER, "#a5c7d9", 0.15) if polygons else line("#a5c7d9", 0.5)))
    if name == "hills" and polygons:
        return style(single(tr("Hills"), fill("#5f8a500c", outline_mm=0)))
    if name == "roads" and not polygons:
        return style(_roads())
    return None


def _roads() -> Legend:
    """By OpenStreetMap's fields, where the layer has them."""
    railway, main = "attribute('railway') IS NOT NULL", f"attribute('highway') IN ({_MAIN_ROADS})"
    return Legend(
        [
            Entry(tr("Main road"), line("#b5ae9f", 0.4), main),
            Entry(tr("Other road"), line("#c4beb1", 0.16), f"NOT coalesce({main}, false) AND NOT {railway}"),
            Entry(
                tr("Railway"),
                line("#8d9096", 0.55) + line(WHITE, 0.3, dash_mm=(1.6, 1.6), cap="flat"),
                railway,
            ),
        ]
    )
