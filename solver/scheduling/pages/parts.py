"""What all printable pages are made of."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape

from ...base.i18n import RESOURCES, language, listed, phrase, tr
from ...options.declare import options_of
from ...options.timetable import FeedOptions
from ...styles.colours import ink_on, route_colours
from ..model import SATURDAY, SUNDAY, Days, Line, StopPlace, Trip, Way
from ..publication import WEEKDAYS, Publication

Places = Mapping[int, StopPlace]
_DAY_NAMES = (
    *(phrase("Mon"), phrase("Tue"), phrase("Wed"), phrase("Thu"), phrase("Fri")),
    *(phrase("Saturday"), phrase("Sunday")),
)


def document(title: str, sections: Iterable[str]) -> str:
    style = (RESOURCES / "timetable.css").read_text(encoding="utf-8")
    head = f'<meta charset="utf-8"><title>{escape(title)}</title>\n<style>\n{style}</style>'
    body = "".join(sections)
    return f'<!doctype html>\n<html lang="{language()}"><head>{head}</head><body>\n{body}</body></html>\n'


def section(
    heading_html: str, subtitle: str, body_html: str, notes: Iterable[str], colour: str = "#444"
) -> str:
    """One or more pages of their own."""
    head = f'<h1 style="border-color:{colour}">{heading_html}</h1><p class="days">{escape(subtitle)}</p>'
    return f"<section>{head}\n{body_html}<footer>{cells('p', notes)}</footer></section>\n"


def cells(tag: str, texts: Iterable[object]) -> str:
    return "".join(f"<{tag}>{escape(str(text))}</{tag}>" for text in texts)


def colour_of(line: Line) -> str:
    return route_colours(line.numbers[0])[-1]


def paint(line: Line) -> str:
    return f"background:{colour_of(line)};color:{ink_on(colour_of(line))}"


def badge(line: Line) -> str:
    return f'<span class="badge" style="{paint(line)}">{escape(line.name)}</span>'


def days_name(days: Days) -> str:
    for key, named in WEEKDAYS.items():
        if days == named:
            return tr(options_of(FeedOptions)["days"].choices[key])
    return listed([tr(_DAY_NAMES[day]) for day in days], len(days))


def days_of(trips: Iterable[Trip]) -> Days:
    return tuple(sorted({day for trip in trips for day in trip.days}))


def by_timetable(trips: Iterable[Trip]) -> list[list[Trip]]:
    """The trips of the working week, and apart from them those that only run at the weekend."""
    groups: dict[int, list[Trip]] = {0: [], SATURDAY: [], SUNDAY: []}
    for trip in trips:
        groups[trip.days[0] if trip.days[0] >= SATURDAY else 0].append(trip)
    return [group for group in groups.values() if group]


def subtitle(days: Days, publication: Publication) -> str:
    options, parts = publication.options, [days_name(days)]
    if options.start_date or options.end_date:
        parts.append(tr("{start} to {end}", start=publication.start, end=publication.end))
    return "  |  ".join([*parts, *filter(None, [options.agency_name])])


def landmarks(way: Way, places: Places, call: int = 0) -> str:
    """Where a trip goes from a call: its end, and for a circuit the stops that tell which way round."""
    zones = way.zones
    if zones[0] != zones[-1]:
        return tr("To {stop}", stop=places[zones[-1]].name)
    thirds = (zones[at] for at in (len(zones) // 3, 2 * len(zones) // 3) if at > call)
    if via := [places[zone].name for zone in dict.fromkeys(thirds) if zone != zones[-1]]:
        return tr("To {stop} via {stops}", stop=places[zones[-1]].name, stops=listed(via))
    return tr("To {stop}", stop=places[zones[-1]].name)


def passenger_notes(trips: Iterable[Trip], publication: Publication) -> list[str]:
    notes, options = [], publication.options
    if max(trip.end for trip in trips) >= 24 * 60:
        notes.append(tr("Times from 24:00 are after midnight."))
    if options.fare_yen is not None:
        notes.append(tr("The fare is {fare:,} yen a ride.", fare=options.fare_yen))
    if options.public_holidays:
        notes.append(tr("No service on public holidays."))
    if closed := [day for day in publication.closed if day not in publication.public_holidays]:
        notes.append(tr("No service on {dates}.", dates=listed(closed, len(closed))))
    if added := publication.added:
        notes.append(tr("The daily buses also run on {dates}.", dates=listed(added, len(added))))
    return notes
