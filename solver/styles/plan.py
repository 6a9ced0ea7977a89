"""The styles of a plan's layers, but for its routes."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

from ..base.i18n import tr
from .legends import SANDS, bands, circles, marked, shades, single
from .qml import Entry, Label, Legend, kept_clear, literal, style
from .symbols import ALERT, CAUTION, GREY, INK, PALE, WHITE, fill, hatch, line, marker

PLACE_NAME = """if(length("name") > 24, left("name", 22) || '…', "name")"""
NAME = f"""coalesce(nullif({PLACE_NAME}, ''), "zone_id")"""
HAS_ROOM = '1000 * "label_room_m" > 13 * @map_scale'
"""Whether the nearest name that matters more is 13 mm away on the page."""
_JOINED = '"served" AND NOT "cut_off"'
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


def zone_service_style(
    shares: Sequence[float], unserved: bool, cut_off: bool, estimated: bool, points: bool
) -> str:
    """`shares` are those of the zones with a route to the main network, NaN where there is no demand."""
    known = [share for share in shares if not math.isnan(share)]
    others = []
    if len(known) < len(shares):
        symbol = marker(WHITE, 4.5, outline=PALE) if points else fill("#e9ebee", PALE, 0.12)
        others.append(Entry(tr("No demand"), symbol, f'{_JOINED} AND "share" IS NULL'))
    if cut_off:
        symbol = (
            marker(WHITE, 4.5, outline=CAUTION) if points else fill("#fdf1dc", PALE, 0.12) + hatch(CAUTION)
        )
        others.append(Entry(tr("Cut off from the main network"), symbol, '"cut_off"'))
    if unserved:
        symbol = (
            marker(WHITE, 4.5, outline=ALERT) if points else fill("#fdf6f4", PALE, 0.12) + hatch("#d9938c")
        )
        others.append(Entry(tr("Not served"), symbol, 'NOT "served"'))
    heading = marked(tr("Share of demand carried"), estimated)
    if min(known, default=0) > 0.9999:
        # As with transfers: the darkest shade everywhere would say nothing, and drown the routes.
        symbol = marker(SANDS[1], 4.5, outline=SANDS[-1]) if points else fill(SANDS[1], SANDS[-1], 0.15)
        legend = Legend([Entry("100%", symbol, f'{_JOINED} AND "share" IS NOT NULL'), *others], heading)
    else:
        top = max(known, default=0)
        legend = shades("share", top, heading, percent=True, points=points, where=_JOINED, also=others)
    names = Label(NAME, "around" if points else "level", 7, ALERT, where='NOT "served"', distance_mm=3)
    return style(legend, names, aliases=aliases(estimated))


def unserved_stop_style(estimated: bool) -> str:
    """`zone_service` on a stop web, where the residents' own layer shows who is served."""
    entry = Entry(
        tr("Stop without a route"), marker(WHITE, 1.1, outline=ALERT, outline_mm=0.2), 'NOT "served"'
    )
    return style(Legend([entry]), aliases=aliases(estimated))


def stop_style(spacing_mm: float, crowded: bool, places: Collection[str] = ()) -> str:
    """A stop grows with the routes that pass it, so that it lies across them.

    `crowded` stops are smaller, and each is named only at scales that give its `label_room_m` some room.
    Those that are called as one of the `places` leave the name to that layer.
    """
    least, most = (1.0, 1.9) if crowded else (1.7, 3)
    size = f'max({least}, min({most}, {least / 2:g} + "route_count" * {literal(0.5 * spacing_mm)}))'
    terminal = marker(WHITE, 2.2, outline=INK, outline_mm=0.55, size_by=f"max(1.9, {size})")
    entries = [
        Entry(tr("Terminal"), terminal, '"terminal"'),
        Entry(tr("Stop"), marker(WHITE, 1.8, outline=INK, outline_mm=0.2, size_by=size), 'NOT "terminal"'),
    ]
    distance, named = f"{size} / 2 + 0.8", f" AND {HAS_ROOM}" if crowded else ""
    if places:
        named += f""" AND coalesce("name", '') NOT IN ({", ".join(map(literal, sorted(places)))})"""
    return style(
        Legend(entries),
        Label(NAME, size_pt=7.5, bold=True, where=f'"terminal"{named}', priority=8, distance_by=distance),
        Label(
            NAME, size_pt=7 - crowded / 2, where=f'NOT "terminal"{named}', priority=4, distance_by=distance
        ),
        kept_clear(),
    )


def dot_size(people: Sequence[float]) -> str:
    """The diameter of residents' dots, with areas in proportion to `population`."""
    usual = sorted(people)[int(0.9 * (len(people) - 1))] or 1
    usual_mm = min(4.0, max(1.2, 75 / math.sqrt(len(people))))
    size = f'{usual_mm:.3g} * sqrt("population" / {literal(usual)})'
    return f"max({min(1.3, 0.6 * usual_mm):.3g}, min({1.4 * usual_mm:.3g}, {size}))"


def resident_style(people: Sequence[float], walk_m: float, cut_off: bool) -> str:
    size = dot_size(people)
    kinds = [
        (tr("Within {metres:,.0f} m of a stop", metres=walk_m), "#9db8a8a0", '"near_stop" AND NOT "cut_off"'),
        *[(tr("Cut off from the main network"), CAUTION + "c0", '"cut_off"')] * cut_off,
        (tr("No stop within walking distance"), "#d9736aa0", 'NOT "near_stop"'),
    ]
    entries = [
        Entry(label, marker(colour, 2.6, outline="#ffffff00", size_by=size), where)
        for label, colour, where in kinds
    ]
    return style(Legend(entries, tr("Residents"), order='-"population"'))


def place_style() -> str:
    symbol = marker("#ffd84d", 4.2, shape="star", outline=INK, outline_mm=0.25)
    names = Label(PLACE_NAME, size_pt=8, colour="#6b3d00", bold=True, priority=10, distance_mm=2.2)
    return style(single(tr("Place"), symbol), names, kept_clear())


def change_style(top: float, estimated: bool) -> str:
    legend = circles("changes", top, marked(tr("Changes of bus a day"), estimated), "#5b3f96b0")
    return style(legend, aliases=aliases(estimated))
