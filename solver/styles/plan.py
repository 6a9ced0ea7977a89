"""The styles of a plan's layers, but for its routes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..base.i18n import tr
from .legends import SANDS, bands, circles, marked, shades
from .qml import Entry, Label, Legend, kept_clear, literal, style
from .symbols import ALERT, GREY, INK, PALE, WHITE, fill, hatch, line, marker

NAME = """coalesce(nullif(if(length("name") > 24, left("name", 22) || '…', "name"), ''), "zone_id")"""
_MOST_FIGURES = 45


def aliases(estimated: bool) -> dict[str, str]:
    """The names under which the fields of a plan's layers are shown."""
    of_demand = {
        "riders": tr("Riders a day"),
        "peak_load": tr("Load on the busiest link"),
        "load_ab": tr("Riders forward"),
        "load_ba": tr("Riders back"),
        "load": tr("Riders a day, both ways"),
        "demand": tr("Trips from and to the zone"),
        "carried": tr("Trips by bus"),
        "share": tr("Share of demand carried"),
        "changes": tr("Changes of bus a day"),
    }
    return {name: f"{marked(alias, estimated)} [{name}]" for name, alias in of_demand.items()}


def link_load_style(loads: Sequence[float], estimated: bool) -> str:
    """Only the busiest links get a figure, or a city's map would be all figures."""
    busiest = sorted(loads, reverse=True)[:_MOST_FIGURES] or [0.0]
    quiet = [
        Entry(tr("On a route, no riders"), line(GREY, 0.25), """"load" = 0 AND "routes" <> ''"""),
        Entry(tr("No route"), line(PALE, 0.25, dash_mm=(0.8, 0.8)), """coalesce("routes", '') = ''"""),
    ]
    legend = bands(
        "load", busiest[0], marked(tr("Riders a day, both ways"), estimated), "#6aa5cf", also=quiet
    )
    text = """format_number("load", if("load" < 10, 1, 0))"""
    figures = Label(
        text,
        "level",
        7,
        "#0d2f4a",
        bold=True,
        where=f'"load" > {literal(0.9999 * busiest[-1])}',
        priority=3,
        shortest_mm=9,
    )
    return style(legend, figures, kept_clear('"load" > 0'), aliases=aliases(estimated))


def zone_service_style(shares: Sequence[float], unserved: bool, estimated: bool, points: bool) -> str:
    """`shares` are those of the zones with a route, NaN where there is no demand."""
    known = [share for share in shares if not math.isnan(share)]
    others = []
    if len(known) < len(shares):
        symbol = marker(WHITE, 4.5, outline=PALE) if points else fill("#e9ebee", PALE, 0.12)
        others.append(Entry(tr("No demand"), symbol, '"served" AND "share" IS NULL'))
    if unserved:
        symbol = (
            marker(WHITE, 4.5, outline=ALERT) if points else fill("#fdf6f4", PALE, 0.12) + hatch("#d9938c")
        )
        others.append(Entry(tr("Not served"), symbol, 'NOT "served"'))
    heading = marked(tr("Share of demand carried"), estimated)
    if min(known, default=0) > 0.9999:
        # As with transfers: the darkest shade everywhere would say nothing, and drown the routes.
        symbol = marker(SANDS[1], 4.5, outline=SANDS[-1]) if points else fill(SANDS[1], SANDS[-1], 0.15)
        legend = Legend([Entry("100%", symbol, '"served" AND "share" IS NOT NULL'), *others], heading)
    else:
        top = max(known, default=0)
        legend = shades("share", top, heading, percent=True, points=points, where='"served"', also=others)
    names = Label(NAME, "around" if points else "level", 7, ALERT, where='NOT "served"', distance_mm=3)
    return style(legend, names, aliases=aliases(estimated))


def stop_style(lane_mm: float) -> str:
    """A stop grows with the routes that pass it, so that it lies across them."""
    size = f'max(1.7, min(3, 0.8 + "route_count" * {literal(0.5 * lane_mm)}))'
    entries = [
        Entry(tr("Terminal"), marker(WHITE, 2.2, outline=INK, outline_mm=0.55, size_by=size), '"terminal"'),
        Entry(tr("Stop"), marker(WHITE, 1.8, outline=INK, size_by=size), 'NOT "terminal"'),
    ]
    distance = f"{size} / 2 + 0.8"
    return style(
        Legend(entries),
        Label(NAME, size_pt=7.5, bold=True, where='"terminal"', priority=8, distance_by=distance),
        Label(NAME, size_pt=7, where='NOT "terminal"', priority=4, distance_by=distance),
        kept_clear(),
    )


def change_style(top: float, estimated: bool) -> str:
    legend = circles("changes", top, marked(tr("Changes of bus a day"), estimated), "#5b3f96b0")
    return style(legend, aliases=aliases(estimated))
