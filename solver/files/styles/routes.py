"""Routes side by side, each with its colour, pattern and number."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...i18n import RESOURCES
from .colours import ink_on, route_colours
from .lanes import Lane, Line, lanes
from .qml import Entry, Label, Legend, kept_clear, literal, style
from .symbols import WHITE, Symbol, line, redrawn

_WIDEST_LANE_MM, _NARROWEST_LANE_MM, _BUNDLE_MM = 1.15, 0.3, 5.5
_FEW_ROUTES = 12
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
    abreast = _usual_crowd(lines, laid)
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
        Entry(title, redrawn(side_by_side, _route_symbol(route, lane_mm)), f'"route" = {route + 1}')
        for route, title in enumerate(titles)
    ]
    return style(Legend(entries, heading), *_badges(len(titles)), kept_clear(), aliases=aliases)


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
        """if(length("name") <= 6, "name", "route")""",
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

    QGIS takes time exponential in an expression's depth to copy it, so each step is a string for `eval`. A
    line that was edited until its lanes no longer fit is left as it is.
    """
    text = re.sub(r"(?s)/\*.*?\*/", "", (RESOURCES / "styles" / f"{name}.exp").read_text(encoding="utf-8"))
    words = re.split(r"(\w+) :=", " ".join(text.split()))[1:]
    steps = [
        f"with_variable('{variable}', eval({literal(step.strip())}), "
        for variable, step in zip(words[::2], words[1::2])
    ]
    return f"coalesce(try(eval({literal(''.join(steps) + '@line' + ')' * len(steps))})), $geometry)"
