"""Printable pages: each route's timetable for passengers, and each vehicle's duty for drivers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from html import escape

from ..base.i18n import RESOURCES, language, listed, phrase, tr
from ..options.clock import shown
from ..options.declare import options_of
from ..styles.colours import ink_on, route_colours
from .model import BACK, OUT, Activity, Line, StopPlace, Timetable, Trip
from .publication import Publication
from .tables import totals

_TRIPS_ACROSS = 10
"""As many as fit across an A4 page beside the stops' names."""
_ACTIVITIES = {"empty": phrase("Empty running"), "break": phrase("Break")}

Places = Mapping[int, StopPlace]


def route_pages(timetable: Timetable, places: Places, publication: Publication) -> str:
    """One HTML document in which each route starts a page."""
    sections = []
    for line in timetable.lines:
        zones = line.ways[OUT].zones
        title = tr("{first} – {last}", first=places[zones[0]].name, last=places[zones[-1]].name)
        body = "".join(_direction(timetable.trips_of(line, way), places) for way in (OUT, BACK))
        notes = _route_notes(timetable, line, places, publication)
        sections.append(
            _section(_badge(line) + escape(title), _subtitle(publication), body, notes, _colour(line))
        )
    return _document(tr("Timetables"), sections)


def duty_pages(timetable: Timetable, places: Places, publication: Publication) -> str:
    """A chart of the whole fleet's day, and then a page for each vehicle."""
    notes = [tr("Runs from and to the depot are not included."), *_estimate_note(timetable)]
    key = "".join(f'<i class="{kind}"></i>{escape(tr(name))}' for kind, name in _ACTIVITIES.items())
    overview = f'{_chart(timetable)}<p class="key">{key}</p>{_summary(timetable)}'
    sections = [_section(escape(tr("Vehicle duties")), _subtitle(publication), overview, notes)]
    sections += [
        _section(
            escape(tr("Vehicle {number}", number=number)), _subtitle(publication), _duty(duty, places), notes
        )
        for number, duty in enumerate(timetable.duties, 1)
    ]
    return _document(tr("Vehicle duties"), sections)


def _document(title: str, sections: Iterable[str]) -> str:
    style = (RESOURCES / "timetable.css").read_text(encoding="utf-8")
    head = f'<meta charset="utf-8"><title>{escape(title)}</title>\n<style>\n{style}</style>'
    body = "".join(sections)
    return f'<!doctype html>\n<html lang="{language()}"><head>{head}</head><body>\n{body}</body></html>\n'


def _section(
    heading_html: str, subtitle: str, body_html: str, notes: Iterable[str], colour: str = "#444"
) -> str:
    head = f'<h1 style="border-color:{colour}">{heading_html}</h1><p class="days">{escape(subtitle)}</p>'
    return f"<section>{head}\n{body_html}<footer>{_row('p', notes)}</footer></section>\n"


def _row(tag: str, cells: Iterable[object]) -> str:
    return "".join(f"<{tag}>{escape(str(cell))}</{tag}>" for cell in cells)


def _colour(line: Line) -> str:
    return route_colours(line.numbers[0])[-1]


def _paint(line: Line) -> str:
    return f"background:{_colour(line)};color:{ink_on(_colour(line))}"


def _badge(line: Line) -> str:
    return f'<span class="badge" style="{_paint(line)}">{escape(line.name)}</span>'


def _subtitle(publication: Publication) -> str:
    options = publication.options
    parts = [tr(options_of(options)["days"].choices[options.days])]
    if options.start_date or options.end_date:
        parts.append(tr("{start} to {end}", start=publication.start, end=publication.end))
    return "  |  ".join([*parts, *filter(None, [options.agency_name])])


def _estimate_note(timetable: Timetable) -> list[str]:
    estimated = timetable.plan.problem.demand.estimated
    return [tr("The routes and their numbers of trips rest on estimated demand.")] if estimated else []


def _route_notes(timetable: Timetable, line: Line, places: Places, publication: Publication) -> list[str]:
    notes = [tr("Times are departures, and arrivals at the last stop.")]
    if max(trip.end for way in (OUT, BACK) for trip in timetable.trips_of(line, way)) >= 24 * 60:
        notes.append(tr("Times from 24:00 are after midnight."))
    if publication.options.fare_yen is not None:
        notes.append(tr("The fare is {fare:,} yen a ride.", fare=publication.options.fare_yen))
    if publication.holidays:
        notes.append(
            tr("No service on {dates}.", dates=listed(publication.holidays, len(publication.holidays)))
        )
    if line.numbers[1:]:
        notes.append(
            tr("Routes {numbers} of the plan are the same, and run as one.", numbers=listed(line.numbers))
        )
    if not all(places[zone].given for zone in line.ways[OUT].zones):
        notes.append(tr("Stop positions are provisional."))
    return notes + _estimate_note(timetable)


