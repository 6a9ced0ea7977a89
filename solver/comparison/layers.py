"""The map of who gains and who loses."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..base.arrays import Geometries
from ..base.i18n import phrase, tr
from ..files.plan_layers import place_layer
from ..files.styled import Styled, features
from ..styles.plan import PLACE_NAME, dot_size
from ..styles.qml import Entry, Label, Legend, style
from ..styles.symbols import ALERT, GREY, INK, WHITE, Symbol, marker
from ..web.locating import WGS84, reproject
from ..web.model import Sites
from .compare import Comparison
from .people import resident_access, resident_ease

CHANGES = {
    "loses_stop": (phrase("Lose their stop"), ALERT),
    "worse": (phrase("Worse off"), "#f5bd7c"),
    "same": (phrase("Much the same"), "#d5d2c6"),
    "better": (phrase("Better off"), "#7fb5dc"),
    "gains_stop": (phrase("Gain a stop"), "#14507f"),
    "no_stop": (phrase("No stop with either"), WHITE),
}
"""Each change of a resident's service, with its label and colour."""
CUT_OFF = "#d9622b"
_EASE_SHADES = ("#e3eef6", "#a9cce6", "#5f9fcf", "#14507f")


def comparison_layers(comparison: Comparison) -> dict[str, Styled]:
    """From the top down."""
    places = comparison.town.places
    return {
        "places": place_layer(
            comparison.web, Sites(_points(comparison, places.degrees), places.weight, places.names)
        ),
        "stop_changes": _stops(comparison),
        "resident_changes": _residents(comparison),
    }


def _points(comparison: Comparison, degrees: Any) -> Geometries:
    return reproject(shapely.points(np.reshape(degrees, (-1, 2))), WGS84, comparison.web.shapes.crs)


def _suffixes(comparison: Comparison) -> tuple[str, ...]:
    return ("_before", "_after") if comparison.of_two else ("",)


def _residents(comparison: Comparison) -> Styled:
    town, size = comparison.town, dot_size(comparison.town.homes.weight.tolist())
    fields: dict[str, object] = {"settlement": town.homes.names, "population": town.homes.weight}
    harm = comparison.harm
    for suffix, reach, judged in zip(_suffixes(comparison), comparison.reaches, (harm.before, harm.after)):
        fields[f"ease{suffix}"] = resident_ease(judged)
        fields[f"near_stop{suffix}"] = reach.near_stop.any(axis=0)
        fields[f"access{suffix}"] = resident_access(reach, town)

    def dot(colour: str) -> Symbol:
        return marker(colour, 2.8, outline=GREY if colour == WHITE else WHITE, outline_mm=0.12, size_by=size)

    if comparison.of_two:
        fields.update(change=comparison.changes, cut_off=harm.overall.cut_off)
        entries = [
            Entry(tr(label), dot(colour), f"\"change\" = '{key}'" + ' AND NOT "cut_off"' * (key == "worse"))
            for key, (label, colour) in CHANGES.items()
        ]
        entries.insert(
            1, Entry(tr("Cut off from an outing"), dot(CUT_OFF), '"change" = \'worse\' AND "cut_off"')
        )
        # Losses lie on top, where no gain can hide them.
        legend = Legend(entries, tr("Residents"), """"change" IN ('worse', 'loses_stop')""")
    else:
        classes = [
            Entry(
                f"{20 * n}–{20 * n + 20 + 20 * (n == 3)}%",
                dot(shade),
                f'"near_stop" AND min(3, floor(5 * "ease")) = {n}',
            )
            for n, shade in enumerate(_EASE_SHADES)
        ]
        far = Entry(tr("No stop within walking distance"), dot(WHITE), 'NOT "near_stop"')
        legend = Legend([*classes[::-1], far], tr("Residents, by ease"))
    return Styled(
        features(comparison.web, fields, _points(comparison, town.homes.degrees))[town.homes.weight > 0],
        style(legend),
        "Point",
    )


def _stops(comparison: Comparison) -> Styled:
    stops = comparison.stops
    fields: dict[str, object] = {"name": [stop.name for stop in stops]}
    for service, suffix in enumerate(_suffixes(comparison)):
        fields[f"buses{suffix}"] = [stop.buses[service] for stop in stops]
    if comparison.of_two:
        before, after = np.array([stop.buses for stop in stops]).T
        kinds = {"dropped": after == 0, "new": before == 0, "fewer": after < before, "more": after > before}
        fields["change"] = np.select(list(kinds.values()), list(kinds), "same").tolist()
        dropped = "\"change\" = 'dropped'"
        entries = [
            Entry(tr("Stop"), marker(INK, 0.7, outline_mm=0.1), f"NOT {dropped}"),
            Entry(
                tr("Stop that is dropped"),
                marker(INK, 1.5, shape="cross2", outline=INK, outline_mm=0.35),
                dropped,
            ),
        ]
        qml = style(
            Legend(entries), Label(PLACE_NAME, size_pt=6, colour="#7a1a14", where=dropped, distance_mm=1.2)
        )
    else:
        qml = style(Legend([Entry(tr("Stop"), marker(INK, 0.7, outline_mm=0.1))]))
    return Styled(
        features(comparison.web, fields, _points(comparison, [stop.degrees for stop in stops])), qml, "Point"
    )
