"""The pages for riders: all routes at a glance, each route in full, and a sheet for each pole."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from ...base.i18n import listed, tr
from ...timetable.model import FeedRoute, Pattern, Stop, Trip
from .grid import Grid, minute_at
from .pages import Key, clock, subtitle
from .riders import Leaflet, Table, booking_remarks, is_provisional, towards

Sheet = dict[str, Any]
"""What a template shows on one or more pages of their own."""
_Item = TypeVar("_Item")
# As many as fit on an A4 page.
_TRIPS_ACROSS, _COLUMNS_ACROSS, _STARTS_ACROSS, _BYTES_ACROSS, _OVERVIEW_LINES = 10, 6, 4, 32, 54


class _Column(NamedTuple):
    """Of a pole's sheet."""

    table: Table
    signs: set[str]
    calls: list[tuple[Trip, int, str]]
    """With the name of the next stop."""


def overview_sheet(leaflet: Leaflet) -> Sheet | None:
    """When each route leaves its first stop on a working day; None unless several routes fit a page."""
    key, rows, tables = Key(), [], [own[0] for own in leaflet.routes.values()]
    usual = next((days for days, _ in Counter(table.days for table in tables).most_common(1)), "")
    for table, grid in ((one, grid) for one in tables for grid in one.grids):
        main, starts = _commonest([trip.pattern for trip in grid.trips]), []
        for trip in sorted(grid.trips, key=lambda trip: trip.start_min):
            pattern, call = trip.pattern, trip.pattern.open_calls[0]
            remarks = table.remarks[trip] + leaflet.at_call(trip, call)
            remarks += booking_remarks(leaflet.timetable.feed, trip)
            if _ends(pattern) != _ends(main):
                remarks.append(("※", tr("Starts or ends at another stop: see the route's timetable.")))
            starts.append((clock(minute_at(trip, call)), key.marks(remarks)))
        words = [tr("From {stop}", stop=_ends(main)[0]), towards(main), table.days * (table.days != usual)]
        rows.append((leaflet.badges[grid.trips[0].route_id], words, starts))
    # A Japanese character takes three bytes, and nearly the width of as many letters.
    lines = len(key) + sum(
        max(
            sum(math.ceil(len(text.encode()) / _BYTES_ACROSS) for text in words), len(starts) / _STARTS_ACROSS
        )
        for _, words, starts in rows
    )
    if len(tables) < 2 or lines > _OVERVIEW_LINES:
        return None
    notes = [tr("For other days, see each route's timetable.")] * any(
        own[1:] for own in leaflet.routes.values()
    )
    every = [table for own in leaflet.routes.values() for table in own]
    sheet = _sheet(leaflet, [trip for table in every for trip in table.remarks], every, notes)
    return sheet | {"days": usual, "rows": rows, "key": key}


def route_sheet(leaflet: Leaflet, route: FeedRoute) -> Sheet:
    tables, notes = leaflet.routes[route], [tr("Times are departures, and arrivals at the last stop.")]
    trips = [trip for table in tables for trip in table.remarks]
    if route.plan_routes[1:]:
        numbers = listed(route.plan_routes)
        notes.append(tr("Routes {numbers} of the plan are the same, and run as one.", numbers=numbers))
    if any(is_provisional(stop.description) for trip in trips for stop in trip.pattern.stops):
        notes.append(tr("Stop positions are provisional."))
    others = (trip for trip in leaflet.timetable.trips if trip.route_id not in route.route_ids)
    changes = {trip.pattern.stops[end].name for trip in others for end in (0, -1)}
    first, last = _ends(_commonest([trip.pattern for trip in tables[0].grids[0].trips]))
    title = tr("{first} – {last}", first=first, last=last)
    letters: dict[str, str] = {}
    parts = [
        part
        for table in tables
        for grid in table.grids
        for part in _parts(leaflet, table, grid, changes, letters)
    ]
    return _sheet(leaflet, trips, tables, notes) | {
        "badge": leaflet.badges[route.route_ids[0]],
        "title": tr("Circuit from {first}", first=first) if first == last else title,
        "parts": parts,
    }


def _parts(
    leaflet: Leaflet, table: Table, grid: Grid, changes: set[str], letters: dict[str, str]
) -> Iterator[Sheet]:
    """A grid in as many tables of like width as the page needs."""
    heading = towards(_commonest([trip.pattern for trip in grid.trips]))
    for part in _evenly(list(enumerate(zip(grid.trips, grid.calls), 1)), _TRIPS_ACROSS):
        key = Key(letters)
        head = [
            (tr("No. {number}", number=n), key.marks(table.remarks[trip] + table.onward[trip]))
            for n, (trip, _) in part
        ]
        columns = [_cells(leaflet, trip, calls, key) for _, (trip, calls) in part]
        rows = [
            (stop.name, stop.name in changes, cells)
            for stop, cells in zip(grid.stops, zip(*columns))
            if any(text.strip("|") for text, _ in cells)
        ]
        yield {"heading": heading, "days": table.days, "head": head, "rows": rows, "key": key}