def _direction(trips: Sequence[Trip], places: Places) -> str:
    """Stops down the side and trips across, in as many tables of like width as the page needs."""
    way = trips[0].way
    heading = f"<h2>{_badge(trips[0].line)}{escape(tr('To {stop}', stop=places[way.zones[-1]].name))}</h2>"
    across = math.ceil(len(trips) / math.ceil(len(trips) / _TRIPS_ACROSS))
    tables = []
    for first in range(0, len(trips), across):
        shown_trips = trips[first : first + across]
        blanks = [""] * (across - len(shown_trips))
        numbers = [tr("No. {number}", number=trip.number) for trip in shown_trips]
        rows = "".join(
            f"<tr>{_row('th', [places[zone].name])}"
            f"{_row('td', [*(shown(trip.start + minutes) for trip in shown_trips), *blanks])}</tr>\n"
            for zone, minutes in zip(way.zones, way.departures)
        )
        head = f"<thead><tr>{_row('th', [tr('Stop'), *numbers, *blanks])}</tr></thead>"
        width = f'style="width:{min(100, 28 + 12 * across)}%"'
        tables.append(f'<table class="times" {width}>{head}<tbody>\n{rows}</tbody></table>\n')
    return heading + "".join(tables)


def _chart(timetable: Timetable) -> str:
    start, end = 60 * (timetable.day[0] // 60), 60 * math.ceil(timetable.day[1] / 60)

    def at(first: int, last: int) -> str:
        return f"left:{(first - start) / (end - start):.3%};width:{(last - first) / (end - start):.3%}"

    def bar(activity: Activity) -> str:
        line = activity.trip.line if activity.trip else None
        # A name that would be cut to a stump says less than the colour does.
        fits = line and (activity.end - activity.start) / (end - start) > 0.012 * len(line.name)
        paint, name = (_paint(line), escape(line.name) if fits else "") if line else ("", "")
        return f'<i class="{activity.kind}" style="{at(activity.start, activity.end)};{paint}">{name}</i>'

    hours = range(start, end, 60)
    scale = "".join(f'<i class="hour" style="{at(hour, hour + 60)}">{hour // 60}</i>' for hour in hours)
    rules = "".join(f'<i class="hour" style="{at(hour, hour + 60)}"></i>' for hour in hours)
    rows = [("", scale)] + [
        (
            tr("Vehicle {number}", number=number),
            rules + "".join(bar(one) for one in duty if one.kind != "layover"),
        )
        for number, duty in enumerate(timetable.duties, 1)
    ]
    return "".join(f'<div class="lane"><b>{escape(name)}</b><div>{bars}</div></div>\n' for name, bars in rows)


def _summary(timetable: Timetable) -> str:
    header = (
        tr("Vehicle"),
        tr("Starts at"),
        tr("Ends at"),
        tr("Trips run"),
        tr("In service (km)"),
        tr("Empty (km)"),
        tr("Empty (min)"),
    )
    rows = []
    for number, duty in enumerate(timetable.duties, 1):
        sums = totals(duty)
        figures = (sums["trips"], f"{sums['service_km']:.1f}", f"{sums['empty_km']:.1f}", sums["empty_min"])
        lines = dict.fromkeys(activity.trip.line for activity in duty if activity.trip)
        cells = _row("td", (number, shown(duty[0].start), shown(duty[-1].end), *figures))
        rows.append(f'<tr>{cells}<td class="text">{"".join(map(_badge, lines))}</td></tr>\n')
    head = f'{_row("th", header)}<th class="text">{escape(tr("Routes"))}</th>'
    return f'<table class="list"><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table>'


def _duty(duty: Sequence[Activity], places: Places) -> str:
    rows = []
    for activity in duty:
        if activity.kind == "layover":
            continue
        what = _badge(activity.trip.line) if activity.trip else escape(tr(_ACTIVITIES[activity.kind]))
        ends = (
            places[activity.origin].name,
            "" if activity.kind == "break" else places[activity.destination].name,
        )
        times = _row("td", (shown(activity.start), shown(activity.end)))
        rows.append(f'<tr class="{activity.kind}-row">{times}<td>{what}</td>{_row("td", ends)}</tr>\n')
    head = _row("th", (tr("Starts at"), tr("Ends at"), tr("Route"), tr("From stop"), tr("To stop")))
    return f'<table class="list text"><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table>'
