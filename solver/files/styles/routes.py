"""Routes side by side, each with its colour, pattern and number."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...i18n import RESOURCES
from .colours import ink_on, route_colours
from .lanes import Lane, Line, lanes
from .qml import Entry, Label, Legend, literal, style
from .symbols import WHITE, Symbol, line, redrawn

_WIDEST_LANE_MM, _NARROWEST_LANE_MM, _BUNDLE_MM = 1.3, 0.3, 6.0
# A thin line within the route's, in lane widths, tells routes apart where colour cannot: none, dots, dashes.
_CORES = ((), (), (0.01, 1.1), (1.6, 1.3), (0.01, 1.1), (), (1.6, 1.3), (1.6, 1.3), (99.0, 0.01))


@dataclass(frozen=True)
class Drawing:
    """What a layer of routes needs for `route_style`."""

    fields: Mapping[str, Sequence[object]]
    """The values of `route`, `colour`, `text_colour` and `lanes`, by route."""
    lane_mm: float


def drawing(lines: Sequence[Line]) -> Drawing:
    """Lay out routes' lines, which share a road where they share its vertices."""
    laid = lanes(lines)
    colours = route_colours(len(lines))
    abreast = max((lane.abreast for route in laid for lane in route), default=1)
    fields: dict[str, Sequence[object]] = {
        "route": list(range(1, len(lines) + 1)),
        "colour": colours,
        "text_colour": [ink_on(colour) for colour in colours],
        "lanes": [_packed(route) for route in laid],
    }
    return Drawing(fields, round(min(_WIDEST_LANE_MM, max(_NARROWEST_LANE_MM, _BUNDLE_MM / abreast)), 2))


def route_style(
    titles: Sequence[str], lane_mm: float, heading: str = "", aliases: Mapping[str, str] | None = None
) -> str:
    """The QML of a line layer with the fields of a `Drawing`, and `name` for the badges."""
    side_by_side = _expression("side_by_side").replace("@lane_mm", literal(lane_mm))
    entries = [
        Entry(title, redrawn(side_by_side, route_symbol(route, lane_mm)), f'"route" = {route + 1}')
        for route, title in enumerate(titles)
    ]
    return style(Legend(entries, heading), *badges(len(titles)), aliases=aliases)


def route_symbol(route: int, lane_mm: float) -> Symbol:
    """How a route, counted from 0, is drawn."""
    colour = route_colours(route + 1)[route]
    symbol = line(WHITE, 1.15 * lane_mm) + line(colour, 0.82 * lane_mm)
    if core := _CORES[route % len(_CORES)]:
        width = (0.36 if core[0] < 1 else 0.22) * lane_mm
        symbol += line(WHITE, width, dash_mm=tuple(length * lane_mm for length in core))
    return symbol


def badges(count: int) -> list[Label]:
    """A route's number at both its ends, and where it has the road most to itself."""
    ends = "collect_geometries(start_point($geometry), end_point($geometry))"
    text = """if(length("name") <= 6, "name", "route")"""
    size_pt = 8.0 if count <= 20 else 6.0
    return [
        Label(text, placement, size_pt, bold=True, colour_by='"text_colour"', badge_by='"colour"', **details)
        for placement, details in (
            ("around", {"at": ends, "priority": 9, "distance_mm": 2.2}),
            ("level", {"at": _expression("least_shared"), "priority": 7}),
        )
    ]


def _packed(route: Sequence[Lane]) -> str:
    return json.dumps(route, separators=(",", ":"))


def _expression(name: str) -> str:
    return (RESOURCES / "styles" / f"{name}.exp").read_text(encoding="utf-8")