def _cells(
    leaflet: Leaflet, trip: Trip, calls: Sequence[int | None], key: Key
) -> list[tuple[str, list[str]]]:
    """A trip's times beside all the stops, with a bar where it passes one by."""
    first, last = (calls.index(trip.pattern.open_calls[end]) for end in (0, -1))
    return [
        ("|" * (first < row < last), [])
        if call is None
        else (clock(minute_at(trip, call)), key.marks(leaflet.at_call(trip, call)))
        for row, call in enumerate(calls)
    ]


def stop_sheets(leaflet: Leaflet) -> Iterator[Sheet]:
    """Hours down the side, and a column for each route, direction and table of days."""
    poles: dict[Stop, dict[FeedRoute, list[_Column]]] = defaultdict(lambda: defaultdict(list))
    for route, tables in leaflet.routes.items():
        for table, trip in ((one, trip) for one in tables for trip in one.remarks):
            stops, boards = trip.pattern.stops, trip.pattern.boards
            for call, after in (pair for pair in pairwise(trip.pattern.open_calls) if boards[pair[0]]):
                # Trips go the same way if they have the same next stop, or the same heading.
                columns, signs = poles[stops[call]][route], {stops[after].name, towards(trip.pattern, call)}
                if not (
                    column := next((one for one in columns if one.table is table and one.signs & signs), None)
                ):
                    columns.append(column := _Column(table, signs, []))
                column.calls.append((trip, call, stops[after].name))
    for stop in sorted(poles, key=lambda stop: (stop.name, stop.stop_id)):
        pages: list[list[_Column]] = [[]]
        for own in (part for columns in poles[stop].values() for part in _evenly(columns, _COLUMNS_ACROSS)):
            pages += [[]] * (len(pages[-1]) + len(own) > _COLUMNS_ACROSS)
            pages[-1] += own
        for page in pages:
            key = Key()
            shown = [_departures(leaflet, column, key) for column in page]
            hours = [hour for column in shown for hour in column["hours"]]
            trips = [trip for column in page for trip, *_ in column.calls]
            notes = [tr("Stop positions are provisional.")] * is_provisional(stop.description)
            sheet = _sheet(leaflet, trips, [column.table for column in page], notes)
            sheet["notes"].append(tr("Stop id: {id}", id=stop.stop_id))
            yield sheet | {
                "stop": stop,
                "columns": shown,
                "hours": range(min(hours), max(hours) + 1),
                "key": key,
            }


def _departures(leaflet: Leaflet, column: _Column, key: Key) -> Sheet:
    table, main = column.table, _commonest([trip.pattern for trip, *_ in column.calls])
    main_call, main_next = next((call, after) for trip, call, after in column.calls if trip.pattern == main)
    hours = defaultdict(list)
    for trip, call, after in sorted(column.calls, key=lambda each: minute_at(*each[:2])):
        remarks = table.remarks[trip] + table.onward[trip] + leaflet.at_call(trip, call)
        if _ends(trip.pattern)[1] != _ends(main)[1]:
            remarks.append(("", towards(trip.pattern, call)))
        if after != main_next:
            remarks.append(("", tr("Next stop: {stop}", stop=after)))
        hour, minute = divmod(minute_at(trip, call), 60)
        hours[hour].append((f"{minute:02}", key.marks(remarks)))
    return {
        "badge": leaflet.badges[column.calls[0][0].route_id],
        "days": table.days,
        "towards": towards(main, main_call),
        "next": tr("Next stop: {stop}", stop=main_next),
        "hours": hours,
    }


def _sheet(leaflet: Leaflet, trips: Sequence[Trip], tables: Sequence[Table], notes: list[str]) -> Sheet:
    dates: set[date] = set().union(*(table.dates for table in tables))
    return {
        "subtitle": subtitle(leaflet.timetable, leaflet.timetable.feed, {trip.route_id for trip in trips}),
        "notes": [*notes, *leaflet.notes(trips, dates)],
    }


def _ends(pattern: Pattern) -> tuple[str, str]:
    return pattern.stops[pattern.open_calls[0]].name, pattern.stops[pattern.open_calls[-1]].name


def _commonest(patterns: Sequence[Pattern]) -> Pattern:
    """The longest of those with the commonest ends."""
    counts = Counter(map(_ends, patterns))
    return max(patterns, key=lambda pattern: (counts[_ends(pattern)], len(pattern.stops)))


def _evenly(items: list[_Item], most: int) -> list[list[_Item]]:
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return [items[first : first + size] for first in range(0, len(items), size)]
