"""A route's timetable at its main stops, a row for each trip."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..base.i18n import listed, tr
from ..operation.ways import Ways
from ..options.clock import shown
from ..problem.plan import Plan
from ..styles.legends import shortened
from ..timetable.days import WORKING_DAYS
from ..timetable.model import Stop, Trip, degrees_of, in_order, in_space
from ..timetable.wording import service_text, weekdays_text
from ..web.model import Web
from ..web.walking import nearest_zones
from .document import Block, Column, Paragraph, Table
from .sheets.grid import Grid, grids_of, minute_at

_MAIN_STOPS = 7


def days_text(days: Iterable[int]) -> str:
    """The working days among these, or else the days themselves."""
    return weekdays_text(set(days).intersection(WORKING_DAYS) or set(days))


def span_text(plan: Plan, trips: Sequence[Trip]) -> str:
    own = _listed_trips(plan, trips)
    return f"{shown(int(own[0].start_min))}–{shown(int(own[-1].start_min))}" if own else "–"


def booking_text(plan: Plan, trips: Sequence[Trip]) -> str | None:
    booked = {_booked(trip) for trip in _listed_trips(plan, trips)}
    return tr("Some by phone") if len(booked) > 1 else "".join(booked) or None


def main_stops(plan: Plan, trips: Sequence[Trip]) -> list[Stop]:
    """Those that a route's timetable shows, in either direction."""
    return [
        grid.stops[row]
        for grid in grids_of(_listed_trips(plan, trips))
        for row in main_rows(plan.problem.web, plan.problem.ways, grid)
    ]


def timetable_blocks(plan: Plan, trips: Sequence[Trip]) -> list[Block]:
    """A table for each direction that has trips."""
    tables = [_table(plan, grid) for grid in grids_of(_listed_trips(plan, trips))]
    return [*tables, Paragraph(tr("Times at the main stops. The workbook has every stop."), note=True)]


def timetable_sheet(plan: Plan, timed: Sequence[Sequence[Trip]]) -> Table:
    """Every call of every trip."""
    rows = [
        (
            plan.route_name(number),
            count,
            _days(plan, trip),
            trip.pattern.stops[call].name,
            shown(minute_at(trip, call)),
            _booked(trip),
        )
        for number, trips in enumerate(timed)
        for count, trip in enumerate(_listed_trips(plan, trips), 1)
        for call in trip.pattern.open_calls
    ]
    columns = [Column(tr("Route")), Column(tr("Trip"), 0), *map(Column, (tr("Days"), tr("Stop"), tr("Time")))]
    columns += [Column(tr("Note"))] * any(row[-1] for row in rows)
    return Table(tr("Timetable"), columns, [row[: len(columns)] for row in rows])


def _listed_trips(plan: Plan, trips: Sequence[Trip]) -> list[Trip]:
    """Those of working days, if it has any."""
    return in_order([trip for trip in trips if plan.timed.timetable.calendar.share(trip.service_id)] or trips)


def _days(plan: Plan, trip: Trip) -> str:
    calendar = plan.timed.timetable.calendar
    days = calendar.weekdays(trip.service_id)
    return days_text(days) if days else service_text(calendar, trip.service_id)


def _booked(trip: Trip) -> str:
    return tr("Book by phone") if trip.pattern.booked else ""


def main_rows(web: Web, ways: Ways, grid: Grid) -> list[int]:
    """Its ends, the stop furthest from its start, its places, and others evenly between."""
    zones = ways.zones_of(grid.stops).tolist()
    points = in_space(degrees_of(grid.stops))
    far = int(np.linalg.norm(points - points[0], axis=1).argmax()) if zones[0] == zones[-1] else 0
    rows = {0, len(zones) - 1, far}
    if web.places is not None and len(web.places.names):
        by_weight = nearest_zones(web, web.places.points)[np.argsort(-web.places.weight, kind="stable")]
        rows.update([zones.index(zone) for zone in by_weight.tolist() if zone in zones][:3])
    for _ in range(_MAIN_STOPS - len(rows)):
        rows.add(max(range(len(zones)), key=lambda row: min(abs(row - other) for other in rows)))
    return sorted(rows)


def _table(plan: Plan, grid: Grid) -> Table:
    shown_rows, mixed_days, rows = (
        main_rows(plan.problem.web, plan.problem.ways, grid),
        len({_days(plan, one) for one in grid.trips}) > 1,
        [],
    )
    for trip, calls in zip(grid.trips, grid.calls):
        days, stops, (first, *_, last) = _days(plan, trip), trip.pattern.stops, trip.pattern.open_calls * 2
        notes = [days * (mixed_days and days != days_text(WORKING_DAYS)), _booked(trip)]
        if calls[0] is None:
            notes.append(tr("from {stop} {time}", stop=stops[first].name, time=shown(minute_at(trip, first))))
        if calls[-1] is None:
            notes.append(tr("to {stop} {time}", stop=stops[last].name, time=shown(minute_at(trip, last))))
        times = (None if (call := calls[row]) is None else shown(minute_at(trip, call)) for row in shown_rows)
        rows.append([*times, listed(filter(None, notes))])
    columns = [Column(shortened(grid.stops[row].name, 28), centred=True) for row in shown_rows]
    columns += [Column(tr("Note"))] * any(row[-1] for row in rows)
    return Table(tr("Timetable"), columns, [row[: len(columns)] for row in rows])
