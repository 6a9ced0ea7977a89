"""Each route's timetable, with stops down the side and trips across."""

from __future__ import annotations

import math
from collections.abc import Sequence
from difflib import SequenceMatcher
from html import escape

from ...base.i18n import listed, tr
from ...options.clock import shown
from ..model import BACK, OUT, Days, Timetable, Trip
from ..notes import plan_notes
from ..publication import Publication
from .parts import (
    Places,
    badge,
    by_timetable,
    cells,
    colour_of,
    days_name,
    days_of,
    document,
    landmarks,
    passenger_notes,
    section,
    subtitle,
)

_TRIPS_ACROSS = 10
"""As many as fit across an A4 page beside the stops' names."""


def route_pages(timetable: Timetable, places: Places, publication: Publication) -> str:
    """One HTML document in which each route starts a page."""
    problem = timetable.plan.problem
    changes = problem.interchanges if problem.model.timetabled else ()
    sections = [_overview(timetable, places, publication)] if changes else []
    for line in timetable.lines:
        for trips in by_timetable(trip for trip in timetable.trips if trip.line is line):
            zones, days = timetable.plan.routes[line.numbers[0] - 1], days_of(trips)
            names = {"first": places[zones[0]].name, "last": places[zones[-1]].name}
            title = (
                tr("Circuit from {first}", **names) if zones.is_circuit else tr("{first} – {last}", **names)
            )
            ways = ([trip for trip in trips if trip.direction == way] for way in (OUT, BACK))
            body = "".join(_direction(own, days, places, changes) for own in ways if own)
            notes = _notes(timetable, trips, places, publication)
            sections.append(
                section(
                    badge(line) + escape(title), subtitle(days, publication), body, notes, colour_of(line)
                )
            )
    return document(tr("Timetables"), sections)


def _overview(timetable: Timetable, places: Places, publication: Publication) -> str:
    """The whole service on one page: when each route leaves its first stop."""
    rows, usual = [], by_timetable(timetable.trips)[0]
    for line in timetable.lines:
        own = [trip for trip in usual if trip.line is line]
        for first, days in dict.fromkeys((trip.way.zones[0], trip.days) for trip in own):
            trips = [trip for trip in own if (trip.way.zones[0], trip.days) == (first, days)]
            way = max((trip.way for trip in trips), key=lambda way: len(way.zones))
            words = [tr("From {stop}", stop=places[first].name), landmarks(way, places)]
            words += [tr("{minutes} min", minutes=way.minutes), days_name(days) * (days != days_of(usual))]
            times = cells("span", (shown(trip.start) for trip in trips))
            what = f"<th>{badge(line)}</th><td>{cells('p', filter(None, words))}</td>"
            rows.append(f'<tr>{what}<td class="starts">{times}</td></tr>\n')
    body = f'<table class="list text overview"><tbody>{"".join(rows)}</tbody></table>'
    notes = passenger_notes(usual, publication) + plan_notes(timetable.plan)
    return section(escape(tr("All routes")), subtitle(days_of(usual), publication), body, notes)


def _notes(
    timetable: Timetable, trips: Sequence[Trip], places: Places, publication: Publication
) -> list[str]:
    notes = [tr("Times are departures, and arrivals at the last stop."), *passenger_notes(trips, publication)]
    if (numbers := trips[0].line.numbers)[1:]:
        notes.append(
            tr("Routes {numbers} of the plan are the same, and run as one.", numbers=listed(numbers))
        )
    if not trips[0].line.ways:
        notes.append(tr("This route keeps today's times."))
    if not all(places[zone].given for trip in trips for zone in trip.way.zones):
        notes.append(tr("Stop positions are provisional."))
    return notes + plan_notes(timetable.plan)


def _direction(trips: Sequence[Trip], days: Days, places: Places, changes: Sequence[int]) -> str:
    """As many tables of like width as the page needs."""
    zones = _all_calls(trips)
    longest = max((trip.way for trip in trips), key=lambda way: len(way.zones))
    heading = f"<h2>{badge(trips[0].line)}{escape(landmarks(longest, places))}</h2>"
    across = math.ceil(len(trips) / math.ceil(len(trips) / _TRIPS_ACROSS))
    tables = []
    for first in range(0, len(trips), across):
        own = trips[first : first + across]
        blanks = [""] * (across - len(own))
        numbers = [tr("No. {number}", number=first + number) for number in range(1, len(own) + 1)]
        head = f"<tr>{cells('th', [tr('Stop'), *numbers, *blanks])}</tr>"
        if any(trip.days != days for trip in own):
            only = [days_name(trip.days) * (trip.days != days) for trip in own]
            head += f'<tr class="only">{cells("th", ["", *only, *blanks])}</tr>'
        rows = "".join(
            f"""<tr{' class="change"' * (zone in changes)}>{cells("th", [places[zone].name])}"""
            f"{cells('td', [*times, *blanks])}</tr>\n"
            for zone, *times in zip(zones, *(_column(trip, zones) for trip in own))
        )
        width = f'style="width:{min(100, 28 + 12 * across)}%"'
        kind = "times long" if len(zones) > 40 else "times"
        tables.append(f'<table class="{kind}" {width}><thead>{head}</thead><tbody>\n{rows}</tbody></table>\n')
    return heading + "".join(tables)


def _all_calls(trips: Sequence[Trip]) -> list[int]:
    """An order of stops of which each trip's own is a part."""
    merged: list[int] = []
    for zones in sorted(dict.fromkeys(trip.way.zones for trip in trips), key=len, reverse=True):
        steps = SequenceMatcher(None, merged, zones, autojunk=False).get_opcodes()
        merged = [
            zone
            for step, low, high, own_low, own_high in steps
            for zone in (*merged[low:high], *(() if step == "equal" else zones[own_low:own_high]))
        ]
    return merged


def _column(trip: Trip, zones: Sequence[int]) -> list[str]:
    """A trip's times beside all the stops, with a bar where it passes one by."""
    way = trip.way
    rows: list[int] = []
    # Each call takes the first row that it can, and then moves down to the next call: a trip that begins
    # on a circuit's second half is not drawn from the top.
    for zone in way.zones:
        rows.append(zones.index(zone, rows[-1] + 1 if rows else 0))
    for call in range(len(rows) - 2, -1, -1):
        rows[call] = max(row for row in range(rows[call], rows[call + 1]) if zones[row] == way.zones[call])
    column = ["|" if rows[0] < row < rows[-1] else "" for row in range(len(zones))]
    for row, minutes, boards, alights in zip(rows, way.departures, way.boards, way.alights):
        column[row] = shown(trip.start + minutes) if boards or alights else "|"
    return column
