"""A sheet to put up at each pole: hours down the side, and a column for each route and direction."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from ...base.i18n import tr
from ..model import Line, Pole, Timetable, Trip
from ..notes import sketch_notes
from ..poles import poles_of
from ..publication import Publication
from .parts import (
    Places,
    badge,
    by_timetable,
    cells,
    days_name,
    days_of,
    document,
    landmarks,
    passenger_notes,
    section,
    subtitle,
)

_COLUMNS_ACROSS = 6


class Column(NamedTuple):
    line: Line
    towards: str
    next_stop: str
    days: str


def stop_pages(timetable: Timetable, places: Places, publication: Publication) -> str:
    poles, sketch = poles_of(timetable, places), sketch_notes(timetable.plan)
    sheets: dict[tuple[Pole, int], list[tuple[Trip, int]]] = defaultdict(list)
    for week, trips in enumerate(by_timetable(timetable.trips)):
        for trip in trips:
            for call, pole in enumerate(poles[trip.way.zones]):
                if trip.way.boards[call]:
                    sheets[pole, week].append((trip, call))
    sections = []
    for (pole, _), calls in sorted(sheets.items(), key=lambda sheet: (sheet[0][0].name, sheet[0][0].stop_id)):
        trips = [trip for trip, _ in calls]
        days, columns = days_of(trips), defaultdict(list)
        for trip, call in calls:
            way, only = trip.way, days_name(trip.days) * (trip.days != days)
            column = Column(trip.line, landmarks(way, places, call), places[way.zones[call + 1]].name, only)
            columns[column].append(trip.start + way.departures[call])
        listing = list(columns.items())
        body = "".join(
            _hours(listing[at : at + _COLUMNS_ACROSS]) for at in range(0, len(listing), _COLUMNS_ACROSS)
        )
        heading = f'<span class="pole">{escape(pole.name)}</span><small>{escape(pole.reading)}</small>'
        notes = [*passenger_notes(trips, publication), *sketch, tr("Stop id: {id}", id=pole.stop_id)]
        sections.append(section(heading, subtitle(days, publication), body, notes))
    return document(tr("Timetables for the stops"), sections)


def _hours(columns: Sequence[tuple[Column, list[int]]]) -> str:
    head = "".join(
        f"<th>{badge(column.line)}{cells('b', filter(None, [column.days]))}"
        f"{cells('p', [column.towards, tr('Next stop: {stop}', stop=column.next_stop)])}</th>"
        for column, _ in columns
    )
    hours = [time // 60 for _, times in columns for time in times]
    rows = "".join(
        f"<tr><th>{hour}</th>"
        + cells(
            "td", (" ".join(f"{t % 60:02}" for t in sorted(times) if t // 60 == hour) for _, times in columns)
        )
        + "</tr>\n"
        for hour in range(min(hours), max(hours) + 1)
    )
    head = f"<tr>{cells('th', [tr('Hour')])}{head}</tr>"
    return f'<table class="hours"><thead>{head}</thead><tbody>\n{rows}</tbody></table>'
