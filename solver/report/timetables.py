"""A route's timetable at its main stops, a row for each trip."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from statistics import mode

import numpy as np

from ..base.i18n import listed, phrase, tr
from ..files.route_layers import ends_of, zone_name
from ..options.clock import shown
from ..problem.plan import Plan
from ..problem.route import WORKING_DAYS, Route, Trip, share_of_week
from ..styles.legends import shortened
from ..web.model import Stops, Web
from ..web.walking import nearest_zones
from .document import Block, Column, Paragraph, Table

_DAYS = (
    phrase("Mon"),
    phrase("Tue"),
    phrase("Wed"),
    phrase("Thu"),
    phrase("Fri"),
    phrase("Sat"),
    phrase("Sun"),
)
_MAIN_STOPS = 7


def days_text(days: Iterable[int]) -> str:
    """The working days among these, or else the days themselves."""
    own = sorted(set(days).intersection(WORKING_DAYS) or days)
    return tr("Mon–Fri") if share_of_week(own) == 1 else listed(tr(_DAYS[day]) for day in own)


def span_text(route: Route) -> str:
    starts = [trip.depart_min[0] for trip in _listed_trips(route)]
    return f"{_clock(min(starts))}–{_clock(max(starts))}" if starts else "–"


def _main_calls(web: Web, route: Route) -> list[int]:
    """The places in a route that its timetable shows: its ends, its places, and others evenly between."""
    calls = {0, len(route) - 1, route.index(ends_of(web, route)[1])}
    if web.places is not None and len(web.places.names):
        by_weight = nearest_zones(web, web.places.points)[np.argsort(-web.places.weight, kind="stable")]
        calls.update([route.index(zone) for zone in by_weight.tolist() if zone in route][:3])
    open_calls = [call for call, zone in enumerate(route) if zone in route.calls]
    for _ in range(_MAIN_STOPS - len(calls)):
        calls.add(max(open_calls, key=lambda call: min(abs(call - other) for other in calls), default=0))
    return sorted(calls)


def directions_run(route: Route) -> list[Route]:
    """For each way that trips go, the commonest of their patterns, with those trips."""
    trips: dict[Stops, list[Trip]] = {route[:]: [], route[::-1]: []}
    for trip in _listed_trips(route):
        shared = {way: len(_matched(way, trip)) for way in trips}
        trips[max(shared, key=shared.__getitem__)].append(trip)
    return [Route(mode(trip.zones for trip in own), trips=own) for own in trips.values() if own]


def main_stops(web: Web, route: Route) -> set[int]:
    """The zones that a route's timetable shows, in either direction."""
    return {way[call] for way in directions_run(route) for call in _shown_calls(web, route, way)}


def timetable_blocks(plan: Plan, route: Route) -> list[Block]:
    """A table for each direction that has trips."""
    web = plan.problem.web
    tables = [_table(web, way, _shown_calls(web, route, way), way.trips) for way in directions_run(route)]
    return [*tables, Paragraph(tr("Times at the main stops. The workbook has every stop."), note=True)]


def timetable_sheet(plan: Plan, timed: Sequence[Route]) -> Table:
    """Every call of every trip."""
    rows = [
        (
            plan.route_name(number),
            count,
            days_text(trip.days),
            zone_name(plan.problem.web, zone),
            _clock(minute),
        )
        for number, route in enumerate(timed)
        for count, trip in enumerate(_listed_trips(route), 1)
        for zone, minute in zip(trip.zones, trip.depart_min)
    ]
    columns = [Column(tr("Route")), Column(tr("Trip"), 0), *map(Column, (tr("Days"), tr("Stop"), tr("Time")))]
    return Table(tr("Timetable"), columns, rows)


def _shown_calls(web: Web, route: Route, way: Route) -> list[int]:
    """The way back shows the stops of the way out, where it is just that reversed."""
    if way == route[::-1] != route:
        return [len(way) - 1 - call for call in _main_calls(web, route)[::-1]]
    return _main_calls(web, way)


def _listed_trips(route: Route) -> list[Trip]:
    trips = [trip for trip in route.trips if share_of_week(trip.days)] or route.trips
    return sorted(trips, key=lambda trip: trip.depart_min[0])


def _matched(way: Stops, trip: Trip) -> dict[int, int]:
    """The trip's call at each place of the main pattern that it shares."""
    blocks = SequenceMatcher(None, way, trip.zones, autojunk=False).get_matching_blocks()
    return {place + step: call + step for place, call, size in blocks for step in range(size)}


def _table(web: Web, way: Stops, calls: Sequence[int], trips: Sequence[Trip]) -> Table:
    mixed_days = len({days_text(trip.days) for trip in trips}) > 1
    rows = []
    for trip in trips:
        own, notes = (
            _matched(way, trip),
            [days_text(trip.days)] * (mixed_days and share_of_week(trip.days) < 1),
        )
        if trip.zones[0] != way[0]:
            notes.append(
                tr("from {stop} {time}", stop=zone_name(web, trip.zones[0]), time=_clock(trip.depart_min[0]))
            )
        if trip.zones[-1] != way[-1]:
            notes.append(
                tr("to {stop} {time}", stop=zone_name(web, trip.zones[-1]), time=_clock(trip.arrive_min[-1]))
            )
        times = [*trip.depart_min[:-1], trip.arrive_min[-1]]
        rows.append([*(_clock(times[own[call]]) if call in own else None for call in calls), listed(notes)])
    columns = [Column(shortened(zone_name(web, way[call]), 28), centred=True) for call in calls]
    columns += [Column(tr("Note"))] * any(row[-1] for row in rows)
    return Table(tr("Timetable"), columns, [row[: len(columns)] for row in rows])


def _clock(minutes: float) -> str:
    return shown(int(minutes))
