"""Ready-made legends: by category, and by a number shown as width, size or shade."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Mapping, Sequence

from ..base.i18n import tr
from .qml import Entry, Legend, column, literal
from .symbols import WHITE, Symbol, fill, line, marker

SANDS = ("#fdfcf8", "#f7f4e5", "#efe9d0", "#e5dcb8", "#d8cc9e")
"""Quiet enough to lie beneath routes, unlike water, and in order of lightness for greyscale."""


def marked(text: str, estimated: bool) -> str:
    """A heading, with the words that every figure from estimated demand must carry."""
    return tr("{heading} (estimated)", heading=text) if estimated else text


def figure(value: float) -> str:
    """A round number of a legend."""
    return f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"


def breadth(text: str) -> int:
    """The length of text in Latin letters, of which a Japanese character fills two."""
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def shortened(text: str, most: int) -> str:
    """A name cut to a `breadth`, for a legend."""
    if breadth(text) <= most:
        return text
    return next(text[:end] for end in range(most, -1, -1) if breadth(text[:end]) < most) + "…"


def round_steps(top: float, most: int = 5) -> list[float]:
    """At most `most` evenly spaced round numbers, of which the last is the first to reach `top`."""
    if not 0 < top < math.inf:
        return [1.0]
    power = 10.0 ** math.floor(math.log10(top / most))
    step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if power * factor * most >= top * (1 - 1e-9))
    return [step * count for count in range(1, math.ceil(top / step - 1e-9) + 1)]


def single(label: str, symbol: Symbol) -> Legend:
    return Legend([Entry(label, symbol)])


def categories(
    field: str, kinds: Mapping[str, tuple[str, Symbol]], heading: str = "", order: str = ""
) -> Legend:
    """A label and a symbol for each value of a text field."""
    entries = [Entry(*kind, f"{column(field)} = {literal(value)}") for value, kind in kinds.items()]
    return Legend(entries, heading, order)


def bands(
    field: str, top: float, heading: str, colour: str, *, widest_mm: float = 4.5, also: Sequence[Entry] = ()
) -> Legend:
    """Lines whose width is in proportion to a field, of which `top` is the largest value.

    Features whose value is not positive are left to the entries of `also`.
    """
    steps = round_steps(top, 4)
    mm_each = widest_mm / steps[-1]
    width = f"max(0.2, {column(field)} * {literal(mm_each)})"
    entries = [
        Entry(
            figure(step),
            line(WHITE, step * mm_each + 0.3, width_by=f"{width} + 0.3")
            + line(colour, step * mm_each, width_by=width),
            where,
        )
        for step, where in zip(steps, _ranges(field, steps, f"{column(field)} > 0"))
    ]
    return Legend([*entries[::-1], *also], heading, order=_largest_lowest(field))


def circles(
    field: str, top: float, heading: str, colour: str, *, largest_mm: float = 9.0, also: Sequence[Entry] = ()
) -> Legend:
    """Points whose area is in proportion to a field; otherwise as `bands`."""
    steps = round_steps(top, 3)
    size = f"max(0.8, {literal(largest_mm)} * sqrt({column(field)} / {literal(steps[-1])}))"
    entries = [
        Entry(figure(step), marker(colour, largest_mm * math.sqrt(step / steps[-1]), size_by=size), where)
        for step, where in zip(steps, _ranges(field, steps, f"{column(field)} > 0"))
    ]
    return Legend([*entries[::-1], *also], heading, order=_largest_lowest(field))


def shades(
    field: str,
    top: float,
    heading: str,
    *,
    percent: bool = False,
    ramp: Sequence[str] = SANDS,
    points: bool = False,
    where: str = "",
    also: Sequence[Entry] = (),
) -> Legend:
    """Polygons, or `points`, in even classes of a field from 0 to `top`; with `percent`, 1 reads as 100%.

    Features without a value, or for which the expression `where` fails, are left to the entries of `also`.
    """
    steps = round_steps(top, len(ramp))
    scale, unit = (100, "%") if percent else (1, "")
    entries = []
    for number, within in enumerate(_ranges(field, steps, f"{column(field)} IS NOT NULL")):
        colour = ramp[round(number * (len(ramp) - 1) / max(1, len(steps) - 1))]
        label = f"{figure(number * steps[0] * scale)}–{figure(steps[number] * scale)}{unit}"
        symbol = marker(colour, 4.5, outline=ramp[-1]) if points else fill(colour, "#b3ab95", 0.12)
        entries.append(Entry(label, symbol, f"({where}) AND {within}" if where else within))
    return Legend([*entries[::-1], *also], heading)


def _ranges(field: str, steps: Sequence[float], lowest: str) -> list[str]:
    """The last range is open, so that rounding never drops the largest feature."""
    lows = [lowest] + [f"{column(field)} > {literal(step)}" for step in steps[:-1]]
    highs = [f" AND {column(field)} <= {literal(step)}" for step in steps[:-1]] + [""]
    return [low + high for low, high in zip(lows, highs)]


def _largest_lowest(field: str) -> str:
    return f"if({column(field)} > 0, -{column(field)}, NULL)"
