"""The strokes, fills and markers that symbols are made of. Sizes are millimetres on the page."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

INK, GREY, PALE, WHITE, ALERT = "#22272e", "#6b7480", "#c5cad1", "#ffffff", "#b3261e"
CAUTION = "#d98a00"


@dataclass(frozen=True)
class Part:
    """One symbol layer of QGIS. `by_feature` holds expressions that override its properties."""

    kind: Literal["line", "fill", "marker"]
    qgis_class: str
    properties: Mapping[str, object]
    by_feature: Mapping[str, str] = field(default_factory=dict)
    inner: tuple[Part, ...] = ()


Symbol = tuple[Part, ...]
"""Parts from the bottom up, so that `line(WHITE, 2) + line(INK, 1)` is a line with a casing."""


def rgba(colour: str) -> str:
    """`#rrggbb` or `#rrggbbaa` as QML spells it."""
    return ",".join(str(channel) for channel in bytes.fromhex((colour[1:] + "ff")[:8]))


def line(
    colour: str,
    width_mm: float,
    *,
    dash_mm: tuple[float, ...] = (),
    cap: Literal["round", "flat"] = "round",
    width_by: str = "",
    colour_by: str = "",
) -> Symbol:
    """A stroke. `dash_mm` alternates dashes and gaps; `width_by` and `colour_by` are expressions."""
    properties = {
        "line_color": rgba(colour),
        "line_width": width_mm,
        "line_width_unit": "MM",
        "capstyle": cap,
        "joinstyle": "round",
        "use_custom_dash": int(bool(dash_mm)),
        "customdash": ";".join(f"{length:.3g}" for length in dash_mm),
        "customdash_unit": "MM",
    }
    by_feature = {"outlineWidth": width_by, "outlineColor": colour_by}
    if width_by:
        # In a legend, where there is no feature, the round end of a wide band would cover its label.
        properties["capstyle"], by_feature["capStyle"] = "flat", f"if($geometry IS NULL, NULL, '{cap}')"
    return (Part("line", "SimpleLine", properties, by_feature),)


def fill(colour: str, outline: str = WHITE, outline_mm: float = 0.25) -> Symbol:
    properties = {
        "color": rgba(colour),
        "outline_color": rgba(outline),
        "outline_width": outline_mm,
        "outline_style": "solid" if outline_mm else "no",
        "joinstyle": "round",
    }
    return (Part("fill", "SimpleFill", properties),)


def hatch(colour: str, spacing_mm: float = 1.4) -> Symbol:
    """Diagonal lines, which set an area apart in greyscale too."""
    return (Part("fill", "LinePatternFill", {"angle": 45, "distance": spacing_mm}, inner=line(colour, 0.15)),)


def marker(
    colour: str,
    size_mm: float,
    *,
    shape: Literal["circle", "square", "diamond", "triangle", "cross2", "star"] = "circle",
    outline: str = WHITE,
    outline_mm: float = 0.25,
    size_by: str = "",
) -> Symbol:
    """A point. `size_by` is an expression for its diameter."""
    properties = {
        "name": shape,
        "color": rgba(colour),
        "size": size_mm,
        "outline_color": rgba(outline),
        "outline_width": outline_mm,
    }
    return (Part("marker", "SimpleMarker", properties, {"size": size_by}),)


def arrows(colour: str, size_mm: float, colour_by: str = "") -> Symbol:
    """Arrowheads along a line, which point the way that it runs."""
    shape = {**marker(colour, size_mm, outline_mm=0.2)[0].properties, "name": "filled_arrowhead"}
    head = Part("marker", "SimpleMarker", shape, {"fillColor": colour_by})
    properties = {"placement": "interval", "interval": 17, "offset_along_line": 4.5, "rotate": 1}
    return (Part("line", "MarkerLine", properties, inner=(head,)),)


def redrawn(expression: str, symbol: Symbol) -> Symbol:
    """Draw the line that an expression makes of a feature's, with `$geometry` in millimetres on the page."""
    properties = {"SymbolType": "Line", "geometryModifier": expression, "units": "MM"}
    return (Part("line", "GeometryGenerator", properties, inner=symbol),)
