"""What a rider must be told: each route's tables by days of the week, and the remarks on each trip."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ...base.i18n import listed, tr
from ...timetable.days import WEEK, WORKING_DAYS, Calendar, days_from
from ...timetable.feed import Feed
from ...timetable.model import BY_PHONE, NOBODY, Pattern, Timetable, Trip
from ...timetable.through import through_runs
from ...timetable.wording import dates_text, spans_text, weekdays_of
from .grid import Grid, grids_of
from .pages import CHANGED, PHONE, agencies_of, badges_of

Remark = tuple[str, str]
"""Its sign, unless a letter will do, and what it means."""
_PROVISIONAL = re.compile("provisional|仮の|仮設|暫定", re.IGNORECASE)


class Table(NamedTuple):
    """A route on working days, on Saturdays or on Sundays, or on as many of these as have the same trips."""

    days: str
    dates: set[date]
    grids: list[Grid]
    remarks: dict[Trip, list[Remark]]
    """Trips that differ only in their dates are shown as one."""
    onward: dict[Trip, list[Remark]]
    """The remark on a through run."""


class Leaflet:
    """A timetable as its riders read it."""

    def __init__(self, timetable: Timetable, marked: Collection[str]) -> None:
        self.timetable, self.badges, self._marked = timetable, badges_of(timetable), set(marked)
        self._dates: dict[str, set[date]] = defaultdict(set)
        self._onward: dict[str, dict[date, str]] = defaultdict(dict)
        for kind in timetable.calendar.kinds:
            for service_id in kind.services:
                self._dates[service_id].update(kind.dates)
            for run in through_runs(timetable.on(kind), timetable.transfers):
                for last, trip in pairwise(run):
                    self._onward[last.trip_id].update(dict.fromkeys(kind.dates, self._goes_on(last, trip)))
        self._usual = {one: _usual_days(timetable.calendar, dates) for one, dates in self._dates.items()}
        self._fare = cache(lambda route_ids: list(_fare(timetable.feed, route_ids)))
        self.routes = {
            route: tables
            for route in timetable.routes
            if (tables := list(self._tables([t for t in timetable.trips if t.route_id in route.route_ids])))
        }

    def at_call(self, trip: Trip, call: int) -> list[Remark]:
        """What holds for one call, and not for the whole trip."""
        pattern, remarks = trip.pattern, []
        calls = pattern.open_calls
        first, last = call == calls[0], call == calls[-1]
        rules = [pattern.pickup[call]] * (not last) + [pattern.drop_off[call]] * (not first)
        if BY_PHONE in rules and not _is_booked_throughout(pattern):
            remarks.append(_booking(self.timetable.feed, trip))
        if pattern.pickup[call] == NOBODY and not last:
            remarks.append(("", tr("Sets down only.")))
        if pattern.drop_off[call] == NOBODY and not first:
            remarks.append(("", tr("Picks up only.")))
        return remarks

    def notes(self, trips: Collection[Trip], dates: Collection[date]) -> Iterator[str]:
        """For the foot of a sheet that shows these trips, of which some run on each of the dates."""
        calendar, patterns = self.timetable.calendar, dict.fromkeys(trip.pattern for trip in trips)
        if any(trip.end_min >= 24 * 60 for trip in trips):
            yield tr("Times from 24:00 are after midnight.")
        if stretches := dict.fromkeys(one for pattern in patterns for one in _on_request(pattern)):
            yield tr("Buses also stop on request between stops: {stretches}.", stretches=listed(stretches))
        yield from self._fare(frozenset(trip.route_id for trip in trips))
        usual = set().union(*(self._usual[service_id] for service_id in {trip.service_id for trip in trips}))
        if closed := usual.difference(dates):
            yield tr("No service on {dates}.", dates=spans_text(calendar, closed, sorted(usual.union(dates))))
        weekdays = {day.weekday() for day in usual}
        if added := [day for day in dates if day.weekday() not in weekdays]:
            yield tr("Buses also run on {dates}.", dates=spans_text(calendar, added))

    def _tables(self, trips: Sequence[Trip]) -> Iterator[Table]:
        weekdays = {one: set(weekdays_of(self._dates[one])) for one in {trip.service_id for trip in trips}}
        parts: dict[frozenset[str], set[int]] = defaultdict(set)
        for part in (WORKING_DAYS, (5,), (6,)):
            parts[frozenset(one for one, days in weekdays.items() if days.intersection(part))].update(part)
        for services, days in parts.items():
            alike: dict[object, dict[Trip, set[date]]] = defaultdict(dict)
            for trip in (trip for trip in trips if trip.service_id in services):
                # A holiday is shown with the last day of the week whose trips it has.
                own = weekdays[trip.service_id]
                shown = days | (set(range(7)) - own if max(own) in days else set())
                dates = {day for day in self._dates[trip.service_id] if day.weekday() in shown}
                alike[trip.start_min, trip.pattern._replace(shape_id="", shape_m=())][trip] = dates
            dates = {day for copies in alike.values() for own_dates in copies.values() for day in own_dates}
            remarks = {next(iter(copies)): list(self._remarks(copies, dates)) for copies in alike.values()}
            onward = {next(iter(copies)): self._through(copies) for copies in alike.values()}
            if grids := grids_of(remarks):
                yield Table(dates_text(self.timetable.calendar, sorted(dates)), dates, grids, remarks, onward)

    def _remarks(self, copies: dict[Trip, set[date]], table: set[date]) -> Iterator[Remark]:
        calendar, trip, dates = self.timetable.calendar, next(iter(copies)), set().union(*copies.values())
        if any(copy.trip_id in self._marked for copy in copies):
            yield CHANGED, tr("New or changed.")
        if _is_booked_throughout(trip.pattern):
            yield _booking(self.timetable.feed, trip)
        if dates != table:
            # The days' name is rough, so the dates that it hides are listed.
            weekdays, days = weekdays_of(dates), dates_text(calendar, sorted(dates))
            if days != dates_text(calendar, sorted(table)):
                yield "", tr("Only {days}.", days=days)
            elif missed := {day for day in table - dates if day.weekday() in weekdays} or table - dates:
                yield "", tr("Not on {dates}.", dates=spans_text(calendar, missed, sorted(table)))

    def _through(self, copies: dict[Trip, set[date]]) -> list[Remark]:
        """Only where the bus goes on alike on all its days."""
        texts = {self._onward[copy.trip_id].get(day, "") for copy, own in copies.items() for day in own}
        return [("", text) for text in texts if text and len(texts) == 1]

    def _goes_on(self, last: Trip, trip: Trip) -> str:
        """Nothing, where the bus only turns back or goes round again."""
        route, end = self.badges[trip.route_id].name, trip.pattern.stops[-1].name
        names, passed = ({stop.name for stop in one.pattern.stops} for one in (trip, last))
        if route == self.badges[last.route_id].name and (
            end in passed or 2 * len(names & passed) > len(names)
        ):
            return ""
        return tr("Goes on as {route} to {stop}: you may stay aboard.", route=route, stop=end)


def _usual_days(calendar: Calendar, dates: Collection[date]) -> set[date]:
    """Those on which a rider would expect a service: its days of the week, within its season."""
    weekdays = weekdays_of(dates)
    first = calendar.first if min(dates) - calendar.first <= 2 * WEEK else min(dates)
    last = calendar.last if calendar.last - max(dates) <= 2 * WEEK else max(dates)
    return {day for day in days_from(first, last) if day.weekday() in weekdays}


def _fare(feed: Feed, route_ids: frozenset[str]) -> Iterator[str]:
    """Where every ride on the routes costs the same."""
    wanted = {"", *route_ids}
    rules = [row for row in feed.rows("fare_rules") if row.get("route_id", "") in wanted]
    covered, fares = ({row.get(column, "") for row in rules} for column in ("route_id", "fare_id"))
    if not feed.rows("fare_rules"):
        fares = feed.ids("fare_attributes", "fare_id")
    elif "" not in covered and covered != route_ids:
        return
    rows = (row for row in feed.rows("fare_attributes") if row.get("fare_id") in fares - {"PLACEHOLDER"})
    prices = {(row.get("price", ""), row.get("currency_type", "")) for row in rows}
    for price, currency in prices if len(prices) == 1 else ():
        if price and not price.strip("0."):
            yield tr("Rides are free.")
        elif currency == "JPY" and (yen := price.partition(".")[0]).isdecimal():
            yield tr("The fare is {fare:,} yen a ride.", fare=int(yen))
        elif price:
            yield tr("The fare is {fare} {currency} a ride.", fare=price, currency=currency)


def towards(pattern: Pattern, call: int = 0) -> str:
    """Where a trip goes from a call: its end, and for a circuit the stops that tell which way round."""
    calls = pattern.open_calls
    first, end = (pattern.stops[calls[at]].name for at in (0, -1))
    thirds = (calls[len(calls) * third // 3] for third in (1, 2) if first == end)
    if via := dict.fromkeys(name for at in thirds if at > call and (name := pattern.stops[at].name) != end):
        return tr("To {stop} via {stops}", stop=end, stops=listed(via))
    return tr("To {stop}", stop=end)


def is_provisional(description: str) -> bool:
    return bool(_PROVISIONAL.search(description))


def booking_remarks(feed: Feed, trip: Trip) -> list[Remark]:
    """For a sheet that does not show the trip's calls."""
    if _is_booked_throughout(trip.pattern):
        return [_booking(feed, trip)]
    some = BY_PHONE in (*trip.pattern.pickup[:-1], *trip.pattern.drop_off[1:])
    return [("☏", tr("Some of its stops must be booked: see the route's timetable."))] * some


def _booking(feed: Feed, trip: Trip) -> Remark:
    numbers = feed.ids("booking_rules", "phone_number") - {""}
    numbers = numbers or {row.get("agency_phone", "") for row in agencies_of(feed, [trip.route_id])} - {""}
    if not numbers:
        return PHONE, tr("Only if booked by telephone.")
    return PHONE, tr("Only if booked by telephone: {number}", number=listed(sorted(numbers)))


def _is_booked_throughout(pattern: Pattern) -> bool:
    return pattern.booked and {pattern.pickup[call] for call in pattern.open_calls[:-1]} <= {BY_PHONE, NOBODY}


def _on_request(pattern: Pattern) -> Iterator[str]:
    hops = [False, *(any(rules) for rules in pattern.on_request[: len(pattern.stops) - 1]), False]
    ends = [stop.name for stop, (before, after) in zip(pattern.stops, pairwise(hops)) if before != after]
    for first, last in map(sorted, zip(ends[::2], ends[1::2])):
        yield tr("{first} – {last}", first=first, last=last)
