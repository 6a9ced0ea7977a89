"""Routes side by side, each with its colour, pattern and number."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..base.i18n import RESOURCES
from .colours import ink_on, route_colours
from .lanes import Lane, Line, lanes
from .qml import Entry, Label, Legend, kept_clear, literal, style
from .symbols import WHITE, Symbol, line, redrawn

_WIDEST_LANE_MM, _NARROWEST_LANE_MM = 1.15, 0.3
# More routes than these mean a denser map, on which bundles are narrower and badges fewer.
_FEW_ROUTES = 8
_LONGEST_BADGE = 6
# A white line within the route's tells apart, in greyscale, routes whose colours are of like lightness.
# These are its dashes and gaps, in lane widths.
_DOTS, _DASHES, _LONG, _MIXED = (0.01, 1.1), (1.2, 1.3), (4.0, 2.0), (2.2, 0.9, 0.01, 0.9)
_CORES = ((), (), _DOTS, _DASHES, _DOTS, _LONG, _DASHES, _MIXED, _MIXED)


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
    lane_mm = (5.5 if len(lines) <= _FEW_ROUTES else 4.0) / _usual_crowd(lines, laid)
    fields: dict[str, Sequence[object]] = {
        "route": list(range(1, len(lines) + 1)),
        "colour": colours,
        "text_colour": [ink_on(colour) for colour in colours],
        "lanes": [_packed(route) for route in laid],
    }
    return Drawing(fields, round(min(_WIDEST_LANE_MM, max(_NARROWEST_LANE_MM, lane_mm)), 2))


def route_style(
    titles: Sequence[str], lane_mm: float, heading: str = "", aliases: Mapping[str, str] | None = None
) -> str:
    """The QML of a line layer with the fields of a `Drawing`, and `name` for the badges."""
    side_by_side = _expression("side_by_side").replace("@lane_mm", literal(lane_mm))
    entries = [
        Entry(title, redrawn(side_by_side, _route_symbol(route, lane_mm)), f'"route" = {route + 1}')
        for route, title in enumerate(titles)
    ]
    return style(Legend(entries, heading), *_badges(len(titles)), kept_clear(), aliases=aliases)


def badge_text(name: str, number: int) -> str:
    """What a route's badge reads: its name if that is short, or else its number."""
    return name if len(name) <= _LONGEST_BADGE else str(number)


def _route_symbol(route: int, lane_mm: float) -> Symbol:
    """How a route, counted from 0, is drawn."""
    colour = route_colours(route + 1)[route]
    symbol = line(WHITE, 1.15 * lane_mm) + line(colour, 0.82 * lane_mm)
    if core := _CORES[route % len(_CORES)]:
        width = (0.36 if core[0] < 1 else 0.22) * lane_mm
        symbol += line(WHITE, width, dash_mm=tuple(length * lane_mm for length in core))
    return symbol


def _badges(count: int) -> list[Label]:
    """A route's number where it has the road most to itself and, unless routes are many, at both its ends."""
    few = count <= _FEW_ROUTES
    badge = Label(
        f'if(length("name") <= {_LONGEST_BADGE}, "name", "route")',
        "level",
        8.0 if few else 6.5,
        bold=True,
        priority=9,
        colour_by='"text_colour"',
        badge_by='"colour"',
        at=_expression("least_shared"),
    )
    ends = "collect_geometries(start_point($geometry), end_point($geometry))"
    return (
        [badge, replace(badge, placement="around", at=ends, priority=7, distance_mm=2.4)] if few else [badge]
    )


def _usual_crowd(lines: Sequence[Line], laid: Sequence[Sequence[Lane]]) -> int:
    """The most routes abreast on nine tenths of the way, so that one busy street does not thin every line."""
    stretches = sorted(
        (lane.abreast, math.dist(line[lane.start], line[lane.end]))
        for line, route in zip(lines, laid)
        for lane in route
    )
    spare = 0.1 * sum(length for _, length in stretches)
    while len(stretches) > 1 and stretches[-1][1] < spare:
        spare -= stretches.pop()[1]
    return stretches[-1][0] if stretches else 1


def _packed(route: Sequence[Lane]) -> str:
    return json.dumps(route, separators=(",", ":"))


def _expression(name: str) -> str:
    """A file of steps, `variable := expression`, as one expression for the last step's line.

    A line that was edited until its lanes no longer fit is left as it is.
    """
    text = re.sub(r"(?s)/\*.*?\*/", "", (RESOURCES / "styles" / f"{name}.exp").read_text(encoding="utf-8"))
    words = re.split(r"(\w+) :=", " ".join(text.split()))[1:]
    expression = "@line"
    for variable, step in zip(words[-2::-2], words[::-2]):
        expression = f"with_variable('{variable}', {_deferred(step.strip())}, {expression})"
    return f"coalesce(try({_deferred(expression)}), $geometry)"


def _deferred(expression: str) -> str:
    """QGIS takes time exponential in an expression's depth to copy and prepare it.

    As a string it has no depth, and the empty piece of a field keeps QGIS from looking inside beforehand.
    """
    return f'eval({literal(expression)} || left("lanes", 0))'
