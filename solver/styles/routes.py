"""Routes side by side, each with its colour, pattern and number."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from ..base.i18n import RESOURCES, tr
from .colours import ink_on, route_colours
from .legends import single
from .offsets import Line, Stretch, offsets
from .qml import Entry, Label, Legend, kept_clear, literal, style
from .symbols import GREY, WHITE, Symbol, arrows, line, redrawn

_WIDEST_SPACING_MM, _NARROWEST_SPACING_MM = 1.15, 0.3
# More routes than these mean a denser map, on which bundles are narrower and badges fewer.
_FEW_ROUTES = 8
_LONGEST_BADGE = 6
# A white line within the route's tells apart, in greyscale, routes whose colours are of like lightness.
# These are its dashes and gaps, in widths of the route.
_DOTS, _DASHES, _LONG, _MIXED = (0.01, 1.1), (1.2, 1.3), (4.0, 2.0), (2.2, 0.9, 0.01, 0.9)
_CORES = ((), (), _DOTS, _DASHES, _DOTS, _LONG, _DASHES, _MIXED, _MIXED)


@dataclass(frozen=True)
class Drawing:
    """What a layer of routes needs for `route_style`."""

    fields: Mapping[str, Sequence[object]]
    """The values of `route`, `colour`, `text_colour` and `lanes`, by route."""
    spacing_mm: float


def drawing(lines: Sequence[Line], circuits: Collection[int] = ()) -> Drawing:
    """Lay out routes' lines, which share a road where they share its vertices.

    `circuits` are those, counted from 0, that are driven only as they are drawn.
    """
    laid = offsets(lines)
    colours = route_colours(len(lines))
    spacing_mm = (5.5 if len(lines) <= _FEW_ROUTES or circuits else 4.0) / _usual_crowd(lines, laid)
    fields: dict[str, Sequence[object]] = {
        "route": list(range(1, len(lines) + 1)),
        "colour": colours,
        "text_colour": [ink_on(colour) for colour in colours],
        "lanes": [_packed(lines[route], laid[route], route in circuits) for route in range(len(lines))],
    }
    return Drawing(fields, round(min(_WIDEST_SPACING_MM, max(_NARROWEST_SPACING_MM, spacing_mm)), 2))


def route_style(
    titles: Sequence[str],
    spacing_mm: float,
    heading: str = "",
    aliases: Mapping[str, str] | None = None,
    *,
    runs: Sequence[float] = (),
    circuits: Collection[int] = (),
    colours: Sequence[str] = (),
) -> str:
    """The QML of a line layer with the fields of a `Drawing`, and `name` for the badges.

    With `runs`, a route is the wider the more it has, and the busiest fills its place.
    """
    steps = {
        name: step.replace("@spacing_mm", literal(spacing_mm))
        for name, step in _steps("side_by_side").items()
    }
    entries = []
    for route, title in enumerate(titles):
        colour = (colours or route_colours(route + 1))[route]
        width_mm = spacing_mm * (0.55 + 0.45 * runs[route] / max(runs) if any(runs) else 1)
        symbol = redrawn(_expression(steps), _route_symbol(colour, route, width_mm, patterned=not runs))
        if route in circuits:
            symbol += redrawn(_one_way_parts(steps), arrows(colour, 2.2 + 1.3 * width_mm))
        entries.append(Entry(title, symbol, f'"route" = {route + 1}'))
    # A service's routes mostly begin at one stop, around which their badges would crowd.
    badges = _badges(len(titles), at_ends=not runs)
    return style(Legend(entries, heading), *badges, kept_clear(), aliases=aliases)


def variant_style() -> str:
    """For the lines that only some of a route's trips take, with its `colour`."""
    symbol = line(GREY, 0.45, dash_mm=(1.2, 0.9), colour_by='"colour"')
    return style(single(tr("Some trips only"), symbol))


def badge_text(name: str, number: int) -> str:
    """What a route's badge reads: its name if that is short, or else its number."""
    return name if len(name) <= _LONGEST_BADGE else str(number)


def _route_symbol(colour: str, route: int, width_mm: float, patterned: bool) -> Symbol:
    """How a route, counted from 0, is drawn. A pattern would hide a width that means something."""
    symbol = line(WHITE, 1.15 * width_mm) + line(colour, 0.82 * width_mm)
    if (core := _CORES[route % len(_CORES)]) and patterned:
        core_mm = (0.36 if core[0] < 1 else 0.22) * width_mm
        symbol += line(WHITE, core_mm, dash_mm=tuple(length * width_mm for length in core))
    return symbol


def _badges(count: int, at_ends: bool) -> list[Label]:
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
        at=_expression(_steps("least_shared")),
    )
    ends = "collect_geometries(start_point($geometry), end_point($geometry))"
    at_each_end = replace(badge, placement="around", at=ends, priority=7, distance_mm=2.4)
    return [badge, at_each_end] if few and at_ends else [badge]


def _usual_crowd(lines: Sequence[Line], laid: Sequence[Sequence[Stretch]]) -> int:
    """The most routes abreast on nine tenths of the way, so that one busy street does not thin every line."""
    stretches = sorted(
        (stretch.abreast, math.dist(line[stretch.start], line[stretch.end]))
        for line, route in zip(lines, laid)
        for stretch in route
    )
    spare = 0.1 * sum(length for _, length in stretches)
    while len(stretches) > 1 and stretches[-1][1] < spare:
        spare -= stretches.pop()[1]
    return stretches[-1][0] if stretches else 1


def _packed(line: Line, stretches: Sequence[Stretch], circuit: bool) -> str:
    """A circuit's stretches say whether they carry arrows, which those that it drives both ways do not."""
    driven = set(zip(line, line[1:]))
    rows = [
        (*stretch, int((line[stretch.start + 1], line[stretch.start]) not in driven)) if circuit else stretch
        for stretch in stretches
    ]
    return json.dumps(rows, separators=(",", ":"))


def _steps(name: str) -> dict[str, str]:
    """A file of steps, `variable := expression`."""
    text = re.sub(r"(?s)/\*.*?\*/", "", (RESOURCES / "styles" / f"{name}.exp").read_text(encoding="utf-8"))
    words = re.split(r"(\w+) :=", " ".join(text.split()))[1:]
    return dict(zip(words[::2], map(str.strip, words[1::2])))


def _one_way_parts(steps: Mapping[str, str]) -> str:
    """The steps of `side_by_side` for the stretches with arrows alone, which are left unjoined."""
    changed = {"stretches": f"array_filter({steps['stretches']}, @element[6])", "joined": "@pieces"}
    return _expression({**steps, **changed, "line": "collect_geometries(@joined)"}, otherwise="NULL")


def _expression(steps: Mapping[str, str], otherwise: str = "$geometry") -> str:
    """Steps as one expression for the last one's `line`.

    A line that was edited until its stretches no longer fit is left as it is.
    """
    expression = "@line"
    for variable, step in reversed(list(steps.items())):
        expression = f"with_variable('{variable}', {_deferred(step)}, {expression})"
    return f"coalesce(try({_deferred(expression)}), {otherwise})"


def _deferred(expression: str) -> str:
    """QGIS takes time exponential in an expression's depth to copy and prepare it.

    As a string it has no depth, and the empty piece of a field keeps QGIS from looking inside beforehand.
    """
    return f'eval({literal(expression)} || left("lanes", 0))'
